"""A sketch as PyNite analyses it, with the annex's idealisation and none of our code.

A pier is a cantilever in series with a spring for its shear deformation, and pushes only along its
wall. A slab is a star of stiff members. Under a light roof the top beams are members, hinged
where they cross. Roof loads are found by brute force, on a fine grid. Units: kN and m.
"""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import numpy as np
import shapely
from Pynite import FEModel3D

from benchmarks.house_plans import COEFFICIENT, F_M, Sketch, Storey, Wall

E_M = 800 * F_M * 1e3
_STIFF, _GRID, _PIECE = 1e4, 0.02, 0.1
_CLEAR = 1e-4
"""Lifts slabs and beams off the piers' tops, for PyNite joins a member to any node on it."""


def _at(wall: Wall, distance: Any) -> Any:
    return wall.start + np.multiply.outer(distance, np.subtract(wall.end, wall.start)) / wall.length


def _piers(wall: Wall) -> Iterator[tuple[str, float, float]]:
    edges = [0, *(x for start, width, *_ in wall.openings for x in (start, start + width))]
    for number, (start, end) in enumerate(
        zip(edges[::2], [*edges[1::2], wall.length], strict=True)
    ):
        yield f"{wall.name}.{number + 1}" if wall.openings else wall.name, start, end


def _half_wall(wall: Wall, height: float, gable: bool) -> tuple[Any, Any]:
    """Distances along the wall, and the weight at each."""
    count = round(wall.length / 0.005)
    at = (np.arange(count) + 0.5) * wall.length / count
    tall = height - sum(h * ((a < at) & (at < a + w)) for a, w, h, _ in wall.openings)
    peak = wall.gable * gable * np.minimum(at, wall.length - at) / (wall.length / 2)
    return at, wall.weight * (tall / 2 + peak) * wall.length / count


def roof_on_walls(storey: Storey) -> list[tuple[Any, Any]]:
    """For each wall, distances along it and the area of cover that reaches each."""
    (cover,) = storey.covers
    (x1, y1), (x2, y2) = cover.corners
    nx, ny = round((x2 - x1) / _GRID), round((y2 - y1) / _GRID)
    grid = np.meshgrid((np.arange(nx) + 0.5) / nx, (np.arange(ny) + 0.5) / ny)
    points = np.c_[x1 + grid[0].ravel() * (x2 - x1), y1 + grid[1].ravel() * (y2 - y1)]
    feet, gaps = [], []
    for wall in storey.walls:
        u = np.subtract(wall.end, wall.start) / wall.length
        foot = np.clip((points - wall.start) @ u, 0, wall.length)
        gap = 1e3 + np.hypot(*(points - _at(wall, foot)).T)
        if cover.direction != "ambas" and abs(u[across := "yx".index(cover.direction)]) > 1e-9:
            hit = (points[:, across] - wall.start[across]) / u[across]
            met = (hit >= 0) & (hit <= wall.length)
            gap = np.where(met, np.hypot(*(points - _at(wall, hit)).T), gap)
            foot = np.where(met, hit, foot)
        feet.append(foot)
        gaps.append(gap)
    nearest = np.isclose(gaps, np.min(gaps, axis=0), rtol=0, atol=1e-9)
    areas = nearest / nearest.sum(axis=0) * (x2 - x1) * (y2 - y1) / len(points)
    return [(foot[area > 0], area[area > 0]) for foot, area in zip(feet, areas, strict=True)]


class _Level:
    def __init__(self, storey: Storey, above: Storey | None) -> None:
        (cover,) = storey.covers
        self.light, load = cover.kind == "liviana", cover.dead + cover.reduced
        self.on_walls = [_half_wall(wall, storey.height, True) for wall in storey.walls]
        if self.light:
            self.on_walls = [
                (np.r_[at, feet], np.r_[weights, load * areas])
                for (at, weights), (feet, areas) in zip(
                    self.on_walls, roof_on_walls(storey), strict=True
                )
            ]
        parts = [(_at(w, at), x) for w, (at, x) in zip(storey.walls, self.on_walls, strict=True)]
        for wall in above.walls if above else ():
            at, weights = _half_wall(wall, above.height if above else 0, False)
            parts.append((_at(wall, at), weights))
        self.size = np.ptp(cover.corners, axis=0)
        if not self.light:
            parts.append((np.mean(cover.corners, axis=0)[None], load * self.size.prod()[None]))
        self.weight = sum(weights.sum() for _, weights in parts)
        self.centre = sum(weights @ points for points, weights in parts) / self.weight


class _Frame:
    def __init__(self, sketch: Sketch) -> None:
        self.model = model = FEModel3D()
        model.add_material("m", E_M, 0.4 * E_M, 0.25, 0)
        model.add_section("stiff", _STIFF, _STIFF, _STIFF, _STIFF)
        model.add_section("top beam", _STIFF, 1e-3, 1e-3, 1e-3)
        storeys = sketch.storeys
        self.levels = list(map(_Level, storeys, [*storeys[1:], None]))
        tops = np.cumsum([storey.height for storey in storeys])
        weights = np.array([level.weight for level in self.levels])
        self.forces = COEFFICIENT * weights.sum() * weights * tops / (weights @ tops)
        self.piers: dict[tuple[int, str], str] = {}
        for n, (storey, level, top) in enumerate(zip(storeys, self.levels, tops, strict=True)):
            grips = (self._top_beams if level.light else self._slab)(n, storey, top + _CLEAR)
            for wall, grip in zip(storey.walls, grips, strict=True):
                for name, start, end in _piers(wall):
                    self._pier(n, name, wall, (start, end), (top - storey.height, top), grip)
        if slabs := [n for n, level in enumerate(self.levels) if not level.light]:
            model.add_node_load(f"slab {slabs[-1]}", "MZ", 1.0, "T")
        for case in "XYT":
            model.add_load_combo(case, {case: 1.0})
        model.analyze_linear(check_stability=False)

    def _node(self, name: str, point: Any, z: float, turns: bool = True) -> str:
        """It moves only in plan."""
        self.model.add_node(name, *np.round(point, 9), z)
        self.model.def_support(name, False, False, True, True, True, not turns)
        return name

    def _slab(self, n: int, storey: Storey, z: float) -> Iterator[str]:
        master = self._node(f"slab {n}", self.levels[n].centre, z)
        for case in "XY":
            self.model.add_node_load(master, f"F{case}", self.forces[n], case)
        for wall in storey.walls:
            grip = self._node(f"{n} {wall.name}", _at(wall, 0.01), z)
            self.model.add_member(grip, master, grip, "m", "stiff")
            yield grip

    def _top_beams(self, n: int, storey: Storey, z: float) -> Iterator[str]:
        axes = [shapely.LineString([wall.start, wall.end]) for wall in storey.walls]
        acceleration, nodes = self.forces[n] / self.levels[n].weight, dict[Any, str]()
        for wall, axis, (at, weights) in zip(
            storey.walls, axes, self.levels[n].on_walls, strict=True
        ):
            met = [other for other in axes if other is not axis and other.distance(axis) < 1e-6]
            joints = {round(axis.project(shapely.shortest_line(axis, o).centroid), 6) for o in met}
            stations = sorted(joints | {0, round(wall.length, 6)})
            names = []
            for station in stations:
                key = tuple(np.round(_at(wall, station), 4))
                if key not in nodes:
                    nodes[key] = self._node(f"{n} {len(nodes)}", _at(wall, station), z, False)
                names.append(nodes[key])
            rigid = [stations[0] not in joints and i < 2 for i in range(len(stations))]
            for name in names[: sum(rigid)]:  # the cantilever, continuous with the next span
                self.model.nodes[name].support_RZ = False
            for i, (start, end) in enumerate(pairwise(stations)):
                name = f"{n} {wall.name} span {i}"
                self.model.add_member(name, names[i], names[i + 1], "m", "top beam")
                hinges = {f"R{a}{e}": not rigid[i + (e == "j")] for a in "yz" for e in "ij"}
                self.model.def_releases(name, **hinges)
                inside = (np.clip(at, 1e-5, wall.length - 1e-5) - start) / (end - start)
                bins = np.floor(inside * math.ceil((end - start) / _PIECE))
                for piece in np.unique(bins[(inside >= 0) & (inside < 1)]):
                    here = weights * (bins == piece)
                    x = here @ inside / here.sum() * (end - start)
                    for case in "XY":
                        force = acceleration * here.sum()
                        self.model.add_member_pt_load(name, f"F{case}", force, x, case)
            yield names[0]

    def _pier(self, n: int, name: str, wall: Wall, part: Any, heights: Any, grip: str) -> None:
        model, label, length = self.model, f"{n} pier {name}", part[1] - part[0]
        middle, area = _at(wall, np.mean(part)), wall.net_thickness * length
        base = self._node(f"{label} base", middle, heights[0] + 3 * _CLEAR)
        if n:
            model.add_member(base, f"slab {n - 1}", base, "m", "stiff")
        else:
            model.def_support(base, *[True] * 6)
        top = model.add_node(f"{label} top", *middle, heights[1] + 2 * _CLEAR)
        inertia = area * length**2 / 12
        model.add_section(label, area, inertia, inertia, inertia)
        model.add_member(label, base, top, "m", label)
        model.add_spring(label, top, grip, 0.4 * E_M * area / (1.2 * (heights[1] - heights[0])))
        self.piers[n, name] = label

    def turn(self, n: int, case: str) -> float:
        turns = [self.model.nodes[f"slab {i}"].RZ[case] if i >= 0 else 0 for i in (n, n - 1)]
        return float(turns[0] - turns[1])


def shears(sketch: Sketch) -> dict[tuple[int, str], float]:
    """Each pier's design shear in kN, by its storey's number and its name."""
    frame, found = _Frame(sketch), {}
    for (n, name), label in frame.piers.items():
        level, spring, worst = frame.levels[n], frame.model.springs[label], []
        for case, b in zip("XY", level.size[::-1], strict=True):
            options = [spring.axial(case)]
            if not level.light:
                V, per_torque = frame.forces[n:].sum(), spring.axial("T")
                torque = frame.turn(n, case) / frame.turn(n, "T")
                direct, e_s = options[0] - torque * per_torque, abs(torque) / V
                turning = math.copysign(V, torque) * per_torque
                options = [direct + e * turning for e in (0, 1.5 * e_s + 0.1 * b, e_s - 0.1 * b)]
            worst.append(max(map(abs, options)))
        found[n + 1, name] = float(max(worst) + 0.3 * min(worst))
    return found
