"""The lightest choice that passes, without assuming that more steel is safer.

A choice costs its mass, plus a penalty for each check that it is known to fail. The cheapest is
checked; what it fails is noted against every choice that shares the check's variables; and so on
until the cheapest brings no news. Nothing else can then be cheaper. If nothing passes, it is the
choice that comes nearest.
"""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import reduce
from typing import NamedTuple

import numpy as np

from equations.core.quantity import Values
from mp001.checks.check import Check, State
from mp001.checks.data.bars import UNNAMED, records
from mp001.checks.data.fields import SYSTEMS
from mp001.reading.wall_rows import WallRows
from mp001.sizing import costs, fit, mass
from mp001.sizing.choices import Choices, Job
from mp001.sizing.scopes import SCOPES
from mp001.support.progress import tracked

PENALTY = 1e7
"""In kg: a hundredth of it outweighs any wall's steel."""
_INCOMPLETE, WORST_RATIO, _BREACH, _MISFIT = 0.02, 20, 30, 1000
_TIE = 1e-5
"""In kg for each step up a list of options: of two that weigh the same, the earlier is kept."""
_WALLS_AT_ONCE, _ROWS_AT_ONCE = 500, 25_000
_FIRST_PROBES, _GROWTH, _FREE_ROWS = 4, 4, 1000
"""Checking `_FREE_ROWS` rows takes little longer than checking one."""

Scope = frozenset[int]
Refinement = Callable[[Choices, Values, Values], Values]
"""From the picks, and which walls pass with them, to other picks with which those pass too."""


class Outcome(NamedTuple):
    rows: WallRows
    """The job's, filled in."""
    fault: Values
    """By wall: zero if it complies, under 1 if it only lacks data, and more the worse it fails."""
    fits: Values
    mass: Values


def design(job: Job, refine: Refinement | None = None) -> Outcome:
    rows = job.rows
    data = {name: values.copy() for name, values in rows.data.items()}
    bars = {name: named.copy() for name, named in rows.bars.items()}
    fault, kilograms = np.zeros((2, job.walls))
    order = np.argsort(job.wall, kind="stable")
    for system in SYSTEMS:
        if not len(indices := order[rows.of_system[system][order]]):
            continue
        choices = Choices(job.take(indices))
        picks, faults = search(choices)
        picks = refine(choices, picks, faults == 0) if refine else picks
        walls = job.wall[indices[choices.starts]]
        fault[walls], kilograms[walls] = faults, weigh(choices, np.arange(len(walls)), picks)[0]
        filled = choices.filled(np.arange(len(indices)), named(choices, picks[choices.job.wall]))
        for name, values in filled[0].items():
            data[name][indices] = values
            bars.setdefault(name, records([UNNAMED]).repeat(len(rows)))[indices] = filled[1][name]
    return Outcome(replace(rows, data=data, bars=bars), fault, fault < _MISFIT, kilograms)


def named(choices: Choices, picks: Values) -> dict[str, Values]:
    return dict(zip(choices.variables, picks.T, strict=True))


def search(choices: Choices) -> tuple[Values, Values]:
    """Each wall's picks, and its fault."""
    walls = np.arange(len(choices.starts))
    picks, faults = np.zeros((len(walls), len(choices.variables)), int), np.zeros(len(walls))
    for start in tracked(range(0, len(walls), _WALLS_AT_ONCE), "Diseñando"):
        state = _Search(choices, walls[start : start + _WALLS_AT_ONCE])
        while len(state.walls):
            settled, best, fault = state.advance()
            picks[settled], faults[settled] = best, fault
    return picks, faults


def judge(choices: Choices, rows: Values, picks: Values) -> dict[Scope, Values]:
    """Each row's fault with its picks, by the variables that bear on it."""
    varying = {name: i for i, name in enumerate(choices.variables) if choices.sizes[name] > 1}
    found: dict[Scope, Values] = {}
    for start in range(0, len(rows), _ROWS_AT_ONCE):
        part = slice(start, start + _ROWS_AT_ONCE)
        trial = choices.trial(rows[part], named(choices, picks[part]))
        for name, check in trial.wall(np.arange(len(trial))).revisar().checks.items():
            if np.any(severity := fault_of(check)):
                names = SCOPES[choices.system].get(name, varying)
                scope = frozenset(varying[name] for name in names if name in varying)
                found.setdefault(scope, np.zeros(len(rows)))[part] += severity
    return found


def fault_of(check: Check) -> Values:
    """Strength that falls short is nearer to passing than a rule that is broken."""
    if not np.any(check.state > State.cumple):
        return 0.0
    short = (check.state == State.no_cumple) & (not check.detailing)
    ratio = np.ceil(100 * np.clip(np.nan_to_num(check.relacion), 1, WORST_RATIO)) / 100
    unsettled = reduce(np.logical_or, check.lacking.values(), np.False_)
    return np.where(short, ratio, np.where(check.fails, _BREACH, _INCOMPLETE * unsettled))


def weigh(choices: Choices, walls: Values, picks: Values) -> tuple[Values, Values]:
    """The mass of each of those walls with its picks, and whether its bars fit."""
    pieces, owner = choices.pieces_of(walls)
    masses, misfits = _terms(choices, pieces, named(choices, picks[owner]))
    return (
        np.bincount(owner, np.broadcast_to(sum(masses), len(owner))),
        np.bincount(owner, sum(misfits)) == 0,
    )


def _terms(
    choices: Choices, rows: Values, picks: dict[str, Values]
) -> tuple[list[Values], list[Values]]:
    data, bars = choices.filled(rows, picks)
    data = {name: values[rows] for name, values in choices.job.rows.data.items()} | data
    return list(mass.terms(choices.system, data, bars)), list(
        fit.misfits(choices, rows, data, bars)
    )


class _Search:
    """Of the walls that are not yet settled."""

    def __init__(self, choices: Choices, walls: Values) -> None:
        self.choices, self.walls = choices, walls
        self._sizes = list(choices.sizes.values())
        merged: dict[Scope, Values] = {}
        for table in self._before_checking():
            merged[costs.axes_of(table)] = merged.get(costs.axes_of(table), 0) + table
        self._known = list(merged.values())
        self._penalties: dict[Scope, Values] = {}
        self._probed: dict[Scope, Values] = {}

    def _before_checking(self) -> Iterator[Values]:
        choices, (pieces, owner) = self.choices, self.choices.pieces_of(self.walls)
        rows, *options = np.ix_(pieces, *map(np.arange, self._sizes))
        picks = dict(zip(choices.variables, options, strict=True))
        masses, misfits = _terms(choices, rows, picks)
        firsts = np.flatnonzero(np.diff(owner, prepend=-1))
        for table in (*masses, *(_MISFIT * PENALTY * misfit for misfit in misfits)):
            yield np.add.reduceat(table, firsts)
        for name, option in picks.items():
            free = choices.free[name][self.walls].reshape(-1, *rows.shape[1:])
            yield np.where(free | (option == 0), _TIE * option, np.inf)

    def advance(self) -> tuple[Values, Values, Values]:
        """One round. Gives the walls that it settles, with their picks and faults."""
        best = costs.cheapest([*self._known, *self._penalties.values()])
        rows, owner = self.choices.rows_of(self.walls)
        faults = judge(self.choices, rows, best[owner])
        news = self._note(faults, owner, best[owner])
        lasts = np.flatnonzero(np.diff(owner, append=len(best)))
        probes = []
        for scope, walls in news.items():
            # What fails with fewer variables is cheaper to settle, and prunes the rest.
            for narrower in (other for other in news if other and other < scope):
                walls = np.setdiff1d(walls, news[narrower])
            worst = rows[np.lexsort((faults[scope], owner))[lasts]]
            probes += [(worst[w], w, picks) for w, picks in self._rivals(scope, walls, best)]
        if probes:
            tried, owners, picks = map(np.concatenate, zip(*probes, strict=True))
            self._note(judge(self.choices, tried, picks), owners, picks)

        going = np.zeros(len(best), bool)
        for walls in news.values():
            going[walls] = True
        fault = np.maximum.reduceat(
            sum(faults.values(), np.zeros(len(rows))), np.append(0, lasts[:-1] + 1)
        )
        done = np.flatnonzero(~going)
        floor = sum(table[costs.position(table, done, best[done])] for table in self._known)
        settled = self.walls[done], best[done], fault[done] + _MISFIT * (floor >= PENALTY)
        self._keep(going)
        return settled

    def _note(
        self, faults: dict[Scope, Values], walls: Values, picks: Values
    ) -> dict[Scope, Values]:
        """By scope, the walls for which these faults were news."""
        news = {}
        for scope, fault in faults.items():
            if scope not in self._penalties:
                shape = [size if axis in scope else 1 for axis, size in enumerate(self._sizes)]
                self._penalties[scope] = np.zeros((len(self.walls), *shape))
                self._probed[scope] = np.zeros(len(self.walls), int)
            table = self._penalties[scope]
            new = fault * PENALTY > table[costs.position(table, walls, picks)]
            np.maximum.at(
                table, costs.position(table, walls[new], picks[new]), fault[new] * PENALTY
            )
            if new.any():
                news[scope] = np.unique(walls[new])
        return news

    def _rivals(self, scope: Scope, walls: Values, best: Values) -> Iterator[tuple[Values, Values]]:
        """The next cheapest values of those variables, to be tried on the row that failed worst.

        They only save rounds, and there are more of them each time that the scope fails.
        """
        if not (scope and len(walls)):
            return
        tables = (*self._known, *self._penalties.values())
        local = costs.total([table[walls] for table in tables if costs.axes_of(table) <= scope])
        failed = local[costs.position(local, np.arange(len(walls)), best[walls])]
        flat, axes = local.reshape(len(walls), -1), sorted(scope)
        times = self._probed[scope][walls]
        self._probed[scope][walls] += 1
        for time in np.unique(times).tolist():
            here = np.flatnonzero(times == time)
            count = max(_FIRST_PROBES, _FREE_ROWS // len(self.walls)) * _GROWTH**time
            count = min(count, flat.shape[1])
            cheap = np.argpartition(flat[here], count - 1, axis=1)[:, :count]
            which, rank = np.nonzero(flat[here[:, None], cheap] < failed[here, None])
            owners = walls[here[which]]
            picks = best[owners]
            picks[:, axes] = np.transpose(np.unravel_index(cheap[which, rank], local.shape[1:]))[
                :, axes
            ]
            if len(owners):
                yield owners, picks

    def _keep(self, going: Values) -> None:
        self.walls, self._known = self.walls[going], [table[going] for table in self._known]
        for tables in (self._penalties, self._probed):
            tables.update({scope: table[going] for scope, table in tables.items()})
