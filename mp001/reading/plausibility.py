"""Warnings about values that are valid but probably not what was meant. None is a provision."""

import numpy as np

from equations import cantidad, piezas
from equations.core.compiler import below
from equations.core.quantity import Values
from mp001.checks.data import typed
from mp001.checks.data.fields import REINFORCED
from mp001.reading.problems import Problems
from mp001.reading.sheet import Sheet
from mp001.reading.wall_rows import WallRows

_TALLEST_STOREY = cantidad("4.5 m")


def warn_of_sizes(sheet: Sheet, data: dict[str, Values], problems: Problems) -> None:
    for name in (name for name in typed.USUAL if name in sheet.columns):
        if (odd := typed.unusual(name, data[name])).any():
            cause = typed.doubt(name, data[name][odd][0])
            problems.warn(sheet.file, sheet.rows[odd], sheet.columns[name].heading, cause)
    solidity = data["espesor_efectivo"] / np.where(data["espesor"] > 0, data["espesor"], np.nan)
    grouted, least_solid = data["relleno"] == "total", piezas.area_neta_hueca
    for odd, cause in (
        (grouted & below(solidity, 1), "no se usó, porque el relleno es total."),
        (
            ~grouted & below(solidity, least_solid.valor()),
            f"es menos del {least_solid.written} del espesor, el mínimo de una pieza hueca.",
        ),
    ):
        if odd.any():
            problems.warn(
                sheet.file, sheet.rows[odd], sheet.columns["espesor_efectivo"].heading, cause
            )
    if len(sheet.rows) > 1 and np.all(data["Pu"] < 0):
        problems.warn(
            sheet.file,
            [],
            sheet.columns["Pu"].heading,
            "todo está en tensión. En este archivo la compresión es positiva.",
        )


def warn_of_storey_heights(rows: WallRows, problems: Problems) -> None:
    """The height of one storey would make a tall wall look squat, and spare it its hinge."""
    if not any(rows.labels["piso"]):
        return
    height, clear = rows.data["alto"], rows.data["altura_libre"]
    one_storey = np.where(np.isnan(clear), height <= _TALLEST_STOREY.base, height < 1.5 * clear)
    storeys: dict[str, set[str]] = {}
    suspects = set()
    for index in np.flatnonzero(rows.systems == REINFORCED):
        name = rows.labels["muro"][index]
        storeys.setdefault(name, set()).add(rows.labels["piso"][index])
        if one_storey[index]:
            suspects.add(name)
    if names := [name for name, found in storeys.items() if len(found) > 1 and name in suspects]:
        cause = (
            f"{', '.join(names)}: aparece en varios pisos con la altura de uno solo. En un muro "
            "reforzado, alto va de la base al borde superior del muro entero; "
            "la del piso es altura_libre."
        )
        problems.warn(rows.files[0], [], "alto", cause)
