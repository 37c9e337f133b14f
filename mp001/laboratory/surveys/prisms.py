"""Annex E: the models for f'm against the prisms of the monograph's Anexo B."""

import numpy as np

from equations import cantidad
from equations import modelos_compresion as models
from equations.core.equation import Equation
from equations.core.quantity import Values
from mp001.laboratory.datasets import load, mean_and_cv

MODELS = [
    model
    for model in models.capitulo.declared.values()
    if isinstance(model, Equation) and model.arguments.keys() <= {"f_b", "f_j"}
]
"""Those that the prisms' data can feed."""

ORDINARY = cantidad("40 MPa")
"""Splits the prisms: none has units between 34 and 101 MPa."""


def author(model: Equation) -> str:
    return model.title.partition(" según ")[2]


def predicted(model: Equation) -> Values:
    """In MPa, with NaN for a prism outside the model's range."""
    prisms = load("prismas")
    given = {"f_b": cantidad(prisms["fb"], "MPa"), "f_j": cantidad(prisms["fj"], "MPa")}
    return model.where_valid(**{name: given[name] for name in model.arguments}).valor("MPa")


def ratios(model: Equation) -> Values:
    return predicted(model) / load("prismas")["fm"]


def ordinary() -> Values:
    return load("prismas")["fb"] <= ORDINARY.valor("MPa")


def statistics(model: Equation, only_ordinary: bool = False) -> tuple[int, float, float]:
    """How many prisms the model covers, and the mean and CV of predicted over measured."""
    found = ratios(model)[ordinary()] if only_ordinary else ratios(model)
    found = found[np.isfinite(found)]
    return len(found), *mean_and_cv(found)


def steadiest() -> Equation:
    """The model with the least scatter, of those that cover every prism."""
    complete = (model for model in MODELS if np.isfinite(ratios(model)).all())
    return min(complete, key=lambda model: statistics(model)[2])


def largest_departure(model: Equation, column: str) -> float:
    """From the predictions that the monograph prints in that column, in MPa."""
    return float(np.abs(predicted(model) - load("prismas")[column]).max())


def table() -> list[list[str]]:
    rows = []
    for model in MODELS:
        (count, *every), (_, *usual) = statistics(model), statistics(model, only_ordinary=True)
        above = np.count_nonzero(ratios(model) > 1)
        numbers = (f"{number:.2f}" for number in (*every, *usual))
        rows.append([f"{author(model)} {{ver}}`{model.id}`", str(count), str(above), *numbers])
    return [["Modelo", "Prismas", "Por encima", "Media", "CV", r"Media\*", r"CV\*"], *rows]
