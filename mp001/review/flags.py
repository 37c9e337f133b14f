"""Named conditions over a file's rows, turned into a text for each row."""

import numpy as np

from equations.core.quantity import Values

Flags = dict[str, Values]
_BITS = 40
"""Leaves room in 64 for the kinds found so far."""


def as_text(flags: Flags, separator: str, count: int) -> Values:
    """Rows fall into a few kinds, and each kind's text is made once."""
    raised = {name: rows for name, rows in flags.items() if rows.any()}
    kind = np.zeros(count, np.int64)
    for position, rows in enumerate(raised.values(), 1):
        kind = 2 * kind + rows
        if position % _BITS == 0:
            kind = np.unique(kind, return_inverse=True)[1]
    _, examples, which = np.unique(kind, return_index=True, return_inverse=True)
    texts = [separator.join(name for name, rows in raised.items() if rows[i]) for i in examples]
    return np.array(texts, object)[which]
