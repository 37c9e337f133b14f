"""The sheets of an xlsx, xls or ods file."""

import io
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from functools import partial
from itertools import chain
from pathlib import Path
from typing import Any
from zipfile import ZipFile

from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from equations.core.errors import ErrorDeEntrada
from mp001.reading.grid import Block, Grid, in_blocks
from mp001.reading.problems import MOST_BYTES, MOST_CELLS, MOST_COLUMNS, too_large, too_wide
from mp001.reading.workbook import ods, xlsx
from mp001.reading.workbook.survey import Cell, Survey


@contextmanager
def _reading(file: str) -> Iterator[None]:
    try:
        yield
    except (ErrorDeEntrada, KeyboardInterrupt, MemoryError):
        raise
    except PasswordError:
        raise ErrorDeEntrada(f"{file}: tiene contraseña. Guarde una copia sin ella.") from None
    except BaseException as error:  # a panic in calamine is no Exception
        if "limit exceeded" in str(error):
            raise _too_spread(file) from None
        raise ErrorDeEntrada(f"{file}: no es un libro xlsx, xls ni ods, o está dañado.") from error


def _too_spread(place: str) -> ErrorDeEntrada:
    return ErrorDeEntrada(
        f"{place}: una hoja abarca más de {MOST_CELLS // 10**6} millones de celdas, que es el "
        "límite. Borre las que estén lejos de la tabla; Ctrl+Fin lleva a la última."
    )


def grids(path: Path) -> list[Grid]:
    data = path.read_bytes()
    with _reading(path.name):
        survey = _surveyor(path.name, data)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    return [
        Grid(
            path.name,
            partial(_blocks, path.name, book, sheet.name, survey),
            sheet=sheet.name,
            hidden=sheet.visible != SheetVisibleEnum.Visible,
        )
        for sheet in book.sheets_metadata
        if sheet.typ == SheetTypeEnum.WorkSheet
    ]


def _surveyor(file: str, data: bytes) -> Callable[[str], Survey]:
    if data.startswith(b"PK"):
        archive = ZipFile(io.BytesIO(data))
        if (size := sum(part.file_size for part in archive.infolist())) > MOST_BYTES:
            raise too_large(file, f"descomprimido ocupa {size // 10**6} MB")
        if "xl/workbook.bin" in archive.namelist():  # nothing here could find its errors
            raise ErrorDeEntrada(f"{file}: es un libro binario (xlsb). Guárdelo como xlsx.")
        if "content.xml" not in archive.namelist():
            return partial(xlsx.survey, archive)
        found = ods.surveys(archive)
        return lambda sheet: found.get(sheet, Survey())
    from mp001.reading.workbook import xls  # few books need xlrd

    CalamineWorkbook.from_filelike(io.BytesIO(data))  # it is the one that tells of a password
    return xls.surveys(data).__getitem__


def _blocks(
    file: str, book: CalamineWorkbook, name: str, survey: Callable[[str], Survey]
) -> Iterator[Block]:
    with _reading(file):
        with ThreadPoolExecutor(1) as meanwhile:  # calamine leaves the interpreter free
            surveyed = meanwhile.submit(survey, name)
            sheet, found = book.get_sheet_by_name(name), surveyed.result()
        corners = [sheet.end or (-1, -1), *found.spoilt]
        height, width = (max(corner[axis] for corner in corners) + 1 for axis in (0, 1))
        if width > MOST_COLUMNS:
            raise too_wide(file)
        if height * width > MOST_CELLS:
            raise _too_spread(file)
        rows: list[list[Any]] = sheet.to_python(skip_empty_area=False)
        merged = sheet.merged_cell_ranges or found.merged
    if not set(map(type, chain.from_iterable(rows))) <= {str, float}:
        rows = [list(map(_text_or_float, row)) for row in rows]
    if found.spoilt:
        rows += [[] for _ in range(height - len(rows))]
        for row in rows:
            row += [""] * (width - len(row))
        for (number, column), text in found.spoilt.items():
            rows[number][column] = text
    _fill_down(rows, merged)
    return in_blocks(rows)


def _text_or_float(cell: Any) -> Any:
    """A date becomes text that `cells.fault` knows for one."""
    if type(cell) in (str, float):
        return cell
    return float(cell) if type(cell) is int else str(cell)


def _fill_down(rows: list[list[Any]], merged: list[tuple[Cell, Cell]]) -> None:
    """A cell merged over several rows holds for all of them, but makes no blank row one of data."""
    for (top, column), (bottom, _) in merged:
        if top < len(rows) and column < len(rows[top]):
            for row in rows[top + 1 : bottom + 1]:
                if row.count("") < len(row):
                    row[column] = rows[top][column]
