"""`mp001 vivienda`, its outputs and its template."""

import json
import shutil
from dataclasses import replace
from xml.etree import ElementTree

import openpyxl
import pytest

import mp001
from benchmarks.house_plans import Wall, seeded
from equations import cargas
from mp001.amendment import snapshot
from mp001.building.requirements import NAMES
from mp001.reading.house import sheet_names
from mp001.support.text_files import ROOT
from tests.building.samples import DOOR, SLAB, ZINC, house, storey
from tests.building.test_loads import REINFORCED

EXAMPLES = ROOT / "examples"
SOUND = house(storey(ZINC), coeficiente=0.15, aceleracion=0.15)


def test_only_a_house_that_complies_exits_with_0(cli, tmp_path):
    for project, status, verdict in (
        ({}, 0, "cumple"),
        ({"As_viga": ""}, 1, "incompleto"),
        ({"coeficiente": 3}, 1, "no_cumple"),
    ):
        folder = replace(SOUND, project=SOUND.project | project).write(tmp_path / verdict)
        found, out, _ = cli("vivienda", folder, "--json")
        assert (found, json.loads(out)["veredicto"]) == (status, verdict)
        assert bool(mp001.vivienda(folder)) == (status == 0)


def test_the_json_is_that_of_revisar_and_the_earthquake(cli, tmp_path):
    folder = house(storey(SLAB), storey(ZINC)).write(tmp_path / "casa")
    found = json.loads(cli("vivienda", folder, "--json", "--cargas", tmp_path / "m.csv")[1])
    plain = json.loads(cli("revisar", tmp_path / "m.csv", "--json")[1])
    assert found == mp001.vivienda(folder).json()
    assert found.keys() - plain.keys() == {"sismo", "reacciones"} and plain.keys() < found.keys()
    assert found["muros"][0].keys() == plain["muros"][0].keys()
    quake = found["sismo"]
    assert list(quake) == ["coeficiente", "peso", "cortante_basal", "pisos"]
    low, high = quake["pisos"]
    assert list(low) == ["piso", "peso", "fuerza", "centro_de_masa", "centro_de_rigidez"]
    assert low["centro_de_masa"] == low["centro_de_rigidez"] == pytest.approx([2000, 1500])
    assert high["centro_de_rigidez"] is None
    assert low["fuerza"] + high["fuerza"] == pytest.approx(quake["coeficiente"] * quake["peso"])
    assert [reaction["muro"] for reaction in found["reacciones"]] == list("SNOE")
    assert [row["fila"] for row in found["muros"] if row["muro"] == "N"] == [3] * 4 + [7] * 4


MIXED = house(
    storey(SLAB, S={"openings": (DOOR,), "more": REINFORCED}, add=[Wall('=1,"a"', (2, 1), (2, 2))]),
    storey(ZINC, S={"more": REINFORCED | {"As_vertical": "9 cm2", "ductilidad": "especial"}}),
    reglamento="NSCM-22",
    suelo="D",
)


@pytest.mark.parametrize("units", ["si", "kgf"])
@pytest.mark.parametrize("sketch", [seeded(1), seeded(3), MIXED, SOUND])
def test_revisar_gives_the_written_rows_the_same_ratios(checked, tmp_path, sketch, units):
    result = checked(sketch)
    result.guardar(cargas=tmp_path / "muros.csv", unidades=units)
    again = mp001.revisar(tmp_path / "muros.csv")
    for ours, theirs in zip(result.muros, again.muros, strict=True):
        checks = {name: c for name, c in ours["revisiones"].items() if name not in NAMES}
        assert checks.keys() == theirs["revisiones"].keys()
        for name, check in theirs["revisiones"].items():
            assert check["estado"] == checks[name]["estado"]
            assert (check["relacion"] or 0) == pytest.approx(
                checks[name]["relacion"] or 0, rel=1e-9
            )
    assert "\n=" not in (tmp_path / "muros.csv").read_text("utf-8").replace('"', "")


def test_no_output_replaces_an_input_or_another_output(cli, tmp_path):
    folder = SOUND.write(tmp_path)
    before = (folder / "muros.csv").read_bytes()
    for words in (
        ("--cargas", folder / "muros.csv"),
        ("-o", folder / "muros.csv"),
        ("-o", folder / "a.csv", "--cargas", folder / "a.csv"),
        ("--cargas", folder / "a.xlsx"),
        ("-o", folder / "a.jpg"),
    ):
        assert cli("vivienda", folder, *words)[:2] == (2, "")
    assert (folder / "muros.csv").read_bytes() == before and not list(folder.glob("a.*"))


def test_the_plan_shows_every_storey_and_keeps_names_as_text(cli, tmp_path):
    odd = Wall(r"$\x{</svg>$", (2, 1), (2, 2))
    folder = house(storey(SLAB, add=[odd]), storey(ZINC), nombre="$^$").write(tmp_path / "casa")
    cli("vivienda", folder, "-o", tmp_path / "p.svg", "-o", tmp_path / "p.png")
    assert (tmp_path / "p.png").read_bytes().startswith(b"\x89PNG")
    drawing = (tmp_path / "p.svg").read_text("utf-8")
    ElementTree.fromstring(drawing)
    assert all(text in drawing for text in ("del piso 1", "del piso 2", "centro de rigidez"))


@pytest.mark.slow
def test_the_report_has_every_factor_and_the_analysis_steps(checked, tmp_path):
    result = checked(house(storey(SLAB), reglamento="NSCM-22", suelo="D", propietario="<b>Ana</b>"))
    result.guardar(tmp_path / "m.html", tmp_path / "r.xlsx")
    text = " ".join((tmp_path / "m.html").read_text("utf-8").split())
    assert all(name in text for name in result.findings.analysis.code.factors)
    for equation in (cargas.coeficiente_nscm, cargas.amplificacion_de_torsion, cargas.carga_axial):
        assert equation.title in text
    assert "segunda mano" in text and "Reacciones en la base" in text and "<b>Ana" not in text
    assert "las que se recibieron" not in text


def test_the_template_is_the_example_with_lists(cli, tmp_path):
    path = tmp_path / "casa.xlsx"
    assert cli("plantilla", path, "--vivienda")[0] == 0
    result, example = mp001.vivienda(path), mp001.vivienda(EXAMPLES / "casa-de-zinc")
    assert (result.avisos, result.muros) == (example.avisos, example.muros)
    book = openpyxl.load_workbook(path)
    assert book.sheetnames == [*sheet_names.NAMES, "Ayuda"]
    lists = {v.formula1 for sheet in book for v in sheet.data_validations.dataValidation}
    live = (f"{cargas.vivas.celda(kind, 'CV').valor('kgf/m2'):g}" for kind in ("losa", "liviana"))
    assert {'"RNC-07,NSCM-22,dado"', '"losa,liviana"', f'"{",".join(live)}"'} <= lists
    assert cli("plantilla", path, "--vivienda")[0] == 2

    book["muros"]["E3"] = "seis"
    book.save(path)
    assert "casa.xlsx, hoja «muros», fila 3, columna «x2»" in cli("vivienda", path)[2]


def test_diferencias_tells_a_house_from_a_wall_file(cli, tmp_path):
    cli("plantilla", tmp_path / "casa.xlsx", "--vivienda")
    cli("plantilla", tmp_path / "muros.xlsx")
    shutil.copytree(EXAMPLES / "casa-de-zinc", tmp_path / "casa")
    for name, is_house in (("casa.xlsx", True), ("casa", True), ("muros.xlsx", False)):
        assert ("deriva" in snapshot.checked([tmp_path / name]).findings.checks) == is_house


def test_revisar_points_a_house_to_its_own_command(cli, tmp_path):
    cli("plantilla", tmp_path / "casa.xlsx", "--vivienda")
    status, _, err = cli("revisar", tmp_path / "casa.xlsx")
    assert status == 2 and "mp001 vivienda" in err
