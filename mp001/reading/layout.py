"""A kind of table: the columns that it may have, and how its headings are recognised."""

import re
from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from functools import lru_cache
from typing import Any

from equations.core.errors import ErrorDeEntrada, fold
from equations.core.units import Unit, parse_unit
from mp001.checks.data.fields import Field
from mp001.reading.grid import Row
from mp001.reading.problems import LONGEST_CELL

_NAMES_IN_A_HEADING = 3
_UNIT_IN_HEADING = re.compile(r"(.*?)[\[(]\s*(.*?)\s*[\])][\s*]*", re.DOTALL)
_NO_UNIT = {"", "-", "–", "—", "adim", "adim.", "adimensional", "unitless", "text"}


def key(name: Any) -> str:
    """A name without case, accents, spaces or punctuation. «φVu» stays apart from «Vu»."""
    return re.sub(r"[\W_ʼ]", "", fold(str(name)))


def _strict_key(name: str) -> str:
    """For short names, where «L'» and «L/t» are other things than «L»."""
    return re.sub(r"[\s_.*]", "", fold(name))


def name_and_unit(cell: Any) -> tuple[str, str]:
    text = str(cell).strip()[:LONGEST_CELL]
    match = _UNIT_IN_HEADING.fullmatch(text)
    return (match[1].strip(), unit_text(match[2])) if match else (text, "")


def unit_text(cell: Any) -> str:
    text = str(cell).strip()[:LONGEST_CELL]
    text = text[1:-1].strip() if text[:1] + text[-1:] in ("[]", "()") else text
    return "" if fold(text) in _NO_UNIT else text


@lru_cache(maxsize=1024)
def unit_of(text: str) -> Unit | None:
    with suppress(ErrorDeEntrada):
        return parse_unit(text)
    return None


@lru_cache(maxsize=4096)
def _keys(cell: str) -> tuple[str, str, str]:
    name, unit = name_and_unit(cell)
    return key(name), _strict_key(name), unit


class Layout:
    def __init__(
        self,
        labels: Sequence[str],
        fields: Collection[Field],
        *,
        identity: Sequence[str] = (),
        aliases: Mapping[str, str] | None = None,
        telling: Collection[str] | None = None,
        marks: Collection[str] = (),
    ) -> None:
        """`labels` are the columns of free text, and `fields` those of numbers or set words.

        `identity`: what every row of data fills and a row of totals does not; the first label.
        `aliases`: other headings, each used only if its column has no heading of its own.
        `telling`: the numbers that make a row one of data even if it has no name; all of them.
        `marks`: words that give away a row of this kind wherever it lies.
        """
        self.fields = {field.name: field for field in fields}
        self.names = (*labels, *self.fields)
        self.numeric = [field.name for field in fields if not field.choices]
        self.identity = tuple(identity or self.names[:1])
        self.telling = [name for name in self.numeric if telling is None or name in telling]
        self.marks = frozenset(marks)
        self._own = {key(name): name for name in self.names}
        self._aliases = {_strict_key(alias): name for alias, name in (aliases or {}).items()}

    def own_name(self, cell: Any) -> str | None:
        return self._own.get(_keys(cell)[0]) if isinstance(cell, str) else None

    def name_of(self, cell: Any) -> str | None:
        if not isinstance(cell, str):
            return None
        loose, strict, unit = _keys(cell)
        if loose in self._own:
            return self._own[loose]
        name = self._aliases.get(strict)
        if name in self.numeric and unit and (typed := unit_of(unit)):  # «T (tonf-m)» is no «t»
            return name if typed.dimension == self.fields[name].magnitude.dimension else None
        return name

    def is_mark(self, cell: Any) -> bool:
        return isinstance(cell, str) and cell[-20:].strip().lower().rpartition(" ")[2] in self.marks

    def known(self, cells: Row) -> int:
        """How many columns these cells name, if they are enough for a heading; else 0."""
        count = len(set(map(self.name_of, cells)) - {None})
        return count if count >= min(_NAMES_IN_A_HEADING, len(self.names)) else 0
