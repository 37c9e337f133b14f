"""Runs a page's doctests. The page's directives and the register read the values of that run."""

import ast
import contextlib
import doctest
import io
import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

from equations import cantidad, catalog
from mp001.document import usage

_BLOCK = re.compile(r"^```pycon\n(.*?)^```$", re.MULTILINE | re.DOTALL)


@dataclass(frozen=True)
class Run:
    names: dict[str, Any]
    examples: int
    report: str
    """Empty if the page passed."""
    outputs: dict[str, str] = field(default_factory=dict)
    """What each statement printed, by its source."""
    moved: list[tuple[doctest.Example, str]] = field(default_factory=list)
    """The examples that printed something else, and what."""
    crashes: list[str] = field(default_factory=list)
    reads: set[usage.Read] = field(default_factory=set)

    def evaluate(self, expression: str, **extra: Any) -> Any:
        """An expression from the standard's own sources, never from a user's file."""
        return eval(expression.strip(), {**always_there(), **self.names, **extra})


NO_PAGE = Run({}, 0, "")


@cache
def always_there() -> dict[str, Any]:
    import equations

    modules = {chapter.name: getattr(equations, chapter.name) for chapter in catalog.chapters()}
    return {**modules, "cantidad": cantidad}


def every(root: Path) -> list[Path]:
    """The book's pages that have doctests."""
    folders = ("examples", "guia", "norma")
    return with_doctests(page for folder in folders for page in root.glob(f"{folder}/*.md"))


def with_doctests(paths: Iterable[Path]) -> list[Path]:
    return sorted(path for path in paths if _BLOCK.search(path.read_text("utf-8")))


def _parse(path: Path, text: str) -> doctest.DocTest:
    """The page's doctests, each at its own line."""
    kept, end = "", 0
    for block in _BLOCK.finditer(text):
        kept += "\n" * text.count("\n", end, block.start(1)) + block[1]
        end = block.end(1)
    return doctest.DocTestParser().get_doctest(kept, {}, path.name, str(path), 0)


class _Runner(doctest.DocTestRunner):
    def __init__(self) -> None:
        super().__init__(verbose=False, optionflags=doctest.NORMALIZE_WHITESPACE)
        self.outputs: dict[str, str] = {}
        self.moved: list[tuple[doctest.Example, str]] = []
        self.crashes: list[str] = []

    def report_success(self, out: Any, test: Any, example: doctest.Example, got: str) -> None:
        self.outputs[example.source] = got

    def report_failure(self, out: Any, test: Any, example: doctest.Example, got: str) -> None:
        super().report_failure(out, test, example, got)
        self.outputs[example.source] = got
        self.moved.append((example, got))

    def report_unexpected_exception(
        self, out: Any, test: Any, example: doctest.Example, exc_info: Any
    ) -> None:
        super().report_unexpected_exception(out, test, example, exc_info)
        self.crashes.append(f"{test.name}:{example.lineno + 1}: {exc_info[1]}")


def run(path: Path) -> Run:
    done = _run(path, path.read_text("utf-8"))
    usage.replay(done.reads)
    return done


@cache
def _run(path: Path, text: str) -> Run:
    test, report, runner = _parse(path, text), io.StringIO(), _Runner()
    # A page names its files as their neighbour.
    with contextlib.chdir(path.parent), usage.recording() as reads:
        runner.run(test, out=report.write, clear_globs=False)
    # Directives see only a name's last value, which might not be the one shown beside them.
    for name in _rebound(test):
        report.write(f"{path}: «{name}» se asigna más de una vez; use otro nombre.\n")
    if len(test.examples) != len(re.findall(r"^\s*>>> ", text, re.MULTILINE)):
        report.write(f"{path}: hay líneas «>>>» fuera de un bloque pycon, y nadie las comprueba.\n")
    return Run(
        test.globs,
        len(test.examples),
        report.getvalue(),
        runner.outputs,
        runner.moved,
        runner.crashes,
        reads,
    )


def _rebound(test: doctest.DocTest) -> list[str]:
    assigned = Counter(
        node.id
        for example in test.examples
        for statement in ast.parse(example.source).body
        if isinstance(statement, ast.Assign)
        for target in statement.targets
        for node in ast.walk(target)
        if isinstance(node, ast.Name)
    )
    return [name for name, times in assigned.items() if times > 1]
