"""Wall files to design. Their walls pass or fail by a wide margin."""

import csv

CONFINED = {
    "muro": "C", "piso": "1", "combinacion": "0.9CM+S", "sistema": "confinada", "largo [m]": 2.4,
    "alto [m]": 2.4, "espesor [cm]": 15, "espesor_efectivo [cm]": 9, "fm [kgf/cm2]": 45,
    "fy [kgf/cm2]": 4200, "Pu [kN]": 25, "Vu [kN]": 8, "Mu [kN*m]": 19, "k": 1,
    "separacion_vigas [m]": 1.2, "separacion_apoyos [m]": 2.4, "separacion_muros [m]": 2.4,
    "altura_edificio [m]": 2.4, "peso [kgf/m2]": 270, "aceleracion": 0.2, "cubierta": "liviana",
    "peso_techo [kgf/m]": 50, "fc [kgf/cm2]": 250,
}  # fmt: skip
REINFORCED = CONFINED | {
    "muro": "R", "sistema": "reforzada", "ductilidad": "convencional", "relleno": "total",
    "espesor_efectivo [cm]": "", "fm [kgf/cm2]": 100, "amenaza": 0.5, "cubierta": "losa",
}  # fmt: skip


def table(*walls):
    headings = list(dict.fromkeys(name for wall in walls for name in wall))
    return [headings, *([wall.get(name, "") for name in headings] for wall in walls)]


def write(path, rows, separator=","):
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, delimiter=separator).writerows(rows)
    return path


def wall_file(folder, *walls):
    return write(folder / "muros.csv", table(*walls))
