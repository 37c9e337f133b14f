"""Annex B, against its paper and against springs added up by displacement."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from equations import ErrorDeEntrada, FueraDeRango, cantidad, curva
from mp001.laboratory.datasets import load
from mp001.laboratory.load_drift import curve_evidence
from mp001.laboratory.pushover import analizar
from mp001.laboratory.springs import RESISTING_STRESS, Columnas, Mamposteria

PANEL = Mamposteria(
    pieza="arcilla", H="1.75 m", V_agr="9.93 t", V_ult="12.4 t", k_M1="6794 t/m", k_M2="1014 t/m"
)
COLUMNS = Columnas(M_agr="0.31 t*m", M_y="0.84 t*m", EI_agr="228.6 t*m2", EI_y="32.7 t*m2")
MUR2 = analizar({"MUR2": (PANEL, COLUMNS)})
BLOCKS = {
    "pieza": "concreto",
    "L": "2 m",
    "H": "2 m",
    "t": "150 mm",
    "v_m": "0.5 MPa",
    "G_m": "1000 MPa",
    "f_m": "5 MPa",
    "E_m": "3 GPa",
    "A_c": "225 cm2",
    "E_c": "20 GPa",
    "sigma": "0.4 MPa",
}


@pytest.mark.parametrize(
    ("step", "stiffness", "of_elements", "alphas", "shears", "total", "what"),
    [
        (0, 7817.97, [6794, 511.99], [11.43, 5.41], [4.70, 0.35], 5.41, "se agrietan las columnas"),
        (1, 6940.57, [6794, 73.28], [5.34, 57.37], [9.93, 0.41], 10.75, "se agrieta el paño"),
        (2, 1160.57, [1014, 73.28], [2.83, 8.70], [12.40, 0.59], 13.58, "falla el paño"),
        (3, 146.57, [0, 73.28], [math.nan, 0.74], [12.40, 0.96], 14.32, "fallan las columnas"),
    ],
)
def test_tabla_5(step, stiffness, of_elements, alphas, shears, total, what):
    event = MUR2.eventos[step]
    assert event.descripcion == f"MUR2: {what}"
    assert event.cortante.valor("t") == pytest.approx(total, abs=0.005)
    assert event.shears.valor("t") == pytest.approx(shears, abs=0.005)
    assert event.rigidez.valor("t/m") == pytest.approx(stiffness, rel=0.003)
    assert event.stiffnesses.valor("t/m") == pytest.approx(of_elements, rel=0.003)
    assert event.factors.valor() == pytest.approx(alphas, rel=0.003, nan_ok=True)


def test_the_final_displacement_counts_each_increment_once():
    *_, third, last = MUR2.eventos
    assert last.desplazamiento.valor("m") == pytest.approx(8.96e-3, abs=5e-6)
    increment = last.desplazamiento.valor("m") - third.desplazamiento.valor("m")
    assert increment == pytest.approx(5.060e-3, rel=0.003)
    assert [event.en_rango for event in MUR2.eventos] == [True, True, True, False]


def test_the_cracking_shear_as_tabla_3_prints_it():
    curve = analizar({"MUR2": (replace(PANEL, V_agr="9.9 t"), COLUMNS)})
    assert curve.eventos[1].cortante.valor("t") == pytest.approx(10.72, abs=0.005)


def test_a_true_secant_ends_later_at_the_same_shear():
    last = analizar({"MUR2": (PANEL, replace(COLUMNS, secante=True))}).eventos[-1]
    assert last.desplazamiento.valor("m") == pytest.approx(1.311e-2, abs=5e-6)
    assert last.cortante.valor("t") == pytest.approx(14.32, abs=0.005)


def test_one_length_and_one_thickness_give_the_four_figures_of_mur2_in_tabla_3():
    """The paper gives neither: they are solved from the ultimate point, which leaves two checks."""
    muretes = {"pieza": "arcilla", "v_m": "7.1 kg/cm2", "G_m": "10130 kg/cm2", "sigma": "0 MPa"}
    panel = Mamposteria.de_muretes(
        **BLOCKS | muretes | {"L": "2.085 m", "H": "1.75 m", "t": "13.2 cm"}
    )
    points = panel.k_M2.entradas
    assert points["delta_agr"].valor("mm") == pytest.approx(1.46, abs=0.005)
    assert points["delta_ult"].valor("mm") == pytest.approx(3.91, abs=0.005)
    assert panel.V_agr.valor("t") == pytest.approx(9.93, abs=0.005)
    assert panel.V_ult.valor("t") == pytest.approx(12.4, abs=0.05)


def test_a_panel_written_out():
    """On a 3-4-5 triangle, sin β = 0.6 and cos β = 0.8; f = 0.81/(0.81 + 0.9)."""
    panel = Mamposteria.de_muretes(**BLOCKS | {"L": "1.8 m", "H": "2.4 m"})
    friction = 0.81 / 1.71 * 0.48 * 0.4
    cracking, ultimate = 270 * (0.338 + 0.1 * friction), 270 * (0.338 + friction)
    assert panel.V_agr.valor("kN") == pytest.approx(cracking)
    assert panel.V_ult.valor("kN") == pytest.approx(ultimate)
    assert panel.k_M1.valor("kN/mm") == pytest.approx(cracking / 0.9)
    assert panel.k_M2.valor("kN/mm") == pytest.approx((ultimate - cracking) / (3.375 - 0.9))


@pytest.mark.parametrize(
    ("column", "n", "mean", "cv"),
    [
        ("rigidez", 7, 1.31, 0.34),
        ("carga_agrietamiento", 10, 0.97, 0.08),
        ("distorsion_agrietamiento", 10, 0.66, 0.35),
        ("carga_025", 14, 1.00, 0.04),
        ("carga_035", 14, 0.99, 0.08),
        ("carga_maxima", 13, 0.98, 0.06),  # one value is lost; the paper has 1.00 and 0.08
    ],
)
def test_tabla_6(column, n, mean, cv):
    half_digit = 0.005 + 1e-12  # one mean is exactly 0.655
    assert curve_evidence.envelopes(column)[:3] == pytest.approx((n, mean, cv), abs=half_digit)


@pytest.mark.parametrize("unit", RESISTING_STRESS)
def test_the_stresses_of_tabla_a1_and_no_others(unit):
    walls = load("curva_tabla_a1")
    tested, printed = (walls[name][walls["pieza"] == unit] for name in ("vm_kgf_cm2", "vr_kgf_cm2"))
    stress = RESISTING_STRESS[unit](v_m=cantidad(tested, "kgf/cm2"))
    assert stress.valor("kgf/cm2") == pytest.approx(printed, abs=0.005 + 1e-12)
    for beyond in (tested.min() - 0.01, tested.max() + 0.01):
        with pytest.raises(FueraDeRango):
            RESISTING_STRESS[unit](v_m=cantidad(beyond, "kgf/cm2"))


def test_the_statistics_of_tabla_a1():
    assert curve_evidence.calibration()[:3] == pytest.approx((34, 0.939, 0.177), abs=5e-4)
    assert curve_evidence.calibration(population=True).cv == pytest.approx(0.175, abs=5e-4)
    assert [curve_evidence.calibration(unit).n for unit in ("concreto", "arcilla")] == [19, 15]


def law(displacement, V_1, V_2, k_1, k_2):
    return np.interp(displacement, [0, V_1 / k_1, V_1 / k_1 + (V_2 - V_1) / k_2], [0, V_1, V_2])


SPRING = st.tuples(st.floats(1, 200), st.floats(1.01, 3), st.floats(1, 100), st.floats(0.02, 1))


@given(st.lists(st.tuples(SPRING, SPRING), min_size=1, max_size=4))
def test_the_events_lie_on_the_sum_of_the_springs(drawn):
    """With H = 2 m, a column's V in kN is its M in kN·m, and its k in kN/mm is 0.0015 EI."""
    walls, laws = {}, []
    for index, pair in enumerate(drawn):
        panel, column = ((V, V * gain, k, k * loss) for V, gain, k, loss in pair)
        laws += [panel, column, column]
        walls[f"M{index}"] = (
            Mamposteria(
                pieza="arcilla",
                H="2 m",
                V_agr=f"{panel[0]} kN",
                V_ult=f"{panel[1]} kN",
                k_M1=f"{panel[2]} kN/mm",
                k_M2=f"{panel[3]} kN/mm",
            ),
            Columnas(
                M_agr=f"{column[0]} kN*m",
                M_y=f"{column[1]} kN*m",
                EI_agr=f"{column[2] / 0.0015} kN*m2",
                EI_y=f"{column[3] / 0.0015} kN*m2",
            ),
        )
    curve = analizar(walls)
    drifts, shears = curve.points("", "kN")
    everywhere = np.union1d(np.linspace(0, drifts[-1], 50), drifts)
    expected = sum(law(2000 * everywhere, *spring) for spring in laws)
    assert np.interp(everywhere, drifts, shears) == pytest.approx(expected, rel=1e-7)
    assert shears[-1] == pytest.approx(sum(spring[1] for spring in laws))
    assert sum(len(e.descripcion.split("; ")) for e in curve.eventos) == 4 * len(walls)


def test_equal_walls_share_their_events():
    twins = analizar({"A": (PANEL, COLUMNS), "B": (PANEL, COLUMNS)})
    assert twins.eventos[2].descripcion == "A: falla el paño; B: falla el paño"
    assert twins.points("", "N")[1] == pytest.approx(2 * np.array(MUR2.points("", "N")[1]))


def test_concrete_units_with_no_vertical_load_fail_as_they_crack():
    panel = Mamposteria.de_muretes(**BLOCKS | {"sigma": "0 MPa"})
    events = analizar({"M": (panel, COLUMNS)}).eventos
    assert events[1].descripcion == "M: se agrieta y falla el paño"
    assert events[-1].cortante.valor("kN") == pytest.approx(300 * 0.338 + 2 * 0.84 * 9.80665)


def test_the_curve_is_read_only_where_it_holds():
    # At 0.25 % the panel has failed, and each column has cracked at 0.692 mm.
    columns = 2 * (0.3543 + 0.07322 * (4.375 - 0.692))
    assert MUR2.cortante_en("0.25 %").valor("t") == pytest.approx(12.4 + columns, abs=1e-3)
    with pytest.raises(FueraDeRango, match=r"0\.46 %.*vale hasta 0\.45 %"):
        MUR2.cortante_en("0.46 %")
    mixed = analizar({"A": (PANEL, COLUMNS), "B": (replace(PANEL, pieza="concreto"), COLUMNS)})
    assert mixed.limite.valor("%") == pytest.approx(0.35)
    brittle = analizar({"M": (PANEL, replace(COLUMNS, M_y="0.4 t*m"))})
    with pytest.raises(FueraDeRango, match="el último elemento falla"):
        brittle.cortante_en("0.3 %")


@pytest.mark.parametrize(
    ("change", "equation"),
    [
        ({"L": "4 m"}, curva.angulo),
        ({"L": "1.2 m"}, curva.angulo),
        ({"sigma": "1.26 MPa"}, curva.cortante_de_agrietamiento),
        ({"v_m": "0.8 MPa"}, curva.esfuerzo_concreto),
        ({"G_m": "200 MPa"}, curva.rigidez_agrietada),
    ],
)
def test_a_panel_unlike_those_tested_is_refused(change, equation):
    with pytest.raises(FueraDeRango, match=equation.id):
        Mamposteria.de_muretes(**BLOCKS | change)


@pytest.mark.parametrize("angle", ["20 °", "225 °", 45])
def test_an_angle_that_no_tested_wall_had_is_refused(angle):
    with pytest.raises(FueraDeRango):
        curva.desplazamiento_ultimo(gamma_ult=0.0015, L_dm="3 m", beta=angle)


@pytest.mark.parametrize(
    ("attempt", "message"),
    [
        (lambda: replace(PANEL, pieza="adobe"), "no existe la pieza «adobe»"),
        (lambda: replace(PANEL, V_agr=9.93), "V_agr.*falta la unidad"),
        (lambda: replace(PANEL, V_agr="13 t"), "V_agr = 13 tonf no puede superar a V_ult"),
        (lambda: replace(PANEL, k_M2="0 t/m"), "k_M2 = 0"),
        (lambda: replace(PANEL, k_M2="9000 t/m"), "k_M2.*k_M1"),
        (lambda: replace(PANEL, H="-1 m"), "H.*mayor que cero"),
        (lambda: replace(PANEL, H=cantidad([1, 2], "m")), "H.*un solo valor"),
        (lambda: replace(COLUMNS, M_y="0.31 t*m"), "M_y.*M_agr"),
        (lambda: replace(COLUMNS, EI_y="300 t*m2"), "EI_y.*EI_agr"),
        (lambda: analizar({}), "al menos un muro"),
        (lambda: analizar({"M1": (COLUMNS, PANEL)}), "muro M1"),
        (
            lambda: analizar({"A": (PANEL, COLUMNS), "B": (replace(PANEL, H="2 m"), COLUMNS)}),
            "misma altura.*B, 2 m",
        ),
        (lambda: MUR2.cortante_en(-0.001), "mayor o igual que cero"),
    ],
)
def test_bad_input_names_its_cause(attempt, message):
    with pytest.raises(ErrorDeEntrada, match=message):
        attempt()
