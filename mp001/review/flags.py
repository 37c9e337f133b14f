"""Named conditions over a file's rows, turned into a text for each row."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import compress

import numpy as np

from equations.core.quantity import Values
from mp001.reading import repeated

Flags = dict[str, Values]
_MOST_KINDS, _TABLED = 2**62, 2**20


@dataclass(frozen=True)
class Coded:
    """A text for each row, when the rows share a few."""

    texts: list[str]
    codes: Values

    @classmethod
    def of(cls, texts: list[str]) -> "Coded":
        return cls(*repeated.among(texts))

    def take(self, rows: Values) -> Values:
        return np.array(self.texts, object)[self.codes[rows]]

    def __getitem__(self, row: int) -> str:
        return self.texts[int(self.codes[row])]

    def tolist(self) -> list[str]:
        texts: list[str] = self.take(slice(None)).tolist()
        return texts


def kinds_of(columns: Iterable[tuple[Values, int]]) -> tuple[Values, Values]:
    """A row of each kind, and each row's kind. A column is its codes, and how many it may have."""
    kind: Values = np.uint8(0)
    count = 1
    for codes, size in columns:
        if count * size > _MOST_KINDS:
            distinct, kind = np.unique(kind, return_inverse=True)
            count = len(distinct)
        count *= size
        narrowest = np.min_scalar_type(count)  # narrow numbers are several times as fast
        kind = kind.astype(narrowest) * size + codes.astype(narrowest)
    ordered = np.sort(kind.astype(np.promote_types(kind.dtype, np.uint32)))
    distinct = ordered[np.append(True, ordered[1:] != ordered[:-1])]
    if count <= _TABLED:
        places = np.empty(count, np.intp)
        places[distinct] = np.arange(len(distinct))
        which = places.take(kind)
    else:
        which = np.searchsorted(distinct, kind)
    examples = np.empty(len(distinct), np.intp)
    examples[which] = np.arange(len(kind))
    return examples, which


def as_text(flags: Flags, separator: str, count: int) -> Coded:
    """Rows fall into a few kinds, and each kind's text is made once."""
    if not (raised := {name: rows for name, rows in flags.items() if rows.any()}):
        return Coded([""], np.zeros(count, np.intp))
    examples, which = kinds_of((rows, 2) for rows in raised.values())
    kinds = np.transpose([rows[examples] for rows in raised.values()]).tolist()
    return Coded([separator.join(compress(raised, kind)) for kind in kinds], which)
