"""Reads the analyses' arguments, and refuses one that might be taken for something else."""

from typing import Any

import numpy as np

from equations import ErrorDeEntrada
from equations.core.quantity import Quantity, coerce
from equations.core.symbols import Symbol

_WORDS = {"sí": True, "si": True, "no": False}


def single(value: Any, symbol: Symbol, place: str) -> Quantity:
    """One value that the symbol admits; `place` says in an error where it was given."""
    try:
        given = coerce(value, symbol.magnitude)
    except ErrorDeEntrada as error:
        raise ErrorDeEntrada(f"{place}: {error}") from None
    if np.ndim(given.base):
        raise ErrorDeEntrada(f"{place}: dé un solo valor, no un arreglo.")
    if not symbol.sign.admits(given.base):
        finite = "" if np.isfinite(given.base) else "finito y "
        raise ErrorDeEntrada(f"{place}: debe ser {finite}{symbol.sign.value}.")
    return given


def yes_or_no(value: Any, place: str) -> bool:
    """Python would take any text, "no" included, for a yes."""
    if isinstance(value, str) and (word := value.strip().lower()) in _WORDS:
        return _WORDS[word]
    if value is None or (isinstance(value, int | np.integer | np.bool_) and value in (0, 1)):
        return bool(value)
    raise ErrorDeEntrada(f"{place}: se espera True, False, «sí» o «no», y se recibió «{value}».")
