"""Columns to the bytes of a CSV file. No Python code runs for each cell."""

import io
import re
from collections.abc import Callable, Collection, Mapping, Sequence
from itertools import chain, groupby

import numpy as np

from equations.core.quantity import Values
from mp001.review.flags import Coded, kinds_of

Column = list[str] | Coded | Values
"""Texts; or numbers, with NaN for a blank."""

_THOUSANDTHS = 10**5
"""Up to here, a number of three decimals is looked up rather than printed."""
_ROWS_AT_ONCE = 4096


def render(columns: Mapping[str, Column], users_text: Collection[str]) -> bytes:
    """Only the columns in `users_text` may hold a comma, a quotation mark or a formula."""
    safe = [_inert(column) if name in users_text else column for name, column in columns.items()]
    # Neighbours of one kind become a single piece of each line, with its commas.
    runs = [list(run) for _, run in groupby(safe, type)]
    ends = [b","] * (len(runs) - 1) + [b"\r\n"]
    joins: dict[type, Callable[..., list[bytes]]] = {
        list: _of_texts,
        Coded: _of_codes,
        np.ndarray: _of_numbers,
    }
    pieces = [joins[type(run[0])](run, end) for run, end in zip(runs, ends, strict=True)]
    heading = ",".join(columns).encode("utf-8-sig")  # Excel needs the mark to read UTF-8
    text = io.BytesIO()
    text.write(heading + b"\r\n")
    for start in range(0, len(pieces[0]), _ROWS_AT_ONCE):
        rows = zip(*(piece[start : start + _ROWS_AT_ONCE] for piece in pieces), strict=True)
        text.write(b"".join(chain.from_iterable(rows)))
    return text.getvalue()


def _of_texts(columns: Sequence[list[str]], end: bytes) -> list[bytes]:
    lines = map(",".join, zip(*columns, strict=True))
    return (f"{end.decode()}\0".join(lines).encode() + end).split(b"\0")


def _of_codes(columns: Sequence[Coded], end: bytes) -> list[bytes]:
    examples, which = kinds_of([(column.codes, len(column.texts)) for column in columns])
    cells = zip(*(column.take(examples).tolist() for column in columns), strict=True)
    lines: list[bytes] = np.array([",".join(row).encode() + end for row in cells], object)[
        which
    ].tolist()
    return lines


def _of_numbers(columns: Sequence[Values], end: bytes) -> list[bytes]:
    """Each cell is padded with zero bytes to its column's width, and those are then dropped."""
    count = len(columns[0])

    def constant(text: bytes) -> Values:
        return np.broadcast_to(np.frombuffer(text, np.uint8), (count, len(text)))

    parts = [part for column in columns for part in (_numerals(column), constant(b","))]
    parts[-1] = constant(end + b"\1")
    padded = np.concatenate(parts, axis=1).tobytes()
    return padded.translate(None, b"\0").split(b"\1")[:-1]


def _numerals(values: Values) -> Values:
    """A row of bytes for each, to six figures."""
    with np.errstate(invalid="ignore", over="ignore"):
        whole = np.rint(values * 1000)
        tabled = (whole / 1000 == values) & (whole > 0) & (whole < _THOUSANDTHS)
    codes = np.where(tabled, whole, 0).astype(np.intp)
    used = np.flatnonzero(np.bincount(codes)[1:]) + 1
    others = np.flatnonzero(~tabled & ~np.isnan(values))
    numbers = [*(used / 1000).tolist(), *values[others].tolist()]
    texts = np.array((b" %.6g" * len(numbers) % tuple(numbers)).split(b" "))
    position = np.zeros(_THOUSANDTHS, np.intp)
    position[used] = np.arange(1, len(used) + 1)
    which = position[codes]
    which[others] = np.arange(len(used) + 1, len(texts))
    return texts[which].view(np.uint8).reshape(len(values), -1)


def _inert(column: Column) -> Column:
    return Coded(inert(column.texts), column.codes) if isinstance(column, Coded) else inert(column)


def inert(column: list[str]) -> list[str]:
    """Users' text, quoted where CSV needs it and marked where a spreadsheet would run it."""
    joined = "\n" + "\n".join(column)
    if not any(sign in joined for sign in ("\n-", "\n=", "\n+", "\n@", '"', ",", ";")):
        return column
    return list(map({text: _quoted(text) for text in set(column)}.__getitem__, column))


def _quoted(text: str) -> str:
    # Excel in Spanish splits at semicolons even inside quotes, so what follows one is marked too.
    text = re.sub(r"(^|;)(?=\s*[-=+@])", r"\1'", text)
    return '"' + text.replace('"', '""') + '"' if re.search('[",;]', text) else text
