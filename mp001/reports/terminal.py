"""A line per wall, failures first."""

import textwrap

from mp001.checks.check import Verdict, ratio_text
from mp001.reading.wall_rows import wall_name
from mp001.reports import remarks
from mp001.review.findings import Findings

LINES_BESIDE_A_FILE = 60
_FOOT_WIDTH = 88


def case_name(findings: Findings, row: int, with_row: bool = False) -> str:
    labels, number = findings.rows.labels, findings.rows.place(row)
    name = " ".join(filter(None, (labels["combinacion"][row], labels["posicion"][row])))
    return f"{name}, {number}" if name and with_row else name or number


def table(findings: Findings, most: int | None = None, notes: str = "") -> str:
    """`notes` join the foot."""
    labels, shown = findings.rows.labels, findings.worst_rows[:most]
    lines = [
        (
            wall_name(labels["muro"][row], labels["piso"][row]),
            Verdict(findings.wall_verdict[row]).words,
            case_name(findings, row),
            findings.governing[row],
            ratio_text(findings.ratio[row]),
            remark,
        )
        for row, remark in zip(shown.tolist(), remarks.on_walls(findings, shown), strict=True)
    ]
    failures = sum(line[1] == Verdict.no_cumple.words for line in lines)
    lines[failures:failures] = [
        (wall_name(*wall), Verdict.incompleto.words, "", "", "", "sin fuerzas")
        for wall in findings.rows.unloaded
    ]
    lines.insert(0, ("muro", "veredicto", "combinación", "rige", "relación", "observaciones"))
    widths = [min(40, max(map(len, column))) for column in zip(*lines, strict=True)]
    text = ["  ".join(map(str.ljust, line, widths)).rstrip() for line in lines]
    if len(findings.worst_rows) > len(shown):
        text.append(f"… y {len(findings.worst_rows) - len(shown)} muros más, menos exigidos.")
    closing = [
        *findings.rows.tally,
        textwrap.fill(f"{remarks.foot(findings)} {notes}", _FOOT_WIDTH),
    ]
    return "\n".join([*text, *closing, f"{remarks.totals(findings)}.", remarks.overall(findings)])
