"""What a confined wall's checks share: its section and its loads across."""

import numpy as np

from equations import confinada
from equations.core.compiler import at_most, below
from equations.core.quantity import Quantity
from mp001.checks.check import nothing
from mp001.checks.data.wall_data import WallData
from mp001.checks.shared import across
from mp001.checks.steps import choose, given_or, least_given


class Panel:
    """A plate on its columns and beams."""

    def __init__(self, l_c: Quantity, h_v: Quantity, q_p: Quantity) -> None:
        self.load = {"q_p": q_p, "l_c": l_c, "h_v": h_v}
        r_p = confinada.lados_del_pano.where_valid(l_c=l_c, h_v=h_v)
        short, long = (confinada.placa.where_valid(r_p, column) for column in ("corto", "largo"))
        low = at_most(h_v.base, l_c.base)
        self._vertical, self._horizontal = choose(low, short, long), choose(low, long, short)

    def vertical_moment(self, L: Quantity) -> Quantity:
        return confinada.momento_del_pano.where_valid(beta_p=self._vertical, L=L, **self.load)

    def horizontal_stress(self, S_h: Quantity) -> Quantity:
        return confinada.esfuerzo_horizontal.where_valid(
            beta_p=self._horizontal, S_h=S_h, **self.load
        )


class ConfinedSection:
    def __init__(self, wall: WallData) -> None:
        self.wall = wall
        self.H = given_or(wall.altura_libre, wall.alto)
        self.plan = {"L": wall.largo, "h_c": wall.columna_largo}
        self.steel = {"A_sc": wall.As_columna, "f_y": wall.fy}
        self.net = {**self.plan, "t": wall.espesor, "t_e": wall.espesor_efectivo}
        self.A_e = confinada.area_efectiva.where_valid(**self.net)
        self.I_f = confinada.inercia_fuera_del_plano.where_valid(**self.net)
        self.d_prima = confinada.brazo.where_valid(**self.plan)

        # A wall longer than the limit may have inner columns that its data do not mention.
        one_panel = at_most(self.d_prima.base, confinada.separacion_columnas.quantity.base)
        whole = choose(one_panel, wall.largo, nothing(wall.largo.magnitude))
        self.l_c = given_or(wall.separacion_columnas, whole)
        self.spaced = {"separacion_columnas": wall.has("separacion_columnas") | one_panel}
        self.panel = Panel(self.l_c, wall.separacion_vigas, across.pressure(wall))
        computed = self.panel.vertical_moment(wall.largo)
        self.overloaded = below(computed.base, wall.Mu_fuera.base)
        self.M_uf, self.bent = across.design_moment(wall, computed)

        self.P_stated = given_or(wall.Pu_fuera, wall.Pu)
        top_panel = across.load_at_mid_height(wall, self.H, given_or(wall.separacion_vigas, self.H))
        counts = ~wall.has("Pu_fuera") | np.isfinite(computed.base)
        self.P_uf: Quantity = choose(counts, least_given(top_panel, self.P_stated), self.P_stated)
        """The load that relieves the tension out of plane."""
