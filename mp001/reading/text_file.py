"""A CSV file in whichever encoding, with whichever separator."""

import codecs
import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from itertools import islice, pairwise
from pathlib import Path
from typing import Any

import numpy as np

from equations.core.errors import ErrorDeEntrada
from mp001.reading.grid import Block, Grid, Lines, Row, in_blocks
from mp001.reading.layout import Layout
from mp001.reading.problems import MOST_COLUMNS, MOST_ROWS, too_wide

_SEPARATORS = ",;\t|"
_SAMPLE, _SAMPLE_ROWS, _BLOCK = 1 << 18, 200, 1 << 17
_BREAK = ord("\n")
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_TEXT_REPORT = re.compile(r"^ *table: +[^\n]*\n\s*\n? *Story {2,}\w", re.IGNORECASE | re.MULTILINE)


def _as_windows(error: Any) -> tuple[str, int]:
    """What is not UTF-8 is Windows-1252, be it the whole file or a line pasted into it."""
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error("mp001-windows", _as_windows)


def grid(path: Path, layouts: Sequence[Layout]) -> Grid:
    data = _as_utf8(path.read_bytes())
    sample = data[:_SAMPLE].decode(errors="ignore")
    counts = {separator: sample.count(separator) for separator in _SEPARATORS}
    known = {s: counts[s] and _most_known(path.name, sample, s, layouts) for s in _SEPARATORS}
    if not any(known.values()):
        _refuse_other_formats(path.name, data.decode())
    separator = max(_SEPARATORS, key=lambda s: (known[s], counts[s]))
    blocks, filled = partial(_blocks, path.name, data, separator), 0
    if np.count_nonzero(np.frombuffer(data, np.uint8) == _BREAK) >= MOST_ROWS:
        filled = sum(any(row) for block in blocks() for row in block.rows())
    return Grid(path.name, blocks, separator=separator, filled_rows=filled)


def _as_utf8(data: bytes) -> bytes:
    """With no byte-order mark, and one kind of line break."""
    start = data[:4096]
    encoding = next((name for mark, name in _MARKS if start.startswith(mark)), "utf-8")
    if encoding == "utf-8" and start.count(0) > len(start) / 4:  # UTF-16 without its mark
        encoding = "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    if encoding != "utf-8" or not data.isascii():
        text = data.decode(encoding, "mp001-windows" if encoding.startswith("utf-8") else "replace")
        data = text.replace("\ufeff", "").encode()  # files that were joined keep a mark each
    if b"\r" in data:
        letters = np.frombuffer(data, np.uint8)
        paired = np.all(
            letters.take(np.flatnonzero(letters == ord("\r")) + 1, mode="clip") == _BREAK
        )
        data = (
            data.replace(b"\r", b"")
            if paired
            else data.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
        )
    return data.removesuffix(b"\x1a")


def _most_known(file: str, sample: str, separator: str, layouts: Sequence[Layout]) -> int:
    most = 0
    # With the wrong separator, quoted text is malformed; with the right one it is reported later.
    with suppress(ErrorDeEntrada):
        for row in islice(_quoted_rows(file, sample, separator), _SAMPLE_ROWS):
            words = [cell for cell in row[:MOST_COLUMNS] if cell[:1].isalpha()]
            most = max(most, *(layout.known(words) for layout in layouts))
    return most


def _refuse_other_formats(file: str, text: str) -> None:
    if _TEXT_REPORT.search(text):
        raise ErrorDeEntrada(
            f"{file}: es el informe de texto de ETABS, que parte las tablas y no separa sus "
            "columnas. Exporte a Excel: en ETABS, abra Display > Show Tables, elija Pier Forces y "
            "use File > Export Current Table > To Excel."
        )
    for start, kind in (("%PDF", "un PDF"), ("<", "una página HTML o XML")):
        if text[:200].lstrip().startswith(start):
            raise ErrorDeEntrada(f"{file}: es {kind}. Guarde la tabla como xlsx o CSV.")


class _Unquoted(Block):
    """Lines with no quotation mark. NumPy gathers their columns, with no string for each cell."""

    def __init__(self, lines: bytes, separator: str) -> None:
        self._data, self._separator = b"\n" + lines, separator
        self._letters = np.frombuffer(self._data, np.uint8)
        # Each cell is taken with the separator or the line break before it.
        self._starts = np.flatnonzero((self._letters == ord(separator)) | (self._letters == _BREAK))
        firsts = np.flatnonzero(self._letters[self._starts] == _BREAK)
        self.widths = np.diff(firsts, append=len(self._starts))

    def __len__(self) -> int:
        return len(self.widths)

    def rows(self) -> Iterable[Row]:
        return (line.split(self._separator) for line in self._data.decode().split("\n")[1:])

    def columns(self, width: int) -> Sequence[Row] | None:
        if np.any(self.widths != width):
            return None
        lengths = np.diff(self._starts, append=len(self._data)).reshape(-1, width).T.ravel()
        ends = np.cumsum(lengths)
        shifts = self._starts.reshape(-1, width).T.ravel() - (ends - lengths)
        gathered = self._letters.take(np.repeat(shifts, lengths) + np.arange(len(self._data)))
        gathered[ends - lengths] = _BREAK
        cuts = [0, *ends[len(self) - 1 :: len(self)].tolist()]
        return [Lines(str(gathered.data[start:end], "utf-8")) for start, end in pairwise(cuts)]


def _blocks(file: str, data: bytes, separator: str) -> Iterator[Block]:
    if b'"' in data:
        yield from in_blocks(_quoted_rows(file, data.decode(), separator))
        return
    start, last = 0, len(data) - data.endswith(b"\n")
    while start < last:
        # The first is short, because its headings make it go row by row.
        end = data.find(b"\n", start + (_BLOCK if start else _BLOCK // 8), last)
        lines = data[start : last if end < 0 else end]
        if len(lines) > 2 * _BLOCK and lines.count(separator.encode(), _BLOCK) >= MOST_COLUMNS:
            raise too_wide(file)  # before finding them all
        if (block := _Unquoted(lines, separator)).widths.max() > MOST_COLUMNS:
            raise too_wide(file)
        yield block
        start += len(lines) + 1


def _quoted_rows(file: str, text: str, separator: str) -> Iterator[Row]:
    def lines() -> Iterator[str]:
        for line in io.StringIO(text):
            if len(line) >= MOST_COLUMNS and line.count(separator) >= MOST_COLUMNS:
                raise too_wide(file)
            yield line

    # Strict, or one stray quotation mark would swallow the walls that follow it.
    reader = csv.reader(lines(), delimiter=separator, skipinitialspace=True, strict=True)
    try:
        yield from reader
    except csv.Error:
        raise ErrorDeEntrada(
            f"{file}, fila {reader.line_num} o anterior: hay comillas sin cerrar o mal puestas, o "
            "una celda desmesurada."
        ) from None
