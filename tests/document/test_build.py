"""The built standard, and the mistakes that must stop a build."""

import re
import shutil

import docx
import pytest
from pypdf import PdfReader

from equations import catalog
from equations.core.equation import Equation
from mp001.document.build import BuildError, build
from mp001.support.text_files import ROOT


@pytest.fixture(scope="module")
def pdf(built):
    return PdfReader(built / "pdf" / "mp001.pdf")


def test_the_cover_and_the_front_page_say_that_it_is_a_proposal(built, pdf):
    cover = " ".join(pdf.pages[0].extract_text().split())
    for text in (cover, (built / "html" / "index.html").read_text("utf-8")):
        assert "es una propuesta" in text
        assert "ningún ingeniero con licencia" in text


def test_the_pdf_has_every_equation_and_live_links(pdf):
    text = "".join(page.extract_text() for page in pdf.pages)
    equations = catalog.every(Equation).values()
    assert [e.id for e in equations if (f"({e.number})" if e.number else e.id) not in text] == []
    assert sum(len(page.get("/Annots", ())) for page in pdf.pages) > len(pdf.pages)
    assert pdf.outline


def test_the_html_needs_only_its_own_files_and_its_links_arrive(built):
    pages = {path.resolve(): path.read_text("utf-8") for path in (built / "html").rglob("*.html")}
    for path, text in pages.items():
        for address in re.findall(r'<(?:a|script|img|link)\b[^>]*?(?:src|href)="([^"]*)"', text):
            file, _, anchor = address.partition("#")
            target = (path.parent / file.partition("?")[0]).resolve() if file else path
            assert target.is_file(), f"{path.name}: {address}"
            assert not anchor or f'id="{anchor}"' in pages[target], f"{path.name}: {address}"


def test_word_has_a_cover_contents_styles_and_native_equations(built):
    document = docx.Document(built / "docx" / "mp001.docx")
    by_style = {}
    for paragraph in document.paragraphs:
        by_style.setdefault(paragraph.style.name, []).append(paragraph.text)
    assert "MP-001" in by_style["Title"][0] and "es una propuesta" in by_style["advertencia"][0]
    assert by_style["contenido1"] == by_style["Heading 1"]
    assert by_style["comentario"]
    assert len(document.element.xpath("//m:oMathPara")) > len(catalog.every(Equation))
    marks = set(document.element.xpath("//w:bookmarkStart/@w:name"))
    assert set(document.element.xpath("//w:hyperlink/@w:anchor")) <= marks


def test_an_equation_links_to_its_examples_errata_and_symbols(built):
    page = (built / "html" / "norma" / "08-confinada.html").read_text("utf-8")
    block = page.partition('id="confinada-cortante"')[2].partition("</form>")[0]
    for target in ("02-muro-confinado.html", "#errata-ejemplo-2-cortante", "#simbolo-norma-A_T"):
        assert target in block


def test_the_theme_leaves_no_english(built):
    page = (built / "html" / "norma" / "08-confinada.html").read_text("utf-8")
    assert not re.findall(
        r">\s*(?:Next|Previous|Search|On this page|Back to top|Made with)|Toggle ", page
    )


@pytest.fixture
def broken(tmp_path):
    """Builds a document of one page and gives the errors."""

    def attempt(text, name="08-prueba.md"):
        (tmp_path / "norma").mkdir(exist_ok=True)
        shutil.copy(ROOT / "conf.py", tmp_path)
        (tmp_path / "index.md").write_text("# T\n\n```{toctree}\n:glob:\nnorma/*\n```\n", "utf-8")
        (tmp_path / "norma" / name).write_text(f"# Prueba\n\n{text}\n", "utf-8")
        with pytest.raises(BuildError) as caught:
            build(tmp_path / "build", ["html"], tmp_path)
        assert not (tmp_path / "build" / "html").exists()
        return str(caught.value)

    return attempt


def test_each_kind_of_mistake_fails_the_build_and_is_named(broken):
    equation = "```{ecuacion} confinada.%s\n```\n"
    mistakes = {
        equation % "cortante" * 2: "«confinada.cortante» se coloca 2 veces",
        "": "«confinada.flexion» está declarada y no aparece",
        equation % "axial": "siga el orden del módulo",
        "```{ecuacion} materiales.poisson\n```": "no va en esta página",
        equation % "cortnte": "¿Quiso decir «confinada.cortante»?",
        "```pycon\n>>> 1 + 1\n3\n```": "los doctests de la página fallan",
        equation % "brazo": "va en línea: enúnciela antes",
        "{rango}`confinada.cortante t`": "no tiene esa condición",
        "{ver}`nada`": "no existe la referencia «nada»",
        "{valor}`nadie`": "'nadie' is not defined",
        "{limite}`confinada.nada`": "No existe la constante",
    }
    for _ in range(2):  # the second build must not pass on the strength of its cache
        errors = broken("\n\n".join(mistakes))
        assert [message for message in mistakes.values() if message not in errors] == []
