"""A CSV file in whichever encoding, with whichever separator."""

import codecs
import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from itertools import islice, repeat
from pathlib import Path
from typing import Any

from equations.core.errors import ErrorDeEntrada
from mp001.reading.grid import Block, Grid, Row, in_blocks
from mp001.reading.layout import Layout
from mp001.reading.problems import MOST_COLUMNS, MOST_ROWS, too_wide

_SEPARATORS = ",;\t|"
_SAMPLE, _SAMPLE_ROWS, _BLOCK = 1 << 18, 200, 1 << 16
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
    text = _decoded(path.read_bytes())
    sample = text[:_SAMPLE]
    known = {s: _most_known(path.name, sample, s, layouts) for s in _SEPARATORS}
    if not any(known.values()):
        _refuse_other_formats(path.name, text)
    separator = max(_SEPARATORS, key=lambda s: (known[s], sample.count(s)))
    blocks, filled = partial(_blocks, path.name, text, separator), 0
    if text.count("\n") >= MOST_ROWS:
        filled = sum(any(row) for block in blocks() for row in block.rows())
    return Grid(path.name, blocks, separator=separator, filled_rows=filled)


def _decoded(data: bytes) -> str:
    start = data[:4096]
    encoding = next((name for mark, name in _MARKS if start.startswith(mark)), "utf-8")
    if encoding == "utf-8" and start.count(0) > len(start) / 4:  # UTF-16 without its mark
        encoding = "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    text = data.decode(encoding, "mp001-windows" if encoding.startswith("utf-8") else "replace")
    text = text.replace("\r\n", "\n").replace("\r", "\n").removesuffix("\x1a")
    return text.replace("\ufeff", "")  # files that were joined keep a mark each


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


class _Lines(Block):
    """Without quotation marks, one split gives the columns, and no row need be built."""

    def __init__(self, text: str, separator: str) -> None:
        self._text, self._separator = text, separator
        self._lines = text.split("\n")
        self.separators = set(map(str.count, self._lines, repeat(separator)))

    def __len__(self) -> int:
        return len(self._lines)

    def rows(self) -> Iterable[Row]:
        return (line.split(self._separator) for line in self._lines)

    def columns(self, width: int) -> Sequence[Row] | None:
        if self.separators != {width - 1}:
            return None
        cells = self._text.replace("\n", self._separator).split(self._separator)
        return [cells[index::width] for index in range(width)]


def _blocks(file: str, text: str, separator: str) -> Iterator[Block]:
    if '"' in text:
        yield from in_blocks(_quoted_rows(file, text, separator))
        return
    start, last = 0, len(text) - text.endswith("\n")
    while start < last:
        end = text.find("\n", start + _BLOCK, last)
        end = last if end < 0 else end
        block = _Lines(text[start:end], separator)
        if max(block.separators) >= MOST_COLUMNS:
            raise too_wide(file)
        yield block
        start = end + 1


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
