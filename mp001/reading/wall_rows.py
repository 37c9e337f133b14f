"""The rows to check, each a wall under one combination, held as columns."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from equations.core.quantity import Quantity, Values, unrepeated
from mp001.checks.data.bars import Bars
from mp001.checks.data.fields import FIELDS, SYSTEMS
from mp001.checks.wall import Muro
from mp001.reading import repeated
from mp001.reading.grid import place_of
from mp001.reading.table import Table

LABELS = ("muro", "piso", "combinacion", "posicion")


@dataclass(frozen=True)
class WallRows:
    files: tuple[str, ...]
    rows: Values
    """Each row's number in the last of the files."""
    labels: Mapping[str, Sequence[str]]
    systems: Values
    data: dict[str, Values]
    """By field: words, or numbers in N and mm with NaN for a blank. Some are read-only."""
    unloaded: list[tuple[str, str]] = field(default_factory=list)
    """The name and storey of each wall that had no forces."""
    bars: dict[str, Values] = field(default_factory=dict)
    """By field, the `bars.records` of the steel that was given as bars or stirrups."""
    left_out: list[str] = field(default_factory=list)
    """What the files hold and was not checked. Any of it leaves the whole incomplete."""
    tally: list[str] = field(default_factory=list)
    """How much was read from each file."""
    sheets: Values = None
    """Each row's sheet in that file, if it is a workbook."""
    origin: Values = None
    """After a join with forces, each row's position among those of the wall file."""
    tables: Sequence[Table] = ()
    """The wall file's, kept only if it was read to have its blanks filled in."""

    def place(self, index: int) -> str:
        """Such as «fila 5», or «fila 5 de la hoja «Piso 2»»."""
        sheet = "" if self.sheets is None else self.sheets[index]
        return f"fila {self.rows[index]}" + (f" de la hoja «{sheet}»" if sheet else "")

    def sheet_of(self, index: int) -> str:
        """The row's file and sheet, as a message names them."""
        return place_of(self.files[-1], "" if self.sheets is None else self.sheets[index])

    def __len__(self) -> int:
        return len(self.rows)

    @cached_property
    def wall_of_row(self) -> Values:
        """A number for each wall, which is a name and a storey, in order of appearance."""
        names, storeys = self.labels["muro"], self.labels["piso"]
        if len(repeated.among(storeys)[0]) > 1:
            names = list(map("\n".join, zip(names, storeys, strict=True)))
        return repeated.numbered(names)

    @cached_property
    def of_system(self) -> dict[str, Values]:
        """Each system's rows, as a mask."""
        return {system: self.systems == system for system in SYSTEMS}

    @property
    def has_a_row_per_wall(self) -> bool:
        return bool(self.wall_of_row[-1] == len(self) - 1)

    def take(self, indices: Values) -> "WallRows":
        return replace(
            self,
            rows=self.rows[indices],
            sheets=None if self.sheets is None else self.sheets[indices],
            origin=None if self.origin is None else self.origin[indices],
            labels={name: _at(texts, indices) for name, texts in self.labels.items()},
            systems=self.systems[indices],
            data={name: values[indices] for name, values in self.data.items()},
            bars={name: namings[indices] for name, namings in self.bars.items()},
        )

    def wall(self, where: Values) -> Muro:
        """The wall at an index, or at an array of indices that share a system."""
        system = str(self.systems[np.ravel(where)[0]])
        given: dict[str, Any] = {}
        for name, column in self.data.items():
            if system in FIELDS[name].systems:
                if FIELDS[name].choices:
                    given[name] = column.take(where) if (word := unrepeated(column)).ndim else word
                elif is_absent(column) or np.isnan(values := column.take(where)).all():
                    continue
                elif name in self.bars:
                    given[name] = Bars(values, FIELDS[name].magnitude, self.bars[name][where])
                else:
                    given[name] = Quantity(values, FIELDS[name].magnitude)
        return Muro(system, **given)


def _at(texts: Sequence[str], indices: Values) -> list[str]:
    return list(map(list(texts).__getitem__, indices))


def is_absent(numbers: Values) -> bool:
    """A quick test for a column that the file lacks. It misses one of blank cells."""
    return (single := unrepeated(numbers)).ndim == 0 and bool(np.isnan(single))


def wall_name(name: str, storey: str) -> str:
    return (
        f"{name} (piso {storey})"
        if storey and storey[0].isdigit()
        else f"{name} ({storey})"
        if storey
        else name
    )
