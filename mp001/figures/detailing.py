"""The detailing rules of chapters 8 and 10. Every dimension is read from `equations/`."""

from typing import Any

import numpy as np
from matplotlib.figure import Figure

from equations import detallado, sismo
from equations.core.quantity import Quantity
from mp001.figures.canvas import (
    BLUE,
    GROUT,
    MASONRY,
    RED,
    callout,
    dimension,
    metres,
    rectangle,
    sheet,
)


def _line(axes: Any, xs: Any, ys: Any, color: str = BLUE, width: float = 0.8) -> None:
    axes.plot(xs, ys, "-", color=color, linewidth=width)


def distributed_steel(t: str) -> Figure:
    """A wall with a window, on a site of high hazard."""
    length, height = 6000, 3000
    s_v = detallado.vertical_sismica(t=t)
    s_h = detallado.horizontal.celda("sismico", "s_g")
    reach, end = (
        detallado.prolongacion(d_b="16 mm").base,
        detallado.distancia_al_extremo.valor("mm") / 2,
    )
    left, right, sill, head = 2900, 4500, 1200, 2200
    figure, axes = sheet(2.8, 5.2)
    rectangle(axes, 0, 0, length, height, MASONRY)
    for x in np.arange(end, length, s_v.base):
        _line(axes, [x, x], [0, height])
    for y in [*np.arange(end, height, s_h.base), height - end]:
        _line(axes, [end, length - end], [y, y])
    rectangle(axes, left, sill, right - left, head - sill, "white", zorder=3)
    for x in (end, 3 * end, left - end, right + end, length - 3 * end, length - end):
        _line(axes, [x, x], [0, height], RED, 1.5)
    for y in (sill - end, head + end):
        _line(axes, [left - reach, right + reach], [y, y], RED, 1.5)
    dimension(axes, (end, -250), (end + s_v.base, -250), f"$s_v$ ≤ {s_v.text()}")
    dimension(axes, (-250, end), (-250, end + s_h.base), f"$s_h$ ≤ {s_h.text()}")
    dimension(axes, (right, height + 200), (right + reach, height + 200), "$l_a$", 1)
    cells, bar = detallado.celdas_de_remate.written, detallado.varilla_de_abertura.written
    callout(
        axes,
        (right + reach, head + end),
        (length + 400, 2500),
        f"1#{bar} alrededor\nde la abertura",
    )
    callout(
        axes,
        (length - end, 700),
        (length + 400, 700),
        f"{cells} celdas reforzadas\nen cada extremo",
    )
    return figure


def hinge(L: str, h_w: str, t: str) -> Figure:
    """The hinge of a wall of each class, side by side."""
    figure, axes = sheet(3.6)
    classes = (
        ("Intermedia", sismo.rotula_intermedia, "sismico", detallado.gancho_recto),
        ("Especial", sismo.rotula_especial, "especial", detallado.gancho_cerrado),
    )
    for index, (name, equation, case, hook) in enumerate(classes):
        h_p = equation(L=L, h_w=h_w)
        length, height = h_p.entradas["L"].base, h_p.entradas["h_w"].base
        x0, gap = index * 1.9 * length, length / 14
        s_v = detallado.vertical_en_la_rotula(L=L, s_g=detallado.vertical_sismica(t=t))
        s_h = detallado.separacion_horizontal(s_g=detallado.horizontal.celda(case, "s_g"), L=L)
        clear = detallado.zona_sin_traslapes(L=L).base
        rectangle(axes, x0, 0, length, height, MASONRY)
        rectangle(axes, x0, 0, length, h_p.base, GROUT)
        for start in (x0, x0 + length - clear):
            rectangle(
                axes,
                start,
                0,
                clear,
                h_p.base,
                "none",
                hatch="////",
                edgecolor="#9a9a9a",
                linewidth=0,
            )
        for x in np.linspace(gap / 3, length - gap / 3, int(np.ceil(length / s_v.base)) + 1):
            _line(axes, [x0 + x] * 2, [0, height])
        for y in np.arange(s_h.base / 2, h_p.base, s_h.base):
            _line(axes, [x0 + gap / 3, x0 + length - gap / 3], [y, y], RED, 1.1)
        dimension(axes, (x0 - gap, 0), (x0 - gap, h_p.base), f"$h_p$ = {h_p.text()}")
        dimension(axes, (x0, -gap), (x0 + clear, -gap), f"$l_e$ = {clear:.0f} mm")
        axes.text(x0 + length / 2, height + gap, name, ha="center", weight="bold")
        axes.text(
            x0 + length + gap,
            0,
            f"$s_v$ ≤ {s_v.text()}\n$s_h$ ≤ {s_h.text()}\nGanchos a {hook.written}",
            va="bottom",
        )
    return figure


def boundary_element() -> Figure:
    t, t_f, b_f, length, cover = 190, 390, 390, 1300, 60
    figure, axes = sheet(1.9, 5.0)
    rectangle(axes, t_f, -t / 2, length - t_f, t, MASONRY)
    rectangle(axes, 0, -b_f / 2, t_f, b_f, GROUT)
    tie = cover - 16
    rectangle(
        axes, tie, tie - b_f / 2, t_f - 2 * tie, b_f - 2 * tie, "none", edgecolor=RED, linewidth=1.3
    )
    xs, ys = np.meshgrid([cover, t_f - cover], [cover - b_f / 2, b_f / 2 - cover])
    axes.plot(
        [*xs.flat, 750, 1150], [*ys.flat, 0, 0], "o", color=BLUE, markersize=5, linestyle="none"
    )
    _line(axes, [length, cover + 20, cover + 20], [-22, -22, 90], BLUE, 1.1)
    dimension(axes, (0, -b_f / 2 - 45), (t_f, -b_f / 2 - 45), "$t_f$")
    dimension(axes, (-45, -b_f / 2), (-45, b_f / 2), "$b_f$")
    dimension(axes, (length + 45, -t / 2), (length + 45, t / 2), "$b_w$", 1)
    callout(
        axes,
        (t_f - cover, b_f / 2 - cover),
        (520, 230),
        f"Al menos {detallado.varillas_de_borde.written} varillas",
    )
    callout(axes, (t_f - tie, 90), (520, 155), "Amarre cerrado")
    callout(axes, (600, -22), (680, -190), "Acero horizontal, anclado en el borde")
    return figure


def lap(result: Quantity, storey: Quantity) -> Figure:
    """A vertical bar lapped in the middle third of a storey, drawn on its side."""
    height, length = storey.base, result.base
    gap = height / 16
    figure, axes = sheet(1.3, 5.4)
    rectangle(axes, 0, -gap, height, 2 * gap, MASONRY)
    rectangle(axes, height / 3, -gap, height / 3, 2 * gap, GROUT)
    start, end = (height - length) / 2, (height + length) / 2
    _line(axes, [0, end], [gap / 6] * 2, BLUE, 2)
    _line(axes, [start, height], [-gap / 6] * 2, RED, 2)
    dimension(axes, (start, 1.6 * gap), (end, 1.6 * gap), f"Traslape: {result.text()}", 1)
    dimension(
        axes,
        (height / 3, -1.6 * gap),
        (2 * height / 3, -1.6 * gap),
        f"Tercio central: {metres(height / 3)}",
    )
    axes.text(0, -1.4 * gap, "Base", va="top")
    axes.text(height, -1.4 * gap, "Entrepiso", va="top", ha="right")
    return figure
