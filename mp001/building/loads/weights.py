"""What one storey weighs, and where along its walls."""

import numpy as np

from equations.core.quantity import Values
from mp001.building.geometry.layout import Layout
from mp001.building.geometry.piers import framed
from mp001.building.geometry.stacking import Stacking
from mp001.building.loads.codes import Code
from mp001.building.loads.tributary import tributes
from mp001.building.plan import Wall


class Weights:
    def __init__(self, layout: Layout, stacking: Stacking | None, code: Code) -> None:
        """`stacking` is how this storey stands on the one below."""
        self.layout, self.tributes = layout, tributes(layout)
        self.cover_weights = code.seismic_weights(layout.storey.covers)
        """Seismic, per area, of each cover."""
        pieces = []
        for index, wall in enumerate(layout.storey.walls):
            seats = [end for seat in stacking.seats[index] for end in seat.part] if stacking else []
            middles, lengths = layout.pieces(index, seats)
            heights = _heights(wall, layout.storey.height, middles)
            weights = wall.number("peso") * lengths * heights
            pieces.append([layout.station(index, middles), lengths, *weights])
        self.stations, self.lengths, self.walls, self.lintels, self.crowns = np.hstack(pieces)
        """Of each short piece: the wall less its openings; the part of that which lies over a
        framed opening; and its gable and parapet."""

    def of_covers(self, loads: Values) -> Values:
        """From a load per area of each cover, that of each of `tributes`."""
        return np.asarray(loads)[self.tributes.covers] * self.tributes.areas


def _heights(wall: Wall, height: float, at: Values) -> Values:
    solid, head = np.full(len(at), height), np.zeros(len(at))
    dividing = framed(wall)
    for opening in wall.openings:
        within = (opening.start < at) & (at < opening.end)
        solid -= within * opening.height
        if opening in dividing:
            head = np.maximum(head, within * opening.head)
    lintel = np.where(head > 0, np.maximum(height - head, 0), 0)
    gable = wall.number("culata") * (1 - abs(2 * at / wall.length - 1))
    return np.array([np.maximum(solid, 0), lintel, gable + wall.number("pretil")])
