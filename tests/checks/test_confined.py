"""Chapter 8: what holds whatever its numbers. Those are in tests/cases/confined.toml."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from equations import ErrorDeEntrada, cantidad
from tests.checks.walls import CONFINED as WALL


@pytest.mark.parametrize(
    ("changes", "name", "state"),
    [
        ({"alto": "9 m", "separacion_apoyos": "3 m"}, "esbeltez", "no_cumple"),
        ({"separacion_vigas": "6 m"}, "separacion_vigas", "no_cumple"),
        ({"largo": "9 m"}, "separacion_columnas", "sin_revisar"),
        ({"Vu_fuera": "1 kN"}, "cortante_fuera", "sin_revisar"),
        ({"espesor_efectivo": "151 mm"}, "axial", "fuera_de_rango"),
    ],
)
def test_a_review_names_what_did_not_pass(changes, name, state):
    review = WALL.con(**changes).revisar()
    assert review[name].estado == state
    assert name in repr(review)
    if state != "sin_revisar":
        assert not review.cumple and not review


def test_a_check_that_lacks_a_datum_still_has_a_result_for_each_wall():
    check = WALL.con(largo=cantidad([2, 3], "m"), alto=cantidad([2, 3], "m"), peso=None).revisar()
    assert check["columna_fuera"].estado.tolist() == ["sin_revisar"] * 2
    assert np.isnan(check["columna_fuera"].relacion).tolist() == [True] * 2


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


def test_steel_may_be_typed_as_bars_and_a_slip_of_units_warns():
    assert WALL.con(As_columna="4#4").As_columna.base == pytest.approx(np.pi * 12.7**2)
    with pytest.warns(UserWarning, match="Dato fy: 4200 MPa no es un valor habitual"):
        WALL.con(fy="4200 MPa")
