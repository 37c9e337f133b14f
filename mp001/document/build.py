"""Runs Sphinx. Any warning fails the build, and a failed build replaces nothing."""

import io
import shutil
from collections.abc import Iterable
from importlib.metadata import version
from pathlib import Path

from sphinx.application import Sphinx
from sphinx.errors import SphinxError
from sphinx.util.console import nocolor
from sphinx.util.docutils import docutils_namespace, patch_docutils

from equations import catalog
from mp001.document.usage import fingerprint
from mp001.support.text_files import ROOT

FORMATS = ("html", "pdf")


class BuildError(Exception):
    pass


def build(output: Path, formats: Iterable[str] = FORMATS, source: Path = ROOT) -> None:
    """Writes each format into its own folder of `output`, reusing what is still fresh."""
    catalog.chapters()  # a mistake in a declaration is clearer here than from inside Sphinx
    formats, work = tuple(formats), output / ".trabajo"
    work.mkdir(parents=True, exist_ok=True)
    # Only a build that succeeded leaves its stamp: Sphinx does not repeat a cached page's warnings.
    stamp, machinery = work / "sello", _machinery(source)
    if not stamp.exists() or stamp.read_text("utf-8") != machinery:
        shutil.rmtree(work)
        work.mkdir()
    stamp.unlink(missing_ok=True)
    for name in formats:
        _run_sphinx(source, work, name)
    for name in formats:
        _publish(work / name, output / name)
    stamp.write_text(machinery, "utf-8")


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
            app.build()
    except SphinxError as error:
        raise BuildError(f"{warnings.getvalue()}{error}") from error
    if warnings.getvalue():
        raise BuildError(warnings.getvalue().rstrip())


def _publish(built: Path, target: Path) -> None:
    """Replaces the earlier build's files. Others that the user keeps there are left alone."""
    files = {path.relative_to(built).as_posix() for path in built.rglob("*") if path.is_file()}
    listing = target / ".archivos"
    earlier = set(listing.read_text("utf-8").splitlines()) if listing.exists() else set()
    shutil.copytree(built, target, dirs_exist_ok=True)
    for path in target.rglob("*"):
        if path.relative_to(target).as_posix() in earlier - files:
            path.unlink()
    listing.write_text("\n".join(sorted(files)), "utf-8")
