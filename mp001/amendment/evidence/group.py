"""Cases that share a source, and what is no longer true in them."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from equations.core.errors import ErrorDeEntrada


@dataclass(frozen=True)
class Case:
    file: Path
    line: int
    keys: dict[str, Any]


Judge = Callable[[Case], Iterable[str]]
"""Gives what a case says that the program contradicts."""


@dataclass(frozen=True)
class Problem:
    case: Case
    text: str
    crash: Exception | None = None
    """Set if the case could not be computed, for a reason other than a refusal."""

    def __str__(self) -> str:
        return f"{self.case.file}:{self.case.line}: {self.text}"


@dataclass(frozen=True)
class Group:
    name: str
    source: str
    cases: list[Case]
    prepare: Callable[[], Judge]
    """Does the work that the cases share."""

    def problems(self) -> Iterator[Problem]:
        try:
            judge = self.prepare()
        except Exception as error:  # an amendment may leave nothing to compute
            yield from (self._failed(case, error) for case in self.cases)
            return
        for case in self.cases:
            try:
                untruths = list(judge(case))
            except Exception as error:
                yield self._failed(case, error)
            else:
                if untruths:
                    yield Problem(case, self._text("; ".join(untruths)))

    def _failed(self, case: Case, error: Exception) -> Problem:
        refused = isinstance(error, ErrorDeEntrada)
        cause = " ".join(str(error).split()) if refused else repr(error)
        text = self._text(f"ya no se puede calcular ({cause})")
        return Problem(case, text, None if refused else error)

    def _text(self, what: str) -> str:
        return f"{self.name} [{self.source}]: {what.rstrip('.')}."
