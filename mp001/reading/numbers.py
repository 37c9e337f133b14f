"""Turns a column's cells into N and mm, settling for the whole file what a comma or point means."""

import math
import re
from collections.abc import Collection
from typing import Any

import numpy as np

from equations.core.errors import ErrorDeEntrada, fold
from equations.core.magnitudes import AREA, Magnitude
from equations.core.numerals import split_number
from equations.core.quantity import Values, coerce
from equations.core.units import NO_DIMENSION, parse_unit
from mp001.checks.data.bars import UNNAMED, Naming, parse_bars, records, split_stirrups
from mp001.reading.problems import Problems
from mp001.reading.sheet import Column, Sheet

BLANKS = {"", "-", "--", "–", "—", "n/a", "n.a.", "na"}
_TWO_WAYS = re.compile(r"[-+−]?\s*[1-9][0-9]{0,2}([.,])[0-9]{3}(?![0-9.,]|[eE][-+0-9])")
_EXACT_DIGITS = 15
_POWERS_OF_TEN = np.array([10**n for n in range(_EXACT_DIGITS + 1)], float)


def _evidence(mark: str) -> re.Pattern[str]:
    """Finds a number that can only be read with this decimal mark."""
    own, other = re.escape(mark), re.escape(",.".replace(mark, ""))
    lone = rf"(?![1-9][0-9]{{0,2}}{own}[0-9]{{3}}(?![0-9]))[0-9]*{own}[0-9]+"
    grouped = rf"[0-9]{{1,3}}(?:{other}[0-9]{{3}})"
    grouped += rf"(?:(?:{other}[0-9]{{3}})+|(?:{other}[0-9]{{3}})*{own}[0-9]+)"
    return re.compile(rf"\n *[-+−]?(?:{lone}|{grouped})(?![0-9.,])")


_EVIDENCE = {mark: _evidence(mark) for mark in ".,"}


class Numbers:
    def __init__(self, sheet: Sheet, numeric: Collection[str], problems: Problems) -> None:
        self.sheet, self.problems = sheet, problems
        self.bars: dict[str, Values] = {}
        """For each column read so far that names bars, a record per row."""
        texts = [c.text for name, c in sheet.columns.items() if name in numeric]
        self._marks = self._marks_in(texts)
        if not self._marks and sheet.separator == ",":
            self._marks = {"."} if not any("," in text for text in texts) else set()

    def _marks_in(self, texts: Collection[str]) -> set[str]:
        if not any("," in text for text in texts):  # the usual case, and the search can be slow
            return {"."} if any("." in t and _EVIDENCE["."].search(t) for t in texts) else set()
        return {mark for mark, sign in _EVIDENCE.items() if any(map(sign.search, texts))}

    def read(
        self, name: str, magnitude: Magnitude, wanted: Values, stirrups: bool = False
    ) -> tuple[Values, Values]:
        """The values, NaN where blank; and which rows were refused. Only `wanted` rows count."""
        count = len(self.sheet.rows)
        refused = np.zeros(count, bool)
        if name not in self.sheet.columns:
            return np.full(count, np.nan), refused
        column = self.sheet.columns[name]
        marks = self._marks if len(self._marks) < 2 else self._marks_in([column.text])
        mark = next(iter(marks)) if len(marks) == 1 else ""
        values = _plain(column.text, mark) if self.sheet.separator and not stirrups else None
        if values is None:
            values, bare, refused = self._one_by_one(name, magnitude, mark, wanted, stirrups)
        else:
            bare = ~np.isnan(values)
        if np.any(bare := bare & wanted):
            factor = self._factor(column, magnitude)
            with np.errstate(over="ignore"):
                values = np.where(bare, values * factor, values)
            refused |= bare & math.isnan(factor)
        return np.where(wanted, values, np.nan), refused

    def _factor(self, column: Column, magnitude: Magnitude) -> float:
        try:
            if not column.unit and magnitude.dimension != NO_DIMENSION:
                raise ErrorDeEntrada(
                    f"falta la unidad. Póngala en el encabezado, como «{column.heading} "
                    f"[{magnitude.si}]», "
                    "en una fila debajo de él o en cada celda."
                )
            parse_unit(column.unit)
            return float(coerce(f"1 {column.unit}", magnitude).base)
        except ErrorDeEntrada as error:
            self.problems.error(
                self.sheet.file, [self.sheet.heading_row], column.heading, str(error)
            )
            return math.nan

    def _one_by_one(
        self, name: str, magnitude: Magnitude, mark: str, wanted: Values, stirrups: bool
    ) -> tuple[Values, Values, Values]:
        column = self.sheet.columns[name]
        codes: dict[Any, int] = {}
        which = np.array([codes.setdefault(cell, len(codes)) for cell in column.cells()])
        values, bare = np.full(len(codes), np.nan), np.zeros(len(codes), bool)
        causes, namings = {}, [UNNAMED] * len(codes)
        for cell, code in codes.items():
            try:
                values[code], bare[code], namings[code] = _cell(cell, magnitude, mark, stirrups)
            except ErrorDeEntrada as error:
                causes[code] = str(error)
        if any(naming.text for naming in namings):
            self.bars[name] = records(namings)[which]
        refused = np.isin(which, list(causes)) & wanted
        rows: dict[int, list[int]] = {}
        for code, row in zip(
            which[refused].tolist(), self.sheet.rows[refused].tolist(), strict=True
        ):
            rows.setdefault(code, []).append(row)
        for code, numbers in rows.items():
            self.problems.error(self.sheet.file, numbers, column.heading, causes[code][:400])
        return values[which], bare[which], refused


def _plain(text: str, mark: str) -> Values | None:
    """The quick way, for a column of nothing but digits, signs and the decimal mark.

    Whole numbers parse much faster, and a division by a power of ten then rounds as `float` does.
    """
    raw = text.encode()
    if raw.translate(None, f"0123456789-\n{mark}".encode()):
        return None
    letters = np.frombuffer(raw, np.uint8)
    breaks = np.flatnonzero(letters == ord("\n"))
    lengths = np.diff(breaks, append=len(raw)) - 1
    signs, marks = (np.flatnonzero(letters == ord(sign)) for sign in ("-", mark or "."))
    signed, marked = (np.searchsorted(breaks, places) - 1 for places in (signs, marks))
    digits, decimals = lengths.copy(), np.zeros(len(breaks), int)
    digits[signed] -= 1
    digits[marked] -= 1
    decimals[marked] = breaks[marked] + lengths[marked] - marks
    filled = lengths > 0
    if np.any(signs != breaks[signed] + 1) or not np.diff(marked).all() or not digits[filled].all():
        return None  # a cell such as 1-2, 1.2.3 or a lone sign
    values = np.full(len(breaks), np.nan)
    if digits.max() > _EXACT_DIGITS:
        values[filled] = np.fromstring(raw.replace(b",", b"."), sep="\n")
    elif filled.any():
        whole = np.fromstring(raw.translate(None, b".,"), np.int64, sep="\n")
        values[filled] = whole / _POWERS_OF_TEN[decimals[filled]]
    return values


def _cell(cell: Any, magnitude: Magnitude, mark: str, stirrups: bool) -> tuple[float, bool, Naming]:
    """The value, whether it is a bare number that still needs the column's unit, and its bars."""
    if not isinstance(cell, str) and not stirrups:
        number = split_number(f"{cell!r}" if isinstance(cell, int) else f"{cell:.17e}")[0]
        return number, True, UNNAMED
    text, naming = str(cell).strip().removeprefix("'"), UNNAMED
    if fold(text) in BLANKS:
        return math.nan, False, naming
    if stirrups:
        naming, text = split_stirrups(text)
    elif magnitude is AREA and (bars := parse_bars(text)):
        return bars[0], False, bars[1]
    if match := _TWO_WAYS.match(text):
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
