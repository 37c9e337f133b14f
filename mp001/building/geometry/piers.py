"""A wall with openings is taken as the piers between them."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from equations import analisis, confinamiento
from mp001.building.geometry.lines import Stretch
from mp001.building.plan import EXACT, Opening, Point, Wall
from mp001.checks.data.fields import CONFINED


@dataclass(frozen=True)
class Pier:
    name: str
    wall: Wall
    wall_index: int
    line: int
    part: Stretch
    """From the wall's first point."""
    stations: Stretch

    @property
    def length(self) -> float:
        return self.part.length

    @property
    def ends(self) -> tuple[Point, Point]:
        return self.wall.at(self.part.start), self.wall.at(self.part.end)


def framed(wall: Wall) -> list[Opening]:
    """The openings that divide the wall. Small ones that touch count as one."""
    largest = confinamiento.abertura_mayor.valor("mm") + EXACT
    found = []
    for opening in wall.openings:
        group = [opening]
        for member in group:
            group += [o for o in wall.openings if o not in group and _touch(o, member)]
        width = max(o.end for o in group) - min(o.start for o in group)
        if max(width, max(o.head for o in group) - min(o.sill for o in group)) > largest:
            found.append(opening)
    return found


def _touch(a: Opening, b: Opening) -> bool:
    gaps = max(a.start, b.start) - min(a.end, b.end), max(a.sill, b.sill) - min(a.head, b.head)
    return max(gaps) <= analisis.holgura.valor("mm")


def column_size(wall: Wall) -> float:
    """Along the wall. A reinforced wall has none, and its thickness stands for it."""
    return (
        wall.number("columna_largo", wall.thickness) if wall.system == CONFINED else wall.thickness
    )


def solid_parts(wall: Wall) -> tuple[list[Stretch], list[Stretch]]:
    """The piers, and the stubs: what is too short to be more than a column."""
    shortest = analisis.machon_minimo.valor() * column_size(wall) + EXACT
    gaps = [Stretch(0, 0), *_gaps(wall), Stretch(wall.length, wall.length)]
    parts = [Stretch(before.end, after.start) for before, after in pairwise(gaps)]
    return (
        [part for part in parts if part.length > shortest],
        [part for part in parts if 2 * EXACT < part.length <= shortest],
    )


def _gaps(wall: Wall) -> Iterator[Stretch]:
    reached = 0.0
    for opening in sorted(framed(wall), key=lambda opening: opening.start):
        reached = max(reached, opening.end)
        yield Stretch(opening.start, reached)
