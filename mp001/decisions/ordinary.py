"""Seeded walls of ordinary houses, with their loads. No survey lies behind these ranges.

Ground-floor walls of one to four storeys, in blocks of 10 to 20 cm, with the steel that a builder
would first try. No number here is read from the standard, so an amendment leaves the walls alone.
"""

from typing import Any

import numpy as np

from equations import cantidad
from equations.core.magnitudes import AREA, LONGITUD
from equations.core.quantity import Quantity, Values
from mp001.checks.data.bars import Bars
from mp001.checks.data.fields import CONFINED, REINFORCED
from mp001.checks.wall import Muro
from mp001.sizing import catalogue

_SLAB, _ZINC = 4.5e-3, 0.3e-3
"""Seismic weights, in MPa."""


def bars(counts: Any, sizes: Values) -> Bars:
    names = [f"{n}#{size}" if n else "" for n, size in np.broadcast(counts, sizes)]
    texts, which = np.unique(names, return_inverse=True)
    areas, namings = catalogue.steel(tuple(texts))
    return Bars(np.array(areas)[which], AREA, namings[which])


def blanked(quantity: Quantity, rows: Values) -> Quantity:
    base = np.where(rows, np.nan, quantity.base)
    if not isinstance(quantity, Bars):
        return Quantity(base, quantity.magnitude)
    naming = quantity.naming.copy()
    for name in ("bars", "thickest", "thinnest"):
        naming[name][rows] = np.nan
    return Bars(base, quantity.magnitude, naming)


class Draw:
    def __init__(self, seed: int, count: int) -> None:
        self.random, self.count = np.random.default_rng(seed), count

    def between(self, low: float, high: float) -> Values:
        return self.random.uniform(low, high, self.count)

    def among(self, *choices: Any) -> Values:
        return self.random.choice(choices, self.count)

    def chance(self, share: float) -> Values:
        return self.random.random(self.count) <= share

    def sometimes(self, quantity: Quantity, share: float) -> Quantity:
        return blanked(quantity, ~self.chance(share))

    def stirrups(self, spacing: Values) -> Bars:
        return Bars(spacing * 1.0, LONGITUD, bars(1, np.full(self.count, 2)).naming)


def _mm(values: Values) -> Quantity:
    return cantidad(values, "mm")


def _house(draw: Draw, t: Values, weight: Values) -> dict[str, Any]:
    """`weight` is the wall's, in MPa of its face."""
    storeys = draw.among(1, 1, 1, 1, 2, 2, 2, 3, 4)
    L, H = 100 * np.round(draw.between(10, 60)), 100 * np.round(draw.between(24, 30))
    light = (storeys == 1) & draw.chance(0.75)
    roof = draw.between(500, 2500) * np.where(light, _ZINC, _SLAB)
    gravity = storeys * (weight * H + roof) * L
    a_p = draw.between(0.2, 0.55)
    # It also takes the inertia of the walls across it, but not that of its own lower half.
    V = a_p * (gravity - weight * H * L / 2) * draw.between(1, 2.2)
    overturning = draw.chance(0.2) * ~light * draw.between(-1.3, 1.3)
    gable = light & draw.chance(0.3)
    return {
        "largo": _mm(L),
        "alto": _mm(storeys * H),
        "altura_libre": _mm(H),
        "altura_edificio": _mm(storeys * H),
        "espesor": _mm(t),
        "espesor_efectivo": _mm(t * draw.between(0.55, 0.65)),
        "pieza": draw.among("concreto", "concreto", "concreto", "arcilla"),
        "fm": cantidad(draw.between(4, 10), "MPa"),
        "fy": cantidad(draw.among(275, 412), "MPa"),
        "k": np.where(light, 2, draw.among(0.8, 1, 1)),
        "Pu": cantidad(gravity * (draw.among(0.9, 0.9, 1.3) + overturning), "N"),
        "Vu": cantidad(V, "N"),
        "Mu": cantidad(V * H * (2 * storeys + 1) / 3 * draw.between(0.5, 1), "N*mm"),
        "amenaza": 2.7 * a_p,
        "amenaza_larga": 1.5 * a_p,
        "peso": cantidad(weight, "MPa"),
        "aceleracion": a_p,
        "cubierta": np.where(light, "liviana", "losa"),
        "peso_techo": blanked(cantidad(roof, "N/mm"), ~light),
        "culata": _mm(gable * draw.between(400, 1200)),
        "abertura": _mm(draw.chance(0.4) * draw.between(800, 1500)),
        "separacion_muros": _mm(np.maximum(L, draw.between(2500, 5000))),
        "fc": "210 kgf/cm2",
        "viga_alto": _mm(t + draw.among(0, 50)),
        "As_viga": bars(4, draw.among(3, 4, 4)),
        "estribos": draw.stirrups(np.minimum(1.5 * t, draw.among(150, 150, 200))),
    }


def confined(count: int) -> Muro:
    draw = Draw(1, count)
    t = draw.among(100, 150, 150, 150, 150, 150, 150, 200, 200)
    data = _house(draw, t, t * draw.between(15e-6, 19e-6))
    h_c = np.maximum(t, draw.among(150, 150, 150, 200))
    between_ends, H = data["largo"].base - h_c, data["altura_libre"].base
    return Muro(
        CONFINED,
        columna_largo=_mm(h_c),
        As_columna=bars(4, draw.among(3, 4, 4)),
        estribos_extremos=draw.stirrups(h_c / 2),
        ubicacion=draw.among("extremo", "interior"),
        separacion_columnas=_mm(between_ends / np.ceil(between_ends / 3000)),
        separacion_vigas=_mm(H / np.where(H > 2500, 2, draw.among(1, 2))),
        separacion_apoyos=draw.sometimes(data["separacion_muros"], 0.85),
        vm=draw.sometimes(cantidad(draw.between(0.2, 0.7), "MPa"), 0.2),
        **data,
    )


def reinforced(count: int) -> Muro:
    draw = Draw(2, count)
    t, filled = draw.among(150, 150, 200), draw.chance(0.5)
    data = _house(draw, t, t * np.where(filled, 1.25, 1) * draw.between(16e-6, 19e-6))
    L, s_v = data["largo"].base, draw.among(400, 600, 600, 800)
    ductility = draw.among("convencional", "convencional", "convencional", "intermedia", "especial")
    fit = filled & (data["alto"].base >= L)
    plain = draw.chance(0.85) | (L < 2000)
    size = draw.among(3, 4, 4, 5)
    return Muro(
        REINFORCED,
        ductilidad=np.where(fit, ductility, "convencional"),
        relleno=np.where(filled, "total", "parcial"),
        As_vertical=bars(np.ceil(L / s_v).astype(int) + 1, size),
        s_vertical=_mm(s_v),
        As_horizontal=bars(1, draw.among(3, 4, 4)),
        s_horizontal=_mm(draw.among(400, 400, 600)),
        As_extremo=bars(np.where(plain, size == 3, 4), 4),
        borde_ancho=blanked(_mm(t * draw.between(1.2, 3)), plain),
        borde_largo=blanked(_mm(draw.among(200, 400)), plain),
        desplazamiento=_mm(data["alto"].base * draw.between(3e-4, 1.2e-3)),
        **data,
    )


WALLS = {CONFINED: confined, REINFORCED: reinforced}
