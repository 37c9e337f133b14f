"""The first page, and the result."""

import datetime
from collections.abc import Iterator

import numpy as np
from docutils import nodes

from mp001.checks.check import State, Verdict, ratio_text
from mp001.reading.wall_rows import wall_name
from mp001.reports import remarks
from mp001.reports.subject import STAMPS, Subject
from mp001.support import notice
from mp001.typeset import calculation
from mp001.typeset import elements as el
from mp001.typeset.elements import Node

_IDENTITY = {"propietario": "Propietario", "direccion": "Dirección", "responsable": "Responsable"}
_BLANK = "_" * 44
_UNITS = {"si": "N y mm", "kgf": "kgf y cm"}
_NOT_TO_SIGN = {
    Verdict.incompleto: "Falta revisar una parte de la obra. Complétela y repita el cálculo.",
    Verdict.no_cumple: "La obra no cumple. Corríjala y repita el cálculo.",
}


def cover(subject: Subject) -> Iterator[Node]:
    """Only a project that complies has a place for a signature."""
    findings, project, overall = subject.findings, subject.project, subject.findings.overall
    lines = {
        "Proyecto": project.get("nombre", _BLANK),
        **{title: project.get(name, _BLANK) for name, title in _IDENTITY.items()},
        "Datos": " ".join(subject.rows.tally) or " y ".join(subject.rows.files),
        "Fecha": str(datetime.date.today()),
    }
    yield from (el.paragraph(el.strong(f"{title}: "), text) for title, text in lines.items())
    stamp = el.styled(calculation.verdict_style(overall), f"{STAMPS[overall]}.")
    if overall == Verdict.cumple:
        yield el.paragraph(
            stamp, f" {remarks.totals(findings)}. Vea el capítulo «Lo que no se revisó»."
        )
    else:
        yield nodes.admonition(
            "",
            nodes.title("", "", stamp),
            el.paragraph(f"{remarks.totals(findings)}. {_NOT_TO_SIGN[overall]}"),
            el.paragraph(el.strong("Esta memoria no es para firmar.")),
        )
    yield nodes.warning("", el.paragraph(notice.REPORT_NOTICE))
    if overall == Verdict.cumple:
        yield el.paragraph("\u00a0")
        yield el.paragraph(
            el.strong("Licencia: "), _BLANK[:20], el.strong(" Firma y sello: "), _BLANK
        )
        yield el.paragraph("\u00a0")


def result(subject: Subject) -> Iterator[Node]:
    findings = subject.findings
    yield el.paragraph(el.strong(remarks.overall(findings)), f" {remarks.totals(findings)}.")
    if any(frame.openings for frame in subject.frames):
        yield el.paragraph("Cada machón entre aberturas se revisa y se cuenta como un muro.")
    if findings.overall == Verdict.cumple:
        entry = max(subject.entries, key=lambda entry: findings.rank[entry.row])
        check = subject.review(entry.row)[findings.governing[entry.row]]
        yield el.paragraph(
            f"El muro más exigido es {subject.names([entry])}, con una relación de "
            f"{ratio_text(check.relacion)} en «{check.marked_title}»."
        )
    if failures := list(_failures(subject)):
        yield el.paragraph(el.strong("No cumplen:"))
        yield el.table(["Revisión", "Mayor relación", "Muros"], failures, "lrl")
    if gaps := list(_gaps(subject)):
        yield el.paragraph(el.strong("Para completar la revisión falta:"))
        yield el.table(["Dato", "Muros"], gaps)
    if findings.warnings:
        yield el.paragraph(el.strong("Avisos sobre los datos:"))
        yield el.bullets([warning] for warning in findings.warnings)
    yield el.paragraph(
        "La relación es la demanda entre la resistencia de diseño, o entre el límite, y no debe "
        f"pasar de uno. Las sustituciones van en {_UNITS[subject.units]}, y los números de "
        "ecuación y de cláusula son los de la propuesta. El signo † marca lo que ella añade a la "
        "monografía en que se basa."
    )


def _failures(subject: Subject) -> Iterator[list[str]]:
    for name, (check, _) in subject.worst.items():
        if check.fails:
            fails = subject.findings.checks[name].state >= State.fuera_de_rango
            walls = [entry for entry in subject.entries if fails[entry.rows].any()]
            ratio = State(check.state).words if np.isnan(check.relacion) else None
            names = subject.names(walls, subject.entries)
            yield [check.marked_title, ratio or ratio_text(check.relacion), names]


def _gaps(subject: Subject) -> Iterator[list[str]]:
    for name, lacks in subject.findings.lacking.items():
        walls = [entry for entry in subject.entries if lacks[entry.rows].any()]
        yield [calculation.datum_in_words(name, True), subject.names(walls, subject.entries)]
    if subject.rows.unloaded:
        yield ["las fuerzas", ", ".join(wall_name(*wall) for wall in subject.rows.unloaded)]
