"""Numbers a page's sections, clauses, tables and figures, the same in every format.

A page's number comes from its file name, so no page depends on the order of the others.
"""

import re
from collections import Counter
from pathlib import PurePosixPath
from typing import Any

from docutils import nodes
from sphinx import addnodes
from sphinx.transforms import SphinxTransform
from sphinx.util.docutils import SphinxRole

from equations.core.equation import Equation
from mp001.document.domain import StandardDomain, Target, standard
from mp001.typeset import elements as el
from mp001.typeset.elements import Node

CLAUSE_MARK = "§ "
GUIDE = "guia/"
"""The folder of the pages that only the web edition has."""


def is_chapter(page: str) -> bool:
    return bool(re.match(r"norma/\d", page))


def equation_link(equation: Equation) -> Node:
    """For a list: the equation's number, or the bare number of the clause that states it."""
    return el.link(equation.id if equation.number else f"clausula-{equation.id}")


def page_number(page: str) -> tuple[str, str]:
    """The prefix of the page's numbers, and the words that go before its title."""
    path = PurePosixPath(page)
    if match := re.match(r"anexo-([a-z])-", path.name):
        return match[1].upper(), f"Anexo {match[1].upper()}. "
    if page.startswith(GUIDE) or not (match := re.match(r"0*(\d+)-", path.name)):
        return "", ""
    if path.parent.name == "examples":
        return f"Ej{match[1]}", f"Ejemplo {match[1]}. "
    return match[1], f"{match[1]}\u2002"


def mark(node: Node, label: str, number: str = "") -> Node:
    """Makes the node a target of the `ver` role. A table or figure gets its number later."""
    node["ids"].insert(0, re.sub(r"[^A-Za-z0-9_-]", "-", label))
    node["defines"] = (label, number)
    return node


class ReferenceRole(SphinxRole):
    """`{ver}`: the number of an equation, table, figure, clause, page or register entry."""

    def run(self) -> tuple[list[Node], list[Node]]:
        link = el.link(self.text)
        self.set_source_info(link)
        return [link], []


class Numbering(SphinxTransform):
    default_priority = 700  # after labels reach their nodes, before Sphinx collects titles

    def apply(self, **kwargs: Any) -> None:
        self.page = self.env.docname
        self.prefix, before_title = page_number(self.page)
        self.numbers: dict[int, str] = {}
        if top := self.document.next_node(nodes.section):
            top[0].insert(0, nodes.Text(before_title))
            name = PurePosixPath(self.page).name
            number = self.prefix.removeprefix("Ej") or f"«{top[0].astext()}»"
            standard(self.env).define(self.page, Target(name, "", number))
            if self.prefix and not self.prefix.startswith("Ej"):
                self._number_parts(top, self.prefix)
        self._number_captions()
        self._define_targets()
        make_references(self.document, self.page)

    def _number_parts(self, section: Node, prefix: str) -> None:
        parts = [c for c in section if isinstance(c, nodes.section) or _is_clause(c)]
        for index, part in enumerate(parts, 1):
            self.numbers[id(part)] = number = f"{prefix}.{index}"
            if isinstance(part, nodes.section):
                part[0].insert(0, nodes.Text(f"{number}\u2002"))
                self._number_parts(part, number)
            else:
                part[0] = nodes.Text(part[0].removeprefix(CLAUSE_MARK))
                part[:0] = [el.strong(number), nodes.Text("\u2002")]
                part["clause"] = number
        self._number_relations(section)

    def _number_relations(self, section: Node) -> None:
        """An inline relation is cited by its clause, so that «la ecuación {ver}» still reads."""
        clause = ""
        for child in section:
            clause = child.get("clause", clause)
            if "relacion" in child["classes"]:
                id_, _ = child["defines"]
                child["defines"] = id_, f"de {clause}"
                target = Target(f"clausula-{id_}", child["ids"][0], clause)
                standard(self.env).define(self.page, target)

    def _number_captions(self) -> None:
        counts: Counter[str] = Counter()
        for node in self.document.findall(lambda n: isinstance(n, nodes.table | nodes.figure)):
            caption = next((c for c in node if isinstance(c, nodes.title | nodes.caption)), None)
            if caption is not None and self.prefix:
                word = "Tabla" if isinstance(node, nodes.table) else "Figura"
                # Or the mandatory text, printed alone, would skip numbers.
                apart = is_chapter(self.page) and _in_commentary(node)
                series = f"C{self.prefix}" if apart else self.prefix
                counts[word + series] += 1
                self.numbers[id(node)] = number = f"{series}.{counts[word + series]}"
                self._note_caption(node, f"{word} {number}", caption)
                caption[:0] = [el.strong(f"{word} {number}."), nodes.Text(" ")]

    def _define_targets(self) -> None:
        domain = standard(self.env)
        for node in self.document.findall(nodes.Element):
            number = self.numbers.get(id(node), "")
            if "defines" in node:
                label, own = node["defines"]
                domain.define(self.page, Target(label, node["ids"][0], own or number))
            for name in node["names"]:
                if number and self.document.nametypes.get(name):
                    domain.define(self.page, Target(name, self.document.nameids[name], number))

    def _note_caption(self, node: Node, name: str, caption: Node) -> None:
        """As plain data: a node would take its whole page into the cache."""
        if not node["ids"]:
            node["ids"].append(nodes.make_id(name))
        domain = standard(self.env)
        domain.define(self.page, Target(name, node["ids"][0], name))
        domain.data["captions"].setdefault(self.page, []).append((name, list(map(_part, caption))))


def _in_commentary(node: Node) -> bool:
    return node is not None and ("comentario" in node["classes"] or _in_commentary(node.parent))


def _part(node: Node) -> tuple[str, str]:
    if isinstance(node, nodes.math):
        return "math", node.astext()
    return ("link", node["target"]) if _is_link(node) and not len(node) else ("text", node.astext())


def _is_link(node: Node) -> bool:
    return isinstance(node, nodes.inline) and "target" in node


def make_references(tree: Node, page: str) -> None:
    for link in list(tree.findall(_is_link)):
        reference = addnodes.pending_xref(
            "",
            nodes.inline("", "", *link.children),
            refdomain=StandardDomain.name,
            reftype=link.get("kind", "ver"),
            reftarget=link["target"],
            refdoc=page,
        )
        reference.source, reference.line = link.source, link.line
        link.parent.replace(link, reference)


def _is_clause(node: Node) -> bool:
    return isinstance(node, nodes.paragraph) and bool(node.astext().startswith(CLAUSE_MARK))
