"""What each printed edition holds, and what it must not."""

import re
from html import unescape

import docx
import pytest
from docutils import nodes
from pypdf import PdfReader

from equations import catalog
from equations.core.equation import Equation
from equations.core.sampling import samples
from equations.core.symbols import medida
from equations.core.table import Table
from mp001.checks.data.fields import FIELDS
from mp001.document import chapter_units, editions, pages
from mp001.document.chapter_units import ChapterPrinter, SentencePrinter
from mp001.support.text_files import ROOT
from mp001.typeset import elements as el
from mp001.typeset.clauses import clause_of
from mp001.typeset.pandoc import TypesettingError
from tests import readback

MOST_PAGES = 70
MANDATORY = [
    declared
    for chapter in catalog.chapters()
    if chapter.number.isdigit()
    for declared in chapter.declared.values()
    if declared.status == "propuesta"
]


@pytest.fixture(scope="module")
def printed(built):
    """The text of each page of each PDF."""
    files = (built / "pdf").glob("*.pdf")
    return {file.stem: [page.extract_text() for page in PdfReader(file).pages] for file in files}


def joined(pages):
    return " ".join(" ".join(pages).replace("\u00ad\n", "").split())


def test_nothing_printed_has_python_or_the_guide(built, printed):
    word = [p.text for p in docx.Document(built / "docx" / "mp001.docx").paragraphs]
    guide = [page.read_text("utf-8").partition("\n")[0][2:] for page in ROOT.glob("guia/*.md")]
    assert guide
    for name, texts in {**printed, "word": word}.items():
        assert not re.findall(r">>>|\bimport \w+|\.revisar\(\)", joined(texts)), name
        assert not set(guide) & {line.strip() for text in texts for line in text.split("\n")}, name


def test_every_pdf_says_first_that_it_is_a_proposal(printed):
    assert set(printed) == {"mp001", "norma", "decisiones"}
    for name, texts in printed.items():
        assert "ningún ingeniero con licencia" in joined(texts[:1]), name


def test_the_mandatory_text_is_short(printed):
    assert len(printed["norma"]) <= MOST_PAGES


def test_the_mandatory_text_has_no_id_commentary_source_or_loose_reference(printed):
    text = joined(printed["norma"])
    assert [id_ for id_ in catalog.declarations() if id_ in text] == []
    informative = r"[Cc]omentario|Fuente:|monografía|[Ee]jemplo \d|[Aa]nexo|[Pp]regunta|[Ee]rrata"
    assert not re.findall(rf"{informative}|\bC\d+\.\d|\w_\w", text)


def test_the_mandatory_text_has_every_clause_equation_table_and_symbol(built, printed):
    text = joined(printed["norma"])
    html = "".join(p.read_text("utf-8") for p in (built / "html" / "norma").glob("[0-9]*.html"))
    clauses = re.findall(r"<strong>(\d+\.\d+\.\d+)</strong>", html)
    assert set(clause_of().values()) <= set(clauses)
    assert set(clauses) - set(re.findall(r"\d+\.\d+\.\d+", text)) == set()
    equations = [declared for declared in MANDATORY if isinstance(declared, Equation)]
    assert [e.id for e in equations if e.number and f"({e.number})" not in text] == []
    tables = set(re.findall(r"Tabla \d+\.\d+", text))
    assert len(tables) >= sum(isinstance(declared, Table) for declared in MANDATORY)
    body, _, notation = text.partition("Símbolo Significado")
    displayed = (e for e in equations if e.number)
    meanings = {leaf.meaning for e in displayed for leaf in (e.symbol, *e.leaves) if leaf.latex}
    for part in (body, notation):
        assert [m for m in meanings if m.partition("$")[0].strip() not in part] == []


def test_no_limit_hides_in_the_small_print_of_a_range(printed):
    """A range may be left under its formula only if it has no number of its own."""
    left = re.findall(r"Válida para .*", "\n".join(printed["norma"]))
    assert [line for line in left if re.search(r"[1-9]", line)] == []


def prose(path):
    """A page's own words, without code, mathematics or forms."""
    article = path.read_text("utf-8").partition("<article")[2].partition("</article>")[0]
    apart = r'<(pre|code|form)\b.*?</\1>|<(span|div) class="math\b.*?(?:\\\)|\\\])'
    return unescape(re.sub(r"<[^>]*>", "", re.sub(apart, " ", article, flags=re.DOTALL)))


def test_no_identifier_appears_in_prose(built):
    unaccented = [name for name in FIELDS if name in ("aceleracion", "friccion", "ubicacion")]
    lacking = rf"falta:? (?:{'|'.join(FIELDS)})[,;.)]"
    pattern = re.compile(rf"\w+_\w+|\b(?:{'|'.join(unaccented)})\b|{lacking}")
    html = built / "html"
    read = [html / "index.html", *html.glob("norma/*.html"), *html.glob("examples/*.html")]
    found = {path.name: sorted(set(pattern.findall(prose(path)))) for path in read}
    assert {name: words for name, words in found.items() if words} == {}


def test_the_chapters_give_each_quantity_in_one_unit(printed):
    text = joined(printed["norma"])
    # Only the second form of an empirical formula is in other units.
    text = re.sub(r"(?s)En (?:kgf, cm y )?kgf/cm²:.*?(?=donde|\d\.\d+\.\d)", "", text)
    assert not re.findall(r"\d (?:cm|cm²|m|in|psi)(?![\w·/])", text)
    assert not re.findall(r"(?<![(\d.])[\d.]+ kgf/cm", text)


def test_the_web_edition_folds_every_doctest(built):
    for path in pages.every(ROOT):
        html = (built / "html" / path.relative_to(ROOT).with_suffix(".html")).read_text("utf-8")
        assert "&gt;&gt;&gt;" not in re.sub(
            r'(?s)<details class="instrucciones">.*?</details>', "", html
        )


@pytest.mark.parametrize("path", pages.every(ROOT), ids=lambda path: path.stem)
def test_no_printed_sentence_leads_into_python(path):
    if path.parent.name != "guia":
        assert not re.findall(r"(?m)^[^:\n].*:\n\n```pycon", path.read_text("utf-8"))


def test_each_thing_has_its_one_name():
    """Chapter 2 names the others once."""
    others = r"\b(?:castillos?|dalas?|grout|lechada|vanos?|patín|patines|barras?|aplanado)\b"
    for path in [*ROOT.glob("norma/[0-9]*.md"), *ROOT.glob("examples/*.md")]:
        text = re.sub(r"(?s)```pycon.*?```|`[^`\n]*`", "", path.read_text("utf-8"))
        assert path.name.startswith("02-def") or not re.findall(others, text), path.name


@pytest.mark.parametrize("printer", [ChapterPrinter, SentencePrinter])
def test_a_slashed_fraction_keeps_its_value(printer):
    for equation in (declared for declared in MANDATORY if isinstance(declared, Equation)):
        result = equation(**samples(equation)[0])
        sides = result.working().sides(printer)
        line = readback.from_latex(" = ".join(sides[2:] or sides[1:]))
        printed = readback.assert_true_as_printed(line.split(" = "))
        assert printed == pytest.approx(result.base / result.unit.factor, rel=5e-4, abs=1e-9)


@pytest.mark.parametrize(
    ("declared", "printed"),
    [
        ("210 kgf/cm2", "20.59 MPa (210 kgf/cm²)"),
        ("0.60 MPa", "0.60 MPa (6.118 kgf/cm²)"),
        ("2100000 kgf/cm2", "205940 MPa (2100000 kgf/cm²)"),
        ("2.5 m", "2500 mm"),
        ("9 in", "228.6 mm"),
        ("1.27 cm2", "127 mm²"),
        ("135°", "135°"),
        ("0.00067", "0.00067"),
    ],
)
def test_a_chapter_converts_a_limit(declared, printed):
    assert chapter_units.text(medida(declared)).replace("\u00a0", " ") == printed


def chapter(*sections):
    return el.box("pagina", el.section("Capítulo", *sections))


def clause(*content):
    paragraph = el.paragraph(el.strong("1.1.1"), " ", *content)
    paragraph["clause"] = "1.1.1"
    return paragraph


@pytest.mark.parametrize(
    ("page", "complaint"),
    [
        (
            chapter(el.section("A", clause(nodes.reference("", "2", refuri="%examples/02")))),
            "cita «2», que no es parte de él",
        ),
        (
            chapter(el.section("A", el.box("comentario")), el.section("B", clause())),
            "«A» no tiene cláusulas",
        ),
    ],
)
def test_a_chapter_that_cannot_stand_alone_is_refused(page, complaint):
    notation = chapter(el.table("abcde", []))
    with pytest.raises(TypesettingError, match=complaint):
        editions.standard({"norma/01-a": page, "norma/z3-notacion": notation})
