"""A crash is never a verdict, and a failure to write changes nothing."""

import errno
import os
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from mp001.document import build
from mp001.support.text_files import ROOT
from tests.reading.test_wall_files import WALL, write


class Panic(BaseException):
    """As a library written in Rust raises."""


@pytest.mark.parametrize(
    ("error", "words"),
    [
        (ZeroDivisionError("two\nlines"), "error inesperado"),
        (Panic(), "error inesperado"),
        (MemoryError(), "se agotó la memoria"),
        (OSError(errno.ENOSPC, "full"), "no se pudo leer o escribir: el disco está lleno"),
    ],
)
def test_any_error_exits_2_with_one_line(cli, monkeypatch, tmp_path, error, words):
    def fail(*arguments, **options):
        raise error

    monkeypatch.setattr("mp001.project.walls.load", fail)
    status, out, err = cli("revisar", write(tmp_path, WALL))
    assert (status, out, len(err.splitlines())) == (2, "", 1)
    assert words in err
    monkeypatch.setenv("MP001_TRAZA", "1")
    assert "Traceback" in cli("revisar", write(tmp_path, WALL))[2]


def test_a_library_that_does_not_load_is_no_verdict_either(tmp_path):
    (tmp_path / "sympy.py").write_text("raise ImportError('DLL load failed')")
    environment = os.environ | {"PYTHONPATH": os.pathsep.join([str(tmp_path), str(ROOT)])}
    command = [sys.executable, "-m", "mp001", "revisar", "muros.csv"]
    done = subprocess.run(command, capture_output=True, env=environment, check=False)
    assert (done.returncode, len(done.stderr.splitlines())) == (2, 1)
    assert b"DLL load failed" in done.stderr


def snapshot(folder):
    files = (p for p in folder.rglob("*") if p.is_file() and ".trabajo" not in p.parts)
    return {path: (path.read_bytes(), path.stat().st_mtime_ns) for path in files}


@pytest.fixture(params=["opening", "replacing"])
def hold_open(request, monkeypatch):
    """As Windows treats a file that is open: from the start, or only once the work is done."""

    def hold(locked):
        real_open, real_replace = Path.open, Path.replace

        def refuse(path):
            if path == locked:
                raise PermissionError(errno.EACCES, "Permission denied", str(path))

        def opened(path, mode="r", *arguments, **options):
            if request.param == "opening" and not mode.startswith(("rb", "x")) and mode != "r":
                refuse(path)
            return real_open(path, mode, *arguments, **options)

        def replaced(path, target):
            refuse(target)
            return real_replace(path, target)

        monkeypatch.setattr(Path, "open", opened)
        monkeypatch.setattr(Path, "replace", replaced)

    return hold


def test_one_open_output_leaves_the_others_as_they_were(cli, tmp_path, hold_open):
    walls, old, new, locked = write(tmp_path, WALL), *(tmp_path / f"{n}.csv" for n in "abc")
    old.write_text("before")
    locked.write_text("open")
    before = snapshot(tmp_path)
    hold_open(locked)
    status, out, err = cli("revisar", walls, "-o", old, "-o", new, "-o", locked)
    assert (status, out, snapshot(tmp_path)) == (2, "", before)
    assert f"«{locked}»" in err and "Ciérrelo" in err


@pytest.fixture
def editions(monkeypatch):
    """Stands in for Sphinx. Each run makes other files, and records whether its cache was kept."""
    cached = []

    def run(source, work, name):
        cached.append((work / "doctrees").exists())
        for folder in ("doctrees", name):
            (work / folder).mkdir(exist_ok=True)
        for file in ("index.html", "estilo.css") if name == "html" else ("mp001.pdf",):
            (work / name / file).write_text(f"edition {len(cached)}")

    monkeypatch.setattr(build, "_run_sphinx", run)
    return cached


def test_an_open_pdf_keeps_the_html_and_the_cache(cli, tmp_path, editions, hold_open, monkeypatch):
    assert cli("construir", "--salida", tmp_path)[0] == 0
    before = snapshot(tmp_path)
    hold_open(locked := tmp_path / "pdf" / "mp001.pdf")
    status, _, err = cli("construir", "--salida", tmp_path)
    assert (status, snapshot(tmp_path)) == (2, before)
    assert f"«{locked}»" in err and "Ciérrelo" in err
    assert cli("construir", "--salida", tmp_path, "--formato", "html")[0] == 0
    assert all(editions[1:]) and snapshot(tmp_path) != before


@pytest.mark.parametrize(
    "own",
    [
        ".trabajo/tesis.txt",
        ".trabajo/html/a.html",
        "html/index.html",
        "html/estilo.css",
        "pdf/mp001.pdf",
    ],
)
def test_a_build_touches_no_file_that_it_did_not_make(cli, tmp_path, editions, own):
    (path := tmp_path / own).parent.mkdir(parents=True)
    path.write_text("mine")
    before = snapshot(tmp_path)
    status, _, err = cli("construir", "--salida", tmp_path)
    assert (status, path.read_text(), snapshot(tmp_path)) == (2, "mine", before)
    assert "hizo mp001" in err


def test_files_kept_beside_a_build_outlive_its_cache(cli, tmp_path, editions):
    cli("construir", "--salida", tmp_path)
    own = [tmp_path / ".trabajo" / "notas.txt", tmp_path / "html" / "notas.txt"]
    for path in own:
        path.write_text("mine")
    (tmp_path / ".trabajo" / "sello").write_text("another version")
    assert cli("construir", "--salida", tmp_path)[0] == 0
    assert editions == [False, True] * 2 and all(path.exists() for path in own)


@pytest.mark.slow
def test_the_longest_label_fits_a_report_and_word_takes_it_as_current(cli, tmp_path):
    walls = write(tmp_path, WALL | dict.fromkeys(("muro", "piso", "combinacion"), "W" * 200))
    assert cli("revisar", walls, "-o", tmp_path / "m.pdf", "-o", tmp_path / "m.docx")[0] < 2
    settings = zipfile.ZipFile(tmp_path / "m.docx").read("word/settings.xml").decode()
    assert settings.count('w:name="compatibilityMode"') == 1 and 'w:val="15"' in settings
