"""Add a hexagon's counts to the package's archive.  Arguments: COUNTS"""

import sys
from pathlib import Path

from hexrepro.errors import plain_errors
from hexrepro.store.archive import add_to_archive
from hexrepro.store.counts import read_run

with plain_errors():
    add_to_archive(read_run(Path(sys.argv[1])))
