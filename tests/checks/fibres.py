"""The checks of flexure beside a plain sum of fibres, for tests/cases/consistency.toml."""

import numpy as np

from equations import cantidad, componentes, detallado, reforzada, resistencia
from tests.checks import realistic


def fibre_strength(wall, rows, tied=False, fibres=400):
    """Slices of masonry and of evenly spread steel, summed under a plane section."""

    def column(values):
        return np.broadcast_to(values, wall.shape)[rows, None]

    L, f_y, t_f = (column(q.base) for q in (wall.largo, wall.fy, wall.borde_largo))
    flanged, t_f = ~np.isnan(t_f), np.nan_to_num(t_f)
    web = column(np.where(wall.relleno == "total", wall.espesor.base, wall.espesor_efectivo.base))
    strain = column(reforzada.deformacion_maxima.celda(wall.pieza, "epsilon_mu").base)
    stress = reforzada.alpha_1.valor() * resistencia.phi_m.valor() * column(wall.fm.base)
    share = (np.arange(fibres) + 0.5) / fibres
    d_e = np.where(flanged, t_f / 2, np.minimum(detallado.distancia_al_extremo.valor("mm"), L / 4))
    depths = np.hstack([d_e, L - d_e, t_f + (L - 2 * t_f) * share])
    end = np.nan_to_num(column(wall.As_extremo.base))
    areas = np.hstack([end, end, column(wall.As_vertical.base) / fibres + 0 * share])
    floor = -f_y * (np.arange(fibres + 2) == 0) * column(tied)
    overhang = np.where(flanged, column(wall.borde_ancho.base) - web, 0)

    def forces(c):
        elastic = componentes.E_s.valor("MPa") * strain * (depths - c) / c
        steel = resistencia.phi_s.valor() * areas * np.clip(elastic, floor, f_y)
        a = reforzada.beta_1.valor() * c
        blocks = [
            (stress * web * a, a),
            (stress * overhang * np.minimum(a, t_f), np.minimum(a, t_f)),
        ]
        axial = sum(force for force, _ in blocks) - steel.sum(1, keepdims=True)
        moment = sum(force * (L - depth) / 2 for force, depth in blocks)
        return axial, moment + (steel * (depths - L / 2)).sum(1, keepdims=True)

    low, high = 0 * L, L
    for _ in range(30):
        middle = (low + high) / 2
        short = forces(middle)[0] < column(wall.Pu.base)
        low, high = np.where(short, middle, low), np.where(short, high, middle)
    return forces(high)[1].ravel()


def allowed_over_fibres():
    """For each wall that complies at the very moment that the checks allow it."""
    wall = realistic.reinforced()
    found = wall.revisar()
    allowed = np.minimum(*(found[name].resistencia.base for name in ("flexion", "flexion_limite")))
    loaded = wall.con(Mu=cantidad(np.nan_to_num(allowed), "N*mm"))
    rows = np.flatnonzero(loaded.revisar().cumple)
    return loaded.Mu.base[rows] / fibre_strength(loaded, rows)


def limit_over_fibres(squeeze, tied):
    """For every wall, and for those in which the limit on flexure makes no simplification."""
    wall = realistic.reinforced()
    wall = wall.con(
        Pu=cantidad(squeeze * wall.Pu.base, "N"), amarres_extremo="si" if tied else "no"
    )
    check, tied = wall.check("flexion_limite"), tied & (wall.bars("As_extremo")["bars"] >= 4)
    rows = np.flatnonzero(check.resistencia.base > 0.02 * wall.fm.base * wall.largo.base**2)[:500]
    ratio = check.resistencia.base[rows] / fibre_strength(wall, rows, tied)
    plain = ~wall.has("As_extremo") & ~wall.has("borde_ancho")
    return ratio, ratio[(plain | (check.origin == "equilibrio.flexion_general"))[rows]]
