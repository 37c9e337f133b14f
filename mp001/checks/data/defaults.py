"""The blanks of one wall that stood for something, and for what."""

import numpy as np

from mp001.checks.data.fields import CONFINED, FIELDS
from mp001.checks.data.wall_data import WallData


def defaults_used(wall: WallData) -> dict[str, str]:
    """A word is listed whenever it has its default value, since a file's blank becomes that."""
    return {
        name: field.default
        for name, field in FIELDS.items()
        if field.default
        and wall.sistema in field.systems
        and (getattr(wall, name) == field.default if field.choices else not wall.has(name))
        and _bears(wall, name)
    }


def _bears(wall: WallData, name: str) -> bool:
    if name == "meseta":
        return bool(wall.cubierta == "liviana" or np.fmax(wall.culata.base, wall.pretil.base) > 0)
    if name == "voladizo_corona":
        return bool(wall.cubierta == "liviana")
    if wall.sistema == CONFINED:
        return True
    if name in ("d_extremo", "amarres_extremo"):
        return bool(wall.As_extremo.base > 0)
    return name != "ancho_relleno" or bool(wall.relleno == "parcial")
