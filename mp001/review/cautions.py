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


def as_warnings(rows: WallRows, cautions: Flags) -> Iterator[str]:
    names, storeys = rows.labels["muro"], rows.labels["piso"]
    for text, flagged in cautions.items():
        walls = list(
            dict.fromkeys((names[i], storeys[i]) for i in np.flatnonzero(flagged).tolist())
        )
        more = f" y {len(walls) - _WALLS_NAMED} más" if len(walls) > _WALLS_NAMED else ""
        yield f"{', '.join(wall_name(*wall) for wall in walls[:_WALLS_NAMED])}{more}: {text}"
