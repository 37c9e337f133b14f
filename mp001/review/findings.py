"""Checks every row of a file, and keeps just enough to rank them. Details are recomputed."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from equations.core.magnitudes import Magnitude
from equations.core.quantity import Values
from mp001.checks.check import Check, State, Verdict
from mp001.checks.review import Review, in_column_order
from mp001.reading.wall_rows import WallRows
from mp001.review import cautions
from mp001.review.flags import Coded, Flags, as_text
from mp001.support.progress import tracked

_CHUNK = 50_000
_TIERS, _SPAN = np.array([0, 2, 0.2, 4, 6]), 1
"""By `State`; a ratio adds less than the span."""


@dataclass
class CheckColumn:
    """One kind of check, over all the rows."""

    title: str
    magnitude: Magnitude
    count: int
    pieces: list[tuple[Values, Values, Values]] = field(default_factory=list)
    """Some rows, their states and their ratios. Few checks are ever asked for as a whole."""

    @cached_property
    def state(self) -> Values:
        states = np.zeros(self.count, np.int8)
        for rows, state, _ in self.pieces:
            states[rows] = state
        return states

    @cached_property
    def ratio(self) -> Values:
        return self.ratio_as(lambda ratio, _: ratio)

    def ratio_as(self, shown: Callable[[Values, Values], Values]) -> Values:
        """What a function makes of the ratios and the states; NaN on rows without the check."""
        ratios = np.full(self.count, np.nan)
        for rows, state, ratio in self.pieces:
            ratios[rows] = shown(ratio, state)
        return ratios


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
        self.governing = Coded([], np.zeros(count, np.intp))
        self.ratio, self.demand, self.resistance = np.full((3, count), np.nan)
        self.rank = np.full(count, -np.inf)
        for chunk in tracked(self.chunks(), "Revisando"):
            for indices, review in self.reviews(chunk):
                self.state[indices] = review.state
                self._keep_verdict(indices, review)
                self._keep(indices, review)
                del review  # so that the next one can have its memory
        self.lacking = in_column_order(self.lacking)
        self.cautions |= cautions.of_whole_walls(rows, self.wall_of_row)
        self.warnings = [*warnings, *cautions.as_warnings(rows, self.cautions, self.wall_of_row)]

    def chunks(self) -> list[range]:
        return [range(i, min(i + _CHUNK, len(self.rows))) for i in range(0, len(self.rows), _CHUNK)]

    def reviews(self, chunk: range) -> Iterator[tuple[Values, Review]]:
        for rows in self.rows.of_system.values():
            indices = chunk.start + np.flatnonzero(rows[chunk.start : chunk.stop])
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
        checks, size = list(review.checks.values()), len(indices)
        best, winner = np.full(size, -np.inf), np.zeros(size, np.intp)
        for position, check in enumerate(checks):
            if check.nombre not in self.checks:
                magnitude = check.resistencia.magnitude
                self.checks[check.nombre] = CheckColumn(check.title, magnitude, len(self.rows))
                self.governing.texts.append(check.nombre)
            self.checks[check.nombre].pieces.append((indices, check.state, check.relacion))
            if _TIERS[np.max(check.state)] + _SPAN >= best.min():  # else it can govern no row
                rank = _row_rank(check)
                winner[rank > best] = position
                best = np.maximum(best, rank)
        self.rank[indices] = best
        for position in np.flatnonzero(np.bincount(winner)).tolist():
            check, here = checks[position], np.flatnonzero(winner == position)
            self.governing.codes[indices[here]] = self.governing.texts.index(check.nombre)
            for kept, values in (
                (self.ratio, check.relacion),
                (self.demand, check.demanda.base),
                (self.resistance, check.resistencia.base),
            ):
                kept[indices[here]] = values[here] if np.ndim(values) else values

    @property
    def complies(self) -> bool:
        return bool(np.all(self.state == State.cumple)) and not self.rows.unloaded

    @property
    def overall(self) -> Verdict:
        unread = self.rows.unloaded or self.rows.left_out
        return max(Verdict(self.verdict.max()), Verdict.incompleto if unread else Verdict.cumple)

    @property
    def wall_of_row(self) -> Values:
        return self.rows.wall_of_row

    def over_its_wall(self, values: Values) -> Values:
        """For each row, the greatest of these values among the rows of its wall."""
        if self.rows.has_a_row_per_wall:
            return values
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
        order = _gravest_first(self.wall_verdict, self.rank)
        first = np.full(self.wall_of_row.max() + 1, len(order))
        np.minimum.at(first, self.wall_of_row[order], np.arange(len(order)))
        return order[np.sort(first)]

    def names(self, state: State) -> Coded:
        """For each row, its checks in that state, as text."""
        flags = {name: column.state == state.value for name, column in self.checks.items()}
        return as_text(flags, " ", len(self.rows))

    def texts(self, flags: Flags, separator: str) -> Coded:
        """For each row, those that hold for it."""
        return as_text(flags, separator, len(self.rows))

    def wall_texts(self, flags: Flags, separator: str, rows: Values) -> list[str]:
        """For each of these rows, those that hold for any row of its wall."""
        flags = {text: self.over_its_wall(holds)[rows] for text, holds in flags.items()}
        return as_text(flags, separator, len(rows)).tolist()


def gravity(state: Values, ratio: Values) -> Values:
    """Orders checks: failures, then those out of range, then the rest; each by its ratio."""
    size = np.fmin(np.fmax(ratio, 0), 1e6)
    return _TIERS.take(state) + size / (1 + size)


def _gravest_first(verdict: Values, rank: Values) -> Values:
    """Ties keep the file's order. One key of whole numbers sorts much faster than `lexsort`."""
    count, place = len(rank), np.unique(rank, return_inverse=True)[1]
    return np.sort(np.arange(count) - (verdict * np.int64(count) + place) * count) % count


def _row_rank(check: Check) -> Values:
    # A spacing at its limit says nothing about the reserve of a wall that complies.
    ratio = check.relacion
    if check.detailing:
        ratio = np.where(check.state == State.cumple.value, 0, ratio)
    return gravity(check.state, ratio)
