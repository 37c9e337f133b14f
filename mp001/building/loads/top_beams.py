"""Where no slab holds a wall, its top beam takes its mass to the walls that it meets.

Every force here is a pair: with the earthquake along x, and along y.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from equations.core.quantity import Values
from mp001.building.geometry.layout import Layout
from mp001.building.geometry.lines import Line, Stretch
from mp001.building.geometry.segments import cross, slack
from mp001.building.loads.levels import Masses


@dataclass
class Resultant:
    """Of horizontal forces, about a point. Its first index is the earthquake's direction."""

    about: Values
    force: Values = field(default_factory=lambda: np.zeros((2, 2)))
    torque: Values = field(default_factory=lambda: np.zeros(2))

    def add(self, point: Values, force: Values) -> None:
        self.force = self.force + force
        self.torque = self.torque + cross(point - self.about, force)

    def add_inertia(self, points: Values, forces: Values) -> None:
        """Forces that follow the earthquake, whichever its direction."""
        if total := np.sum(forces):
            self.add(forces @ points / total, total * np.eye(2))


@dataclass(frozen=True)
class Paths:
    in_lines: Values
    """What each line gets in its own plane, not through a slab."""
    on_slab: Resultant
    """The level's own forces, less those that lines outside the slab take to the ground."""
    stranded: Values
    """The weight of each line that has too few supports to take it anywhere."""


def paths(layout: Layout, masses: Masses, acceleration: float, stiffness: Values) -> Paths:
    """`stiffness` is that of each line."""
    count = len(layout.lines)
    found = Paths(np.zeros((count, 2)), Resultant(masses.centre), np.zeros(count))
    found.on_slab.add_inertia(masses.slab_centres, acceleration * masses.slabs)
    for index, (stations, weights) in enumerate(by_line(layout, masses.stations, masses.on_walls)):
        line, held = layout.lines[index], np.zeros(len(stations), bool)
        for stretch in line.held:
            start, end = _to_the_ends(line, stretch)
            held |= (start <= stations) & (stations <= end)
        found.on_slab.add_inertia(layout.points(stations[held]), acceleration * weights[held])
        if not held.all():
            if len(line.supports) < 2:
                found.stranded[index] = weights[~held].sum()
            _carry(layout, index, stations[~held], acceleration * weights[~held], stiffness, found)
    for line, force in zip(layout.lines, found.in_lines, strict=True):
        if line.tied:
            found.on_slab.add(line.origin, np.outer(force, line.direction))
    return found


def by_line(layout: Layout, stations: Values, loads: Values) -> Iterator[tuple[Values, Values]]:
    order = np.argsort(stations, kind="stable")
    breaks = np.searchsorted(layout.lines_at(stations[order]), np.arange(1, len(layout.lines)))
    return zip(np.split(stations[order], breaks), np.split(loads[order], breaks), strict=True)


def _to_the_ends(line: Line, held: Stretch) -> Stretch:
    """A slab drawn to a wall's face holds the wall's last centimetres too."""
    return Stretch(
        -np.inf if held.start - line.extent.start <= slack() else held.start,
        np.inf if line.extent.end - held.end <= slack() else held.end,
    )


def _carry(
    layout: Layout, index: int, stations: Values, forces: Values, stiffness: Values, found: Paths
) -> None:
    line = layout.lines[index]
    found.in_lines[index] += forces.sum() * line.direction
    across = np.eye(2) - np.outer(line.direction, line.direction)
    supports = np.array([support.station for support in line.supports])
    for support, reaction in zip(
        line.supports, _reactions(supports, stations, forces), strict=True
    ):
        if support.slab:
            found.on_slab.add(layout.points(support.station), reaction * across)
            continue
        # Each line that meets there resists only along itself, this one too.
        meeting = [index, *sorted(support.lines)]
        directions = np.array([layout.lines[i].direction for i in meeting])
        springs = stiffness[meeting, None] * directions
        found.in_lines[meeting] += springs @ np.linalg.solve(
            directions.T @ springs, reaction * across
        )


def _reactions(supports: Values, stations: Values, forces: Values) -> Values:
    """Of simple spans; an end past the last support is a cantilever from the adjoining span."""
    if len(supports) < 2:
        return np.full(len(supports), forces.sum())
    span = np.clip(np.searchsorted(supports, stations) - 1, 0, len(supports) - 2)
    share = (stations - supports[span]) / np.diff(supports)[span]
    count = len(supports)
    return np.bincount(span, forces * (1 - share), count) + np.bincount(
        span + 1, forces * share, count
    )


def even_load(stretch: Stretch, root: float | None, stations: Values, weights: Values) -> float:
    """The even load with no less weight or moment, on a span or on a cantilever from `root`."""
    first, last = np.searchsorted(stations, stretch)
    stations, weights, length = stations[first:last], weights[first:last], stretch.length
    if root is None:
        lever = length / 2 - abs(stations - stretch.middle)
        by_moment = weights @ lever / (length / 4)
    else:
        by_moment = weights @ abs(stations - root) / (length / 2)
    return float(max(weights.sum(), by_moment) / length)
