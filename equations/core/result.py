"""What an equation returns: a quantity that remembers how it was obtained."""

from typing import TYPE_CHECKING, Any

import numpy as np

from equations.core.branches import resolve
from equations.core.notation import TextPrinter
from equations.core.quantity import Quantity, Values
from equations.core.working import Working

if TYPE_CHECKING:
    from equations.core.equation import Equation


class Result(Quantity):
    """Public: `valor`, `en`, `ecuacion`, `entradas`, `rama`, and `str()` for the working."""

    def __init__(
        self,
        base: Values,
        equation: "Equation",
        inputs: dict[str, Quantity],
        folded: dict[Any, "Result"],
    ) -> None:
        super().__init__(base, equation.symbol.magnitude)
        self.origin = equation.id
        self.ecuacion = equation
        self.entradas = inputs
        self.folded = folded
        self._rows: dict[int, Result] = {}

    @property
    def rama(self) -> Any:
        """What governed, in words; an array of them for array inputs. Empty if nothing could."""
        values = self._values()
        if not np.ndim(self.base):
            return self._branch(values)
        spread = {leaf: np.broadcast_to(x, self.base.shape) for leaf, x in values.items()}
        branches = [
            self._branch({leaf: x[index] for leaf, x in spread.items()})
            for index in np.ndindex(self.base.shape)
        ]
        return np.array(branches).reshape(self.base.shape)

    def _branch(self, values: dict[Any, Values]) -> str:
        return "; ".join(map(str, resolve(self.ecuacion.expr, values)[1]))

    def _values(self) -> dict[Any, Values]:
        return self.ecuacion.values(self.entradas, self.folded)

    def row(self, index: int) -> "Result":
        if index not in self._rows:  # the same object each time, so that shared steps stay shared
            self._rows[index] = Result(
                self.base[index] if np.ndim(self.base) else self.base,
                self.ecuacion,
                {name: given.row(index) for name, given in self.entradas.items()},
                {leaf: inner.row(index) for leaf, inner in self.folded.items()},
            )
        return self._rows[index]

    def working(self) -> Working:
        equation = self.ecuacion
        return Working(
            equation.symbol, equation.expr, self._values(), float(self.base), self.unit, self.system
        )

    def __repr__(self) -> str:
        return f"{self.ecuacion.symbol.name} = {self.text()}"

    def __str__(self) -> str:
        equation = self.ecuacion
        heading = equation.numbered(equation.title)
        if self.base.ndim:
            return f"{heading}\n  {equation.formula(TextPrinter())}\n  {self!r}"
        working = self.working()
        symbol, first, *rest = working.sides(TextPrinter)
        lines = [str(inner.in_system(self.system)) for inner in self.folded.values()]
        lines += [heading, f"  {symbol} = {first}"]
        lines += [f"  {' ' * len(symbol)} = {side}" for side in rest]
        for decision in working.decisions:
            subject, numbers = working.evidence(decision, TextPrinter)
            sentence = f"{decision.words.capitalize()} {subject}".strip()
            lines.append(f"  {sentence}: {numbers}." if numbers else f"  {sentence}.")
        return "\n".join(lines)
