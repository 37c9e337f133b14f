"""The schedule of a small house, without its checks."""

import tempfile
from collections import Counter
from pathlib import Path

from mp001.building import rows
from mp001.building.analysis import analyse
from mp001.reading.house import workbook
from mp001.reading.problems import Problems
from mp001.takeoff.house import frames
from mp001.takeoff.schedule import STIRRUP, Schedule
from tests.building.samples import house

STEEL = {
    "As_columna": "4#3", "As_viga": "4#3", "viga_alto": "15 cm", "estribos": "#2@15cm",
    "estribos_extremos": "#2@7.5cm",
}  # fmt: skip


def scheduled(*storeys, **project):
    with tempfile.TemporaryDirectory() as folder:
        path = house(*storeys, **STEEL | project).write(Path(folder))
        plan = workbook.read(path, problems := Problems())
    return Schedule(frames(rows.members(analyse(plan, problems))))


def cut(schedule, member):
    """How many bars of each length; or stirrups, for «estribo»."""
    found = Counter()
    for piece, count in schedule.counts.items():
        if (STIRRUP if piece.shape == STIRRUP else piece.member).startswith(member):
            found[piece.length] += count
    return found
