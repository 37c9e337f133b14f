"""The analyses' arguments: read so that none is taken for something else, and named for print."""

from collections.abc import Mapping
from types import ModuleType
from typing import Any

import numpy as np

from equations import ErrorDeEntrada
from equations.core.numerals import TYPED_FIGURES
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


def described(annex: ModuleType, given: Mapping[str, Any]) -> list[tuple[str, str]]:
    """An example's data for its reader: what each of the annex's symbols means, and its value."""
    symbols = annex.capitulo.symbols
    return [
        (
            f"{symbol.meaning[0].upper()}{symbol.meaning[1:]}, ${symbol.latex}$",
            coerce(value, symbol.magnitude).text(TYPED_FIGURES),
        )
        for name, value in given.items()
        if (symbol := symbols.get(name))
    ]


def yes_or_no(value: Any, place: str) -> bool:
    """Python would take any text, "no" included, for a yes."""
    if isinstance(value, str) and (word := value.strip().lower()) in _WORDS:
        return _WORDS[word]
    if value is None or (isinstance(value, int | np.integer | np.bool_) and value in (0, 1)):
        return bool(value)
    raise ErrorDeEntrada(f"{place}: se espera True, False, «sí» o «no», y se recibió «{value}».")
