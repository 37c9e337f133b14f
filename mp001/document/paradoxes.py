"""Typesets the register's account of each paradox, with the size that the sweeps find."""

from collections.abc import Iterator

from mp001.decisions.paradoxes import explanations
from mp001.decisions.paradoxes.curves import JUMP, REVERSAL, Paradox
from mp001.decisions.paradoxes.explanations import Explanation
from mp001.document import studies
from mp001.document.base import Directive, the_register
from mp001.document.numbering import mark
from mp001.typeset import elements as el
from mp001.typeset.elements import Content, Node


class ParadoxesDirective(Directive):
    required_arguments = 0

    def make(self) -> list[Node]:
        entries, found = the_register(self.env).explanations, studies.paradoxes(self.env)
        made = [self._entry(n, entry, entry.among(found)) for n, entry in enumerate(entries, 1)]
        # An amendment must be printable at once, with whatever it brings.
        if new := explanations.unexplained(entries, found):
            lead = el.paragraph(el.strong("Sin explicar."), " Aparecieron con una enmienda:")
            made += [lead, el.bullets([f"{p}, de hasta un {p.percent}"] for p in new)]
        return made

    def _entry(self, number: int, entry: Explanation, found: list[Paradox]) -> Node:
        title = el.strong(f"Paradoja\u00a0{number}. ", *self.inline(entry.titulo), ".")
        heading = mark(el.paragraph(title, style="rotulo"), f"paradoja-{entry.id}", str(number))
        measured: list[Content] = [" ".join(_measured(found))]
        if entry.pregunta:
            measured += [" Véase la pregunta ", el.link(f"pregunta-{entry.pregunta}"), "."]
        body = self.parse_text_to_nodes(entry.texto)
        return el.box("entrada", heading, *body, el.box("efecto", el.paragraph(*measured)))


def _measured(found: list[Paradox]) -> Iterator[str]:
    if not found:
        yield "Dejó de aparecer con una enmienda."
    for kind, name in ((JUMP, "Mayor salto"), (REVERSAL, "Mayor inversión")):
        if of_kind := [paradox for paradox in found if paradox.kind == kind]:
            yield f"{name}: {max(of_kind, key=lambda paradox: paradox.size).percent}."
    if any(paradox.decides for paradox in found):
        yield "En el barrido, algún muro cumple donde otro mejor falla."
