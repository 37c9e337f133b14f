"""The register's account of the paradoxes, held against those that the sweeps find."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from equations import catalog
from equations.core.equation import Equation
from equations.core.table import Table
from mp001.decisions.paradoxes import provisions, walls
from mp001.decisions.paradoxes.curves import JUMP, REVERSAL, Paradox


@dataclass(frozen=True)
class Explanation:
    file: Path
    line: int
    id: str
    titulo: str
    texto: str
    pregunta: str = ""
    """The id of the decision that could remove it."""
    saltos: dict[str, str] = field(default_factory=dict)
    """By equation, table or check, the data with which it jumps, apart by spaces."""
    inversiones: dict[str, str] = field(default_factory=dict)

    @property
    def keys(self) -> set[tuple[str, str, str]]:
        return {
            (kind, where, datum)
            for kind, listed in ((JUMP, self.saltos), (REVERSAL, self.inversiones))
            for where, data in listed.items()
            for datum in data.split()
        }

    def among(self, found: Iterable[Paradox]) -> list[Paradox]:
        keys = self.keys
        return [paradox for paradox in found if paradox.key in keys]


def sweeps(each: int = walls.WALLS_PER_DATUM) -> dict[str, Callable[[], Iterable[Paradox]]]:
    """All the work, in pieces that read few declarations each."""
    pieces: dict[str, Callable[[], Iterable[Paradox]]] = {}
    for id_, declared in catalog.declarations().items():
        if declared.status == "propuesta" and isinstance(declared, Equation):
            pieces[id_] = partial(provisions.of_equation, declared)
        elif declared.status == "propuesta" and isinstance(declared, Table):
            pieces[id_] = partial(provisions.of_table, declared)
    return pieces | {system: partial(walls.of_system, system, each) for system in walls.SWEEPS}


def find(each: int = walls.WALLS_PER_DATUM) -> list[Paradox]:
    return [paradox for sweep in sweeps(each).values() for paradox in sweep()]


def unexplained(explanations: Sequence[Explanation], found: Iterable[Paradox]) -> list[Paradox]:
    explained = set().union(*(explanation.keys for explanation in explanations))
    return [paradox for paradox in found if paradox.key not in explained]


def problems(
    explanations: Sequence[Explanation], found: list[Paradox], file: Path
) -> Iterator[str]:
    """`file` is where a missing explanation belongs."""
    for paradox in unexplained(explanations, found):
        yield f"{file}:1: falta explicar una paradoja: {paradox}."
    for entry in explanations:
        if not entry.among(found):
            yield f"{entry.file}:{entry.line}: la paradoja «{entry.id}» ya no aparece."
