"""A file's tables: which of them are used, and an account of every row that is not."""

from collections.abc import Callable, Sequence
from pathlib import Path

from equations.core.errors import ErrorDeEntrada
from mp001.reading import text_file
from mp001.reading.grid import Grid
from mp001.reading.layout import Layout, key
from mp001.reading.problems import MOST_BYTES, MOST_ROWS, Problems, counted, plain_text, too_large
from mp001.reading.scanner import Loose, Scanner
from mp001.reading.table import Table

_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


def grids(path: Path, layouts: Sequence[Layout]) -> list[Grid]:
    """A workbook's sheets, or a text as one. The content decides which, not the extension."""
    if not path.exists():
        raise ErrorDeEntrada(f"No existe el archivo «{path}».")
    if (size := path.stat().st_size) > MOST_BYTES:
        raise too_large(path.name, f"ocupa {size // 10**6} MB")
    if not path.is_file():
        raise ErrorDeEntrada(f"«{path}» no es un archivo.")
    with path.open("rb") as file:
        if file.read(4) not in _WORKBOOKS:
            return [text_file.grid(path, layouts)]
    from mp001.reading.workbook import sheets  # a text needs none of its libraries

    return sheets.grids(path)


class Contents:
    def __init__(self, file: str, sheets: Sequence[Grid], layouts: Sequence[Layout]) -> None:
        self.file = file
        self.sheets: list[Scanner] = []
        self._used: list[Table] = []
        room = MOST_ROWS
        for grid in sheets:
            self.sheets.append(Scanner(grid, layouts, room))
            if (room := room - self.sheets[-1].count()) < 0:
                raise too_large(file, "tiene demasiadas filas")

    @classmethod
    def of(cls, path: Path, layouts: Sequence[Layout]) -> "Contents":
        return cls(path.name, grids(path, layouts), layouts)

    def tables(self, layout: Layout) -> list[Table]:
        """Those of the visible sheets, even if they have no rows."""
        visible = (sheet for sheet in self.sheets if not sheet.grid.hidden)
        return [table for sheet in visible for table in sheet.tables if table.layout is layout]

    def titles(self) -> list[str]:
        """Those of the `TABLE:` lines whose tables are not used."""
        titles = [t.title for s in self.sheets for t in s.tables if t not in self._used]
        titles += [title for sheet in self.sheets for title in sheet.loose]
        return list(dict.fromkeys(filter(None, titles)))

    def use(self, tables: Sequence[Table]) -> list[Table]:
        """Those that have rows. Having none is an error."""
        if not (filled := [table for table in tables if table.rows]):
            self._refuse_clashes(problems := Problems())
            problems.raise_any()
            raise ErrorDeEntrada(
                f"{tables[0].grid.place}: no hay datos bajo los encabezados de la fila "
                f"{tables[0].heading_row}."
            )
        self._used += tables
        return filled

    def _refuse_clashes(self, problems: Problems) -> None:
        cause = "hay dos tablas, una al lado de la otra. Ponga una debajo de la otra."
        for sheet in (sheet for sheet in self.sheets if sheet.clashes):
            problems.error(sheet.grid.place, sheet.clashes, "", cause)

    def no_heading(self, layout: Layout) -> ErrorDeEntrada:
        some = ", ".join(layout.names[:6])
        hidden = [s.grid.sheet for s in self.sheets if s.grid.hidden and s.tables]
        hint = f" La hoja «{hidden[0]}» está oculta, y no se lee." if hidden else ""
        return ErrorDeEntrada(
            plain_text(f"{self.file}: no se encontró la fila de encabezados ({some}…).{hint}")
        )

    def account(
        self, read: str, problems: Problems, why_not: Callable[[Table], str] = lambda table: ""
    ) -> None:
        """Names the rows that were not used, and adds the file's line to the tally.

        `why_not` gives the reason against an unused table, or nothing if it is of no concern.
        """
        omitted = 0
        for sheet in self.sheets:
            in_use = any(table in self._used for table in sheet.tables)
            for table in sheet.tables:
                if table in self._used or not (table.rows or table.title):
                    omitted += _name_skipped(table, problems)
                elif table.rows and (reason := why_not(table)):
                    omitted += _name_unused(table, reason, problems)
            for loose in sheet.loose.values():
                omitted += _name_loose(sheet.grid, loose, in_use, problems)
        self._refuse_clashes(problems)
        parts = [read]
        if omitted:
            parts.append(counted(omitted, "fila omitida", "filas omitidas") + " (vea los avisos)")
        if titles := self.titles():
            parts.append(f"otras tablas, que no se usan: {', '.join(titles)}")
        problems.tally.append(plain_text(f"{self.file}: {'; '.join(parts)}."))


def _name_skipped(table: Table, problems: Problems) -> int:
    for (reason, matters), rows in table.skipped.items():
        problems.warn(table.grid.place, rows, "", f"se omitió, porque {reason}.")
        if matters:
            problems.leave_out(f"hay filas incompletas en {table.grid.place}")
    return sum(map(len, table.skipped.values()))


def _name_unused(table: Table, reason: str, problems: Problems) -> int:
    place, reason = table.grid.place, "la hoja está oculta" if table.grid.hidden else reason
    cause = f"no se revisó esta tabla de {counted(len(table.rows), 'fila')}, porque {reason}."
    problems.warn(place, [table.heading_row], "", cause)
    if table.layout.marks and table.layout.identity[0] in table.columns:  # walls or forces
        problems.leave_out(f"hay una tabla sin revisar en {place}")
    return len(table.rows)


def _name_loose(grid: Grid, loose: Loose, in_use: bool, problems: Problems) -> int:
    of_forces = all(word in key(loose.title) for word in ("pier", "forces"))
    if not loose.rows or (loose.title and not of_forces):
        return 0
    if in_use and loose.marked:
        cause = (
            "parece una fila de datos, pero no cae bajo encabezados conocidos o usa otro "
            "separador. Póngala bajo los suyos."
        )
        problems.error(grid.place, loose.marked, "", cause)
    cause = "se omitió, porque sus números no están bajo encabezados conocidos."
    problems.warn(grid.place, loose.rows, "", cause)
    if of_forces or loose.marked or (loose.full and (in_use or loose.named)):
        problems.leave_out(f"hay filas fuera de toda tabla en {grid.place}")
    return len(loose.rows)
