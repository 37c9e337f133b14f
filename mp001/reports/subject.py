"""What a report or a set of drawings is about: the walls of a file, in the file's order."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from equations.core.errors import ErrorDeEntrada
from equations.core.magnitudes import Magnitude
from equations.core.numerals import significant
from equations.core.quantity import Quantity, Values
from mp001.checks.check import Check, Verdict
from mp001.checks.data.bars import Naming
from mp001.checks.review import Review
from mp001.reading.wall_rows import wall_name
from mp001.review.findings import Findings, gravity
from mp001.support.printable import printable
from mp001.takeoff import frames
from mp001.takeoff.frames import Frame
from mp001.takeoff.schedule import Schedule
from mp001.takeoff.spec import Spec

MOST_WALLS = 500
LOADS = ("Pu", "Vu", "Mu", "Vu_fuera", "Mu_fuera", "Pu_fuera", "desplazamiento")
STAMPS = {
    Verdict.cumple: "Cumple en lo revisado",
    Verdict.incompleto: "INCOMPLETO: no apto para construir",
    Verdict.no_cumple: "NO CUMPLE: no apto para construir",
}
_MOST_NAMED = 24


class Entry(NamedTuple):
    """A wall, or a house's pier. Rows of one name that describe different walls are two."""

    name: str
    storey: str
    rows: Values
    """The gravest first."""
    spec: Spec
    verdict: Verdict
    """The gravest of all the rows of its name."""

    @property
    def row(self) -> int:
        return int(self.rows[0])

    @property
    def label(self) -> str:
        return wall_name(self.name, self.storey)


class Subject:
    derived: Sequence[str] = ()
    """The columns that nobody typed, and whose blanks are therefore no assumption."""

    def __init__(self, findings: Findings, units: str, limited: bool = True) -> None:
        self.findings, self.rows, self.units = findings, findings.rows, units
        walls = range(len(findings.worst_rows))[: MOST_WALLS + 1 if limited else None]
        self.entries = [entry for wall in walls for entry in self._entries(wall)]
        if limited and len(self.entries) > MOST_WALLS:
            raise ErrorDeEntrada(
                f"Una memoria o unos planos admiten hasta {MOST_WALLS} muros distintos. Divida el "
                "archivo, o pida un resumen .xlsx o .csv."
            )
        self._reviews: dict[int, Review] = {}

    def _entries(self, wall: int) -> list[Entry]:
        findings, data, bars = self.findings, self.rows.data, self.rows.bars
        rows = np.flatnonzero(findings.wall_of_row == wall)
        described = [column for name, column in data.items() if name not in LOADS]
        described += [self.rows.systems, *(namings["text"] for namings in bars.values())]
        groups: dict[str, list[int]] = {}
        rows = rows[np.argsort(-findings.rank[rows], kind="stable")]
        columns = (column[rows].tolist() for column in described)
        for row, *values in zip(rows.tolist(), *columns, strict=True):
            groups.setdefault(repr(values), []).append(row)
        name, storey = (printable(self.rows.labels[label][rows[0]]) for label in ("muro", "piso"))
        verdict = Verdict(findings.wall_verdict[rows[0]])
        return [
            Entry(name, storey, np.array(own), self._spec(own[0]), verdict)
            for own in groups.values()
        ]

    def _spec(self, row: int) -> Spec:
        data = {name: column[row] for name, column in self.rows.data.items()}
        bars = {name: Naming(*namings[row].item()) for name, namings in self.rows.bars.items()}
        return Spec(str(self.rows.systems[row]), data, bars)

    @property
    def project(self) -> dict[str, str]:
        """Those known of `nombre`, `propietario`, `direccion` and `responsable`."""
        return {}

    @property
    def title(self) -> str:
        return self.project.get("nombre") or printable(self.rows.files[0])

    @cached_property
    def frames(self) -> dict[Frame, list[Entry]]:
        """Each with the entries of its panels. Of a wall described in two ways, the graver."""
        first = {(entry.name, entry.storey): entry for entry in reversed(self.entries)}
        return {
            frames.alone(entry.name, entry.storey, entry.spec): [entry]
            for entry in self.entries
            if first[entry.name, entry.storey] is entry
        }

    @cached_property
    def schedule(self) -> Schedule:
        return Schedule(list(self.frames))

    def review(self, row: int) -> Review:
        if row not in self._reviews:
            self._reviews[row] = self.rows.wall(row).revisar().en(self.units)
        return self._reviews[row]

    def governing(self, rows: Values) -> dict[str, int]:
        """For each check that applies to some of those rows, the row that fares worst."""
        return {
            name: int(rows[np.argmax(gravity(column.state[rows], column.ratio[rows]))])
            for name, column in self.findings.checks.items()
            if column.state[rows].any()
        }

    @cached_property
    def worst(self) -> dict[str, tuple[Check, Entry]]:
        """Each check, where it fares worst in the whole project."""
        gravest_first = sorted(self.entries, key=lambda entry: -self.findings.rank[entry.row])
        entry_of = {row: entry for entry in gravest_first for row in entry.rows.tolist()}
        rows = self.governing(np.array(list(entry_of)))
        return {name: (self.review(row)[name], entry_of[row]) for name, row in rows.items()}

    def number(self, value: float, magnitude: Magnitude) -> str:
        return significant(value / magnitude.unit(self.units).factor)

    def heading(self, title: str, magnitude: Magnitude) -> str:
        return f"{title} ({magnitude.unit(self.units).name})"

    def text(self, quantity: Quantity) -> str:
        return quantity.in_system(self.units).text()

    @cached_property
    def several_storeys(self) -> bool:
        return len({entry.storey for entry in self.entries}) > 1

    def names(
        self,
        walls: Iterable[Entry | Frame],
        among: Sequence[Entry | Frame] = (),
        most: int = _MOST_NAMED,
    ) -> str:
        """By storey, and only the first few; or by the rest, if nearly all of `among`."""
        walls = list(walls)
        if len(walls) == len(among) > 1:
            return "todos"
        if len(among) > len(walls) > max(0.75 * len(among), 6):
            named = set(map(id, walls))
            return f"todos menos {self.names(w for w in among if id(w) not in named)}"
        listed = list(dict.fromkeys((wall.storey, wall.name) for wall in walls))
        storeys: dict[str, list[str]] = {}
        for storey, name in listed[:most]:
            storeys.setdefault(storey if self.several_storeys else "", []).append(printable(name))
        text = "; ".join(wall_name(", ".join(own), storey) for storey, own in storeys.items())
        return text + (f" y {more} más" if (more := len(listed) - most) > 0 else "")
