"""`python -m tools.mutants`, on a small standard of its own."""

import os
import subprocess
import sys

import pytest

from mp001.support.text_files import ROOT

STANDARD = """
from math import inf
from sympy import Rational, sqrt
from equations import simbolos as s
from equations.core import Capitulo, Columna, ajustado, con_piso, con_tope, medida
from equations.fuentes import MONOGRAFIA

capitulo = Capitulo("toy", "1", s)
cited = {"fuente": MONOGRAFIA.ec("1")}
limite = capitulo.constante("limite", "2 m", "", **cited)
ajena = capitulo.constante("ajena", 7, "", estado="referencia", **cited)
held = limite.quantity
tabla = capitulo.tabla(
    "tabla", "", columnas=[Columna("x", ""), Columna("y", "")],
    filas={"a": (5, "1:3"), "b": (inf, None)}, **cited,
)

@capitulo.ecuacion(s.d, "", rango=[s.P_u >= 0], **cited)
def peralte(L, P_u):
    return con_tope(0.8 * L, medida("3 m"))

@capitulo.ecuacion(s.v_m, "", **cited)
def todo(f_m, L, H):
    shape = Rational(1, 2) * (L - H / 4) / H + (H / L) ** 3 - 1
    return con_piso(ajustado(0.16, "MPa^0.5") * sqrt(f_m) * shape, 0)
"""
HEADER = """
import os, pytest, toy
from equations import FueraDeRango

def d(L, P_u=1):
    return toy.peralte(L=f"{L} mm", P_u=f"{P_u} N").base
"""
FORMULA = "def test_formula(): assert d(1000) == 800\n"
CAP = "def test_cap(): assert d(9000) == 3000\n"
ADMITTED = "def test_admitted(): d(1000, 0)\n"
REFUSED = "def test_refused(): pytest.raises(FueraDeRango, d, 1000, -1e-6)\n"
COMMAND = (
    "import sys, toy; from tools.mutants.command import main;"
    "sys.exit(main(sys.argv[1:], toy.capitulo.declared))"
)
ENVIRONMENT = {"PYTHONPATH": str(ROOT), "PYTHONUTF8": "1", "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"}


@pytest.fixture
def mutate(tmp_path):
    """Gives the exit status, the survivors and everything printed."""

    def run(tests, *ids):
        (tmp_path / "toy.py").write_text(STANDARD, "utf-8")
        (tmp_path / "test_toy.py").write_text(HEADER + tests, "utf-8")
        done = subprocess.run(
            [sys.executable, "-c", COMMAND, *ids, "--tests", "test_toy.py"],
            cwd=tmp_path,
            env=os.environ | ENVIRONMENT,
            capture_output=True,
            encoding="utf-8",
        )
        lines = done.stdout.splitlines()
        survivors = [line.removeprefix("SURVIVED ") for line in lines if "SURVIVED" in line]
        return done.returncode, survivors, done.stdout + done.stderr

    return run


def test_nothing_survives_complete_tests(mutate):
    others = (
        "def test_constant(): assert toy.limite.quantity is toy.held and toy.held.base == 2000\n"
        "def test_table(): assert toy.tabla.rows == {'a': (5, '1:3'), 'b': (toy.inf, None)}\n"
    )
    ids = "toy.peralte", "toy.limite", "toy.tabla"
    status, survivors, out = mutate(FORMULA + CAP + ADMITTED + REFUSED + others, *ids)
    assert (status, survivors) == (0, [])
    assert "Declarations: 3. Mutants: 15. Survivors: 0." in out


def test_an_untested_cap_and_a_bound_tested_from_one_side_survive(mutate):
    assert mutate(FORMULA + ADMITTED, "toy.peralte")[:2] == (
        1,
        [
            "toy.peralte: 3 became 2.97 in its formula, now 0.8·L ≤ 2.97 m",
            "toy.peralte: 3 became 3.03 in its formula, now 0.8·L ≤ 3.03 m",
            "toy.peralte: 0 became -0.001 in its range, now P_u ≥ -0.001",
        ],
    )


def test_every_number_that_was_written_is_mutated_and_no_other(mutate):
    status, survivors, _ = mutate("def test_nothing(): pass\n")
    found = {}
    for line in survivors:
        id_, number = line.split()[:2]
        found.setdefault(id_, []).append(float(number))
    assert status == 1
    assert {id_: sorted(numbers) for id_, numbers in found.items()} == {
        "toy.limite:": [2, 2],
        "toy.ajena:": [7, 7],
        "toy.tabla:": [1, 1, 3, 3, 5, 5, float("inf")],
        "toy.peralte:": sorted(2 * [0.8, 3, 0]),
        "toy.todo:": sorted(2 * [0.16, 0.5, 4, 3, -1, 0]),
    }


@pytest.mark.parametrize(
    ("crash", "told"), [("1 / 0", "ZeroDivisionError"), ("os._exit(1)", "its process died")]
)
def test_a_crash_is_no_kill(mutate, crash, told):
    status, survivors, _ = mutate(
        f"def test_crash(): toy.limite.valor('m') == 2 or {crash}\n", "toy.limite"
    )
    assert status == 1
    assert [told in line for line in survivors] == [True, True]


@pytest.mark.parametrize(
    ("tests", "id_", "message"),
    [
        ("def test_wrong(): assert d(1000) == 1\n", "toy", "must run and pass"),
        ("", "toy", "must run and pass"),
        (
            "runs = []\ndef test_only_once(): runs.append(d(1000)); assert len(runs) == 1\n",
            "toy.peralte",
            "toy.peralte: fails with no number changed: test_toy.py::test_only_once",
        ),
        (FORMULA, "toy.peralt", "The nearest is toy.peralte"),
    ],
)
def test_no_verdict_from_tests_that_cannot_give_one(mutate, tests, id_, message):
    status, survivors, out = mutate(tests, id_)
    assert (status, survivors) == (2, [])
    assert message in out


def test_a_doctest_is_run_again_for_each_mutant(mutate, tmp_path):
    page = "```pycon\n>>> import toy\n>>> toy.limite.valor('m')\n2.0\n```\n"
    (tmp_path / "page.md").write_text(page, "utf-8")
    test = (
        "from pathlib import Path\nfrom mp001.document import pages\n"
        "def test_page(): assert not pages.run(Path('page.md').resolve()).report\n"
    )
    assert mutate(test, "toy.limite")[:2] == (0, [])


def test_what_one_mutant_leaves_behind_does_not_kill_the_next(mutate):
    test = (
        "seen = []\ndef test_floor(): seen.append(toy.limite.valor('m')); assert min(seen) >= 2\n"
    )
    assert mutate(test, "toy.limite")[:2] == (1, ["toy.limite: 2 became 2.02 m"])
