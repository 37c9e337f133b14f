"""Annex B's data and solver. What depends on its equations is in tests/cases/annex_b.toml."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from equations import ErrorDeEntrada, cantidad
from mp001.laboratory.load_drift import curve_evidence
from mp001.laboratory.pushover import analizar
from mp001.laboratory.springs import Columnas, Mamposteria
from tests.laboratory.mur2 import COLUMNS, PANEL

MUR2 = analizar({"MUR2": (PANEL, COLUMNS)})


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
