"""What the search weighs, and what it will not ask a builder to do."""

import numpy as np
import pytest

from equations import confinamiento, detallado
from mp001.checks.data.cells import cell_pitch
from mp001.checks.data.fields import CONFINED, REINFORCED
from mp001.sizing import arrays, catalogue
from mp001.sizing.choices import COLUMNS
from tests.sizing.walls import fleet

# The mills' tables, in kg/m.
PER_METRE = {2: 0.249, 3: 0.560, 4: 0.994}
COVER = confinamiento.recubrimiento.valor("m")


def test_the_mass_of_a_confined_wall():
    wall = fleet(CONFINED, 1).con(
        largo="4 m", espesor="15 cm", separacion_columnas="1.9 m", As_viga="4#3", viga_alto="15 cm"
    )
    hooks, ends = (
        2 * confinamiento.punta_del_gancho.valor("m"),
        confinamiento.zona_extrema(H="2.6 m"),
    )
    in_a_column = 2 * ends.valor("m") / 0.075 + (2.6 - 2 * ends.valor("m")) / 0.15
    column = 2.6 * 4 * PER_METRE[4] + in_a_column * (0.70 - 8 * COVER + hooks) * PER_METRE[2]
    beam = 4 * 4 * PER_METRE[3] + 4 / 0.15 * (0.60 - 8 * COVER + hooks) * PER_METRE[2]
    assert arrays.steel_mass(wall) == pytest.approx([3 * column + 3 * beam], rel=2e-3)


def test_the_mass_of_a_reinforced_wall():
    wall = fleet(REINFORCED, 1).con(largo="3 m", cubierta="losa", As_extremo="2#3")
    expected = 2.6 * (8 * PER_METRE[4] + 4 * PER_METRE[3]) + 2.6 / 0.4 * 3 * PER_METRE[3]
    assert arrays.steel_mass(wall) == pytest.approx([expected], rel=2e-3)


def test_the_vertical_bars_reach_both_ends_at_their_spacing_and_have_a_cell_each():
    tried, _, _ = arrays.candidates(
        fleet(REINFORCED, 12), ("As_vertical", "s_vertical", "As_extremo")
    )
    cell = cell_pitch()
    places = tried.bars("As_vertical")["bars"] + 2 * (tried.As_extremo.base > 0)
    assert np.all((places - 1) * tried.s_vertical.base >= tried.largo.base - cell)
    assert np.all(places <= tried.largo.base / cell)
    assert np.all(tried.s_vertical.base % cell == 0)
    assert np.nanmax(tried.bars("As_extremo")["bars"]) == detallado.paquete_maximo.valor()


def test_a_partly_grouted_wall_keeps_some_cells_empty():
    tried = arrays.candidates(fleet(REINFORCED, 12), ("As_vertical", "s_vertical"))[0]
    assert set(tried.relleno[tried.s_vertical.base == cell_pitch()]) == {"total"}


def test_a_boundary_element_gets_steel_and_takes_more_bars():
    wall = fleet(REINFORCED, 1).con(largo="4 m", borde_ancho="40 cm", borde_largo="40 cm")
    ends = arrays.candidates(wall, ("As_extremo",))[0].bars("As_extremo")["bars"]
    assert ends.min() >= 1 and ends.max() > detallado.paquete_maximo.valor()


@pytest.mark.parametrize(("typed", "spacing"), [("16#4", 200), ("9#4", 400), ("8#4", 600)])
def test_the_spacing_of_typed_bars_is_never_closer_than_they_can_be(typed, spacing):
    wall = fleet(REINFORCED, 1).con(largo="3.2 m", relleno="total", As_vertical=typed)
    assert arrays.candidates(wall, ("s_vertical",))[0].s_vertical.base.min() == spacing


def test_concrete_passes_between_a_cage_s_two_faces():
    wall = fleet(CONFINED, 1).con(espesor="11 cm")
    bar = arrays.candidates(wall, ("As_columna",))[0].bars("As_columna")["thickest"] * 25.4 / 8
    gaps = 110 - 2 * (1000 * COVER + 6.35 + bar)
    assert gaps.min() >= confinamiento.separacion_libre.valor("mm")
    assert len(bar) < len(catalogue.CAGES)


def test_end_stirrups_have_the_same_bar_and_are_no_further_apart():
    wall = fleet(CONFINED, 1).con(estribos="#3@5cm")
    found = arrays.least_steel(wall, ("estribos_extremos",)).wall
    assert (found.bars("estribos_extremos")["text"], found.estribos_extremos.base) == ("#3", 50)


def test_a_wall_too_thin_for_any_cage_is_not_designed():
    wall = fleet(CONFINED, 1).con(espesor="9 cm", espesor_efectivo="9 cm", pieza="arcilla")
    assert not arrays.least_steel(wall, COLUMNS[CONFINED]).complies[0]
