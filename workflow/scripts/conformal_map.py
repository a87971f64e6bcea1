"""Solve one hexagon's conformal map. Usage: conformal_map.py HEXAGON OUT.json"""

import sys

from hexrepro import Hexagon
from hexrepro.files import write_text
from hexrepro.theory.records import map_json

name, output = sys.argv[1:]
write_text(output, map_json(Hexagon.parse(name)))
