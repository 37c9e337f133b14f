"""A house's calculation report: that of its walls, after the analysis that loads them."""

from collections.abc import Iterator

import numpy as np

from equations import cantidad
from equations.core.numerals import significant
from equations.core.quantity import Quantity
from equations.core.result import Result
from mp001.building.analysis import Floor
from mp001.building.cautions import NOT_CHECKED
from mp001.building.plan import place
from mp001.checks.steps import steps_of
from mp001.figures import plan
from mp001.figures.canvas import to_svg
from mp001.reports import memo
from mp001.reports.house.terminal import SECOND_HAND, site_words
from mp001.review.house import HouseFindings
from mp001.typeset import calculation
from mp001.typeset import elements as el
from mp001.typeset.elements import Node

_IDENTITY = {
    "nombre": "Proyecto",
    "propietario": "Propietario",
    "direccion": "Dirección",
    "responsable": "Responsable",
}


def render(findings: HouseFindings, suffix: str, units: str) -> bytes:
    return memo.render(findings, suffix, units, _Analysis(findings, units).section())


class _Analysis:
    def __init__(self, findings: HouseFindings, units: str) -> None:
        self.findings, self.analysis, self.units = findings, findings.analysis, units
        self._shown: set[object] = set()

    def section(self) -> Node:
        project = self.analysis.plan.project
        return el.section(
            "Análisis de la vivienda",
            el.bullets([el.strong(f"{_IDENTITY[name]}: "), project[name]] for name in project),
            el.figure(to_svg(plan.storeys(self.findings)), "Los muros de cada piso."),
            el.paragraph(f"Se sigue el anexo H. No se revisan {NOT_CHECKED}."),
            el.section("Factores sísmicos", *self._factors()),
            el.section("Pesos y fuerzas", *self._forces()),
            el.section("Cargas del muro más exigido", *self._governing()),
            el.section("Reacciones en la base", *self._reactions()),
        )

    def _text(self, quantity: Quantity) -> str:
        return quantity.in_system(self.units).text()

    def _steps(self, *quantities: Quantity) -> list[Node]:
        return calculation.new_steps(steps_of(*quantities), self.units, self._shown)

    def _factors(self) -> Iterator[Node]:
        factors, assumed = self.analysis.code.factors, self.analysis.plan.assumed
        defaults = f" No se dieron, y valen lo usual: {', '.join(assumed)}." if assumed else ""
        yield el.paragraph(f"{site_words(self.analysis.plan.site)}.{defaults} {SECOND_HAND}")
        rows = ([name, significant(float(value.base), 5)] for name, value in factors.items())
        yield el.table(["Factor", "Valor"], rows, "lr")
        yield from self._steps(*factors.values())

    def _forces(self) -> Iterator[Node]:
        floors = self.analysis.floors
        covers = [
            (floor, cover, floor.weights.cover_weights.row(index))
            for floor in floors
            for index, cover in enumerate(floor.storey.covers)
        ]
        yield el.table(
            ["Piso", "Cubierta", "Esquinas (m)", "Muerta", "Viva", "Peso sísmico"],
            (
                [
                    floor.storey.name,
                    cover.kind,
                    f"{place(cover.bounds[:2])} a {place(cover.bounds[2:])}",
                    *(self._text(Quantity(w, weight.magnitude)) for w in (cover.dead, cover.live)),
                    self._text(weight),
                ]
                for floor, cover, weight in covers
            ),
            "lllrrr",
        )
        yield from self._steps(*(weight for *_, weight in covers))
        yield from self._steps(*(floor.level.acceleration for floor in floors))
        yield el.table(
            ["Piso", "Peso", "Fuerza", "Cortante", "Centro de masa (m)", "Centro de rigidez (m)"],
            map(self._storey, floors),
            "lrrrll",
        )
        for floor in floors:
            for axis, torsion in zip("xy", floor.lateral.torsion, strict=False):
                title = f"Torsión del piso {floor.storey.name}, con el sismo según {axis}."
                yield el.paragraph(el.strong(title))
                yield from calculation.new_steps(steps_of(*torsion.design), self.units, set())

    def _storey(self, floor: Floor) -> list[str]:
        level, rigidity = floor.level, floor.lateral.rigidity_centre
        return [
            floor.storey.name,
            *map(self._text, (level.weight, level.force, level.shear)),
            place(level.masses.centre.round(-1)),
            "sin losa" if rigidity is None else place(rigidity.round(-1)),
        ]

    def _governing(self) -> Iterator[Node]:
        findings, actions = self.findings, self.findings.actions
        rows = np.flatnonzero(actions.seismic)
        row = int(rows[findings.rank[rows].argmax()])
        member = findings.member(row)
        yield el.paragraph(
            f"Muro {member.pier.name} del piso {member.storey.name}, en la combinación "
            f"{actions.combinations[row]}. Las cargas de los demás se obtienen igual."
        )
        loads: tuple[Result, ...] = actions.P_u, actions.M_u
        yield from self._steps(*(load.row(row) for load in loads))

    def _reactions(self) -> Iterator[Node]:
        yield el.paragraph(
            "Sin factores de carga, para diseñar la cimentación. El cortante y el momento son los "
            "del sismo, en el plano de cada muro y en cualquiera de los dos sentidos."
        )
        yield el.table(
            ["Muro", "Largo", "Carga muerta", "Carga viva", "Cortante", "Momento"],
            (
                [m.pier.name, *map(self._text, (cantidad(m.pier.length, "mm"), *m.base_reaction))]
                for m in self.findings.on_the_ground
            ),
            "lrrrrr",
        )
