"""Writes cells into an xlsx file, and leaves every other part of it as it was.

Loading and saving the book with openpyxl would drop the formulas' stored values, which the reader
needs, and the charts.
"""

import copy
import io
from collections.abc import Mapping
from typing import Any, NamedTuple
from zipfile import ZIP_DEFLATED, ZipFile

from lxml import etree
from openpyxl.utils import column_index_from_string, get_column_letter

from equations.core.errors import ErrorDeEntrada
from mp001.reading.workbook import xlsx

MARK = "FFFFF2A8"
_WIDTH = "20"


class Entry(NamedTuple):
    value: str | float
    """Text is never a formula."""
    is_heading: bool = False


Sheet = Mapping[tuple[int, int], Entry]
"""By row and column, from 1."""


def filled(book: bytes, sheets: Mapping[str, Sheet]) -> bytes:
    """The new cells are marked by their colour."""
    archive = ZipFile(io.BytesIO(book))
    main = xlsx.book_part(archive)
    styles_part = xlsx.linked_part(archive, main, "styles")
    parts = {name: _parsed(archive, name) for name in (main, styles_part)}
    styles = _Styles(parts[styles_part])
    for name, entries in sheets.items():
        part = xlsx.sheet_part(archive, name)[0]
        parts[part] = _parsed(archive, part)
        _fill(parts[part], name, entries, styles)
    for calculation in parts[main].iterfind("{*}calcPr"):
        calculation.set("calcId", "0")  # Excel then recomputes what depends on the new cells
    with ZipFile(buffer := io.BytesIO(), "w", ZIP_DEFLATED) as written:
        for name in archive.namelist():
            written.writestr(name, _text(parts[name]) if name in parts else archive.read(name))
    return buffer.getvalue()


def _parsed(archive: ZipFile, part: str) -> Any:
    parser = etree.XMLParser(resolve_entities=False, no_network=True)
    return etree.fromstring(archive.read(part), parser)


def _text(root: Any) -> bytes:
    text: bytes = etree.tostring(root, xml_declaration=True, encoding="UTF-8", standalone=True)
    return text


def _child(parent: Any, tag: str, **attributes: str) -> Any:
    return etree.SubElement(parent, f"{{{etree.QName(parent).namespace}}}{tag}", attributes)


class _Styles:
    def __init__(self, root: Any) -> None:
        self._formats, fills = root.find("{*}cellXfs"), root.find("{*}fills")
        self._fill = str(len(fills))
        _child(
            _child(_child(fills, "fill"), "patternFill", patternType="solid"), "fgColor", rgb=MARK
        )
        fills.set("count", str(len(fills)))
        self._marked: dict[str, str] = {}

    def marked(self, style: str) -> str:
        """Its font and borders stay. Its number format goes, since it could hide the value."""
        if style not in self._marked:
            self._marked[style] = str(len(self._formats))
            self._formats.append(own := copy.deepcopy(self._formats[int(style)]))
            own.attrib.update({"fillId": self._fill, "applyFill": "1", "numFmtId": "0"})
            self._formats.set("count", str(len(self._formats)))
        return self._marked[style]


def _fill(root: Any, name: str, entries: Sheet, styles: _Styles) -> None:
    rows, number = {}, 0
    for row in root.iterfind("{*}sheetData/{*}row"):
        number = int(row.get("r", number + 1))
        rows[number] = row
    cells: dict[int, dict[int, Any]] = {}
    for (number, column), entry in sorted(entries.items()):
        if number not in cells:
            cells[number] = _cells(rows[number], number)
        own = cells[number]
        before = max((other for other in own if other < column), default=None)
        if column not in own:
            own[column] = _child(rows[number], "c", r=f"{get_column_letter(column)}{number}")
            rows[number].insert(
                0 if before is None else rows[number].index(own[before]) + 1, own[column]
            )
        if own[column].find("{*}f") is not None:
            raise ErrorDeEntrada(
                f"La celda {own[column].get('r')} de la hoja «{name}» tiene una fórmula que no da "
                "nada, y se perdería al llenarla. Bórrela, o haga que dé un valor."
            )
        like = own[before] if entry.is_heading and before else own[column]
        _set(own[column], entry.value, styles.marked(like.get("s", "0")))
    _widen(root, sorted({column for (_, column), entry in entries.items() if entry.is_heading}))
    for stale in root.findall("{*}dimension"):  # optional, and some readers stop at it
        root.remove(stale)


def _cells(row: Any, number: int) -> dict[int, Any]:
    row.attrib.pop("spans", None)
    found, column = {}, 0
    for cell in row.iterfind("{*}c"):
        letters = cell.get("r", "").replace("$", "").rstrip("0123456789")
        column = column_index_from_string(letters) if letters else column + 1
        cell.set("r", f"{get_column_letter(column)}{number}")
        found[column] = cell
    return found


def _set(cell: Any, value: str | float, style: str) -> None:
    position = cell.get("r")
    cell.clear()
    cell.attrib.update({"r": position, "s": style})
    if isinstance(value, str):
        cell.set("t", "inlineStr")
        _child(_child(cell, "is"), "t").text = value
    else:
        _child(cell, "v").text = f"{value:.15g}"


def _widen(root: Any, columns: list[int]) -> None:
    """New columns, unless the sheet already gives them a width."""
    widths = root.find("{*}cols")
    if widths is None and columns:
        root.find("{*}sheetData").addprevious(widths := _child(root, "cols"))
    for column in columns:
        if all(int(other.get("max")) < column for other in widths):
            _child(widths, "col", min=str(column), max=str(column), width=_WIDTH, customWidth="1")
