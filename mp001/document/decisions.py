"""Typesets the decisions: the first in brief, and then each in full, with its options' effects."""

import re
from collections.abc import Iterator
from functools import cached_property
from itertools import groupby
from pathlib import Path
from typing import Any

from docutils import nodes

from equations.core.errors import ErrorDeEntrada
from mp001.decisions import effects, wording
from mp001.decisions.options import Option
from mp001.document import studies
from mp001.document.base import the_register
from mp001.document.errata import FromRegister, name_of
from mp001.document.numbering import mark
from mp001.document.register import EVIDENCE, LETTERS, RISKS, Entry
from mp001.typeset import elements as el
from mp001.typeset.clauses import clause_of
from mp001.typeset.elements import Content, Node

FIRST = 15
_STALE = "Cambió con una enmienda, y ya no se puede calcular."
_MOST_CLAUSES = 2
"""Of one section. With more, the section is named."""


class DecisionsDirective(FromRegister):
    """`primeras`, a risk, `muestra` for the counts, or `salto` for a new page."""

    def make(self) -> list[Node]:
        decisions, wanted = the_register(self.env).decisions, self.arguments[0]
        if wanted == "salto":
            return [el.box("salto")]
        if wanted == "muestra":
            return [self._sample()]
        if wanted == "primeras":
            return [self._in_brief(entry) for entry in decisions[:FIRST]]
        if wanted not in RISKS:
            raise ErrorDeEntrada(f"«{wanted}» no es primeras, muestra, salto ni un riesgo.")
        return [self._in_full(entry) for entry in decisions if entry.riesgo == wanted]

    @cached_property
    def _effects(self) -> dict[effects.Key, wording.Effects]:
        shared: Any = self.env.current_document
        if "mp001_effects" not in shared:
            shared["mp001_effects"] = studies.effects_of(self.env, the_register(self.env).options)
            for chapter in Path(self.env.srcdir).glob("norma/[0-9]*.md"):
                self.env.note_dependency(chapter)  # for its clauses' numbers
        found: dict[effects.Key, wording.Effects] = shared["mp001_effects"]
        return found

    def _sample(self) -> Node:
        register = the_register(self.env)
        return el.paragraph(
            f"Hay {len(register.decisions)} decisiones, y se calcula el efecto de "
            f"{len(register.options)} de sus opciones. Los veredictos se comparan en "
            f"{effects.ORDINARY} muros corrientes de cada sistema, y el acero en "
            f"{effects.DESIGNED} de ellos."
        )

    def _in_brief(self, entry: Entry) -> Node:
        with self.reading(entry):
            number = el.link(entry.label, str(entry.number))
            title = el.strong(number, ". ", *self.inline(entry.titulo))
            options = []
            for letter, option in zip(LETTERS, entry.options, strict=False):
                options.append(self._lettered(letter, option))
                if found := self._effects.get(option.key):
                    options[-1] += [nodes.Text(" "), nodes.emphasis("", f"[{found.in_brief()}]")]
            kinds = ", ".join(name for key, name in EVIDENCE.items() if key in entry.evidencia)
            return el.box(
                "sumario",
                el.paragraph(title, " ", *self._clauses(entry)),
                el.box("opcion", *options),
                el.paragraph(*self._recommendation(entry), f" Evidencia: {kinds}."),
            )

    def _in_full(self, entry: Entry) -> Node:
        with self.reading(entry):
            title = el.strong(f"{name_of(entry)}. ", *self.inline(entry.titulo))
            place = [*self._clauses(entry), " En la monografía: ", *self.inline(entry.lugar), "."]
            return el.box(
                "entrada",
                mark(el.paragraph(title, style="rotulo"), entry.label, str(entry.number)),
                el.paragraph(*place, style="fuente"),
                *self.parse_text_to_nodes(entry.texto),
                *self.figures(entry),
                *(self._option(*pair) for pair in zip(LETTERS, entry.options, strict=False)),
                el.paragraph(*self._recommendation(entry)),
                el.paragraph(el.strong("Evidencia."), *self._evidence(entry)),
            )

    def _lettered(self, letter: str, option: Option) -> Node:
        return el.paragraph(el.strong(f"{letter}.\u00a0"), *self.inline(option.texto))

    def _option(self, letter: str, option: Option) -> Node:
        text = self._lettered(letter, option)
        if not option.computed:
            return el.box("opcion", text)
        found = self._effects.get(option.key)
        content: list[Content] = []
        for subject, sentence in found.in_full() if found else ():
            content += [nodes.emphasis("", f"{subject}:"), " ", *self.inline(sentence), " "]
        content = content[:-1] or [wording.NO_CHANGE if found else _STALE]
        return el.box("opcion", text, el.box("efecto", el.paragraph(*content)))

    def _recommendation(self, entry: Entry) -> list[Content]:
        return [el.strong(f"Se recomienda {entry.recomienda}."), " ", *self.inline(entry.motivo)]

    def _evidence(self, entry: Entry) -> Iterator[Content]:
        for key, name in EVIDENCE.items():
            if key in entry.evidencia:
                yield from (" ", nodes.emphasis("", f"{name.capitalize()}:"), " ")
                yield from self.inline(entry.evidencia[key])

    def _clauses(self, entry: Entry) -> list[Content]:
        held = {clause_of()[id_] for id_ in entry.afecta if id_ in clause_of()}
        ordered = sorted(held, key=lambda clause: list(map(int, re.findall(r"\d+", clause))))
        places: list[Content] = [*map(el.link, entry.clausulas)]
        for section, group in groupby(ordered, key=lambda clause: clause.rpartition(".")[0]):
            clauses = list(group)
            places += clauses if len(clauses) <= _MOST_CLAUSES else [section]
        if not places:
            raise ErrorDeEntrada(f"{entry.id} no cambia ninguna cláusula; dele «clausulas».")
        content: list[Content] = ["Cláusulas " if len(places) > 1 else "Cláusula "]
        for place in places:
            content += [place, ", "]
        return [*content[:-1], "."]
