"""ETABS's Pier Forces table, joined to the walls."""

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from equations.core.errors import fold
from equations.core.quantity import Values
from mp001.checks.data.fields import FIELDS
from mp001.reading import sheet as sheets
from mp001.reading.heading import key
from mp001.reading.numbers import Numbers
from mp001.reading.problems import Problems
from mp001.reading.sheet import Sheet
from mp001.reading.wall_rows import WallRows, wall_name

_FORCES = {"P": "Pu", "V2": "Vu", "M3": "Mu", "V3": "Vu_fuera", "M2": "Mu_fuera"}
_REQUIRED = ("Story", "Pier", "Output Case", "P", "V2", "M3")
_NAMES = {
    key(name): name
    for name in (*_REQUIRED, *_FORCES, "Case Type", "Step Type", "Step Number", "Location")
} | {
    "loadcasecombo": "Output Case",
    "load": "Output Case",
    "loc": "Location",
}


@dataclass(frozen=True)
class Forces:
    sheet: Sheet
    kept: Values
    values: dict[str, Values]
    """By the wall's field, with its signs."""


def read(path: Path, problems: Problems) -> Forces:
    sheet = sheets.read(path, _NAMES, _FORCES, problems)
    for name in _REQUIRED:
        if name not in sheet.columns:
            problems.error(
                sheet.file,
                [sheet.heading_row],
                "",
                f"falta la columna «{name}» de la tabla Pier Forces.",
            )
    kept = _design_rows(sheet, problems)
    numbers, values = Numbers(sheet, _FORCES, problems), {}
    for name, field in _FORCES.items():
        values[field], refused = numbers.read(name, FIELDS[field].magnitude, kept)
        blank = kept & ~np.isfinite(values[field]) & ~refused
        if name in sheet.columns and blank.any():
            problems.error(sheet.file, sheet.rows[blank], name, "falta el valor.")
    values["Pu"] = 0.0 - values["Pu"]  # in ETABS compression is negative
    return Forces(sheet, kept, values)


def _design_rows(sheet: Sheet, problems: Problems) -> Values:
    """Every row but a mode's. Those that are not combinations are kept, with a warning."""
    described = list(zip(*map(sheet.texts, ("Output Case", "Case Type", "Step Type")), strict=True))
    modal = {row: _is_modal(*map(key, row)) for row in set(described)}
    kept = np.array([not modal[row] for row in described])
    if not kept.all():
        problems.warn(sheet.file, [], "", f"se omitieron {np.count_nonzero(~kept)} filas modales.")
    cases = sorted(
        {
            row[0]
            for row, skip in modal.items()
            if not skip and row[1] and not key(row[1]).startswith("comb")
        }
    )
    if cases:
        cause = (
            f"{', '.join(cases)}: no es una combinación. Se revisó tal cual, sin factores de carga."
        )
        problems.warn(sheet.file, [], "Case Type", cause)
    return kept


def _is_modal(case: str, kind: str, step: str) -> bool:
    return (
        step == "mode"
        or kind in ("linmodeigen", "linmodritz", "linmodal", "modal")
        or (not kind and case.rstrip("0123456789") == "modal")
    )


def join(walls: WallRows, forces: Forces, problems: Problems) -> WallRows:
    """A row for each row of forces. A wall with no storey stands for the pier in every storey."""
    sheet, index = forces.sheet, _index(walls, problems)
    piers = list(zip(sheet.texts("Pier"), sheet.storeys("Story"), strict=True))
    match = {
        (p, s): index.get((fold(p), fold(s)), index.get((fold(p), ""), -1)) for p, s in set(piers)
    }
    which = np.array([match[pier] for pier in piers])
    rows = np.flatnonzero(forces.kept & (which >= 0))

    strays = dict.fromkeys(piers[i] for i in np.flatnonzero(forces.kept & (which < 0)))
    if strays:
        names = ", ".join(wall_name(*pier) for pier in strays)
        problems.warn(
            sheet.file, [], "Pier", f"sin muro en {walls.files[0]}, y sin revisar: {names}."
        )
    idle = np.setdiff1d(np.arange(len(walls)), which[rows])
    unloaded = [(walls.labels["muro"][i], walls.labels["piso"][i]) for i in idle]
    if unloaded:
        names = ", ".join(wall_name(*wall) for wall in unloaded)
        problems.warn(
            walls.files[0], [], "", f"sin fuerzas en {sheet.file}, y sin revisar: {names}."
        )
    if not len(rows):
        problems.error(
            sheet.file,
            [],
            "",
            "ninguna fila corresponde a un muro: Pier debe ser igual a muro, y Story a piso.",
        )
    problems.raise_any()

    joined = walls.take(which[rows])
    # An out-of-plane load in the wall file, worked out by hand, holds wherever it is the greater.
    loads = {
        name: values[rows] if name == "Pu" else np.fmax(abs(values[rows]), abs(joined.data[name]))
        for name, values in forces.values.items()
    }
    places = list(zip(*map(sheet.texts, ("Location", "Step Type", "Step Number")), strict=True))
    cases = sheet.texts("Output Case")
    labels = {
        "muro": joined.labels["muro"],
        "piso": [own or piers[i][1] for own, i in zip(joined.labels["piso"], rows, strict=True)],
        "combinacion": [cases[i] for i in rows],
        "posicion": [" ".join(filter(None, places[i])) for i in rows],
    }
    return replace(
        joined,
        files=(*walls.files, sheet.file),
        rows=sheet.rows[rows],
        labels=labels,
        data=joined.data | loads,
        unloaded=unloaded,
        left_out=[*walls.left_out, *(["hay piers sin muro"] if strays else [])],
    )


def _index(walls: WallRows, problems: Problems) -> dict[tuple[str, str], int]:
    index: dict[tuple[str, str], int] = {}
    for position, wall in enumerate(zip(walls.labels["muro"], walls.labels["piso"], strict=True)):
        first = index.setdefault((fold(wall[0]), fold(wall[1])), position)
        if first != position:
            cause = (
                f"{wall_name(*wall)} ya está en la fila {walls.rows[first]}. Con --fuerzas, cada "
                f"muro va una sola vez."
            )
            problems.error(walls.files[0], [walls.rows[position]], "muro", cause)
    return index
