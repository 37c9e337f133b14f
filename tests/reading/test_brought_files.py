"""Each file of tests/cases/files, which was once misread or refused.

The wall A1 of most of them is compared with the same wall given to `Muro`, and its loads with the
file's own figures.
"""

import pytest

import mp001
from tests.reading.test_wall_files import CASES, refusal

FILES = CASES / "files"
TONF = 9806.65
A1 = mp001.Muro(
    "confinada", largo="3 m", alto="2.5 m", espesor="15 cm", espesor_efectivo="8.5 cm",
    fm="60 kgf/cm2", fy="4200 kgf/cm2", columna_largo="15 cm", As_columna="4#4", k=1,
    Pu="4 tonf", Vu="2 tonf", Mu="5 tonf-m",
)  # fmt: skip
# Each row's wall, storey, and Pu, Vu and Mu in tonf and m.
ROWS = {
    "dos_tablas.csv": [("A1", "", 4, 25, 9), ("R1", "", 3.5, 4, 10)],
    "hoja_por_piso.xlsx": [("A1", "Piso 2", 4, 2, 5), ("A1", "Piso 1", 8, 25, 9)],
    "celdas_unidas_y_boton.xlsx": [("M1", "1", 4.2, 2.6, 6.5), ("M1", "1", 0.5, 1, 1)],
    "columna_ignorada.csv": [("A1", "", 4, 2, 5)],
    "bandas_de_piso.csv": [("A1", "PISO 1", 4, 2, 5), ("A1", "PISO 2", 2, 1, 2)],
    "encabezados_usuales.csv": [("A1", "1", 4, 2, 5)],
    "filas_preparadas.csv": [("A1", "", 4, 2, 5)],
    "libro.ods": [
        ("Eje A", "1", 4.2, 2.6, 6.5),
        ("Eje B", "1", 2.7, 7.5, 6.5),
        ("Eje C", "1", 3.5, 4.25, 10),
    ],
    "ruido.csv": [("A1", "", -0.3, 0, 0)],
    "f_max_min.csv": [("A1", "N1", 2, 6.5, 9), ("A1", "N1", 14, 6.5, 9)],
    "f_todos_los_casos.csv": [("A1", "N1", 5.7, 2.2, 4.4), ("A1", "N1", 8.7, 2.2, 4.4)],
    "f_sin_tipo_de_caso.csv": [("A1", "N1", 8, 0.9, 1.5), ("A1", "N1", 2, 0.3, 0.4)],
    "f_exponente.csv": [("A1", "N1", 8.2514, 2.35, 5.5)],
    "f_design_forces.csv": [("A1", "N1", 8, 0.9, 1.5)],
    "f_tablas_apiladas.csv": [("A1", "N1", 8, 0.9, 1.5)],
}
REFUSED = {
    "formulas_sin_calcular.xlsx": "«Vu»: «fórmula sin valor guardado». Abra el libro en Excel",
    "f_texto.txt": "es el informe de texto de ETABS",
    "f_sin_pier_forces.xlsx": "no tiene la tabla Pier Forces",
    "muros.csv": "falta la columna «Pu»",
}


def paths(name):
    return [FILES / "muros.csv", FILES / name] if name.startswith("f_") else [FILES / name]


def review(name):
    return mp001.revisar(*paths(name))


def test_no_file_is_without_its_result():
    assert {path.name for path in FILES.iterdir()} == ROWS.keys() | REFUSED.keys()


@pytest.mark.parametrize("name", ROWS)
def test_the_rows_that_are_read(name):
    rows = review(name).findings.rows
    assert len(rows) == len(ROWS[name])
    for index, (wall, storey, *loads) in enumerate(ROWS[name]):
        assert (rows.labels["muro"][index], rows.labels["piso"][index]) == (wall, storey)
        read = [rows.data[n][index] / TONF for n in ("Pu", "Vu")] + [
            rows.data["Mu"][index] / TONF / 1e3
        ]
        assert read == pytest.approx(loads, rel=1e-12, abs=0)
    assert bool(rows.left_out) == (name == "f_sin_tipo_de_caso.csv")
    assert rows.tally[-1].startswith(f"{name}: ")


@pytest.mark.parametrize("name", REFUSED)
def test_the_files_that_are_refused(name):
    message = refusal(*paths(name))
    assert REFUSED[name] in message and "ninguna fila corresponde" not in message


@pytest.mark.parametrize("name", ["dos_tablas.csv", "hoja_por_piso.xlsx"])
def test_the_wall_that_used_to_be_dropped_fails(cli, name):
    assert cli("revisar", *paths(name))[0] == 1


@pytest.mark.parametrize(
    ("name", "loads"),
    [
        ("dos_tablas.csv", {"Vu": "25 tonf", "Mu": "9 tonf-m"}),
        ("encabezados_usuales.csv", {}),
        ("f_max_min.csv", {"Pu": "2 tonf", "Vu": "6.5 tonf", "Mu": "9 tonf-m"}),
        ("f_todos_los_casos.csv", {"Pu": "5.7 tonf", "Vu": "2.2 tonf", "Mu": "4.4 tonf-m"}),
    ],
)
def test_the_first_row_is_the_wall_as_typed_in_python(name, loads):
    checks = review(name).muros[0]["revisiones"]
    for check in ("cortante", "flexion", "axial"):
        assert checks[check]["relacion"] == pytest.approx(A1.con(**loads).check(check).relacion)


def test_a_button_does_not_hide_a_merged_cell():
    moments = review("celdas_unidas_y_boton.xlsx").findings.rows.data["Mu_fuera"]
    assert moments == pytest.approx([0.2 * TONF * 1e3] * 2)


def test_an_exponent_is_not_ambiguous():
    assert review("f_exponente.csv").muro(0).Vu_fuera.valor("tonf") == pytest.approx(4.318e-5)


def test_a_solvers_noise_is_no_shear():
    assert review("ruido.csv").muros[0]["revisiones"]["cortante"]["estado"] != "no_cumple"


@pytest.mark.parametrize(
    ("name", "warning"),
    [
        ("columna_ignorada.csv", "columna «Moop»: no se conoce y no se usó"),
        ("f_sin_tipo_de_caso.csv", "Dead, Live: no es una combinación"),
        ("f_todos_los_casos.csv", "Dead, SX: no es una combinación, y no se revisó"),
        ("filas_preparadas.csv", "fila 3, fila 4: se omitió"),
    ],
)
def test_what_is_not_checked_is_named(name, warning):
    assert any(warning in found for found in review(name).avisos)
