"""A storey's lines of wall: walls that continue one another share a top beam.

The lines are laid end to end on one ruler, so that a single number, a *station*, names any point of
any wall, and a storey's loads are plain arrays.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
import shapely

from equations.core.quantity import Values
from mp001.building.geometry.segments import (
    along,
    axes,
    crossing,
    crosswise,
    grown,
    in_line,
    near,
    slack,
)
from mp001.building.plan import Wall

_BETWEEN_LINES = 1000.0


class Stretch(NamedTuple):
    start: float
    end: float

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def middle(self) -> float:
        return (self.start + self.end) / 2

    def overlap(self, other: "Stretch") -> float:
        return min(self.end, other.end) - max(self.start, other.start)


class Support(NamedTuple):
    """A point that holds the top of a line sideways."""

    station: float
    lines: frozenset[int]
    """The lines that cross there."""
    slab: bool


@dataclass
class Line:
    walls: list[int]
    origin: Values
    direction: Values
    extent: Stretch
    joints: list[float] = field(default_factory=list)
    """Where any other line meets it, at whatever angle."""
    supports: list[Support] = field(default_factory=list)
    held: list[Stretch] = field(default_factory=list)
    """What lies under a slab."""

    def station(self, point: Values) -> Values:
        return self.extent.start + np.subtract(point, self.origin) @ self.direction

    @property
    def tied(self) -> bool:
        """It runs under a slab, and does not merely end at its edge."""
        return any(stretch.length > 2 * slack() for stretch in self.held)

    def is_held(self, stretch: Stretch) -> bool:
        return any(
            held.start - slack() <= stretch.start and stretch.end <= held.end + slack()
            for held in self.held
        )


def lines_of(walls: Sequence[Wall], slab: Values, bearing: float) -> list[Line]:
    shapes = axes(walls)
    meetings = [(i, j) for i, j in near(shapes, shapes, slack()) if i != j]
    lines: list[Line] = []
    for chain in _chains(walls, meetings):
        first = lines[-1].extent.end + _BETWEEN_LINES if lines else 0.0
        origin, end = _ends([walls[i] for i in chain])
        length = float(np.hypot(*(end - origin)))
        lines.append(Line(chain, origin, (end - origin) / length, Stretch(first, first + length)))
    line_of = {wall: index for index, line in enumerate(lines) for wall in line.walls}
    for i, j in meetings:
        if line_of[i] != line_of[j]:
            _meet(lines[line_of[i]], walls[i], walls[j], line_of[j])
    reach = grown(slab, bearing)
    for line in lines:
        if not slab.is_empty:
            line.held = _under(line, reach, bearing)
        line.supports = _merged(line)
    return lines


def _chains(walls: Sequence[Wall], meetings: list[tuple[int, int]]) -> list[list[int]]:
    chain_of = [[index] for index in range(len(walls))]
    for i, j in meetings:
        if chain_of[i] is not chain_of[j] and in_line(walls[i].direction, walls[j].direction):
            merged = sorted(chain_of[i] + chain_of[j])
            for index in merged:
                chain_of[index] = merged
    chains = []
    for chain in {id(chain): chain for chain in chain_of}.values():
        straight = all(in_line(walls[chain[0]].direction, walls[i].direction) for i in chain)
        chains += [chain] if straight else [[index] for index in chain]
    return chains


def _ends(chain: list[Wall]) -> tuple[Values, Values]:
    points = np.array([point for wall in chain for point in (wall.start, wall.end)])
    distances = along(chain[0], points)
    return points[distances.argmin()], points[distances.argmax()]


def _meet(line: Line, wall: Wall, other: Wall, other_line: int) -> None:
    if crosswise(wall.direction, other.direction):
        point = wall.at(min(max(crossing(wall, other), 0), wall.length))
        line.supports.append(Support(line.station(point), frozenset([other_line]), False))
    else:
        point = shapely.get_coordinates(shapely.shortest_line(*axes([wall, other])))[0]
    line.joints.append(float(line.station(point)))


def _under(line: Line, reach: Values, bearing: float) -> list[Stretch]:
    axis = shapely.LineString([line.origin, line.origin + line.extent.length * line.direction])
    held = []
    for part in shapely.get_parts(shapely.intersection(axis, reach)):
        if part.length:
            stations = line.station(shapely.get_coordinates(part))
            start, end = float(stations.min()), float(stations.max())
            # The slab was grown to find the walls along its edge. That shortens no span.
            at_start, at_end = start < line.extent.start + 1, end > line.extent.end - 1
            first = start if at_start else min(start + bearing, end)
            held.append(Stretch(first, end if at_end else max(end - bearing, first)))
    return sorted(held)


def _merged(line: Line) -> list[Support]:
    """Cross walls and the slab's edges, those within the slack of one another being one."""
    edges = [Support(station, frozenset(), True) for held in line.held for station in held]
    groups: list[list[Support]] = []
    for support in sorted(line.supports + edges, key=lambda support: support.station):
        if groups and support.station - groups[-1][-1].station <= slack():
            groups[-1].append(support)
        else:
            groups.append([support])
    merged = []
    for group in groups:
        stations = [s.station for s in group if s.lines] or [s.station for s in group]
        station = float(min(stations) + max(stations)) / 2
        crossing_lines = frozenset[int]().union(*(support.lines for support in group))
        merged.append(Support(station, crossing_lines, line.is_held(Stretch(station, station))))
    return merged
