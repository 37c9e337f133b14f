"""The options' effects and the paradoxes, for the decisions page.

An amendment makes that page stale, but seldom all of this work. So each piece is kept with what it
read, as a page is, and is done again only if some of that has changed.
"""

from collections.abc import Callable, Hashable
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

from mp001.checks.data.fields import SYSTEMS
from mp001.checks.wall import Muro
from mp001.decisions import effects
from mp001.decisions.options import Option
from mp001.decisions.paradoxes import explanations
from mp001.decisions.paradoxes.curves import Paradox
from mp001.decisions.wording import Effects
from mp001.document import freshness, page_values, pages, usage
from mp001.document.numbering import page_number
from mp001.project.house import Vivienda

Found = TypeVar("Found")


def _kept(env: Any, name: Hashable, work: Callable[[], Found], given: Any = ()) -> Found:
    """`given` is whatever else the work depends on, besides declarations and the register."""
    was, reads, found = env.mp001_studies.get(name, (None, {}, None))
    if was == given and freshness.unchanged(reads):
        usage.replay(set(reads))
    else:
        with usage.recording() as noted:
            found = work()
        env.mp001_studies[name] = given, freshness.stamped(noted), found
    kept: Found = found
    return kept


def paradoxes(env: Any) -> list[Paradox]:
    def found(sweep: Callable[[], Any]) -> list[Paradox]:
        return list(sweep())

    pieces = explanations.sweeps().items()
    return [p for name, sweep in pieces for p in _kept(env, ("sweep", name), partial(found, sweep))]


def effects_of(env: Any, options: list[Option]) -> dict[effects.Key, Effects]:
    """Of those options that can still be put in force."""
    options = [option for option in options if not option.problems()]
    keys = [option.key for option in options]
    texts = {
        page: page.read_text("utf-8") for page in sorted(Path(env.srcdir).glob("examples/*.md"))
    }
    held = {}
    for page, text in texts.items():
        env.note_dependency(page)
        held[page] = _kept(env, page.name, partial(_holdings, page), text)

    def on_walls(system: str, sources: list[Path]) -> dict[effects.Key, effects.OnWalls]:
        examples = {
            n: w for page in sources for n, w in _walls(page).items() if w.sistema == system
        }
        return effects.on_walls(system, examples, options, usage.recording)

    def on_house(page: Path, name: str) -> dict[effects.Key, effects.OnHouse]:
        return effects.on_house(_houses(page)[name].findings, options, usage.recording)

    walls, houses = {}, {}
    for system in SYSTEMS:
        sources = [page for page in texts if system in held[page][0]]
        given = keys, [texts[page] for page in sources]
        walls[system] = _kept(env, system, partial(on_walls, system, sources), given)
    for page, text in texts.items():
        for name in held[page][1]:
            houses[name] = _kept(env, name, partial(on_house, page, name), (keys, text))
    tests = effects.on_tests(options, usage.recording)
    return {key: Effects(_only(walls, key), _only(houses, key), tests.get(key)) for key in keys}


def _only(by_subject: dict[str, dict[effects.Key, Found]], key: effects.Key) -> dict[str, Found]:
    return {subject: found[key] for subject, found in by_subject.items() if key in found}


def _holdings(page: Path) -> tuple[set[str], list[str]]:
    return {wall.sistema for wall in _walls(page).values()}, list(_houses(page))


def _number(page: Path) -> str:
    return page_number(f"examples/{page.stem}")[0].removeprefix("Ej")


def _walls(page: Path) -> dict[effects.Example, Muro]:
    """Each wall that the example checks, but for the piers of a house. The first is its own."""
    reviews = page_values.reviews(pages.run(page)).values()
    walls = list({id(r.wall): r.wall for r in reviews if type(r.wall) is Muro}.values())
    return {(int(_number(page)), index): wall for index, wall in enumerate(walls)}


def _houses(page: Path) -> dict[str, Vivienda]:
    found = [value for value in pages.run(page).names.values() if type(value) is Vivienda]
    order = ["casa"] if len(found) == 1 else [f"{n}.ª casa" for n in range(1, len(found) + 1)]
    return {f"la {n} del ejemplo {_number(page)}": h for n, h in zip(order, found, strict=False)}
