"""What is sold and can be placed, in mm and bar numbers. None of it is a provision."""

from equations import piezas
from equations.core.quantity import Values
from mp001.checks.data.bars import UNNAMED, Naming, parse_bars, records
from mp001.checks.data.cells import cell_pitch

SIDES = (100, 150, 200, 250, 300, 350, 400)
"""Of a column along the wall, and of a beam's height."""
CAGES = ("4#3", "6#3", "4#4", "6#4", "4#5", "4#6", "6#5", "6#6", "8#6")
STIRRUP_BARS = ("#2", "#3")
STIRRUP_SPACINGS = (200, 150, 125, 100, 75, 50)
VERTICAL_BARS = ("#3", "#4", "#5", "#6", "#7", "#8")
END_BARS = ("", "1#4", "2#3", "1#5", "2#4", "1#6", "2#5", "4#4", "2#6", "4#5", "4#6", "6#6", "8#6")
LAYERS = ("1#3", "1#4", "2#3", "1#5", "2#4")
_MODULES = (1, 2, 3, 4, 5, 6)

GROUT_COVER = 13.0
"""For the grout to pass between a bar and its cell's wall."""


def vertical_spacings() -> list[float]:
    return [count * cell_pitch() for count in _MODULES]


def horizontal_spacings() -> list[float]:
    return [count * float(piezas.alto_nominal.quantity.base) for count in _MODULES]


def steel(designations: tuple[str, ...]) -> tuple[list[float], Values]:
    """Their areas and their `records`. An empty one is no steel."""
    found: list[tuple[float, Naming]] = [parse_bars(text) or (0, UNNAMED) for text in designations]
    return [area for area, _ in found], records([naming for _, naming in found])
