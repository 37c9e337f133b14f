"""The bar schedule, its totals, and the anchorages and laps that it holds."""

from collections import Counter
from collections.abc import Iterator

from equations.core.magnitudes import ESFUERZO
from mp001.checks.check import Verdict
from mp001.reports.memo.tables import metres
from mp001.reports.subject import STAMPS, Subject
from mp001.takeoff import bars
from mp001.takeoff.schedule import STIRRUP, Piece
from mp001.takeoff.spec import centimetres
from mp001.typeset import calculation
from mp001.typeset import elements as el
from mp001.typeset.clauses import clause_of
from mp001.typeset.elements import Node

_QUINTAL = 45.359237
"""In kg: a hundred pounds, by which steel is sold."""
_MOST_LINES = 400
_SHARED = "Una columna común a varios muros se cuenta una vez, con el primero de ellos."
_ALONE = (
    "El archivo no dice cómo se unen los muros, y cada uno se cuenta aislado, con su viga de base: "
    "las columnas y vigas comunes quedan repetidas, y faltan las que pasan sobre las aberturas."
)


def chapter(subject: Subject, in_plan: bool) -> Iterator[Node]:
    schedule, frames, overall = subject.schedule, list(subject.frames), subject.findings.overall
    if overall != Verdict.cumple:
        stamp = el.styled(calculation.verdict_style(overall), f"{STAMPS[overall]}.")
        yield el.paragraph(stamp, " Este acero es el que se dio, y no un diseño.")
    if schedule.uncounted:
        yield el.paragraph(el.strong("No se cuenta, porque falta o no se dio en varillas:"))
        yield el.bullets(
            [f"{what} (muros: {subject.names(own, frames)})."]
            for what, own in schedule.uncounted.items()
        )
    if not schedule.counts:
        return
    yield el.paragraph(
        "Las medidas son exteriores y van en centímetros: una L tiene un gancho a escuadra, y una "
        "U, dos. El largo de corte incluye los ganchos y los traslapes que piden las varillas de "
        f"{bars.STOCK / 1000:g} m. {_SHARED if in_plan else _ALONE}"
    )
    if len(schedule.counts) <= _MOST_LINES:
        headings = ["Tipo", "Elemento", "Muros", "Var.", "Forma", "Corte (m)", "Cant.", "Peso (kg)"]
        yield el.table(headings, (_line(subject, p) for p in schedule.pieces), "lllllrrr")
    else:
        yield el.paragraph(
            f"Hay {len(schedule.counts)} piezas distintas, y solo se dan los totales. Para verlas, "
            "divida el archivo."
        )
    yield el.section("Totales", el.box("entrada", *_totals(subject)))
    yield el.section("Anclajes y traslapes", el.box("entrada", *_bonds(subject)))


def _line(subject: Subject, piece: Piece) -> list[str]:
    schedule = subject.schedule
    sides = (" × " if piece.shape == STIRRUP else " + ").join(map(centimetres, piece.sides))
    laps = f", {piece.laps} traslape{'s' * (piece.laps > 1)}" if piece.laps else ""
    return [
        piece.mark,
        piece.member,
        subject.names(schedule.walls[piece], schedule.frames),
        f"#{piece.size:g}",
        f"{piece.shape} {sides}".replace(" ", "\u00a0") + laps,
        metres(piece.length),
        str(schedule.counts[piece]),
        f"{schedule.mass(piece):.1f}",
    ]


def _totals(subject: Subject) -> Iterator[Node]:
    schedule = subject.schedule
    lengths: Counter[float] = Counter()
    masses: Counter[float] = Counter()
    for piece, count in schedule.counts.items():
        lengths.update({piece.size: count * piece.length})
        masses.update({piece.size: schedule.mass(piece)})

    def weighed(mass: float) -> list[str]:
        return [f"{mass:.0f}", f"{mass / _QUINTAL:.1f}"]

    rows = [[f"#{n:g}", f"{lengths[n] / 1000:.0f}", *weighed(masses[n])] for n in sorted(lengths)]
    total = ["Total parcial" if schedule.uncounted else "Total", "", *weighed(schedule.total)]
    yield el.table(
        ["Varilla", "Largo (m)", "Peso (kg)", "Quintales"],
        [*rows, [[el.strong(cell)] for cell in total]],
        "lrrr",
    )
    cells = (
        " En los muros reforzados faltan las esperas, los amarres, los dinteles y las varillas "
        "que se añaden en extremos e intersecciones."
    )
    yield el.paragraph(
        "Sin desperdicio ni alambre, y sin el acero de la cimentación, las losas y los anclajes "
        f"del techo.{cells if any(not frame.confined for frame in schedule.frames) else ''}"
    )


def _bonds(subject: Subject) -> Iterator[Node]:
    bonds, clause = sorted(subject.schedule.bonds), clause_of()
    text = (
        f"El anclaje se mide tras el doblez (cláusula {clause['confinamiento.anclaje']}). Las "
        "varillas de una columna se traslapan entre sus zonas extremas, y las de una viga, fuera "
        f"de los nudos y de las aberturas (cláusula {clause['confinamiento.traslape']})."
    )
    if any(bond.in_cells for bond in bonds):
        text += (
            " En las celdas se supone la varilla centrada y traslapada junto a otras, y en la "
            f"rótula si el muro es dúctil (cláusula {clause['detallado.traslape']} y siguientes)."
        )
    yield el.paragraph(text)
    stresses = (subject.heading(name, ESFUERZO) for name in ("Acero", "Concreto"))
    rows = (
        [
            f"#{bond.size:g}",
            "celdas" if bond.in_cells else "columnas y vigas",
            *(subject.number(stress, ESFUERZO) for stress in (bond.f_y, bond.strength)),
            *map(centimetres, (bond.anchorage, bond.leg, bond.lap)),
        ]
        for bond in bonds
    )
    lengths = ["Anclaje (cm)", "Gancho (cm)", "Traslape (cm)"]
    yield el.table(["Varilla", "En", *stresses, *lengths], rows, "llrrrrr")
