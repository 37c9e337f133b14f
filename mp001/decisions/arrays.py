"""Picks rows from an array of walls, and joins walls into one, so that one review does for all."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from equations.core.quantity import Quantity, Values
from mp001.checks.data.bars import Bars, naming_of
from mp001.checks.wall import Muro


def count(wall: Muro) -> int:
    return wall.shape[0] if wall.shape else 1


def take(wall: Muro, rows: Values) -> Muro:
    size = count(wall)
    data = {name: _spread(getattr(wall, name), size) for name in wall.given}
    return Muro(
        wall.sistema, **{n: _like(d, [p[rows] for p in _parts(d)]) for n, d in data.items()}
    )


def join(walls: Sequence[Muro]) -> Muro:
    """Of one system. A datum that a wall lacks is blank in its rows."""
    data = {}
    for name in dict.fromkeys(name for wall in walls for name in wall.given):
        each = [_spread(getattr(wall, name), count(wall)) for wall in walls]
        if any(isinstance(datum, Bars) for datum in each):
            each = [_as_bars(datum) for datum in each]
        parts = zip(*map(_parts, each), strict=True)
        data[name] = _like(each[0], [np.concatenate(part) for part in parts])
    return Muro(walls[0].sistema, **data)


def _as_bars(datum: Quantity) -> Bars:
    return Bars(datum.base, datum.magnitude, np.broadcast_to(naming_of(datum), datum.shape))


def _spread(datum: Any, size: int) -> Any:
    return _like(datum, [np.broadcast_to(part, size) for part in _parts(datum)])


def _parts(datum: Any) -> list[Values]:
    if isinstance(datum, Bars):
        return [datum.base, datum.naming]
    return [datum.base if isinstance(datum, Quantity) else datum]


def _like(datum: Any, parts: list[Values]) -> Any:
    if isinstance(datum, Bars):
        return Bars(parts[0], datum.magnitude, parts[1])
    return Quantity(parts[0], datum.magnitude) if isinstance(datum, Quantity) else parts[0]
