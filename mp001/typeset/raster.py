"""An SVG as a PNG, with the fonts of the PDF."""

import typst

from mp001.typeset.pdf import string


def png(svg: str, dots: int) -> bytes:
    page = f"#set page(width: auto, height: auto, margin: 0pt)\n#image(bytes({string(svg)}))"
    image = typst.compile(page.encode(), format="png", ppi=dots, ignore_system_fonts=True)
    assert isinstance(image, bytes)
    return image
