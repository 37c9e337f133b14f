"""`--cargas`: the rows as a wall file, which `revisar` reads back to the same ratios."""

import numpy as np

from mp001.checks.data.fields import FIELDS, Field
from mp001.reading.wall_rows import WallRows
from mp001.reports.csv_text import inert
from mp001.review.findings import Findings


def render(findings: Findings, suffix: str, units: str) -> bytes:
    rows = findings.rows
    columns = {name: inert(rows.labels[name]) for name in ("muro", "piso", "combinacion")}
    columns["sistema"] = rows.systems.tolist()
    for name, field in FIELDS.items():
        if any(cells := _cells(rows, field, units)):
            unit = "" if field.stirrups else field.magnitude.unit(units).name
            columns[f"{name} [{unit}]" if unit else name] = cells
    lines = [columns, *zip(*columns.values(), strict=True)]
    return "".join(",".join(line) + "\r\n" for line in lines).encode("utf-8-sig")


def _cells(rows: WallRows, field: Field, units: str) -> list[str]:
    values, applies = rows.data[field.name], np.isin(rows.systems, field.systems)
    if field.choices:
        return [str(word) for word in np.where(applies, values, "")]
    unit = field.magnitude.unit(units)
    numbers = [f"{value / unit.factor:.15g}" if value == value else "" for value in values]
    names = rows.bars[field.name]["text"] if field.name in rows.bars else [""] * len(rows)
    return [
        (f"{bars}@{number}{unit.name}" if field.stirrups else bars) if bars and number else number
        for bars, number in zip(names, numbers, strict=True)
    ]
