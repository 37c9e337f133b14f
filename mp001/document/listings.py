"""The generated notation and bibliography, and citations."""

import re
from typing import Any

from docutils import nodes
from sphinx.environment import BuildEnvironment

from equations import catalog, fuentes
from equations.core.equation import Equation, Folded
from equations.core.errors import ErrorDeEntrada, fold, suggest
from equations.core.sources import Citation, Obra
from equations.core.symbols import Constant, Leaf
from equations.core.table import Table
from equations.core.units import coherent_unit
from mp001.document import chapter_units
from mp001.document.base import Directive, Role, clauses
from mp001.document.numbering import equation_link, mark
from mp001.typeset import elements as el
from mp001.typeset.elements import Content, Node

WORKS = {work.clave: work for work in vars(fuentes).values() if isinstance(work, Obra)}


def _cite(work: Obra) -> Node:
    return el.link(f"obra-{work.clave}", work.cita)


def citation(source: Citation) -> list[Content]:
    origin = [", que cita a ", _cite(source.origin)] if source.origin else []
    return [_cite(source.work), f", {source.place}", *origin, "\u00a0†" if source.extended else ""]


class CitationRole(Role):
    def make(self) -> list[Node]:
        if self.text not in WORKS:
            raise ErrorDeEntrada(f"No existe la obra «{self.text}».{suggest(self.text, WORKS)}")
        return [_cite(WORKS[self.text])]


class BibliographyDirective(Directive):
    """`directas`: the works that were read. `indirectas`: those known through another."""

    def make(self) -> list[Node]:
        works = [w for w in WORKS.values() if w.indirecta == (self.arguments[0] == "indirectas")]
        listed = nodes.definition_list()
        for work in sorted(works, key=lambda work: fold(work.cita)):
            term = mark(nodes.term("", work.cita), f"obra-{work.clave}")
            reference = nodes.definition("", el.paragraph(*self.inline(work.referencia)))
            listed += nodes.definition_list_item("", term, reference)
        return [listed]


def _notation() -> dict[Any, str]:
    """Every symbol that an equation prints, and the first chapter or annex that has it."""
    found: dict[Any, str] = {}
    for chapter in catalog.chapters():
        for equation in (e for e in chapter.declared.values() if isinstance(e, Equation)):
            for leaf in (equation.symbol, *equation.leaves, *equation.arguments.values()):
                if leaf.latex and not isinstance(leaf, Folded):
                    found.setdefault(leaf, "norma" if chapter.number.isdigit() else chapter.number)
    return found


def _mandatory(kind: type[Any]) -> list[Any]:
    chapters = (chapter for chapter in catalog.chapters() if chapter.number.isdigit())
    declared = (item for chapter in chapters for item in chapter.declared.values())
    return [item for item in declared if isinstance(item, kind) and item.status == "propuesta"]


def _mandatory_symbols() -> set[Any]:
    return {
        leaf
        for equation in _mandatory(Equation)
        for leaf in (equation.symbol, *equation.leaves, *equation.arguments.values())
    }


def _givers(held: dict[str, str]) -> dict[Any, list[list[Content]]]:
    """The equations, clauses and tables that give each symbol its value."""
    found: dict[Any, list[list[Content]]] = {}
    places = {(e.symbol, e.number or held.get(e.id)): e for e in _mandatory(Equation)}
    for equation in places.values():
        found.setdefault(equation.symbol, []).append([equation_link(equation)])
    for table in _mandatory(Table):
        for symbol in dict.fromkeys(column.simbolo for column in table.columns):
            found.setdefault(symbol, []).append(["tabla\u00a0", el.link(table.id)])
    return found


def symbol_labels(env: BuildEnvironment) -> dict[Any, str]:
    if "mp001_labels" not in env.current_document:
        labels = {leaf: f"simbolo-{home}-{leaf.name}" for leaf, home in _notation().items()}
        env.current_document["mp001_labels"] = labels
    return dict(env.current_document["mp001_labels"])


class NotationDirective(Directive):
    """`norma`: the clauses' symbols. `comentarios`: the rest of the chapters'. Or `anexos`."""

    def make(self) -> list[Node]:
        notation = _notation()
        if self.arguments[0] != "anexos":
            of_clauses, mandatory = self.arguments[0] == "norma", _mandatory_symbols()
            symbols = [
                leaf
                for leaf, home in notation.items()
                if home == "norma" and (leaf in mandatory) == of_clauses
            ]
            return [self._table(symbols, _givers(clauses(self.env)) if of_clauses else {})]
        made = []
        for annex in sorted(set(notation.values()) - {"norma"}):
            made.append(el.paragraph(el.strong(f"Anexo {annex}"), style="rotulo"))
            made.append(self._table([leaf for leaf, home in notation.items() if home == annex], {}))
        return made

    def _table(self, symbols: list[Leaf], givers: dict[Any, list[list[Content]]]) -> Node:
        rows, labels = [], symbol_labels(self.env)
        for leaf in sorted(symbols, key=_alphabetical):
            symbol = mark(el.styled("simbolo", el.math(leaf.latex)), labels[leaf])
            units = coherent_unit(leaf.magnitude.dimension, "si").name
            value = [f", igual a {chapter_units.text(leaf)}"] if isinstance(leaf, Constant) else []
            meaning = [*el.with_math(leaf.meaning), *value]
            row = [[symbol], [nodes.literal(leaf.name, leaf.name)], meaning, units or "—"]
            places = [part for place in givers.get(leaf, ()) for part in (", ", *place)]
            rows.append([*row, places[1:]] if givers else row)
        headings = ["Símbolo", "Nombre", "Significado", "Unidad"]
        return el.table(headings + (["Véase"] if givers else []), rows)


_GREEK = (
    "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi rho sigma tau phi psi "
    "omega"
)


def _alphabetical(leaf: Leaf) -> tuple[int, str, str]:
    """Latin letters, then Greek ones in their own order."""
    command = re.match(r"\\(?:var)?([a-zA-Z]+)", leaf.latex)
    letters = _GREEK.split()
    greek = (
        1 + letters.index(command[1].lower()) if command and command[1].lower() in letters else 0
    )
    return greek, re.sub(r"\\[a-zA-Z]+|[^a-zA-Z0-9]", "", leaf.latex).lower(), leaf.latex
