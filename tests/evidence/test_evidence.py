"""The only tests that an amendment may break. `mp001 diferencias` names the same lines."""

import pytest

from mp001.amendment import evidence
from mp001.document import register
from mp001.support.text_files import ROOT

ADVICE = (
    "If an amendment moved these, work each out again apart from the program, update its line "
    "and name the amendment in its source. See docs/evidence.md."
)


def confirm(problems):
    if problems:
        pytest.fail("\n".join([*map(str, problems), ADVICE]), pytrace=False)


@pytest.mark.parametrize("group", evidence.groups(ROOT), ids=lambda group: group.name)
def test_case(group):
    problems = list(group.problems())
    for problem in problems:
        if problem.crash:  # which must not count as killing a mutant
            raise RuntimeError("\n".join(map(str, problems))) from problem.crash
    confirm(problems)


@pytest.mark.parametrize(
    "figure", register.load(ROOT).figures, ids=lambda f: f"{f.file.stem}:{f.publicado}"
)
def test_register(figure):
    confirm(figure.problems())


def test_consistency_of_the_options():
    confirm([problem for option in register.load(ROOT).options for problem in option.problems()])


def test_consistency_of_the_paradoxes():
    """Each jump and reversal is explained in the register, which explains nothing else."""
    _, problems = register.paradoxes(register.load(ROOT), ROOT)
    confirm(problems)
