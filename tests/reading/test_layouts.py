"""However a table of walls is laid out, each row is checked or is named."""

import csv
import re

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mp001
from equations import ErrorDeEntrada
from mp001.reading.load import load
from tests.reading.test_wall_files import WALL, refusal, without, write

REINFORCED = without(WALL, "espesor_efectivo [cm]", "columna_largo [cm]", "As_columna", "k") | {
    "sistema": "reforzada", "ductilidad": "convencional", "relleno": "total", "As_vertical": "8#3",
    "s_vertical [cm]": "40", "As_horizontal": "1#3", "s_horizontal [cm]": "40",
}  # fmt: skip
WALLS = [
    base | {"muro": f"M{index}", "Vu [kg]": shear}
    for index, (base, shear) in enumerate(
        (base, shear) for base in (WALL, REINFORCED) for shear in ("500", "1200", "90000")
    )
]
HEADING, ROW = list(WALL), list(WALL.values())
DECORATIONS = [
    [],
    ["", "", ""],
    ["MUROS DEL EJE A"],
    ["PISO 2"],
    ["Nota:", "cargas mayoradas"],
    ["", "", "Total", "", "", "8400"],
    ["", "", "", "", "", "", "", "", "", "0", "#DIV/0!"],
    ["Fecha", "2026"],
    ["Material", "Proveedor", "Precio"],
    ["TABLE:  Muros"],
]


def save(folder, sheets, kind=","):
    if kind != "xlsx":
        with (path := folder / "muros.csv").open("w", newline="", encoding="utf-8") as file:
            csv.writer(file, delimiter=kind).writerows(row for rows in sheets for row in rows)
        return path
    book = openpyxl.Workbook(write_only=True)
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append([float(c) if re.fullmatch(r"[0-9.]+", c) else c or None for c in row])
    book.save(path := folder / "muros.xlsx")
    return path


def verdicts(result):
    return sorted(
        (w["muro"], w["estado"], w["revisiones"]["cortante"]["relacion"]) for w in result.muros
    )


@pytest.fixture(scope="module")
def expected(tmp_path_factory):
    return verdicts(mp001.revisar(write(tmp_path_factory.mktemp("plain"), *WALLS)))


@st.composite
def sheets_of_walls(draw, decorations):
    walls, sheets = list(draw(st.permutations(WALLS))), [[]]
    some = st.lists(st.sampled_from(decorations), max_size=2)
    while walls:
        group = [walls.pop() for _ in range(draw(st.integers(1, len(walls))))]
        headings = draw(st.permutations(sorted({name for wall in group for name in wall})))
        if draw(st.booleans()):
            sheets.append([])
        margin, top = [""] * draw(st.integers(0, 2)), [headings]
        if draw(st.booleans()):
            top = list(zip(*(heading.partition(" ")[::2] for heading in headings), strict=True))
        rows = [*draw(some), *([*margin, *row] for row in top)]
        for wall in group:
            rows += [[*margin, *(wall.get(name, "") for name in headings)], *draw(some)]
        sheets[-1] += rows
    return sheets


KINDS = st.sampled_from([",", ";", "xlsx"])


@settings(max_examples=25)
@given(sheets_of_walls(DECORATIONS[:5]), KINDS)
def test_split_stacked_and_reordered_tables_give_the_same_verdicts(
    tmp_path_factory, expected, sheets, kind
):
    result = mp001.revisar(save(tmp_path_factory.getbasetemp(), sheets, kind))
    assert verdicts(result) == expected and not result.findings.rows.left_out


@settings(max_examples=120)
@given(sheets_of_walls(DECORATIONS), KINDS)
def test_no_decoration_loses_a_wall_without_naming_its_row(tmp_path_factory, sheets, kind):
    try:
        rows, _ = load(save(tmp_path_factory.getbasetemp(), sheets, kind))
    except ErrorDeEntrada as error:
        assert re.search(r"fila \d+.*: \S", str(error))
        return
    read = sorted(zip(rows.labels["muro"], (rows.data["Vu"] / 9.80665).round(), strict=True))
    assert read == [(wall["muro"], float(wall["Vu [kg]"])) for wall in WALLS]


@pytest.mark.parametrize("kind", [",", "xlsx"])
def test_a_second_table_is_found_deep_in_a_long_one(tmp_path, kind):
    many = [[f"M{n}", *ROW[1:]] for n in range(1300)]
    rows = [
        HEADING,
        *many,
        ["Total", *[""] * 7, "9", *[""] * 5],
        *many,
        HEADING[::-1],
        ROW[::-1],
        HEADING,
        *many,
    ]
    read, warnings = load(save(tmp_path, [rows], kind))
    assert len(read) == 3901 and read.labels["muro"][2599:2602] == ["M1299", "M1", "M0"]
    assert "fila 1302: se omitió, porque es una fila de totales" in warnings[0]


@pytest.mark.parametrize(
    ("row", "reason", "incomplete"),
    [
        (["Nota:", "según el RNC-07"], "solo dice «Nota: según el RNC-07»", False),
        ([*[""] * 7, "TOTAL PISO 1", "8400", "6200"], "es una fila de totales", False),
        (["", "Suma", *[""] * 6, "8400"], "es una fila de totales", False),
        (["", "confinada", "", "2.5", "15", *[""] * 3, "0"], "no tiene nombre ni cargas", False),
        (["M7"], "solo dice «M7»", True),
        ([*[""] * 9, "9000"], "solo dice «9000»", True),
    ],
)
def test_a_row_that_is_skipped_is_named_and_counted(tmp_path, row, reason, incomplete):
    rows, (warning,) = load(save(tmp_path, [[HEADING, ROW, row]]))
    assert warning == f"muros.csv, fila 3: se omitió, porque {reason}."
    assert bool(rows.left_out) == incomplete
    assert rows.tally == ["muros.csv: 1 fila de muros; 1 fila omitida (vea los avisos)."]


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([ROW, HEADING, ROW], "fila 1: parece una fila de datos"),
        ([HEADING, ROW, [";".join(ROW)]], "fila 3: parece una fila de datos"),
        ([HEADING, ROW, [], ["a", "b", "c"], ROW], "fila 5: parece una fila de datos"),
        ([HEADING + HEADING, ROW + ROW], "ponga una debajo de la otra"),
        ([HEADING + [""] * 14, ROW + HEADING], "fila 2: hay dos tablas"),
        ([[""] * 14 + HEADING, HEADING + ROW], "fila 2: hay dos tablas"),
        ([HEADING + [""] * 14, ROW + ROW], "fila 2: hay dos tablas"),
        ([HEADING, ROW, ["M2", "confinada"]], "fila 3, columna «largo»: falta"),
        ([HEADING, ROW, ["", "", *ROW[2:]]], "fila 3, columna «muro»: falta"),
        ([HEADING, ROW, HEADING[2:], ROW[2:]], "fila 3: falta la columna «sistema»"),
        ([HEADING, ["#¡REF!", *ROW[1:]]], "«#¡REF!» es un error"),
        ([HEADING, ["01-feb", *ROW[1:]]], "«01-feb» es una fecha"),
        ([HEADING, ["x" * 32_000, *ROW[1:]]], "El límite es de 200"),
        ([HEADING, ["9" * 400, *ROW[1:]]], "El límite es de 200"),
        ([HEADING + [""] * 2_000_000, ROW], "demasiadas columnas. El límite es de 16 384"),
        ([HEADING + [""] * 2_000_000, ['"', *ROW[1:]]], "demasiadas columnas"),
    ],
)
def test_a_wall_that_cannot_be_placed_is_an_error(tmp_path, rows, message):
    assert message in refusal(save(tmp_path, [rows]))


@pytest.mark.parametrize(
    ("other", "warning", "incomplete"),
    [
        ([["Cemento", "12"], ["Arena", "3"]], "fila 1, fila 2: se omitió", False),
        ([["Wall", "Type", "Len"], ROW], "fila 2: se omitió", True),
        ([["muro", "largo", "alto"], ["M1", "3", "2.5"]], "porque no tiene sistema", True),
        ([["Story", "Pier", "Combo", "P", "V2"], ["1", "M1", "U1", "3", "2"]], "--fuerzas", True),
    ],
)
def test_another_sheet_with_numbers_is_named(tmp_path, other, warning, incomplete):
    rows, (found,) = load(save(tmp_path, [[HEADING, ROW], other], "xlsx"))
    assert "hoja «Sheet1»" in found and warning in found
    assert bool(rows.left_out) == incomplete


def test_units_that_change_part_of_the_way_down(tmp_path):
    names, units = zip(*(heading.partition(" ")[::2] for heading in WALL), strict=True)
    tonnes = [unit.replace("[kg]", "[ton]") for unit in units]
    rows, _ = load(save(tmp_path, [[names, units, ROW, names, ROW, tonnes, ROW]]))
    assert rows.data["Vu"] / 9.80665 == pytest.approx([3100, 3100, 3100e3])


def test_each_table_settles_its_own_decimal_mark(tmp_path):
    english = WALL | {"Vu [kg]": "1,500"}
    spanish = {name: cell.replace(".", ",") for name, cell in reversed(english.items())}
    tables = [list(part) for wall in (english, spanish) for part in (wall, wall.values())]
    assert load(save(tmp_path, [tables], ";"))[0].data["Vu"] / 9.80665 == pytest.approx([1500, 1.5])


def test_sheets_give_storeys_only_where_that_tells_walls_apart(tmp_path):
    def storeys(name):
        sheets = [[HEADING, ROW], [HEADING, [name, *ROW[1:]]]]
        return load(save(tmp_path, sheets, "xlsx"))[0].labels["piso"]

    assert (storeys("M1"), storeys("M2")) == (["Sheet", "Sheet1"], ["", ""])


def test_one_wall_with_two_geometries(tmp_path):
    _, (warning,) = load(write(tmp_path, WALL, WALL | {"Vu [kg]": "1"}, WALL | {"largo [m]": "2"}))
    assert "dos geometrías: M1 (largo cambia de la fila 2 a la fila 4)" in warning


def test_a_short_heading_yields_to_the_real_one_and_to_its_unit(tmp_path):
    rows, _ = load(write(tmp_path, {"L [m]": "9", "φVu [kg]": "1"} | WALL))
    assert (rows.data["largo"][0], rows.data["Vu"][0]) == (3000, pytest.approx(3100 * 9.80665))
    for short in ("T [tonf-m]", "t' [cm]"):
        wall = without(WALL, "espesor [cm]") | {short: "15"}
        assert "falta la columna «espesor»" in refusal(write(tmp_path, wall))


def test_a_band_may_have_a_remark_beside_it(tmp_path):
    band = ["Planta baja", *[""] * 13, "ver plano 3"]
    rows, _ = load(save(tmp_path, [[[*HEADING, "nota"], band, ROW, ["Nivel", "2"], ROW]]))
    assert rows.labels["piso"] == ["Planta baja", "Nivel 2"]


def test_a_table_of_nothing_but_skipped_rows_is_still_named(tmp_path):
    shifted = [[*HEADING, *["otra"] * 14], [*[""] * 14, *ROW]]
    rows, (warning,) = load(save(tmp_path, [[HEADING, ROW], shifted], "xlsx"))
    assert "hoja «Sheet1», fila 2: se omitió" in warning and rows.left_out


def test_walls_under_one_of_etabss_titles_are_not_taken_for_its_table(tmp_path):
    rows = [HEADING, ROW, ["TABLE:  Materials"], ["Name", "E"], ["Block", "3"], *[ROW] * 3000]
    assert "fila 6, fila 7" in refusal(save(tmp_path, [rows]))


def test_a_column_that_the_first_release_ignored_refuses_no_stored_file(tmp_path):
    for changes in ({"peso [kg]": "300"}, {"cubierta": "zinc"}, {"fc": "20 MPa", "FC": "21 MPa"}):
        rows, (warning,) = load(write(tmp_path, WALL | changes))
        assert warning.endswith("No se usó.") and rows.left_out
