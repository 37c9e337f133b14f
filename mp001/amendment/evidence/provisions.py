"""`tests/provisions/MODULE.toml`: each equation, constant and table of a module, on its own."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from equations import catalog
from equations.core.equation import Equation
from equations.core.errors import ErrorDeEntrada
from equations.core.quantity import Quantity
from equations.core.table import Table
from mp001.amendment.evidence.expectation import Expectation, arithmetic
from mp001.amendment.evidence.files import TomlFile
from mp001.amendment.evidence.group import Case, Group, Judge


def load(file: Path) -> Iterator[Group]:
    for name, source, _, cases in TomlFile(file).groups():
        id_ = f"{file.stem}.{name}"
        yield Group(id_, source, cases, partial(_prepare, id_))


def _prepare(id_: str) -> Judge:
    declared = catalog.declarations().get(id_)
    if declared is None:
        raise ErrorDeEntrada("ya no está declarada")
    if isinstance(declared, Table):
        return partial(_judge_row, declared)
    if isinstance(declared, Equation):
        return partial(_judge_equation, declared)
    return lambda case: Expectation("gives", case.keys["gives"]).untruths(lambda: declared.quantity)


def _judge_equation(equation: Equation, case: Case) -> Iterator[str]:
    inputs = dict(case.keys)
    expectation = Expectation("gives", inputs.pop("gives"))
    if inputs.keys() != equation.arguments.keys():
        raise ErrorDeEntrada(f"sus argumentos son {', '.join(equation.arguments)}")
    given = {
        name: Quantity(np.float64(arithmetic(written)), equation.arguments[name].magnitude)
        for name, written in inputs.items()
    }
    return expectation.untruths(lambda: equation(**given))


def _judge_row(table: Table, case: Case) -> Iterator[str]:
    cells = dict(case.keys)
    row = cells.pop("row")
    for column, written in cells.items():
        yield from Expectation(column, written).untruths(partial(_cell, table, row, column))


def _cell(table: Table, row: str, column: str) -> Any:
    cells = dict(zip((c.clave for c in table.columns), table.rows.get(row, ()), strict=False))
    return cells[column] if isinstance(cells.get(column), str) else table.celda(row, column)
