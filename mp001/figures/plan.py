"""A house in plan: its walls in the colour of their verdicts, openings, columns and centres."""

import math
from collections.abc import Sequence
from typing import Any, Protocol

import numpy as np
import shapely
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from equations.core.quantity import Values
from mp001.building.analysis import Floor
from mp001.building.geometry.piers import column_size, framed
from mp001.building.geometry.segments import rectangles
from mp001.building.plan import LIGHT, SLAB, Wall
from mp001.building.rows import Member
from mp001.checks.check import Verdict
from mp001.figures.canvas import AMBER, BLUE, GREEN, GREY, RED, WIDTH

_VERDICTS = {
    Verdict.cumple: {"facecolor": "#8cc7a1", "edgecolor": GREEN},
    Verdict.incompleto: {"facecolor": "#f5d27a", "edgecolor": AMBER},
    Verdict.no_cumple: {"facecolor": RED, "edgecolor": RED},
}
_COVERS = {
    SLAB: {"facecolor": "#e9ecef", "edgecolor": "#9aa1a8", "linestyle": "-"},
    LIGHT: {"facecolor": "#f4f8fc", "edgecolor": "#8aa9c7", "linestyle": "--"},
}
_COVER_NAMES = {SLAB: "losa", LIGHT: "techo liviano"}
_OPENING = {"facecolor": "white", "edgecolor": GREY}
_COLUMN = {"facecolor": "#222222", "edgecolor": "#222222"}
_CENTRES: dict[str, dict[str, Any]] = {
    "centro de masa": {"marker": "o", "markerfacecolor": "white", "markersize": 8, "color": BLUE},
    "centro de rigidez": {"marker": "x", "markersize": 7, "color": "#7a2b8c"},
}
_MARGIN, _METRE = 700.0, 1000.0
Judged = tuple[Member, Verdict]


class House(Protocol):
    def judged(self) -> list[Judged]: ...


def storeys(house: House, width: float = WIDTH, only: str = "") -> Figure:
    """Every storey to one scale, two to a row; or `only` that one."""
    everything = house.judged()
    floors = list({id(m.floor): m.floor for m, _ in everything}.values())
    shapes = [shape for floor in floors for shape in rectangles(floor.storey.covers)]
    shapes += [shapely.LineString([m.pier.wall.start, m.pier.wall.end]) for m, _ in everything]
    low, high = np.reshape(shapely.total_bounds(shapes), (2, 2)) + np.array([[-1], [1]]) * _MARGIN
    floors = [floor for floor in floors if only in ("", floor.storey.name)]
    aspect = float(np.clip((high - low)[1] / (high - low)[0], 0.3, 1.6))
    across = 2 if len(floors) > 1 and aspect > 0.6 else 1
    down = math.ceil(len(floors) / across)
    height = (min(width / across, 0.75 * width / aspect) - 0.4) * aspect + 0.6
    figure = Figure(figsize=(width, down * height + 0.7), layout="constrained")
    for number, floor in enumerate(floors, 1):
        axes = figure.add_subplot(down, across, number, aspect="equal")
        axes.set(xlim=(low[0] / _METRE, high[0] / _METRE), ylim=(low[1] / _METRE, high[1] / _METRE))
        _storey(axes, floor, [(m, verdict) for m, verdict in everything if m.floor is floor])
    _legend(figure, floors)
    return figure


def _storey(axes: Any, floor: Floor, piers: Sequence[Judged]) -> None:
    storey = floor.storey
    axes.set_title(f"Piso {storey.name}", parse_math=False)
    axes.set(xlabel="x (m)", ylabel="y (m)", axisbelow=False)
    axes.ticklabel_format(useOffset=False, style="plain")
    for cover, shape in zip(storey.covers, rectangles(storey.covers), strict=True):
        _fill(axes, [shapely.get_coordinates(shape)], _COVERS[cover.kind])
    openings = [_strip(w, o.start, o.end) for w in storey.walls for o in framed(w)]
    _fill(axes, openings, _OPENING)
    _fill(axes, [_strip(stub.wall, *stub.part) for stub in floor.layout.stubs], _COLUMN)
    for verdict, style in _VERDICTS.items():
        _fill(axes, [_strip(m.pier.wall, *m.pier.part) for m, v in piers if v == verdict], style)
    small = [
        _strip(w, o.start, o.end, 0.5)
        for w in storey.walls
        for o in w.openings
        if o not in framed(w)
    ]
    _fill(axes, small, _OPENING)
    _fill(axes, [_column(m.pier.wall, at) for m, _ in piers for at in m.columns], _COLUMN)
    for member, verdict in piers:
        _label(axes, member, verdict, floor.level.masses.centre)
    centres = floor.level.masses.centre, floor.lateral.rigidity_centre
    for centre, style in zip(centres, _CENTRES.values(), strict=True):
        if centre is not None:
            axes.plot(*centre / _METRE, linestyle="none", markeredgewidth=1.4, zorder=5, **style)


def _fill(axes: Any, outlines: list[Values], style: dict[str, Any]) -> None:
    polygons = [outline / _METRE for outline in outlines]
    axes.add_collection(PolyCollection(polygons, linewidth=0.6, **style), autolim=False)


def _strip(wall: Wall, start: float, end: float, share: float = 1.0) -> Values:
    side = wall.direction[::-1] * (-1, 1) * wall.thickness * share / 2
    first, last = np.array(wall.at(start)), np.array(wall.at(end))
    return np.array([first + side, last + side, last - side, first - side])


def _column(wall: Wall, centre: Values) -> Values:
    return _strip(wall, -column_size(wall) / 2, column_size(wall) / 2) - wall.start + centre


def _label(axes: Any, member: Member, verdict: Verdict, centre: Values) -> None:
    """Beside the middle of its longest stretch between joints, on the side away from the centre."""
    pier, line = member.pier, member.floor.layout.lines[member.pier.line]
    edges = np.unique([*pier.stations, *np.clip(line.joints, *pier.stations)])
    longest = int(np.diff(edges).argmax())
    point = member.floor.layout.points(edges[longest : longest + 2].mean())
    angle = (math.degrees(math.atan2(*pier.wall.direction[::-1])) + 89) % 180 - 89
    up = np.array([-math.sin(math.radians(angle)), math.cos(math.radians(angle))])
    side = 1 if up @ (point - centre) >= 0 else -1
    fails = verdict == Verdict.no_cumple
    axes.annotate(
        pier.name if len(pier.name) <= 20 else f"{pier.name[:19]}…",
        (point + side * up * pier.wall.thickness / 2) / _METRE,
        xytext=side * up * 5.5,
        textcoords="offset points",
        ha="center",
        va="center_baseline",
        rotation=angle,
        rotation_mode="anchor",
        fontsize=7,
        color=RED if fails else "black",
        fontweight="bold" if fails else "normal",
        parse_math=False,
        in_layout=False,
    )


def _legend(figure: Figure, floors: list[Floor]) -> None:
    kinds = {cover.kind for floor in floors for cover in floor.storey.covers}
    patches: dict[str, Any] = {v.name.replace("_", " "): style for v, style in _VERDICTS.items()}
    patches |= {"abertura": _OPENING, "columna": _COLUMN}
    patches |= {_COVER_NAMES[kind]: style for kind, style in _COVERS.items() if kind in kinds}
    marks: list[tuple[str, Any]] = list(_CENTRES.items())[: 1 + (SLAB in kinds)]
    handles = [
        *(Patch(label=name, linewidth=0.6, **style) for name, style in patches.items()),
        *(Line2D([], [], linestyle="none", label=name, **style) for name, style in marks),
    ]
    figure.legend(handles=handles, loc="outside lower center", ncols=5, fontsize=7.5)
