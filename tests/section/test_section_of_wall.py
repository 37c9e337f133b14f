"""A wall's section, and the comparison of its equations with strain compatibility."""

import numpy as np
import pytest

from equations import ErrorDeEntrada, FueraDeRango, cantidad
from mp001 import Muro
from mp001.laboratory.sections.simplified_flexure import Comparison, Curves, finding, table
from mp001.section.of_wall import MOST_BARS, section_of

LOADS = {"Pu": "100 kN", "Vu": "50 kN", "Mu": "100 kN*m"}
REINFORCED = Muro(
    "reforzada",
    ductilidad="convencional",
    relleno="total",
    largo="8 m",
    alto="9 m",
    altura_libre="3 m",
    espesor="190 mm",
    fm="7.5 MPa",
    fy="400 MPa",
    As_vertical="3200 mm2",
    s_vertical="500 mm",
    As_horizontal="400 mm2",
    s_horizontal="1200 mm",
    **LOADS,
)
CONFINED = Muro(
    "confinada",
    largo="3 m",
    alto="2.5 m",
    espesor="15 cm",
    espesor_efectivo="8.5 cm",
    columna_largo="15 cm",
    As_columna="285 mm2",
    k=1,
    separacion_apoyos="2.5 m",
    fm="4.5 MPa",
    fy="400 MPa",
    **LOADS,
)


def outline(wall):
    return [part[:3] for part in section_of(wall).model.parts]


def test_distributed_steel_approaches_the_closed_form():
    """Without compression steel, and with an elastic band of tension next to the neutral axis."""
    section = section_of(REINFORCED.con(s_vertical="1e-9 mm"))
    assert section.model.bar_depths.size == MOST_BARS
    q, band = 3200 * 400 / 8000, 400 / 205_939.65 / 0.0025
    c = (1000e3 + q * 8000) / (0.64 * 7.5 * 190 + q * (1 + band / 2))
    yielded = 8000 - c * (1 + band)
    moment = (
        0.64 * 7.5 * 190 * c * (4000 - 0.4 * c)
        + q * yielded * (4000 - yielded / 2)
        + q * band * c / 2 * (c + 2 * band * c / 3 - 4000)
    )
    assert section.momento("1000 kN").base == pytest.approx(moment, rel=1e-4)


def test_a_reinforced_wall_keeps_its_steel_and_its_unsupported_height():
    section = section_of(REINFORCED.con(As_extremo="400 mm2", espesor_efectivo="100 mm"))
    assert sorted(section.model.bar_depths) == [100, *range(250, 8000, 500), 7900]
    assert section.symmetric
    cap = 0.6 * 0.8 * 6 * (1520e3 - 4000) * (1 - (3000 * 12**0.5 / 190 / 140) ** 2)
    assert section.diagrama(diseno=True)["tope"].P.base == pytest.approx(cap)
    assert section_of(REINFORCED.con(s_vertical="1e6 m")).model.bar_areas.tolist() == [1600, 1600]


def test_boundary_elements_and_partial_grouting():
    wall = REINFORCED.con(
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
    assert model.limit == 0.0035
    assert outline(wall.con(borde_ancho="5 m"))[0] == (0, 400, 13 * 190)
    assert section_of(wall.con(d_extremo="120 mm")).model.deepest_bar == 7880


@pytest.mark.parametrize("load", ["100 kN", "-50 kN"])
def test_a_confined_wall_is_capped_by_its_own_axial_resistance(load):
    wall = CONFINED.con(Pu=load)
    assert outline(wall) == [(0, 150, 150), (150, 2850, 85), (2850, 3000, 150)]
    cap = 0.6 * 0.9 * (4.5 * 274_500 + 570 * 400)
    assert section_of(wall).diagrama(diseno=True)["tope"].P.base == pytest.approx(cap)


@pytest.mark.parametrize(
    ("wall", "error", "message"),
    [
        (REINFORCED.con(Pu=cantidad([1, 2], "kN")), ErrorDeEntrada, "un solo muro"),
        (REINFORCED.con(relleno="parcial"), ErrorDeEntrada, "espesor_efectivo"),
        (REINFORCED.con(borde_ancho="1 m"), ErrorDeEntrada, "borde_largo"),
        (REINFORCED.con(borde_ancho="1 m", borde_largo="4 m"), ErrorDeEntrada, "el alma"),
        (REINFORCED.con(As_extremo="2 cm2", d_extremo="9 m"), ErrorDeEntrada, "fuera"),
        (CONFINED.con(columna_largo="2 m"), FueraDeRango, "resistencia axial"),
    ],
)
def test_a_wall_without_a_section_says_why(wall, error, message):
    with pytest.raises(error, match=message):
        section_of(wall)


def test_the_nominal_equations_are_the_sources_without_their_factors():
    curves = Comparison("", REINFORCED).nominal
    P, steel = curves.loads, 3200 * 400
    c = (steel + P) / (2 * steel + 0.68 * 7.5 * 1520e3)
    assert curves.simplified == pytest.approx(0.5 * 8000 * (steel + P) * (1 - c))

    curves = Comparison("", CONFINED).nominal
    P, P_n, M_0 = curves.loads, 0.9 * (4.5 * 274_500 + 570 * 400), 0.9 * 285 * 400 * 2850
    low, high = M_0 + 0.3 * P * 2925, (1.5 * M_0 + 0.15 * P_n * 2925) * (1 - P / P_n)
    assert curves.simplified == pytest.approx(np.where(P <= P_n / 3, low, high))


def test_the_comparison_says_where_an_equation_is_unsafe():
    loads, ones = np.arange(5) * 100e3, np.ones(5)
    ductile = np.array([True, True, True, False, False])
    curves = Curves(loads, np.array([0.9, 1, 1.1, 0.9, 1.25]), ones, ductile, False)
    assert curves.unsafe_ranges() == [(200e3, 200e3), (400e3, 400e3)]
    assert " ".join(finding(curves).split()) == "da hasta un 25 % de más, con 400 kN"
    assert finding(curves, ductile_only=True).split()[3] == "10"
    assert finding(Curves(loads, ones, ones, ductile, False)) == "queda siempre del lado seguro"


def test_solid_strong_masonry_crushes_before_the_confined_equation_ends():
    strong = Comparison("C", CONFINED.con(fm="13.5 MPa", espesor_efectivo="15 cm"))
    assert strong.nominal.unbounded and not Comparison("C", CONFINED).nominal.unbounded
    assert "aplasta" in finding(strong.nominal)
    assert [row[5] for row in table([strong])[1:]] == ["∞", "∞"]
