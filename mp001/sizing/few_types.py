"""A builder makes a house with a couple of kinds of cage, not one for each wall."""

import numpy as np

from equations.core.quantity import Values
from mp001.sizing import search
from mp001.sizing.choices import STIRRUP_BAR, Choices

MOST_TYPES = 2
"""Of each family, in walls of one thickness; more only if those cannot serve them all."""
_FAMILIES = (
    ("columna_largo", "As_columna"),
    ("As_vertical", "s_vertical", "As_extremo"),
    ("As_horizontal", "s_horizontal"),
    ("viga_alto", "As_viga"),
    ("estribos", "estribos_extremos", STIRRUP_BAR),
)


def refine(choices: Choices, picks: Values, passing: Values) -> Values:
    """One family after another, the types that weigh least and serve every wall."""
    picks, thickness = picks.copy(), choices.job.rows.data["espesor"][choices.starts]
    for width in np.unique(thickness):
        changed = False
        for family in _FAMILIES:
            axes = [axis for axis, name in enumerate(choices.variables) if name in family]
            if not axes:
                continue
            free = np.any([choices.free[choices.variables[axis]] for axis in axes], axis=0)
            walls = np.flatnonzero(passing & (thickness == width) & free)
            many = len(np.unique(picks[walls][:, axes], axis=0)) > MOST_TYPES
            # A larger column may take fewer stirrups.
            if many or (changed and len(walls) and STIRRUP_BAR in family):
                picks[walls], changed = _unify(choices, walls, picks[walls], axes), True
    return picks


def _unify(choices: Choices, walls: Values, picks: Values, axes: list[int]) -> Values:
    sizes = [choices.sizes[choices.variables[axis]] for axis in axes]
    types = np.indices(sizes).reshape(len(axes), -1).T
    tried = np.repeat(picks[:, None], len(types), axis=1)
    tried[:, :, axes] = types
    flat, of_wall = tried.reshape(-1, picks.shape[1]), np.repeat(walls, len(types))
    mass, fits = search.weigh(choices, of_wall, flat)
    rows, owner = choices.rows_of(of_wall)
    faults = sum(search.judge(choices, rows, flat[owner]).values(), np.zeros(len(rows)))
    serves = fits & (np.bincount(owner, faults) == 0)
    cost = np.where(serves, mass, search.PENALTY).reshape(len(walls), -1)
    kept = _lightest_types(cost)
    return tried[np.arange(len(walls)), kept[cost[:, kept].argmin(axis=1)]]


def _lightest_types(cost: Values) -> Values:
    """`cost` is by wall and type. The best pair; then the best addition, while a wall has none."""
    pairs = np.array([np.minimum(cost, own[:, None]).sum(axis=0) for own in cost.T])
    kept = list(np.unravel_index(pairs.argmin(), pairs.shape))
    while (least := cost[:, kept].min(axis=1)).max() > cost.min(axis=1).max() + search.PENALTY / 2:
        kept.append(np.minimum(cost, least[:, None]).sum(axis=0).argmin())
    return np.array(kept)
