"""What only the web edition shows: the doctests, folded, and whatever a page sets apart for it."""

from typing import Any

from docutils import nodes
from sphinx.application import Sphinx

from mp001.document.base import Directive
from mp001.typeset import elements as el
from mp001.typeset.elements import Node


class WebDirective(Directive):
    required_arguments = 0
    has_content = True

    def make(self) -> list[Node]:
        return [el.box("web", *self.parse_content_to_nodes())]


def setup(app: Sphinx) -> None:
    app.add_node(el.fold, html=(_open, _close))
    app.connect("doctree-read", _fold_doctests)


def _fold_doctests(app: Sphinx, tree: Node) -> None:
    for block in list(tree.findall(nodes.literal_block)):
        if block.get("language") in ("pycon", "python"):
            block.parent.replace(block, folded := el.fold())
            folded += block


def _open(translator: Any, node: Node) -> None:
    translator.body.append('<details class="instrucciones"><summary>Ver en Python</summary>')


def _close(translator: Any, node: Node) -> None:
    translator.body.append("</details>")
