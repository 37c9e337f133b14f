"""What the README and the guide quote: commands' outputs, and values of other pages."""

import difflib
import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from equations.core.errors import ErrorDeEntrada
from mp001.document import pages

GAP = "…"
_COMMAND = re.compile(r"(?m)^(\$ \S*mp001 (.*)\n)((?:(?!\$ |```).*\n)+)")
_VALUE = re.compile(r'\[(-?\d+(?:\.(\d+))?)\](\((\S+\.md) "(\w+)"\))')
"""A link whose title is a name in its page's doctests: `[1.04](docs/validation.md "mean")`."""


def refreshed(text: str, root: Path) -> str:
    """A page's commands run in order, in one folder, beside a copy of the examples."""

    def output(found: re.Match[str]) -> str:
        lines = excerpt(found[3].splitlines(), _printed(found[2], folder))
        return found[1] + "".join(f"{line}\n" for line in lines)

    def value(found: re.Match[str]) -> str:
        names = pages.run(root / found[4]).names
        if found[5] not in names:
            raise ErrorDeEntrada(f"{found[4]} no define «{found[5]}»")
        return f"[{names[found[5]]:.{len(found[2] or '')}f}]{found[3]}"

    with tempfile.TemporaryDirectory() as folder:
        if _COMMAND.search(text):
            shutil.copytree(root / "examples", Path(folder, "examples"))
        return _VALUE.sub(value, _COMMAND.sub(output, text))


def excerpt(shown: list[str], printed: list[str]) -> list[str]:
    """The printed lines that correspond to those shown, with the same gaps."""
    gaps = [index for index, line in enumerate(shown) if line == GAP]
    if not gaps or len(printed) <= len(shown) - len(gaps):
        return printed
    if all(line in printed for line in shown if line != GAP):
        return shown
    first, last = gaps[0], gaps[-1]
    middle = [
        line if line == GAP else difflib.get_close_matches(line, printed, 1, 0)[0]
        for line in shown[first : last + 1]
    ]
    return [*printed[:first], *middle, *printed[len(printed) - len(shown[last + 1 :]) :]]


def _printed(command: str, folder: str) -> list[str]:
    """Of its outputs it writes only workbooks, which a later command may read."""
    words = shlex.split(re.sub(r" -o (?!\S+\.xlsx)\S+", "", command), comments=True)
    done = subprocess.run(
        [sys.executable, "-m", "mp001", *words],
        cwd=folder,
        env=os.environ | {"PYTHONPATH": str(Path(__file__).parents[2])},
        capture_output=True,
        encoding="utf-8",
        check=False,
    )
    if done.returncode not in (0, 1) or not done.stdout:
        raise ErrorDeEntrada(f"«mp001 {command}» falla: {done.stderr.strip()}")
    return done.stdout.splitlines()
