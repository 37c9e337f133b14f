"""What makes a storey impossible as it was typed."""

from dataclasses import replace
from itertools import combinations

import numpy as np
import shapely

from mp001.building.geometry.joints import joined
from mp001.building.geometry.segments import axes, crosswise, near, rectangles, slack
from mp001.building.plan import EXACT, Messages, Plan, Storey, Wall, metres, place, refuse

MOST_STOREYS, MOST_WALLS, MOST_COVERS, MOST_OPENINGS = 20, 2000, 500, 50
"""The last is for each wall."""
_LONGEST_WALL, _WIDEST_PLAN = 100e3, 500e3


def sound(plan: Plan, messages: Messages) -> Plan:
    """The plan with its ends joined, if it has no mistake."""
    _sizes(plan, messages)
    messages.raise_any()
    storeys = tuple(joined(storey, messages) for storey in plan.storeys)
    for typed, storey in zip(plan.storeys, storeys, strict=True):
        for wall in typed.walls:
            _openings(wall, storey.height, messages)
        _overlapping_walls(storey, messages)
        _covers(storey, messages)
    messages.raise_any()
    return replace(plan, storeys=storeys)


def _sizes(plan: Plan, messages: Messages) -> None:
    walls = [wall for storey in plan.storeys for wall in storey.walls]
    covers = [cover for storey in plan.storeys for cover in storey.covers]
    for sources, most, what in (
        ([storey.source for storey in plan.storeys], MOST_STOREYS, "pisos"),
        ([wall.source for wall in walls], MOST_WALLS, "muros"),
        ([cover.source for cover in covers], MOST_COVERS, "cubiertas"),
        *(([o.source for o in w.openings], MOST_OPENINGS, "aberturas por muro") for w in walls),
    ):
        if len(sources) > most:
            refuse(messages, sorted(sources)[most], f"el límite es de {most} {what}.")
            messages.raise_any()
    for storey in plan.storeys:
        for parts, what in ((storey.walls, "muros"), (storey.covers, "cubierta")):
            if not parts:
                refuse(messages, storey.source, f"el piso «{storey.name}» no tiene {what}.")
    if not walls:
        return
    middle = np.median([wall.start for wall in walls], axis=0)
    far = f"queda a más de {metres(_WIDEST_PLAN)} del resto. ¿Están bien sus coordenadas?"
    for wall in walls:
        if not 2 * slack() < wall.length <= _LONGEST_WALL:
            cause = (
                f"el muro «{wall.name}» mide {metres(wall.length)}, y debe medir entre "
                f"{metres(2 * (slack() - EXACT))} y {metres(_LONGEST_WALL)}. "
                "¿Están bien sus coordenadas y su unidad?"
            )
            refuse(messages, wall.source, cause)
        elif abs(wall.start - middle).max() > _WIDEST_PLAN:
            refuse(messages, wall.source, f"el muro «{wall.name}» {far}")
    for cover in covers:
        corners = np.reshape(cover.bounds, (2, 2))
        if np.diff(corners, axis=0).min() <= 2 * EXACT:
            cause = "la cubierta no tiene área: (x1, y1) y (x2, y2) son esquinas opuestas."
            refuse(messages, cover.source, cause)
        elif abs(corners - middle).max() > _WIDEST_PLAN:
            refuse(messages, cover.source, f"una esquina de la cubierta {far}")


def _openings(wall: Wall, height: float, messages: Messages) -> None:
    for opening in wall.openings:
        for reach, limit, what in (
            (opening.end, wall.length, "desde + ancho da {}, y el muro mide {}"),
            (opening.head, height, "antepecho + alto da {}, y el piso mide {}"),
        ):
            if reach > limit + 2 * EXACT:
                numbers = what.format(metres(reach), metres(limit))
                cause = f"la abertura se sale del muro «{wall.name}»: {numbers}."
                refuse(messages, opening.source, cause)
    for a, b in combinations(wall.openings, 2):
        shared = (
            min(a.end, b.end) - max(a.start, b.start),
            min(a.head, b.head) - max(a.sill, b.sill),
        )
        if min(shared) > EXACT:
            cause = f"la abertura se traslapa con la de la fila {a.source.row}."
            refuse(messages, b.source, cause)


def _overlapping_walls(storey: Storey, messages: Messages) -> None:
    walls, lines = storey.walls, axes(storey.walls)
    for i, j in near(lines, lines, max(wall.thickness for wall in walls)):
        a, b = walls[i], walls[j]
        if i >= j or crosswise(a.direction, b.direction):
            continue
        reach = (a.thickness + b.thickness) / 2 - EXACT
        shared = shapely.intersection(lines[j], shapely.buffer(lines[i], reach, cap_style="flat"))
        if shared.length > slack():
            cause = (
                f"el muro «{b.name}» se traslapa {metres(shared.length)} con el muro «{a.name}» "
                f"(fila {a.source.row}), cerca de {place(shared.centroid.coords[0])}."
            )
            refuse(messages, b.source, cause)


def _covers(storey: Storey, messages: Messages) -> None:
    covers, shapes = storey.covers, rectangles(storey.covers)
    for i, j in near(shapes, shapes, 0):
        x1, y1, x2, y2 = shapely.intersection(shapes[i], shapes[j]).bounds
        if i < j and min(x2 - x1, y2 - y1) > EXACT:
            cause = (
                f"la cubierta se traslapa con la de la fila {covers[i].source.row}, de "
                f"{place((x1, y1))} a {place((x2, y2))}."
            )
            refuse(messages, covers[j].source, cause)
    carried = {i for i, _ in near(shapes, axes(storey.walls), bearing(storey))}
    for index, cover in enumerate(covers):
        if index not in carried:
            cause = f"la cubierta no tiene debajo ningún muro del piso «{storey.name}»."
            refuse(messages, cover.source, cause)


def bearing(storey: Storey) -> float:
    """How far a cover's edge may be from the axis of a wall that carries it: at its face."""
    return max(slack(), *(wall.thickness / 2 + EXACT for wall in storey.walls))
