"""Columns to the bytes of a CSV file. No Python code runs for each cell."""

import re
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from itertools import groupby

import numpy as np

from equations.core.quantity import Values
from mp001.reading.packed import Packed
from mp001.reports import csv_numbers
from mp001.review.flags import Coded, kinds_of

Column = Sequence[str] | Coded | Values
"""Texts; or numbers, with NaN for a blank."""
_Filler = Callable[[slice], list[bytes]]

_ROWS_AT_ONCE = 4096


def render(columns: Mapping[str, Column], users_text: Collection[str]) -> Iterator[bytes]:
    """Only the columns in `users_text` may hold a comma, a quotation mark or a formula.

    It comes in blocks, because finding memory for a whole long file takes longer than writing it.
    """
    safe = [_inert(column) if name in users_text else column for name, column in columns.items()]
    yield ",".join(columns).encode("utf-8-sig") + b"\r\n"  # Excel needs the mark to read UTF-8
    # Numbers and packed texts make a template, in which neighbouring texts take a single place.
    parts: list[csv_numbers.Part] = []
    fillers: list[_Filler] = []
    for kind, run in groupby(safe, type):
        if kind not in _FILLERS:
            parts += run
        else:
            parts.append(b",%b" if parts else b"%b")
            fillers.append(_FILLERS[kind](list(run)))
    count = len(first.codes if isinstance(first := safe[0], Coded) else first)
    for start in range(0, count, _ROWS_AT_ONCE):
        rows = slice(start, stop := min(start + _ROWS_AT_ONCE, count))
        own = [part if isinstance(part, bytes) else part[rows] for part in parts]
        texts = [b""] * (len(fillers) * (stop - start))
        for place, filler in enumerate(fillers):
            texts[place :: len(fillers)] = filler(rows)
        yield csv_numbers.lines([*own, b"\r\n"], stop - start) % tuple(texts)


def _of_texts(columns: Sequence[list[str]]) -> _Filler:
    def filler(rows: slice) -> list[bytes]:
        lines = map(",".join, zip(*(column[rows] for column in columns), strict=True))
        return "\0".join(lines).encode().split(b"\0")

    return filler


def _of_codes(columns: Sequence[Coded]) -> _Filler:
    examples, which = kinds_of([(column.codes, len(column.texts)) for column in columns])
    cells = zip(*(column.take(examples).tolist() for column in columns), strict=True)
    lines = np.array([",".join(row).encode() for row in cells], object)
    return lambda rows: lines[which[rows]].tolist()


_FILLERS: dict[type, Callable[..., _Filler]] = {list: _of_texts, Coded: _of_codes}


def _inert(column: Column) -> Column:
    if isinstance(column, Coded):
        return Coded(inert(column.texts), column.codes)
    # A per cent sign would be read as part of the template.
    if isinstance(column, Packed) and _are_plain(column.text) and "%" not in column.text:
        return column
    return inert(column) if any(column) else np.broadcast_to(np.nan, len(column))


def inert(column: Sequence[str]) -> list[str]:
    """Users' text, quoted where CSV needs it and marked where a spreadsheet would run it."""
    if _are_plain("\n" + "\n".join(column)):
        return list(column)
    return list(map({text: _quoted(text) for text in set(column)}.__getitem__, column))


def _are_plain(lines: str) -> bool:
    starts_formula = any(sign in lines and f"\n{sign}" in lines for sign in "-=+@")
    return not (starts_formula or any(sign in lines for sign in '",;'))


def _quoted(text: str) -> str:
    # Excel in Spanish splits at semicolons even inside quotes, so what follows one is marked too.
    text = re.sub(r"(^|;)(?=\s*[-=+@])", r"\1'", text)
    return '"' + text.replace('"', '""') + '"' if re.search('[",;]', text) else text
