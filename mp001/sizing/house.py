"""Designs a house. Its piers are designed with their wall, and the whole is then analysed again."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from equations.core.errors import ErrorDeEntrada
from equations.core.quantity import Values
from mp001.building import requirements
from mp001.building.geometry.piers import solid_parts
from mp001.building.plan import Plan, Wall
from mp001.checks.check import State
from mp001.checks.data import bars
from mp001.checks.data.fields import CONFINED, FIELDS
from mp001.reading.problems import Problems
from mp001.reading.wall_rows import WallRows
from mp001.review.house import HouseFindings
from mp001.sizing import catalogue, few_types, results, search
from mp001.sizing.choices import COLUMNS, DESIGNED, Job, blanks
from mp001.sizing.results import Filling

_SIDE = "columna_largo"
_STAND_INS = {
    "As_columna": "4#3", "As_vertical": "#3", "s_vertical": "400 mm", "As_horizontal": "#3",
    "s_horizontal": "400 mm",
}  # fmt: skip
"""The analysis wants a complete wall, and its loads depend on none of these."""
_FREE_PASSES = 2
Fillings = dict[int, dict[str, Filling]]
"""By wall, counted through the storeys from the ground up."""


class Attempt(NamedTuple):
    fillings: Fillings
    outcome: search.Outcome
    fault: Values
    """By wall, with that of the checks that only a house has."""


class Analysed:
    """The rows of a house whose columns have those sizes, with its blanks blank again."""

    def __init__(self, plan: Plan, sides: Fillings | None = None) -> None:
        self.sides = least_sides(plan) | (sides or {})
        walls = walls_of(plan)
        stand_ins = {
            n: {c: Filling(text) for c, text in _STAND_INS.items() if _is_blank(wall, c)}
            | self.sides.get(n, {})
            for n, wall in enumerate(walls)
        }
        self.findings = found = HouseFindings(filled(plan, stand_ins), Problems())
        rows, wall = found.rows, wall_of_row(found)
        data = {
            name: np.array([w.number(name, math.nan) for w in walls])[wall] for name in DESIGNED
        }
        named = {
            name: bars.records([w.bars.get(name, bars.UNNAMED) for w in walls])[wall]
            for name in DESIGNED
        }
        per_bar = named["As_vertical"]["bars"] == 1
        # Of several bars or an area, each pier has its share.
        shared = ~per_bar & ~np.isnan(data["As_vertical"])
        if shared.any():
            data["As_vertical"][shared] = rows.data["As_vertical"][shared]
            named["As_vertical"][shared] = rows.bars["As_vertical"][shared]
        plain = WallRows(rows.files, rows.rows, {}, rows.systems, rows.data | data, bars=named)
        self.job = Job(plain, wall, found.actions.members, per_bar)

        self.own_fault = np.zeros(len(walls))
        """By wall, from the checks that no steel bears on."""
        for check in (found.checks[name] for name in requirements.NAMES if name in found.checks):
            excess = np.clip(np.nan_to_num(check.ratio, nan=np.inf), 1, search.WORST_RATIO)
            worst = np.zeros(len(walls))
            np.maximum.at(worst, wall, np.where(check.state >= State.fuera_de_rango, excess, 0))
            self.own_fault += worst

    def design(self) -> Attempt:
        outcome = search.design(self.job, few_types.refine)
        empty, fillings = blanks(self.job.rows), {}
        for number, own in enumerate(results.rows_by_wall(self.job.wall)):
            fillings[number] = {
                name: _filling(outcome.rows, name, own[rows[own]][0])
                for name, rows in empty.items()
                if rows[own].any()
            }
        return Attempt(fillings, outcome, outcome.fault + self.own_fault)


def _filling(rows: WallRows, name: str, row: int) -> Filling:
    if name == "As_vertical":  # the bar that is set at every spacing
        return Filling(f"#{rows.bars[name][row]['thickest']:g}")
    return results.filling(rows, name, row)


def settle(plan: Plan) -> Attempt:
    """A stretch of wall that is too short for two larger columns is itself a column.

    The search cannot see that, since it takes the piers as they are; so each size at which a
    failing wall has fewer is tried apart.
    """
    best, walls, kept = _converge(plan), walls_of(plan), Fillings()
    for side in catalogue.SIDES:
        fixed = {
            n: {_SIDE: _side(side)}
            for n, least in least_sides(plan).items()
            if best.fault[n] >= 1
            and 0 < _piers(walls[n], side) < _piers(walls[n], least[_SIDE].length)
        }
        other = _with_sides(plan, kept | fixed) if fixed else None
        # Only if it saves them: a plan is not to lose its piers for nothing.
        if other and other.fault[list(fixed)].max() < 1 and other.fault.sum() < best.fault.sum():
            best, kept = other, kept | fixed
    return best


def _with_sides(plan: Plan, sides: Fillings) -> Attempt | None:
    try:
        found = _converge(filled(plan, sides))
    except ErrorDeEntrada:  # such columns leave the plan with no way to stand
        return None
    return found._replace(fillings={n: sides.get(n, {}) | f for n, f in found.fillings.items()})


def _converge(plan: Plan) -> Attempt:
    """The columns' size moves their centres, and so the loads that they were chosen for."""
    analysed = Analysed(plan)
    for _ in range(_FREE_PASSES):
        found = analysed.design()
        sides = {n: {_SIDE: found.fillings[n][_SIDE]} for n in analysed.sides}
        # The size that comes nearest for a wall that fails is no choice.
        sides = {n: side if found.fault[n] < 1 else analysed.sides[n] for n, side in sides.items()}
        if sides == analysed.sides:
            return found
        analysed = Analysed(plan, sides)
    return _with_sides(plan, sides) or found


def _side(size: float) -> Filling:
    return Filling(f"{size / 10:g} cm", float(size))


def _piers(wall: Wall, side: float | None) -> int:
    return len(solid_parts(replace(wall, data={**wall.data, _SIDE: side}))[0])


def least_sides(plan: Plan) -> Fillings:
    """For the walls that leave it blank."""
    return {
        n: {
            _SIDE: _side(min((s for s in catalogue.SIDES if s >= w.thickness), default=w.thickness))
        }
        for n, w in enumerate(walls_of(plan))
        if w.system == CONFINED and _is_blank(w, _SIDE)
    }


def _is_blank(wall: Wall, name: str) -> bool:
    return name in COLUMNS[wall.system] and math.isnan(wall.number(name, math.nan))


def walls_of(plan: Plan) -> list[Wall]:
    return [wall for storey in plan.storeys for wall in storey.walls]


def wall_of_row(findings: HouseFindings) -> Values:
    floors = findings.analysis.floors
    counts = np.cumsum([0, *(len(floor.storey.walls) for floor in floors)])
    first = {id(floor): count for floor, count in zip(floors, counts, strict=False)}
    of_member = [first[id(member.floor)] + member.pier.wall_index for member in findings.members]
    return np.array(of_member)[findings.actions.members]


def with_walls(plan: Plan, walls: Sequence[Wall]) -> Plan:
    remaining = iter(walls)
    storeys = (replace(s, walls=tuple(next(remaining) for _ in s.walls)) for s in plan.storeys)
    return replace(plan, storeys=tuple(storeys))


def changed(wall: Wall, updates: Mapping[str, Any]) -> Wall:
    named = {name: naming for name, naming in wall.bars.items() if name not in updates}
    return replace(wall, data={**wall.data, **updates}, bars=named)


def filled(plan: Plan, fillings: Fillings) -> Plan:
    """As the reader would take it, with those texts in its cells."""
    read: dict[tuple[str, str], tuple[float, bars.Naming]] = {}

    def cells(number: int) -> Iterator[tuple[str, float, bars.Naming]]:
        for name, filling in fillings.get(number, {}).items():
            if (name, filling.text) not in read:
                given = bars.as_typed(filling.text, FIELDS[name].magnitude, FIELDS[name].stirrups)
                naming = bars.Naming(*bars.naming_of(given).item())
                read[name, filling.text] = float(given.base), naming
            yield name, *read[name, filling.text]

    walls = []
    for number, wall in enumerate(walls_of(plan)):
        own = list(cells(number))
        data = {**wall.data, **{name: value for name, value, _ in own}}
        named = {**wall.bars, **{name: naming for name, _, naming in own if naming.text}}
        walls.append(replace(wall, data=data, bars=named))
    return with_walls(plan, walls)
