"""Random polygons, written to files in the many ways in which people and programs write them."""

import math
from decimal import Decimal

X_AND_Y = [
    ("x", "y"),
    ("X (mm)", "Y (mm)"),
    ("x_px", "y_px"),
    ("x [m]", "y [m]"),
    ("x/µm", "y/µm"),
    ("Easting", "Northing"),
    ("E", "N"),
    ("POINT_X", "POINT_Y"),
    ("PosX", "PosY"),
    ("xcoord", "ycoord"),
    ("x position", "y position"),
]
TITLES = ["Polygon 1", "Lake outline, traced on May 3, 2024", "2024-05-03 12:30 survey", "# 1,2"]
TITLES += ["North field, east side", "y against x", "Scale 1:100", "sep=;"]
FOOTERS = ["End of the list", "# done", "Traced by hand, twice"]
ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "cp1252"]


def random_vertices(random):
    """A star-shaped polygon, or one whose x counts up as the number of a row would."""
    count = random.choice([4, 4, 5, 6, 8, 13])
    if random.random() < 0.25:
        first = random.choice([0, 1])
        return [[Decimal(first + k), Decimal(k * k + random.choice([2, 3]))] for k in range(count)]
    places, offset = random.choice([0, 0, 1, 4]), random.choice([0, 0, 100, 450_000])
    vertices = []
    for k in range(count):
        radius, angle = random.uniform(30, 90), 2 * math.pi * k / count
        x, y = offset + radius * math.cos(angle), offset + radius * math.sin(angle)
        vertices.append([Decimal(f"{value:.{places}f}").normalize() + 0 for value in (x, y)])
    return vertices


def table(random, vertices):
    """The lines of a table, and whether it has just one sensible reading."""
    separator = random.choice([",", ", ", ";", "\t", " ", "   ", " | "])
    point = "," if separator in (";", "\t") and random.random() < 0.4 else "."
    rows = range(len(vertices))
    first, (x_name, y_name) = random.choice([0, 1]), random.choice(X_AND_Y)
    columns = {
        "id": [str(first + k) for k in rows],
        "name": [f"P{k}" for k in rows],
        x_name: [str(x).replace(".", point) for x, _ in vertices],
        y_name: [str(y).replace(".", point) for _, y in vertices],
        "z": ["0" for _ in rows],
        "Elevation": [str(100 + k * k) for k in rows],
        "note": [random.choice(["seen", "wet"]) for _ in rows],
    }
    names = [name for name in columns if name in (x_name, y_name) or random.random() < 0.3]
    has_header = random.random() < 0.6
    if has_header:
        random.shuffle(names)
    elif "Elevation" in names and vertices[0][0] in (0, 1) and "id" not in names:
        names.remove("Elevation")  # x, y and z would look just like a count, x and y
    is_clear = has_header or not ("Elevation" in names or {"id", "name"} <= {*names})

    quote = '"{}"'.format if random.random() < 0.15 else str
    lines = [separator.join(quote(columns[name][k]) for name in names) for k in rows]
    if has_header:
        case = random.choice([str, str, str.upper, str.lower])
        header = separator.join(quote(case(name.replace("µ", "u"))) for name in names)
        lines.insert(0, random.choice(["", "", "", "# "]) + header)
    if random.random() < 0.3:
        lines = [random.choice(TITLES), *[""] * random.randrange(2), *lines]
    if random.random() < 0.2:
        lines.append(random.choice(FOOTERS))
    return lines, is_clear


def bracketed(random, vertices):
    """The lines of a list in code, of JSON or of WKT, broken at random."""
    pair, whole = random.choice(
        [
            ("({}, {})", "outline = [{}]"),
            ("({},{})", "{}"),
            ("[{}, {}]", "[{}]"),
            ("[{}, {}, 0]", "np.array([{}], dtype=float)"),
            ("[[{}, {}]]", "[{}]"),
            ("{{{}, {}}}", "{{{}}}"),
            ('{{"y": {1}, "x": {0}}}', '{{"name": "lake", "points": [{}]}}'),
            ("[{}, {}]", '{{"type": "LineString", "coordinates": [{}]}}'),
            ("{} {}", "LINESTRING ({})"),
        ]
    )
    gaps = [random.choice([", ", ",\n", ",\n    "]) for _ in vertices[1:]] + [""]
    body = "".join(pair.format(x, y) + gap for (x, y), gap in zip(vertices, gaps, strict=True))
    return whole.format(body).splitlines(), True


def buried(random, vertices):
    """A table whose first or last vertex shares its line with words."""
    separator = random.choice([",", ", ", ";", "\t", " "])
    lines = [f"{x}{separator}{y}" for x, y in vertices]
    end = random.choice([0, -1])
    words = ["The outline starts at {}", "{} is the corner by the gate", "path=M{}", "points: [{}]"]
    lines[end] = random.choice(words).format(lines[end])
    return lines, False


def random_file(random):
    """Vertices, the bytes of a file that holds them, and whether it must be read."""
    vertices = random_vertices(random)
    lines, is_clear = random.choice([table, table, table, bracketed, buried])(random, vertices)
    text = random.choice(["\n", "\r\n"]).join([*lines, ""])
    return vertices, text.encode(random.choice(ENCODINGS)), is_clear
