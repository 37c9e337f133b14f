"""Chapter 8's columns and beams, as a builder needs them. Every limit is read from `equations/`."""

import math
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.patches import Circle, Polygon

from equations import componentes, confinada, confinamiento, datos
from equations.core.quantity import Quantity
from mp001.checks.wall import Muro
from mp001.figures.canvas import (
    BLUE,
    CONCRETE,
    GREY,
    MASONRY,
    RED,
    arrow,
    callout,
    centimetres,
    dimension,
    metres,
    rectangle,
    sheet,
)

_SIDE, _STIRRUP, _STEEL, _STOREY = 150.0, 2, "4200 kgf/cm2", "2.65 m"
"""The ordinary wall that the details show."""


def _line(axes: Any, points: Any, color: str = BLUE, width: float = 1.2) -> None:
    axes.plot(*zip(*points, strict=True), "-", color=color, linewidth=width)


def _rounded_up(length: Quantity) -> float:
    return 50.0 * math.ceil(float(length.base) / 50)


def _mm(length: float) -> str:
    """As the chapters give every length."""
    return f"{length:.0f} mm"


def _anchorage(size: float, f_y: Any, f_c: Any) -> Quantity:
    return confinamiento.anclaje(d_b=componentes.diametro(N_b=size), f_y=f_y, f_c=f_c)


def layout() -> Figure:
    bay, storey = confinada.separacion_columnas.valor("mm"), confinada.separacion_vigas.valor("mm")
    s, top, rise, head, sill = _SIDE, storey + 400, 1000, 2175, 900
    columns = [0, 900, 2000, 2000 + bay, 3350 + bay, 4300 + bay]
    length = columns[-1]
    figure, axes = sheet(3.3)

    def roof(x: float) -> float:
        return top + s + rise * (1 - abs(2 * x / length - 1))

    outline = [(0, 0), (0, roof(0)), (length / 2, roof(length / 2)), (length, roof(0)), (length, 0)]
    axes.add_patch(Polygon(outline, facecolor=MASONRY, edgecolor=GREY, linewidth=0.7))
    rectangle(axes, columns[1], 0, columns[2] - columns[1], head, "white")
    rectangle(axes, columns[3], sill, columns[4] - columns[3], head - sill, "white")
    for start, end, level in (
        *((0, length, level) for level in (0, head, top)),
        (columns[3], columns[4], sill),
    ):
        rectangle(axes, start - s / 2, level - s / 2, end - start + s, s, CONCRETE)
    for x in columns:
        rectangle(axes, x - s / 2, -s / 2, s, roof(x) + s / 2, CONCRETE)
    ridge = [(x, roof(x)) for x in (-s / 2, length / 2, length + s / 2)]
    rake = [*((x, y - s / 2) for x, y in ridge), *((x, y + s / 2) for x, y in reversed(ridge))]
    axes.add_patch(Polygon(rake, facecolor=CONCRETE, edgecolor=GREY, linewidth=0.7))
    small, x = 0.75 * confinamiento.abertura_mayor.valor("mm"), 3200
    rectangle(axes, x, 1300, small, small, "white")
    for offset in (-60, small + 60):
        _line(axes, [(x - 350, 1300 + offset), (x + small + 350, 1300 + offset)], width=0.8)
        _line(axes, [(x + offset, 950), (x + offset, 1650 + small)], width=0.8)
    around = f"1#{confinamiento.varilla_sola.written} o 2#{confinamiento.varillas_en_par.written}"
    note = f"Hasta {_mm(confinamiento.abertura_mayor.valor('mm'))}:\n{around}"
    axes.text(x + small / 2, 860, note, ha="center", va="top")
    dimension(axes, (columns[2], -330), (columns[3], -330), f"≤ {_mm(bay)}")
    dimension(axes, (-330, 0), (-330, head), f"≤ {_mm(storey)}")
    for point, level, text in (
        ((0.72 * length, roof(0.72 * length)), top + rise + 250, "Viga de remate"),
        ((0.76 * length, top + 330), top + 620, "Culata"),
        ((length, top), top, "Viga corona"),
        ((length, head), head, "Viga intermedia\ny de dintel"),
        ((length, 1450), 1450, "Columna"),
        ((columns[4] - 300, sill), sill - 150, "Viga de antepecho"),
        ((length, 0), 0, "Viga asísmica"),
    ):
        callout(axes, point, (length + 450, level), text)
    return figure


def _section(axes: Any, left: float, width: float, height: float) -> None:
    cover, size = confinamiento.recubrimiento.valor("mm"), datos.varilla_menor.valor()
    d_a, d_b = (componentes.diametro(N_b=n).base for n in (_STIRRUP, size))
    rectangle(axes, left, 0, width, height, CONCRETE)
    inset = cover + d_a / 2
    x0, x1, y0, y1 = left + inset, left + width - inset, inset, height - inset
    turn = math.radians(confinamiento.gancho.valor("°"))
    tail = confinamiento.punta_del_gancho.valor("mm") * np.array([-math.cos(turn), -math.sin(turn)])
    gap = d_b + d_a
    first, last = np.array([x0 + gap, y1]), np.array([x0, y1 - gap])
    _line(axes, [first + tail, first, (x0, y1), (x0, y0), (x1, y0), (x1, y1), (x0, y1)], RED, 2)
    _line(axes, [last, last + tail], RED, 2)
    for x in (x0 + gap / 2, x1 - gap / 2):
        for y in (y0 + gap / 2, y1 - gap / 2):
            axes.add_patch(Circle((x, y), d_b / 2, color=BLUE, zorder=3))


def sections() -> Figure:
    figure, axes = sheet(2.5)
    s, right = _SIDE, 470
    for left in (-60, s):
        rectangle(axes, left, 0, 60, s, MASONRY)
    rectangle(axes, right, -45, s, 45, MASONRY)
    for left, title in ((0, "Columna, en planta"), (right, "Viga, en corte")):
        _section(axes, left, s, s)
        axes.text(left + s / 2, s + 45, title, ha="center", weight="bold")
    dimension(axes, (0, -15), (s, -15), "$h_c$ ≥ $t$")
    dimension(axes, (-75, 0), (-75, s), "$t$")
    dimension(axes, (right, s + 12), (right + s, s + 12), "$t$", 1)
    dimension(axes, (right + s + 15, 0), (right + s + 15, s), "$h_b$ ≥ $t$", 1)
    bars = f"{confinamiento.varillas_minimas.written}#{datos.varilla_menor.written}"
    tail = _mm(confinamiento.punta_del_gancho.valor("mm"))
    hook = f"Ganchos a {confinamiento.gancho.written},\npunta ≥ {tail}"
    for point, level, text in (
        ((right + 30, s - 30), 145, f"Al menos {bars}"),
        ((right + 50, 85), 100, hook),
        ((right + 23, 55), 50, "Estribo cerrado"),
        ((right + 10, 30), 5, f"Recubrimiento\n≥ {_mm(confinamiento.recubrimiento.valor('mm'))}"),
    ):
        callout(axes, point, (right - 30, level), text, "right")
    return figure


def joints() -> Figure:
    figure, axes = sheet(3.9)
    s, clear, reach, c = _SIDE, 1500, 950, 32
    leg = _rounded_up(_anchorage(datos.varilla_menor.valor(), _STEEL, componentes.concreto_minimo))
    zone = _rounded_up(confinamiento.zona_extrema(H=_STOREY))
    wide = confinamiento.separacion_de_estribos(t=f"{s} mm")
    close = confinamiento.separacion_en_extremos(h_c=f"{s} mm", s_e=wide).base
    first = confinamiento.primer_estribo.valor("mm")
    rectangle(axes, 0, 0, reach, clear, MASONRY)
    for level in (-s, clear):
        rectangle(axes, 0, level, reach, s, CONCRETE)
    rectangle(axes, 0, -s, s, clear + 2 * s, CONCRETE)
    for x, sunk in ((c, c), (s - c, c + 22)):
        low, high = -s + sunk, clear + s - sunk
        _line(axes, [(x + leg, low), (x, low), (x, high), (x + leg, high)])
    for level, inward in ((-s, 1), (clear, -1)):
        for y, x in ((level + c - 11, c + 22), (level + s - c + 11, c + 44)):
            _line(axes, [(reach, y), (x, y), (x, y + inward * leg)], "black", 0.7)
        axes.vlines(np.arange(s + first, reach, wide.base), level + 15, level + s - 15, RED, lw=0.6)
    ends = np.arange(first - 2 * close, zone + close, close)
    middle = np.arange(ends[-1] + wide.base, clear - ends[-1], wide.base)
    axes.hlines([*ends, *middle, *(clear - ends)], 15, s - 15, RED, lw=0.6)
    for start in (0, clear - zone):
        dimension(axes, (-70, start), (-70, start + zone), "$h_e$")
    dimension(axes, (s - c, clear + s + 60), (s - c + leg, clear + s + 60), "$L_d$", 1)
    for point, text in (
        ((s - 20, clear - zone / 2), f"Estribos a ≤ {_mm(close)}"),
        ((s - 20, clear / 2), f"Estribos a ≤ {_mm(wide.base)}"),
        ((s - 20, first), f"El primero, a ≤ {_mm(first)}"),
    ):
        callout(axes, point, (s + 90, point[1] + 40), text)
    axes.text(reach + 30, clear + s / 2, "Viga corona", va="center")
    axes.text(reach + 30, -s / 2, "Viga asísmica", va="center")
    _corner(axes, (1650, 350), reach, leg, c)
    return figure


def _corner(axes: Any, origin: tuple[float, float], reach: float, leg: float, c: float) -> None:
    """Two beams in plan. Each one's bars cross the column and turn along the other's far face."""
    (x, y), s = origin, _SIDE
    rectangle(axes, x, y, reach, s, CONCRETE)
    rectangle(axes, x, y, s, reach, CONCRETE)
    for across, far in ((c - 8, c - 8), (s - c, c + 14)):
        _line(axes, [(x + reach, y + across), (x + far, y + across), (x + far, y + across + leg)])
    for across, far in ((c + 3, c + 3), (s - c, c + 25)):
        path = [(x + across, y + reach), (x + across, y + far), (x + across + leg, y + far)]
        _line(axes, path, "black", 0.7)
    dimension(axes, (x + s - c, y - 60), (x + s - c + leg, y - 60), f"$L_d$ = {_mm(leg)}")
    text = "Esquina: cada varilla\ncruza el nudo y dobla\nen la cara opuesta"
    axes.text(x + s + 80, y + reach / 2 + 100, text, va="center")


def load_paths() -> Figure:
    figure, axes = sheet(2.5)
    width, depth, t = 4000, 2600, _SIDE
    for left, title, slab in ((0, "Con losa", True), (width + 1800, "Con techo liviano", False)):
        rectangle(axes, left, 0, width, depth, CONCRETE if slab else "white")
        for level in (0, depth - t):
            rectangle(axes, left, level, width, t, MASONRY)
        for x in (left, left + width - t):
            rectangle(axes, x, 0, t, depth, MASONRY)
        for x in (left - 220, left + width + 220):
            arrow(axes, (x, 0.75 * depth), (x, 0.25 * depth), BLUE)
        for x in np.linspace(left + 300, left + width - 300, 7):
            arrow(axes, (x, -600), (x, -30))
        along = np.linspace(0, 1, 31)
        if not slab:
            bent = t / 2 + 500 * np.sin(np.pi * along)
            axes.plot(left + width * along, bent, "--", color="black", linewidth=1)
        text = (
            "La losa sujeta el borde\ndel muro y lleva la fuerza\na los muros transversales"
            if slab
            else "La viga corona se flexiona\nde un muro transversal\nal otro"
        )
        axes.text(left + width / 2, 0.58 * depth, text, ha="center", va="center")
        axes.text(left + width / 2, depth + 200, title, ha="center", weight="bold")
        axes.text(left + width / 2, -700, "Inercia del muro", ha="center", va="top", color=RED)
    return figure


def wall_with_window(pier: Muro, sill_m: float, window_m: float) -> Figure:
    """Two such piers and the opening between them, with beams under and over it."""
    L, H, h_c, h_b = (pier.largo.base, pier.alto.base, pier.columna_largo.base, pier.viga_alto.base)
    opening, sill, head = pier.abertura.base, 1000 * sill_m, 1000 * (sill_m + window_m)
    length, zone = 2 * L + opening, _rounded_up(confinamiento.zona_extrema(H=pier.alto))
    figure, axes = sheet(3.9)
    rectangle(axes, 0, 0, length, H, MASONRY)
    rectangle(axes, L, sill, opening, head - sill, "white")
    beams = {"corona": H - h_b, "de dintel": head, "de antepecho": sill - h_b, "asísmica": -h_b}
    for name, level in beams.items():
        rectangle(axes, 0, level, length, h_b, CONCRETE)
        axes.text(length + 80, level + h_b / 2, f"Viga {name}", va="center")
    for x in (0, L - h_c, L + opening, length - h_c):
        rectangle(axes, x, -h_b, h_c, H + h_b, CONCRETE)
        for level in (0, H - h_b - zone):
            rectangle(axes, x, level, h_c, zone, "none", hatch="-----", edgecolor=RED, linewidth=0)
    for start, size in ((0, L), (L, opening), (L + opening, L)):
        dimension(axes, (start, -h_b - 130), (start + size, -h_b - 130), metres(size))
    for start, end in ((0, sill), (sill, head), (head, H)):
        dimension(axes, (-130, start), (-130, end), metres(end - start))

    def bars(name: str) -> str:
        return str(pier.bars(name)["text"])

    def stirrups(name: str) -> str:
        return f"{bars(name)} a {centimetres(getattr(pier, name).base)}"

    L_d = _anchorage(pier.bars("As_columna")["thickest"], pier.fy, pier.fc)
    t, lap = pier.espesor.base / 10, _rounded_up(confinamiento.traslape(L_d=L_d))
    notes = (
        f"Columnas: {t:g} × {centimetres(h_c)}, {bars('As_columna')}, estribos "
        f"{stirrups('estribos')}; {stirrups('estribos_extremos')} "
        f"en los {centimetres(zone)} rayados.",
        f"Vigas: {t:g} × {centimetres(h_b)}, {bars('As_viga')}, estribos {stirrups('estribos')}.",
        f"Escuadras de {centimetres(_rounded_up(L_d))} y traslapes de {centimetres(lap)}. "
        f"Recubrimiento de {centimetres(confinamiento.recubrimiento.valor('mm'))}.",
    )
    axes.text(-250, -h_b - 420, "\n".join(notes), va="top", linespacing=1.5)
    axes.update_datalim([(length + 900, -1000)])
    return figure
