"""`-o planos.dxf`: a row of plans, one of sections, and rows of elevations."""

from collections.abc import Sequence

from mp001 import __version__
from mp001.drafting import drawing as d
from mp001.drafting import dxf
from mp001.drafting.drawing import BY_VERDICT, Drawing
from mp001.reports import sheets
from mp001.reports.subject import STAMPS, Subject
from mp001.review.findings import Findings

_IN_A_ROW = 4


def render(findings: Findings, suffix: str, units: str) -> bytes:
    return of(Subject(findings, units))


def of(subject: Subject, plans: Sequence[Drawing] = ()) -> bytes:
    walls = sheets.elevations(subject, list(subject.frames))
    walls += sheets.web_sections(subject, subject.entries)
    rows = [walls[start : start + _IN_A_ROW] for start in range(0, len(walls), _IN_A_ROW)]
    first = [*plans, _title_block(subject, walls[0].scale)]
    return dxf.render([first, sheets.member_sections(subject), *rows])


def _title_block(subject: Subject, scale: float) -> Drawing:
    overall, drawing = subject.findings.overall, Drawing(scale)
    responsible = subject.project.get("responsable", "")
    lines = [
        (d.short(subject.title, 80), d.NOTES, 2),
        (STAMPS[overall], BY_VERDICT[overall], 2),
        (f"Responsable: {d.short(responsible, 80)}", d.NOTES, 1),
        (
            f"Propuesta de norma MP-001, versión {__version__}. El MTI no la ha aprobado.",
            d.NOTES,
            1,
        ),
        ("Dibujos a tamaño real, en metros; las secciones se acotan en centímetros.", d.NOTES, 1),
        ("El despiece, y lo que no se revisó, están en la memoria de cálculo.", d.NOTES, 1),
    ]
    level = 0.0
    for text, layer, size in lines:
        drawing.text((0, level), text, size * d.TEXT, 0, layer=layer)
        level -= 1.5 * size * d.TEXT * scale
    return drawing
