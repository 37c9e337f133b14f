"""A house as the subject of a report: its piers are the entries, and its walls the frames."""

from functools import cached_property

from mp001.building.rows import DERIVED
from mp001.drafting import plan
from mp001.drafting.drawing import Drawing
from mp001.reports import sheets
from mp001.reports.subject import Entry, Subject
from mp001.review.house import HouseFindings
from mp001.support.printable import printable
from mp001.takeoff import house
from mp001.takeoff.frames import Frame


class HouseSubject(Subject):
    findings: HouseFindings
    derived = DERIVED

    @property
    def project(self) -> dict[str, str]:
        return {name: printable(text) for name, text in self.findings.plan.project.items()}

    @cached_property
    def frames(self) -> dict[Frame, list[Entry]]:
        """Entries, members and the frames' panels are all in one order."""
        entries = iter(self.entries)
        found = house.frames(self.findings.members)
        return {frame: [next(entries) for _ in frame.panels] for frame in found}

    def plans(self) -> list[Drawing]:
        drawings = plan.storeys(self.findings.judged(), list(self.frames), self.schedule.marks)
        return [sheets.finish(self, drawing, notes) for drawing, notes in drawings]

    def key(self, scale: float = 1) -> Drawing:
        return plan.key(self.findings.judged(), scale)
