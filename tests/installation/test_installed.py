"""The installed program, in a clean environment outside the checkout."""

import json
import os
import shutil
import subprocess
import sys

import pytest
from pypdf import PdfReader

from mp001.support.text_files import ROOT
from tests.clones import make_repository


def run(*words, **options):
    done = subprocess.run(list(map(str, words)), capture_output=True, **options)
    assert done.returncode == 0, done.stderr.decode(errors="replace")
    return done.stdout.decode()


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_the_installed_commands(tmp_path, source):
    repository, work = make_repository(tmp_path / "repositorio"), tmp_path / "Diseño de muros"
    requirement = f"git+{repository.as_uri()}"
    if source == "wheel":
        run(
            sys.executable,
            "-m",
            "pip",
            "wheel",
            "--no-deps",
            "--no-build-isolation",
            "-w",
            tmp_path,
            repository,
        )
        (requirement,) = tmp_path.glob("*.whl")
    run(sys.executable, "-m", "venv", tmp_path / "entorno")
    scripts = tmp_path / "entorno" / ("Scripts" if os.name == "nt" else "bin")
    run(
        scripts / "python",
        "-m",
        "pip",
        "install",
        "--quiet",
        "-c",
        ROOT / "requirements.txt",
        requirement,
    )
    shutil.rmtree(repository)
    work.mkdir()

    # No make, no shell and no git on PATH, and a locale that cannot spell the standard.
    bare = {
        "PATH": str(scripts),
        "HOME": str(tmp_path),
        "LC_ALL": "C",
        "PYTHONUTF8": "0",
        "PYTHONCOERCECLOCALE": "0",
    }

    def mp001(*words):
        return run(scripts / "mp001", *words, cwd=work, env=bare)

    shear = mp001(
        "calcular",
        "confinada.cortante",
        "v_m=2kg/cm2",
        "A_T=3424.3cm2",
        "P_u=16011.82kg",
        "--en",
        "kgf",
    )
    assert "≤" in shear and "= 5759 kgf" in shear
    mp001("plantilla", "muros.xlsx")
    assert json.loads(mp001("revisar", "muros.xlsx", "--json", "-o", "memoria.pdf"))["cumple"]
    assert "Memoria de cálculo" in PdfReader(work / "memoria.pdf").pages[0].extract_text()
    mp001("plantilla", "casa.xlsx", "--vivienda")
    assert json.loads(mp001("vivienda", "casa.xlsx", "--json", "-o", "planta.png"))["sismo"]["peso"]
    two_storeys = shutil.copytree(ROOT / "examples" / "casa-corregida", work / "dos")
    assert "Piso 2" in mp001("vivienda", two_storeys)
    mp001("construir", "--salida", "norma")
    assert (work / "norma" / "html" / "index.html").is_file()
    assert len(PdfReader(work / "norma" / "pdf" / "mp001.pdf").pages) > 100
