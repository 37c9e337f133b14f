"""Dead and live load, from the roof down to each pier."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from equations.core.quantity import Values
from mp001.building.geometry.stacking import Stacking
from mp001.building.loads.weights import Weights


@dataclass(frozen=True)
class Gravity:
    """Unfactored, for each pier of a storey."""

    dead: Values
    """At its base."""
    dead_on_top: Values
    live: Values
    area: Values
    """Of the storey's own covers."""


def gravity(weights: Sequence[Weights], stackings: Sequence[Stacking | None]) -> list[Gravity]:
    found: list[Gravity] = []
    above: tuple[Values, ...] = (np.empty(0),) * 3
    for own, stacking in zip(reversed(weights), reversed(stackings), strict=True):
        to_piers, covers, carried = own.layout.to_piers, own.layout.storey.covers, own.tributes
        stations = np.r_[carried.stations, above[0]]
        dead = to_piers(stations, np.r_[own.of_covers([c.dead for c in covers]), above[1]])
        live = to_piers(stations, np.r_[own.of_covers([c.live for c in covers]), above[2]])
        storey = Gravity(
            dead + to_piers(own.stations, own.crowns + own.walls),
            dead + to_piers(own.stations, own.crowns + own.lintels),
            live,
            to_piers(carried.stations, carried.areas),
        )
        found.insert(0, storey)
        if stacking:
            above = stacking.down(*_spread(own, storey.dead, storey.live))
    return found


def _spread(weights: Weights, *loads: Values) -> tuple[Values, ...]:
    """Each pier's loads, evenly over its pieces."""
    starts, ends = weights.layout.pier_stations.T
    pier = np.searchsorted(starts, weights.stations) - 1
    inside = (pier >= 0) & (weights.stations < ends[pier])
    pier, lengths = pier[inside], weights.lengths[inside]
    share = lengths / np.bincount(pier, lengths)[pier]
    return weights.stations[inside], *(load[pier] * share for load in loads)
