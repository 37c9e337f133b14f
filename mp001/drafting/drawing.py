"""A drawing: shapes in the model's millimetres, on layers, with text sized for its scale."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from mp001.support.printable import printable

Point = tuple[float, float]
PAGE_WIDTH = 178.0
"""Millimetres of paper."""
TEXT, SMALL, TITLE = 2.9, 2.5, 3.5
"""Sizes of type, in millimetres of paper."""
_SCALES = (1, 2, 5, 7.5, 10, 15, 20, 25, 40, 50, 60, 75, 100, 125, 150, 200, 250)
_CHARACTER = 0.47
_LONGEST_NAME = 24


class Layer(NamedTuple):
    name: str
    stroke: str
    fill: str = "none"
    weight: float = 0.18
    dashed: bool = False


MASONRY = Layer("MAMPOSTERIA", "#555555", "#f4eee3")
CONCRETE = Layer("VIGAS", "#444444", "#d9dde1")
COLUMNS = Layer("COLUMNAS", "#333333", "#c3c9cf")
CUT_COLUMNS = Layer("COLUMNAS-EN-PLANTA", "#222222", "#222222")
OPENINGS = Layer("ABERTURAS", "#555555", "#ffffff")
BARS = Layer("VARILLAS", "#17406b", "none", 0.16)
END_BARS = Layer("VARILLAS-DE-EXTREMO", "#17406b", "none", 0.4)
CUT_BARS = Layer("VARILLAS-EN-CORTE", "#17406b", "#17406b", 0.05)
STIRRUPS = Layer("ESTRIBOS", "#17406b", "none", 0.09)
CUT_STIRRUPS = Layer("ESTRIBOS-EN-CORTE", "#17406b", "none", 0.4)
SLABS = Layer("LOSAS", "#9aa1a8", "#eef0f2")
ROOFS = Layer("TECHO-LIVIANO", "#8aa9c7", "#f6f9fc", dashed=True)
CENTRES = Layer("CENTROS", "#b04fc8", "none", 0.35)
DIMENSIONS = Layer("COTAS", "#555555", "none", 0.12)
NOTES = Layer("TEXTO", "#111111", "none", 0.12)
PASSING = Layer("CUMPLE", "#1b6b33", "#a5d4b5")
INCOMPLETE = Layer("INCOMPLETO", "#7a5400", "#f5d27a")
FAILING = Layer("NO-CUMPLE", "#a3200f", "#d9452f")
BY_VERDICT = (PASSING, INCOMPLETE, FAILING)


class Path(NamedTuple):
    layer: Layer
    points: Sequence[Point]
    closed: bool


class Circle(NamedTuple):
    layer: Layer
    centre: Point
    radius: float


class Text(NamedTuple):
    layer: Layer
    at: Point
    """Halfway up its letters."""
    text: str
    size: float
    anchor: float
    """The share of its length that lies before `at`: 0, 0.5 or 1."""
    angle: float
    bold: bool


class Dimension(NamedTuple):
    """Horizontal or vertical. Its line passes through both points."""

    start: Point
    end: Point
    text: str
    unit: float
    """Of the text, in mm."""
    side: int
    """1 puts the text over the line, or to its left; -1, on the other side."""


Item = Path | Circle | Text | Dimension


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float


@dataclass
class Drawing:
    scale: float
    """Millimetres of the model in one of paper."""
    title: str = ""
    items: list[Item] = field(default_factory=list)

    def line(self, layer: Layer, *points: Point) -> None:
        self.items.append(Path(layer, points, False))

    def polygon(self, layer: Layer, points: Iterable[Sequence[float]]) -> None:
        self.items.append(Path(layer, [(float(x), float(y)) for x, y in points], True))

    def rectangle(self, layer: Layer, left: float, bottom: float, right: float, top: float) -> None:
        self.polygon(layer, [(left, bottom), (right, bottom), (right, top), (left, top)])

    def circle(self, layer: Layer, centre: Point, radius: float) -> None:
        self.items.append(Circle(layer, centre, radius))

    def text(
        self,
        at: Point,
        text: str,
        size: float = TEXT,
        anchor: float = 0.5,
        angle: float = 0,
        layer: Layer = NOTES,
        bold: bool = False,
    ) -> None:
        self.items.append(Text(layer, at, printable(text), size * self.scale, anchor, angle, bold))

    def chain(self, places: Iterable[float], at: float, upright: bool, unit: float = 1000) -> None:
        """Dimensions between those places, along a horizontal line or an upright one."""
        marks: list[float] = []
        for place in sorted(places):
            marks += [place] if not marks or place - marks[-1] > unit / 200 else []
        crowded = False
        for start, end in pairwise(marks):
            length = (end - start) / unit
            text = f"{length:.2f}" if unit == 1000 else f"{round(length, 1):g}"
            # Of two narrow neighbours, the second has its text on the other side.
            narrow = end - start < text_width(text, SMALL) * self.scale
            crowded = narrow and not crowded
            ends = [(at, start), (at, end)] if upright else [(start, at), (end, at)]
            self.items.append(Dimension(ends[0], ends[1], text, unit, -1 if crowded else 1))

    def caption(self, lines: Iterable[tuple[str, Layer]]) -> None:
        """Its title and those lines, under all that has been drawn."""
        box, step = self.box, 1.25 * TEXT * self.scale
        level = box.bottom - step
        self.text((box.left, level), f"{self.title}  (1:{self.scale:g})", TITLE, 0, bold=True)
        for number, (line, layer) in enumerate(lines, 1):
            at = box.left, level - (number + 0.15) * step
            self.text(at, line, anchor=0, layer=layer, bold=layer in BY_VERDICT)

    def plain(self) -> Iterator[Path | Circle | Text]:
        """With each dimension as its lines and its text."""
        for item in self.items:
            if not isinstance(item, Dimension):
                yield item
                continue
            tick = 0.6 * self.scale
            yield Path(DIMENSIONS, [item.start, item.end], False)
            for x, y in (item.start, item.end):
                yield Path(DIMENSIONS, [(x - tick, y - tick), (x + tick, y + tick)], False)
            size, angle = SMALL * self.scale, 0 if item.start[1] == item.end[1] else 90
            yield Text(DIMENSIONS, self.text_place(item), item.text, size, 0.5, angle, False)

    def text_place(self, dimension: Dimension) -> Point:
        (x0, y0), (x1, y1) = dimension.start, dimension.end
        gap = dimension.side * 0.7 * SMALL * self.scale
        return ((x0 + x1) / 2, y0 + gap) if y0 == y1 else (x0 - gap, (y0 + y1) / 2)

    @property
    def box(self) -> Box:
        xs, ys = zip(*(point for item in self.plain() for point in _extremes(item)), strict=True)
        return Box(min(xs), min(ys), max(xs), max(ys))


def text_width(text: str, size: float) -> float:
    """An estimate, on the wide side."""
    return _CHARACTER * size * (len(text) + 0.4 * sum(map(str.isupper, text)))


def _extremes(item: Path | Circle | Text) -> Sequence[Point]:
    if isinstance(item, Path):
        return item.points
    if isinstance(item, Circle):
        (x, y), r = item.centre, item.radius
        return [(x - r, y - r), (x + r, y + r)]
    (x, y), width, half = item.at, text_width(item.text, item.size), 0.6 * item.size
    cos, sin = math.cos(math.radians(item.angle)), math.sin(math.radians(item.angle))
    return [
        (x + along * cos - up * sin, y + along * sin + up * cos)
        for along in (-item.anchor * width, (1 - item.anchor) * width)
        for up in (-half, half)
    ]


def scale_for(*fits: tuple[float, float], least: float = 1) -> float:
    """The usual scale at which each length of the model fits in its room on the paper."""
    needed = max(least, *(length / room for length, room in fits))
    power = 10.0 ** math.floor(math.log10(needed))
    return next((s for s in _SCALES if s >= needed), math.ceil(needed / power) * power)


def short(name: str, most: int = _LONGEST_NAME) -> str:
    return name if len(name) <= most else f"{name[: most - 1]}…"
