"""Chapters 3 to 6, against the source's figures and written-out arithmetic."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from equations import ErrorDeEntrada, FueraDeRango, cantidad, componentes, materiales, resistencia


@pytest.mark.parametrize(
    ("equation", "f_m", "M_u", "V_u", "expected"),
    [
        (materiales.vm_confinada, 4, 500, 1000, 0.16 * 1.5 * 2),
        (materiales.vm_confinada, 4, 100, 1000, 0.16 * 1.75 * 2),
        (materiales.vm_confinada, 4, 3000, 1000, 0.32),
        (materiales.vm_confinada, 4, 500, 0, 0.32),
        (materiales.vm_confinada, 4, 0, 0, 0.32),
        (materiales.vm_confinada, 9, 500, 1000, 0.60),
        (materiales.vm_reforzada, 4, 900, 1000, 0.16 * 1.1 * 2),
        (materiales.vm_reforzada, 4, 500, 1000, 0.40),
    ],
)
def test_diagonal_compression(equation, f_m, M_u, V_u, expected):
    v_m = equation(f_m=f"{f_m} MPa", M_u=f"{M_u} kN*m", V_u=f"{V_u} kN", d_v="1 m")
    assert v_m.valor("MPa") == pytest.approx(expected, rel=1e-12)


@given(st.floats(1, 30), st.floats(0, 3), st.floats(0, 1))
def test_more_moment_never_raises_diagonal_compression(f_m, moment, more):
    moments = cantidad([moment, moment + more], "kN*m")
    first, second = materiales.vm_confinada(
        f_m=f"{f_m} MPa", M_u=moments, V_u="1 kN", d_v="1 m"
    ).valor("MPa")
    assert second <= first <= 0.6


def test_a_tested_value_is_capped_too():
    assert materiales.vm_ensayada(v_e=["0.3 MPa", "0.9 MPa"]).valor("MPa") == pytest.approx(
        [0.3, 0.6]
    )


def test_compressive_strength_from_the_units():
    f_p = cantidad([80, 200], "kgf/cm2")
    assert materiales.fm_arcilla(f_p=f_p).valor("kgf/cm2") == pytest.approx([40, 61])
    assert materiales.fm_concreto(f_p=f_p).valor("kgf/cm2") == pytest.approx([40, 45])


def test_a_stepped_table_takes_the_lower_row():
    f_p = cantidad([10, 14.9, 15, 45], "MPa")
    assert list(materiales.fm_bloques.leer(f_p, "S_rellena").valor("MPa")) == [5, 5, 7.5, 13.5]


def test_an_interpolated_table():
    assert materiales.fm_ntc.leer("12.5 MPa", "I").valor("MPa") == pytest.approx(6.25)


def test_a_table_is_not_extrapolated_downwards():
    with pytest.raises(FueraDeRango, match="f_p = 9 MPa está fuera de la tabla"):
        materiales.fm_bloques.leer("9 MPa", "S_hueca")


def test_a_table_suggests_its_names():
    with pytest.raises(ErrorDeEntrada, match="S_hueca"):
        materiales.fm_bloques.leer("10 MPa", "S_huecas")
    with pytest.raises(ErrorDeEntrada, match="«acero»"):
        resistencia.por_material.celda("azero", "factor")


def test_bar_areas_are_the_monographs():
    areas = componentes.varillas(n_b=1, N_b=[3, 4, 5, 6]).valor("mm2")
    assert areas == pytest.approx([71.25573925, 126.6768698, 197.932609, 285.022957], rel=1e-8)
