"""Chapter 8, against written-out arithmetic."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from equations import ErrorDeEntrada, cantidad, confinada
from mp001 import Muro

WALL = Muro(
    "confinada", largo="3 m", alto="2.4 m", espesor="150 mm", espesor_efectivo="100 mm",
    columna_largo="150 mm", As_columna="300 mm2", k=1, fm="4 MPa", fy="400 MPa",
    Pu="100 kN", Vu="30 kN", Mu="72 kN*m",
)  # fmt: skip
SQUASH = 4 * (2700 * 100 + 2 * 150 * 150) + 2 * 300 * 400
M_0 = 0.9 * 300 * 400 * 2850


def resistance(name, **changes):
    return WALL.con(**changes).revisar()[name].resistencia.base


@pytest.mark.parametrize(
    ("changes", "F_E"),
    [
        ({}, 0.6),
        ({"ubicacion": "interior"}, 0.7),
        ({"alto": "3 m", "ubicacion": "interior"}, 0.7),
        ({"alto": "3.15 m"}, (1 - 1 / 12) * (1 - 0.7**2)),
        ({"alto": "3.15 m", "k": 0.8}, 0.6),
        ({"k": 1.5}, (1 - 1 / 12) * (1 - 0.8**2)),
        ({"Mu_fuera": "2.5 kN*m"}, 0.6),
        ({"Mu_fuera": "-3 kN*m"}, (1 - 2 * 36.25 / 150) * (1 - (16 / 30) ** 2)),
        ({"Mu_fuera": "30 kN*m", "k": 2}, 0),  # both factors negative
        ({"Mu_fuera": "1 kN*m", "Pu": "0 kN"}, 0),
        ({"Mu_fuera": "1 kN*m", "Pu": "0 kN", "separacion_apoyos": "6 m"}, 0.4),
        ({"k": 1.5, "separacion_apoyos": "6 m"}, 0.33 * 0.6 + 0.4),
        ({"Mu_fuera": "30 kN*m", "separacion_apoyos": "2 m"}, 0.9),
    ],
)
def test_axial_resistance(changes, F_E):
    assert resistance("axial", **changes) == pytest.approx(0.6 * F_E * SQUASH, rel=1e-12)


@pytest.mark.parametrize(
    ("P_u", "expected"),
    [
        (0, 0.8 * M_0),
        (180e3, 0.8 * M_0 + 0.3 * 180e3 * 2925),
        (270e3, (0.9 * M_0 + 0.15 * 540e3 * 2925) / 2),
        (540e3, 0),
        (600e3, 0),
        (-48e3, 0.8 * M_0 * 0.75),
        (-200e3, 0),
    ],
)
def test_flexure(P_u, expected):
    assert resistance("flexion", Pu=f"{P_u} N") == pytest.approx(expected, rel=1e-12)


@given(st.floats(10, 1000), st.floats(100, 2000))
def test_flexure_steps_down_at_a_third_of_the_axial_resistance(M_0, P_R):
    P_u = cantidad([P_R / 3, P_R / 3 * (1 + 1e-10)], "kN")
    at, past = confinada.flexion(M_0=f"{M_0} kN*m", P_u=P_u, P_R=f"{P_R} kN", d="2 m").valor("kN*m")
    assert at - past == pytest.approx(0.2 * M_0, rel=1e-6)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, 0.7 * (0.5 * 0.32 * 315_000 + 30_000)),
        ({"vm": "0.2 MPa"}, 0.7 * (0.5 * 0.2 * 450_000 + 30_000)),
        ({"vm": "0.2 MPa", "Pu": "400 kN"}, 1.05 * 0.2 * 450_000),
        ({"vm": "1 MPa"}, 0.7 * (0.5 * 0.6 * 450_000 + 30_000)),
        ({"Pu": "-1 N"}, 0),
    ],
)
def test_shear(changes, expected):
    assert resistance("cortante", **changes) == pytest.approx(expected, rel=1e-12)


def test_tension_is_resisted_by_the_columns_steel():
    check = WALL.con(Pu="-96 kN").revisar()["axial"]
    assert check.relacion == pytest.approx(96 / 192)


def test_a_solid_wall_bends_out_of_plane_as_a_rectangle():
    solid = WALL.con(espesor_efectivo="150 mm", tipo_pieza="maciza", Mu_fuera="9 kN*m", Pu="90 kN")
    check = solid.revisar()["flexion_fuera"]
    assert check.demanda.valor("MPa") == pytest.approx(6 * 9e6 / (3000 * 150**2) - 0.2)
    assert check.resistencia.valor("kgf/cm2") == pytest.approx(4)


@pytest.mark.parametrize("claimed", ["maciza", "rellena"])
def test_a_hollow_section_gets_the_lowest_modulus_of_rupture(claimed):
    check = WALL.con(tipo_pieza=claimed, Mu_fuera="1 kN*m").revisar()["flexion_fuera"]
    assert check.resistencia.valor("kgf/cm2") == pytest.approx(2.4)


@pytest.mark.parametrize(
    ("changes", "name", "state"),
    [
        ({"alto": "3.75 m"}, "esbeltez", "cumple"),
        ({"alto": "3.76 m", "separacion_apoyos": "3 m"}, "esbeltez", "no_cumple"),
        ({"alto": "5 m", "altura_libre": "2.4 m"}, "esbeltez", "cumple"),
        ({"columna_largo": "149 mm"}, "columna", "no_cumple"),
        ({"largo": "3.15 m"}, "separacion_columnas", "cumple"),
        ({"largo": "3.16 m"}, "separacion_columnas", "sin_revisar"),
        ({"largo": "7 m", "separacion_columnas": "3.01 m"}, "separacion_columnas", "no_cumple"),
        ({"separacion_vigas": "2.5 m"}, "separacion_vigas", "cumple"),
        ({"separacion_vigas": "2.51 m"}, "separacion_vigas", "no_cumple"),
        ({"separacion_muros": "8 m"}, "apoyo_transversal", "cumple"),
        ({"separacion_muros": "8.01 m"}, "apoyo_transversal", "no_cumple"),
        (
            {"separacion_muros": "9 m", "separacion_arriostres": "6 m"},
            "apoyo_transversal",
            "cumple",
        ),
        ({"separacion_arriostres": "6.01 m"}, "apoyo_transversal", "no_cumple"),
        ({"Vu_fuera": "1 kN"}, "cortante_fuera", "sin_revisar"),
        ({"espesor_efectivo": "151 mm"}, "axial", "fuera_de_rango"),
        ({"k": 0.5}, "axial", "fuera_de_rango"),
    ],
)
def test_states(changes, name, state):
    review = WALL.con(**changes).revisar()
    assert review[name].estado == state
    if state != "cumple":
        assert name in str(review)
    if state in ("no_cumple", "fuera_de_rango"):
        assert not review.cumple and not review


def test_an_out_of_range_check_says_why():
    assert "t_e ≤ t" in WALL.con(espesor_efectivo="151 mm").revisar()["axial"].remark


@given(
    st.lists(
        st.tuples(st.floats(-300, 700), st.sampled_from([np.nan, 0, 1, 8]), st.floats(90, 160)),
        min_size=1,
        max_size=6,
    )
)
def test_each_row_of_an_array_is_checked_as_it_would_be_alone(rows):
    P_u, M_uf, t_e = np.array(rows).T
    many = WALL.con(
        Pu=cantidad(P_u, "kN"),
        Mu_fuera=cantidad(M_uf, "kN*m"),
        espesor_efectivo=cantidad(t_e, "mm"),
    ).revisar()
    for index, (P, M, t) in enumerate(rows):
        one = WALL.con(
            Pu=f"{P} kN", Mu_fuera=None if np.isnan(M) else f"{M} kN*m", espesor_efectivo=f"{t} mm"
        ).revisar()
        assert str(many.fila(index)) == str(one)
        assert many.estado[index] == one.estado
        for name, check in one.checks.items():
            assert list(map(str, many.fila(index)[name].steps)) == list(map(str, check.steps))


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"fm": None}, "Falta el dato fm"),
        ({"largo": "-3 m"}, "largo.*-3 m debe ser mayor que cero"),
        ({"largo": 3}, "largo.*falta la unidad"),
        ({"vm": cantidad(np.nan, "MPa")}, "vm"),
        ({"ubicacion": "interor"}, "«interior»"),
        ({"Mu_afuera": "1 kN*m"}, "«Mu_fuera»"),
        ({"Pu": ["1 kN", "2 kN"], "Vu": ["1 kN"] * 3}, "mismo tamaño"),
    ],
)
def test_bad_data(changes, message):
    with pytest.raises(ErrorDeEntrada, match=message):
        WALL.con(**changes)


def test_a_hollow_walls_inertia_is_that_of_its_blocks():
    """A block of 390 by 200 mm with two cells and walls of 25 mm, between the columns."""
    cells = 2 * 157.5
    t_e = 200 - 150 * cells / 390
    I_f = confinada.inercia_fuera_del_plano(L="4.3 m", h_c="200 mm", t="200 mm", t_e=f"{t_e} mm")
    assert I_f.base == pytest.approx((4300 * 200**3 - 10 * cells * 150**3) / 12)


def test_the_eccentricity_is_that_of_the_lesser_load():
    F_E = (1 - 2 * 36.25 / 150) * (1 - (16 / 30) ** 2)  # e = 30 mm, where Pu alone gives 20
    changes = {"Mu_fuera": "3 kN*m", "Pu": "150 kN", "Pu_fuera": "100 kN"}
    assert resistance("axial", **changes) == pytest.approx(0.6 * F_E * SQUASH)


def test_a_load_that_is_credited_out_of_plane_must_be_carried():
    review = WALL.con(Mu_fuera="2 kN*m", Pu_fuera="1000 kN").revisar()
    assert review["flexion_fuera"].estado == review["axial"].estado == "cumple"
    assert review["axial_fuera"].relacion == pytest.approx(1e6 / (0.6 * 0.6 * SQUASH))
    assert not review.cumple
    assert "axial_fuera" not in WALL.con(Pu_fuera="80 kN").revisar().checks


def test_steel_may_be_typed_as_bars_and_a_slip_of_units_warns():
    assert WALL.con(As_columna="4#4").As_columna.base == pytest.approx(np.pi * 12.7**2)
    with pytest.warns(UserWarning, match="Dato fy: 4200 MPa no es un valor habitual"):
        WALL.con(fy="4200 MPa")
