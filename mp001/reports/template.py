"""`mp001 plantilla`: a sheet to fill in."""

import io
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
_OWN = [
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
_IN_METRES = ("largo", "alto", "altura_", "separacion_", "abertura", "culata", "pretil", "voladizo")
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


def _unit(field: Field) -> str:
    return "m" if field.name.startswith(_IN_METRES) else _UNITS.get(field.magnitude, "")


def _need(field: Field) -> str:
    if field.required:
        return "Obligatorio" + ("" if field.required == SYSTEMS else f" en {field.required[0]}")
    return "Opcional" + ("" if field.systems == SYSTEMS else f", solo en {field.systems[0]}")


def _help(field: Field) -> str:
    parts = [field.meaning[0].upper() + field.meaning[1:], field.note]
    if field.choices:
        parts.append(f"Valores: {', '.join(field.choices)}")
    if field.default:
        parts.append(f"Si se omite, {field.default}")
    return ". ".join(filter(None, parts)) + "."


def render(walls: list[dict[str, Any]] | None = None) -> bytes:
    """With `walls`, whose numbers are in N and mm, in place of the samples."""
    book = Workbook()
    fields = [*_OWN, *FIELDS.values()]
    _walls(book.worksheets[0], fields, list(map(_converted, walls)) if walls else _SAMPLES)
    _guide(book.create_sheet("Ayuda"), fields)
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


def _converted(wall: dict[str, Any]) -> dict[str, Any]:
    return {
        name: round(value / parse_unit(_unit(FIELDS[name])).factor, 4) if name in FIELDS else value
        for name, value in wall.items()
    }


def _walls(sheet: Any, fields: list[Field], walls: list[dict[str, Any]]) -> None:
    sheet.title, sheet.freeze_panes = "Muros", "B2"
    colours = {SYSTEMS: "DCE6F1", SYSTEMS[:1]: "E2EFDA", SYSTEMS[1:]: "FCE4D6"}
    for index, field in enumerate(fields, 1):
        cell = sheet.cell(
            1, index, f"{field.name} [{_unit(field)}]" if _unit(field) else field.name
        )
        cell.font, cell.fill = (
            Font(bold=bool(field.required)),
            PatternFill("solid", fgColor=colours[field.systems]),
        )
        cell.comment = Comment(f"{_help(field)} {_need(field)}.", "MP-001", 110, 320)
        column = sheet.column_dimensions[cell.column_letter]
        column.width = max(13, len(cell.value) + 3)
        if field in _OWN:
            column.number_format = "@"  # or Excel turns the wall "1-2" into a date
        if field.choices:
            choices = DataValidation(
                type="list",
                formula1=f'"{",".join(field.choices)}"',
                allow_blank=True,
                showErrorMessage=True,
            )
            choices.add(f"{cell.column_letter}2:{cell.column_letter}{len(walls) + _ROWS}")
            sheet.add_data_validation(choices)
    for row, wall in enumerate(walls, 2):
        for index, field in enumerate(fields, 1):
            if field.name in wall:
                cell = sheet.cell(row, index, wall[field.name])
                if field in _OWN:  # a pier's name is never a formula
                    cell.data_type, cell.number_format = "s", "@"


def _guide(sheet: Any, fields: list[Field]) -> None:
    for line in _ADVICE:
        sheet.append([line])
    sheet.append([])
    sheet.append(["Columna", "Cuándo", "Qué es"])
    for cell in sheet[sheet.max_row]:
        cell.font = Font(bold=True)
    for field in fields:
        sheet.append([field.name, _need(field), _help(field)])
        sheet.cell(sheet.max_row, 3).alignment = Alignment(wrap_text=True)
    for letter, width in zip("ABC", (24, 30, 100), strict=True):
        sheet.column_dimensions[letter].width = width
