"""Figures of annex C."""

from typing import Any

import numpy as np
from matplotlib import colormaps
from matplotlib.colors import BoundaryNorm
from matplotlib.figure import Figure

from equations import cantidad, cca
from equations.core.quantity import Values
from mp001.figures.canvas import GREY, RED, WIDTH, plot, plots, rectangle
from mp001.laboratory.aerated import cca_ensayos
from mp001.laboratory.aerated.cca_cuadros import MODES
from mp001.laboratory.aerated.cca_esfuerzos import TABLE, XY, YY, Esfuerzos, centres
from mp001.laboratory.cca_modos import Modos
from mp001.laboratory.datasets import load

_NORMAL_LEVELS = [-30, -10, -3, 0, 1.5, 3, 10, 30]
_SHEAR_LEVELS = [1, 2, 3, 4, 5]


def modes(wall: Modos) -> Figure:
    """Each mode's load as the axial stress changes, and as the length does at the same stress."""
    load_axis = "Carga lateral (tonf)"
    figure, row = plots([("$P/(L\\,t)$ (kgf/cm²)", load_axis), ("$H/L$", load_axis)], 3.0)
    H, L, t = (wall.data[name].valor("cm") for name in "HLt")
    own = wall.data["P"].valor("kgf") / (L * t)
    least = wall.cargas[wall.menor].valor("tonf")
    tested = load(cca_ensayos.SHEAR)
    stresses, aspects = (
        np.linspace(values.min(), values.max(), 43)
        for values in (tested["P"] / (tested["L"] * tested["t"]), tested["H"] / tested["L"])
    )

    def changed(length: float, stress: float) -> Modos:
        return wall.con(L=cantidad(length, "cm"), P=cantidad(stress * length * t, "kgf"))

    sweeps = (
        (stresses, [changed(L, stress) for stress in stresses], own),
        (aspects, [changed(H / aspect, own) for aspect in aspects], H / L),
    )
    for axes, (x, walls, example) in zip(row, sweeps, strict=True):
        for mode in wall.cargas:
            loads = [w.cargas[mode].valor("tonf") if mode in w.cargas else np.nan for w in walls]
            axes.plot(x, loads, label=MODES[mode])
        axes.plot(example, least, "o", color="black", markersize=4)
        # The other modes run far above shear, and would flatten the curves that govern.
        axes.set(ylim=(0, 3.5 * least))
    figure.legend(*row[0].get_legend_handles_labels(), loc="outside upper center", ncols=4)
    return figure


def against_tests() -> Figure:
    figure, row = plots([("Medida (tonf)", "Calculada (tonf)")] * 2, 3.1)
    for axes, equation in zip(row, (cca.cortante, cca.flexocortante), strict=True):
        found = cca_ensayos.comparar(equation)
        measured, limit = found.medida / 1000, 1.1 * found.medida.max() / 1000
        axes.plot([0, limit], [0, limit], "-", color=GREY, linewidth=0.7)
        axes.plot(measured, found.calculada / 1000, "o", color="C0", ms=4, label="Como la tesis")
        if equation is cca.flexocortante:
            real = cca_ensayos.comparar(equation, seccion_real=True).calculada
            differs = ~np.isclose(real, found.calculada, rtol=1e-3)
            axes.plot(measured[differs], real[differs] / 1000, "x", color=RED, label="Sección real")
            axes.legend(loc="upper left")
        axes.set(xlim=(0, limit), ylim=(0, limit), aspect="equal")
        axes.set_title(f"{equation.title}, ec. ({equation.number})")
    return figure


def stresses(*walls: Esfuerzos) -> Figure:
    """A row per wall, all to one scale. The loading beam is left out."""
    figure = Figure(figsize=(WIDTH, 2.3 * len(walls) + 0.6), layout="constrained")
    grid = figure.subplots(len(walls), 3, squeeze=False, sharex=True, sharey=True)
    widest = max(wall.model.length for wall in walls)
    for row, wall in zip(grid, walls, strict=True):
        normal = _contours(row[0], wall, -wall.axial[YY], _NORMAL_LEVELS, "RdBu")
        _contours(row[1], wall, -wall.combined[YY], _NORMAL_LEVELS, "RdBu")
        shear = _contours(row[2], wall, wall.combined[XY], _SHEAR_LEVELS, "YlOrBr")
        row[0].text(
            -0.02, 0.5, wall.muro, rotation=90, ha="right", va="center", transform=row[0].transAxes
        )
        row[0].set(xlim=(-0.51 * widest, 0.51 * widest), ylim=(-20, wall.model.height + 20))
    titles = (
        r"$\sigma_{yy}$ con $P$",
        r"$\sigma_{yy}$ con $P$ y $V_s$",
        r"$\tau_{xy}$ con $P$ y $V_s$",
    )
    for axes, title in zip(grid[0], titles, strict=True):
        axes.set_title(title)
    for contours, under, label, aspect in (
        (normal, grid[:, :2], "Compresión (kgf/cm²)", 40),
        (shear, grid[:, 2], "Cortante (kgf/cm²)", 20),
    ):
        bar: dict[str, Any] = {"location": "bottom", "shrink": 0.9, "pad": 0.02, "format": "%g"}
        figure.colorbar(
            contours, ax=under, label=label, aspect=aspect, ticks=contours.levels, **bar
        )
    return figure


def _contours(axes: Any, wall: Esfuerzos, field: Values, levels: Values, colours: str) -> Any:
    model, half = wall.model, wall.model.length / 2
    in_wall = centres(wall.y) < model.height
    # The outer elements' values are carried to the edges, so that the colour fills the wall.
    x = np.concatenate([[0], centres(wall.x), [model.length]]) - half
    y = np.concatenate([[0], centres(wall.y)[in_wall], [model.height]])
    values = cantidad(np.pad(field[:, in_wall], 1, "edge").T, "MPa").valor("kgf/cm2")
    norm = BoundaryNorm(levels, colormaps[colours].N, extend="both")
    drawn = axes.contourf(x, y, values, levels, cmap=colours, norm=norm, extend="both")
    for inset, top in ((0, model.height), (model.column, model.height - model.bond_beam)):
        rectangle(axes, inset - half, 0, model.length - 2 * inset, top, "none", edgecolor="black")
    axes.plot(0, wall.level, "+", color="black")
    axes.set_aspect("equal")
    axes.axis("off")
    return drawn


def cracking_stress(models: dict[str, Esfuerzos]) -> Figure:
    figure, axes = plot(r"$\sigma_{yy}$ (kgf/cm²)", r"$\tau_{xy}$ (kgf/cm²)", 2.4)
    printed, equation = load(TABLE), cca.esfuerzo_de_agrietamiento
    span = np.linspace(printed["sigma_yy"].min(), printed["sigma_yy"].max(), 40)
    fitted = equation(sigma_yy=cantidad(span, "kgf/cm2")).valor("kgf/cm2")
    axes.plot(span, fitted, label=f"Ec. ({equation.number})")
    axes.plot(
        printed["sigma_yy"], printed["tau_xy"], "o", color=GREY, fillstyle="none", label="Tesis"
    )
    ours = [(m.sigma_yy.valor("kgf/cm2"), m.tau_xy.valor("kgf/cm2")) for m in models.values()]
    axes.plot(*zip(*ours, strict=True), "x", color=RED, label="Este modelo")
    axes.set(ylim=(0, 5))
    axes.legend(loc="lower center", ncols=3)
    return figure
