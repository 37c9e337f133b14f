"""What holds each pier sideways, and where its columns and beams go."""

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import shapely

from equations import confinada
from equations.core.quantity import Values
from mp001.building.geometry.layout import Layout
from mp001.building.geometry.lines import Line, Stretch
from mp001.building.geometry.piers import Pier, column_size
from mp001.building.geometry.segments import axes, grown, near, rectangles, slack
from mp001.building.plan import EXACT
from mp001.checks.data.fields import CONFINED

_LONGEST_SLAB_SPAN = 12e3


@dataclass(frozen=True)
class Bracing:
    """A length is NaN where there is no such thing."""

    under_slab: bool
    between_cross_walls: float
    """L′."""
    spans: list[Stretch]
    """Those of the top beam that the pier answers for, where no slab holds it."""
    overhangs: list[Stretch]
    supports: int
    """How many its line has."""
    opening: float
    """The widest beside it; zero if there is none."""


def bracing(layout: Layout) -> list[Bracing]:
    found = []
    for index, pier in enumerate(layout.piers):
        line = layout.lines[pier.line]
        # The top beam over an opening belongs to the piers beside it.
        beside = [p for p in layout.piers[max(index - 1, 0) : index + 2] if p.line == pier.line]
        reach = Stretch(
            line.extent.start if beside[0] is pier else beside[0].stations.end,
            line.extent.end if beside[-1] is pier else beside[-1].stations.start,
        )
        spans, overhangs = _top_beam(line, reach)
        between = _between_cross_walls(line, pier.stations)
        opening = max(pier.stations.start - reach.start, reach.end - pier.stations.end)
        found.append(
            Bracing(
                line.is_held(reach),
                between,
                spans,
                overhangs,
                len(line.supports),
                opening if opening > slack() else 0.0,
            )
        )
    return found


def _bays(line: Line, stations: list[float]) -> tuple[list[Stretch], list[Stretch]]:
    """The stretches between those stations, and those that have a free end."""
    if not stations:
        return [], [line.extent]
    ends = Stretch(line.extent.start, stations[0]), Stretch(stations[-1], line.extent.end)
    return [Stretch(*pair) for pair in pairwise(stations)], [s for s in ends if s.length > slack()]


def _between_cross_walls(line: Line, pier: Stretch) -> float:
    stations = [support.station for support in line.supports if support.lines]
    if not stations:
        return math.nan
    bays, ends = _bays(line, stations)
    lengths = [bay.length for bay in bays if bay.overlap(pier) > EXACT]
    lengths += [2 * end.length for end in ends if end.overlap(pier) > EXACT]
    return max(lengths, default=math.nan)


def _top_beam(line: Line, reach: Stretch) -> tuple[list[Stretch], list[Stretch]]:
    bays, ends = _bays(line, [support.station for support in line.supports])
    overhangs = [end for end in ends if end.overlap(reach) > EXACT and not line.is_held(end)]
    spans = [
        bay
        for bay in bays
        if not line.is_held(bay)
        and (bay.overlap(reach) > EXACT or any(bay.overlap(end) > -EXACT for end in overhangs))
    ]
    return spans, overhangs


def interior(layout: Layout) -> Values:
    """Which piers carry like spans of slab on both sides, with no more live load than dead."""
    walls, covers = layout.storey.walls, layout.storey.covers
    middles = np.repeat(layout.points(layout.pier_stations.mean(axis=1)), 2, axis=0)
    directions = np.array([pier.wall.direction for pier in layout.piers])
    normals = np.stack([directions[:, ::-1] * (-1, 1), directions[:, ::-1] * (1, -1)], axis=1)
    normals = normals.reshape(-1, 2)

    def rays(lengths: Values) -> Values:
        ends = [middles + layout.bearing * normals, middles + lengths[:, None] * normals]
        return shapely.linestrings(np.stack(ends, axis=1))

    spans, shapes = np.full(len(middles), _LONGEST_SLAB_SPAN), axes(walls)
    sought = rays(spans)
    ray, wall = shapely.STRtree(shapes).query(sought, "dwithin", EXACT)
    hits = shapely.get_coordinates(shapely.shortest_line(sought[ray], shapes[wall]))[::2]
    np.minimum.at(spans, ray, np.hypot(*(hits - middles[ray]).T))
    found = rays(spans)
    carried = (spans < _LONGEST_SLAB_SPAN) & grown(layout.slab, layout.bearing).covers(found)
    for index, cover in near(found, rectangles(covers), 0):
        spanning = {"x": abs(normals[index, 0]), "y": abs(normals[index, 1])}
        carried[index] &= covers[cover].live <= covers[cover].dead
        carried[index] &= spanning.get(covers[cover].direction, 1) > max(spanning.values()) - 1e-9
    shorter, longer = np.sort(spans.reshape(-1, 2)).T
    alike = longer - shorter <= confinada.diferencia_de_claros.valor() * shorter + EXACT
    return alike & carried.reshape(-1, 2).all(axis=1)


def columns(pier: Pier, line: Line) -> list[float]:
    """The stations of their centres: at the edges, at every joint, and evenly between."""
    if pier.wall.system != CONFINED:
        return []
    size, (start, end) = column_size(pier.wall), pier.stations
    joints = sorted(s for s in line.joints if start - size / 2 <= s <= end + size / 2)
    # A joint near an edge takes the edge's column.
    first = [] if joints and joints[0] <= start + size else [start + size / 2]
    last = [] if joints and joints[-1] >= end - size else [end - size / 2]
    fixed = [*first, *joints, *last]
    widest = _spacing(pier, "separacion_columnas", confinada.separacion_columnas.valor("mm"))
    placed = fixed[:1]
    for after in fixed[1:]:
        before = placed[-1]  # not a joint that was too near it to get its own
        if after - before > slack():
            placed += np.linspace(before, after, _panels(after - before, widest) + 1)[1:].tolist()
    return placed


def beams(pier: Pier, height: float) -> list[float]:
    """Their heights over the floor: at the base, evenly between, and at the top."""
    if pier.wall.system != CONFINED:
        return [0.0, height]
    tallest = _spacing(pier, "separacion_vigas", confinada.separacion_vigas.valor("mm"))
    return [float(z) for z in np.linspace(0, height, _panels(height, tallest) + 1)]


def _spacing(pier: Pier, name: str, limit: float) -> float:
    """The engineer's own, even over the limit: that is what would be built, and it fails."""
    return max(pier.wall.number(name, limit), 2 * column_size(pier.wall))


def _panels(length: float, longest: float) -> int:
    return max(math.ceil(length / longest - 1e-7), 1)
