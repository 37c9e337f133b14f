"""The designed workbook is the engineer's own, with the blanks filled in and marked."""

import re
from zipfile import ZipFile

import openpyxl
import pytest
from openpyxl.chart import BarChart, Reference
from openpyxl.styles import Font

import mp001
from equations.core.errors import ErrorDeEntrada
from mp001.reading.contents import grids
from mp001.reports.design import cells, conversion
from mp001.support.text_files import ROOT
from tests.sizing import files
from tests.sizing.files import CONFINED, REINFORCED


def designed(source):
    output = source.with_name("listo.xlsx")
    mp001.disenar(source).guardar(output)
    assert mp001.revisar(output).veredicto == "cumple"
    return openpyxl.load_workbook(output)


def marked(sheet):
    return {c.coordinate: c.value for row in sheet for c in row if c.fill.fgColor.rgb == cells.MARK}


def book_of(path, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append([None if cell == "" else cell for cell in row])
    book.save(path)
    return book


def rewrite(path, *pairs):
    """As another program would have saved it."""
    with ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    with ZipFile(path, "w") as archive:
        for name, data in parts.items():
            for pattern, replacement in pairs:
                data = re.sub(pattern, replacement, data)
            archive.writestr(name, data)


def test_an_xlsx_keeps_its_formulas_their_values_and_every_other_part(tmp_path):
    source = tmp_path / "oficina.xlsx"
    wall = CONFINED | {"Vu [kN]": "=2*4", "nota": "eje 3", "columna_largo [m]": "", "As_viga": "-"}
    book = book_of(source, Notas=[["Revisó", "ML"]], Muros=[["Obra 7"], *files.table(wall)])
    book["Muros"]["A3"].font = Font(bold=True)
    (chart := BarChart()).add_data(Reference(book["Muros"], 5, 2, 5, 3))
    book["Notas"].add_chart(chart)
    book.save(source)
    rewrite(source, (rb"(<f>2\*4</f>)<v ?/?>(</v>)?", rb"\1<v>8</v>"))

    sheet = designed(source)["Muros"]
    new = marked(sheet)
    for row in book["Muros"]:
        assert all(sheet[c.coordinate].value == c.value for c in row if c.coordinate not in new)
    assert sheet["A3"].font.bold
    names = {sheet[place[:-1] + "2"].value: value for place, value in new.items() if "3" in place}
    assert set(names) == {
        "columna_largo [m]", "As_viga", "As_columna", "viga_alto [cm]", "estribos",
        "estribos_extremos",
    }  # fmt: skip
    assert 0.1 <= names["columna_largo [m]"] <= 0.4 and 10 <= names["viga_alto [cm]"] <= 40
    with ZipFile(source) as old, ZipFile(tmp_path / "listo.xlsx") as written:
        changed = {name for name in old.namelist() if old.read(name) != written.read(name)}
    assert changed == {"xl/workbook.xml", "xl/styles.xml", "xl/worksheets/sheet2.xml"}


def test_a_formula_that_gives_nothing_is_not_written_over(tmp_path):
    source = tmp_path / "oficina.xlsx"
    book_of(source, Muros=files.table(CONFINED | {"As_viga": '=""'}))
    rewrite(source, (rb'(<c r="X2")(><f>)', rb'\1 t="str"\2'), (rb"<calcPr[^>]*>", b""))
    with pytest.raises(ErrorDeEntrada, match="X2 de la hoja «Muros» tiene una fórmula"):
        designed(source)
    assert not (tmp_path / "listo.xlsx").exists()


def test_cells_and_rows_need_not_say_where_they_are(tmp_path):
    book_of(source := tmp_path / "m.xlsx", Muros=files.table(CONFINED))
    rewrite(source, (rb'<(c|row) r="\w+"', rb"<\1"))
    assert len(marked(designed(source)["Muros"])) == 12


def test_several_sheets_and_tables_repeated_headings_and_a_row_of_units(tmp_path):
    heading, first, second = files.table(CONFINED, CONFINED | {"muro": "D"})
    apart, row = files.table(REINFORCED | {"piso": "2", "s_vertical [mm]": ""})
    names, units = zip(*((*text.rstrip("]").split(" ["), "")[:2] for text in apart), strict=True)
    book_of(
        source := tmp_path / "m.xlsx",
        Uno=[heading, first, [], heading, second, [], *files.table(REINFORCED)],
        Dos=[names, units, row],
    )
    book = designed(source)
    assert book["Uno"]["AA1"].value == book["Uno"]["AA4"].value is not None
    assert book["Dos"].cell(3, len(names)).value >= 200


def test_users_text_stays_text(tmp_path):
    names = ["=1+1", "007", "1.10", "1-2", "@A"]
    walls = [CONFINED | {"muro": name, "nota": '=HYPERLINK("x")', "clave": "012"} for name in names]
    sheet = designed(files.wall_file(tmp_path, *walls))["Muros"]
    assert [cell.value for cell in sheet["A"][1:]] == names
    assert {cell.data_type for column in "AXY" for cell in sheet[column]} == {"s"}
    assert (sheet["X2"].value, sheet["Y2"].value, sheet["E2"].value) == (
        '=HYPERLINK("x")',
        "012",
        2.4,
    )


@pytest.mark.parametrize(
    ("separator", "changes", "length", "strength"),
    [
        (",", {"largo [m]": "2.125"}, 2125, 4200),
        (",", {"largo [m]": "2.125 m"}, 2125, 4200),
        (";", {"largo [m]": "2,125", "fy [kgf/cm2]": "4.200"}, 2125, 4200),
        (";", {"largo [m]": "2,4"}, 2400, 4200),
    ],
)
def test_a_number_means_the_same_in_the_workbook(tmp_path, separator, changes, length, strength):
    mark = "." if separator == "," else ","
    wall = {
        k: str(v).replace(".", mark) if isinstance(v, float) else v for k, v in CONFINED.items()
    }
    designed(files.write(tmp_path / "m.csv", files.table(wall | changes), separator))
    found = mp001.revisar(tmp_path / "listo.xlsx").muro(0)
    assert [found.largo.base, found.fy.valor("kgf/cm2")] == pytest.approx([length, strength])


def test_an_input_that_changed_meanwhile_is_not_passed_off_as_designed(tmp_path):
    book_of(source := tmp_path / "m.xlsx", Muros=files.table(CONFINED))
    result = mp001.disenar(source)
    book_of(source, Muros=files.table(CONFINED | {"Vu [kN]": 9}))
    with pytest.raises(ErrorDeEntrada, match="no se leería igual"):
        result.guardar(tmp_path / "listo.xlsx")


def test_another_format_keeps_its_values_and_says_what_it_loses(tmp_path):
    source = ROOT / "tests" / "cases" / "files" / "libro.ods"
    assert any("no sus fórmulas" in text for text in mp001.disenar(source).avisos)
    sheets = {grid.sheet: grid for grid in grids(source, [])}
    (copy := tmp_path / "copia.xlsx").write_bytes(conversion.workbook(sheets))
    assert mp001.revisar(copy).muros == mp001.revisar(source).muros


def test_any_file_s_name_becomes_a_sheet_s():
    assert conversion.titles(["a[1]", "A_1_", "x" * 40, ""]) == ["a_1_", "A_1_ 2", "x" * 31, "_"]
