"""Progress, on standard error. A bar shows only on a terminal, once the work has proved long."""

import sys
from collections.abc import Iterable
from typing import TypeVar

Item = TypeVar("Item")


def stage(text: str) -> None:
    """A plain line, which also serves when the output is piped."""
    print(text, file=sys.stderr, flush=True)


def tracked(items: Iterable[Item], label: str, total: int | None = None) -> Iterable[Item]:
    if not (sys.stderr and sys.stderr.isatty()):
        return items
    from tqdm import tqdm

    sized = total or hasattr(items, "__len__")
    shape = "{desc}: {percentage:3.0f} % |{bar}| {elapsed}" if sized else "{desc}: {elapsed}"
    return tqdm(items, label, total, leave=False, delay=0.3, bar_format=shape)
