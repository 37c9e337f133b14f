"""A house as its engineer describes it. Each part knows the row that it came from."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple, Protocol

import numpy as np

from equations.core.quantity import Values
from mp001.checks.data.bars import Naming

SLAB, LIGHT = "losa", "liviana"
RNC, NSCM, GIVEN = "RNC-07", "NSCM-22", "dado"
Point = tuple[float, float]

EXACT = 0.5
"""Millimetres. Points nearer than this are one point, whatever rounding did to them."""


class Source(NamedTuple):
    sheet: str
    row: int


class Messages(Protocol):
    """Where the plan's mistakes go, so that all of them are reported at once."""

    warnings: list[str]

    def error(self, file: str, rows: Sequence[int], column: str, cause: str) -> None: ...
    def warn(self, file: str, rows: Sequence[int], column: str, cause: str) -> None: ...
    def raise_any(self) -> None: ...


def refuse(messages: Messages, source: Source, cause: str) -> None:
    messages.error(source.sheet, [source.row], "", cause)


def warn(messages: Messages, source: Source, cause: str) -> None:
    messages.warn(source.sheet, [source.row], "", cause)


@dataclass(frozen=True)
class Site:
    """The seismic code and its own data. Each code reads only its own."""

    code: str
    zone: str = ""
    soil: str = ""
    importance: str = ""
    """A row of `cargas.grupos` or of `cargas.categorias`."""
    irregularity: float = 1.0
    a_0: float | None = None
    coefficient: float | None = None
    acceleration: float | None = None


@dataclass(frozen=True)
class Opening:
    start: float
    """From the wall's first point."""
    width: float
    height: float
    sill: float
    source: Source

    @property
    def end(self) -> float:
        return self.start + self.width

    @property
    def head(self) -> float:
        return self.sill + self.height


@dataclass(frozen=True)
class Wall:
    name: str
    start: Point
    end: Point
    system: str
    data: Mapping[str, Any]
    """The wall file's columns: words, or numbers with NaN for a blank."""
    source: Source
    openings: tuple[Opening, ...] = ()
    bars: Mapping[str, Naming] = field(default_factory=dict)
    """How its steel was named, for the columns that were given as bars."""

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)

    @property
    def direction(self) -> Values:
        return np.subtract(self.end, self.start) / self.length

    @property
    def thickness(self) -> float:
        return float(self.data["espesor"])

    def number(self, name: str, default: float = 0.0) -> float:
        value = float(self.data.get(name, math.nan))
        return default if math.isnan(value) else value

    def at(self, distance: float) -> Point:
        (x1, y1), (x2, y2), share = self.start, self.end, distance / self.length
        return x1 + share * (x2 - x1), y1 + share * (y2 - y1)


@dataclass(frozen=True)
class Cover:
    """A rectangle of slab or light roof, with its loads per area."""

    kind: str
    bounds: tuple[float, float, float, float]
    """Least x and y, then greatest."""
    dead: float
    live: float
    reduced_live: float
    direction: str
    """`x`, `y` or `ambas`."""
    source: Source

    @property
    def area(self) -> float:
        x1, y1, x2, y2 = self.bounds
        return (x2 - x1) * (y2 - y1)

    @property
    def centre(self) -> Point:
        x1, y1, x2, y2 = self.bounds
        return (x1 + x2) / 2, (y1 + y2) / 2


@dataclass(frozen=True)
class Storey:
    name: str
    height: float
    walls: tuple[Wall, ...]
    covers: tuple[Cover, ...]
    """What lies over it."""
    source: Source


@dataclass(frozen=True)
class Plan:
    site: Site
    storeys: tuple[Storey, ...]
    """From the ground up."""
    project: Mapping[str, str] = field(default_factory=dict)
    """`nombre`, and those given of `propietario`, `direccion` and `responsable`."""
    assumed: tuple[str, ...] = ()
    """The site's data that were left to their defaults."""

    @property
    def height(self) -> float:
        return sum(storey.height for storey in self.storeys)


def metres(length: float) -> str:
    return f"{round(length / 1000, 3) + 0:g} m"


def place(point: Sequence[float]) -> str:
    x, y = (f"{round(value / 1000, 3) + 0.0:.12g}" for value in point)
    return f"({x}, {y})"
