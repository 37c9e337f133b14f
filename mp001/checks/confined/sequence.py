"""The checks of a confined wall (chapter 8)."""

from collections.abc import Iterator

import numpy as np

from equations import cantidad, confinada, materiales, piezas, resistencia
from equations.core.compiler import at_most
from equations.core.quantity import Quantity
from mp001.checks.check import Check, axial_checks, left_to_the_drawings, thickness_check, unchecked
from mp001.checks.data.wall_data import WallData
from mp001.checks.steps import choose, given_or, least_given


def checks(wall: WallData) -> Iterator[Check]:
    H = given_or(wall.altura_libre, wall.alto)
    plan = {"L": wall.largo, "h_c": wall.columna_largo}
    section = {**plan, "t": wall.espesor, "t_e": wall.espesor_efectivo}
    steel = {"A_sc": wall.As_columna, "f_y": wall.fy}
    P_u, tension = wall.Pu, wall.Pu.base < 0

    A_e = confinada.area_efectiva.where_valid(**section)
    P_R = confinada.axial.where_valid(
        F_E=_slenderness_factor(wall, H), f_m=wall.fm, A_e=A_e, **steel
    )
    T_R = confinada.tension.where_valid(**steel)
    yield from axial_checks(P_u, wall.Pu_fuera, P_R, T_R)

    d_prima = confinada.brazo.where_valid(**plan)
    M_0 = confinada.flexion_pura.where_valid(d_prima=d_prima, **steel)
    M_R = choose(
        tension,
        confinada.flexion_en_tension.where_valid(M_0=M_0, P_u=P_u, T_R=T_R),
        confinada.flexion.where_valid(
            M_0=M_0, P_u=P_u, P_R=P_R, d=confinada.peralte.where_valid(**plan)
        ),
    )
    yield Check("flexion", "Flexión en el plano", wall.Mu, M_R)
    yield Check("cortante", "Cortante en el plano", wall.Vu, _shear(wall, A_e))
    yield from _out_of_plane(wall, section, A_e)
    yield from _confinement(wall, H, d_prima)


def _slenderness_factor(wall: WallData, H: Quantity) -> Quantity:
    t, M_uf = wall.espesor, given_or(wall.Mu_fuera, cantidad("0 N*mm"))
    P_u = least_given(wall.Pu_fuera, wall.Pu)
    e_c = confinada.excentricidad_calculada.where_valid(M_uf=M_uf, P_u=P_u)
    e_prima = confinada.excentricidad.where_valid(e_c=e_c, t=t)
    unloaded = (P_u.base == 0) & (M_uf.base > 0)  # the eccentricity has no bound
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


def _shear(wall: WallData, A_e: Quantity) -> Quantity:
    tested = wall.has("vm")
    d_v = materiales.peralte_de_cortante.where_valid(L=wall.largo)
    v_m = choose(
        tested,
        materiales.vm_ensayada.where_valid(v_e=wall.vm),
        materiales.vm_confinada.where_valid(f_m=wall.fm, M_u=wall.Mu, V_u=wall.Vu, d_v=d_v),
    )
    A_T = choose(tested, resistencia.area_bruta.where_valid(L=wall.largo, t=wall.espesor), A_e)
    return choose(
        wall.Pu.base < 0,
        confinada.cortante_en_tension.where_valid(P_u=wall.Pu),
        confinada.cortante.where_valid(v_m=v_m, A_T=A_T, P_u=wall.Pu),
    )


def _out_of_plane(wall: WallData, section: dict[str, Quantity], A_e: Quantity) -> Iterator[Check]:
    I_f = confinada.inercia_fuera_del_plano.where_valid(**section)
    sigma_t = confinada.esfuerzo_de_tension.where_valid(
        sigma_f=confinada.esfuerzo_de_flexion.where_valid(
            M_uf=wall.Mu_fuera, t=wall.espesor, I_f=I_f
        ),
        sigma_v=confinada.esfuerzo_axial.where_valid(P_u=given_or(wall.Pu_fuera, wall.Pu), A_e=A_e),
    )
    # A higher modulus of rupture counts only if the net section bears the claim out.
    solidity = wall.espesor_efectivo.base / wall.espesor.base
    needed = np.where(wall.tipo_pieza == "maciza", piezas.area_neta_maciza.valor(), 1)
    units = np.where(at_most(needed, solidity), wall.tipo_pieza, "hueca")
    f_tR = confinada.flexion_fuera_del_plano.where_valid(
        f_r=confinada.modulo_de_rotura.celda(units, "normal")
    )
    yield Check(
        "flexion_fuera",
        "Flexión fuera del plano",
        sigma_t,
        f_tR,
        needs={"Mu_fuera": wall.has("Mu_fuera")},
    )
    yield unchecked(
        "cortante_fuera",
        "Cortante fuera del plano",
        "una ecuación para muros confinados, que la norma no tiene",
        wall.Vu_fuera.base > 0,
    )


def _confinement(wall: WallData, H: Quantity, d_prima: Quantity) -> Iterator[Check]:
    slenderness = confinada.esbeltez.where_valid(H=H, t=wall.espesor)
    yield Check(
        "esbeltez", "Esbeltez", slenderness, confinada.esbeltez_maxima.quantity, detailing=True
    )
    yield thickness_check(wall.espesor, wall.pieza)
    smallest = confinada.columna_minima.where_valid(t=wall.espesor)
    yield Check(
        "columna",
        "Dimensión de las columnas",
        smallest,
        wall.columna_largo,
        detailing=True,
        minimum=True,
    )
    limit = confinada.separacion_columnas.quantity
    yield Check(
        "separacion_columnas",
        "Separación entre columnas",
        given_or(wall.separacion_columnas, d_prima),
        limit,
        # A wall longer than the limit may have inner columns that its data do not mention.
        needs={
            "separacion_columnas": wall.has("separacion_columnas")
            | at_most(d_prima.base, limit.base)
        },
        detailing=True,
    )
    yield Check(
        "separacion_vigas",
        "Separación entre vigas",
        wall.separacion_vigas,
        confinada.separacion_vigas.quantity,
        needs={"separacion_vigas": wall.has("separacion_vigas")},
        detailing=True,
    )
    braced = wall.has("separacion_arriostres")
    walls_suffice = at_most(wall.separacion_muros.base, confinada.separacion_muros.quantity.base)
    by_braces = braced & ~walls_suffice
    yield Check(
        "apoyo_transversal",
        "Separación entre muros transversales o arriostres",
        choose(by_braces, wall.separacion_arriostres, wall.separacion_muros),
        choose(
            by_braces, confinada.separacion_arriostres.quantity, confinada.separacion_muros.quantity
        ),
        needs={"separacion_muros o separacion_arriostres": braced | wall.has("separacion_muros")},
        detailing=True,
    )
    yield left_to_the_drawings("columnas y vigas")
