"""`make accept`: rewrites the expected output of doctests, and shows what changed.

It touches only the output under a `>>>`, and never the register's published values.
"""

import difflib
import sys
from pathlib import Path

from mp001.document import pages
from mp001.support.text_files import ROOT


def accept(path: Path) -> tuple[str, list[str]]:
    """The diff of the page, and the errors that left it untouched."""
    run = pages.run(path)
    if run.crashes or not run.moved:
        return "", run.crashes
    old = path.read_text("utf-8").splitlines(keepends=True)
    new = old.copy()
    for example, got in reversed(run.moved):
        start = example.lineno + example.source.count("\n")
        output = [
            line if line.strip() else "<BLANKLINE>\n" for line in got.splitlines(keepends=True)
        ]
        new[start : start + example.want.count("\n")] = output
    path.write_text("".join(new), "utf-8", newline="\n")
    name = path.relative_to(path.parents[1]).as_posix()
    return "".join(difflib.unified_diff(old, new, name, name, n=1)), []


def main(paths: list[Path]) -> int:
    status = 0
    for path in paths or pages.every(ROOT):
        diff, crashes = accept(path.resolve())
        print(diff, end="")
        for crash in crashes:
            print(crash, file=sys.stderr)
            status = 1
    return status


if __name__ == "__main__":
    sys.exit(main([Path(name) for name in sys.argv[1:]]))
