"""The working of some walls, or of all, step by step."""

from collections.abc import Iterator

import numpy as np

from mp001.checks.check import State, Verdict, pending
from mp001.checks.review import Review
from mp001.checks.shared.across import roof_anchorage
from mp001.checks.steps import steps_of
from mp001.checks.wall import Muro
from mp001.drafting import interaction, svg
from mp001.reports.subject import LOADS, Entry, Subject
from mp001.reports.terminal import case_name
from mp001.support.progress import tracked
from mp001.typeset import calculation
from mp001.typeset import elements as el
from mp001.typeset.clauses import clause_of
from mp001.typeset.elements import Node

_BRIEF = (
    "Se desarrollan enteros el muro que rige en cada sistema y todo el que no cumple. De los "
    "demás, las revisiones que aquellos no tienen o que rigen en otro piso. La opción --completa "
    "desarrolla todos los muros. "
)
_CASES = "Cada revisión va con el caso que la rige, y cierra sus pasos. "
_ONCE = "No se repite un paso que ya aparece"


class Working:
    def __init__(self, subject: Subject, complete: bool) -> None:
        self.subject, self.complete = subject, complete
        rank = subject.findings.rank
        gravest_first = sorted(subject.entries, key=lambda e: (-e.verdict, -rank[e.row]))
        self._governing = set({e.spec.system: e.row for e in reversed(gravest_first)}.values())
        self._whole = [e for e in gravest_first if complete or self._is_whole(e)]
        self._parts = [] if complete else list(self._in_part(gravest_first))
        self.entries = self._whole + [entry for entry, _ in self._parts]
        self._shown: set[object] = set()

    def _is_whole(self, entry: Entry) -> bool:
        return entry.row in self._governing or entry.verdict == Verdict.no_cumple

    def _in_part(self, entries: list[Entry]) -> Iterator[tuple[Entry, dict[str, int]]]:
        """Each other wall that has checks to show, and the row of each."""
        subject, findings = self.subject, self.subject.findings
        shown = {
            name
            for entry in self._whole
            for name, row in subject.governing(entry.rows).items()
            if findings.checks[name].state[row] != State.sin_revisar
        }
        of_its_storey = set({e.storey: e.row for e in reversed(entries)}.values())

        def wanted(entry: Entry, name: str, state: State) -> bool:
            if state != State.cumple:
                return False
            if entry.row in of_its_storey and findings.governing[entry.row] == name:
                return True
            return name not in shown and subject.worst[name][1] is entry

        for entry in (entry for entry in entries if not self._is_whole(entry)):
            rows = {
                name: row
                for name, row in subject.governing(entry.rows).items()
                if wanted(entry, name, State(findings.checks[name].state[row]))
            }
            if rows:
                yield entry, rows

    def chapter(self) -> Iterator[Node]:
        if self.complete:
            yield el.paragraph(f"{_CASES}{_ONCE} en el mismo muro.")
        else:
            yield el.paragraph(f"{_BRIEF}{_CASES}{_ONCE} más arriba.")
        yield from map(self._wall, tracked(self._whole, "Redactando"))
        alike: dict[object, tuple[list[Entry], dict[str, int]]] = {}
        for entry, governing in tracked(self._parts, "Redactando"):
            alike.setdefault((entry.verdict, *self._look(governing)), ([], governing))[0].append(
                entry
            )
        for entries, governing in alike.values():
            names = self.subject.names(entries, most=len(entries))
            title = f"Muro{'s' * (len(entries) > 1)} {names}: {entries[0].verdict.words}"
            yield el.section(title, *self._checks(governing, in_part=True))

    def _look(self, governing: dict[str, int]) -> Iterator[object]:
        """Equal for walls whose checks would print the same."""
        for name, row in governing.items():
            check = self.subject.review(row)[name]
            yield case_name(self.subject.findings, row), check.line(self.subject.units)
            yield from (f"{step.origin} {step.text()}" for step in check.steps)

    def _wall(self, entry: Entry) -> Node:
        subject, units = self.subject, self.subject.units
        wall, governing = subject.rows.wall(entry.row), subject.governing(entry.rows)
        role = ", en la que rige" if entry.row in self._governing else ""
        self._shown = set() if self.complete else self._shown
        chart = interaction.diagram(wall, subject.rows.wall(entry.rows), units)
        table, verdict = self._envelope(entry, governing)
        return el.section(
            f"Muro {entry.label}",
            el.paragraph(
                f"Mampostería {wall.sistema}{role}. Casos de carga revisados: {len(entry.rows)}.",
                style="rotulo",
            ),
            verdict,
            *([table] if self.complete else []),
            calculation.wall_data(wall, units, omit=LOADS, abreast=True),
            *calculation.defaults(wall, omit=subject.derived),
            el.figure(
                svg.render([[chart]]),
                "Diagrama de interacción en el plano, con las demandas de todos los casos.",
            ),
            *self._checks(governing),
            *self._anchorage(wall),
        )

    def _envelope(self, entry: Entry, governing: dict[str, int]) -> list[Node]:
        subject = self.subject
        checks = [subject.review(row)[name] for name, row in governing.items()]
        cases = {name: case_name(subject.findings, row) for name, row in governing.items()}
        # A check that one case settles may lack its data in another.
        doubts = [
            pending(f"falta {name}", "", name)
            for name, lacks in subject.findings.lacking.items()
            if lacks[entry.rows].any()
        ]
        envelope = Review([*sorted(checks, key=lambda check: check.detailing), *doubts])
        table, verdict = calculation.summary(envelope.en(subject.units), cases=cases)
        if Verdict(envelope.verdict) < entry.verdict:
            verdict += el.strong(f" Otras filas de este muro dan «{entry.verdict.words}».")
        return [table, verdict]

    def _anchorage(self, wall: Muro) -> Iterator[Node]:
        force = roof_anchorage(wall)
        if wall.cubierta == "liviana" and not np.isnan(force.base):
            steps = calculation.new_steps(steps_of(force), self.subject.units, set())
            yield el.section("Anclaje del techo", *steps)

    def _checks(self, governing: dict[str, int], in_part: bool = False) -> Iterator[Node]:
        """By case. Each check's steps come before its outcome."""
        subject = self.subject
        for row in dict.fromkeys(governing.values()):
            checks = [subject.review(row)[name] for name, at in governing.items() if at == row]
            content = []
            for check in sorted(checks, key=lambda check: check.detailing):
                if check.state != State.sin_revisar:
                    content += calculation.new_steps(check.steps, subject.units, self._shown)
                    clause = clause_of().get(str(check.origin), "")
                    outcome = calculation.outcome(check, subject.units, clause, columns=True)
                    content.append(el.box("cierre", outcome))
            title = f"Caso: {case_name(subject.findings, row)}"
            if content and in_part:
                yield from (el.paragraph(f"{title}.", style="rotulo"), *content)
            elif content:
                yield el.section(title, self._loads(row), *content)

    def _loads(self, row: int) -> Node:
        rows, wall = self.subject.rows, self.subject.rows.wall(row)
        given = [n for n in LOADS if n in wall.given]
        loads = (f"{n} = {calculation.datum(getattr(wall, n), self.subject.units)}" for n in given)
        return el.paragraph(
            f"{rows.files[-1]}, {rows.place(row)}: {'; '.join(loads)}.", style="rotulo"
        )
