"""What the tests of sections share with tests/cases/sections.toml."""

from mp001 import Muro, Seccion

DATA = {
    "largo": "4 m",
    "espesor": "190 mm",
    "fm": "10 MPa",
    "fy": "400 MPa",
    "Es": "200 GPa",
    "barras": [("200 mm", "200 mm2"), ("3800 mm", "200 mm2")],
    "acero_en_compresion": False,
}
WALL = Seccion.rectangular(**DATA)
UNEQUAL = WALL.con(barras=[("200 mm", "200 mm2"), ("3800 mm", "1000 mm2")], altura="3 m")
STRIP = {"ancho": "1 m", "espesor": "190 mm", "fm": "10 MPa", "fy": "400 MPa"}
STRIP["barras"] = [("95 mm", "200 mm2")]
CONFINED = {**DATA, "columna_largo": "300 mm", "espesor_efectivo": "100 mm", "fc": "21 MPa"}

LOADS = {"Pu": "100 kN", "Vu": "50 kN", "Mu": "100 kN*m"}
REINFORCED_WALL = Muro(
    "reforzada",
    ductilidad="convencional",
    relleno="total",
    largo="8 m",
    alto="9 m",
    altura_libre="3 m",
    espesor="190 mm",
    fm="7.5 MPa",
    fy="400 MPa",
    As_vertical="3200 mm2",
    s_vertical="500 mm",
    As_horizontal="400 mm2",
    s_horizontal="1200 mm",
    **LOADS,
)
CONFINED_WALL = Muro(
    "confinada",
    largo="3 m",
    alto="2.5 m",
    espesor="15 cm",
    espesor_efectivo="8.5 cm",
    columna_largo="15 cm",
    As_columna="285 mm2",
    k=1,
    separacion_apoyos="2.5 m",
    fm="4.5 MPa",
    fy="400 MPa",
    **LOADS,
)
