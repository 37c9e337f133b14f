"""The least changes with which some steel complies. None is named without having been tried."""

from collections.abc import Callable, Generator, Mapping, Sequence
from typing import NamedTuple

from mp001.sizing.changes import KINDS

Remedy = dict[str, int]
"""By kind of change, the position of its step."""
Attempt = Callable[[list[tuple[int, Remedy]]], Sequence[float]]
"""For each subject's number and remedy, the fault that is left after designing again."""

_MOST_AT_ONCE = 3


class Found(NamedTuple):
    enough: list[Remedy]
    """Any one of them is."""
    nearest: Remedy
    """If none is, the one that helped most."""


def passes(fault: float) -> bool:
    """Missing data are no failure, and no change supplies them."""
    return fault < 1


def seek(subjects: Sequence[tuple[float, Mapping[str, int]]], attempt: Attempt) -> list[Found]:
    """Each subject is its fault and its number of steps of each kind. They are tried together."""
    found = [Found([], {}) for _ in subjects]
    seekers = {number: _seek(*subject) for number, subject in enumerate(subjects)}
    asked = {number: next(seeker) for number, seeker in seekers.items()}
    while asked:
        trials = [(number, remedy) for number, remedies in asked.items() for remedy in remedies]
        faults = iter(attempt(trials) if trials else ())
        for number, remedies in list(asked.items()):
            try:
                asked[number] = seekers[number].send([next(faults) for _ in remedies])
            except StopIteration as end:
                found[number] = end.value
                del asked[number]
    return found


def _seek(fault: float, steps: Mapping[str, int]) -> Generator[list[Remedy], list[float], Found]:
    """Each kind that is enough alone; failing that, the most helpful steps on top of each other."""
    base: Remedy = {}
    for _ in range(_MOST_AT_ONCE):
        others = {kind: count for kind, count in steps.items() if kind not in base}
        trials = [base | {kind: n} for kind, count in others.items() for n in range(count)]
        faults = yield trials
        enough: dict[str, Remedy] = {}
        for trial, left in zip(trials, faults, strict=True):
            if passes(left):
                enough.setdefault([*trial][-1], trial)
        if enough:
            least = list(enough.values())
            return Found([(yield from _lessen(least[0]))] if base else least, {})
        if min(faults, default=fault) >= fault:
            break
        fault, base = min(faults), trials[faults.index(min(faults))]
    return Found([], base)


def _lessen(remedy: Remedy) -> Generator[list[Remedy], list[float], Remedy]:
    """Its first steps were the most helpful, which may be more than is needed beside the last."""
    for kind in [*remedy][:-1]:
        without = {other: n for other, n in remedy.items() if other != kind}
        trials = [without, *(remedy | {kind: n} for n in range(remedy[kind]))]
        faults = yield trials
        remedy = next((t for t, left in zip(trials, faults, strict=True) if passes(left)), remedy)
    return remedy


def in_order(remedy: Remedy) -> list[tuple[str, int]]:
    return [(kind, remedy[kind]) for kind in KINDS if kind in remedy]
