"""The three verdicts, as each output shows them."""

import csv
import json

import openpyxl
import pytest

import mp001
from mp001.support.text_files import ROOT
from tests.reading.test_wall_files import without, write
from tests.reports.test_reports import text_of

SOUND = {
    "muro": "Entero", "sistema": "confinada", "largo [m]": "2", "alto [m]": "2.2",
    "espesor [cm]": "20", "espesor_efectivo [cm]": "11", "fm [MPa]": "8", "fy [MPa]": "350",
    "Pu [kN]": "20", "Vu [kN]": "4", "Mu [kN*m]": "9", "columna_largo [cm]": "22",
    "As_columna": "4#5", "k": "1", "separacion_apoyos [m]": "2", "separacion_vigas [m]": "1.1",
    "separacion_muros [m]": "2", "altura_edificio [m]": "2.2", "peso [kgf/m2]": "330",
    "aceleracion": "0.3", "cubierta": "liviana", "peso_techo [kgf/m]": "50", "fc [MPa]": "25",
    "viga_alto [cm]": "22", "As_viga": "4#5", "estribos": "#2@10cm", "estribos_extremos": "#2@5cm",
}  # fmt: skip
INCOMPLETE = without(SOUND, "fc [MPa]") | {"muro": "Falto"}
SAFEGUARDED = SOUND | {"muro": "Varilla", "As_columna": "1#6"}
UNCOVERED = SOUND | {"muro": "Raro", "fm [MPa]": "90"}
WEAK = SAFEGUARDED | {"muro": "Flojo", "Vu [kN]": "900", "Mu [kN*m]": "2000"}


@pytest.mark.parametrize(
    ("row", "verdict", "state", "status", "strict"),
    [
        (SOUND, "cumple", "cumple", 0, 0),
        (INCOMPLETE, "incompleto", "cumple", 0, 1),
        (SAFEGUARDED, "no_cumple", "no_cumple", 1, 1),
        (UNCOVERED, "no_cumple", "fuera_de_rango", 1, 1),
    ],
)
def test_programs_keep_their_keys_and_gain_the_verdict(
    cli, tmp_path, row, verdict, state, status, strict
):
    path = write(tmp_path, row)
    code, out, _ = cli("revisar", path, "--json")
    found = json.loads(out)
    assert (code, found["cumple"], found["veredicto"]) == (status, not status, verdict)
    assert (found["muros"][0]["estado"], found["muros"][0]["veredicto"]) == (state, verdict)
    assert cli("revisar", path, "--estricto")[0] == strict
    assert mp001.revisar(path).muro(0).revisar().veredicto == verdict


@pytest.fixture
def mixed(tmp_path):
    return mp001.revisar(write(tmp_path, SOUND, INCOMPLETE, SAFEGUARDED, UNCOVERED, WEAK))


def test_the_terminal_says_why_and_what_is_missing_and_the_rest_once(mixed):
    lines = {line.split()[0]: line for line in str(mixed).splitlines()}
    assert "incompleto" in lines["Falto"] and lines["Falto"].endswith("falta: fc")
    assert "solo por salvaguarda" in lines["Varilla"] and "salvaguarda" not in lines["Flojo"]
    assert "fm no está entre" in lines["Raro"]
    assert list(lines).index("Falto") < list(lines).index("Entero")
    assert str(mixed).count("planos") == str(mixed).count("cortante fuera del plano") == 1
    assert "cumplen: 1; incompletos: 1; no cumplen: 3 (1 solo por" in str(mixed)


def test_the_summaries_have_the_verdicts_and_the_warnings(mixed, tmp_path):
    mixed.guardar(tmp_path / "r.csv", tmp_path / "r.xlsx")
    headings, *cells = openpyxl.load_workbook(tmp_path / "r.xlsx")["Resumen"].values
    in_book = [{h: cell or "" for h, cell in zip(headings, row, strict=True)} for row in cells]
    in_text = list(csv.DictReader((tmp_path / "r.csv").read_text("utf-8-sig").splitlines()))
    for lines in (in_text, in_book):
        assert [(n["veredicto"], n["falta"], n["solo_salvaguarda"]) for n in lines[:3]] == [
            ("cumple", "", ""),
            ("incompleto", "fc", ""),
            ("no_cumple", "", "sí"),
        ]
        assert mixed.avisos and all(warning in lines[0]["avisos"] for warning in mixed.avisos)
        assert "fm no está entre" in lines[3]["avisos"]


def test_one_incomplete_combination_leaves_its_wall_incomplete_in_the_report(tmp_path):
    rows = [SOUND | {"combinacion": "A"}, SOUND | {"combinacion": "B"}]
    rows[1] |= {"Pu [kN]": "0", "Vu [kN]": "0", "Mu [kN*m]": "0"}
    mp001.revisar(write(tmp_path, *rows)).guardar(tmp_path / "r.html")
    text = " ".join(text_of(tmp_path / "r.html").split())
    assert "Veredicto: incompleto" in text and "Veredicto: cumple" not in text
    for part in (
        "A falta del dato se tomó: altura_libre",
        "Anclaje del techo",
        "4#5",
        "En los planos",
    ):
        assert part in text


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"Mu [kN*m]": "0.1"}, "¿Falta el momento de la base?"),
        ({"Vu [kN]": "0"}, "¿Faltan las combinaciones con sismo?"),
        ({"Mu_fuera [kN*m]": "0.5"}, "se revisaron solo con esa inercia"),
        ({"amenaza": "0.6", "amenaza_larga": "0.05"}, "amenaza relaja"),
    ],
)
def test_a_wall_that_complies_may_still_be_warned_of(tmp_path, change, words):
    assert not mp001.revisar(write(tmp_path, SOUND)).avisos
    found = mp001.revisar(write(tmp_path, SOUND | change))
    assert found.veredicto == "cumple" and words in found.avisos[0]


def test_a_small_moment_at_the_top_is_no_cause_for_a_warning(tmp_path):
    assert not mp001.revisar(write(tmp_path, SOUND, SOUND | {"Mu [kN*m]": "0"})).avisos


def test_the_sample_house_is_complete():
    assert not any(row["falta"] for row in mp001.revisar(ROOT / "examples" / "casa.csv").muros)
