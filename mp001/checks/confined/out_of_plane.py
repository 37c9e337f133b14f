"""The checks of a confined wall's masonry out of its plane (chapter 8)."""

from collections.abc import Iterator

import numpy as np

from equations import confinada, piezas
from equations.core.compiler import at_most, below
from equations.core.quantity import Quantity, Values
from mp001.checks.check import Check, unchecked, worse
from mp001.checks.confined.section import ConfinedSection, Panel
from mp001.checks.data.wall_data import WallData
from mp001.checks.shared import across
from mp001.checks.steps import choose, greatest_given


def flexure(section: ConfinedSection, P_uf: Quantity) -> Check:
    wall = section.wall
    sigma_t = confinada.esfuerzo_de_tension.where_valid(
        sigma_f=confinada.esfuerzo_de_flexion.where_valid(
            M_uf=section.M_uf, t=wall.espesor, I_f=section.I_f
        ),
        sigma_v=confinada.esfuerzo_axial.where_valid(P_u=P_uf, A_e=section.A_e),
    )
    f_tR = _vertical_strength(wall)
    # A tension that cracks the wall with no moment would crack it with any.
    known = section.bent | below(f_tR.base, sigma_t.base)
    return Check(
        "flexion_fuera", "Flexión fuera del plano", sigma_t, f_tR, needs={"Mu_fuera": known}
    )


def other_checks(section: ConfinedSection) -> Iterator[Check]:
    yield _horizontal_flexure(section)
    yield from _gable_panel(section)
    yield _compression(section)
    yield unchecked(
        "cortante_fuera",
        "Cortante fuera del plano",
        "una ecuación para muros confinados, que la norma no tiene",
        (section.wall.Vu_fuera.base > 0) | section.wall.has("aceleracion"),
    )


def _units(wall: WallData) -> Values:
    """A higher modulus of rupture counts only if the net section bears the claim out."""
    solidity = wall.espesor_efectivo.base / wall.espesor.base
    needed = np.where(wall.tipo_pieza == "maciza", piezas.area_neta_maciza.valor(), 1)
    return np.where(at_most(needed, solidity), wall.tipo_pieza, "hueca")


def _vertical_strength(wall: WallData) -> Quantity:
    f_r = confinada.modulo_de_rotura.celda(_units(wall), "normal")
    return confinada.flexion_fuera_del_plano.where_valid(f_r=f_r)


def _horizontal_span(wall: WallData, panel: Panel) -> tuple[Quantity, Quantity]:
    t, t_e, hollow = wall.espesor, wall.espesor_efectivo, _units(wall) == "hueca"
    S_h = choose(
        at_most(t.base, t_e.base),
        confinada.modulo_macizo.where_valid(t=t),
        confinada.modulo_horizontal.where_valid(t=t, t_e=t_e),
    )
    units = confinada.modulo_de_rotura.either(hollow, "hueca", "maciza")
    f_r = confinada.modulo_de_rotura.celda(units, "paralela")
    return panel.horizontal_stress(S_h), confinada.flexion_fuera_del_plano.where_valid(f_r=f_r)


def _horizontal_flexure(section: ConfinedSection) -> Check:
    wall = section.wall
    spacings = section.spaced | {"separacion_vigas": wall.has("separacion_vigas")}
    return Check(
        "flexion_horizontal",
        "Flexión fuera del plano, entre columnas",
        *_horizontal_span(wall, section.panel),
        needs=across.inertia_needs(wall) | spacings,
    )


def _gable_panel(section: ConfinedSection) -> Iterator[Check]:
    """A rectangle as tall as the peak, at the plateau and with no axial load."""
    wall, h_g = section.wall, across.projection(section.wall)
    if not np.any(present := h_g.base > 0):
        return
    q_p = confinada.presion.where_valid(a_p=across.plateau(wall), w_p=wall.peso)
    panel = Panel(section.l_c, h_g, q_p)
    sigma_f = confinada.esfuerzo_de_flexion.where_valid(
        M_uf=panel.vertical_moment(wall.largo), t=wall.espesor, I_f=section.I_f
    )
    needs = across.inertia_needs(wall) | section.spaced
    vertical, horizontal = (
        Check(
            "culata_pano", "Paño de la culata o del pretil", *sides, present, needs, safeguard=True
        )
        for sides in ((sigma_f, _vertical_strength(wall)), _horizontal_span(wall, panel))
    )
    yield worse(vertical, horizontal)


def _compression(section: ConfinedSection) -> Check:
    wall = section.wall
    P_u, I_f = greatest_given(wall.Pu_fuera, wall.Pu), section.I_f
    P_E = confinada.carga_de_pandeo.where_valid(
        E_m=across.elastic_modulus(wall), I_f=I_f, k=wall.k, H=section.H
    )
    sigma_c = confinada.esfuerzo_de_compresion.where_valid(
        P_u=P_u, A_e=section.A_e, M_uf=section.M_uf, t=wall.espesor, I_f=I_f, P_E=P_E
    )
    buckles = at_most(P_E.base, P_u.base)
    return Check(
        "compresion_fuera",
        "Compresión fuera del plano",
        choose(buckles, confinada.esfuerzo_axial.where_valid(P_u=P_u, A_e=section.A_e), sigma_c),
        choose(
            buckles,
            confinada.compresion_con_pandeo.where_valid(P_u=P_u, P_E=P_E),
            confinada.compresion_limite.where_valid(f_m=wall.fm),
        ),
        P_u.base > 0,
        safeguard=True,
    )
