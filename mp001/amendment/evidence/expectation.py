"""Compares what the program gives with what a case expects. The latter never sees the program."""

import math
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from equations.core.errors import ErrorDeEntrada, FueraDeRango
from equations.core.quantity import Quantity

# Typed again on purpose: the evidence owes nothing to `equations.core.units`.
_UNITS = {
    **{"cm": 10, "m": 1000, "inch": 25.4, "kN": 1000, "kgf": 9.80665},
    **{"psi": 0.45359237 * 9.80665 / 25.4**2, "degree": math.pi / 180},
}
_FUNCTIONS = {name: getattr(math, name) for name in ("sqrt", "pi", "ceil", "floor", "inf", "nan")}
_NAMES = {"__builtins__": {}, "min": min, "max": max, "abs": abs, **_UNITS, **_FUNCTIONS}
REFUSED = "refused"


def arithmetic(written: Any, names: Mapping[str, Any] | None = None) -> Any:
    """A number, or a sum from the project's own evidence, never from a user's file."""
    return eval(written, {**_NAMES, **(names or {})}) if isinstance(written, str) else written


@dataclass(frozen=True)
class Expectation:
    label: str
    written: Any
    names: Mapping[str, Any] | None = None
    relative: float = 1e-9
    within: float = 0.0

    def untruths(self, compute: Callable[[], Any]) -> Iterator[str]:
        try:
            found = compute()
        except ErrorDeEntrada as error:
            if not self._foresees(error):
                yield f"{self._stated()}, pero el programa lo rechaza: {error}"
            return
        found = _plain(found)
        if self._expects_refusal() or not self._agrees(found, self.written):
            yield f"{self._stated()}, pero el programa da {_shown(found)}"

    def _stated(self) -> str:
        return f"{self.label} = {self.written}"

    def _expects_refusal(self) -> bool:
        return isinstance(self.written, str) and self.written.partition(":")[0] == REFUSED

    def _foresees(self, error: ErrorDeEntrada) -> bool:
        if not self._expects_refusal():
            return False
        # Unless its words are given, only a stated range counts: a division by zero is an accident.
        words = self.written.partition(":")[2].strip()
        if words:
            return bool(re.search(words, str(error)))
        return isinstance(error, FueraDeRango) and "se requiere" in str(error)

    def _agrees(self, found: Any, written: Any) -> bool:
        if isinstance(found, list):
            each = written if isinstance(written, list) else [written] * (len(found) or 1)
            return len(each) == len(found) and all(map(self._agrees, found, each))
        if isinstance(found, bool) or isinstance(written, bool):
            return found is written
        if not isinstance(found, int | float):
            return bool(found == written)
        try:
            expected = float(arithmetic(written, self.names))
        except (NameError, SyntaxError, TypeError):  # it expects words, or a list
            return False
        if not math.isfinite(expected):
            return found == expected or (math.isnan(found) and math.isnan(expected))
        return abs(found - expected) <= max(self.relative * abs(expected), self.within)


def _plain(value: Any) -> Any:
    """Python's own types, with a quantity in N and mm."""
    if isinstance(value, Quantity):
        value = value.base
    if isinstance(value, np.ndarray | np.generic):
        return value.tolist()
    return list(map(_plain, value)) if isinstance(value, list | tuple) else value


def _shown(found: Any) -> str:
    if isinstance(found, list):
        return f"[{', '.join(map(_shown, found))}]"
    return f"{found:.10g}" if isinstance(found, float) else " ".join(str(found).split())
