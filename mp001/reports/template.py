"""`mp001 plantilla`: a sheet to fill in."""

import io
import re
from collections.abc import Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.comments import Comment
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.worksheet.datavalidation import DataValidation

from equations.core.magnitudes import (
    AREA,
    CARGA_DE_SUPERFICIE,
    CARGA_LINEAL,
    ESFUERZO,
    FUERZA,
    LONGITUD,
    MOMENTO,
)
from equations.core.units import parse_unit
from mp001.checks.data.fields import FIELDS, SYSTEMS, Field

_ROWS = 2000
OWN = [
    Field("muro", "nombre del muro; con --fuerzas, el de su pier", required=SYSTEMS),
    Field("piso", "piso; con --fuerzas, su story"),
    Field("combinacion", "combinación de cargas; use una fila por cada una"),
    Field("sistema", "sistema constructivo", choices=SYSTEMS, required=SYSTEMS),
]
_UNITS = {
    LONGITUD: "cm",
    AREA: "cm2",
    ESFUERZO: "kgf/cm2",
    FUERZA: "tonf",
    MOMENTO: "tonf-m",
    CARGA_DE_SUPERFICIE: "kgf/m2",
    CARGA_LINEAL: "kgf/m",
}
_IN_METRES = re.compile(
    r"largo|alto|altura|separacion_|abertura|culata|pretil|voladizo|[xy][12]|desde|ancho$|antepecho"
)
_COMMON = {
    "piso": "1", "largo": 3, "alto": 2.5, "espesor": 15, "fm": 45, "fy": 2800, "k": 2,
    "altura_edificio": 2.5, "separacion_muros": 3, "aceleracion": 0.45, "cubierta": "liviana",
    "peso_techo": 70, "fc": 210, "viga_alto": 15, "As_viga": "4#3", "estribos": "#2@15cm",
}  # fmt: skip
_CONFINED = _COMMON | {
    "muro": "Ejemplo 1", "sistema": "confinada", "espesor_efectivo": 8.5, "columna_largo": 15,
    "As_columna": "4#3", "separacion_vigas": 2.5, "separacion_apoyos": 3, "peso": 268,
    "estribos_extremos": "#2@7.5cm",
}  # fmt: skip
_REINFORCED = _COMMON | {
    "muro": "Ejemplo 2", "sistema": "reforzada", "ductilidad": "convencional", "relleno": "total",
    "As_vertical": "8#3", "s_vertical": 40, "As_horizontal": "1#3", "s_horizontal": 40,
    "As_extremo": "1#4", "peso": 350, "amenaza": 1.2,
}  # fmt: skip
_SAMPLES: list[dict[str, Any]] = [
    _CONFINED | {"combinacion": "1.2CM+CV+S", "Pu": 4.2, "Vu": 2.6, "Mu": 6.5},
    _CONFINED | {"combinacion": "0.9CM+S", "Pu": 2.7, "Vu": 2.6, "Mu": 6.5},
    _REINFORCED | {"combinacion": "0.9CM+S", "Pu": 3.5, "Vu": 4, "Mu": 10},
]
_ADVICE = (
    "Use una fila por muro y combinación. Borre las filas de ejemplo y revise con: mp001 revisar "
    "ARCHIVO",
    "Las cargas van mayoradas y son las del muro entero. La compresión es positiva.",
    "Puede cambiar la unidad de un encabezado, o escribirla en la celda. kg y ton son kgf y "
    "tonelada fuerza.",
    "Un área de acero puede escribirse como varillas: 4#4, o 2#4+2#3.",
    "Deje vacío lo que no corresponda. Si falta un dato, el muro saldrá incompleto y se dirá cuál.",
    "Con --fuerzas, ponga cada muro una sola vez y deje vacías Pu, Vu y Mu.",
)


def unit(field: Field) -> str:
    return "m" if _IN_METRES.match(field.name) else _UNITS.get(field.magnitude, "")


def heading(field: Field) -> str:
    return f"{field.name} [{unit(field)}]" if unit(field) else field.name


def need(field: Field) -> str:
    if field.required:
        return "Obligatorio" + ("" if field.required == SYSTEMS else f" en {field.required[0]}")
    return "Opcional" + ("" if field.systems == SYSTEMS else f", solo en {field.systems[0]}")


def meaning(field: Field) -> str:
    parts = [field.meaning[0].upper() + field.meaning[1:], field.note]
    if field.choices:
        parts.append(f"Valores: {', '.join(field.choices)}")
    if field.default:
        parts.append(f"Si se omite, {field.default}")
    return ". ".join(filter(None, parts)) + "."


def render(walls: list[dict[str, Any]] | None = None) -> bytes:
    """With `walls`, whose numbers are in N and mm, in place of the samples."""
    book = Workbook()
    fields = [*OWN, *FIELDS.values()]
    book.worksheets[0].title = "Muros"
    fill(book.worksheets[0], fields, list(map(_converted, walls)) if walls else _SAMPLES)
    guide(book.create_sheet("Ayuda"), _ADVICE, {"Columna": fields})
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


def _converted(wall: dict[str, Any]) -> dict[str, Any]:
    return {
        name: round(value / parse_unit(unit(FIELDS[name])).factor, 4) if name in FIELDS else value
        for name, value in wall.items()
    }


def offer(sheet: Any, cells: str, choices: Sequence[str], only: bool = True) -> None:
    """A drop-down list."""
    listed = DataValidation(
        type="list", formula1=f'"{",".join(choices)}"', allow_blank=True, showErrorMessage=only
    )
    listed.add(cells)
    sheet.add_data_validation(listed)


def fill(sheet: Any, fields: Sequence[Field], rows: Sequence[dict[str, Any]]) -> None:
    """A column for each field, and those rows under them."""
    sheet.freeze_panes = "B2"
    texts = [field.name for field in OWN]
    colours = {SYSTEMS: "DCE6F1", SYSTEMS[:1]: "E2EFDA", SYSTEMS[1:]: "FCE4D6"}
    for index, field in enumerate(fields, 1):
        cell = sheet.cell(1, index, heading(field))
        cell.font, cell.fill = (
            Font(bold=bool(field.required)),
            PatternFill("solid", fgColor=colours[field.systems]),
        )
        cell.comment = Comment(f"{meaning(field)} {need(field)}.", "MP-001", 110, 320)
        column = sheet.column_dimensions[cell.column_letter]
        column.width = max(13, len(cell.value) + 3)
        if field.name in texts:
            column.number_format = "@"  # or Excel turns the wall "1-2" into a date
        if field.choices:
            letter = cell.column_letter
            offer(sheet, f"{letter}2:{letter}{len(rows) + _ROWS}", field.choices)
    for row, values in enumerate(rows, 2):
        for index, field in enumerate(fields, 1):
            if field.name in values:
                cell = sheet.cell(row, index, values[field.name])
                if field.name in texts:  # a pier's name is never a formula
                    cell.data_type, cell.number_format = "s", "@"


def guide(sheet: Any, advice: Sequence[str], tables: dict[str, Sequence[Field]]) -> None:
    for line in advice:
        sheet.append([line])
    for title, fields in tables.items():
        sheet.append([])
        sheet.append([title, "Cuándo", "Qué es"])
        for cell in sheet[sheet.max_row]:
            cell.font = Font(bold=True)
        for field in fields:
            sheet.append([field.name, need(field), meaning(field)])
            sheet.cell(sheet.max_row, 3).alignment = Alignment(wrap_text=True)
    for letter, width in zip("ABC", (24, 30, 100), strict=True):
        sheet.column_dimensions[letter].width = width
