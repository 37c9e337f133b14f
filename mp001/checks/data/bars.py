"""Steel as it is bought: `4#3`, `2#4+2#3`, `4Ø1/2"`, and stirrups such as `#2@15cm`."""

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from equations import componentes
from equations.core.errors import ErrorDeEntrada
from equations.core.magnitudes import AREA, Magnitude
from equations.core.quantity import Quantity, Values, coerce
from equations.core.result import Result
from equations.core.units import Unit

_GROUP = re.compile(
    r"([1-9][0-9]{0,3})?\s*(?:(?:#|n[o°º]\.?)\s*([0-9]{1,2})"
    r"""|[øφϕ∅⌀]\s*(?:([1-9]{1,2})/([248])\s*(?:"|''|”|″)?|(1)\s*(?:"|''|”|″)))""",
    re.IGNORECASE,
)
_EIGHTHS = 8


class Naming(NamedTuple):
    """What a designation says besides the area. Sizes are bar numbers."""

    bars: float
    thickest: float
    thinnest: float
    text: str


UNNAMED = Naming(np.nan, np.nan, np.nan, "")
_RECORD = np.dtype([(name, object if name == "text" else float) for name in Naming._fields])


def records(namings: Sequence[Naming]) -> Values:
    """An array that can be indexed by row, and by each of `Naming`'s fields."""
    return np.array([tuple(naming) for naming in namings], _RECORD)


class Bars(Quantity):
    """An area of bars or a spacing of stirrups, with the `records` that name them."""

    def __init__(
        self, base: Values, magnitude: Magnitude, naming: Values, unit: Unit | None = None
    ) -> None:
        super().__init__(base, magnitude, unit)
        self.naming = naming


def naming_of(given: Quantity) -> Values:
    """One record, or one per row; unnamed for a bare area."""
    if isinstance(given, Bars):
        return given.naming
    if isinstance(given, Result) and given.ecuacion is componentes.varillas:
        groups = np.broadcast(given.entradas["n_b"].base, given.entradas["N_b"].base)
        named = records([_naming([(float(n), float(size))]) for n, size in groups])
        return named.reshape(groups.shape)[()]
    return records([UNNAMED])[0]


def parse_bars(text: str) -> tuple[float, Naming] | None:
    """The area and the naming of `4#4` or `2#4+2#3`; None for any other text."""
    matches = [_GROUP.fullmatch(part.strip()) for part in text.split("+")]
    if not all(matches):
        return None
    groups = [(float(match[1] or 1), _size(match)) for match in matches if match]
    area = sum(componentes.varillas(n_b=n, N_b=size).base for n, size in groups)
    return float(area), _naming(groups)


def split_stirrups(text: str) -> tuple[Naming, str]:
    """The bar of `#2@15cm`, and the text of its spacing."""
    bar, _, spacing = text.partition("@")
    found = parse_bars(bar)
    if found is None or found[1].bars != 1 or not spacing.strip():
        raise ErrorDeEntrada(
            f"«{text[:60]}» no son estribos. Escriba la varilla y su separación, como #2@15cm."
        )
    return found[1]._replace(text=found[1].text.removeprefix("1")), spacing.strip()


def as_typed(value: Any, magnitude: Magnitude, stirrups: bool = False) -> Quantity:
    """A datum from Python, where an area may be bars too."""
    if (isinstance(value, Bars) and stirrups) or not (stirrups or magnitude is AREA):
        return coerce(value, magnitude)
    if isinstance(value, list | tuple) and any(isinstance(item, str) for item in value):
        items = [as_typed(item, magnitude, stirrups) for item in value]
        return Bars(coerce(items, magnitude).base, magnitude, np.array([*map(naming_of, items)]))
    if stirrups:
        naming, spacing = split_stirrups(str(value))
        given = coerce(spacing, magnitude)
        return Bars(given.base, magnitude, records([naming])[0], given.unit)
    if isinstance(value, str) and (found := parse_bars(value)):
        return Bars(np.float64(found[0]), AREA, records([found[1]])[0])
    return coerce(value, magnitude)


def _size(match: re.Match[str]) -> float:
    if match[2]:
        return float(match[2])
    return _EIGHTHS * int(match[3] or match[5]) / int(match[4] or 1)


def _naming(groups: list[tuple[float, float]]) -> Naming:
    sizes = [size for _, size in groups]
    text = "+".join(f"{n:g}#{size:g}" for n, size in groups)
    return Naming(sum(n for n, _ in groups), max(sizes), min(sizes), text)
