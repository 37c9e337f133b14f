"""Annex F's machinery. Its figures are in docs/validation.md and tests/cases/annex_f.toml."""

import statistics
from dataclasses import astuple

import numpy as np
import pytest

from equations import cantidad, confinada, resistencia
from equations import simbolos as s
from equations.core import Capitulo
from equations.fuentes import MONOGRAFIA
from mp001 import Muro
from mp001.laboratory import datasets, validation
from mp001.laboratory.confined_shear import validation_text as text
from mp001.laboratory.validation import WALLS, Prediction


def test_it_validates_what_the_wall_check_computes():
    H, L, t = (cantidad(WALLS[name], "cm") for name in ("H_cm", "L_cm", "t_cm"))
    walls = Muro(
        "confinada",
        **{"largo": L, "alto": H, "espesor": t, "espesor_efectivo": t, "columna_largo": t},
        **{"As_columna": "3 cm2", "k": 1, "fy": "400 MPa", "Pu": validation.AXIAL_LOAD},
        **{"fm": cantidad(WALLS["fm_kgf_cm2"], "kgf/cm2"), "Vu": validation.MEASURED},
        Mu=cantidad(WALLS["Vs_kgf"] * WALLS["H_cm"], "kgf*cm"),
    )
    tested = walls.con(vm=cantidad(WALLS["vm_kgf_cm2"], "kgf/cm2"))
    for wall, prediction in ((walls, validation.with_formula()), (tested, validation.with_tests())):
        assert wall.revisar()["cortante"].resistencia.base == pytest.approx(prediction.design)


@pytest.mark.parametrize(
    ("group", "units", "count"),
    [
        ("bloques de concreto", "BC", 20),
        ("piezas de arcilla", "PA", 9),
        ("piezas combinadas", "COMB", 3),
        ("CCA", "CCA", 13),
        ("todos menos CCA", "BC PA COMB", 32),
        ("todos", "BC PA COMB CCA", 45),
    ],
)
def test_the_statistics_are_those_of_each_wall_taken_alone(group, units, count):
    plain, with_aspect = [], []
    for i in np.flatnonzero(np.isin(WALLS["pieza"], units.split())):
        H, L, t = (float(WALLS[name][i]) for name in ("H_cm", "L_cm", "t_cm"))
        V = confinada.cortante(
            v_m=f"{WALLS['vm_kgf_cm2'][i]} kgf/cm2",
            A_T=f"{L * t} cm2",
            P_u=f"{WALLS['P_kgf'][i]} kgf",
        )
        plain.append(V.valor("kgf") / WALLS["Vs_kgf"][i])
        with_aspect.append(plain[-1] * confinada.factor_de_aspecto(H=f"{H} cm", L=f"{L} cm").base)
    for model, ratios in ((validation.uncapped, plain), (validation.ntc, with_aspect)):
        mean = statistics.mean(ratios)
        cv, exceeded = statistics.stdev(ratios) / mean, sum(ratio > 1 for ratio in ratios)
        expected = count, mean / resistencia.phi_v.valor(), cv, exceeded, max(ratios)
        assert astuple(model().on(group)) == pytest.approx(expected)


def test_the_factor_and_the_area_that_would_cover_every_wall_are_the_greatest_that_do():
    predictions = validation.with_formula(), validation.with_tests()
    worst = max(np.nanmax(p.ratio[WALLS["pieza"] != "CCA"]) for p in predictions)
    factor = float(text.safe_factor(*predictions))
    assert factor * worst <= 1 < (factor + 0.01) * worst
    share = validation.safe_area_fraction()
    assert share == 0 or not validation.with_formula(share).on().exceeded
    assert share == 1 or validation.with_formula(share + 0.01).on().exceeded


def test_the_phrases_follow_the_numbers():
    def scaled(factor):
        return Prediction("", factor * resistencia.phi_v.valor() * validation.MEASURED.base)

    assert text.bias(scaled(0.8)) == "un 20\u00a0% por debajo del ensayo"
    assert text.bias(scaled(1.1)) == "un 10\u00a0% por encima del ensayo"
    assert text.exceeded(scaled(0.8)) == "no supera el ensayo en ninguno de los 32 muros"
    assert text.exceeded(scaled(3)).startswith("supera el ensayo en 32 de 32 muros")
    assert text.walls(scaled(0.8), scaled(0.8), only_exceeded=True)[1][0] == "Ninguno"


def test_walls_outside_an_amended_range_are_left_out():
    design = np.where(WALLS["pieza"] == "COMB", np.nan, validation.with_formula().design)
    prediction = Prediction("", design)
    assert prediction.on().count == 29
    assert ["Piezas combinadas", "0", "—", "—", "0", "—"] in text.by_group(prediction)


KEY = "propuesta con v'm calculado, todos menos CCA: "
EXCEEDED = KEY + "muros cuya resistencia de diseño supera el ensayo"


def test_the_summary_is_flat():
    summary, found = validation.summary(), validation.with_formula().on()
    assert {type(value) for value in summary.values()} == {float}
    keys = EXCEEDED, KEY + "media de nominal/ensayo", KEY + "CV de nominal/ensayo"
    assert [summary[key] for key in keys] == [found.exceeded, found.mean, found.cv]


@pytest.mark.parametrize(("factor", "exceeded"), [(0.01, 0), (100, 32)])
def test_an_amendment_moves_the_summary(monkeypatch, factor, exceeded):
    validation.summary()  # which must not be remembered
    amended = Capitulo("enmienda", "8", s).ecuacion(s.V_mR, "", fuente=MONOGRAFIA.ec("1"))(
        lambda v_m, A_T, P_u: factor * (v_m * A_T + P_u)
    )
    monkeypatch.setattr(confinada, "cortante", amended)
    assert validation.summary()[EXCEEDED] == exceeded


@pytest.mark.parametrize("name", ["muros_confinados", "prismas"])
def test_each_row_names_who_tested_it(name):
    assert all(datasets.load(name)["autor"] != "")
    assert "tests were run by" in (datasets.FOLDER / f"{name}.csv").read_text("utf-8")
