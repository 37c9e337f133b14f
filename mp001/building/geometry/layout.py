"""One storey's walls as lines and piers, with the means to move between stations and the plan."""

from typing import NamedTuple

import numpy as np
import shapely

from equations.core.quantity import Values
from mp001.building.geometry.lines import Line, Stretch, lines_of
from mp001.building.geometry.mistakes import bearing
from mp001.building.geometry.piers import Pier, framed, solid_parts
from mp001.building.geometry.segments import grown, rectangles, subdivide
from mp001.building.plan import EXACT, SLAB, Messages, Storey, refuse

STEP = 100.0
"""The longest piece of wall, or strip of cover, whose load is taken at its middle."""


class Shares(NamedTuple):
    """Loads between two stretches go to both, as the reactions of a simple span."""

    before: Values
    after: Values
    to_after: Values


def shares(stretches: Values, lines: Values, stations: Values, their_lines: Values) -> Shares:
    """Among sorted stretches, each on one of `lines`. Nothing passes from a line to another."""
    last = len(lines) - 1
    before: Values = np.clip(np.searchsorted(stretches[:, 0], stations, "right") - 1, 0, last)
    before = np.where(lines[before] < their_lines, np.minimum(before + 1, last), before)
    after = np.minimum(before + 1, last)
    after = np.where(lines[after] == their_lines, after, before)
    gap = np.maximum(stretches[after, 0] - stretches[before, 1], 1e-9)
    return Shares(before, after, np.clip((stations - stretches[before, 1]) / gap, 0, 1))


class Layout:
    def __init__(self, storey: Storey, messages: Messages) -> None:
        self.storey, self.bearing = storey, bearing(storey)
        slabs = rectangles([cover for cover in storey.covers if cover.kind == SLAB])
        # Rectangles that should share an edge may miss it by a rounding.
        self.slab = grown(shapely.union_all(grown(slabs, EXACT)), -EXACT)
        self.lines: list[Line] = lines_of(storey.walls, self.slab, self.bearing)
        self.line_of_wall = {i: n for n, line in enumerate(self.lines) for i in line.walls}
        self.wall_stations = np.array(
            [
                self.lines[self.line_of_wall[i]].station([wall.start, wall.end])
                for i, wall in enumerate(storey.walls)
            ]
        )
        """Of each wall's first point and last. They descend if it runs against its line."""
        self.piers: list[Pier] = []
        """In the order of the stations."""
        self.stubs: list[Pier] = []
        for index in range(len(storey.walls)):
            self._divide(index, messages)
        self.piers.sort(key=lambda pier: pier.stations)
        self._refuse_repeated_names(messages)
        self.pier_lines = np.array([pier.line for pier in self.piers], int)
        self.pier_stations = np.array([pier.stations for pier in self.piers])
        self._starts = np.array([line.extent.start for line in self.lines])
        order = np.argsort(self.wall_stations.ravel(), kind="stable")
        corners = np.array([point for wall in storey.walls for point in (wall.start, wall.end)])
        self._knots, self._corners = self.wall_stations.ravel()[order], corners[order]

    def station(self, wall: int, distance: Values) -> Values:
        """Of the point at that distance from the wall's first."""
        first, last = self.wall_stations[wall]
        return first + (last - first) * distance / self.storey.walls[wall].length

    def stretch(self, wall: int, start: float, end: float) -> Stretch:
        return Stretch(*sorted(float(self.station(wall, distance)) for distance in (start, end)))

    def points(self, stations: Values) -> Values:
        return np.stack([np.interp(stations, self._knots, axis) for axis in self._corners.T], -1)

    def lines_at(self, stations: Values) -> Values:
        return np.searchsorted(self._starts - EXACT, stations, "right") - 1

    def to_piers(self, stations: Values, loads: Values) -> Values:
        """What lies over an opening goes to the piers beside it."""
        split = shares(self.pier_stations, self.pier_lines, stations, self.lines_at(stations))
        count = len(self.piers)
        near = np.bincount(split.before, loads * (1 - split.to_after), count)
        return near + np.bincount(split.after, loads * split.to_after, count)

    def cuts(self, wall: int) -> Values:
        """The distances along a wall at which its load, or the way of that load, changes."""
        own, (first, last) = self.storey.walls[wall], self.wall_stations[wall]
        line = self.lines[self.line_of_wall[wall]]
        stations = np.array([*line.joints, *(edge for held in line.held for edge in held)])
        inner = [edge for opening in own.openings for edge in (opening.start, opening.end)]
        inner += [*((stations - first) / (last - first) * own.length)]
        inner += [own.length / 2] if own.number("culata") else []
        return np.unique([0, *(s for s in inner if EXACT < s < own.length - EXACT), own.length])

    def pieces(self, wall: int, more_cuts: Values = ()) -> tuple[Values, Values]:
        """The middles and the lengths of a wall's short pieces, none of which straddles a cut."""
        starts, ends = subdivide(np.union1d(self.cuts(wall), more_cuts), STEP)
        return (starts + ends) / 2, ends - starts

    def _divide(self, index: int, messages: Messages) -> None:
        wall = self.storey.walls[index]
        piers, stubs = solid_parts(wall)
        if not piers:
            cause = (
                f"del muro «{wall.name}» no queda ningún machón más largo que dos columnas. "
                "Revise su largo, sus aberturas y columna_largo."
            )
            refuse(messages, wall.source, cause)
        whole = not framed(wall)
        for parts, kept in ((piers, self.piers), (stubs, self.stubs)):
            for number, part in enumerate(parts, 1):
                name = wall.name if whole or kept is self.stubs else f"{wall.name}.{number}"
                line = self.line_of_wall[index]
                kept.append(Pier(name, wall, index, line, part, self.stretch(index, *part)))

    def _refuse_repeated_names(self, messages: Messages) -> None:
        named: dict[str, Pier] = {}
        for pier in sorted(self.piers, key=lambda pier: pier.name == pier.wall.name):
            if (other := named.setdefault(pier.name, pier)) is not pier:
                cause = (
                    f"«{pier.name}» es también el nombre de un machón del muro "
                    f"«{other.wall.name}». Use otro."
                )
                refuse(messages, pier.wall.source, cause)
