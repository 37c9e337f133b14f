"""The *informe de enmienda*."""

from collections.abc import Iterator
from typing import Any

from docutils import nodes

from mp001.amendment import wording
from mp001.amendment.comparison import Comparison, Record
from mp001.figures.amendment import before_and_after
from mp001.figures.canvas import to_svg
from mp001.support import notice
from mp001.typeset import elements as el
from mp001.typeset import standalone
from mp001.typeset.elements import Node
from mp001.typeset.linebreak import chain

_MOST_PLOTS = 4
"""Per change: a constant can reach many equations."""


def render(comparison: Comparison, found: Record, with_walls: bool, suffix: str) -> bytes:
    opening = [
        nodes.warning("", el.paragraph(notice.REPORT_NOTICE)),
        el.paragraph(f"Se compara {found['antes']} con {found['despues']}."),
    ]
    if wording.is_empty(found):
        sections = [el.section("Cambios", *opening, el.paragraph(wording.NO_CHANGE))]
    else:
        curves = _curves(comparison, found)
        changes = [
            el.section(wording.heading(c), *_change(comparison, c, curves))
            for c in found["ecuaciones"]
        ]
        effects = [
            el.section(item.title, _listing(item)) for item in wording.listings(found, with_walls)
        ]
        sections = [
            el.section("Cambios", *opening, *changes),
            el.section("Consecuencias", *effects),
        ]
    subtitle = f"Propuesta de norma MP-001, versión {comparison.new['version']}"
    return standalone.render(sections, suffix, "Informe de enmienda", subtitle)


def _listing(listing: wording.Listing) -> Node:
    align = "llrrr"[-len(listing.headings) :] if listing.headings[-1] == "Cambio" else ""
    return (
        el.table(listing.headings, listing.rows, align)
        if listing.rows
        else el.paragraph(listing.if_empty)
    )


def _plottable(comparison: Comparison, change: Record) -> list[str]:
    """The equation itself, or those that hold the constant; if they take the same arguments."""
    old, new = comparison.old["declaraciones"], comparison.new["declaraciones"]
    users = [id_ for id_ in change["dependientes"] if change["id"] in new[id_]["usa"]]
    both = [id_ for id_ in (change["id"], *users) if comparison.is_equation_in_both(id_)]
    return [id_ for id_ in both if old[id_]["signos"].keys() == new[id_]["signos"].keys()][
        :_MOST_PLOTS
    ]


def _curves(comparison: Comparison, found: Record) -> dict[str, Any]:
    ids = list(
        dict.fromkeys(
            id_ for change in found["ecuaciones"] for id_ in _plottable(comparison, change)
        )
    )
    points = {
        id_: form["punto"]
        for id_, form in comparison.trees[0].ask("forms", ids).items()
        if form["punto"]
    }
    old, new = comparison.ask_both("curves", points)
    return {id_: (old[id_], new[id_]) for id_ in points}


def _change(comparison: Comparison, change: Record, curves: dict[str, Any]) -> Iterator[Node]:
    yield el.paragraph(f"{change['titulo'][:1].upper()}{change['titulo'][1:]}.")
    for label, key, snapshot in (
        ("Antes", "antes", comparison.old),
        ("Después", "despues", comparison.new),
    ):
        if record := snapshot["declaraciones"].get(change["id"]):
            rest = (
                change[key].removeprefix(record["texto"]).lstrip("; ")
                if "lados" in record
                else change[key]
            )
            formula = [el.display_math(chain(record["lados"]))] if "lados" in record else []
            yield el.box("paso", el.paragraph(el.strong(f"{label}: "), rest), *formula)
    yield from map(el.paragraph, wording.reach(change))
    for id_ in _plottable(comparison, change):
        if id_ in curves:
            caption = (
                f"{id_}, antes y después. En cada gráfica varía un dato; los demás conservan el "
                f"valor de su línea vertical."
            )
            yield el.figure(to_svg(before_and_after(*curves[id_])), caption)
