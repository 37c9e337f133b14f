"""A book of named sheets is read by the wall file's rules, as a workbook or as a folder."""

import csv

import numpy as np
import openpyxl
import pytest

from equations import ErrorDeEntrada
from equations.core.magnitudes import LONGITUD
from mp001.checks.data.fields import FIELDS, SYSTEMS, Field
from mp001.reading import wall_file
from mp001.reading.book import Book
from mp001.reading.layout import Layout
from mp001.reading.problems import Problems

HEIGHT = Field("altura", "altura del piso", LONGITUD, required=SYSTEMS)
STOREYS = Layout(["piso"], [HEIGHT])
WALL_FIELDS = [wall_file.SYSTEM, *FIELDS.values()]
WALLS = Layout(["muro", "piso"], WALL_FIELDS)
SHEETS = {
    "Proyecto": [
        ["Datos generales"],
        ["dato", "valor"],
        ["nombre", "Casa 1"],
        ["sistema", "Confinada"],
        ["espesor", "15 cm"],
        ["espesor efectivo [cm]", 8.5],
        ["fm", "4,5 MPa"],
        ["fy", "280 MPa"],
        ["columna_largo", "15 cm"],
        ["As_columna", "4#3"],
    ],
    "pisos": [["piso", "altura"], ["", "m"], [1, 2.5], [2, "240 cm"]],
    "muros": [
        ["muro", "piso", "espesor [cm]", "As_columna"],
        ["A", 1, "", ""],
        ["B", 1, 20, "4#4"],
    ],
}


@pytest.fixture(params=["workbook", "folder"])
def open_book(request, tmp_path):
    def opened(**changes):
        sheets = SHEETS | changes
        if request.param == "folder":
            for name, rows in sheets.items():
                with (tmp_path / f"{name}.csv").open("w", newline="", encoding="utf-8") as file:
                    csv.writer(file, delimiter=";").writerows(rows)
            return Book(tmp_path, Problems())
        book = openpyxl.Workbook(write_only=True)
        for name, rows in sheets.items():
            list(map(book.create_sheet(name).append, rows))
        book.save(tmp_path / "casa.xlsx")
        return Book(tmp_path / "casa.xlsx", Problems())

    return opened


def walls_of(book):
    project = book.settings("proyecto", ["nombre"], WALL_FIELDS)
    columns = book.table("muros", WALLS, defaults=project)
    labels = {"muro": columns.labels("muro"), "piso": columns.storeys("piso")}
    supplied = ("largo", "alto", "k", *wall_file.IN_PLANE)
    return project, wall_file.wall_rows(columns, labels, supplied)


def test_a_table_by_its_sheets_name(open_book):
    storeys = (book := open_book()).table("pisos", STOREYS)
    assert (storeys.storeys("piso"), storeys.read(HEIGHT).tolist()) == (["1", "2"], [2500, 2400])
    assert book.optional_table("aberturas", STOREYS) is None
    assert open_book(vacia=[["piso", "altura"]]).optional_table("vacia", STOREYS) is None
    with pytest.raises(ErrorDeEntrada, match=r"falta .*cubiertas"):
        book.table("cubiertas", STOREYS)


def test_settings_stand_in_for_blank_cells(open_book):
    project, walls = walls_of(book := open_book())
    book.problems.raise_any()
    assert project.labels("nombre") == ["Casa 1"]
    assert walls.systems.tolist() == ["confinada"] * 2
    read = [walls.data[name].tolist() for name in ("espesor", "espesor_efectivo", "fm")]
    assert read == [[150, 200], [85, 85], [4.5, 4.5]]
    assert walls.bars["As_columna"]["text"].tolist() == ["4#3", "4#4"]
    assert np.isnan(walls.data["Pu"]).all()


def test_a_mistake_is_named_by_its_sheet_row_and_column(open_book):
    project = [["fm", "mucho"] if row[0] == "fm" else row for row in SHEETS["Proyecto"]]
    book = open_book(Proyecto=project, pisos=[["piso", "altura [m]"], [1, -2]])
    walls_of(book)
    book.table("pisos", STOREYS).read(HEIGHT)
    with pytest.raises(ErrorDeEntrada, match=r"(?s)Proyecto.*fila 7, columna «fm».*pisos.*fila 2"):
        book.problems.raise_any()


def test_a_misspelt_sheet_is_not_taken_for_an_absent_one(open_book):
    book = open_book(abertura=[["muro"], ["A"]])
    book.warn_of_unread(["aberturas"])
    assert book.problems.left_out == ["no se leyó la hoja «abertura»"]
