"""The wall file: one row per wall and load combination."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

import numpy as np

from equations.core.magnitudes import FUERZA, MOMENTO
from equations.core.quantity import Values
from mp001.checks.data.consistency import gaps
from mp001.checks.data.fields import FIELDS, SYSTEMS, Field
from mp001.reading import plausibility, storeys
from mp001.reading.columns import Columns
from mp001.reading.contents import Contents
from mp001.reading.layout import Layout
from mp001.reading.problems import Problems, counted
from mp001.reading.table import Table
from mp001.reading.wall_rows import WallRows

IN_PLANE = ("Pu", "Vu", "Mu")
SYSTEM = Field("sistema", "sistema constructivo", choices=SYSTEMS, required=SYSTEMS)
ALIASES = {
    "Pier": "muro", "Nivel": "piso", "Story": "piso", "Planta": "piso", "Combo": "combinacion",
    "Comb": "combinacion", "L": "largo", "Lw": "largo", "Longitud": "largo", "H": "alto",
    "Hw": "alto", "Altura": "alto", "t": "espesor", "te": "espesor_efectivo",
}  # fmt: skip
LAYOUT = Layout(
    ("muro", "piso", "combinacion"),
    [SYSTEM, *FIELDS.values()],
    identity=("muro", "sistema"),
    aliases=ALIASES,
    telling=["largo", *(name for name, f in FIELDS.items() if f.magnitude in (FUERZA, MOMENTO))],
    marks=[system[:-1] + ending for system in SYSTEMS for ending in "ao"],
)
NAMES = LAYOUT.names
_SHARE_OF_A_WALL = 0.6


def read(
    contents: Contents, with_loads: bool, problems: Problems, blanks: Collection[str] = ()
) -> tuple[WallRows, str]:
    """The rows, usable only if no error was added to `problems`; and their count in words.

    `blanks` are required data that may be missing, to be designed.
    """
    added = [name for name, field in FIELDS.items() if field.added == field.systems]
    columns = Columns(contents.use(_tables(contents, with_loads)), problems, dispensable=added)
    names = columns.compact_labels("muro", "el nombre del muro")
    labels = {
        "muro": names,
        "piso": storeys.fill(columns.storeys("piso"), names, columns, contents, not with_loads),
        "combinacion": columns.compact_labels("combinacion"),
        "posicion": [""] * len(columns),
    }
    rows = wall_rows(columns, labels, blanks if with_loads else (*blanks, *IN_PLANE), lenient=True)
    for name in () if with_loads else IN_PLANE:
        cause = "con --fuerzas, esta carga quedaría sin revisar. Bórrela, o no use --fuerzas."
        columns.error(name, ~np.isnan(rows.data[name]), cause)
    columns.warn_of_unused()
    return replace(rows, tables=columns.tables if blanks else ()), _count(columns)


def wall_rows(
    columns: Columns,
    labels: Mapping[str, Sequence[str]],
    supplied: Collection[str],
    lenient: bool = False,
) -> WallRows:
    """The walls' data, from columns whose layout has `SYSTEM` and any of `FIELDS`.

    The `supplied` fields come from elsewhere, so they may be blank. If `lenient`, a cell that
    version 1 of the wall file ignored is never an error.
    """
    systems = columns.read(SYSTEM)
    of_system = {system: systems == system for system in SYSTEMS}

    def rows_of(chosen: tuple[str, ...]) -> Values:
        return True if set(chosen) == set(SYSTEMS) else of_system[chosen[0]] if chosen else False

    data = {
        name: columns.read(
            field,
            wanted=rows_of(field.systems),
            needed=name not in supplied and rows_of(field.required),
            forgiven=lenient and rows_of(field.added),
        )
        for name, field in FIELDS.items()
    }
    for gap in (gap for gap in gaps(systems, data) if gap.field not in supplied):
        blank = gap.rows & ~columns.refused.get(gap.field, np.False_)
        columns.require(gap.field, blank, f"el dato, porque {gap.reason}")
    plausibility.warn_of_sizes(columns, data)
    bars = {name: records for name, records in columns.bars.items() if name in FIELDS}
    return WallRows(
        (columns.file,), columns.rows, labels, systems, data, bars=bars, sheets=columns.sheets
    )


def missing(table: Table, with_loads: bool) -> list[str]:
    """The columns that no wall can do without, and that the table lacks."""
    return [name for name in _essential(with_loads) if name not in table.columns]


def _essential(with_loads: bool) -> list[str]:
    names = ["muro", *(n for n, field in LAYOUT.fields.items() if field.required == SYSTEMS)]
    return [name for name in names if with_loads or name not in IN_PLANE]


def _tables(contents: Contents, with_loads: bool) -> list[Table]:
    """Those that are meant as walls, whatever their mistakes; not a take-off of walls."""
    tables = contents.tables(LAYOUT)
    if not tables:
        raise contents.no_heading(LAYOUT)
    tables = [table for table in tables if table.rows] or tables
    most_missing = (1 - _SHARE_OF_A_WALL) * len(_essential(with_loads))
    likeliest = min(tables, key=lambda table: len(missing(table, with_loads)))
    return [t for t in tables if t is likeliest or len(missing(t, with_loads)) <= most_missing]


def _count(columns: Columns) -> str:
    words = f"{counted(len(columns), 'fila')} de muros"
    sheets, counts = (
        np.unique(columns.sheets, return_counts=True) if len(columns.tables) > 1 else ((), ())
    )
    if len(sheets) > 1:
        return (
            f"{words} ({', '.join(f'{n} en «{s}»' for s, n in zip(sheets, counts, strict=True))})"
        )
    return f"{words}, en {len(columns.tables)} tablas" if len(columns.tables) > 1 else words
