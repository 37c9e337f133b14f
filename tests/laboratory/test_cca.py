"""Annex C's fits and modes. What depends on its equations is in tests/cases/annex_c.toml."""

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from equations import ErrorDeEntrada, cantidad, cca
from mp001.laboratory.aerated import cca_ensayos as tests
from mp001.laboratory.aerated.cca_ensayos import SHEAR
from mp001.laboratory.cca_modos import modos
from mp001.laboratory.datasets import FOLDER, load
from tests.laboratory.aerated_walls import WALL, aspect

ROUNDED_IN_SHEAR = ["M-0.71-3.0", "M-1.94-3.0"]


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


@given(st.floats(0.53, 2.63), st.floats(3.01, 7.8), st.floats(1, 6))
def test_every_load_in_range_is_positive_and_the_least_is_named(w, sigma, A_s):
    L = 240 / w
    wall = WALL | {"L": f"{L} cm", "P": f"{sigma * L * 15} kgf", "A_s": f"{A_s} cm2"}
    shear = cca.cortante.where_valid(**{name: wall[name] for name in cca.cortante.arguments})
    assume(np.isfinite(shear.base))
    found = modos(**wall)
    assert len(found.cargas) + len(found.fuera_de_rango) == 4
    assert 0 < found.cargas[found.menor].base == min(load.base for load in found.cargas.values())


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
