"""Places what `equations/` declares: equations, tables and limits. And the commentary box."""

import math
from typing import Any, cast

from docutils import nodes
from sphinx.environment import BuildEnvironment

from equations import catalog
from equations.core.equation import Equation, Folded
from equations.core.errors import ErrorDeEntrada
from equations.core.magnitudes import ESFUERZO
from equations.core.notation import LatexPrinter
from equations.core.numerals import significant
from equations.core.operators import Expr, leaves
from equations.core.sources import Citation
from equations.core.symbols import Constant
from equations.core.table import Cell, Columna, Table
from equations.core.units import NO_DIMENSION, SYSTEMS, Unit, coherent_unit, parse_unit
from mp001.document import calculators, chapter_units
from mp001.document.base import Directive, Role, the_register
from mp001.document.domain import standard
from mp001.document.listings import citation, symbol_labels
from mp001.document.numbering import is_chapter, mark, page_number
from mp001.typeset import elements as el
from mp001.typeset.elements import Content, Node
from mp001.typeset.linebreak import LINE, chain

_STATUS = {"vigente": "Edición de 2017. ", "referencia": "Referencia, no normativa. "}


def _unbroken(text: str) -> str:
    return text.replace(" ", "\u00a0")


def limit_text(constant: Constant, page: str) -> str:
    """Outside the chapters, as declared; a stress, or inches, also in the other usual unit."""
    if is_chapter(page):
        return chapter_units.text(constant)
    quantity = constant.quantity
    other = ""
    if quantity.magnitude is ESFUERZO or quantity.system == "us":
        other = (
            f" ({_unbroken(quantity.in_system('kgf' if quantity.system == 'si' else 'si').text())})"
        )
    return _unbroken(constant.written) + other


class LimitRole(Role):
    def make(self) -> list[Node]:
        constant = catalog.find(Constant, self.text)
        standard(self.env).note_constant(self.env.docname, constant.id)
        return [nodes.Text(limit_text(constant, self.env.docname))]


def _printer(page: str, system: str = "") -> LatexPrinter:
    return (chapter_units.ChapterPrinter if is_chapter(page) else LatexPrinter)(system=system)


def _inline(page: str) -> LatexPrinter:
    return chapter_units.SentencePrinter() if is_chapter(page) else LatexPrinter()


def _stated(env: BuildEnvironment) -> set[tuple[str, Any]]:
    """What the page's sentences have given so far: an id, with a condition of its range or None."""
    return cast("set[tuple[str, Any]]", env.current_document.setdefault("mp001_stated", set()))


class FormulaRole(Role):
    """`{formula}`: an equation, inside a sentence."""

    def make(self) -> list[Node]:
        equation = catalog.find(Equation, self.text)
        _stated(self.env).add((equation.id, None))
        return [el.math(equation.formula(_inline(self.env.docname)))]


class ConditionRole(Role):
    """`{condicion}`: when an equation's first case holds."""

    def make(self) -> list[Node]:
        equation = catalog.find(Equation, self.text)
        _stated(self.env).add((equation.id, None))
        return [el.math(_inline(self.env.docname).print(equation.expr.branches[0][1]))]


class RangeRole(Role):
    """`{rango}`: an equation's id, and then a symbol of each condition that the sentence states."""

    def make(self) -> list[Node]:
        id_, *names = self.text.split()
        equation, content = catalog.find(Equation, id_), []
        for condition in _conditions(equation, names):
            _stated(self.env).add((id_, condition))
            content += [nodes.Text(" y "), _condition(condition, self.env.docname)]
        return content[1:]


def _condition(condition: Expr, page: str) -> Node:
    node = el.math(_inline(page).print(condition))
    # That a factor is at most one only guards a calculator against a mistyped value.
    node["guard"] = condition.is_Relational and condition.lhs.is_Symbol and condition.rhs == 1
    return node


def _conditions(equation: Equation, names: list[str]) -> list[Expr]:
    found = [
        condition
        for condition in equation.range
        if not names or {leaf.name for leaf in leaves(condition)}.intersection(names)
    ]
    if not found:
        raise ErrorDeEntrada(f"El rango de {equation.id} no tiene esa condición.")
    return found


class _Provision(Directive):
    def source_line(self, id_: str, status: str, source: Citation) -> Node:
        content: list[Content] = [_STATUS.get(status, ""), "Fuente: ", *citation(source), "."]
        for entry in the_register(self.env).entries:
            if id_ in entry.afecta:
                content += [
                    " ",
                    el.link(entry.label, f"{entry.kind.capitalize()}\u00a0{entry.number}"),
                    ".",
                ]
        examples = el.link(id_)
        examples["kind"] = "ejemplos"
        return el.paragraph(*content, examples, " ", nodes.literal(id_, id_), style="fuente")

    def note_constants(self, things: Any) -> None:
        for constant in (thing for thing in things if isinstance(thing, Constant)):
            standard(self.env).note_constant(self.env.docname, constant.id)


class EquationDirective(_Provision):
    def make(self) -> list[Node]:
        equation = catalog.find(Equation, self.arguments[0])
        self.note_constants(equation.fixed)
        closing = [
            *self._range(equation),
            self.source_line(equation.id, equation.status, equation.source),
            calculators.form(equation),
        ]
        if equation.number:
            box = el.box("ecuacion", *self._displayed(equation), *closing)
        elif any(id_ == equation.id for id_, _ in _stated(self.env)):
            box = mark(el.box("relacion", *closing), equation.id)
        else:
            raise ErrorDeEntrada(f"{equation.id} va en línea: enúnciela antes con {{formula}}.")
        box["extended"] = equation.source.extended
        return [box]

    def _displayed(self, equation: Equation) -> list[Node]:
        self._check_position(equation)
        page = self.env.docname
        formula = el.display_math(formula_latex(equation, page), equation.number)
        return [
            mark(formula, equation.id, f"({equation.number})"),
            *_other_units(equation, page),
            el.paragraph("donde:"),
            _where(equation, symbol_labels(self.env), page),
        ]

    def _range(self, equation: Equation) -> list[Node]:
        """The conditions that no clause has stated."""
        # Under a sentence, a condition that another sentence gave would only be noise.
        stated = {c for id_, c in _stated(self.env) if id_ == equation.id or not equation.number}
        content: list[Content] = []
        for condition in equation.range:
            if condition not in stated:
                content += ["; ", _condition(condition, self.env.docname)]
        return [el.paragraph("Válida para ", *content[1:], ".", style="rango")] if content else []

    def _check_position(self, equation: Equation) -> None:
        """Its number comes from the module, so the text must follow the module's order."""
        series, _, place = equation.number.rpartition(".")
        if page_number(self.env.docname)[0] not in (series, series[1:] if series[0] == "C" else ""):
            raise ErrorDeEntrada(f"{equation.id} es la ({equation.number}) y no va en esta página.")
        last: Any = self.env.current_document.setdefault("mp001_last_equation", {})
        if int(place) < last.get(series, 0):
            raise ErrorDeEntrada(
                f"{equation.id} es la ({equation.number}) y aparece después de la "
                f"({series}.{last[series]}): siga el orden del módulo."
            )
        last[series] = int(place)


def formula_latex(equation: Equation, page: str, system: str = "") -> str:
    printer = _printer(page, system)
    return chain([printer.print(equation.symbol), printer.formula(equation.expr)], LINE - 3)


def _other_units(equation: Equation, page: str) -> list[Node]:
    """An empirical formula holds in the units it was fitted in; its other form is derived."""
    if not (fitted := equation.fitted_system):
        return []
    other = "si" if fitted == "kgf" else "kgf"
    lead = f"Esta forma vale en {_units_of(equation, fitted)}. En {_units_of(equation, other)}:"
    return [el.paragraph(lead), el.display_math(formula_latex(equation, page, other))]


def _units_of(equation: Equation, system: str) -> str:
    dimensions = {
        leaf.magnitude.dimension for leaf in (equation.symbol, *equation.leaves) if leaf.latex
    }
    stress = coherent_unit(ESFUERZO.dimension, system).name
    if dimensions - {NO_DIMENSION} == {ESFUERZO.dimension}:
        return stress
    return f"{', '.join(SYSTEMS[system])} y {stress}"


def _where(equation: Equation, labels: dict[Any, str], page: str) -> Node:
    listed = nodes.definition_list(classes=["donde"])
    named = {leaf.latex: leaf for leaf in (equation.symbol, *equation.leaves) if leaf.latex}
    for leaf in named.values():
        meaning: list[Content] = el.with_math(leaf.meaning)
        declared = leaf.equation.symbol if isinstance(leaf, Folded) else leaf
        if isinstance(leaf, Constant):
            meaning.append(f", igual a {limit_text(leaf, page)}")
        if isinstance(leaf, Folded):
            meaning += [", de la ecuación ", el.link(leaf.equation.id)]
        term = nodes.term("", "", el.link(labels[declared], el.math(leaf.latex)))
        listed += nodes.definition_list_item("", term, nodes.definition("", el.paragraph(*meaning)))
    return listed


class TableDirective(_Provision):
    def make(self) -> list[Node]:
        table = catalog.find(Table, self.arguments[0])
        self.note_constants(cell for row in table.rows.values() for cell in row)
        by_column = list(zip(*table.rows.values(), strict=True))
        texts = [
            self._texts(cells, column)
            for cells, column in zip(by_column, table.columns, strict=True)
        ]
        if table.open_ended:
            texts[0][-1] += " o más"
        rows = [[self.inline(text) for text in row] for row in zip(*texts, strict=True)]
        headings = [self.inline(self._heading(column)) for column in table.columns]
        align = "".join(
            "l" if all(isinstance(c, str) for c in cells) else "c" for cells in by_column
        )
        node = mark(el.table(headings, rows, align, self.inline(table.title)), table.id)
        box = el.box("tabla", node, self.source_line(table.id, table.status, table.source))
        box["extended"] = table.source.extended
        return [box]

    def _units(self, column: Columna) -> list[Unit]:
        """The column's unit, and for a stress in a chapter the one that follows in brackets."""
        declared = parse_unit(column.unidad)
        if not is_chapter(self.env.docname) or declared.name == "m":  # a building's height
            return [declared]
        stress = declared.dimension == ESFUERZO.dimension
        return [chapter_units.unit_for(declared), *([chapter_units.CUSTOMARY] if stress else [])]

    def _heading(self, column: Columna) -> str:
        unit, *other = self._units(column)
        if other:
            return f"{column.titulo}, {unit.name}\u00a0({other[0].name})"
        return column.titulo + (f" ({unit.name})" if column.unidad else "")

    def _texts(self, cells: tuple[Cell, ...], column: Columna) -> list[str]:
        declared = parse_unit(column.unidad)
        unit, *others = self._units(column)
        texts = _cell_texts(tuple(_converted(cell, declared, unit) for cell in cells), unit)
        for other in others:
            again = (_cell_texts((_converted(cell, declared, other),), other)[0] for cell in cells)
            texts = [
                a if a == b == "—" else f"{a} ({b})" for a, b in zip(texts, again, strict=True)
            ]
        return texts


def _converted(cell: Cell, declared: Unit, unit: Unit) -> Cell:
    if unit == declared or not isinstance(cell, int | float):
        return cell
    return float(significant(cell * declared.factor / unit.factor, 3))


def _cell_texts(cells: tuple[Cell, ...], unit: Unit) -> list[str]:
    """A column's numbers all get the same decimals."""
    numbers = [significant(cell, 12) for cell in cells if isinstance(cell, int | float)]
    decimals = max((len(number.partition(".")[2]) for number in numbers), default=0)

    def text(cell: Cell) -> str:
        if isinstance(cell, Constant):
            return cell.digits if cell.quantity.unit == unit else cell.written
        if cell == math.inf:
            return "sin límite"
        if isinstance(cell, int | float):
            return significant(cell, 12) if "e" in "".join(numbers) else f"{cell:.{decimals}f}"
        return cell or "—"

    return [text(cell) for cell in cells]


class CommentaryDirective(Directive):
    required_arguments = 0
    has_content = True

    def make(self) -> list[Node]:
        title = nodes.title("", "Comentario")
        return [nodes.admonition("", title, *self.parse_content_to_nodes(), classes=["comentario"])]
