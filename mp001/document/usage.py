"""Records what a piece of work reads from the declarations, to know later if it must be redone.

While recording, every attribute read from an equation, constant or table is noted. No path to a
value goes around that, short of keeping the value in a cache or a module's global.
"""

import hashlib
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import sympy

from equations.core.equation import Equation, Folded
from equations.core.quantity import Quantity
from equations.core.symbols import Constant, Leaf
from equations.core.table import Columna, Table

Read = tuple[str, str]
"""An id and an attribute."""

_KINDS = (Equation, Constant, Table)
_OF_A_CONSTANT = {"quantity", "digits", "latex", "meaning", "magnitude", "source", "status"}
_recordings: list[set[Read]] = []


def _noting(self: Any, name: str) -> Any:
    value = object.__getattribute__(self, name)
    # A method's own reads are noted as it makes them; sympy reads much that no one can amend.
    if (
        name in _OF_A_CONSTANT
        if type(self) is Constant
        else name[0] != "_" and not _is_method(value)
    ):
        _recordings[-1].add((object.__getattribute__(self, "__dict__").get("id", ""), name))
    return value


def _is_method(value: Any) -> bool:
    return hasattr(value, "__self__")


@contextmanager
def recording() -> Iterator[set[Read]]:
    """A recording inside another counts for both."""
    reads: set[Read] = set()
    if not _recordings:
        for kind in _KINDS:
            kind.__getattribute__ = _noting  # type: ignore[method-assign]
    _recordings.append(reads)
    try:
        yield reads
    finally:
        _recordings.pop()
        replay(reads)
        if not _recordings:
            for kind in _KINDS:
                del kind.__getattribute__


def replay(reads: set[Read]) -> None:
    """For a cache: what the work read the first time, it reads again."""
    if _recordings:
        _recordings[-1].update(reads)


def fingerprint(value: Any) -> str:
    """The same from one process to the next unless the value changed."""
    return hashlib.sha256(repr(_plain(value)).encode()).hexdigest()[:16]


def _plain(value: Any) -> Any:
    if isinstance(value, _KINDS):
        return value.id  # its contents are read, and recorded, on their own
    if isinstance(value, Folded):
        return value.equation.id, value.latex, _plain(value.arguments)
    if isinstance(value, Leaf):
        return value.name, _plain(vars(value))
    if isinstance(value, Quantity | Columna):
        return _plain(vars(value))
    if isinstance(value, sympy.Basic) and value.args:
        return type(value).__name__, _plain(value.args)
    if isinstance(value, dict):
        return [(_plain(key), _plain(item)) for key, item in value.items()]
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    return repr(value)
