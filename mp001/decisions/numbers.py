"""Finds the numbers in a declaration, and replaces one in memory."""

import re
from abc import ABC, abstractmethod
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, fields
from typing import Any

import sympy

from equations.core.equation import Equation
from equations.core.notation import TextPrinter
from equations.core.numerals import split_number
from equations.core.operators import Expr
from equations.core.symbols import Constant, Fixed
from equations.core.table import Table

Declared = Equation | Constant | Table

_PROPORTION = re.compile(r"[0-9.]+(:[0-9.]+)+")


@dataclass(frozen=True)
class Number(ABC):
    """One place where a number is written."""

    value: float

    @abstractmethod
    def become(self, value: float) -> None:
        """Changes the declaration for good, unless it is inside `restored`."""

    @abstractmethod
    def place(self, value: float) -> str:
        """Where the number is, for someone who has to write the missing test."""


@dataclass(frozen=True)
class _InEquation(Number):
    equation: Equation
    tree: int
    """0 for the formula, and from 1 for the conditions of its range."""
    path: tuple[int, ...]

    def become(self, value: float) -> None:
        restate(self.equation, *self._trees(value))

    def place(self, value: float) -> str:
        printed = TextPrinter().formula(self._trees(value)[self.tree])
        return f"in its {'range' if self.tree else 'formula'}, now {printed}"

    def _trees(self, value: float) -> list[Expr]:
        trees = [self.equation.expr, *self.equation.range]
        trees[self.tree] = _replaced(trees[self.tree], self.path, value)
        return trees


@dataclass(frozen=True)
class _InConstant(Number):
    constant: Constant

    def become(self, value: float) -> None:
        restated = _restated(self.constant, value)
        self.constant.quantity.base = restated.quantity.base  # in place: others may hold it
        self.constant.digits = restated.digits

    def place(self, value: float) -> str:
        return self.constant.quantity.unit.name


@dataclass(frozen=True)
class _InTable(Number):
    table: Table
    row: str
    column: int
    term: int | None = None
    """Which term, in a proportion such as 1:3."""

    def become(self, value: float) -> None:
        cells: list[Any] = list(self.table.rows[self.row])
        if self.term is None:
            cells[self.column] = value
        else:
            terms = cells[self.column].split(":")
            terms[self.term] = f"{value:g}"
            cells[self.column] = ":".join(terms)
        self.table.rows[self.row] = tuple(cells)

    def place(self, value: float) -> str:
        return f"in row {self.row}, column {self.table.columns[self.column].clave}"


def restate(equation: Equation, formula: Expr, *conditions: Expr) -> None:
    state = vars(equation)
    for cached in state.keys() - {field.name for field in fields(Equation)}:
        del state[cached]
    state.update(expr=formula, range=conditions)


@contextmanager
def restored(declared: Declared) -> Iterator[None]:
    """Undoes whatever is done to the declaration meanwhile."""
    holders = [vars(declared)]
    holders += [vars(declared.quantity)] if isinstance(declared, Constant) else []
    holders += [declared.rows] if isinstance(declared, Table) else []
    copies = [dict(holder) for holder in holders]
    try:
        yield
    finally:
        for holder, copy in zip(holders, copies, strict=True):
            holder.clear()
            holder.update(copy)


def numbers(declared: Declared) -> list[Number]:
    """A named constant or a folded equation counts where it is declared, not where it is used."""
    if isinstance(declared, Constant):
        return [_InConstant(_written(declared), declared)]
    if isinstance(declared, Table):
        return list(_cells(declared))
    return [
        _InEquation(value, declared, index, path)
        for index, tree in enumerate((declared.expr, *declared.range))
        for path, value in _literals(tree, ())
    ]


def _cells(table: Table) -> Iterator[Number]:
    for key, row in table.rows.items():
        for column, cell in enumerate(row):
            if isinstance(cell, int | float):
                yield _InTable(cell, table, key, column)
            elif isinstance(cell, str) and _PROPORTION.fullmatch(cell):
                for index, term in enumerate(cell.split(":")):
                    yield _InTable(float(term), table, key, column, index)


def _literals(node: Expr, path: tuple[int, ...]) -> Iterator[tuple[tuple[int, ...], float]]:
    if node.is_Number or node.is_NumberSymbol:
        yield path, float(node)
    elif isinstance(node, Fixed) and not isinstance(node, Constant):
        yield path, _written(node)
    for index, child in enumerate(node.args):
        if not _is_an_operator(node, index):
            yield from _literals(child, (*path, index))


def _is_an_operator(parent: Expr, index: int) -> bool:
    """Sympy writes a - b as a + (-1)·b, a/b as a·b^(-1) and a root as a power of 1/2."""
    child = parent.args[index]
    if parent.is_Pow and index == 1:
        return child is sympy.S.NegativeOne or child is sympy.S.Half
    return bool(parent.is_Mul and child is sympy.S.NegativeOne)


def _replaced(node: Expr, path: tuple[int, ...], value: float) -> Expr:
    if not path:
        if isinstance(node, Fixed):
            return _restated(node, value)
        return node if value == float(node) else sympy.Float(value)
    args = list(node.args)
    args[path[0]] = _replaced(args[path[0]], path[1:], value)
    with sympy.evaluate(False):
        return node.func(*args)


def _written(leaf: Fixed) -> float:
    return split_number(leaf.digits)[0]


def _restated(leaf: Fixed, value: float) -> Fixed:
    digits = leaf.digits if value == _written(leaf) else repr(value)
    return Fixed.of(leaf.name, f"{digits} {leaf.quantity.unit.name}", fitted=leaf.fitted)
