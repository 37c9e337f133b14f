"""Chooses a writer by extension. Each is imported only if it is asked for."""

import importlib
from pathlib import Path

from equations.core.errors import ErrorDeEntrada
from mp001.review.findings import Findings
from mp001.support import atomic

UNITS = ("si", "kgf")
_WRITERS = {".csv": "summary", ".xlsx": "summary", ".pdf": "memo", ".html": "memo", ".docx": "memo"}


def check(outputs: list[Path], inputs: list[Path], units: str) -> None:
    if units not in UNITS:
        raise ErrorDeEntrada(f"No existen las unidades «{units}». Use {' o '.join(UNITS)}.")
    for output in outputs:
        atomic.check_target(output, list(_WRITERS), inputs)


def write(findings: Findings, outputs: list[Path], units: str) -> None:
    contents = {}
    for path in outputs:
        writer = importlib.import_module(f"mp001.reports.{_WRITERS[path.suffix.lower()]}")
        contents[path] = writer.render(findings, path.suffix.lower(), units)
    atomic.write_all(contents)
