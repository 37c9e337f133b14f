"""The form under each equation in the HTML, and the script that makes them all work."""

from html import escape
from pathlib import Path
from typing import Any

import numpy as np
from docutils import nodes
from sphinx.application import Sphinx

from equations import catalog
from equations.core.equation import Equation
from equations.core.magnitudes import Magnitude
from equations.core.notation import plain_words
from equations.core.numerals import TYPED_FIGURES, as_given
from equations.core.quantity import Quantity
from equations.core.sampling import samples
from equations.core.symbols import Symbol
from equations.core.units import parse_unit
from mp001.document import javascript, page_values, pages
from mp001.document.domain import standard
from mp001.typeset.elements import Node, calculator

SCRIPT = "ecuaciones.js"
_MORE_UNITS = {
    "mm": ("m", "ft"),
    "mm2": ("m2",),
    "kN": ("N", "tonf", "lbf"),
    "kN*m": ("N*mm", "kgf*cm", "tonf*m"),
    "MPa": ("GPa", "ksi"),
    "rad": ("°",),
}


def setup(app: Sphinx) -> None:
    app.add_node(calculator, html=(_visit, None))
    app.add_js_file(SCRIPT, loading_method="defer")
    app.add_js_file("calculadora.js", loading_method="defer")
    app.connect("builder-inited", _remove_script)
    app.connect("source-read", _note_uses)
    app.connect("build-finished", _write_script)


def form(equation: Equation) -> Node:
    fields = "".join(_field(symbol, _input(symbol)) for symbol in equation.arguments.values())
    result = _field(equation.symbol, '<output name="resultado"></output>', "resultado")
    what = "" if equation.number else f" {_math(equation.symbol)}"  # a clause may state several
    return calculator(
        html=f'<details class="calculadora"><summary>Calcular{what}</summary>'
        f'<form data-ecuacion="{equation.id}" autocomplete="off">{fields}{result}'
        '<p class="rama" role="status"></p><p class="inicio"></p></form></details>'
    )


def _input(symbol: Symbol) -> str:
    keyboard = "text" if symbol.sign.admits(-1) else "decimal"  # a phone's number pad has no minus
    meaning = escape(plain_words(symbol.meaning))
    return f'<input name="{symbol.name}" inputmode="{keyboard}" aria-label="{meaning}">'


def _math(symbol: Symbol) -> str:
    return rf'<span class="math">\({escape(symbol.latex)}\)</span>'


def _field(symbol: Symbol, control: str, name: str = "") -> str:
    hint = escape(plain_words(symbol.meaning))
    label = f'<label title="{hint}">{_math(symbol)}{control}</label>'
    units = _unit_choice(name or symbol.name, symbol.magnitude)
    return f'<div class="{name or "dato"}">{label}{units}</div>'


def _unit_choice(name: str, magnitude: Magnitude) -> str:
    if not magnitude.si:
        return ""
    names = dict.fromkeys(
        (magnitude.si, magnitude.kgf, magnitude.us, *_MORE_UNITS.get(magnitude.si, ()))
    )
    options = "".join(
        f'<option data-factor="{u.factor!r}">{u.name}</option>' for u in map(parse_unit, names)
    )
    return f'<select name="{name}_unidad" aria-label="Unidad de {name}">{options}</select>'


def _visit(translator: Any, node: Node) -> None:
    translator.body.append(node["html"])
    raise nodes.SkipNode


def _start(equation: Equation, inputs: dict[str, Quantity], system: str) -> dict[str, Any] | None:
    """The values as the form will show them, if they are still valid once rounded."""
    units = {name: symbol.magnitude.unit(system) for name, symbol in equation.arguments.items()}
    typed = {
        n: [as_given(inputs[n].base / u.factor, TYPED_FIGURES - 1), u.name]
        for n, u in units.items()
    }
    if np.isnan(equation.where_valid(**{n: " ".join(pair) for n, pair in typed.items()}).base):
        return None
    return {"values": typed, "unit": equation.symbol.magnitude.unit(system).name}


def _note_uses(app: Sphinx, page: str, source: list[str]) -> None:
    uses: dict[str, Any] = {}
    for result in page_values.results(pages.run(Path(app.env.doc2path(page)))):
        if not uses.get(result.origin):
            uses[result.origin] = _start(result.ecuacion, result.entradas, result.system)
    standard(app.env).data["uses"][page] = uses


def _first_start(equation: Equation, app: Sphinx) -> dict[str, Any]:
    for page, uses in sorted(standard(app.env).data["uses"].items()):
        if start := uses.get(equation.id):
            return {**start, "from": f"Valores iniciales: {app.env.titles[page].astext()}."}
    typical = {
        n: Quantity(np.float64(s.typical), s.magnitude) for n, s in equation.arguments.items()
    }
    start = _start(equation, typical, "si") or next(
        filter(None, (_start(equation, row, "si") for row in samples(equation)))
    )
    return {**start, "from": "Valores iniciales de muestra: ningún ejemplo usa esta ecuación."}


def _remove_script(app: Sphinx) -> None:
    """Or Sphinx would put the earlier build's checksum in each page that it writes."""
    (Path(app.outdir) / "_static" / SCRIPT).unlink(missing_ok=True)


def _write_script(app: Sphinx, error: Exception | None) -> None:
    if app.builder.format == "html" and not error:
        equations = list(catalog.every(Equation).values())
        code = javascript.script(equations, {e.id: _first_start(e, app) for e in equations})
        (Path(app.outdir) / "_static" / SCRIPT).write_text(code, "utf-8")
