"""Figures of annex F: predictions against laboratory walls."""

from typing import Any

import numpy as np
from matplotlib.figure import Figure

from equations import resistencia
from equations.core.quantity import Values
from mp001.figures.canvas import AMBER, BLUE, GREEN, GREY, RED, WIDTH, plots
from mp001.laboratory import validation
from mp001.laboratory.confined_shear.validation_text import sentence_case
from mp001.laboratory.validation import ASPECT, MEASURED, WALLS, Prediction

_MARKERS = {"BC": ("o", BLUE), "PA": ("s", GREEN), "COMB": ("D", AMBER), "CCA": ("^", GREY)}
_LABELS = ("Ensayo (kN)", "Resistencia nominal (kN)")
_LIMIT = {"color": RED, "linestyle": "--", "linewidth": 1, "label": "Diseño igual al ensayo"}


def against_tests(*predictions: Prediction) -> Figure:
    figure, row = plots([_LABELS] * len(predictions), 3.5)
    for axes, prediction in zip(row, predictions, strict=True):
        _predicted_and_measured(axes, prediction, 18)
    return _with_legend(figure, row[0])


def other_models() -> Figure:
    predictions = list(validation.surveyed().values())
    rows = -(-len(predictions) // 3)
    figure = Figure(figsize=(WIDTH, 2 * rows + 0.6), layout="constrained")
    grid = figure.subplots(rows, 3, squeeze=False)
    for axes, prediction in zip(grid.flat, predictions, strict=False):
        _predicted_and_measured(axes, prediction, 9)
    for axes in grid.flat[len(predictions) :]:
        axes.axis("off")
    for axes in grid[-1]:
        axes.set_xlabel(_LABELS[0])
    figure.supylabel(_LABELS[1], fontsize="medium")
    return _with_legend(figure, grid[0, 0])


def against_aspect(*predictions: Prediction) -> Figure:
    figure, row = plots([("$H/L$", "Diseño / ensayo")] * len(predictions), 3.0)
    top = 1.1 * np.nanmax([1, *np.concatenate([p.design_ratio for p in predictions])])
    for axes, prediction in zip(row, predictions, strict=True):
        _points(axes, ASPECT, prediction.design_ratio, 18)
        axes.axhline(1, **_LIMIT)
        axes.set(title=_title(prediction), ylim=(0, top))
    return _with_legend(figure, row[0])


def _predicted_and_measured(axes: Any, prediction: Prediction, size: float) -> None:
    nominal, ticks = prediction.nominal / 1000, [20, 50, 100, 200, 400]
    shown = nominal[nominal > 0]  # an amendment may take a point past the usual frame
    ends = np.array([min([15, *0.9 * shown]), max([500, *1.1 * shown])])
    _points(axes, MEASURED.valor("kN"), nominal, size)
    axes.plot(ends, ends, "-", color="black", linewidth=0.7, label="Nominal igual al ensayo")
    axes.plot(ends, ends / resistencia.phi_v.valor(), **_LIMIT)
    axes.set(xscale="log", yscale="log", xlim=ends, ylim=ends, title=_title(prediction))
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_ticks(ticks, map(str, ticks))
    axes.minorticks_off()


def _points(axes: Any, x: Values, y: Values, size: float) -> None:
    for code, (marker, colour) in _MARKERS.items():
        rows = WALLS["pieza"] == code
        style = {"marker": marker, "s": size, "facecolors": "none", "edgecolors": colour}
        label = sentence_case(validation.UNITS[code])
        axes.scatter(x[rows], y[rows], linewidths=0.8, label=label, **style)


def _title(prediction: Prediction) -> str:
    return sentence_case(prediction.name.replace("v'm", "$v'_m$"))


def _with_legend(figure: Figure, axes: Any) -> Figure:
    figure.legend(*axes.get_legend_handles_labels(), loc="outside lower center", ncols=3)
    return figure
