"""A line per wall, failures first."""

import numpy as np

from mp001.checks.check import State, ratio_text
from mp001.reading.wall_rows import wall_name
from mp001.review.findings import Findings


def case_name(findings: Findings, row: int, with_row: bool = False) -> str:
    labels, number = findings.rows.labels, f"fila {findings.rows.rows[row]}"
    name = " ".join(filter(None, (labels["combinacion"][row], labels["posicion"][row])))
    return f"{name}, {number}" if name and with_row else name or number


def totals(findings: Findings) -> str:
    states = findings.state[findings.worst_rows]
    counts = {
        "no cumplen": np.count_nonzero(states == State.no_cumple),
        "fuera de rango": np.count_nonzero(states == State.fuera_de_rango),
        "sin fuerzas": len(findings.rows.unloaded),
    }
    parts = [f"cumplen: {np.count_nonzero(states == State.cumple)}"]
    parts += [f"{words}: {count}" for words, count in counts.items() if count]
    return f"Muros: {len(states) + len(findings.rows.unloaded)}; {'; '.join(parts)}"


def table(findings: Findings, most: int | None = None) -> str:
    labels, unchecked = findings.rows.labels, findings.names(State.sin_revisar, whole_wall=True)
    lines = [
        (
            wall_name(labels["muro"][row], labels["piso"][row]),
            State(findings.state[row]).words,
            case_name(findings, row),
            findings.governing[row],
            ratio_text(findings.ratio[row]),
            unchecked[row],
        )
        for row in findings.worst_rows[:most].tolist()
    ]
    failures = sum(line[1] != State.cumple.words for line in lines)
    lines[failures:failures] = [
        (wall_name(*wall), "sin fuerzas", "", "", "", "todo") for wall in findings.rows.unloaded
    ]
    lines.insert(0, ("muro", "estado", "combinación", "rige", "relación", "sin_revisar"))
    widths = [min(40, max(map(len, column))) for column in zip(*lines, strict=True)]
    text = ["  ".join(map(str.ljust, line, widths)).rstrip() for line in lines]
    if most is not None and len(findings.worst_rows) > most:
        text.append(f"… y {len(findings.worst_rows) - most} muros más, menos exigidos.")
    return "\n".join([*text, f"{totals(findings)}."])
