"""One pytest session: the tests pass as they are, and are then run again against each mutant."""

import math
from collections import defaultdict
from collections.abc import Generator, Sequence
from dataclasses import dataclass
from itertools import groupby

import pytest

from equations import ErrorDeEntrada
from mp001.decisions.numbers import Declared, Number, numbers
from mp001.document import pages, usage
from tools.mutants.forks import in_forks

STEP = 0.01
NEAR_ZERO = 0.001
FINITE = 1000.0
"""What "no limit" becomes."""

_OBJECTIONS = (AssertionError, pytest.fail.Exception, ErrorDeEntrada)
"""A wrong value, a refusal that did not come, or one that should not have. The rest are crashes."""


class NoVerdict(Exception):
    """The tests are in no state to say anything about a mutant."""


@dataclass(frozen=True)
class Mutant:
    id: str
    number: Number
    value: float

    @property
    def undone(self) -> "Mutant":
        return Mutant(self.id, self.number, self.number.value)

    def __str__(self) -> str:
        change = f"{self.number.value:.12g} became {self.value:.12g}"
        return f"{self.id}: {change} {self.number.place(self.value)}".strip()


@dataclass(frozen=True)
class Verdict:
    killer: str = ""
    """The first test that objected. Without one, the mutant survives."""
    trouble: str = ""
    """A crash on the way, which proves nothing."""


def _replacements(value: float) -> list[float]:
    """Down and up, because a limit that is tested from one side notices only one of them."""
    if math.isinf(value):
        return [math.copysign(FINITE, value)]
    step = STEP * abs(value) or NEAR_ZERO
    return [float(f"{value + sign * step:.12g}") for sign in (-1, 1)]


def judge(declarations: Sequence[Declared], tests: Sequence[str]) -> list[tuple[Mutant, Verdict]]:
    """`tests` are pytest's paths or node ids, in the order in which to try them."""
    trials = _Trials(
        [
            Mutant(declared.id, number, value)
            for declared in declarations
            for number in numbers(declared)
            for value in _replacements(number.value)
        ]
    )
    # A property test compares the program with itself more often than not, and shrinks slowly.
    options = ["-m", "not hypothesis", "--capture=sys", "--tb=short", "-p", "no:cacheprovider"]
    if pytest.main([*options, *tests], plugins=[trials]) != pytest.ExitCode.OK:
        raise NoVerdict("The tests must run and pass before anything is mutated.")
    if trials.false_alarms:
        raise NoVerdict("\n".join(trials.false_alarms))
    return list(zip(trials.mutants, trials.verdicts, strict=True))


class _Trials:
    """The pytest plugin."""

    _plugins: pytest.PytestPluginManager

    def __init__(self, mutants: list[Mutant]) -> None:
        self.mutants = mutants
        self.verdicts: list[Verdict] = []
        self.false_alarms: list[str] = []
        self._readers: dict[str, list[pytest.Item]] = defaultdict(list)
        self._mutated = False
        self._error: BaseException | None = None

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_call(self, item: pytest.Item) -> Generator[None, None, None]:
        if self._mutated:
            try:
                yield
            except (Exception, pytest.fail.Exception) as error:
                self._error = error  # kept from pytest, which is slow to format it
            return
        with usage.recording() as reads:
            yield
        for id_ in {id_ for id_, _ in reads}:
            self._readers[id_].append(item)

    @pytest.hookimpl(wrapper=True)
    def pytest_runtestloop(self, session: pytest.Session) -> Generator[None, object, object]:
        done = yield
        if session.items and not session.testsfailed:
            self._plugins = session.config.pluginmanager
            self._judge()
        return done

    def _judge(self) -> None:
        """A fork costs more than most tests, so a mutant has its own only if sharing one fails."""
        batches = [list(batch) for _, batch in groupby(self.mutants, lambda mutant: mutant.id)]
        kills: list[Verdict | None] = []
        for batch, found in zip(batches, in_forks(self._sure_kills, batches), strict=True):
            kills += found or [None] * len(batch)
        doubtful = [mutant for mutant, kill in zip(self.mutants, kills, strict=True) if not kill]
        alone = self._try_all([(mutant, self._readers[mutant.id]) for mutant in doubtful])
        self._check_the_killers(doubtful, alone)
        remaining = iter(alone)
        self.verdicts = [kill or next(remaining) for kill in kills]

    def _sure_kills(self, mutants: list[Mutant]) -> list[Verdict | None]:
        """A kill counts if its test passes again once the number is put back."""
        kills: list[Verdict | None] = []
        for mutant in mutants:
            readers = self._readers[mutant.id]
            verdict = self._try(mutant, readers)
            killers = [item for item in readers if item.nodeid == verdict.killer]
            passes_again = self._try(mutant.undone, killers) == Verdict()
            kills.append(verdict if killers and passes_again else None)
        return kills

    def _check_the_killers(self, mutants: list[Mutant], verdicts: list[Verdict]) -> None:
        """A test that also fails when a number is replaced by itself has noticed nothing."""
        controls: dict[str, tuple[Mutant, set[str]]] = {}
        for mutant, verdict in zip(mutants, verdicts, strict=True):
            if verdict.killer:
                controls.setdefault(mutant.id, (mutant.undone, set()))[1].add(verdict.killer)
        trials = [
            (same, [item for item in self._readers[id_] if item.nodeid in killers])
            for id_, (same, killers) in controls.items()
        ]
        self.false_alarms = [
            f"{id_}: fails with no number changed: {verdict.killer or verdict.trouble}"
            for id_, verdict in zip(controls, self._try_all(trials), strict=True)
            if verdict != Verdict()
        ]

    def _try_all(self, trials: list[tuple[Mutant, list[pytest.Item]]]) -> list[Verdict]:
        answers = in_forks(lambda trial: self._try(*trial), trials)
        return [answer or Verdict(trouble="its process died or hung") for answer in answers]

    def _try(self, mutant: Mutant, items: list[pytest.Item]) -> Verdict:
        self._mutated = True
        self._plugins.set_blocked("terminalreporter")
        pages._run.cache_clear()
        mutant.number.become(mutant.value)
        trouble = ""
        for item, following in zip(items, [*items[1:], None], strict=False):
            self._error = None
            item.ihook.pytest_runtest_protocol(item=item, nextitem=following)
            if isinstance(self._error, _OBJECTIONS):
                return Verdict(killer=item.nodeid)
            if self._error and not trouble:
                trouble = f"{item.nodeid} crashed with {self._error!r}"
        return Verdict(trouble=trouble)
