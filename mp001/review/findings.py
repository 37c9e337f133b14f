"""Checks every row of a file, and keeps just enough to rank them. Details are recomputed."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from equations.core.magnitudes import Magnitude
from equations.core.quantity import Values
from mp001.checks.check import Check, State, Verdict
from mp001.checks.data.fields import SYSTEMS
from mp001.checks.review import Review
from mp001.reading.wall_rows import WallRows
from mp001.support.progress import tracked

_CHUNK = 25_000


@dataclass
class CheckColumn:
    """One kind of check, over all the rows."""

    title: str
    magnitude: Magnitude
    state: Values
    ratio: Values


class Findings:
    def __init__(self, rows: WallRows, warnings: list[str]) -> None:
        self.rows, self.warnings = rows, warnings
        count = len(rows)
        self.checks: dict[str, CheckColumn] = {}
        self.state = np.zeros(count, np.int8)
        self.verdict = np.zeros(count, np.int8)
        # The check that governs each row.
        self.governing = np.full(count, "", object)
        self.ratio, self.demand, self.resistance = np.full((3, count), np.nan)
        self.rank = np.full(count, -np.inf)
        for chunk in tracked(self.chunks(), "Revisando"):
            for indices, review in self.reviews(chunk):
                self.state[indices] = review.state
                self.verdict[indices] = review.verdict
                self._keep(indices, review)

    def chunks(self) -> list[range]:
        return [range(i, min(i + _CHUNK, len(self.rows))) for i in range(0, len(self.rows), _CHUNK)]

    def reviews(self, chunk: range) -> Iterator[tuple[Values, Review]]:
        for system in SYSTEMS:
            indices = chunk.start + np.flatnonzero(
                self.rows.systems[chunk.start : chunk.stop] == system
            )
            if len(indices):
                yield indices, self.rows.wall(indices).revisar()

    def _keep(self, indices: Values, review: Review) -> None:
        checks = list(review.checks.values())
        for check in checks:
            if check.nombre not in self.checks:
                blank = np.zeros(len(self.rows), np.int8), np.full(len(self.rows), np.nan)
                self.checks[check.nombre] = CheckColumn(
                    check.title, check.resistencia.magnitude, *blank
                )
            self.checks[check.nombre].state[indices] = check.state
            self.checks[check.nombre].ratio[indices] = check.relacion
        ranks = np.array([np.broadcast_to(_row_rank(check), indices.shape) for check in checks])
        winner = ranks.argmax(axis=0)
        self.rank[indices] = ranks.max(axis=0)
        for position, check in enumerate(checks):
            here = winner == position
            self.governing[indices[here]] = check.nombre
            for kept, values in (
                (self.ratio, check.relacion),
                (self.demand, check.demanda.base),
                (self.resistance, check.resistencia.base),
            ):
                kept[indices[here]] = np.broadcast_to(values, here.shape)[here]

    @property
    def complies(self) -> bool:
        return bool(np.all(self.state == State.cumple)) and not self.rows.unloaded

    @property
    def overall(self) -> Verdict:
        unread = self.rows.unloaded or self.rows.left_out
        return max(Verdict(self.verdict.max()), Verdict.incompleto if unread else Verdict.cumple)

    @cached_property
    def wall_of_row(self) -> Values:
        """A number for each wall, which is a name and a storey, in order of appearance."""
        numbers: dict[tuple[str, str], int] = {}
        names = zip(self.rows.labels["muro"], self.rows.labels["piso"], strict=True)
        return np.array([numbers.setdefault(name, len(numbers)) for name in names])

    @cached_property
    def worst_rows(self) -> Values:
        """Each wall's governing row, the gravest wall first."""
        order = np.argsort(-self.rank, kind="stable")
        _, first = np.unique(self.wall_of_row[order], return_index=True)
        return order[np.sort(first)]

    def names(self, state: State, whole_wall: bool = False) -> Values:
        """For each row, its checks in that state, as text; or those of any row of its wall."""
        flags = np.zeros(len(self.rows), np.int64)
        for bit, column in enumerate(self.checks.values()):
            flags |= (column.state == state).astype(np.int64) << bit
        if whole_wall:
            walls = np.zeros_like(flags)
            np.bitwise_or.at(walls, self.wall_of_row, flags)
            flags = walls[self.wall_of_row]
        kinds, which = np.unique(flags, return_inverse=True)
        texts = [
            " ".join(n for bit, n in enumerate(self.checks) if kind >> bit & 1) for kind in kinds
        ]
        return np.array(texts, object)[which]


def gravity(state: Values, ratio: Values) -> Values:
    """Orders checks: failures, then those out of range, then the rest; each by its ratio."""
    tier = np.select(
        [state == State.no_cumple, state == State.fuera_de_rango, state == State.cumple],
        [6, 4, 2],
        state / 10,
    )
    return tier + np.arctan(np.clip(np.nan_to_num(ratio), 0, 1e6))


def _row_rank(check: Check) -> Values:
    # A spacing at its limit says nothing about the reserve of a wall that complies.
    ratio = np.where(check.detailing & (check.state == State.cumple), -1, check.relacion)
    return gravity(check.state, ratio)
