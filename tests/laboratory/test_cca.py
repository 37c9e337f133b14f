"""Annex C against the tables of Fernández Palma (2019), closed forms and equilibrium."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from equations import ErrorDeEntrada, FueraDeRango, cantidad, cca
from mp001.laboratory.aerated import cca_ensayos as tests
from mp001.laboratory.aerated.cca_ensayos import EQUATIONS, FLEXURE_SHEAR, SHEAR
from mp001.laboratory.cca_modos import apply, modos, section
from mp001.laboratory.datasets import FOLDER, load, mean_and_cv

ROUNDED_IN_SHEAR = ["M-0.71-3.0", "M-1.94-3.0"]
ROUNDED_IN_FLEXURE_SHEAR = ["M-1.94-3.0", "Mf1", "Mf2", "Mf3"]
HALF_A_DIGIT = 0.005 + 1e-9

WALL = {
    **{"H": "240 cm", "L": "160 cm", "t": "15 cm", "b": "20 cm", "r": "10 cm", "A_s": "2.85 cm2"},
    **{"P": "9600 kgf", "f_cca": "50 kgf/cm2", "f_t": "4.4 kgf/cm2"},
    **{"f_c": "175 kgf/cm2", "f_y": "4200 kgf/cm2"},
}


def aspect(table, rounded):
    """H/L as the thesis took it: to two decimals in some rows."""
    exact = load(table)["H"] / load(table)["L"]
    return np.where(np.isin(load(table)["muro"], rounded), exact.round(2), exact)


@pytest.mark.parametrize(
    ("equation", "rounded", "error", "mean", "cv"),
    [
        (cca.cortante_varela, ROUNDED_IN_SHEAR, 0.0013, 1.080, 0.144),
        (cca.cortante_reajustado, ROUNDED_IN_SHEAR, 0.0013, 1.005, 0.133),
        (cca.cortante, ROUNDED_IN_SHEAR, 0.0008, 1.013, 0.095),
        (cca.coulomb_varela, [], 2e-6, 1.094, 0.141),
        (cca.coulomb_reajustado, [], 2e-6, 1.001, 0.128),
        (cca.coulomb, [], 2e-6, 1.007, 0.096),
    ],
    ids=lambda value: getattr(value, "id", ""),
)
def test_tablas_5_2_to_5_6(equation, rounded, error, mean, cv):
    walls = load(SHEAR)
    H = cantidad(aspect(SHEAR, rounded) * walls["L"], "cm")
    loads = apply(equation, tests.arguments(SHEAR) | {"H": H}).valor("kgf")
    assert loads == pytest.approx(tests.published(equation), abs=HALF_A_DIGIT)
    assert mean_and_cv(loads / walls["V"]) == pytest.approx((mean, cv), abs=0.0005)
    assert tests.comparar(equation).calculada == pytest.approx(tests.published(equation), rel=error)


@pytest.mark.parametrize(
    ("equation", "rounded", "error", "mean", "cv"),
    [
        (cca.flexocortante_varela, [], 2e-6, 1.014, 0.277),
        (cca.flexocortante_con_grieta, ROUNDED_IN_FLEXURE_SHEAR, 0.0026, 1.017, 0.133),
        (cca.flexocortante, ROUNDED_IN_FLEXURE_SHEAR, 0.0019, 1.009, 0.132),
    ],
    ids=lambda value: getattr(value, "id", ""),
)
def test_tablas_5_8_to_5_10(equation, rounded, error, mean, cv):
    walls = load(FLEXURE_SHEAR)
    H = aspect(FLEXURE_SHEAR, rounded) * walls["L"]
    data = tests.arguments(FLEXURE_SHEAR) | {"H": cantidad(H, "cm")}
    crack = walls["L"] / 2
    if equation is cca.flexocortante_con_grieta:
        crack = apply(cca.altura_de_grieta, data).valor("cm")
    # The thesis rounds H/L but keeps the true H in the lever arm.
    loads = apply(equation, data).valor("kgf") * (H - crack) / (walls["H"] - crack)
    assert loads == pytest.approx(tests.published(equation), abs=HALF_A_DIGIT)
    assert mean_and_cv(loads / walls["V"]) == pytest.approx((mean, cv), abs=0.0005)
    assert tests.comparar(equation).calculada == pytest.approx(tests.published(equation), rel=error)


def test_tabla_5_7():
    walls, real = load(FLEXURE_SHEAR), tests.arguments(FLEXURE_SHEAR, seccion_real=True)
    E_c = apply(cca.modulo_concreto, real).valor("kgf/cm2")
    assert E_c == pytest.approx(walls["E_c"], abs=0.05)
    assert real["f_r"].valor("kgf/cm2") == pytest.approx(walls["f_r"], abs=HALF_A_DIGIT)
    too_thick = np.where(walls["L"] == 195, 20 / 15, 1)
    assert real["S_tr"].valor("cm3") * too_thick == pytest.approx(walls["S_tr"], abs=HALF_A_DIGIT)


def test_the_real_sections_change_the_fit_of_eq_5_12():
    found = tests.comparar(cca.flexocortante, seccion_real=True)
    assert (found.media, found.cv) == pytest.approx((0.96, 0.17), abs=0.005)
    refit = tests.reajustar(cca.flexocortante, seccion_real=True)
    assert refit.coeficientes == pytest.approx([0.43, 0.22], abs=0.005)


@pytest.mark.parametrize("number", range(1, 14))
def test_tabla_b_1(number):
    printed = {name: column[number - 1] for name, column in load("cca_ajustes_b1").items()}
    if number == 12:  # it is model 5 again, whose CV the register sets against the printed one
        printed["CV"] = load("cca_ajustes_b1")["CV"][4]
    rounded = tests.shear_variables() | {"w": aspect(SHEAR, ROUNDED_IN_SHEAR)}
    for fit, allowed in (
        (tests.modelo(number, variables=rounded), 0.005),
        (tests.modelo(number), 0.01 if number == 11 else 0.005),
    ):
        assert fit.unico == (number <= 11)
        assert fit.comparacion.cv == pytest.approx(printed["CV"], abs=0.006)
        if fit.unico:
            expected = [printed[f"C{i + 1}"] for i in range(len(fit.coeficientes))]
            assert fit.coeficientes == pytest.approx(expected, abs=allowed)


@pytest.mark.parametrize(("copy", "original"), [(8, 6), (9, 3), (10, 5), (12, 5), (13, 3)])
def test_the_models_with_slenderness_repeat_others(copy, original):
    predicted = [tests.modelo(number).comparacion.calculada for number in (copy, original)]
    assert predicted[0] == pytest.approx(predicted[1])


@pytest.mark.parametrize(
    ("equation", "expected"),
    [
        (cca.coulomb_reajustado, [0.743, -0.114]),
        (cca.coulomb, [0.838, -0.098, -1.421]),
        (cca.altura_de_grieta, [0.251, 0.277]),
        (cca.flexocortante_con_grieta, [0.243, 0.218]),
        (cca.flexocortante, [0.169, 0.333]),
        (cca.esfuerzo_de_agrietamiento, [-0.316, 1.563, 1.964]),
    ],
    ids=lambda value: getattr(value, "id", ""),
)
def test_refits(equation, expected):
    assert tests.reajustar(equation).coeficientes == pytest.approx(expected, abs=0.001)


def test_the_fits_predict_less_well_than_they_fit():
    assert tests.modelo(6).cruzada.cv == pytest.approx(0.16, abs=0.005)
    parabola = tests.reajustar(cca.esfuerzo_de_agrietamiento).comparacion
    assert parabola.correlacion**2 == pytest.approx(0.37, abs=0.005)


def test_the_small_equations():
    f_t = "4 kgf/cm2"
    assert cca.compresion_diagonal(f_t=f_t).valor("kgf/cm2") / 4 == pytest.approx(1.571, abs=5e-4)
    by_size = cca.compresion_diagonal_de_murete(L_m="1 m", f_t=f_t)
    assert by_size.valor("kgf/cm2") / 4 == pytest.approx(0.99864 - 0.6441 + 1.824 - 0.481)
    tau = cca.esfuerzo_de_agrietamiento(sigma_yy="2 kgf/cm2")
    assert tau.valor("kgf/cm2") == pytest.approx(-1.28 + 3.12 + 1.96)


def test_the_base_term_brings_the_principal_tension_to_f_t():
    tau, sigma = apply(cca.base_principal, WALL).valor("kgf") / 2400, 9600 / 2400
    assert np.linalg.eigvalsh([[0, tau], [tau, -sigma]]).max() == pytest.approx(4.4)


@pytest.mark.parametrize(
    ("L", "f_cca", "f_t", "peak"), [(91, 44.13, 3.88, 3.3), (456, 53.88, 4.65, 6.6)]
)
def test_shear_peaks_within_its_range(L, f_cca, f_t, peak):
    sigma = np.linspace(3, 7.8, 481)
    strengths = {"f_cca": f"{f_cca} kgf/cm2", "f_t": f"{f_t} kgf/cm2"}
    loads = cca.cortante(
        H="240 cm", L=f"{L} cm", t="15 cm", P=cantidad(sigma * L * 15, "kgf"), **strengths
    )
    assert sigma[loads.base.argmax()] == pytest.approx(peak, abs=0.05)


@pytest.mark.parametrize("table", EQUATIONS)
@pytest.mark.parametrize("axial", ["P", "sigma"])
def test_the_ranges_admit_every_wall_in_its_rounded_si_values(table, axial):
    exact = tests.arguments(table)
    data = dict(exact)
    for name in exact.keys() & {"f_t", "f_cca", "f_c", "f_r", "E_cca"}:
        data[name] = cantidad(exact[name].valor("MPa").round(2), "MPa")
    area = exact["L"].base * exact["t"].base
    P = {"P": exact["P"].base.round(-1), "sigma": (exact["P"].base / area).round(2) * area}
    data["P"] = cantidad(P[axial], "N")
    for equation in EQUATIONS[table]:
        assert apply(equation, data).base == pytest.approx(apply(equation, exact).base, rel=0.02)
    if table == FLEXURE_SHEAR:  # also with the section worked out, with either CCA's modulus
        for E_cca in (data["E_cca"], cca.modulo_cca(f_cca="53.88 kgf/cm2")):
            worked_out = apply(cca.flexocortante, data | section(data | {"E_cca": E_cca}))
            expected = tests.comparar(cca.flexocortante, seccion_real=True).calculada
            assert worked_out.valor("kgf") == pytest.approx(expected, rel=0.06)


@pytest.mark.parametrize(
    ("change", "limit"),
    [
        ({"L": "480 cm", "P": "28800 kgf"}, "H/L"),
        ({"L": "88 cm", "P": "5280 kgf"}, "H/L"),
        ({"t": "20 cm"}, "≤ t ≤"),
        ({"t": "12 cm"}, "≤ t ≤"),
        ({"H": "300 cm"}, "H/t"),
        ({"H": "200 cm"}, "H/t"),
        ({"P": "0 kgf"}, r"P/\(L·t\)"),
        ({"P": "6960 kgf"}, r"P/\(L·t\)"),
        ({"P": "19200 kgf"}, r"P/\(L·t\)"),
        ({"f_cca": "43 kgf/cm2"}, "≤ f_cca ≤"),
        ({"f_cca": "55 kgf/cm2"}, "≤ f_cca ≤"),
        ({"f_t": "3.8 kgf/cm2"}, "≤ f_t ≤"),
        ({"f_t": "4.8 kgf/cm2"}, "≤ f_t ≤"),
    ],
)
def test_shear_refuses_to_extrapolate(change, limit):
    for equation in EQUATIONS[SHEAR]:
        if change.keys() <= equation.arguments.keys():
            with pytest.raises(FueraDeRango, match=f"se requiere .*{limit}"):
                apply(equation, WALL | change)
    with pytest.raises(FueraDeRango, match=r"cca\.cortante"):
        modos(**WALL | change)


@pytest.mark.parametrize(
    "change",
    [
        {"H": "190 cm"},
        {"H": "300 cm"},
        {"t": "16 cm"},
        {"P": "5800 kgf"},
        {"P": "19200 kgf"},
        {"f_r": "35 kgf/cm2"},
        {"A_t": "2400 cm2"},
        {"S_tr": "64000 cm3"},
    ],
)
def test_flexure_shear_refuses_to_extrapolate(change):
    for equation in EQUATIONS[FLEXURE_SHEAR]:
        with pytest.raises(FueraDeRango):
            apply(equation, WALL | section(WALL) | change)


def test_the_example_written_out():
    n = 6500 * (50 * 14.223343) ** 0.6 / 14.223343 / (11236 * 175**0.5)
    inertia = 2 * (15 * 20**3 / 12 + 300 * 70**2) + n * 15 * 120**3 / 12
    cracking = inertia / 80 * (2.374 * 175**0.5 + 9600 / (600 + n * 1800))
    block = (9600 + 11970) / (0.85 * 175 * 15)
    expected = {
        "cortante": (0.78 - 0.135 - 0.1088) * 10560 * (1 + 4 / 4.4) ** 0.5,
        "flexocortante": 0.665 * cracking / 160,
        "flexion": (11970 * (150 - block / 2) + 9600 * (80 - block / 2)) / 240,  # about the block
        "deslizamiento": 2400 * (1.3673 * 4 + 1.8498),
        "friccion": 0.7 * 9600,
    }
    found = modos(**WALL, mu=0.7).cargas
    assert {mode: load.valor("kgf") for mode, load in found.items()} == pytest.approx(expected)


@pytest.mark.parametrize(
    ("change", "mode"),
    [
        ({}, "flexocortante"),
        ({"P": "18000 kgf"}, "cortante"),
        ({"A_s": "1.42 cm2"}, "flexion"),
        ({"mu": 0.5}, "friccion"),
    ],
)
def test_which_mode_governs(change, mode):
    assert modos(**WALL).con(**change).rige == mode


@pytest.mark.parametrize(
    ("change", "mode", "reason"),
    [
        ({"L": "300 cm", "P": "18000 kgf"}, "flexocortante", "H/L"),
        ({"f_c": "210 kgf/cm2"}, "flexocortante", "f_c"),
        ({"A_s": "8 cm2"}, "flexion", "c ≤ b"),
    ],
)
def test_no_mode_governs_while_one_is_out_of_range(change, mode, reason):
    found = modos(**WALL | change)
    assert found.rige is None
    assert list(found.fuera_de_rango) == [mode]
    assert reason in found.fuera_de_rango[mode]
    assert f"{mode}: fuera de rango\nrige: no se sabe" in str(found)


@given(st.floats(0.53, 2.63), st.floats(3.01, 7.8), st.floats(1, 6))
def test_every_load_in_range_is_positive_and_the_least_is_named(w, sigma, A_s):
    L = 240 / w
    found = modos(**WALL | {"L": f"{L} cm", "P": f"{sigma * L * 15} kgf", "A_s": f"{A_s} cm2"})
    assert len(found.cargas) + len(found.fuera_de_rango) == 4
    assert 0 < found.cargas[found.menor].base == min(load.base for load in found.cargas.values())


def test_the_theses_own_walls_crack_in_shear_before_they_slide():
    for P, f_c, measured in ((14807.92, 154.63, 16630.12), (22217.61, 174.17, 17429.3)):
        own = {"L": "195 cm", "P": f"{P} kgf", "f_c": f"{f_c} kgf/cm2"}
        loads = modos(**WALL | own | {"f_cca": "53.88 kgf/cm2", "f_t": "4.65 kgf/cm2"}).cargas
        assert loads["cortante"].valor("kgf") < measured < loads["deslizamiento"].valor("kgf")


def test_the_first_crack_is_estimated_better_than_its_mode():
    first = tests.primera_grieta()
    by_flexure_shear = first.muros[first.medidas.argmin(axis=0) == 1]
    assert list(by_flexure_shear) == ["M-1.94-3.0", "M-2.64-4.8", "M-2.64-7.2"]
    assert (len(first.muros), first.aciertos) == (9, 3)
    assert first.comparacion.media == pytest.approx(0.94, abs=0.005)


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (WALL | {"fcca": "5 MPa"}, "¿Quiso decir «f_cca»"),
        ({name: WALL[name] for name in WALL if name != "b"}, "falta b "),
        (WALL | {"f_y": 4200}, "dato f_y: .*le falta la unidad"),
        (WALL | {"P": cantidad([90, 100], "kN")}, "dato P: dé un solo valor"),
        (WALL | {"f_c": "30 MPa", "E_cca": "-1 MPa"}, "dato E_cca: debe ser mayor que cero"),
    ],
)
def test_bad_data_are_named(data, message):
    with pytest.raises(ErrorDeEntrada, match=message):
        modos(**data)


@pytest.mark.parametrize("file", sorted(FOLDER.glob("cca_*.csv")), ids=lambda file: file.stem)
def test_each_table_credits_who_ran_the_tests(file):
    credit = "".join(line for line in file.read_text("utf-8").splitlines() if line[0] == "#")
    assert "ested by" in credit
    assert all(author.split()[0] in credit for author in load(file.stem).get("autor", ["Naal"]))
