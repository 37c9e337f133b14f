"""Runs Sphinx. Any warning fails the build, and a failed build replaces nothing."""

import io
from collections.abc import Iterable, Iterator
from importlib.metadata import version
from pathlib import Path

from sphinx.application import Sphinx
from sphinx.errors import SphinxError
from sphinx.util.console import nocolor
from sphinx.util.docutils import docutils_namespace, patch_docutils

from equations import catalog
from mp001.document import folder
from mp001.document.usage import fingerprint
from mp001.support import progress
from mp001.support.text_files import ROOT

FORMATS = ("html", "pdf")


class BuildError(Exception):
    pass


def build(output: Path, formats: Iterable[str] = FORMATS, source: Path = ROOT) -> None:
    """Writes each format into its own folder of `output`, reusing what is still fresh."""
    catalog.chapters()  # a mistake in a declaration is clearer here than from inside Sphinx
    formats = tuple(dict.fromkeys(formats))
    folder.check(output, formats)
    work = folder.claim_cache(output)
    # Only a build that succeeded leaves its stamp: Sphinx does not repeat a cached page's warnings.
    stamp, machinery = work / "sello", _machinery(source)
    if not stamp.exists() or stamp.read_text("utf-8") != machinery:
        folder.empty_cache(work)
    stamp.unlink(missing_ok=True)
    for name in formats:
        _run_sphinx(source, work, name)
    stamp.write_text(machinery, "utf-8")
    folder.publish(work, output, formats)


def _machinery(source: Path) -> str:
    """Changes with whatever decides the form of the cache or of the theme."""
    files = sorted(
        f for f in Path(__file__).parents[1].rglob("*") if f.suffix in (".py", ".css", ".js")
    )
    versions = [version(name) for name in ("sphinx", "myst-parser", "furo", "matplotlib", "sympy")]
    return fingerprint([str(source), versions, [file.read_bytes() for file in files]])


def _run_sphinx(source: Path, work: Path, builder: str) -> None:
    nocolor()
    warnings = io.StringIO()
    try:
        with patch_docutils(source), docutils_namespace():
            app = Sphinx(
                source,
                source,
                work / builder,
                work / "doctrees",
                builder,
                status=None,
                warning=warnings,
            )
            _show_progress(app, builder)
            app.build()
    except SphinxError as error:
        raise BuildError(f"{warnings.getvalue()}{error}") from error
    if warnings.getvalue():
        raise BuildError(warnings.getvalue().rstrip())


def _show_progress(app: Sphinx, builder: str) -> None:
    pages: Iterator[str] = iter(())

    def start_reading(app: Sphinx, environment: object, names: list[str]) -> None:
        nonlocal pages
        if names:
            progress.stage(f"Calculando las páginas: {len(names)}…")
            pages = iter(progress.tracked(list(names), "Páginas"))

    def start_page(*arguments: object) -> None:
        next(pages, None)

    def start_writing(*arguments: object) -> None:
        list(pages)  # which closes the bar
        progress.stage(f"Componiendo el {builder.upper()}…")

    app.connect("env-before-read-docs", start_reading, priority=900)
    app.connect("source-read", start_page)
    app.connect("write-started", start_writing)
