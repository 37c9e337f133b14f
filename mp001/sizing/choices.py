"""The blanks of some walls of one system, and what each may be filled with."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from equations.core.quantity import Values
from mp001.checks.data.bars import UNNAMED, records
from mp001.checks.data.cells import bars_to_cover
from mp001.checks.data.fields import CONFINED, REINFORCED
from mp001.reading.wall_rows import WallRows
from mp001.sizing import catalogue

STIRRUP_BAR = "varilla_de_estribos"
"""The one variable that is no column: both kinds of stirrup share it."""
_BEAM = ("As_viga", "viga_alto", "estribos")
COLUMNS = {
    CONFINED: ("As_columna", "estribos_extremos", "columna_largo", *_BEAM),
    REINFORCED: (
        "As_horizontal",
        "s_horizontal",
        "As_extremo",
        "As_vertical",
        "s_vertical",
        *_BEAM,
    ),
}
"""What is designed, in the order that keeps the search's tables small."""
DESIGNED = tuple(dict.fromkeys((*COLUMNS[CONFINED], *COLUMNS[REINFORCED])))

Picks = Mapping[str, Values]
"""For each variable, positions among its options."""
Data = dict[str, Values]


def blanks(rows: WallRows) -> Data:
    """By column, the rows in which it is wanted and missing."""
    wanted = {name: np.zeros(len(rows), bool) for name in DESIGNED}
    for system, names in COLUMNS.items():
        for name in names:
            # A reinforced wall under a slab has no beam to check.
            has_it = system == CONFINED or name not in _BEAM or rows.data["cubierta"] == "liviana"
            wanted[name] |= rows.of_system[system] & has_it
    return {name: rows_of & np.isnan(rows.data[name]) for name, rows_of in wanted.items()}


@dataclass(frozen=True)
class Job:
    """Rows to design. Those of one wall get the same steel."""

    rows: WallRows
    wall: Values
    """Each row's, numbered from 0."""
    piece: Values = None
    """Each row's pier, if a wall may have several."""
    per_bar: Values = False
    """The rows whose `As_vertical` is the one bar that is set at every spacing."""

    @property
    def walls(self) -> int:
        return int(self.wall.max()) + 1

    def take(self, indices: Values, wall: Values = None) -> "Job":
        """Its walls are numbered again, in the same order."""
        wall = self.wall[indices] if wall is None else wall
        return replace(
            self,
            rows=replace(self.rows, labels={}).take(indices),
            wall=np.unique(wall, return_inverse=True)[1],
            piece=None if self.piece is None else self.piece[indices],
            per_bar=np.broadcast_to(self.per_bar, len(self.rows))[indices],
        )


class Choices:
    """The job's rows must be of one system, and sorted by wall."""

    def __init__(self, job: Job) -> None:
        self.job, self.system = job, str(job.rows.systems[0])
        self.variables = (*COLUMNS[self.system], STIRRUP_BAR)
        self.starts = np.flatnonzero(np.diff(job.wall, prepend=-1))
        """Each wall's first row."""
        self.blank = blanks(job.rows)
        self.blank[STIRRUP_BAR] = self.blank["estribos"]
        self._steel = {
            "As_columna": catalogue.steel(catalogue.CAGES),
            "As_viga": catalogue.steel(catalogue.CAGES),
            "As_vertical": catalogue.steel(catalogue.VERTICAL_BARS),
            "As_extremo": catalogue.steel(catalogue.END_BARS),
            "As_horizontal": catalogue.steel(catalogue.LAYERS),
            STIRRUP_BAR: catalogue.steel(catalogue.STIRRUP_BARS),
        }
        options = {name: areas for name, (areas, _) in self._steel.items()} | {
            "columna_largo": catalogue.SIDES,
            "viga_alto": catalogue.SIDES,
            "estribos": catalogue.STIRRUP_SPACINGS,
            "estribos_extremos": catalogue.STIRRUP_SPACINGS,
            "s_vertical": catalogue.vertical_spacings(),
            "s_horizontal": catalogue.horizontal_spacings(),
        }
        self._options = {name: np.array(options[name], float) for name in self.variables}
        self.free = {n: np.logical_or.reduceat(self.blank[n], self.starts) for n in self.variables}
        """By variable, the walls that have it to choose."""
        self.sizes = {n: len(self._options[n]) if self.free[n].any() else 1 for n in self.variables}

    def rows_of(self, walls: Values) -> tuple[Values, Values]:
        """All the rows of those walls, and for each its wall's position among them."""
        return _members(self.job.wall, walls)

    def pieces_of(self, walls: Values) -> tuple[Values, Values]:
        """The same, with one row for each pier."""
        positions, owner = _members(self.job.wall[self._pieces], walls)
        return self._pieces[positions], owner

    @cached_property
    def _pieces(self) -> Values:
        if self.job.piece is None:
            return self.starts
        return np.sort(np.unique([self.job.wall, self.job.piece], return_index=True, axis=1)[1])

    def filled(self, rows: Values, picks: Picks) -> tuple[Data, Data]:
        """The designed columns' numbers and bars. `rows` and `picks` broadcast together."""
        given, data, bars = self.job.rows, {}, {}
        for name in COLUMNS[self.system]:
            blank, data[name] = self.blank[name][rows], given.data[name][rows]
            bars[name] = given.bars[name][rows] if name in given.bars else records([UNNAMED])[0]
            if not blank.any():
                continue
            data[name] = np.where(blank, self._options[name][picks[name]], data[name])
            if name in self._steel or name == "estribos":
                source = name if name in self._steel else STIRRUP_BAR
                bars[name] = np.where(blank, self._steel[source][1][picks[source]], bars[name])
        if self.system == CONFINED:
            blank = self.blank["estribos_extremos"][rows]
            bars["estribos_extremos"] = np.where(blank, bars["estribos"], bars["estribos_extremos"])
        else:
            self._count_vertical(rows, data, bars)
        return data, bars

    def per_bar(self, rows: Values) -> Values:
        typed = np.broadcast_to(self.job.per_bar, len(self.job.rows))
        return self.blank["As_vertical"][rows] | typed[rows]

    def count(self, rows: Values, data: Data) -> Values:
        """Of the distributed bars that `s_vertical` calls for."""
        given = self.job.rows.data
        length, boundary = given["largo"][rows], given["borde_largo"][rows]
        return bars_to_cover(length, boundary, data["s_vertical"], data["As_extremo"] > 0)

    def _count_vertical(self, rows: Values, data: Data, bars: Data) -> None:
        if not (per_bar := self.per_bar(rows)).any():
            return
        count = np.where(per_bar, self.count(rows, data), 1)
        data["As_vertical"] = data["As_vertical"] * count
        bars["As_vertical"] = np.broadcast_to(bars["As_vertical"], data["As_vertical"].shape).copy()
        bars["As_vertical"]["bars"] *= count

    def trial(self, rows: Values, picks: Picks) -> WallRows:
        """Those rows, each with its pick."""
        taken, (data, bars) = self.job.rows.take(rows), self.filled(rows, picks)
        bars = {name: np.broadcast_to(named, len(rows)) for name, named in bars.items()}
        return replace(taken, data=taken.data | data, bars=taken.bars | bars)


def _members(sorted_groups: Values, wanted: Values) -> tuple[Values, Values]:
    first, last = (np.searchsorted(sorted_groups, wanted, side) for side in ("left", "right"))
    owner = np.repeat(np.arange(len(wanted)), last - first)
    return np.arange(len(owner)) + (last - np.cumsum(last - first))[owner], owner
