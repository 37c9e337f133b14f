"""The strength checks of a reinforced wall in its plane (chapters 7 and 10)."""

from collections.abc import Iterator
from functools import partial, reduce

import numpy as np

from equations import materiales, reforzada, sismo
from equations.core.compiler import below
from equations.core.quantity import Quantity
from mp001.checks.check import Caution, Check, axial_checks, either
from mp001.checks.data.wall_data import WallData
from mp001.checks.reinforced import detailing, equilibrium
from mp001.checks.reinforced.out_of_plane import Strip
from mp001.checks.reinforced.section import ReinforcedSection
from mp001.checks.shared import across, beams, coverage, drawings
from mp001.checks.steps import choose, given_or, greatest_given


def checks(wall: WallData) -> Iterator[Check | Caution]:
    section = ReinforcedSection(wall)
    yield from _axial(wall, section)
    flexure = Check("flexion", "Flexión en el plano", wall.Mu, section.factored.moment)
    yield flexure
    yield (limit := equilibrium.check(section))
    V_d = _design_shear(wall, section, wall.Mu)
    sliding = Check("deslizamiento", "Deslizamiento", V_d, _sliding(wall, section))
    shears = [*_shear(wall, section, V_d), sliding]
    yield from shears
    yield _rescued_by_its_moment(wall, section, shears)
    yield from _boundary_elements(wall, section, V_d)
    yield _rotation(wall, section)
    strip = Strip(section)
    bending, *others = strip.checks()
    yield from (bending, *others)
    yield across.lighter_load(wall, strip.bent, strip.under)
    yield across.half_given(wall)
    yield from strip.gable()
    yield from _top_beam(wall, section)
    yield from detailing.checks(wall, section)
    yield across.both_bendings(either(limit, flexure, limit.relacion > flexure.relacion), bending)
    yield from coverage.checks(wall)
    yield drawings.check(wall.sistema)


def _axial(wall: WallData, section: ReinforcedSection) -> Iterator[Check]:
    steel = {"A_st": section.A_st, "f_y": wall.fy}
    masonry = {"f_m": wall.fm, "A_n": section.A_n}
    F_r = reforzada.factor_de_esbeltez.where_valid(
        H=section.H, r=reforzada.radio_de_giro.where_valid(t=section.t)
    )
    P_R = reforzada.axial.where_valid(
        P_0=reforzada.compresion_pura.where_valid(**masonry, **steel), F_r=F_r
    )
    yield from axial_checks(wall.Pu, wall.Pu_fuera, P_R, reforzada.tension.where_valid(**steel))
    P_u = greatest_given(wall.Pu_fuera, wall.Pu)
    P_L = reforzada.axial_limite.where_valid(A_st=section.A_st, F_r=F_r, **masonry)
    yield Check("axial_limite", "Límite de la carga axial", P_u, P_L, P_u.base > 0, safeguard=True)


def _top_beam(wall: WallData, section: ReinforcedSection) -> Iterator[Check]:
    beam = beams.beam_of(wall)
    yield from beams.top_beam(beam, section.clear_height)
    if np.any(light := wall.cubierta == "liviana"):
        yield from beams.detailing(beam, wall.viga_alto, light)


def _design_shear(wall: WallData, section: ReinforcedSection, M_u: Quantity) -> Quantity:
    ductile = choose(section.special, section.probable.moment, section.nominal.moment)
    V_e = sismo.cortante_elastico.where_valid(
        V_u=wall.Vu, R_d=section.R_d, R_o=section.class_factor("R_o")
    )
    M_c = choose(section.hinged, ductile, section.factored.moment)
    return sismo.cortante_de_diseno.where_valid(M_c=M_c, M_u=M_u, V_u=wall.Vu, V_e=V_e)


def _rescued_by_its_moment(
    wall: WallData, section: ReinforcedSection, shears: list[Check]
) -> Caution:
    """A greater moment lowers the capacity shear, so an envelope's is not on the safe side."""
    greatest = Quantity(wall.Vu.base * wall.alto.base, wall.Mu.magnitude)
    rescued = below(greatest.base, wall.Mu.base)
    if np.any(rescued):
        V_d = _design_shear(wall, section, greatest).base
        short = (c.applies & ~c.fails & below(c.resistencia.base, V_d) for c in shears)
        rescued = rescued & reduce(np.logical_or, short)
    return Caution(
        "Mu es mayor que Vu·alto, y solo por eso resiste el cortante por capacidad. Compruebe que "
        "Mu y Vu son de la misma combinación.",
        rescued,
    )


def _shear(wall: WallData, section: ReinforcedSection, V_d: Quantity) -> Iterator[Check]:
    web = {"b_w": section.t, "d_v": section.d_v, "gamma_g": section.gamma_g}
    bars = {"A_sh": wall.As_horizontal, "f_y": wall.fy, "s_h": wall.s_horizontal}
    v_m = materiales.vm_reforzada.where_valid(
        f_m=wall.fm, M_u=wall.Mu, V_u=wall.Vu, d_v=section.d_v
    )
    resistance = partial(
        reforzada.cortante.where_valid,
        eta=section.class_factor("eta"),
        V_m=reforzada.cortante_mamposteria.where_valid(v_m=v_m, P_d=section.P_d, **web),
        V_max=reforzada.cortante_maximo.where_valid(
            f_m=wall.fm, h_w=section.h_w, L=section.L, **web
        ),
    )
    V_s = reforzada.cortante_acero.where_valid(d_v=section.d_v, **bars)
    yield Check("cortante", "Cortante en el plano", V_d, resistance(V_s=V_s))
    crossed = reforzada.cortante_acero_muro_bajo.where_valid(h_w=section.h_w, **bars)
    squat = below(section.h_w.base, section.L.base)
    yield Check("cortante_bajo", "Cortante de un muro bajo", V_d, resistance(V_s=crossed), squat)


def _sliding(wall: WallData, section: ReinforcedSection) -> Quantity:
    steel = {"A_st": section.A_st, "f_y": wall.fy}
    T_y = choose(
        section.special,
        sismo.fuerza_del_acero.where_valid(c=section.factored.neutral_axis, L=section.L, **steel),
        reforzada.fuerza_del_acero.where_valid(**steel),
    )
    return reforzada.deslizamiento.where_valid(
        mu=given_or(wall.friccion, reforzada.friccion.celda("liso", "mu")),
        C=reforzada.fuerza_de_cierre.where_valid(P_d=section.P_d, T_y=T_y),
    )


def _boundary_elements(
    wall: WallData, section: ReinforcedSection, V_d: Quantity
) -> Iterator[Check]:
    P_cr = reforzada.pandeo.where_valid(
        E_m=section.E_m,
        I_b=reforzada.inercia_de_borde.where_valid(t_f=wall.borde_largo, b_f=wall.borde_ancho),
        beta_d=reforzada.beta_de_borde,
        k=reforzada.k_de_borde,
        H=section.H,
    )
    yield Check(
        "pandeo", "Pandeo del elemento de borde", section.P_fb, P_cr, section.flanged, strict=True
    )
    v_f = sismo.esfuerzo_de_interfaz.where_valid(
        V_d=V_d, A_n=section.A_n, P_fb=section.P_fb, t_e=section.t_e, h_w=section.h_w
    )
    v_R = sismo.interfaz.where_valid(
        f_m=wall.fm, A_sh=wall.As_horizontal, f_y=wall.fy, s_h=wall.s_horizontal, t_e=section.t_e
    )
    yield Check("interfaz", "Unión del alma con el elemento de borde", v_f, v_R, section.flanged)


def _rotation(wall: WallData, section: ReinforcedSection) -> Check:
    size = {"h_w": section.h_w, "L": section.L}
    hinged_class = sismo.clases.either(section.special, "especial", "intermedia")
    theta_min = sismo.clases.celda(hinged_class, "theta_min")
    theta_id = sismo.demanda_de_rotacion.where_valid(
        Delta=wall.desplazamiento,
        R_d=section.R_d,
        R_o=section.class_factor("R_o"),
        gamma_w=sismo.sobrerresistencia.where_valid(M_n=section.nominal.moment, M_u=wall.Mu),
        theta_min=theta_min,
        **size,
    )
    theta_ic = sismo.capacidad_de_rotacion.where_valid(
        epsilon_mu=sismo.deformacion_en_la_rotula, c=section.factored.neutral_axis, **size
    )
    demand = choose(wall.Mu.base > 0, theta_id, theta_min)
    return Check("rotacion", "Rotación de la rótula", demand, theta_ic, section.hinged)
