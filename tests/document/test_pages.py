"""The pages' doctests, and the register's form."""

import re
from dataclasses import replace

import pytest

from equations import catalog
from mp001.amendment import accept
from mp001.document import pages, register
from mp001.support.text_files import ROOT

REGISTER = register.load(ROOT)


@pytest.mark.parametrize("path", pages.with_doctests(accept.followers(ROOT)), ids=lambda p: p.stem)
def test_doctests(path):
    run = pages.run(path)
    assert run.examples
    assert not run.report, f"{run.report}\nIf the change is intended, run `make accept`."


ENTRY = """[[coincide]]
que = "the same expression, earlier"
publicado = "6"
recalculo = "2 * 3"

[[errata]]
id = "e"
titulo = "t"
lugar = "l"
texto = "t"

[[errata.cifra]]
que = "a product"
publicado = "5"
corregido = "6"
recalculo = "2 * 3"
origen = "2 + 3"
"""


def test_an_entry_that_stops_being_true_says_where_it_is(tmp_path):
    file = tmp_path / "norma" / "registro" / "prueba.toml"
    file.parent.mkdir(parents=True)
    file.write_text(ENTRY, "utf-8")
    reproduced, erratum = register.load(tmp_path).figures
    assert not reproduced.problems() + erratum.problems()
    for stale in (
        replace(erratum, publicado=erratum.corregido, origen=""),
        replace(erratum, corregido=erratum.publicado),
        replace(erratum, corregido=""),
        replace(erratum, origen=erratum.recalculo),
    ):
        (problem,) = stale.problems()
        assert problem.startswith(f"{file}:12: ")


def test_whatever_goes_beyond_the_source_is_an_open_question():
    asked = {id_ for entry in REGISTER.entries if entry.kind == "pregunta" for id_ in entry.afecta}
    extended = {
        id_ for c in catalog.chapters() for id_, item in c.declared.items() if item.source.extended
    }
    assert extended - asked == set()


def page(tmp_path, text):
    path = tmp_path / "pagina.md"
    path.write_text(text, "utf-8")
    return path


@pytest.mark.parametrize(
    ("text", "reported"),
    [
        ("# T\n\n```pycon\n>>> 1 + 1\n3\n```\n", "line 4"),
        ("```pycon\n>>> x = 1\n>>> x = 2\n```\n", "«x» se asigna más de una vez"),
        ("```python\n>>> 1 + 1\n3\n```\n", "fuera de un bloque pycon"),
    ],
)
def test_a_page_that_misleads_fails(tmp_path, text, reported):
    assert reported in pages.run(page(tmp_path, text)).report


def test_the_references_python_runs(monkeypatch):
    monkeypatch.chdir(ROOT)
    blocks = re.findall(
        r"(?s)```python\n(.*?)```", (ROOT / "docs" / "reference.md").read_text("utf-8")
    )
    assert blocks
    for block in blocks:
        exec(block, {})
