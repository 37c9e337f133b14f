"""The spreadsheet summaries: a line per input row."""

import io
import math
import re
from typing import Any

import numpy as np

from equations.core.quantity import Values
from mp001 import __version__
from mp001.checks.check import State, state_names, verdict_names
from mp001.reading.wall_rows import LABELS
from mp001.reports import remarks
from mp001.review.findings import Findings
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


def render(findings: Findings, suffix: str, units: str) -> bytes:
    return (_csv if suffix == ".csv" else _xlsx)(findings, _columns(findings, units))


def _columns(findings: Findings, units: str) -> dict[str, Any]:
    """Lists of text, and arrays of numbers with NaN for a blank."""
    rows = findings.rows
    factor, unit = np.ones(len(rows)), np.full(len(rows), "", object)
    for name in set(findings.governing):
        shown, here = findings.checks[name].magnitude.unit(units), findings.governing == name
        factor[here], unit[here] = shown.factor, shown.name
    columns = {
        "fila": list(map(str, rows.rows.tolist())),
        **{name: rows.labels[name] for name in LABELS},
        "sistema": rows.systems.tolist(),
        "veredicto": verdict_names(findings.verdict).tolist(),
        "solo_salvaguarda": np.where(findings.by_safeguard, "sí", "").tolist(),
        "falta": findings.texts(findings.lacking, " / ").tolist(),
        "estado": state_names(findings.state).tolist(),
        **{
            s.name: findings.names(s).tolist()
            for s in (State.no_cumple, State.fuera_de_rango, State.sin_revisar)
        },
        "rige": findings.governing.tolist(),
        "relacion": _ratios(findings.ratio, findings.state),
        "demanda": findings.demand / factor,
        "resistencia": findings.resistance / factor,
        "unidad": unit.tolist(),
        **{name: _check_ratios(findings, name) for name in _STRENGTH_CHECKS},
        "hoja": [""] * len(rows) if rows.sheets is None else list(map(str, rows.sheets)),
        "avisos": _notices(findings),
    }
    return _with_unloaded(columns, rows.unloaded) if rows.unloaded else columns


def _notices(findings: Findings) -> list[str]:
    """Each row's own. The first also has the file's, so that there is still a line per row."""
    notices: list[str] = findings.texts(findings.reasons | findings.cautions, " | ").tolist()
    of_file = [remarks.overall(findings), *findings.warnings, remarks.foot(findings)]
    notices[0] = " | ".join(filter(None, [notices[0], *of_file]))
    return notices


def _check_ratios(findings: Findings, name: str) -> Values:
    column = findings.checks.get(name)
    return _ratios(column.ratio, column.state) if column else np.full(len(findings.rows), np.nan)


def _ratios(ratio: Values, state: Values) -> Values:
    """Three decimals, and a failure never rounds down to 1."""
    rounded = np.round(ratio, 3)
    return np.where((state == State.no_cumple) & (ratio > 1), np.maximum(rounded, 1.001), rounded)


def _with_unloaded(columns: dict[str, Any], walls: list[tuple[str, str]]) -> dict[str, Any]:
    extra = [{"muro": name, "piso": storey, **_UNLOADED} for name, storey in walls]
    return {
        name: [*values, *(wall.get(name, "") for wall in extra)]
        if isinstance(values, list)
        else np.append(values, [np.nan] * len(extra))
        for name, values in columns.items()
    }


def _csv(findings: Findings, columns: dict[str, Any]) -> bytes:
    texts = [
        inert(values)
        if name in _USERS_TEXT
        else values
        if isinstance(values, list)
        else _numerals(values)
        for name, values in columns.items()
    ]
    lines = map(str.encode, map(",".join, zip(*texts, strict=True)))
    heading = ",".join(columns).encode("utf-8-sig")  # Excel needs the mark to read UTF-8
    return b"\r\n".join([heading, *lines, b""])


def _numerals(values: Values) -> list[str]:
    distinct, which = np.unique(values, return_inverse=True)
    texts = [f"{value:.6g}" if value == value else "" for value in distinct.tolist()]
    numerals: list[str] = np.array(texts, object)[which].tolist()
    return numerals


def inert(texts: list[str]) -> list[str]:
    """Users' text, quoted where CSV needs it and marked where a spreadsheet would run it."""
    if 2 * len(distinct := list(set(texts))) < len(texts):
        return list(map(dict(zip(distinct, inert(distinct), strict=True)).__getitem__, texts))
    if not re.search(r'\n[-=+@]|[",;]', "\n" + "\n".join(texts)):
        return texts
    # Excel in Spanish splits at semicolons even inside quotes, so what follows one is marked too.
    marked = (re.sub(r"(^|;)(?=\s*[-=+@])", r"\1'", text) for text in texts)
    return [
        '"' + text.replace('"', '""') + '"' if re.search('[",;]', text) else text for text in marked
    ]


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
