"""Annex A, against its paper and against its own derivation."""

import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

from equations import FueraDeRango, cantidad, resistencia
from equations import momento_cortante as mc
from equations.core.algebra import to_sympy, variable
from equations.simbolos import momento_cortante as symbols
from mp001.laboratory.top_moment import moment_evidence

E, L, t, V_n, M_a, beta, eta, w, s = (
    variable(getattr(symbols, name))
    for name in ("E", "L", "t", "V_n", "M_a", "beta", "eta", "w", "s")
)
H = w * L
INERTIA = to_sympy(mc.inercia)
K_F = to_sympy(mc.rigidez_a_flexion, I_w=INERTIA, H=H)
K_V = to_sympy(mc.rigidez_a_cortante, G=eta * E, A=to_sympy(mc.area), H=H)


def reduced(k_v=K_V):
    H_k = to_sympy(mc.altura_caracteristica, k_f=K_F, k_v=k_v, H=H)
    return to_sympy(mc.cortante_reducido, H_k=H_k)


def derived_alpha(k_v):
    shear = sympy.Symbol("shear")
    (moment,) = sympy.solve(to_sympy(mc.momento_relativo, V_n_prima=shear, H=H) - beta, M_a)
    (solution,) = sympy.solve(reduced(k_v).subs(M_a, moment) - shear, shear)
    return solution / V_n


def test_eq_7_follows_from_eqs_5_and_6():
    by_displacement = to_sympy(
        mc.cortante_por_desplazamiento,
        delta_M=to_sympy(mc.desplazamiento_por_momento, H=H, I_w=INERTIA),
        K_0=to_sympy(mc.rigidez_lateral, k_f=K_F, k_v=K_V),
    )
    assert sympy.cancel(by_displacement - reduced()) == 0


def test_eq_8_follows_from_eqs_5_to_7():
    assert sympy.cancel(derived_alpha(K_V) - to_sympy(mc.alfa)) == 0


def test_eq_8_follows_with_no_other_shape_factor():
    kappa = sympy.Symbol("kappa")
    gap = derived_alpha(eta * E * t * L / (kappa * H)) - to_sympy(mc.alfa)
    assert sympy.solve(sympy.numer(sympy.cancel(gap)), kappa) == [sympy.Rational(6, 5)]


def test_eq_9_is_the_limit_of_eq_8():
    alpha = sympy.cancel(to_sympy(mc.alfa))
    assert sympy.cancel(sympy.limit(alpha, w, sympy.oo) - to_sympy(mc.alfa_limite)) == 0
    assert alpha.subs(w, 0) == 1


def test_eq_12_is_where_eq_1_meets_its_cap():
    one, other = to_sympy(mc.cortante_nominal).args
    assert sympy.solve(one - other, variable(symbols.P)) == [to_sympy(mc.carga_del_tope)]


def test_eq_17_follows_from_eqs_15_and_16():
    a, b, V = sympy.Rational(1, 2), sympy.Rational(3, 10), sympy.Symbol("V")
    base_moment = beta * V * H / 2 + V * H
    ratio = (a * V * L / base_moment + b * s) / (a + b * s)
    assert sympy.cancel(ratio - to_sympy(mc.reduccion_peruana)) == 0


MODULI = {"E": moment_evidence.mean("Em_MPa"), "G": moment_evidence.mean("Gm_MPa")}


def characteristic_height(E, G, L, H):
    k_f = mc.rigidez_a_flexion(E=E, I_w=mc.inercia(t="12 cm", L=L), H=H)
    k_v = mc.rigidez_a_cortante(G=G, A=mc.area(t="12 cm", L=L), H=H)
    return mc.altura_caracteristica(k_f=k_f, k_v=k_v, H=H)


def test_tabla_4():
    measured = moment_evidence.measured("M2", "Vc_pos_kN")
    moment = mc.momento_relativo(M_a="176.52 kN*m", V_n_prima=f"{measured} kN", H="2.47 m")
    moduli = mc.relacion_de_modulos(**MODULI)
    assert moment.valor() == pytest.approx(1.293, abs=5e-4)
    assert moduli.valor() == pytest.approx(0.221, abs=5e-4)
    assert measured / 143.6 == pytest.approx(0.769, abs=5e-4)
    assert mc.alfa(beta=1.3, eta=moduli, w=1).valor() == pytest.approx(0.7075, abs=5e-5)
    assert mc.alfa(beta=0, eta=moduli, w=1).valor() == 1


def test_only_a_narrow_range_of_moduli_gives_the_published_factor():
    """It runs from 0.207 to 0.226, each to its last digit."""
    alphas = mc.alfa(beta=1.3, eta=[0.2065, 0.2075, 0.2255, 0.2265], w=1).valor()
    assert list(alphas.round(2)) == [0.72, 0.71, 0.71, 0.70]


def test_the_prediction_from_the_moment_alone():
    H_k = characteristic_height(**MODULI, L="2.47 m", H="2.47 m")
    shear = mc.cortante_reducido(V_n="143.6 kN", M_a="176.52 kN*m", H_k=H_k)
    assert shear.valor("kN") == pytest.approx(98.1, abs=0.05)
    _, positive, negative = moment_evidence.comparison(H_k)
    assert positive[1:] == ["143.4", "110.5", "97.9", "0.89"]
    assert negative[1:] == ["151.1", "96.2", "105.6", "1.10"]


def test_the_cap_governs_in_the_tested_walls():
    wall = {"A": "0.30 m2", "P": "392.3 kN"}
    capped = mc.cortante_nominal(v_m=["0.31 MPa", moment_evidence.mean("vm_MPa")], **wall)
    assert capped.valor("kN") == pytest.approx([139.5, 144.0], abs=0.05)
    design = {**wall, "v_d": "0.31 MPa", "M_a": "176.52 kN*m", "H_k": "4 m"}
    for equation, nominal in (
        (mc.cortante_de_diseno, 139.5),
        (mc.cortante_de_diseno_sin_tope, 164.2),
    ):
        unfactored = equation(**design).valor("kN") / resistencia.phi_v.valor()
        assert unfactored == pytest.approx(nominal - 44.13, abs=0.05)


@pytest.mark.parametrize(("moduli", "aspect"), [(0.4, 1.82), (0.2, 2.57)])
def test_the_published_55_percent_is_passed_by_a_slender_wall(moduli, aspect):
    before, after = 1 - mc.alfa(beta=2, eta=moduli, w=[aspect - 0.005, aspect + 0.005]).valor()
    assert before < 0.55 < after
    assert 1 - mc.alfa_limite(beta=2).valor() == pytest.approx(0.60)


@pytest.mark.parametrize(("moment", "shear"), [(100, 91), (500, 68.5), (2000, 61)])
def test_the_peruvian_factor_is_held_between_a_third_and_one(moment, shear):
    factor = mc.factor_peruano(V="100 kN", L="2.5 m", M=f"{moment} kN*m")
    strength = mc.cortante_peruano(alpha_P=factor, v_m="0.3 MPa", A="0.3 m2", P="200 kN")
    assert strength.valor("kN") == pytest.approx(shear)


def test_the_diagram_takes_the_mode_that_comes_first():
    moments = mc.momento_del_diagrama(
        V_c="100 kN", H="2.5 m", M_a="50 kN*m", M_e=cantidad([400, 200], "kN*m")
    )
    assert moments.valor("kN*m") == pytest.approx([300, 200])


@given(st.floats(0, 3000), st.floats(0, 3000))
def test_a_moment_never_raises_the_design_strength(load, moment):
    wall = {"v_d": "0.3 MPa", "A": "0.3 m2", "P": cantidad(load, "kN"), "H_k": "3.5 m"}
    plain, bent = mc.cortante_de_diseno(**wall, M_a=cantidad([0, moment], "kN*m")).valor("kN")
    assert 0 <= bent <= plain <= resistencia.phi_v.valor() * 135 * (1 + 1e-12)


@pytest.mark.parametrize(
    ("equation", "arguments"),
    [
        (mc.alfa, {"beta": -1.5, "eta": 0.4, "w": 3}),
        (mc.alfa_limite, {"beta": -1.4}),
        (mc.cortante_nominal, {"v_m": "0.3 MPa", "A": "0.3 m2", "P": "-1 kN"}),
        (mc.cortante_reducido, {"V_n": "100 kN", "M_a": "500 kN*m", "H_k": "4 m"}),
        (mc.reduccion_peruana, {"beta": 0, "s": 1, "w": 0.5}),
        (mc.reduccion_peruana, {"beta": 2, "s": 1, "w": 2}),
        (
            mc.cortante_de_diseno,
            {"v_d": "0.3 MPa", "A": "0.3 m2", "P": "0 kN", "M_a": "-1 kN*m", "H_k": "4 m"},
        ),
    ],
)
def test_what_the_model_does_not_cover_is_refused(equation, arguments):
    with pytest.raises(FueraDeRango, match=equation.id):
        equation(**arguments)
