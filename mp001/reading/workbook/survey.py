"""What calamine does not report of a sheet. Rows and columns count from 0."""

from dataclasses import dataclass, field

Cell = tuple[int, int]


@dataclass
class Survey:
    spoilt: dict[Cell, str] = field(default_factory=dict)
    """Errors, and formulas with no real value. It gives them as blanks or zeros."""
    merged: list[tuple[Cell, Cell]] = field(default_factory=list)
    """First and last cells, for a format whose merges it does not read."""
