"""What the standard is held to: numbers that came from outside this program, each at its line.

Nothing here is cached, so an answer always reflects the equations as they stand.
"""

from pathlib import Path

from mp001.amendment.evidence import provisions, results, verdicts
from mp001.amendment.evidence.group import Group, Problem


def groups(root: Path) -> list[Group]:
    """All of it but the register, which the book prints and `document.register` reads."""
    cases = root / "tests" / "cases"
    readers = (
        (provisions.load, (root / "tests" / "provisions").glob("*.toml")),
        (results.load, cases.glob("*.toml")),
        (verdicts.load, cases.glob("veredictos*.csv")),
    )
    return [group for load, files in readers for file in sorted(files) for group in load(file)]


def unsettled(root: Path) -> list[Problem]:
    return [problem for group in groups(root) for problem in group.problems()]
