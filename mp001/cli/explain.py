"""`mp001 ecuaciones`"""

import argparse

from equations import catalog
from equations.core.equation import Equation, Folded
from equations.core.notation import TextPrinter, plain_words
from equations.core.symbols import Constant, Sign, Symbol
from equations.core.units import SYSTEMS


def run(arguments: argparse.Namespace) -> int:
    print(
        plain_words(
            _listing()
            if arguments.id is None
            else _explanation(catalog.find(Equation, arguments.id))
        )
    )
    return 0


def _listing() -> str:
    equations = catalog.every(Equation).values()
    width = max(len(equation.id) for equation in equations)
    return "\n".join(
        f"{e.id:{width}}  {f'({e.number})' if e.number else '':8} {e.status:10}  {e.title}"
        for e in equations
    )


def _explanation(equation: Equation) -> str:
    lines = [f"{equation.numbered(equation.id)}: {equation.title}", ""]
    lines.append(f"  {equation.formula(TextPrinter())}")
    if fitted := equation.fitted_system:
        other = "si" if fitted == "kgf" else "kgf"
        lines[-1] += f"   (en {' y '.join(SYSTEMS[fitted])})"
        lines.append(
            f"  {equation.formula(TextPrinter(system=other))}   (en {' y '.join(SYSTEMS[other])})"
        )
    lines += ["", "Resultado:", _symbol(equation.symbol), "Argumentos:"]
    lines += [_symbol(symbol, with_sign=True) for symbol in equation.arguments.values()]
    others = [
        leaf for leaf in equation.leaves if isinstance(leaf, Constant | Folded) and leaf.latex
    ]
    if others:
        lines += ["Usa:", *map(_fixed_or_folded, others)]
    if equation.range:
        lines.append(f"Válida para: {'; '.join(map(TextPrinter().print, equation.range))}")
    return "\n".join([*lines, f"Estado: {equation.status}", f"Fuente: {equation.source}"])


def _symbol(symbol: Symbol, with_sign: bool = False) -> str:
    notes = [symbol.magnitude.name]
    if with_sign and symbol.sign is not Sign.ANY:
        notes.append(symbol.sign.value)
    return f"  {symbol.name}: {symbol.meaning} ({', '.join(notes)})"


def _fixed_or_folded(leaf: Constant | Folded) -> str:
    if isinstance(leaf, Constant):
        return f"  {leaf.name} = {leaf.written}: {leaf.meaning}"
    return f"  {leaf.equation.formula(TextPrinter())}: {leaf.meaning} ({leaf.equation.id})"
