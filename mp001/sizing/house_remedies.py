"""The least changes to a house. Each is analysed again, since it moves weights and stiffnesses."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from equations.core.errors import ErrorDeEntrada
from equations.core.quantity import Values
from mp001.building.plan import Plan
from mp001.reading.wall_rows import WallRows, wall_name
from mp001.sizing import changes, cross_walls, house, remedies, results, search
from mp001.sizing.choices import DESIGNED, Job
from mp001.sizing.wall_file import describe
from mp001.support.progress import tracked

_WALLS_LISTED = 6
_OF_THE_BLOCK = ("tested", "prism", "thicker", "grout")
"""These are tried on the walls that fail, and then on them all."""


def seek(plan: Plan, fault: Values) -> tuple[list[str], str]:
    """The changes that are enough, each alone; and if none is, what came nearest."""
    trials = _Trials(plan, np.flatnonzero(fault >= 1).tolist())
    [found] = remedies.seek([(_total(fault), trials.counts)], trials.attempt)
    enough, nearest = [], ""
    for other, text in map(trials.apply, filter(None, [*found.enough, found.nearest])):
        if left := [_labels(other)[n] for n in np.flatnonzero(house.settle(other).fault >= 1)]:
            nearest = f"{text}. Aun así no cumplen: {results.some_of(left)}"
        else:
            enough.append(text)
    return enough, "" if enough else nearest


def _labels(plan: Plan) -> list[str]:
    return [wall_name(wall.name, storey.name) for storey in plan.storeys for wall in storey.walls]


def _total(fault: Values) -> float:
    return float(fault[fault >= 1].sum())


class _Trials:
    def __init__(self, plan: Plan, failing: list[int]) -> None:
        self._plan, self._failing = plan, failing
        analysed, self._walls = house.Analysed(plan), house.walls_of(plan)
        by_wall, findings = results.rows_by_wall(analysed.job.wall), analysed.findings
        self._described = [describe(analysed.job.rows, own) for own in by_wall]
        self._labels = _labels(plan)
        piers = dict.fromkeys(int(analysed.job.piece[row]) for n in failing for row in by_wall[n])
        self._members = [findings.members[index] for index in piers]
        self._reaches = [failing]
        if len(failing) < len(by_wall):
            self._reaches.append(list(range(len(by_wall))))
        self.counts = {kind: self._count(kind) for kind in changes.KINDS}

    def _count(self, kind: str) -> int:
        if kind == changes.CROSS_WALLS:
            return cross_walls.MOST_PARTS
        steps = max(len(changes.steps(kind, self._described[n])) for n in self._failing)
        return steps * (len(self._reaches) if kind in _OF_THE_BLOCK else 1)

    def apply(self, remedy: remedies.Remedy) -> tuple[Plan, str]:
        walls, described, texts = list(self._walls), list(self._described), []
        for kind, position in remedies.in_order(remedy):
            if kind == changes.CROSS_WALLS:
                continue
            step, reach = divmod(position, len(self._reaches) if kind in _OF_THE_BLOCK else 1)
            said: dict[str, list[str]] = {}
            for n in self._reaches[reach]:
                if taken := changes.step(kind, described[n], step):
                    walls[n] = house.changed(walls[n], taken.updates)
                    described[n] = {**described[n], **taken.updates}
                    said.setdefault(taken.text, []).append(self._labels[n])
            texts += [f"en {self._named(names)}, {text}" for text, names in said.items()]
        plan = house.with_walls(self._plan, walls)
        if changes.CROSS_WALLS in remedy:
            plan, new = cross_walls.added(plan, self._members, remedy[changes.CROSS_WALLS] + 1)
            noun = "un muro transversal" if len(new) == 1 else "muros transversales"
            texts += [f"{noun} {', '.join(new)}"] if new else []
        return plan, "; y además, ".join(texts)

    def _named(self, names: list[str]) -> str:
        if len(names) == len(self._walls):
            return "todos los muros"
        if len(names) > _WALLS_LISTED and names == [self._labels[n] for n in self._failing]:
            return "los muros que no cumplen"
        return ", ".join(names)

    def attempt(self, trials: list[tuple[int, remedies.Remedy]]) -> list[float]:
        """The houses are analysed one by one, and designed all at once."""
        houses = [self._analysed(remedy) for _, remedy in tracked(trials, "Probando cambios")]
        standing = [analysed for analysed in houses if analysed]
        faults = iter(search.design(_joined([a.job for a in standing])).fault if standing else ())
        return [
            _total(a.own_fault + np.fromiter(faults, float, len(a.own_fault))) if a else math.inf
            for a in houses
        ]

    def _analysed(self, remedy: remedies.Remedy) -> house.Analysed | None:
        plan, text = self.apply(remedy)
        try:
            return house.Analysed(plan) if text else None
        except ErrorDeEntrada:  # such as a new wall that stands on nothing
            return None


def _joined(jobs: list[Job]) -> Job:
    def stacked(parts: Iterator[Values]) -> Values:
        return np.concatenate(list(parts))

    first, offsets = jobs[0].rows, np.cumsum([0, *(job.walls for job in jobs)])
    rows = WallRows(
        first.files,
        stacked(job.rows.rows for job in jobs),
        {},
        stacked(job.rows.systems for job in jobs),
        {name: stacked(job.rows.data[name] for job in jobs) for name in first.data},
        bars={name: stacked(job.rows.bars[name] for job in jobs) for name in DESIGNED},
    )
    return replace(
        jobs[0],
        rows=rows,
        wall=stacked(job.wall + offset for job, offset in zip(jobs, offsets, strict=False)),
        piece=stacked(job.piece for job in jobs),
        per_bar=stacked(job.per_bar for job in jobs),
    )
