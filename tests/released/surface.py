"""What a tree promises to programs and stored files, a line for each promise.

`python -m tests.released.surface`, run in a release's tree, prints that release's record. A line
is written so that an addition leaves it as it is, and a break removes it.
"""

import argparse
import contextlib
import csv
import inspect
import io
import json
import tempfile
from pathlib import Path

import numpy as np

import mp001
from equations import catalog
from equations.core.equation import Equation
from equations.core.quantity import Quantity
from equations.core.table import Table
from mp001.cli.main import _parser, main
from tests.released.program import STORED, public_objects

STORED_FILES = (["muros.csv"], ["plantilla.xlsx"], ["sin_cargas.csv", "fuerzas.csv"])


def declarations():
    for id_, item in catalog.declarations().items():
        if isinstance(item, Equation):  # every argument is required, so one more is a break
            taken = ", ".join(f"{n}: {_kind(s)}" for n, s in sorted(item.arguments.items()))
            yield f"equation {id_}({taken}) -> {_kind(item.symbol)}"
        elif isinstance(item, Table):
            yield from (f"table {id_} has column {column.clave}" for column in item.columns)
            # Rows that are numbers are read by value, and an amendment may move them.
            if isinstance(next(iter(item.rows.values()))[0], int | float):
                yield f"table {id_} is read by value"
            else:
                yield from (f"table {id_} has row {row}" for row in item.rows)
        else:
            yield f"constant {id_}: {_kind(item.quantity)}"


def _kind(leaf):
    force, length = map(float, leaf.magnitude.dimension)
    return f"F{force:g}L{length:g}"


def calls():
    for name, value, attributes in public_objects():
        for attribute in attributes.split():
            found = getattr(value, attribute)
            yield f"python {name}.{attribute}"
            plain = inspect.isroutine(found) or (
                inspect.isclass(found) and not issubclass(found, Exception | mp001.Seccion)
            )
            if plain and not attribute.startswith("_"):
                yield from signature(f"python {name}.{attribute}", found)


def signature(label, function):
    parameters = inspect.signature(function).parameters.values()
    named = [p for p in parameters if p.kind not in (p.VAR_POSITIONAL, p.VAR_KEYWORD)]
    yield f"{label} requires ({', '.join(sorted(p.name for p in named if p.default is p.empty))})"
    for index, p in enumerate(parameters):
        if p not in named:
            yield f"{label} takes any {p.kind.description}"
        if p in named and p.kind != p.POSITIONAL_ONLY:
            default = p.default if isinstance(p.default, str | int | float | None) else "…"
            yield f"{label} takes {p.name}={default}"
        if p.kind == p.POSITIONAL_OR_KEYWORD:
            yield f"{label} takes {p.name} in place {index}"


def commands():
    top = _parser()
    (choice,) = (a for a in top._actions if isinstance(a, argparse._SubParsersAction))
    for name, parser in {"": top, **choice.choices}.items():
        label = f"command mp001 {name}".strip()
        actions = [action for action in parser._actions if action is not choice]
        yield f"{label} requires {sum(a.required and a.nargs != '*' for a in actions)}"
        for index, action in enumerate(a for a in actions if not a.option_strings):
            yield f"{label} takes argument {index}, by default {action.default}"
        for action in actions:
            kind = "alone" if action.nargs == 0 else "with a value"
            for flag in action.option_strings:
                yield f"{label} takes {flag} {kind}, by default {action.default or None}"
                if isinstance(action, argparse._AppendAction):
                    yield f"{label} takes {flag} more than once"
                yield from (f"{label} takes {flag} {value}" for value in action.choices or ())


def keys(label, value):
    """The path and type of each value in a JSON answer. Any may be null."""
    if isinstance(value, dict):
        for key, item in value.items():
            yield f"{label}.{key}"
            yield from keys(f"{label}.{key}", item)
    elif isinstance(value, list):
        for item in value:
            yield from keys(f"{label}[]", item)
    elif value is not None:
        yield f"{label}: {'number' if type(value) in (int, float) else type(value).__name__}"


def _answer(*words):
    with (
        contextlib.redirect_stdout(io.StringIO()) as out,
        contextlib.redirect_stderr(io.StringIO()),
    ):
        main([*map(str, words), "--json"])
    return json.loads(out.getvalue())


def answers():
    yield from keys("json calcular", _answer("calcular", "confinada.brazo", "L=3m", "h_c=15cm"))
    for walls, *forces in STORED_FILES:
        answer = _answer("revisar", STORED / walls, *(f"--fuerzas={STORED / f}" for f in forces))
        yield f"json revisar has version {answer['version']}"
        for row in answer["muros"]:
            checks = row["revisiones"]
            yield from (f"json revisar gives {n} in «{c['unidad']}»" for n, c in checks.items())
            row["revisiones"] = list(checks.values())
        yield from keys("json revisar", answer | {"avisos": ["a warning"][: "avisos" in answer]})
    with tempfile.TemporaryDirectory() as folder:
        mp001.revisar(STORED / "muros.csv").guardar(summary := Path(folder, "resumen.csv"))
        headings = next(csv.reader(summary.read_text("utf-8-sig").splitlines()))
    yield from (f"summary has column {heading}" for heading in headings)


def stored_files():
    """Every datum of every row, as it is read. But the area of bars is the standard's to set."""
    for files in STORED_FILES:
        result = mp001.revisar(*(STORED / name for name in files))
        yield f"file {files[0]} has {len(result.muros)} rows"
        for index, row in enumerate(result.muros):
            label = f"file {files[0]} row {row['fila']}"
            names = (row[key] for key in ("muro", "piso", "combinacion", "posicion", "sistema"))
            yield f"{label} is {'|'.join(names)}"
            yield from (f"{label} has {datum}" for datum in _data(result.muro(index), files[0]))


def _data(wall, file):
    for name in _COLUMNS:
        value = getattr(wall, name, None)
        if not isinstance(value, Quantity):
            yield from [f"{name} = {value}"] if value else []
        elif np.isfinite(value.base):
            as_bars = file == "plantilla.xlsx" and name.startswith("As_")
            yield name if as_bars else f"{name} = {value.base:.9g}"


_HEADINGS = (STORED / "muros.csv").read_text("utf-8").partition("\n")[0].split(",")
_COLUMNS = [heading.split()[0] for heading in _HEADINGS[4:]]

PARTS = (declarations, calls, commands, answers, stored_files)


def promises():
    return sorted({line for part in PARTS for line in part()})


if __name__ == "__main__":
    print(*promises(), sep="\n")
