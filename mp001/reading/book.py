"""A book whose sheets are known by name: a workbook, or a folder with a CSV for each sheet."""

from collections.abc import Collection
from dataclasses import replace
from pathlib import Path

from equations.core.errors import ErrorDeEntrada, suggest
from mp001.checks.data.fields import Field
from mp001.reading.columns import Columns
from mp001.reading.contents import Contents, grids
from mp001.reading.grid import Grid
from mp001.reading.layout import Layout, key
from mp001.reading.problems import Problems, counted
from mp001.reading.table import Table

_NAME, _VALUE = "dato", "valor"
_SETTINGS = Layout((_NAME, _VALUE), ())


class Book:
    def __init__(self, path: Path, problems: Problems) -> None:
        self.path, self.problems = path, problems
        self._sheets: dict[str, Grid | Path]
        if path.is_dir():
            files = sorted(file for file in path.iterdir() if file.suffix.lower() == ".csv")
            self._sheets = {file.stem: file for file in files}
        else:
            self._sheets = {grid.sheet: grid for grid in grids(path, [_SETTINGS])}
        if "" in self._sheets:
            raise ErrorDeEntrada(
                f"{path.name}: se espera un libro con varias hojas, o una carpeta con un CSV por "
                "hoja."
            )
        self._unread = dict.fromkeys(self._sheets)

    def table(self, sheet: str, layout: Layout, defaults: Columns | None = None) -> Columns:
        return Columns(self._tables(sheet, layout), self.problems, defaults)

    def optional_table(self, sheet: str, layout: Layout) -> Columns | None:
        """None if the sheet is absent, or has headings and no rows."""
        if not self._named(sheet):
            return None
        tables = self._tables(sheet, layout, may_be_empty=True)
        return Columns(tables, self.problems) if tables else None

    def settings(self, sheet: str, labels: Collection[str], fields: Collection[Field]) -> Columns:
        """A sheet of `dato` and `valor`, as one row with a column for each datum."""
        tables = self._tables(sheet, _SETTINGS)
        pairs = Columns(tables, self.problems)
        values = [cell for table in tables for cell in table.columns[_VALUE].cells()]
        rows = [number for table in tables for number in table.rows]
        names = [text for table in tables for text in table.columns[_NAME].texts()]
        pairs.labels(_NAME, "el nombre del dato")
        turned = Table.turned(tables[0], Layout(list(labels), fields), rows, names, values)
        return Columns([turned], self.problems)

    def warn_of_unread(self, expected: Collection[str]) -> None:
        """Names the other sheets. One that may be a misspelling leaves the whole incomplete."""
        absent = [name for name in expected if not self._named(name)]
        for name in (name for name in self._unread if key(name) != "ayuda"):
            hint = suggest(name, absent, 0.6)
            self.problems.warn(self.path.name, [], "", f"no se leyó la hoja «{name}».{hint}")
            if hint or any(key(known) in key(name) for known in expected):
                self.problems.leave_out(f"no se leyó la hoja «{name}»")

    def _named(self, sheet: str) -> list[str]:
        return [name for name in self._sheets if key(name) == key(sheet)]

    def _tables(self, sheet: str, layout: Layout, may_be_empty: bool = False) -> list[Table]:
        names = self._named(sheet)
        if len(names) != 1:
            wanted = f"el archivo «{sheet}.csv»" if self.path.is_dir() else f"la hoja «{sheet}»"
            cause = f"{wanted} está dos veces" if names else f"falta {wanted}"
            raise ErrorDeEntrada(f"{self.path.name}: {cause}.")
        self._unread.pop(names[0], None)
        source = self._sheets[names[0]]
        grid = grids(source, [layout])[0] if isinstance(source, Path) else source
        # It is asked for by name, so it is read even if hidden.
        contents = Contents(grid.place, [replace(grid, hidden=False)], [layout])
        tables, loose = contents.tables(layout), contents.sheets[0].count()
        if may_be_empty and not loose:
            return []
        if not tables:
            raise contents.no_heading(layout)
        tables = contents.use(tables)
        contents.account(counted(sum(len(t.rows) for t in tables), "fila"), self.problems)
        return tables
