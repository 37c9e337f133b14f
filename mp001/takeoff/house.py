"""A house's frames. Walls that meet share a column, and columns go on from storey to storey."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, pairwise

import numpy as np

from equations.core.quantity import Values
from mp001.building.geometry.piers import column_size, framed
from mp001.building.geometry.segments import along, cross, slack
from mp001.building.plan import EXACT, Wall
from mp001.building.rows import Member
from mp001.takeoff.frames import Column, Frame, Panel, Placed
from mp001.takeoff.spec import Spec, Stirrups


def frames(members: Sequence[Member]) -> list[Frame]:
    """One for each wall of each storey, in the order in which they were typed."""
    by_storey = [list(own) for _, own in groupby(members, lambda member: id(member.floor))]
    storeys = [_storey(own, number == 0) for number, own in enumerate(by_storey)]
    for lower, upper in pairwise(storeys):
        _stack(columns_of(lower), columns_of(upper))
    return [frame for storey in storeys for frame in storey]


def columns_of(found: Iterable[Frame]) -> list[Column]:
    return list(dict.fromkeys(placed.column for frame in found for placed in frame.columns))


def _storey(members: list[Member], on_the_ground: bool) -> list[Frame]:
    by_wall = [list(own) for _, own in groupby(members, lambda member: member.pier.wall_index)]
    found = [_frame(own, on_the_ground) for own in by_wall]
    columns: list[Column] = []
    shared = [
        [(at, _shared(columns, column)) for at, column in _columns(frame, own)]
        for frame, own in zip(found, by_wall, strict=True)
    ]
    for frame, own, placed in zip(found, by_wall, shared, strict=True):
        direction = own[0].pier.wall.direction
        once = {column: at for at, column in placed}
        frame.columns = sorted(
            (Placed(at, _sides(column, direction)[0], column) for column, at in once.items()),
            key=lambda one: one.at,
        )
    return found


def _frame(members: list[Member], on_the_ground: bool) -> Frame:
    first = members[0]
    wall, layout, dividing = first.pier.wall, first.floor.layout, framed(first.pier.wall)
    panels = [
        Panel(m.pier.name, *m.pier.part, Spec(wall.system, m.data, m.bars), m.beams[1:-1])
        for m in members
    ]
    extent = layout.lines[first.pier.line].extent
    ends = layout.wall_stations[first.pier.wall_index]
    return Frame(
        wall.name,
        first.storey.name,
        Spec(wall.system, wall.data, wall.bars),
        wall.length,
        first.storey.height,
        panels,
        openings=dividing,
        holes=[opening for opening in wall.openings if opening not in dividing],
        on_the_ground=on_the_ground,
        continues=sum(extent.start + slack() < end < extent.end - slack() for end in ends.tolist()),
    )


def _columns(frame: Frame, members: list[Member]) -> Iterator[tuple[float, Column]]:
    if not frame.confined:
        return
    wall = members[0].pier.wall
    sides = {float(at): column_size(wall) for m in members for at in along(wall, m.columns)}
    for at, side in [*sides.items(), *_stubs(members[0])]:
        column = Column(
            frame.spec.column._replace(side=side),
            frame.spec,
            frame.height,
            frame.rise(at),
            frame.spec.beam.drawn_side,
            frame.on_the_ground,
            wall.at(at),
            (float(wall.direction[0]), float(wall.direction[1])),
        )
        yield at, column


def _stubs(member: Member) -> Iterator[tuple[float, float]]:
    """What is too short for a pier is one column: a joint's, or its own."""
    layout, wall = member.floor.layout, member.pier.wall
    side, joints = column_size(wall), layout.lines[member.pier.line].joints
    for stub in (stub for stub in layout.stubs if stub.wall_index == member.pier.wall_index):
        near = [j for j in joints if abs(j - stub.stations.middle) <= (stub.length + side) / 2]
        if near:
            yield _distance(wall, layout.points(np.array(near[0]))), side
        else:
            yield stub.part.middle, max(side, round(stub.length, -1))


def _distance(wall: Wall, point: Values) -> float:
    return float(along(wall, point))


def _sides(column: Column, direction: Values) -> tuple[float, float]:
    """Along that direction and across it, to the nearest quarter turn."""
    turned = abs(cross(np.array(column.direction), np.array(direction))) > np.sqrt(0.5)
    sides = column.cage.side, column.cage.width
    return (sides[1], sides[0]) if turned else sides


def _at(columns: list[Column], other: Column) -> Column | None:
    """The one whose section holds the other's centre."""
    if not columns:
        return None
    distances = np.hypot(*(np.array([column.centre for column in columns]) - other.centre).T)
    nearest = columns[int(distances.argmin())]
    least = min(nearest.cage.side, nearest.cage.width, other.cage.side, other.cage.width)
    return nearest if distances.min() <= max(least / 2, slack()) + EXACT else None


def _shared(columns: list[Column], new: Column) -> Column:
    """A joint's column has the section that holds both, the most steel and the closest stirrups."""
    old = _at(columns, new)
    if old is None:
        columns.append(new)
        return new
    lead, other = sorted((old, new), key=lambda column: -column.cage.steel.area)
    side, width = np.maximum(_sides(lead, lead.direction), _sides(other, lead.direction)).tolist()
    cage = lead.cage._replace(
        side=side,
        width=width,
        stirrups=_closest(old.cage.stirrups, new.cage.stirrups),
        end_stirrups=_closest(old.cage.end_stirrups, new.cage.end_stirrups),
    )
    old.enlarged = lead.enlarged or side * width > lead.cage.side * lead.cage.width
    old.cage, old.spec, old.direction = cage, lead.spec, lead.direction
    old.rise, old.beam = max(old.rise, new.rise), max(old.beam, new.beam)
    return old


def _closest(one: Stirrups | None, other: Stirrups | None) -> Stirrups | None:
    if one is None or other is None:
        return None
    return Stirrups(max(one.size, other.size), min(one.spacing, other.spacing))


def _stack(lower: list[Column], upper: list[Column]) -> None:
    """Bars are lapped only onto as many, as thick. Any others start with their own hooks."""
    for column in upper:
        below = _at(lower, column)
        if below and not below.above and not below.rise and _can_start(below, column):
            below.above, column.lapped_below = column, True


def _can_start(below: Column, above: Column) -> bool:
    lower, upper = (
        [size for count, size in column.cage.steel.groups for _ in range(count)]
        for column in (below, above)
    )
    return 0 < len(upper) == len(lower) and all(map(float.__le__, upper, lower))
