"""Registers everything with Sphinx. docs/writing.md describes the directives and roles."""

from typing import Any

from sphinx.application import Sphinx

from mp001 import __version__
from mp001.document import (
    calculations,
    calculators,
    captions,
    changes,
    decisions,
    errata,
    folds,
    freshness,
    html,
    listings,
    numbering,
    paradoxes,
    provisions,
)
from mp001.document.builders import DocxBuilder, PdfBuilder
from mp001.document.domain import StandardDomain, check_placement, stale_references

DIRECTIVES = {
    "ecuacion": provisions.EquationDirective,
    "tabla": provisions.TableDirective,
    "comentario": provisions.CommentaryDirective,
    "oculto": calculations.HiddenDirective,
    "web": folds.WebDirective,
    "paso": calculations.StepDirective,
    "pasos": calculations.StepsDirective,
    "datos": calculations.DataDirective,
    "resumen": calculations.SummaryDirective,
    "cuadro": calculations.ComputedTableDirective,
    "valores": calculations.ValuesDirective,
    "puntos": calculations.PointsDirective,
    "figura": calculations.FigureDirective,
    "publicado": errata.PublishedDirective,
    "registro": errata.RegisterDirective,
    "decisiones": decisions.DecisionsDirective,
    "paradojas": paradoxes.ParadoxesDirective,
    "cambio": changes.ChangeDirective,
    "concordancia": changes.ConcordanceDirective,
    "lista": captions.ListDirective,
    "notacion": listings.NotationDirective,
    "bibliografia": listings.BibliographyDirective,
}
ROLES = {
    "ver": numbering.ReferenceRole(),
    "limite": provisions.LimitRole(),
    "formula": provisions.FormulaRole(),
    "condicion": provisions.ConditionRole(),
    "rango": provisions.RangeRole(),
    "valor": calculations.ValueRole(),
    "cita": listings.CitationRole(),
}


def setup(app: Sphinx) -> dict[str, Any]:
    app.add_domain(StandardDomain)
    for name, directive in DIRECTIVES.items():
        app.add_directive(name, directive)
    for name, role in ROLES.items():
        app.add_role(name, role)
    app.add_transform(numbering.Numbering)
    app.add_post_transform(captions.FillLists)
    app.add_builder(PdfBuilder)
    app.add_builder(DocxBuilder)
    app.connect("source-read", calculations.run_doctests)
    app.connect("env-get-updated", stale_references)
    app.connect("env-check-consistency", check_placement)
    for part in (freshness, html, calculators, folds):
        part.setup(app)
    return {"version": __version__, "parallel_read_safe": False}
