"""Amends one number in a copy of the sources, whatever that number is today.

The tests and the benchmarks use it, so that they do not quote the equations' source.
"""

import ast
import os
import shutil
import subprocess
from collections.abc import Callable
from pathlib import Path

from mp001.support.text_files import ROOT


def copy_sources(folder: Path) -> None:
    """The working tree as it stands, without what git ignores."""
    listing = ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]
    names = subprocess.run(listing, cwd=ROOT, capture_output=True, check=True).stdout
    for name in map(os.fsdecode, names.split(b"\0")):
        if (ROOT / name).is_file():  # and not deleted
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, folder / name)


def amend(root: Path, id_: str, change: Callable[[float], float], which: int = 0) -> None:
    """`which` counts a formula's decimal coefficients, or a table's numbers, in reading order."""
    module, _, name = id_.partition(".")
    file = root / "equations" / f"{module}.py"
    source = file.read_bytes()
    literal = _literals(source, name)[which]
    if isinstance(literal.value, str):
        digits, space, unit = literal.value.partition(" ")
        new = f'"{change(float(digits)):.6g}{space}{unit}"'
    else:
        new = repr(float(f"{change(float(str(literal.value))):.6g}"))
    lines = source.splitlines(keepends=True)  # the columns count bytes
    line = lines[literal.lineno - 1]
    lines[literal.lineno - 1] = (
        line[: literal.col_offset] + new.encode() + line[literal.end_col_offset :]
    )
    file.write_bytes(b"".join(lines))


def _literals(source: bytes, name: str) -> list[ast.Constant]:
    for statement in ast.parse(source).body:
        match statement:
            case ast.FunctionDef(body=body) if statement.name == name:
                return _numbers(body, (float,))
            case ast.Assign([ast.Name(target)], ast.Call(args=args, keywords=keywords)) if (
                target == name
            ):
                rows = [keyword.value for keyword in keywords if keyword.arg == "filas"]
                return _numbers(rows, (int, float)) or _numbers(args[1:2], (int, float, str))
    raise LookupError(f"{name} is not declared")


def _numbers(trees: list[ast.stmt] | list[ast.expr], kinds: tuple[type, ...]) -> list[ast.Constant]:
    nodes = (node for tree in trees for node in ast.walk(tree))
    found = [node for node in nodes if isinstance(node, ast.Constant) and type(node.value) in kinds]
    return sorted(found, key=lambda node: (node.lineno, node.col_offset))
