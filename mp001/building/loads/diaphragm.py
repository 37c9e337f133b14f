"""A slab is rigid in plan: it shares the storey's shear and torsion by stiffness."""

from dataclasses import dataclass

import numpy as np
import shapely

from equations import cantidad
from equations.core.quantity import Quantity, Values
from mp001.building.geometry.layout import Layout
from mp001.building.geometry.segments import cross, rectangles, slack
from mp001.building.loads.codes import Code, Eccentricities
from mp001.building.loads.top_beams import Resultant
from mp001.building.plan import SLAB, Messages, metres, refuse

_FEEBLE = 1e-3
"""Of the stiffness in the other direction: no more than a slip in a coordinate would give."""


@dataclass(frozen=True)
class Torsion:
    """Of one storey, with the earthquake in one direction."""

    shear: float
    """What the slab shares out."""
    e_s: Quantity
    b: Quantity
    design: Eccentricities
    direct: Values
    """Each pier's shear, with its sign, if the slab did not turn."""
    twisting: tuple[Values, Values]
    """What each design eccentricity adds to it."""


class Diaphragm:
    def __init__(self, layout: Layout, stiffness: Values, messages: Messages) -> None:
        self._layout = layout
        self._k = stiffness * [layout.lines[pier.line].tied for pier in layout.piers]
        self._directions = np.array([pier.wall.direction for pier in layout.piers])
        self._refuse_separate_slabs(messages)
        self.sway = (self._k * self._directions.T) @ self._directions
        """The stiffness against moving without turning, as a matrix over x and y."""
        require_both_directions(layout, self.sway, "bajo la losa ", messages)
        messages.raise_any()
        middles = layout.points(layout.pier_stations.mean(axis=1))
        levers = cross(middles - middles[0], self._directions)
        x, y = np.linalg.solve(self.sway, (self._k * levers) @ self._directions)
        self.centre = middles[0] + (y, -x)
        """Of rigidity: a force through it does not turn the slab."""
        self._levers = cross(middles - self.centre, self._directions)
        self.twist = float(self._k @ self._levers**2)
        if self.twist <= self._k.sum() * slack() ** 2:
            cause = (
                f"el piso «{layout.storey.name}» no tiene rigidez a torsión: los ejes de todos los "
                "muros bajo la losa pasan por un mismo punto."
            )
            refuse(messages, layout.storey.source, cause)
            messages.raise_any()

    def torsion(self, load: Resultant, axis: int, code: Code) -> Torsion:
        force = load.force[axis]
        shear = float(np.hypot(*force))
        offset = (load.torque[axis] + cross(load.about - self.centre, force)) / shear
        turn = np.copysign(shear / self.twist, offset)  # for each millimetre of eccentricity
        moved = np.linalg.solve(self.sway, force)
        corners = np.reshape(self._layout.slab.bounds, (2, 2))

        def edges(eccentricity: Values) -> Values:
            levers = cross(corners - self.centre, np.eye(2)[axis])
            return moved[axis] + turn * eccentricity * levers

        covered = np.reshape(shapely.total_bounds(rectangles(self._layout.storey.covers)), (2, 2))
        e_s, b = cantidad(abs(round(offset, 9)), "mm"), cantidad(np.ptp(covered[:, 1 - axis]), "mm")
        design = code.eccentricities(e_s, b, edges)
        greater, lesser = (self._k * self._levers * turn * e.base for e in design)
        direct = self._k * (self._directions @ moved)
        return Torsion(shear, e_s, b, design, direct, (greater, lesser))

    def _refuse_separate_slabs(self, messages: Messages) -> None:
        first, *others = shapely.get_parts(self._layout.slab)
        if others:
            slabs = [cover for cover in self._layout.storey.covers if cover.kind == SLAB]
            main = max([first, *others], key=lambda part: part.area)
            apart = next(c for c in slabs if not main.contains(shapely.Point(c.centre)))
            gap = metres(main.distance(shapely.box(*apart.bounds)))
            cause = (
                f"esta losa queda a {gap} de la otra losa del piso. Este método admite un solo "
                "diafragma por piso: únalas, o revise cada cuerpo por separado."
            )
            refuse(messages, apart.source, cause)
            messages.raise_any()


def require_both_directions(layout: Layout, sway: Values, where: str, messages: Messages) -> None:
    (weak, strong), directions = np.linalg.eigh(sway)
    if weak <= _FEEBLE * strong:
        angle = round(float(np.degrees(np.arctan2(*directions[::-1, 0])))) % 180
        direction = {0: "x", 90: "y"}.get(angle, f"a {angle}° del eje x")
        cause = (
            f"el piso «{layout.storey.name}» no tiene rigidez en la dirección {direction}: "
            f"{where}ningún muro la sigue, o los que hay son demasiado cortos."
        )
        refuse(messages, layout.storey.source, cause)
