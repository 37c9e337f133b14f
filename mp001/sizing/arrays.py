"""Design for a `Muro`, or an array of them, with no file behind it. Each row is a wall."""

from collections.abc import Collection
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from equations.core.quantity import Values
from mp001.checks.data.bars import UNNAMED, records
from mp001.checks.data.fields import FIELDS
from mp001.checks.wall import Muro
from mp001.reading.wall_rows import WallRows
from mp001.sizing import mass, search
from mp001.sizing.choices import COLUMNS, Choices, Job


class Steel(NamedTuple):
    wall: Muro
    """With the lightest choice that complies; or, where none does, the nearest."""
    complies: Values
    mass: Values
    """In kg."""


def least_steel(wall: Muro, columns: Collection[str] | None = None) -> Steel:
    """Designs those columns, or all, whatever they hold; and any other that is blank."""
    job = job_of(wall, columns)
    found = search.design(job)
    return Steel(found.rows.wall(job.wall), found.fault == 0, found.mass)


def candidates(wall: Muro, columns: Collection[str]) -> tuple[Muro, Values, Values]:
    """Every way to build those columns and the blank ones, with each one's row and mass."""
    choices = Choices(job_of(wall, columns))
    owner, *picks = np.indices((len(choices.starts), *choices.sizes.values())).reshape(
        len(choices.sizes) + 1, -1
    )
    kilograms, fits = search.weigh(choices, owner, np.transpose(picks))
    trial = choices.trial(owner[fits], search.named(choices, np.transpose(picks)[fits]))
    return trial.wall(np.arange(len(trial))), owner[fits], kilograms[fits]


def steel_mass(wall: Muro) -> Values:
    """In kg, by row."""
    rows = rows_of(wall)
    return sum(mass.terms(wall.sistema, rows.data, rows.bars), np.zeros(len(rows)))


def rows_of(wall: Muro) -> WallRows:
    count, data = max(wall.shape, default=1), {}
    for name, field in FIELDS.items():
        blank = field.default if field.choices else np.nan
        if wall.sistema in field.systems:
            blank = getattr(wall, name) if field.choices else getattr(wall, name).base
        data[name] = np.broadcast_to(blank, count)
    bars = {name: np.broadcast_to(wall.bars(name), count) for name in COLUMNS[wall.sistema]}
    return WallRows(("",), np.arange(count), {}, np.full(count, wall.sistema), data, bars=bars)


def job_of(wall: Muro, columns: Collection[str] | None) -> Job:
    rows = rows_of(wall)
    cleared = COLUMNS[wall.sistema] if columns is None else columns
    data = rows.data | {name: np.full(len(rows), np.nan) for name in cleared}
    bars = rows.bars | {name: records([UNNAMED] * len(rows)) for name in cleared}
    return Job(replace(rows, data=data, bars=bars), np.arange(len(rows)))
