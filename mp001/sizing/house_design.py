"""A house's design as it is told, confirmed by the same analysis and checks as `vivienda`."""

import numpy as np

from mp001.building.plan import Plan
from mp001.checks.check import Verdict
from mp001.reading.problems import Problems
from mp001.review.house import HouseFindings
from mp001.sizing import house, house_remedies, results
from mp001.sizing.results import Cell, Design
from mp001.takeoff.house import frames
from mp001.takeoff.schedule import Schedule


def design(plan: Plan, problems: Problems, sheet: str) -> Design:
    """`sheet` is that of the walls."""
    found = house.settle(plan)
    findings = HouseFindings(house.filled(plan, found.fillings), problems)
    by_wall, walls, cells = results.rows_by_wall(house.wall_of_row(findings)), [], []
    typed = [(storey, wall) for storey in plan.storeys for wall in storey.walls]
    masses = list(Schedule(frames(findings.members)).mass_by_wall.values())
    for number, ((storey, wall), own) in enumerate(zip(typed, by_wall, strict=True)):
        judged = results.judged(findings, own, wall.name, storey.name, found.outcome.fits[number])
        if judged.verdict == Verdict.cumple:
            judged.steel, judged.mass = found.fillings[number], masses[number]
            cells += [Cell(sheet, wall.source.row, *item) for item in judged.steel.items()]
        walls.append(judged)
    fails = np.array([wall.verdict == Verdict.no_cumple for wall in walls])
    fault = fails * np.maximum(found.fault, 1)
    remedies, nearest = house_remedies.seek(plan, fault) if fails.any() else (None, "")
    return Design(
        findings,
        walls,
        cells,
        [*findings.warnings, *results.cautions(findings, walls, by_wall)],
        remedies,
        nearest,
    )
