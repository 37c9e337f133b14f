"""Each pier's shear and drift, by way of a slab, of the top beams, or of both."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from equations import analisis, materiales
from equations.core.magnitudes import ESFUERZO, FUERZA, LONGITUD
from equations.core.quantity import Quantity, Values
from equations.core.result import Result
from mp001.building.geometry.layout import Layout
from mp001.building.loads.codes import Code
from mp001.building.loads.diaphragm import Diaphragm, Torsion, require_both_directions
from mp001.building.loads.levels import Level
from mp001.building.loads.top_beams import Paths, paths
from mp001.building.plan import Messages, Wall
from mp001.checks.data.fields import REINFORCED
from mp001.checks.steps import choose


@dataclass(frozen=True)
class Lateral:
    """Of one storey. Each `Result` is an array over its piers."""

    stiffness: Result
    sway: Values
    """The stiffness of all its piers, as a matrix over x and y."""
    paths: Paths
    delivered: Values
    """Each pier's share of `paths.in_lines`, signed along its wall."""
    rigidity_centre: Values | None
    torsion: tuple[Torsion, ...]
    """With the earthquake along x and along y; empty with no slab."""
    shear: Result
    drift: Result


def net_thickness(wall: Wall) -> float:
    grouted = wall.system == REINFORCED and wall.data["relleno"] == "total"
    return wall.thickness if grouted else wall.number("espesor_efectivo")


def stiffness(layout: Layout) -> Result:
    walls = [pier.wall for pier in layout.piers]
    f_m = Quantity(np.array([wall.number("fm") for wall in walls]), ESFUERZO)
    E_m = choose(
        np.array([wall.data["pieza"] == "arcilla" for wall in walls]),
        materiales.modulo_arcilla(f_m=f_m),
        materiales.modulo_concreto(f_m=f_m),
    )
    return analisis.rigidez(
        h=Quantity(np.float64(layout.storey.height), LONGITUD),
        E_m=E_m,
        G_m=materiales.modulo_de_cortante(E_m=E_m),
        t_e=Quantity(np.array([net_thickness(wall) for wall in walls]), LONGITUD),
        L=Quantity(np.array([pier.length for pier in layout.piers]), LONGITUD),
    )


def lateral(layout: Layout, levels: Sequence[Level], code: Code, messages: Messages) -> Lateral:
    """`levels` are the storey's own and those above it."""
    level, K = levels[0], stiffness(layout)
    directions = np.array([pier.wall.direction for pier in layout.piers])
    sway = (K.base * directions.T) @ directions
    require_both_directions(layout, sway, "", messages)
    messages.raise_any()

    of_lines = np.bincount(layout.pier_lines, K.base)
    found = paths(layout, level.masses, level.force.base / level.masses.total, of_lines)
    senses = np.sign([p.wall.direction @ layout.lines[p.line].direction for p in layout.piers])
    shares = senses * K.base / of_lines[layout.pier_lines]
    delivered = shares[:, None] * found.in_lines[layout.pier_lines]

    centre, torsion = None, tuple[Torsion, ...]()
    through_slab = np.zeros((2, 3, len(layout.piers)))
    if not layout.slab.is_empty:
        slab = Diaphragm(layout, K.base, messages)
        for upper in levels[1:]:
            found.on_slab.add(upper.masses.centre, upper.force.base * np.eye(2))
        centre, torsion = slab.centre, tuple(slab.torsion(found.on_slab, i, code) for i in (0, 1))
        through_slab = np.array([[one.direct, *one.twisting] for one in torsion])

    def in_one_direction(axis: int) -> Result:
        V_D, V_T1, V_T2 = (Quantity(shear, FUERZA) for shear in through_slab[axis])
        V_L = Quantity(delivered[:, axis], FUERZA)
        return analisis.cortante_en_un_eje(V_D=V_D, V_T1=V_T1, V_T2=V_T2, V_L=V_L)

    V_S = analisis.cortante_sismico(V_x=in_one_direction(0), V_y=in_one_direction(1))
    drift = analisis.deriva(C_a=code.amplification, V_S=V_S, K=K, h=K.entradas["h"])
    return Lateral(K, sway, found, delivered, centre, torsion, V_S, drift)
