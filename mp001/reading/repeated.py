"""A column's distinct cells, and which of them each row has."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from equations.core.quantity import Values


def among(cells: Sequence[Any]) -> tuple[list[Any], Values]:
    """In order of appearance."""
    if cells and cells[0] == cells[-1] and cells.count(cells[0]) == len(cells):
        return [cells[0]], np.zeros(len(cells), np.intp)
    codes = {cell: code for code, cell in enumerate(dict.fromkeys(cells))}
    return list(codes), np.fromiter(map(codes.__getitem__, cells), np.intp, len(cells))


def numbered(names: Sequence[str]) -> Values:
    """The codes of `among`, for names that may well all differ."""
    hashes = np.sort(np.fromiter(map(hash, names), np.int64, len(names)))
    return among(names)[1] if np.any(hashes[1:] == hashes[:-1]) else np.arange(len(names))
