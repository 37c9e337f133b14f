"""A house's calculation report: that of its walls, with the analysis that loads them."""

from collections.abc import Iterator

import numpy as np

from equations import cargas
from equations.core.magnitudes import CARGA_DE_SUPERFICIE, FUERZA, MOMENTO
from equations.core.numerals import significant
from equations.core.quantity import Quantity
from equations.core.result import Result
from equations.core.table import Reading
from mp001.building import requirements
from mp001.building.analysis import Floor
from mp001.building.cautions import NOT_CHECKED
from mp001.building.plan import GIVEN, place
from mp001.checks.steps import Step, steps_of
from mp001.drafting import svg
from mp001.reading.house.sheets import SITE_NUMBERS, SITE_WORDS
from mp001.reports.house.subject import HouseSubject
from mp001.reports.house.terminal import SECOND_HAND, SHORT_PIERS, site_words
from mp001.reports.memo import document
from mp001.reports.memo.tables import by_wall, metres
from mp001.review.house import HouseFindings
from mp001.typeset import calculation
from mp001.typeset import elements as el
from mp001.typeset.elements import Content, Node

_ASSUMED = {"a0": "la de la zona", "irregularidad": "1, el de una estructura regular"}


def render(findings: HouseFindings, suffix: str, units: str, complete: bool = False) -> bytes:
    subject = HouseSubject(findings, units)
    return document.write(subject, _House(subject).parts(), suffix, complete)


class _House:
    def __init__(self, subject: HouseSubject) -> None:
        self.subject, self.findings = subject, subject.findings
        self.analysis = subject.findings.analysis
        self._shown: set[object] = set()
        rows = np.flatnonzero(self.findings.actions.seismic)
        self._row = int(rows[self.findings.rank[rows].argmax()])

    def parts(self) -> document.Analysis:
        actions, worst = self.findings.actions, self.subject.worst
        own = [worst[name][0] for name in requirements.NAMES if name in worst]
        sides = [side for check in own for side in (check.demanda, check.resistencia)]
        return document.Analysis(
            list(self._basis()),
            list(self._loads()),
            list(self._reactions()),
            [f"{calculation.capitalised(NOT_CHECKED.replace(' ni ', ' y '))}.", SHORT_PIERS],
            list(self._plans()),
            list(self._defaults()),
            list(self._working()),
            [*self.analysis.code.factors.values(), actions.M_u.row(self._row), *sides],
        )

    def _basis(self) -> Iterator[Node]:
        site = self.analysis.plan.site
        given = " El coeficiente y la aceleración son del responsable." * (site.code == GIVEN)
        yield el.paragraph(
            el.strong(f"{site_words(site)}."),
            f"{given} Las cargas se obtienen con el método estático del anexo H, y los muros se "
            "revisan con la propuesta de norma MP-001. ",
            el.strong(SECOND_HAND),
        )
        steps = steps_of(*self.analysis.code.factors.values())
        rows = (
            [name, _symbol(value, steps), significant(float(value.base), 5), _source(value)]
            for name, value in self.analysis.code.factors.items()
        )
        yield el.table(["Factor", "Símbolo", "Valor", "Sale de"], rows, "lcrl")

    def _plans(self) -> Iterator[Node]:
        first, *plans = self.subject.plans()
        yield el.image(svg.render([[first], [self.subject.key()]]), first.title)
        yield from (el.image(svg.render([[plan]]), plan.title) for plan in plans)

    def _defaults(self) -> Iterator[list[str]]:
        fields = {field.name: field for field in (*SITE_WORDS, *SITE_NUMBERS)}
        for name in self.analysis.plan.assumed:
            field = fields[name]
            yield [f"{field.meaning} ({name})", _ASSUMED.get(name, field.default), "todos"]

    def _loads(self) -> Iterator[Node]:
        subject, floors, shear = self.subject, self.analysis.floors, self.analysis.base_shear
        unit = CARGA_DE_SUPERFICIE.unit(subject.units).name
        yield el.paragraph(f"Las cubiertas, con sus cargas en {unit}:")
        headings = ["Piso", "Cubierta", "Esquinas (m)", "Área (m²)", "Claro"]
        loads = ["Muerta", "Viva", "Viva reducida", "Peso sísmico"]
        yield el.table([*headings, *loads], self._covers(), "lllrlrrrr")
        vertical = self.analysis.code.vertical.base
        yield el.paragraph(
            f"Combinaciones: {'; '.join(dict.fromkeys(self.findings.actions.combinations))}. ",
            f"El sismo vertical, {significant(vertical)}·CM, se suma en la de carga mayor y se "
            "resta en la otra. " * bool(vertical),
            "El peso de los muros está en el capítulo de materiales.",
        )
        yield el.section(
            "Fuerzas sísmicas",
            el.paragraph(
                f"El peso sísmico de cada nivel, en {FUERZA.unit(subject.units).name}, con la "
                "mitad de los muros de abajo y de arriba, sin sus aberturas:"
            ),
            el.table(
                ["Piso", "Cubiertas", "Muros", "Culatas y pretiles", "Total"],
                map(self._weights, floors, [*floors[1:], None]),
                "lrrrr",
            ),
            el.paragraph(
                f"El peso sísmico es de {subject.text(shear.entradas['W'])}, y el cortante basal, "
                f"de {subject.text(shear)} en cada dirección. La aceleración, en gravedades, es "
                "la que actúa fuera del plano de los muros:"
            ),
            el.table(
                [
                    *("Piso", "Altura (m)"),
                    *(subject.heading(title, FUERZA) for title in ("Peso", "Fuerza", "Cortante")),
                    subject.heading("Volteo", MOMENTO),
                    *("Aceleración", "Centro de masa (m)", "Centro de rigidez (m)"),
                ],
                map(self._storey, floors),
                "lrrrrrrll",
            ),
            *self._torsion(),
        )

    def _covers(self) -> Iterator[list[str]]:
        for floor in self.analysis.floors:
            for cover, weight in zip(
                floor.storey.covers, floor.weights.cover_weights.base, strict=True
            ):
                loads = cover.dead, cover.live, cover.reduced_live, weight
                yield [
                    floor.storey.name,
                    cover.kind,
                    f"{place(cover.bounds[:2])} a {place(cover.bounds[2:])}",
                    f"{cover.area / 1e6:.1f}",
                    cover.direction,
                    *(self.subject.number(load, CARGA_DE_SUPERFICIE) for load in loads),
                ]

    def _weights(self, floor: Floor, above: Floor | None) -> list[str]:
        own, areas = floor.weights, [cover.area for cover in floor.storey.covers]
        walls = (own.walls.sum() + (above.weights.walls.sum() if above else 0)) / 2
        parts = own.cover_weights.base @ areas, walls, own.crowns.sum(), floor.level.weight.base
        return [floor.storey.name, *(self.subject.number(part, FUERZA) for part in parts)]

    def _storey(self, floor: Floor) -> list[str]:
        level, rigidity = floor.level, floor.lateral.rigidity_centre
        forces = level.weight, level.force, level.shear, level.overturning
        return [
            floor.storey.name,
            metres(floor.storey.height),
            *(self.subject.number(force.base, force.magnitude) for force in forces),
            significant(float(level.acceleration.base)),
            place(level.masses.centre.round(-1)),
            "sin losa" if rigidity is None else place(rigidity.round(-1)),
        ]

    def _torsion(self) -> Iterator[Node]:
        rows = [
            [floor.storey.name, axis, *(metres(e.base) for e in (one.b, one.e_s, *one.design))]
            for floor in self.analysis.floors
            for axis, one in zip("xy", floor.lateral.torsion, strict=False)
        ]
        if rows:
            headings = ["Piso", "Sismo según", "Ancho", "Calculada", "Mayor", "Menor"]
            yield el.paragraph("Las excentricidades de cada losa, en metros:")
            yield el.table(headings, rows, "llrrrr")
        if any(floor.lateral.rigidity_centre is None for floor in self.analysis.floors):
            yield el.paragraph(
                "Un techo liviano no es diafragma: la viga corona lleva la masa de cada muro a los "
                "muros transversales."
            )

    def _reactions(self) -> Iterator[Node]:
        subject = self.subject
        yield el.paragraph(
            "Sin factores de carga, para diseñar la cimentación. El cortante y el momento son los "
            "del sismo de diseño, en el plano de cada muro y en cualquiera de los dos sentidos. "
            "No incluyen el peso de la viga asísmica ni las fuerzas perpendiculares al muro:"
        )
        lines = [
            (
                member.pier.name,
                "",
                [
                    " a ".join(place(np.round(end, -1).tolist()) for end in member.pier.ends),
                    metres(member.pier.length),
                    *(subject.number(load.base, load.magnitude) for load in member.base_reaction),
                ],
            )
            for member in self.findings.on_the_ground
        ]
        forces = (subject.heading(title, FUERZA) for title in ("Muerta", "Viva", "Cortante"))
        headings = ["Eje (m)", "Largo (m)", *forces, subject.heading("Momento", MOMENTO)]
        yield by_wall(subject, headings, lines, "lrrrrr")

    def _steps(self, *quantities: Quantity) -> list[Node]:
        return calculation.new_steps(steps_of(*quantities), self.subject.units, self._shown)

    def _working(self) -> Iterator[Node]:
        floors, actions = self.analysis.floors, self.findings.actions
        weights = [
            floor.weights.cover_weights.row(index)
            for floor in floors
            for index in range(len(floor.storey.covers))
        ]
        yield el.section("Factores sísmicos", *self._steps(*self.analysis.code.factors.values()))
        accelerations = (floor.level.acceleration for floor in floors)
        yield el.section("Pesos y fuerzas", *self._steps(*weights, *accelerations))
        for floor in floors:
            for axis, torsion in zip("xy", floor.lateral.torsion, strict=False):
                steps = calculation.new_steps(steps_of(*torsion.design), self.subject.units, set())
                yield el.section(f"Torsión del piso {floor.storey.name}, según {axis}", *steps)
        member = self.findings.member(self._row)
        yield el.section(
            "Cargas del muro más exigido",
            el.paragraph(
                f"Muro {member.pier.name} del piso {member.storey.name}, en la combinación "
                f"{actions.combinations[self._row]}. Las de los demás se obtienen igual.",
                style="rotulo",
            ),
            *self._steps(actions.P_u.row(self._row), actions.M_u.row(self._row)),
        )


def _symbol(value: Quantity, steps: list[Step]) -> list[Content]:
    """Its own, or the one by which an equation takes it."""
    results = [step for step in steps if isinstance(step, Result)]
    symbols = [step.ecuacion.symbol for step in results if step is value]
    symbols += [value.column.simbolo] if isinstance(value, Reading) and value.column.simbolo else []
    symbols += [
        step.ecuacion.arguments[name]
        for step in results
        for name, given in step.entradas.items()
        if given is value
    ]
    constant = getattr(cargas, str(value.origin).partition(".")[2], None)
    latex = symbols[0].latex if symbols else getattr(constant, "latex", "")
    return [el.math(latex)] if latex else []


def _source(value: Quantity) -> list[Content]:
    if isinstance(value, Result):
        return [f"ec. ({value.ecuacion.number})" if value.ecuacion.number else "anexo H"]
    if isinstance(value, Reading):
        return ["tabla «", *el.with_math(value.table.title), "»"]
    return ["anexo H" if value.origin else "dato del proyecto, o su valor usual"]
