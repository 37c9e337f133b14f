"""The units of a model whose tables state none, as those of version 9 and of the API."""

import re
from typing import NamedTuple

from equations.core.errors import ErrorDeEntrada
from equations.core.magnitudes import FUERZA, LONGITUD
from mp001.reading.layout import unit_of


class ModelUnits(NamedTuple):
    force: str
    length: str

    @property
    def moment(self) -> str:
        return f"{self.force}-{self.length}"


def parse(text: str | None) -> ModelUnits | None:
    """Of `tonf-m`, or of `kN, m, C` as ETABS shows them."""
    if text is None:
        return None
    names = re.findall(r"[A-Za-z]+", text[:40])[:2]
    dimensions = [unit and unit.dimension for unit in map(unit_of, names)]
    if dimensions != [FUERZA.dimension, LONGITUD.dimension]:
        raise ErrorDeEntrada(
            f"«{text[:40]}» no son las unidades de un modelo. Dé una fuerza y una longitud, como "
            "tonf-m o kN-mm."
        )
    return ModelUnits(*names)
