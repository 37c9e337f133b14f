"""Chapters 7 and 10: what holds whatever their numbers, which are in tests/cases/."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from equations import ErrorDeEntrada, cantidad, reforzada
from mp001.document import concordance
from tests.checks.walls import FLANGED, PLAIN, SPECIAL, SQUAT, STRIP

ANEXO_A = [
    f"{chapter}.{n}"
    for chapter, first, last in ((5, 2, 5), (7, 1, 21), (8, 1, 11))
    for n in range(first, last + 1)
]


def test_every_equation_of_the_sources_annex_has_a_place():
    assert [number for number in ANEXO_A if number not in concordance.places("equations")] == []


def test_every_table_of_the_source_has_a_place():
    assert [n for n in range(1, 22) if str(n) not in concordance.places("tables")] == []


def resistance(wall, name, **changes):
    return wall.con(**changes).revisar()[name].resistencia.base


@pytest.mark.parametrize("wall", [PLAIN, SQUAT, FLANGED, SPECIAL])
@pytest.mark.parametrize("P_u", ["-5000 kN", "30000 kN"])
def test_a_load_that_the_section_cannot_balance_leaves_no_flexural_resistance(wall, P_u):
    check = wall.con(Pu=P_u).revisar()["flexion"]
    assert (check.resistencia.base, check.estado, check.relacion) == (0, "no_cumple", math.inf)


@pytest.mark.parametrize(
    ("wall", "changes", "missing"),
    [
        (PLAIN, {"relleno": "parcial"}, "espesor_efectivo"),
        (SPECIAL, {"desplazamiento": None}, "desplazamiento"),
        (SQUAT, {"borde_largo": None}, "borde_largo"),
        (SQUAT, {"borde_ancho": None}, "borde_ancho"),
    ],
)
def test_data_that_other_data_require(wall, changes, missing):
    with pytest.raises(ErrorDeEntrada, match=f"Falta el dato {missing}"):
        wall.con(**changes).revisar()


@given(
    st.sampled_from([PLAIN, SQUAT, FLANGED, SPECIAL]),
    st.lists(
        st.tuples(
            st.floats(-2000, 9000),
            st.sampled_from(["convencional", "intermedia", "especial"]),
            st.sampled_from(["total", "parcial"]),
            st.floats(4, 16),
        ),
        min_size=2,
        max_size=4,
    ),
)
def test_each_row_of_an_array_is_checked_as_it_would_be_alone(wall, rows):
    wall = wall.con(
        desplazamiento="9 mm", espesor_efectivo="120 mm", Mu_fuera="9 kN*m", Vu_fuera="9 kN"
    )
    P_u, ductility, grout, h_w = zip(*rows, strict=True)
    many = wall.con(
        Pu=cantidad(P_u, "kN"), ductilidad=ductility, relleno=grout, alto=cantidad(h_w, "m")
    ).revisar()
    for index, (P, kind, fill, h) in enumerate(rows):
        one = wall.con(Pu=f"{P} kN", ductilidad=kind, relleno=fill, alto=f"{h} m").revisar()
        assert str(many.fila(index)) == str(one)
        assert many.estado[index] == one.estado


@given(st.sampled_from([PLAIN, SQUAT, FLANGED, SPECIAL]), st.floats(0.1, 3), st.floats(1, 2))
def test_more_shear_and_moment_never_help(wall, scale, more):
    factors = np.array([scale, scale * more])
    review = wall.con(
        Vu=cantidad(wall.Vu.base * factors, "N"), Mu=cantidad(wall.Mu.base * factors, "N*mm")
    ).revisar()
    for check in review.checks.values():
        first, second = np.broadcast_to(check.relacion, 2)
        assert not second < first * (1 - 1e-12)


@given(st.floats(200, 1500), st.floats(100, 600), st.floats(0.05, 3))
def test_the_flanged_block_has_the_area_and_centroid_of_its_shape(b_f, t_f, share):
    shape = {
        "A_L": f"{share * b_f * t_f} mm2",
        "b_f": f"{b_f} mm",
        "t_f": f"{t_f} mm",
        "t_e": "190 mm",
    }
    a = reforzada.bloque_con_bordes(**shape)
    flange, web = min(a.base, t_f), max(a.base - t_f, 0)
    assert b_f * flange + 190 * web == pytest.approx(share * b_f * t_f)
    moment = b_f * flange**2 / 2 + 190 * web * (t_f + web / 2)
    assert reforzada.centroide(a=a, **shape).base == pytest.approx(moment / (share * b_f * t_f))


def test_a_zero_moment_out_of_plane_hides_nothing():
    assert STRIP.con(Mu_fuera="0 kN*m").revisar()["flexion_fuera"].estado == "sin_revisar"
    assert not STRIP.con(Mu_fuera="0 kN*m", alto="9 m", Pu="60 kN").revisar().cumple


def test_shear_out_of_plane_counts_on_the_lesser_load():
    def shear(**loads):
        return resistance(STRIP, "cortante_fuera", Vu_fuera="1 kN", **loads)

    assert shear(Pu="30 kN", Pu_fuera="10 kN") == shear(Pu="10 kN") < shear(Pu="30 kN")
    assert shear(Pu="10 kN", Pu_fuera="30 kN") == shear(Pu="10 kN")


def test_tension_out_of_plane_is_checked_though_the_base_is_compressed():
    assert STRIP.con(Pu_fuera="-500 kN").revisar()["axial_fuera"].estado == "no_cumple"


def test_heavy_end_steel_is_named_as_unchecked():
    assert "cortante_extremos" in repr(PLAIN.con(As_extremo="3000 mm2").revisar())
