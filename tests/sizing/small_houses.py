"""Houses built as a reader of annex I would, from its printed figures and to their very limits.

Lengths are in metres. Nothing here uses how the tables were worked out.
"""

import math
from dataclasses import replace
from itertools import pairwise, product

from benchmarks.house_plans import Cover, Sketch, Storey, Wall
from equations import componentes, materiales, piezas
from mp001.building.plan import RNC
from mp001.sizing.small_house import assumptions as a

LEAST_ROOM, MOST_ROOM, NOMINAL, SIDE, JAMB, WIDEST, SHORT_MAIN, MAIN = (
    length.valor("m")
    for length in (
        *(a.SMALLEST_ROOM, a.LARGEST_ROOM, a.NOMINAL_ROOM, a.LONGEST_SIDE),
        *(a.SHORTEST_PIER, a.WIDEST_OPENING, a.SHORT_MAIN_PIER, a.MAIN_PIER),
    )
)
TINY = 1e-6


def rooms_of(draw):
    """Rectangles that fill a rectangle: a grid, or strips that are each divided their own way."""

    even = draw.random() < 0.4

    def sizes():
        if even and draw.random() < 0.3:  # a wall under the ridge, between the tallest gables
            return [0, SIDE / 2 - NOMINAL, SIDE / 2, SIDE / 2 + NOMINAL, SIDE]
        if even:  # the heaviest for their floor
            return [NOMINAL * n for n in range(draw.randint(1, int(SIDE // NOMINAL)) + 1)]
        found = []
        while (size := draw.choice([LEAST_ROOM, NOMINAL, NOMINAL, MOST_ROOM, cm(draw, 2, 4)])) <= (
            SIDE - sum(found)
        ) and (not found or draw.random() < 0.75):
            found.append(size)
        return [round(sum(found[:n]), 3) for n in range(len(found) + 1)]

    xs, ys, rooms = sizes(), sizes(), []
    for x1, x2 in pairwise(xs):
        cuts = ys
        if not even and draw.random() < 0.6:
            others = (sizes() for _ in range(30))
            fits = (c[:-1] for c in others if LEAST_ROOM <= ys[-1] - c[-2] <= MOST_ROOM)
            cuts = [*next(fits, ys[:-1]), ys[-1]]
        rooms += [((x1, y1), (x2, y2)) for y1, y2 in pairwise(cuts)]
    return rooms if draw.random() < 0.5 else [(p[::-1], q[::-1]) for p, q in rooms]


def cm(draw, low, high):
    return round(draw.uniform(low, high), 2)


def lines_of(rooms):
    """Each straight wall: its axis, where it lies, its ends, and the rooms beside it."""
    for axis in (0, 1):
        for at in sorted({corner[1 - axis] for room in rooms for corner in room}):
            beside = [r for r in rooms if at in (r[0][1 - axis], r[1][1 - axis])]
            runs = []
            for room in sorted(beside, key=lambda room: room[0][axis]):
                if runs and room[0][axis] <= max(r[1][axis] for r in runs[-1]):
                    runs[-1].append(room)
                else:
                    runs.append([room])
            yield from ((axis, at, run) for run in runs)


def counted(tables, piers):
    longest = max(piers)
    if longest < SHORT_MAIN - TINY:
        return 0
    column = int(longest < MAIN - TINY)
    return sum(
        pier
        * max(
            (s[column] for r, s in tables.shares.items() if pier >= r * longest - TINY), default=0
        )
        for pier in piers
    )


def openings_of(draw, tables, joints, needed):
    """Of many lawful ways to pierce the wall, the one that leaves the least to spare."""
    length, best = joints[-1], (math.inf, None)
    for attempt in range(400):
        found, reached = [], 0
        gaps = [
            JAMB,
            JAMB,
            SHORT_MAIN,
            MAIN,
            needed,
            needed / 2,
            needed / 3,
            cm(draw, JAMB, length),
        ]
        while attempt:
            start = round(reached + max(math.ceil(100 * draw.choice(gaps)) / 100, JAMB), 3)
            width = draw.choice([WIDEST, WIDEST, 0.65, cm(draw, 0.65, WIDEST)])
            for joint in joints:
                if start - JAMB + TINY < joint < start + width + JAMB - TINY:
                    start = round(joint + JAMB, 3)
            if start + width > length - JAMB + TINY:
                break
            found.append((start, width))
            reached = start + width
        edges = [0, *(edge for s, w in found for edge in (s, s + w)), length]
        spare = (
            counted(tables, [q - p for p, q in zip(edges[::2], edges[1::2], strict=True)]) - needed
        )
        best = min(best, (spare, found)) if 0 <= spare < best[0] else best
    return best[1]


def built(draw, tables, site, block, stretch=1.0):
    """None where the tables allow no such house. `stretch` loosens them, to see the test bite."""
    entry, rooms = tables.entries[site, block.width], rooms_of(draw)
    size = [max(room[1][axis] for room in rooms) for axis in (0, 1)]
    height = draw.choice([a.TALLEST, a.TALLEST, a.LOWEST]).valor("m")
    # A slit takes the least weight off a wall.
    kinds = draw.choice([[(2.1, 0.0), (1.2, 0.9), (0.3, 1.7)], [(0.1, 1.9)]])
    gabled, walls = draw.choice([0, 1, 0, 1, None]), []
    for axis, at, beside in lines_of(rooms):
        edges = sorted({room[end][axis] for room in beside for end in (0, 1)})
        joints = [round(edge - edges[0], 3) for edge in edges]
        gable = int(axis == gabled and joints[-1] > size[axis] - TINY)
        span = max(room[1][axis] - room[0][axis] for room in beside)
        beams = zip(block.beams, entry.spans[gable], strict=True)
        beam = next((beam for beam, most in beams if span <= most * stretch + TINY), None)
        area = sum(math.prod(max(q - p, NOMINAL) for p, q in zip(*r, strict=True)) for r in beside)
        rates = entry.exterior if at in (0, size[1 - axis]) else entry.interior
        needed = rates[joints[-1] > MOST_ROOM + TINY] * area / 100 / stretch
        spacing = entry.column_spacing[gable]
        found = None if math.isnan(needed + spacing) else openings_of(draw, tables, joints, needed)
        if beam is None or found is None:
            return None
        ends = [(edge, at)[:: 1 - 2 * axis] for edge in (edges[0], edges[-1])]
        more = {
            "viga_alto": f"{beam.side} cm",
            "As_viga": beam.bars,
            "separacion_columnas": f"{spacing} m",
        }
        openings = tuple((start, width, *draw.choice(kinds)) for start, width in found)
        walls.append(Wall(f"M{len(walls)}", *ends, openings, gable * a.GABLE.valor("m"), more=more))
    return _sketch(draw, site, block, walls, size, height)


def _sketch(draw, site, block, walls, size, height):
    """Mostly as heavy and as weak as allowed; sometimes lighter or stronger, which must be safe."""

    def usually(limit, other):
        return limit if draw.random() < 0.8 else other

    eaves, dead = usually(a.EAVES.valor("m"), 0), a.ROOF_DEAD.valor("kPa") * usually(1, 0.3)
    live = a.ROOF_LIVE.valor("kPa")
    corners = (-eaves, -eaves), (size[0] + eaves, size[1] + eaves)
    roof = Cover("liviana", corners, dead, live, live, draw.choice(["x", "y", "ambas"]))
    weight = block.weight * 9.80665e-3 * usually(1, 0.6)
    net = block.width / 100 * piezas.area_neta_hueca.valor() * usually(1, 1.15)
    f_m = materiales.fm_concreto(f_p=piezas.resistencia_concreto).valor("MPa") * usually(1, 1.5)
    project = {
        "reglamento": site.code, "zona": site.zone if site.code == RNC else "", "suelo": site.soil,
        "coeficiente": "", "aceleracion": "", "espesor": f"{block.width} cm", "fm": f"{f_m} MPa",
        "fy": usually(f"{a.STEEL.valor('MPa')} MPa", "4200 kgf/cm2"),
        "fc": f"{componentes.concreto_minimo.valor('MPa')} MPa",
        "columna_largo": f"{block.column.side} cm", "As_columna": block.column.bars,
        "estribos": block.stirrups, "estribos_extremos": block.end_stirrups,
        "separacion_vigas": f"{a.TALLEST_PANEL.valor('m')} m",
    }  # fmt: skip
    walls = tuple(replace(wall, weight=weight, net_thickness=net) for wall in walls)
    return Sketch((Storey(height, walls, (roof,)),), project)


def houses(draw, tables, each, stretch=1.0):
    """That many for each site and block, if the tables allow any."""
    for site, block in product(tables.sites, a.BLOCKS):
        found = filter(None, (built(draw, tables, site, block, stretch) for _ in range(40 * each)))
        yield from ((site, block, sketch) for _, sketch in zip(range(each), found, strict=False))
