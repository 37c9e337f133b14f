"""Seeded houses, as plain numbers that both the program and its peer start from.

Lengths are in metres, wall weights and cover loads in kN/m², stresses in MPa.
"""

import csv
import math
import random
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from itertools import pairwise
from pathlib import Path
from typing import Any

Point = tuple[float, float]
SEEDS = range(20)
COEFFICIENT, F_M = 0.4, 6.0


@dataclass(frozen=True)
class Wall:
    name: str
    start: Point
    end: Point
    openings: tuple[tuple[float, float, float, float], ...] = ()
    """Each one's distance from the start, width, height and sill."""
    gable: float = 0.0
    net_thickness: float = 0.08
    weight: float = 2.6
    more: dict[str, str] = field(default_factory=dict)
    """Other columns, each value with its unit."""

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)


@dataclass(frozen=True)
class Cover:
    kind: str
    corners: tuple[Point, Point]
    dead: float
    live: float
    reduced: float
    direction: str = "ambas"


@dataclass(frozen=True)
class Storey:
    height: float
    walls: tuple[Wall, ...]
    covers: tuple[Cover, ...]


_PROJECT = {
    "nombre": "Vivienda de prueba", "reglamento": "dado", "coeficiente": COEFFICIENT,
    "aceleracion": 0.3, "sistema": "confinada", "espesor": "15 cm", "fm": f"{F_M} MPa",
    "fy": "420 MPa", "fc": "21 MPa", "columna_largo": "15 cm", "As_columna": "4#4",
    "viga_alto": "20 cm", "As_viga": "4#4", "estribos": "#2@6cm", "estribos_extremos": "#2@6cm",
}  # fmt: skip


@dataclass(frozen=True)
class Sketch:
    storeys: tuple[Storey, ...]
    project: dict[str, Any] = field(default_factory=dict)
    """What differs from `_PROJECT`."""

    def moved(self, to: Callable[[Point], Point], turned: bool = False) -> "Sketch":
        """`turned` says that x and y change places."""
        other = {"x": "y", "y": "x"} if turned else {}

        def storey(old: Storey) -> Storey:
            walls = (replace(w, start=to(w.start), end=to(w.end)) for w in old.walls)
            covers = (
                replace(
                    c,
                    corners=(to(c.corners[0]), to(c.corners[1])),
                    direction=other.get(c.direction, c.direction),
                )
                for c in old.covers
            )
            return Storey(old.height, tuple(walls), tuple(covers))

        return replace(self, storeys=tuple(map(storey, self.storeys)))

    def write(self, folder: Path) -> Path:
        corners = ["x1 [m]", "y1 [m]", "x2 [m]", "y2 [m]"]
        loads = [f"{name} [kPa]" for name in ("CM", "CV", "CVR")]
        own = ["culata [m]", "espesor_efectivo [m]", "peso [kPa]"]
        more = sorted({name for s in self.storeys for wall in s.walls for name in wall.more})
        sheets: dict[str, list[Any]] = {
            "proyecto": [("dato", "valor"), *(_PROJECT | self.project).items()],
            "pisos": [("piso", "altura [m]")],
            "cubiertas": [("piso", "tipo", *corners, *loads, "direccion")],
            "muros": [("muro", "piso", *corners, *own, *more)],
            "aberturas": [("muro", "piso", "desde [m]", "ancho [m]", "alto [m]", "antepecho [m]")],
        }
        for n, storey in enumerate(self.storeys, 1):
            sheets["pisos"].append((n, storey.height))
            for c in storey.covers:
                where = (*c.corners[0], *c.corners[1])
                sheets["cubiertas"].append(
                    (n, c.kind, *where, c.dead, c.live, c.reduced, c.direction)
                )
            for w in storey.walls:
                data = (w.gable or "", w.net_thickness, w.weight, *map(w.more.get, more))
                sheets["muros"].append((w.name, n, *w.start, *w.end, *data))
                sheets["aberturas"] += [(w.name, n, *opening) for opening in w.openings]
        folder.mkdir(parents=True, exist_ok=True)
        for name, rows in sheets.items():
            with (folder / f"{name}.csv").open("w", encoding="utf-8", newline="") as file:
                csv.writer(file).writerows(rows)
        return folder


def seeded(seed: int) -> Sketch:
    """One to three storeys, under a slab or a light roof, with oblique walls and openings."""
    draw = random.Random(seed)

    def between(low: float, high: float) -> float:
        return round(draw.uniform(low, high), 2)

    width, depth, cut = between(7, 11), between(7, 11), (between(1, 1.8), between(1, 1.8))
    chamfer = [(width, depth - cut[1]), (width - cut[0], depth)]
    outline = [(0.0, 0.0), (width, 0.0), *(chamfer if seed % 3 else [(width, depth)]), (0.0, depth)]
    axes = list(pairwise([*outline, outline[0]]))
    if seed % 4 == 1:  # an end that runs past its last cross wall
        axes[0] = (-between(0.6, 1.2), 0.0), (width, 0.0)
    axes.append(((between(2, 4.5), 0.0), (between(2, 4.5), depth)))
    axes.append(((0.0, level := between(2.5, 4.5)), (width, level + between(-1, 0.5) * (seed % 2))))
    count, light = (1, 2, 2, 3, 1)[seed % 5], seed % 2 == 1 or seed % 6 == 0

    def wall(number: int, start: Point, end: Point, roofed: bool) -> Wall:
        length, openings = math.dist(start, end), []
        if length > 5 and draw.random() < 0.8:
            openings.append((between(0.7, 1.5), 0.9, 2.1, 0.0))
        if length > 6.5 and draw.random() < 0.6:
            openings.append((round(length - between(2.2, 2.8), 2), between(1, 1.4), 1.2, 0.9))
        gable = between(0.5, 1.2) if roofed and length > 5 and draw.random() < 0.4 else 0.0
        sizes = between(0.08, 0.15), between(2.4, 3.2)
        return Wall(f"M{number}", start, end, tuple(openings), gable, *sizes)

    storeys = []
    for index in range(count):
        roofed = light and index == count - 1
        eaves = between(0.2, 0.6) if roofed else 0.0
        corners = (axes[0][0][0] - eaves, -eaves), (width + eaves, depth + eaves)
        loads = (between(0.2, 0.6), 0.1, 0.1) if roofed else (between(3, 4.5), 2.0, 0.8)
        direction = draw.choice(["x", "y", "ambas"])
        cover = Cover("liviana" if roofed else "losa", corners, *loads, direction)
        walls = tuple(wall(number, *axis, roofed) for number, axis in enumerate(axes, 1))
        storeys.append(Storey(between(2.4, 3), walls, (cover,)))
    return Sketch(tuple(storeys))


def rooms(across: int, deep: int) -> Sketch:
    """Two storeys of 3 m rooms, each side of a room a wall of its own with a door."""
    door = ((1.0, 0.9, 2.1, 0.0),)
    walls = [
        Wall(f"{axis}{i}-{j}", (3 * i, 3 * j), (3 * (i + di), 3 * (j + dj)), door)
        for axis, di, dj in (("X", 1, 0), ("Y", 0, 1))
        for i in range(across + dj)
        for j in range(deep + di)
    ]
    corners = (0, 0), (3 * across, 3 * deep)
    covers = Cover("losa", corners, 3.5, 2, 0.8), Cover("liviana", corners, 0.3, 0.1, 0.1, "y")
    return Sketch(tuple(Storey(2.5, tuple(walls), (cover,)) for cover in covers))
