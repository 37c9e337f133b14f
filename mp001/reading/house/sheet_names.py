"""The names of a house's sheets, by which it is told from a file of walls."""

from collections.abc import Iterable

from mp001.reading.grid import Grid
from mp001.reading.layout import key

NAMES = ("proyecto", "pisos", "cubiertas", "muros", "aberturas")
PROJECT, STOREYS, COVERS, WALLS, OPENINGS = NAMES


def are_of_a_house(grids: Iterable[Grid]) -> bool:
    return {PROJECT, STOREYS, COVERS} <= {key(grid.sheet) for grid in grids}
