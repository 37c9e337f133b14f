"""Annex D against Carrillo and Alcocer's tables, and against arithmetic done apart."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from equations import ErrorDeEntrada, FueraDeRango, cantidad, concreto
from mp001.laboratory.concrete import concrete_houses as houses

WALL = {"f_c": "20 MPa", "A_w": "240000 mm2", "claro": 0.75}
BARS = {"rho_h": "0.25 %", "f_yh": "412 MPa", "eta_h": 0.8}
JOINT = {
    "mu": 1,
    "A_vf": "600 mm2",
    "f_y": "412 MPa",
    "N_u": "0 N",
    "A": "0.24 m2",
    "f_c": "20 MPa",
}
G = 980.665


def test_a_square_wall():
    assert concreto.claro_estimado(H="2.4 m", l_w="2.4 m").valor() == 0.75
    assert concreto.claro_estimado(H="2.4 m", l_w="1.2 m").valor() == pytest.approx(
        1.06066, abs=1e-5
    )
    assert concreto.alfa_1(claro=0.75).valor("MPa^0.5") == pytest.approx(0.195)
    assert concreto.alfa_2(claro=0.75).valor("MPa^0.5") == pytest.approx(0.425)
    assert concreto.aporte_del_concreto(**WALL).valor("kN") == pytest.approx(209.3, abs=0.05)
    cap = concreto.alfa_2(claro=0.75).valor("MPa^0.5") * 20**0.5 * 240
    assert cap == pytest.approx(456.2, abs=0.05)


@pytest.mark.parametrize(
    ("kind", "rho_h", "f_yh", "kN"),
    [("varillas", 0.0025, 412, 407.1), ("malla", 0.00125, 491, 312.4), ("malla", 0, 0, 209.3)],
)
def test_shear(kind, rho_h, f_yh, kN):
    eta_h = concreto.eficiencia.celda(kind, "eta_h")
    V = concreto.cortante(**WALL, rho_h=rho_h, f_yh=f"{f_yh} MPa", eta_h=eta_h)
    assert V.valor("kN") == pytest.approx(kN, abs=0.05)


def test_diagonal_compression_caps_weak_concrete():
    V = concreto.cortante(**WALL | BARS | {"f_c": "15 MPa", "rho_h": 0.003})
    assert V.valor("kN") == pytest.approx(0.425 * 15**0.5 * 240)
    assert "tope" in V.rama


@given(st.floats(20, 25), st.floats(0, 1.25), st.floats(0.5, 2))
def test_the_cap_never_governs_with_the_concrete_that_tabla_4_requires(f_c, steel, claro):
    given = {"f_c": f"{f_c} MPa", "rho_h": steel / 412, "claro": claro}
    assert "tope" not in concreto.cortante(**WALL | BARS | given).rama


@pytest.mark.parametrize(
    "change",
    [
        {"f_c": "14 MPa"},
        {"f_c": "26 MPa"},
        {"rho_h": "0.31 %"},
        {"rho_h": 0.25},
        {"eta_h": 1},
        {"claro": 0.4},
        {"claro": 2.1},
    ],
)
def test_shear_is_not_extrapolated(change):
    with pytest.raises(FueraDeRango, match=next(iter(change))):
        concreto.cortante(**WALL | BARS | change)


def test_sliding_is_the_least_of_three():
    V = concreto.deslizamiento(**JOINT)
    assert [part.valor("kN") for part in V.folded.values()] == pytest.approx(
        [111.2, 425.0, 1200], abs=0.05
    )
    for N_u, kN in ((0, 155.736), (600, 904.992), (2000, 1200)):
        loaded = JOINT | {"mu": concreto.friccion.celda("monolitico", "mu"), "N_u": f"{N_u} kN"}
        assert concreto.deslizamiento(**loaded).valor("kN") == pytest.approx(kN)


@pytest.mark.parametrize("change", [{"f_y": "491 MPa"}, {"N_u": "-1 kN"}, {"mu": 1.5}])
def test_sliding_refuses_what_the_paper_does_not_cover(change):
    with pytest.raises(ErrorDeEntrada, match=next(iter(change))):
        concreto.deslizamiento(**JOINT | change)


def test_vertical_steel():
    lengths = cantidad([4.8, 2.4, 1.2, 0.8], "m")
    rho_v = concreto.cuantia_vertical(rho_min="0.12 %", rho_h="0.28 %", H="2.4 m", l_w=lengths)
    assert rho_v.valor("%") == pytest.approx([0.24, 0.20, 0.12, 0.12])
    with pytest.raises(FueraDeRango, match="rho_h"):
        concreto.cuantia_vertical(rho_min="0.25 %", rho_h=0, H="2.4 m", l_w="0.8 m")


NONE, MESH, BAR = (
    ("ninguno", 0, 1.0, 0.15, 2, 0),
    ("malla", 0.12, 1.5, 0.35, 1, 0.12),
    ("varillas", 0.25, 2.5, 0.65, 1, 0.12),
)
TABLA_4 = [
    (174, 24.9, NONE),
    (174, 25, MESH),
    (175, 0, MESH),
    (250, 90, MESH),
    (251, 0, BAR),
    (400, 90, BAR),
]


def required(hazard, V_u, f_c="20 MPa"):
    return concreto.requisitos(a_r=hazard / G, V_u=cantidad(V_u, "kN"), V_c="100 kN", f_c=f_c)


@pytest.mark.parametrize(("hazard", "V_u", "row"), TABLA_4)
def test_tabla_4_on_each_side_of_its_limits(hazard, V_u, row):
    r = required(hazard, V_u)
    numbers = r.rho_min.valor("%"), r.Q.valor(), r.R_perm.valor("%"), r.junta.valor()
    assert r.refuerzo == row[0]
    assert (*numbers, r.rho_s1.valor("%")) == pytest.approx(row[1:])


def test_tabla_4_takes_arrays():
    hazards, shears, rows = zip(*TABLA_4, strict=True)
    r = required(np.array(hazards), shears)
    assert list(r.refuerzo) == [row[0] for row in rows]
    assert list(r.caso.valor()) == [1, 2, 3, 3, 4, 4]
    assert list(r.Q.valor()) == [row[2] for row in rows]


def test_tabla_4_refuses_weak_concrete_and_an_acceleration_in_gals():
    with pytest.raises(FueraDeRango, match="f_c"):
        required(100, 10, f_c="19 MPa")
    with pytest.raises(FueraDeRango, match="a_r"):
        required(175 * G, 10)


def test_tabla_2_scales_every_wall_by_one_factor():
    assert houses.scale_factor() == pytest.approx(4.30, abs=0.005)
    for state in houses.STATES:
        model = houses.coefficients(state, scale="modelo")
        assert 4.30 * model == pytest.approx(houses.coefficients(state), abs=0.03)


@pytest.mark.parametrize(
    ("group", "means", "cvs"),
    [
        ("malla", (3.12, 4.47, 3.70), (2.9, 8.0, 8.5)),
        ("varillas", (3.11, 5.09, 3.98), (5.7, 3.7, 4.2)),
        ("todos", (3.11, 4.78, 3.87), (4.5, 8.9, 7.0)),
    ],
)
def test_tabla_2_statistics(group, means, cvs):
    # One mean is 3.705, exactly half a digit from the printed one.
    assert [houses.capacity(s, group) for s in "amu"] == pytest.approx(means, abs=0.005 + 1e-12)
    assert [100 * houses.scatter(s, group) for s in "amu"] == pytest.approx(cvs, abs=0.12)


@pytest.mark.parametrize(
    ("soil", "a0", "Q", "S_a", "percent"),
    [
        ("firme", 75, 1.0, 0.30, 6.3),
        ("firme", 75, 1.5, 0.28, 5.9),
        ("firme", 75, 2.5, 0.25, 5.2),
        ("firme", 175, 1.5, 0.69, 14.5),
        ("firme", 175, 2.5, 0.62, 12.9),
        ("firme", 250, 1.5, 1.03, 21.5),
        ("firme", 250, 2.5, 0.92, 19.2),
        ("firme", 400, 1.5, 1.72, 36.0),
        ("firme", 400, 2.5, 1.53, 32.1),
        ("blando", 100, 1.0, 0.10, 2.1),
        ("blando", 100, 1.5, 0.10, 2.1),
        ("blando", 100, 2.5, 0.09, 2.0),
        ("blando", 150, 1.5, 0.14, 2.9),
        ("blando", 150, 2.5, 0.13, 2.8),
        ("blando", 175, 1.5, 0.15, 3.1),
        ("blando", 175, 2.5, 0.14, 3.0),
        ("blando", 250, 1.5, 0.19, 3.9),  # printed 4.0: an erratum
        ("blando", 250, 2.5, 0.18, 3.8),
    ],
)
def test_tabla_3(soil, a0, Q, S_a, percent):
    share = houses.demand(soil, a0, Q)
    assert share * houses.capacity() == pytest.approx(S_a, abs=0.006)
    assert 100 * share == pytest.approx(percent, abs=0.05)
