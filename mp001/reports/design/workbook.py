"""The engineer's own file, with its blanks filled in."""

from collections.abc import Sequence
from pathlib import Path
from zipfile import ZipFile, is_zipfile

from equations.core.magnitudes import LONGITUD
from mp001.reading.cells import as_text
from mp001.reading.contents import grids
from mp001.reading.grid import Grid
from mp001.reading.layout import unit_of
from mp001.reading.table import Table
from mp001.reading.workbook import xlsx
from mp001.reports.design import cells, conversion
from mp001.sizing.results import Cell, Filling

_TYPES, _PLAIN_BOOK = "[Content_Types].xml", b"spreadsheetml.sheet.main+xml"
_NEW_UNIT, _ONE_SHEET = "cm", "Muros"


def is_xlsx(path: Path) -> bool:
    """One that can be kept whole. A book with macros is another format."""
    if not (path.is_file() and is_zipfile(path)):
        return False
    with ZipFile(path) as archive:
        plain = _TYPES in archive.namelist() and _PLAIN_BOOK in archive.read(_TYPES)
        return plain and bool(xlsx.linked_part(archive, xlsx.book_part(archive), "styles"))


def render(source: Path, tables: Sequence[Table], filled: Sequence[Cell]) -> bytes:
    """`tables` are those of the walls, as they were read from `source`."""
    if is_xlsx(source):
        book, titles = source.read_bytes(), {table.grid.place: table.grid.sheet for table in tables}
    else:
        sheets = _sheets(source, tables)
        book = conversion.workbook(sheets)
        titles = {grid.place: title for title, grid in sheets.items()}
    entries = {}
    for place, grid in {table.grid.place: table.grid for table in tables}.items():
        own = [table for table in tables if table.grid.place == place]
        if here := [cell for cell in filled if cell.sheet == grid.sheet]:
            entries[titles[place]] = _entries(grid, own, here)
    return cells.filled(book, entries)


def _sheets(source: Path, tables: Sequence[Table]) -> dict[str, Grid]:
    read = {table.grid.place: table.grid for table in tables}
    if source.is_dir():
        files = sorted(file for file in source.iterdir() if file.suffix.lower() == ".csv")
        found = [(file.stem, grids(file, [tables[0].layout])[0]) for file in files]
    else:
        found = [(grid.sheet or _ONE_SHEET, grid) for grid in grids(source, [tables[0].layout])]
    names = conversion.titles([name for name, _ in found])
    return {name: read.get(grid.place, grid) for name, (_, grid) in zip(names, found, strict=True)}


def _entries(grid: Grid, tables: Sequence[Table], filled: Sequence[Cell]) -> cells.Sheet:
    """A column that a table lacks is added past everything in the sheet."""
    rows = [row for block in grid.blocks() for row in block.rows()]
    width = max(map(len, rows))
    while not any(row[width - 1] != "" for row in rows if len(row) >= width):
        width -= 1
    table_of = {number: table for table in tables for number in table.rows}
    added: dict[str, int] = {}
    headed, entries = set(), {}
    for _, number, name, filling in filled:
        table = table_of[number]
        if column := table.columns.get(name):
            entries[number, column.index + 1] = cells.Entry(_value(filling, column.unit))
            continue
        index = added.setdefault(name, width + len(added) + 1)
        entries[number, index] = cells.Entry(_value(filling, _NEW_UNIT))
        if (heading := tuple(table.heading), name) not in headed:
            headed.add((heading, name))
            title = name if filling.length is None else f"{name} [{_NEW_UNIT}]"
            # A heading that is repeated down the sheet must stay the same as the first.
            for at, row in enumerate(rows, 1):
                if len(row) == len(heading) and all(
                    as_text(cell) == text for cell, text in zip(row, heading, strict=True)
                ):
                    entries[at, index] = cells.Entry(title, is_heading=True)
    return entries


def _value(filling: Filling, unit_text: str) -> str | float:
    unit = unit_of(unit_text) if unit_text else None
    if filling.length is None or unit is None or unit.dimension != LONGITUD.dimension:
        return filling.text
    return filling.length / unit.factor
