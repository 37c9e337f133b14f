"""From a docutils tree to pandoc's. A node with no printed form is an error, never dropped."""

import hashlib
import json
import re
import subprocess
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import pypandoc
from docutils import nodes

from mp001.typeset.elements import Node

Element = dict[str, Any]


class TypesettingError(Exception):
    pass


def element(kind: str, content: Any = None) -> Element:
    return {"t": kind} if content is None else {"t": kind, "c": content}


def words(text: str) -> list[Element]:
    parts = re.findall(r"[ \n]+|[^ \n]+", text)
    return [element("Space") if part[0] in " \n" else element("Str", part) for part in parts]


def attributes(identifier: str = "", classes: Iterable[str] = (), **keys: str) -> list[Any]:
    return [identifier, list(classes), [list(pair) for pair in keys.items()]]


def run_pandoc(blocks: list[Element], meta: dict[str, str], folder: Path, *options: str) -> str:
    fields = {key: element("MetaString", value) for key, value in meta.items()}
    tree = json.dumps({"pandoc-api-version": [1, 23], "meta": fields, "blocks": blocks})
    program = Path(pypandoc.__file__).parent / "files" / "pandoc"  # never the system's
    done = subprocess.run(
        [str(program), "--from=json", "--fail-if-warnings", *options],
        input=tree,
        capture_output=True,
        encoding="utf-8",
        cwd=folder,
        check=False,
    )
    if done.returncode:
        raise TypesettingError(f"pandoc: {done.stderr}")
    return done.stdout


_GROUP = r"\{[^{}]*\}"
for _ in range(5):
    _GROUP = rf"\{{(?:[^{{}}]|{_GROUP})*\}}"
_FRACTION = rf"\\[dt]?frac\s*{_GROUP}\s*{_GROUP}\s*"
_RAISED_FRACTION = re.compile(rf"(?:{_FRACTION}|(?<![_^])\{{{_FRACTION}\}}\s*)[_^]")

_INLINE = {
    "emphasis": "Emph",
    "strong": "Strong",
    "subscript": "Subscript",
    "superscript": "Superscript",
}
_TRANSPARENT = {
    "document",
    "compound",
    "list_item",
    "definition",
    "caption",
    "title",
    "term",
    "target",
}
_UNPRINTED = {"calculator", "fold", "comment", "substitution_definition", "index"}
BOXES = {"ecuacion", "paso", "entrada", "tabla", "relacion", "notacion", "salto"}
BOXES |= {"sumario", "opcion", "efecto"}
PARAGRAPHS = {"rotulo", "fuente", "rango"}
MARKS = {"cumple", "falla", "pendiente", "clausula"}


class Converter:
    """Makes a tree that any pandoc writer can print. A subclass adds one format's layout."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.page = ""
        self.level = 0

    def convert(self, node: Node) -> list[Element]:
        if isinstance(node, nodes.Text):
            return self.text(node.astext())
        name = type(node).__name__
        if name in _UNPRINTED or "web" in node["classes"]:
            return []
        if name in _INLINE:
            converted = [element(_INLINE[name], self.children(node))]
        elif name in _TRANSPARENT:
            converted = self.children(node)
        elif isinstance(node, nodes.Admonition):
            converted = self._admonition(node)
        elif hasattr(self, f"_{name}"):
            converted = getattr(self, f"_{name}")(node)
        else:
            raise TypesettingError(f"{self.place(node)}: <{name}> no tiene forma impresa.")
        return self._anchored(node, converted)

    def children(self, children: Iterable[Node]) -> list[Element]:
        return [converted for child in children for converted in self.convert(child)]

    def place(self, node: Node) -> str:
        line = next((n.line for n in (node, node.parent) if n is not None and n.line), "")
        return f"{self.page}:{line}"

    def label(self, page: str, anchor: str = "") -> str:
        return re.sub(r"[^A-Za-z0-9_-]", "_", f"{page}--{anchor}")

    # What a format may override.

    def text(self, text: str) -> list[Element]:
        return words(text)

    def definitions(self, items: list[Any], compact: bool) -> list[Element]:
        listed = [element("DefinitionList", items)]
        return self.block("donde", listed) if compact else listed

    def anchors(self, ids: Iterable[str]) -> list[Element]:
        return [element("Span", [attributes(self.label(self.page, id_)), []]) for id_ in ids]

    def block(self, style: str, blocks: list[Element]) -> list[Element]:
        return [element("Div", [attributes(classes=[style], **{"custom-style": style}), blocks])]

    def span(self, style: str, inlines: list[Element]) -> list[Element]:
        return [element("Span", [attributes(classes=[style], **{"custom-style": style}), inlines])]

    def heading(self, title: list[Element], anchors: list[Element]) -> list[Element]:
        # Every example has much the same sections, which would swamp the contents.
        unlisted = ["unlisted"] if self.level > 1 and self.page.startswith("examples/") else []
        return [element("Header", [self.level, attributes(classes=unlisted), anchors + title])]

    def equation(self, latex: str, number: str, place: str) -> list[Element]:
        latex += rf"\qquad\text{{{number}}}" if number else ""
        return [element("Para", [element("Math", [element("DisplayMath"), latex])])]

    def column_widths(self, group: Node) -> list[Element]:
        if "shares" in group:
            return [element("ColWidth", share) for share in group["shares"]]
        columns: int = group["cols"]
        return [element("ColWidthDefault")] * columns

    def image_file(self, svg: str) -> str:
        name = f"{hashlib.sha256(svg.encode()).hexdigest()[:16]}.svg"
        (self.folder / name).write_text(svg, "utf-8")
        return name

    # One method per kind of node.

    def _anchored(self, node: Node, converted: list[Element]) -> list[Element]:
        if not node["ids"] or isinstance(node, nodes.section | nodes.paragraph):
            return converted
        anchors = self.anchors(node["ids"])
        if isinstance(node, nodes.term) or isinstance(node.parent, nodes.TextElement):
            return anchors + converted
        return self.block("ancla", [element("Plain", anchors)]) + converted

    def _section(self, node: Node) -> list[Element]:
        self.level += 1
        page_top = [""] if isinstance(node.parent, nodes.document) and self.level == 1 else []
        blocks = self.heading(self.children(node[0]), self.anchors(node["ids"] + page_top))
        blocks += self.children(node[1:])
        self.level -= 1
        return blocks

    def _paragraph(self, node: Node) -> list[Element]:
        blocks = [element("Para", self.anchors(node["ids"]) + self.children(node))]
        for style in PARAGRAPHS.intersection(node["classes"]):
            return self.block(style, blocks)
        return self.block("entradilla", blocks) if node.astext().endswith(":") else blocks

    def _container(self, node: Node) -> list[Element]:
        for style in BOXES.intersection(node["classes"]):
            return self.block(style, self.children(node))
        return self.children(node)

    def _inline(self, node: Node) -> list[Element]:
        for style in MARKS.intersection(node["classes"]):
            return self.span(style, self.children(node))
        return self.children(node)

    def _admonition(self, node: Node) -> list[Element]:
        titled = isinstance(node[0], nodes.title)
        title = self.children(node[0]) if titled else words("Advertencia")
        heading = self.block("rotulo", [element("Para", [element("Strong", title)])])
        style = "comentario" if "comentario" in node["classes"] else "advertencia"
        return self.block(style, heading + self.children(node[1:] if titled else node))

    def _literal(self, node: Node) -> list[Element]:
        return [element("Code", [attributes(), node.astext()])]

    def _literal_block(self, node: Node) -> list[Element]:
        return [element("CodeBlock", [attributes(), node.astext().rstrip()])]

    def _latex(self, node: Node) -> str:
        latex: str = node.astext().strip()
        if _RAISED_FRACTION.search(latex):  # pandoc would move the script into the denominator
            raise TypesettingError(
                f"{self.place(node)}: ponga entre paréntesis la fracción elevada."
            )
        return latex

    def _math(self, node: Node) -> list[Element]:
        return [element("Math", [element("InlineMath"), self._latex(node)])]

    def _math_block(self, node: Node) -> list[Element]:
        number = f"({node['number']})" if node.get("number") else ""
        return self.equation(self._latex(node), number, f"{self.place(node)} {node.astext()[:60]}")

    def _reference(self, node: Node) -> list[Element]:
        address = node.get("refuri", "")
        if address.startswith("%"):
            address = "#" + self.label(*address[1:].split("#"))
        elif not address:
            address = "#" + self.label(self.page, node.get("refid", ""))
        return [element("Link", [attributes(), self.children(node), [address, ""]])]

    def _bullet_list(self, node: Node) -> list[Element]:
        return [element("BulletList", [self.convert(item) for item in node])]

    def _enumerated_list(self, node: Node) -> list[Element]:
        style = [node.get("start", 1), element("LowerAlpha"), element("OneParen")]
        return [element("OrderedList", [style, [self.convert(item) for item in node]])]

    def _definition_list(self, node: Node) -> list[Element]:
        items = [[self.convert(item[0]), [self.convert(item[1])]] for item in node]
        return self.definitions(items, compact="donde" in node["classes"])

    def _drawing(self, node: Node) -> list[Element]:
        image = [attributes(), words(node["alt"]), [self.image_file(node["svg"]), ""]]
        return [element("Plain", [element("Image", image)])]

    def _caption_of(self, title: Node | None) -> list[Any]:
        return [None, [element("Plain", self.children(title))] if title else []]

    def _figure(self, node: Node) -> list[Element]:
        caption = self._caption_of(node.next_node(nodes.caption))
        return [element("Figure", [attributes(), caption, self.convert(node[0])])]

    def _table(self, node: Node) -> list[Element]:
        group = node.next_node(nodes.tgroup)

        def rows(part: Any) -> list[Any]:
            found = (row for child in group if isinstance(child, part) for row in child)
            return [[attributes(), [self._cell(entry) for entry in row]] for row in found]

        columns = [[element("AlignDefault"), width] for width in self.column_widths(group)]
        caption = self._caption_of(node[0] if isinstance(node[0], nodes.title) else None)
        head, body = [attributes(), rows(nodes.thead)], [[attributes(), 0, [], rows(nodes.tbody)]]
        return [element("Table", [attributes(), caption, columns, head, body, [attributes(), []]])]

    def _cell(self, entry: Node) -> list[Any]:
        side = next((c[5:].title() for c in entry["classes"] if c.startswith("text-")), "Left")
        content = [element("Plain", self.children(paragraph)) for paragraph in entry]
        return [attributes(), element(f"Align{side}"), 1, 1, content]
