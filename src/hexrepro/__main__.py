"""``python -m hexrepro``."""

from hexrepro.cli import main

main()
