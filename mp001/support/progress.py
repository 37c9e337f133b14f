"""A progress bar, shown only on a terminal and only once the work has proved long."""

import sys
from collections.abc import Iterable
from typing import TypeVar

Item = TypeVar("Item")


def tracked(items: Iterable[Item], label: str, total: int | None = None) -> Iterable[Item]:
    if not (sys.stderr and sys.stderr.isatty()):
        return items
    from tqdm import tqdm

    sized = total or hasattr(items, "__len__")
    shape = "{desc}: {percentage:3.0f} % |{bar}| {elapsed}" if sized else "{desc}: {elapsed}"
    return tqdm(items, label, total, leave=False, delay=0.3, bar_format=shape)
