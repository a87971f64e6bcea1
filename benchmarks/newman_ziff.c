/* Newman and Ziff's (2001) method for the whole crossing curve of a square grid, as a speed baseline.
 *
 * Sites or bonds are added in random order, and union-find joins their clusters. It does no more
 * than the crossing needs: a sample stops once top and bottom are joined, the order is shuffled only
 * that far, and the final convolution with a binomial is left out.
 *
 *   cc -O3 -march=native newman_ziff.c -o newman_ziff && ./newman_ziff site 512 1000
 *
 * Prints one JSON object: the CPU seconds without set-up, and the mean and standard deviation of the
 * share of sites or bonds at which a sample first crosses.
 */
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { EMPTY = INT32_MIN, BLOCK = 128, LOOK_AHEAD = 12 };

static int32_t *parent; /* of each site; at a root, minus the cluster's size */
static int32_t *order;  /* the sites, or the bonds as 2 * site + direction */
static int width;       /* of a row, with its padding */
static int top, bottom; /* the roots of the two sides */

/* A number below n, from SplitMix64. */
static inline uint32_t random_below(uint32_t n) {
    static uint64_t state;
    uint64_t z = state += 0x9E3779B97F4A7C15u;
    z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9u;
    z = (z ^ z >> 27) * 0x94D049BB133111EBu;
    return (unsigned __int128)(z ^ z >> 31) * n >> 64;
}

/* The root of a site, with path halving. */
static inline int find(int site) {
    for (;;) {
        int up = parent[site];
        if (up < 0) return site;
        int next = parent[up];
        if (next < 0) return up;
        site = parent[site] = next;
    }
}

/* Join two roots, the smaller under the larger, and return the one that remains. */
static inline int join(int a, int b) {
    if (a == b) return a;
    int large = parent[a] <= parent[b] ? a : b, small = a + b - large;
    parent[large] += parent[small];
    parent[small] = large;
    if (small == top) top = large;
    if (small == bottom) bottom = large;
    return large;
}

static inline void add_site(int site) {
    const int neighbours[] = {site - 1, site + 1, site - width, site + width};
    int root = site;
    parent[site] = -1;
    for (int k = 0; k < 4; k++)
        if (parent[neighbours[k]] != EMPTY) root = join(root, find(neighbours[k]));
}

static inline void add_bond(int bond) {
    int site = bond >> 1;
    join(find(site), find(site + (bond & 1 ? width : 1)));
}

/* Add sites or bonds until the sample crosses, and return how many that took. */
static inline int first_crossing(int bonds, int count) {
    for (int start = 0;; start += BLOCK) {
        int stop = start + BLOCK < count ? start + BLOCK : count;
        for (int i = start; i < stop; i++) { /* a block at a time, so that cache misses overlap */
            int j = i + random_below(count - i), chosen = order[j];
            order[j] = order[i];
            order[i] = chosen;
        }
        for (int i = start; i < stop; i++) {
            int32_t *soon = parent + (order[i + LOOK_AHEAD] >> bonds);
            __builtin_prefetch(soon);
            __builtin_prefetch(soon + width);
            if (!bonds) __builtin_prefetch(soon - width);
            if (bonds) add_bond(order[i]); else add_site(order[i]);
            if (top == bottom) return i + 1;
        }
    }
}

/* Make a row into one cluster, and return its root. */
static int wire_row(int row, int side) {
    int root = row * width + 1;
    for (int x = 1; x < side; x++) parent[root + x] = root;
    parent[root] = -side;
    return root;
}

int main(int argc, char **argv) {
    if (argc != 4) return fprintf(stderr, "usage: %s site|bond SIDE SAMPLES\n", argv[0]), 2;
    int bonds = !strcmp(argv[1], "bond"), side = atoi(argv[2]), samples = atoi(argv[3]), count = 0;
    width = side + 2;
    parent = malloc(sizeof *parent * width * width);
    order = calloc(2 * side * side + LOOK_AHEAD, sizeof *order);
    for (int y = 1; y <= side; y++)
        for (int x = 1; x <= side; x++) {
            int site = y * width + x;
            if (!bonds) order[count++] = site;
            if (bonds && x < side) order[count++] = 2 * site;
            if (bonds && y < side) order[count++] = 2 * site + 1;
        }

    double sum = 0, squares = 0;
    clock_t began = clock();
    for (int sample = 0; sample < samples; sample++) {
        for (int site = 0; site < width * width; site++) parent[site] = bonds ? -1 : EMPTY;
        /* With bonds the sides are the grid's own first and last rows; with sites, the padding. */
        top = wire_row(bonds ? 1 : 0, side);
        bottom = wire_row(bonds ? side : side + 1, side);
        double share = (double)(bonds ? first_crossing(1, count) : first_crossing(0, count)) / count;
        sum += share;
        squares += share * share;
    }
    double seconds = (double)(clock() - began) / CLOCKS_PER_SEC, mean = sum / samples;
    printf("{\"seconds\": %g, \"mean\": %.9f, \"deviation\": %.9f}\n", seconds, mean,
           sqrt(squares / samples - mean * mean));
}
