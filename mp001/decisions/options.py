"""An option of a decision: how it departs from the standard, and how it would judge a wall."""

import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from types import MethodType
from typing import Any

import numpy as np
import sympy

from equations import cantidad, catalog
from equations.core import Expr
from equations.core.dimensions import require
from equations.core.equation import Equation
from equations.core.errors import ErrorDeEntrada, suggest
from equations.core.result import Result
from equations.core.symbols import Constant
from mp001.checks.check import Check
from mp001.checks.data.fields import SYSTEMS
from mp001.checks.review import Review
from mp001.checks.wall import Muro
from mp001.decisions.numbers import Declared, numbers, restate, restored

_CHANGES = ({"a"}, {"de", "a"}, {"formula"}, {"entrada", "por"})


@dataclass(frozen=True, eq=False)
class Option:
    """Its expressions come from the standard's own sources, never from a user's file."""

    file: Path
    line: int
    texto: str
    omite: list[str] = field(default_factory=list)
    """Checks that it drops, as `confinada/cortante`, or by bare name for both systems."""
    cambia: list[dict[str, Any]] = field(default_factory=list)
    """Changes to declarations."""
    datos: dict[str, dict[str, str]] = field(default_factory=dict)
    """By system, an expression of `muro` for each datum that it reads differently."""
    exige: dict[str, str] = field(default_factory=dict)
    """By system, an expression of `muro` and its review `r`: a ratio that must not pass one."""

    def __post_init__(self) -> None:
        if (self.datos.keys() | self.exige.keys()) - set(SYSTEMS):
            raise TypeError(f"datos y exige van por sistema: {' o '.join(SYSTEMS)}.")
        for change in self.cambia:
            if "en" not in change or change.keys() - {"en"} not in _CHANGES:
                raise TypeError("un cambio lleva en, y además a, de y a, formula, o entrada y por.")

    @property
    def key(self) -> tuple[str, int]:
        return self.file.name, self.line

    @property
    def computed(self) -> bool:
        return bool(self.omite or self.cambia or self.datos or self.exige)

    @property
    def changed_ids(self) -> set[str]:
        return {change["en"] for change in self.cambia}

    def omits(self, system: str, check: str) -> bool:
        return check in self.omite or f"{system}/{check}" in self.omite

    def problems(self) -> list[str]:
        """Why it cannot be put in force, as after an amendment that took its number away."""
        try:
            with self.in_force():
                return []
        except Exception as error:
            return [f"{self.file}:{self.line}: esta opción ya no se puede calcular ({error})."]

    @contextmanager
    def in_force(self) -> Iterator[None]:
        """Changes the declarations, in memory and for this block only.

        A check may hold a constant's own quantity: read all that is needed before leaving.
        """
        with ExitStack() as undo:
            for change in self.cambia:
                undo.enter_context(restored(declared := _declared(change["en"])))
                _change(declared, change)
            yield

    @contextmanager
    def feeding(self, wall: Any) -> Iterator[None]:
        """The changes to an equation's inputs, which may depend on the wall."""
        with ExitStack() as undo:
            for change in (change for change in self.cambia if "entrada" in change):
                undo.enter_context(restored(equation := catalog.find(Equation, change["en"])))
                _feed(equation, change["entrada"], change["por"], wall)
            yield

    def review(self, wall: Muro, unchanged: Review | None = None) -> Review:
        """Call it in force. `unchanged` spares the work, if it read nothing that this changes."""
        data = self.datos.get(wall.sistema, {})
        if unchanged is None or data:
            wall = wall.con(**{name: _evaluate(text, muro=wall) for name, text in data.items()})
            with self.feeding(wall):
                unchanged = wall.revisar()
        checks = [c for name, c in unchanged.checks.items() if not self.omits(wall.sistema, name)]
        if wall.sistema in self.exige:
            ratio = np.asarray(_evaluate(self.exige[wall.sistema], muro=wall, r=unchanged), float)
            checks.append(
                Check("opcion", self.texto, cantidad(ratio), cantidad(1), ~np.isnan(ratio))
            )
        return Review(checks, wall.shape)


def _declared(id_: str) -> Declared:
    if id_ not in (declared := catalog.declarations()):
        raise ErrorDeEntrada(f"no existe «{id_}».{suggest(id_, declared)}".rstrip("."))
    return declared[id_]


def _change(declared: Declared, change: dict[str, Any]) -> None:
    if "a" in change:
        _renumber(declared, change.get("de"), change["a"])
    elif not isinstance(declared, Equation):
        raise ErrorDeEntrada(f"{declared.id} no es una ecuación")
    elif "formula" in change:
        restate(declared, _formula(declared, change["formula"]), *declared.range)
    elif change["entrada"] not in declared.arguments:
        raise ErrorDeEntrada(f"{declared.id} no tiene el argumento {change['entrada']}")


def _renumber(declared: Declared, old: float | None, new: Any) -> None:
    if isinstance(declared, Constant):
        (number,) = numbers(declared)
        value = cantidad(str(new)).valor(declared.quantity.unit.name)
        if np.isclose(value, number.value, rtol=1e-9, atol=0):
            raise ErrorDeEntrada(f"{declared.id} ya vale {new}")
        return number.become(value)
    places = [number for number in numbers(declared) if number.value == old]
    if not places:
        raise ErrorDeEntrada(f"{declared.id} no tiene el número {old}")
    for number in places:
        number.become(new)


def _formula(equation: Equation, text: str) -> Expr:
    """Written as in the equation's own module."""
    module = sys.modules[f"equations.{equation.id.partition('.')[0]}"]
    names = vars(sys.modules["equations.core"]) | vars(module) | equation.arguments
    with sympy.evaluate(False):
        formula = sympy.sympify(eval(f"({text})", names), strict=True)
    require(formula, equation.symbol.magnitude.dimension)
    return formula


def _feed(equation: Equation, argument: str, text: str, wall: Any) -> None:
    inner = equation.where_valid

    def where_valid(_: Equation, **given: Any) -> Result:
        return inner(**given | {argument: _evaluate(text, muro=wall, **given)})

    vars(equation)["where_valid"] = MethodType(where_valid, equation)


def _evaluate(text: str, **names: Any) -> Any:
    modules = {c.name: sys.modules[f"equations.{c.name}"] for c in catalog.chapters()}
    with np.errstate(all="ignore"):
        return eval(f"({text})", {**modules, "cantidad": cantidad, "np": np, **names})
