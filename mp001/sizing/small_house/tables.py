"""The tables as they are printed. Every figure is rounded to the safe side."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from equations import cantidad, confinamiento
from equations.core.quantity import Values
from mp001.building.plan import RNC, Site
from mp001.sizing.small_house import assumptions as a
from mp001.sizing.small_house.limits import Limits
from mp001.sizing.small_house.weights import per_floor_area

Rows = list[list[str]]
NOTHING = "—"
_TOPS = ("sin culata", "con culata")


class Entry(NamedTuple):
    """For a site and a block."""

    exterior: Sequence[float]
    interior: Sequence[float]
    """Centimetres of wall for each square metre of floor, if it is one room long and if more."""
    column_spacing: Sequence[float]
    spans: Sequence[Sequence[float]]
    """In metres, as is the spacing. Both go by gable, without one first; these then by beam."""
    anchorage: float
    """In kgf/m."""


class Tables:
    def __init__(self) -> None:
        self.sites = a.sites()
        self.entries: dict[tuple[Site, int], Entry] = {}
        """By site and width of block."""
        shares = []
        exterior, interior = (
            [per_floor_area(inside, n) for n in (1, 2)] for inside in (False, True)
        )
        for block in a.BLOCKS:
            limits, count = Limits(block), len(self.sites)
            columns = (
                *(_lengths(limits, pair) for pair in (exterior, interior)),
                limits.column_spacing.reshape(count, 2) / 1000,
                limits.span.reshape(count, 2, -1) / 1000,
                10 * np.ceil(cantidad(limits.anchorage, "N/mm").valor("kgf/m") / 10),
            )
            rows = zip(self.sites, *(column.tolist() for column in columns), strict=True)
            self.entries |= {(site, block.width): Entry(*row) for site, *row in rows}
            shares.append(limits.shares)
        self.shares = {
            likeness: [math.floor(20 * share * part + 1e-9) / 20 for part in (1, a.SHORT_SHARE)]
            for likeness, share in zip(a.LIKENESSES, np.min(shares, axis=0), strict=True)
        }
        """By a pier's length over the longest's: its part that counts, if that is long or short."""

    def at(self, zone: str, soil: str, width: int) -> Entry:
        return self.entries[next(s for s in self.sites if (s.zone, s.soil) == (zone, soil)), width]

    def _by_site(self, headings: list[str], rows: list[list[str]]) -> Rows:
        places = ([s.zone if s.code == RNC else "Managua", s.soil] for s in self.sites)
        return [["Zona", "Suelo", *headings], *map(list.__add__, places, rows)]

    def wall_lengths(self, block: a.Block) -> Rows:
        room = a.LARGEST_ROOM.text().replace(" ", "\u00a0")
        lengths = f"hasta {room}", f"de más de {room}"
        entries = [self.entries[site, block.width] for site in self.sites]
        return self._by_site(
            [f"{kind}, {length}" for kind in ("Exterior", "Interior") for length in lengths],
            [[text(n, 1) for n in (*entry.exterior, *entry.interior)] for entry in entries],
        )

    def counted(self) -> Rows:
        short, main = a.SHORT_MAIN_PIER.text(), a.MAIN_PIER.text()
        headings = f"Si el mayor mide {main} o más", f"Si mide de {short} a menos de {main}"
        return [
            ["Largo del machón", *headings],
            *(
                [_likeness(likeness), *(f"{share:.2f}" for share in shares)]
                for likeness, shares in self.shares.items()
            ),
            [f"Menos del {100 * min(self.shares):g} % del mayor", "0", "0"],
        ]

    def panels(self) -> Rows:
        return self._by_site(
            [f"Bloque de {block.width} cm, {top}" for block in a.BLOCKS for top in _TOPS],
            [
                [text(n, 1) for b in a.BLOCKS for n in self.entries[site, b.width].column_spacing]
                for site in self.sites
            ],
        )

    def spans(self, block: a.Block) -> Rows:
        return self._by_site(
            [f"{section(block, beam)}, {top}" for top in _TOPS for beam in block.beams],
            [
                [text(n, 1) for spans in self.entries[site, block.width].spans for n in spans]
                for site in self.sites
            ],
        )

    def anchorages(self) -> Rows:
        width = a.BLOCKS[0].width
        forces = [[text(self.entries[site, width].anchorage, 0)] for site in self.sites]
        return self._by_site(["Fuerza, kgf por metro de muro"], forces)


def _lengths(limits: Limits, weights: list[float]) -> Values:
    """In cm/m², to a tenth."""
    return np.ceil(1e6 * np.transpose([limits.wall_per_area(weight) for weight in weights])) / 10


def section(block: a.Block, member: a.Member) -> str:
    return f"{block.width}\u00a0×\u00a0{member.side} con {member.bars}"


def end_zone() -> str:
    return f"{5 * math.ceil(confinamiento.zona_extrema(H=a.TALLEST).valor('cm') / 5)} cm"


def members() -> Rows:
    def stirrups(typed: str) -> str:
        return typed.replace("@", " a cada ").replace("cm", " cm")

    return [
        ["", *(f"Bloque de {block.width} cm" for block in a.BLOCKS)],
        ["Peso máximo del muro repellado", *(f"{block.weight} kgf/m²" for block in a.BLOCKS)],
        ["Columnas", *(section(block, block.column) for block in a.BLOCKS)],
        ["Vigas", *("; ".join(section(b, beam) for beam in b.beams) for b in a.BLOCKS)],
        ["Estribos de columnas y vigas", *(stirrups(block.stirrups) for block in a.BLOCKS)],
        ["Estribos en los extremos de las columnas", *(stirrups(b.end_stirrups) for b in a.BLOCKS)],
    ]


def text(value: float, decimals: int) -> str:
    return NOTHING if math.isnan(value) else f"{value:.{decimals}f}"


def _likeness(ratio: float) -> str:
    return "El mayor, u otro igual" if ratio == 1 else f"Al menos el {100 * ratio:g} % del mayor"
