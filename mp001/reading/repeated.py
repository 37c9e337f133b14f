"""A column's distinct cells, and which of them each row has."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from equations.core.quantity import Values
from mp001.reading.packed import Packed


def among(cells: Sequence[Any]) -> tuple[list[Any], Values]:
    """In order of appearance."""
    if cells and cells[0] == cells[-1] and cells.count(cells[0]) == len(cells):
        return [cells[0]], np.zeros(len(cells), np.intp)
    codes = {cell: code for code, cell in enumerate(dict.fromkeys(cells))}
    return list(codes), np.fromiter(map(codes.__getitem__, cells), np.intp, len(cells))


def numbered(names: Sequence[str]) -> Values:
    """The codes of `among`, for names that may well all differ."""
    if isinstance(names, Packed) and names.surely_all_differ():
        return np.arange(len(names))
    return among(names)[1]
