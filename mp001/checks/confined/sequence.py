"""The checks of a confined wall in its plane (chapter 8), and the order of all its checks."""

from collections.abc import Iterator

from equations import cantidad, confinada, materiales, resistencia
from equations.core.quantity import Quantity
from mp001.checks.check import Caution, Check, axial_checks
from mp001.checks.confined import confinement, out_of_plane
from mp001.checks.confined.section import ConfinedSection
from mp001.checks.data.wall_data import WallData
from mp001.checks.shared import across, coverage, drawings, height
from mp001.checks.steps import choose, least_given

_CLASS = "convencional"
"""Whose height limits a confined building takes."""


def checks(wall: WallData) -> Iterator[Check | Caution]:
    section = ConfinedSection(wall)
    *axial, flexure = _axial_and_flexure(wall, section, section.P_uf)
    yield from (*axial, flexure)
    yield from _shear(wall, section)
    bending = out_of_plane.flexure(section, section.P_uf)
    yield bending
    yield across.lighter_load(
        wall,
        section.bent,
        lambda P: (*_axial_and_flexure(wall, section, P), out_of_plane.flexure(section, P)),
    )
    yield from out_of_plane.other_checks(section)
    members = {check.nombre: check for check in confinement.checks(section)}
    yield from members.values()
    tallest = height.building_height(wall, _CLASS, safeguard=True)
    yield from (tallest, height.relaxed_by_hazard(tallest, _CLASS))
    yield across.both_bendings(flexure, bending, members["columna_fuera"])
    yield Caution(
        "Mu_fuera es mayor que el momento de la inercia del paño. Las columnas y las vigas se "
        "revisaron solo con esa inercia.",
        section.overloaded,
    )
    yield Caution(
        "sin separacion_apoyos, el momento fuera del plano agota la resistencia axial. Dé ese dato "
        "si el muro está ligado a muros transversales.",
        axial[0].fails & section.bent & (wall.Pu.base > 0) & ~wall.has("separacion_apoyos"),
    )
    yield from coverage.checks(wall)
    yield drawings.check(wall.sistema)


def _axial_and_flexure(wall: WallData, section: ConfinedSection, P_uf: Quantity) -> Iterator[Check]:
    P_R = confinada.axial.where_valid(
        F_E=_slenderness_factor(wall, section, P_uf), f_m=wall.fm, A_e=section.A_e, **section.steel
    )
    T_R = confinada.tension.where_valid(**section.steel)
    yield from axial_checks(wall.Pu, wall.Pu_fuera, P_R, T_R)

    P_u, d = wall.Pu, confinada.peralte.where_valid(**section.plan)
    M_0 = confinada.flexion_pura.where_valid(d_prima=section.d_prima, **section.steel)
    M_R = choose(
        P_u.base < 0,
        confinada.flexion_en_tension.where_valid(M_0=M_0, P_u=P_u, T_R=T_R),
        confinada.flexion.where_valid(M_0=M_0, P_u=P_u, P_R=P_R, d=d),
    )
    yield Check("flexion", "Flexión en el plano", wall.Mu, M_R)


def _slenderness_factor(wall: WallData, section: ConfinedSection, P_uf: Quantity) -> Quantity:
    t, H = wall.espesor, section.H
    # Taking off the wall's own weight leaves it unloaded at worst; only a stated tension is one.
    lifted = (P_uf.base < 0) & (section.P_stated.base >= 0)
    P_u = least_given(choose(lifted, cantidad("0 N"), P_uf), wall.Pu)
    e_c = confinada.excentricidad_calculada.where_valid(M_uf=section.M_uf, P_u=P_u)
    e_prima = confinada.excentricidad.where_valid(e_c=e_c, t=t)
    unloaded = (P_u.base == 0) & section.bent  # the eccentricity has no bound
    nothing = confinada.factor_sin_carga.quantity
    F_E1 = confinada.factor_calculado.where_valid(e_prima=e_prima, t=t, k=wall.k, H=H)
    F_E0 = confinada.factor_basico.celda(wall.ubicacion, "F_E0")
    free = confinada.factor_sin_apoyos.where_valid(
        F_E0=F_E0, F_E1=F_E1, k=wall.k, e_c=e_c, H=H, t=t
    )
    braced = confinada.factor_con_apoyos.where_valid(
        F_E1=choose(unloaded, nothing, F_E1), H=H, L_prima=wall.separacion_apoyos
    )
    return choose(wall.has("separacion_apoyos"), braced, choose(unloaded, nothing, free))


def _shear(wall: WallData, section: ConfinedSection) -> Iterator[Check]:
    tested, tension = wall.has("vm"), wall.Pu.base < 0
    d_v = materiales.peralte_de_cortante.where_valid(L=wall.largo)
    v_m = choose(
        tested,
        materiales.vm_ensayada.where_valid(v_e=wall.vm),
        materiales.vm_confinada.where_valid(f_m=wall.fm, M_u=wall.Mu, V_u=wall.Vu, d_v=d_v),
    )
    A_g = resistencia.area_bruta.where_valid(L=wall.largo, t=wall.espesor)
    V_mR = confinada.cortante.where_valid(
        v_m=v_m, A_T=choose(tested, A_g, section.A_e), P_u=wall.Pu
    )
    pulled = confinada.cortante_en_tension.where_valid(P_u=wall.Pu)
    yield Check("cortante", "Cortante en el plano", wall.Vu, choose(tension, pulled, V_mR))

    shape = {"H": section.H, "L": wall.largo}
    untested = confinada.cortante_sin_ensayos.where_valid(
        V_mR=V_mR,
        f_a=confinada.factor_de_aspecto.where_valid(**shape),
        V_2=confinada.cortante.where_valid(v_m=confinada.vm_sin_ensayos, A_T=A_g, P_u=wall.Pu),
    )
    V_L = confinada.cortante_limite.where_valid(V_b=choose(tested, V_mR, untested), **shape)
    yield Check("cortante_limite", "Límite del cortante", wall.Vu, V_L, ~tension, safeguard=True)
