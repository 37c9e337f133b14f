"""The walls that these tests share with the evidence in tests/cases/."""

from pathlib import Path

from mp001 import Muro
from mp001.amendment.evidence.files import csv_rows

CONFINED = Muro(
    "confinada", largo="3 m", alto="2.4 m", espesor="150 mm", espesor_efectivo="100 mm",
    columna_largo="150 mm", As_columna="300 mm2", k=1, fm="4 MPa", fy="400 MPa",
    Pu="100 kN", Vu="30 kN", Mu="72 kN*m",
)  # fmt: skip
STRIP = Muro(
    "reforzada", ductilidad="convencional", relleno="total", largo="1 m", alto="4 m",
    espesor="150 mm", fm="10 MPa", fy="400 MPa", As_vertical="200 mm2", s_vertical="400 mm",
    As_horizontal="71 mm2", s_horizontal="400 mm", Pu="20 kN", Vu="0 kN", Mu="0 kN*m",
    Mu_fuera="3 kN*m", Vu_fuera="3 kN",
)  # fmt: skip


def wall_of(row):
    data = {}
    for heading, cell in row.items():
        name, _, unit = heading.partition(" [")
        if name != "muro":
            data[name] = f"{cell} {unit.rstrip(']')}".strip()
    return Muro(**data)


_ROWS = csv_rows(Path(__file__).parents[1] / "cases" / "muros_monografia.csv")
MONOGRAPH = {row.keys["muro"]: wall_of(row.keys) for row in _ROWS}
PLAIN, SQUAT, FLANGED, SPECIAL = (MONOGRAPH[f"ejemplo-{n}"] for n in (10, 5, 6, 7))
