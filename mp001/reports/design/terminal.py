"""A design in words: the steel of the walls that comply, and what the others need."""

import textwrap
from collections.abc import Iterator, Sequence

from mp001.checks.check import Verdict
from mp001.reading.wall_rows import wall_name
from mp001.reports import remarks
from mp001.reports.house.terminal import NOTES
from mp001.review.house import HouseFindings
from mp001.sizing.choices import DESIGNED
from mp001.sizing.results import Design, WallDesign, some_of
from mp001.sizing.wall_file import MOST_REMEDIED

_WIDTH = 100
_KG_OF_A_HOUSE = "Los kg son los del despiece de la memoria; cada columna común va con un muro."
_KG_OF_A_WALL = "Los kg son aproximados, sin anclajes ni traslapes; el despiece va en la memoria."
_ORDER = (
    *("columna_largo", "As_columna", "As_vertical", "s_vertical", "As_extremo", "As_horizontal"),
    *("s_horizontal", "viga_alto", "As_viga", "estribos", "estribos_extremos"),
)


def text(design: Design, most: int | None = None) -> str:
    findings, walls = design.findings, design.walls
    designed = [wall for wall in walls if wall.steel]
    lines = list(_table(designed[:most]))
    if most and len(designed) > most:
        lines.append(f"… y {len(designed) - most} muros más.")
    if designed:
        lines.append(_KG_OF_A_HOUSE if isinstance(findings, HouseFindings) else _KG_OF_A_WALL)
    lines += _undesigned(walls)
    if design.remedies is not None:
        lines += _remedies(
            design.remedies, "Con cualquiera de estos cambios la vivienda sí cumple:"
        )
    if design.nearest:
        lines.append(_wrapped(f"Lo que más se acercó: {design.nearest}.", "  "))
    if unloaded := [wall_name(*wall) for wall in findings.rows.unloaded]:
        lines.append(_wrapped(f"Sin diseñar, porque no tienen fuerzas: {some_of(unloaded)}."))
    causes = remarks.unread(findings)
    unread = f" No se revisó todo: {'; '.join(causes)}." if causes else ""
    return "\n".join(
        [
            *lines,
            *findings.rows.tally,
            _wrapped(
                f"{remarks.foot(findings)} {NOTES if isinstance(findings, HouseFindings) else ''}"
            ),
            f"{totals(design)}.",
            f"Veredicto del conjunto: {design.verdict.words}.{unread}",
        ]
    )


def totals(design: Design) -> str:
    walls, unloaded = design.walls, len(design.findings.rows.unloaded)
    counts = {
        "cumplen sin nada que llenar": sum(
            w.verdict == Verdict.cumple and not w.steel for w in walls
        ),
        "sin diseñar por falta de datos": sum(w.verdict == Verdict.incompleto for w in walls),
        "sin diseñar porque no cumplen": sum(w.verdict == Verdict.no_cumple for w in walls),
        "sin fuerzas": unloaded,
    }
    parts = [f"Muros: {len(walls) + unloaded}", f"diseñados: {sum(bool(w.steel) for w in walls)}"]
    return "; ".join([*parts, *(f"{name}: {count}" for name, count in counts.items() if count)])


def _wrapped(line: str, first: str = "") -> str:
    return textwrap.fill(
        line,
        _WIDTH,
        initial_indent=first,
        subsequent_indent=" " * (len(first) or 2),
        break_on_hyphens=False,
    )


def _table(walls: Sequence[WallDesign]) -> Iterator[str]:
    """Only what was blank."""
    if not walls:
        return
    columns = [n for n in sorted(DESIGNED, key=_ORDER.index) if any(n in w.steel for w in walls)]
    lines = [["muro", *columns, "acero [kg]"]] + [
        [w.label, *(w.steel[n].text if n in w.steel else "" for n in columns), f"{w.mass:.0f}"]
        for w in walls
    ]
    widths = [min(40, max(map(len, column))) for column in zip(*lines, strict=True)]
    yield from ("  ".join(map(str.ljust, line, widths)).rstrip() for line in lines)


def _undesigned(walls: Sequence[WallDesign]) -> Iterator[str]:
    lacking: dict[str, list[str]] = {}
    for wall in walls:
        if wall.verdict == Verdict.incompleto:
            lacking.setdefault(", ".join(wall.lacking), []).append(wall.label)
    for columns, names in lacking.items():
        yield _wrapped(f"{some_of(names, 200)}: sin diseñar; falta {columns}.")
    failing = [wall for wall in walls if wall.verdict == Verdict.no_cumple]
    for wall in failing:
        also = f" Además falta {', '.join(wall.lacking)}." if wall.lacking else ""
        causes = "; ".join(wall.failures)
        yield _wrapped(
            f"{wall.label}: no cumple, aun con el acero que más se acerca: {causes}.{also}"
        )
        if wall.remedies is not None:
            result = "deja de fallar" if wall.lacking else "cumple"
            yield from _remedies(
                wall.remedies,
                f"  Si no cambian sus cargas, {result} con cualquiera de estos cambios:",
            )
    if len({wall.remedies is None for wall in failing}) > 1:
        yield f"Solo se buscaron cambios para los primeros {MOST_REMEDIED} muros que no cumplen."


def _remedies(remedies: list[str], heading: str) -> Iterator[str]:
    if remedies:
        yield heading
        yield from (_wrapped(remedy, "  - ") for remedy in remedies)
    else:
        yield _wrapped(
            "No bastó ninguno de los cambios probados: otro acero, más columnas, vigas, arriostres "
            "o muros transversales, mejores materiales, relleno ni un bloque más ancho.",
            "  ",
        )
