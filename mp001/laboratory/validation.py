"""Annex F: shear strengths against laboratory walls. `summary` is public.

Nothing is cached: it takes milliseconds, and always reflects the equations as they stand.
"""

import math
from dataclasses import dataclass

import numpy as np

from equations import cantidad, confinada, materiales, modelos_cortante, resistencia
from equations.core.equation import Equation
from equations.core.quantity import Quantity, Values
from mp001.laboratory.arguments import yes_or_no
from mp001.laboratory.datasets import load, mean_and_cv

WALLS = load("muros_confinados")
MEASURED = cantidad(WALLS["Vs_kgf"], "kgf")
AXIAL_LOAD = cantidad(WALLS["P_kgf"], "kgf")
AXIAL_STRESS = cantidad(WALLS["P_kgf"] / (WALLS["L_cm"] * WALLS["t_cm"]), "kgf/cm2")
ASPECT = WALLS["H_cm"] / WALLS["L_cm"]

UNITS = {
    "BC": "bloques de concreto",
    "PA": "piezas de arcilla",
    "COMB": "piezas combinadas",
    "CCA": "CCA",
}
IN_SCOPE = "todos menos CCA"
GROUPS: dict[str, Values] = {
    **{name: WALLS["pieza"] == code for code, name in UNITS.items() if code != "CCA"},
    IN_SCOPE: WALLS["pieza"] != "CCA",
    "CCA": WALLS["pieza"] == "CCA",
    "todos": np.full(ASPECT.shape, True),
}
SHAPES: dict[str, Values] = {
    "hasta 0.8": GROUPS[IN_SCOPE] & (ASPECT <= 0.8),
    "de 0.8 a 1.5": GROUPS[IN_SCOPE] & (ASPECT > 0.8) & (ASPECT <= 1.5),
    "más de 1.5": GROUPS[IN_SCOPE] & (ASPECT > 1.5),
}

_H, _L, _t = (cantidad(WALLS[column], "cm") for column in ("H_cm", "L_cm", "t_cm"))
_F_M = cantidad(WALLS["fm_kgf_cm2"], "kgf/cm2")
_V_M = cantidad(WALLS["vm_kgf_cm2"], "kgf/cm2")
# A cantilever loaded at its top. Only M/V matters, so the measured shear does not leak in.
_V, _M = cantidad("1 kN"), cantidad(_H.valor("m"), "kN*m")


@dataclass(frozen=True)
class Statistics:
    """Of nominal over measured, for the walls that the model covers. NaN if they are too few."""

    count: int
    mean: float
    cv: float
    exceeded: int
    """How many have a design strength above the measured one."""
    worst: float
    """The greatest design strength over the measured one."""


@dataclass(frozen=True)
class Prediction:
    name: str
    design: Values
    """Each wall's design strength in N, or NaN outside the model's range."""

    @property
    def nominal(self) -> Values:
        return self.design / resistencia.phi_v.valor()

    @property
    def ratio(self) -> Values:
        return self.nominal / MEASURED.base

    @property
    def design_ratio(self) -> Values:
        return self.design / MEASURED.base

    def on(self, group: str = IN_SCOPE) -> Statistics:
        rows = (GROUPS | SHAPES)[group] & np.isfinite(self.design)
        ratio, design = self.ratio[rows], self.design_ratio[rows]
        mean, cv = mean_and_cv(ratio) if len(ratio) > 1 and ratio.any() else (math.nan, math.nan)
        worst = float(max(design, default=math.nan))
        return Statistics(len(ratio), mean, cv, int(np.count_nonzero(design > 1)), worst)


def _gross_area() -> Quantity:
    return resistencia.area_bruta.where_valid(L=_L, t=_t)


def _depth() -> Quantity:
    return materiales.peralte_de_cortante.where_valid(L=_L)


def _design_shear(v_m: Quantity, area_fraction: float = 1) -> Values:
    A_T = cantidad(area_fraction * _gross_area().valor("mm2"), "mm2")
    return confinada.cortante.where_valid(v_m=v_m, A_T=A_T, P_u=AXIAL_LOAD).base


def with_formula(area_fraction: float = 1) -> Prediction:
    v_m = materiales.vm_confinada.where_valid(f_m=_F_M, M_u=_M, V_u=_V, d_v=_depth())
    return Prediction("propuesta con v'm calculado", _design_shear(v_m, area_fraction))


def with_tests() -> Prediction:
    v_m = materiales.vm_ensayada.where_valid(v_e=_V_M)
    return Prediction("propuesta con v'm medido", _design_shear(v_m))


def safeguarded(tested: bool) -> Prediction:
    """The proposal under chapter 8's limit on shear."""
    tested = yes_or_no(tested, "safeguarded")
    proposal = with_tests() if tested else with_formula()
    V_b: Quantity = cantidad(proposal.design, "N")
    if not tested:
        V_b = confinada.cortante_sin_ensayos.where_valid(
            V_mR=V_b,
            f_a=confinada.factor_de_aspecto.where_valid(H=_H, L=_L),
            V_2=cantidad(_design_shear(confinada.vm_sin_ensayos.quantity), "N"),
        )
    limit = confinada.cortante_limite.where_valid(V_b=V_b, H=_H, L=_L)
    return Prediction(proposal.name.replace("propuesta", "salvaguarda"), limit.base)


def uncapped() -> Prediction:
    return Prediction("v'm medido, sin tope", _design_shear(_V_M))


def ntc() -> Prediction:
    factor = confinada.factor_de_aspecto.where_valid(H=_H, L=_L).valor()
    return Prediction("forma de las NTC", factor * uncapped().design)


def surveyed() -> dict[Equation, Prediction]:
    """Each model of annex E that the data can feed, reduced by the proposal's own factor."""
    given = {
        **{"H": _H, "L": _L, "d": _depth(), "A_w": _gross_area(), "f_m": _F_M, "v_m": _V_M},
        **{"P": AXIAL_LOAD, "sigma": AXIAL_STRESS, "V": _V, "M": _M},
        # No horizontal steel is counted, so its spacing is immaterial.
        **{"rho_n": 0, "A_v": "0 mm2", "f_y": "0 MPa", "s_v": _H},
    }
    found = {}
    for model in modelos_cortante.capitulo.declared.values():
        if not isinstance(model, Equation) or model is modelos_cortante.claro:
            continue
        if model.arguments.keys() <= given.keys():
            nominal = model.where_valid(**{name: given[name] for name in model.arguments}).base
            name = model.title.partition(" según ")[2].removeprefix("el ").removeprefix("la ")
            found[model] = Prediction(name, resistencia.phi_v.valor() * nominal)
    return found


def safe_area_fraction() -> float:
    """The largest whole percentage of L·t at which no design strength exceeds its test."""
    fractions = (percent / 100 for percent in range(100, 0, -1))
    return next((f for f in fractions if not with_formula(f).on().exceeded), 0.0)


def repeatability(author: str) -> tuple[int, float]:
    """How many walls that author tested, and the CV of their measured strengths."""
    strengths = MEASURED.base[WALLS["autor"] == author]
    return len(strengths), mean_and_cv(strengths)[1]


def summary() -> dict[str, float]:
    """Public: the proposal's statistics, keyed "model, type of unit: statistic" in Spanish."""
    found = {}
    for prediction in (with_formula(), with_tests(), safeguarded(False), safeguarded(True)):
        for group in GROUPS:
            statistics = prediction.on(group)
            for label, value in (
                ("muros dentro del rango", statistics.count),
                ("media de nominal/ensayo", statistics.mean),
                ("CV de nominal/ensayo", statistics.cv),
                ("muros cuya resistencia de diseño supera el ensayo", statistics.exceeded),
            ):
                if math.isfinite(value):  # a NaN would differ from itself in every comparison
                    found[f"{prediction.name}, {group}: {label}"] = float(value)
    return found
