"""Each point of a cover goes to the nearest wall under it, along its direction if it has one."""

from typing import NamedTuple

import numpy as np
import shapely
from scipy.spatial import Voronoi

from equations.core.quantity import Values
from mp001.building.geometry.layout import STEP, Layout
from mp001.building.geometry.segments import grown, members, rectangles, subdivide
from mp001.building.plan import EXACT, Cover

Box = tuple[float, float, float, float]


class Tributes(NamedTuple):
    """Pieces of cover, and the stations that carry them."""

    covers: Values
    stations: Values
    areas: Values


class _Edges(NamedTuple):
    """Straight stretches of wall: the stations of their two ends, and those ends in the plan."""

    stations: Values
    points: Values


def tributes(layout: Layout) -> Tributes:
    covers = layout.storey.covers
    shapes = rectangles(covers)
    found = []
    for kind in dict.fromkeys(cover.kind for cover in covers):
        # Rectangles that touch are one cover, however it was cut up.
        alike = np.array([cover.kind == kind for cover in covers])
        for roof in shapely.get_parts(shapely.union_all(grown(shapes[alike], EXACT))):
            edges = _walls_under(layout, roof)
            cells = _Cells(layout, edges, roof)
            for index in np.flatnonzero(alike & shapely.intersects(roof, shapes)):
                *one_way, rest = _along_its_direction(covers[index], edges)
                for stations, areas in (one_way, *map(cells.within, rest)):
                    found.append((np.full(len(areas), index), stations, areas))
    return Tributes(*map(np.concatenate, zip(*found, strict=True)))


def _walls_under(layout: Layout, roof: Values) -> _Edges:
    reach = grown(roof, layout.bearing)
    shapely.prepare(reach)
    stations = []
    for index, wall in enumerate(layout.storey.walls):
        cuts, axis = layout.cuts(index), shapely.LineString([wall.start, wall.end])
        if not reach.contains(axis):
            border = shapely.get_coordinates(shapely.intersection(axis, roof.boundary))
            cuts = np.union1d(cuts, (border - wall.start) @ wall.direction)
            limit = shapely.get_coordinates(shapely.intersection(axis, reach.boundary))
            cuts = np.union1d(cuts, (limit - wall.start) @ wall.direction)
        stations.append(layout.station(index, np.stack([cuts[:-1], cuts[1:]], axis=1)))
    ends = np.sort(np.concatenate(stations))
    ends = ends[np.diff(ends).ravel() > 1e-3]
    ends = ends[shapely.intersects_xy(reach, *layout.points(ends.mean(axis=1)).T)]
    return _Edges(ends, layout.points(ends))


def _along_its_direction(cover: Cover, edges: _Edges) -> tuple[Values, Values, list[Box]]:
    """Strips, each shared among the walls that it crosses; and the boxes that cross none."""
    if cover.direction not in ("x", "y"):
        return np.empty(0), np.empty(0), [cover.bounds]
    axes = [1, 0] if cover.direction == "x" else [0, 1]  # across the strips, and along them
    (left, low), (right, high) = np.reshape(cover.bounds, (2, 2))[:, axes]
    u, v = edges.points[..., axes].transpose(2, 0, 1)
    crossed = abs(u[:, 1] - u[:, 0]) > 1e-3
    u, v, stations = u[crossed], v[crossed], edges.stations[crossed]
    starts, ends = subdivide(np.unique([left, right, *u[(u > left) & (u < right)]]), STEP)
    middles = (starts + ends) / 2

    first, last = np.searchsorted(middles, np.sort(u)).T
    edge, position = members(last - first)
    strip = first[edge] + position
    share = (middles[strip] - u[edge, 0]) / (u[edge, 1] - u[edge, 0])
    where, station = (x[edge, 0] + share * (x[edge, 1] - x[edge, 0]) for x in (v, stations))
    order = np.lexsort((where, strip))
    strip, where, station = strip[order], where[order], station[order]
    halfway, same = (where[1:] + where[:-1]) / 2, strip[1:] == strip[:-1]
    since, until = np.full(len(strip), low), np.full(len(strip), high)
    since[1:][same] = until[:-1][same] = np.clip(halfway[same], low, high)

    missed = np.r_[False, np.bincount(strip, minlength=len(middles)) == 0, False]
    runs = np.flatnonzero(np.diff(missed)).reshape(-1, 2)
    boxes = [np.array([[starts[i], low], [ends[j - 1], high]])[:, axes].ravel() for i, j in runs]
    return station, (until - since) * (ends - starts)[strip], [tuple(box) for box in boxes]


class _Cells:
    """The Voronoi cells of short pieces of wall, made only if some cover needs them.

    They are Qhull's: shapely's own overlap now and then, when the sites are in rows.
    """

    def __init__(self, layout: Layout, edges: _Edges, roof: Values) -> None:
        self._layout, self._edges = layout, edges
        self._origin, self._corner = np.reshape(roof.bounds, (2, 2))
        self._tree: shapely.STRtree | None = None

    def within(self, box: Box) -> tuple[Values, Values]:
        if self._tree is None:
            self._tree = self._build()
        shape = shapely.box(*(np.reshape(box, (2, 2)) - self._origin).ravel())
        touched = self._tree.query(shape)
        cells = self._tree.geometries[touched]
        cut = ~shapely.contains(shape, cells)
        cells[cut] = shapely.intersection(cells[cut], shape)
        areas = shapely.area(cells)
        if not np.isclose(areas.sum(), shape.area, rtol=1e-6, atol=1):
            raise ArithmeticError(f"The Voronoi cells do not tile the cover {box}.")
        return self._stations[touched], areas

    def _build(self) -> shapely.STRtree:
        ends = self._edges.stations[np.argsort(self._edges.stations[:, 0])]
        counts = np.maximum(np.ceil(np.diff(ends).ravel() / STEP - 1e-5), 1).astype(int)
        edge, position = members(counts)
        stations = ends[edge, 0] + (position + 0.5) / counts[edge] * np.diff(ends).ravel()[edge]
        sites = np.round(self._layout.points(stations) - self._origin, 6)
        sites, first = np.unique(sites, axis=0, return_index=True)
        self._stations = stations[first]
        # Four sites too far to be the nearest to anything close the outer cells.
        far = 4 * (np.ptp(np.r_[sites, [self._corner - self._origin, (0, 0)]]) + STEP)
        diagram = Voronoi(np.r_[sites, far * np.array([(1, 1), (1, -1), (-1, 1), (-1, -1)])])
        regions = [diagram.regions[index] for index in diagram.point_region[: len(sites)]]
        cell, _ = members(np.array([len(region) for region in regions]))
        corners = shapely.linestrings(diagram.vertices[np.concatenate(regions)], indices=cell)
        return shapely.STRtree(shapely.convex_hull(corners))
