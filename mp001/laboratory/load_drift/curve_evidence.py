"""The statistics of the tests behind annex B's model."""

from typing import Any, NamedTuple

import numpy as np

from equations.core.quantity import Values
from mp001.laboratory.datasets import load, mean_and_cv

_COMPARED = {
    "rigidez": "Rigidez elástica",
    "carga_agrietamiento": "Carga de agrietamiento",
    "distorsion_agrietamiento": "Distorsión de agrietamiento",
    "carga_025": "Carga con distorsión de 0.25 %",
    "carga_035": "Carga con distorsión de 0.35 %",
    "carga_maxima": "Carga máxima",
}


class Statistics(NamedTuple):
    """Of the ratio of calculated to measured."""

    n: int
    mean: float
    cv: float
    least: float
    greatest: float


def _statistics(ratios: Values, population: bool = False) -> Statistics:
    known = ratios[np.isfinite(ratios)]
    mean, cv = mean_and_cv(known, population)
    return Statistics(len(known), mean, cv, float(known.min()), float(known.max()))


def envelopes(column: str) -> Statistics:
    """One column of the paper's Tabla 6."""
    return _statistics(load("curva_tabla_6")[column])


def calibration(unit: str = "", population: bool = False) -> Statistics:
    """The paper's Tabla A1, whole or for one kind of unit."""
    walls = load("curva_tabla_a1")
    ratios = walls["Vnum_Vexp"]
    return _statistics(ratios[walls["pieza"] == unit] if unit else ratios, population)


def envelope_table() -> list[list[Any]]:
    return _table("Magnitud", {title: envelopes(column) for column, title in _COMPARED.items()})


def calibration_table() -> list[list[Any]]:
    groups = {"De concreto": "concreto", "De arcilla": "arcilla", "Todas": ""}
    return _table("Piezas", {title: calibration(unit) for title, unit in groups.items()})


def _table(heading: str, rows: dict[str, Statistics]) -> list[list[Any]]:
    return [
        [heading, "Datos", "Media", "CV", "Menor", "Mayor"],
        *([title, n, *(f"{x:.2f}" for x in rest)] for title, (n, *rest) in rows.items()),
    ]
