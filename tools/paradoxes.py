"""`python -m tools.paradoxes [WALLS]`: a deeper sweep than the tests make."""

import argparse
import sys

from mp001.decisions.paradoxes import explanations
from mp001.document import register
from mp001.support.text_files import ROOT


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m tools.paradoxes", description=__doc__)
    parser.add_argument("walls", nargs="?", type=int, default=500, help="for each datum")
    found = explanations.find(max(parser.parse_args().walls, 10))
    new = explanations.unexplained(register.load(ROOT).explanations, found)
    for paradox in found:
        notes = ["decides"] * paradox.decides + ["UNEXPLAINED"] * (paradox in new)
        print(paradox, paradox.percent, *notes, sep=", ")
    print(f"Found: {len(found)}. Unexplained: {len(new)}.")
    return 1 if new else 0


if __name__ == "__main__":
    sys.exit(main())
