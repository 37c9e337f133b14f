"""Finds the jumps and the reversals of many curves at once. It knows no masonry."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from equations.core.quantity import Values

JUMP, REVERSAL = "salto", "inversión"

_POINTS = 25
_GRID = np.linspace(0, 1, _POINTS)
_SPLITS, _ROUNDS = 6, 4
"""A suspect interval shrinks to a thousandth, and a change that survives that is a jump."""
_LEAST = 1e-3
"""A smaller change of a curve, whose values are at most one, is not worth a committee's time."""

Curves = Callable[[Values, Values], Values]
"""From curves' numbers and positions along them, 0 to 1, to a row of values for each channel."""


@dataclass(frozen=True)
class Paradox:
    kind: str
    where: str
    """An equation's or a table's id, or a system and a check, as in `confinada/cortante`."""
    datum: str
    size: float
    """The greatest seen: the fraction by which the lesser side falls short of the greater."""
    decides: bool = False
    """Some wall complied in every check, where a better one failed this one."""

    @property
    def key(self) -> tuple[str, str, str]:
        return self.kind, self.where, self.datum

    @property
    def percent(self) -> str:
        return f"{max(100 * self.size, 1):.0f}\u00a0%"

    def __str__(self) -> str:
        return f"{self.kind} de {self.where} con {self.datum}"


class Found(NamedTuple):
    """Arrays with an element for each jump or reversal, and the values on its two sides."""

    kind: str
    channel: Values
    curve: Values
    low: Values
    high: Values

    def by_subject(self, subject_of_curve: Values) -> Iterator[tuple[int, int, Values]]:
        """Each channel and subject, with the mask of its findings."""
        subjects = subject_of_curve[self.curve]
        for channel, subject in sorted(set(zip(self.channel, subjects, strict=True))):
            yield channel, subject, (self.channel == channel) & (subjects == subject)


def sampled(curves: Curves, count: int) -> Values:
    """By channel, curve and point. NaN is no value, and an infinity is a refusal."""
    values = curves(np.repeat(np.arange(count), _POINTS), np.tile(_GRID, count))
    return values.reshape(-1, count, _POINTS)


def peaks(values: Values, rising: Values) -> Values:
    """The greatest value up to each point, going the way in which its curve should never fall.

    `rising` is 1 for forwards, -1 for backwards, and 0 for a curve that may do either.
    """
    forwards = np.fmax.accumulate(values, axis=-1)
    backwards = np.fmax.accumulate(values[..., ::-1], axis=-1)[..., ::-1]
    return np.select([rising[:, None] > 0, rising[:, None] < 0], [forwards, backwards], values)


def reversals(values: Values, rising: Values) -> Found:
    values = np.minimum(values, 1)
    peak = peaks(values, rising)
    fall = np.nan_to_num(peak - values)
    channel, curve = np.nonzero(fall.max(axis=-1) > _LEAST)
    at = channel, curve, fall[channel, curve].argmax(axis=-1)
    return Found(REVERSAL, channel, curve, values[at], peak[at])


def jumps(curves: Curves, values: Values) -> Found:
    """The edge of a refusal is no jump."""
    values = np.where(np.isfinite(values), values, np.nan)
    steps = np.diff(values)
    padded = np.pad(steps, [(0, 0), (0, 0), (1, 1)], constant_values=np.nan)
    before, after = padded[..., :-2], padded[..., 2:]
    # Over a bend, a step lies between its neighbours. Over a jump it does not, or it is far from
    # the line that they draw.
    beyond = np.fmax(steps - np.fmax(before, after), np.fmin(before, after) - steps)
    uneven = abs(steps - (before + after) / 2)
    channel, curve, index = np.nonzero(np.fmax(beyond, uneven / 2) > _LEAST / 2)
    start, width = _GRID[index], _GRID[1]
    low = high = np.zeros(0)
    for _ in range(_ROUNDS):
        if not len(curve):
            return Found(JUMP, channel, curve, start, start)
        width /= _SPLITS
        found = _zoomed(curves, channel, curve, start, width)
        steps = np.diff(found)
        odd = np.nan_to_num(abs(steps - np.sort(steps)[:, [_SPLITS // 2]]))
        rows, part = np.arange(len(curve)), odd.argmax(axis=1)
        sides = found[rows, part], found[rows, part + 1]
        kept = (odd[rows, part] > _LEAST) & (abs(sides[1] - sides[0]) > _LEAST)
        channel, curve, start = channel[kept], curve[kept], (start + part * width)[kept]
        low, high = np.minimum(*sides)[kept], np.maximum(*sides)[kept]
    return Found(JUMP, channel, curve, low, high)


def _zoomed(curves: Curves, channel: Values, curve: Values, start: Values, width: float) -> Values:
    """A row of values for each interval. Channels that share an interval share its evaluation."""
    (numbers, starts), which = np.unique([curve, start], axis=1, return_inverse=True)
    positions = starts[:, None] + width * np.arange(_SPLITS + 1)
    values = curves(np.repeat(numbers.astype(int), _SPLITS + 1), positions.ravel())
    found = values.reshape(len(values), -1, _SPLITS + 1)[channel, which]
    return np.where(np.isfinite(found), found, np.nan)
