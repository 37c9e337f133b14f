"""Each wall as it is built: its panels, openings, columns and beams (chapter 8).

Distances run along the wall from its first point, and heights from its floor. The top beam ends at
the storey's height, and the base beam lies under the floor.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from equations import confinamiento
from equations.core.magnitudes import LONGITUD
from equations.core.quantity import Quantity
from mp001.building.plan import EXACT, Opening
from mp001.checks.data.fields import CONFINED
from mp001.takeoff.bars import gaps, rounded_up
from mp001.takeoff.spec import Cage, Spec

BASE, MIDDLE, TOP = "viga asísmica", "viga intermedia", "viga corona"
LINTEL, SILL, CROWN = "viga de dintel", "viga de antepecho", "viga de remate"
MOST_MEMBERS = 200
"""Along one side of a wall. More is a slip in its data, and is neither drawn nor counted."""


class Run(NamedTuple):
    """Evenly spaced things, the first at `start` and the last at `end`."""

    start: float
    end: float
    number: int

    @classmethod
    def spaced(cls, start: float, end: float, spacing: float) -> "Run":
        if end - start < EXACT:
            return cls((start + end) / 2, (start + end) / 2, 1)
        return cls(start, end, gaps(end - start, spacing) + 1)

    @property
    def places(self) -> list[float]:
        few = self.number <= MOST_MEMBERS
        return np.linspace(self.start, self.end, self.number).tolist() if few else []


@dataclass(eq=False)
class Column:
    """One storey of it. Walls that meet share theirs."""

    cage: Cage
    spec: Spec
    """Of the wall that gives it its steel."""
    height: float
    rise: float
    """Over the top beam, into a gable or a parapet."""
    beam: float
    """The depth of the beams at its ends."""
    on_the_ground: bool = True
    centre: tuple[float, float] = (0.0, 0.0)
    direction: tuple[float, float] = (1.0, 0.0)
    enlarged: bool = False
    """Its section is that of neither wall, but the least that holds both."""
    above: "Column | None" = None
    """The one whose bars are lapped with this one's."""
    lapped_below: bool = False

    @cached_property
    def end_zone(self) -> float:
        H = Quantity(np.float64(self.height), LONGITUD)
        return rounded_up(confinamiento.zona_extrema(H=H).base)


class Beam(NamedTuple):
    kind: str
    start: tuple[float, float]
    end: tuple[float, float]
    """Of its upper edge, over the outer faces of the columns that it reaches."""
    continues: int = 0
    """How many of its ends go on into another wall."""

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)


class Panel(NamedTuple):
    """A pier."""

    name: str
    start: float
    end: float
    spec: Spec
    beams: Sequence[float] = ()
    """The heights of those between its base and its top."""


class Placed(NamedTuple):
    """A column, as one of its walls sees it."""

    at: float
    side: float
    column: Column


@dataclass(eq=False)
class Frame:
    name: str
    storey: str
    spec: Spec
    length: float
    height: float
    panels: list[Panel]
    columns: list[Placed] = field(default_factory=list)
    openings: Sequence[Opening] = ()
    """Those that divide it."""
    holes: Sequence[Opening] = ()
    """The smaller ones."""
    on_the_ground: bool = True
    continues: int = 0

    @property
    def confined(self) -> bool:
        return self.spec.system == CONFINED

    def rise(self, at: float) -> float:
        """Of what stands over the top beam. A gable peaks at the middle of its wall."""
        slope = max(1 - abs(2 * at / self.length - 1), 0)
        return self.spec.number("pretil") + self.spec.number("culata") * slope

    @property
    def reach(self) -> tuple[float, float]:
        """A corner's column stands out past the wall's axis."""
        faces = [c.at + sign * c.side / 2 for c in self.columns for sign in (-1, 1)]
        return min([0.0, *faces]), max([self.length, *faces])

    @cached_property
    def beams(self) -> list[Beam]:
        return list(self._beams())

    def _beams(self) -> Iterator[Beam]:
        first, last = self.reach
        if self.confined and self.on_the_ground:
            yield _level(BASE, first, last, 0)._replace(continues=self.continues)
        if self.confined or self.spec.number("As_viga"):
            yield _level(TOP, first, last, self.height)._replace(continues=self.continues)
            yield from self._crowns(first, last)
        if self.confined:
            for panel in self.panels:
                for level in panel.beams:
                    yield _level(MIDDLE, *self._over_its_columns(panel), level)
            yield from self._at_openings()

    def _at_openings(self) -> Iterator[Beam]:
        """Where there is no room for one, the top beam or the base beam stands for it."""
        depth = self.spec.beam.drawn_side
        for opening in self.openings:
            ends = self._out_to_columns(opening.start, opening.end)
            if opening.head + depth <= self.height - depth + EXACT:
                yield _level(LINTEL, *ends, opening.head + depth)
            if opening.sill >= depth - EXACT:
                yield _level(SILL, *ends, opening.sill)

    def _crowns(self, first: float, last: float) -> Iterator[Beam]:
        middle = self.length / 2
        if self.rise(middle):
            knots = [first, middle, last] if self.spec.number("culata") else [first, last]
            for start, end in pairwise(knots):
                low, high = (self.height + self.rise(at) for at in (start, end))
                yield Beam(CROWN, (start, low), (end, high))

    def _faces(self) -> list[tuple[float, float]]:
        return [(c.at - c.side / 2, c.at + c.side / 2) for c in self.columns]

    def _over_its_columns(self, panel: Panel) -> tuple[float, float]:
        own = [face for face in self._faces() if face[1] > panel.start and face[0] < panel.end]
        return (own[0][0], own[-1][1]) if len(own) > 1 else (panel.start, panel.end)

    def _out_to_columns(self, start: float, end: float) -> tuple[float, float]:
        faces = self._faces()
        before = [near for near, _ in faces if near <= start + EXACT]
        after = [far for _, far in faces if far >= end - EXACT]
        return max(before, default=start), min(after, default=end)

    def clear(self, start: float, end: float) -> list[tuple[float, float]]:
        """The parts of that stretch that no column takes."""
        edges = [start, *np.clip(np.ravel(self._faces()), start, end).tolist(), end]
        spans = zip(edges[::2], edges[1::2], strict=True)
        return [(near, far) for near, far in spans if far - near > EXACT]


def _level(kind: str, start: float, end: float, level: float) -> Beam:
    return Beam(kind, (start, level), (end, level))


def alone(name: str, storey: str, spec: Spec) -> Frame:
    """A row of a wall file says nothing of its neighbours, nor of where its members stand."""
    length, height = spec.number("largo"), spec.number("alto")
    if spec.system != CONFINED:
        height = spec.number("altura_libre") or height
        return Frame(name, storey, spec, length, height, [Panel(name, 0, length, spec)])
    levels = Run.spaced(0, height, spec.number("separacion_vigas") or height).places[1:-1]
    frame = Frame(name, storey, spec, length, height, [Panel(name, 0, length, spec, levels)])
    side = spec.column.side
    spacing = spec.number("separacion_columnas") or length
    for at in Run.spaced(side / 2, length - side / 2, spacing).places:
        column = Column(spec.column, spec, height, frame.rise(at), spec.beam.drawn_side)
        frame.columns.append(Placed(at, side, column))
    return frame


def marks(frames: Sequence[Frame]) -> dict[Cage, str]:
    """C1, C2… and V1, V2…, in order of appearance."""
    columns = dict.fromkeys(placed.column.cage for frame in frames for placed in frame.columns)
    beams = dict.fromkeys(frame.spec.beam for frame in frames if frame.beams)
    return {
        cage: f"{letter}{number}"
        for letter, cages in (("C", columns), ("V", beams))
        for number, cage in enumerate(cages, 1)
    }
