"""A house's results in few rows, for the examples' pages."""

from equations import cantidad
from equations.core.quantity import Quantity, Values
from mp001.building.plan import place
from mp001.checks.check import ratio_text
from mp001.reports import remarks
from mp001.reports.house.terminal import NOTES
from mp001.review.house import HouseFindings


def tonnes(newtons: float) -> Quantity:
    return cantidad(newtons, "N").en("tonf")


def storeys(findings: HouseFindings) -> list[list[object]]:
    def centre(point: Values) -> str:
        return "—" if point is None else place(point.round(-1))

    rows: list[list[object]] = [
        [
            floor.storey.name,
            tonnes(floor.level.masses.total),
            floor.level.force.en("tonf"),
            centre(floor.level.masses.centre),
            centre(floor.lateral.rigidity_centre),
        ]
        for floor in findings.analysis.floors
    ]
    return [["Piso", "Peso", "Fuerza", "Centro de masa (m)", "Centro de rigidez (m)"], *rows]


def closing(findings: HouseFindings) -> str:
    """The verdict, and what it does not cover."""
    return f"{remarks.overall(findings)} {remarks.foot(findings)} {NOTES}"


def governing(findings: HouseFindings) -> list[list[str]]:
    """The piers of a storey share a row if one check gives them one verdict."""
    groups: dict[tuple[str, str, str], dict[str, float]] = {}
    for (member, verdict), row in zip(findings.judged(), findings.member_rows, strict=True):
        kind = member.storey.name, verdict.words, findings.checks[findings.governing[row]].title
        groups.setdefault(kind, {})[member.pier.name] = findings.ratio[row]
    rows = [
        [storey, ", ".join(piers), check, ratio_text(max(piers.values())), verdict]
        for (storey, verdict, check), piers in groups.items()
    ]
    return [["Piso", "Muros", "Rige", "Mayor relación", "Veredicto"], *rows]
