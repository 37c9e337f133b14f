"""Crosses the Max and Min rows of a combination.

Each of the two holds every force's own extreme, so the greater shear may stand beside the more
favourable axial load. Each P is therefore checked with the greatest shears and moments of both.
"""

import re

import numpy as np

from equations.core.errors import fold
from equations.core.quantity import Values
from mp001.reading.columns import Columns
from mp001.reading.layout import key
from mp001.reading.problems import counted

_EXTREMES = ("max", "min")
_SUFFIX = re.compile(r"(.+?)[\s_(-]+(m[aá]x|m[ií]n)[.)]?", re.IGNORECASE)


def split_extreme(name: str, step: str) -> tuple[str, str, str]:
    """The case without its suffix; `max`, `min` or nothing; and the step if it is neither."""
    match, is_extreme = _SUFFIX.fullmatch(name), key(step) in _EXTREMES
    if is_extreme:
        repeats = match and fold(match[2]) == key(step)
        return match[1] if match and repeats else name, key(step), ""
    return (match[1], fold(match[2]), step) if match else (name, "", step)


def cross(
    columns: Columns,
    piers: list[tuple[str, str]],
    names: list[str],
    steps: list[list[str]],
    kept: Values,
    values: dict[str, Values],
) -> list[str]:
    """Changes `values`, and says for the tally how many rows it paired."""
    groups: dict[tuple[object, ...], int] = {}
    described = list(zip(names, *steps, strict=True))
    case_of, side_of = {}, {}
    for row in set(described):
        name, location, step, *rest = row
        case, extreme, step = split_extreme(name, step)
        # ETABS leaves an extreme's step number blank, and its API gives 0.
        case_of[row] = (fold(case), fold(location), step, *(() if extreme else rest))
        side_of[row] = 1 + _EXTREMES.index(extreme) if extreme else 0
    folded = {pier: (fold(pier[0]), fold(pier[1])) for pier in set(piers)}
    rows = np.flatnonzero(kept)
    group = np.array(
        [groups.setdefault((folded[piers[i]], case_of[described[i]]), len(groups)) for i in rows]
    )
    for name in values.keys() - {"Pu"}:
        greatest = np.full(len(groups), np.nan)
        np.fmax.at(greatest, group, values[name][rows])
        values[name][rows] = greatest[group]
    sides = np.zeros(len(groups), int)
    np.bitwise_or.at(sides, group, [side_of[described[i]] for i in rows])
    if len(lone := rows[np.isin(sides, (1, 2))[group]]):
        cause = (
            "es un Max sin su Min, o un Min sin su Max. Si es una combinación, falta la otra carga "
            "axial: exporte las dos filas."
        )
        columns.warn("", lone, cause)
        columns.problems.leave_out("hay filas Max o Min sin su pareja")
    paired = np.count_nonzero(np.bincount(group) > 1)
    return [counted(paired, "par Max/Min cruzado", "pares Max/Min cruzados")] if paired else []
