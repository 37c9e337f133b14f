"""A report as one file: PDF, HTML or Word. It holds users' text, which must stay text."""

import base64
import html
import re
import tempfile
from functools import cache
from pathlib import Path
from typing import NamedTuple

import typst
from docutils import nodes

from mp001.support.printable import code_of, printable
from mp001.typeset import mathjax
from mp001.typeset.elements import STYLES, Node
from mp001.typeset.pandoc import Converter, Element, element, run_pandoc
from mp001.typeset.pdf import TypstConverter, raw, string, write_pdf

_UNBROKEN_ROWS = 14
_UNUSUAL = re.compile("[^\x00-\xff†≤≥—–−…′√Ω]")


class Stamp(NamedTuple):
    """What a calculation report says at the head of every page."""

    project: str
    verdict: str
    style: str
    """One of the marks: `cumple`, `pendiente` or `falla`."""


def render(
    sections: list[Node], suffix: str, title: str, subtitle: str, stamp: Stamp | None = None
) -> bytes:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        if suffix == ".pdf" and stamp:
            fields = {"titulo": title, "subtitulo": subtitle, **stamp._asdict()}
            fields = {name: _with_glyphs(text) for name, text in fields.items()}
            return write_pdf(_DenseTypst(folder).children(sections), "memoria", fields, folder)
        if suffix == ".pdf":
            blocks = _LiteralTypst(folder).children(sections)
            return write_pdf(blocks, "informe", {"titulo": title, "subtitulo": subtitle}, folder)
        if suffix == ".docx":
            from mp001.typeset import docx  # its libraries are slow to load

            subtitle = f"{stamp.project}. {stamp.verdict}. {subtitle}" if stamp else subtitle
            blocks = docx.WordConverter(folder).children(sections)
            return docx.write_docx(blocks, title, printable(subtitle), folder)
        return _html(_EmbeddingHtml(folder).children(sections), title, subtitle, stamp, folder)


def _with_glyphs(text: str) -> str:
    return _UNUSUAL.sub(lambda c: c[0] if _has_glyph(c[0]) else code_of(c[0]), text)


class _LiteralTypst(TypstConverter):
    def text(self, text: str) -> list[Element]:
        shown = _with_glyphs(printable(text))
        breakable = re.sub(r"(\S{24})(?=\S)", "\\1\u200b", shown)
        return [raw(f"#{string(breakable)};")]

    def image_file(self, svg: str) -> str:
        return super().image_file(_with_glyphs(svg))


class _DenseTypst(_LiteralTypst):
    """For `memoria.typ`, which sets a step's name beside its formula and makes its own contents."""

    def text(self, text: str) -> list[Element]:
        return super().text(text.replace(" †", "\u00a0†"))

    def _table(self, node: Node) -> list[Element]:
        short = len(node.next_node(nodes.tbody)) <= _UNBROKEN_ROWS
        return self.block("entrada", super()._table(node)) if short else super()._table(node)

    def _container(self, node: Node) -> list[Element]:
        if "indice" in node["classes"]:
            return [raw("#indice()", "Block")]
        if "cierre" in node["classes"]:
            return self.block("cierre", self.children(node))
        if "paso" not in node["classes"]:
            return super()._container(node)
        name, formula = node
        math = element("Math", [element("DisplayMath"), self._latex(formula)])
        following = node.next_node(descend=False, siblings=True)
        last = following is not None and "cierre" in following["classes"]
        start = raw(f"#paso({str(last).lower()})[")
        return [element("Para", [start, *self.children(name), raw("]["), math, raw("]")])]


@cache
def _has_glyph(character: str) -> bool:
    try:
        typst.compile(
            f"#{string(character)}".encode(), ignore_system_fonts=True, pdf_standards="a-2b"
        )
    except typst.TypstError:
        return False
    return True


class _EmbeddingHtml(Converter):
    def _container(self, node: Node) -> list[Element]:
        for style in {"indice", "cierre"}.intersection(node["classes"]):
            return self.block(style, self.children(node))
        return super()._container(node)

    def image_file(self, svg: str) -> str:
        return f"data:image/svg+xml;base64,{base64.b64encode(svg.encode()).decode()}"


_PAGE = """<!DOCTYPE html>
<html lang="es"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title><style>{styles}</style>
<script>MathJax = {{options: {{enableMenu: false,
  ignoreHtmlClass: "informe", processHtmlClass: "math"}}}};</script>
</head><body class="informe" data-theme="light">
{stamp}<header><p class="titulo">{title}</p><p>{subtitle}</p></header>
{body}
<script>{script}</script></body></html>
"""
_STAMP = '<aside class="sello"><span>{0}</span><span class="{2}">{1}</span></aside>'


def _html(
    blocks: list[Element], title: str, subtitle: str, stamp: Stamp | None, folder: Path
) -> bytes:
    return _PAGE.format(
        stamp=_STAMP.format(*map(html.escape, stamp)) if stamp else "",
        title=html.escape(title),
        subtitle=html.escape(subtitle),
        styles=STYLES.read_text("utf-8") + STYLES.with_name("informe.css").read_text("utf-8"),
        body=run_pandoc(blocks, {}, folder, "--to=html5", "--mathjax", "--wrap=none"),
        script=mathjax.script().read_text("utf-8").replace("</script", r"<\/script"),
    ).encode()
