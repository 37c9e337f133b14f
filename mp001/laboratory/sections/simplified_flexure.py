"""The simplified equations for flexure in plane, against strain compatibility."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from equations import confinada, reforzada, resistencia
from equations.core.compiler import evaluate
from equations.core.magnitudes import FUERZA
from equations.core.quantity import Quantity, Values
from equations.core.result import Result
from mp001.checks.data.fields import CONFINED
from mp001.checks.wall import Muro
from mp001.section.of_wall import section_of

_LOADS = 1500
_FACTORS = (resistencia.phi_c, resistencia.phi_f, resistencia.phi_m, resistencia.phi_s)


@dataclass(frozen=True)
class Curves:
    """Both methods' moments under the same loads, in N and mm."""

    loads: Values
    simplified: Values
    compatible: Values
    ductile: Values
    """Where the wall is within the limit on its neutral axis, if it has one."""
    unbounded: bool
    """The equation still gives a moment under the load that crushes the section."""

    @property
    def ratios(self) -> Values:
        return self.simplified / self.compatible

    def unsafe_ranges(self) -> list[tuple[float, float]]:
        """The loads between which the equation gives more than the section."""
        above = np.concatenate([[False], self.ratios > 1, [False]])
        edges = np.flatnonzero(above[1:] != above[:-1]).reshape(-1, 2)
        return [(self.loads[first], self.loads[after - 1]) for first, after in edges]


class Comparison:
    """One wall, from no axial load to the lesser of the two methods' caps."""

    def __init__(self, title: str, wall: Muro) -> None:
        self.title, self.wall, self.section = title, wall, section_of(wall)
        self.equation = confinada.flexion if wall.sistema == CONFINED else reforzada.flexion
        self.own_cap = wall.con(Pu="0 N").check("axial").resistencia
        self.cap = self.section.diagrama(10, diseno=True)["compresion_pura"].P
        self.nominal, self.design = self._curves(design=False), self._curves(design=True)

    def _curves(self, design: bool) -> Curves:
        reduction = resistencia.phi_c.valor()
        crushing = self.section.diagrama(10)["compresion_pura"].P.base
        nominal_top = min(crushing, min(self.cap.base, self.own_cap.base) / reduction)
        top = nominal_top * (reduction if design else 1)
        # A factor may step as compression starts, and a moment may vanish at the top.
        loads = np.insert(np.linspace(0, top, _LOADS - 1, endpoint=False), 1, 1e-9 * top)
        P_u = Quantity(loads, FUERZA)
        loaded = self.wall.con(Pu=P_u)
        moment = loaded.check("flexion").resistencia
        axis = None if loaded.sistema == CONFINED else loaded.revisar().checks.get("eje_neutro")
        return Curves(
            P_u.base,
            moment.base if design else without_factors(moment),
            self.section.momento(P_u, diseno=design).base,
            axis.estado == "cumple" if axis else np.full(_LOADS, True),
            bool(nominal_top >= crushing * (1 - 1e-9)),
        )


def without_factors(quantity: Quantity) -> Values:
    """A result worked out again, from its first step, with every resistance factor at 1."""
    if not isinstance(quantity, Result):
        return quantity.base
    equation = quantity.ecuacion
    inputs = {n: Quantity(without_factors(q), q.magnitude) for n, q in quantity.entradas.items()}
    values = equation.values(inputs, quantity.folded) | dict.fromkeys(_FACTORS, 1.0)
    return evaluate(equation.expr, values)


def table(comparisons: Iterable[Comparison]) -> list[list[str]]:
    rows = [
        [
            "Muro",
            "Resistencia",
            "Cargas hasta (kN)",
            "Del lado inseguro (kN)",
            "Relación sin carga",
            "Relación máxima",
            r"Máxima con $c \le c_{\mathrm{max}}$",
        ]
    ]
    for one in comparisons:
        for basis, curves in (("Nominal", one.nominal), ("De diseño", one.design)):
            ranges = [f"{_kN(low)} a {_kN(high)}" for low, high in curves.unsafe_ranges()]
            ratios, limited = curves.ratios, one.wall.sistema != CONFINED and curves.ductile.any()
            rows.append(
                [
                    one.title,
                    basis,
                    _kN(curves.loads[-1]),
                    "; ".join(ranges) or "nunca",
                    f"{ratios[0]:.2f}",
                    "∞" if curves.unbounded else f"{ratios.max():.2f}",
                    f"{ratios[curves.ductile].max():.2f}" if limited else "—",
                ]
            )
    return rows


def finding(curves: Curves, ductile_only: bool = False) -> str:
    """A predicate for the equation, true whichever way an amendment moves it."""
    ratios = np.where(curves.ductile | (not ductile_only), curves.ratios, 0)
    if not ratios.any():
        return "no tiene cargas admisibles"
    worst = int(ratios.argmax())
    if ratios[worst] <= 1:
        return "queda siempre del lado seguro"
    if curves.unbounded and not ductile_only:
        start = _kN(curves.unsafe_ranges()[-1][0])
        return f"da de más desde {start} kN, y aún da momento con la carga que aplasta la sección"
    where = "al empezar la compresión" if worst == 1 else f"con {_kN(curves.loads[worst])}\u00a0kN"
    return f"da hasta un {100 * (ratios[worst] - 1):.0f}\u00a0% de más, {where}"


def _kN(load: float) -> str:
    return f"{load / 1e3:.0f}"
