import pytest
from docutils import nodes

from mp001.checks.check import ratio_text
from mp001.typeset import elements as el
from mp001.typeset.linebreak import chain
from mp001.typeset.pandoc import TypesettingError
from mp001.typeset.pdf import TypstConverter, write_pdf
from tests import readback


def typeset(node, folder):
    blocks = TypstConverter(folder).convert(el.box("paso", node))
    return write_pdf(blocks, "whole", {"titulo": "Prueba"}, folder)


@pytest.mark.parametrize(
    ("node", "reason"),
    [
        (el.display_math(" + ".join("x" * 80)), "demasiado ancha"),
        (el.display_math(r"\frac{a}{b}^2"), "entre paréntesis"),
        (el.display_math(r"\inventada{x}"), "pandoc"),
        (el.paragraph("壁"), "could not be displayed"),
        (nodes.sidebar(), "no tiene forma impresa"),
    ],
)
def test_what_would_print_wrong_is_an_error(tmp_path, node, reason):
    with pytest.raises(TypesettingError, match=reason):
        typeset(node, tmp_path)


def test_a_long_substitution_is_broken_and_keeps_its_value(tmp_path):
    long = r"2 \cdot \left(" + " + ".join(["1234.5"] * 30) + r"\right)"
    broken = chain(["x", long])
    assert readback.compute(readback.from_latex(broken).removeprefix("x = ")) == 74070
    assert typeset(el.display_math(broken), tmp_path).startswith(b"%PDF")


def test_a_failing_ratio_never_prints_as_one():
    assert [ratio_text(x) for x in (1.0004, 0.9996, 1.0, 0.955)] == [
        "1.0004",
        "1.00",
        "1.00",
        "0.95",
    ]
