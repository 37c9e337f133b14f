"""The bar schedule: every bar of some frames, with its shape, its cut length and its mass."""

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple

from equations import confinamiento, detallado
from mp001.building.plan import Opening
from mp001.takeoff import bars, cells, stirrups
from mp001.takeoff.bars import Bond, rounded_up
from mp001.takeoff.frames import MOST_MEMBERS, Beam, Column, Frame, Panel, marks
from mp001.takeoff.spec import Cage, Spec, Steel, Stirrups, centimetres

STRAIGHT, ONE_HOOK, TWO_HOOKS, STIRRUP = "recta", "L", "U", "estribo"
COLUMN, OPENING = "columna", "contorno de abertura"
VERTICAL, HORIZONTAL = "vertical en celdas", "horizontal en vigas de bloque"


class Piece(NamedTuple):
    """Bars that are cut and bent alike."""

    mark: str
    """Of its column or beam; empty in masonry."""
    member: str
    size: float
    shape: str
    sides: tuple[float, ...]
    """Outside to outside, in order."""
    laps: int
    length: float
    """With its laps."""


def _column_name(column: Column) -> str:
    if column.rise >= 5:
        return f"{COLUMN}, {centimetres(round(column.rise, -1))} cm sobre la corona"
    return f"{COLUMN}, sigue arriba" if column.above else COLUMN


class Schedule:
    def __init__(self, frames: Sequence[Frame]) -> None:
        self.frames, self.marks = frames, marks(frames)
        self.counts: Counter[Piece] = Counter()
        self.walls: dict[Piece, dict[Frame, None]] = defaultdict(dict)
        self.mass_by_wall: dict[Frame, float] = dict.fromkeys(frames, 0.0)
        """A shared column is with the first of its walls."""
        self.bonds: set[Bond] = set()
        self.uncounted: dict[str, dict[Frame, None]] = defaultdict(dict)
        """The steel that the data do not name as bars, and its walls."""
        # Not at the module's level: an amendment may change the equations between two schedules.
        self._in_concrete: Callable[..., Bond] = cache(bars.in_concrete)
        self._in_cells: Callable[..., Bond] = cache(bars.in_cells)
        self._stirrup_length = cache(bars.stirrup_length)
        self._area, self._diameter = cache(bars.area), cache(bars.diameter)
        counted: set[Column] = set()
        for self._frame in frames:
            for column in (placed.column for placed in self._frame.columns):
                if column not in counted:
                    counted.add(column)
                    self._column(column)
            self._wall(self._frame)

    def mass(self, piece: Piece) -> float:
        """Of all its bars."""
        return self.counts[piece] * self._mass_of_one(piece)

    @property
    def total(self) -> float:
        return sum(self.mass_by_wall.values())

    @property
    def pieces(self) -> list[Piece]:
        """Columns, then beams, then the masonry's; each mark's stirrups last."""
        order = {mark: place for place, mark in enumerate(self.marks.values())}
        return sorted(
            self.counts,
            key=lambda p: (order.get(p.mark, len(order)), p.shape == STIRRUP, p.member, -p.length),
        )

    def _mass_of_one(self, piece: Piece) -> float:
        return float(piece.length * self._area(piece.size) * bars.DENSITY)

    def _add(self, piece: Piece, count: int) -> None:
        if count > 0:
            self.counts[piece] += count
            self.walls[piece][self._frame] = None
            self.mass_by_wall[self._frame] += count * self._mass_of_one(piece)

    def _groups(self, steel: Steel, what: str) -> list[tuple[int, float]]:
        if not steel.text:
            self.uncounted[what][self._frame] = None
        return steel.groups

    def _bond(self, size: float, spec: Spec, in_cells: bool = False) -> Bond:
        if in_cells:
            hinged = spec.data["ductilidad"] != "convencional"
            bond = self._in_cells(size, *map(spec.number, ("fy", "fm", "espesor")), hinged)
        else:
            bond = self._in_concrete(size, spec.number("fy"), spec.number("fc"))
        self.bonds.add(bond)
        return bond

    def _bar(
        self, mark: str, member: str, bond: Bond, run: float, hooks: int, count: int, laps: int = 0
    ) -> None:
        """`laps` are those that it has however short it is."""
        sides = (*[bond.leg][:hooks], rounded_up(run), *[bond.leg][: hooks // 2])
        laps += bars.laps(sum(sides) + laps * bond.lap, bond.lap)
        shape = (STRAIGHT, ONE_HOOK, TWO_HOOKS)[hooks]
        length = sum(sides) + laps * bond.lap
        self._add(Piece(mark, member, bond.size, shape, sides, laps, length), count)

    def _inset(self, cage: Cage) -> float:
        """From a joint's far face to the steel that a bar must reach."""
        stirrup = self._diameter(cage.stirrups.size) if cage.stirrups else 0
        return float(confinamiento.recubrimiento.quantity.base + stirrup)

    def _stirrups(self, cage: Cage, kind: Stirrups, count: int) -> None:
        sides = tuple(float(bars.stirrup_side(side)) for side in (cage.width, cage.side))
        length = rounded_up(self._stirrup_length(cage.side, cage.width, kind.size))
        member = COLUMN if cage.is_column else "viga"
        self._add(Piece(self.marks[cage], member, kind.size, STIRRUP, sides, 0, length), count)

    def _column(self, column: Column) -> None:
        cage, inset = column.cage, self._inset(column.cage)
        for count, size in self._groups(cage.steel, "las varillas de las columnas"):
            bond = self._bond(size, column.spec)
            bottom = column.end_zone if column.lapped_below else inset - column.beam
            top = column.height + column.rise - inset
            if column.above:  # the lap starts past the end zone of the storey above
                top = column.height + column.above.end_zone + bond.lap
            hooks = (not column.lapped_below) + (not column.above)
            self._bar(self.marks[cage], _column_name(column), bond, top - bottom, hooks, count)
        if not (cage.stirrups and cage.end_stirrups):
            self.uncounted["los estribos de las columnas"][self._frame] = None
        for kind, run in stirrups.in_column(column):
            self._stirrups(cage, kind, run.number)

    def _wall(self, frame: Frame) -> None:
        for beam in frame.beams:
            self._beam(frame.spec, beam)
        if frame.confined:
            spacing = frame.spec.number("separacion_vigas") or frame.height
            if not frame.columns or frame.height >= MOST_MEMBERS * spacing:
                self.uncounted["las columnas o vigas, que son demasiadas"][frame] = None
            size = confinamiento.varilla_sola.valor()
            for hole in frame.holes:
                bond = self._bond(size, frame.spec)
                self._around(hole, bond, bond.anchorage)
            return
        for panel in frame.panels:
            self._web(frame, panel)
        size, least = detallado.varilla_de_abertura.valor(), detallado.abertura_menor.valor("mm")
        for opening in (*frame.openings, *frame.holes):
            if max(opening.width, opening.height) >= least:
                bond = self._bond(size, frame.spec, in_cells=True)
                self._around(opening, bond, bars.past_an_opening(size))

    def _beam(self, spec: Spec, beam: Beam) -> None:
        cage, hooks = spec.beam, 2 - beam.continues
        for count, size in self._groups(cage.steel, "las varillas de las vigas"):
            bond = self._bond(size, spec)
            straight = beam.length - hooks * self._inset(cage) + beam.continues * bond.lap / 2
            self._bar(self.marks[cage], beam.kind, bond, straight, hooks, count)
        if cage.stirrups and cage.side:
            count = sum(run.number for run in stirrups.in_beam(self._frame, beam, cage.stirrups))
            self._stirrups(cage, cage.stirrups, count)
        else:
            self.uncounted["los estribos de las vigas"][self._frame] = None

    def _around(self, opening: Opening, bond: Bond, beyond: float) -> None:
        """A door has no bar at its foot."""
        self._bar("", OPENING, bond, opening.width + 2 * beyond, 0, 1 + (opening.sill > 0))
        self._bar("", OPENING, bond, opening.height + 2 * beyond, 0, 2)

    def _web(self, frame: Frame, panel: Panel) -> None:
        spec, (first, last) = panel.spec, cells.end_cells(panel)
        groups = self._groups(spec.steel("As_vertical"), "el acero vertical")
        if spec.number("As_extremo"):
            ends = self._groups(spec.steel("As_extremo"), "el acero de los extremos")
            groups += [(2 * count, size) for count, size in ends]
        peak = min(max(frame.length / 2, panel.start), panel.end)
        for count, size in groups:
            bond = self._bond(size, spec, in_cells=True)
            self._bar("", VERTICAL, bond, frame.height + frame.rise(peak), 1, count, laps=1)
        if layers := cells.horizontal(panel, frame.height).number:
            for count, size in self._groups(spec.steel("As_horizontal"), "el acero horizontal"):
                bond = self._bond(size, spec, in_cells=True)
                self._bar("", HORIZONTAL, bond, last - first, 2, count * layers)
