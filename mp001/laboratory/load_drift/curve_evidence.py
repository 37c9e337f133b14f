"""Annex B's tables: the paper's own ratios, the one wall that can be run again, and springs."""

from typing import Any, NamedTuple

import numpy as np

from equations.core.quantity import Quantity, Values
from mp001.laboratory.datasets import load, mean_and_cv
from mp001.laboratory.pushover import Curva
from mp001.laboratory.springs import Columnas, Mamposteria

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


def mur2_calculated(curve: Curva) -> dict[str, Quantity]:
    """What the model gives for each column of Tabla 6. Its second event cracks the panel."""
    first, cracking, *_, last = curve.eventos
    return {
        "rigidez": first.rigidez.en("tonf/m"),
        "carga_agrietamiento": cracking.cortante.en("tonf"),
        "distorsion_agrietamiento": cracking.distorsion.en("%"),
        "carga_025": curve.cortante_en("0.25 %").en("tonf"),
        "carga_035": curve.cortante_en("0.35 %").en("tonf"),
        "carga_maxima": last.cortante.en("tonf"),
    }


def _mur2_ratio(column: str) -> float:
    table = load("curva_tabla_6")
    return float(
        table[column][(table["ensayo"] == "Sánchez") & (table["envolvente"] == "positiva")][0]
    )


def mur2_measured(curve: Curva, column: str, rounding: float = 0) -> Quantity:
    """The measurement that the paper's ratio implies, were `rounding` lost in printing it."""
    found = mur2_calculated(curve)[column]
    return Quantity(found.base / (_mur2_ratio(column) + rounding), found.magnitude, found.unit)


def mur2_table(curve: Curva) -> list[list[Any]]:
    calculated = mur2_calculated(curve)
    return [
        ["Magnitud", "Calculada aquí", "Cociente publicado", "Medida que implica"],
        *(
            [title, calculated[key], f"{_mur2_ratio(key):.2f}", mur2_measured(curve, key)]
            for key, title in _COMPARED.items()
        ),
    ]


def springs_table(columns: Columnas, **panels: Mamposteria) -> list[list[Any]]:
    """A column for each wall."""
    of_a_panel = {
        "H": "Altura, $H$",
        "V_agr": r"Paño: cortante de agrietamiento, $V_{\mathrm{agr}}$",
        "V_ult": r"Paño: cortante último, $V_{\mathrm{ult}}$",
        "k_M1": "Paño: rigidez sin agrietar, $k_{M1}$",
        "k_M2": "Paño: rigidez agrietada, $k_{M2}$",
    }
    of_a_column = {
        "M_agr": "Columna: momento de agrietamiento",
        "M_y": "Columna: momento de fluencia",
        "EI_agr": "Columna: $EI$ inicial",
        "EI_y": "Columna: $EI$ de fluencia",
    }
    return [
        ["Magnitud", *panels],
        *(
            [title, *(getattr(p, key) for p in panels.values())]
            for key, title in of_a_panel.items()
        ),
        *([title, *[getattr(columns, key)] * len(panels)] for key, title in of_a_column.items()),
    ]


def _table(heading: str, rows: dict[str, Statistics]) -> list[list[Any]]:
    return [
        [heading, "Datos", "Media", "CV", "Menor", "Mayor"],
        *([title, n, *(f"{x:.2f}" for x in rest)] for title, (n, *rest) in rows.items()),
    ]
