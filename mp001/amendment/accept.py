"""`make accept`: rewrites the outputs that merely follow the equations, and shows what changed.

Those are the output under a `>>>` and what the README and the guide quote. It never touches the
evidence.
"""

import difflib
import sys
from pathlib import Path

from equations import catalog
from equations.core.errors import ErrorDeDeclaracion, ErrorDeEntrada
from mp001.amendment import quoted
from mp001.document import pages
from mp001.support import atomic
from mp001.support.text_files import ROOT


def followers(root: Path) -> list[Path]:
    tested = [*pages.every(root), *pages.with_doctests(root.glob("docs/*.md"))]
    return list(dict.fromkeys([*tested, *quoting(root)]))


def quoting(root: Path) -> list[Path]:
    """The pages that show what a command prints."""
    guide = sorted(root.glob("guia/*.md"))
    return [
        *(page for page in guide if "```console" in page.read_text("utf-8")),
        root / "README.md",
    ]


def current(path: Path) -> str:
    """The file as it should read. An error is never taken for an output."""
    text = path.read_text("utf-8")
    if path.name == "README.md":
        return quoted.refreshed(text, path.parent)
    run = pages.run(path)
    if run.crashes:
        raise ErrorDeEntrada("\n".join(run.crashes))
    lines = text.splitlines(keepends=True)
    for example, got in reversed(run.moved):
        start = example.lineno + example.source.count("\n")
        output = [
            line if line.strip() else "<BLANKLINE>\n" for line in got.splitlines(keepends=True)
        ]
        lines[start : start + example.want.count("\n")] = output
    text = "".join(lines)
    return quoted.refreshed(text, path.parents[1]) if path.parent.name == "guia" else text


def accept(path: Path) -> str:
    """Rewrites the file, and gives the diff."""
    old, new = path.read_text("utf-8"), current(path)
    if new != old:
        atomic.write_all({path: new.encode("utf-8")})
    name = path.relative_to(ROOT).as_posix() if path.is_relative_to(ROOT) else path.name
    sides = (text.splitlines(keepends=True) for text in (old, new))
    return "".join(difflib.unified_diff(next(sides), next(sides), name, name, n=1))


def main(paths: list[Path]) -> int:
    try:
        catalog.chapters()  # or every page would report what follows from the one mistake
    except ErrorDeDeclaracion as error:
        print(error, file=sys.stderr)
        return 2
    status = 0
    for path in paths or followers(ROOT):
        try:
            print(accept(path.resolve()), end="")
        except ErrorDeEntrada as error:
            print(f"{path.name} queda como estaba:\n{error}", file=sys.stderr)
            status = 1
    return status


if __name__ == "__main__":
    sys.exit(main([Path(name) for name in sys.argv[1:]]))
