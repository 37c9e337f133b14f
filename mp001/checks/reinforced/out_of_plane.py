"""The checks of a reinforced wall out of its plane (chapter 7), as one simply supported strip."""

from collections.abc import Iterator

from equations import reforzada
from equations.core.compiler import at_most
from equations.core.quantity import Quantity
from mp001.checks.check import Check
from mp001.checks.data.wall_data import WallData
from mp001.checks.reinforced.section import ReinforcedSection
from mp001.checks.steps import choose, given_or, least_given


def checks(wall: WallData, section: ReinforcedSection) -> Iterator[Check]:
    d = reforzada.peralte_fuera_del_plano.where_valid(t=section.t)
    yield from _flexure(wall, section, d)
    yield _shear(wall, section, d)


def _flexure(wall: WallData, section: ReinforcedSection, d: Quantity) -> Iterator[Check]:
    P_u = given_or(wall.Pu_fuera, wall.Pu)
    # The steel at the ends does nothing for the middle of the wall.
    forces = {"A_s": wall.As_vertical, "f_y": wall.fy, "P_u": P_u}
    a = reforzada.bloque.where_valid(f_m=wall.fm, b=section.L, **forces)
    solid = reforzada.eje_neutro_del_bloque.where_valid(a=a)
    c = choose(section.grouted, solid, reforzada.eje_neutro_en_la_pared.where_valid(c=solid))
    M_fR = reforzada.flexion_fuera_del_plano.where_valid(
        M_n=reforzada.momento_fuera_del_plano.where_valid(d=d, a=a, **forces)
    )
    I_cr = reforzada.inercia_agrietada.where_valid(E_m=section.E_m, d=d, c=c, b=section.L, **forces)
    P_e = reforzada.carga_de_inestabilidad.where_valid(E_m=section.E_m, I_cr=I_cr, H=section.H)
    M_2 = reforzada.momento_de_segundo_orden.where_valid(
        M_uf=wall.Mu_fuera, P_u=P_u, P_e=P_e, A_g=section.A_g, f_m=wall.fm
    )
    unstable, bent = at_most(P_e.base, P_u.base), wall.Mu_fuera.base > 0
    yield Check(
        "flexion_fuera",
        "Flexión fuera del plano",
        choose(unstable, wall.Mu_fuera, M_2),
        choose(unstable, reforzada.inestable.quantity, M_fR),
        # No wall is free of it: a zero only means that the analysis left it out.
        needs={"Mu_fuera": bent},
    )
    yield Check(
        "estabilidad_fuera",
        "Estabilidad fuera del plano",
        P_u,
        P_e,
        (bent | (unstable & wall.has("Mu_fuera"))) & (P_u.base > 0),
        strict=True,
    )
    c_max = reforzada.eje_neutro_maximo.where_valid(
        d=d, epsilon_mu=section.epsilon_mu, alpha=reforzada.alpha_fuera, f_y=wall.fy
    )
    yield Check("eje_neutro_fuera", "Eje neutro fuera del plano", c, c_max, bent, detailing=True)


def _shear(wall: WallData, section: ReinforcedSection, d: Quantity) -> Check:
    strip = {"b": section.L, "s_v": wall.s_vertical}
    partial = given_or(wall.ancho_relleno, reforzada.ancho_supuesto.where_valid(**strip))
    V_fR = reforzada.cortante_fuera_del_plano.where_valid(
        v_m=reforzada.vm_fuera_del_plano.where_valid(f_m=wall.fm),
        b_v=reforzada.ancho_efectivo.where_valid(
            b_r=choose(section.grouted, section.L, partial), t=section.t, **strip
        ),
        d=d,
        P_d=reforzada.carga_para_cortante.where_valid(P_u=least_given(wall.Pu_fuera, wall.Pu)),
        gamma_g=section.gamma_g,
        f_m=wall.fm,
    )
    return Check(
        "cortante_fuera",
        "Cortante fuera del plano",
        wall.Vu_fuera,
        V_fR,
        needs={"Vu_fuera": wall.has("Vu_fuera")},
    )
