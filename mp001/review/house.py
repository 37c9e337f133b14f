"""A house's piers as rows of a wall file, with the checks that only a house can make."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from typing import Any, Self

import numpy as np

from equations.core.quantity import Values
from mp001.building import cautions, rows
from mp001.building.analysis import analyse
from mp001.building.plan import Plan
from mp001.building.requirements import Requirements
from mp001.checks.check import Caution, Check, Verdict
from mp001.checks.data.bars import UNNAMED, records
from mp001.checks.data.fields import FIELDS
from mp001.checks.wall import Muro
from mp001.reading.problems import Problems
from mp001.reading.wall_rows import WallRows
from mp001.review.findings import Findings


class _HouseWall(Muro):
    """A change to its data, through `con`, does not repeat the house's analysis."""

    of_the_house: Callable[[], Iterator[Check]]

    def con(self, **cambios: Any) -> Self:
        changed = super().con(**cambios)
        changed.of_the_house = self.of_the_house
        return changed

    def _sequence(self) -> Iterator[Check | Caution]:
        yield from super()._sequence()
        yield from self.of_the_house()


@dataclass(frozen=True)
class HouseRows(WallRows):
    requirements: Requirements = field(kw_only=True)
    numbers: Values = field(kw_only=True)
    """Each row's place among all those of the house."""

    def take(self, indices: Values) -> WallRows:
        return replace(super().take(indices), **{"numbers": self.numbers[indices]})

    def wall(self, where: Values) -> Muro:
        plain = super().wall(where)
        wall = _HouseWall(plain.sistema, **plain.given)
        wall.of_the_house = partial(self.requirements.checks, self.numbers[where])
        return wall


class HouseFindings(Findings):
    def __init__(self, plan: Plan, problems: Problems) -> None:
        self.plan = plan
        """As it was typed. `analysis.plan` has its ends joined."""
        self.analysis = analyse(plan, problems)
        self.members = rows.members(self.analysis)
        self.actions = rows.actions(self.analysis, self.members)
        for part in cautions.caution(self.analysis, problems):
            problems.leave_out(f"falta revisar {part}")
        super().__init__(self._rows(problems), problems.warnings)
        # Here the spacing of cross walls is no datum: if it is missing, so are they.
        self.lacking = {
            "muros transversales" if name.startswith("separacion_muros") else name: flagged
            for name, flagged in self.lacking.items()
        }

    def member(self, row: int) -> rows.Member:
        """The pier of that row; and its `pier.wall`, the wall as the engineer gave it."""
        return self.members[int(self.actions.members[row])]

    @property
    def on_the_ground(self) -> list[rows.Member]:
        return [member for member in self.members if member.floor is self.analysis.floors[0]]

    @cached_property
    def member_rows(self) -> Values:
        """Each member's governing row."""
        found = np.zeros(len(self.members), int)
        found[self.actions.members[self.worst_rows]] = self.worst_rows
        return found

    def judged(self) -> list[tuple[rows.Member, Verdict]]:
        """Each member, with the gravest verdict of its rows."""
        gravest = self.wall_verdict[self.member_rows]
        return list(zip(self.members, map(Verdict, gravest), strict=True))

    def _rows(self, problems: Problems) -> HouseRows:
        members, actions, which = self.members, self.actions, self.actions.members
        walls = [member.pier.wall for member in members]
        data = {}
        for name, column in FIELDS.items():
            blank = column.default if column.choices else np.nan
            values = [
                member.data.get(name, blank) if wall.system in column.systems else blank
                for member, wall in zip(members, walls, strict=True)
            ]
            data[name] = np.array(values)[which]
        loads = {"Pu": actions.P_u, "Pu_fuera": actions.P_uf, "Vu": actions.V_u, "Mu": actions.M_u}
        labels = {
            "muro": [members[index].pier.name for index in which],
            "piso": [members[index].storey.name for index in which],
            "combinacion": actions.combinations,
            "posicion": [""] * len(which),
        }
        return HouseRows(
            (walls[0].source.sheet,),
            np.array([wall.source.row for wall in walls])[which],
            labels,
            np.array([wall.system for wall in walls])[which],
            data | {name: load.base for name, load in loads.items()},
            bars={
                name: records([member.bars.get(name, UNNAMED) for member in members])[which]
                for name in {name for member in members for name in member.bars}
            },
            left_out=problems.left_out,
            tally=problems.tally,
            requirements=Requirements(self.analysis, members, actions),
            numbers=np.arange(len(which)),
        )
