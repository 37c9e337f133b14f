"""`python -m tools.mutants [ID…]`: exits 0 if no mutant survives, 1 if any does, 2 on an error."""

import argparse
import difflib
import sys
from collections import Counter
from collections.abc import Mapping, Sequence

from mp001.decisions.numbers import Declared
from tools.mutants.trials import Mutant, NoVerdict, Verdict, judge

EVIDENCE = ("tests/evidence/test_evidence.py", "-k", "not consistency")
"""Pytest's words for the tests that hold independent numbers. No other test may kill a mutant."""


def main(words: Sequence[str], declarations: Mapping[str, Declared]) -> int:
    parser = argparse.ArgumentParser(
        prog="python -m tools.mutants",
        description="Changes each declared number in turn, and names those that no test notices.",
    )
    parser.add_argument("ids", nargs="*", metavar="ID", help="a declaration or a module")
    parser.add_argument(
        "--tests", nargs="+", default=EVIDENCE, metavar="TEST", help="use only these as evidence"
    )
    arguments = parser.parse_args(words)
    for name in arguments.ids:
        if not any(_names(name, id_) for id_ in declarations):
            nearest = difflib.get_close_matches(name, declarations, n=1, cutoff=0)[0]
            parser.error(f"{name} is not a declaration. The nearest is {nearest}.")
    chosen = [
        item
        for id_, item in declarations.items()
        if not arguments.ids or any(_names(name, id_) for name in arguments.ids)
    ]
    try:
        verdicts = judge(chosen, arguments.tests)
    except NoVerdict as error:
        print(error, file=sys.stderr)
        return 2
    return _report(verdicts)


def _names(name: str, id_: str) -> bool:
    return name in (id_, id_.partition(".")[0])


def _report(verdicts: list[tuple[Mutant, Verdict]]) -> int:
    survivors = [(mutant, verdict) for mutant, verdict in verdicts if not verdict.killer]
    for mutant, verdict in survivors:
        print(f"SURVIVED {mutant}" + (f" ({verdict.trouble})" if verdict.trouble else ""))
    kills = Counter(verdict.killer.partition("::")[0] for _, verdict in verdicts if verdict.killer)
    for file, count in kills.most_common():
        print(f"{count} killed by {file}")
    declared = len({mutant.id for mutant, _ in verdicts})
    print(f"Declarations: {declared}. Mutants: {len(verdicts)}. Survivors: {len(survivors)}.")
    if survivors:
        print("docs/mutants.md says how to add the missing cases.")
    return 1 if survivors else 0
