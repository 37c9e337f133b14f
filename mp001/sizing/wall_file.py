"""Designs the walls of a wall file, each on its own."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from equations.core.quantity import Values
from mp001.checks.check import Verdict
from mp001.checks.data.bars import UNNAMED, records
from mp001.reading.problems import Problems
from mp001.reading.wall_rows import WallRows, wall_name
from mp001.review.findings import Findings
from mp001.sizing import changes, remedies, results, search
from mp001.sizing.choices import Job, blanks
from mp001.sizing.results import Cell, Design

MOST_REMEDIED = 30
"""Each takes some dozens of designs."""


def design(rows: WallRows, warnings: list[str]) -> Design:
    """`rows` must have been read with their blanks, and so hold their tables."""
    wall, blank = _walls(rows), blanks(rows)
    job = Job(_spread(rows, wall, blank), wall, _numbered(rows.labels["piso"]))
    outcome = search.design(job)
    findings = Findings(outcome.rows, warnings)
    by_wall, walls, cells = results.rows_by_wall(wall), [], []
    places = _places(rows)
    for number, own in enumerate(by_wall):
        storeys = {rows.labels["piso"][row] for row in own}
        name, storey = rows.labels["muro"][own[0]], "" if len(storeys) > 1 else storeys.pop()
        walls.append(found := results.judged(findings, own, name, storey, outcome.fits[number]))
        if found.verdict == Verdict.cumple:
            found.mass = float(outcome.mass[number])
            for column, is_blank in blank.items():
                if len(empty := own[is_blank[own]]):
                    filling = found.steel[column] = results.filling(outcome.rows, column, empty[0])
                    cells += [Cell(s, n, column, filling) for s, n in {places[i] for i in empty}]

    failing = [n for n, found in enumerate(walls) if found.verdict == Verdict.no_cumple]
    failing = failing[:MOST_REMEDIED]
    texts = _remedies(job, [by_wall[n] for n in failing], outcome.fault[failing])
    for number, found_texts in zip(failing, texts, strict=True):
        walls[number].remedies = found_texts
    return Design(
        findings, walls, cells, [*findings.warnings, *results.cautions(findings, walls, by_wall)]
    )


def _numbered(keys: Iterable[Any]) -> Values:
    numbers: dict[Any, int] = {}
    return np.array([numbers.setdefault(key, len(numbers)) for key in keys])


def _walls(rows: WallRows) -> Values:
    """With forces, a row of the wall file. Else, the rows of one name, storey and section."""
    if rows.origin is not None:
        return np.unique(rows.origin, return_inverse=True)[1]
    sizes = (np.round(rows.data[name]).tolist() for name in ("largo", "espesor"))
    labels = rows.labels["muro"], rows.labels["piso"], rows.systems.tolist()
    return _numbered(zip(*labels, *sizes, strict=True))


def _places(rows: WallRows) -> list[tuple[str, int]]:
    """Each row's sheet and number in the wall file."""
    sheets = list(dict.fromkeys(table.grid.sheet for table in rows.tables))
    places = [(table.grid.sheet, number) for table in rows.tables for number in table.rows]
    places.sort(key=lambda place: (sheets.index(place[0]), place[1]))
    return places if rows.origin is None else [places[index] for index in rows.origin]


def _spread(rows: WallRows, wall: Values, blank: dict[str, Values]) -> WallRows:
    """What was typed in some of a wall's rows holds for its other combinations."""
    data, bars, problems = dict(rows.data), dict(rows.bars), Problems()
    for name, empty in blank.items():
        typed = np.flatnonzero(~np.isnan(data[name]))
        first = np.full(wall.max() + 1, -1)
        first[wall[typed[::-1]]] = typed[::-1]
        source = np.where(empty & (first[wall] >= 0), first[wall], np.arange(len(rows)))
        differing = typed[~np.isclose(data[name][typed], data[name][first[wall[typed]]])]
        for row in np.flatnonzero(empty & np.isin(wall, wall[differing])).tolist():
            label = wall_name(rows.labels["muro"][row], rows.labels["piso"][row])
            cause = f"está vacía, y las otras filas de {label} no dicen todas lo mismo."
            problems.error(rows.sheet_of(row), [rows.rows[row]], name, cause)
        data[name] = data[name][source]
        if name in bars:
            bars[name] = bars[name][source]
    problems.raise_any()
    return replace(rows, data=data, bars=bars)


def _remedies(job: Job, walls: Sequence[Values], faults: Values) -> list[list[str]]:
    described = [describe(job.rows, own) for own in walls]
    counts = [
        {kind: len(changes.steps(kind, wall)) for kind in changes.KINDS} for wall in described
    ]
    found = remedies.seek(
        list(zip(faults, counts, strict=True)), partial(_attempt, job, walls, described)
    )
    return [
        [", y además ".join(step.text for step in _steps(wall, remedy)) for remedy in own.enough]
        for wall, own in zip(described, found, strict=True)
    ]


def describe(rows: WallRows, own: Values) -> changes.Wall:
    """The greatest of each number among those rows."""
    return {"sistema": str(rows.systems[own[0]])} | {
        name: str(values[own[0]])
        if values.dtype.kind == "U"
        else float(np.fmax.reduce(values[own]))
        for name, values in rows.data.items()
    }


def _steps(wall: changes.Wall, remedy: remedies.Remedy) -> list[changes.Step]:
    found = []
    for kind, position in remedies.in_order(remedy):
        if step := changes.step(kind, wall, position):
            found.append(step)
            wall = {**wall, **step.updates}
    return found


def _attempt(
    job: Job,
    walls: Sequence[Values],
    described: Sequence[changes.Wall],
    trials: list[tuple[int, remedies.Remedy]],
) -> list[float]:
    """Each trial is a wall of one large job."""
    trial_of_row = np.repeat(np.arange(len(trials)), [len(walls[n]) for n, _ in trials])
    tried = job.take(np.concatenate([walls[n] for n, _ in trials]), trial_of_row)
    # A word may be longer than any that its column holds.
    data = {
        n: v.astype("U20" if v.dtype.kind == "U" else float) for n, v in tried.rows.data.items()
    }
    for own, (number, remedy) in zip(results.rows_by_wall(trial_of_row), trials, strict=True):
        for step in _steps(described[number], remedy):
            for name, value in step.updates.items():
                data[name][own] = value
                if name in tried.rows.bars:
                    tried.rows.bars[name][own] = records([UNNAMED])
    faults: list[float] = search.design(
        replace(tried, rows=replace(tried.rows, data=data))
    ).fault.tolist()
    return faults
