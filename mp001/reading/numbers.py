"""Turns a column's cells into N and mm, settling for the whole file what a comma or point means."""

import math
import re
from collections.abc import Collection
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from equations.core.errors import ErrorDeEntrada, fold
from equations.core.magnitudes import AREA, FUERZA, MOMENTO, Magnitude
from equations.core.numerals import split_number
from equations.core.quantity import Values, coerce
from equations.core.symbols import Sign
from equations.core.units import NO_DIMENSION, parse_unit
from mp001.checks.data.bars import UNNAMED, Naming, parse_bars, records, split_stirrups
from mp001.checks.data.fields import Field
from mp001.reading.cells import BLANKS, fault
from mp001.reading.column import Column
from mp001.reading.packed import Packed
from mp001.reading.table import Table

_NOISE = {FUERZA: 1e-3, MOMENTO: 1.0}
"""A solver's zero, such as 5.5E-17: a load under 1 mN, or under 1 mN·m."""
TWO_WAYS = re.compile(r"[-+−]?\s*[1-9][0-9]{0,2}([.,])[0-9]{3}(?![0-9.,]|[eE][-+0-9])")
_EXACT_DIGITS = 15
_DIVISORS = np.array([np.nan, *(10**n for n in range(_EXACT_DIGITS + 1))])
"""For a blank, and then by the number of decimals."""


def _evidence(mark: str) -> re.Pattern[str]:
    """Finds a number that can only be read with this decimal mark."""
    own, other = re.escape(mark), re.escape(",.".replace(mark, ""))
    lone = rf"(?![1-9][0-9]{{0,2}}{own}[0-9]{{3}}(?![0-9]|[eE][-+0-9]))[0-9]*{own}[0-9]+"
    grouped = rf"[0-9]{{1,3}}(?:{other}[0-9]{{3}})"
    grouped += rf"(?:(?:{other}[0-9]{{3}})+|(?:{other}[0-9]{{3}})*{own}[0-9]+)"
    return re.compile(rf"\n *[-+−]?(?:{lone}|{grouped})(?![0-9.,])")


_EVIDENCE = {mark: _evidence(mark) for mark in ".,"}


def marks_of(table: Table) -> set[str]:
    """The decimal marks that its numbers give away."""
    return _marks_in(_numeric(table))


def _numeric(table: Table) -> list[Column]:
    return [column for name, column in table.columns.items() if name in table.layout.numeric]


def _marks_in(columns: Collection[Column]) -> set[str]:
    if not any(c.holds(",") for c in columns):  # the usual case, and the search can be slow
        found = any(c.holds(".") and _EVIDENCE["."].search(c.text) for c in columns)
        return {"."} if found else set()
    marked = [c for c in columns if c.holds(",") or c.holds(".")]
    return {mark for mark, sign in _EVIDENCE.items() if any(sign.search(c.text) for c in marked)}


class Refusal(NamedTuple):
    rows: Values
    """Positions in the table."""
    cause: str
    of_heading: bool = False


@dataclass
class Reading:
    values: Values
    """NaN where blank, refused or not wanted."""
    refusals: list[Refusal]
    bars: Values = None
    """A record for each row, if any cell names bars."""


class Numbers:
    def __init__(self, table: Table, marks: set[str]) -> None:
        self._table, self._marks = table, marks
        if not marks and table.grid.separator == ",":
            self._marks = set() if any(c.holds(",") for c in _numeric(table)) else {"."}

    def read(self, field: Field, wanted: Values) -> Reading:
        if field.name not in self._table.columns:
            return Reading(np.full(len(wanted), np.nan), [])
        column = self._table.columns[field.name]
        marks = self._marks if len(self._marks) < 2 else _marks_in([column])
        mark = next(iter(marks)) if len(marks) == 1 else ""
        values = None
        if self._table.grid.separator and not field.stirrups:
            values = _plain(cells, mark) if (cells := column.packed()) else None
            values = _scientific(column, mark) if values is None else values
        elif not field.stirrups and column.floats is not None:
            values = column.floats.copy()
        only_bare = values is not None
        if values is None:
            reading, bare = _one_by_one(column, field, mark, wanted)
        else:
            reading, bare = Reading(values, []), ~np.isnan(values)
        values = reading.values if wanted.all() else np.where(wanted, reading.values, np.nan)
        if np.any(bare := bare & wanted):
            try:
                factor = _factor(column, field.magnitude)
            except ErrorDeEntrada as error:
                reading.refusals.append(Refusal(np.flatnonzero(bare), str(error), of_heading=True))
                factor = math.nan
            with np.errstate(over="ignore"):
                values = values * (factor if only_bare else np.where(bare, factor, 1))
        if field.sign is Sign.ANY and field.magnitude in _NOISE:
            values[abs(values) < _NOISE[field.magnitude]] = 0
        reading.values = values
        return reading


def _factor(column: Column, magnitude: Magnitude) -> float:
    if not column.unit and magnitude.dimension != NO_DIMENSION:
        raise ErrorDeEntrada(
            f"falta la unidad. Póngala en el encabezado, como «{column.heading} [{magnitude.si}]», "
            "en una fila debajo de él o en cada celda."
        )
    parse_unit(column.unit)
    return float(coerce(f"1 {column.unit}", magnitude).base)


def _one_by_one(column: Column, field: Field, mark: str, wanted: Values) -> tuple[Reading, Values]:
    """Each distinct cell is read once. Also gives the rows that still need the column's unit."""
    distinct, which = column.distinct()
    values = np.array([np.nan if type(c) is str or field.stirrups else c for c in distinct], float)
    bare, namings, causes = np.isfinite(values), {}, {}
    for code in np.flatnonzero(~bare).tolist():
        try:
            values[code], bare[code], naming = _cell(str(distinct[code]), field, mark)
        except ErrorDeEntrada as error:
            values[code], causes[code] = np.nan, str(error)[:400]
        else:
            if naming.text:
                namings[code] = naming
    rows: dict[int, list[int]] = {}
    for row in np.flatnonzero(np.isin(which, list(causes)) & wanted).tolist() if causes else ():
        rows.setdefault(which[row], []).append(row)
    reading = Reading(values[which], [Refusal(r, causes[code]) for code, r in rows.items()])
    if namings:
        reading.bars = records([namings.get(code, UNNAMED) for code in range(len(values))])[which]
    return reading, bare[which]


def _scientific(column: Column, mark: str) -> Values | None:
    """The next quickest way, for a column with exponents or padding, as ETABS writes them."""
    if column.text.encode().translate(None, f"0123456789-+eE \n{mark}".encode()):
        return None
    cells = column.text.replace(",", ".").split("\n")[1:]
    try:
        values = np.array([float(cell) if cell else np.nan for cell in cells])
    except ValueError:
        return None
    return None if np.isinf(values).any() else values


def _plain(cells: Packed, mark: str) -> Values | None:
    """The quick way, for a column of nothing but digits, signs and the decimal mark.

    All its cells are read together, a character at a time, as whole numbers. A division by a power
    of ten then rounds as `float` does.
    """
    letters = cells.letters
    count, width = letters.shape
    if width > _EXACT_DIGITS:
        return None
    whole = np.zeros(count, np.min_scalar_type(10**width))
    negative = np.zeros(count, bool)
    lengths, digits, marks, decimals = np.zeros((4, count), np.uint8)
    for step, letter in enumerate(map(np.ascontiguousarray, letters.T)):
        if not step:
            negative = letter == ord("-")
        digit = letter - np.uint8(ord("0"))
        is_digit = (digit < 10).view(np.uint8)
        whole *= is_digit * np.uint8(9) + np.uint8(1)
        whole += digit * is_digit
        lengths += (letter > 0).view(np.uint8)
        digits += is_digit
        decimals += marks * is_digit
        if mark:
            marks += (letter == ord(mark)).view(np.uint8)
    blank = lengths == 0
    if np.any((digits + marks + negative != lengths) | (marks > 1) | ((digits == 0) & ~blank)):
        return None  # a cell such as 4#3, 1-2, 1.2.3 or a lone sign
    values = _DIVISORS.take(decimals + ~blank)
    np.divide(whole, values, out=values)
    return np.negative(values, out=values, where=negative) if negative.any() else values


def _cell(cell: str, field: Field, mark: str) -> tuple[float, bool, Naming]:
    """The value, whether it is a bare number that still needs the column's unit, and its bars."""
    text, naming, magnitude = cell.strip().removeprefix("'"), UNNAMED, field.magnitude
    if cause := fault(text):
        raise ErrorDeEntrada(cause)
    if fold(text) in BLANKS:
        return math.nan, False, naming
    if field.stirrups:
        naming, text = split_stirrups(text)
    elif magnitude is AREA and (bars := parse_bars(text)):
        return bars[0], False, bars[1]
    if match := TWO_WAYS.match(text):
        if not mark:
            digits = match[0].replace(",", ".")
            small = digits.rstrip("0").rstrip(".") if digits.endswith("0") else f"{digits}0"
            raise ErrorDeEntrada(
                f"«{text}» es ambiguo: puede ser {small} o {digits.replace('.', '')}, y el resto "
                "del archivo no lo aclara. Escríbalo de una de esas formas."
            )
        text = text.replace(match[1], "." if match[1] == mark else "", 1)
    number, unit = split_number(text)
    return float(coerce(text, magnitude).base) if unit else number, not unit, naming
