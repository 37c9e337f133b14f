"""A wall's steel, as it is named on a drawing: `4#3`, `#2@15`."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from mp001.checks.data.bars import UNNAMED, Naming

UNDEFINED = "sin definir"


def centimetres(length: float) -> str:
    return f"{round(length / 10, 1) + 0:g}"


class Steel(NamedTuple):
    area: float
    """Zero for a blank."""
    text: str
    """Empty if it was given as an area."""

    @property
    def groups(self) -> list[tuple[int, float]]:
        """The count and the size of each kind of bar, the thickest first."""
        pairs = (group.split("#") for group in self.text.split("+") if group)
        return sorted(((int(n or 1), float(size)) for n, size in pairs), key=lambda g: -g[1])

    def __str__(self) -> str:
        return self.text or (f"{self.area / 100:.3g} cm²" if self.area else UNDEFINED)


class Stirrups(NamedTuple):
    size: float
    spacing: float

    def __str__(self) -> str:
        return f"#{self.size:g}@{centimetres(self.spacing)}"


class Cage(NamedTuple):
    """The section of a column or a beam."""

    is_column: bool
    side: float
    """In the wall's plane. Zero for a blank."""
    width: float
    """Across the wall."""
    steel: Steel
    stirrups: Stirrups | None
    end_stirrups: Stirrups | None

    @property
    def drawn_side(self) -> float:
        return self.side or self.width

    @property
    def size(self) -> str:
        return f"{centimetres(self.width)} × {centimetres(self.side) if self.side else '?'} cm"


@dataclass(frozen=True)
class Spec:
    """The columns of a wall file, for one wall."""

    system: str
    data: Mapping[str, Any]
    bars: Mapping[str, Naming]

    def number(self, name: str) -> float:
        """Zero for a blank."""
        value = float(self.data.get(name, math.nan))
        return 0.0 if math.isnan(value) else value

    def steel(self, name: str) -> Steel:
        return Steel(self.number(name), self.bars.get(name, UNNAMED).text)

    def stirrups(self, name: str) -> Stirrups | None:
        spacing = self.number(name)
        return Stirrups(self.bars[name].thickest, spacing) if spacing else None

    @property
    def column(self) -> Cage:
        sides = self.number("columna_largo"), self.number("espesor")
        stirrups = self.stirrups("estribos"), self.stirrups("estribos_extremos")
        return Cage(True, *sides, self.steel("As_columna"), *stirrups)

    @property
    def beam(self) -> Cage:
        sides = self.number("viga_alto"), self.number("espesor")
        return Cage(False, *sides, self.steel("As_viga"), self.stirrups("estribos"), None)

    @property
    def web(self) -> list[str]:
        """A reinforced wall's steel, in words."""
        vertical, horizontal = self.steel("As_vertical"), self.steel("As_horizontal")
        s_v, s_h = (centimetres(self.number(name)) for name in ("s_vertical", "s_horizontal"))
        layer = str(horizontal).replace("1#", "#") if horizontal.text[:2] == "1#" else horizontal
        ends = self.steel("As_extremo")
        return [
            f"vertical {vertical} a {s_v} cm",
            *([f"horizontal {layer}@{s_h}"] if horizontal.area else []),
            *([f"{ends} en cada extremo"] if ends.area else []),
        ]
