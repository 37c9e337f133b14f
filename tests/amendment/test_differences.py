"""`mp001 diferencias`, in a temporary clone that has a small chapter of its own."""

import json
import re
import subprocess

import pytest
from pypdf import PdfReader

from equations import ErrorDeEntrada
from mp001 import revisar
from mp001.amendment import trees, wording
from mp001.amendment.comparison import Comparison
from mp001.support.text_files import ROOT
from tests.clones import commit, edit, git, mp001, python
from tests.reading.test_etabs import MAX, UNLOADED, table
from tests.reading.test_layouts import save
from tests.reading.test_wall_files import write as write_walls
from tests.released.program import STORED
from tests.released.surface import keys
from tools.amend import amend

FIRST_RELEASE = "718cc1a"
CHAPTER = """
from equations import simbolos as s
from equations.core import Capitulo, Columna
from equations.fuentes import MONOGRAFIA

capitulo = Capitulo(__name__, "99", s)
cited = {"fuente": MONOGRAFIA.ec("1")}
phi = capitulo.constante("phi", "0.85", "factor", latex="f", **cited)
factores = capitulo.tabla(
    "factores", "Factores", columnas=[Columna("a", "a"), Columna("b", "b")],
    filas={"acero": ("Acero", phi)}, **cited,
)
bloques = capitulo.tabla(
    "bloques", "Bloques", columnas=[Columna("f_p", "p", "MPa"), Columna("f_m", "m", "MPa")],
    filas=[(10, 5), (20, 10)], **cited,
)

@capitulo.ecuacion(s.V_mR, "Cortante", **cited)
def cortante(v_m, A_T, P_u):
    return 0.7 * (0.5 * v_m * A_T + 0.3 * P_u)

@capitulo.ecuacion(s.P_R, "Axial", rango=[s.F_E <= 1], **cited)
def axial(F_E, f_m, A_e):
    return F_E * f_m * A_e

@capitulo.ecuacion(s.M_R, "Flexión", **cited)
def flexion(P_R, d):
    return 0.15 * P_R * d

@capitulo.ecuacion(s.T_R, "Tensión", **cited)
def tension(A_sc, f_y):
    return phi * A_sc * f_y

@capitulo.ecuacion(s.f_m, "Arcilla", **cited)
def arcilla(f_p):
    return 0.5 * f_p

@capitulo.ecuacion(s.E_m, "Módulo", **cited)
def modulo(f_m):
    return 800 * f_m

@capitulo.ecuacion(s.d, "Peralte", **cited)
def peralte(L):
    return 0.8 * L
"""
EXAMPLE = """# Prueba

```pycon
>>> from equations import cantidad, prueba
>>> from mp001.checks.review import comparar
>>> M = prueba.flexion(P_R=prueba.axial(F_E=0.5, f_m="4 MPa", A_e="1 m2"), d="1 m")
>>> T = prueba.tension(A_sc="100 mm2", f_y="400 MPa")
>>> r = comparar({"tensión": (cantidad("33 kN"), T)})
>>> bool(prueba.phi.valor() > 0.82)
True
```
"""
CASES = """[tension]
source = "a mano"
cases = [
  { A_sc = 100, f_y = 0.5, gives = "0.85 * 50" },
]
"""


@pytest.fixture
def chapter(clone):
    file = clone / "equations" / "prueba.py"
    file.write_text(CHAPTER, "utf-8")
    (clone / "examples" / "99-prueba.md").write_text(EXAMPLE, "utf-8")
    for others in ("cases/*.toml", "cases/veredictos*.csv", "provisions/*"):
        for evidence in (clone / "tests").glob(others):
            evidence.unlink()
    (clone / "tests" / "provisions" / "prueba.toml").write_text(CASES, "utf-8")
    commit(clone)
    return file


def test_each_kind_of_change_is_told_apart(clone, chapter, tmp_path):
    assert "No hay diferencias" in mp001(clone, "diferencias")
    for old, new in {
        "0.7 * (0.5 * v_m * A_T + 0.3 * P_u)": "0.21 * P_u + 0.7 * A_T * v_m / 2",
        "s.F_E <= 1": "s.F_E <= 0.95",
        '"0.85"': '"0.80"',
        "(20, 10)": "(20, 11)",
        "def arcilla": "def barro",
        "800 * f_m": "800.0001 * f_m",
        '"Peralte"': '"Canto"',
    }.items():
        edit(chapter, old, new)
    report = tmp_path / "informe.pdf"
    answer = json.loads(mp001(clone, "diferencias", "HEAD", "--json", "-o", report))
    found = {e["id"].removeprefix("prueba."): e for e in answer["ecuaciones"]}
    assert {id_: (e["cambio"], e["solo_reordenada"]) for id_, e in found.items()} == {
        "cortante": ("modificada", True),
        "axial": ("modificada", False),
        "phi": ("modificada", False),
        "factores": ("modificada", False),
        "bloques": ("modificada", False),
        "arcilla": ("eliminada", False),
        "barro": ("añadida", False),
        "modulo": ("modificada", False),
        "peralte": ("redacción", False),
    }
    assert [found["bloques"][side] for side in ("antes", "despues")] == [
        "20, f_m: 10 MPa",
        "20, f_m: 11 MPa",
    ]
    assert found["phi"]["dependientes"] == ["prueba.factores", "prueba.tension"]
    assert found["axial"]["dependientes"] == ["prueba.flexion"]
    assert "F_E ≤ 0.95" in found["axial"]["despues"]
    assert [
        (v["ejemplo"], v["nombre"], v["antes"], v["despues"]) for v in answer["veredictos"]
    ] == [("99-prueba", name, "cumple", "no_cumple") for name in ("veredicto (r)", "tensión (r)")]
    (moved,) = (r for r in answer["resultados"] if r["nombre"] == "tensión, resistencia (r)")
    assert moved["porcentaje"] == pytest.approx(-100 * 5 / 85)
    reason = "prueba.tension [a mano]: gives = 0.85 * 50, pero el programa da 40."
    assert answer["evidencia"] == [
        {"archivo": "tests/provisions/prueba.toml", "linea": 4, "motivo": reason}
    ]
    text = " ".join(page.extract_text() for page in PdfReader(report).pages)
    assert "solo reordenada" in text and "prueba.toml:4" in text


def test_a_paradox_that_an_amendment_adds_is_told_and_must_be_explained(clone, chapter):
    edit(chapter, "import Capitulo, Columna", "import Capitulo, Columna, medida, por_casos")
    edit(chapter, "800 * f_m", 'por_casos((600 * f_m, f_m > medida("6 MPa")), si_no=800 * f_m)')
    found = json.loads(mp001(clone, "diferencias", "--json"))
    jump, reversal = found["paradojas"]
    assert jump == {
        **{"tipo": "salto", "donde": "prueba.modulo", "dato": "f_m", "explicada": False},
        **{"antes": None, "despues": pytest.approx(0.25, abs=1e-3)},
    }
    assert (reversal["tipo"], reversal["donde"]) == ("inversión", "prueba.modulo")
    assert [line.partition(": ")[0] for line in found["registro"]] == [
        "norma/registro/paradojas.toml:1"
    ] * 2
    assert re.search(r"salto de prueba.modulo con f_m +— +25 % +sin", wording.text(found, False))


def test_an_amendment_reaches_walls_validation_and_register(clone, chapter, tmp_path):
    heading, row = (STORED / "muros.csv").read_text("utf-8").splitlines()[:2]
    cells = dict(zip(heading.split(","), row.split(","), strict=True))
    for name in ("Vu_fuera [kN]", "Mu_fuera [kN*m]", "Pu_fuera [tonf]"):
        del cells[name]
    walls = tmp_path / "muros.csv"

    def write(**shears):
        rows = (cells | {"muro": name, "Vu [kN]": str(V)} for name, V in shears.items())
        walls.write_text("\n".join(map(",".join, [cells, *(r.values() for r in rows)])), "utf-8")
        return revisar(walls)

    resistance = write(Tanteo=1).muro(0).revisar()["cortante"].resistencia.valor("kN")
    write(Justo=round(0.99 * resistance, 2), Holgado=1)
    amend(clone, "confinada.cortante", lambda masonry: masonry / 2)
    edit(chapter, '"0.85"', '"0.80"')
    report = tmp_path / "informe.html"
    found = json.loads(mp001(clone, "diferencias", "--json", "--muros", walls, "-o", report))

    assert (
        git(clone, "status", "--porcelain") == " M equations/confinada.py\n M equations/prueba.py\n"
    )
    changed = [e["id"] for e in found["ecuaciones"]]
    assert changed == ["confinada.cortante", "prueba.phi", "prueba.factores"]
    (wall,) = found["muros"]
    assert wall["muro"].startswith("Justo") and wall["despues"]["rige"] == "cortante"
    assert (wall["antes"]["estado"], wall["despues"]["estado"]) == ("cumple", "no_cumple")
    assert found["validacion"]
    assert any(line.startswith("norma/registro/ejemplo-02.toml:") for line in found["registro"])
    for part in ("confinada.cortante", "Ejemplo 2", "Justo", "<img"):
        assert part in report.read_text("utf-8")
    promised = (STORED / "0.1.0-diferencias.txt").read_text("utf-8").splitlines()
    assert set(promised) <= set(keys("json", found))


@pytest.mark.slow
def test_forces_with_no_units_take_the_models(clone, chapter, tmp_path):
    (tmp_path / "modelo").mkdir()
    forces = save(tmp_path / "modelo", [table(["Load"], ["COMB1", *MAX], units=False)], ",")
    files = ["--muros", write_walls(tmp_path, UNLOADED), "--fuerzas", forces]
    assert "--unidades-etabs" in python(clone, "-m", "mp001", "diferencias", *files).stderr
    assert "No hay diferencias" in mp001(clone, "diferencias", *files, "--unidades-etabs", "kN-m")


@pytest.mark.slow
def test_the_first_release_still_compares(tmp_path):
    if subprocess.run(["git", "cat-file", "-e", FIRST_RELEASE], cwd=ROOT).returncode:
        pytest.skip("this copy lacks the project's history")
    working = trees.Tree("hoy", ROOT)
    release = trees.revision(working, FIRST_RELEASE, tmp_path)
    with pytest.raises(ErrorDeEntrada, match="es anterior a --unidades-etabs"):
        release.ask("describe_in_units", ([], "kN-m"))
    comparison = Comparison(release, working, [str(STORED / "muros.csv")])
    found = comparison.as_json()
    assert [e["id"] for e in found["ecuaciones"] if e["cambio"] == "eliminada"] == []
    assert found["errores"] == []
    # A snapshot's fields may be added to, but not changed.
    assert fields(comparison.old) <= fields(comparison.new)
    assert [len(row) for row in comparison.new["muros"]] == [4] * len(comparison.old["muros"])


def fields(snapshot):
    def unkeyed(page):
        return {k: list(v.values()) if isinstance(v, dict) else v for k, v in page.items()}

    records = {k: list(map(unkeyed, snapshot[k].values())) for k in ("declaraciones", "paginas")}
    return set(keys("", snapshot | records | {"registro": []}))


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
        ("0.3 * P_u * P_u", "las dimensiones no concuerdan"),
        ("0.3 * P_x", "«P_x» no es un argumento"),
    ],
)
def test_a_mistaken_declaration_stops_every_command_at_its_line(clone, chapter, wrong, reason):
    edit(chapter, "0.3 * P_u", wrong)
    declared = CHAPTER[: CHAPTER.index("def cortante")].count("\n")
    commands = (["construir"], ["diferencias"], ["calcular", "prueba.peralte"])
    for words in (*(["mp001", *command] for command in commands), ["mp001.amendment.accept"]):
        done = python(clone, "-m", *words)
        assert done.returncode == 2 and "Traceback" not in done.stderr
        line = re.search(rf"prueba\.py:(\d+): prueba\.cortante: {reason}", done.stderr)[1]
        assert declared <= int(line) <= declared + 2
