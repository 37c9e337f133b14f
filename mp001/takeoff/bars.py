"""The length and the mass of a bar, from the standard's own hooks, anchorages and laps."""

import math
from typing import NamedTuple

import numpy as np

from equations import cantidad, componentes, confinamiento, detallado
from equations.core.quantity import Quantity, Values

DENSITY = 7850e-9
"""In kg/mm³."""
STOCK = 6000.0
"""The length in which bars are sold."""
_TAPE = 10.0


def diameter(size: Values) -> Values:
    return componentes.diametro.where_valid(N_b=size).base


def area(size: Values) -> Values:
    return componentes.varillas.where_valid(n_b=1, N_b=size).base


def rounded_up(length: float) -> float:
    """To what is marked on site."""
    return math.ceil(length / _TAPE - 1e-6) * _TAPE


def stirrup_side(side: Values) -> Values:
    """Outside to outside."""
    return side - 2 * confinamiento.recubrimiento.quantity.base


def stirrup_length(along: Values, across: Values, size: Values) -> Values:
    """Along its axis: four sides, three square bends, and two hooks at the last corner."""
    d_a = diameter(size)
    radius = (confinamiento.doblez_de_estribo.valor() + 1) * d_a / 2
    sides = 2 * (stirrup_side(along) + stirrup_side(across)) - 8 * (radius + d_a / 2)
    bends = radius * (3 * np.pi / 2 + 2 * confinamiento.gancho.valor("rad"))
    return np.maximum(sides, 0) + bends + 2 * confinamiento.punta_del_gancho.quantity.base


def gaps(length: float, spacing: float) -> int:
    """The fewest equal ones, no wider than `spacing`."""
    return max(math.ceil(length / spacing - 1e-7), 1)


def laps(length: float, lap: float) -> int:
    """How many a bar of that length needs."""
    return 0 if length <= STOCK or lap >= STOCK else gaps(length - STOCK, STOCK - lap)


class Bond(NamedTuple):
    """What one size of bar needs in one material, rounded up."""

    size: float
    in_cells: bool
    f_y: float
    strength: float
    """Of the concrete or the grout."""
    anchorage: float
    leg: float
    """Of a square hook, from the outside of the bar: its bend, and then the anchorage."""
    lap: float


def _mpa(stress: float) -> Quantity:
    return cantidad(stress, "MPa")


def in_concrete(size: float, f_y: float, f_c: float) -> Bond:
    """A blank `f_c` is the weakest that is allowed, which needs the longest bars."""
    f_c = f_c or float(componentes.concreto_minimo.quantity.base)
    d_b = componentes.diametro(N_b=size)
    L_d = confinamiento.anclaje(d_b=d_b, f_y=_mpa(f_y), f_c=_mpa(f_c))
    bend = (confinamiento.doblez.valor() / 2 + 1) * d_b.base
    lengths = L_d.base, L_d.base + bend, confinamiento.traslape(L_d=L_d).base
    return Bond(size, False, f_y, f_c, *map(rounded_up, lengths))


def in_cells(size: float, f_y: float, f_m: float, thickness: float, hinged: bool) -> Bond:
    """Centred in its cell, in the weakest grout that is allowed, and lapped beside others."""
    d_b, grout = componentes.diametro(N_b=size), componentes.fluido_minimo.quantity
    shared = {
        "d_b": d_b,
        "f_y": _mpa(f_y),
        "beta_b": detallado.factor_de_varilla(N_b=size),
        "r_b": cantidad(max(thickness - d_b.base, d_b.base) / 2, "mm"),
    }
    L_t = max(
        detallado.traslape(f_j=grout, **shared),
        detallado.traslape_limite(N_b=size, f_m=_mpa(f_m), **shared),
        key=lambda length: length.base,
    )
    lap = detallado.traslape_multiple(L_t=L_t, d_b=d_b)
    lap = detallado.traslape_en_la_rotula(L_t=lap) if hinged else lap
    hooked = in_concrete(size, f_y, float(grout.base))
    return hooked._replace(in_cells=True, lap=rounded_up(lap.base))


def past_an_opening(size: float) -> float:
    return float(detallado.prolongacion(d_b=componentes.diametro(N_b=size)).base)
