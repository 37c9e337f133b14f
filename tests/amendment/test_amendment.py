"""Amending the standard, end to end, in a temporary clone."""

import html
import json
import re
import subprocess
import sys
import threading
import urllib.request
from pathlib import Path

import pytest
from pypdf import PdfReader

from tests.clones import edit, git, make_repository, python
from tests.reading.test_wall_files import WALL, write

SHEAR = "equations/confinada.py", "A_T + 0.3 * P_u", "A_T + 0.2 * P_u"


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    return make_repository(tmp_path_factory.mktemp("origen"))


@pytest.fixture
def clone(repository, tmp_path):
    git(tmp_path, "clone", "--quiet", str(repository), "clon")
    return tmp_path / "clon"


def amend(clone, *edits):
    for file, old, new in edits:
        edit(clone / file, old, new)


def mp001(clone, *words):
    done = python(clone, "-m", "mp001", *words)
    assert done.returncode == 0, done.stderr
    return done.stdout


def accept(clone):
    command = ["make", "accept", f"BIN={Path(sys.executable).parent}", "READY="]
    return subprocess.run(
        command, cwd=clone, check=True, capture_output=True, encoding="utf-8"
    ).stdout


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


def test_one_coefficient_and_all_that_follows(clone, tmp_path):
    mp001(clone, "construir", "--formato", "html")
    untouched = clone / "build" / "html" / "norma" / "09-diafragma.html"
    written_at = untouched.stat().st_mtime_ns
    amend(clone, SHEAR)

    value = mp001(
        clone,
        "calcular",
        "confinada.cortante",
        "v_m=2kg/cm2",
        "A_T=5000cm2",
        "P_u=10000kg",
        "--en",
        "kgf",
        "--json",
    )
    assert json.loads(value)["valor"] == pytest.approx(0.7 * (5000 + 2000))

    doctests = ("-m", "pytest", "tests/document/test_pages.py", "-k", "test_doctests")
    assert "02-muro-confinado" in python(clone, *doctests).stdout.partition("short test summary")[2]
    assert (
        "doctests"
        in python(
            clone, "-m", "mp001", "construir", "--formato", "html", "--salida", "build/falla"
        ).stderr
    )

    walls = write(
        tmp_path,
        WALL | {"muro": "Justo", "Vu [kg]": "4000", "Mu [kg-m]": "10000"},
        WALL | {"muro": "Holgado"},
    )
    report = tmp_path / "informe.html"
    found = json.loads(mp001(clone, "diferencias", "--json", "--muros", walls, "-o", report))
    assert git(clone, "status", "--porcelain") == " M equations/confinada.py\n"
    assert [(e["id"], e["cambio"], e["solo_reordenada"]) for e in found["ecuaciones"]] == [
        ("confinada.cortante", "modificada", False)
    ]
    flips = [(v["ejemplo"], v["nombre"], v["antes"], v["despues"]) for v in found["veredictos"]]
    assert ("02-muro-confinado", "cortante (r)", "cumple", "no_cumple") in flips
    (moved,) = (r for r in found["resultados"] if r["nombre"] == "cortante, resistencia (r)")
    assert moved["porcentaje"] == pytest.approx(-100 * 1601.182 / 9803.546)
    assert [wall["muro"] for wall in found["muros"]] == ["Justo, fila 2"]
    assert found["validacion"] and found["registro"][0].startswith(
        "norma/registro/ejemplo-02.toml:"
    )
    assert all(
        part in report.read_text("utf-8")
        for part in ("confinada.cortante", "Ejemplo 2", "Justo", "<img")
    )

    assert "+cortante: 6552 kgf / 5742 kgf = 1.14, no cumple" in accept(clone)
    assert all(
        name.endswith((".md", "confinada.py")) for name in git(clone, "diff", "--name-only").split()
    )
    assert python(clone, *doctests).returncode == 0

    mp001(clone, "construir")
    page = html.unescape(
        (clone / "build" / "html" / "norma" / "08-confinada.html").read_text("utf-8")
    )
    assert r"A_T + 0.2 \, P_u" in page and r"A_T + 0.3 \, P_u" not in page
    printed = "".join(
        "".join(p.extract_text().split())
        for p in PdfReader(clone / "build" / "pdf" / "mp001.pdf").pages[:90]
    )
    assert "𝐴𝑇+0.2𝑃𝑢" in printed and "𝐴𝑇+0.3𝑃𝑢" not in printed
    assert untouched.stat().st_mtime_ns == written_at

    # More on top, each reaching the pages another way: a factor, a limit, a cell, a meaning.
    amend(
        clone,
        ("equations/resistencia.py", '"0.70"', '"0.65"'),
        ("equations/confinada.py", '"2.5 m"', '"2.6 m"'),
        ("equations/materiales.py", "(15, 10, 7.5, 8, 6)", "(15, 10, 7.6, 8, 6)"),
        ("equations/diafragma.py", "Ancho del puntal equivalente", "Anchura del puntal"),
    )
    accept(clone)
    mp001(clone, "construir", "--formato", "html")
    assert_equal_to_a_clean_build(clone)


def test_each_kind_of_change_is_told_apart(clone, tmp_path):
    assert "No hay diferencias" in mp001(clone, "diferencias")
    amend(
        clone,
        (
            "equations/confinada.py",
            "phi_v * (0.5 * v_m * A_T + 0.3 * P_u)",
            "0.3 * phi_v * P_u + phi_v * A_T * v_m / 2",
        ),
        ("equations/confinada.py", "rango=[s.F_E <= 1]", "rango=[s.F_E <= 0.95]"),
        ("equations/resistencia.py", '"0.85"', '"0.80"'),
        ("equations/materiales.py", "(20, 13, 10, 10, 7.5)", "(20, 13, 11, 10, 7.5)"),
        ("equations/materiales.py", "def fm_arcilla", "def fm_barro"),
        ("equations/materiales.py", "return 800 * f_m", "return 800.0001 * f_m"),
        ("equations/diafragma.py", "Ancho del puntal equivalente", "Anchura del puntal"),
    )
    report = tmp_path / "informe.pdf"
    found = {
        e["id"]: e
        for e in json.loads(mp001(clone, "diferencias", "HEAD", "--json", "-o", report))[
            "ecuaciones"
        ]
    }
    assert {id_: (e["cambio"], e["solo_reordenada"]) for id_, e in found.items()} == {
        "confinada.cortante": ("modificada", True),
        "confinada.axial": ("modificada", False),
        "resistencia.phi_s": ("modificada", False),
        "resistencia.por_material": ("modificada", False),
        "materiales.fm_bloques": ("modificada", False),
        "materiales.fm_arcilla": ("eliminada", False),
        "materiales.fm_barro": ("añadida", False),
        "materiales.modulo_concreto": ("modificada", False),
        "diafragma.ancho_puntal": ("redacción", False),
    }
    assert (found["materiales.fm_bloques"]["antes"], found["materiales.fm_bloques"]["despues"]) == (
        "20, S_rellena: 10 MPa",
        "20, S_rellena: 11 MPa",
    )
    assert {"reforzada.compresion_pura", "reforzada.axial", "reforzada.deslizamiento"} <= set(
        found["resistencia.phi_s"]["dependientes"]
    )
    assert "confinada.flexion" in found["confinada.axial"]["dependientes"]
    assert "F_E ≤ 0.95" in found["confinada.axial"]["despues"]
    assert any("solo reordenada" in p.extract_text() for p in PdfReader(report).pages)


def test_what_cannot_be_compared(clone, tmp_path, cli, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert "copia git de la norma" in cli("diferencias")[2]
    monkeypatch.chdir(clone)
    assert cli("diferencias", "nada")[::2] == (
        2,
        "mp001: No existe la revisión «nada». Vea las que hay con: git log --oneline\n",
    )


@pytest.mark.parametrize(
    ("wrong", "reason"),
    [
        ("A_T + 0.3 * P_u * P_u", "las dimensiones no concuerdan"),
        ("A_T + 0.3 * P_x", "«P_x» no es un argumento"),
    ],
)
def test_a_mistaken_declaration_stops_every_command_at_its_line(clone, wrong, reason):
    amend(clone, (*SHEAR[:2], wrong))
    for command in (["construir"], ["diferencias"], ["calcular", "confinada.brazo"]):
        done = python(clone, "-m", "mp001", *command)
        assert done.returncode == 2 and "Traceback" not in done.stderr
        line = int(
            re.search(rf"confinada\.py:(\d+): confinada\.cortante: {reason}", done.stderr)[1]
        )
        assert "def cortante(" in "".join(
            (clone / SHEAR[0]).read_text("utf-8").splitlines()[line - 9 : line + 8]
        )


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
        amend(clone, (*SHEAR[:2], "A_T + P_x"))
        assert "P_x" in server.stdout.readline()
        assert "P_x" in json.loads(get("estado"))["errors"]
    finally:
        watchdog.cancel()
        server.kill()
        server.communicate()


def test_no_module_keeps_a_declared_value_where_a_rebuild_would_not_see_it(repository):
    """`freshness` allows for these."""
    script = """
import importlib, pkgutil, mp001
from equations import catalog
from mp001.document import usage
catalog.chapters()
with usage.recording() as reads:
    for module in pkgutil.walk_packages(mp001.__path__, "mp001."):
        if module.name != "mp001.__main__":
            importlib.import_module(module.name)
print(sorted(read for read in reads if read[1] != "arguments"))
"""
    assert python(repository, "-c", script).stdout == "[('confinada.modulo_de_rotura', 'rows')]\n"
