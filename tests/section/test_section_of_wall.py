"""A wall's section, and the comparison of its equations with strain compatibility."""

import numpy as np
import pytest

from equations import ErrorDeEntrada, FueraDeRango, cantidad, piezas
from mp001.laboratory.sections.simplified_flexure import Curves, finding
from mp001.section.of_wall import MOST_BARS, section_of
from tests.section.samples import CONFINED_WALL, REINFORCED_WALL


def outline(wall):
    return [part[:3] for part in section_of(wall).model.parts]


def test_a_tiny_spacing_gives_no_more_bars_than_can_be_handled():
    assert section_of(REINFORCED_WALL.con(s_vertical="1e-9 mm")).model.bar_depths.size == MOST_BARS


def test_a_reinforced_wall_keeps_its_steel():
    section = section_of(REINFORCED_WALL.con(As_extremo="400 mm2", espesor_efectivo="100 mm"))
    cell = piezas.largo_nominal.valor("mm") / 4
    assert sorted(section.model.bar_depths) == [cell, *range(250, 8000, 500), 8000 - cell]
    assert section.symmetric
    assert section_of(REINFORCED_WALL.con(s_vertical="1e6 m")).model.bar_areas.tolist() == [
        1600,
        1600,
    ]


def test_boundary_elements_and_partial_grouting():
    wall = REINFORCED_WALL.con(
        relleno="parcial",
        espesor_efectivo="100 mm",
        borde_ancho="600 mm",
        borde_largo="400 mm",
        As_extremo="800 mm2",
        pieza="arcilla",
    )
    assert outline(wall) == [(0, 400, 600), (400, 7600, 100), (7600, 8000, 600)]
    model = section_of(wall).model
    assert (model.bar_depths.min(), model.bar_areas.sum()) == pytest.approx((200, 4800))
    assert section_of(wall.con(d_extremo="120 mm")).model.deepest_bar == 7880


@pytest.mark.parametrize("load", ["100 kN", "-50 kN"])
def test_a_confined_wall_is_capped_by_its_own_axial_resistance(load):
    wall = CONFINED_WALL.con(Pu=load)
    assert outline(wall) == [(0, 150, 150), (150, 2850, 85), (2850, 3000, 150)]
    cap = CONFINED_WALL.revisar()["axial"].resistencia.base
    assert section_of(wall).diagrama(diseno=True)["tope"].P.base == pytest.approx(cap)


@pytest.mark.parametrize(
    ("wall", "error", "message"),
    [
        (REINFORCED_WALL.con(Pu=cantidad([1, 2], "kN")), ErrorDeEntrada, "un solo muro"),
        (REINFORCED_WALL.con(relleno="parcial"), ErrorDeEntrada, "espesor_efectivo"),
        (REINFORCED_WALL.con(borde_ancho="1 m"), ErrorDeEntrada, "borde_largo"),
        (REINFORCED_WALL.con(borde_ancho="1 m", borde_largo="4 m"), ErrorDeEntrada, "el alma"),
        (REINFORCED_WALL.con(As_extremo="2 cm2", d_extremo="9 m"), ErrorDeEntrada, "fuera"),
        (CONFINED_WALL.con(columna_largo="2 m"), FueraDeRango, "resistencia axial"),
    ],
)
def test_a_wall_without_a_section_says_why(wall, error, message):
    with pytest.raises(error, match=message):
        section_of(wall)


def test_the_comparison_says_where_an_equation_is_unsafe():
    loads, ones = np.arange(5) * 100e3, np.ones(5)
    ductile = np.array([True, True, True, False, False])
    curves = Curves(loads, np.array([0.9, 1, 1.1, 0.9, 1.25]), ones, ductile, False)
    assert curves.unsafe_ranges() == [(200e3, 200e3), (400e3, 400e3)]
    assert " ".join(finding(curves).split()) == "da hasta un 25 % de más, con 400 kN"
    assert finding(curves, ductile_only=True).split()[3] == "10"
    assert finding(Curves(loads, ones, ones, ductile, False)) == "queda siempre del lado seguro"
