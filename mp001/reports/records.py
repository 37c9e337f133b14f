"""The JSON: rows in file order, in N and mm."""

import json
import math
from collections.abc import Iterator
from typing import Any, TextIO

import numpy as np

from equations.core.magnitudes import ANGULO
from equations.core.units import coherent_unit
from mp001 import __version__
from mp001.checks.check import Check, State, Verdict
from mp001.reading.wall_rows import LABELS
from mp001.reports import remarks
from mp001.review.findings import Findings
from mp001.support.progress import tracked

FORMAT = 1


def header(findings: Findings) -> dict[str, Any]:
    return {
        "version": FORMAT,
        "norma": __version__,
        "cumple": findings.complies,
        "veredicto": findings.overall.name,
        "avisos": findings.warnings,
        "lectura": findings.rows.tally,
        "sin_leer": remarks.unread(findings),
        "sin_metodo": remarks.beyond_data(findings),
        "planos": remarks.for_the_drawings(findings),
        "sin_fuerzas": [{"muro": name, "piso": storey} for name, storey in findings.rows.unloaded],
    }


def rows(findings: Findings) -> Iterator[dict[str, Any]]:
    for chunk in tracked(findings.chunks(), "Preparando el JSON"):
        checks: dict[int, dict[str, Any]] = {row: {} for row in chunk}
        for indices, review in findings.reviews(chunk):
            for name, check in review.checks.items():
                for position, record in _records(check, len(indices)):
                    checks[indices[position]][name] = record
        for row in chunk:
            yield {
                **{name: findings.rows.labels[name][row] for name in LABELS},
                "fila": int(findings.rows.rows[row]),
                "hoja": "" if findings.rows.sheets is None else str(findings.rows.sheets[row]),
                "sistema": str(findings.rows.systems[row]),
                "estado": State(findings.state[row]).name,
                "veredicto": Verdict(findings.verdict[row]).name,
                "solo_salvaguarda": bool(findings.by_safeguard[row]),
                "falta": [name for name, lacks in findings.lacking.items() if lacks[row]],
                "sin_revisar": [n for n, c in checks[row].items() if c["estado"] == "sin_revisar"],
                "revisiones": checks[row],
            }


def _records(check: Check, count: int) -> Iterator[tuple[int, dict[str, Any]]]:
    magnitude = check.resistencia.magnitude
    unit = coherent_unit(magnitude.dimension, "si").name.replace("·", "*").replace("²", "2")
    columns = (
        check.state,
        check.demanda.base,
        check.resistencia.base,
        check.relacion,
        check.origin,
        *check.needs.values(),
    )
    lists = (np.broadcast_to(column, count).tolist() for column in columns)
    for position, (code, demand, resistance, ratio, origin, *present) in enumerate(
        zip(*lists, strict=True)
    ):
        if code == State.no_aplica:
            continue
        made = code != State.sin_revisar
        record = {
            "demanda": _finite(demand) if made else None,
            "resistencia": _finite(resistance) if made else None,
            "unidad": "rad" if magnitude is ANGULO else unit,
            "relacion": _finite(ratio),
            "estado": State(code).name,
            "ecuacion": origin or None,
        }
        if check.safeguard:
            record["salvaguarda"] = True
        if not made:
            record["motivo"] = check.missing(present)
        elif code == State.fuera_de_rango:
            record["motivo"] = check.row(position).remark
        yield position, record


def _finite(value: float) -> float | None:
    return value if math.isfinite(value) else None


def dump(findings: Findings, stream: TextIO) -> None:
    """A row at a time, so that a large file is never in memory as one text."""
    stream.write(json.dumps(header(findings))[:-1] + ', "muros": [')
    for index, row in enumerate(rows(findings)):
        stream.write((",\n" if index else "\n") + json.dumps(row, allow_nan=False))
    stream.write("\n]}\n")
