"""The weight of each level, and its share of the earthquake."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from equations import analisis, sismo
from equations.core.magnitudes import FUERZA, LONGITUD, MOMENTO
from equations.core.quantity import Quantity, Values
from equations.core.result import Result
from mp001.building.geometry.stacking import Stacking
from mp001.building.loads.codes import Code
from mp001.building.loads.weights import Weights
from mp001.building.plan import SLAB


@dataclass(frozen=True)
class Masses:
    """A level's seismic weights: those that ride on its walls, and its slabs."""

    stations: Values
    on_walls: Values
    borne: Values
    """The part of `on_walls` that is not the wall's own: a light roof, or the wall above."""
    slab_centres: Values
    slabs: Values
    centre: Values

    @property
    def total(self) -> float:
        return float(self.on_walls.sum() + self.slabs.sum())


def masses(own: Weights, above: Weights | None, stacking: Stacking | None) -> Masses:
    """`stacking` is how the storey above stands on this one."""
    covers, per_area = own.layout.storey.covers, own.cover_weights.base
    slab = np.array([cover.kind == SLAB for cover in covers])
    stations, borne = own.tributes.stations, own.of_covers(per_area * ~slab)
    if above and stacking:
        feet, halves = stacking.down(above.stations, above.walls / 2)
        stations, borne = np.r_[stations, feet], np.r_[borne, halves]
    stations, borne = stations[borne > 0], borne[borne > 0]
    on_walls = np.r_[own.walls / 2 + own.crowns, borne]
    stations, borne = np.r_[own.stations, stations], np.r_[np.zeros(len(own.stations)), borne]
    centres = np.array([cover.centre for cover in covers])[slab]
    slabs = (per_area * [cover.area for cover in covers])[slab]
    moment = on_walls @ own.layout.points(stations) + slabs @ centres
    centre = moment / (on_walls.sum() + slabs.sum())
    return Masses(stations, on_walls, borne, centres, slabs, centre)


@dataclass(frozen=True)
class Level:
    """The top of a storey, and what the storey carries."""

    elevation: float
    masses: Masses
    force: Result
    acceleration: Result
    """Across the storey's walls."""
    shear: Quantity
    overturning: Quantity

    @property
    def weight(self) -> Quantity:
        return self.force.entradas["W_i"]


def level_forces(c_s: Quantity, weights: Values, elevations: Values) -> tuple[Result, Result]:
    """The base shear, and the force at each level."""
    V_b = sismo.fuerza(c_s=c_s, W=Quantity(weights.sum(), FUERZA))
    return V_b, analisis.fuerza_de_nivel(
        V_b=V_b,
        W_i=Quantity(weights, FUERZA),
        h_i=Quantity(elevations, LONGITUD),
        S_Wh=Quantity(weights @ elevations, MOMENTO),
    )


def levels(code: Code, masses: Sequence[Masses], heights: Values) -> tuple[Result, list[Level]]:
    elevations = np.cumsum(heights)
    V_b, F_i = level_forces(code.coefficient, np.array([m.total for m in masses]), elevations)
    a_i = analisis.aceleracion(F_i=F_i, W_i=F_i.entradas["W_i"], a_t=code.ground)
    shears = np.cumsum(F_i.base[::-1])[::-1]
    moments = np.cumsum((shears * heights)[::-1])[::-1]
    return V_b, [
        Level(
            float(elevations[i]),
            masses[i],
            F_i.row(i),
            a_i.row(i),
            Quantity(shears[i], FUERZA),
            Quantity(moments[i], MOMENTO),
        )
        for i in range(len(masses))
    ]
