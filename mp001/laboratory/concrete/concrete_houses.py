"""Annex D: the capacity that Carrillo and Alcocer measured, against the demand on a house."""

import numpy as np

from equations import concreto
from equations.core.quantity import Values
from mp001.laboratory.datasets import load, mean_and_cv

STATES = {"a": "Agrietamiento", "m": "Resistencia", "u": "Último"}
GROUPS = {"malla": "Malla", "varillas": "Varillas", "todos": "Todos"}


def coefficients(state: str, group: str = "todos", scale: str = "prototipo") -> Values:
    """The seismic coefficients of the walls that have one for that state."""
    walls = load("concreto_mesa_vibradora")
    values = walls[f"{scale}_{state}"]
    return values[np.isfinite(values) & ((walls["refuerzo"] == group) | (group == "todos"))]


def scale_factor() -> float:
    """Prototype over model, by least squares. The paper does not give it."""
    model, prototype = (
        np.concatenate([coefficients(state, scale=scale) for state in STATES])
        for scale in ("modelo", "prototipo")
    )
    return float(model @ prototype / (model @ model))


def capacity(state: str = "m", group: str = "todos") -> float:
    return float(np.mean(coefficients(state, group)))


def scatter(state: str = "m", group: str = "todos", population: bool = True) -> float:
    """The coefficient of variation; the paper's is the population's."""
    return mean_and_cv(coefficients(state, group), population)[1]


def design_ordinates() -> Values:
    spectra = load("concreto_espectros")
    return concreto.ordenada_de_diseno(
        S_ae=spectra["Sae"], Q_prima=spectra["Q_prima"], R=spectra["R"]
    ).valor()


def demand(soil: str, a0: float, Q: float) -> float:
    """The design ordinate as a fraction of the mean peak capacity."""
    spectra = load("concreto_espectros")
    (row,) = np.flatnonzero(
        (spectra["suelo"] == soil) & (spectra["a0"] == a0) & (spectra["Q"] == Q)
    )
    return float(design_ordinates()[row]) / capacity()


def hazards(soil: str) -> Values:
    spectra = load("concreto_espectros")
    return np.unique(spectra["a0"][spectra["suelo"] == soil])


def behaviour_factors() -> Values:
    return np.unique(load("concreto_espectros")["Q"])


def capacity_table() -> list[list[str]]:
    rows = [
        [name, *(f"{capacity(s, group):.2f} ({100 * scatter(s, group):.1f} %)" for s in STATES)]
        for group, name in GROUPS.items()
    ]
    return [["Refuerzo", *STATES.values()], *rows]


def demand_table() -> list[list[str]]:
    def cell(fraction: float) -> str:
        return f"{fraction * capacity():.2f} ({100 * fraction:.1f} %)"

    factors = behaviour_factors()
    rows = [
        [soil.capitalize(), f"{a0:g}", *(cell(demand(soil, a0, Q)) for Q in factors)]
        for soil in ("firme", "blando")
        for a0 in hazards(soil)
    ]
    return [["Suelo", r"$g\,a_r$ (cm/s²)", *(f"$Q$ = {Q:g}" for Q in factors)], *rows]
