"""An xlsx with the same cells as any other input, each in its place."""

import io
import re
from collections.abc import Mapping
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.utils import get_column_letter

from mp001.reading import wall_file
from mp001.reading.cells import is_number
from mp001.reading.grid import Grid, Row
from mp001.reading.layout import unit_of
from mp001.reading.numbers import TWO_WAYS

_LABELS = ("muro", "piso", "combinacion")
_PLAIN = re.compile(r"-?(?:0|[1-9][0-9]*)(?:[.,]([0-9]+))?")
_WITH_COMMA = re.compile(r"[-+−]?[0-9.]*,[0-9]")
_LONGEST_TITLE, _EXACT_DIGITS, _WIDTHS = 31, 15, (8, 40)


def titles(names: list[str]) -> list[str]:
    """Those that Excel takes, and all different."""
    found: list[str] = []
    for name in names:
        title = stem = (
            re.sub(r"[\\/?*\[\]:\x00-\x1f]", "_", name).strip("'")[:_LONGEST_TITLE] or "_"
        )
        count = 1
        while title.lower() in map(str.lower, found):
            count += 1
            title = f"{stem[: _LONGEST_TITLE - 4]} {count}"
        found.append(title)
    return found


def workbook(sheets: Mapping[str, Grid]) -> bytes:
    book = Workbook(write_only=True)
    for title, grid in sheets.items():
        sheet = book.create_sheet(title)
        sheet.sheet_state = "hidden" if grid.hidden else "visible"
        rows = [row for block in grid.blocks() for row in block.rows()]
        widths: dict[int, int] = {}
        for row in rows[:200]:
            for index, cell in enumerate(row if sum(c != "" for c in row) > 1 else (), 1):
                widths[index] = max(widths.get(index, _WIDTHS[0]), len(str(cell)) + 2)
        for index, width in widths.items():
            sheet.column_dimensions[get_column_letter(index)].width = min(width, _WIDTHS[1])
        typed, labels = _Typing(grid.separator, rows), set[int]()
        for row in rows:
            if wall_file.LAYOUT.known(row) or not labels:
                labels = {i for i, c in enumerate(row) if wall_file.LAYOUT.name_of(c) in _LABELS}
            sheet.append([_cell(sheet, *typed(c, i in labels)) for i, c in enumerate(row)])
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


class _Typing:
    """Turns a text's numbers into numbers, unless that could change how any cell is read.

    «1.500» is read by the marks in the file's other numbers, or by its commas between cells. A
    workbook has neither, so either the doubt is settled here or every number stays as it was typed.
    """

    def __init__(self, separator: str, rows: list[Row]) -> None:
        texts = {cell.strip() for row in rows for cell in row} if separator else set()
        self._points = separator == "," and not any(map(_WITH_COMMA.match, texts))
        self._converts = bool(separator) and (self._points or not any(map(TWO_WAYS.match, texts)))

    def __call__(self, cell: Any, is_label: bool) -> tuple[Any, str]:
        """The value, and its number format."""
        if not self._converts or is_label:
            return cell, "@" if isinstance(cell, str) and is_label else ""
        text = cell.strip()
        if (match := _PLAIN.fullmatch(text)) and len(text) <= _EXACT_DIGITS:
            return float(text.replace(",", ".")), f"0.{'0' * len(match[1])}" if match[1] else ""
        if match := TWO_WAYS.match(text):  # with a unit: one more zero leaves no doubt
            return f"{match[0]}0{text[match.end() :]}" if _is_measure(text) else cell, ""
        return cell, ""


def _is_measure(text: str) -> bool:
    return is_number(text) or unit_of(text.partition(" ")[2]) is not None


def _cell(sheet: Any, value: Any, number_format: str) -> Any:
    if value == "":
        return None
    if not isinstance(value, str) and not number_format:
        return value
    cell = WriteOnlyCell(
        sheet, ILLEGAL_CHARACTERS_RE.sub(" ", value) if isinstance(value, str) else value
    )
    if isinstance(value, str):
        cell.data_type = "s"  # never a formula or an error
    if number_format:
        cell.number_format = number_format
    return cell
