"""Adds cross walls to a plan where a wall's top beam spans furthest."""

from collections.abc import Collection, Iterator
from dataclasses import replace
from math import nan

import numpy as np
import shapely

from equations.core.quantity import Values
from mp001.building.geometry.segments import axes
from mp001.building.plan import Plan, Wall, place
from mp001.building.rows import Member
from mp001.sizing.house import changed

MOST_PARTS = 3
_LONGEST, _NEAREST, _GRID = 12e3, 600.0, 50.0


def added(plan: Plan, members: Collection[Member], parts: int) -> tuple[Plan, list[str]]:
    """One at each free end, and enough to cut each of those piers' longest span in `parts`."""
    walls, texts = {storey.name: storey.walls for storey in plan.storeys}, list[str]()
    for member in members:
        top = member.storey.name
        own, names = walls[top][member.pier.wall_index], list(walls)
        for point in _points(member, parts):
            if not (wall := _across(own, point, walls[top])):
                continue
            # It goes down to the ground, or to a wall that can carry it.
            reach = [top]
            for name in reversed(names[: names.index(top)]):
                if _stands_on(wall, walls[name]):
                    break
                reach.insert(0, name)
            for name in reach:
                walls[name] = (*walls[name], replace(wall, name=f"+{len(texts) + 1}"))
            storeys = f"piso {top}" if len(reach) == 1 else f"pisos {' y '.join(reach)}"
            texts.append(f"de {place(wall.start)} a {place(wall.end)} ({storeys})")
    return replace(
        plan, storeys=tuple(replace(s, walls=walls[s.name]) for s in plan.storeys)
    ), texts


def _stands_on(wall: Wall, lower: tuple[Wall, ...]) -> bool:
    under = shapely.union_all(shapely.buffer(axes(lower), wall.thickness))
    return bool(under.covers(axes([wall])[0]))


def _points(member: Member, parts: int) -> Iterator[Values]:
    held, layout = member.floor.bracing[member.index], member.floor.layout
    extent = layout.lines[member.pier.line].extent
    yield from (layout.points(end) for free in held.overhangs for end in free if end in extent)
    span = max(held.spans or held.overhangs or [member.pier.stations], key=lambda s: s.length)
    for part in range(1, parts):
        yield layout.points(span.start + round(span.length * part / parts / _GRID) * _GRID)


def _across(wall: Wall, point: Values, walls: tuple[Wall, ...]) -> Wall | None:
    """Like that wall, from that point to the nearest that faces it. None if there is one."""
    normal = wall.direction[::-1] * (-1, 1)
    shapes = axes(walls)
    crossing = np.array([abs(other.direction @ normal) > 0.5 for other in walls])
    if shapely.dwithin(shapes[crossing], shapely.Point(point), _NEAREST).any():
        return None
    rays = shapely.multilinestrings(
        [[point + side * _NEAREST * normal, point + side * _LONGEST * normal] for side in (1, -1)]
    )
    facing = shapes[~crossing & shapely.dwithin(shapes, rays, 1)]
    hits = shapely.get_coordinates(shapely.shortest_line(facing, rays))[::2]
    if not len(hits):
        return None
    end = hits[np.hypot(*(hits - point).T).argmin()]
    plain = changed(wall, {"culata": nan, "pretil": nan})
    return replace(plain, start=tuple(point), end=tuple(end), openings=())
