"""What a page's doctests left behind: its results, verdicts and steps."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from equations.core.quantity import Quantity
from equations.core.result import Result
from mp001.checks.review import Review
from mp001.checks.steps import steps_of
from mp001.document.pages import Run


def quantities(run: Run) -> dict[str, Quantity]:
    return {n: v for n, v in run.names.items() if isinstance(v, Quantity) and not np.ndim(v.base)}


def reviews(run: Run) -> dict[str, Review]:
    return {n: v for n, v in run.names.items() if isinstance(v, Review) and not v.shape}


def results(run: Run) -> Iterator[Result]:
    """Every evaluation of an equation behind those values, in the units that the page shows."""
    sources: list[Any] = [(q.system, steps_of(q)) for q in quantities(run).values()]
    sources += [(r.system, c.steps) for r in reviews(run).values() for c in r.checks.values()]
    for system, steps in sources:
        yield from (step.in_system(system) for step in steps if isinstance(step, Result))
