"""Annex E against the monograph's Anexo B, beam theory, and its formulas typed again as printed."""

from math import sqrt

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from equations import FueraDeRango, cantidad
from equations import modelos_compresion as compression
from equations import modelos_cortante as shear
from equations import modelos_rigidez as stiffness
from equations.core.equation import Equation
from mp001.laboratory import datasets
from mp001.laboratory.surveys import prisms

PRISMS = datasets.load("prismas")
PSI, KGF = 0.00689475729317, 9.80665

VALUES = {
    "MPa": {"f_b": 30, "f_j": 8, "f_m": 9, "v_m": 0.4, "sigma": 0.3, "f_c": 20, "f_y": 400},
    "mm": {"H": 3000, "L": 2000, "d": 1900, "s_v": 400, "d_b": 12, "l_i": 2500, "p": 10000},
    "mm2": {"A_w": 3e5, "A_m": 2.55e5, "A_c": 22500, "A_v": 60},
    "N": {"P": 9e4, "V": 1e3, "R_nc": 4e4},
    "N*mm": {"M": 1.14e6},  # M/(V·d) = 0.6 and M/(V·L) = 0.57
    "": {"v_b": 0.8, "v_j": 0.2, "K": 0.5, "rho_n": 0.001, "rho_c": 0.02, "n_b": 8, "N_c": 2},
}
GIVEN = {name: cantidad(x, unit) for unit, group in VALUES.items() for name, x in group.items()}


def run(model, **changes):
    return model(**{name: (GIVEN | changes)[name] for name in model.arguments})


COMPRESSION = {
    "engesser": 30 / 3 + 2 * 8 / 3,
    "brocker": 0.68 * sqrt(30) * 2,
    "mann": 0.83 * 30**0.66 * 8**0.18,
    "hendry_malek": 0.317 * 30**0.531 * 8**0.208,
    "dayaratnam": 0.275 * sqrt(240),
    "rozza": 2.528,
    "bennett": 9,
    "dymiotis": 9.798 * (1 - 0.081 + 0.1176),
    "gumaste": 0.317 * 30**0.866 * 8**0.134,
    "kaushik": 0.63 * 30**0.49 * 8**0.32,
    "christy": 0.35 * 30**0.65 * 8**0.25,
    "garzon_roca": 13.02,
    "lumantarna": 0.75 * 30**0.75 * 8**0.31,
    "kumavat": 0.69 * 30**0.6 * 8**0.35,
    "eurocodigo": 0.5 * 30**0.7 * 8**0.3,
}
SHEAR = {
    "claro": 0.6,
    "ubc": (2.8 - 1.6 * 0.6) * 3e5 * sqrt(9 * PSI) + 120_000,
    # The form that §2.7.4 gives for the same code.
    "msjc": (4 - 1.75 * 0.57) * 3e5 * sqrt(9 * PSI) + 22_500 + 60_000,
    "csa": 210_000 + 22_500 + 68_400,
    "inpres": 99_000,
    "damore_decanini": 89_100,
    "moroni": 81_000,
    "colombia": 105_000,
    "san_bartolome": 80_700,
    "marques_lourenco": (1.0072 + 0.19588 + 0.16023 - 0.2055 - 0.84711) * 3e5,
    "flores_alcocer": 87_000 + 0.378 * 8 * 144 * sqrt(8000),
    "marinilli_castilla": 0.2774 * 255_000 + 8400 * KGF,
    "riahi": (0.084 + 0.1089 + 0.0141 * sqrt(160)) * 3e5,
    "rai": 93_000,
}


@pytest.mark.parametrize(("module", "expected"), [(compression, COMPRESSION), (shear, SHEAR)])
def test_every_model_in_newtons_and_millimetres(module, expected):
    found = {
        id_.partition(".")[2]: run(model).base
        for id_, model in module.capitulo.declared.items()
        if isinstance(model, Equation)
    }
    assert found == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize(
    ("model", "changes", "newtons"),
    [
        (shear.moroni, {"sigma": "2 MPa"}, 180_000),
        (shear.colombia, {"sigma": "2 MPa"}, 150_000),
        (shear.damore_decanini, {"H": "1 m"}, 99_000),
        (shear.san_bartolome, {"M": "4 kN*m"}, 50_700),
        (shear.san_bartolome, {"M": "40 kN*m"}, 40_700),
        (shear.csa, {"M": "40 kN*m", "A_v": "0 mm2"}, 172_500),
        (shear.csa, {"M": "0.1 kN*m", "A_v": "0 mm2"}, 285_000),
        (shear.marques_lourenco, {"H": "12 m"}, 0),
    ],
)
def test_caps_and_floors(model, changes, newtons):
    assert run(model, **changes).valor("N") == pytest.approx(newtons)


@pytest.mark.parametrize(
    ("model", "changes"),
    [
        (compression.garzon_roca, {"f_b": "8.2 MPa", "f_j": "3.1 MPa"}),
        (compression.dymiotis, {"f_b": "400 MPa"}),
        (compression.rozza, {"v_b": 80}),
        (shear.damore_decanini, {"H": "13 m"}),
        (shear.marinilli_castilla, {"A_c": "2000 cm2"}),
        (shear.riahi, {"rho_c": 1.5}),
    ],
)
def test_a_meaningless_strength_is_refused(model, changes):
    with pytest.raises(FueraDeRango, match=next(iter(changes))):
        run(model, **changes)


def test_kaushiks_constants_and_not_gumastes_give_the_column_of_anexo_b():
    assert len(PRISMS["fm"]) == 17
    assert prisms.largest_departure(compression.kaushik, "kaushik") < 0.08
    assert prisms.largest_departure(compression.gumaste, "kaushik") > 10


@pytest.mark.parametrize("name", ["kaushik", "dayaratnam", "bennett"])
def test_anexo_b_agrees_to_its_last_digit_once_two_rounded_units_are_restored(name):
    f_b = np.select([PRISMS["fb"] == 21, PRISMS["fb"] == 13], [20.8, 13.1], PRISMS["fb"])
    f_m = run(
        getattr(compression, name), f_b=cantidad(f_b, "MPa"), f_j=cantidad(PRISMS["fj"], "MPa")
    )
    assert f_m.valor("MPa") == pytest.approx(PRISMS[name], abs=0.05 + 1e-12)


def test_the_statistics_agree_with_those_of_the_printed_predictions():
    printed = PRISMS["kaushik"] / PRISMS["fm"]
    expected = 17, printed.mean(), printed.std(ddof=1) / printed.mean()
    assert prisms.statistics(compression.kaushik) == pytest.approx(expected, abs=0.005)
    assert prisms.statistics(compression.kaushik, only_ordinary=True)[0] == 13


def test_a_prism_outside_a_models_range_is_left_out_and_not_counted_as_zero():
    covered = np.count_nonzero(0.53 * PRISMS["fb"] + 0.93 * PRISMS["fj"] > 10.32)
    assert prisms.statistics(compression.garzon_roca)[0] == covered == 13
    assert len(prisms.MODELS) == 13


@given(st.floats(0.3, 4), st.floats(0.1, 0.5))
def test_the_corrected_elastic_stiffness_is_a_timoshenko_beams(aspect, G_over_E):
    L, t, E = 2000, 150, 4000
    H, G = aspect * L, G_over_E * E
    wall = {"G_eq": f"{G} MPa", "E_eq": f"{E} MPa", "A_w": f"{L * t} mm2", "H": f"{H} mm"}
    for support, beta in (("voladizo", 3), ("empotrado", 12)):
        flexibility = H**3 / (beta * E * t * L**3 / 12) + 1.2 * H / (G * L * t)
        alpha = stiffness.apoyos.celda(support, "alpha")
        K = stiffness.tomazevic_klemenc(**wall, L=f"{L} mm", alpha=alpha)
        assert K.valor("N/mm") == pytest.approx(1 / flexibility, rel=0.004)  # 0.83 is 5/6


def test_equivalent_moduli_and_rais_stiffness():
    areas = {"A_m": "0.3 m2", "N_c": 2, "A_c": "0.05 m2"}
    E = stiffness.elasticidad_equivalente(E_m="4 GPa", E_c="20 GPa", **areas)
    G = stiffness.cortante_equivalente(G_m="1.6 GPa", G_c="8 GPa", **areas)
    assert (E.valor("GPa"), G.valor("GPa")) == pytest.approx((8, 3.2))
    K_nc = stiffness.sin_confinar(H="3 m", E_m="3 GPa", I_m="0.3 m4", A_w="0.3 m2", G_m="1 GPa")
    assert K_nc.valor("kN/mm") == pytest.approx(50)
    assert run(stiffness.rai, K_nc=K_nc).valor("kN/mm") == pytest.approx(17.75)


@pytest.mark.parametrize("gamma_c", [1.13, 0.72])
def test_riahis_stiffness_as_printed_is_implausibly_small(gamma_c):
    """The reason that the annex gives for leaving it out."""
    printed = 3e5 * sqrt(5) / (gamma_c * 2500)
    elastic = stiffness.tomazevic_klemenc(
        G_eq="1600 MPa", E_eq="4000 MPa", A_w="3e5 mm2", H="2.5 m", L="2.5 m", alpha=3.33
    )
    assert printed < elastic.valor("N/mm") / 100
