"""Plane geometry that the rest shares."""

import math
from collections.abc import Iterator, Sequence

import numpy as np
import shapely

from equations import analisis
from equations.core.quantity import Values
from mp001.building.plan import EXACT, Cover, Wall

_IN_LINE = math.sin(math.radians(2))
"""What a slip of a few centimetres does to the direction of a short wall."""


def slack() -> float:
    """How far apart two things may be and still meet."""
    return analisis.holgura.valor("mm") + EXACT


def cross(a: Values, b: Values) -> Values:
    return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]


def in_line(a: Values, b: Values) -> bool:
    """Of two unit directions."""
    return bool(abs(cross(a, b)) <= _IN_LINE)


def crosswise(a: Values, b: Values) -> bool:
    return bool(abs(cross(a, b)) >= math.sin(analisis.angulo_de_apoyo.valor("rad")) - 1e-9)


def along(wall: Wall, point: Values) -> Values:
    """The distance from the wall's first point to the foot of `point` on its axis."""
    return np.subtract(point, wall.start) @ wall.direction


def crossing(wall: Wall, other: Wall) -> float:
    """The distance from the wall's first point to where the two axes, prolonged, cross."""
    gap = np.subtract(other.start, wall.start)
    return float(cross(gap, other.direction) / cross(wall.direction, other.direction))


def axes(walls: Sequence[Wall]) -> Values:
    return shapely.linestrings([(wall.start, wall.end) for wall in walls])


def rectangles(covers: Sequence[Cover]) -> Values:
    return shapely.box(*np.reshape([cover.bounds for cover in covers], (-1, 4)).T)


def grown(shape: Values, distance: float) -> Values:
    return shapely.buffer(shape, distance, join_style="mitre")


def near(these: Values, those: Values, distance: float) -> Iterator[tuple[int, int]]:
    """The indices of every pair of shapes within that distance, in order."""
    pairs = shapely.STRtree(those).query(these, "dwithin", distance)
    return iter(sorted(zip(*pairs.tolist(), strict=True)))


def subdivide(cuts: Values, step: float) -> tuple[Values, Values]:
    """The starts and ends of equal pieces, no longer than `step`, between sorted cuts."""
    lengths = np.diff(cuts)
    counts = np.where(lengths > 1e-3, np.maximum(np.ceil(lengths / step - 1e-5), 1), 0).astype(int)
    stretch, position = members(counts)
    width = lengths[stretch] / counts[stretch]
    return cuts[stretch] + position * width, cuts[stretch] + (position + 1) * width


def members(counts: Values) -> tuple[Values, Values]:
    """For groups of these sizes, each member's group and its place in it."""
    group = np.repeat(np.arange(len(counts)), counts)
    return group, np.arange(len(group)) - (np.cumsum(counts) - counts)[group]
