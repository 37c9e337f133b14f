"""The table under a row of headings, as columns by name, with their units."""

import re
from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np

from equations.core.errors import ErrorDeEntrada, fold
from equations.core.quantity import Values
from equations.core.units import parse_unit
from mp001.reading.grid import Row, is_blank
from mp001.reading.heading import Heading, find_heading, key, name_and_unit
from mp001.reading.problems import MOST_ROWS, Problems, plain_text, too_large
from mp001.support.progress import tracked

_CHUNK = 512
_TOTALS = {
    case(w) for w in ("total", "totales", "suma") for case in (str.lower, str.upper, str.title)
}
_NO_UNIT = {"", "-", "–", "—", "adim", "adim.", "adimensional", "unitless", "text"}


@dataclass
class Column:
    heading: str
    unit: str
    index: int
    _lines: list[str] = field(default_factory=list)
    _cells: list[Any] = field(default_factory=list)

    def extend(self, cells: Row, all_text: bool) -> None:
        """Text is kept joined: a string per cell would take ten times the memory, and the time."""
        if not all_text:
            self._cells += cells
            return
        lines = "\n".join(cells)
        if lines.count("\n") >= len(cells):
            lines = "\n".join(cell.replace("\n", " ") for cell in cells)
        self._lines.append(lines)

    @cached_property
    def text(self) -> str:
        """The cells that are text, each after a line break."""
        return "\n".join(["", *(self._lines or (c for c in self._cells if isinstance(c, str)))])

    def cells(self) -> list[Any]:
        return self._cells or self.text.split("\n")[1:]

    def texts(self) -> list[str]:
        if self._lines and self.text.replace("\n", "").isprintable():
            return list(map(str.strip, self.cells()))
        return list(map(_as_text, self.cells()))


def _as_text(cell: Any) -> str:
    return plain_text(cell).strip() if isinstance(cell, str) else f"{cell:.15g}"


@dataclass
class Sheet:
    file: str
    separator: str
    heading_row: int
    columns: dict[str, Column]
    unknown: list[str]
    """The headings that name no column."""
    rows: Values = None
    """Each data row's number in the file."""

    def texts(self, name: str) -> list[str]:
        return self.columns[name].texts() if name in self.columns else [""] * len(self.rows)

    def storeys(self, name: str) -> list[str]:
        """A program that took the storeys for numbers writes 1 as 1.0."""
        texts = self.texts(name)
        whole = {text: re.sub(r"^(-?[0-9]+)[.,]0$", r"\1", text) for text in set(texts)}
        return list(map(whole.__getitem__, texts))


def read(
    path: Path, names: Mapping[str, str], numeric: Collection[str], problems: Problems
) -> Sheet:
    """`names` maps the `key` of each accepted heading to its column's name."""
    heading = find_heading(path, names, problems)
    sheet = _columns(path.name, heading, names, problems)
    below = ((n, row) for n, row in enumerate(heading.grid.rows(), 1) if n > heading.number)
    number, first = next(((n, row) for n, row in below if not is_blank(row)), (0, []))
    has_units = _take_units(sheet, number, first, numeric, problems)
    if heading.grid.filled_rows_exceed(MOST_ROWS + heading.above + 1 + has_units):
        raise too_large(path.name, "tiene demasiadas filas")
    start = number + has_units
    repeated = [heading.cells, first] if has_units else [heading.cells]
    _fill(
        sheet,
        islice(heading.grid.rows(), start - 1, None) if first else iter(()),
        start,
        repeated,
        problems,
    )
    if not len(sheet.rows):
        raise ErrorDeEntrada(
            f"{path.name}: no hay datos bajo los encabezados de la fila {heading.number}."
        )
    return sheet


def _columns(file: str, heading: Heading, names: Mapping[str, str], problems: Problems) -> Sheet:
    sheet = Sheet(file, heading.grid.separator, heading.number, {}, [])
    for index, cell in enumerate(heading.cells):
        title, unit = name_and_unit(cell)
        name = names.get(key(title))
        if name is None:
            sheet.unknown += [title.strip()] if title.strip() else []
        elif name in sheet.columns:
            problems.error(
                file,
                [heading.number],
                str(cell),
                f"repite la columna «{sheet.columns[name].heading}».",
            )
        else:
            sheet.columns[name] = Column(
                title.strip(), "" if fold(unit) in _NO_UNIT else unit, index
            )
    return sheet


def _take_units(
    sheet: Sheet, number: int, row: Row, numeric: Collection[str], problems: Problems
) -> bool:
    """Reads the row as units if it is one: units, and no number, where numbers belong."""
    units = {}
    for name, column in sheet.columns.items():
        text = str(row[column.index]).strip() if column.index < len(row) else ""
        text = text[1:-1].strip() if text[:1] + text[-1:] in ("[]", "()") else text
        if (
            name in numeric
            and fold(text) not in _NO_UNIT
            and key(name_and_unit(text)[0]) != key(column.heading)
        ):
            units[name] = text
    if any(re.match(r"[-+−#.,\s]*[0-9]", text) for text in units.values()) or not any(
        map(_unit_of, units.values())
    ):
        return False
    for name, text in units.items():
        column = sheet.columns[name]
        if column.unit and _unit_of(column.unit) != _unit_of(text):
            cause = f"el encabezado dice «{column.unit}» y esta fila, «{text}»."
            problems.error(sheet.file, [number], column.heading, cause)
        column.unit = text
    return True


def _unit_of(text: str) -> Any:
    with suppress(ErrorDeEntrada):
        return parse_unit(text)
    return None


def _fill(
    sheet: Sheet, rows: Iterator[Row], start: int, repeated: list[Row], problems: Problems
) -> None:
    """Turns rows into columns a chunk at a time, which keeps the work in the processor's cache."""
    width = len(repeated[0])
    numbers: list[int] = []
    widths: dict[int, int] = {}
    for chunk in tracked(iter(lambda: list(islice(rows, _CHUNK)), []), "Leyendo"):
        kept = []
        for number, row in enumerate(chunk, start):
            if (
                len(row) != width
                or row.count("") >= width - 1
                or row in repeated
                or row[0] in _TOTALS
            ):
                row = _irregular(sheet, number, row, repeated, widths, problems)
            if row is None:
                continue
            numbers.append(number)
            kept.append(row)
        start += len(chunk)
        transposed = list(zip(*kept, strict=True))
        for column in sheet.columns.values() if kept else ():
            column.extend(transposed[column.index], all_text=bool(sheet.separator))
    sheet.rows = np.array(numbers)
    _check_widths(sheet, widths, problems)


def _irregular(
    sheet: Sheet,
    number: int,
    row: Row,
    repeated: list[Row],
    widths: dict[int, int],
    problems: Problems,
) -> Any:
    """The row at the heading's width, or None if it holds no data."""
    width = len(repeated[0])
    filled = [str(cell).strip() for cell in row if str(cell).strip()]
    if not filled or row in repeated:
        return None
    if len(filled) == 1:
        problems.warn(sheet.file, [number], "", f"se omitió, porque solo dice «{filled[0][:60]}».")
        return None
    if row[0] in _TOTALS and not any(c.isalpha() for cell in filled[1:] for c in cell):
        problems.warn(sheet.file, [number], "", "se omitió, porque es una fila de totales.")
        return None
    if len(row) > width and sheet.separator:
        widths[number] = len(row) if is_blank(row[width:]) else 0
    return [*row[:width], *[""] * (width - len(row))]


def _check_widths(sheet: Sheet, widths: dict[int, int], problems: Problems) -> None:
    """A separator inside a cell shifts the rest of its row, even if only a blank falls off."""
    uniform = len(widths) == len(sheet.rows) and len(set(widths.values())) == 1
    shifted = [
        n for n, width in widths.items() if not width or (sheet.separator == "," and not uniform)
    ]
    if shifted:
        cause = (
            f"hay más celdas que encabezados. Si un número o un nombre lleva «{sheet.separator}», "
            f"póngalo entre comillas."
        )
        problems.error(sheet.file, shifted, "", cause)
