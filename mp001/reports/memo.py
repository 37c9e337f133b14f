"""The calculation report: a summary, then each wall's governing cases step by step."""

import datetime
from collections.abc import Iterable

import numpy as np
from docutils import nodes

from equations.core.errors import ErrorDeEntrada
from equations.core.quantity import Values
from mp001 import __version__
from mp001.checks.check import State, Verdict, pending, ratio_text
from mp001.checks.review import Review
from mp001.checks.shared.across import roof_anchorage
from mp001.checks.steps import steps_of
from mp001.checks.wall import Muro
from mp001.figures import demands, walls
from mp001.figures.canvas import to_svg
from mp001.reading.wall_rows import wall_name
from mp001.reports import remarks
from mp001.reports.terminal import case_name
from mp001.review.findings import Findings, gravity
from mp001.support import notice
from mp001.support.progress import tracked
from mp001.typeset import calculation, standalone
from mp001.typeset import elements as el
from mp001.typeset.clauses import clause_of
from mp001.typeset.elements import Node

MOST_WALLS = 500
_LOADS = ("Pu", "Vu", "Mu", "Vu_fuera", "Mu_fuera", "Pu_fuera")
_ANCHORAGE = "Los anclajes resistirán esa fuerza horizontal. No incluye el viento."
_GIVEN_LOADS = (
    "Las cargas son las que se recibieron: esta memoria no comprueba el análisis que las produjo. "
)
_UNITS = {"si": "N y mm", "kgf": "kgf y cm"}


def render(findings: Findings, suffix: str, units: str, analysis: Node | None = None) -> bytes:
    """`analysis` is the section that derives the loads, if they were not given."""
    sections = [
        rows
        for worst in findings.worst_rows[: MOST_WALLS + 1]
        for rows in _variants(findings, worst)
    ]
    if len(sections) > MOST_WALLS:
        raise ErrorDeEntrada(
            f"Una memoria admite hasta {MOST_WALLS} muros distintos. Divida el archivo, o pida un "
            f"resumen .xlsx o .csv."
        )
    memo = _Memo(findings, units)
    parts = [memo.opening(), analysis] if analysis else [memo.opening(_GIVEN_LOADS)]
    parts += [memo.wall(rows) for rows in tracked(sections, "Redactando")]
    for part in parts:
        _cite_clauses(part)
    subtitle = f"Muros de mampostería. Propuesta de norma MP-001, versión {__version__}"
    return standalone.render(parts, suffix, "Memoria de cálculo", subtitle)


def _variants(findings: Findings, worst: int) -> list[Values]:
    """A wall's rows, gravest first; in groups, if rows of one name describe different walls."""
    rows = np.flatnonzero(findings.wall_of_row == findings.wall_of_row[worst])
    described = [
        column
        for name, column in findings.rows.data.items()
        if name not in (*_LOADS, "desplazamiento")
    ] + [namings["text"] for namings in findings.rows.bars.values()]
    groups: dict[str, list[int]] = {}
    for row in rows[np.argsort(-findings.rank[rows], kind="stable")]:
        groups.setdefault(repr([column[row] for column in described]), []).append(row)
    return [np.array(group) for group in groups.values()]


def _cite_clauses(part: Node) -> None:
    for link in list(
        part.findall(lambda node: isinstance(node, nodes.inline) and "target" in node)
    ):
        if clause := clause_of().get(link["target"]):
            rest = (
                link.parent.index(link)
                + 1
                + (link.parent[link.parent.index(link) + 1].astext() == "»")
            )
            link.parent.insert(rest, nodes.Text(f", cláusula {clause}"))


class _Memo:
    def __init__(self, findings: Findings, units: str) -> None:
        self.findings, self.rows, self.units = findings, findings.rows, units

    def _name(self, row: int) -> str:
        return wall_name(self.rows.labels["muro"][row], self.rows.labels["piso"][row])

    def _review(self, row: int) -> Review:
        return self.rows.wall(row).revisar().en(self.units)

    def opening(self, loads: str = "") -> Node:
        findings = self.findings
        content = [
            nodes.warning("", el.paragraph(notice.REPORT_NOTICE)),
            el.paragraph(el.strong(remarks.overall(findings)), f" {remarks.totals(findings)}."),
            el.table(
                ["Muro", "Veredicto", "Caso que rige", "Revisión", "Relación", "Observaciones"],
                self._summary_rows(),
                "llllrl",
            ),
            el.paragraph(
                f"Datos de {' y '.join(self.rows.files)}, {len(self.rows)} filas, revisados el "
                f"{datetime.date.today()}. {loads}"
                "La relación es la demanda entre la resistencia de diseño, o entre el límite, y "
                "no debe pasar de uno. "
                f"Las sustituciones van en {_UNITS[self.units]}, y los números de ecuación y de "
                "cláusula son los de la propuesta. El signo † marca lo que ella añade a la "
                f"monografía en que se basa. {' '.join(self.rows.tally)}"
            ),
        ]
        if findings.warnings:
            content += [
                el.paragraph(el.strong("Avisos sobre los datos:")),
                el.bullets([w] for w in findings.warnings),
            ]
        content += [
            el.paragraph(el.strong("Queda sin revisar, y ningún veredicto lo cubre:")),
            el.bullets(
                [
                    *([f"El {check}."] for check in remarks.beyond_data(findings)),
                    *([f"En los planos, {rule}."] for rule in remarks.for_the_drawings(findings)),
                ]
            ),
        ]
        signature = el.paragraph("Responsable del cálculo, licencia y firma: " + "_" * 22)
        return el.section("Resumen", *content, signature)

    def _summary_rows(self) -> Iterable[list[str | list[Node]]]:
        findings, worst = self.findings, self.findings.worst_rows
        for wall in self.rows.unloaded:
            mark = calculation.verdict_mark(Verdict.incompleto)
            yield [wall_name(*wall), [mark], "", "", "", "sin fuerzas"]
        for row, remark in zip(worst, remarks.on_walls(findings, worst), strict=True):
            yield [
                self._name(row),
                [calculation.verdict_mark(Verdict(findings.wall_verdict[row]))],
                case_name(findings, row),
                findings.checks[findings.governing[row]].title,
                ratio_text(findings.ratio[row]),
                remark,
            ]

    def wall(self, rows: Values) -> Node:
        governing = {}
        for name, column in self.findings.checks.items():
            if column.state[rows].any():
                governing[name] = int(
                    rows[np.argmax(gravity(column.state[rows], column.ratio[rows]))]
                )
        reviews = {
            row: self._review(row) for row in dict.fromkeys([int(rows[0]), *governing.values()])
        }
        governing = dict(
            sorted(governing.items(), key=lambda item: reviews[item[1]][item[0]].detailing)
        )
        wall = self.rows.wall(rows[0])
        return el.section(
            f"Muro {self._name(rows[0])}",
            el.paragraph(
                f"Mampostería {wall.sistema}. Casos de carga revisados: {len(rows)}. Cada "
                f"revisión se muestra con el caso que la rige."
            ),
            *self._envelope(rows, governing, reviews),
            el.figure(
                to_svg(walls.drawing(wall, self.units)),
                f"El muro, con las cargas del caso que rige ({case_name(self.findings, rows[0])}).",
            ),
            calculation.wall_data(wall, self.units, omit=_LOADS),
            *calculation.defaults(wall),
            el.figure(
                to_svg(demands.diagram(wall, self.rows.wall(rows), self.units)),
                "Diagrama de interacción en el plano, con las demandas de todos los casos.",
            ),
            *self._anchorage(wall),
            *self._cases(governing, reviews),
        )

    def _envelope(
        self, rows: Values, governing: dict[str, int], reviews: dict[int, Review]
    ) -> list[Node]:
        checks = {name: reviews[row][name] for name, row in governing.items()}
        cases = {name: case_name(self.findings, row) for name, row in governing.items()}
        # A check that one case settles may lack its data in another.
        doubts = [
            pending(f"falta {name}", "", name)
            for name, lacks in self.findings.lacking.items()
            if lacks[rows].any()
        ]
        envelope = Review([*checks.values(), *doubts]).en(self.units)
        table, verdict = calculation.summary(envelope, cases=cases)
        return [verdict, table]

    def _anchorage(self, wall: Muro) -> list[Node]:
        force = roof_anchorage(wall)
        if wall.cubierta != "liviana" or np.isnan(force.base):
            return []
        steps = calculation.new_steps(steps_of(force), self.units, set())
        return [el.section("Anclaje del techo", *steps, el.paragraph(_ANCHORAGE))]

    def _cases(self, governing: dict[str, int], reviews: dict[int, Review]) -> Iterable[Node]:
        shown: set[object] = set()
        for row, review in reviews.items():
            checks = [
                review[name]
                for name, at in governing.items()
                if at == row and review[name].state != State.sin_revisar
            ]
            wall = self.rows.wall(row)
            loads = [
                f"{n} = {calculation.datum(getattr(wall, n), self.units)}"
                for n in (*_LOADS, "desplazamiento")
                if n in wall.given
            ]
            content = [
                el.paragraph(f"{self.rows.files[-1]}, {self.rows.place(row)}: {'; '.join(loads)}.")
            ]
            if shown:
                content[0] += nodes.Text(" No se repiten los pasos que ya aparecen arriba.")
            for check in checks:
                steps = calculation.new_steps(check.steps, self.units, shown)
                closing = calculation.outcome(
                    check, self.units, clause_of().get(str(check.origin), ""), columns=True
                )
                content.append(el.section(check.marked_title, *steps, closing))
            if checks:
                yield el.section(f"Caso: {case_name(self.findings, row)}", *content)
