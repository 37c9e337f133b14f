"""Joins the ends that miss each other by a few centimetres."""

from dataclasses import replace

import numpy as np
import shapely

from mp001.building.geometry.segments import along, axes, crossing, crosswise, in_line, near, slack
from mp001.building.plan import EXACT, Messages, Storey, Wall, place, warn


def joined(storey: Storey, messages: Messages) -> Storey:
    """An end moves only along its own wall, so no wall turns and no opening moves."""
    walls = storey.walls
    lines, ends = axes(walls), shapely.points([end for w in walls for end in (w.start, w.end)])
    neighbours: dict[int, list[int]] = {}
    for end, other in near(ends, lines, slack()):
        if other != end // 2:
            neighbours.setdefault(end, []).append(other)
    limits = [[0.0, wall.length] for wall in walls]
    for end, others in neighbours.items():
        wall, typed = walls[end // 2], limits[end // 2][end % 2]
        gaps = shapely.distance(ends[end], lines[others])
        targets = [_target(wall, typed, walls[other]) for other in others]
        # A cross wall decides where the end belongs, and of several the nearest.
        ranks = [
            (not crosswise(wall.direction, walls[other].direction), abs(target - typed), gap)
            for other, target, gap in zip(others, targets, gaps, strict=True)
        ]
        best = ranks.index(min(ranks))
        if max(ranks[best][1:]) > EXACT:
            limits[end // 2][end % 2] = targets[best]
            warn(
                messages,
                wall.source,
                f"el extremo {place(wall.at(typed))} del muro «{wall.name}» queda a "
                f"{max(ranks[best][1:]) / 10:.2g} cm de su unión con el muro "
                f"«{walls[others[best]].name}»; se unieron en {place(wall.at(targets[best]))}.",
            )
    return replace(storey, walls=tuple(map(_trimmed, walls, limits)))


def _target(wall: Wall, typed: float, other: Wall) -> float:
    if not in_line(wall.direction, other.direction):
        meeting = crossing(wall, other)
        # At a shallow angle the axes cross far from where the walls touch.
        return meeting if abs(meeting - typed) <= min(2 * slack(), wall.length / 3) else typed
    nearest = min(along(wall, np.array([other.start, other.end])), key=lambda s: abs(s - typed))
    return float(typed + nearest) / 2 if abs(nearest - typed) <= slack() else typed


def _trimmed(wall: Wall, limits: list[float]) -> Wall:
    first, last = limits
    if limits == [0.0, wall.length]:
        return wall
    openings = []
    for opening in wall.openings:
        start, end = max(opening.start, first), min(opening.end, last)
        if end > start:
            openings.append(replace(opening, start=start - first, width=end - start))
    return replace(wall, start=wall.at(first), end=wall.at(last), openings=tuple(openings))
