"""Drawings on paper, side by side while they fit."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from xml.sax.saxutils import escape

from mp001.drafting.drawing import PAGE_WIDTH, Box, Circle, Drawing, Layer, Path, Text

_GAP, _MARGIN = 6.0, 0.6
_FONTS = "Libertinus Serif, Times New Roman, serif"
_HALF_A_CAPITAL = 0.33


def rows(drawings: Sequence[Drawing], width: float = PAGE_WIDTH) -> Iterator[list[Drawing]]:
    row: list[Drawing] = []
    used = 0.0
    for drawing in drawings:
        needed = _size(drawing, drawing.box)[0]
        if row and used + needed > width:
            yield row
            row, used = [], 0.0
        row.append(drawing)
        used += needed + _GAP
    if row:
        yield row


def _size(drawing: Drawing, box: Box) -> tuple[float, float]:
    return (box.right - box.left) / drawing.scale, (box.top - box.bottom) / drawing.scale


def render(drawings: Iterable[Sequence[Drawing]], paper: str = "none") -> str:
    """Rows of them as one image, at their true scales. `paper` is the colour behind it."""
    parts: list[str] = []
    right = bottom = 0.0
    for row in drawings:
        boxes = [drawing.box for drawing in row]
        sizes = list(map(_size, row, boxes))
        left, top = 0.0, bottom + (_GAP if bottom else 0)
        bottom = top + max(height for _, height in sizes)
        for drawing, box, (wide, high) in zip(row, boxes, sizes, strict=True):
            parts += _Placed(drawing, box, left, bottom - high).elements()
            right, left = max(right, left + wide), left + wide + _GAP
    wide, high = right + 2 * _MARGIN, bottom + 2 * _MARGIN
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{wide:.2f}mm" height="{high:.2f}mm" '
        f'viewBox="0 0 {wide:.2f} {high:.2f}" font-family="{_FONTS}" stroke-linejoin="round">'
        f'<rect width="100%" height="100%" fill="{paper}"/>{"".join(parts)}</svg>\n'
    )


def _style(layer: Layer, filled: bool) -> str:
    dashes = ' stroke-dasharray="1.5 1"' if layer.dashed else ""
    fill = layer.fill if filled else "none"
    return f'stroke="{layer.stroke}" stroke-width="{layer.weight}" fill="{fill}"{dashes}'


class _Placed:
    def __init__(self, drawing: Drawing, box: Box, left: float, top: float) -> None:
        self.drawing, self.box, self.left, self.top = drawing, box, left + _MARGIN, top + _MARGIN

    def _xy(self, point: Sequence[float]) -> tuple[str, str]:
        scale = self.drawing.scale
        x, y = (point[0] - self.box.left) / scale, (self.box.top - point[1]) / scale
        return f"{self.left + x:.2f}", f"{self.top + y:.2f}"

    def _outline(self, path: Path) -> str:
        return "M" + "L".join(" ".join(self._xy(point)) for point in path.points)

    def elements(self) -> Iterator[str]:
        """Lines of one layer that follow each other are one element, which is much faster."""
        items = self.drawing.plain()
        for layer, run in groupby(
            items, lambda i: isinstance(i, Path) and not i.closed and i.layer
        ):
            if isinstance(layer, Layer):
                lines = "".join(self._outline(item) for item in run if isinstance(item, Path))
                yield f'<path d="{lines}" {_style(layer, False)}/>'
            else:
                yield from map(self._element, run)

    def _element(self, item: Path | Circle | Text) -> str:
        scale = self.drawing.scale
        if isinstance(item, Path):
            return f'<path d="{self._outline(item)}Z" {_style(item.layer, True)}/>'
        if isinstance(item, Circle):
            (x, y), r = self._xy(item.centre), item.radius / scale
            return f'<circle cx="{x}" cy="{y}" r="{r:.2f}" {_style(item.layer, True)}/>'
        (x, y), size = self._xy(item.at), item.size / scale
        anchor = ("start", "middle", "end")[round(2 * item.anchor)]
        bold = ' font-weight="bold"' if item.bold else ""
        return (
            f'<text transform="translate({x} {y}) rotate({-item.angle:.1f})" '
            f'y="{_HALF_A_CAPITAL * size:.2f}" font-size="{size:.2f}" text-anchor="{anchor}" '
            f'fill="{item.layer.stroke}"{bold}>{escape(item.text)}</text>'
        )
