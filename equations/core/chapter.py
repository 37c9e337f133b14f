"""Declares a module's equations, constants and tables, and checks each as it is declared."""

import inspect
import sys
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any, Literal, get_args

import sympy

from equations.core.dimensions import check_condition, require
from equations.core.equation import Equation
from equations.core.errors import ErrorDeDeclaracion, ErrorDeEntrada, suggest
from equations.core.operators import Expr
from equations.core.sources import Citation
from equations.core.symbols import Constant, Symbol
from equations.core.table import Cell, Columna, Table
from equations.core.units import parse_unit

Status = Literal["propuesta", "vigente", "referencia"]


class Capitulo:
    """One per module. `continua` names the module that holds the chapter's earlier equations."""

    def __init__(
        self,
        modulo: str,
        numero: str,
        simbolos: object,
        estado: Status = "propuesta",
        continua: "Capitulo | None" = None,
    ) -> None:
        self.name = modulo.rpartition(".")[2]
        self.number = numero
        self.status = estado
        self.symbols = {n: s for n, s in vars(simbolos).items() if isinstance(s, Symbol)}
        self.declared: dict[str, Equation | Constant | Table] = {}
        self.position: int = continua.position + 1 if continua else 0
        self._counts: dict[str, int] = dict(continua._counts) if continua else {}

    def ecuacion(
        self,
        simbolo: Symbol,
        titulo: str,
        *,
        fuente: Citation,
        rango: Sequence[Expr] = (),
        estado: Status | None = None,
        en_linea: bool = False,
    ) -> Callable[[Callable[..., Expr]], Equation]:
        """Turns a function of symbols into an equation. Its parameters name the symbols.

        One that is `en_linea` is too simple to set apart, and takes no number.
        """

        def declare(function: Callable[..., Expr]) -> Equation:
            code = function.__code__
            with self._declaring(function.__name__, code.co_filename, code.co_firstlineno) as id_:
                status = self._status(estado)
                arguments = {n: self._symbol(n) for n in code.co_varnames[: code.co_argcount]}
                with sympy.evaluate(False):
                    expr = sympy.sympify(function(**arguments), strict=True)
                require(expr, simbolo.magnitude.dimension)
                for condition in rango:
                    check_condition(condition)
                number = "" if en_linea else self._next_number(status)
                equation = Equation(
                    id_, number, titulo, status, fuente, simbolo, arguments, expr, tuple(rango)
                )
                _check_leaves(equation)
                self.declared[id_] = equation
                return equation

        return declare

    def constante(
        self,
        nombre: str,
        valor: str | float,
        significado: str,
        *,
        fuente: Citation,
        latex: str = "",
        estado: Status | None = None,
    ) -> Constant:
        """A factor (give it `latex`) or a numeric limit."""
        with self._declaring(nombre, *_caller()) as id_:
            constant = Constant.of(
                nombre,
                valor,
                id=id_,
                latex=latex,
                meaning=significado,
                source=fuente,
                status=self._status(estado),
            )
            constant.quantity.origin = id_
            self.declared[id_] = constant
            return constant

    def tabla(
        self,
        nombre: str,
        titulo: str,
        *,
        fuente: Citation,
        columnas: Sequence[Columna],
        filas: Mapping[str, tuple[Cell, ...]] | Sequence[tuple[Cell, ...]],
        interpola: bool = False,
        abierta: bool = False,
        estado: Status | None = None,
    ) -> Table:
        """Rows are named (a dict) or ascend by their first cell; `abierta` extends the last."""
        with self._declaring(nombre, *_caller()) as id_:
            rows = dict(filas) if isinstance(filas, Mapping) else _ascending(filas)
            for key, row in rows.items():
                _check_row(key, row, columnas)
            status = self._status(estado)
            table = Table(id_, titulo, status, fuente, tuple(columnas), rows, interpola, abierta)
            self.declared[id_] = table
            return table

    @contextmanager
    def _declaring(self, name: str, file: str, line: int) -> Iterator[str]:
        id_ = f"{self.name}.{name}"
        try:
            if id_ in self.declared:
                raise ErrorDeDeclaracion("este id ya está declarado.")
            yield id_
        except NameError as error:
            raise ErrorDeDeclaracion(
                f"{file}:{line}: {id_}: «{error.name}» no es un argumento ni una constante."
            ) from None
        except (ErrorDeDeclaracion, ErrorDeEntrada, TypeError, sympy.SympifyError) as error:
            raise ErrorDeDeclaracion(f"{file}:{line}: {id_}: {error}") from None

    def _status(self, status: Status | None) -> str:
        if status and status not in get_args(Status):
            raise ErrorDeDeclaracion(
                f"no existe el estado «{status}».{suggest(status, get_args(Status))}"
            )
        return status or self.status

    def _symbol(self, name: str) -> Symbol:
        if name not in self.symbols:
            raise ErrorDeDeclaracion(
                f"el símbolo «{name}» no está declarado.{suggest(name, self.symbols)}"
            )
        if self.symbols[name].name != name:
            raise ErrorDeDeclaracion(
                f"el símbolo «{name}» se declaró como «{self.symbols[name].name}»."
            )
        return self.symbols[name]

    def _next_number(self, status: str) -> str:
        """Commentary equations count apart, so that adding one renumbers no provision."""
        series = self.number if status == self.status else f"C{self.number}"
        self._counts[series] = self._counts.get(series, 0) + 1
        return f"{series}.{self._counts[series]}"


def _caller() -> tuple[str, int]:
    frame = sys._getframe(2)
    return inspect.getfile(frame), frame.f_lineno


def _check_leaves(equation: Equation) -> None:
    used = [leaf for leaf in equation.leaves if isinstance(leaf, Symbol)]
    used += [symbol for leaf in equation.folded for symbol in leaf.arguments]
    for symbol in used:
        if symbol not in equation.arguments.values():
            raise ErrorDeDeclaracion(f"usa «{symbol.name}», que no es uno de sus argumentos.")
    for name, symbol in equation.arguments.items():
        if symbol not in used:
            raise ErrorDeDeclaracion(f"no usa su argumento «{name}».")
    if len({leaf.name for leaf in equation.folded}) < len(equation.folded):
        raise ErrorDeDeclaracion("pliega dos veces un mismo símbolo: guárdelo en una variable.")
    if len({leaf.quantity.system for leaf in equation.fixed if leaf.fitted}) > 1:
        raise ErrorDeDeclaracion("mezcla coeficientes ajustados en distintos sistemas de unidades.")


def _ascending(rows: Sequence[tuple[Any, ...]]) -> dict[str, tuple[Cell, ...]]:
    entries = [row[0] for row in rows]
    if entries != sorted(set(entries)):
        raise ErrorDeDeclaracion("la primera columna debe ir en orden creciente, sin repetirse.")
    return {str(row[0]): row for row in rows}


def _check_row(key: str, row: tuple[Cell, ...], columns: Sequence[Columna]) -> None:
    if len(row) != len(columns):
        raise ErrorDeDeclaracion(f"la fila «{key}» tiene {len(row)} celdas y no {len(columns)}.")
    for cell, column in zip(row, columns, strict=True):
        dimension = parse_unit(column.unidad).dimension
        for leaf in (cell, column.simbolo):
            if isinstance(leaf, Constant | Symbol):
                require(leaf, dimension)
