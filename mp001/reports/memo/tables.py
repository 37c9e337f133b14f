"""The tables with a line for each wall, and the one with a line for each check."""

from collections.abc import Iterator, Sequence

import numpy as np

from equations.core.magnitudes import CARGA_LINEAL, FUERZA, MOMENTO
from equations.core.numerals import significant
from mp001.checks.check import State, Verdict, ratio_text
from mp001.checks.data.fields import CONFINED, FIELDS
from mp001.checks.shared import across
from mp001.reports import remarks
from mp001.reports.subject import Entry, Subject
from mp001.reports.terminal import case_name
from mp001.takeoff.spec import centimetres
from mp001.typeset import calculation
from mp001.typeset import elements as el
from mp001.typeset.clauses import clause_of
from mp001.typeset.elements import Content, Node

Cell = str | Sequence[Content]


def by_wall(
    subject: Subject,
    headings: Sequence[Cell],
    lines: Sequence[tuple[str, str, Sequence[Cell]]],
    align: str,
) -> Node:
    """Each line starts with a wall's name and storey. One storey for all needs no column."""
    skip = len({storey for _, storey, _ in lines}) < 2
    rows = ([*[storey][skip:], name, *cells] for name, storey, cells in lines)
    return el.table([*["Piso"][skip:], "Muro", *headings], rows, "ll"[skip:] + align)


def metres(length: float) -> str:
    return f"{length / 1000:.2f}"


def chapter(subject: Subject) -> Iterator[Node]:
    yield el.paragraph(
        "Cada muro, con la revisión y el caso que lo rigen. Si cumple, rige la de resistencia con "
        "mayor relación:"
    )
    yield _walls(subject)
    yield el.section(
        "Cada revisión, en el muro que la rige",
        el.table(
            ["Revisión", "Cláusula", "Muro", "Demanda", "Capacidad", "Relación", "Estado"],
            _checks(subject),
            "lllrrrl",
        ),
    )


def _walls(subject: Subject) -> Node:
    findings, entries = subject.findings, subject.entries
    notes = remarks.on_walls(findings, np.array([entry.row for entry in entries]), lacking=False)
    lines: list[tuple[str, str, list[Cell]]] = []
    for entry, note in zip(entries, notes, strict=True):
        check, _ = subject.worst[findings.governing[entry.row]]
        cells: list[Cell] = [
            metres(entry.spec.number("largo")),
            centimetres(entry.spec.number("espesor")),
            _steel(entry),
            case_name(findings, entry.row),
            check.marked_title + (f" ({note})" if note else ""),
            "—" if np.isnan(ratio := findings.ratio[entry.row]) else ratio_text(ratio),
            [calculation.verdict_mark(entry.verdict)],
        ]
        lines.append((entry.name, entry.storey, cells))
    for name, storey in subject.rows.unloaded:
        mark = calculation.verdict_mark(Verdict.incompleto)
        lines.append((name, storey, ["", "", "", "", "sin fuerzas", "", [mark]]))
    headings = ["L\u00a0(m)", "t\u00a0(cm)", "Acero", "Caso", "Rige", "Relación", "Veredicto"]
    return by_wall(subject, headings, lines, "rrlllrl")


def _steel(entry: Entry) -> str:
    spec = entry.spec
    if spec.system == CONFINED:
        return f"col.\u00a0{spec.column.steel}, viga\u00a0{spec.beam.steel}"
    return "; ".join(spec.web)


def _checks(subject: Subject) -> Iterator[list[Cell]]:
    """A check that some wall lacks the data for is never shown as met."""
    for name, (check, entry) in sorted(subject.worst.items(), key=lambda i: i[1][0].detailing):
        if check.beyond_data:
            continue
        state = State(subject.findings.checks[name].state.max())
        marks: list[Content] = [calculation.state_mark(state)]
        if state == State.sin_revisar != check.state:
            marks.append(" en algunos")
        unmade = check.state == State.sin_revisar
        yield [
            check.marked_title,
            _clause(str(check.origin)),
            "" if unmade else subject.names([entry]),
            *calculation.numbers(check, subject.units),
            marks,
        ]


def _clause(origin: str) -> str:
    return clause_of().get(origin, "anexo H" if origin.startswith(("cargas.", "analisis.")) else "")


def site(subject: Subject) -> Iterator[Node]:
    """What a wall file says of it."""
    rows = []
    for name in (
        "aceleracion",
        "meseta",
        "amenaza",
        "amenaza_larga",
        "reduccion",
        "altura_edificio",
    ):
        field, values = FIELDS[name], subject.rows.data.get(name, np.array([]))
        if len(given := values[~np.isnan(values)]):
            unit = " m" if name == "altura_edificio" else ""
            ends = (significant(end / (1000 if unit else 1)) for end in (min(given), max(given)))
            rows.append(
                [calculation.capitalised(field.meaning), " a ".join(dict.fromkeys(ends)) + unit]
            )
    if rows:
        yield el.table(["Dato del archivo", "Valor"], rows, "lr")


def given_loads(subject: Subject) -> Iterator[Node]:
    yield el.paragraph(
        "Las mayores de cada muro, entre todos sus casos; no tienen por qué ser simultáneas. La "
        "compresión es positiva:"
    )
    data = subject.rows.data
    across_too = [n for n in ("Vu_fuera", "Mu_fuera") if n in data and not np.isnan(data[n]).all()]
    names = ["Vu", "Mu", *across_too]
    lines = []
    for entry in subject.entries:
        axial = data["Pu"][entry.rows]
        cells = [subject.number(load, FUERZA) for load in (axial.min(), axial.max())]
        for name in names:
            load = np.fmax.reduce(abs(data[name][entry.rows]))
            cells.append("—" if np.isnan(load) else subject.number(load, FIELDS[name].magnitude))
        lines.append((entry.name, entry.storey, [str(len(entry.rows)), *cells]))
    headings = [subject.heading(f"Pu {end}", FUERZA) for end in ("mín.", "máx.")]
    headings += [subject.heading(name, MOMENTO if name[0] == "M" else FUERZA) for name in names]
    yield by_wall(subject, ["Casos", *headings], lines, "r" * (len(headings) + 1))


def roof_anchorage(subject: Subject) -> Iterator[Node]:
    groups: dict[tuple[str, ...], list[Entry]] = {}
    for entry in subject.entries:
        if entry.spec.data.get("cubierta") == "liviana":
            force = across.roof_anchorage(wall := subject.rows.wall(entry.row))
            values = wall.peso_techo.base, across.plateau(wall).base, force.base
            cells = ("faltan datos",) * 3
            if not np.isnan(force.base):
                weight, pull = (subject.number(value, CARGA_LINEAL) for value in values[::2])
                cells = weight, significant(values[1]), pull
            groups.setdefault(cells, []).append(entry)
    if not groups:
        yield el.paragraph("Ningún muro consta bajo un techo liviano que haya que anclar.")
        return
    clause = clause_of()["confinamiento.anclaje_del_techo"]
    headings = [subject.heading(title, CARGA_LINEAL) for title in ("Peso del techo", "Fuerza")]
    yield el.section(
        "Anclaje del techo",
        el.paragraph(
            f"Los anclajes resistirán esta fuerza por metro de muro, en cualquier dirección "
            f"horizontal (cláusula {clause}). Es cero donde el techo no apoya. No incluye el "
            "viento, ni su succión:"
        ),
        el.table(
            ["Muros", headings[0], "Meseta", headings[1]],
            ([subject.names(own), *cells] for cells, own in groups.items()),
            "lrrr",
        ),
    )
