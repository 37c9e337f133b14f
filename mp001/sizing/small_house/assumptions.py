"""The houses that the tables cover. The annex prints these; none is a provision."""

from typing import Any, NamedTuple

from equations import cantidad, cargas, componentes, materiales, piezas
from mp001.building.plan import NSCM, RNC, Site

LOWEST, TALLEST = cantidad("2.3 m"), cantidad("2.6 m")
TALLEST_PANEL = cantidad("1.3 m")
GABLE = cantidad("0.8 m")
LONGEST_SIDE = cantidad("9 m")
SMALLEST_ROOM, LARGEST_ROOM = cantidad("1.5 m"), cantidad("4.5 m")
NOMINAL_ROOM = cantidad("3 m")
"""A shorter side counts as this, since a small room has more wall for its floor."""
WIDEST_OPENING, SHORTEST_PIER = cantidad("1.2 m"), cantidad("0.5 m")
SHORT_MAIN_PIER, MAIN_PIER, SHORT_SHARE = cantidad("1.2 m"), cantidad("1.8 m"), 0.65
"""A wall's longest pier is at least the first. Under the second, its piers count for that share."""
LIKENESSES = (1.0, 0.9, 0.75, 0.5)
"""The steps of a pier's length, over that of its wall's longest."""
EAVES = cantidad("0.6 m")
ROOF_DEAD, ROOF_LIVE = cantidad("30 kgf/m2"), cantidad("10 kgf/m2")
STEEL = cantidad("2800 kgf/cm2")


class Member(NamedTuple):
    side: int
    """In cm, along the wall's face."""
    bars: str


class Block(NamedTuple):
    width: int
    """In cm."""
    weight: int
    """In kgf/m², with its plaster, columns and beams."""
    column: Member
    beams: tuple[Member, ...]
    """The lightest first."""
    stirrups: str
    end_stirrups: str

    def data(self, beam: Member) -> dict[str, Any]:
        """A wall's columns. Its materials are the poorest that the standard admits."""
        return {
            "espesor": f"{self.width} cm",
            "espesor_efectivo": cantidad(self.width * piezas.area_neta_hueca.valor(), "cm"),
            "peso": f"{self.weight} kgf/m2",
            "fm": materiales.fm_concreto(f_p=piezas.resistencia_concreto),
            "fy": STEEL,
            "fc": componentes.concreto_minimo.quantity,
            "columna_largo": f"{self.column.side} cm",
            "As_columna": self.column.bars,
            "viga_alto": f"{beam.side} cm",
            "As_viga": beam.bars,
            "estribos": self.stirrups,
            "estribos_extremos": self.end_stirrups,
        }


BLOCKS = (
    Block(
        15, 270, Member(15, "4#3"), (Member(15, "4#3"), Member(15, "4#4"), Member(20, "4#5")),
        "#2@15cm", "#2@7.5cm",
    ),
    Block(20, 330, Member(20, "4#4"), (Member(20, "4#4"), Member(20, "4#5")), "#2@15cm", "#2@10cm"),
)  # fmt: skip


def sites() -> list[Site]:
    """Of an ordinary, regular dwelling."""
    soils = [column.clave for column in cargas.zonas.columns[2:]]
    return [
        *(Site(RNC, zone, soil, "B") for zone in cargas.zonas.rows for soil in soils),
        *(Site(NSCM, "", soil, "II") for soil in cargas.suelos.rows),
    ]
