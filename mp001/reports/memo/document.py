"""Puts the report's chapters in order, and numbers them."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from docutils import nodes

from equations.core.quantity import Quantity
from mp001 import __version__
from mp001.drafting.drawing import short
from mp001.reports.memo import drawings, grounds, materials, opening, quantities, tables, working
from mp001.reports.subject import STAMPS, Subject
from mp001.review.findings import Findings
from mp001.typeset import calculation, standalone
from mp001.typeset import elements as el
from mp001.typeset.clauses import clause_of
from mp001.typeset.elements import Node


class Analysis(NamedTuple):
    """What a report says of where its loads come from."""

    basis: list[Node]
    loads: list[Node]
    reactions: list[Node]
    unchecked: list[str]
    plans: Sequence[Node] = ()
    defaults: Sequence[list[str]] = ()
    working: Sequence[Node] = ()
    results: Sequence[Quantity] = ()
    """Those that every wall depends on."""


def render(findings: Findings, suffix: str, units: str, complete: bool = False) -> bytes:
    subject = Subject(findings, units)
    return write(subject, _given(subject), suffix, complete)


def _given(subject: Subject) -> Analysis:
    basis = (
        "Los muros se revisan con la propuesta de norma MP-001. Las cargas son las que se "
        "recibieron, ya mayoradas: esta memoria no comprueba el análisis que las produjo, ni "
        "conoce el reglamento, el sitio o los factores sísmicos. Adjunte la memoria de ese "
        "análisis."
    )
    return Analysis(
        [el.paragraph(basis), *tables.site(subject)],
        list(tables.given_loads(subject)),
        [el.paragraph("Las reacciones mayoradas de cada muro son sus cargas, en el capítulo 4.")],
        [
            "El análisis: las fuerzas, su reparto, las combinaciones y las derivas.",
            "El viento, la cimentación, las losas y el techo.",
        ],
    )


def write(subject: Subject, analysis: Analysis, suffix: str, complete: bool) -> bytes:
    worked = working.Working(subject, complete)
    contents: dict[str, Iterable[Node]] = {
        "Resultado": opening.result(subject),
        "Reglamentos y sitio": analysis.basis,
        "Materiales": materials.chapter(subject),
        "Cargas": analysis.loads,
        "Plantas": analysis.plans,
        "Revisión de los muros": tables.chapter(subject),
        "Elevaciones y secciones": drawings.chapter(subject, worked.entries, bool(analysis.plans)),
        "Despiece y cantidades": quantities.chapter(subject, bool(analysis.plans)),
        "Reacciones en la base y anclaje del techo": [
            *analysis.reactions,
            *tables.roof_anchorage(subject),
        ],
        "Supuestos, salvaguardas y preguntas abiertas": grounds.chapter(
            subject, analysis.defaults, analysis.results
        ),
        "Lo que no se revisó": grounds.unchecked(subject, analysis.unchecked),
        "Desarrollo del análisis": analysis.working,
        "Desarrollo de los muros": worked.chapter(),
    }
    filled = [(title, parts) for title, content in contents.items() if (parts := list(content))]
    chapters = [el.section(f"{n}. {title}", *parts) for n, (title, parts) in enumerate(filled, 1)]
    for chapter in chapters[-2:]:
        _cite_clauses(chapter)
    overall = subject.findings.overall
    return standalone.render(
        [*opening.cover(subject), _contents(chapters), *chapters],
        suffix,
        "Memoria de cálculo",
        f"Muros de mampostería. Propuesta de norma MP-001, versión {__version__}",
        standalone.Stamp(
            short(subject.title, 80), STAMPS[overall], calculation.verdict_style(overall)
        ),
    )


def _contents(chapters: list[Node]) -> Node:
    for number, chapter in enumerate(chapters, 1):
        chapter["ids"] = [f"capitulo-{number}"]
    links = ([nodes.reference("", c[0].astext(), refid=c["ids"][0])] for c in chapters)
    return el.box("indice", el.bullets(links))


def _cite_clauses(part: Node) -> None:
    for link in [node for node in part.findall(nodes.inline) if "target" in node]:
        if clause := clause_of().get(link["target"]):
            after = link.parent.index(link) + 1
            after += link.parent[after].astext() == "»"
            link.parent.insert(after, nodes.Text(f", cláusula {clause}"))
