"""What must hold for every equation, present and future."""

import importlib
import math
import random
from functools import cache

import numpy as np
import pint
import pytest
import sympy

from equations import ErrorDeEntrada, cantidad, catalog
from equations.core.algebra import to_sympy
from equations.core.equation import Equation
from equations.core.notation import LatexPrinter, TextPrinter
from equations.core.sampling import branches_reached, samples
from equations.core.symbols import Sign
from equations.core.units import NO_DIMENSION
from mp001.typeset.linebreak import chain
from tests import readback

EQUATIONS = catalog.every(Equation)
every_equation = pytest.mark.parametrize("equation", EQUATIONS.values(), ids=EQUATIONS)


def stacked(equation):
    rows = samples(equation)
    return {name: [row[name] for row in rows] for name in equation.arguments}


@every_equation
def test_the_samples_reach_every_branch(equation):
    assert samples(equation), "no valid input near the symbols' typical values"
    result = equation(**stacked(equation))
    values = equation.values(result.entradas, result.folded)
    reached = branches_reached(equation.expr, values, np.isfinite(result.base))
    missed = [
        (TextPrinter().formula(node), i) for (node, i), rows in reached.items() if not rows.any()
    ]
    assert not missed


@every_equation
def test_the_printed_substitution_gives_the_printed_result(equation):
    for inputs in samples(equation):
        for system in ("si", "kgf", "us"):
            result = equation(**inputs).in_system(system)
            working = result.working()
            text = " = ".join(working.sides(TextPrinter)[2:]) or working.sides(TextPrinter)[1]
            latex = working.sides(LatexPrinter)
            typeset = readback.from_latex(chain(["x", *(latex[2:] or latex[1:])], 24))
            for line in (text, typeset.removeprefix("x = ")):
                printed = readback.assert_true_as_printed(line.split(" = "))
                assert printed == pytest.approx(
                    result.base / result.unit.factor, rel=5e-4, abs=1e-9
                )
            for decision in working.decisions:
                if decision.is_condition:
                    assert readback.compute(working.evidence(decision, TextPrinter)[1]) is True


@every_equation
def test_the_compiled_function_agrees_with_sympy(equation):
    for inputs in samples(equation)[::2]:
        exact = (
            to_sympy(equation, **{n: sympy.Float(q.base, 30) for n, q in inputs.items()})
            if _regular(inputs)
            else None
        )
        if exact is not None:
            assert equation(**inputs).base == pytest.approx(float(exact), rel=1e-9, abs=1e-12)


def _regular(inputs):
    """Sympy evaluates the cases that do not apply too, and refuses their divisions by zero."""
    return all(given.base != 0 for given in inputs.values())


@every_equation
def test_arrays_give_what_single_values_give(equation):
    together = equation(**stacked(equation))
    apart = [equation(**inputs) for inputs in samples(equation)]
    assert together.base == pytest.approx([one.base for one in apart], rel=1e-12)
    assert list(together.rama) == [one.rama for one in apart]


FORCES = {"N": "N", "KN": "kN", "kg": "kgf", "ton": "force_metric_ton", "kip": "kip", "lb": "lbf"}
LENGTHS = ("mm", "cm", "m", "in", "ft")


@cache
def pints_factor(force, length, a, b):
    return pint.Quantity(1, f"N**{a} * mm**{b}").m_as(f"{FORCES[force]}**{a} * {length}**{b}")


@every_equation
def test_the_units_of_the_inputs_do_not_change_the_result(equation):
    choose = random.Random(equation.id).choice
    for inputs in (choose(samples(equation)) for _ in range(8)):
        typed = {}
        for name, value in inputs.items():
            force, length = choose(list(FORCES)), choose(LENGTHS)
            a, b = map(float, value.magnitude.dimension)
            number = float(value.base * pints_factor(force, length, a, b))
            typed[name] = f"{number!r} {force}^{a:g}*{length}^{b:g}"
        assert equation(**typed).base == pytest.approx(equation(**inputs).base, rel=1e-9, abs=1e-12)


@every_equation
def test_no_bad_value_becomes_a_number(equation):
    good = samples(equation)[0]
    for name, symbol in equation.arguments.items():
        unit = symbol.magnitude.si
        bad = [cantidad(math.nan, unit), cantidad([1, math.inf], unit), "1 kN*m5", None, True]
        if symbol.magnitude.dimension != NO_DIMENSION:
            bad.append(1.0)
        if symbol.sign is not Sign.ANY:
            bad.append(cantidad(-1, unit))
        for value in bad:
            with pytest.raises(ErrorDeEntrada, match=rf"{equation.id}.*\b{name}\b"):
                equation(**good | {name: value})


def test_an_id_is_where_its_declaration_is_imported_from():
    for chapter in catalog.chapters():
        module = importlib.import_module(f"equations.{chapter.name}")
        for id_, declared in chapter.declared.items():
            assert getattr(module, id_.partition(".")[2]) is declared


def test_no_two_equations_share_a_number():
    numbers = [equation.number for equation in EQUATIONS.values() if equation.number]
    assert len(set(numbers)) == len(numbers)


def test_no_symbol_of_the_standard_has_two_meanings():
    normative = {id_ for c in catalog.chapters() if c.number.isdigit() for id_ in c.declared}
    meanings = {}
    for equation in (EQUATIONS[id_] for id_ in normative & EQUATIONS.keys()):
        for leaf in (equation.symbol, *equation.leaves):
            if leaf.latex:
                meanings.setdefault(leaf.latex.replace("{", "").replace("}", ""), set()).add(
                    leaf.meaning
                )
    assert {latex: found for latex, found in meanings.items() if len(found) > 1} == {}


@pytest.mark.parametrize(
    "line",
    [
        "0.000·412.5 = 0.165",
        "2·3 + 4 = 14",
        "5000·2 = 10000 N = 10000 kN",
        "1/3 = 0.3",
        "2·3 = 7 = 6",
    ],
)
def test_the_reader_notices_false_arithmetic(line):
    with pytest.raises(AssertionError):
        readback.assert_true_as_printed(line.split(" = "))
