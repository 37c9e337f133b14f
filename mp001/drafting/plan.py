"""A storey in plan: its walls in the colour of their verdicts, openings, columns and centres."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from equations.core.quantity import Values
from mp001.building.analysis import Floor
from mp001.building.geometry.piers import framed
from mp001.building.plan import LIGHT, SLAB, Wall
from mp001.building.rows import Member
from mp001.checks.check import Verdict
from mp001.drafting import drawing as d
from mp001.drafting.drawing import BY_VERDICT, Drawing, Layer
from mp001.takeoff.frames import Column, Frame
from mp001.takeoff.house import columns_of
from mp001.takeoff.spec import Cage

Judged = tuple[Member, Verdict]
_COVERS = {SLAB: ("losa", d.SLABS), LIGHT: ("techo liviano", d.ROOFS)}
_BORDER, _TALLEST = 15.0, (135.0, 95.0)
"""Paper for the dimensions; and at most for the house, alone on its page or not."""
_KEY_WIDTH = 125.0


def storeys(
    piers: Sequence[Judged],
    frames: Sequence[Frame],
    marks: Mapping[Cage, str],
    width: float = d.PAGE_WIDTH,
) -> list[tuple[Drawing, list[str]]]:
    """All to one scale, each with its caption's notes. Without `marks`, no column is named."""
    floors = list({id(member.floor): member.floor for member, _ in piers}.values())
    extent = np.ptp(np.vstack([_corners(floor) for floor in floors]), axis=0)
    scale = d.scale_for(
        (extent[0], width - _BORDER), (extent[1], _TALLEST[len(floors) > 1]), least=50
    )
    found = []
    for floor in floors:
        name = floor.storey.name
        drawing = Drawing(scale, f"Planta del piso {d.short(name)}")
        own = [(member, verdict) for member, verdict in piers if member.floor is floor]
        _walls(drawing, floor, own)
        columns = columns_of(frame for frame in frames if frame.storey == name)
        usual = _usual(columns)
        for column in columns:
            mark = "" if column.cage == usual else marks.get(column.cage, "")
            _column(drawing, column, mark, floor.level.masses.centre)
        _centres(drawing, floor.level.masses.centre, floor.lateral.rigidity_centre)
        _dimensions(drawing, floor)
        found.append((drawing, [f"Columnas sin marca: {marks[usual]}"] if usual and marks else []))
    return found


def _usual(columns: Sequence[Column]) -> Cage | None:
    counts = Counter(column.cage for column in columns)
    return max(counts, key=counts.__getitem__, default=None)


def _ends(floor: Floor) -> Values:
    return np.array([end for wall in floor.storey.walls for end in (wall.start, wall.end)])


def _corners(floor: Floor) -> Values:
    covers = np.reshape([cover.bounds for cover in floor.storey.covers], (-1, 2))
    return np.vstack([_ends(floor), covers])


def _walls(drawing: Drawing, floor: Floor, piers: Sequence[Judged]) -> None:
    for cover in floor.storey.covers:
        drawing.rectangle(_COVERS[cover.kind][1], *cover.bounds)
    for stub in floor.layout.stubs:
        drawing.polygon(d.COLUMNS, _strip(stub.wall, *stub.part))
    for member, verdict in piers:
        drawing.polygon(BY_VERDICT[verdict], _strip(member.pier.wall, *member.pier.part))
    for wall in floor.storey.walls:
        dividing = framed(wall)
        for opening in wall.openings:
            share = 1 if opening in dividing else 0.5
            drawing.polygon(d.OPENINGS, _strip(wall, opening.start, opening.end, share))
            if opening.sill:
                drawing.line(d.OPENINGS, wall.at(opening.start), wall.at(opening.end))
    for member, verdict in piers:
        _label(drawing, member, verdict)


def _strip(wall: Wall, start: float, end: float, share: float = 1.0) -> Values:
    side = wall.direction[::-1] * (-1, 1) * wall.thickness * share / 2
    first, last = np.array(wall.at(start)), np.array(wall.at(end))
    return np.array([first + side, last + side, last - side, first - side])


def _column(drawing: Drawing, column: Column, mark: str, middle: Values) -> None:
    along = np.array(column.direction)
    sides = np.array([along * column.cage.side, along[::-1] * (-1, 1) * column.cage.width]) / 2
    corners = column.centre + np.array([(1, 1), (-1, 1), (-1, -1), (1, -1)]) @ sides
    drawing.polygon(d.CUT_COLUMNS, corners)
    if mark:  # in a corner that no wall takes, on the side that the walls' names leave free
        inwards = np.where(middle > column.centre, 1, -1)
        reach = np.ptp(corners, axis=0) / 2 + np.array([2, 1.5]) * drawing.scale
        drawing.text(tuple(column.centre + inwards * reach), mark, 2.2, layer=d.BARS)


def _label(drawing: Drawing, member: Member, verdict: Verdict) -> None:
    """Beside the middle of its longest stretch between joints, on the side away from the centre."""
    pier, line = member.pier, member.floor.layout.lines[member.pier.line]
    edges = np.unique([*pier.stations, *np.clip(line.joints, *pier.stations)])
    longest = int(np.diff(edges).argmax())
    point = member.floor.layout.points(edges[longest : longest + 2].mean())
    angle = (math.degrees(math.atan2(*pier.wall.direction[::-1])) + 89) % 180 - 89
    up = np.array([-math.sin(math.radians(angle)), math.cos(math.radians(angle))])
    side = 1 if up @ (point - member.floor.level.masses.centre) >= 0 else -1
    at = point + side * up * (pier.wall.thickness / 2 + 0.8 * d.TEXT * drawing.scale)
    layer = BY_VERDICT[verdict] if verdict else d.NOTES
    drawing.text(tuple(at), d.short(pier.name), angle=angle, layer=layer, bold=True)


def _centres(drawing: Drawing, mass: Values | None, rigidity: Values | None) -> None:
    r = 1.2 * drawing.scale
    if mass is not None:
        drawing.circle(d.CENTRES, tuple(mass), r)
    if rigidity is not None:
        x, y = rigidity
        for sign in (-1, 1):
            drawing.line(d.CENTRES, (x - r, y - sign * r), (x + r, y + sign * r))


def _dimensions(drawing: Drawing, floor: Floor) -> None:
    """Between the walls' axes, and overall."""
    box, paper = drawing.box, drawing.scale
    for places, edge, upright in zip(_ends(floor).T, (box.bottom, box.left), (0, 1), strict=True):
        drawing.chain(places.tolist(), edge - 5 * paper, bool(upright))
        if len(np.unique(places.round(-1))) > 2:
            drawing.chain([places.min(), places.max()], edge - 10.5 * paper, bool(upright))
    corner = np.array([box.left, box.bottom]) - 10.5 * paper
    for name, (x, y) in (("x", (1, 0)), ("y", (0, 1))):
        way, barb = np.array([x, y]) * paper, np.array([y, x]) * paper / 2
        drawing.line(d.NOTES, tuple(corner), tuple(tip := corner + 5 * way))
        drawing.line(d.NOTES, tuple(tip - way + barb), tuple(tip), tuple(tip - way - barb))
        drawing.text(tuple(tip + 1.8 * way), name, d.SMALL)


def _swatches(piers: Sequence[Judged]) -> Iterator[tuple[str, Layer]]:
    yield from ((v.words, BY_VERDICT[v]) for v in sorted({verdict for _, verdict in piers}))
    yield from (("abertura", d.OPENINGS), ("columna", d.CUT_COLUMNS))
    kinds = {cover.kind for member, _ in piers for cover in member.storey.covers}
    yield from (_COVERS[kind] for kind in sorted(kinds))
    yield "centro de masa", d.CENTRES
    if SLAB in kinds:
        yield "centro de rigidez", d.CENTRES


def key(piers: Sequence[Judged], paper: float = 1) -> Drawing:
    """What the plans' colours and signs mean, in one or two lines."""
    drawing, x, y = Drawing(paper), 0.0, 0.0
    for name, layer in _swatches(piers):
        if x > _KEY_WIDTH * paper:
            x, y = 0, y - 4.5 * paper
        if layer is d.CENTRES:
            _centres(drawing, *(((x, y), None) if "masa" in name else (None, (x, y))))
        else:
            drawing.rectangle(layer, x - 2 * paper, y - paper, x + 2 * paper, y + paper)
        drawing.text((x + 3 * paper, y), name, d.SMALL, 0)
        x += (d.text_width(name, d.SMALL) + 7) * paper
    return drawing
