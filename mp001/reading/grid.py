"""What a CSV file and a worksheet have in common."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Any

Row = Sequence[Any]
"""Text; or, from a worksheet, text and floats. An empty cell is ""."""

UNCOMPUTED = "fórmula sin valor guardado"
"""Stands in the cell, so that it is refused instead of passing for a blank or a zero."""

_BLOCK_ROWS = 512


class Block:
    """Consecutive rows, few enough to stay in the processor's cache."""

    def __init__(self, rows: Sequence[Row]) -> None:
        self._rows = rows

    def __len__(self) -> int:
        return len(self._rows)

    def rows(self) -> Iterable[Row]:
        return self._rows

    def distinct(self) -> set[Any]:
        return set().union(*self.rows())

    def columns(self, width: int) -> Sequence[Row] | None:
        """None unless every row has that many cells."""
        if set(map(len, self._rows)) != {width}:
            return None
        return list(zip(*self._rows, strict=True))


def in_blocks(rows: Iterable[Row]) -> Iterator[Block]:
    remaining = iter(rows)
    return map(Block, iter(lambda: list(islice(remaining, _BLOCK_ROWS)), []))


@dataclass(frozen=True)
class Grid:
    """A worksheet, or a text split at its separator."""

    file: str
    blocks: Callable[[], Iterator[Block]]
    """Every row from the first, blank ones included."""
    sheet: str = ""
    separator: str = ""
    hidden: bool = False
    filled_rows: int = 0
    """Counted only for a text that may be too long."""

    @property
    def place(self) -> str:
        return place_of(self.file, self.sheet)


def place_of(file: str, sheet: str) -> str:
    return f"{file}, hoja «{sheet}»" if sheet else file
