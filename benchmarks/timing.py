"""Timing, and printing a ratio against its target."""

import compileall
import subprocess
import sys
import time
import timeit
from collections.abc import Callable

from mp001.support.text_files import ROOT


def process_times(*commands: list[str], repeats: int = 5) -> list[float]:
    """Each Python command's best time as a whole process, taking turns so that noise is shared."""
    for package in ("equations", "mp001"):  # as in an installed package
        compileall.compile_dir(ROOT / package, quiet=1)
    best = [float("inf")] * len(commands)
    for _ in range(repeats):
        for index, command in enumerate(commands):
            start = time.perf_counter()
            done = subprocess.run([sys.executable, *command], capture_output=True, check=False)
            best[index] = min(best[index], time.perf_counter() - start)
            if done.returncode > 1 or done.stderr.count(b"Traceback"):
                raise RuntimeError(done.stderr.decode())
    return best


def call_times(
    *functions: Callable[[], object],
    repeats: int = 15,
    clock: Callable[[], float] = time.perf_counter,
) -> list[float]:
    """Each function's best time per call, over batches of at least 0.2 s that take turns too."""
    timers = (timeit.Timer(function, timer=clock) for function in functions)
    batches = [(timer, timer.autorange()[0]) for timer in timers]
    rounds = [[timer.timeit(calls) / calls for timer, calls in batches] for _ in range(repeats)]
    return [min(times) for times in zip(*rounds, strict=True)]


def report(name: str, value: float, limit: float, detail: str) -> bool:
    met = value <= limit
    print(f"{'ok  ' if met else 'MISS'} {name}: {value:.3g} (at most {limit:.3g}); {detail}")
    return met
