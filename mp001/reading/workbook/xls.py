"""Finds the errors and the uncomputed formulas in an Excel 97-2003 book."""

import io
import struct
from collections.abc import Iterator

import xlrd
from xlrd.compdoc import CompDoc

from mp001.reading.grid import UNCOMPUTED
from mp001.reading.workbook.survey import Cell, Survey

_FORMULA, _SHEET, _CALCULATED_BY = 0x06, 0x85, 0x1C1
_ZERO, _EMPTY_TEXT = bytes(8), b"\x03\xff\xff"


def surveys(data: bytes) -> dict[str, Survey]:
    """By sheet."""
    book = xlrd.open_workbook(file_contents=data, logfile=io.StringIO(), ragged_rows=True)
    return {
        sheet.name: Survey(dict.fromkeys(uncomputed, UNCOMPUTED) | _errors(sheet))
        for sheet, uncomputed in zip(book.sheets(), _uncomputed(data), strict=True)
    }


def _errors(sheet: xlrd.sheet.Sheet) -> dict[Cell, str]:
    return {
        (row, column): xlrd.error_text_from_code.get(sheet.cell_value(row, column), "#N/A")
        for row in range(sheet.nrows)
        for column, kind in enumerate(sheet.row_types(row))
        if kind == xlrd.XL_CELL_ERROR
    }


def _uncomputed(data: bytes) -> list[list[Cell]]:
    """For each worksheet, its formulas of zero or of an empty text, if no program calculated them.

    Every formula of this format stores some value, and no library tells which cells are formulas.
    """
    sheets: dict[int, list[Cell]] = {}
    cells: list[Cell] = []
    calculated = False
    for place, kind, body in _records(data):
        cells = sheets.get(place, cells)
        if kind == _SHEET and not body[5]:  # else it is a chart or a macro
            sheets[int.from_bytes(body[:4], "little")] = []
        elif kind == _CALCULATED_BY:
            calculated = any(body[4:8])
        elif kind == _FORMULA and not calculated:
            value = body[6:14]
            if value == _ZERO or value[:1] + value[-2:] == _EMPTY_TEXT:
                cells.append(struct.unpack_from("<HH", body))
    return list(sheets.values())


def _records(data: bytes) -> Iterator[tuple[int, int, bytes]]:
    """Each with its place in the book's stream, and its kind."""
    file = CompDoc(data, logfile=io.StringIO())
    stream, place = file.get_named_stream("Workbook") or file.get_named_stream("Book"), 0
    while place + 4 <= len(stream):
        kind, size = struct.unpack_from("<HH", stream, place)
        yield place, kind, stream[place + 4 : place + 4 + size]
        place += 4 + size
