"""Pier Forces, from version 9 on, and Design Forces - Piers."""

from collections.abc import Iterator
from dataclasses import dataclass

from equations.core.errors import ErrorDeEntrada
from equations.core.magnitudes import FUERZA
from equations.core.quantity import Values
from equations.core.symbols import Sign
from mp001.checks.data.fields import FIELDS, Field
from mp001.reading.columns import Columns
from mp001.reading.contents import Contents
from mp001.reading.etabs import cases, pairs
from mp001.reading.etabs.model_units import ModelUnits
from mp001.reading.layout import Layout
from mp001.reading.problems import Problems, plain_text
from mp001.reading.table import Table

_FORCES = {"P": "Pu", "V2": "Vu", "M3": "Mu", "V3": "Vu_fuera", "M2": "Mu_fuera"}
_REQUIRED = ("Story", "Pier", "Output Case", "P", "V2", "M3")
_STEPS = ("Location", "Step Type", "Step Number", "Step Label")
LAYOUT = Layout(
    ("Story", "Pier", "Output Case", "Case Type", *_STEPS),
    [
        Field(name, FIELDS[own].meaning, FIELDS[own].magnitude, Sign.ANY)
        for name, own in _FORCES.items()
    ],
    identity=("Pier", "Output Case"),
    aliases={
        **dict.fromkeys(
            (
                "Load Case/Combo",
                "LoadCaseCombo",
                "Case/Combo",
                "CaseCombo",
                "Load Case",
                "Load",
                "Combo",
                "Design Combo",
            ),
            "Output Case",
        ),
        "Loc": "Location",
        "StepNum": "Step Number",
        "Pier Label": "Pier",
        "PierName": "Pier",
        "StoryName": "Story",
    },
    marks=("top", "bottom"),
)


@dataclass(frozen=True)
class Forces:
    columns: Columns
    piers: list[tuple[str, str]]
    """Each row's pier and storey."""
    cases: list[str]
    positions: list[str]
    kept: Values
    """The rows to check."""
    values: dict[str, Values]
    """By the wall's field. Only `Pu` has a sign."""
    remarks: list[str]
    """For the tally."""


def are_of_piers(table: Table) -> bool:
    """Story Forces and Spandrel Forces have most of the same headings."""
    return table.layout is LAYOUT and "Pier" in table.columns and len(table.telling) >= 2


def read(contents: Contents, units: ModelUnits | None, problems: Problems) -> Forces:
    columns = Columns(contents.use(_tables(contents)), problems)
    if faults := [(t, cause) for t in columns.tables for cause in _complete(t, units)]:
        for table, cause in faults:
            problems.error(table.grid.place, [table.heading_row], "", cause)
        problems.raise_any()
    piers = list(zip(columns.labels("Pier", "el pier"), columns.storeys("Story"), strict=True))
    names, steps = columns.labels("Output Case"), [columns.labels(name) for name in _STEPS]
    kept, remarks = cases.choose(columns, names, steps[1])
    values = {
        own: columns.read(LAYOUT.fields[name], kept, kept & columns.has(name))
        for name, own in _FORCES.items()
    }
    # In ETABS compression is negative.
    values = {own: 0.0 - v if own == "Pu" else abs(v) for own, v in values.items()}
    remarks += pairs.cross(columns, piers, names, steps, kept, values)
    places = list(zip(*steps, strict=True))
    words = {place: " ".join(filter(None, place)) for place in set(places)}
    return Forces(columns, piers, names, [words[p] for p in places], kept, values, remarks)


def _tables(contents: Contents) -> list[Table]:
    if tables := list(filter(are_of_piers, contents.tables(LAYOUT))):
        return tables
    titles = contents.titles()
    if not titles and not any(sheet.tables for sheet in contents.sheets if not sheet.grid.hidden):
        raise contents.no_heading(LAYOUT)
    held = f" Tiene {', '.join(titles[:12])}." if titles else ""
    raise ErrorDeEntrada(
        plain_text(
            f"{contents.file}: no tiene la tabla Pier Forces, con las columnas "
            f"{', '.join(_REQUIRED)}, en una hoja visible.{held} Expórtela de ETABS, con Display > "
            "Show Tables."
        )
    )


def _complete(table: Table, units: ModelUnits | None) -> Iterator[str]:
    """Gives the model's units to a table that states none, and yields what it still lacks."""
    for name in (name for name in _REQUIRED if name not in table.columns):
        yield f"falta la columna «{name}» de la tabla Pier Forces."
    forces = {name: table.columns[name] for name in _FORCES if name in table.columns}
    if any(column.unit for column in forces.values()):
        return
    if units:
        for name, column in forces.items():
            column.unit = units.force if LAYOUT.fields[name].magnitude is FUERZA else units.moment
    elif not any(c.isalpha() for column in forces.values() for c in set(column.text) - {"e", "E"}):
        yield (
            "falta la unidad de las fuerzas, que ETABS 9 y la API no exportan. Indique la del "
            "modelo, como --unidades-etabs tonf-m, o agregue una fila de unidades bajo los "
            "encabezados."
        )
