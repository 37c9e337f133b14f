"""An amendment breaks only evidence, and `mp001 diferencias` names all of it beforehand."""

import json
import re
from xml.etree import ElementTree

from tests.clones import git, make_accept, mp001, python
from tools.amend import amend

AMENDMENTS = {
    "confinada.cortante": (2 / 3, 1),  # a coefficient: that of the axial load
    "confinada.factor_basico": (11 / 12, 1),  # a table's entry: that of an end wall
    "confinada.separacion_vigas": (0.96, 0),  # a limit
}
EVIDENCE = "tests.evidence.test_evidence"
LEFT_OUT = (
    "tests/amendment/test_three_amendments.py",
    "tests/amendment/test_rebuild.py",  # five more builds, of amendments of its own
    "tests/installation",  # downloads packages
)
# The three slowest of the rest. They compare the program with itself, or use their own chapter.
DESELECTED = "not (every_page_renders or each_kind_of_change or a_mistaken_declaration)"
PLACE = re.compile(r"((?:tests|norma)/[\w/.-]+\.(?:toml|csv)):(\d+): ")


def test_only_the_evidence_fails_and_just_where_diferencias_said(clone, tmp_path):
    for id_, (factor, which) in AMENDMENTS.items():
        amend(clone, id_, lambda number, factor=factor: factor * number, which)

    found = json.loads(mp001(clone, "diferencias", "--json"))
    assert {change["id"] for change in found["ecuaciones"]} == AMENDMENTS.keys()
    for id_ in AMENDMENTS:
        assert any(case["motivo"].startswith(f"{id_} [") for case in found["evidencia"])
    named = {(case["archivo"], str(case["linea"])) for case in found["evidencia"]}
    named |= {PLACE.match(line).groups() for line in found["registro"]}

    make_accept(clone)
    rewritten = git(clone, "diff", "--name-only").split()
    assert [name for name in rewritten if not name.endswith(".md")] == ["equations/confinada.py"]

    report = tmp_path / "report.xml"
    options = ["-n", "auto", "--dist", "loadgroup", "--tb=short", f"--junitxml={report}"]
    options += ["-k", DESELECTED]
    done = python(clone, "-m", "pytest", *options, *(f"--ignore={path}" for path in LEFT_OUT))
    assert done.returncode == 1, done.stdout[-3000:]
    tests = list(ElementTree.parse(report).iter("testcase"))
    failures = [(test, why) for test in tests for why in test if why.tag in ("failure", "error")]
    others = [
        f"{test.get('classname')}::{test.get('name')}\n{why.text[-1500:]}"
        for test, why in failures
        if test.get("classname") != EVIDENCE or not PLACE.search(why.text)
    ]
    assert not others, "These pin a number that an amendment moves:\n\n" + "\n\n".join(others)
    assert {place for _, why in failures for place in PLACE.findall(why.text)} == named
    assert len(tests) > 2000
