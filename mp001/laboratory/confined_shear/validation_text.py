"""Annex F's tables and phrases. Its verdicts are computed too, so that they survive amendments."""

import math

import numpy as np

from equations import resistencia
from mp001.laboratory import validation
from mp001.laboratory.validation import ASPECT, GROUPS, IN_SCOPE, MEASURED, WALLS, Prediction

Rows = list[list[str]]


def number(value: float) -> str:
    return f"{value:.2f}" if math.isfinite(value) else "—"


def percent(fraction: float) -> str:
    return f"{100 * fraction:.0f}\u00a0%"


def sentence_case(text: str) -> str:
    return text[:1].upper() + text[1:]


def bias(prediction: Prediction, group: str = IN_SCOPE) -> str:
    """Completes "la resistencia nominal queda, en promedio, …"."""
    excess = prediction.on(group).mean - 1
    if math.isnan(excess):
        return "sin muros suficientes para compararla"
    return f"un {percent(abs(excess))} por {'encima' if excess > 0 else 'debajo'} del ensayo"


def exceeded(prediction: Prediction, group: str = IN_SCOPE) -> str:
    """Completes "la resistencia de diseño …"."""
    found = prediction.on(group)
    if not found.exceeded:
        return f"no supera el ensayo en ninguno de los {found.count} muros"
    return (
        f"supera el ensayo en {found.exceeded} de {found.count} muros, "
        f"hasta en un {percent(found.worst - 1)}"
    )


def safe_factor(*predictions: Prediction) -> str:
    """The greatest φv, to two decimals, at which no design strength would exceed its test."""
    worst = max(prediction.on().worst for prediction in predictions)
    return number(np.floor(100 * resistencia.phi_v.valor() / worst) / 100)


def by_group(prediction: Prediction) -> Rows:
    rows = [[sentence_case(group), *_cells(prediction, group)] for group in GROUPS]
    return [["Piezas", *_HEADINGS], *rows]


def by_shape(*predictions: Prediction) -> Rows:
    rows = [
        [_label(prediction).removeprefix("Propuesta con "), shape, *_cells(prediction, shape)]
        for prediction in predictions
        for shape in validation.SHAPES
    ]
    return [["Modelo", "$H/L$", *_HEADINGS], *rows]


def side_by_side(*predictions: Prediction) -> Rows:
    rows = [[_label(prediction), *_cells(prediction, IN_SCOPE)] for prediction in predictions]
    return [["Modelo", *_HEADINGS], *rows]


def by_model() -> Rows:
    """Mean, CV and exceedances of every model, for each type of unit."""
    own = (validation.with_formula, validation.with_tests, validation.uncapped, validation.ntc)
    named = [(_label(prediction), prediction) for prediction in (make() for make in own)]
    named += [
        (f"{_label(prediction)} {{ver}}`{model.id}`", prediction)
        for model, prediction in validation.surveyed().items()
    ]
    codes = {name: code for code, name in validation.UNITS.items()} | {IN_SCOPE: "Sin CCA"}
    groups = [group for group in GROUPS if group in codes]

    def cell(prediction: Prediction, group: str) -> str:
        found = prediction.on(group)
        return f"{number(found.mean)}\u00a0({number(found.cv)})\u00a0{found.exceeded}"

    rows = [[name, *(cell(prediction, group) for group in groups)] for name, prediction in named]
    return [["Modelo", *(codes[group] for group in groups)], *rows]


def steadiest() -> Prediction:
    """The surveyed model with the least scatter."""
    return min(validation.surveyed().values(), key=lambda prediction: prediction.on().cv)


def walls(calculated: Prediction, measured: Prediction, only_exceeded: bool = False) -> Rows:
    """Each wall's design strengths over its test. Those above it are in bold."""
    ratios = np.column_stack([calculated.design_ratio, measured.design_ratio])
    unsafe = GROUPS[IN_SCOPE] & (ratios > 1).any(axis=1)
    rows = [
        [
            *(str(WALLS[column][i]) for column in ("muro", "autor", "pieza")),
            number(ASPECT[i]),
            f"{MEASURED.valor('kN')[i]:.1f}",
            *(f"**{number(ratio)}**" if ratio > 1 else number(ratio) for ratio in ratios[i]),
        ]
        for i in np.flatnonzero(unsafe if only_exceeded else GROUPS["todos"])
    ]
    headings = ["Muro", "Ensayado por", "Piezas", "$H/L$", "Ensayo (kN)"]
    headings += ["$v'_m$ calculado", "$v'_m$ medido"]
    return [headings, *(rows or [["Ninguno", *"—" * (len(headings) - 1)]])]


_HEADINGS = ["Muros", "Media", "CV", "Diseño > ensayo", "Mayor diseño/ensayo"]


def _cells(prediction: Prediction, group: str) -> list[str]:
    found = prediction.on(group)
    mean, cv, worst = map(number, (found.mean, found.cv, found.worst))
    return [str(found.count), mean, cv, str(found.exceeded), worst]


def _label(prediction: Prediction) -> str:
    return sentence_case(prediction.name).replace("V'm", "v'm").replace("v'm", "$v'_m$")
