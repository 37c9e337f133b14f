"""The guide's tables, from the declarations that the program itself follows."""

from collections.abc import Collection, Iterable, Sequence

from equations.core.magnitudes import NUMERO
from mp001.building import requirements
from mp001.checks.check import Check
from mp001.checks.data.fields import FIELDS, SYSTEMS, Field
from mp001.checks.wall import Muro
from mp001.project.walls import revisar
from mp001.reading import wall_file
from mp001.reading.house import sheets
from mp001.reports import template
from mp001.sizing import catalogue
from mp001.support.text_files import ROOT
from mp001.takeoff.spec import centimetres

Table = list[list[str]]
_SHEETS = {
    "proyecto": [*sheets.IDENTITY, *sheets.SITE_WORDS, *sheets.SITE_NUMBERS],
    "pisos": [sheets.STOREY, sheets.HEIGHT],
    "cubiertas": [sheets.STOREY, *sheets.COVER_FIELDS],
    "muros": [sheets.WALL, sheets.STOREY, *sheets.ENDS, *sheets.WALL_DATA],
    "aberturas": [sheets.WALL, sheets.STOREY, *sheets.OPENING_FIELDS],
}
_HEADINGS = ["Revisión", "Qué revisa", "Sistema"]


def codes(names: Iterable[str]) -> str:
    return ", ".join(f"`{name}`" for name in names)


def _columns(fields: Iterable[Field]) -> Table:
    def unit(field: Field) -> str:
        return "" if field.stirrups or field.magnitude is NUMERO else template.unit(field)

    rows = [[f"`{f.name}`", template.meaning(f), unit(f), template.need(f)] for f in fields]
    table = [["Columna", "Qué es", "Unidad usual", "Cuándo"], *rows]
    return table if any(row[2] for row in rows) else [[*row[:2], row[3]] for row in table]


def sheet(name: str, systems: Sequence[str] = SYSTEMS) -> Table:
    """A house's: the columns that are for exactly those systems."""
    return _columns(field for field in _SHEETS[name] if list(field.systems) == list(systems))


def wall_columns(systems: Sequence[str] = SYSTEMS) -> Table:
    fields = [*template.OWN, *FIELDS.values()]
    return _columns(field for field in fields if list(field.systems) == list(systems))


def derived() -> Table:
    """The wall file's columns that a house does not take."""
    typed = {field.name for field in sheets.WALL_DATA}
    rows = ([f"`{name}`", f.meaning] for name, f in FIELDS.items() if name not in typed)
    return [["Columna", "Qué es"], *rows]


def aliases() -> Table:
    others: dict[str, list[str]] = {}
    for alias, name in wall_file.ALIASES.items():
        others.setdefault(name, []).append(alias)
    return [["Columna", "También"], *([f"`{name}`", codes(own)] for name, own in others.items())]


def _checks_of(wall: Muro) -> list[Check]:
    """Also those that do not apply to it."""
    return [item for item in wall._sequence() if isinstance(item, Check)]


def checks() -> Table:
    result = revisar(ROOT / "examples" / "casa.csv")
    found: dict[tuple[str, str], list[str]] = {}
    for system in SYSTEMS:
        wall = result.muro(list(result.findings.rows.systems).index(system))
        for check in _checks_of(wall.con(culata="1 m", cubierta="liviana")):
            found.setdefault((check.nombre, check.marked_title), []).append(system)
    rows = (
        [f"`{name}`", title, "ambos" if len(own) > 1 else own[0]]
        for (name, title), own in found.items()
    )
    return [_HEADINGS, *sorted(rows, key=lambda row: row[0].strip("`"))]


def house_checks(failures: dict[str, str]) -> Table:
    """Those that only a house has, with the page's words on when each fails."""
    return [["Revisión", "Falla si"], *([f"`{n}`", failures[n]] for n in requirements.NAMES)]


def _lengths(values: Collection[float]) -> str:
    return f"De {', '.join(centimetres(value) for value in sorted(values))} cm"


def choices() -> Table:
    """What `disenar` chooses among."""
    stirrups = f"{codes(catalogue.STIRRUP_BARS)}. {_lengths(catalogue.STIRRUP_SPACINGS)}"
    rows = {
        "columna_largo viga_alto": _lengths(catalogue.SIDES),
        "As_columna As_viga": codes(catalogue.CAGES),
        "estribos estribos_extremos": f"{stirrups} de separación",
        "As_vertical": codes(catalogue.VERTICAL_BARS),
        "s_vertical": _lengths(catalogue.vertical_spacings()),
        "As_extremo": f"Ninguno, {codes(filter(None, catalogue.END_BARS))}",
        "As_horizontal": codes(catalogue.LAYERS),
        "s_horizontal": _lengths(catalogue.horizontal_spacings()),
    }
    return [["Columnas", "Opciones"], *([codes(n.split()), text] for n, text in rows.items())]
