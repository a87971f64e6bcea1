"""The time and memory to read, simulate and draw a long outline, beside a short one.

Each figure is for a whole command, with Python's start. Times are the best of two CPU times.
"""

import sys
import tempfile
from pathlib import Path

import numpy as np
from measuring import command_cost

VERTICES = (100, 20_000)
READ = "import sys, hexrepro; hexrepro.Polygon.read(sys.argv[1], range(4))"


def save_wavy_ring(path: Path, vertices: int) -> None:
    """An outline around about 900,000 sites, whose every vertex is a corner."""
    angles = 2 * np.pi * np.arange(vertices) / vertices
    radii = 500 * (1 + 0.3 * np.cos(4 * angles) + 0.01 * np.cos(200 * angles))
    points = np.column_stack([radii * np.cos(angles), radii * np.sin(angles)])
    np.savetxt(path, points, fmt="%.6f", delimiter=",", header="x,y", comments="")


def commands(outline: Path, vertices: int) -> dict[str, list[str | Path]]:
    hexrepro = [sys.executable, "-m", "hexrepro"]
    marks = ",".join(str(mark) for mark in range(0, vertices, vertices // 4))
    shape = [outline, "--marks", marks]
    return {
        "read": [sys.executable, "-c", READ, outline],
        "simulate": [*hexrepro, "simulate", *shape, "--samples", "10000", "--cores", "1"],
        "draw": [*hexrepro, "draw", *shape, "--output", outline.with_suffix(".png")],
    }


def main() -> None:
    rows = []
    with tempfile.TemporaryDirectory() as folder:
        outline = Path(folder, "outline.csv")
        for vertices in VERTICES:
            save_wavy_ring(outline, vertices)
            for name, command in commands(outline, vertices).items():
                took, megabytes = min(command_cost(command), command_cost(command))
                rows.append(f"{name:<10}{vertices:>10,}{took:>10.1f}{megabytes:>10.0f}")
    print(f"{'':<10}{'vertices':>10}{'seconds':>10}{'MB':>10}", *rows, sep="\n")


if __name__ == "__main__":
    main()
