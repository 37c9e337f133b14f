"""Drawings for a CAD program: at full size, in metres, on layers."""

import io
import re
from collections.abc import Sequence
from typing import Any

from ezdxf import colors, units
from ezdxf.enums import TextEntityAlignment
from ezdxf.filemanagement import new
from ezdxf.lldxf.const import VALID_DXF_LINEWEIGHTS

from mp001.drafting.drawing import (
    CUT_BARS,
    CUT_COLUMNS,
    DIMENSIONS,
    SMALL,
    Box,
    Circle,
    Dimension,
    Drawing,
    Layer,
    Path,
    Point,
    Text,
)

_METRE, _GAP = 1000.0, 1500.0
_CAPITAL = 0.62
"""CAD sizes text by its capitals, and Arial is wider than the report's type."""
_STYLE, _DASHED = "MP001", "TRAZOS"
_ALIGNMENTS = ("MIDDLE_LEFT", "MIDDLE_CENTER", "MIDDLE_RIGHT")
_SOLID = (CUT_BARS, CUT_COLUMNS)
_BLACK_OR_WHITE, _DARK, _NO_LAST_ZEROS = 7, 90, 8


def literal(text: str) -> str:
    """CAD reads `%%c`, `^J`, `\\U+…`, `\\M+…` and `%<…>%` as codes."""
    text = re.sub(r"\\(?=[UuMm]\+)", r"\\U+005C", text).replace("^", "^ ")
    return re.sub(r"%(?=[%<])|(?<=%)%", "%%%", text)


def render(rows: Sequence[Sequence[Drawing]]) -> bytes:
    """The first drawing keeps its own coordinates. The rest follow it, and the rows go down."""
    sheet = _Sheet()
    origin = rows[0][0].box
    right, top = origin.right, origin.top
    for row in filter(None, rows):
        left, boxes = origin.left, [drawing.box for drawing in row]
        for drawing, box in zip(row, boxes, strict=True):
            sheet.add(drawing, (left - box.left, top - box.top))
            left += box.right - box.left + 15 * drawing.scale
        right, top = max(right, left), top - max(box.top - box.bottom for box in boxes) - _GAP
    return sheet.saved(Box(origin.left, top, right, origin.top))


class _Sheet:
    def __init__(self) -> None:
        self.document = new("R2010", units=units.M)
        self.document.header["$MEASUREMENT"] = 1
        self.document.styles.add(_STYLE, font="arial.ttf")
        self.document.linetypes.add(_DASHED, [0.15, 0.1, -0.05])
        self.space = self.document.modelspace()
        self._shift: Point = (0.0, 0.0)

    def add(self, drawing: Drawing, shift: Point) -> None:
        self._shift = shift
        for item in drawing.items:
            if isinstance(item, Dimension):
                self._dimension(drawing, item)
            else:
                self._item(item, {"layer": self._layer(item.layer)})

    def saved(self, box: Box) -> bytes:
        left, bottom, right, top = (edge / _METRE for edge in box)
        self.space.reset_extents((left, bottom, 0), (right, top, 0))
        height = max(top - bottom, (right - left) / 1.5)
        self.document.set_modelspace_vport(height, ((left + right) / 2, (bottom + top) / 2))
        self.document.write(stream := io.StringIO())
        return self.document.encode(stream.getvalue())

    def _xy(self, point: Sequence[float]) -> Point:
        x, y = (round((point[i] + self._shift[i]) / _METRE, 6) for i in (0, 1))
        return float(x), float(y)

    def _layer(self, layer: Layer) -> str:
        if layer.name not in self.document.layers:
            rgb = colors.RGB.from_hex(layer.stroke)
            added = self.document.layers.add(
                layer.name,
                color=_BLACK_OR_WHITE,
                linetype=_DASHED if layer.dashed else "Continuous",
                lineweight=min(VALID_DXF_LINEWEIGHTS, key=lambda w: abs(w - 100 * layer.weight)),
            )
            if max(rgb) > _DARK:  # lighter than on paper, since most screens are black
                added.rgb = colors.RGB(*(part + (255 - part) // 4 for part in rgb))
        return layer.name

    def _item(self, item: Path | Circle | Text, attributes: dict[str, Any]) -> None:
        if isinstance(item, Text):
            text = self.space.add_text(
                literal(item.text),
                height=_CAPITAL * item.size / _METRE,
                rotation=item.angle,
                dxfattribs=attributes | {"style": _STYLE},
            )
            align = TextEntityAlignment[_ALIGNMENTS[round(2 * item.anchor)]]
            text.set_placement(self._xy(item.at), align=align)
            return
        fill = self.space.add_hatch(colors.BYLAYER, attributes) if item.layer in _SOLID else None
        if isinstance(item, Circle):
            circle = self._xy(item.centre), item.radius / _METRE
            self.space.add_circle(*circle, attributes)
            if fill is not None:
                fill.paths.add_edge_path().add_arc(*circle)
        else:
            points = list(map(self._xy, item.points))
            self.space.add_lwpolyline(points, close=item.closed, dxfattribs=attributes)
            if fill is not None:
                fill.paths.add_polyline_path(points)

    def _dimension(self, drawing: Drawing, item: Dimension) -> None:
        start, end = self._xy(item.start), self._xy(item.end)
        self.space.add_linear_dim(
            start,
            start,
            end,
            location=self._xy(drawing.text_place(item)),
            angle=0 if item.start[1] == item.end[1] else 90,
            dimstyle=self._dimension_style(drawing.scale, item.unit),
            dxfattribs={"layer": self._layer(DIMENSIONS)},
        ).render()

    def _dimension_style(self, scale: float, unit: float) -> str:
        in_metres = unit == _METRE
        name, paper = f"{_STYLE}-{scale:g}-{'m' if in_metres else 'cm'}", scale / _METRE
        if name not in self.document.dimstyles:
            sizes = {"dimtxt": _CAPITAL * SMALL, "dimtsz": 0.6, "dimasz": 0.6, "dimgap": 0.4}
            style = self.document.dimstyles.new(name, {k: v * paper for k, v in sizes.items()})
            style.dxf.dimtxsty, style.dxf.dimtad, style.dxf.dimtmove = _STYLE, 0, 2
            style.dxf.dimse1 = style.dxf.dimse2 = 1
            style.dxf.dimlfac, style.dxf.dimdsep = _METRE / unit, ord(".")
            style.dxf.dimdec, style.dxf.dimzin = (2, 0) if in_metres else (1, _NO_LAST_ZEROS)
        return name
