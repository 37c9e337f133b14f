"""One column of a table: its heading, its unit and its cells."""

from array import array
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import groupby
from typing import Any

import numpy as np

from equations.core.quantity import Values
from mp001.reading import packed, repeated
from mp001.reading.cells import as_text
from mp001.reading.grid import Row
from mp001.reading.packed import Packed


@dataclass
class Column:
    heading: str
    unit: str
    index: int
    row: int = 0
    """Its own row in the file, if it was written as a name beside a value."""
    _pieces: list[Any] = field(default_factory=list)
    """Of a text file: packed cells, or cells that each follow a line break."""
    _cells: list[Any] = field(default_factory=list)
    """Of a worksheet."""

    def extend(self, cells: Row, all_text: bool) -> None:
        """Text is kept joined: a string per cell would take ten times the memory, and the time."""
        if not all_text:
            self._cells += cells
        elif isinstance(cells, Packed):
            self._pieces.append(cells)
        else:
            lines = "\n".join(["", *cells])
            if lines.count("\n") > len(cells):
                lines = "".join("\n" + cell.replace("\n", " ") for cell in cells)
            self._pieces.append(lines)

    @cached_property
    def _parts(self) -> list[Packed]:
        parts: list[Packed] = []
        for kind, run in groupby(self._pieces, type):
            if kind is Packed:
                parts += run
            elif (part := packed.of_text("".join(run))) is not None:
                parts.append(part)
            else:
                return []
        self._pieces = parts
        return parts

    def packed(self) -> Packed | None:
        """None for a worksheet's column, and for one with a long cell."""
        return Packed.joined(self._parts) if self._parts else None

    @cached_property
    def text(self) -> str:
        """The cells that are text, each after a line break."""
        if whole := self.packed():
            return whole.text
        if self._pieces:
            return "".join(getattr(piece, "text", piece) for piece in self._pieces)
        if self.floats is not None:
            return ""
        return "\n".join(["", *filter(str.__instancecheck__, filter(None, self._cells))])

    @cached_property
    def floats(self) -> Values | None:
        """A worksheet's column, if it has only finite numbers and blanks, which are NaN."""
        cells = np.fromiter(self._cells, object, len(self._cells))
        values, filled = np.full(len(cells), np.nan), cells != ""
        try:  # unlike NumPy, `array` takes no text for a number
            values[filled] = array("d", cells[filled].tolist())
        except TypeError:
            return None
        return values if np.isfinite(values[filled]).all() else None

    def holds(self, letter: str) -> bool:
        if not self._parts:
            return letter in self.text
        return any(ord(letter) in part.data for part in self._parts)

    def cells(self) -> list[Any]:
        return self._cells or self.text.split("\n")[1:]

    def distinct(self) -> tuple[list[Any], Values]:
        """Its different cells in order of appearance, and each row's place among them."""
        few = whole.few() if (whole := self.packed()) else None
        return few or repeated.among(self.cells())

    def texts(self) -> Sequence[str]:
        """Still packed, if none needs cleaning."""
        if (whole := self.packed()) and _is_clean(whole.text):
            return whole
        cells = self.cells()
        if set(map(type, cells)) == {str} and "".join(cells).isprintable():
            return list(map(str.strip, cells))
        cells, which = repeated.among(cells)
        texts: list[str] = np.array(list(map(as_text, cells)), object)[which].tolist()
        return texts


def _is_clean(lines: str) -> bool:
    """`as_text` would change none."""
    padded = " " in lines and ("\n " in lines or " \n" in lines or lines.endswith(" "))
    return not padded and lines.replace("\n", " ").isprintable()
