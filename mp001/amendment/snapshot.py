"""Describes this version of the standard as JSON. It runs as its own process, in either tree.

A later version reads what this one writes, so fields may be added but not changed.
"""

import ast
import json
import sys
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np
import sympy

import mp001
from equations import catalog
from equations.core.algebra import canonical
from equations.core.equation import Equation
from equations.core.errors import ErrorDeDeclaracion, ErrorDeEntrada
from equations.core.magnitudes import NUMERO
from equations.core.notation import LatexPrinter, TextPrinter, plain_words
from equations.core.quantity import Quantity
from equations.core.sampling import samples
from equations.core.symbols import Constant
from equations.core.table import Table
from mp001.amendment import evidence
from mp001.checks.check import state_names, verdict_names
from mp001.decisions.paradoxes import explanations
from mp001.document import page_values, pages, register
from mp001.laboratory import validation
from mp001.project.house import vivienda
from mp001.project.walls import Resultado
from mp001.reading.house import workbook
from mp001.reading.wall_rows import wall_name
from mp001.reports.terminal import case_name
from mp001.support.text_files import ROOT
from mp001.typeset.clauses import clauses_using

Record = dict[str, Any]


def _equation(equation: Equation) -> Record:
    return {
        "tipo": "ecuación",
        "numero": equation.number,
        "titulo": plain_words(equation.title),
        "texto": equation.formula(TextPrinter()),
        "lados": [LatexPrinter().print(equation.symbol), LatexPrinter().formula(equation.expr)],
        "rango": [TextPrinter().print(condition) for condition in equation.range],
        "signos": {name: symbol.sign.value for name, symbol in equation.arguments.items()},
        # The printed formula hides the unit of a fitted coefficient, and what is folded.
        "oculto": [leaf.written for leaf in equation.fixed if leaf.fitted]
        + [f"{f.equation.id}({', '.join(a.name for a in f.arguments)})" for f in equation.folded],
        "usa": [f.equation.id for f in equation.folded]
        + [c.id for c in equation.fixed if isinstance(c, Constant)],
    }


def _constant(constant: Constant) -> Record:
    return {
        "tipo": "constante",
        "titulo": plain_words(constant.meaning),
        "texto": constant.written,
        "usa": [],
    }


def _table(table: Table) -> Record:
    def text(cell: Any, unit: str) -> str:
        if isinstance(cell, int | float):
            return f"{cell:.12g} {unit}".strip()
        return cell.written if isinstance(cell, Constant) else cell or "—"

    cells = {
        f"{key}, {column.clave}": text(cell, column.unidad)
        for key, row in table.rows.items()
        for cell, column in zip(row, table.columns, strict=True)
    }
    cells["lectura"] = ("interpolada" if table.interpolates else "por filas") + (
        ", abierta" if table.open_ended else ""
    )
    constants = [
        cell.id for row in table.rows.values() for cell in row if isinstance(cell, Constant)
    ]
    return {"tipo": "tabla", "titulo": plain_words(table.title), "celdas": cells, "usa": constants}


def _declarations() -> dict[str, Record]:
    described = {}
    for id_, item in catalog.declarations().items():
        record = (
            _equation(item)
            if isinstance(item, Equation)
            else _table(item)
            if isinstance(item, Table)
            else _constant(item)
        )
        described[id_] = record | {
            "estado": item.status,
            "fuente": str(item.source),
            "clausulas": clauses_using().get(id_, []),
        }
    return described


def _value(quantity: Quantity) -> list[Any]:
    value = float(quantity.base / quantity.unit.factor)
    return [value if np.isfinite(value) else None, quantity.unit.name]


def _row_names(result: Resultado) -> list[str]:
    rows = result.findings.rows
    names = map(wall_name, rows.labels["muro"], rows.labels["piso"])
    return [
        f"{name}, {case_name(result.findings, i, with_row=True)}" for i, name in enumerate(names)
    ]


def _page(path: Path, feeds: set[tuple[str, str]]) -> Record:
    run = pages.run(path)
    values = {name: _value(q) for name, q in page_values.quantities(run).items()}
    verdicts, covered = {}, {*page_values.quantities(run), "print"}
    told = {}
    for name, review in page_values.reviews(run).items():
        covered.add(name)
        verdicts[f"veredicto ({name})"] = review.estado
        told[f"veredicto ({name})"] = review.veredicto
        for key, check in review.checks.items():
            verdicts[f"{key} ({name})"] = check.estado
            for side in ("demanda", "resistencia"):
                values[f"{key}, {side} ({name})"] = _value(
                    getattr(check, side).in_system(review.system)
                )
    for name, result in run.names.items():
        if isinstance(result, Resultado):
            covered.add(name)
            for row, label in enumerate(_row_names(result)):
                verdicts[f"{label} ({name})"] = state_names(result.findings.state[row])
                told[f"{label} ({name})"] = verdict_names(result.findings.verdict[row])
                values[f"relación de {label} ({name})"] = _value(
                    Quantity(result.findings.ratio[row], NUMERO)
                )
    for result in page_values.results(run):
        feeds.update(
            (given.origin, result.origin) for given in result.entradas.values() if given.origin
        )
    # Whatever else the page prints, such as a diagram's points.
    printed = {
        source.strip(): output
        for source, output in run.outputs.items()
        if output
        and not {node.id for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Name)}
        <= covered
    }
    title = path.read_text("utf-8").partition("\n")[0].lstrip("# ")
    return {
        "titulo": title,
        "es_ejemplo": path.parent.name == "examples",
        "valores": values,
        "veredictos": verdicts,  # states, of checks and of walls
        "veredictos_de_muros": told,
        "impreso": printed,
        "errores": run.crashes,
    }


def checked(paths: list[Path], etabs_units: str | None = None) -> Resultado:
    if not workbook.is_house(paths[0]):
        return Resultado(paths, etabs_units)
    if paths[1:]:
        raise ErrorDeEntrada("--fuerzas no va con una vivienda: sus cargas salen de la planta.")
    return vivienda(paths[0])


def _register() -> Record:
    """What is no longer true in the register, and the paradoxes that it must explain."""
    loaded = register.load(ROOT)
    problems = [problem for figure in loaded.figures for problem in figure.problems()]
    problems += [problem for option in loaded.options for problem in option.problems()]
    found, untold = register.paradoxes(loaded, ROOT)
    unexplained = explanations.unexplained(loaded.explanations, found or [])
    described: Record = {
        "registro": [p.replace(f"{ROOT}", "").lstrip("/\\") for p in (*problems, *untold)]
    }
    if found is not None:
        described["paradojas"] = [
            dict(zip(("tipo", "donde", "dato"), paradox.key, strict=True))
            | {"tamano": paradox.size, "explicada": paradox not in unexplained}
            for paradox in found
        ]
    return described


def describe(walls: list[str], etabs_units: str | None = None) -> Record:
    feeds: set[tuple[str, str]] = set()
    described: Record = {
        "version": mp001.__version__,
        "declaraciones": _declarations(),
        "paginas": {path.stem: _page(path, feeds) for path in pages.every(ROOT)},
        "alimenta": sorted(feeds),
        **_register(),
        "validacion": {},
    }
    with suppress(ErrorDeEntrada):  # the annex's own doctests report it
        described["validacion"] = validation.summary()
    if walls:
        result = checked([Path(name) for name in walls], etabs_units)
        findings = result.findings
        ratios = [ratio if np.isfinite(ratio) else None for ratio in findings.ratio.tolist()]
        columns = (
            _row_names(result),
            state_names(findings.state).tolist(),
            findings.governing.tolist(),
            ratios,
        )
        described["muros"] = list(zip(*columns, strict=True))
        described["veredictos_de_muros"] = verdict_names(findings.verdict).tolist()
    return described


def describe_in_units(request: tuple[list[str], str]) -> Record:
    """Apart from `describe`, whose one argument every revision must go on taking."""
    return describe(*request)


def unsettled(_: None) -> Record:
    """The evidence that this tree contradicts. Only the newer tree is asked."""
    return {
        "evidencia": [
            {
                "archivo": problem.case.file.relative_to(ROOT).as_posix(),
                "linea": problem.case.line,
                "motivo": problem.text,
            }
            for problem in evidence.unsettled(ROOT)
        ]
    }


def forms(ids: list[str]) -> Record:
    """For each equation, its algebra, and valid inputs around which to plot it."""
    described = {}
    for id_ in ids:
        equation = catalog.find(Equation, id_)
        typical = {
            n: Quantity(np.float64(s.typical), s.magnitude) for n, s in equation.arguments.items()
        }
        rows = [typical] if np.isfinite(equation.where_valid(**typical).base) else samples(equation)
        point = {name: float(given.base) for name, given in rows[0].items()} if rows else {}
        described[id_] = {"algebra": sympy.srepr(canonical(equation)), "punto": point}
    return described


def curves(points: dict[str, dict[str, float]]) -> Record:
    """Each equation as each argument goes from nothing to several times its value at the point."""
    described: Record = {}
    for id_, point in points.items():
        equation = catalog.find(Equation, id_)
        inputs = {
            n: Quantity(np.float64(point[n]), s.magnitude) for n, s in equation.arguments.items()
        }
        described[id_] = {}
        for name, symbol in equation.arguments.items():
            x = Quantity(np.linspace(0, 3, 301) * point[name], symbol.magnitude)
            y = equation.where_valid(**inputs | {name: x})
            described[id_][name] = {
                "x": [
                    symbol.latex,
                    x.unit.name,
                    (x.base / x.unit.factor).tolist(),
                    point[name] / x.unit.factor,
                ],
                "y": [equation.symbol.latex, y.unit.name, (y.base / y.unit.factor).tolist()],
            }
    return described


_FUNCTIONS: dict[str, Callable[[Any], Record]] = {
    function.__name__: function
    for function in (describe, describe_in_units, unsettled, forms, curves)
}


def main() -> None:
    """Reads `[function, argument]` and writes the answer, or `{"error": message}`."""
    name, argument = json.load(sys.stdin)
    try:
        catalog.chapters()
        answer = _FUNCTIONS[name](argument)
    except (ErrorDeEntrada, ErrorDeDeclaracion) as error:
        answer = {"error": str(error)}
    json.dump(answer, sys.stdout)


if __name__ == "__main__":
    main()
