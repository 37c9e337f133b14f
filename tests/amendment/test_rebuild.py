"""The book after an amendment, in a temporary clone: what follows it, and what is not redone."""

import html
import json
import subprocess
import sys
import threading
import urllib.request

import pytest
from pypdf import PdfReader

from equations import confinada, diafragma
from equations.core.notation import LatexPrinter
from mp001.support.text_files import ROOT
from tests.clones import edit, git, make_accept, mp001, python
from tools.amend import amend

MARK = 0.04321
"""A coefficient that nothing else in the book could print."""


def files(folder):
    found = {
        p.relative_to(folder).as_posix(): p.read_bytes() for p in folder.rglob("*") if p.is_file()
    }
    # Sphinx keeps a word that no page has any longer, with an empty list of pages.
    index = json.loads(found["searchindex.js"].removeprefix(b"Search.setIndex(")[:-1])
    index["terms"] = {word: pages for word, pages in index["terms"].items() if pages != []}
    return found | {"searchindex.js": index}


def assert_equal_to_a_clean_build(clone):
    mp001(clone, "construir", "--formato", "html", "--salida", "build/limpia")
    incremental, clean = files(clone / "build" / "html"), files(clone / "build" / "limpia" / "html")
    assert [name for name in incremental | clean if incremental.get(name) != clean.get(name)] == []


def test_one_coefficient_and_all_that_follows(clone):
    mp001(clone, "construir", "--formato", "html")
    untouched = clone / "build" / "html" / "norma" / "09-diafragma.html"
    written_at = untouched.stat().st_mtime_ns
    chapter = untouched.with_name("08-confinada.html")
    formula = LatexPrinter().formula(confinada.cortante.expr).partition(r"\le ")[0].strip()
    assert formula in html.unescape(chapter.read_text("utf-8"))

    amend(clone, "confinada.cortante", lambda _: MARK, which=1)
    wall = ["calcular", "confinada.cortante", "v_m=2MPa", "A_T=0.5m2", "P_u=100kN", "--json"]
    before = confinada.cortante(v_m="2 MPa", A_T="0.5 m2", P_u="100 kN").valor("kN")
    assert json.loads(mp001(clone, *wall))["valor"] != pytest.approx(before)

    doctests = ("-m", "pytest", "tests/document/test_pages.py", "-k", "test_doctests")
    assert "02-muro-confinado" in python(clone, *doctests).stdout.partition("short test summary")[2]
    failed = python(clone, "-m", "mp001", "construir", "--formato", "html", "--salida", "build/no")
    assert "doctests" in failed.stderr

    assert "+++ examples/02-muro-confinado.md" in make_accept(clone)
    changed = git(clone, "diff", "--name-only").split()
    assert {"README.md", "docs/validation.md"} < set(changed)
    assert all(name.endswith((".md", "confinada.py")) for name in changed)
    assert python(clone, *doctests).returncode == 0

    mp001(clone, "construir")
    page = html.unescape(chapter.read_text("utf-8"))
    assert rf"{MARK} \, P_u" in page and formula not in page
    pages = PdfReader(clone / "build" / "pdf" / "mp001.pdf").pages
    assert any(f"𝐴𝑇+{MARK}𝑃𝑢" in "".join(p.extract_text().split()) for p in pages)
    assert untouched.stat().st_mtime_ns == written_at

    # More on top, each reaching the pages another way: a factor, a limit, a cell, a meaning.
    amend(clone, "resistencia.phi_v", lambda factor: 0.93 * factor)
    amend(clone, "confinada.separacion_vigas", lambda limit: 1.04 * limit)
    amend(clone, "materiales.fm_bloques", lambda cell: 1.02 * cell, which=7)
    edit(clone / "equations" / "diafragma.py", diafragma.ancho_puntal.title, "Otro título")
    make_accept(clone)
    mp001(clone, "construir", "--formato", "html")
    assert_equal_to_a_clean_build(clone)


def test_serve_rebuilds_on_an_edit_and_tells_the_page(clone):
    server = subprocess.Popen(
        [sys.executable, "-m", "mp001.document.serve", "0"],
        cwd=clone,
        stdout=subprocess.PIPE,
        encoding="utf-8",
    )
    watchdog = threading.Timer(600, server.kill)
    watchdog.start()
    local = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    try:
        assert server.stdout.readline() == "Al día.\n"
        address = server.stdout.readline().split()[0]
        assert address.startswith("http://127.0.0.1:")

        def get(path):
            return local.open(address + path, timeout=30).read().decode()

        first = json.loads(get("estado"))
        edit(clone / "norma" / "01-alcance.md", "# Alcance y uso", "# Alcance nuevo")
        assert server.stdout.readline() == "Al día.\n"
        assert json.loads(get("estado"))["build"] != first["build"]
        assert "Alcance nuevo" in get("norma/01-alcance.html") and "location.reload" in get("")
        edit(clone / "equations" / "confinada.py", "\ncapitulo =", "\nP_x\ncapitulo =")
        assert any("P_x" in line for line in server.stdout)
        assert "P_x" in json.loads(get("estado"))["errors"]
    finally:
        watchdog.cancel()
        server.kill()
        server.communicate()


def test_no_module_keeps_a_declared_value_where_a_rebuild_would_not_see_it():
    """`freshness` allows for the names of rows and columns, which is all that these keep."""
    script = """
import importlib, pkgutil, mp001
from equations import catalog
from mp001.document import usage
catalog.chapters()
with usage.recording() as reads:
    for module in pkgutil.walk_packages(mp001.__path__, "mp001."):
        if module.name != "mp001.__main__":
            importlib.import_module(module.name)
print(*sorted({id_ for id_, part in reads if part not in ("arguments", "columns")}))
"""
    choices = [f"cargas.{name}" for name in ("categorias", "grupos", "suelos", "zonas")]
    assert python(ROOT, "-c", script).stdout.split() == [*choices, "confinada.modulo_de_rotura"]
