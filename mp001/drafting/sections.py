"""The section of a column or a beam, and of a reinforced wall."""

import math
from collections.abc import Iterator

import numpy as np

from equations import confinamiento
from mp001.drafting import drawing as d
from mp001.drafting.drawing import Drawing, Point
from mp001.takeoff import bars, cells
from mp001.takeoff.frames import MOST_MEMBERS, Panel
from mp001.takeoff.spec import UNDEFINED, Cage, centimetres

_ROOM, _CENTIMETRE = 42.0, 10.0


def of_member(cage: Cage, mark: str) -> Drawing:
    """The wall's faces are left and right. Each has half of the bars, as its checks suppose."""
    width, side = cage.width, cage.drawn_side
    scale = d.scale_for((max(width, side), _ROOM), least=7.5)
    drawing = Drawing(scale, f"{'Columna' if cage.is_column else 'Viga'} {mark}")
    drawing.rectangle(d.COLUMNS if cage.is_column else d.CONCRETE, 0, 0, width, side)
    inset = float(confinamiento.recubrimiento.quantity.base)
    if cage.stirrups:
        d_a = float(bars.diameter(cage.stirrups.size))
        drawing.line(d.CUT_STIRRUPS, *_stirrup(width, side, inset + d_a / 2, d_a))
        inset += d_a
    for centre, d_b in _bars(cage, inset):
        drawing.circle(d.CUT_BARS, centre, d_b / 2)
    drawing.chain([0, width], side + 2 * scale, False, _CENTIMETRE)
    if cage.side:
        drawing.chain([0, side], -2 * scale, True, _CENTIMETRE)
    return drawing


def notes(cage: Cage) -> Iterator[str]:
    yield f"{cage.size}, {cage.steel}"
    yield f"Estribos {cage.stirrups or UNDEFINED}"
    if cage.is_column:
        yield f"En los extremos, {cage.end_stirrups or UNDEFINED}"


def _stirrup(width: float, side: float, inset: float, d_a: float) -> list[Point]:
    """Its axis, from the tip of one hook round to the tip of the other."""
    radius = (confinamiento.doblez_de_estribo.valor() + 1) * d_a / 2
    near, hook = inset + radius, confinamiento.gancho.valor("rad")
    tail = float(confinamiento.punta_del_gancho.quantity.base)
    hooked, quarter = (near, side - near), math.pi / 2
    bends = [
        (hooked, 2 * quarter - hook, 2 * quarter),
        ((near, near), 2 * quarter, 3 * quarter),
        ((width - near, near), 3 * quarter, 4 * quarter),
        ((width - near, side - near), 0, quarter),
        (hooked, quarter, quarter + hook),
    ]
    points = [
        (x + radius * math.cos(angle), y + radius * math.sin(angle))
        for (x, y), start, end in bends
        for angle in np.linspace(start, end, 7)
    ]
    (x0, y0), (x1, y1), start, end = points[0], points[-1], bends[0][1], bends[-1][2]
    first = x0 + tail * math.sin(start), y0 - tail * math.cos(start)
    return [first, *points, (x1 - tail * math.sin(end), y1 + tail * math.cos(end))]


def _bars(cage: Cage, inset: float) -> Iterator[tuple[Point, float]]:
    """In pairs, one on each face; the thickest in the corners."""
    sizes = [size for count, size in cage.steel.groups for _ in range(count)][:MOST_MEMBERS]
    layers = math.ceil(len(sizes) / 2)
    shares = sorted(np.linspace(0, 1, layers), key=lambda share: -abs(share - 0.5))
    for number, size in enumerate(sizes):
        d_b = float(bars.diameter(size))
        edge = inset + 0.6 * d_b
        y = edge + shares[number // 2] * (cage.drawn_side - 2 * edge)
        yield (cage.width - edge if number % 2 else edge, float(y)), d_b


def of_web(panel: Panel, scale: float) -> Drawing:
    """A reinforced pier in plan. Its bars are drawn larger than they are."""
    drawing, spec = Drawing(scale, f"Sección de {d.short(panel.name)}"), panel.spec
    half, (along, across) = spec.number("espesor") / 2, _boundary(panel)
    drawing.rectangle(d.MASONRY, panel.start, -half, panel.end, half)
    for start in (panel.start, panel.end - along) if along else ():
        drawing.rectangle(d.CONCRETE, start, -across / 2, start + along, across / 2)
    for x in cells.vertical(panel):
        drawing.circle(d.CUT_BARS, (x, 0), 0.35 * scale)
    for x in cells.end_cells(panel) if spec.number("As_extremo") else ():
        drawing.circle(d.CUT_BARS, (x, 0), 0.55 * scale)
    drawing.chain([panel.start, panel.end], max(half, across / 2) + 2 * scale, False)
    return drawing


def web_notes(panel: Panel) -> Iterator[str]:
    spec, (along, across) = panel.spec, _boundary(panel)
    yield f"Espesor {centimetres(spec.number('espesor'))} cm, relleno {spec.data['relleno']}"
    yield from (note[0].upper() + note[1:] for note in spec.web)
    if along:
        yield f"Elementos de borde de {centimetres(across)} × {centimetres(along)} cm"


def _boundary(panel: Panel) -> tuple[float, float]:
    return panel.spec.number("borde_largo"), panel.spec.number("borde_ancho")
