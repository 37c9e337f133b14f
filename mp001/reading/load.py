"""From files to rows that are safe to check."""

import gc
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path

from equations.core.errors import ErrorDeEntrada
from mp001.reading import plausibility, wall_file
from mp001.reading.contents import Contents
from mp001.reading.etabs import forces as pier_forces
from mp001.reading.etabs import model_units, sections
from mp001.reading.etabs.join import join
from mp001.reading.house.sheet_names import are_of_a_house
from mp001.reading.problems import Problems
from mp001.reading.table import Table
from mp001.reading.wall_rows import WallRows
from mp001.support import memory

# Every file is searched for all three, so that one kind is never taken for another.
_LAYOUTS = (wall_file.LAYOUT, pier_forces.LAYOUT, sections.LAYOUT)
_LONG_FILE = 10**6


def load(
    walls: Path,
    forces: Path | None = None,
    *,
    etabs_units: str | None = None,
    blanks: Collection[str] = (),
) -> tuple[WallRows, list[str]]:
    """The rows and the warnings. If there are errors, it raises one that lists them all."""
    problems, units = Problems(), model_units.parse(etabs_units)
    for path in filter(None, (walls, forces)):
        if not path.exists():
            raise ErrorDeEntrada(f"No existe el archivo «{path}».")
        if path.stat().st_size > _LONG_FILE:
            memory.keep_freed_arrays()
    with _without_collector():
        own = Contents.of(walls, _LAYOUTS)
        if not own.tables(wall_file.LAYOUT) and own.tables(pier_forces.LAYOUT):
            raise ErrorDeEntrada(
                f"{walls.name}: trae fuerzas de ETABS, y no muros. Use: mp001 revisar MUROS "
                f"--fuerzas {walls.name}"
            )
        if are_of_a_house(sheet.grid for sheet in own.sheets) and not any(
            "Pu" in table.columns or forces for table in own.tables(wall_file.LAYOUT)
        ):
            raise ErrorDeEntrada(
                f"{walls.name}: es la planta de una vivienda. Use: mp001 vivienda {walls.name}"
            )
        rows, read = wall_file.read(own, forces is None, problems, blanks)
        why_not = partial(_why_not, with_loads=forces is None)
        if forces is None or not forces.samefile(walls):
            own.account(read, problems, why_not)
        if forces:
            try:
                model = own if forces.samefile(walls) else Contents.of(forces, _LAYOUTS)
                table = pier_forces.read(model, units, problems)
            except ErrorDeEntrada as error:  # do not lose what is known of the other file
                problems.raise_with(error)
            rows, joined = join(
                rows, table, sections.read_if_sound(model, units, problems), problems
            )
            model.account(f"{read}; {joined}" if model is own else joined, problems, why_not)
    problems.raise_any()
    rows = replace(rows, left_out=problems.left_out, tally=problems.tally)
    if forces is None:
        plausibility.warn_of_two_geometries(rows, problems)
    plausibility.warn_of_storey_heights(rows, problems)
    return rows, problems.warnings


def load_sections(path: Path, etabs_units: str | None = None) -> sections.Sections:
    found = sections.read(Contents.of(path, _LAYOUTS), model_units.parse(etabs_units))
    if found is None:
        raise ErrorDeEntrada(
            f"{path.name}: no tiene la tabla Pier Section Properties. Expórtela de ETABS, con "
            "Display > Show Tables."
        )
    return found


def _why_not(table: Table, with_loads: bool) -> str:
    """The reason against a table that was not used; nothing for ETABS's other tables."""
    if pier_forces.are_of_piers(table):
        return "trae fuerzas de ETABS y su archivo no se dio en --fuerzas"
    if table.layout is not wall_file.LAYOUT:
        return "" if table.title else "no es de muros ni de fuerzas de piers"
    if lacking := wall_file.missing(table, with_loads):
        return "" if table.title and "sistema" in lacking else f"no tiene {', '.join(lacking)}"
    return "trae muros y está en el archivo de fuerzas"


@contextmanager
def _without_collector() -> Iterator[None]:
    """Millions of cells and no cycles: the collector would only walk them over and over."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()
