"""What `mp001 revisar` prints and writes."""

import csv
import html
import io
import json
import re
import zipfile

import docx
import openpyxl
import pytest
from pypdf import PdfReader

import mp001
from equations import confinada
from mp001.reading.wall_file import NAMES
from mp001.support import progress
from mp001.typeset.clauses import clause_of
from tests.reading.test_wall_files import CASES, ROOMY, write

ODD_NAMES = ["=1+1", "<b>", "#x $y", r"\(a\) *b* _c_ @d // e", '- "f"; +g']
SUFFIXES = (".csv", ".xlsx", ".pdf", ".html", ".docx")


@pytest.fixture(scope="module")
def written(tmp_path_factory):
    folder = tmp_path_factory.mktemp("informes")
    rows = [ROOMY | {"muro": name, "combinacion": name} for name in ODD_NAMES[:4]]
    rows += [ROOMY | {"muro": "壁\x1b", "combinacion": ODD_NAMES[4], "k": "0.5"}]
    rows += [rows[0] | {"combinacion": "Volteo", "Pu [kg]": "-10"}]
    mp001.revisar(write(folder, *rows)).guardar(
        *(folder / f"r{s}" for s in SUFFIXES), unidades="kgf"
    )
    return folder


def text_of(path):
    if path.suffix == ".pdf":
        return " ".join(" ".join(page.extract_text() for page in PdfReader(path).pages).split())
    if path.suffix == ".docx":
        return " ".join(node.text or "" for node in docx.Document(path).element.iter("{*}t"))
    body = path.read_text("utf-8").partition("<body")[2].partition("<script>")[0]
    return html.unescape(re.sub(r"<[^>]*>", "", body))


@pytest.mark.parametrize("suffix", SUFFIXES[2:])
def test_a_report_has_names_as_text_steps_clauses_and_the_notice(written, suffix):
    text = "".join(text_of(written / f"r{suffix}").split())
    for part in (
        *ODD_NAMES,
        mp001.__version__,
        "propuesta",
        "sin revisar",
        "Volteo",
        "fuera de rango",
        "Diagrama de interacción",
        f"cláusula {clause_of()['confinada.cortante']}",
        "1100 kgf",
    ):
        assert "".join(part.split()) in text


def test_word_gets_native_equations(written):
    assert b"<m:oMath" in zipfile.ZipFile(written / "r.docx").read("word/document.xml")


def test_the_summaries_have_a_line_per_row_and_no_formula(written):
    lines = list(csv.DictReader((written / "r.csv").read_text("utf-8-sig").splitlines()))
    assert [line["muro"] for line in lines[:3]] == ["'=1+1", "<b>", "#x $y"]
    assert lines[4]["combinacion"] == "'- \"f\";' +g"
    assert [line["estado"] for line in lines] == ["cumple"] * 4 + ["fuera_de_rango", "no_cumple"]
    assert all("flexion_fuera" in line["sin_revisar"] for line in lines)
    assert (lines[5]["rige"], lines[5]["demanda"], lines[5]["unidad"]) == (
        "cortante",
        "1100",
        "kgf",
    )
    sheet = openpyxl.load_workbook(written / "r.xlsx")["Resumen"]
    assert [cell.value for cell in sheet["B"][1:5]] == ODD_NAMES[:4]
    assert all(cell.data_type != "f" for row in sheet.iter_rows() for cell in row)
    assert sheet.max_row == 1 + len(lines)


def test_the_terminal_has_a_line_per_wall_with_failures_first(cli, tmp_path):
    rows = [
        ROOMY | {"muro": "Bueno", "combinacion": "A"},
        ROOMY | {"combinacion": "A"},
        ROOMY | {"combinacion": "B", "Vu [kg]": "90000"},
    ]
    status, out, _ = cli("revisar", write(tmp_path, *rows))
    first, second = (line.split() for line in out.splitlines()[1:3])
    assert (status, first[:4], second[:3]) == (
        1,
        ["M1", "no", "cumple", "B"],
        ["Bueno", "incompleto", "A"],
    )
    assert first[4].startswith("cortante") and "Mu_fuera," in second
    assert cli("revisar", write(tmp_path, rows[0]))[0] == 0


def test_a_failure_by_a_hair_is_not_rounded_to_one(tmp_path):
    spacing = f"{1.00004 * confinada.separacion_vigas.valor('mm'):.4f}"
    path = write(tmp_path, ROOMY | {"alto [m]": "3.2", "separacion_vigas [mm]": spacing})
    mp001.revisar(path).guardar(tmp_path / "r.csv")
    assert ",1.001," in (tmp_path / "r.csv").read_text("utf-8")
    assert " 1.00004 " in str(mp001.revisar(path))


def test_python_gives_what_the_command_gives(cli):
    path = CASES / "muros_monografia.csv"
    assert mp001.revisar(path).json() == json.loads(cli("revisar", path, "--json")[1])


def test_rows_keep_their_order_across_chunks(monkeypatch):
    whole = mp001.revisar(CASES / "muros_monografia.csv")
    expected = whole.muros
    monkeypatch.setattr("mp001.review.findings._CHUNK", 2)
    assert mp001.revisar(CASES / "muros_monografia.csv").muros == expected


def test_an_input_is_never_overwritten(cli, tmp_path):
    path = write(tmp_path, ROOMY)
    before = path.read_bytes()
    (tmp_path / "alias.csv").hardlink_to(path)
    for output, message in (
        (path, "entrada"),
        (tmp_path / "alias.csv", "entrada"),
        (tmp_path / "r.txt", "debe terminar"),
        (tmp_path / "no" / "r.pdf", "No existe la carpeta"),
    ):
        status, _, err = cli("revisar", path, "-o", output)
        assert status == 2 and message in err
    assert path.read_bytes() == before


def test_a_failed_write_leaves_the_earlier_file(cli, tmp_path, monkeypatch):
    path, output = write(tmp_path, ROOMY), tmp_path / "r.csv"
    output.write_text("antes")

    def full(descriptor):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr("os.fsync", full)
    status, _, err = cli("revisar", path, "-o", output)
    assert status == 2 and "r.csv" in err
    assert (output.read_text(), len(list(tmp_path.iterdir()))) == ("antes", 2)


def test_the_template_checks_as_it_comes(cli, tmp_path):
    path = tmp_path / "muros.xlsx"
    assert cli("plantilla", path)[0] == 0
    assert not any(row["falta"] for row in json.loads(cli("revisar", path, "--json")[1])["muros"])
    sheet = openpyxl.load_workbook(path)["Muros"]
    assert [cell.value.split()[0] for cell in sheet[1]] == list(NAMES)
    assert all(cell.comment for cell in sheet[1])
    assert '"confinada,reforzada"' in [v.formula1 for v in sheet.data_validations.dataValidation]
    assert cli("plantilla", path)[0] == 2


def test_a_progress_bar_only_on_a_terminal(monkeypatch):
    items = [1, 2]
    assert progress.tracked(items, "x") is items
    monkeypatch.setattr(
        "sys.stderr", type("Terminal", (io.StringIO,), {"isatty": lambda _: True})()
    )
    bar = progress.tracked(items, "Revisando")
    assert "Revisando" in str(bar) and list(bar) == items


def test_a_reports_clause_numbers_are_the_standards(built):
    pages = "".join(
        path.read_text("utf-8") for path in sorted((built / "html" / "norma").glob("[0-9]*.html"))
    )
    current, compared = "", 0
    for clause, anchor in re.findall(r'<strong>(\d+\.\d+\.\d+)</strong>|id="(\w+-\w+)"', pages):
        current = clause or current
        if (id_ := anchor.replace("-", ".")) in clause_of():
            assert clause_of()[id_] == current, id_
            compared += 1
    assert compared > 100
