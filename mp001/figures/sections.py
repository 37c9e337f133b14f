"""A section to scale, its interaction diagram, and its moment against curvature."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from equations.core.errors import ErrorDeEntrada
from equations.core.magnitudes import AREA, FUERZA, LONGITUD, MOMENTO, Magnitude
from equations.core.quantity import Quantity, Values
from mp001.figures import canvas
from mp001.figures.canvas import BLUE, CONCRETE, GREEN, GREY, MASONRY, RED
from mp001.laboratory.sections.published_diagrams import PublishedTable
from mp001.laboratory.sections.simplified_flexure import Comparison
from mp001.section.data import pair
from mp001.section.results import Diagram
from mp001.section.section import Section, demand

_NAMED = {
    "tension_pura": ("Tensión pura", (-8, -12)),
    "flexion_pura": ("Flexión pura", (30, -11)),
    "balanceado": ("Balanceado", (8, -5)),
    "compresion_pura": ("Compresión pura", (8, 2)),
}
_MOST_MARKERS = 500
"""Beyond these, the demands are one image, so that a drawing stays small."""


def _shown(base: Values, magnitude: Magnitude, system: str) -> Quantity:
    return Quantity(np.asarray(base, float)[()], magnitude).in_system(system)


def _numbers(base: Values, magnitude: Magnitude, system: str) -> Values:
    return base / _shown(0, magnitude, system).unit.factor


def drawing(section: Section, system: str = "si", bars_across: int = 1) -> Figure:
    """Seen from above. Each of the section's bars is drawn as a row of `bars_across`."""
    model = section.model
    widest = max(part.width for part in model.parts)
    length, thickness = (widest, model.depth) if section.out_of_plane else (model.depth, widest)
    gap = length / 25
    figure, axes = canvas.sheet(0.9 + 5 * thickness / length)

    def place(depth: Values, across: Values) -> tuple[Values, Values]:
        return (
            (across + length / 2, -depth) if section.out_of_plane else (depth, across - widest / 2)
        )

    for part in model.parts:
        (x0, y0), (x1, y1) = place(part.start, -part.width / 2), place(part.end, part.width / 2)
        canvas.rectangle(axes, x0, y0, x1 - x0, y1 - y0, CONCRETE if part.concrete else MASONRY)
    row = (np.arange(bars_across) + 0.5) / bars_across - 0.5
    for depth, host in zip(model.bar_depths, model.hosts, strict=True):
        x, y = np.broadcast_arrays(*place(depth, row * model.parts[host].width))
        axes.plot(x, y, "o", color=BLUE, markersize=2.5, linestyle="none")

    def text(base: float, magnitude: Magnitude = LONGITUD) -> str:
        return _shown(base, magnitude, system).text()

    bottom = -thickness - gap / 2
    canvas.dimension(axes, (0, bottom), (length, bottom), text(length))
    canvas.dimension(axes, (-gap / 2, -thickness), (-gap / 2, 0), "")
    axes.text(-gap, -thickness / 2, text(thickness), ha="right", va="center")
    steel = f"$A_{{st}}$ = {text(model.bar_areas.sum(), AREA)}"
    axes.text(length, gap / 4, steel, color=BLUE, ha="right", va="bottom")
    if section.out_of_plane:
        axes.text(0, gap / 4, "Cara comprimida", color=GREY, va="bottom")
    axes.set_xlim(-4 * gap, length + gap)
    return figure


def _axes(system: str, height: float = 3.4) -> tuple[Figure, Any]:
    M, P = (_shown(0, magnitude, system).unit.name for magnitude in (MOMENTO, FUERZA))
    figure, axes = canvas.plot(f"$M$ ({M})", f"$P$ ({P})", height)
    axes.axhline(0, color="black", linewidth=0.6, linestyle="-")
    return figure, axes


def _trace(axes: Any, M: Values, P: Values, system: str, **style: Any) -> None:
    axes.plot(_numbers(M, MOMENTO, system), _numbers(P, FUERZA, system), **style)


def _legend(figure: Figure) -> None:
    entries = len(figure.axes[0].get_legend_handles_labels()[0])
    figure.legend(loc="outside lower center", ncols=entries if entries <= 3 else 2)


def interaction(section: Section, demands: Iterable[Any] = (), system: str = "si") -> Figure:
    """Both directions are drawn if they differ, or if a demand's moment is negative."""
    P_u, M_u = _demands(demands)
    direction = "positivo" if section.symmetric and not np.any(M_u < 0) else "ambos"
    figure, axes = _axes(system)
    nominal = section.diagrama(200, sentido=direction)
    _trace(axes, nominal.M.base, nominal.P.base, system, label="Nominal")
    _name_points(axes, nominal, system)
    groups = [("Demanda", "D", GREY, np.full(P_u.shape, True))]
    if section.design:
        design = section.diagrama(200, sentido=direction, diseno=True)
        own = rf", $\phi$ = {section.design.phi:g}" if section.design.phi else ""
        _trace(axes, design.M.base, design.P.base, system, label=f"De diseño{own}")
        inside = section.resiste(Quantity(P_u, FUERZA), Quantity(M_u, MOMENTO))
        groups = [("Demanda dentro", "o", GREEN, inside), ("Demanda fuera", "X", RED, ~inside)]
    for label, marker, color, rows in groups:
        if rows.any():
            style = {"marker": marker, "color": color, "linestyle": "none", "markersize": 5.5}
            crowded = bool(rows.sum() > _MOST_MARKERS)
            _trace(axes, M_u[rows], P_u[rows], system, label=label, rasterized=crowded, **style)
    low, high = axes.get_xlim()
    axes.set_xlim(low, high + 0.15 * (high - low))  # room for the names
    _legend(figure)
    return figure


def _demands(demands: Any) -> tuple[Values, Values]:
    if isinstance(demands, str) or not isinstance(demands, Iterable):
        raise ErrorDeEntrada("Dato demandas: se espera una lista de pares (Pu, Mu).")
    pairs = [demand(*pair(one, f"Demanda {i} (Pu, Mu)")) for i, one in enumerate(demands, 1)]
    P_u, M_u = (np.concatenate([[], *(np.ravel(one[k]) for one in pairs)]) for k in (0, 1))
    return P_u, M_u


def _name_points(axes: Any, diagram: Diagram, system: str) -> None:
    for name, (title, offset) in _NAMED.items():
        point = diagram[name]
        at = _numbers(point.M.base, MOMENTO, system), _numbers(point.P.base, FUERZA, system)
        axes.plot(*at, marker="o", color=BLUE, markersize=3, linestyle="none")
        leader = {"arrowstyle": "-", "color": BLUE, "linewidth": 0.4, "relpos": (0, 0.5)}
        axes.annotate(
            title,
            at,
            offset,
            textcoords="offset points",
            fontsize=7.5,
            color=BLUE,
            arrowprops=leader if name == "flexion_pura" else None,
        )
    axes.margins(y=0.09)


def with_published(section: Section, table: PublishedTable) -> Figure:
    figure = interaction(section, system="us")
    P, M = table.points()
    style = {"marker": "o", "linestyle": "none", "markersize": 4, "markerfacecolor": "none"}
    _trace(figure.axes[0], M.base, P.base, "us", label="Tabla publicada", color="black", **style)
    figure.legends.clear()
    _legend(figure)
    return figure


def nominal_diagrams(sections: Mapping[str, Section]) -> Figure:
    figure, axes = _axes("si", 3.2)
    for label, section in sections.items():
        diagram = section.diagrama(200)
        _trace(axes, diagram.M.base, diagram.P.base, "si", label=label)
    _legend(figure)
    return figure


def moment_curvature(curves: Mapping[str, Diagram]) -> Figure:
    figure, axes = canvas.plot("Curvatura (1/m)", "$M$ (kN·m)", 2.7)
    for label, curve in curves.items():
        x, y = curve.curvatura.valor("1/m"), curve.M.valor("kN*m")
        (line,) = axes.plot(x, y, label=label)
        if point := curve.puntos.get("fluencia"):
            at = point.curvatura.valor("1/m"), point.M.valor("kN*m")
            axes.plot(*at, marker="o", color=line.get_color(), markersize=4, linestyle="none")
    _legend(figure)
    return figure


def simplified(comparisons: Sequence[Comparison]) -> Figure:
    """Shaded where the equation gives more than strain compatibility."""
    figure, row = canvas.plots([("$M$ (kN·m)", "$P$ (kN)")] * len(comparisons), 3.3)
    for axes, one in zip(row, comparisons, strict=True):
        for basis, curves, color in (("nominal", one.nominal, BLUE), ("diseño", one.design, GREEN)):
            P, ours, theirs = curves.loads / 1e3, curves.compatible / 1e6, curves.simplified / 1e6
            few = np.r_[0, 1 : P.size : 5, P.size - 1]  # the first step is kept
            axes.plot(ours[few], P[few], "-", color=color, label=f"Compatibilidad, {basis}")
            label = f"Ec. ({one.equation.number}), {basis}"
            axes.plot(theirs[few], P[few], "--", color=color, linewidth=1.1, label=label)
            unsafe = (theirs > ours)[few]
            axes.fill_betweenx(P[few], ours[few], theirs[few], unsafe, color=RED, alpha=0.2, lw=0)
        axes.locator_params("x", nbins=4)
        axes.set(title=one.title, xlim=(0, None), ylim=(0, None))
    figure.legend(*row[0].get_legend_handles_labels(), loc="outside lower center", ncols=2)
    return figure
