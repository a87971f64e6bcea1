"""Record what a release offers to stored programs: its module names, and pickles of its objects.

Run it with the Python of that release, and name the folder to write to. See tests/data/README.md.
"""

import pickle
import sys
from fractions import Fraction
from pathlib import Path

import hexrepro
from hexrepro import Hexagon, Polygon, simulate

ELL = [(0, 0), (2, 0), (2, 1), (1, 1), (1, 2), (0, 2)]


def objects():
    """What users pickle, made afresh by whichever version is installed."""
    return {
        "hexagon": Hexagon(5, 2, 7, 3, 4, 5),
        "polygon": Polygon(ELL, scale=12),
        "four marks": Polygon([(0, 0), (Fraction(4, 3), 0), (1, 1), (0.1, 1)], [1, 2, 3, 0], 20),
        "equiangular": Polygon.equiangular(1.5, 1, scale=10),
        "counts": simulate(Hexagon(12, 8), 1000),
    }


def module_names():
    """Every module and package that has a file."""
    package = Path(hexrepro.__file__).parent
    paths = [path.relative_to(package.parent).with_suffix("") for path in package.rglob("*.py")]
    return sorted(".".join(path.parts).removesuffix(".__init__") for path in paths)


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    release = hexrepro.__version__.removesuffix(".0")
    (folder / f"modules_{release}.txt").write_text("\n".join(module_names()) + "\n")
    (folder / f"objects_{release}.pickle").write_bytes(pickle.dumps(objects()))
