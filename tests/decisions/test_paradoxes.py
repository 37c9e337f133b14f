"""Faults planted in the standard are found, alone and in whole walls, and must be explained."""

from pathlib import Path

import pytest

from equations import catalog, confinada, confinamiento, materiales
from equations.core.equation import Equation
from mp001.checks.data.fields import FIELDS, SYSTEMS
from mp001.decisions import ordinary
from mp001.decisions.numbers import restored
from mp001.decisions.options import Option
from mp001.decisions.paradoxes import explanations, provisions, walls
from mp001.decisions.paradoxes.curves import JUMP, REVERSAL, Paradox
from mp001.decisions.paradoxes.explanations import Explanation

FILE = Path("paradojas.toml")
HALVED = "por_casos((f_y * A_sc / 2, f_y > medida('350 MPa')), si_no=f_y * A_sc)"


def planted(equation, formula):
    return Option(FILE, 1, "", cambia=[{"en": equation.id, "formula": formula}]).in_force()


def sizes(found):
    return {paradox.key: paradox.size for paradox in found}


def test_a_step_down_in_an_equation_is_a_jump_and_a_reversal():
    with planted(confinada.tension, "f_y * A_sc"):
        assert not list(provisions.of_equation(confinada.tension))
    with planted(confinada.tension, HALVED):
        found = sizes(provisions.of_equation(confinada.tension))
    assert found.keys() == {(kind, "confinada.tension", "f_y") for kind in (JUMP, REVERSAL)}
    assert found[JUMP, "confinada.tension", "f_y"] == pytest.approx(0.5, abs=1e-3)


def test_a_fault_in_what_is_no_resistance_shows_only_in_the_whole_wall():
    """A demand that falls as the span grows, at a rate that no single step betrays."""
    key = REVERSAL, "confinada/viga_corona", "separacion_muros"
    with planted(confinamiento.momento_simple, "q_u * l_s**2 / 8"):
        assert key not in sizes(walls.of_system("confinada", 12))
    with planted(confinamiento.momento_simple, "q_u * medida('5.5 m')**3 / (8 * l_s)"):
        assert not list(provisions.of_equation(confinamiento.momento_simple))
        found = {paradox.key: paradox for paradox in walls.of_system("confinada", 48)}
    assert found[key].size == pytest.approx(1 - 2 / 8) and found[key].decides


def test_a_table_that_falls_is_a_reversal():
    table = materiales.fm_bloques
    with restored(table):
        first, *_, last = table.rows
        table.rows[last] = (table.rows[last][0], *table.rows[first][1:])
        assert (REVERSAL, table.id, "f_p") in sizes(provisions.of_table(table))


def test_what_is_unexplained_or_gone_is_named_at_its_line():
    kept, new = (Paradox(kind, "confinada/axial", "Pu", 0.5) for kind in (JUMP, REVERSAL))
    entries = [
        Explanation(FILE, 3, "sigue", "", "", saltos={"confinada/axial": "k Pu"}),
        Explanation(FILE, 9, "ida", "", "", inversiones={"confinada/axial": "k"}),
    ]
    assert list(explanations.problems(entries, [kept, new], FILE)) == [
        "paradojas.toml:1: falta explicar una paradoja: inversión de confinada/axial con Pu.",
        "paradojas.toml:9: la paradoja «ida» ya no aparece.",
    ]


@pytest.mark.parametrize("system", SYSTEMS)
def test_every_resistance_of_a_wall_is_swept_as_one(system):
    assert all(system in FIELDS[sweep.field].systems for sweep in walls.SWEEPS[system])
    equations = catalog.every(Equation)
    for check in ordinary.WALLS[system](200).revisar().checks.values():
        origins = [check.resistencia.row(row).origin for row in range(200)]
        symbols = {equations[id_].symbol.name for id_ in origins if id_ in equations}
        assert check.detailing or symbols <= provisions.RESISTANCES, check.nombre
