"""Warnings about walls that may comply all the same."""

from collections.abc import Iterator

import numpy as np

from equations import datos
from equations.core.quantity import Values
from mp001.reading.wall_rows import WallRows, wall_name
from mp001.review.flags import Flags

_WALLS_NAMED = 20


def of_whole_walls(rows: WallRows, wall_of_row: Values) -> Flags:
    """A moment at the top of a wall is rightly small, so it takes all its rows to tell."""
    data, usual = rows.data, datos.brazo_habitual
    height = np.where(np.isnan(data["altura_libre"]), data["alto"], data["altura_libre"])
    moment, overturning = np.zeros((2, len(rows)))
    np.maximum.at(moment, wall_of_row, abs(data["Mu"]))
    np.maximum.at(overturning, wall_of_row, abs(data["Vu"]) * height)
    text = (
        f"el mayor Mu es menor que {usual.written}·Vu·H, y un momento bajo aumenta la resistencia "
        "a cortante. ¿Falta el momento de la base?"
    )
    unshaken = "ninguna fila tiene cortante en el plano. ¿Faltan las combinaciones con sismo?"
    found = {text: moment < usual.valor() * overturning, unshaken: overturning == 0}
    return {why: flagged for why, walls in found.items() if (flagged := walls[wall_of_row]).any()}


def as_warnings(rows: WallRows, cautions: Flags, wall_of_row: Values) -> Iterator[str]:
    names, storeys = rows.labels["muro"], rows.labels["piso"]
    for text, flagged in cautions.items():
        found = np.flatnonzero(flagged)
        walls = np.sort(found[np.unique(wall_of_row[found], return_index=True)[1]])
        more = f" y {len(walls) - _WALLS_NAMED} más" if len(walls) > _WALLS_NAMED else ""
        named = ", ".join(wall_name(names[i], storeys[i]) for i in walls[:_WALLS_NAMED])
        yield f"{named}{more}: {text}"
