"""Where a member's stirrups go (chapter 8)."""

from collections.abc import Iterator

from equations import confinamiento
from mp001.takeoff.bars import gaps
from mp001.takeoff.frames import Beam, Column, Frame, Run
from mp001.takeoff.spec import Stirrups


def _first() -> float:
    return float(confinamiento.primer_estribo.quantity.base)


def in_beam(frame: Frame, beam: Beam, stirrups: Stirrups) -> Iterator[Run]:
    """By distance along the wall. They do not enter the joints."""
    (x0, _), (x1, _) = beam.start, beam.end
    level = (x1 - x0) / beam.length
    first, spacing = level * _first(), level * stirrups.spacing
    for start, end in frame.clear(x0, x1):
        yield Run.spaced(start + first, end - first, spacing)


def in_column(column: Column) -> Iterator[tuple[Stirrups, Run]]:
    """By height over the floor. They cross the joints, and are closer there and at both ends."""
    usual, close = column.cage.stirrups, column.cage.end_stirrups
    if usual is None or close is None:
        return
    soffit, first = column.height - column.beam, _first()
    zone = first + gaps(column.end_zone - first, close.spacing) * close.spacing
    if 2 * zone + close.spacing >= soffit:
        yield close, Run.spaced(first, soffit - first, close.spacing)
    else:
        yield close, Run.spaced(first, zone, close.spacing)
        yield usual, _between(zone, soffit - zone, usual.spacing)
        yield close, Run.spaced(soffit - zone, soffit - first, close.spacing)
    # The joint under an upper storey is the top one of the storey below.
    for bottom in [soffit, *([-column.beam] if column.on_the_ground else [])]:
        count = gaps(column.beam, close.spacing)
        half = column.beam / count / 2
        yield close, Run(bottom + half, bottom + column.beam - half, count)
    if column.rise > 2 * first:
        top = column.height + column.rise
        yield usual, Run.spaced(column.height + first, top - first, usual.spacing)


def _between(start: float, end: float, spacing: float) -> Run:
    count = gaps(end - start, spacing)
    step = (end - start) / count
    return Run(start + step, end - step, count - 1)
