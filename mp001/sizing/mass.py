"""What a wall's steel weighs, without laps or anchorages. It only ranks the choices."""

from collections.abc import Iterator

import numpy as np

from equations import confinamiento
from equations.core.magnitudes import LONGITUD
from equations.core.quantity import Quantity, Values
from mp001.checks.data.fields import CONFINED
from mp001.sizing.choices import Data
from mp001.takeoff.bars import DENSITY, area, stirrup_length

_SHORT_PANEL = 0.25
"""Of a spacing. Spacings are between centres, and a wall's length is overall."""


def terms(system: str, data: Data, bars: Data) -> Iterator[Values]:
    """In kg, each from as few of the designed columns as it can be. A blank weighs nothing."""
    height = np.where(np.isnan(data["altura_libre"]), data["alto"], data["altura_libre"])
    volumes = _confined if system == CONFINED else _reinforced
    return (np.nan_to_num(v) * DENSITY for v in volumes(data, bars, height))


def _confined(data: Data, bars: Data, height: Values) -> Iterator[Values]:
    columns = _members(data["largo"], data["separacion_columnas"])
    yield columns * height * data["As_columna"]
    zone = confinamiento.zona_extrema.where_valid(H=Quantity(height, LONGITUD)).base
    ends = np.minimum(2 * zone, height)
    for name, length in (("estribos_extremos", ends), ("estribos", height - ends)):
        yield columns * length * _stirrups(data, bars, name, "columna_largo")
    yield from _beams(data, bars, _members(height, data["separacion_vigas"]))


def _reinforced(data: Data, bars: Data, height: Values) -> Iterator[Values]:
    yield height * data["As_vertical"]
    yield 2 * height * data["As_extremo"]
    yield height / data["s_horizontal"] * data["largo"] * data["As_horizontal"]
    yield from _beams(data, bars, data["cubierta"] == "liviana")


def _members(length: Values, spacing: Values) -> Values:
    return 1 + np.fmax(np.ceil(length / spacing - _SHORT_PANEL), 1)


def _beams(data: Data, bars: Data, count: Values) -> Iterator[Values]:
    yield count * data["largo"] * data["As_viga"]
    yield count * data["largo"] * _stirrups(data, bars, "estribos", "viga_alto")


def _stirrups(data: Data, bars: Data, name: str, side: str) -> Values:
    """Per length of member."""
    size = bars[name]["thickest"]
    return stirrup_length(data[side], data["espesor"], size) * area(size) / data[name]
