"""What a reinforced wall's checks share: its section, its class and its moments in plane."""

from functools import cached_property
from typing import NamedTuple

from equations import cantidad, cargas, materiales, reforzada, resistencia, sismo
from equations.core.compiler import at_most
from equations.core.quantity import Quantity
from mp001.checks.data.consistency import has_hinge
from mp001.checks.data.wall_data import WallData
from mp001.checks.shared import across
from mp001.checks.steps import choose, given_or


class Flexure(NamedTuple):
    moment: Quantity
    neutral_axis: Quantity


class ReinforcedSection:
    def __init__(self, wall: WallData) -> None:
        self.wall = wall
        self.L, self.t, self.h_w = wall.largo, wall.espesor, wall.alto
        self.clear_height = given_or(wall.altura_libre, wall.alto)
        effective = reforzada.altura_efectiva.where_valid(k=wall.k, H=self.clear_height)
        self.H = choose(
            wall.has("k") & (effective.base > self.clear_height.base), effective, self.clear_height
        )
        self.grouted = wall.relleno == "total"
        self.flanged = wall.has("borde_ancho")
        self.widened = at_most(sismo.ensanche_minimo.valor(), wall.borde_ancho.base / self.t.base)
        self.special = wall.ductilidad == "especial"
        self.intermediate = wall.ductilidad == "intermedia"
        self.hinged = has_hinge(wall.ductilidad, wall.alto.base, wall.largo.base)
        squat = self.intermediate & ~self.hinged
        self._class = sismo.clases.either(squat, "intermedia_baja", wall.ductilidad)

        self.t_e = choose(self.grouted, self.t, wall.espesor_efectivo)
        self.A_se = given_or(wall.As_extremo, cantidad("0 mm2"))
        self.A_g = resistencia.area_bruta.where_valid(L=self.L, t=self.t)
        self.A_n = reforzada.area_neta.where_valid(L=self.L, t_e=self.t_e, t=self.t)
        self.A_st = reforzada.acero_vertical.where_valid(A_sd=wall.As_vertical, A_se=self.A_se)
        self.d_v = materiales.peralte_de_cortante.where_valid(L=self.L)
        self.P_d = reforzada.carga_para_cortante.where_valid(P_u=wall.Pu)
        self.epsilon_mu = reforzada.deformacion_maxima.celda(wall.pieza, "epsilon_mu")
        self.gamma_g = choose(
            self.grouted,
            reforzada.relleno_total.quantity,
            reforzada.relleno_parcial.where_valid(t_e=self.t_e, t=self.t),
        )
        self.E_m = across.elastic_modulus(wall)

    def class_factor(self, column: str) -> Quantity:
        return sismo.clases.celda(self._class, column)

    @cached_property
    def R_d(self) -> Quantity:
        """The class's own, unless the code reduced the forces by more than the class assumes."""
        own, R_0 = self.class_factor("R_d"), self.wall.reduccion
        raised = cargas.ductilidad_efectiva.where_valid(
            R_d=own, R_0=R_0, R_o=self.class_factor("R_o")
        )
        return choose(self.wall.has("reduccion"), raised, own)

    @cached_property
    def _A_L(self) -> Quantity:
        wall = self.wall
        return reforzada.area_comprimida.where_valid(
            P_u=wall.Pu, f_y=wall.fy, A_sd=wall.As_vertical, f_m=wall.fm
        )

    @cached_property
    def _C_m(self) -> Quantity:
        return reforzada.compresion.where_valid(f_m=self.wall.fm, A_L=self._A_L)

    @cached_property
    def P_fb(self) -> Quantity:
        return reforzada.compresion_de_borde.where_valid(
            C_m=self._C_m, f_y=self.wall.fy, A_se=self.A_se
        )

    @cached_property
    def indices(self) -> dict[str, Quantity]:
        masonry = {"f_m": self.wall.fm, "A_n": self.A_n}
        return {
            "omega": reforzada.indice_de_refuerzo.where_valid(
                f_y=self.wall.fy, A_st=self.A_st, **masonry
            ),
            "nu": reforzada.indice_de_carga.where_valid(P_u=self.wall.Pu, **masonry),
        }

    @cached_property
    def factored(self) -> Flexure:
        wall = self.wall
        c = reforzada.eje_neutro.where_valid(L=self.L, **self.indices)
        plain = reforzada.flexion.where_valid(
            f_y=wall.fy, A_st=self.A_st, L=self.L, P_u=wall.Pu, c=c
        )
        block = self.flanged_block(self._A_L)
        flanged = reforzada.flexion_con_bordes.where_valid(C_m=self._C_m, f_y=wall.fy, **block)
        return Flexure(choose(self.flanged, flanged, plain), choose(self.flanged, block["c"], c))

    @cached_property
    def nominal(self) -> Flexure:
        return self._unfactored(sismo.acero_nominal.where_valid(f_y=self.wall.fy))

    @cached_property
    def probable(self) -> Flexure:
        return self._unfactored(sismo.acero_probable.where_valid(f_y=self.wall.fy))

    def _unfactored(self, f_s: Quantity) -> Flexure:
        wall = self.wall
        shared = {"f_s": f_s, "A_st": self.A_st, "L": self.L, "P_u": wall.Pu}
        c = sismo.eje_neutro.where_valid(f_m=wall.fm, A_n=self.A_n, **shared)
        plain = sismo.momento.where_valid(c=c, **shared)
        A_L = sismo.area_comprimida.where_valid(
            P_u=wall.Pu, f_s=f_s, A_sd=wall.As_vertical, f_m=wall.fm
        )
        block = self.flanged_block(A_L)
        flanged = sismo.momento_con_bordes.where_valid(f_m=wall.fm, A_L=A_L, f_s=f_s, **block)
        return Flexure(choose(self.flanged, flanged, plain), choose(self.flanged, block["c"], c))

    def flanged_block(self, A_L: Quantity) -> dict[str, Quantity]:
        """Where a compression block of that area lies, and the steel that pairs with it."""
        t_f = self.wall.borde_largo
        shape = {"A_L": A_L, "b_f": self.wall.borde_ancho, "t_f": t_f, "t_e": self.t_e}
        a = reforzada.bloque_con_bordes.where_valid(**shape)
        return {
            "x": reforzada.centroide.where_valid(a=a, **shape),
            "c": reforzada.eje_neutro_del_bloque.where_valid(a=a),
            "d_e": given_or(self.wall.d_extremo, reforzada.acero_centrado.where_valid(t_f=t_f)),
            "A_se": self.A_se,
            "L": self.L,
            "t_f": t_f,
        }
