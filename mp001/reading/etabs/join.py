"""Gives each wall the forces of its pier."""

import re
from dataclasses import replace

import numpy as np

from equations.core.errors import fold
from equations.core.quantity import Values
from mp001.reading.cells import STOREY_WORD
from mp001.reading.etabs.forces import Forces
from mp001.reading.etabs.sections import Sections, warn_of_differences
from mp001.reading.problems import Problems, counted
from mp001.reading.wall_rows import WallRows, wall_name

Pier = tuple[str, str]


def join(
    walls: WallRows, forces: Forces, sections: Sections | None, problems: Problems
) -> tuple[WallRows, str]:
    """A row for each row of forces, and their count in words."""
    index, file = _index(walls, problems), forces.columns.file
    which = _walls_of(forces.piers, index)
    rows = np.flatnonzero(forces.kept & (which >= 0))
    if not len(rows):
        cause = (
            "ninguna fila corresponde a un muro: Pier debe ser igual a muro, y Story a piso. Por "
            f"ejemplo, aquí hay {wall_name(*forces.piers[0])}, y en {walls.files[0]}, "
            f"{wall_name(walls.labels['muro'][0], walls.labels['piso'][0])}."
        )
        problems.error(file, [], "", cause)
    problems.raise_any()

    wall_of = dict(zip(forces.piers, which.tolist(), strict=True))
    if sections:
        wall_of_section = _walls_of(sections.piers, index)
        wall_of |= zip(sections.piers, wall_of_section.tolist(), strict=True)
        warn_of_differences(sections, walls, wall_of_section, problems)
    idle = np.setdiff1d(np.arange(len(walls)), which[rows])
    unloaded = [(walls.labels["muro"][i], walls.labels["piso"][i]) for i in idle]
    # A wall that stands for every storey may have forces in only some of them.
    settled, idle_walls = {forces.piers[i] for i in rows}, {-1, *idle.tolist()}
    partly = [p for p, wall in wall_of.items() if wall not in idle_walls and p not in settled]
    strays = [pier for pier, wall in wall_of.items() if wall < 0]
    for piers, place, cause, phrase in (
        (strays, file, f"sin muro en {walls.files[0]}", "hay piers sin muro"),
        (partly, file, "sin combinaciones en ese piso", "hay piers sin combinaciones"),
        (unloaded, walls.files[0], f"sin fuerzas en {file}", ""),
    ):
        if piers:
            names = ", ".join(wall_name(*pier) for pier in piers)
            problems.warn(place, [], "", f"{cause}, y sin revisar: {names}.")
            if phrase:
                problems.leave_out(phrase)

    counts = [counted(len(rows), "revisada"), *forces.remarks]
    if without_wall := np.count_nonzero(forces.kept & (which < 0)):
        counts.insert(1, f"{without_wall} sin muro")
    read = f"{counted(len(which), 'fila')} de fuerzas ({', '.join(counts)})"
    loaded = _loaded(walls.take(which[rows]), forces, rows)
    return replace(loaded, unloaded=unloaded, origin=which[rows]), read


def _loaded(walls: WallRows, forces: Forces, rows: Values) -> WallRows:
    # An out-of-plane load in the wall file, worked out by hand, holds wherever it is the greater.
    loads = {
        name: values[rows] if name == "Pu" else np.fmax(values[rows], abs(walls.data[name]))
        for name, values in forces.values.items()
    }
    storeys = zip(walls.labels["piso"], rows, strict=True)
    labels = {
        "muro": walls.labels["muro"],
        "piso": [own or forces.piers[i][1] for own, i in storeys],
        "combinacion": [forces.cases[i] for i in rows],
        "posicion": [forces.positions[i] for i in rows],
    }
    return replace(
        walls,
        files=(*walls.files, forces.columns.file),
        rows=forces.columns.rows[rows],
        sheets=forces.columns.sheets[rows],
        labels=labels,
        data=walls.data | loads,
    )


def _walls_of(piers: list[Pier], index: dict[Pier, int]) -> Values:
    """Each pier's wall, or -1. A wall with no storey stands for the pier in every storey."""

    def wall(name: str, storey: str) -> int:
        return index.get((name, storey), index.get((name, ""), -1))

    match = {(name, storey): wall(fold(name), fold(storey)) for name, storey in set(piers)}
    return np.array([match[pier] for pier in piers])


def _index(walls: WallRows, problems: Problems) -> dict[Pier, int]:
    index: dict[Pier, int] = {}
    for position, wall in enumerate(zip(walls.labels["muro"], walls.labels["piso"], strict=True)):
        first = index.setdefault((fold(wall[0]), fold(wall[1])), position)
        if first != position:
            cause = (
                f"{wall_name(*wall)} ya está en la {walls.place(first)}. Con --fuerzas, cada "
                f"muro va una sola vez."
            )
            problems.error(walls.sheet_of(position), [walls.rows[position]], "muro", cause)
    # A band or a sheet says «Piso N1» of the storey that the model calls «N1».
    bare = {
        (name, re.sub(rf"^(?:{STOREY_WORD}) +(?=\S)", "", s)): i for (name, s), i in index.items()
    }
    return bare | index
