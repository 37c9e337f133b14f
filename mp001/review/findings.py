"""Checks every row of a file, and keeps just enough to rank them. Details are recomputed."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from equations.core.magnitudes import Magnitude
from equations.core.quantity import Values
from mp001.checks.check import Check, State, Verdict
from mp001.checks.data.fields import SYSTEMS
from mp001.checks.review import Review, in_column_order
from mp001.reading.wall_rows import WallRows
from mp001.review import cautions
from mp001.review.flags import Flags, as_text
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
        self.rows = rows
        count = len(rows)
        self.checks: dict[str, CheckColumn] = {}
        self.state = np.zeros(count, np.int8)
        self.verdict = np.zeros(count, np.int8)
        self.by_safeguard = np.zeros(count, bool)
        # Each with the rows for which it holds.
        self.lacking: Flags = {}
        self.reasons: Flags = {}
        self.cautions: Flags = {}
        self.beyond_data: dict[str, Check] = {}
        # The check that governs each row.
        self.governing = np.full(count, "", object)
        self.ratio, self.demand, self.resistance = np.full((3, count), np.nan)
        self.rank = np.full(count, -np.inf)
        for chunk in tracked(self.chunks(), "Revisando"):
            for indices, review in self.reviews(chunk):
                self.state[indices] = review.state
                self._keep_verdict(indices, review)
                self._keep(indices, review)
        self.lacking = in_column_order(self.lacking)
        self.cautions |= cautions.of_whole_walls(rows, self.wall_of_row)
        self.warnings = [*warnings, *cautions.as_warnings(rows, self.cautions)]

    def chunks(self) -> list[range]:
        return [range(i, min(i + _CHUNK, len(self.rows))) for i in range(0, len(self.rows), _CHUNK)]

    def reviews(self, chunk: range) -> Iterator[tuple[Values, Review]]:
        for system in SYSTEMS:
            indices = chunk.start + np.flatnonzero(
                self.rows.systems[chunk.start : chunk.stop] == system
            )
            if len(indices):
                yield indices, self.rows.wall(indices).revisar()

    def _keep_verdict(self, indices: Values, review: Review) -> None:
        self.verdict[indices] = review.verdict
        self.by_safeguard[indices] = review.by_safeguard_alone
        self.beyond_data |= {check.nombre: check.row(0) for check in review.beyond_data}
        reasons = (item for check in review.checks.values() for item in check.reasons.items())
        for kept, found in (
            (self.lacking, review.lacking.items()),
            (self.reasons, reasons),
            (self.cautions, review.cautions),
        ):
            for text, rows in found:
                kept.setdefault(text, np.zeros(len(self.rows), bool))[indices] = rows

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

    def over_its_wall(self, values: Values) -> Values:
        """For each row, the greatest of these values among the rows of its wall."""
        greatest = np.zeros_like(values)
        np.maximum.at(greatest, self.wall_of_row, values)
        return greatest[self.wall_of_row]

    @cached_property
    def wall_verdict(self) -> Values:
        return self.over_its_wall(self.verdict)

    @cached_property
    def wall_by_safeguard(self) -> Values:
        otherwise = (self.verdict == Verdict.no_cumple) & ~self.by_safeguard
        return self.over_its_wall(self.by_safeguard) & ~self.over_its_wall(otherwise)

    @cached_property
    def worst_rows(self) -> Values:
        """Each wall's governing row, the gravest wall first."""
        order = np.lexsort((-self.rank, -self.wall_verdict))
        _, first = np.unique(self.wall_of_row[order], return_index=True)
        return order[np.sort(first)]

    def names(self, state: State) -> Values:
        """For each row, its checks in that state, as text."""
        flags = {name: column.state == state for name, column in self.checks.items()}
        return as_text(flags, " ", len(self.rows))

    def texts(self, flags: Flags, separator: str, whole_wall: bool = False) -> Values:
        """For each row, those that hold for it; or for any row of its wall."""
        if whole_wall:
            flags = {text: self.over_its_wall(rows) for text, rows in flags.items()}
        return as_text(flags, separator, len(self.rows))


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
