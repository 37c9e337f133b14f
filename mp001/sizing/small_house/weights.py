"""The most that a wall takes in its plane, for each square metre of the rooms beside it.

Each room sends a wall half of its other two walls, of that wall itself and of its roof. That is
most, for its floor, in the smallest room; so the house's own analysis is run on such rooms.
"""

from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from typing import Any

from mp001.building.analysis import analyse
from mp001.building.plan import LIGHT, Cover, Plan, Point, Site, Source, Storey, Wall
from mp001.checks.data import bars
from mp001.checks.data.fields import CONFINED, FIELDS
from mp001.reading.problems import Problems
from mp001.sizing.small_house import assumptions as a

_NOWHERE = Source("", 0)
Axis = tuple[Point, Point]


def wall_of(block: a.Block) -> Wall:
    data = {name: field.default for name, field in FIELDS.items() if field.choices} | {
        name: float(bars.as_typed(value, FIELDS[name].magnitude, FIELDS[name].stirrups).base)
        for name, value in block.data(block.beams[0]).items()
    }
    return Wall("", (0, 0), (1, 0), CONFINED, data, _NOWHERE)


def roof(width: float, depth: float, direction: str = "ambas") -> Cover:
    eaves, dead, live = (float(q.base) for q in (a.EAVES, a.ROOF_DEAD, a.ROOF_LIVE))
    bounds = -eaves, -eaves, width + eaves, depth + eaves
    return Cover(LIGHT, bounds, dead, live, live, direction, _NOWHERE)


def plan_of(site: Site, walls: tuple[Wall, ...], cover: Cover) -> Plan:
    return Plan(site, (Storey("1", float(a.TALLEST.base), walls, (cover,), _NOWHERE),))


def per_floor_area(interior: bool, rooms: int) -> float:
    """Seismic weight, in N/mm², of a wall that is that many rooms long, with the first block.

    All of the live load counts, which is the most in either code.
    """
    block, room = a.BLOCKS[0], float(a.NOMINAL_ROOM.base)
    floor_area = rooms * room**2 * (1 + interior)
    return (
        max(weight for h in _houses(interior, rooms) for weight in _taken(block, *h)) / floor_area
    )


def _houses(interior: bool, rooms: int) -> Iterator[tuple[list[Axis], float, float]]:
    """The walls, of which the one in question is the first; and the house's width and depth."""
    room, side = float(a.NOMINAL_ROOM.base), float(a.LONGEST_SIDE.base)
    length = rooms * room

    def house(own: Axis, width: float, ys: list[float], xs: list[float]) -> Any:
        along = [((0.0, y), (width, y)) for y in ys]
        return [own, *along, *(((x, 0.0), (x, max(ys))) for x in xs)], width, max(ys)

    xs = [n * room for n in range(rooms + 1)]
    if not interior:  # a gable that rises over a single room is the heaviest beside it
        yield house(((0, 0), (length, 0)), length, [room], xs)
        return
    # Under the ridge of the deepest house, where the gables are tallest.
    middle = side / 2
    ys = sorted({0.0, max(middle - room, 0), min(middle + room, side), side})
    yield house(((0, middle), (length, middle)), length, ys, xs)
    # Or it ends on walls that carry the roof of other rooms too.
    if (beyond := (side - length) / 2) > 0:
        own = (beyond, middle), (beyond + length, middle)
        yield house(own, side, ys, [0, *(beyond + x for x in xs), side])


def _taken(block: a.Block, axes: list[Axis], width: float, depth: float) -> Iterator[float]:
    """With gables on every wall that crosses the house one way, or the other."""
    plain = wall_of(block)
    gabled = replace(plain, data={**plain.data, "culata": float(a.GABLE.base)})
    for gables, direction in product(((width, 0), (0, depth)), "xy"):
        walls = tuple(
            replace(
                gabled if (e[0] - s[0], e[1] - s[1]) == gables else plain,
                name=str(n),
                start=s,
                end=e,
            )
            for n, (s, e) in enumerate(axes)
        )
        found = analyse(plan_of(a.sites()[0], walls, roof(width, depth, direction)), Problems())
        [floor] = found.floors
        first = [pier.wall_index for pier in floor.layout.piers].index(0)
        yield float(floor.lateral.shear.base[first] / found.code.coefficient.base)
