"""Short ways to make docutils nodes. A `str` always becomes text, never markup."""

import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from docutils import nodes

Node = Any
Content = str | Node

STYLES = Path(__file__).with_name("norma.css")
"""How these nodes look in HTML."""


class drawing(nodes.General, nodes.Element):
    """A figure's SVG, in `svg`, with its description in `alt`."""


class calculator(nodes.General, nodes.Element):
    """A form, in `html`. Print has no use for it."""


class fold(nodes.General, nodes.Element):
    """Python, which the web edition shows on request and print never does."""


def _nodes(content: Iterable[Content]) -> list[Node]:
    # A docutils Text is a str too.
    return [part if isinstance(part, nodes.Node) else nodes.Text(part) for part in content]


def paragraph(*content: Content, style: str = "") -> Node:
    return nodes.paragraph("", "", *_nodes(content), classes=style.split())


def strong(*content: Content) -> Node:
    return nodes.strong("", "", *_nodes(content))


def styled(style: str, *content: Content) -> Node:
    return nodes.inline("", "", *_nodes(content), classes=[style])


def box(style: str, *children: Node) -> Node:
    return nodes.container("", *children, classes=[style])


def section(title: str, *children: Node) -> Node:
    return nodes.section("", nodes.title("", title), *children)


def bullets(items: Iterable[Sequence[Content]]) -> Node:
    return nodes.bullet_list("", *(nodes.list_item("", paragraph(*item)) for item in items))


def figure(svg: str, *caption: Content) -> Node:
    words = nodes.caption("", "", *_nodes(caption))
    return nodes.figure("", drawing(svg=svg, alt=words.astext()), words)


def image(svg: str, description: str) -> Node:
    """A drawing that holds its own caption."""
    return nodes.figure("", drawing(svg=svg, alt=description))


def math(latex: str) -> Node:
    return nodes.math(latex, latex)


def display_math(latex: str, number: str | None = None) -> Node:
    return nodes.math_block(
        latex, latex, number=number, label=None, nowrap=False, **{"no-wrap": False}
    )


def with_math(text: str) -> list[Node]:
    """A declaration's own text, where `$…$` is mathematics."""
    parts = re.split(r"\$([^$]+)\$", text)
    return [math(part) if index % 2 else nodes.Text(part) for index, part in enumerate(parts)]


def link(target: str, text: Content = "") -> Node:
    """A link inside the standard, showing the target's number unless given a text.

    Outside the standard it is just that text.
    """
    return nodes.inline("", "", *_nodes([text] if text else []), target=target)


def table(
    headings: Sequence[Sequence[Content] | str],
    rows: Iterable[Sequence[Sequence[Content] | str]],
    align: str = "",
    caption: Sequence[Content] = (),
) -> Node:
    """`align` has a letter per column: l, c or r. A cell is text or a list of inline content."""
    names = {"l": "text-left", "c": "text-center", "r": "text-right"}
    classes = [names[letter] for letter in align.ljust(len(headings), "l")]

    def row(cells: Sequence[Sequence[Content] | str]) -> Node:
        entries = (
            nodes.entry("", paragraph(*([cell] if isinstance(cell, str) else cell)), classes=[name])
            for cell, name in zip(cells, classes, strict=True)
        )
        return nodes.row("", *entries)

    group = nodes.tgroup(
        "",
        *(nodes.colspec(colwidth=1) for _ in headings),
        nodes.thead("", row(headings)),
        nodes.tbody("", *map(row, rows)),
        cols=len(headings),
    )
    title = [nodes.title("", "", *_nodes(caption))] if caption else []
    return nodes.table("", *title, group, classes=["colwidths-auto"])
