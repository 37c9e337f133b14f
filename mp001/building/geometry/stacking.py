"""What each wall of an upper storey stands on."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely

from equations.core.quantity import Values
from mp001.building.geometry.layout import Layout, shares
from mp001.building.geometry.lines import Stretch
from mp001.building.geometry.segments import (
    along,
    axes,
    cross,
    grown,
    in_line,
    near,
    rectangles,
    slack,
)
from mp001.building.plan import LIGHT, Messages, Wall, place, refuse, warn


class Seat(NamedTuple):
    """The part of an upper wall, from its first point, that stands on one lower wall."""

    part: Stretch
    lower: int


class Stacking:
    def __init__(self, upper: Layout, lower: Layout, messages: Messages) -> None:
        self.upper, self.lower = upper, lower
        above, below = upper.storey.walls, lower.storey.walls
        self.seats: list[list[Seat]] = [[] for _ in above]
        for i, j in near(axes(above), axes(below), lower.bearing):
            if part := _shared(above[i], below[j], lower.bearing):
                self.seats[i].append(Seat(part, j))
        for seats in self.seats:
            seats.sort()
        if self._floor_is_a_slab(messages):
            for wall, seats in zip(above, self.seats, strict=True):
                self._check(wall, seats, messages)

    def down(self, stations: Values, *loads: Values) -> tuple[Values, ...]:
        """Loads at the upper storey's stations, as stations and loads of the lower one."""
        ends = []
        for index, seats in enumerate(self.seats):
            wall = self.upper.storey.walls[index]
            for part, lower in seats:
                feet = along(self.lower.storey.walls[lower], [wall.at(s) for s in part])
                feet = np.clip(feet, 0, self.lower.storey.walls[lower].length)
                pairs = self.upper.station(index, np.array(part)), self.lower.station(lower, feet)
                ends.append(sorted(zip(*pairs, strict=True)))
        tops, feet = np.array(sorted(ends)).transpose(2, 0, 1)
        lines = self.upper.lines_at(tops.mean(axis=1))
        split = shares(tops, lines, stations, self.upper.lines_at(stations))

        def foot(seat: Values) -> Values:
            share = np.clip((stations - tops[seat, 0]) / (tops[seat, 1] - tops[seat, 0]), 0, 1)
            return feet[seat, 0] + share * (feet[seat, 1] - feet[seat, 0])

        return (
            np.concatenate([foot(split.before), foot(split.after)]),
            *(np.concatenate([w * (1 - split.to_after), w * split.to_after]) for w in loads),
        )

    def _floor_is_a_slab(self, messages: Messages) -> bool:
        light = [cover for cover in self.lower.storey.covers if cover.kind == LIGHT]
        walls = shapely.multilinestrings(axes(self.upper.storey.walls))
        # Eaves may reach over a lower roof, but no room may.
        rooms = shapely.union_all([walls, *shapely.polygonize([shapely.node(walls)]).geoms])
        inner = grown(rectangles(light), -self.lower.bearing)
        loaded = shapely.intersects(inner, rooms) | self.lower.slab.is_empty
        for cover in (cover for cover, under in zip(light, loaded, strict=True) if under):
            cause = (
                f"la cubierta es liviana y tiene encima el piso «{self.upper.storey.name}». "
                "Este método necesita una losa en cada entrepiso."
            )
            refuse(messages, cover.source, cause)
        return not loaded.any()

    def _check(self, wall: Wall, seats: list[Seat], messages: Messages) -> None:
        name, storey = f"el muro «{wall.name}»", f"del piso «{self.lower.storey.name}»"
        if not seats:
            refuse(messages, wall.source, f"{name} no se apoya en ningún muro {storey}.")
            return
        for start, end in ((0, seats[0].part.start), (seats[-1].part.end, wall.length)):
            if end - start > slack():
                cause = (
                    f"de {place(wall.at(start))} a {place(wall.at(end))}, {name} no se apoya en "
                    f"ningún muro {storey}."
                )
                refuse(messages, wall.source, cause)
        for before, after in pairwise(seat.part for seat in seats):
            if after.start - before.end > slack():
                cause = (
                    f"{name} salva un hueco entre dos muros {storey}, de "
                    f"{place(wall.at(before.end))} a {place(wall.at(after.start))}. "
                    "La viga que lo carga no se revisa."
                )
                warn(messages, wall.source, cause)
        for seat in seats:
            lower = self.lower.storey.walls[seat.lower]
            if not self.lower.lines[self.lower.line_of_wall[seat.lower]].tied:
                cause = (
                    f"{name} se apoya en el muro «{lower.name}» {storey}, que no queda bajo la "
                    "losa. Este método necesita que la losa una todos los muros que siguen arriba."
                )
                refuse(messages, wall.source, cause)
            if lower.number("culata") or lower.number("pretil"):
                cause = (
                    f"el muro «{lower.name}» tiene culata o pretil, y encima el muro "
                    f"«{wall.name}» (fila {wall.source.row})."
                )
                refuse(messages, lower.source, cause)


def _shared(upper: Wall, lower: Wall, reach: float) -> Stretch | None:
    if not in_line(upper.direction, lower.direction):
        return None
    first, last = sorted(along(upper, np.array([lower.start, lower.end])))
    part = Stretch(max(float(first), 0.0), min(float(last), upper.length))
    offsets = cross(lower.direction, np.subtract([upper.at(s) for s in part], lower.start))
    return part if part.length > slack() and abs(offsets).max() <= reach else None
