"""Columns of numbers as `%.6g` prints them, and of packed texts, with no Python code for each cell.

A number is a comma and groups of three digits. Each group is looked up as a word of four bytes,
padded with zero bytes that are dropped at the end.
"""

from collections.abc import Iterable, Sequence

import numpy as np

from equations.core.quantity import Values
from mp001.reading.packed import Packed

Part = Values | Packed | bytes


def _words(texts: Iterable[bytes]) -> Values:
    return np.array(list(texts), "S4").view(np.uint32)


_DIGITS = [b"%03d" % n for n in range(1000)]
_BLANK = len(_DIGITS)
_LEADING = _words([*(b",%d" % n for n in range(1000)), b","])
_MIDDLE, _POINTED = _words(_DIGITS), _words(b"." + digits for digits in _DIGITS)
_LAST = _words(digits.rstrip(b"0") for digits in _DIGITS)
_POINTED_LAST = _words((b"." + digits).rstrip(b".0") for digits in _DIGITS)
_DECADES = 10.0 ** np.arange(7)
_WORDS_IN_A_CELL = 4


def lines(parts: Sequence[Part], count: int) -> bytes:
    """Each of so many rows has these parts: a cell, with a comma before it, or those bytes."""
    words = [word for part in parts for word in _words_of(part)]
    padded = np.empty((count, len(words)), np.uint32)
    for place, word in enumerate(words):
        padded[:, place] = word
    if not isinstance(parts[0], bytes):
        padded.view(np.uint8)[:, 0] = 0  # its comma
    return padded.tobytes().translate(None, b"\0")


def _words_of(part: Part) -> Iterable[Values]:
    if isinstance(part, Packed):
        return [_LEADING[_BLANK], *np.frombuffer(part.data, np.uint32).reshape(len(part), -1).T]
    return [_words([part])] if isinstance(part, bytes) else _cells(part)


def _cells(values: Values) -> Sequence[Values]:
    """NaN is a blank. Most are ratios of three decimals, which take two words."""
    if (blank := np.isnan(values)).all():
        return [_LEADING[_BLANK]]
    with np.errstate(over="ignore"):
        thousandths = np.rint(values * 1000)
    short = (thousandths / 1000 == values) & (thousandths < 10**6) & ~np.signbit(values)
    units, decimals = _split(np.where(short, thousandths, _BLANK * 1000).astype(np.int32), 1000)
    usual = [_LEADING.take(units), _POINTED_LAST.take(decimals)]
    if not len(others := np.flatnonzero(~(short | blank))):
        return usual
    words = np.zeros((_WORDS_IN_A_CELL, len(values)), np.uint32)
    words[:2] = usual
    words[:, others] = _six_figures(values[others])
    return list(words)


def _six_figures(values: Values) -> Values:
    """Python prints those with a sign or an exponent, and those too near a tie to round here."""
    plain = (values >= 0.1) & (values < 999_999)
    sizes = np.where(plain, values, 1)
    scale = _DECADES.take(sum(sizes >= decade for decade in _DECADES[:-1]))
    exact = sizes * (10**6 / scale)
    figures = np.rint(exact)
    plain &= abs(exact - figures) < 0.499_999
    whole, fraction = _split((figures * scale).astype(np.int64), 10**6)
    (thousands, units), (first, last) = _split(whole, 1000), _split(fraction, 1000)
    words = np.array(
        [
            _LEADING.take(np.where(thousands, thousands, units)),
            np.where(thousands, _MIDDLE.take(units), np.uint32(0)),
            np.where(last, _POINTED.take(first), _POINTED_LAST.take(first)),
            _LAST.take(last),
        ]
    )
    printed = np.array([b",%.6g" % value for value in values[~plain].tolist()], "S16")
    words[:, ~plain] = printed.view(np.uint32).reshape(-1, _WORDS_IN_A_CELL).T
    return words


def _split(whole: Values, base: int) -> tuple[Values, Values]:
    """`divmod`, which NumPy does several times slower."""
    high = whole // base
    return high, whole - high * base
