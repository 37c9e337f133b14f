"""What calamine hides in each format.

LibreOffice 7.4 saved the books of tests/cases/workbooks, but for sin_calcular.xls, which is xlwt's.
"""

import re
import struct
import warnings
import zipfile

import numpy as np
import openpyxl
import pytest

import mp001
from tests.reading.test_wall_files import CASES, WALL, refusal, workbook, write

BOOKS = CASES / "workbooks"
KGF = 9.80665
EMPTY_TEXT = bytes.fromhex("030000000000ffff")
formats = pytest.mark.parametrize("suffix", ["xlsx", "xls", "ods"])


def rewritten(path, edit, part="xl/worksheets/sheet2.xml"):
    with zipfile.ZipFile(path) as old, zipfile.ZipFile(new := path.with_stem("otro"), "w") as out:
        for name in old.namelist():
            out.writestr(name, edit(old.read(name).decode()) if name == part else old.read(name))
    return new


@formats
def test_formulas_merges_and_a_hidden_sheet(suffix):
    result = mp001.revisar(BOOKS / f"formulas.{suffix}")
    rows = result.findings.rows
    assert (rows.labels["muro"], rows.rows.tolist()) == (["M1", "M1"], [4, 5])
    assert rows.data["Vu"] / KGF == pytest.approx([3100, 1000])
    assert rows.data["Mu_fuera"] / KGF == pytest.approx([90e3] * 2)
    assert re.search("hoja «Antes».*la hoja está oculta", result.avisos[0]) and rows.left_out


@formats
def test_an_error_is_not_a_blank_and_a_date_is_not_a_name(suffix):
    message = refusal(BOOKS / f"errores.{suffix}")
    assert "hoja «Muros», fila 4, columna «Vu_fuera»: «#DIV/0!» es un error" in message
    assert "fila 5, columna «Vu_fuera»: «#N/A» es un error" in message
    assert "fila 6, columna «muro»: «2026-02-01» es una fecha" in message


def test_a_formula_that_an_ods_writer_left_without_value(tmp_path):
    (path := tmp_path / "a.ods").write_bytes((BOOKS / "formulas.ods").read_bytes())

    def edit(xml):
        return re.sub(r'(table:formula="of:=IF[^"]*").*?</table:table-cell>', r"\1/>", xml)

    assert "«Vu_fuera»: «fórmula sin valor" in refusal(rewritten(path, edit, "content.xml"))


@pytest.mark.parametrize(
    "respell",
    [
        lambda xml: xml,
        lambda xml: re.sub(r"<(/?)(?=\w)", r"<\1x:", xml).replace("xmlns=", "xmlns:x="),
        lambda xml: xml.replace('"', "'"),
        lambda xml: re.sub(r'(<c) r="[A-Z]+[34]"', r"\1", re.sub(r'<row r="\d+"', "<row", xml)),
    ],
    ids=["usual", "prefixed", "single quotes", "no positions"],
)
@pytest.mark.parametrize(("cell", "cause"), [("#REF!", "es un error"), ("=1+1", "sin valor")])
def test_spoilt_cells_however_the_xml_is_spelt(tmp_path, respell, cell, cause):
    path = rewritten(workbook(tmp_path, lambda sheet: sheet.cell(4, 15, cell)), respell)
    assert re.search(f"fila 4, columna «Mu_fuera»: .*{cause}", refusal(path))


def test_a_zero_that_excel_computed_is_a_zero(tmp_path):
    path = workbook(tmp_path, lambda sheet: sheet.cell(4, 10, "=1-1"))
    path = rewritten(path, lambda xml: re.sub(r"</f><v ?/>|</f><v></v>", "</f><v>0</v>", xml))
    assert "sin valor guardado" in refusal(path)
    saved = rewritten(
        path.rename(tmp_path / "a.xlsx"),
        lambda xml: xml.replace('fullCalcOnLoad="1"', ""),
        "xl/workbook.xml",
    )
    assert mp001.revisar(saved).muro(1).Vu.base == 0


@pytest.mark.parametrize("stored", [EMPTY_TEXT, bytes(8)], ids=["empty text", "zero"])
def test_a_formula_that_an_xls_writer_did_not_compute(tmp_path, stored):
    book = (BOOKS / "sin_calcular.xls").read_bytes()
    assert book.count(EMPTY_TEXT) == 1
    (path := tmp_path / "a.xls").write_bytes(book.replace(EMPTY_TEXT, stored))
    assert "hoja «Muros», fila 2, columna «Vu_fuera»: «fórmula sin valor" in refusal(path)
    path.write_bytes(book.replace(EMPTY_TEXT, struct.pack("<d", 900)))
    assert mp001.revisar(path).muro(0).Vu_fuera.valor("kgf") == pytest.approx(900)


def test_an_empty_text_counts_as_computed_only_in_an_xls_that_names_its_calculator(tmp_path):
    book, record = (BOOKS / "formulas.xls").read_bytes(), bytes.fromhex("c1010800c1010000548d0100")
    assert np.isnan(mp001.revisar(BOOKS / "formulas.xls").muro(0).Vu_fuera.base)
    (path := tmp_path / "a.xls").write_bytes(book.replace(record, record[:8] + bytes(4)))
    assert "fila 4, columna «Vu_fuera»: «fórmula sin valor" in refusal(path)


def test_a_column_far_to_the_right_is_read(tmp_path):
    def edit(sheet):
        sheet.cell(2, 3000, "Vu_fuera [N]")
        sheet.cell(3, 3000, 7)

    assert mp001.revisar(workbook(tmp_path, edit)).muro(0).Vu_fuera.base == 7


def test_a_sheet_that_spans_too_many_cells(tmp_path, monkeypatch):
    far = workbook(tmp_path, lambda sheet: sheet.cell(1_048_576, 16_384, 1))
    assert "50 millones de celdas" in refusal(far)
    monkeypatch.setattr("mp001.reading.workbook.sheets.MOST_CELLS", 1000)
    assert "millones de celdas" in refusal(workbook(tmp_path, lambda sheet: sheet.cell(99, 20, 1)))


@pytest.mark.parametrize("number", ["9" * 400, "1e999"])
@pytest.mark.parametrize(("column", "name"), [(1, "muro"), (10, "Vu")])
def test_a_number_too_large_for_a_float(tmp_path, number, column, name):
    path = workbook(tmp_path, lambda sheet: sheet.cell(4, column, 98765))
    message = refusal(rewritten(path, lambda xml: xml.replace("98765", number)))
    assert f"fila 4, columna «{name}»" in message


def test_reading_leaves_pythons_warnings_alone():
    before = list(warnings.filters)
    mp001.revisar(BOOKS / "formulas.xlsx")
    assert warnings.filters == before


def test_a_heading_merged_over_its_row_of_units(tmp_path):
    sheet = (book := openpyxl.Workbook()).active
    names, units = zip(*(heading.partition(" ")[::2] for heading in WALL), strict=True)
    for row in (names, units, WALL.values()):
        sheet.append(list(row))
    for column in (index for index, unit in enumerate(units, 1) if not unit):
        sheet.merge_cells(start_row=1, end_row=2, start_column=column, end_column=column)
    book.save(path := tmp_path / "a.xlsx")
    (wall,), (plain,) = mp001.revisar(path).muros, mp001.revisar(write(tmp_path, WALL)).muros
    assert wall["revisiones"] == plain["revisiones"]


@pytest.mark.parametrize(
    ("start", "message"),
    [(b"\xd0\xcf\x11\xe0" + bytes(600), "dañado"), (b"%PDF-1.7", "PDF"), (b"<html>", "HTML")],
)
def test_what_only_passes_for_a_workbook(tmp_path, start, message):
    (path := tmp_path / "muros.xls").write_bytes(start)
    assert message in refusal(path)
