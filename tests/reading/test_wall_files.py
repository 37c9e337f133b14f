"""Reading wall files as people save and type them."""

import csv
import zipfile
from pathlib import Path

import numpy as np
import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

import mp001
from equations import ErrorDeEntrada
from mp001.reading import packed
from mp001.reading.numbers import _plain
from mp001.support.text_files import ROOT

CASES = Path(__file__).parents[1] / "cases"
WALL = {
    "muro": "M1", "sistema": "confinada", "largo [m]": "3", "alto [m]": "2.5",
    "espesor [cm]": "15", "espesor_efectivo [cm]": "8.5", "fm [kg/cm2]": "45",
    "fy [kg/cm2]": "2800", "Pu [kg]": "4200",
    "Vu [kg]": "3100", "Mu [kg-m]": "7750",
    "columna_largo [cm]": "15", "As_columna": "4#3", "k": "1",
}  # fmt: skip
ROOMY = WALL | {
    "largo [m]": "2", "alto [m]": "2.2", "espesor [cm]": "20", "espesor_efectivo [cm]": "11.5",
    "fm [kg/cm2]": "70", "Vu [kg]": "1100", "Mu [kg-m]": "2500", "columna_largo [cm]": "25",
    "As_columna": "4#5",
}  # fmt: skip
"""Far from every limit, for a test that needs nothing to fail."""
WHOLE = {"alto [m]": "2", "espesor_efectivo [cm]": "9"}


def write(folder, *rows, separator=",", encoding="utf-8", name="muros.csv"):
    path = folder / name
    headings = list(dict.fromkeys(key for row in rows for key in row))
    with path.open("w", encoding=encoding, newline="") as file:
        writer = csv.DictWriter(file, headings, delimiter=separator)
        writer.writeheader()
        writer.writerows(rows)
    return path


def without(row, *headings):
    return {key: value for key, value in row.items() if key not in headings}


def demand(path, check="axial", row=0):
    return mp001.revisar(path).muros[row]["revisiones"][check]["demanda"]


def refusal(*paths):
    with pytest.raises(ErrorDeEntrada) as caught:
        mp001.revisar(*paths)
    return str(caught.value)


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"]
)
@pytest.mark.parametrize("separator", ",;\t")
def test_encodings_and_separators(tmp_path, encoding, separator):
    path = write(
        tmp_path, WALL | {"muro": "Baño; eje 1, “A”"}, separator=separator, encoding=encoding
    )
    (wall,) = mp001.revisar(path).muros
    assert wall["muro"] == "Baño; eje 1, “A”"
    assert wall["revisiones"] == mp001.revisar(write(tmp_path, WALL)).muros[0]["revisiones"]


@pytest.mark.parametrize(
    ("typed", "others", "separator", "kgf"),
    [
        ("1,500", {}, ";", 1500),
        ("1,500", {}, ",", 1500),
        ("1.500", {}, ";", 1.5),
        ("1,500", {"alto [m]": "2,5", "espesor_efectivo [cm]": "8,5"}, ";", 1.5),
        ("1.500", {"alto [m]": "2,5", "espesor_efectivo [cm]": "8,5"}, ";", 1500),
        ("1.500", WHOLE, ",", 1.5),
        ("1.500,25", WHOLE, ";", 1500.25),
        ("1,500.25", WHOLE, ";", 1500.25),
        ("1 500", WHOLE, ";", 1500),
        ("1,5", {}, ";", 1.5),
        ("1.5E+03", {}, ",", 1500),
        ("1,5 ton", WHOLE, ";", 1500),
        (" 1500 ", {}, ",", 1500),
    ],
)
def test_the_file_settles_what_a_comma_means(tmp_path, typed, others, separator, kgf):
    path = write(tmp_path, WALL | others | {"Pu [kg]": typed}, separator=separator)
    assert demand(path) == pytest.approx(kgf * 9.80665)


@pytest.mark.parametrize(
    ("typed", "separator"), [("1,500", ";"), ("1.500", ";"), ("1,500", ","), ("1,500 kg", "\t")]
)
def test_a_number_that_reads_two_ways_is_refused(tmp_path, typed, separator):
    message = refusal(write(tmp_path, WALL | WHOLE | {"Pu [kg]": typed}, separator=separator))
    assert f"fila 2, columna «Pu»: «{typed}» es ambiguo" in message


@given(st.text("0123456789.,-", min_size=1, max_size=7))
def test_the_quick_way_reads_what_the_careful_way_reads(tmp_path_factory, typed):
    def outcome(*more):
        path = write(tmp_path_factory.getbasetemp(), WALL | {"Pu [kg]": typed}, *more)
        try:
            return demand(path)
        except ErrorDeEntrada:
            return "refused"

    assert outcome() == outcome(WALL | {"Pu [kg]": "1 kN"})


@given(st.lists(st.from_regex(r"(-?[0-9]{1,7}(\.[0-9]{0,8})?)?", fullmatch=True), min_size=1))
def test_a_plain_column_is_read_to_the_last_bit(cells):
    expected = [float(cell or "nan") for cell in cells]
    for mark in ".,":
        text = "\n".join(["", *cells]).replace(".", mark)
        quick = _plain(packed.of_text(text), mark)
        if max(map(len, cells)) > 15:  # more digits than a float holds whole
            assert quick is None
        else:
            assert np.array_equal(quick, expected, equal_nan=True)


def test_steel_as_bars(tmp_path):
    rows = [
        WALL | {"As_columna": typed} for typed in ("4#4", "2 # 4 + 2#4", "4 No. 4", "5.067075 cm2")
    ]
    first, *others = (
        w["revisiones"]["flexion"]["resistencia"]
        for w in mp001.revisar(write(tmp_path, *rows)).muros
    )
    assert others == pytest.approx([first] * 3, rel=1e-6)


def test_every_error_is_reported_at_once_and_nothing_is_written(cli, tmp_path):
    path = write(
        tmp_path,
        WALL | {"largo [m]": "tres"},
        WALL | {"espesor [cm]": "-15", "sistema": "confinda"},
        WALL | {"Pu [kg]": "", "fm [kg/cm2]": "5 m", "muro": ""},
        WALL | {"Vu [kg]": "nan", "Mu [kg-m]": "=1+1", "As_columna": "285"},
    )
    status, out, err = cli("revisar", path, "-o", tmp_path / "salida.csv")
    assert (status, out, list(tmp_path.iterdir())) == (2, "", [path])
    for part in (
        "fila 2, columna «largo»: «tres»",
        "fila 3, columna «espesor»: debe ser mayor que cero",
        "fila 3, columna «sistema»: no se admite «confinda»",
        "fila 4, columna «Pu»: falta",
        "fila 4, columna «fm»: «5 m» es una longitud",
        "fila 4, columna «muro»: falta",
        "fila 5, columna «Vu»",
        "fila 5, columna «Mu»",
        "columna «As_columna»: falta la unidad",
    ):
        assert part in err


@pytest.mark.parametrize(
    ("row", "message"),
    [
        (without(WALL, "k"), "falta la columna «k»"),
        (without(WALL, "largo [m]") | {"larg [m]": "3"}, "¿Es la que dice «larg»?"),
        (
            without(WALL, "largo [m]") | {"largo [kN]": "3"},
            "es una fuerza y se espera una longitud",
        ),
        (WALL | {"LARGO (cm)": "300"}, "repite la columna «largo»"),
        (WALL | {"vm [MPa]": "0"}, "deje la celda vacía"),
        (WALL | {"Pu [kg]": "9" * 400}, "Pu"),
        (WALL | {"sistema": "reforzada"}, "falta la columna «ductilidad»"),
    ],
)
def test_mistakes_in_the_columns(tmp_path, row, message):
    assert message in refusal(write(tmp_path, row))


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda text: "", "no se encontró la fila de encabezados"),
        (lambda text: text.splitlines()[0], "no hay datos"),
        (lambda text: text.replace("2.5", "2,5", 1), "fila 2: hay más celdas que encabezados"),
        (lambda text: text.replace("M1", '"M1', 1), "comillas"),
        (lambda text: "PK\x03\x04" + text, "no es un libro xlsx"),
    ],
)
def test_damaged_files(tmp_path, spoil, message):
    path = write(tmp_path, WALL | {"nota": ""}, WALL | {"nota": ""})
    path.write_text(spoil(path.read_text("utf-8")), "utf-8")
    assert message in refusal(path)


@pytest.mark.parametrize(
    ("changes", "warning"),
    [
        ({"Mu_fuerra [kN*m]": "9"}, "¿Quiso decir «Mu_fuera»?"),
        ({"Mu fuera del plano [kN*m]": "9"}, "¿Quiso decir «Mu_fuera»?"),
        ({"fm [kg/cm2]": "45 MPa"}, "¿Está bien la unidad?"),
        ({"largo [m]": "300"}, "300 m no es un valor habitual"),
        ({"espesor_efectivo [cm]": "7"}, "el mínimo de una pieza hueca"),
    ],
)
def test_warnings(tmp_path, changes, warning):
    (found,) = mp001.revisar(write(tmp_path, WALL | changes | {"Observaciones": "x"})).avisos
    assert warning in found


def test_a_reinforced_wall_with_one_storeys_height(tmp_path):
    house = list(csv.DictReader((ROOT / "examples" / "casa.csv").read_text("utf-8").splitlines()))
    assert not mp001.revisar(write(tmp_path, *house)).avisos
    (warning,) = mp001.revisar(
        write(tmp_path, *(row | {"alto [m]": "2.7"} for row in house))
    ).avisos
    assert "Y5: aparece en varios pisos" in warning


def test_a_row_out_of_range_stops_nothing_else(tmp_path):
    odd, usual = mp001.revisar(write(tmp_path, ROOMY | {"k": "0.5"}, ROOMY)).muros
    assert (odd["estado"], usual["estado"]) == ("fuera_de_rango", "cumple")
    assert odd["revisiones"]["cortante"] == usual["revisiones"]["cortante"]
    assert "se requiere k ≥ " in odd["revisiones"]["axial"]["motivo"]
    assert odd["revisiones"]["axial"]["relacion"] is None


def workbook(folder, edit):
    book = openpyxl.Workbook()
    book.active.append(["Portada"])
    sheet = book.create_sheet("Muros")
    sheet.append(["Proyecto"])
    sheet.append([*WALL, "Mu_fuera [kg-m]"])
    for _ in range(2):
        sheet.append(
            [float(cell) if cell.replace(".", "").isdigit() else cell for cell in WALL.values()]
        )
    edit(sheet)
    book.save(path := folder / "muros.xlsx")
    return path


def test_a_workbooks_numbers_are_never_ambiguous(tmp_path):
    def edit(sheet):
        sheet["I3"], sheet["I4"], sheet["A3"] = 1.125, "2,5", 101

    path = workbook(tmp_path, edit)
    assert [demand(path, row=row) / 9.80665 for row in (0, 1)] == pytest.approx([1.125, 2.5])
    assert mp001.revisar(path).muros[0]["muro"] == "101"


def test_a_merged_cell_holds_for_all_its_rows(tmp_path):
    def edit(sheet):
        sheet["O3"] = 9000
        sheet.merge_cells("O3:O4")
        sheet.merge_cells("A3:A4")

    assert [(w["muro"], w["estado"]) for w in mp001.revisar(workbook(tmp_path, edit)).muros] == [
        ("M1", "no_cumple")
    ] * 2


def test_a_formula_that_was_never_computed_is_not_a_blank(tmp_path):
    message = refusal(workbook(tmp_path, lambda sheet: sheet.cell(4, 15, "=9*1000")))
    assert "fila 4, columna «Mu_fuera»: «fórmula sin valor guardado»" in message


def test_files_that_are_too_large(tmp_path):
    many, heavy, packed = (tmp_path / name for name in ("a.csv", "b.csv", "c.xlsx"))
    many.write_text("muro,sistema,k\n" + "a,b,c\n" * 1_000_001)
    with heavy.open("wb") as file:
        file.truncate(200_000_001)
    with (
        zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("x", "w") as part,
    ):
        for _ in range(201):
            part.write(bytes(10**6))
    for path in (many, heavy, packed):
        assert "El límite es de 1 000 000 filas y 200 MB" in refusal(path)


def test_exactly_the_row_limit_is_allowed(tmp_path, monkeypatch):
    monkeypatch.setattr("mp001.reading.contents.MOST_ROWS", 2)
    assert len(mp001.revisar(CASES / "hoja_de_oficina.csv").muros) == 2
    assert len(mp001.revisar(workbook(tmp_path, lambda sheet: None)).muros) == 2
    assert "demasiadas filas" in refusal(write(tmp_path, WALL, WALL, WALL))
    assert "demasiadas filas" in refusal(workbook(tmp_path, lambda sheet: sheet.append([1, 2])))


def test_totals_mixed_encodings_and_storeys_written_as_numbers(tmp_path):
    path = write(
        tmp_path,
        WALL | {"muro": "Baño", "piso": "1.0"},
        WALL | {"muro": "Sal?n", "piso": "2"},
        {"muro": "Total", "Pu [kg]": "8400"},
    )
    path.write_bytes(path.read_bytes().replace(b"?", "ó".encode("cp1252")))
    result = mp001.revisar(path)
    assert [(wall["muro"], wall["piso"]) for wall in result.muros] == [
        ("Baño", "1"),
        ("Salón", "2"),
    ]
    assert "fila 4: se omitió" in result.avisos[0]
