"""What the tests of annex C share with tests/cases/annex_c.toml."""

import numpy as np

from mp001.laboratory.datasets import load

WALL = {
    **{"H": "240 cm", "L": "160 cm", "t": "15 cm", "b": "20 cm", "r": "10 cm", "A_s": "2.85 cm2"},
    **{"P": "9600 kgf", "f_cca": "50 kgf/cm2", "f_t": "4.4 kgf/cm2"},
    **{"f_c": "175 kgf/cm2", "f_y": "4200 kgf/cm2"},
}


def aspect(table, rounded):
    """H/L as the thesis took it: to two decimals in some rows."""
    exact = load(table)["H"] / load(table)["L"]
    return np.where(np.isin(load(table)["muro"], rounded), exact.round(2), exact)
