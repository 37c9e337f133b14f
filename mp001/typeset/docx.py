"""Word, through pandoc, with native equations. The look is in the styles, so it can be changed."""

import io
import re
from pathlib import Path
from typing import Any

import docx
from docutils import nodes
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Cm, Inches, Pt, RGBColor
from PIL import Image

from mp001.typeset import raster
from mp001.typeset.elements import Node
from mp001.typeset.pandoc import Converter, Element, attributes, element, run_pandoc, words

_BLUE, _RED, _GREY = "17406B", "A3200F", "555555"
_PPI = 192
_PAGE_BREAK = '<w:p><w:r><w:br w:type="page"/></w:r></w:p>'
_SPACE = "\u00a0"
_WIDEST_COLUMN, _PAGE_WIDTH = 20, 85  # in characters
_FONTS: dict[str, dict[str, Any]] = {
    "Title": {"size": 26, "bold": True, "color": _BLUE},
    "Subtitle": {"size": 14, "color": _GREY},
    "Heading 1": {"size": 19, "bold": True, "color": _BLUE},
    "Heading 2": {"size": 14, "bold": True, "color": _BLUE},
    "Heading 3": {"size": 12, "bold": True, "color": _BLUE},
    "Normal": {"size": 11},
    "Compact": {"size": 9.5},
    "Verbatim Char": {"size": 8},
    "fuente": {"size": 8.5, "color": _GREY},
    "donde": {"size": 9.5},
    "cumple": {"bold": True, "color": "1B6B33"},
    "falla": {"bold": True, "color": _RED},
    "pendiente": {"bold": True, "color": "7A5400"},
    "contenido1": {"bold": True},
}
# Word insists on the schema's order of the settings.
_AFTER_COMPAT = (
    "w:docVars", "w:rsids", "m:mathPr", "w:attachedSchema", "w:themeFontLang",
    "w:clrSchemeMapping", "w:shapeDefaults", "w:decimalSymbol", "w:listSeparator",
)  # fmt: skip
_FILLS = {"comentario": "EEF2F7", "advertencia": "FAF0EE", "Source Code": "F5F5F5"}


class WordConverter(Converter):
    def __init__(self, folder: Path) -> None:
        super().__init__(folder)
        self.contents: list[Element] = []

    def block(self, style: str, blocks: list[Element]) -> list[Element]:
        if style == "salto":
            return [_xml(_PAGE_BREAK)]
        # Word gives a paragraph one style, so inside a commentary the inner ones give way.
        if style in _FILLS:
            return super().block(style, [_unstyled(block) for block in blocks])
        return (
            super().block(style, blocks)
            if style in ("fuente", "rotulo", "entradilla", "donde", "ancla")
            else blocks
        )

    def definitions(self, items: list[Any], compact: bool) -> list[Element]:
        if not compact:
            return super().definitions(items, compact)
        lines = [
            element("Para", [*term, *words(": "), *meaning[0]["c"]]) for term, (meaning,) in items
        ]
        return self.block("donde", lines)

    def heading(self, title: list[Element], anchors: list[Element]) -> list[Element]:
        if anchors and (
            self.level == 1 or (self.level == 2 and not self.page.startswith("examples/"))
        ):
            link = element("Link", [attributes(), title, [f"#{anchors[0]['c'][0][0]}", ""]])
            self.contents += Converter.block(
                self, f"contenido{self.level}", [element("Para", [link])]
            )
        return super().heading(title, anchors)

    def equation(self, latex: str, number: str, place: str) -> list[Element]:
        """LibreOffice misreads alignment marks, drops spaces and wants something before a sign."""
        aligned = re.fullmatch(r"\\begin\{aligned\}(.*)\\end\{aligned\}", latex)
        first, *rest = aligned[1].replace("&", "", 1).split(r"\\ &") if aligned else [latex]
        lines = [first, *(rf"\text{{{_SPACE}}}{line}" for line in rest)]
        lines[-1] += rf"\text{{{_SPACE * 10}{number}}}" if number else ""
        return [block for line in lines for block in Converter.equation(self, line, "", place)]

    def column_widths(self, group: Node) -> list[Element]:
        """By their text. LibreOffice would make them all alike."""
        wanted = [
            6 + min(_WIDEST_COLUMN, max(len(cell.astext()) for cell in column))
            for column in zip(*group.findall(nodes.row), strict=True)
        ]
        return [element("ColWidth", width / max(sum(wanted), _PAGE_WIDTH)) for width in wanted]

    def image_file(self, svg: str) -> str:
        """Pandoc would need an outside program to give Word an SVG."""
        name = super().image_file(svg)
        png = raster.png(svg, _PPI)
        Image.open(io.BytesIO(png)).save(self.folder / f"{name}.png", dpi=(_PPI, _PPI))
        return f"{name}.png"


def _unstyled(block: Element) -> Element:
    return (
        element("Div", [attributes(), block["c"][1]])
        if block["t"] == "Div" and "ancla" not in block["c"][0][1]
        else block
    )


def _xml(code: str) -> Element:
    return element("RawBlock", ["openxml", code])


def front_matter(notice: str, contents: list[Element]) -> list[Element]:
    """The rest of a cover, and contents that Word can refresh to add the page numbers."""
    warning = Converter(Path()).block("advertencia", [element("Para", words(notice))])
    heading = Converter(Path()).block("TOC Heading", [element("Para", words("Contenido"))])
    start = (
        '<w:p><w:r><w:fldChar w:fldCharType="begin"/></w:r>'
        r'<w:r><w:instrText xml:space="preserve">TOC \o "1-2" \h \z</w:instrText></w:r>'
        '<w:r><w:fldChar w:fldCharType="separate"/></w:r></w:p>'
    )
    end = '<w:p><w:r><w:fldChar w:fldCharType="end"/></w:r></w:p>'
    return [*warning, _xml(_PAGE_BREAK), *heading, _xml(start), *contents, _xml(end)]


def write_docx(
    blocks: list[Element], title: str, subtitle: str, folder: Path, cover: bool = False
) -> bytes:
    meta = {"title": title, "subtitle": subtitle, "lang": "es-NI"}
    run_pandoc(blocks, meta, folder, "--output=draft.docx")
    document = docx.Document(str(folder / "draft.docx"))
    _style(document, cover)
    _lay_out(document.sections[0], subtitle)
    _declare_current(document.settings.element)
    document.save(buffer := io.BytesIO())
    return buffer.getvalue()


def _declare_current(settings: Any) -> None:
    """Without this, Word takes the file for one of 2007 and opens it in compatibility mode."""
    for old in settings.xpath("w:compat"):
        settings.remove(old)
    compat = parse_xml(
        f'<w:compat {nsdecls("w")}><w:compatSetting w:name="compatibilityMode" '
        'w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>'
    )
    settings.insert_element_before(compat, *_AFTER_COMPAT)


def _style(document: Any, cover: bool) -> None:
    styles = {style.name: style for style in document.styles}
    for name in _FONTS.keys() & styles.keys():
        font, look = styles[name].font, _FONTS[name]
        font.bold = look.get("bold")
        if "size" in look:
            font.size = Pt(look["size"])
        if "color" in look:
            font.color.rgb = RGBColor.from_string(look["color"])
    formats = {
        name: s.paragraph_format for name, s in styles.items() if hasattr(s, "paragraph_format")
    }
    for name in _FILLS.keys() & formats.keys():
        shading = parse_xml(
            f'<w:shd {nsdecls("w")} w:val="clear" w:color="auto" w:fill="{_FILLS[name]}"/>'
        )
        styles[name].element.get_or_add_pPr().insert_element_before(
            shading, "w:wordWrap", "w:spacing", "w:ind", "w:jc"
        )
    for name in {"rotulo", "entradilla", "ancla"} & formats.keys():
        formats[name].keep_with_next = True
    for name in {"donde", "contenido1", "contenido2", "fuente", "ancla"} & formats.keys():
        formats[name].space_before = formats[name].space_after = Pt(1)
    for name in {"donde", "contenido2"} & formats.keys():
        formats[name].left_indent = Cm(0.6)
    if "ancla" in formats:
        formats["ancla"].line_spacing = Pt(1)
    for name in {"Captioned Figure", "Image Caption", "Table Caption"} & formats.keys():
        formats[name].alignment = WD_ALIGN_PARAGRAPH.CENTER
    if cover:
        formats["Title"].space_before, formats["Subtitle"].space_after = Pt(170), Pt(90)
        formats["Heading 1"].page_break_before = True
    rules = "".join(
        f'<w:{side} w:val="single" w:sz="4" w:color="BBBBBB"/>'
        for side in ("top", "bottom", "insideH")
    )
    table = styles["Table"].element.xpath("w:tblPr")[0]
    table.insert_element_before(
        parse_xml(f"<w:tblBorders {nsdecls('w')}>{rules}</w:tblBorders>"), "w:tblCellMar"
    )


def _lay_out(section: Any, running_head: str) -> None:
    section.page_width, section.page_height = Inches(8.5), Inches(11)
    section.left_margin = section.right_margin = Cm(2.5)
    section.top_margin = section.bottom_margin = Cm(2.5)
    section.header_distance = section.footer_distance = Cm(1.25)
    section.gutter = 0
    footer = section.footer.paragraphs[0]
    footer.alignment = WD_ALIGN_PARAGRAPH.CENTER
    footer.add_run(f"{running_head} · ").font.size = Pt(9)
    footer._p.append(
        parse_xml(
            f'<w:fldSimple {nsdecls("w")} w:instr="PAGE"><w:r><w:t>1</w:t></w:r></w:fldSimple>'
        )
    )
