"""The chapter of elevations and sections."""

from collections.abc import Iterator, Sequence

from equations import confinamiento
from mp001.drafting import svg
from mp001.drafting.drawing import Drawing
from mp001.reports import sheets
from mp001.reports.subject import Entry, Subject
from mp001.takeoff.house import columns_of
from mp001.takeoff.spec import centimetres
from mp001.typeset import elements as el
from mp001.typeset.clauses import clause_of
from mp001.typeset.elements import Node

_FEW_WALLS = 16
_OF_A_HOUSE = (
    "Cada muro se ve con su primer punto a la izquierda. Las cotas, en metros, son a ejes y a "
    "bordes de aberturas. "
)
_OF_A_FILE = (
    "El archivo no dice dónde va cada columna, viga o varilla: se dibujan repartidas por igual, "
    "sin pasar de su separación. Las cotas van en metros. "
)


def figures(drawings: Sequence[Drawing]) -> Iterator[Node]:
    """One for each row, so that a page may end between any two."""
    for row in svg.rows(drawings):
        yield el.image(svg.render([row]), "; ".join(drawing.title for drawing in row))


def chapter(subject: Subject, worked: Sequence[Entry], in_plan: bool) -> Iterator[Node]:
    """A long wall file has only the walls that are worked out."""
    rows = {entry.row for entry in worked}
    frames = list(subject.frames)
    some = ""
    if not in_plan and len(frames) > _FEW_WALLS:
        frames = [frame for frame in frames if subject.frames[frame][0].row in rows]
        some = " Solo están los muros que se desarrollan; el archivo DXF los tiene todos."
    yield el.paragraph(
        (_OF_A_HOUSE if in_plan else _OF_A_FILE)
        + "4#3 son cuatro varillas número 3, y #2@15, estribos número 2 cada 15 cm."
        + (some if len(frames) < len(subject.frames) else ""),
        style="rotulo",
    )
    yield from figures(sheets.elevations(subject, frames, 75 if len(frames) <= _FEW_WALLS else 100))
    webs = [subject.frames[frame][0] for frame in frames] if not in_plan else worked
    if found := [*sheets.member_sections(subject), *sheets.web_sections(subject, webs)]:
        yield el.section("Secciones", *_rules(subject), *figures(found))


def _rules(subject: Subject) -> Iterator[Node]:
    marks = subject.schedule.marks
    if not marks:
        return
    cover, tail, first = (
        centimetres(constant.quantity.base)
        for constant in (
            confinamiento.recubrimiento,
            confinamiento.punta_del_gancho,
            confinamiento.primer_estribo,
        )
    )
    columns = columns_of(subject.frames)
    enlarged = ", ".join(dict.fromkeys(marks[c.cage] for c in columns if c.enlarged))
    shared = (
        f" Donde se unen muros con columnas distintas ({enlarged}), la sección contiene a ambas y "
        "lleva el acero de la más armada. Se revisó la de cada muro, no la común: compruebe su "
        f"cuantía mínima (cláusula {clause_of()['confinamiento.cuantia']})."
    )
    yield el.paragraph(
        f"En centímetros, con las caras del muro a izquierda y derecha. Recubrimiento libre de "
        f"{cover} cm. Estribos cerrados, con ganchos a {confinamiento.gancho.written} y puntas de "
        f"{tail} cm; el primero, a {first} cm del nudo. Los de la columna cruzan el nudo, y los de "
        f"la viga no.{shared if enlarged else ''}",
        style="rotulo",
    )
