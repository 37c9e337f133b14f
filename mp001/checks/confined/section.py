"""What a confined wall's checks share: its section and its loads across."""

import numpy as np

from equations import confinada
from equations.core.compiler import at_most
from equations.core.quantity import Quantity
from mp001.checks.check import nothing
from mp001.checks.data.wall_data import WallData
from mp001.checks.shared import across
from mp001.checks.steps import choose, given_or, least_given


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
        self.panel = {"q_p": across.pressure(wall), "l_c": self.l_c, "h_v": wall.separacion_vigas}

        upright = at_most(wall.separacion_vigas.base, self.l_c.base)
        r_p = confinada.lados_del_pano.where_valid(l_c=self.l_c, h_v=wall.separacion_vigas)
        short, long = (confinada.placa.where_valid(r_p, column) for column in ("corto", "largo"))
        self.beta_horizontal = choose(upright, long, short)
        computed = confinada.momento_del_pano.where_valid(
            beta_p=choose(upright, short, long), L=wall.largo, **self.panel
        )
        self.M_uf, self.bent = across.design_moment(wall, computed)

        self.P_stated = given_or(wall.Pu_fuera, wall.Pu)
        top_panel = across.load_at_mid_height(wall, self.H, given_or(wall.separacion_vigas, self.H))
        counts = ~wall.has("Pu_fuera") | np.isfinite(computed.base)
        self.P_uf: Quantity = choose(counts, least_given(top_panel, self.P_stated), self.P_stated)
        """The load that relieves the tension out of plane."""
