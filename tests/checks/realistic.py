"""Seeded arrays of walls such as engineers design, many of which comply and many of which fail.

Blocks of 10 to 20 cm, f'm of 4 to 15 MPa, #3 to #6 bars, and one to five storeys. They are
wilder than the walls of `decisions.ordinary`: their loads do not follow from one another.
"""

from functools import cache

import numpy as np

from equations import cantidad
from mp001 import Muro
from mp001.checks.data.bars import Bars
from mp001.decisions.ordinary import Draw, bars, blanked

COUNT = 6000


def _shared(draw, t, storeys):
    L, H = draw.between(800, 6000), draw.between(2300, 3200)
    P = draw.between(0.01, 0.14) * storeys * L * t
    V = draw.between(0.01, 0.2) * L * t
    return {
        "largo": cantidad(L, "mm"),
        "alto": cantidad(storeys * H, "mm"),
        "altura_libre": cantidad(H, "mm"),
        "altura_edificio": cantidad(storeys * H * draw.among(1, 1, 1.5), "mm"),
        "espesor": cantidad(t, "mm"),
        "espesor_efectivo": cantidad(t * draw.between(0.52, 0.7), "mm"),
        "pieza": draw.among("concreto", "concreto", "arcilla"),
        "fm": cantidad(draw.between(4, 15), "MPa"),
        "fy": cantidad(draw.among(275, 412), "MPa"),
        "k": draw.among(0.8, 1, 1, 2),
        "Pu": cantidad(P, "N"),
        "Vu": cantidad(V, "N"),
        "Mu": cantidad(V * H * storeys * draw.between(0.3, 1), "N*mm"),
        "Mu_fuera": cantidad(L * draw.between(0, 2500), "N*mm"),
        "Vu_fuera": cantidad(L * draw.between(0, 6), "N"),
        "Pu_fuera": draw.sometimes(cantidad(P * draw.between(0, 1), "N"), 0.5),
        "amenaza": draw.among(0.1, 0.3, 0.5, 1.2),
        "amenaza_larga": draw.among(0.2, 0.5),
        "peso": cantidad(t * draw.between(1.7, 2.2), "kgf/m2"),
        "aceleracion": draw.between(0.15, 0.7),
        "cubierta": draw.among("losa", "liviana"),
        "peso_techo": cantidad(draw.between(20, 150), "kgf/m"),
        "separacion_muros": cantidad(draw.between(2, 8.5), "m"),
        "separacion_arriostres": draw.sometimes(cantidad(draw.between(2, 7), "m"), 0.3),
        "fc": "210 kgf/cm2",
        "viga_alto": cantidad(t + draw.among(0, 50), "mm"),
        "As_viga": bars([4] * COUNT, draw.among(3, 4, 4)),
        "estribos": draw.stirrups(draw.among(150.0, 150.0, 200.0, 250.0)),
    }


@cache
def confined():
    draw = Draw(1, COUNT)
    t = draw.among(100, 150, 150, 200)
    data = _shared(draw, t, draw.among(1, 1, 2, 2, 3, 4, 5))
    between_ends = data["largo"].base - t
    return Muro(
        "confinada",
        columna_largo=cantidad(t, "mm"),
        As_columna=bars([4] * COUNT, draw.among(3, 4, 4, 5, 6)),
        estribos_extremos=draw.stirrups(draw.among(50.0, 75.0, 75.0, 100.0)),
        separacion_columnas=cantidad(between_ends / draw.among(1, 2, 2), "mm"),
        separacion_vigas=cantidad(data["altura_libre"].base / draw.among(1, 2, 2), "mm"),
        separacion_apoyos=draw.sometimes(cantidad(between_ends + draw.between(0, 2000), "mm"), 0.8),
        vm=draw.sometimes(cantidad(draw.between(0.15, 0.6), "MPa"), 0.3),
        **data,
    )


@cache
def reinforced():
    draw = Draw(2, COUNT)
    t = draw.among(100, 150, 150, 200, 200)
    data = _shared(draw, t, draw.among(1, 1, 2, 2, 3, 4, 5))
    L, s_v = data["largo"].base, draw.among(200, 400, 400, 600, 800)
    plain = draw.between(0, 1) > 0.3
    return Muro(
        "reforzada",
        ductilidad=draw.among("convencional", "convencional", "intermedia", "especial"),
        relleno=draw.among("total", "total", "parcial"),
        As_vertical=bars(np.ceil(L / s_v).astype(int), draw.among(3, 3, 4, 4, 5, 6)),
        s_vertical=cantidad(s_v, "mm"),
        As_horizontal=bars([1] * COUNT, draw.among(3, 4, 5)),
        s_horizontal=cantidad(draw.among(200, 400, 600), "mm"),
        As_extremo=draw.sometimes(bars(draw.among(1, 2, 4), draw.among(4, 5, 6)), 0.6),
        borde_ancho=blanked(cantidad(t * draw.between(1, 4), "mm"), plain),
        borde_largo=blanked(cantidad(draw.among(200, 300, 390), "mm"), plain),
        desplazamiento=cantidad(draw.between(1, 10), "mm"),
        **data,
    )


def one(datum, row):
    """A row's datum, as it would be given for a single wall."""
    if isinstance(datum, np.ndarray):
        return str(datum[row] if datum.ndim else datum)
    if np.isnan(datum.row(row).base):
        return None
    if isinstance(datum, Bars):
        return Bars(datum.base[row], datum.magnitude, datum.naming[row])
    return datum.row(row)
