"""A wall in elevation: its panels, openings, columns and beams, with their bars and stirrups."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise

import numpy as np

from equations import confinamiento, detallado
from mp001.checks.check import Verdict
from mp001.drafting import drawing as d
from mp001.drafting.drawing import BY_VERDICT, Drawing
from mp001.takeoff import cells, stirrups
from mp001.takeoff.frames import BASE, CROWN, LINTEL, SILL, TOP, Beam, Frame, Panel, Placed
from mp001.takeoff.spec import UNDEFINED, Cage, centimetres

_BORDER, _TALLEST = 34.0, 75.0
_SLIGHT = 50.0
_BEAM_NAMES = {BASE: "asísmica", TOP: "corona", CROWN: "remate"}


def scale_of(frames: Sequence[Frame], least: float = 50) -> float:
    longest = max(frame.length for frame in frames)
    tallest = max(frame.height + frame.rise(frame.length / 2) for frame in frames)
    return d.scale_for((longest, d.PAGE_WIDTH - _BORDER), (tallest, _TALLEST), least=least)


def of(
    frame: Frame, marks: Mapping[Cage, str], verdicts: Sequence[Verdict], scale: float
) -> Drawing:
    """With no title or caption yet. `verdicts` are those of its panels."""
    drawing, (first, last) = Drawing(scale), frame.reach
    top = [(at, frame.height + frame.rise(at)) for at in (last, frame.length / 2, first)]
    drawing.polygon(d.MASONRY, [(first, 0), (last, 0), *top])
    beams, cage = frame.beams, frame.spec.beam
    for opening in frame.openings if frame.confined else ():  # too low for a course: concrete
        depth = cage.drawn_side
        if opening.head + 2 * depth > frame.height:
            drawing.rectangle(d.CONCRETE, opening.start, opening.head, opening.end, frame.height)
        if opening.sill < depth:
            drawing.rectangle(d.CONCRETE, opening.start, 0, opening.end, opening.sill)
    for panel in frame.panels if frame.confined else ():  # and so is what no block fits in
        for start, end in frame.clear(panel.start, panel.end):
            if end - start < frame.spec.column.side:
                drawing.rectangle(d.CONCRETE, start, 0, end, frame.height)
    for beam in beams:
        drawing.polygon(d.CONCRETE, _band(beam, 0, cage.drawn_side))
    for placed in frame.columns:
        left, right = placed.at - placed.side / 2, placed.at + placed.side / 2
        drawing.rectangle(d.COLUMNS, left, _foot(frame), right, _head(frame, placed))
    for opening in (*frame.openings, *frame.holes):
        drawing.rectangle(d.OPENINGS, opening.start, opening.sill, opening.end, opening.head)
    for beam in beams:
        _beam_steel(drawing, frame, beam)
    for placed in frame.columns:
        _column_steel(drawing, frame, placed)
    for panel in () if frame.confined else frame.panels:
        _web(drawing, frame, panel)
    _around_openings(drawing, frame)
    _labels(drawing, frame, marks, verdicts)
    _dimensions(drawing, frame)
    return drawing


def notes(frame: Frame, marks: Mapping[Cage, str]) -> Iterator[str]:
    """Its steel, in words."""
    zones = {placed.column.cage: placed.column.end_zone for placed in frame.columns}
    for cage in sorted(zones, key=list(marks).index):
        ends = f"{cage.end_stirrups or UNDEFINED} en extremos de {centimetres(zones[cage])} cm"
        yield f"{marks[cage]}: {cage.steel}, estribos {cage.stirrups or UNDEFINED}; {ends}"
    if any(placed.column.rise > frame.rise(placed.at) + _SLIGHT for placed in frame.columns):
        yield "Las columnas que sobresalen son también de un muro transversal"
    if frame.beams:
        cage = frame.spec.beam
        yield f"{marks[cage]}, toda viga: {cage.steel}, estribos {cage.stirrups or UNDEFINED}"
    if not frame.confined:
        for panel in frame.panels:
            name = "Acero" if panel.name == frame.name else d.short(panel.name)
            yield f"{name}: {'; '.join(panel.spec.web)}"
        if frame.openings or frame.holes:
            yield f"Contorno de aberturas: 1#{detallado.varilla_de_abertura.valor():g}"
    elif frame.holes:
        yield f"Contorno de aberturas menores: 1#{confinamiento.varilla_sola.valor():g}"


def _foot(frame: Frame) -> float:
    return -frame.spec.beam.drawn_side if frame.confined and frame.on_the_ground else 0.0


def _head(frame: Frame, placed: Placed) -> float:
    return frame.height + placed.column.rise


def _band(beam: Beam, top: float, bottom: float) -> list[d.Point]:
    """Between those depths under its upper edge."""
    (x0, y0), (x1, y1) = beam.start, beam.end
    return [(x0, y0 - top), (x1, y1 - top), (x1, y1 - bottom), (x0, y0 - bottom)]


def _cover() -> float:
    return float(confinamiento.recubrimiento.quantity.base)


def _beam_steel(drawing: Drawing, frame: Frame, beam: Beam) -> None:
    cage, inset = frame.spec.beam, 1.5 * _cover()
    if cage.steel.area:
        corners = _band(beam, inset, cage.drawn_side - inset)
        drawing.line(d.BARS, *corners[:2])
        drawing.line(d.BARS, *corners[2:])
    (x0, y0), (x1, y1) = beam.start, beam.end
    for run in stirrups.in_beam(frame, beam, cage.stirrups) if cage.stirrups else ():
        for x in run.places:
            y = y0 + (y1 - y0) * (x - x0) / (x1 - x0)
            drawing.line(d.STIRRUPS, (x, y - _cover()), (x, y - cage.drawn_side + _cover()))


def _column_steel(drawing: Drawing, frame: Frame, placed: Placed) -> None:
    half, inset = placed.side / 2 - _cover(), 1.5 * _cover()
    for x in (placed.at + sign * (placed.side / 2 - inset) for sign in (-1, 1)):
        drawing.line(d.BARS, (x, _foot(frame) + inset), (x, _head(frame, placed) - inset))
    for _, run in stirrups.in_column(placed.column):
        for y in (y for y in run.places if y > _foot(frame)):
            drawing.line(d.STIRRUPS, (placed.at - half, y), (placed.at + half, y))


def _web(drawing: Drawing, frame: Frame, panel: Panel) -> None:
    first, last = cells.end_cells(panel)
    ends = [first, last] if panel.spec.number("As_extremo") else []
    for layer, places in ((d.BARS, cells.vertical(panel)), (d.END_BARS, ends)):
        for x in places:
            drawing.line(layer, (x, 0), (x, frame.height + frame.rise(x)))
    for y in cells.horizontal(panel, frame.height).places:
        drawing.line(d.BARS, (first, y), (last, y))


def _around_openings(drawing: Drawing, frame: Frame) -> None:
    """Only their place: the schedule has their length."""
    gap = 3 * _cover()
    for o in frame.holes if frame.confined else (*frame.openings, *frame.holes):
        left, right, bottom, top = o.start - gap, o.end + gap, max(o.sill - gap, 0), o.head + gap
        corners = [(left, bottom), (left, top), (right, top), (right, bottom)]
        drawing.line(d.BARS, *corners, *corners[: o.sill > 0])


def _labels(
    drawing: Drawing, frame: Frame, marks: Mapping[Cage, str], verdicts: Sequence[Verdict]
) -> None:
    paper, (_, last) = drawing.scale, frame.reach
    named, under = (-np.inf, ""), _foot(frame) - 2 * paper
    for placed in frame.columns:  # neighbours of one type share their mark
        mark, free = marks[placed.column.cage], named[0] + 3.6 * paper
        if placed.at >= free or mark != named[1]:
            named = max(placed.at, free), mark
            drawing.text((named[0], under), mark, 2.2, layer=d.BARS)
    depth = frame.spec.beam.drawn_side
    levels = {
        round(max(beam.start[1], beam.end[1])): _BEAM_NAMES.get(beam.kind, "intermedia")
        for beam in frame.beams
        if beam.kind not in (LINTEL, SILL)
    }
    for level, name in levels.items():
        at = last + 1.5 * paper, level - depth / 2
        drawing.text(at, f"{marks[frame.spec.beam]} {name}", d.SMALL, 0, layer=d.BARS)
    for opening in frame.openings:
        at = (opening.start + opening.end) / 2, opening.sill + opening.height / 2
        text = f"{opening.width / 1000:.2f} × {opening.height / 1000:.2f}"
        narrow = d.text_width(text, 2.2) * paper > opening.width
        drawing.text(at, text, 2.2, angle=90 * narrow, layer=d.DIMENSIONS)
    for panel, verdict in zip(frame.panels, verdicts, strict=True):
        if panel.name != frame.name:
            bays = frame.clear(panel.start, panel.end) or [(panel.start, panel.start)]
            start, end = max(bays, key=lambda bay: bay[1] - bay[0])
            at = (start + end) / 2, (min([frame.height, *panel.beams]) - depth) / 2
            name, layer = d.short(panel.name), BY_VERDICT[verdict] if verdict else d.NOTES
            if end - start < 1.2 * d.TEXT * paper:  # it is nearly all columns
                start, end, middle = -np.inf, np.inf, (panel.start + panel.end) / 2
                at = middle, frame.height + frame.rise(middle) + 0.8 * d.TEXT * paper
            narrow = d.text_width(name, d.TEXT) * paper > end - start
            drawing.text(at, name, angle=90 * narrow, layer=layer, bold=True)


def _dimensions(drawing: Drawing, frame: Frame) -> None:
    """To the openings' edges, and to the centre of every column that is not a jamb."""
    paper, (first, _) = drawing.scale, frame.reach
    openings = (*frame.openings, *frame.holes)
    edges = [0, frame.length, *(edge for o in openings for edge in (o.start, o.end))]
    edges += [c.at for c in frame.columns if np.min(np.abs(np.subtract(edges, c.at))) > c.side]
    below = _foot(frame) - (7.5 if frame.columns else 5) * paper
    drawing.chain(edges, below, False)
    if any(0 < b - a < frame.length for a, b in pairwise(sorted(edges))):
        drawing.chain([0, frame.length], below - 6 * paper, False)
    peak = frame.height + frame.rise(frame.length / 2)
    levels = [y for o in openings for y in (o.sill, o.head)]
    levels += [y for panel in frame.panels for y in panel.beams]
    if levels:
        drawing.chain([0, frame.height, *levels], first - 4.5 * paper, True)
    drawing.chain([0, frame.height, peak], first - (10 if levels else 3) * paper, True)
