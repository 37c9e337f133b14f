"""The register's open questions that bear on some results."""

import tomllib
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from equations.core.quantity import Quantity
from equations.core.result import Result
from mp001.checks.check import Check
from mp001.checks.steps import steps_of
from mp001.support.text_files import ROOT

_UNRANKED = "—"
_RISKS = ("alto", "medio", "bajo", _UNRANKED)
_ANALYSIS, _MOST_PLACES = "el análisis", 3


class Question(NamedTuple):
    title: str
    risk: str
    affects: frozenset[str]


def _questions() -> Iterator[Question]:
    """Not through `document.register`, which loads the book."""
    for file in sorted((ROOT / "norma" / "registro").glob("*.toml")):
        if "[[pregunta]]" in (text := file.read_text("utf-8")):
            for entry in tomllib.loads(text)["pregunta"]:
                affects = frozenset(entry.get("afecta", ()))
                yield Question(entry["titulo"], entry.get("riesgo", _UNRANKED), affects)


def _ids(*quantities: Quantity) -> set[str]:
    """Of every equation, table and constant that they come from."""
    steps = steps_of(*quantities)
    inputs = (given for s in steps if isinstance(s, Result) for given in s.entradas.values())
    return {str(quantity.origin) for quantity in (*quantities, *steps, *inputs)}


def bearing_on(
    checks: Sequence[Check], analysis: Sequence[Quantity]
) -> list[tuple[Question, list[str]]]:
    """The riskiest first, each with what it touches."""
    used = {_ANALYSIS: _ids(*analysis)}
    used |= {check.title: _ids(check.demanda, check.resistencia) for check in checks}
    found = []
    for question in sorted(_questions(), key=lambda question: _RISKS.index(question.risk)):
        where = [title for title, ids in used.items() if ids & question.affects]
        # One that is not put to the vote settles a reading, unless it is about the analysis.
        if where and (question.risk != _UNRANKED or _ANALYSIS in where):
            more = len(where) - _MOST_PLACES
            found.append((question, where[:_MOST_PLACES] + [f"y {more} más"] * (more > 0)))
    return found
