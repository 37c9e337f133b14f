"""A sum of small tables, and its least value without forming the whole.

A table's first axis is the wall, and it has one more for each variable: of length 1 if the table
does not depend on it.
"""

from collections.abc import Sequence
from functools import reduce

import numpy as np

from equations.core.quantity import Values


def axes_of(table: Values) -> frozenset[int]:
    return frozenset(axis for axis, size in enumerate(table.shape[1:]) if size > 1)


def position(table: Values, walls: Values, picks: Values) -> tuple[Values, ...]:
    """`picks` has a row for each of `walls`, and a column for each variable."""
    return walls, *(picks * (np.array(table.shape[1:]) > 1)).T


def total(tables: Sequence[Values]) -> Values:
    return reduce(np.add, sorted(tables, key=np.size))


def cheapest(tables: Sequence[Values]) -> Values:
    """Each wall's picks, by eliminating one variable after another. A tie goes to the first."""
    walls, variables = np.arange(len(tables[0])), tables[0].ndim - 1
    sums = {}
    for axis in range(variables):
        if involved := [table for table in tables if table.shape[axis + 1] > 1]:
            sums[axis] = total(involved)
            rest = (table for table in tables if table.shape[axis + 1] == 1)
            tables = [*rest, sums[axis].min(axis + 1, keepdims=True)]
    picks = np.zeros((len(walls), variables), int)
    for axis, summed in reversed(sums.items()):
        index = [part[:, None] for part in position(summed, walls, picks)]
        index[axis + 1] = np.arange(summed.shape[axis + 1])
        picks[:, axis] = summed[tuple(index)].argmin(axis=1)
    return picks
