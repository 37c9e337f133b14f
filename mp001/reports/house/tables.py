"""A house's results in few rows, for the examples' pages."""

from equations import cantidad
from equations.core.quantity import Quantity
from mp001.checks.check import ratio_text
from mp001.review.house import HouseFindings


def tonnes(newtons: float) -> Quantity:
    return cantidad(newtons, "N").en("tonf")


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
