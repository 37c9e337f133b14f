"""Kaushik's law at the control points that were measured on prisms."""

from typing import NamedTuple

import numpy as np

from equations import leyes
from equations.core.quantity import Values

MORTARS = {"debil": "sin_cal", "fuerte": "sin_cal", "con_cal": "con_cal"}


class Prisms(NamedTuple):
    """One mortar's points. Stresses are fractions of the strength."""

    title: str
    mortar: str
    peak: float
    strains: Values
    measured: Values

    def law(self, strains: Values) -> Values:
        """With the peak strain that was measured: the source gives no strengths to predict it."""
        n_r = leyes.morteros.celda(self.mortar, "n_r")
        stress = leyes.kaushik(f_m="1 MPa", epsilon_m=strains, epsilon_0=self.peak, n_r=n_r)
        return stress.valor("MPa")


def prisms() -> list[Prisms]:
    points = leyes.puntos_de_control
    keys = [column.clave for column in points.columns]
    found = []
    for key, mortar in MORTARS.items():
        index = keys.index(key)
        rows = [name for name, row in points.rows.items() if row[index] is not None]
        strains, stresses = (points.celda(rows, column).valor() for column in (key, "esfuerzo"))
        peak = points.celda("maximo", key).valor()
        found.append(Prisms(points.columns[index].titulo, mortar, peak, strains, stresses))
    return found


def departure(rising: bool) -> str:
    """The least and the greatest of law minus measurement on one branch, over the strength."""
    gaps = np.concatenate(
        [
            (p.law(p.strains) - p.measured)[p.strains < p.peak if rising else p.strains > p.peak]
            for p in prisms()
        ]
    )
    return f"de {gaps.min():+.2f} a {gaps.max():+.2f}".replace("-", "−")
