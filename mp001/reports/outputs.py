"""Chooses a writer by extension. Each is imported only if it is asked for."""

import importlib
from collections.abc import Mapping
from pathlib import Path

from equations.core.errors import ErrorDeEntrada
from mp001.review.findings import Findings
from mp001.support import atomic

UNITS = ("si", "kgf")
WRITERS = {".csv": "summary", ".xlsx": "summary", ".pdf": "memo", ".html": "memo", ".docx": "memo"}


def check(
    outputs: list[Path], inputs: list[Path], units: str, writers: Mapping[str, str] = WRITERS
) -> None:
    if units not in UNITS:
        raise ErrorDeEntrada(f"No existen las unidades «{units}». Use {' o '.join(UNITS)}.")
    for output in outputs:
        atomic.check_target(output, list(writers), inputs)


def write(findings: Findings, outputs: list[Path], units: str) -> None:
    write_with({path: WRITERS[path.suffix.lower()] for path in outputs}, findings, units)


def write_with(writers: Mapping[Path, str], findings: Findings, units: str) -> None:
    """Each file, by the module of this folder that is named for it."""
    contents = {}
    for path, name in writers.items():
        writer = importlib.import_module(f"mp001.reports.{name}")
        contents[path] = writer.render(findings, path.suffix.lower(), units)
    atomic.write_all(contents)
