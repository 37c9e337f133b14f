"""Typesets the register: the errata chapter, and each page's table of published figures."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from equations import catalog
from equations.core.errors import ErrorDeEntrada, suggest
from mp001.document.base import Directive, page_path, the_register
from mp001.document.numbering import mark
from mp001.document.register import KINDS, Entry, Figure, run_of
from mp001.typeset import elements as el
from mp001.typeset.elements import Content, Node

_HEADINGS = ["Cifra", "Publicada", "Aquí", "Cómo se obtiene"]


def name_of(entry: Entry) -> str:
    return f"{entry.kind.capitalize()}\u00a0{entry.number}"


class FromRegister(Directive):
    def row(self, figure: Figure) -> list[list[Content] | str]:
        # An amendment must be printable at once. Until its entry is updated, the figure says so.
        stale = " (cambió con una enmienda)" if figure.problems() else ""
        name = [*self.inline(figure.que), stale]
        return [name, figure.published, figure.recomputed, KINDS[figure.kind]]

    def figures(self, entry: Entry) -> list[Node]:
        return [el.table(_HEADINGS, map(self.row, entry.figures), "lrrl")] if entry.figures else []

    @contextmanager
    def reading(self, entry: Entry) -> Iterator[None]:
        """Its roles see the names of its own page."""
        _check_ids(entry.afecta, entry.id)
        if entry.page:
            self.env.note_dependency(entry.page)
        self.env.current_document["mp001_run"] = run_of(entry.page)
        try:
            yield
        finally:
            self.env.current_document["mp001_run"] = None


class RegisterDirective(FromRegister):
    """`veredictos`, `erratas` or `preguntas`. An entry that changes a verdict is in the first."""

    def make(self) -> list[Node]:
        def group(entry: Entry) -> str:
            return "veredictos" if entry.cambia_veredicto else f"{entry.kind}s"

        unvoted = (entry for entry in the_register(self.env).entries if not entry.options)
        entries = [entry for entry in unvoted if group(entry) == self.arguments[0]]
        return [self._entry(entry) for entry in sorted(entries, key=lambda entry: entry.kind)]

    def _entry(self, entry: Entry) -> Node:
        with self.reading(entry):
            stop = "" if entry.titulo.rstrip(" †").endswith("?") else "."
            title = el.strong(f"{name_of(entry)}. ", *self.inline(entry.titulo), stop)
            heading = el.paragraph(title, " ", *self.inline(entry.lugar), ".", style="rotulo")
            body = self.parse_text_to_nodes(entry.texto)
            if entry.decision:
                body += self.parse_text_to_nodes(f"*En esta edición:* {entry.decision}")
            body += self.figures(entry)
        return el.box("entrada", mark(heading, entry.label, str(entry.number)), *body)


def _check_ids(ids: Iterable[str], entry: str) -> None:
    declared = catalog.declarations()
    for id_ in ids:
        if id_ not in declared:
            raise ErrorDeEntrada(
                f"{entry} afecta a «{id_}», que no existe.{suggest(id_, declared)}"
            )


class PublishedDirective(FromRegister):
    """The page's published figures beside ours, and links to its other entries."""

    required_arguments = 0

    def make(self) -> list[Node]:
        register, page = the_register(self.env), page_path(self.env)
        entries = [entry for entry in register.entries if entry.page == page]
        rows = [
            [*self.row(figure), "difiere" if figure.problems() else "coincide"]
            for figure in register.reproduced
            if figure.page == page
        ]
        rows += [[*self.row(f), [el.link(e.label, name_of(e))]] for e in entries for f in e.figures]
        caption = ["Cifras publicadas, y las de este documento"]
        made = [el.table([*_HEADINGS, "Nota"], rows, "lrrll", caption)] if rows else []
        others: list[Content] = []
        for entry in (entry for entry in entries if not entry.figures):
            others += [
                "; " if others else "Véase también: ",
                el.link(entry.label, name_of(entry).lower()),
            ]
            others += [" (", *self.inline(entry.titulo[:1].lower() + entry.titulo[1:]), ")"]
        return [*made, el.paragraph(*others, ".")] if others else made
