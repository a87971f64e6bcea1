"""Draw the README's picture: a sample of each of the nine events."""

import argparse
from pathlib import Path

from hexrepro.paper.diagrams import nine_events
from hexrepro.support.errors import plain_errors


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--output", type=Path, required=True, help="the .png to write")
    args = parser.parse_args()

    nine_events.save_for_web(nine_events.draw(), args.output)


if __name__ == "__main__":
    with plain_errors():
        main()
