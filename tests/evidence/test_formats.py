"""The evidence's formats: what is untrue is named by its line, and nothing passes by mistake."""

import re

import pytest

from equations import ErrorDeEntrada
from mp001.amendment import evidence
from tests.released.program import STORED


@pytest.fixture
def problems(tmp_path):
    def evaluate(text, name="cases/prueba.toml"):
        file = tmp_path / "tests" / name
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(text, "utf-8")
        return evidence.unsettled(tmp_path)

    return evaluate


def assert_only_the_marked_lines_fail(problems, text, *name):
    marked = [n for n, line in enumerate(text.splitlines(), 1) if line.endswith("# untrue")]
    assert marked and [problem.case.line for problem in problems(text, *name)] == marked


def test_provisions(problems):
    text = """phi_v = { source = "s", gives = 7 }  # untrue
phi_z = { source = "s", gives = 7 }  # untrue
[area_bruta]
source = "s"
given = { L = "2*m" }
cases = [
  { t = 3, gives = "2000 * 3" },
  # a comment
  { t = 3, gives = 6000.001 },  # untrue
  { t = 3, gives = "refused" },  # untrue
  { t = 0, gives = "refused" },  # untrue
  { t = 3, b = 1, gives = 6000 },  # untrue
]
[por_material]
source = "s"
cases = [
  { row = "acero", factor = 7 },  # untrue
  { row = "madera", factor = 7 },  # untrue
]
"""
    assert_only_the_marked_lines_fail(problems, text, "provisions/resistencia.toml")


def test_results(problems):
    text = """setup = "def double(x): return 2 * x"
[numbers]
TWO = 2
FOUR = "TWO**2"
[doubles]
source = "s"
of = "double(x)"
cases = [
  { x = 2, gives = "FOUR" },
  { x = 3, gives = "TWO * x" },
  { x = 2, gives = 4.001, within = 0.002 },
  { x = 2, gives = 4.001, relative = 3e-4 },
  { x = "a", gives = "aa" },
  { x = [1], gives = [1, 1] },
  { x = nan, gives = nan },
  { of = "cantidad('2 m')", gives = "200*cm" },
  { of = "cantidad('2 xx')", gives = "refused: No se conoce" },
  { x = 2, gives = 4.001 },  # untrue
  { x = 2, gives = 4.001, within = 0.0009 },  # untrue
  { x = 2, gives = "double(2)" },  # untrue
  { x = nan, gives = 4 },  # untrue
  { x = 2, gives = inf },  # untrue
  { x = 0.5, gives = true },  # untrue
  { x = [1], gives = [1] },  # untrue
  { x = [], gives = 1 },  # untrue
  { x = 2, give = 4 },  # untrue
  { x = 2, gives = 4, misspelt = 5 },  # untrue
  { of = "None", gives = 0 },  # untrue
  { of = "cantidad('2 xx')", gives = 2 },  # untrue
  { of = "cantidad('2 xx')", gives = "refused" },  # untrue
  { of = "cantidad('2 xx')", gives = "refused: other words" },  # untrue
]
"""
    assert_only_the_marked_lines_fail(problems, text)


def test_whole_walls(problems):
    text = """setup = '''
WALL = Muro(
    "confinada", largo="3 m", alto="2.4 m", espesor="15 cm", espesor_efectivo="10 cm", k=1,
    columna_largo="15 cm", As_columna="4#3", fm="4 MPa", fy="400 MPa", Pu="9 kN", Vu="3 kN",
    Mu="7 kN*m", Mu_fuera="1 kN*m",
)
'''
[demands]
source = "s"
wall = "WALL"
con = { Vu = "9000 kN" }
cases = [
  { axial.demanda = "9*kN", cortante.estado = "no_cumple", cumple = false },
  { con = { Pu = "1 kN" }, axial.demanda = "1*kN", cortante.demanda = "9000*kN" },
  { con = { Mu_fuera = "" }, of = "muro.Pu", gives = 9000, pandeo.estado = "no_aplica" },
  { axial.demanda = 9001, cortante.estado = "no_cumple" },  # untrue
  { estado = "cumple" },  # untrue
  { axil.demanda = 9000 },  # untrue
  { con = { Pu = "1 kN" } },  # untrue
]
"""
    assert_only_the_marked_lines_fail(problems, text)


def test_a_row_of_a_csv_is_named_by_its_own_file_line_and_column(problems, tmp_path):
    problems("# credit\nx,twice,thrice\n1,2,3\n\n2,4,7\n3,6,\n", "cases/filas.csv")
    (problem,) = problems(
        '[t]\nsource = "s"\nrows = "filas.csv"\nof = { twice = "2*int(x)", thrice = "3*int(x)" }'
    )
    file = tmp_path / "tests" / "cases" / "filas.csv"
    assert str(problem) == f"{file}:5: prueba.t [s]: thrice = 7, pero el programa da 6."


@pytest.mark.parametrize("text", ['setup = "1 / 0"\n[t]\nof = "1"', '[t]\nof = "1 / 0"'])
def test_a_crash_is_listed_and_told_from_a_wrong_value(problems, text):
    (problem,) = problems(f'{text}\nsource = "s"\ngives = 1\n')
    assert isinstance(problem.crash, ZeroDivisionError) and "ya no se puede" in problem.text


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("[t", "prueba.toml: no es TOML válido"),
        ('\n[t]\nof = "1"\ngives = 1', "prueba.toml:2: a «t» le falta source"),
        ('[t]\nsource = "s"\ncases = []', "no tiene casos"),
        ('[t]\nsource = "s"\ncases = [{ gives = 1 }]', "su propia línea"),
        ('[t]\nsource = "s"\nwithn = 1\ncases = [\n{ gives = 1 }]', "sobra withn"),
    ],
)
def test_a_mistake_in_a_file_names_its_place(problems, text, message):
    with pytest.raises(ErrorDeEntrada, match=re.escape(message)):
        problems(text)


def test_a_table_of_verdicts(problems):
    heading, row = (STORED / "muros.csv").read_text("utf-8").splitlines()[:2]
    overloaded = row.replace(",21,", ",9000,")
    expected = ("no_cumple", "incompleto o no_cumple", "cumple", "cumple o incompleto", "")
    text = "\n".join([f"{heading},esperado", *(f"{overloaded},{words}" for words in expected)])
    found = problems(text, "cases/veredictos_prueba.csv")
    assert [problem.case.line for problem in found] == [4, 5, 6]
    assert found[0].text.endswith("Baño: se espera cumple, pero el programa da no_cumple.")
