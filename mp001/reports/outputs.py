"""Chooses a writer by extension. Each is imported only if it is asked for."""

import importlib
from collections.abc import Mapping
from pathlib import Path

from equations.core.errors import ErrorDeEntrada
from mp001.review.findings import Findings
from mp001.support import atomic

UNITS = ("si", "kgf")
REPORTS = (".pdf", ".html", ".docx")
WRITERS = {".csv": "summary", ".xlsx": "summary", **dict.fromkeys(REPORTS, "memo"), ".dxf": "cad"}


def check(
    outputs: list[Path],
    inputs: list[Path],
    units: str,
    writers: Mapping[str, str] = WRITERS,
    complete: bool = False,
) -> None:
    if units not in UNITS:
        raise ErrorDeEntrada(f"No existen las unidades «{units}». Use {' o '.join(UNITS)}.")
    for output in outputs:
        atomic.check_target(output, list(writers), inputs)
    if complete and not any(output.suffix.lower() in REPORTS for output in outputs):
        raise ErrorDeEntrada(
            f"La opción «completa» es de la memoria. Pida una salida {', '.join(REPORTS)}."
        )


def write(findings: Findings, outputs: list[Path], units: str, complete: bool = False) -> None:
    write_with({path: WRITERS[path.suffix.lower()] for path in outputs}, findings, units, complete)


def write_with(
    writers: Mapping[Path, str], findings: Findings, units: str, complete: bool = False
) -> None:
    """Each file, by the module of this folder that is named for it."""
    contents = {}
    for path, name in writers.items():
        writer = importlib.import_module(f"mp001.reports.{name}")
        suffix = path.suffix.lower()
        options = {"complete": complete} if suffix in REPORTS else {}
        contents[path] = writer.render(findings, suffix, units, **options)
    atomic.write_all(contents)
