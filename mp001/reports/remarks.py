"""What every output says besides the ratios, in the same words."""

import numpy as np

from equations.core.quantity import Values
from mp001.checks.check import State, Verdict
from mp001.checks.review import BY_SAFEGUARD
from mp001.checks.shared import drawings
from mp001.review.findings import Findings
from mp001.typeset.clauses import clause_of


def totals(findings: Findings) -> str:
    worst = findings.worst_rows
    passing, incomplete, failing = np.bincount(findings.wall_verdict[worst], minlength=len(Verdict))
    unloaded, alone = len(findings.rows.unloaded), np.sum(findings.wall_by_safeguard[worst])
    parts = [f"Muros: {len(worst) + unloaded}", f"cumplen: {passing}"]
    parts += [f"incompletos: {incomplete}"] if incomplete else []
    note = f" ({alone} {BY_SAFEGUARD})" if alone else ""
    parts += [f"no cumplen: {failing}{note}"] if failing else []
    return "; ".join([*parts, *([f"sin fuerzas: {unloaded}"] if unloaded else [])])


def on_walls(findings: Findings, rows: Values, lacking: bool = True) -> list[str]:
    """For these rows' walls: why each fails where no ratio says it, and what would complete it."""
    reasons = findings.wall_texts(findings.reasons, "; ", rows)
    gaps = findings.wall_texts(findings.lacking, ", ", rows)

    def remark(row: int, reason: str, gap: str) -> str:
        parts = (
            BY_SAFEGUARD if findings.wall_by_safeguard[row] else "",
            State.fuera_de_rango.words if findings.state[row] == State.fuera_de_rango else "",
            reason,
            f"falta: {gap}" if lacking and gap else "",
        )
        return "; ".join(filter(None, parts))

    return list(map(remark, rows.tolist(), reasons, gaps))


def unread(findings: Findings) -> list[str]:
    """Why the whole is at best incomplete, whatever its rows say."""
    unloaded = ["hay muros sin fuerzas"] if findings.rows.unloaded else []
    return list(dict.fromkeys([*findings.rows.left_out, *unloaded]))


def overall(findings: Findings) -> str:
    causes = f" No se revisó todo: {'; '.join(found)}." if (found := unread(findings)) else ""
    return f"Veredicto del conjunto: {findings.overall.words}.{causes}"


def _systems(findings: Findings) -> list[str]:
    return [system for system, rows in findings.rows.of_system.items() if rows.any()]


def beyond_data(findings: Findings) -> list[str]:
    """The checks that no datum can settle, but for the drawings'."""
    return [
        f"{check.title.lower()} (falta {', '.join(check.needs)})"
        for name, check in findings.beyond_data.items()
        if name != drawings.NAME
    ]


def foot(findings: Findings) -> str:
    in_drawings = f"en los planos, {drawings.subjects(*_systems(findings))}"
    return f"Ningún veredicto cubre: {'; '.join([*beyond_data(findings), in_drawings])}."


def for_the_drawings(findings: Findings) -> list[str]:
    """Each rule that the drawings must show, with its clauses."""
    found = []
    for item in drawings.items(*_systems(findings)):
        clauses = {clause_of()[id_] for id_ in item.ids if id_ in clause_of()}
        ordered = sorted(clauses, key=lambda clause: list(map(int, clause.split("."))))
        found.append(f"{item.text} ({', '.join(ordered)})" if ordered else item.text)
    return found
