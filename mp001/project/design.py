"""`mp001.disenar`: the blanks of a wall file or a house, filled with the least steel."""

import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from equations.core.errors import ErrorDeEntrada
from mp001 import __version__
from mp001.checks.check import Verdict
from mp001.project.walls import File
from mp001.reading.house import workbook as house_workbook
from mp001.reading.load import load
from mp001.reading.problems import Problems
from mp001.reading.table import Table
from mp001.reports import remarks
from mp001.reports.design import terminal, workbook
from mp001.review.findings import Findings
from mp001.review.house import HouseFindings
from mp001.sizing import house_design, wall_file
from mp001.sizing.choices import DESIGNED
from mp001.support import atomic


class Diseno:
    """Public: `veredicto`, `avisos`, `muros`, `cambios`, `json`, `guardar`, `bool` and `str`."""

    def __init__(self, source: Path, forces: Path | None, etabs_units: str | None) -> None:
        self._source, self._forces, self._etabs_units = source, forces, etabs_units
        self._is_house = house_workbook.is_house(source)
        self._tables: Sequence[Table]
        if self._is_house:
            if forces:
                raise ErrorDeEntrada(
                    f"«{source}» es una vivienda, y sus cargas salen de su planta. Quite --fuerzas."
                )
            plan = house_workbook.read(source, problems := Problems(), DESIGNED)
            self._tables = house_workbook.wall_tables(source)
            self.design = house_design.design(plan, problems, self._tables[0].grid.sheet)
        else:
            rows, warnings = load(source, forces, etabs_units=etabs_units, blanks=DESIGNED)
            self._tables, self.design = rows.tables, wall_file.design(rows, warnings)
        if self._tables[0].grid.sheet and not workbook.is_xlsx(source):
            self.design.warnings.append(
                f"{source.name}: el libro diseñado tendrá sus valores, pero no sus fórmulas ni su "
                "formato. Para conservarlos, guárdelo antes como xlsx."
            )

    @property
    def veredicto(self) -> str:
        """That of the files once they are filled in."""
        return self.design.verdict.name

    def __bool__(self) -> bool:
        return self.design.verdict == Verdict.cumple

    @property
    def avisos(self) -> list[str]:
        return self.design.warnings

    @property
    def muros(self) -> list[dict[str, Any]]:
        """One for each wall, as in the JSON."""
        return [
            {
                "muro": wall.name,
                "piso": wall.storey,
                "veredicto": wall.verdict.name,
                "diseno": {name: filling.text for name, filling in wall.steel.items()},
                "acero_kg": wall.mass,
                "falla": wall.failures,
                "falta": wall.lacking,
                "cambios": wall.remedies,
            }
            for wall in self.design.walls
        ]

    @property
    def cambios(self) -> list[str] | None:
        """Those that would save a house. In a wall file, each wall has its own."""
        return self.design.remedies

    def json(self) -> dict[str, Any]:
        return {
            "version": 1,
            "norma": __version__,
            "veredicto": self.veredicto,
            "avisos": self.avisos,
            "sin_leer": remarks.unread(self.design.findings),
            "sin_metodo": remarks.beyond_data(self.design.findings),
            "cambios": self.cambios,
            "muros": self.muros,
        }

    def __str__(self) -> str:
        return terminal.text(self.design)

    def __repr__(self) -> str:
        return f"<{terminal.totals(self.design)}>"

    @property
    def has_a_part(self) -> bool:
        """Some walls are worth writing without the rest. Those of a house depend on each other."""
        return bool(self.design.cells) and not self._is_house

    def guardar(self, salida: File, parcial: bool = False) -> None:
        """Only a design that complies; with `parcial`, also a wall file's designed walls alone."""
        target = Path(salida)
        check_target(target, [self._source, *filter(None, [self._forces])])
        if not (self or (parcial and self.has_a_part)):
            raise ErrorDeEntrada(
                f"No se escribió «{target}»: el veredicto es «{self.design.verdict.words}»."
            )
        book = workbook.render(self._source, self._tables, self.design.cells)
        with tempfile.TemporaryDirectory() as folder:
            (draft := Path(folder, "diseno.xlsx")).write_bytes(book)
            same = self._reads_back(draft)
        if not same:
            raise ErrorDeEntrada(
                f"No se escribió «{target}», porque no se leería igual que lo diseñado. Si la "
                "entrada cambió entretanto, repita la orden; si no, guárdela como xlsx y diséñela."
            )
        atomic.write_all({target: book})

    def _reads_back(self, draft: Path) -> bool:
        """The workbook itself is read, and checked, before anyone is given it."""
        designed, forces = self.design.findings, self._forces
        found: Findings
        try:
            if self._is_house:
                found = HouseFindings(house_workbook.read(draft, problems := Problems()), problems)
                return found.overall == Verdict.cumple and _alike(
                    found.rows.data, designed.rows.data
                )
            forces = draft if forces and forces.samefile(self._source) else forces
            blanks = () if self else DESIGNED
            rows, warnings = load(draft, forces, etabs_units=self._etabs_units, blanks=blanks)
        except ErrorDeEntrada:
            return False
        if self and Findings(rows, warnings).overall != Verdict.cumple:
            return False
        return _alike(rows.data, designed.rows.data, blanks)


def _alike(read: dict[str, Any], designed: dict[str, Any], blanks: Sequence[str] = ()) -> bool:
    def same(name: str) -> bool:
        one, other = read[name], designed[name]
        if one.shape != other.shape or one.dtype.kind == "U":
            return np.array_equal(one, other)
        spared = np.isnan(one if name in blanks else other) & (name in DESIGNED)
        return bool(np.all(spared | np.isclose(one, other, 1e-9, 0, equal_nan=True)))

    return all(map(same, designed))


def check_target(target: Path, inputs: list[Path]) -> None:
    atomic.check_target(target, [".xlsx"], inputs)


def disenar(
    entrada: File, fuerzas: File | None = None, unidades_etabs: str | None = None
) -> Diseno:
    """Designs a wall file or a house. Bad input raises `ErrorDeEntrada`."""
    return Diseno(Path(entrada), None if fuerzas is None else Path(fuerzas), unidades_etabs)
