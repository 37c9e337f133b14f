"""A CSV file in whichever encoding, with whichever separator."""

import codecs
import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np

from equations.core.errors import ErrorDeEntrada
from equations.core.quantity import Values
from mp001.reading import packed
from mp001.reading.grid import Block, Grid, Row, in_blocks
from mp001.reading.layout import Layout
from mp001.reading.problems import MOST_COLUMNS, MOST_ROWS, too_wide

_SEPARATORS = ",;\t|"
_SAMPLE, _SAMPLE_ROWS, _BLOCK = 1 << 18, 200, 1 << 18
_BREAK, _RETURN = b"\n\r"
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
    sample = _with_one_break(data[:_SAMPLE]).decode(errors="ignore")
    counts = {separator: sample.count(separator) for separator in _SEPARATORS}
    known = {s: counts[s] and _most_known(path.name, sample, s, layouts) for s in _SEPARATORS}
    if not any(known.values()):
        _refuse_other_formats(path.name, _with_one_break(data).decode())
    separator = max(_SEPARATORS, key=lambda s: (known[s], counts[s]))
    blocks, filled = partial(_blocks, path.name, data, separator), 0
    if sum(np.count_nonzero(letters == _BREAK) for letters in _pieces(data)) >= MOST_ROWS:
        filled = sum(any(row) for block in blocks() for row in block.rows())
    return Grid(path.name, blocks, separator=separator, filled_rows=filled)


def _as_utf8(data: bytes) -> bytes:
    """With no byte-order mark, no zero byte, and no carriage return but before a line feed."""
    start = data[:4096]
    encoding = next((name for mark, name in _MARKS if start.startswith(mark)), "utf-8")
    if encoding == "utf-8" and start.count(0) > len(start) / 4:  # UTF-16 without its mark
        encoding = "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    if encoding != "utf-8" or not data.isascii():
        text = data.decode(encoding, "mp001-windows" if encoding.startswith("utf-8") else "replace")
        data = text.replace("\ufeff", "").encode()  # files that were joined keep a mark each
    pairs = zip(_pieces(data), _pieces(memoryview(data)[1:]), strict=False)
    if data.endswith(b"\r") or any(
        np.any((letters[: len(following)] == _RETURN) & (following != _BREAK))
        for letters, following in pairs
    ):
        data = data.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    # Another control character stands for zero, which pads a packed cell.
    return data.removesuffix(b"\x1a").replace(b"\0", b"\1")


def _pieces(data: bytes | memoryview) -> Iterator[Values]:
    """Each fits the processor's cache."""
    letters = np.frombuffer(data, np.uint8)
    return (letters[start : start + _BLOCK] for start in range(0, len(letters), _BLOCK))


def _with_one_break(lines: bytes) -> bytes:
    return lines.replace(b"\r", b"")


def _most_known(file: str, sample: str, separator: str, layouts: Sequence[Layout]) -> int:
    most = 0
    # With the wrong separator, quoted text is malformed; with the right one it is reported later.
    with suppress(ErrorDeEntrada):
        for row in islice(_quoted_rows(file, sample, separator), _SAMPLE_ROWS):
            words = [cell for cell in row[:MOST_COLUMNS] if cell[:1].isalpha()]
            if len(words) > most:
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
        letters = np.frombuffer(self._data, np.uint8)
        self._is_break = letters == _BREAK
        # Each cell is known by the separator or the line break before it.
        self._before = np.flatnonzero((letters == ord(separator)) | self._is_break)
        self._count = np.count_nonzero(self._is_break)

    def __len__(self) -> int:
        return int(self._count)

    def is_wider_than(self, width: int) -> bool:
        if self._is_regular(len(self._before) // len(self)):
            return len(self._before) > width * len(self)
        firsts = np.flatnonzero(self._is_break[self._before])
        return bool(np.diff(firsts, append=len(self._before)).max() > width)

    def rows(self) -> Iterable[Row]:
        return (line.split(self._separator) for line in self._data.decode().split("\n")[1:])

    def columns(self, width: int) -> Sequence[Row] | None:
        return packed.columns(self._data, self._before, width) if self._is_regular(width) else None

    def _is_regular(self, width: int) -> bool:
        """Every line has that many cells."""
        has_count = len(self._before) == width * len(self)
        return has_count and bool(self._is_break[self._before[::width]].all())


def _blocks(file: str, data: bytes, separator: str) -> Iterator[Block]:
    if b'"' in data:
        yield from in_blocks(_quoted_rows(file, _with_one_break(data).decode(), separator))
        return
    start, last = 0, len(data) - data.endswith(b"\n")
    while start < last:
        # The first is short, because its headings make it go row by row.
        end = data.find(b"\n", start + (_BLOCK if start else _BLOCK // 16), last)
        lines = data[start : last if end < 0 else end]
        if len(lines) > 2 * _BLOCK and lines.count(separator.encode(), _BLOCK) >= MOST_COLUMNS:
            raise too_wide(file)  # before finding them all
        if (block := _Unquoted(_with_one_break(lines), separator)).is_wider_than(MOST_COLUMNS):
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
