"""What the result rests on besides the data, and what it does not cover."""

from collections.abc import Iterator, Sequence

from equations.core.quantity import Quantity
from mp001.checks.check import State, ratio_text
from mp001.checks.data.defaults import defaults_used
from mp001.checks.data.fields import FIELDS
from mp001.reports import remarks
from mp001.reports.memo import questions
from mp001.reports.subject import Entry, Subject
from mp001.typeset import calculation
from mp001.typeset import elements as el
from mp001.typeset.elements import Node

CLOSE = 0.7
"""A strength check with a lower ratio, and which governs no wall, did not bear on the result."""


def chapter(
    subject: Subject, defaults: Sequence[list[str]], results: Sequence[Quantity]
) -> Iterator[Node]:
    if rows := [*defaults, *_defaults(subject)]:
        table = el.table(["A falta de", "Se tomó", "Muros"], rows)
        yield el.section("Datos que se supusieron", table)
    bearing = _bearing(subject)
    yield el.section("Salvaguardas", *_safeguards(subject, bearing))
    checks = [subject.worst[name][0] for name in bearing]
    if found := questions.bearing_on(checks, results):
        yield el.section(
            "Preguntas abiertas",
            el.paragraph(
                "Estas preguntas abiertas de la propuesta tocan el análisis, o las revisiones "
                f"que rigen, fallan o pasan de {CLOSE}. Se aplicó la propuesta tal como está; otra "
                "respuesta puede cambiar el resultado:"
            ),
            el.table(
                ["Pregunta", "Riesgo", "Toca"],
                ([el.with_math(q.title), q.risk, "; ".join(where)] for q, where in found),
            ),
        )


def _defaults(subject: Subject) -> Iterator[list[str]]:
    used: dict[tuple[str, str], list[Entry]] = {}
    for entry in subject.entries:
        for name, taken in defaults_used(subject.rows.wall(entry.row)).items():
            if name not in subject.derived:
                used.setdefault((name, taken), []).append(entry)
    for (name, taken), own in sorted(used.items(), key=lambda i: list(FIELDS).index(i[0][0])):
        yield [calculation.datum_in_words(name, True), taken, subject.names(own, subject.entries)]


def _bearing(subject: Subject) -> dict[str, list[Entry]]:
    """The checks that bore on the result, each with the walls that it governs or fails."""
    findings, found = subject.findings, {}
    for name, (check, _) in subject.worst.items():
        fails = findings.checks[name].state >= State.fuera_de_rango
        walls = [
            entry
            for entry in subject.entries
            if findings.governing[entry.row] == name or fails[entry.rows].any()
        ]
        if walls or (check.relacion > CLOSE and not check.detailing):
            found[name] = walls
    return found


def _safeguards(subject: Subject, bearing: dict[str, list[Entry]]) -> Iterator[Node]:
    rows = [
        [check.marked_title, ratio_text(check.relacion), subject.names(own, subject.entries) or "—"]
        for name, own in bearing.items()
        if (check := subject.worst[name][0]).safeguard
    ]
    meaning = (
        "Una salvaguarda, marcada †, es una revisión que la propuesta añade a la monografía y que "
        "solo puede hacer fallar un muro. Su evidencia es la mecánica, u otros reglamentos "
        "conocidos de segunda mano. "
    )
    if not rows:
        yield el.paragraph(meaning, f"Ninguna rige, falla ni pasa de {CLOSE}.")
        return
    yield el.paragraph(meaning, f"Estas rigen, fallan o pasan de {CLOSE}:")
    yield el.table(["Salvaguarda", "Mayor relación", "Rige o falla en"], rows, "lrl")
    if alone := [e for e in subject.entries if subject.findings.wall_by_safeguard[e.row]]:
        yield el.paragraph(f"Fallan solo por salvaguardas: {subject.names(alone)}.")


def unchecked(subject: Subject, of_the_analysis: Sequence[str]) -> Iterator[Node]:
    findings = subject.findings
    pending = [
        subject.worst[name][0].marked_title
        for name, column in findings.checks.items()
        if (column.state == State.sin_revisar).any() and name not in findings.beyond_data
    ]
    gaps = [f"{calculation.capitalised(part)}." for part in remarks.unread(findings)]
    gaps += [f"Por falta de datos, en algún muro: {'; '.join(pending)}."] if pending else []
    if gaps:
        yield el.paragraph(el.styled("pendiente", "Deja incompleta la revisión:"))
        yield el.bullets([gap] for gap in gaps)
    yield el.paragraph(el.strong("Queda sin revisar, y ningún veredicto lo cubre:"))
    yield el.bullets(
        [item]
        for item in (
            *of_the_analysis,
            *(f"El {check}." for check in remarks.beyond_data(findings)),
            *(f"En los planos, {rule}." for rule in remarks.for_the_drawings(findings)),
        )
    )
