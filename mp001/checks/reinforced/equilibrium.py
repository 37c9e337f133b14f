"""The limit on a reinforced wall's moment in plane, with no untied bar in compression."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from equations import cantidad, detallado, equilibrio, reforzada
from equations.core.quantity import Quantity, Values
from mp001.checks.check import Check
from mp001.checks.reinforced.section import ReinforcedSection
from mp001.checks.steps import choose, given_or, least_given

_MOST_TRIALS, _CLOSE = 60, 1e-10
"""Of the search for the neutral axis, and how near it must come, as a fraction of the length."""


class _Forces(NamedTuple):
    web: dict[str, Quantity]
    steel: dict[str, Quantity]
    block: dict[str, Quantity]
    a: Quantity
    c: Quantity
    """The neutral axis that these forces call for."""


def check(section: ReinforcedSection) -> Check:
    wall = section.wall
    kappa = equilibrio.relacion_de_fluencia.where_valid(f_y=wall.fy, epsilon_mu=section.epsilon_mu)
    limit = _closed_form(section, kappa)
    # The closed forms move the end steel, which can overstate a short wall, and count none as tied.
    ends = section.flanged | (section.A_se.base > 0)
    too_few = wall.bars("As_extremo")["bars"] < detallado.varillas_de_borde.valor()
    tied = (section.A_se.base > 0) & (wall.amarres_extremo == "si") & ~too_few
    unknown = tied | np.isnan(limit.base)
    if np.any(rows := ends | unknown):
        general = _by_equilibrium(_data(section, kappa, tied), np.broadcast_to(rows, wall.shape))
        limit = choose(
            unknown | (ends & np.isnan(general.base)), general, least_given(general, limit)
        )
    return Check("flexion_limite", "Límite de la flexión", wall.Mu, limit, safeguard=True)


def _closed_form(section: ReinforcedSection, kappa: Quantity) -> Quantity:
    wall = section.wall
    xi = equilibrio.eje_neutro.where_valid(kappa=kappa, **section.indices)
    plain = equilibrio.flexion.where_valid(
        f_m=wall.fm,
        t_e=section.t_e,
        L=section.L,
        omega=section.indices["omega"],
        xi=xi,
        xi_1=equilibrio.inicio_de_fluencia.where_valid(xi=xi, kappa=kappa),
        kappa=kappa,
    )
    if not np.any(section.flanged):
        return plain
    A_L = equilibrio.area_con_bordes.where_valid(
        P_u=wall.Pu, f_y=wall.fy, A_sd=wall.As_vertical, A_se=section.A_se, f_m=wall.fm
    )
    block = section.flanged_block(A_L)
    del block["t_f"]
    flanged = equilibrio.flexion_con_bordes.where_valid(
        C_m=reforzada.compresion.where_valid(f_m=wall.fm, A_L=A_L),
        f_y=wall.fy,
        kappa=kappa,
        **block,
    )
    return choose(section.flanged, flanged, plain)


def _data(section: ReinforcedSection, kappa: Quantity, tied: Values) -> dict[str, Quantity]:
    """A rectangle is a wall whose end is no wider than its web."""
    wall, flanged = section.wall, section.flanged
    usual = choose(
        flanged,
        reforzada.acero_centrado.where_valid(t_f=wall.borde_largo),
        equilibrio.posicion_supuesta.where_valid(L=section.L),
    )
    return {
        "L": section.L,
        "t_e": section.t_e,
        "f_m": wall.fm,
        "f_y": wall.fy,
        "P_u": wall.Pu,
        "A_sd": wall.As_vertical,
        "A_se": section.A_se,
        "d_e": given_or(wall.d_extremo, usual),
        "b_f": choose(flanged, wall.borde_ancho, section.t_e),
        "t_f": choose(flanged, wall.borde_largo, section.L),
        "l_b": choose(flanged, wall.borde_largo, cantidad("0 mm")),
        "kappa": kappa,
        "psi": cantidad(np.where(tied, 1, 0)),
    }


def _only(data: Mapping[str, Quantity], names: str) -> dict[str, Quantity]:
    return {name: data[name] for name in names.split()}


def _forces(data: Mapping[str, Quantity], c: Quantity) -> _Forces:
    span = {"c": c, **_only(data, "l_b L")}
    web = span | _only(data, "f_y A_sd kappa")
    web["y_1"] = equilibrio.inicio_de_tension.where_valid(**span)
    web["y_2"] = equilibrio.fin_elastico.where_valid(kappa=data["kappa"], **span)
    end = {"c": c, **_only(data, "f_y A_se d_e kappa")}
    steel: dict[str, Quantity] = {
        "T_d": equilibrio.tension_distribuida.where_valid(**web),
        "T_1": equilibrio.extremo_comprimido.where_valid(psi=data["psi"], **end),
        "T_2": equilibrio.extremo_opuesto.where_valid(L=data["L"], **end),
    }
    A_L = equilibrio.area_comprimida.where_valid(**_only(data, "P_u f_m"), **steel)
    block = {"A_L": A_L, **_only(data, "b_f t_f t_e")}
    a = reforzada.bloque_con_bordes.where_valid(**block)
    return _Forces(web, steel, block, a, reforzada.eje_neutro_del_bloque.where_valid(a=a))


def _neutral_axis(data: Mapping[str, Quantity]) -> Values:
    """By false position, halving a stale end. It stops at the wall's edge if there is no root."""
    length = data["L"]

    def excess(depth: Values) -> Values:
        return _forces(data, Quantity(depth, length.magnitude)).c.base - depth

    low, high = _CLOSE * length.base, length.base
    above, under = excess(low), excess(high)
    low, high = np.where(under >= 0, high, low), np.where(above <= 0, low, high)
    depth, last_rose = low, np.zeros(np.shape(low), int)
    for _ in range(_MOST_TRIALS):
        with np.errstate(all="ignore"):
            depth = np.where(low < high, low + (high - low) * above / (above - under), low)[()]
        found = excess(depth)
        if not np.any((low < high) & (abs(found) > _CLOSE * length.base)):
            break
        rose = found > 0
        above = np.where(rose, found, above / np.where(last_rose < 0, 2, 1))
        under = np.where(rose, under / np.where(last_rose > 0, 2, 1), found)
        low, high = np.where(rose, depth, low), np.where(rose, high, depth)
        last_rose = np.where(rose, 1, -1)
    return depth


def _by_equilibrium(data: dict[str, Quantity], rows: Values) -> Quantity:
    """NaN outside `rows`, which alone are searched."""
    if rows.ndim:
        depth = np.full(rows.shape, np.nan)
        depth[rows] = _neutral_axis(
            {
                name: Quantity(np.broadcast_to(given.base, rows.shape)[rows], given.magnitude)
                for name, given in data.items()
            }
        )
    else:
        depth = _neutral_axis(data)
    forces = _forces(data, Quantity(depth, data["L"].magnitude))
    return equilibrio.flexion_general.where_valid(
        C_m=reforzada.compresion.where_valid(f_m=data["f_m"], A_L=forces.block["A_L"]),
        x=reforzada.centroide.where_valid(a=forces.a, **forces.block),
        M_sd=equilibrio.momento_distribuido.where_valid(T_d=forces.steel["T_d"], **forces.web),
        c=forces.c,
        **_only(forces.steel, "T_1 T_2"),
        **_only(data, "L d_e"),
    )
