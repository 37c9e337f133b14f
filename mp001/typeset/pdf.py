"""PDF, through Typst. `layout.typ` has the styles, and each edition a file that adds its own."""

import json
import re
import shutil
from collections.abc import Iterable
from pathlib import Path

import typst

from mp001.typeset.pandoc import Converter, Element, TypesettingError, element, run_pandoc

_STYLES = Path(__file__).with_name("layout.typ")


def raw(code: str, kind: str = "Inline") -> Element:
    return element(f"Raw{kind}", ["typst", code])


def string(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


class TypstConverter(Converter):
    def anchors(self, ids: Iterable[str]) -> list[Element]:
        return [raw(f"#metadata(none)<{self.label(self.page, id_)}>") for id_ in ids]

    def block(self, style: str, blocks: list[Element]) -> list[Element]:
        return [raw(f"#{style}[", "Block"), *blocks, raw("]", "Block")]

    def span(self, style: str, inlines: list[Element]) -> list[Element]:
        return [raw(f"#{style}["), *inlines, raw("];")]

    def heading(self, title: list[Element], anchors: list[Element]) -> list[Element]:
        if not anchors:
            return super().heading(title, [])
        # Inside the heading, the labels would be repeated in the contents.
        return super().heading(title, []) + self.block("ancla-previa", [element("Plain", anchors)])

    def equation(self, latex: str, number: str, place: str) -> list[Element]:
        # Typst leaves no gap between the columns of cases.
        latex = re.sub(r"(?s)\\begin\{cases\}.*", lambda m: m[0].replace("&", r"&\quad "), latex)
        formula = element("Math", [element("DisplayMath"), latex])
        return [
            element(
                "Plain",
                [raw(f"#formula({string(number)}, {string(place)})["), formula, raw("]")],
            )
        ]


def write_pdf(blocks: list[Element], layout: str, fields: dict[str, str], folder: Path) -> bytes:
    """Typesets with the function `layout`, from the file of that name or else from `layout.typ`.

    `folder` holds the images and the working files.
    """
    body = run_pandoc(blocks, {}, folder, "--to=typst", "--wrap=none")
    arguments = ", ".join(f"{name}: {string(text)}" for name, text in fields.items())
    own = _STYLES.with_stem(layout)
    styles = own if own.exists() else _STYLES
    for file in {_STYLES, styles}:
        shutil.copyfile(file, folder / file.name)
    main = folder / "main.typ"
    main.write_text(
        f'#import "{styles.name}": *\n#show: {layout}.with({arguments})\n{body}', "utf-8"
    )
    try:
        # In PDF/A a missing glyph is an error instead of an empty box.
        pdf, warnings = typst.compile_with_warnings(
            main, ignore_system_fonts=True, pdf_standards="a-2b"
        )
    except typst.TypstError as error:
        raise TypesettingError(error.diagnostic) from None
    if warnings:
        raise TypesettingError(warnings[0].diagnostic)
    assert isinstance(pdf, bytes)
    return pdf
