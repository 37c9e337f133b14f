"""What the directives and roles share: the page's run, the register, and failing by a warning."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from pathlib import Path
from typing import Any

from sphinx.environment import BuildEnvironment
from sphinx.util import logging
from sphinx.util.docutils import SphinxDirective, SphinxRole

from equations.core.errors import ErrorDeDeclaracion, ErrorDeEntrada
from mp001.document import pages, register
from mp001.typeset.clauses import clause_of
from mp001.typeset.elements import Node

log = logging.getLogger(__name__)


def page_path(env: BuildEnvironment) -> Path:
    return Path(env.doc2path(env.docname))


def page_run(env: BuildEnvironment) -> pages.Run:
    """The run that expressions see: the page's own, or that of the register entry being read."""
    run: pages.Run = env.current_document.get("mp001_run") or pages.run(page_path(env))
    return run


def the_register(env: BuildEnvironment) -> register.Register:
    if "mp001_register" not in env.current_document:
        env.current_document["mp001_register"] = register.load(Path(env.srcdir))
    loaded: register.Register = env.current_document["mp001_register"]
    return loaded


def clauses(env: BuildEnvironment) -> dict[str, str]:
    """The clause that holds each declaration. The page is read again when a chapter changes."""
    for chapter in Path(env.srcdir).glob("norma/[0-9]*.md"):
        env.note_dependency(chapter)
    return clause_of()


def _guarded(make: Callable[[], list[Node]], location: str) -> list[Node]:
    """A mistake in a page becomes a warning at its line, which fails the build."""
    try:
        return make()
    except ErrorDeDeclaracion:
        raise
    except Exception as error:
        kind = "" if isinstance(error, ErrorDeEntrada) else f"{type(error).__name__}: "
        log.warning("%s%s", kind, error, location=location)
        return []


class Directive(SphinxDirective, ABC):
    required_arguments = 1
    final_argument_whitespace = True

    def run(self) -> list[Node]:
        made = _guarded(self.make, self.get_location())
        for node in made:
            self.set_source_info(node)
        return made

    @abstractmethod
    def make(self) -> list[Node]: ...

    def evaluate(self, **extra: Any) -> Any:
        return page_run(self.env).evaluate(self.arguments[0], **extra)

    def inline(self, text: str) -> list[Node]:
        return list(self.parse_inline(text, lineno=self.lineno)[0]) if text else []

    def caption(self) -> list[Node]:
        return self.inline(" ".join(self.content).strip())


class Role(SphinxRole, ABC):
    def run(self) -> tuple[list[Node], list[Node]]:
        return _guarded(self.make, self.get_location()), []

    @abstractmethod
    def make(self) -> list[Node]: ...
