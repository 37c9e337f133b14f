"""Putting an option in force, and leaving no trace of it."""

from pathlib import Path

import numpy as np
import pytest

from equations import catalog, confinada, resistencia, sismo
from mp001.checks.data.fields import SYSTEMS
from mp001.decisions import arrays, ordinary
from mp001.decisions.options import Option
from mp001.document import register, usage
from mp001.support.text_files import ROOT
from tests.checks.walls import CONFINED, STRIP

REGISTER = register.load(ROOT)
SHEAR = {"v_m": "0.3 MPa", "A_T": "0.4 m2", "P_u": "50 kN"}


def option(**keys):
    return Option(Path("prueba.toml"), 7, "Otra.", **keys)


def judged(chosen, wall):
    with chosen.in_force():
        review = chosen.review(wall)
        return review.veredicto, {name: c.relacion for name, c in review.checks.items()}


def declared():
    kept = ("expr", "range", "rows", "quantity", "digits", "where_valid")
    return usage.fingerprint(
        [[vars(item).get(name) for name in kept] for item in catalog.declarations().values()]
    )


def test_a_constant_a_cell_and_a_formula_change_only_inside():
    before = declared(), confinada.cortante(**SHEAR).base
    height = sismo.alturas.celda("convencional", "alta").valor("m")
    chosen = option(
        cambia=[
            {"en": "resistencia.phi_v", "a": resistencia.phi_v.valor() / 2},
            {"en": "confinada.separacion_muros", "a": "123 cm"},
            {"en": "sismo.alturas", "de": height, "a": 4},
            {"en": "confinada.tension", "formula": "A_sc * f_y / 4"},
        ]
    )
    with pytest.raises(KeyError), chosen.in_force():
        assert confinada.cortante(**SHEAR).base == pytest.approx(before[1] / 2)
        assert confinada.separacion_muros.valor("m") == pytest.approx(1.23)
        assert sismo.alturas.celda("convencional", "alta").valor("m") == 4
        assert confinada.tension(A_sc="100 mm2", f_y="400 MPa").base == 10_000
        raise KeyError
    assert (declared(), confinada.cortante(**SHEAR).base) == before


def test_an_option_may_drop_a_check_add_one_or_read_other_data():
    _, plain = judged(option(), CONFINED)
    _, dropped = judged(option(omite=["confinada/cortante", "reforzada/axial"]), CONFINED)
    assert plain.keys() - dropped.keys() == {"cortante"}
    added = option(exige={"confinada": "1.01 + 0 * r['axial'].relacion"})
    assert judged(added, CONFINED)[0] == "no_cumple"
    assert "opcion" not in judged(added, STRIP)[1]
    doubled = option(datos={"confinada": {"Mu": "cantidad(2 * muro.Mu.base, 'N*mm')"}})
    assert judged(doubled, CONFINED)[1]["flexion"] == pytest.approx(2 * plain["flexion"])


def test_two_inputs_of_one_equation_are_both_fed():
    doubled = [
        {"en": "confinada.cortante", "entrada": name, "por": f"cantidad(2 * {name}.base, '{unit}')"}
        for name, unit in (("A_T", "mm2"), ("P_u", "N"))
    ]
    plain, fed = (judged(o, CONFINED)[1]["cortante"] for o in (option(), option(cambia=doubled)))
    assert fed == pytest.approx(plain / 2)


@pytest.mark.parametrize(
    ("change", "why"),
    [
        ({"en": "confinada.cortantes", "de": 1, "a": 2}, "no existe «confinada.cortantes»"),
        ({"en": "confinada.cortante", "de": 0.04321, "a": 2}, "no tiene el número 0.04321"),
        ({"en": "confinada.cortante", "formula": "A_T"}, "ya no se puede calcular"),
        ({"en": "confinada.cortante", "entrada": "H", "por": "1"}, "no tiene el argumento H"),
        ({"en": "resistencia.phi_v", "a": resistencia.phi_v.valor()}, "ya vale"),
        ({"en": "resistencia.phi_v", "formula": "1"}, "no es una ecuación"),
    ],
)
def test_an_option_that_no_longer_fits_says_where_it_is(change, why):
    before = declared()
    (problem,) = option(cambia=[{"en": "resistencia.phi_c", "a": 0.04321}, change]).problems()
    assert problem.startswith("prueba.toml:7: ") and why in problem
    assert declared() == before


@pytest.mark.parametrize("system", SYSTEMS)
def test_the_registers_options_all_run_and_leave_nothing_behind(system):
    wall, before = ordinary.WALLS[system](20), declared()
    _, ratios = judged(option(), wall)
    for chosen in REGISTER.options:
        if not chosen.problems() and (chosen.cambia or system in chosen.datos | chosen.exige):
            judged(chosen, wall)
    np.testing.assert_equal(judged(option(), wall)[1], ratios)
    assert declared() == before


def test_every_safeguard_has_an_option_without_it_and_no_option_names_an_unknown_check():
    names = set()
    for system in SYSTEMS:
        for name, check in ordinary.WALLS[system](300).revisar().checks.items():
            names |= {name, f"{system}/{name}"}
            assert not check.safeguard or any(o.omits(system, name) for o in REGISTER.options), name
    only_with_odd_data = {"datos", "inercia", "carga_fuera"}
    assert {name for o in REGISTER.options for name in o.omite} - names <= only_with_odd_data


def test_joined_walls_are_judged_as_they_are_apart():
    many = ordinary.reinforced(30)
    parts = [arrays.take(many, np.array([7, 7, 2])), STRIP, STRIP.con(Mu_fuera=None)]
    joined = arrays.join(parts).revisar()
    whole = many.revisar()
    apart = [*(whole.fila(row) for row in (7, 7, 2)), *(wall.revisar() for wall in parts[1:])]
    for row, review in enumerate(apart):
        assert [c.line() for c in joined.fila(row).checks.values()] == [
            c.line() for c in review.checks.values()
        ]
