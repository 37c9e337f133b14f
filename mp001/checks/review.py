"""All the checks of a wall, and its verdict."""

import copy
from collections.abc import Iterable
from functools import cached_property, reduce
from typing import Any

import numpy as np

from equations.core.errors import ErrorDeEntrada, suggest
from equations.core.quantity import Quantity, Values
from equations.core.units import SYSTEMS
from mp001.checks.check import (
    Caution,
    Check,
    State,
    Verdict,
    find_step,
    pending,
    pick,
    state_names,
    verdict_names,
)
from mp001.checks.data.fields import FIELDS
from mp001.checks.data.wall_data import WallData
from mp001.checks.steps import Step

BY_SAFEGUARD = "solo por salvaguarda †"


class Review:
    """Public: indexing by a check's name, `veredicto`, `falta`, `avisos`, `cumple`, `estado`,
    `fila`, `paso`, `en` and `str()`.
    """

    def __init__(self, found: Iterable[Check | Caution], shape: tuple[int, ...] = ()) -> None:
        self.checks: dict[str, Check] = {}
        self.cautions: list[Caution] = []
        for item in found:
            if isinstance(item, Caution):
                self.cautions += [item] if np.any(item.rows) else []
            elif np.any(item.applies):
                self.checks[item.nombre] = item
        self.shape = shape
        self.system = "si"
        self.wall: WallData | None = None
        """Whose it is, if it came from a wall."""

    def __getitem__(self, nombre: str) -> Check:
        if nombre not in self.checks:
            raise ErrorDeEntrada(
                f"Este muro no tiene la revisión «{nombre}».{suggest(nombre, self.checks)}"
            )
        return self.checks[nombre]

    @cached_property
    def state(self) -> Values:
        """The gravest of the checks' states. A check left unmade does not fail a wall."""
        worst = np.full(self.shape, State.cumple, np.int8)
        for check in self.checks.values():
            worst = np.maximum(worst, check.state)
        return np.where(worst == State.sin_revisar, np.int8(State.cumple), worst)[()]

    @property
    def estado(self) -> Any:
        return state_names(self.state)

    @property
    def cumple(self) -> Any:
        """Nothing that was checked fails. `veredicto` also says whether all of it was checked."""
        passes = self.state == State.cumple
        return passes if self.shape else bool(passes)

    @cached_property
    def lacking(self) -> dict[str, Values]:
        """Each column that would settle some check, with the rows that lack it."""
        columns: dict[str, Values] = {}
        for check in self.checks.values():
            for name, rows in check.lacking.items():
                if np.any(rows):
                    columns[name] = columns.get(name, False) | rows
        return in_column_order(columns)

    @cached_property
    def verdict(self) -> Values:
        incomplete = reduce(np.logical_or, self.lacking.values(), np.False_)
        unfailed = np.where(incomplete, Verdict.incompleto, Verdict.cumple)
        return np.where(self.state == State.cumple, unfailed, Verdict.no_cumple).astype(np.int8)[()]

    @property
    def veredicto(self) -> Any:
        return verdict_names(self.verdict)

    @property
    def falta(self) -> list[str]:
        """The data that would complete the wall, or every wall of an array."""
        return list(self.lacking)

    @property
    def avisos(self) -> list[str]:
        return [caution.text for caution in self.cautions]

    @cached_property
    def by_safeguard_alone(self) -> Values:
        """The wall fails, and would not by the monograph's own provisions."""
        own = (check.fails for check in self.checks.values() if not check.safeguard)
        return (self.state != State.cumple) & ~reduce(np.logical_or, own, np.False_)

    def __bool__(self) -> bool:
        """So that `if muro.revisar():` cannot pass a wall that fails."""
        return bool(np.all(self.cumple))

    def fila(self, indice: int) -> "Review":
        """One wall of an array, with its own steps."""
        checks = [check.row(indice) for check in self.checks.values()]
        cautions = [Caution(text, pick(rows, indice)) for text, rows in self.cautions]
        return Review([*checks, *cautions]).en(self.system)

    def en(self, sistema: str) -> "Review":
        """The same review, shown in `si`, `kgf` or `us` units."""
        if sistema not in SYSTEMS:
            raise ErrorDeEntrada(f"No existe el sistema «{sistema}». Use {', '.join(SYSTEMS)}.")
        shown = copy.copy(self)
        shown.system = sistema
        return shown

    def paso(self, id_: str, indice: int = 0) -> Step:
        steps = [step for check in self.checks.values() for step in check.steps]
        return find_step(steps, id_, indice).in_system(self.system)

    def named(self, state: State) -> list[str]:
        return [name for name, check in self.checks.items() if check.state == state]

    @property
    def beyond_data(self) -> list[Check]:
        return [check for check in self.checks.values() if check.beyond_data]

    def _verdict_line(self) -> str:
        """The verdict, always beside what was not checked."""
        head = Verdict(self.verdict).words + (
            f", {BY_SAFEGUARD}" if self.by_safeguard_alone else ""
        )
        failed = ", ".join(self.named(State.no_cumple))
        rest = {
            State.fuera_de_rango.words: self.named(State.fuera_de_rango),
            "falta": self.falta,
            State.sin_revisar.words: [check.nombre for check in self.beyond_data],
        }
        parts = (f"{label}: {', '.join(names)}" for label, names in rest.items() if names)
        return "; ".join([f"{head}: {failed}" if failed else head, *parts])

    def __str__(self) -> str:
        if self.shape:
            return repr(self)
        lines = [check.line(self.system) for check in self.checks.values()]
        return "\n".join([*lines, *(f"aviso: {text}" for text in self.avisos), repr(self)])

    def __repr__(self) -> str:
        if not self.shape:
            return self._verdict_line()
        passing, incomplete, _ = np.bincount(self.verdict, minlength=len(Verdict))
        doubt = f"; incompletas: {incomplete}" if incomplete else ""
        return f"<{passing} de {self.shape[0]} filas cumplen{doubt}>"


def in_column_order(lacking: dict[str, Values]) -> dict[str, Values]:
    """So that a wall names its missing data alike, whatever other rows lack."""
    places = {name: place for place, name in enumerate(FIELDS)}
    names = sorted(lacking, key=lambda name: places.get(name.partition(" ")[0], len(places)))
    return {name: lacking[name] for name in names}


def comparar(revisiones: dict[str, tuple[Quantity, Quantity] | str]) -> Review:
    """A review for a hand-made calculation: by title, demand and resistance or what is missing."""
    return Review(
        pending(title, title, sides) if isinstance(sides, str) else Check(title, title, *sides)
        for title, sides in revisiones.items()
    )
