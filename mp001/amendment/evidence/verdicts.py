"""`tests/cases/veredictos*.csv`: wall files whose column `esperado` gives each row's verdict."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path

from mp001.amendment.evidence.files import csv_rows
from mp001.amendment.evidence.group import Case, Group, Judge
from mp001.project.walls import revisar


def load(file: Path) -> Iterator[Group]:
    yield Group(file.stem, "columna esperado", csv_rows(file), partial(_prepare, file))


def _prepare(file: Path) -> Judge:
    rows = {row["fila"]: row for row in revisar(file).muros}

    def judge(case: Case) -> Iterator[str]:
        row, expected = rows[case.line], case.keys["esperado"]
        if row["veredicto"] not in expected.split(" o "):
            yield f"{row['muro']}: se espera {expected}, pero el programa da {row['veredicto']}"

    return judge
