"""The spreadsheet summaries: a line per input row."""

import io
import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from equations.core.quantity import Values
from mp001 import __version__
from mp001.checks.check import State, Verdict
from mp001.checks.data.fields import SYSTEMS
from mp001.reading.wall_rows import LABELS
from mp001.reports import csv_text, remarks
from mp001.reports.csv_text import Column
from mp001.review.findings import Findings
from mp001.review.flags import Coded
from mp001.support import notice
from mp001.support.progress import tracked

_STRENGTH_CHECKS = (
    "axial",
    "flexion",
    "cortante",
    "cortante_bajo",
    "deslizamiento",
    "pandeo",
    "rotacion",
    "interfaz",
    "flexion_fuera",
    "cortante_fuera",
    "axial_limite",
    "flexion_limite",
    "cortante_limite",
    "compresion_fuera",
    "flexion_horizontal",
    "columna_fuera",
    "viga_intermedia",
    "viga_corona",
    "culata",
)
_UNLOADED = {"veredicto": "incompleto", "estado": "sin_fuerzas", "sin_revisar": "todo"}
_USERS_TEXT = (*LABELS, "hoja", "avisos")


def render(findings: Findings, suffix: str, units: str) -> bytes | Iterator[bytes]:
    columns = _columns(findings, units)
    if suffix == ".csv":
        return csv_text.render(columns, _USERS_TEXT)
    return _xlsx(findings, {name: _listed(column) for name, column in columns.items()})


def _listed(column: Column) -> list[str] | Values:
    """Numbers stay as they are."""
    if isinstance(column, Coded):
        return column.tolist()
    return column if isinstance(column, np.ndarray) else list(column)


def _columns(findings: Findings, units: str) -> dict[str, Column]:
    rows, governing = findings.rows, findings.governing
    shown = [findings.checks[name].magnitude.unit(units) for name in governing.texts]
    factor = np.array([unit.factor for unit in shown])[governing.codes]
    columns = {
        "fila": _row_numbers(rows.rows),
        **{name: rows.labels[name] for name in LABELS},
        "sistema": Coded(list(SYSTEMS), rows.of_system[SYSTEMS[1]].view(np.int8)),
        "veredicto": Coded([verdict.name for verdict in Verdict], findings.verdict),
        "solo_salvaguarda": Coded(["", "sí"], findings.by_safeguard.view(np.int8)),
        "falta": findings.texts(findings.lacking, " / "),
        "estado": Coded([state.name for state in State], findings.state),
        **{
            s.name: findings.names(s)
            for s in (State.no_cumple, State.fuera_de_rango, State.sin_revisar)
        },
        "rige": governing,
        "relacion": _ratios(findings.ratio, findings.state),
        "demanda": findings.demand / factor,
        "resistencia": findings.resistance / factor,
        "unidad": Coded([unit.name for unit in shown], governing.codes),
        **{name: _check_ratios(findings, name) for name in _STRENGTH_CHECKS},
        "hoja": Coded.of([""] * len(rows) if rows.sheets is None else rows.sheets.tolist()),
        "avisos": _notices(findings),
    }
    return _with_unloaded(columns, rows.unloaded) if rows.unloaded else columns


def _row_numbers(numbers: Values) -> Column:
    """As texts, if a number's six figures would not hold them."""
    return numbers.astype(float) if numbers.max() < 10**6 else list(map(str, numbers.tolist()))


def _notices(findings: Findings) -> Coded:
    """Each row's own. The first also has the file's, so that there is still a line per row."""
    own = findings.texts(findings.reasons | findings.cautions, " | ")
    of_file = [remarks.overall(findings), *findings.warnings, remarks.foot(findings)]
    first = " | ".join(filter(None, [own[0], *of_file]))
    return Coded([*own.texts, first], np.append(len(own.texts), own.codes[1:]))


def _check_ratios(findings: Findings, name: str) -> Values:
    column = findings.checks.get(name)
    if column is None:
        return np.broadcast_to(np.nan, len(findings.rows))
    return column.ratio_as(_ratios)


def _ratios(ratio: Values, state: Values) -> Values:
    """Three decimals, and a failure never rounds down to 1."""
    rounded: Values = np.array(ratio)
    rounded.round(3, out=rounded)
    rounded[(rounded == 1) & (ratio > 1) & (state == State.no_cumple.value)] = 1.001
    return rounded


def _with_unloaded(columns: dict[str, Any], walls: list[tuple[str, str]]) -> dict[str, Any]:
    extra = [{"muro": name, "piso": storey, **_UNLOADED} for name, storey in walls]
    return {
        name: np.append(values, [np.nan] * len(extra))
        if isinstance(values, np.ndarray)
        else [*_listed(values), *(wall.get(name, "") for wall in extra)]
        for name, values in columns.items()
    }


def _xlsx(findings: Findings, columns: dict[str, Any]) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book = Workbook(write_only=True)
    sheet, notes = book.create_sheet("Resumen"), book.create_sheet("Notas")
    bold, red = Font(bold=True), Font(bold=True, color="A3200F")

    def text(value: str, font: Any = None) -> Any:
        cell = WriteOnlyCell(sheet, value[:32_000])
        cell.data_type = "s"  # never a formula
        if font:
            cell.font = font
        return cell

    def cell(name: str, value: Any) -> Any:
        if not isinstance(value, str):
            return None if math.isnan(value) else text("∞") if math.isinf(value) else value
        if name == "fila" and value:
            return int(value)
        return (
            text(value, red if name == "veredicto" and value != "cumple" else None)
            if value
            else None
        )

    for index, (name, values) in enumerate(columns.items(), 1):
        longest = max(map(len, values[:500])) if isinstance(values, list) else 8
        sheet.column_dimensions[get_column_letter(index)].width = min(
            45, 3 + max(len(name), longest)
        )
    sheet.freeze_panes = "C2"
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(columns))}{len(columns['fila']) + 1}"
    sheet.append([text(name, bold) for name in columns])
    lists = [values if isinstance(values, list) else values.tolist() for values in columns.values()]
    for row in tracked(zip(*lists, strict=True), "Escribiendo", len(lists[0])):
        sheet.append(list(map(cell, columns, row)))
    for line in (
        f"MP-001 ejecutable, versión {__version__}. {notice.NOTICE}",
        remarks.overall(findings),
        *findings.rows.tally,
        *findings.warnings,
        remarks.foot(findings),
        *(f"Los planos deben mostrar {rule}." for rule in remarks.for_the_drawings(findings)),
    ):
        notes.append([text(line)])
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()
