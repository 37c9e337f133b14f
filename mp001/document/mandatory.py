"""A chapter as it would be enacted: its clauses, with their equations, tables and figures.

A symbol is defined where each section first uses it, and again in the notation.
"""

from collections.abc import Iterable
from itertools import groupby

from docutils import nodes

from mp001.typeset import elements as el
from mp001.typeset.elements import Node
from mp001.typeset.pandoc import TypesettingError

_INFORMATIVE = {"comentario", "fuente", "web"}


def text(page: Node, name: str) -> Node:
    tree = page.deepcopy()
    for node in list(tree.findall(nodes.Element)):
        if _INFORMATIVE.intersection(node["classes"]) or isinstance(node, el.calculator):
            node.parent.remove(node)
    _drop_empty_sections(tree.next_node(nodes.section), name)
    _state_ranges_once(tree)
    _run_in_terms(tree)
    for section in tree.findall(nodes.section):
        _mark_additions(section)
        _define_symbols_once(section)
        _fold_relations(section)
        for clause in (child for child in section if "clause" in child):
            clause[:2] = [el.styled("clausula", clause["clause"])]
    return tree


def notation(page: Node, chapters: Iterable[Node]) -> Node:
    """The table of the clauses' symbols, without the names that only the program needs."""
    tree = page.deepcopy()
    top, table = tree.next_node(nodes.section), tree.next_node(nodes.table)
    top[1:] = [el.box("notacion", table)]
    table.next_node(nodes.tgroup).attributes.update(cols=4, shares=(0.09, 0.61, 0.09, 0.21))
    formulas = (nodes.math, nodes.math_block)
    printed = " ".join(
        node.astext()
        for tree in chapters
        for node in tree.findall(lambda n: isinstance(n, formulas))
    )
    for row in list(table.findall(nodes.row)):
        del row[1]
        if (symbol := row[0].next_node(nodes.math)) and symbol.astext() not in printed:
            row.parent.remove(row)
    return tree


def _drop_empty_sections(chapter: Node, name: str) -> None:
    dropped = ""
    for section in [child for child in chapter if isinstance(child, nodes.section)]:
        if not any("clause" in paragraph for paragraph in section.findall(nodes.paragraph)):
            dropped = section[0].astext()
            chapter.remove(section)
        elif dropped:
            raise TypesettingError(
                f"{name}: «{dropped}» no tiene cláusulas, y dejaría un salto en la numeración del "
                "texto obligatorio. Póngala al final del capítulo."
            )


def _state_ranges_once(tree: Node) -> None:
    """A condition that a clause gave holds for the rest of its chapter."""
    given: set[str] = set()
    for paragraph in list(tree.findall(nodes.paragraph)):
        conditions = [math for math in paragraph.findall(nodes.math) if "guard" in math]
        if "rango" not in paragraph["classes"]:
            given.update(math.astext() for math in conditions)
        elif left := [m for m in conditions if not m["guard"] and m.astext() not in given]:
            paragraph[1:-1] = [part for math in left for part in (nodes.Text("; "), math)][1:]
        else:
            paragraph.parent.remove(paragraph)


def _mark_additions(section: Node) -> None:
    """A dagger that only a source line showed passes to the clause."""
    clause = None
    for child in section if "†" not in section[0].astext() else ():
        if "clause" in child:
            clause = child
        elif child.get("extended") and clause is not None and "†" not in clause.astext():
            clause.insert(2, nodes.Text("† "))


def _define_symbols_once(section: Node) -> None:
    """Equations that follow one another share a box, and a list of the symbols that are new."""
    defined: set[str] = set()
    for is_run, run in groupby(list(section), lambda node: "ecuacion" in node["classes"]):
        if not is_run:
            continue
        first, *rest = run
        for box in rest:
            first.extend(box.children)
            section.remove(box)
        fresh: dict[str, Node] = {}
        for listed in list(first.findall(nodes.definition_list)):
            at = first.index(listed)
            del first[at - 1 : at + 1]  # with its «donde:»
            fresh |= {item[0].astext(): item for item in listed if item[0].astext() not in defined}
        defined.update(fresh)
        if fresh:
            first.insert(at - 1, nodes.definition_list("", *fresh.values(), classes=["donde"]))


def _run_in_terms(tree: Node) -> None:
    for listed in list(tree.findall(nodes.definition_list)):
        if "donde" in listed["classes"]:
            continue
        for term, meaning in listed:
            meaning[0][:0] = [el.strong(*term.children, "."), nodes.Text(" ")]
        listed.parent.replace(listed, [block for _, meaning in listed for block in meaning])


def _fold_relations(section: Node) -> None:
    """An inline relation has no box of its own here, so its clause takes its anchor."""
    clause = section
    for child in list(section):
        if "clause" in child:
            clause = child
        elif "relacion" in child["classes"]:
            clause["ids"] += child["ids"]
            section.replace(child, list(child.children))
