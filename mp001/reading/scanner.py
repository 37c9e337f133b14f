"""Splits a sheet into its tables, and gives every row of it a place or a reason."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field

from equations.core.errors import fold
from mp001.reading.cells import BLANKS, as_text, is_error, is_number, is_storey, is_total
from mp001.reading.grid import Block, Grid, Row
from mp001.reading.layout import Layout
from mp001.reading.problems import too_large
from mp001.reading.table import Table
from mp001.support.progress import tracked

_NUMBERS_IN_A_WALL = 4
_CELLS_IN_A_NOTE = 2
_TITLE = re.compile(r"\s*table:\s*(.*)", re.IGNORECASE)
_LIKE_A_NAME = re.compile(r"(?=.*[0-9])\S{1,12}")
_ZERO = re.compile(r"[-+]?[0.,]+")


@dataclass
class Loose:
    """Rows that hold numbers and lie under no heading that is known."""

    title: str
    rows: list[int] = field(default_factory=list)
    full: bool = False
    """Some row has as many numbers as a wall would."""
    named: bool = False
    """Something in or above them speaks of walls."""
    marked: list[int] = field(default_factory=list)
    """The rows that can only be walls, or their forces."""


class _Line:
    """A row that needs a closer look. Its cells are held by position, without the blank ones."""

    def __init__(self, number: int, row: Row) -> None:
        self.number, self.row = number, row
        self.filled = {i: text for i, c in enumerate(row) if c != "" and (text := as_text(c))}
        self.words = {i: text for i, text in self.filled.items() if not is_number(row[i])}
        self.numbers = len(self.filled) - len(self.words)

    @property
    def text(self) -> str:
        return " ".join(self.filled.values())

    def only(self, positions: Collection[int]) -> "_Line":
        return _Line(self.number, [self.row[i] for i in self.filled if i in positions])

    def split(self) -> "_Line | None":
        """A whole row that lies in one cell, because it came with another separator."""
        if len(self.filled) > 1:
            return None
        line = _Line(self.number, re.findall(r'[^;,|\s"]+', self.text[:2000]))
        return line if line.numbers >= max(_NUMBERS_IN_A_WALL, len(line.words)) else None


class Scanner:
    def __init__(self, grid: Grid, layouts: Sequence[Layout], room: int) -> None:
        """It refuses more than `room` rows of data."""
        self.grid, self._layouts = grid, layouts
        self.tables: list[Table] = []
        self.loose: dict[str, Loose] = {}
        """By the title of the `TABLE:` line that they lie under, if any."""
        self.bands: list[tuple[int, str]] = []
        """The rows that only name a storey."""
        self.clashes: list[int] = []
        """Rows that belong to two tables, side by side."""
        self._table: Table | None = None
        self._by_heading: dict[tuple[str, ...], Table] = {}
        self._title, self._title_is_new = "", False
        self._notes: list[_Line] = []
        self._after_gap = False
        self._scan(room)

    def count(self) -> int:
        loose = sum(len(part.rows) for part in self.loose.values())
        return loose + sum(len(table.rows) for table in self.tables)

    def _scan(self, room: int) -> None:
        start = 1
        for block in tracked(self.grid.blocks(), "Leyendo"):
            if not self._take_whole(start, block):
                for number, row in enumerate(block.rows(), start):
                    self._take(number, row)
            if start == 1 and self.grid.filled_rows > room:  # without reading the rest
                others = sum(any(row) for row in block.rows()) - self.count()
                if self.grid.filled_rows - others > room:
                    raise too_large(self.grid.file, "tiene demasiadas filas")
            start += len(block)
        self._settle_notes(titles=False)
        for table in self.tables:
            table.close()

    def _take_whole(self, start: int, block: Block) -> bool:
        """Nearly every block of a long file is all data, or all one of ETABS's other tables."""
        if self._table:
            if taken := self._table.take_block(start, block):
                self._settle_notes(titles=False)
            return taken
        if self._title not in self.loose.keys() - {""}:
            return False
        words = [cell for cell in block.distinct() if type(cell) is str and not is_number(cell)]
        if any(map(_TITLE.match, words)) or any(layout.known(words) for layout in self._layouts):
            return False
        above = {table.layout for table in self.tables}
        if any(layout.is_mark(word) for layout in above for word in words):
            return False
        self.loose[self._title].rows += range(start, start + len(block))
        return True

    def _take(self, number: int, row: Row) -> None:
        if self._table and self._table.plainly_holds(row):
            self._keep(self._table, number, row)
        elif row.count("") == len(row) or not (line := _Line(number, row)).filled:
            self._after_gap = True
        elif line.numbers < 2 and (
            titles := [*filter(None, map(_TITLE.match, line.words.values()))]
        ):
            self._begin(titles[0][1][:80] or "sin nombre")
        else:
            if not (self._takes_units(line) or self._takes_heading(line) or self._is_band(line)):
                self._place(line)
            self._title_is_new &= len(line.words) < 2
            self._after_gap &= bool(self._notes)

    def _begin(self, title: str) -> None:
        self._settle_notes(titles=True)
        self._table, self._title, self._title_is_new = None, title, True
        self._by_heading.clear()

    def _takes_units(self, line: _Line) -> bool:
        """Other units, part of the way down, start another table under the same heading."""
        table = self._table
        if not (table and (units := table.units_in(line.row))) or self._best(units.values())[0]:
            return False
        if units != table.units:
            if table.rows or table.units:
                table = self._open(table.layout, table.heading_row, table.heading, table.title)
            table.take_units(line.number, units)
        return True

    def _takes_heading(self, line: _Line) -> bool:
        """A heading that was seen before resumes its table, with its units."""
        known, layout = self._best(line.words.values())
        if known and self._is_data(line):
            self.clashes.append(line.number)
            return True
        if known <= line.numbers:
            return False
        self._settle_notes(titles=True)
        self._title = self._title if self._title_is_new else ""
        cells = tuple(map(as_text, line.row))
        self._table = self._by_heading.get(cells)
        if not self._table:
            table = self._open(layout, line.number, cells, self._title)
            if self._title and layout.telling and not table.telling:  # it only shares some labels
                self.tables.pop()
                self._begin(self._title)
        return True

    def _best(self, words: Collection[str]) -> tuple[int, Layout]:
        counts = [layout.known(list(words)) for layout in self._layouts]
        return max(counts), self._layouts[counts.index(max(counts))]

    def _open(self, layout: Layout, number: int, heading: Row, title: str) -> Table:
        table = Table(self.grid, layout, number, heading, title)
        self._table = self._by_heading[tuple(heading)] = table
        self.tables.append(table)
        return table

    def _is_band(self, line: _Line) -> bool:
        if self._table and len(line.filled) > 1 and (own := line.only(self._table.used)).filled:
            line = line if self._is_data(line) else own  # without what other columns say of it
        # Either «PISO 2», or «PISO» and 2.
        whole = len(line.filled) == 1 or (
            len(line.filled) == 2 and re.fullmatch(r"\w{4,} [0-9]{1,2}", line.text)
        )
        if is_band := bool(whole and line.words and is_storey(line.text)):
            self.bands.append((line.number, line.text))
        return is_band

    def _place(self, line: _Line) -> None:
        if self._table:
            self._place_under(self._table, line)
        else:
            self._set_aside(line)

    def _place_under(self, table: Table, line: _Line) -> None:
        """A row under a heading. Whatever may be data is kept, to be checked or refused."""
        own = {
            i: line.filled[i] for i in table.used if fold(line.filled.get(i, "")[:9]) not in BLANKS
        }
        identity = [own[i] for i in table.identity if i in own]
        named = bool(table.identity) and table.identity[0] in own
        loaded = any(i in own and not _says_nothing(own[i]) for i in table.telling)
        is_prose = not (line.numbers or any(map(is_error, own.values()))) and (
            len(line.filled) == 1 or not self._is_marked(line)
        )
        if self._is_data(line.only(line.filled.keys() - table.headed)):
            self.clashes.append(line.number)
        elif line.split():
            self._set_aside(line)
        elif named and not table.layout.telling:
            self._keep(table, line.number, line.row)
        elif is_prose and (len(line.filled) <= _CELLS_IN_A_NOTE or not own):
            self._notes.append(line)
        elif is_prose and self._after_gap:  # the heading of something else
            self._settle_notes(titles=True)
            self._table, self._title = None, ""
            self._set_aside(line)
        elif all(map(is_total, identity)) and _has_total(table, line):
            table.skip(line.number, "es una fila de totales")
        elif len(line.filled) == 1 and own:
            table.skip(line.number, f"solo dice «{line.text[:60]}»", matters=named or loaded)
        elif named or loaded:
            self._keep(table, line.number, line.row)
        else:
            shifted = self._is_data(line.only(line.filled.keys() - own.keys()))
            table.skip(line.number, "no tiene nombre ni cargas", matters=shifted)

    def _keep(self, table: Table, number: int, row: Row) -> None:
        if self._notes or self._after_gap:
            self._settle_notes(titles=False)
        table.take_row(number, row)

    def _settle_notes(self, titles: bool) -> None:
        """Titles of the next table need no warning, unless one may be a wall with no data."""
        table = self._table
        for note in self._notes:
            assert table  # notes are taken only under one
            is_name = [*note.filled] == table.identity[:1] and _LIKE_A_NAME.fullmatch(note.text)
            if is_name or not titles:
                table.skip(note.number, f"solo dice «{note.text[:60]}»", matters=bool(is_name))
        self._notes, self._after_gap = [], False

    def _is_marked(self, line: _Line) -> bool:
        return any(layout.is_mark(text) for layout in self._layouts for text in line.words.values())

    def _is_data(self, line: _Line) -> bool:
        """It can only be a wall, or its forces."""
        return line.numbers >= _NUMBERS_IN_A_WALL and self._is_marked(line)

    def _fits_above(self, line: _Line) -> bool:
        return any(t.layout.is_mark(line.filled.get(i)) for t in self.tables for i in t.identity)

    def _set_aside(self, line: _Line) -> None:
        line = line.split() or line
        # ETABS's own tables start with headings, and hold no row that fits a table of walls.
        if self._title and self._is_data(line) and (self._title_is_new or self._fits_above(line)):
            self._title = ""
        title = "" if self._table else self._title
        loose = self.loose.setdefault(title, Loose(title))
        if line.numbers:
            loose.rows.append(line.number)
        if title:
            return
        loose.full |= line.numbers >= _NUMBERS_IN_A_WALL
        loose.named = loose.named or any(
            layout.is_mark(text) or layout.name_of(text) == layout.identity[0]
            for layout in self._layouts
            for text in line.words.values()
        )
        if self._is_data(line):
            loose.marked.append(line.number)


def _says_nothing(text: str) -> bool:
    """What a formula gives in a row that was prepared and never filled."""
    return is_error(text) or bool(_ZERO.fullmatch(text))


def _has_total(table: Table, line: _Line) -> bool:
    """«total» is also a kind of grouting."""
    choices = table.indices([f.name for f in table.layout.fields.values() if "total" in f.choices])
    return any(is_total(text) for index, text in line.words.items() if index not in choices)
