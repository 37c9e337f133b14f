"""The limit on a building's height, by the site's hazard (chapter 10)."""

import numpy as np

from equations import sismo
from equations.core.compiler import at_most
from equations.core.quantity import Quantity, Values
from mp001.checks.check import Caution, Check
from mp001.checks.data.wall_data import WallData
from mp001.checks.steps import choose, given_or


def hazard_of(wall: WallData) -> Quantity:
    return given_or(wall.amenaza, sismo.amenaza_alta.quantity)


def building_height(wall: WallData, ductility: Values, safeguard: bool = False) -> Check:
    classes = sismo.alturas.named(ductility)
    limit: Quantity = sismo.alturas.celda(classes, "muy_baja")
    for column, start in (
        ("baja", sismo.amenaza_baja),
        ("media", sismo.amenaza_media),
        ("alta", sismo.amenaza_alta),
    ):
        reached = at_most(start.valor(), hazard_of(wall).base)
        limit = choose(reached, sismo.alturas.celda(classes, column), limit)
    long_period = sismo.alturas.celda(classes, "larga")
    mild = at_most(wall.amenaza_larga.base, sismo.amenaza_larga.valor())
    limit = choose(~mild & (long_period.base < limit.base), long_period, limit)
    # The building is at least as tall as the wall, which may be enough to fail it.
    height = choose(wall.altura_edificio.base > wall.alto.base, wall.altura_edificio, wall.alto)
    known = wall.has("altura_edificio") | ~at_most(wall.alto.base, limit.base)
    return Check(
        "altura",
        "Altura del edificio",
        height,
        limit,
        np.isfinite(limit.base),
        {"altura_edificio": known},
        detailing=True,
        safeguard=safeguard,
    )


def relaxed_by_hazard(height: Check, ductility: Values, other_rules: Values = False) -> Caution:
    """Engineers are apt to type the ground's acceleration, which is several times smaller."""
    taller = height.resistencia.base > sismo.alturas.celda(ductility, "alta").base
    return Caution(
        "el índice de amenaza relaja alguna regla. No es la aceleración a0 del terreno, sino la "
        f"meseta del espectro: {sismo.MESETA}·S·a0 en el RNC-07, por la importancia.",
        taller | other_rules,
    )
