"""Tells Sphinx which pages a change outside them has made stale.

A page is stale if anything that it read from a declaration has changed. Any other change in the
equations' code, the data or the register makes every page stale. (`build` starts afresh if the
machinery changes.)
"""

import ast
import sys
from contextlib import ExitStack
from functools import cache
from pathlib import Path
from typing import Any

from sphinx.application import Sphinx

import equations
import mp001
from equations import catalog
from equations.core.equation import Equation
from equations.core.quantity import Quantity
from equations.core.symbols import Constant
from equations.core.table import Table
from mp001.document import register, usage

_open_page = ExitStack()


def setup(app: Sphinx) -> None:
    app.connect("env-get-outdated", _outdated_pages)
    app.connect("source-read", _start_page, priority=0)
    app.connect("doctree-read", _end_page, priority=1000)
    app.connect("build-finished", lambda *_: _open_page.close())


def _start_page(app: Sphinx, page: str, source: list[str]) -> None:
    _open_page.close()
    app.env.current_document["mp001_reads"] = _open_page.enter_context(usage.recording())


def _end_page(app: Sphinx, doctree: Any) -> None:
    _open_page.close()
    env: Any = app.env
    env.mp001_reads[env.docname] = stamped(env.current_document["mp001_reads"])


def stamped(reads: set[usage.Read]) -> dict[usage.Read, str]:
    return {read: _now(read) for read in reads}


def unchanged(reads: dict[usage.Read, str]) -> bool:
    return all(_now(read) == was for read, was in reads.items())


@cache
def _now(read: usage.Read) -> str:
    id_, attribute = read
    declared = catalog.declarations().get(id_)
    # A constant is printed from caches that any read of it stands for.
    whole = isinstance(declared, Constant)
    return usage.fingerprint(vars(declared) if whole else getattr(declared, attribute, None))


def _outdated_pages(app: Sphinx, env: Any, *changes: set[str]) -> list[str]:
    digest = _everything_else(Path(app.srcdir))
    if getattr(env, "mp001_digest", None) != digest:
        env.mp001_digest, env.mp001_reads, env.mp001_studies = digest, {}, {}
        return sorted(env.found_docs)
    stale = (page for page, reads in env.mp001_reads.items() if not unchanged(reads))
    return sorted(env.found_docs.intersection(stale))


def _everything_else(root: Path) -> str:
    modules = [sys.modules[f"equations.{chapter.name}"] for chapter in catalog.chapters()]
    files = [*register.files(root), *root.glob("examples/**/*.csv")]
    files += [*Path(equations.__path__[0]).rglob("*.py"), *Path(mp001.__path__[0]).rglob("*.csv")]
    declaring = {Path(str(module.__file__)) for module in modules}
    return usage.fingerprint(
        [
            [_hash_of(file) for file in sorted(set(files) - declaring)],
            [_residue(module) for module in modules],
            list(catalog.declarations()),
            # Some modules read these when they are imported, outside any page.
            [(list(table.rows), table.columns) for table in catalog.every(Table).values()],
            [list(equation.arguments) for equation in catalog.every(Equation).values()],
        ]
    )


def _hash_of(file: Path) -> str:
    return usage.fingerprint(file.read_text("utf-8", "replace"))


def _residue(module: Any) -> list[Any]:
    """A module's code and values, but for its declarations."""
    declared = {id_.partition(".")[2] for id_ in module.capitulo.declared}

    def declares(statement: ast.stmt) -> bool:
        target = statement.targets[0] if isinstance(statement, ast.Assign) else None
        return (getattr(statement, "name", None) or getattr(target, "id", None)) in declared

    tree = ast.parse(Path(module.__file__).read_text("utf-8"))
    values = [
        v
        for name, v in vars(module).items()
        if name[:2] != "__" and isinstance(v, float | dict | list | tuple | Quantity)
    ]
    return [[ast.dump(statement) for statement in tree.body if not declares(statement)], values]
