"""Data that a wall needs only because of its other data."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from equations.core.compiler import below
from equations.core.quantity import Values
from mp001.checks.data.fields import REINFORCED


class Gap(NamedTuple):
    field: str
    rows: Values
    reason: str


def has_hinge(ductility: Values, height: Values, length: Values) -> Values:
    return (ductility == "especial") | ((ductility == "intermedia") & ~below(height, length))


def gaps(system: Values, data: Mapping[str, Values]) -> Iterator[Gap]:
    """`data` has words, and numbers with NaN for a blank."""
    if not np.any(reinforced := system == REINFORCED):
        return
    for field, needed, reason in (
        ("espesor_efectivo", data["relleno"] == "parcial", "el relleno es parcial"),
        (
            "desplazamiento",
            has_hinge(data["ductilidad"], data["alto"], data["largo"]),
            "en este muro se revisa la rotación",
        ),
        ("borde_largo", ~np.isnan(data["borde_ancho"]), "se dio borde_ancho"),
        ("borde_ancho", ~np.isnan(data["borde_largo"]), "se dio borde_largo"),
    ):
        yield Gap(field, reinforced & needed & np.isnan(data[field]), reason)
