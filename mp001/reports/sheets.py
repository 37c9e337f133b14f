"""The drawings of a project, for the report and for CAD. Each says if the project is not fit."""

from collections.abc import Iterable, Sequence

from mp001.checks.check import Verdict
from mp001.drafting import drawing as d
from mp001.drafting import elevation, sections
from mp001.drafting.drawing import BY_VERDICT, Drawing
from mp001.reports.subject import STAMPS, Entry, Subject
from mp001.takeoff.frames import Frame, Panel
from mp001.takeoff.spec import centimetres

_LONGEST_TITLE, _IN_A_TITLE = 75, 4


def finish(subject: Subject, drawing: Drawing, notes: Iterable[str] = ()) -> Drawing:
    overall = subject.findings.overall
    stamp = [(STAMPS[overall], BY_VERDICT[overall])] if overall != Verdict.cumple else []
    drawing.caption([*((note, d.NOTES) for note in notes), *stamp])
    return drawing


def elevations(subject: Subject, frames: Sequence[Frame], least_scale: float = 50) -> list[Drawing]:
    """Walls that are built alike, and have one verdict, share a drawing."""
    if not frames:
        return []
    marks, scale = subject.schedule.marks, elevation.scale_of(frames, least_scale)
    alike: dict[str, tuple[Drawing, list[Frame]]] = {}
    for frame in frames:
        verdicts = [entry.verdict for entry in subject.frames[frame]]
        drawing = elevation.of(frame, marks, verdicts, scale)
        look = (
            drawing.items,
            [*elevation.notes(frame, marks)],
            frame.spec.number("espesor"),
            verdicts,
        )
        alike.setdefault(repr(look), (drawing, []))[1].append(frame)
    found = []
    for drawing, own in alike.values():
        for start in range(0, len(own), _IN_A_TITLE):
            group = own[start : start + _IN_A_TITLE]
            names = d.short(subject.names(group), _LONGEST_TITLE)
            thickness = centimetres(group[0].spec.number("espesor"))
            title = f"Muro{'s' * (len(group) > 1)} {names}, de {thickness} cm"
            titled = Drawing(scale, title, list(drawing.items))
            found.append(finish(subject, titled, elevation.notes(group[0], marks)))
    return found


def member_sections(subject: Subject) -> list[Drawing]:
    return [
        finish(subject, sections.of_member(cage, mark), sections.notes(cage))
        for cage, mark in subject.schedule.marks.items()
    ]


def web_sections(subject: Subject, entries: Sequence[Entry]) -> list[Drawing]:
    """Of those that are reinforced."""
    found = []
    for entry in (entry for entry in entries if entry.spec.number("As_vertical")):
        length = entry.spec.number("largo")
        panel = Panel(subject.names([entry]), 0, length, entry.spec)
        drawing = sections.of_web(panel, d.scale_for((length, d.PAGE_WIDTH / 2 - 8), least=40))
        found.append(finish(subject, drawing, sections.web_notes(panel)))
    return found
