"""Where a reinforced wall's vertical bars stand, in mm."""

import numpy as np

from equations import piezas
from equations.core.quantity import Values


def cell_pitch() -> float:
    """A block has two cells."""
    return float(piezas.largo_nominal.quantity.base) / 2


def bars_to_cover(length: Values, boundary: Values, spacing: Values, with_ends: Values) -> Values:
    """The fewest distributed bars that leave no wider gap between the two end cells.

    Those cells hold the end steel if there is any. Of a boundary element, whose length is NaN if
    there is none, the innermost cell counts.
    """
    between = length - cell_pitch() - 2 * np.fmax(boundary - cell_pitch(), 0)
    gaps = np.maximum(np.ceil(between / spacing - 1e-7), 1)
    return np.where(with_ends, np.maximum(gaps - 1, 1), gaps + 1)
