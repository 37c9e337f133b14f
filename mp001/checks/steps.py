"""A sequence keeps no log: each result holds its inputs, and its steps are read back from them.

On arrays both sides of a choice are computed for every row. The side that does not apply may be
NaN, and `choose` drops it.
"""

from typing import Any

import numpy as np

from equations.core.errors import ErrorDeEntrada
from equations.core.quantity import Quantity, Values
from equations.core.result import Result
from equations.core.table import Reading

Step = Result | Reading


class _Choice(Quantity):
    def __init__(self, where: Values, chosen: Quantity, other: Quantity) -> None:
        super().__init__(np.where(where, chosen.base, other.base), chosen.magnitude)
        self._where, self._chosen, self._other = where, chosen, other

    @property
    def origin(self) -> Any:
        return np.where(self._where, np.asarray(self._chosen.origin, object), self._other.origin)

    def row(self, index: int) -> Quantity:
        return (self._chosen if self._where[index] else self._other).row(index)


def choose(where: Values, chosen: Quantity, other: Quantity) -> Quantity:
    """Row by row, `chosen` where the condition holds and `other` elsewhere."""
    if np.all(where):
        return chosen
    return _Choice(where, chosen, other) if np.any(where) else other


def given_or(optional: Quantity, default: Quantity) -> Quantity:
    return choose(np.isnan(optional.base), default, optional)


def least_given(optional: Quantity, other: Quantity) -> Quantity:
    return choose(optional.base < other.base, optional, other)


def greatest_given(optional: Quantity, other: Quantity) -> Quantity:
    """The greater, or whichever of the two is not blank."""
    return choose((optional.base > other.base) | np.isnan(other.base), optional, other)


def steps_of(*quantities: Quantity) -> list[Step]:
    """Every step that led to these single values, each once, in the order of calculation."""
    found: dict[object, Step] = {}
    seen: set[int] = set()

    def visit(quantity: Quantity) -> None:
        if id(quantity) in seen:
            return
        seen.add(id(quantity))
        if isinstance(quantity, Result):
            for earlier in (*quantity.entradas.values(), *quantity.folded.values()):
                visit(earlier)
        elif isinstance(quantity, Reading) and quantity.entry:
            visit(quantity.entry)
        if isinstance(quantity, Step):
            found.setdefault(identity(quantity), quantity)

    for quantity in quantities:
        visit(quantity)
    return list(found.values())


def identity(step: Step) -> object:
    """Equal for two steps that would print the same."""
    if isinstance(step, Reading):
        return step.origin, step.column.clave, str(step.keys), repr(step.base)
    return step.origin, *(repr(given.base) for given in step.entradas.values())


def refusal(*quantities: Quantity) -> str:
    """Why one of these single values is NaN: the error of the first step that failed."""
    for step in steps_of(*quantities):
        if isinstance(step, Result) and np.isnan(step.base):
            try:
                step.ecuacion(**step.entradas)
            except ErrorDeEntrada as error:
                return str(error)
    return ""
