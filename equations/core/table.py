"""A table of the standard: printed in the text and read by the calculations."""

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from equations.core.compiler import at_most
from equations.core.errors import ErrorDeEntrada, FueraDeRango, suggest
from equations.core.magnitudes import magnitude_of
from equations.core.numerals import TYPED_FIGURES
from equations.core.quantity import Quantity, Values, coerce
from equations.core.sources import Citation
from equations.core.symbols import Constant, Symbol
from equations.core.units import parse_unit

Cell = str | float | Constant | None
"""Text, a number in the column's unit, a named constant, or nothing."""


@dataclass(frozen=True)
class Columna:
    clave: str
    titulo: str
    """The heading, in MyST."""
    unidad: str = ""
    simbolo: Symbol | None = None
    """What a reading of this column is called in a calculation."""


class NamedRows(NamedTuple):
    table: "Table"
    keys: Any
    places: Values


class Reading(Quantity):
    """A value taken from a table."""

    def __init__(
        self,
        base: Values,
        table: "Table",
        column: Columna,
        keys: Any = "",
        entry: Quantity | None = None,
    ) -> None:
        unit = parse_unit(column.unidad)
        super().__init__(base, magnitude_of(unit.dimension), unit)
        self.origin = table.id
        self.table, self.column, self.keys = table, column, keys
        self.entry = entry
        """What the table was entered with, if its rows are numbers."""
        self._rows: dict[int, Reading] = {}

    def row(self, index: int) -> "Reading":
        if not np.ndim(self.base):
            return self
        if index not in self._rows:
            key = str(self.keys[index]) if np.ndim(self.keys) else self.keys
            entry = self.entry and self.entry.row(index)
            self._rows[index] = Reading(self.base[index], self.table, self.column, key, entry)
        return self._rows[index]


@dataclass(frozen=True, eq=False)
class Table:
    """Public: `celda`, `leer` and `id`."""

    id: str
    title: str
    status: str
    source: Citation
    columns: tuple[Columna, ...]
    rows: dict[str, tuple[Cell, ...]]
    interpolates: bool
    open_ended: bool

    def celda(self, fila: Any, columna: str) -> Reading:
        """The number in a named row, or in each of an array of rows."""
        column, numbers = self._column(columna)
        _, keys, places = self.named(fila)
        base = numbers.take(places)
        if np.isnan(base).any():
            key = str(np.asarray(keys)[np.isnan(base)].flat[0])
            raise FueraDeRango(f"{self.id}: la fila «{key}» no tiene un valor de «{columna}».")
        return Reading(base, self, column, keys)

    def named(self, names: Any) -> NamedRows:
        """Comparing texts is slow, so rows that are read in several columns are found once."""
        if isinstance(names, NamedRows):
            return names if names.table is self else self.named(names.keys)
        keys = np.asarray(names)
        places, pending = np.zeros(keys.shape, np.intp), np.ones(keys.shape, bool)
        for key in self.rows:
            pending &= keys != key
            if not pending.any():
                return NamedRows(self, names, places)
            places += pending
        key = str(keys[pending].flat[0])
        raise ErrorDeEntrada(f"{self.id}: no existe la fila «{key}».{suggest(key, self.rows)}")

    def either(self, holds: Values, chosen: Any, other: Any) -> NamedRows:
        """`np.where` on the names of rows."""
        places = np.where(holds, self.named(chosen).places, self.named(other).places)
        return NamedRows(self, np.array(list(self.rows), object)[places], places)

    def leer(self, valor: Any, columna: str) -> Reading:
        """Enters by the first column. Between rows it interpolates or takes the lower row."""
        column, numbers = self._column(columna)
        first, entries = self._column(self.columns[0].clave)
        if np.isnan(entries).any():
            raise ErrorDeEntrada(f"{self.id}: sus filas tienen nombre; léala con celda().")
        ends = Reading(entries[[0, -1]], self, first)
        try:
            given = coerce(valor, ends.magnitude)
        except ErrorDeEntrada as error:
            raise ErrorDeEntrada(f"{self.id}, {first.clave}: {error}") from None
        x = given.base
        covered = at_most(entries[0], x) & (self.open_ended | at_most(x, entries[-1]))
        if not np.all(covered & np.isfinite(x)):
            upper = "en adelante" if self.open_ended else f"hasta {ends.row(1).text()}"
            raise FueraDeRango(
                f"{self.id}: {first.clave} = {given.text(TYPED_FIGURES)} está fuera de la tabla, "
                f"que va desde {ends.row(0).text()} {upper}."
            )
        if self.interpolates:
            return Reading(np.interp(x, entries, numbers), self, column)
        reached = at_most(entries, np.asarray(x)[..., None]).sum(axis=-1)
        return Reading(numbers[reached - 1], self, column)

    def where_valid(self, entry: Quantity, column: str) -> Reading:
        """Reads many rows at once; one whose entry is NaN comes out as NaN."""
        known = np.isfinite(entry.base)
        first = self._column(self.columns[0].clave)[1][0]
        found = self.leer(Quantity(np.where(known, entry.base, first)[()], entry.magnitude), column)
        return Reading(np.where(known, found.base, np.nan)[()], self, found.column, entry=entry)

    def _column(self, key: str) -> tuple[Columna, Values]:
        """A column and its numbers in N and mm, with NaN where a cell holds none."""
        keys = [column.clave for column in self.columns]
        if key not in keys:
            raise ErrorDeEntrada(f"{self.id}: no existe la columna «{key}».{suggest(key, keys)}")
        index = keys.index(key)
        factor = parse_unit(self.columns[index].unidad).factor

        def number(cell: Cell) -> float:
            if isinstance(cell, Constant):
                return float(cell.quantity.base)
            return cell * factor if isinstance(cell, int | float) else np.nan

        return self.columns[index], np.array([number(row[index]) for row in self.rows.values()])
