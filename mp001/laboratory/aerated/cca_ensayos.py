"""Annex C's equations beside the tested walls, and their coefficients fitted again."""

from dataclasses import dataclass
from math import prod

import numpy as np

from equations import ErrorDeEntrada, cantidad, cca
from equations.core.equation import Equation
from equations.core.quantity import Values
from equations.core.units import coherent_unit
from mp001.laboratory.arguments import yes_or_no
from mp001.laboratory.cca_modos import Data, apply, section
from mp001.laboratory.datasets import load, mean_and_cv

SHEAR, FLEXURE_SHEAR = "cca_cortante", "cca_flexocortante"
EQUATIONS = {
    SHEAR: (
        cca.cortante,
        cca.cortante_varela,
        cca.cortante_reajustado,
        cca.coulomb_varela,
        cca.coulomb_reajustado,
        cca.coulomb,
    ),
    FLEXURE_SHEAR: (cca.flexocortante, cca.flexocortante_varela, cca.flexocortante_con_grieta),
}


@dataclass(frozen=True)
class Comparacion:
    calculada: Values
    medida: Values

    @property
    def razones(self) -> Values:
        return self.calculada / self.medida

    @property
    def media(self) -> float:
        return mean_and_cv(self.razones)[0]

    @property
    def cv(self) -> float:
        return mean_and_cv(self.razones)[1]

    @property
    def correlacion(self) -> float:
        return float(np.corrcoef(self.calculada, self.medida)[0, 1])


@dataclass(frozen=True)
class Ajuste:
    """Ordinary least squares of `target` on the columns of `terms`."""

    terms: Values
    target: Values

    @property
    def coeficientes(self) -> list[float]:
        return [float(c) for c in np.linalg.lstsq(self.terms, self.target)[0]]

    @property
    def unico(self) -> bool:
        return bool(np.linalg.matrix_rank(self.terms) == self.terms.shape[1])

    @property
    def comparacion(self) -> Comparacion:
        return Comparacion(self.terms @ self.coeficientes, self.target)

    @property
    def cruzada(self) -> Comparacion:
        """Each wall as predicted by a fit to all the others."""
        predicted = [
            row @ Ajuste(np.delete(self.terms, i, 0), np.delete(self.target, i)).coeficientes
            for i, row in enumerate(self.terms)
        ]
        return Comparacion(np.array(predicted), self.target)


def quantities(table: str) -> Data:
    """The columns that are named after a symbol, with their units."""
    symbols = cca.capitulo.symbols
    return {
        name: cantidad(column, coherent_unit(symbols[name].magnitude.dimension, "kgf").name)
        for name, column in load(table).items()
        if name in symbols
    }


def arguments(table: str, seccion_real: bool = False) -> Data:
    """The walls as the thesis computes them, or with the sections that they had."""
    data, real = quantities(table), yes_or_no(seccion_real, "seccion_real")
    if table == SHEAR:
        return data
    if real:
        return data | section(data)
    # The thesis's A_t takes every column as square, and its S_tr is the tabulated one.
    return data | section(data | {"b": data["t"]}) | {"S_tr": data["S_tr"]}


def _table_of(equation: Equation) -> str:
    for table, equations in EQUATIONS.items():
        if equation in equations:
            return table
    raise ErrorDeEntrada(f"No hay muros ensayados con los que comparar {equation.id}.")


def comparar(ecuacion: Equation, seccion_real: bool = False) -> Comparacion:
    """Computed and measured cracking loads, in kgf."""
    table = _table_of(ecuacion)
    return Comparacion(
        apply(ecuacion, arguments(table, seccion_real)).valor("kgf"), load(table)["V"]
    )


def published(equation: Equation) -> Values:
    return load(_table_of(equation))[f"ec_{equation.source.equations[-1]}"]


def dato(muro: str, simbolo: str, seccion_real: bool = False) -> Values:
    """One datum of a flexure-shear wall."""
    row = list(load(FLEXURE_SHEAR)["muro"]).index(muro)
    return arguments(FLEXURE_SHEAR, seccion_real)[simbolo].row(row)


def shear_variables() -> dict[str, Values]:
    """The variables of Tabla B.1."""
    H, L, t, P, f_cca = (load(SHEAR)[name] for name in ("H", "L", "t", "P", "f_cca"))
    return {"w": H / L, "p": P / (f_cca * L * t), "s": H / t}


def terms_of(model: int) -> list[list[str]]:
    """For each coefficient of a model of Tabla B.1, the variables that it multiplies."""
    factors = load("cca_ajustes_b1")["factor"]
    if model not in range(1, len(factors) + 1):
        raise ErrorDeEntrada(f"La tabla B.1 tiene los modelos 1 a {len(factors)}, no «{model}».")
    return [term.split("*")[1:] for term in factors[model - 1].split("+")]


def modelo(
    numero: int, base: Equation = cca.base_principal, variables: dict[str, Values] | None = None
) -> Ajuste:
    """A model of Tabla B.1, fitted to the measured load over the base term."""
    variables = variables or shear_variables()
    target = load(SHEAR)["V"] / apply(base, arguments(SHEAR)).valor("kgf")
    ones = np.ones_like(target)
    terms = [prod((variables[name] for name in term), start=ones) for term in terms_of(numero)]
    return Ajuste(np.column_stack(terms), target)


def reajustar(ecuacion: Equation, seccion_real: bool = False) -> Ajuste:
    """An equation's own coefficients, in the order in which it prints them."""
    seccion_real = yes_or_no(seccion_real, "seccion_real")
    shear = {
        cca.cortante_reajustado: (3, cca.base_principal),
        cca.cortante: (6, cca.base_principal),
        cca.coulomb_reajustado: (3, cca.base_coulomb),
        cca.coulomb: (6, cca.base_coulomb),
    }
    if ecuacion in shear:
        return modelo(*shear[ecuacion])
    if ecuacion is cca.esfuerzo_de_agrietamiento:
        stresses = load("cca_elemento_finito")
        return Ajuste(np.vander(stresses["sigma_yy"], 3), stresses["tau_xy"])
    walls, data = load(FLEXURE_SHEAR), arguments(FLEXURE_SHEAR, seccion_real)
    line = np.vander(walls["H"] / walls["L"], 2, increasing=True)
    if ecuacion is cca.altura_de_grieta:
        return Ajuste(line, walls["H_g"] / walls["L"])
    crack_heights = {
        cca.flexocortante: walls["L"] / 2,
        cca.flexocortante_con_grieta: apply(cca.altura_de_grieta, data).valor("cm"),
    }
    if ecuacion not in crack_heights:
        raise ErrorDeEntrada(f"{ecuacion.id} no se ajustó a los ensayos de este anexo.")
    measured_moment = walls["V"] * (walls["H"] - crack_heights[ecuacion])
    return Ajuste(line, measured_moment / apply(cca.momento_de_agrietamiento, data).valor("kgf*cm"))


@dataclass(frozen=True)
class PrimeraGrieta:
    """The walls that cracked both ways. Loads are [shear | flexure-shear, wall], in kgf."""

    muros: Values
    calculadas: Values
    medidas: Values

    @property
    def aciertos(self) -> int:
        return int(np.sum(self.calculadas.argmin(axis=0) == self.medidas.argmin(axis=0)))

    @property
    def comparacion(self) -> Comparacion:
        return Comparacion(self.calculadas.min(axis=0), self.medidas.min(axis=0))


def primera_grieta() -> PrimeraGrieta:
    others = list(load(FLEXURE_SHEAR)["muro"])
    rows = np.flatnonzero(np.isin(load(SHEAR)["muro"], others))
    names = load(SHEAR)["muro"][rows]
    pairs = (
        (comparar(cca.cortante), rows),
        (comparar(cca.flexocortante, seccion_real=True), [others.index(name) for name in names]),
    )
    return PrimeraGrieta(
        names,
        np.array([loads.calculada[chosen] for loads, chosen in pairs]),
        np.array([loads.medida[chosen] for loads, chosen in pairs]),
    )
