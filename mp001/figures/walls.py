"""A wall in elevation and in section, to scale, with its loads."""

import math
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from equations.core.quantity import Quantity
from mp001.checks.data.fields import CONFINED
from mp001.checks.wall import Muro
from mp001.figures import canvas
from mp001.figures.canvas import BLUE, CONCRETE, GROUT, MASONRY, RED, dimension, metres, rectangle

_MOST_LINES = 80
"""However odd the data, a drawing stays small."""


def _steel(wall: Muro, name: str) -> str:
    """As it is bought, if it was given so."""
    return str(wall.bars(name)["text"]) or str(getattr(wall, name).en("cm2").text())


def drawing(wall: Muro, system: str = "si") -> Figure:
    length, height, thickness = wall.largo.base, wall.alto.base, wall.espesor.base
    gap = max(length, height) / 14
    figure, axes = canvas.sheet(min(3.2, 1.3 + 2.8 * height / length), 4.6)
    section = -3 * gap - thickness
    rectangle(axes, 0, 0, length, height, MASONRY)
    rectangle(axes, 0, section, length, thickness, MASONRY)
    (_confinement if wall.sistema == CONFINED else _reinforcement)(axes, wall, section, gap)
    axes.plot([-gap / 2, length + gap / 2], [0, 0], "-", color="black", linewidth=1.5)
    dimension(axes, (0, -gap), (length, -gap), f"$L$ = {metres(length)}")
    dimension(axes, (-gap, 0), (-gap, height), metres(height))
    label = f"$t$ = {canvas.centimetres(thickness)}"
    axes.text(-gap / 2, section + thickness / 2, label, ha="right", va="center")
    _loads(axes, wall, system, gap)
    return figure


def _positions(first: float, last: float, spacing: float) -> Any:
    """Evenly spread, from end to end, no farther apart than the spacing."""
    bays = 1 if math.isnan(spacing) else math.ceil((last - first) / spacing - 1e-9)
    return np.linspace(first, last, min(max(bays, 1), _MOST_LINES) + 1)


def _confinement(axes: Any, wall: Muro, section: float, gap: float) -> None:
    length, height, thickness = wall.largo.base, wall.alto.base, wall.espesor.base
    column = wall.columna_largo.base
    for level in _positions(0, height, wall.separacion_vigas.base)[1:]:
        rectangle(axes, 0, level - thickness, length, thickness, CONCRETE)
    for start in _positions(0, length - column, wall.separacion_columnas.base):
        rectangle(axes, start, 0, column, height, CONCRETE)
        rectangle(axes, start, section, column, thickness, CONCRETE)
    text = f"$h_c$ = {canvas.centimetres(column)}\n$A_{{sc}}$ = {_steel(wall, 'As_columna')}"
    middle = section + thickness / 2
    canvas.callout(axes, (length - column / 2, middle), (length + gap, middle), text)


def _reinforcement(axes: Any, wall: Muro, section: float, gap: float) -> None:
    length, height, thickness = wall.largo.base, wall.alto.base, wall.espesor.base
    middle, cover = section + thickness / 2, min(thickness / 2, length / 4)
    if wall.has("borde_ancho"):
        along, across = wall.borde_largo.base, wall.borde_ancho.base
        for start in (0, length - along):
            rectangle(axes, start, 0, along, height, GROUT)
            rectangle(axes, start, middle - across / 2, along, across, GROUT)
    bars = _positions(cover, length - cover, wall.s_vertical.base)
    axes.vlines(bars, 0, height, color=BLUE, linewidth=0.4)
    axes.plot(bars, np.full(len(bars), middle), ".", color=BLUE, markersize=2, linestyle="none")
    if wall.As_horizontal.base:
        layers = _positions(cover, height - cover, wall.s_horizontal.base)
        axes.hlines(layers, cover, length - cover, color=BLUE, linewidth=0.4)
    s_v, s_h = canvas.centimetres(wall.s_vertical.base), canvas.centimetres(wall.s_horizontal.base)
    notes = [
        f"$A_{{sd}}$ = {_steel(wall, 'As_vertical')}, a {s_v}",
        f"$A_{{sh}}$ = {_steel(wall, 'As_horizontal')} cada {s_h}",
    ]
    if wall.As_extremo.base > 0:
        axes.vlines([cover, length - cover], 0, height, color=BLUE, linewidth=1.4)
        notes.append(f"$A_{{se}}$ = {_steel(wall, 'As_extremo')} por extremo")
    axes.text(length + gap / 2, height / 2, "\n".join(notes), color=BLUE, va="center")


def strip(wall: Muro, w_u: Quantity) -> Figure:
    """A wall seen edge on, loaded out of its plane."""
    height, thickness = wall.alto.base, wall.espesor.base
    gap = height / 12
    figure, axes = canvas.sheet(2.8, 3.6)
    rectangle(axes, -thickness / 2, 0, thickness, height, MASONRY)
    levels = np.linspace(0, height, 41)
    axes.plot([0, 0], [0, height], "-", color=BLUE, linewidth=1)
    axes.plot(gap * np.sin(np.pi * levels / height), levels, "--", color="black", linewidth=0.7)
    axes.plot([thickness, thickness], [0, height], "<", color="black", linestyle="none")
    for level in levels[::5]:
        canvas.arrow(axes, (-2 * gap, level), (-thickness / 2, level))
    axes.text(-2.3 * gap, height / 2, f"$w_u$ = {w_u.text()}", color=RED, ha="right")
    canvas.arrow(axes, (0, height + 1.5 * gap), (0, height))
    axes.text(gap / 3, height + gap, "$P_{uf}$", color=RED)
    axes.text(1.2 * gap, height / 2, r"$\delta_u$", va="center")
    dimension(axes, (3 * gap, 0), (3 * gap, height), f"$H$ = {metres(height)}", 1)
    return figure


def _loads(axes: Any, wall: Muro, system: str, gap: float) -> None:
    length, height = wall.largo.base, wall.alto.base

    def label(symbol: str, name: str) -> str:
        return f"${symbol}$ = {getattr(wall, name).in_system(system).text()}"

    ends = [(length / 2, height + 1.8 * gap), (length / 2, height)]
    tail, head = ends if wall.Pu.base >= 0 else ends[::-1]
    canvas.arrow(axes, tail, head)
    axes.text(length / 2 + gap / 3, height + 1.2 * gap, label("P_u", "Pu"), color=RED)
    canvas.arrow(axes, (length + 2 * gap, height), (length, height))
    axes.text(length + gap / 2, height - gap / 3, label("V_u", "Vu"), color=RED, va="top")
    moments = [label("M_u", "Mu"), *([label("M_{uf}", "Mu_fuera")] if wall.has("Mu_fuera") else [])]
    axes.text(length + gap / 2, gap / 3, "\n".join(moments), color=RED, va="bottom")
