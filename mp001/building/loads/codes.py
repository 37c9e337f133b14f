"""What each seismic code makes of a site. Every factor keeps its steps, for the report."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from equations import cantidad, cargas, piezas, sismo
from equations.core.compiler import at_most
from equations.core.magnitudes import CARGA_DE_SUPERFICIE
from equations.core.quantity import Quantity, Values
from equations.core.result import Result
from mp001.building.plan import GIVEN, NSCM, Cover, Plan, Site, Wall
from mp001.checks.data.fields import CONFINED

EdgeDrifts = Callable[[Values], Values]
"""The drifts of a slab's two edges, when the shear has that eccentricity."""


class Eccentricities(NamedTuple):
    greater: Result
    lesser: Result


class Code(ABC):
    factors: dict[str, Quantity]
    """By their Spanish names, in the order of the calculation."""
    coefficient: Quantity
    ground: Quantity
    plateau: Quantity
    vertical: Quantity
    reduction: Quantity
    amplification: Quantity
    """Of the drift."""
    static_height: Quantity
    """Up to which the static method holds."""

    @abstractmethod
    def seismic_weights(self, covers: Sequence[Cover]) -> Result: ...

    @abstractmethod
    def eccentricities(self, e_s: Quantity, b: Quantity, edges: EdgeDrifts) -> Eccentricities: ...

    @abstractmethod
    def drift_limits(self, walls: Sequence[Wall]) -> Quantity: ...

    def height_limits(self, walls: Sequence[Wall]) -> Quantity | None:
        return None

    def _results(self) -> dict[str, Quantity]:
        return {
            "Aceleración del terreno en el sitio": self.ground,
            "Meseta del espectro, sin reducir": self.plateau,
            "Reducción de las fuerzas": self.reduction,
            "Coeficiente sísmico": self.coefficient,
            "Amplificación de la deriva": self.amplification,
        }


def code_of(plan: Plan) -> Code:
    walls = [wall for storey in plan.storeys for wall in storey.walls]
    return Nscm(plan.site, walls) if plan.site.code == NSCM else Rnc(plan.site)


def _loads(covers: Sequence[Cover], name: str) -> Quantity:
    return Quantity(np.array([getattr(cover, name) for cover in covers]), CARGA_DE_SUPERFICIE)


class Rnc(Code):
    """RNC-07; or its rules, with the engineer's own coefficient and acceleration."""

    def __init__(self, site: Site) -> None:
        Phi = cantidad(site.irregularity)
        Q_prima = cargas.ductilidad_corregida(Phi=Phi)
        self.factors = {}
        if site.code == GIVEN:
            self.coefficient, self.ground = cantidad(site.coefficient), cantidad(site.acceleration)
        else:
            a_0 = cargas.zonas.celda(site.zone, "a_0") if site.a_0 is None else cantidad(site.a_0)
            S = cargas.zonas.celda(site.zone, site.soil)
            I_s = cargas.grupos.celda(site.importance, "I")
            c_b = sismo.coeficiente(S=S, a_0=a_0, Q_prima=Q_prima, Omega=cargas.sobrerresistencia)
            self.coefficient = cargas.coeficiente_rnc(I_s=I_s, c_b=c_b)
            self.ground = cargas.terreno_rnc(S=S, a_0=a_0, I_s=I_s)
            self.factors = {"Aceleración en roca": a_0, "Suelo": S, "Importancia": I_s}
        self.plateau = cargas.meseta_rnc(a_t=self.ground)
        self.vertical = cantidad(0)
        self.reduction = cargas.reduccion_rnc(Q_prima=Q_prima)
        self.amplification = cargas.amplificacion_rnc(R_0=self.reduction, Phi=Phi)
        regularity = "regular" if site.irregularity == 1 else "una"
        self.static_height = cargas.irregularidades.celda(regularity, "altura")
        self.factors |= {
            "Ductilidad": cargas.ductilidad.quantity,
            "Irregularidad": Phi,
            "Ductilidad corregida": Q_prima,
            "Sobrerresistencia": cargas.sobrerresistencia.quantity,
            **self._results(),
        }

    def seismic_weights(self, covers: Sequence[Cover]) -> Result:
        return cargas.peso_rnc(CM=_loads(covers, "dead"), CVR=_loads(covers, "reduced_live"))

    def eccentricities(self, e_s: Quantity, b: Quantity, edges: EdgeDrifts) -> Eccentricities:
        return Eccentricities(
            cargas.excentricidad_mayor_rnc(e_s=e_s, b=b),
            cargas.excentricidad_menor_rnc(e_s=e_s, b=b),
        )

    def drift_limits(self, walls: Sequence[Wall]) -> Quantity:
        def kind(wall: Wall) -> str:
            if wall.system != CONFINED:
                return "reforzada"
            # As for the modulus of rupture, the net section must bear the claim out.
            solidity = wall.number("espesor_efectivo") / wall.thickness
            solid = at_most(piezas.area_neta_maciza.valor(), solidity)
            return "maciza" if solid and wall.data["tipo_pieza"] == "maciza" else "hueca"

        return cargas.derivas_rnc.celda(np.array([kind(wall) for wall in walls]), "deriva")


class Nscm(Code):
    def __init__(self, site: Site, walls: Sequence[Wall]) -> None:
        a_0, Phi = cargas.aceleracion_de_managua.quantity, cantidad(site.irregularity)
        F_as = cargas.suelos.celda(site.soil, "F_as")
        I_s = cargas.categorias.celda(site.importance, "I")
        self._drift_factor = cargas.categorias.celda(site.importance, "f_gamma")
        systems = sorted(set(_systems(walls).tolist()))
        least = min(systems, key=lambda system: cargas.sistemas.celda(system, "R").base)
        R, C_d = cargas.sistemas.celda(least, "R"), cargas.sistemas.celda(least, "C_d")
        self.ground = cargas.terreno_nscm(a_0=a_0, F_as=F_as, I_s=I_s)
        self.plateau = cargas.meseta_nscm(a_t=self.ground)
        self.vertical = cargas.coeficiente_vertical(a_0=a_0, F_as=F_as)
        self.reduction = cargas.reduccion_nscm(R=R, Phi=Phi)
        self.coefficient = cargas.coeficiente_nscm(a_m=self.plateau, R_0=self.reduction)
        self.amplification = cargas.amplificacion_nscm(C_d=C_d, I_s=I_s)
        limit = cargas.estatico_regular if site.irregularity == 1 else cargas.estatico_irregular
        self.static_height = limit.quantity
        self.factors = {
            "Aceleración en roca": a_0,
            "Suelo": F_as,
            "Importancia": I_s,
            "Comportamiento sísmico": R,
            "Irregularidad": Phi,
            "Amplificación de los desplazamientos": C_d,
            "Factor de la deriva admisible": self._drift_factor,
            **self._results(),
            "Coeficiente sísmico vertical": self.vertical,
        }

    def seismic_weights(self, covers: Sequence[Cover]) -> Result:
        return cargas.peso_nscm(CM=_loads(covers, "dead"), CV=_loads(covers, "live"))

    def eccentricities(self, e_s: Quantity, b: Quantity, edges: EdgeDrifts) -> Eccentricities:
        def both(A_x: Quantity) -> Eccentricities:
            return Eccentricities(
                cargas.excentricidad_mayor_nscm(e_s=e_s, b=b, A_x=A_x),
                cargas.excentricidad_menor_nscm(e_s=e_s, b=b, A_x=A_x),
            )

        amplified = [
            cargas.amplificacion_de_torsion(
                delta_max=cantidad(abs(drifts).max(), "mm"), delta_med=cantidad(drifts.mean(), "mm")
            )
            for drifts in (edges(e.base) for e in both(cantidad(1)))
        ]
        return both(max(amplified, key=lambda A_x: A_x.base))

    def drift_limits(self, walls: Sequence[Wall]) -> Quantity:
        gamma_0 = cargas.sistemas.celda(_systems(walls), "deriva")
        return cargas.deriva_nscm(gamma_0=gamma_0, f_gamma=self._drift_factor)

    def height_limits(self, walls: Sequence[Wall]) -> Quantity:
        return cargas.sistemas.celda(_systems(walls), "altura")


def _systems(walls: Sequence[Wall]) -> Values:
    return np.array([CONFINED if w.system == CONFINED else w.data["ductilidad"] for w in walls])
