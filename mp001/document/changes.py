"""The 2017 edition beside the proposal, and the concordance with the monograph."""

from equations import catalog, vigente
from equations.core.equation import Equation
from equations.core.table import Table
from mp001.document import concordance
from mp001.document.base import Directive, clauses
from mp001.document.numbering import equation_link
from mp001.document.provisions import EquationDirective, formula_latex
from mp001.typeset import elements as el
from mp001.typeset.elements import Content, Node


class ChangeDirective(EquationDirective):
    """Places an equation of 2017, and repeats under it whatever takes its place."""

    def make(self) -> list[Node]:
        old = catalog.find(Equation, self.arguments[0])
        label = el.paragraph(el.strong("Edición de 2017. "), *el.with_math(old.title), ":")
        proposed: list[Node] = []
        for new in vigente.SUSTITUTAS[old]:
            units = " (en N, mm y MPa)" if new.fitted_system == "si" else ""
            lead = el.paragraph(
                el.strong("Propuesta. "),
                *el.with_math(new.title),
                ", ec. " if new.number else ", ecuación ",
                el.link(new.id),
                f"{units}:",
            )
            proposed += [lead, el.display_math(formula_latex(new, self.env.docname))]
        (placed,) = super().make()
        placed.insert(0, label)
        return [placed, el.box("ecuacion", *proposed)]


class ConcordanceDirective(Directive):
    """`ecuaciones` or `tablas`."""

    has_content = True

    def make(self) -> list[Node]:
        of_equations = self.arguments[0] == "ecuaciones"
        held = clauses(self.env)
        rows = [
            [f"({number})" if of_equations else f"Tabla {number}", _links(ids, held)]
            for number, ids in concordance.places("equations" if of_equations else "tables").items()
        ]
        return [el.table(["Monografía", "Esta norma"], rows, "ll", self.caption())]


def _links(ids: list[str], held: dict[str, str]) -> list[Content]:
    """Equations and tables have numbers to cite; a lone limit has its clause."""
    equations, tables = catalog.every(Equation), catalog.every(Table)
    parts: list[list[Content]] = [["tabla ", el.link(id_)] for id_ in ids if id_ in tables]
    parts += [[equation_link(equations[id_])] for id_ in ids if id_ in equations]
    parts = parts or [[place] for place in dict.fromkeys(held.get(i, "comentario") for i in ids)]
    return [content for part in parts for content in (*part, ", ")][:-1]
