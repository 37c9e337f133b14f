"""Seeded walls, from those that need the least steel to those that none can save."""

import numpy as np

from equations import cantidad
from mp001 import Muro


def fleet(system, count, seed=0):
    random = np.random.default_rng(seed)

    def some(*values):
        return random.choice(values, count)

    def between(low, high):
        return random.uniform(low, high, count)

    length = some(0.8, 1.6, 2.4, 3.0, 4.0)
    shear = length * between(2, 16 if system == "confinada" else 60)
    data = {
        "largo": cantidad(length, "m"),
        "espesor": cantidad(some(15.0, 20.0), "cm"),
        "Pu": cantidad(length * between(3, 60), "kN"),
        "Vu": cantidad(shear, "kN"),
        "Mu": cantidad(shear * between(2, 7), "kN*m"),
        "aceleracion": cantidad(between(0.15, 0.5)),
        "cubierta": some("losa", "liviana"),
        "separacion_muros": cantidad(between(3, 6), "m"),
        "culata": cantidad(some(0, 0, 0.6), "m"),
        "abertura": cantidad(some(0, 1.2), "m"),
        "fy": cantidad(some(2800.0, 4200.0), "kgf/cm2"),
        "alto": "2.6 m",
        "altura_edificio": "2.6 m",
        "peso": "300 kgf/m2",
        "peso_techo": "70 kgf/m",
        "fc": "210 kgf/cm2",
        "viga_alto": "20 cm",
        "As_viga": "4#4",
        "estribos": "#2@15cm",
    }
    if system == "confinada":
        return Muro(
            system, **data, fm="60 kgf/cm2", espesor_efectivo="10 cm", k=1, columna_largo="20 cm",
            As_columna="4#4", separacion_columnas=cantidad(np.minimum(length, 2.8), "m"),
            separacion_vigas="1.3 m", estribos_extremos="#2@7.5cm",
        )  # fmt: skip
    return Muro(
        system, **data, fm="100 kgf/cm2", ductilidad=some("convencional", "intermedia", "especial"),
        desplazamiento="2 mm", relleno=some("total", "total", "parcial"), espesor_efectivo="12 cm",
        amenaza=1.2, As_vertical="8#4", s_vertical="40 cm", As_horizontal="1#3",
        s_horizontal="40 cm", As_extremo="0 cm2",
    )  # fmt: skip
