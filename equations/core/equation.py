"""An equation: one sympy expression, with its range, that prints and evaluates."""

from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from equations.core.compiler import evaluate
from equations.core.errors import ErrorDeDeclaracion, ErrorDeEntrada, FueraDeRango, suggest
from equations.core.notation import Printer, TextPrinter
from equations.core.numerals import TYPED_FIGURES
from equations.core.operators import Expr, leaves
from equations.core.quantity import LongArray, Quantity, Values, coerce, unrepeated
from equations.core.result import Result
from equations.core.sources import Citation
from equations.core.symbols import Fixed, Leaf, Sign, Symbol

_PIECE = 32_000  # small enough for the cache, large enough to hide the Python work on each


class Folded(Leaf):
    """Another equation inside a formula. It prints as that equation's symbol."""

    equation: "Equation"
    arguments: tuple[Symbol, ...]


@dataclass(frozen=True, eq=False, repr=False)
class Equation:
    """Public: calling it with keyword arguments, and `id`."""

    id: str
    number: str
    """Empty for a relation that its clause states in line."""
    title: str
    status: str
    source: Citation
    symbol: Symbol
    arguments: dict[str, Symbol]
    expr: Expr
    range: tuple[Expr, ...]

    def __call__(self, /, *positional: Any, **given: Any) -> Result:
        """Evaluates the equation. Any invalid value raises `ErrorDeEntrada`."""
        if positional:
            names = ", ".join(f"{name}=…" for name in self.arguments)
            raise ErrorDeEntrada(f"{self.id}: dé cada argumento por su nombre: {names}.")
        inputs, shape = self._read(given)
        if shape and len(shape) == 1 and shape[0] >= LongArray.SHORTEST and not self.folded:
            with suppress(ErrorDeEntrada):  # raised again below, with its place in the whole array
                return self._piece_by_piece(inputs, shape[0])
        return self._checked(inputs, shape)

    def _piece_by_piece(self, inputs: dict[str, Quantity], length: int) -> Result:
        """Keeps the conversions, the checks and the formula's own arrays in the cache."""
        value = np.empty(length)
        for start in range(0, length, _PIECE):
            rows = slice(start, start + _PIECE)
            pieces = {n: q.piece(rows) if q.shape == (length,) else q for n, q in inputs.items()}
            value[rows] = self._checked(pieces, ()).base
        return Result(value, self, inputs, {})

    def _checked(self, inputs: dict[str, Quantity], shape: tuple[int, ...]) -> Result:
        for name, symbol in self.arguments.items():
            if not symbol.sign.admits_all(inputs[name].base):
                raise ErrorDeEntrada(self._wrong_sign(symbol, inputs[name]))
        folded = {leaf: self._inner(leaf, inputs) for leaf in self.folded}
        values = self.values(inputs, folded)
        for condition in self.range:
            holds = evaluate(condition, values)
            if not (holds.all() if holds.ndim else holds):
                raise FueraDeRango(self._out_of_range(condition, holds, values, inputs))
        value = evaluate(self.expr, values)
        if not Sign.ANY.admits_all(value):
            data = self._data(leaves(self.expr), np.isfinite(value), values, inputs)
            raise FueraDeRango(f"{self._name}: el resultado no es un número finito con {data}.")
        if shape and value.shape != shape:  # only the range looks at the array
            value = np.broadcast_to(value, shape)
        return Result(value, self, inputs, folded)

    def where_valid(self, **given: Any) -> Result:
        """Evaluates many rows at once; a row that a call would refuse comes out as NaN."""
        inputs, shape = self._read(given)
        folded = {f: f.equation.where_valid(**self._passed(f, inputs)) for f in self.folded}
        values = self.values(inputs, folded)
        admitted = [s.sign.admits(unrepeated(values[s])) for s in self.arguments.values()]
        if any(rows is np.False_ for rows in admitted):  # as with a datum that no row has
            return Result(np.broadcast_to(np.nan, shape)[()], self, inputs, folded)
        value = evaluate(self.expr, values)
        valid = np.isfinite(value)
        for holds in (
            *admitted,
            *(np.isfinite(inner.base) for inner in folded.values()),
            *(evaluate(condition, values) for condition in self.range),
        ):
            if holds is not np.True_:  # NumPy is slow to spread one boolean over an array
                valid = valid & holds
        if valid.shape != value.shape or not (valid.all() or (valid | np.isnan(value)).all()):
            value = np.where(valid, value, np.nan)[()]
        return Result(value, self, inputs, folded)

    def plegada(self, *argumentos: Symbol) -> Folded:
        """This equation for use inside another, fed with that one's symbols, in order."""
        wanted = [symbol.magnitude.dimension for symbol in self.arguments.values()]
        if wanted != [isinstance(a, Symbol) and a.magnitude.dimension for a in argumentos]:
            raise ErrorDeDeclaracion(
                f"{self.id} se pliega con símbolos como {', '.join(self.arguments)}, en ese orden."
            )
        own = {name: getattr(self.symbol, name) for name in ("latex", "magnitude", "meaning")}
        return Folded.create(self.symbol.name, equation=self, arguments=argumentos, **own)

    @cached_property
    def leaves(self) -> tuple[Any, ...]:
        return leaves(self.expr, *self.range)

    @cached_property
    def folded(self) -> list[Folded]:
        return [leaf for leaf in self.leaves if isinstance(leaf, Folded)]

    @cached_property
    def fixed(self) -> list[Fixed]:
        return [leaf for leaf in self.leaves if isinstance(leaf, Fixed)]

    @property
    def fitted_system(self) -> str:
        """The system in which an empirical equation was fitted; empty if it holds in any."""
        return next((leaf.quantity.system for leaf in self.fixed if leaf.fitted), "")

    def numbered(self, name: str) -> str:
        return f"{name}, ec. ({self.number})" if self.number else name

    def formula(self, printer: Printer) -> str:
        return f"{printer.print(self.symbol)} = {printer.formula(self.expr)}"

    def values(self, inputs: dict[str, Quantity], folded: dict[Any, Result]) -> dict[Any, Values]:
        """Every leaf's value, in N and mm."""
        values: dict[Any, Values] = {
            symbol: inputs[name].base for name, symbol in self.arguments.items()
        }
        for leaf in self.fixed:
            values[leaf] = leaf.quantity.base
        for leaf, inner in folded.items():
            values[leaf] = inner.base
        return values

    def __repr__(self) -> str:
        return f"<{self._name}: {self.formula(TextPrinter())}>"

    @property
    def _name(self) -> str:
        return self.numbered(self.id)

    def _read(self, given: dict[str, Any]) -> tuple[dict[str, Quantity], tuple[int, ...]]:
        """The inputs, and the shape of the result."""
        if given.keys() != self.arguments.keys():
            raise ErrorDeEntrada(f"{self._name}: {self._wrong_names(given)}")
        inputs = {}
        for name, symbol in self.arguments.items():
            try:
                inputs[name] = coerce(given[name], symbol.magnitude)
            except ErrorDeEntrada as error:
                raise ErrorDeEntrada(f"{self._name}, argumento {name}: {error}") from None
        shapes = {name: shape for name, value in inputs.items() if (shape := value.shape)}
        if len(distinct := set(shapes.values())) <= 1:
            return inputs, distinct.pop() if distinct else ()
        try:
            return inputs, np.broadcast_shapes(*distinct)
        except ValueError:
            sizes = ", ".join(f"{n} tiene {'×'.join(map(str, s))}" for n, s in shapes.items())
            raise ErrorDeEntrada(
                f"{self._name}: los arreglos no tienen el mismo tamaño: {sizes}."
            ) from None

    def _wrong_names(self, given: dict[str, Any]) -> str:
        missing = [name for name in self.arguments if name not in given]
        for name in given:
            if name not in self.arguments:
                hint = suggest(name, missing or self.arguments)
                return f"no existe el argumento «{name}».{hint} Son: {', '.join(self.arguments)}."
        return (
            "falta " + "; falta ".join(f"{n} ({self.arguments[n].meaning})" for n in missing) + "."
        )

    def _wrong_sign(self, symbol: Symbol, given: Quantity) -> str:
        value, place = _first_failure(given.base, symbol.sign.admits(given.base))
        shown = Quantity(value, given.magnitude, given.unit).text(TYPED_FIGURES)
        problem = (
            f"= {shown}{place} debe ser {symbol.sign.value}"
            if np.isfinite(value)
            else f"= {value}{place} no es un número finito"
        )
        return f"{self._name}: {symbol.name} {problem} ({symbol.meaning})."

    def _inner(self, leaf: Folded, inputs: dict[str, Quantity]) -> Result:
        try:
            return leaf.equation(**self._passed(leaf, inputs))
        except ErrorDeEntrada as error:
            raise type(error)(f"{self._name}, que usa {error}") from None

    def _passed(self, leaf: Folded, inputs: dict[str, Quantity]) -> dict[str, Quantity]:
        names = zip(leaf.equation.arguments, leaf.arguments, strict=True)
        return {inner: inputs[outer.name] for inner, outer in names}

    def _out_of_range(
        self, condition: Expr, holds: Values, values: dict[Any, Values], inputs: dict[str, Quantity]
    ) -> str:
        data = self._data(leaves(condition), holds, values, inputs)
        required = TextPrinter().print(condition)
        return f"{self._name}: fuera de rango con {data}; se requiere {required}."

    def _data(
        self,
        named: tuple[Any, ...],
        holds: Values,
        values: dict[Any, Values],
        inputs: dict[str, Quantity],
    ) -> str:
        parts, place = [], ""
        for leaf in (leaf for leaf in named if leaf.latex):
            value, place = _first_failure(values[leaf], holds)
            unit = inputs[leaf.name].unit if isinstance(leaf, Symbol) else None
            parts.append(
                f"{leaf.name} = {Quantity(value, leaf.magnitude, unit).text(TYPED_FIGURES)}"
            )
        return ", ".join(parts) + place


def _first_failure(values: Values, holds: Values) -> tuple[Values, str]:
    if not np.ndim(holds):
        return values, ""
    index = int(np.argmin(holds))
    return np.broadcast_to(values, holds.shape).flat[index], f" (posición {index} del arreglo)"
