"""From the sheets of a house to its plan. Whether that plan can stand is for `building` to say."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from equations import cantidad, cargas
from equations.core.errors import ErrorDeEntrada, fold, suggest
from equations.core.quantity import Values
from mp001.building.plan import LIGHT, NSCM, SLAB, Cover, Opening, Plan, Source, Storey, Wall
from mp001.building.rows import DERIVED
from mp001.checks.data import typed
from mp001.checks.data.bars import Naming
from mp001.checks.data.fields import FIELDS, Field
from mp001.reading import wall_file
from mp001.reading.book import Book
from mp001.reading.cells import BLANKS
from mp001.reading.columns import Columns
from mp001.reading.contents import grids
from mp001.reading.house import sheet_names, sheets, site
from mp001.reading.layout import Layout, key
from mp001.reading.problems import Problems, counted
from mp001.reading.table import Table

_STOREYS = Layout(["piso"], [sheets.HEIGHT], aliases={"Nivel": "piso"})
_COVERS = Layout(["piso"], sheets.COVER_FIELDS, aliases={"Nivel": "piso"})
_OPENINGS = Layout(["muro", "piso"], sheets.OPENING_FIELDS, aliases={"Nivel": "piso"})
_WALLS = Layout(
    ["muro", "piso"],
    [*sheets.ENDS, wall_file.SYSTEM, *FIELDS.values()],
    aliases=wall_file.ALIASES,
    telling=[field.name for field in sheets.ENDS],
)
_LOADS = ("Pu", "Vu", "Mu", "Pu_fuera", "Vu_fuera", "Mu_fuera", "aceleracion", "peso_techo")
# None is a provision: they catch a slip of units, or of the cover's type.
_USUAL_DEAD = {LIGHT: ("5 kgf/m2", "150 kgf/m2"), SLAB: ("150 kgf/m2", "1500 kgf/m2")}
_LEAST_DEAD = {LIGHT: "2 kgf/m2", SLAB: "90 kgf/m2"}
_ROUNDED = 0.9
"""Of a usual load: what rounding it in other units may leave."""

Name = tuple[str, str]
"""Of a wall: its storey's, and its own."""


def read(path: Path, problems: Problems, blanks: Collection[str] = ()) -> Plan:
    """`blanks` are required data of the walls that may be missing, to be designed."""
    if not path.exists():
        raise ErrorDeEntrada(f"No existe el archivo ni la carpeta «{path}».")
    try:
        return _read(Book(path, problems), problems, blanks)
    except ErrorDeEntrada as error:
        problems.raise_with(error)


def is_house(path: Path) -> bool:
    """A folder, or a workbook with sheets that no wall file has."""
    return path.is_dir() or sheet_names.are_of_a_house(grids(path, [_WALLS]))


def wall_tables(path: Path) -> Sequence[Table]:
    """Where the walls' cells are, in a house that has been read without an error."""
    return Book(path, Problems()).table(sheet_names.WALLS, _WALLS).tables


def files(path: Path) -> list[Path]:
    """Those that the house is read from, which no output may replace."""
    if not path.is_dir():
        return [path]
    return [
        f for f in path.iterdir() if f.suffix.lower() == ".csv" and key(f.stem) in sheet_names.NAMES
    ]


def _read(book: Book, problems: Problems, blanks: Collection[str]) -> Plan:
    labels = [field.name for field in (*sheets.IDENTITY, *sheets.SITE_WORDS)]
    fields = {field.name: field for field in (*_WALLS.fields.values(), *sheets.SITE_NUMBERS)}
    numbers = [field for field in fields.values() if field not in sheets.ENDS]
    project = book.settings(sheet_names.PROJECT, labels, numbers)
    identity = {field.name: site.typed(project, field.name) for field in sheets.IDENTITY}
    project.require("nombre", not identity["nombre"], "el nombre del proyecto")
    where, assumed = site.read(project)
    _refuse_derived(project, [name for name in DERIVED if name != "aceleracion"])

    storeys = _storeys(book.table(sheet_names.STOREYS, _STOREYS))
    covers = _covers(book.table(sheet_names.COVERS, _COVERS), storeys, where.code != NSCM)
    walls = _walls(book.table(sheet_names.WALLS, _WALLS, project), storeys, blanks)
    table = book.optional_table(sheet_names.OPENINGS, _OPENINGS)
    openings = list(_openings(table, storeys, walls)) if table else []
    for name, opening in openings:
        walls[name] = replace(walls[name], openings=(*walls[name].openings, opening))
    project.warn_of_unused()
    book.warn_of_unread(sheet_names.NAMES)
    problems.raise_any()

    counts = {"piso": storeys, "cubierta": covers, "muro": walls, "abertura": openings}
    tally = ", ".join(counted(len(parts), noun) for noun, parts in counts.items())
    problems.tally[:] = [f"{book.path.resolve().name}: {tally}."]
    filled = (
        replace(
            storey,
            walls=tuple(wall for (level, _), wall in walls.items() if level == name),
            covers=tuple(cover for level, cover in covers if level == name),
        )
        for name, storey in storeys.items()
    )
    return Plan(where, tuple(filled), {k: text for k, text in identity.items() if text}, assumed)


def _sources(table: Columns) -> list[Source]:
    return [Source(table.tables[0].grid.place, row) for row in table.rows.tolist()]


def _values(table: Columns, fields: Sequence[Field]) -> list[tuple[Any, ...]]:
    """By row."""
    return list(zip(*(table.read(field).tolist() for field in fields), strict=True))


def _storeys(table: Columns) -> dict[str, Storey]:
    names, heights = table.storeys("piso", "el nombre del piso"), table.read(sheets.HEIGHT)
    if (odd := typed.unusual("altura", heights)).any():
        table.warn("altura", odd, typed.doubt("altura", heights[odd][0]))
    found: dict[str, Storey] = {}
    for index, (name, source) in enumerate(zip(names, _sources(table), strict=True)):
        if name in found:
            table.error("piso", [index], f"repite el piso de la fila {found[name].source.row}.")
        elif name:
            found[name] = Storey(name, float(heights[index]), (), (), source)
    if all(name.isdecimal() for name in found) and list(found) != sorted(found, key=int):
        table.error("piso", True, "los pisos van en orden, del suelo hacia arriba.")
    table.warn_of_unused()
    return found


def _storey_of(table: Columns, storeys: dict[str, Storey]) -> list[str]:
    names = table.storeys("piso", "el piso")
    for name in dict.fromkeys(name for name in names if name and name not in storeys):
        cause = f"la hoja pisos no tiene el piso «{name[:60]}».{suggest(name[:60], storeys, 0.6)}"
        table.error("piso", np.array(names) == name, cause)
    return names


def _covers(table: Columns, storeys: dict[str, Storey], reduced: bool) -> list[tuple[str, Cover]]:
    fields = [
        field if reduced or field.name != "CVR" else replace(field, required=())
        for field in sheets.COVER_FIELDS
    ]
    found = []
    rows = zip(_storey_of(table, storeys), _values(table, fields), _sources(table), strict=True)
    for index, (storey, (kind, x1, y1, x2, y2, *loads, direction), source) in enumerate(rows):
        dead, live, reduced_live = loads
        bounds = min(x1, x2), min(y1, y2), max(x1, x2), max(y1, y2)
        found.append((storey, Cover(kind, bounds, dead, live, reduced_live, direction, source)))
        if reduced_live > live:
            table.warn("CVR", [index], "es mayor que CV. ¿Están cambiadas?")
        if kind in _USUAL_DEAD:
            _doubt_dead(table, index, kind, dead)
            floor = kind == SLAB and storey in list(storeys)[:-1]
            for name, load in [("CV", live), ("CVR", reduced_live)][: 1 + reduced]:
                _doubt_live(table, index, name, load, floor)
    table.warn_of_unused()
    return found


def _doubt_dead(table: Columns, index: int, kind: str, dead: float) -> None:
    least, (low, high) = _LEAST_DEAD[kind], _USUAL_DEAD[kind]
    if 0 < dead < cantidad(least).base:
        cause = f"con tipo = {kind}, nada pesa menos de {least}. ¿Están bien el tipo y la unidad?"
        table.error("CM", [index], cause)
    elif 0 < dead < cantidad(low).base or dead > cantidad(high).base:
        cause = f"no es habitual con tipo = {kind} (de {low} a {high}). ¿Está bien la unidad?"
        table.warn("CM", [index], cause)


def _doubt_live(table: Columns, index: int, name: str, load: float, floor: bool) -> None:
    roof, usual = (cargas.vivas.celda(row, name) for row in (LIGHT, SLAB if floor else LIGHT))
    if floor and load < roof.base:
        cause = "un entrepiso no lleva menos carga viva que un techo. ¿Está bien la unidad?"
        table.error(name, [index], cause)
    elif load < _ROUNDED * usual.base:
        cause = f"es menor que la usual en una vivienda, {usual.valor('kgf/m2'):g} kgf/m2."
        table.warn(name, [index], cause)


def _refuse_derived(table: Columns, names: Sequence[str]) -> None:
    for name in names:
        given = np.array([fold(text) not in BLANKS for text in table.labels(name)])
        if name in _LOADS:
            table.error(name, given, "las cargas salen del análisis de la planta. Bórrela.")
        else:
            table.warn(name, given, "no se usó, porque este dato sale de la planta.")


def _walls(table: Columns, storeys: dict[str, Storey], blanks: Collection[str]) -> dict[Name, Wall]:
    names = table.labels("muro", "el nombre del muro")
    _refuse_derived(table, DERIVED)
    read = wall_file.wall_rows(table, {}, (*DERIVED, *blanks))
    table.require(
        "peso", np.isnan(read.data["peso"]) & ~table.refused["peso"], "el peso del muro por área"
    )
    data: dict[str, Values] = {
        name: values.tolist() for name, values in read.data.items() if name not in DERIVED
    }
    found: dict[Name, Wall] = {}
    rows = zip(_storey_of(table, storeys), names, _values(table, sheets.ENDS), strict=True)
    for index, ((storey, name, ends), source) in enumerate(zip(rows, _sources(table), strict=True)):
        if name and (storey, name) in found:
            cause = f"repite el muro «{name[:60]}» de la fila {found[storey, name].source.row}."
            table.error("muro", [index], cause)
        own = {field: values[index] for field, values in data.items()}
        bars = {field: Naming(*records[index].item()) for field, records in read.bars.items()}
        wall = Wall(name, ends[:2], ends[2:], str(read.systems[index]), own, source, bars=bars)
        found.setdefault((storey, name), wall)
        if storey in storeys and own["altura_libre"] > storeys[storey].height:
            table.error("altura_libre", [index], "la altura libre es mayor que la del piso.")
    table.warn_of_unused()
    return found


def _openings(
    table: Columns, storeys: dict[str, Storey], walls: dict[Name, Wall]
) -> Iterator[tuple[Name, Opening]]:
    names = zip(_storey_of(table, storeys), table.labels("muro", "el nombre del muro"), strict=True)
    rows = zip(names, _values(table, sheets.OPENING_FIELDS), _sources(table), strict=True)
    for index, ((storey, name), (start, width, height, sill), source) in enumerate(rows):
        if (storey, name) in walls:
            yield (storey, name), Opening(start, width, height, sill, source)
        elif name and storey in storeys:
            hint = suggest(name[:60], [wall for level, wall in walls if level == storey], 0.6)
            table.error(
                "muro", [index], f"el piso «{storey}» no tiene el muro «{name[:60]}».{hint}"
            )
    table.warn_of_unused()
