"""What each printed edition holds of the pages, and what becomes of links to the rest."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from docutils import nodes

from mp001.document import captions, mandatory
from mp001.document.numbering import GUIDE, is_chapter
from mp001.support import notice
from mp001.typeset.elements import Node
from mp001.typeset.pandoc import TypesettingError

DECISIONS = "norma/z0-decisiones"
_NOTATION, _BIBLIOGRAPHY = "norma/z3-notacion", "norma/z4-bibliografia"

Pages = dict[str, Node]


class Edition(NamedTuple):
    name: str
    layout: str
    """The file of `mp001/typeset` that lays it out."""
    subtitle: str
    pages: Pages


def whole(pages: Pages, lists: bool) -> Edition:
    """Typst makes its own `lists` of tables and figures, with page numbers."""
    kept = {
        name: tree
        for name, tree in pages.items()
        if not name.startswith(GUIDE) and (lists or name != captions.PAGE)
    }
    return Edition("mp001", "whole", notice.SUBTITLE, _copied_and_closed(kept))


def standard(pages: Pages) -> Edition:
    kept = {name: mandatory.text(tree, name) for name, tree in pages.items() if is_chapter(name)}
    kept[_NOTATION] = mandatory.notation(pages[_NOTATION], kept.values())
    for page, link, home in _leaving(kept):
        if home != _BIBLIOGRAPHY:  # a work's name stands by itself
            raise TypesettingError(
                f"{page}: el texto obligatorio cita «{link.astext()}», que no es parte de él. "
                f"Lleve la cita a un comentario: «{link.parent.astext()[:80]}…»."
            )
        _unlink(link)
    return Edition("norma", "mandatory", notice.MANDATORY, kept)


def decisions(pages: Pages) -> Edition:
    kept = _copied_and_closed({DECISIONS: pages[DECISIONS]})
    return Edition("decisiones", "decisions", f"{notice.TITLE}. {notice.PROPOSAL}", kept)


def _copied_and_closed(pages: Pages) -> Pages:
    copies = {name: tree.deepcopy() for name, tree in pages.items()}
    for _, link, _ in _leaving(copies):
        _unlink(link)
    return copies


def _leaving(pages: Mapping[str, Node]) -> Iterator[tuple[str, Node, str]]:
    """Each link to something that these pages lack, between its own page and its target's."""
    anchors = {
        name: {"", *(id_ for node in tree.findall(nodes.Element) for id_ in node["ids"])}
        for name, tree in pages.items()
    }
    for name, tree in pages.items():
        for link in list(tree.findall(nodes.reference)):
            address = link.get("refuri") or f"%{name}#{link.get('refid', '')}"
            home, _, anchor = address[1:].partition("#")
            if address.startswith("%") and anchor not in anchors.get(home, ()):
                yield name, link, home


def _unlink(link: Node) -> None:
    link.parent.replace(link, list(link.children))
