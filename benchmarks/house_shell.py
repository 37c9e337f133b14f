"""A house whose walls follow the axes, as shells and frames in PyNite. Units: N and mm.

The walls are whole, with their openings, and joined at the corners. Slabs, columns and top beams
are of concrete. It takes from our analysis only the geometry and where the seismic forces act.
"""

from collections.abc import Iterator
from itertools import pairwise, product
from typing import Any, NamedTuple

import numpy as np
from Pynite import FEModel3D

from mp001.building.analysis import Analysis, Floor
from mp001.building.geometry.segments import subdivide
from mp001.building.loads.lateral import net_thickness
from mp001.building.plan import SLAB
from mp001.building.rows import Member

MESH, SLAB_THICKNESS, CUT = 300.0, 120.0, 1500.0
"""The last is the height over the floor at which piers are cut: through every opening."""
_CONCRETE = 21_000.0


class PierForces(NamedTuple):
    """With the earthquake along the pier, and its columns included."""

    shear: float
    axial: float
    drift: float


def _lines(values: list[float], size: float) -> Any:
    starts, ends = subdivide(np.unique(np.round(values)), size)
    return np.r_[starts, ends[-1]]


class Shell:
    def __init__(self, analysis: Analysis, members: list[Member], size: float = MESH) -> None:
        self.model = model = FEModel3D()
        model.add_material("concrete", _CONCRETE, _CONCRETE / 2.4, 0.2, 0)
        walls = [wall for floor in analysis.floors for wall in floor.storey.walls]
        points = [point for wall in walls for point in (wall.start, wall.end)]
        points += [w.at(s) for w in walls for o in w.openings for s in (o.start, o.end)]
        heights = [0.0]
        for floor in analysis.floors:
            base = floor.level.elevation - floor.storey.height
            edges = [z for w in floor.storey.walls for o in w.openings for z in (o.sill, o.head)]
            heights += [base + z for z in (*edges, CUT, floor.storey.height)]
        self.grid = [*(_lines([p[i] for p in points], size) for i in (0, 1)), _lines(heights, size)]
        self._cut: dict[int, list[tuple[Any, Any]]] = {id(member): [] for member in members}
        for floor in analysis.floors:
            own = [member for member in members if member.floor is floor]
            self._walls(floor, own)
            self._columns(floor, own)
            self._loads(floor, self._slab(floor))
        for case in "XY":
            model.add_load_combo(case, {case: 1.0})
        model.analyze_linear(check_stability=False)

    def _index(self, point: Any) -> tuple[int, ...]:
        return tuple(
            int(abs(lines - x).argmin()) for lines, x in zip(self.grid, point, strict=False)
        )

    def _node(self, index: tuple[int, ...]) -> str:
        if (name := str(index)) not in self.model.nodes:
            self.model.add_node(
                name, *(lines[i] for lines, i in zip(self.grid, index, strict=True))
            )
            if index[2] == 0:
                self.model.def_support(name, *[True] * 6)
        return name

    def _levels(self, floor: Floor) -> tuple[int, int, int]:
        """The grid lines of its base, its cut and its top."""
        base = floor.level.elevation - floor.storey.height
        a, b, c = (self._index((0, 0, base + z))[2] for z in (0, CUT, floor.storey.height))
        return a, b, c

    def _along(self, start: Any, end: Any) -> list[tuple[int, int]]:
        (i1, j1), (i2, j2) = sorted([self._index(start), self._index(end)])
        return list(product(range(i1, i2 + 1), range(j1, j2 + 1)))

    def _frame(self, ends: list[tuple[int, ...]], across: float, other: float) -> str:
        name = f"member {len(self.model.members)}"
        I_y, I_z = other * across**3 / 12, across * other**3 / 12
        self.model.add_section(name, across * other, I_y, I_z, 0.85 * min(I_y, I_z) * 2)
        self.model.add_member(name, *map(self._node, ends), "concrete", name)
        return name

    def _walls(self, floor: Floor, members: list[Member]) -> None:
        (base, cut, top), z = self._levels(floor), self.grid[2]
        for wall in floor.storey.walls:
            E_m = 800 * wall.number("fm")
            material = self.model.add_material(f"{wall.source}", E_m, 0.4 * E_m, 0.25, 0)
            places = self._along(wall.start, wall.end)
            for (a, b), k in product(pairwise(places), range(base, top)):
                middle = [(self.grid[n][a[n]] + self.grid[n][b[n]]) / 2 for n in (0, 1)]
                s, up = (
                    np.subtract(middle, wall.start) @ wall.direction,
                    z[k : k + 2].mean() - z[base],
                )
                if any(o.start < s < o.end and o.sill < up < o.head for o in wall.openings):
                    continue
                corners = map(self._node, [(*a, k), (*b, k), (*b, k + 1), (*a, k + 1)])
                name = f"quad {len(self.model.quads)}"
                self.model.add_quad(name, *corners, net_thickness(wall), material)
                for m in members if k == cut else ():
                    if m.pier.wall is wall and m.pier.part.start < s < m.pier.part.end:
                        self._cut[id(m)].append((self.model.quads[name], None))
            side = wall.thickness  # square, so that its orientation is of no account
            self._frame([(*places[0], top), (*places[-1], top)], side, side)

    def _columns(self, floor: Floor, members: list[Member]) -> None:
        (base, cut, top), placed = self._levels(floor), {}
        for member in members:
            side = member.pier.wall.thickness
            for at in map(self._index, member.columns):
                if at not in self._along(*member.pier.ends):
                    continue
                if at not in placed:
                    placed[at] = self._frame([(*at, base), (*at, top)], side, side)
                self._cut[id(member)].append((self.model.members[placed[at]], str((*at, cut))))

    def _slab(self, floor: Floor) -> dict[str, float]:
        """Each of its nodes, with the area that it stands for."""
        top, areas = self._levels(floor)[2], dict[str, float]()
        for cover in (cover for cover in floor.storey.covers if cover.kind == SLAB):
            (i1, j1), (i2, j2) = self._index(cover.bounds[:2]), self._index(cover.bounds[2:])
            for i, j in product(range(i1, i2), range(j1, j2)):
                corners = [(i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1)]
                names = [self._node((*corner, top)) for corner in corners]
                self.model.add_quad(
                    f"quad {len(self.model.quads)}", *names, SLAB_THICKNESS, "concrete"
                )
                for name in names:
                    area = np.diff(self.grid[0])[i] * np.diff(self.grid[1])[j] / 4
                    areas[name] = areas.get(name, 0) + area
        return areas

    def _loads(self, floor: Floor, areas: dict[str, float]) -> None:
        masses, top = floor.level.masses, self._levels(floor)[2]
        weights = {n: masses.slabs.sum() * area / sum(areas.values()) for n, area in areas.items()}
        for point, weight in zip(
            floor.layout.points(masses.stations), masses.on_walls, strict=True
        ):
            name = str((*self._index(point), top))
            weights[name] = weights.get(name, 0) + weight
        for (name, weight), case in product(weights.items(), "XY"):
            force = weight / masses.total * floor.level.force.base
            self.model.add_node_load(name, f"F{case}", force, case)

    def _forces_at_cut(self, member: Member, case: str) -> Iterator[Any]:
        for element, node in self._cut[id(member)]:
            if node is None:
                yield np.reshape(element.F(case), (4, 6))[:2, :3].sum(axis=0)
            else:
                (piece,) = (m for m in element.sub_members.values() if m.i_node.name == node)
                yield np.ravel(piece.F(case))[:3]

    def pier(self, member: Member) -> PierForces:
        axis = int(abs(member.pier.wall.direction).argmax())
        case, (base, _, top) = "XY"[axis], self._levels(member.floor)
        force = np.sum(list(self._forces_at_cut(member, case)), axis=0)
        nodes = [
            [self.model.nodes[str((*at, level))] for at in self._along(*member.pier.ends)]
            for level in (top, base)
        ]
        above, below = (np.mean([getattr(n, f"D{case}")[case] for n in row]) for row in nodes)
        return PierForces(-force[axis], abs(force[2]), (above - below) / member.storey.height)
