"""`mp001 plantilla --vivienda`: a workbook, filled with the one-storey example."""

import csv
import io
from contextlib import suppress
from dataclasses import replace
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Font

from equations import cargas
from mp001.checks.data.fields import Field
from mp001.reading.house import sheet_names, sheets
from mp001.reports import template
from mp001.support.text_files import ROOT

_SAMPLE = ROOT / "examples" / "casa-de-zinc"
_LISTED_ROWS = 500
_ADVICE = (
    "Cambie el ejemplo por su vivienda y revísela con: mp001 vivienda ARCHIVO -o planta.png",
    "Dibuje cada muro por su eje, de punta a punta, y ponga sus puertas y ventanas en aberturas.",
    "Cualquier columna de la hoja muros puede darse una sola vez, con su unidad, en proyecto.",
    "Los pisos van del suelo hacia arriba. Una cubierta es un rectángulo sobre su piso: use varios "
    "para una planta en L o para dejar el hueco de la escalera.",
    "Puede cambiar la unidad de un encabezado, o escribirla en la celda. El acero, como 4#3.",
    "El programa coloca las columnas y las vigas, y calcula todas las cargas.",
)


def render() -> bytes:
    book = Workbook()
    own = [*sheets.IDENTITY, *sheets.SITE_WORDS, *sheets.SITE_NUMBERS]
    _project(book.worksheets[0], own)
    tables: dict[str, Any] = {
        sheet_names.STOREYS: [replace(sheets.STOREY, meaning="nombre del piso"), sheets.HEIGHT],
        sheet_names.COVERS: [sheets.STOREY, *map(_with_usual_loads, sheets.COVER_FIELDS)],
        sheet_names.WALLS: [sheets.WALL, sheets.STOREY, *sheets.ENDS, *sheets.WALL_DATA],
        sheet_names.OPENINGS: [sheets.WALL, sheets.STOREY, *sheets.OPENING_FIELDS],
    }
    for name, fields in tables.items():
        rows = _sample(name, fields)
        # What the sample fills comes first, to be seen without scrolling.
        fields = sorted(fields, key=lambda field: not any(field.name in row for row in rows))
        template.fill(sheet := book.create_sheet(name), fields, rows)
        for cell, field in zip(sheet[1], fields, strict=True):
            if loads := _usual_loads(field):
                cells = f"{cell.column_letter}2:{cell.column_letter}{_LISTED_ROWS}"
                template.offer(sheet, cells, list(loads.values()), only=False)
    titled = {
        f"Hoja {name}": fields for name, fields in {sheet_names.PROJECT: own, **tables}.items()
    }
    template.guide(book.create_sheet("Ayuda"), _ADVICE, titled)
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


def _usual_loads(field: Field) -> dict[str, str]:
    table = cargas.vivas
    if field.name not in (column.clave for column in table.columns):
        return {}
    return {kind: f"{table.celda(kind, field.name).valor('kgf/m2'):g}" for kind in table.rows}


def _with_usual_loads(field: Field) -> Field:
    if not (loads := _usual_loads(field)):
        return field
    usual = " y ".join(f"{load} kgf/m2 si es {kind}" for kind, load in loads.items())
    return replace(field, note=". ".join(filter(None, [f"En una vivienda, {usual}", field.note])))


def _lines(sheet: str) -> list[dict[str, str]]:
    return list(csv.DictReader((_SAMPLE / f"{sheet}.csv").read_text("utf-8").splitlines()))


def _sample(sheet: str, fields: list[Field]) -> list[dict[str, Any]]:
    """The example's headings must be the template's, units included."""
    named = {template.heading(field): field.name for field in fields}
    return [
        {named[heading]: _cell(text, "[" in heading) for heading, text in line.items() if text}
        for line in _lines(sheet)
    ]


def _cell(text: str, numeric: bool) -> Any:
    with suppress(ValueError):
        return float(text) if numeric else text
    return text


def _project(sheet: Any, own: list[Field]) -> None:
    sample = {line["dato"]: line["valor"] for line in _lines(sheet_names.PROJECT)}
    sheet.title, sheet.freeze_panes = sheet_names.PROJECT, "A2"
    sheet.append(["dato", "valor", "qué es"])
    for cell in sheet[1]:
        cell.font = Font(bold=True)
    for field in (*own, *(field for field in sheets.WALL_DATA if field.name in sample)):
        sheet.append([field.name, sample.get(field.name), template.meaning(field)])
        sheet.cell(sheet.max_row, 2).alignment = Alignment(horizontal="left")
        if field.choices:
            template.offer(sheet, f"B{sheet.max_row}", field.choices)
    for letter, width in zip("ABC", (20, 44, 110), strict=True):
        sheet.column_dimensions[letter].width = width
