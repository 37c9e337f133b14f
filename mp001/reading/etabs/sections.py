"""Pier Section Properties: each pier's size in the model."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from equations.core.errors import ErrorDeEntrada, fold
from equations.core.magnitudes import LONGITUD
from equations.core.quantity import Quantity, Values
from equations.core.symbols import Sign
from mp001.checks.data.fields import SYSTEMS, Field
from mp001.reading.columns import Columns
from mp001.reading.contents import Contents
from mp001.reading.etabs.model_units import ModelUnits
from mp001.reading.layout import Layout
from mp001.reading.problems import Problems
from mp001.reading.table import Table
from mp001.reading.wall_rows import WallRows, wall_name

_SIZES = [
    Field("Width Bottom", "largo del pier", LONGITUD, required=SYSTEMS),
    Field("Width Top", "largo del pier, arriba", LONGITUD),
    Field("Thickness Bottom", "espesor del pier", LONGITUD, required=SYSTEMS),
    Field("Thickness Top", "espesor del pier, arriba", LONGITUD),
    Field("CG Bottom Z", "cota de su base", LONGITUD, Sign.ANY),
    Field("CG Top Z", "cota de su borde superior", LONGITUD, Sign.ANY),
]
LAYOUT = Layout(
    ("Story", "Pier"),
    _SIZES,
    identity=("Pier", "Story"),
    aliases={
        "WidthBot": "Width Bottom",
        "ThickBot": "Thickness Bottom",
        "ThickTop": "Thickness Top",
        "CGBotZ": "CG Bottom Z",
        "PierName": "Pier",
        "StoryName": "Story",
    },
)
_ALIKE = 0.02
_CLEAR_SHARE = 0.8
"""A clear height is the storey's less a beam or a slab."""


@dataclass(frozen=True)
class Sections:
    file: str
    piers: list[tuple[str, str]]
    """Each row's pier and storey."""
    lengths: Values
    """Two for each row: at the bottom and at the top."""
    thicknesses: Values
    storey_height: Values
    whole_height: Values
    """That of the pier through all its storeys. Both are NaN if the table has no levels."""

    def as_walls(self) -> list[dict[str, Any]]:
        """By the wall file's columns, in mm. A pier that tapers takes its lesser size."""
        sizes = {
            "largo": np.fmin.reduce(self.lengths, axis=1),
            "espesor": np.fmin.reduce(self.thicknesses, axis=1),
            "alto": self.whole_height,
            "altura_libre": self.storey_height,
        }
        walls = {
            pier: {"muro": pier[0], "piso": pier[1]}
            | {name: float(v[row]) for name, v in sizes.items() if not np.isnan(v[row])}
            for row, pier in enumerate(self.piers)
        }
        return list(walls.values())


def are_sizes(table: Table) -> bool:
    return table.layout is LAYOUT and "Pier" in table.columns and bool(table.rows)


def read(contents: Contents, units: ModelUnits | None) -> Sections | None:
    """None if the file has no such table. A mistake in it raises."""
    if not (tables := list(filter(are_sizes, contents.tables(LAYOUT)))):
        return None
    for table in tables:
        if units and not any(column.unit for column in table.columns.values()):
            for column in table.columns.values():
                column.unit = units.length
    columns = Columns(contents.use(tables), problems := Problems())
    names = columns.labels("Pier", "el pier")
    piers = list(zip(names, columns.storeys("Story", "el piso"), strict=True))
    *sizes, bottom, top = map(columns.read, _SIZES)
    columns.error("CG Top Z", top <= bottom, "debe ser mayor que CG Bottom Z.")
    problems.raise_any()
    _, pier = np.unique([fold(name) for name in names], return_inverse=True)
    lowest, highest = np.full((2, len(names)), np.nan)
    np.fmin.at(lowest, pier, bottom)
    np.fmax.at(highest, pier, top)
    lengths, thicknesses = np.transpose(sizes[:2]), np.transpose(sizes[2:])
    return Sections(
        contents.file, piers, lengths, thicknesses, top - bottom, (highest - lowest)[pier]
    )


def read_if_sound(
    contents: Contents, units: ModelUnits | None, problems: Problems
) -> Sections | None:
    """The table serves only to compare, so its mistakes stop nothing."""
    try:
        return read(contents, units)
    except ErrorDeEntrada as error:
        first = str(error).splitlines()[1].strip()
        cause = f"no se compararon los muros con Pier Section Properties. {first}"
        problems.warn(contents.file, [], "", cause)
        return None


def warn_of_differences(
    sections: Sections, walls: WallRows, wall_of_pier: Values, problems: Problems
) -> None:
    """A wall of another size than its pier would not draw the forces that it is checked for."""
    rows = np.flatnonzero(wall_of_pier >= 0)
    data = {name: values[wall_of_pier[rows]] for name, values in walls.data.items()}
    storey, whole = sections.storey_height[rows], sections.whole_height[rows]

    def matches(name: str, sizes: Values, least: float = 1 - _ALIKE) -> Values:
        share = data[name][:, None] / sizes.reshape(len(rows), -1)
        return ((share >= least) & (share <= 1 + _ALIKE)).any(axis=1)

    if not len(rows):
        return
    lengths, thicknesses = sections.lengths[rows], sections.thicknesses[rows]
    tall = matches("alto", np.transpose([storey, whole]), _CLEAR_SHARE)
    # A hollow wall is often modelled with its effective thickness.
    thick = matches("espesor", thicknesses) | matches("espesor_efectivo", thicknesses)
    short = data["altura_libre"] < _CLEAR_SHARE * storey
    for name, differs, modelled, unit in (
        ("largo", ~matches("largo", lengths), lengths[:, 0], "m"),
        ("espesor", ~thick, thicknesses[:, 0], "cm"),
        ("alto", ~tall & ~np.isnan(storey), storey, "m"),
        ("altura_libre", short, storey, "m"),
    ):
        found = [
            f"{wall_name(*sections.piers[rows[i]])} tiene {_shown(data[name][i], unit)} y su pier, "
            f"{_shown(modelled[i], unit)}"
            for i in np.flatnonzero(differs)
        ]
        if found:
            cause = (
                f"no coincide con Pier Section Properties de {sections.file}: {'; '.join(found)}."
            )
            problems.warn(walls.files[0], [], name, cause)


def _shown(length: float, unit: str) -> str:
    return Quantity(length, LONGITUD).en(unit).text()
