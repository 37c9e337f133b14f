"""A design as it is told: by wall, what goes in its blanks or why nothing does."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from equations.core.quantity import Values
from mp001.checks.check import State, Verdict, ratio_text
from mp001.checks.data.fields import FIELDS
from mp001.reading.wall_rows import WallRows, wall_name
from mp001.review.findings import Findings

_CHECKS_NAMED = 4
_NO_ROOM = "las varillas no caben"


class Filling(NamedTuple):
    text: str
    """As an engineer would type it, with its unit."""
    length: float | None = None
    """In mm, if it is nothing more than that."""


def filling(rows: WallRows, name: str, row: int) -> Filling:
    value = float(rows.data[name][row])
    named = rows.bars[name][row] if name in rows.bars else None
    if FIELDS[name].stirrups:
        assert named is not None  # the reader takes no stirrups without their bar
        return Filling(f"#{named['thickest']:g}@{value / 10:.12g}cm")
    if not name.startswith("As_"):
        return Filling(f"{value / 10:.12g} cm", value)
    if named is None or not named["bars"] > 0:
        return Filling(f"{value / 100:.12g} cm2")
    mixed = named["thinnest"] < named["thickest"]
    return Filling(named["text"] if mixed else f"{named['bars']:g}#{named['thickest']:g}")


@dataclass
class WallDesign:
    name: str
    storey: str
    verdict: Verdict
    steel: dict[str, Filling] = field(default_factory=dict)
    """What goes in its blanks. Empty unless it complies, as its mass is None."""
    mass: float | None = None
    failures: list[str] = field(default_factory=list)
    """With the steel that comes nearest."""
    lacking: list[str] = field(default_factory=list)
    remedies: list[str] | None = None
    """Any one of them is enough. None if they were not sought."""

    @property
    def label(self) -> str:
        return wall_name(self.name, self.storey)


class Cell(NamedTuple):
    sheet: str
    row: int
    column: str
    filling: Filling


@dataclass
class Design:
    findings: Findings
    """The ordinary checks of the walls as they were filled in."""
    walls: list[WallDesign]
    cells: list[Cell]
    warnings: list[str]
    remedies: list[str] | None = None
    """A house's, which is changed as a whole."""
    nearest: str = ""
    """If none is enough, the change that helped most."""

    @property
    def verdict(self) -> Verdict:
        return max(self.findings.overall, *(wall.verdict for wall in self.walls))


def judged(findings: Findings, rows: Values, name: str, storey: str, fits: bool) -> WallDesign:
    """The wall with those rows. Its verdict is that of the ordinary checks."""
    wall = WallDesign(name, storey, Verdict(findings.verdict[rows].max()))
    if wall.verdict != Verdict.cumple:
        wall.lacking = [column for column, flags in findings.lacking.items() if flags[rows].any()]
        wall.failures = list(_failures(findings, rows))
    if not fits:
        wall.verdict, wall.failures = Verdict.no_cumple, [_NO_ROOM, *wall.failures]
    return wall


def _failures(findings: Findings, rows: Values) -> Iterator[str]:
    yield from (text for text, flags in findings.reasons.items() if flags[rows].any())
    failed = {
        name: np.fmax.reduce(column.ratio[rows][fails])
        for name, column in findings.checks.items()
        if name != "datos" and (fails := column.state[rows] >= State.fuera_de_rango).any()
    }
    gravest = sorted(failed, key=lambda name: -np.nan_to_num(failed[name]))
    for name in gravest[:_CHECKS_NAMED]:
        ratio = failed[name]
        yield f"{name} {State.fuera_de_rango.words if np.isnan(ratio) else ratio_text(ratio)}"
    if len(gravest) > _CHECKS_NAMED:
        yield f"y {len(gravest) - _CHECKS_NAMED} más"


def cautions(
    findings: Findings, walls: Sequence[WallDesign], rows: Sequence[Values]
) -> Iterator[str]:
    """What a choice of steel leaves for the engineer to see to."""
    partial = findings.rows.data["relleno"] == "parcial"
    lumped = findings.checks.get("cortante_extremos")
    for column, flags, text in (
        (
            "s_vertical",
            partial,
            "espesor_efectivo y peso no cambian con s_vertical. Compruebe que peso incluye el "
            "relleno de las celdas con varilla, y rellene todas las que suponga espesor_efectivo.",
        ),
        (
            "As_extremo",
            np.zeros_like(partial) if lumped is None else lumped.state == State.sin_revisar,
            "con ese As_extremo, el cortante de diseño puede ser mayor que el revisado "
            "(cortante_extremos). Calcule el momento por compatibilidad de deformaciones, o fije "
            "As_extremo en 0.",
        ),
    ):
        pairs = zip(walls, rows, strict=True)
        if names := [w.label for w, own in pairs if column in w.steel and flags[own].any()]:
            yield f"{some_of(names)}: {text}"


def some_of(names: Sequence[str], most: int = 20) -> str:
    more = f" y {len(names) - most} más" if len(names) > most else ""
    return ", ".join(names[:most]) + more


def rows_by_wall(wall: Values) -> list[Values]:
    return np.split(np.argsort(wall, kind="stable"), np.cumsum(np.bincount(wall))[:-1])
