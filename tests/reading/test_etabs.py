"""ETABS's tables, as its versions and its users leave them."""

import numpy as np
import openpyxl
import pytest

import mp001
from equations import ErrorDeEntrada
from tests.reading.test_layouts import save
from tests.reading.test_wall_files import ROOMY, WALL, refusal, without, write

PIER = {
    "Story": "Story1",
    "Pier": "M1",
    "Output Case": "C1",
    "Case Type": "Combination",
    "Step Type": "",
    "Location": "Top",
    "P [kN]": "-40",
    "V2 [kN]": "-9",
    "V3 [kN]": "1",
    "M2 [kN-m]": "-2",
    "M3 [kN-m]": "20",
}
UNLOADED = without(WALL, "Pu [kg]", "Vu [kg]", "Mu [kg-m]")


def joined(folder, walls, piers):
    return write(folder, *walls), write(folder, *piers, name="fuerzas.csv")


def loads(result):
    data = result.findings.rows.data
    return np.transpose([data[n] for n in ("Pu", "Vu", "Mu", "Vu_fuera", "Mu_fuera")]).tolist()


def test_pier_forces(tmp_path):
    piers = [PIER, PIER | {"P [kN]": "40", "Location": "Bottom", "Story": "Story2"}]
    result = mp001.revisar(*joined(tmp_path, [UNLOADED], piers))
    assert [(w["piso"], w["combinacion"], w["posicion"], w["fila"]) for w in result.muros] == [
        ("Story1", "C1", "Top", 2),
        ("Story2", "C1", "Bottom", 3),
    ]
    assert loads(result) == [[40e3, 9e3, 20e6, 1e3, 2e6], [-40e3, 9e3, 20e6, 1e3, 2e6]]
    assert not result.findings.rows.left_out


def test_the_greater_out_of_plane_moment_holds(tmp_path):
    files = joined(
        tmp_path,
        [UNLOADED | {"Mu_fuera [kN*m]": "3"}],
        [PIER, PIER | {"M2 [kN-m]": "-5", "Output Case": "C2"}],
    )
    assert [mp001.revisar(*files).muro(i).Mu_fuera.base for i in (0, 1)] == [3e6, 5e6]


def test_what_does_not_join_is_named_and_a_wall_without_forces_does_not_pass(cli, tmp_path):
    small, wall = PIER | {"M2 [kN-m]": "0.1"}, {name: ROOMY[name] for name in UNLOADED}
    walls, forces = joined(
        tmp_path, [wall, wall | {"muro": "Solo"}], [small, small | {"Pier": "Suelto"}]
    )
    status, out, err = cli("revisar", walls, "--fuerzas", forces, "-o", tmp_path / "r.csv")
    assert status == 1
    assert "Suelto (Story1)" in err and "Solo" in err
    assert out.splitlines()[1].split() == ["Solo", "incompleto", "sin", "fuerzas"]
    assert "Solo,,,,,incompleto,,,sin_fuerzas" in (tmp_path / "r.csv").read_text("utf-8")


@pytest.mark.parametrize(
    ("walls", "piers", "message"),
    [
        ([WALL], [PIER], "quedaría sin revisar"),
        ([UNLOADED, UNLOADED], [PIER], "ya está en la fila 2"),
        ([UNLOADED | {"piso": "1"}], [PIER], "ninguna fila corresponde"),
        ([UNLOADED], [without(PIER, "M3 [kN-m]")], "falta la columna «M3»"),
        ([UNLOADED], [PIER | {"V2 [kN]": ""}], "fuerzas.csv, fila 2, columna «V2»: falta"),
        ([UNLOADED], [without(PIER, "P [kN]") | {"P": "-40"}], "falta la unidad"),
    ],
)
def test_mistakes_in_a_join(tmp_path, walls, piers, message):
    assert message in refusal(*joined(tmp_path, walls, piers))


FORCES = ["P", "V2", "V3", "T", "M2", "M3"]
UNITS = ["kN"] * 3 + ["kN-m"] * 3
MAX, MIN = ["-20", "3", "0", "0", "0", "5"], ["-90", "-8", "0", "0", "0", "-4"]
SIZES = [
    ["TABLE:  Pier Section Properties"],
    ["Story", "Pier", "Width Bottom", "Thickness Bottom", "Width Top", "CG Bottom Z", "CG Top Z"],
    ["", "", "mm", "mm", "mm", "m", "m"],
    ["N+5.00", "M1", "3000", "150", "2400", "2.5", "5"],
    ["51", "M1", "3000", "150", "3000", "0", "2.5"],
]


def table(labels, *rows, units=True):
    """Pier Forces of M1, in the storey 51."""
    body = [["51", "M1", *row] for row in rows]
    top = [["Story", "Pier", *labels, *FORCES], [""] * (2 + len(labels)) + UNITS]
    return [["TABLE:  Pier Forces"], *top[: 1 + units], *body]


def check(folder, *sheets, kind=",", wall=UNLOADED, **options):
    (folder / "modelo").mkdir(exist_ok=True)
    return mp001.revisar(write(folder, wall), save(folder / "modelo", sheets, kind), **options)


@pytest.mark.parametrize(
    ("labels", "high", "low"),
    [
        (["Load", "Loc"], ["COMB1 MAX", "Top"], ["COMB1 MIN", "Top"]),
        (["Load Case/Combo", "Location"], ["U1 Max", "Top"], ["U1 Min", "Top"]),
        (["CaseCombo", "Location"], ["U1", "Top"], ["U1", "Top"]),
        (
            ["OutputCase", "CaseType", "StepType", "StepNumber", "Step Label", "Location"],
            ["S", "Combination", "Max", "0", "", "Top"],
            ["S", "Combination", "Min", "", "", "Top"],
        ),
    ],
)
def test_each_layouts_pairs_are_crossed(tmp_path, labels, high, low):
    rows = [["1", *row] for row in table(labels, [*high, *MAX], [*low, *MIN])]
    rows[1][0], rows[2][0] = "Orden", ""  # a column that the user added on the left
    result = check(tmp_path, rows)
    assert loads(result) == [[20e3, 8e3, 5e6, 0, 0], [90e3, 8e3, 5e6, 0, 0]]
    assert not result.findings.rows.left_out


@pytest.mark.parametrize("other", [["U2", "", "Top"], ["U1", "2", "Top"], ["U1", "1", "Bottom"]])
def test_other_cases_steps_and_ends_are_not_crossed(tmp_path, other):
    labels = ["Output Case", "Step Number", "Location"]
    result = check(tmp_path, table(labels, ["U1", "1", "Top", *MAX], [*other, *MIN]))
    assert [row[1] for row in loads(result)] == [3e3, 8e3]


def test_a_pair_is_crossed_from_one_sheet_to_another(tmp_path):
    sheets = table(["Load"], ["U1 Max", *MAX]), table(["Load"], ["U1 Min", *MIN])
    assert [row[1] for row in loads(check(tmp_path, *sheets, kind="xlsx"))] == [8e3, 8e3]


@pytest.mark.parametrize(
    ("cases", "checked", "incomplete"),
    [
        ({"S": "Combination", "Dead": "LinStatic", "Modal": "LinModEigen"}, ["S"], ""),
        ({"Dead": "LinStatic", "~P": "LinStatic"}, ["Dead"], "sin mayorar"),
        ({"S": "Combination", "PD": "NonStatic"}, ["S"], "podrían estar mayorados"),
        ({"1.2D+1.6L": "", "DWal3": "", "Live": "", "CM": ""}, ["1.2D+1.6L", "DWal3"], ""),
        ({"Comb1": "", "Sismo X": ""}, ["Comb1"], "podrían estar mayorados"),
        ({"Comb1": "", "Caso raro": ""}, ["Comb1", "Caso raro"], "tipo desconocido"),
        ({"U1 Max": "Combination"}, ["U1 Max"], "sin su pareja"),
    ],
)
def test_combinations_are_told_from_bare_cases(tmp_path, cases, checked, incomplete):
    rows = ([name, kind, *MAX] for name, kind in cases.items())
    result = check(tmp_path, table(["Output Case", "Case Type"], *rows))
    assert [wall["combinacion"] for wall in result.muros] == checked
    left_out = result.findings.rows.left_out
    assert [incomplete in phrase for phrase in left_out] == [True] * bool(incomplete)
    assert result.findings.rows.tally[1].startswith(f"muros.csv: {len(cases)} fila")


def test_a_storey_with_no_combination_does_not_hide_behind_the_others(tmp_path):
    bare = PIER | {"Story": "Story2", "Output Case": "Dead", "Case Type": "LinStatic"}
    result = mp001.revisar(*joined(tmp_path, [UNLOADED], [PIER, bare]))
    assert "y sin revisar: M1 (Story2)" in result.avisos[-1] and result.veredicto != "cumple"


def test_a_table_with_no_units_takes_the_models(tmp_path):
    rows = table(["Load"], ["COMB1", *MAX], units=False)
    with pytest.raises(ErrorDeEntrada, match="--unidades-etabs tonf-m"):
        check(tmp_path, rows)
    with pytest.raises(ErrorDeEntrada, match="una fuerza y una longitud"):
        check(tmp_path, rows, unidades_etabs="kN")
    assert loads(check(tmp_path, rows, unidades_etabs="N, mm, C")) == [[20, 3, 5, 0, 0]]
    stated = check(tmp_path, table(["Load"], ["COMB1", *MAX]), unidades_etabs="N-mm")
    assert loads(stated)[0][0] == 20e3


@pytest.mark.parametrize("kind", [",", "xlsx"])
def test_a_whole_export_draws_no_warning_and_its_other_tables_are_counted(tmp_path, kind):
    drifts = [["TABLE:  Story Drifts"], ["Story", "Output Case", "Case Type", "Drift"]]
    drifts += [["51", f"U{n}", "Combination", "0.001"] for n in range(5000 if kind == "," else 600)]
    storeys = [["TABLE:  Story Forces"], ["Story", "Output Case", "P"], ["51", "U1", "80"]]
    sheets = drifts, table(["Combo"], ["U1", *MAX]), storeys, SIZES[:3] + SIZES[4:]
    result = check(tmp_path, *sheets, kind=kind, wall=UNLOADED | {"piso": "Piso 51"})
    assert not [warning for warning in result.avisos if "modelo" in warning or "omit" in warning]
    assert (len(result.muros), result.findings.rows.left_out) == (1, [])
    assert result.findings.rows.tally[1].endswith("Story Forces, Story Drifts.")


def test_walls_and_forces_in_one_workbook(tmp_path):
    walls = [list(UNLOADED), list(UNLOADED.values())]
    path = save(tmp_path, [walls, table(["Combo"], ["U1", *MAX])], "xlsx")
    rows = mp001.revisar(path, path).findings.rows
    assert (rows.place(0), rows.left_out) == ("fila 4 de la hoja «Sheet1»", [])
    assert "--fuerzas" in refusal(save(tmp_path, [table(["Combo"], ["U1", *MAX])]))


@pytest.mark.parametrize(
    ("changes", "warning"),
    [
        ({"largo [m]": "3.5"}, "M1 (piso 51) tiene 3.5 m y su pier, 3 m"),
        ({"espesor [cm]": "16"}, "tiene 16 cm y su pier, 15 cm"),
        ({"alto [m]": "1.5"}, "tiene 1.5 m y su pier, 2.5 m"),
        ({"alto [m]": "5", "altura_libre [m]": "2.3", "largo [m]": "3.02"}, ""),
    ],
)
def test_a_wall_of_another_size_than_its_pier(tmp_path, changes, warning):
    wall = UNLOADED | {"piso": "51"} | changes
    result = check(tmp_path, table(["Combo"], ["U1", *MAX]), SIZES, wall=wall)
    found = [text for text in result.avisos if "no coincide con Pier Section Properties" in text]
    assert [warning in text for text in found] == [True] * bool(warning)
    assert result.findings.rows.left_out == ["hay piers sin muro"]


@pytest.mark.parametrize("of_api", [False, True])
def test_a_template_from_the_piers_needs_only_its_materials(cli, tmp_path, of_api):
    sizes = [*SIZES, ["51", "=1+1", "1000", "150", "1000", "0", "2.5"]]
    if of_api:
        sizes[1] = ["Story", "Pier", "WidthBot", "ThickBot", "WidthTop", "CGBotZ", "CGTopZ"]
    model = save(tmp_path, [table(["Combo"], ["U1", *MAX]), sizes])
    status, out, _ = cli("plantilla", path := tmp_path / "m.xlsx", "--etabs", model)
    assert status == 0 and "con 3 muros" in out
    sheet = (book := openpyxl.load_workbook(path))["Muros"]
    headings, *rows = sheet.values
    assert [[cell for cell in row if cell is not None] for row in rows] == [
        ["M1", "N+5.00", 2.4, 5, 2.5, 15],
        ["M1", "51", 3, 5, 2.5, 15],
        ["=1+1", "51", 1, 2.5, 2.5, 15],
    ]
    assert sheet["A4"].data_type == "s"
    typed = {name.split()[0]: value for name, value in UNLOADED.items()}
    for row in sheet.iter_rows(min_row=2):
        for heading, cell in zip(headings, row, strict=True):
            if cell.value is None:
                cell.value = typed.get(heading.split()[0])
    book.save(path)
    result = mp001.revisar(path, model)
    assert len(result.muros) == 1 and not any("no coincide" in text for text in result.avisos)


def test_a_template_needs_the_table_of_sizes(cli, tmp_path):
    model = save(tmp_path, [table(["Combo"], ["U1", *MAX])])
    status, _, err = cli("plantilla", tmp_path / "m.xlsx", "--etabs", model)
    assert (status, list(tmp_path.iterdir())) == (2, [model])
    assert "no tiene la tabla Pier Section Properties" in err
