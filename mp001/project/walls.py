"""`mp001.revisar`: an engineer's files, checked."""

import os
from functools import cached_property
from pathlib import Path
from typing import Any

from mp001.checks.wall import Muro
from mp001.reading.load import load
from mp001.reports import outputs, records, remarks, terminal
from mp001.review.findings import Findings

File = str | os.PathLike[str]


class Resultado:
    """Public: `veredicto`, `cumple`, `avisos`, `muros`, `muro`, `json`, `guardar` and `str()`."""

    def __init__(self, inputs: list[Path], etabs_units: str | None = None) -> None:
        self.inputs = inputs
        self.findings = Findings(*load(*inputs, etabs_units=etabs_units))

    @property
    def veredicto(self) -> str:
        """`cumple` only if every row does, and nothing in the files went unchecked."""
        return self.findings.overall.name

    @property
    def cumple(self) -> bool:
        """Nothing that was checked fails, and no wall was left without forces."""
        return self.findings.complies

    def __bool__(self) -> bool:
        return self.cumple

    @property
    def avisos(self) -> list[str]:
        return self.findings.warnings

    @cached_property
    def muros(self) -> list[dict[str, Any]]:
        """The rows in file order, as in the JSON."""
        return list(records.rows(self.findings))

    def json(self) -> dict[str, Any]:
        return {**records.header(self.findings), "muros": self.muros}

    def muro(self, indice: int) -> Muro:
        """One row's wall, to see its steps or try a change."""
        return self.findings.rows.wall(indice)

    def guardar(self, *salidas: File, unidades: str = "si", completa: bool = False) -> None:
        """Writes summaries, reports or drawings, by extension: all of them, or none.

        With `completa`, a report works out every wall.
        """
        paths = [Path(output) for output in salidas]
        outputs.check(paths, self.inputs, unidades, complete=completa)
        outputs.write(self.findings, paths, unidades, completa)

    def __str__(self) -> str:
        return terminal.table(self.findings)

    def __repr__(self) -> str:
        return f"<{remarks.totals(self.findings)}>"


def revisar(
    archivo: File, fuerzas: File | None = None, unidades_etabs: str | None = None
) -> Resultado:
    """Checks a file of walls. Bad input raises `ErrorDeEntrada`, listing every error."""
    return Resultado(
        [Path(archivo), *([Path(fuerzas)] if fuerzas is not None else [])], unidades_etabs
    )
