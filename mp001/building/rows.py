"""Each pier under each combination, as the columns of a wall file."""

import math
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from equations import analisis, cargas, confinada, sismo
from equations.core.compiler import at_most
from equations.core.magnitudes import FUERZA
from equations.core.quantity import Quantity, Values
from equations.core.result import Result
from mp001.building.analysis import Analysis, Floor
from mp001.building.gathered import Gathered
from mp001.building.geometry import bracing
from mp001.building.geometry.lines import Stretch
from mp001.building.geometry.piers import Pier, column_size
from mp001.building.loads.top_beams import by_line, even_load
from mp001.building.plan import EXACT, LIGHT, SLAB, Storey
from mp001.checks.data.bars import UNNAMED, Naming
from mp001.checks.data.cells import bars_to_cover
from mp001.checks.data.fields import CONFINED, REINFORCED

DERIVED = (
    *("largo", "alto", "altura_edificio", "k", "ubicacion", "cubierta", "abertura"),
    *("separacion_apoyos", "separacion_muros", "voladizo_corona", "desplazamiento"),
    *("Pu", "Vu", "Mu", "Pu_fuera", "Vu_fuera", "Mu_fuera"),
    *("aceleracion", "meseta", "peso_techo", "reduccion"),
)
"""The wall file's columns that the plan and its analysis settle, and nobody may type."""
_MEASURED = (
    *("largo", "abertura", "voladizo_corona", "separacion_apoyos", "separacion_muros"),
    *("separacion_columnas", "separacion_arriostres"),
)


class Reaction(NamedTuple):
    """At a pier's base, with no load factors. The last two are the earthquake's, in its plane."""

    dead: Quantity
    live: Quantity
    shear: Quantity
    moment: Quantity


@dataclass(frozen=True)
class Member:
    """A pier in its storey, with the data that no combination changes."""

    floor: Floor
    index: int
    """Among the floor's piers, and so in each of the floor's arrays."""
    data: dict[str, Any]
    bars: dict[str, Naming]
    columns: Values
    """The centre of each, in the plan."""
    beams: list[float]
    """The height of each over the floor."""
    dead_in_panel: float
    """The dead load where the wall bends most out of its plane."""

    @property
    def pier(self) -> Pier:
        return self.floor.layout.piers[self.index]

    @property
    def storey(self) -> Storey:
        return self.floor.storey

    @property
    def base_reaction(self) -> Reaction:
        gravity, level = self.floor.gravity, self.floor.level
        V_S = self.floor.lateral.shear.row(self.index)
        return Reaction(
            Quantity(gravity.dead[self.index], FUERZA),
            Quantity(gravity.live[self.index], FUERZA),
            V_S,
            analisis.momento(V_u=V_S, M_i=level.overturning, V_i=level.shear),
        )


@dataclass(frozen=True)
class Actions:
    """Arrays with a value per row. The rows go by member, and then by combination."""

    members: Values
    combinations: list[str]
    seismic: Values
    P_u: Result
    P_uf: Result
    V_u: Result
    M_u: Result


def members(analysis: Analysis) -> list[Member]:
    """By storey, then by wall as they were typed, then from each wall's first point."""
    found = []
    for floor, stacks in zip(analysis.floors, _stacks(analysis.floors), strict=True):
        masses, piers = floor.level.masses, floor.layout.piers
        borne = list(by_line(floor.layout, masses.stations, masses.borne))
        for index in sorted(range(len(piers)), key=lambda i: (piers[i].wall_index, piers[i].part)):
            pier = piers[index]
            found.append(_member(analysis, floor, index, borne[pier.line], stacks[pier.wall_index]))
    return found


def _member(
    analysis: Analysis, floor: Floor, index: int, borne: tuple[Values, Values], stack: Values
) -> Member:
    pier, height = floor.layout.piers[index], floor.storey.height
    wall, held = pier.wall, floor.bracing[index]
    columns = bracing.columns(pier, floor.layout.lines[pier.line])
    beams = bracing.beams(pier, height)
    bars = dict(wall.bars)
    data = {
        **wall.data,
        "largo": pier.length,
        "alto": height,
        "altura_libre": wall.number("altura_libre", height),
        "altura_edificio": analysis.plan.height,
        "aceleracion": float(floor.level.acceleration.base),
        "meseta": float(max(analysis.code.plateau.base, floor.level.acceleration.base)),
        "abertura": held.opening or math.nan,
        "separacion_apoyos": held.between_cross_walls,
        "ubicacion": "interior" if floor.interior[index] and held.under_slab else "extremo",
        **_top(held, borne),
    }
    if wall.system == CONFINED:
        data["separacion_columnas"] = max(np.diff(columns), default=pier.length - column_size(wall))
        data["separacion_vigas"] = beams[1]
        # Cross walls a few centimetres apart are one support, and share one column.
        data["separacion_apoyos"] = np.maximum(
            held.between_cross_walls, data["separacion_columnas"]
        )
    else:
        data["alto"], data["desplazamiento"] = stack
        data["reduccion"] = float(analysis.code.reduction.base)
        if at_most(sismo.amenaza_alta.valor(), analysis.code.plateau.base):  # it relaxes no rule
            data["amenaza"] = wall.number("amenaza", float(analysis.code.plateau.base))
        data["As_vertical"], bars["As_vertical"] = _vertical_steel(pier)
    if held.under_slab:  # it braces the top of every column and bar
        spacing = "separacion_columnas" if wall.system == CONFINED else "s_vertical"
        data["separacion_arriostres"] = data[spacing]
    for name in _MEASURED:  # or a spacing at its limit would pass or fail by where the origin is
        data[name] = round(float(data.get(name, math.nan)), 3)
    upper_half = wall.number("peso") * pier.length * beams[1] / 2
    dead = float(floor.gravity.dead_on_top[index] + upper_half)
    centres = floor.layout.points(np.array(columns))
    return Member(floor, index, data, bars, centres, beams, dead)


def _top(held: bracing.Bracing, borne: tuple[Values, Values]) -> dict[str, Any]:
    if held.under_slab:
        k = confinada.altura_efectiva.celda("extremo", "k").valor()
        return {"cubierta": SLAB, "k": k, "separacion_muros": held.between_cross_walls}

    def root(overhang: Stretch) -> float:
        before = any(span.start >= overhang.end - EXACT for span in held.spans)
        return overhang.end if before else overhang.start

    loads = [even_load(span, None, *borne) for span in held.spans]
    loads += [even_load(end, root(end) if held.spans else None, *borne) for end in held.overhangs]
    return {
        "cubierta": LIGHT,
        "k": confinada.altura_efectiva.celda("libre", "k").valor(),
        "separacion_muros": max((span.length for span in held.spans), default=math.nan),
        "voladizo_corona": max((end.length for end in held.overhangs), default=math.nan),
        "peso_techo": max(loads, default=0.0),
    }


def _vertical_steel(pier: Pier) -> tuple[float, Naming]:
    """A single bar is the one set at every `s_vertical`; more are those of the whole wall."""
    wall = pier.wall
    area, named = wall.number("As_vertical"), wall.bars.get("As_vertical", UNNAMED)
    if named.bars == 1:
        boundary, spacing = wall.number("borde_largo", math.nan), wall.number("s_vertical")
        count = int(bars_to_cover(pier.length, boundary, spacing, wall.number("As_extremo") > 0))
        return count * area, named._replace(bars=count, text=f"{count}#{named.thickest:g}")
    if pier.length > wall.length - EXACT:
        return area, named
    return area * pier.length / wall.length, UNNAMED


def _stacks(floors: list[Floor]) -> list[Values]:
    """For each reinforced wall, the height of the whole of it and how far its top moves."""
    own = []
    for floor in floors:
        walls, moved = floor.storey.walls, np.zeros(len(floor.storey.walls))
        drifts = floor.lateral.shear.base / floor.lateral.stiffness.base
        np.maximum.at(moved, [pier.wall_index for pier in floor.layout.piers], drifts)
        reinforced = np.array([wall.system == REINFORCED for wall in walls])
        own.append(reinforced[:, None] * np.c_[np.full(len(walls), floor.storey.height), moved])
    links = [
        (level, upper, seat.lower)
        for level, floor in enumerate(floors)
        for upper, seats in enumerate(floor.stacking.seats if floor.stacking else [])
        for seat in seats
        if own[level][upper, 0] and own[level - 1][seat.lower, 0]
    ]
    below, above = ([np.zeros_like(storey) for storey in own] for _ in range(2))
    for level, upper, lower in links:
        reach = below[level - 1][lower] + own[level - 1][lower]
        below[level][upper] = np.maximum(below[level][upper], reach)
    for level, upper, lower in reversed(links):
        reach = above[level][upper] + own[level][upper]
        above[level - 1][lower] = np.maximum(above[level - 1][lower], reach)
    return [sum(parts) for parts in zip(below, own, above, strict=True)]


def actions(analysis: Analysis, of: list[Member]) -> Actions:
    table = cargas.combinaciones
    which = np.repeat(np.arange(len(of)), len(table.rows))
    keys = np.tile(list(table.rows), len(of))

    def each(forces: list[float]) -> Quantity:
        return Quantity(np.array(forces)[which], FUERZA)

    def axial(dead: list[float]) -> Result:
        return cargas.carga_axial(
            gamma_M=table.celda(keys, "muerta"),
            gamma_V=table.celda(keys, "viva"),
            gamma_Z=table.celda(keys, "vertical"),
            c_v=analysis.code.vertical,
            P_M=each(dead),
            P_V=each([m.floor.gravity.live[m.index] for m in of]),
        )

    gamma_S = table.celda(keys, "sismo")
    V_S = Gathered([(m.floor.lateral.shear, m.index) for m in of], which)
    V_u = cargas.cortante(gamma_S=gamma_S, V_S=V_S)
    M_u = analisis.momento(
        V_u=V_u,
        M_i=Gathered([(m.floor.level.overturning, 0) for m in of], which),
        V_i=Gathered([(m.floor.level.shear, 0) for m in of], which),
    )
    return Actions(
        which,
        [_name(key) for key in table.rows] * len(of),
        gamma_S.base > 0,
        axial([m.floor.gravity.dead[m.index] for m in of]),
        axial([m.dead_in_panel for m in of]),
        V_u,
        M_u,
    )


def _name(key: str) -> str:
    terms = {"muerta": "CM", "viva": "CV", "sismo": "S"}
    factors = {load: cargas.combinaciones.celda(key, c).valor() for c, load in terms.items()}
    return "+".join(f"{f:g}{load}" if f != 1 else load for load, f in factors.items() if f)
