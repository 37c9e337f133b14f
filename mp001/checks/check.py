"""One comparison of a demand with a resistance."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from enum import IntEnum
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from equations import piezas
from equations.core.compiler import at_most, below
from equations.core.errors import ErrorDeEntrada, suggest
from equations.core.magnitudes import NUMERO, Magnitude
from equations.core.numerals import significant
from equations.core.quantity import Quantity, Values
from mp001.checks.steps import Step, choose, refusal, steps_of


class State(IntEnum):
    """In order of gravity. The names are those of the JSON."""

    no_aplica = 0
    cumple = 1
    sin_revisar = 2
    fuera_de_rango = 3
    no_cumple = 4

    @property
    def words(self) -> str:
        return self.name.replace("_", " ")


class Verdict(IntEnum):
    """What people are told, in order of gravity. The names are those of the JSON."""

    cumple = 0
    incompleto = 1
    no_cumple = 2

    @property
    def words(self) -> str:
        return self.name.replace("_", " ")


def _unless(holds: Values, state: Values, otherwise: State) -> Values:
    """`np.where`, by arithmetic on bytes, which is ten times as fast."""
    if holds is True or holds is np.True_:
        return state
    other = np.int8(otherwise)
    return (state - other) * np.asarray(holds, bool).view(np.int8) + other


def verdict_names(codes: Values) -> Any:
    names = np.array([verdict.name for verdict in Verdict])[codes]
    return names if np.ndim(codes) else str(names)


def state_names(codes: Values) -> Any:
    names = np.array([state.name for state in State])[codes]
    return names if np.ndim(codes) else str(names)


@dataclass(frozen=True, eq=False, repr=False)
class Check:
    """Public: `nombre`, `demanda`, `resistencia`, `relacion`, `estado` and `paso`.

    For a detailing rule, the demand is whichever side must be the smaller.
    """

    nombre: str
    title: str
    demanda: Quantity
    resistencia: Quantity
    applies: Values = True
    needs: dict[str, Values] = field(default_factory=dict)
    """What the check cannot do without, and the rows that have it."""
    strict: bool = False
    """The demand must stay below the limit, not merely reach it."""
    detailing: bool = False
    minimum: Values = False
    """The standard sets the demand, and the wall provides the other side."""
    safeguard: bool = False
    """It goes beyond the monograph, and can only make a wall fail."""
    beyond_data: bool = False
    """No datum can settle it, so leaving it unmade does not leave the wall incomplete."""
    reasons: dict[str, Values] = field(default_factory=dict)
    """For a check with no sides: why it is out of range, and the rows for which that holds."""

    @cached_property
    def state(self) -> Values:
        demand, resistance = self.demanda.base, self.resistencia.base
        passes = (below if self.strict else at_most)(demand, resistance)
        state = _unless(passes, np.int8(State.cumple), State.no_cumple)
        state = _unless(np.isfinite(demand) & np.isfinite(resistance), state, State.fuera_de_rango)
        for present in self.needs.values():
            state = _unless(present, state, State.sin_revisar)
        return _unless(self.applies, state, State.no_aplica)

    @property
    def estado(self) -> Any:
        return state_names(self.state)

    @cached_property
    def relacion(self) -> Values:
        """Demand over resistance: infinite if nothing resists, NaN if it was not computed."""
        demand, resistance = self.demanda.base, self.resistencia.base
        with np.errstate(all="ignore"):
            ratio = np.divide(demand, resistance)
        complies = self.state == State.cumple.value
        if np.any(resistance <= 0):
            ratio = np.where(resistance > 0, ratio, np.where(complies, 0.0, np.inf))
        computed = complies | (self.state == State.no_cumple.value)
        if np.shape(ratio) != np.shape(computed) or not np.all(computed):
            ratio = np.where(computed, ratio, np.nan)
        return ratio if ratio.ndim else float(ratio)

    @property
    def origin(self) -> Any:
        """The id of the provision that sets the limit."""
        if np.ndim(self.minimum):
            limits = (np.asarray(side.origin, object) for side in (self.demanda, self.resistencia))
            return np.where(self.minimum, *limits)
        return (self.demanda if self.minimum else self.resistencia).origin

    @property
    def marked_title(self) -> str:
        return f"{self.title} †" if self.safeguard else self.title

    @property
    def fails(self) -> Values:
        return self.state >= State.fuera_de_rango.value

    @property
    def lacking(self) -> dict[str, Values]:
        """The columns that would settle it, each with the rows that lack it."""
        if self.beyond_data:
            return {}
        pending = self.state == State.sin_revisar.value
        return {name: pending & np.logical_not(given) for name, given in self.needs.items()}

    def row(self, index: int) -> "Check":
        return replace(
            self,
            demanda=self.demanda.row(index),
            resistencia=self.resistencia.row(index),
            applies=pick(self.applies, index),
            minimum=pick(self.minimum, index),
            reasons={text: pick(rows, index) for text, rows in self.reasons.items()},
            needs={name: pick(present, index) for name, present in self.needs.items()},
        )

    # The rest is for a single wall.

    @property
    def steps(self) -> list[Step]:
        if self.state in (State.no_aplica, State.sin_revisar):
            return []
        return [step for step in steps_of(self.demanda, self.resistencia) if np.isfinite(step.base)]

    @property
    def remark(self) -> str:
        """Why the check has no ratio."""
        if self.state == State.sin_revisar:
            return self.missing(self.needs.values())
        if self.state != State.fuera_de_rango:
            return ""
        stated = "; ".join(text for text, holds in self.reasons.items() if holds)
        return stated or refusal(self.demanda, self.resistencia)

    def missing(self, present: Iterable[bool]) -> str:
        absent = (name for name, given in zip(self.needs, present, strict=True) if not given)
        return f"falta {', '.join(absent)}"

    def paso(self, id_: str, indice: int = 0) -> Step:
        return find_step(self.steps, id_, indice)

    def line(self, system: str = "si") -> str:
        state = State(self.state)
        if np.isnan(self.relacion):
            return f"{self.nombre}: {state.words}" + (f" ({self.remark})" if self.remark else "")
        demand, resistance = self.shown(system)
        return (
            f"{self.nombre}: {demand} / {resistance} = {ratio_text(self.relacion)}, {state.words}"
        )

    def shown(self, system: str) -> tuple[str, str]:
        """Demand and resistance in one unit."""
        resistance = self.resistencia.in_system(system)
        return Quantity(
            self.demanda.base, resistance.magnitude, resistance.unit
        ).text(), resistance.text()

    def __repr__(self) -> str:
        return f"<{self.nombre}: {self.estado}>" if np.ndim(self.state) else self.line()


class Caution(NamedTuple):
    """A warning about rows that may comply all the same."""

    text: str
    rows: Values


def pick(mask: Values, index: int) -> bool:
    return bool(mask[index] if np.ndim(mask) else mask)


def axial_checks(
    P_u: Quantity, P_uf: Quantity, compression: Quantity, tension: Quantity
) -> Iterator[Check]:
    """The load out of plane gets its own check wherever it could be the worse of the two."""

    def check(name: str, title: str, load: Quantity, applies: Values = True) -> Check:
        demand = Quantity(abs(load.base), load.magnitude)
        return Check(name, title, demand, choose(load.base < 0, tension, compression), applies)

    yield check("axial", "Carga axial", P_u)
    beyond = (P_uf.base > np.maximum(P_u.base, 0)) | (P_uf.base < np.minimum(P_u.base, 0))
    yield check("axial_fuera", "Carga axial de la flexión fuera del plano", P_uf, beyond)


def thickness_check(thickness: Quantity, units: Values) -> Check:
    least = piezas.ancho_minimo.quantity
    return Check(
        "espesor",
        "Ancho de los bloques",
        least,
        thickness,
        units == "concreto",
        detailing=True,
        minimum=True,
    )


def either(first: Check, second: Check, where: Values) -> Check:
    """One requirement with two faces: `first` on these rows, and `second` on the rest."""
    return replace(
        second,
        demanda=choose(where, first.demanda, second.demanda),
        resistencia=choose(where, first.resistencia, second.resistencia),
        minimum=np.asarray(np.where(where, first.minimum, second.minimum))[()],
    )


def worse(first: Check, second: Check) -> Check:
    """One check under two loads: on each row, the one that it fares worse under."""
    where = (second.state > first.state) | (second.relacion > first.relacion)
    needs = {
        name: np.asarray(np.where(where, second.needs[name], given))[()]
        for name, given in first.needs.items()
    }
    return replace(
        either(second, first, where), applies=first.applies | second.applies, needs=needs
    )


def gravest(*faces: Check) -> Check:
    """The last face, but on rows where an earlier one is not met."""
    *earlier, found = faces
    for face in reversed(earlier):
        found = either(face, found, face.state == State.no_cumple)
    return found


def nothing(magnitude: Magnitude = NUMERO) -> Quantity:
    return Quantity(np.float64("nan"), magnitude)


def pending(name: str, title: str, missing: str, applies: Values = True) -> Check:
    """A doubt that a datum would settle. Its rows are incomplete."""
    return Check(name, title, nothing(), nothing(), applies, {missing: False})


def unchecked(
    name: str, title: str, missing: str, applies: Values = True, detailing: bool = False
) -> Check:
    """A requirement that the data can never settle, kept so that every output names it."""
    return replace(pending(name, title, missing, applies), detailing=detailing, beyond_data=True)


def find_step(steps: list[Step], id_: str, index: int) -> Step:
    matching = [step for step in steps if step.origin == id_]
    if not matching:
        hint = suggest(id_, [step.origin for step in steps])
        raise ErrorDeEntrada(f"Ningún paso usa «{id_}».{hint}")
    return matching[index]


def ratio_text(ratio: float) -> str:
    """Two decimals, or as many as it takes for a failure not to print as 1.00."""
    if not np.isfinite(ratio):
        return significant(ratio)
    for decimals in range(2, 13):
        text = f"{ratio:.{decimals}f}"
        if float(text) != 1 or at_most(ratio, 1.0):
            break
    return text
