"""What each option does to walls, to houses and against tests, beside the standard as it stands.

An option is run only over what it can change, and each result is plain data.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass
from types import SimpleNamespace

import numpy as np

from equations import cantidad
from equations.core.quantity import Values
from mp001.building import rows
from mp001.building.analysis import analyse
from mp001.building.requirements import Requirements
from mp001.checks.check import Verdict
from mp001.checks.data.fields import CONFINED, REINFORCED, SYSTEMS
from mp001.checks.review import Review
from mp001.checks.wall import Muro
from mp001.decisions import arrays, ordinary
from mp001.decisions.options import Option
from mp001.laboratory import validation
from mp001.reading.problems import Problems
from mp001.review.house import HouseFindings
from mp001.sizing.arrays import candidates

ORDINARY, DESIGNED = 500, 50
"""Walls of each system whose verdicts are compared; and the first of them, whose steel is."""
STEEL = {
    CONFINED: ("As_columna", "As_viga"),
    REINFORCED: ("As_vertical", "s_vertical", "As_horizontal"),
}
_FELT = 0.1
"""A smaller ratio may change many times over, to no consequence."""

Key = tuple[str, int]
Example = tuple[int, int]
"""Its number, and which of its walls: 0 for its own."""
Recording = Callable[[], AbstractContextManager[set[tuple[str, str]]]]
"""Notes the id of each declaration that is read, with the attribute."""


@dataclass(frozen=True)
class Flips:
    total: int
    spared: int
    """They fail under the standard, and not under the option."""
    caught: int

    @classmethod
    def of(cls, before: Values, after: Values) -> "Flips":
        failed, fails = before == Verdict.no_cumple, after == Verdict.no_cumple
        return cls(len(before), int(np.sum(failed & ~fails)), int(np.sum(fails & ~failed)))


@dataclass(frozen=True)
class OnWalls:
    ordinary: Flips
    worst: float
    """The greatest ratio, under the standard, of a strength check in a wall that is spared."""
    nearest: float
    """The greatest ratio of a check that only one side has, in a wall that complies with both."""
    moves: tuple[float, float]
    """In those walls, the least and the greatest relative change in the ratio of any other."""
    examples: dict[Example, bool]
    """Those that start or stop failing, with whether they fail under the option."""
    steel: float
    """The relative change in the least steel, over the walls that both can design."""
    designs: Flips
    """In which a wall fails if no steel will do."""


@dataclass(frozen=True)
class OnHouse:
    before: Verdict
    after: Verdict
    piers: Flips


@dataclass(frozen=True)
class OnTests:
    """How many design strengths exceed their test, with v'm calculated and with it measured."""

    walls: int
    before: tuple[int, ...]
    after: tuple[int, ...]


class _Trial:
    """An array of walls under the standard, ready to be judged again under any option."""

    def __init__(self, wall: Muro, recording: Recording) -> None:
        self.wall = wall
        with recording() as reads:
            self.review = wall.revisar()
        self.verdict = self.review.verdict  # now, and so every state: some hold a constant itself
        self._read = {id_ for id_, _ in reads}

    def concerns(self, option: Option) -> bool:
        system = self.wall.sistema
        return (
            bool(option.changed_ids & self._read)
            or system in option.datos | option.exige
            or any(option.omits(system, name) for name in self.review.checks)
        )

    @contextmanager
    def under(self, option: Option) -> Iterator[Review]:
        with option.in_force():
            unchanged = None if option.changed_ids & self._read else self.review
            yield option.review(self.wall, unchanged)

    def verdict_under(self, option: Option) -> Values:
        with self.under(option) as review:
            return review.verdict


def on_walls(
    system: str, examples: Mapping[Example, Muro], options: Sequence[Option], recording: Recording
) -> dict[Key, OnWalls]:
    walls = ordinary.WALLS[system](ORDINARY)
    layouts, owner, kilograms = _layouts(arrays.take(walls, np.arange(DESIGNED)))
    trial = _Trial(arrays.join([walls, layouts, *examples.values()]), recording)
    ends = ORDINARY, ORDINARY + len(owner)
    ratios = _ratios(trial.review)
    strengths = [ratios[name] for name, c in trial.review.checks.items() if not c.detailing]
    gravest = np.nan_to_num(np.fmax.reduce(strengths), posinf=np.inf)

    def least(verdicts: Values) -> Values:
        found = np.full(DESIGNED, np.inf)
        np.minimum.at(found, owner, np.where(verdicts == Verdict.cumple, kilograms, np.inf))
        return found

    def compared(option: Option) -> OnWalls:
        with trial.under(option) as review:
            before, after = np.split(trial.verdict, ends), np.split(review.verdict, ends)
            sound = np.maximum(before[0], after[0]) != Verdict.no_cumple
            nearest, moves = _margins(ratios, _ratios(review), sound)
        spared = (before[0] == Verdict.no_cumple) & (after[0] != Verdict.no_cumple)
        steel = np.array([least(before[1]), least(after[1])])
        old, new = steel[:, np.isfinite(steel).all(axis=0)].sum(axis=1)
        named = zip(
            examples, *(side[2] == Verdict.no_cumple for side in (before, after)), strict=True
        )
        return OnWalls(
            Flips.of(before[0], after[0]),
            float(np.max(gravest[spared], initial=0)),
            nearest,
            moves,
            {name: bool(now) for name, was, now in named if was != now},
            float(new / old - 1) if old else 0.0,
            Flips.of(*np.where(np.isfinite(steel), Verdict.cumple, Verdict.no_cumple)),
        )

    return {o.key: compared(o) for o in options if trial.concerns(o)}


def _layouts(walls: Muro) -> tuple[Muro, Values, Values]:
    """Each way to reinforce them, with its wall and its mass. Stirrups close up, or do not."""
    ways = [walls]
    if walls.sistema == CONFINED:
        ways.append(walls.con(estribos_extremos=walls.estribos))
    layouts, owner, kilograms = candidates(arrays.join(ways), STEEL[walls.sistema])
    return layouts, owner % DESIGNED, kilograms


def _ratios(review: Review) -> dict[str, Values]:
    """Of the ordinary walls, which come first."""
    checks = review.checks.items()
    return {name: np.broadcast_to(c.relacion, review.shape)[:ORDINARY] for name, c in checks}


def _margins(
    before: dict[str, Values], after: dict[str, Values], rows: Values
) -> tuple[float, tuple[float, float]]:
    """What an option does to walls whose verdict it leaves alone."""
    alone = [(before | after)[name][rows] for name in before.keys() ^ after.keys()]
    changes = [np.zeros(1)]
    for name in before.keys() & after.keys():
        felt = rows & (before[name] > _FELT)
        changes.append(np.nan_to_num(after[name][felt] / before[name][felt] - 1))
    moves = np.concatenate(changes)
    return float(np.nan_to_num(alone).max(initial=0)), (float(moves.min()), float(moves.max()))


def on_house(
    house: HouseFindings, options: Sequence[Option], recording: Recording
) -> dict[Key, OnHouse]:
    """With the steel of its plans. It is analysed again for an option that would move its loads."""
    with recording() as reads:
        members = rows.members(analysis := analyse(house.plan, Problems()))
        Requirements(analysis, members, rows.actions(analysis, members))
    analysed = {id_ for id_, _ in reads}
    trials = [(indices, _Trial(wall, recording)) for indices, wall in _walls_of(house)]
    before = _by_pier(house, [(indices, trial.verdict) for indices, trial in trials])
    found = {}
    for option in options:
        if option.changed_ids & analysed:
            with option.in_force():
                again = HouseFindings(house.plan, Problems())
                judged = [(at, option.review(wall).verdict) for at, wall in _walls_of(again)]
        elif any(trial.concerns(option) for _, trial in trials):
            again, judged = (
                house,
                [(indices, trial.verdict_under(option)) for indices, trial in trials],
            )
        else:
            continue
        after = _by_pier(again, judged)
        # An option may cut the walls into other piers; one that a side lacks does not fail there.
        piers = np.array([[side.get(p, 0) for p in before | after] for side in (before, after)])
        least = Verdict.incompleto if house.rows.left_out else Verdict.cumple
        was, now = (max(Verdict(side.max()), least) for side in piers)
        found[option.key] = OnHouse(was, now, Flips.of(*piers))
    return found


def _walls_of(house: HouseFindings) -> Iterator[tuple[Values, Muro]]:
    for system in SYSTEMS:
        if len(indices := np.flatnonzero(house.rows.of_system[system])):
            yield indices, house.rows.wall(indices)


def _by_pier(
    house: HouseFindings, judged: list[tuple[Values, Values]]
) -> dict[tuple[str, str], int]:
    labels, piers = house.rows.labels, dict[tuple[str, str], int]()
    for indices, verdicts in judged:
        for row, verdict in zip(indices, verdicts, strict=True):
            pier = labels["muro"][row], labels["piso"][row]
            piers[pier] = max(piers.get(pier, 0), int(verdict))
    return piers


def on_tests(options: Sequence[Option], recording: Recording) -> dict[Key, OnTests]:
    """Only the shear of confined walls has tests. They feel `cambia` and `omite`, and no more."""

    def predictions(limited: bool) -> list[validation.Prediction]:
        if limited:
            return [validation.safeguarded(tested) for tested in (False, True)]
        return [validation.with_formula(), validation.with_tests()]

    columns = {"largo": "L_cm", "alto": "H_cm", "altura_libre": "H_cm", "espesor": "t_cm"}
    tested = SimpleNamespace(**{n: cantidad(validation.WALLS[c], "cm") for n, c in columns.items()})
    with recording() as reads:
        before = predictions(limited=True)
    read, found = {id_ for id_, _ in reads}, {}
    for option in options:
        limited = not option.omits(CONFINED, "cortante_limite")
        if not limited or option.changed_ids & read:
            with option.in_force(), option.feeding(tested):
                sides = (
                    tuple(p.on().exceeded for p in ps) for ps in (before, predictions(limited))
                )
                found[option.key] = OnTests(before[0].on().count, *sides)
    return found
