"""`tests/cases/*.toml`: independent results, of whole walls or of any call (docs/evidence.md)."""

import ast
import warnings
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

import mp001
from equations.core.errors import ErrorDeEntrada
from mp001.amendment.evidence.expectation import Expectation, arithmetic
from mp001.amendment.evidence.files import TomlFile
from mp001.amendment.evidence.group import Case, Group, Judge
from mp001.checks.review import Review
from mp001.document import pages

Keys = dict[str, Any]
_SETTINGS = ("of", "wall", "con", "within", "relative")
_OF_A_REVIEW = ("estado", "cumple", "veredicto")
_ROUNDING = 1e-12


def load(file: Path) -> Iterator[Group]:
    toml = TomlFile(file)
    setup, numbers = toml.tables.pop("setup", ""), toml.tables.pop("numbers", {})
    for name, source, shared, cases in toml.groups():
        if unknown := shared.keys() - set(_SETTINGS):
            raise toml.error(cases[0].line, f"en «{name}» sobra {', '.join(sorted(unknown))}")
        prepare = partial(_prepare, file, setup, numbers, shared)
        yield Group(f"{file.stem}.{name}", source, cases, prepare)


def _prepare(file: Path, setup: str, written: Keys, shared: Keys) -> Judge:
    program = pages.always_there() | {"mp001": mp001, "Muro": mp001.Muro, "np": np}
    program["CASES"] = file.parent
    with warnings.catch_warnings(action="ignore", category=UserWarning):
        exec(setup, program)  # the project's own evidence, never a user's file
    numbers: Keys = {}
    for name, value in written.items():
        numbers[name] = arithmetic(value, numbers)

    def judge(case: Case) -> list[str]:
        # Cases go to extremes on purpose, and would warn of unusual values.
        with warnings.catch_warnings(action="ignore", category=UserWarning):
            return list(_untruths(case, shared, program, numbers))

    return judge


def _untruths(case: Case, shared: Keys, program: Keys, numbers: Keys) -> Iterator[str]:
    keys = dict(case.keys)
    changes = shared.get("con", {}) | keys.get("con", {})
    settings = shared | {name: keys.pop(name) for name in _SETTINGS if name in keys}
    of = settings.get("of", {})
    expressions = {"gives": of} if isinstance(of, str) else of
    expected = {name: keys.pop(name) for name in expressions if name in keys}
    names = program | keys
    columns: dict[str, Callable[[], Any]] = {
        name: partial(eval, expressions[name], names) for name in expected
    }
    if "wall" in settings:
        data = {name: None if value == "" else value for name, value in changes.items()}
        names["muro"] = eval(settings["wall"], names).con(**data)
        names["r"] = names["muro"].revisar()
        for label, written, compute in _of_the_review(names["r"], keys):
            expected[label], columns[label] = written, compute
    if not expected:
        raise ErrorDeEntrada("el caso no compara nada")
    if case.file.suffix == ".toml":  # a misspelt column would otherwise pass for a variable
        used = _names_in([*expressions.values(), settings.get("wall"), *expected.values()])
        if idle := keys.keys() - used - {label.partition(".")[0] for label in expected}:
            raise ErrorDeEntrada(f"nada usa {', '.join(sorted(idle))}")
    for label, written in expected.items():
        within, relative = (_for(label, settings.get(name)) for name in ("within", "relative"))
        if relative is None:
            relative = 1e-9 if within is None else 0
        expectation = Expectation(
            label, written, numbers | keys, relative, (within or 0) + _ROUNDING
        )
        yield from expectation.untruths(columns[label])


def _for(column: str, tolerance: Any) -> Any:
    return tolerance.get(column) if isinstance(tolerance, dict) else tolerance


def _of_the_review(review: Review, keys: Keys) -> Iterator[tuple[str, Any, Callable[[], Any]]]:
    for name, value in keys.items():
        if name in _OF_A_REVIEW:
            yield name, value, partial(getattr, review, name)
        elif isinstance(value, dict):
            for part, written in value.items():
                yield f"{name}.{part}", written, partial(_of_a_check, review, name, part)


def _of_a_check(review: Review, name: str, part: str) -> Any:
    if part == "estado" and name not in review.checks:
        return "no_aplica"
    return getattr(review[name], part)


def _names_in(sources: list[Any]) -> set[str]:
    found: set[str] = set()
    for source in sources:
        if isinstance(source, list):
            found |= _names_in(source)
        elif isinstance(source, str):
            try:
                nodes = ast.walk(ast.parse(source.strip(), mode="eval"))
            except SyntaxError:  # words
                continue
            found.update(node.id for node in nodes if isinstance(node, ast.Name))
    return found
