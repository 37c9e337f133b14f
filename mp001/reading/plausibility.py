"""Warnings about values that are valid but probably not what was meant. None is a provision."""

from itertools import compress

import numpy as np

from equations import cantidad, piezas
from equations.core.compiler import below
from equations.core.quantity import Values
from mp001.checks.data import typed
from mp001.checks.data.fields import REINFORCED
from mp001.reading.columns import Columns
from mp001.reading.problems import Problems
from mp001.reading.wall_rows import WallRows, is_absent, wall_name

_TALLEST_STOREY = cantidad("4.5 m")
_GEOMETRY = ("largo", "alto", "espesor")
_WALLS_NAMED = 50


def warn_of_sizes(columns: Columns, data: dict[str, Values]) -> None:
    for name in (name for name in typed.USUAL if name in data and not is_absent(data[name])):
        if (odd := typed.unusual(name, data[name])).any():
            columns.warn(name, odd, typed.doubt(name, data[name][odd][0]))
    solidity = data["espesor_efectivo"] / np.where(data["espesor"] > 0, data["espesor"], np.nan)
    grouted, least_solid = data["relleno"] == "total", piezas.area_neta_hueca
    columns.warn(
        "espesor_efectivo", grouted & below(solidity, 1), "no se usó, porque el relleno es total."
    )
    columns.warn(
        "espesor_efectivo",
        ~grouted & below(solidity, least_solid.valor()),
        f"es menos del {least_solid.written} del espesor, el mínimo de una pieza hueca.",
    )
    if len(columns) > 1 and np.all(data["Pu"] < 0):
        cause = "todo está en tensión. En este archivo la compresión es positiva."
        columns.problems.warn(columns.file, [], "Pu", cause)


def warn_of_two_geometries(rows: WallRows, problems: Problems) -> None:
    """Rows of one name and storey are reported as one wall, by the worst of them."""
    if rows.has_a_row_per_wall:
        return
    names, storeys, walls = rows.labels["muro"], rows.labels["piso"], rows.wall_of_row
    first = np.unique(walls, return_index=True)[1][walls]
    differs = {"sistema": rows.systems != rows.systems[first]} | {
        name: abs(rows.data[name] - rows.data[name][first]) > 1e-3 * rows.data[name]
        for name in _GEOMETRY
    }
    odd = np.flatnonzero(np.any(list(differs.values()), axis=0))
    found = [
        f"{wall_name(names[i], storeys[i])} ({next(n for n in differs if differs[n][i])} cambia de "
        f"la {rows.place(first[i])} a la {rows.place(i)})"
        for i in odd[np.unique(first[odd], return_index=True)[1]]
    ]
    if found:
        more = f" y {len(found) - _WALLS_NAMED} más" if len(found) > _WALLS_NAMED else ""
        cause = (
            f"un mismo muro tiene dos geometrías: {', '.join(found[:_WALLS_NAMED])}{more}. Se "
            "revisaron todas sus filas; si son muros distintos, deles otro nombre u otro piso."
        )
        problems.warn(rows.files[0], [], "", cause)


def warn_of_storey_heights(rows: WallRows, problems: Problems) -> None:
    """The height of one storey would make a tall wall look squat, and spare it its hinge."""
    if not any(rows.labels["piso"]):
        return
    height, clear = rows.data["alto"], rows.data["altura_libre"]
    one_storey = np.where(np.isnan(clear), height <= _TALLEST_STOREY.base, height < 1.5 * clear)
    storeys: dict[str, set[str]] = {}
    suspects = set()
    walls = zip(rows.labels["muro"], rows.labels["piso"], one_storey.tolist(), strict=True)
    for name, storey, is_short in compress(walls, rows.of_system[REINFORCED].tolist()):
        storeys.setdefault(name, set()).add(storey)
        if is_short:
            suspects.add(name)
    if names := [name for name, found in storeys.items() if len(found) > 1 and name in suspects]:
        cause = (
            f"{', '.join(names)}: aparece en varios pisos con la altura de uno solo. En un muro "
            "reforzado, alto va de la base al borde superior del muro entero; "
            "la del piso es altura_libre."
        )
        problems.warn(rows.files[0], [], "alto", cause)
