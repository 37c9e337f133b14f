"""Sweeps each normative equation and table alone, around its symbols' typical values."""

import zlib
from collections.abc import Iterator

import numpy as np

from equations.core.equation import Equation
from equations.core.quantity import Quantity, Values
from equations.core.symbols import Sign, Symbol
from equations.core.table import Table
from equations.core.units import parse_unit
from mp001.decisions.paradoxes.curves import JUMP, REVERSAL, Paradox, jumps, reversals, sampled

RESISTANCES = frozenset({
    "f_m", "v_m", "E_m", "P_0", "P_n", "P_R", "P_L", "P_cr", "P_e", "P_E", "T_R", "T_y", "F_E",
    "F_E1", "F_r", "f_a", "gamma_g", "M_0", "M_n", "M_R", "M_L", "M_fR", "V_m", "V_s", "V_max",
    "V_R", "V_mR", "V_b", "V_L", "V_dR", "V_fR", "v_R", "f_tR", "f_cR", "theta_ic",
})  # fmt: skip
"""The symbols of a resistance or of a factor of one. Any other equation is swept for jumps only."""

_BETTER = RESISTANCES | {
    "f_p", "f_y", "f_r", "f_cu", "v_e", "L", "t", "t_e", "r", "d", "d_v", "d_c", "d_prima", "b",
    "b_w", "b_v", "b_s", "A_n", "A_e", "A_T", "A_s", "A_sa", "A_sc", "A_se", "A_sh", "A_st", "I_b",
    "I_f", "I_cr", "F_E0", "V_2", "eta", "mu", "C", "P_d", "epsilon_mu",
}  # fmt: skip
_WORSE = {"H", "k", "L_prima", "e_c", "e_prima", "s_h", "beta_d", "M_u"}
"""The rest have no better side, as the axial load, or follow from others, as the neutral axis."""
_DIVIDED_BY = {("gamma_g", "t"), ("v_R", "t_e")}

_POINTS = 24
_SCATTER, _REACH = 0.35, 4


def of_equation(equation: Equation) -> Iterator[Paradox]:
    symbols = list(equation.arguments.values())
    random = np.random.default_rng(zlib.crc32(equation.id.encode()))
    points = np.exp(_SCATTER * random.standard_normal((len(symbols), _POINTS)))
    swept = np.repeat(np.arange(len(symbols)), _POINTS)

    def raw(curve: Values, position: Values) -> Values:
        given = {}
        for index, symbol in enumerate(symbols):
            share = np.where(
                swept[curve] == index, _along(symbol, position), points[index, curve % _POINTS]
            )
            given[symbol.name] = Quantity(symbol.typical * share, symbol.magnitude)
        return np.broadcast_to(equation.where_valid(**given).base, curve.shape)

    # Against its usual values, since near a pole it has no greatest.
    usual = abs(raw(np.arange(len(swept)), random.random(len(swept))))
    usual = usual[usual > 0]
    scale = _REACH * np.median(usual) if usual.size else 1.0

    def curves(curve: Values, position: Values) -> Values:
        value = raw(curve, position)
        return value[None] / (abs(value) + scale)

    senses = np.array([(s.name in _BETTER) - (s.name in _WORSE) for s in symbols], int)
    # A stress or a share falls, rightly, when the section that it refers to grows.
    senses *= [(equation.symbol.name, s.name) not in _DIVIDED_BY for s in symbols]
    rising = senses[swept] * (equation.symbol.name in RESISTANCES)
    values = sampled(curves, len(swept))
    for found in (jumps(curves, values), reversals(values, rising)):
        sides = [side / (1 - abs(side)) for side in (found.low, found.high)]
        sizes = np.minimum((sides[1] - sides[0]) / np.maximum(*map(abs, sides)), 1)
        for _, index, rows in found.by_subject(swept):
            yield Paradox(found.kind, equation.id, symbols[index].name, float(sizes[rows].max()))


def _along(symbol: Symbol, position: Values) -> Values:
    """In multiples of the typical value."""
    if symbol.sign is Sign.POSITIVE:
        return _REACH ** (2.0 * position - 1)
    least = -_REACH / 2 if symbol.sign is Sign.ANY else 0
    return least + (_REACH - least) * position


def of_table(table: Table) -> Iterator[Paradox]:
    """The resistances of a table that is entered with a number."""
    first, *columns = table.columns
    entries = [row[0] for row in table.rows.values()]
    if len(entries) < 2 or not all(isinstance(entry, int | float) for entry in entries):
        return
    unit = parse_unit(first.unidad).name
    values = np.array([
        table.leer([f"{entry} {unit}".strip() for entry in entries], column.clave).base
        for column in columns
        if column.simbolo and column.simbolo.name in RESISTANCES
    ])  # fmt: skip
    if values.size:
        gains = np.diff(values) / np.maximum(values[:, 1:], values[:, :-1])
        if not table.interpolates and gains.any():
            yield Paradox(JUMP, table.id, first.clave, float(abs(gains).max()))
        if gains.min() < 0:
            yield Paradox(REVERSAL, table.id, first.clave, float(-gains.min()))
