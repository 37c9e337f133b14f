"""The plane-stress model of the six walls that Fernández Palma modelled."""

from dataclasses import dataclass

import numpy as np

from equations import ErrorDeEntrada, cantidad, cca
from equations.core.errors import suggest
from equations.core.magnitudes import ESFUERZO, LONGITUD
from equations.core.quantity import Quantity, Values, coerce
from mp001.laboratory.aerated.plane_stress import Material, Model, unit_stresses
from mp001.laboratory.arguments import yes_or_no
from mp001.laboratory.datasets import load

TABLE = "cca_elemento_finito"
XX, YY, XY = range(3)

# The thesis's §3.7 and Tabla 3.2
ELEMENTO = cantidad("5 cm")
_CCA = Material(cantidad("20993 kgf/cm2").valor("MPa"), 0.2)
_STEEL = Material(cantidad("2100000 kgf/cm2").valor("MPa"), 0.3)
_CONCRETE_POISSON = 0.2

# Assumed: its text does not give them. The loading beam's depth was chosen to fit Tabla 4.11.
ALTO = cantidad("230 cm")
VIGA_DE_CONFINAMIENTO = cantidad("20 cm")
VIGA_DE_CARGA = cantidad("40 cm")


@dataclass(frozen=True)
class Esfuerzos:
    """Fields are in MPa, tension positive. The readings take compression as positive."""

    muro: str
    model: Model
    x: Values
    y: Values
    axial: Values
    combined: Values
    """Under the axial load and the measured shear cracking load."""
    level: float
    mean_stress: float

    @property
    def panel(self) -> Quantity:
        return self._reading(-self.axial[YY], self.model.length / 2)

    @property
    def columna(self) -> Quantity:
        return self._reading(-self.axial[YY], self.model.column / 2)

    @property
    def sigma_yy(self) -> Quantity:
        return self._reading(-self.combined[YY], self.model.length / 2)

    @property
    def tau_xy(self) -> Quantity:
        return self._reading(self.combined[XY], self.model.length / 2)

    @property
    def fraccion(self) -> float:
        """The stress at the panel's centre over P/(L·t)."""
        return float(self.panel.base / self.mean_stress)

    def _reading(self, field: Values, x: float) -> Quantity:
        """Interpolates between the centres of the elements around the point."""
        row = [np.interp(self.level, centres(self.y), column) for column in field]
        return Quantity(np.interp(x, centres(self.x), row), ESFUERZO).en("kgf/cm2")


def centres(lines: Values) -> Values:
    return (lines[:-1] + lines[1:]) / 2


def analizar(
    muro: str,
    viga_de_carga: str | Quantity = VIGA_DE_CARGA,
    columna: str | Quantity | None = None,
    carga_puntual: bool = False,
) -> Esfuerzos:
    names = list(load(TABLE)["muro"])
    if muro not in names:
        raise ErrorDeEntrada(f"No hay modelo del muro «{muro}».{suggest(muro, names)}")
    wall = _row("cca_cortante", muro) | _row(TABLE, muro)
    H, L, t, b, y = (cantidad(wall[name], "cm").valor("mm") for name in "HLtby")
    P, V = (cantidad(wall[name], "kgf").valor("N") for name in "PV")
    E_c = cca.modulo_concreto(f_c=cantidad(wall["f_c"], "kgf/cm2")).valor("MPa")
    model = Model(
        length=L,
        height=ALTO.valor("mm"),
        thickness=t,
        column=b if columna is None else _length("columna", columna, ELEMENTO.base, L / 3),
        bond_beam=VIGA_DE_CONFINAMIENTO.valor("mm"),
        loading_beam=_length("viga_de_carga", viga_de_carga, H - ALTO.base + ELEMENTO.base, H),
        load_height=H,
        element=ELEMENTO.valor("mm"),
        panel=_CCA,
        concrete=Material(E_c, _CONCRETE_POISSON),
        steel=_STEEL,
        point_load=yes_or_no(carga_puntual, "carga_puntual"),
    )
    unit = unit_stresses(model)
    axial = P * unit["axial"]
    combined = axial + V * unit["lateral"]
    return Esfuerzos(muro, model, unit["x"], unit["y"], axial, combined, y, P / (L * t))


def todos() -> dict[str, Esfuerzos]:
    return {str(name): analizar(str(name)) for name in load(TABLE)["muro"]}


def diferencia(modelos: dict[str, Esfuerzos], *lecturas: str) -> Quantity:
    """The largest relative difference from the thesis in those readings."""
    largest = max(
        abs(getattr(found, reading).valor("kgf/cm2") / _row(TABLE, name)[reading] - 1)
        for name, found in modelos.items()
        for reading in lecturas
    )
    return cantidad(round(100 * largest, 1), "%")


def _row(table: str, wall: str) -> dict[str, Values]:
    index = list(load(table)["muro"]).index(wall)
    return {name: column[index] for name, column in load(table).items()}


def _length(name: str, given: str | Quantity, least: float, most: float) -> float:
    value = coerce(given, LONGITUD)
    if np.ndim(value.base) or not least <= value.base <= most:
        low, high = (Quantity(limit, LONGITUD).en("cm") for limit in (least, most))
        raise ErrorDeEntrada(f"{name} = {value}: dé un solo valor, entre {low} y {high}.")
    return float(value.base)
