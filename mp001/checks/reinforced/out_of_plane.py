"""The checks of a reinforced wall out of its plane (chapter 7), as one simply supported strip."""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

import numpy as np

from equations import cantidad, confinada, confinamiento, datos, reforzada
from equations.core.compiler import at_most
from equations.core.quantity import Quantity, Values
from mp001.checks.check import Check, worse
from mp001.checks.reinforced.section import ReinforcedSection
from mp001.checks.shared import across
from mp001.checks.steps import choose, given_or, greatest_given, least_given


class _Bending(NamedTuple):
    c: Quantity
    M_n: Quantity
    I_cr: Quantity


class Strip:
    def __init__(self, section: ReinforcedSection) -> None:
        wall = self.wall = section.wall
        self.section, H = section, section.clear_height
        self.d = reforzada.peralte_fuera_del_plano.where_valid(t=section.t)
        beside = reforzada.ancho_con_aberturas.where_valid(L=section.L, l_o=wall.abertura)
        self.width = choose(wall.abertura.base > 0, beside, section.L)
        # A light roof's top beam is checked as a support. Any other free top makes a cantilever.
        load = {
            "w_u": confinamiento.carga_lateral.where_valid(
                q_p=across.pressure(wall), b_t=self.width
            ),
            "H": choose(wall.cubierta == "liviana", H, section.H),
        }
        computed = reforzada.momento_de_primer_orden.where_valid(
            P_uf=reforzada.carga_superior.where_valid(P_u=wall.Pu, w_p=wall.peso, L=section.L, H=H),
            e_u=reforzada.excentricidad_minima.where_valid(t=section.t),
            **load,
        )
        self.M_uf, self.bent = across.design_moment(wall, computed)
        self.V_uf = greatest_given(
            wall.Vu_fuera, reforzada.cortante_en_el_apoyo.where_valid(**load)
        )
        self.P_u = given_or(wall.Pu_fuera, given_or(across.load_at_mid_height(wall, H, H), wall.Pu))

    @cached_property
    def _grouted_width(self) -> Quantity:
        wall, L = self.wall, self.section.L
        assumed = reforzada.ancho_supuesto.where_valid(b=L, s_v=wall.s_vertical)
        return choose(self.section.grouted, L, given_or(wall.ancho_relleno, assumed))

    def _bending(self, P_u: Quantity) -> _Bending:
        wall, section, d = self.wall, self.section, self.d
        # The steel at the ends does nothing for the middle of the wall.
        forces = {"A_s": wall.As_vertical, "f_y": wall.fy, "P_u": P_u}
        stiffness = {"E_m": section.E_m, "d": d, "b": section.L, **forces}
        a = reforzada.bloque.where_valid(f_m=wall.fm, b=section.L, **forces)
        solid = reforzada.eje_neutro_del_bloque.where_valid(a=a)
        c = choose(section.grouted, solid, reforzada.eje_neutro_en_la_pared.where_valid(c=solid))
        plain = _Bending(
            c,
            reforzada.momento_fuera_del_plano.where_valid(d=d, a=a, **forces),
            reforzada.inercia_agrietada.where_valid(c=c, **stiffness),
        )
        if not np.any(ribbed := np.isnan(c.base) & np.isfinite(solid.base)):
            return plain
        b_r = least_given(section.L, self._grouted_width)
        A_c = reforzada.area_en_t.where_valid(f_m=wall.fm, **forces)
        a = reforzada.bloque_en_t.where_valid(A_c=A_c, b=section.L, b_r=b_r)
        x_c = reforzada.centroide_en_t.where_valid(a=a, A_c=A_c, b=section.L, b_r=b_r)
        c = reforzada.eje_neutro_del_bloque.where_valid(a=a)
        tee = _Bending(
            c,
            reforzada.momento_en_t.where_valid(d=d, x_c=x_c, **forces),
            reforzada.inercia_en_t.where_valid(c=c, b_r=b_r, **stiffness),
        )
        return _Bending(*(choose(ribbed, *pair) for pair in zip(tee, plain, strict=True)))

    def checks(self) -> Iterator[Check]:
        """Flexure comes first. A low `Pu_fuera` must not hide the buckling that `Pu` implies."""
        wall, stated = self.wall, self.under(self.P_u)
        weight = given_or(wall.peso, datos.peso_supuesto.where_valid(t=wall.espesor))
        H = self.section.clear_height
        implied = confinada.carga_del_pano.where_valid(
            P_u=wall.Pu, w_p=weight, L=wall.largo, H=H, h_v=H
        )
        if not np.any(heavier := implied.base > wall.Pu_fuera.base):
            return stated
        return map(worse, stated, self.under(choose(heavier, implied, self.P_u)))

    def under(self, P_u: Quantity) -> Iterator[Check]:
        wall, section, bending = self.wall, self.section, self._bending(P_u)
        P_e = reforzada.carga_de_inestabilidad.where_valid(
            E_m=section.E_m, I_cr=bending.I_cr, H=section.H
        )
        loads = {"M_uf": self.M_uf, "P_u": P_u, "P_e": P_e, "A_g": section.A_g, "f_m": wall.fm}
        M_2 = given_or(
            reforzada.momento_de_segundo_orden.where_valid(**loads),
            reforzada.momento_con_carga_alta.where_valid(H=section.H, t=section.t, **loads),
        )
        M_fR = reforzada.flexion_fuera_del_plano.where_valid(M_n=bending.M_n)
        unstable = at_most(P_e.base, P_u.base)
        # The method's range needs no moment, so a wall outside it is so with any.
        outside = ~unstable & np.isnan(M_2.base + M_fR.base)
        yield Check(
            "flexion_fuera",
            "Flexión fuera del plano",
            choose(unstable, self.M_uf, M_2),
            choose(unstable, reforzada.inestable.quantity, M_fR),
            needs={"Mu_fuera": self.bent | outside},
        )
        yield Check(
            "estabilidad_fuera", "Estabilidad fuera del plano", P_u, P_e, P_u.base > 0, strict=True
        )
        c_max = reforzada.eje_neutro_maximo.where_valid(
            d=self.d, epsilon_mu=section.epsilon_mu, alpha=reforzada.alpha_fuera, f_y=wall.fy
        )
        yield Check(
            "eje_neutro_fuera", "Eje neutro fuera del plano", bending.c, c_max, detailing=True
        )
        yield Check(
            "cortante_fuera",
            "Cortante fuera del plano",
            self.V_uf,
            self._shear_strength(least_given(P_u, wall.Pu)),
            needs={"Vu_fuera": self.V_uf.base > 0},
        )

    def _shear_strength(self, P_u: Quantity) -> Quantity:
        wall, section = self.wall, self.section
        return reforzada.cortante_fuera_del_plano.where_valid(
            v_m=reforzada.vm_fuera_del_plano.where_valid(f_m=wall.fm),
            b_v=reforzada.ancho_efectivo.where_valid(
                b_r=self._grouted_width, t=section.t, b=section.L, s_v=wall.s_vertical
            ),
            d=self.d,
            P_d=reforzada.carga_para_cortante.where_valid(P_u=P_u),
            gamma_g=section.gamma_g,
            f_m=wall.fm,
        )

    def gable(self) -> Iterator[Check]:
        """A cantilever with the wall's own bars, and no axial load."""
        loads, needs = across.gable_loads(self.wall, self.width)
        present: Values = loads["h_g"].base > 0
        if not np.any(present):
            return
        unloaded, rest = cantidad("0 N"), {"applies": present, "needs": needs, "safeguard": True}
        yield Check(
            "culata",
            "Culata o pretil, flexión",
            confinamiento.momento_de_culata.where_valid(**loads),
            reforzada.flexion_fuera_del_plano.where_valid(M_n=self._bending(unloaded).M_n),
            **rest,
        )
        yield Check(
            "culata_cortante",
            "Culata o pretil, cortante",
            confinamiento.cortante_de_culata.where_valid(**loads),
            self._shear_strength(unloaded),
            **rest,
        )
