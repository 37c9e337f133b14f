"""The rows under a row of headings, as columns by name, with their units."""

import re
from array import array
from collections.abc import Collection, Sequence
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from equations.core.quantity import Values
from mp001.reading.cells import is_number, is_total
from mp001.reading.column import Column
from mp001.reading.grid import Block, Grid, Row
from mp001.reading.layout import Layout, key, name_and_unit, unit_of, unit_text
from mp001.reading.packed import Packed

_NUMERALS = "-+0123456789.,eE "
_ONLY_NUMERALS = re.compile(f"[{_NUMERALS}\n]*")
_WAITING_ROWS = 512


class Fault(NamedTuple):
    """A mistake that matters only if the table is used."""

    rows: list[int]
    heading: str
    cause: str
    name: str = ""
    """The column that it spoils, if it is only one."""


class Table:
    sideways = False
    """It was written as names down one column and values down the next."""

    def __init__(
        self,
        grid: Grid,
        layout: Layout,
        number: int,
        heading: Row,
        title: str,
        own_rows: Sequence[int] = (),
    ) -> None:
        self.grid, self.layout, self.heading_row, self.heading = grid, layout, number, heading
        self.title = title
        """What its `TABLE:` line calls it."""
        self.columns: dict[str, Column] = {}
        self.unknown: list[Column] = []
        """Those whose heading names nothing."""
        self.units: dict[int, str] = {}
        """Its row of units, by position."""
        self.rows = array("q")
        """Each data row's number in the file."""
        self.skipped: dict[tuple[str, bool], list[int]] = {}
        """The other rows' numbers, by the reason and by whether a wall may be among them."""
        self.faults: list[Fault] = []
        self._waiting: list[Row] = []
        self._widths: dict[int, int] = {}
        self._unheaded: list[int] = []
        self._name_columns(own_rows)
        self.identity = self.indices(layout.identity)
        self.telling = self.indices(layout.telling)
        self.used = self.indices(layout.names)

    @classmethod
    def turned(
        cls, pairs: "Table", layout: Layout, rows: list[int], names: Row, values: Row
    ) -> "Table":
        """A table of one row, from another's rows of a name and a value."""
        table = cls(pairs.grid, layout, pairs.heading_row, names, "", rows)
        table.sideways = True
        table.take_row(pairs.heading_row, values)
        table.close()
        return table

    @cached_property
    def numbers(self) -> Values:
        """`rows`, once the table is closed."""
        return np.array(self.rows, int)

    def locate(self, name: str, rows: Sequence[int]) -> tuple[str, Sequence[int], str]:
        """Where those cells are, as `Problems` takes it."""
        if (column := self.columns.get(name)) is None:
            return self.grid.place, rows, ""
        return self.grid.place, [column.row] if column.row else rows, column.heading

    def indices(self, names: Sequence[str]) -> list[int]:
        return [self.columns[name].index for name in names if name in self.columns]

    def _name_columns(self, own_rows: Sequence[int]) -> None:
        taken = set(map(self.layout.own_name, self.heading))
        for index, cell in enumerate(self.heading):
            if cell == "" or not str(cell).strip():
                self._unheaded.append(index)
                continue
            name, column = self.layout.name_of(cell), Column(*name_and_unit(cell), index)
            column.row = own_rows[index] if own_rows else 0
            if name is None or (name in taken and not self.layout.own_name(cell)):
                self.unknown.append(column)
            elif name in self.columns:
                first = self.columns[name]
                cause = (
                    f"repite el dato de la fila {first.row}."
                    if own_rows
                    else f"repite la columna «{first.heading}». Si son dos tablas, ponga una "
                    "debajo de la otra."
                )
                self.faults.append(
                    Fault([column.row or self.heading_row], column.heading, cause, name)
                )
            else:
                self.columns[name] = column
                if name not in self.layout.fields:  # a second alias of a label is no mistake
                    taken.add(name)

    def units_in(self, row: Row) -> dict[int, str]:
        """The row as one of units, if it has units, and no number, where numbers belong."""
        if any(is_number(row[index]) for index in self.telling if index < len(row)):
            return {}
        # A heading merged over both rows shows again here.
        texts = {
            index: text
            for index, (cell, above) in enumerate(zip(row, self.heading, strict=False))
            if cell != "" and (text := unit_text(cell)) and key(cell) != key(above)
        }
        units = [texts[index] for index in self.indices(self.layout.numeric) if index in texts]
        if any(re.match(r"[-+−#.,\s]*[0-9]", text) for text in units):
            return {}
        return texts if any(map(unit_of, units)) else {}

    def take_units(self, number: int, units: dict[int, str]) -> None:
        self.units = units
        for column in self.unknown:
            column.unit = units.get(column.index, column.unit)
        for name, column in self.columns.items():
            if name in self.layout.numeric and (text := units.get(column.index)):
                if column.unit and unit_of(column.unit) != unit_of(text):
                    cause = f"el encabezado dice «{column.unit}» y esta fila, «{text}»."
                    self.faults.append(Fault([number], column.heading, cause, name))
                column.unit = text

    def plainly_holds(self, row: Row) -> bool:
        """A quick test that is enough for the row to be one of data."""
        return (
            bool(self.telling and self.identity)
            and self.used_width <= len(row) <= len(self.heading)
            and is_number(row[self.telling[0]])
            and all(_is_name(row[index]) for index in self.identity)
            and not any(self._intrudes(row[i]) for i in self._unheaded if i < len(row))
        )

    def _intrudes(self, cell: Any) -> bool:
        """Under no heading, it may belong to a table alongside."""
        return cell != "" and bool(self.layout.name_of(cell) or self.layout.is_mark(cell))

    @cached_property
    def headed(self) -> set[int]:
        return set(range(len(self.heading))) - set(self._unheaded)

    @cached_property
    def used_width(self) -> int:
        return max(self.used) + 1

    def take_block(self, number: int, block: Block) -> bool:
        """Takes all its rows, if the same quick test holds for each column as a whole."""
        if not (self.telling and self.identity and (columns := block.columns(len(self.heading)))):
            return False
        first, *others = self.identity
        if not (
            _all_numbers(columns[self.telling[0]])
            and "" not in columns[first]
            and all(_is_name(cell) for i in others or [first] for cell in _kinds(columns[i]))
            and not any(self._intrudes(c) for i in self._unheaded for c in _kinds(columns[i]))
        ):
            return False
        self._flush()
        self.rows.frombytes(np.arange(number, number + len(block), dtype=np.int64).tobytes())
        for column in self.columns.values():
            column.extend(columns[column.index], bool(self.grid.separator))
        return True

    def take_row(self, number: int, row: Row) -> None:
        width = len(self.heading)
        if len(row) > width:
            self._widths[number] = 0 if any(str(c).strip() for c in row[width:]) else len(row)
        self.rows.append(number)
        self._waiting.append([row[index] if index < len(row) else "" for index in self.used])
        if len(self._waiting) >= _WAITING_ROWS:
            self._flush()

    def skip(self, number: int, reason: str, matters: bool = False) -> None:
        self.skipped.setdefault((reason, matters), []).append(number)

    def _flush(self) -> None:
        if self._waiting:
            names = (name for name in self.layout.names if name in self.columns)
            for name, cells in zip(names, zip(*self._waiting, strict=True), strict=True):
                self.columns[name].extend(cells, bool(self.grid.separator))
            self._waiting = []

    def close(self) -> None:
        """A separator inside a cell shifts the rest of its row, even if only a blank falls off."""
        self._flush()
        widths, separator = self._widths, self.grid.separator
        uniform = len(widths) == len(self.rows) and len(set(widths.values())) == 1
        if shifted := [n for n, w in widths.items() if not w or (separator == "," and not uniform)]:
            cause = (
                f"hay más celdas que encabezados. Si un número o un nombre lleva «{separator}», "
                "póngalo entre comillas."
            )
            self.faults.append(Fault(shifted, "", cause))


def _is_name(cell: Any) -> bool:
    return not isinstance(cell, str) or (bool(cell.strip()) and not is_total(cell))


def _kinds(cells: Row) -> Collection[Any]:
    few = cells.few() if isinstance(cells, Packed) else None
    return few[0] if few else set(cells)


def _all_numbers(cells: Row) -> bool:
    if isinstance(cells, Packed) and "" not in cells and cells.has_only(_NUMERALS):
        return True
    kinds = set(map(type, cells))
    if kinds == {str} and "" not in cells and _ONLY_NUMERALS.fullmatch("\n".join(cells)):
        return True
    return kinds == {float} or all(map(is_number, set(cells)))
