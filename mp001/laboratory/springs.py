"""Annex B's elements: a wall's masonry and its columns, each as a spring of straight branches."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from equations import ErrorDeEntrada, curva
from equations.core.compiler import at_most
from equations.core.errors import suggest
from equations.core.quantity import Quantity
from equations.core.symbols import Symbol
from equations.simbolos import curva as s
from mp001.laboratory.arguments import single, yes_or_no

RESISTING_STRESS = {"arcilla": curva.esfuerzo_arcilla, "concreto": curva.esfuerzo_concreto}


class Branch(NamedTuple):
    """A straight stretch of a spring, in N and mm, and the event at its end."""

    stiffness: float
    strength: float
    event: str


@dataclass(frozen=True, kw_only=True)
class Mamposteria:
    """Public. A wall's panel, from its spring or, with `de_muretes`, from diagonal tests."""

    pieza: str
    H: Any
    V_agr: Any
    V_ult: Any
    k_M1: Any
    k_M2: Any

    def __post_init__(self) -> None:
        _check_unit(self.pieza)
        _read(self, H=s.H, V_agr=s.V_agr, V_ult=s.V_ult, k_M1=s.k_M1, k_M2=s.k_M2)
        _check_order(self, "V_agr", "V_ult")
        _check_order(self, "k_M2", "k_M1")
        if self.k_M2.base == 0 and self._hardens:
            raise ErrorDeEntrada("Mamposteria: con k_M2 = 0 el paño no pasa de V_agr a V_ult.")

    @classmethod
    def de_muretes(
        cls,
        *,
        pieza: str,
        L: Any,
        H: Any,
        t: Any,
        v_m: Any,
        G_m: Any,
        f_m: Any,
        E_m: Any,
        A_c: Any,
        E_c: Any,
        sigma: Any,
        gamma_ult: Any = curva.deformacion_ultima,
    ) -> "Mamposteria":
        _check_unit(pieza)
        beta, L_dm = curva.angulo(L=L, H=H), curva.diagonal(L=L, H=H)
        gamma_m = curva.deformacion_de_agrietamiento(v_m=v_m, G_m=G_m)
        delta_agr = curva.desplazamiento_de_agrietamiento(gamma_m=gamma_m, L_dm=L_dm, beta=beta)
        delta_ult = curva.desplazamiento_ultimo(gamma_ult=gamma_ult, L_dm=L_dm, beta=beta)
        A_m = curva.area_horizontal(t=t, L=L)
        panel = {
            "A_dm": curva.area_diagonal(t=t, L_dm=L_dm),
            "beta": beta,
            "v_r": RESISTING_STRESS[pieza](v_m=v_m),
            "f": curva.fraccion_de_carga(A_m=A_m, E_m=E_m, A_c=A_c, E_c=E_c),
            "sigma": sigma,
            "f_m": f_m,
        }
        factors = {name: curva.piezas.celda(pieza, name) for name in ("F_1", "F_2")}
        V_agr = curva.cortante_de_agrietamiento(**panel, **factors)
        V_ult = curva.cortante_ultimo(**panel)
        return cls(
            pieza=pieza,
            H=H,
            V_agr=V_agr,
            V_ult=V_ult,
            k_M1=curva.rigidez_inicial(V_agr=V_agr, delta_agr=delta_agr),
            k_M2=curva.rigidez_agrietada(
                V_ult=V_ult, V_agr=V_agr, delta_ult=delta_ult, delta_agr=delta_agr
            ),
        )

    @property
    def _hardens(self) -> bool:
        """Concrete units with no vertical load reach their strength as they crack."""
        return not at_most(self.V_ult.base, self.V_agr.base)

    def branches(self) -> list[Branch]:
        if not self._hardens:
            return [Branch(self.k_M1.base, self.V_agr.base, "se agrieta y falla el paño")]
        return [
            Branch(self.k_M1.base, self.V_agr.base, "se agrieta el paño"),
            Branch(self.k_M2.base, self.V_ult.base, "falla el paño"),
        ]


@dataclass(frozen=True, kw_only=True)
class Columnas:
    """Public. Each of a wall's two columns. `secante` reads `EI_y` from the origin."""

    M_agr: Any
    M_y: Any
    EI_agr: Any
    EI_y: Any
    secante: bool | str = False

    def __post_init__(self) -> None:
        _read(self, M_agr=s.M, M_y=s.M, EI_agr=s.EI, EI_y=s.EI)
        object.__setattr__(self, "secante", yes_or_no(self.secante, "Columnas, argumento secante"))
        if at_most(self.M_y.base, self.M_agr.base):
            raise ErrorDeEntrada(
                f"Columnas: M_y = {self.M_y.text()} debe superar a M_agr = {self.M_agr.text()}."
            )
        _check_order(self, "EI_y", "EI_agr")

    def branches(self, H: Quantity) -> list[Branch]:
        V_1, V_2 = (curva.cortante_de_columna(M=M, H=H) for M in (self.M_agr, self.M_y))
        k_1, k_2 = (curva.rigidez_de_columna(EI=EI, H=H) for EI in (self.EI_agr, self.EI_y))
        if self.secante:
            k_2 = curva.rigidez_con_secante(V_C1=V_1, V_C2=V_2, k_C1=k_1, k_C2=k_2)
        return [
            Branch(k_1.base, V_1.base, "se agrietan las columnas"),
            Branch(k_2.base, V_2.base, "fallan las columnas"),
        ]


def _read(element: Mamposteria | Columnas, **symbols: Symbol) -> None:
    for name, symbol in symbols.items():
        place = f"{type(element).__name__}, argumento {name}"
        object.__setattr__(element, name, single(getattr(element, name), symbol, place))


def _check_order(element: Mamposteria | Columnas, lesser: str, greater: str) -> None:
    low, high = getattr(element, lesser), getattr(element, greater)
    if not at_most(low.base, high.base):
        raise ErrorDeEntrada(
            f"{type(element).__name__}: {lesser} = {low.text()} no puede superar a "
            f"{greater} = {high.text()}."
        )


def _check_unit(unit: str) -> None:
    if not isinstance(unit, str) or unit not in RESISTING_STRESS:
        raise ErrorDeEntrada(
            f"Mamposteria: no existe la pieza «{unit}».{suggest(str(unit), RESISTING_STRESS)} "
            f"Use {' o '.join(RESISTING_STRESS)}."
        )
