"""Typesets what a page's doctests computed: values, steps, tables and figures."""

import importlib
from pathlib import Path
from typing import Any, ClassVar, cast

from docutils import nodes
from docutils.parsers.rst import directives
from sphinx.application import Sphinx
from sphinx.util import logging

from equations import catalog
from equations.core.equation import Equation
from equations.core.numerals import significant
from equations.core.quantity import Quantity
from equations.core.result import Result
from mp001.checks.check import State, ratio_text
from mp001.checks.review import Review
from mp001.checks.steps import identity, steps_of
from mp001.document import pages, result_tables
from mp001.document.base import Directive, Role, page_run
from mp001.document.drawings import rendered
from mp001.document.numbering import equation_link, mark
from mp001.typeset import calculation
from mp001.typeset import elements as el
from mp001.typeset.elements import Node

log = logging.getLogger(__name__)


def run_doctests(app: Sphinx, page: str, source: list[str]) -> None:
    if report := pages.run(Path(app.env.doc2path(page))).report:
        log.warning("los doctests de la página fallan:\n%s", report, location=page)


def value_text(value: Any) -> str:
    if isinstance(value, Quantity):
        return value.text().replace(" ", "\u00a0")
    if isinstance(value, str) and value in State.__members__:  # an amendment may flip a verdict
        return State[value].words
    return significant(value) if isinstance(value, float) else str(value)


class ValueRole(Role):
    """`{valor}`: an expression's value. `relacion(check)` gives a ratio as the tables print it."""

    def make(self) -> list[Node]:
        value = page_run(self.env).evaluate(self.text, relacion=lambda c: ratio_text(c.relacion))
        return [nodes.Text(value_text(value))]


class HiddenDirective(Directive):
    """Holds doctests that feed the page's values, and that would mean nothing to a reader."""

    required_arguments = 0
    has_content = True

    def make(self) -> list[Node]:
        return []


class _Steps(Directive):
    @property
    def shown(self) -> set[object]:
        """A page prints each step once."""
        return cast("set[object]", self.env.current_document.setdefault("mp001_steps", set()))

    def run(self) -> list[Node]:
        """A step of an inline relation has no number to cite, so it gives its clause."""
        made, equations = super().run(), catalog.every(Equation)
        for link in [link for step in made for link in step.findall(nodes.inline)]:
            if (equation := equations.get(link.get("target"))) and not equation.number:
                cited = [*link.children, nodes.Text(", cláusula "), equation_link(equation)]
                link.parent.replace(link, cited)
        return made


class StepDirective(_Steps):
    """A result, after any earlier result that it used and the page has not shown."""

    def make(self) -> list[Node]:
        result: Result = self.evaluate()
        earlier = calculation.new_steps(steps_of(result)[:-1], result.system, self.shown)
        self.shown.add(identity(result))
        return [*earlier, calculation.step(result)]


class StepsDirective(_Steps):
    """The steps and the outcome of the named checks of a review."""

    option_spec: ClassVar[dict[str, Any]] = {"revisiones": directives.unchanged_required}

    def make(self) -> list[Node]:
        review, made = self.evaluate(), []
        for name in self.options["revisiones"].split():
            made += calculation.new_steps(review[name].steps, review.system, self.shown)
            made.append(calculation.outcome(review[name], review.system))
        return made


class _Captioned(Directive):
    has_content = True
    option_spec: ClassVar[dict[str, Any]] = {"nombre": directives.unchanged_required}

    def named(self, node: Node) -> Node:
        return mark(node, self.options["nombre"]) if "nombre" in self.options else node


class DataDirective(_Captioned):
    option_spec: ClassVar[dict[str, Any]] = {
        **_Captioned.option_spec,
        "unidades": directives.unchanged_required,
        "desde": directives.unchanged_required,
    }

    def make(self) -> list[Node]:
        wall, system, same = self.evaluate(), self.options.get("unidades", "si"), []
        if "desde" in self.options:
            earlier = page_run(self.env).evaluate(self.options["desde"])
            same = [n for n in wall.given if repr(getattr(wall, n)) == repr(getattr(earlier, n))]
        return [self.named(calculation.wall_data(wall, system, self.caption(), omit=same))]


class SummaryDirective(_Captioned):
    """With `revisiones`, the table has only those checks; the verdict is still the wall's."""

    option_spec: ClassVar[dict[str, Any]] = {**_Captioned.option_spec, **StepsDirective.option_spec}

    def make(self) -> list[Node]:
        review = self.evaluate()
        table, verdict = calculation.summary(review, self.caption())
        if "revisiones" in self.options:
            chosen = Review(review[name] for name in self.options["revisiones"].split())
            table, _ = calculation.summary(chosen.en(review.system), self.caption())
        return [self.named(table), verdict]


def _is_list(text: str) -> bool:
    return text[:1].isalpha() and ", " in text


class ComputedTableDirective(_Captioned):
    """An expression that gives a row of headings and then rows of values. Text is MyST."""

    def rows(self) -> Any:
        return self.evaluate()

    def make(self) -> list[Node]:
        headings, *rows = self.rows()
        wordy = (
            all(isinstance(v, str) for v in column)
            and (not any(v[:1].isdigit() for v in column) or any(map(_is_list, column)))
            for column in zip(*rows, strict=True)
        )
        align = "".join("l" if text else "r" for text in wordy)
        cells = [
            [self.inline(v) if isinstance(v, str) else value_text(v) for v in row] for row in rows
        ]
        table = el.table([self.inline(h) for h in headings], cells, align, self.caption())
        return [self.named(table)]


class ValuesDirective(ComputedTableDirective):
    """Results, and pairs of a name and a value, with commas between them."""

    def rows(self) -> Any:
        return result_tables.values(page_run(self.env).evaluate(f"[{self.arguments[0]}]"))


class PointsDirective(ComputedTableDirective):
    def rows(self) -> Any:
        return result_tables.points(self.evaluate())


class FigureDirective(_Captioned):
    """`module.function(…)`, of a module in `mp001.figures`; the content is the caption."""

    def make(self) -> list[Node]:
        name = self.arguments[0].partition(".")[0]
        figure = self.evaluate(**{name: importlib.import_module(f"mp001.figures.{name}")})
        svg = rendered(
            figure, Path(self.env.doctreedir) / "figuras", vars(self.env)["mp001_digest"]
        )
        return [self.named(el.figure(svg, *self.caption()))]
