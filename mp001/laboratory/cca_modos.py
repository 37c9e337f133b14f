"""Which failure mode of a confined CCA wall needs the least lateral load."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from equations import ErrorDeEntrada, FueraDeRango, cca
from equations.core.equation import Equation
from equations.core.errors import suggest
from equations.core.quantity import Quantity
from equations.core.result import Result
from mp001.laboratory.arguments import single

_REQUIRED = ("H", "L", "t", "b", "r", "A_s", "P", "f_cca", "f_t", "f_c", "f_y")
_OPTIONAL = ("E_cca", "mu")
_CRACKS = ("cortante", "flexocortante")

Data = dict[str, Any]


@dataclass(frozen=True)
class Modos:
    """Public: `cargas`, `fuera_de_rango`, `menor`, `rige`, `con`, `en` and `str()`."""

    data: dict[str, Quantity]
    cargas: dict[str, Result]
    """The lateral load of each mode that could be evaluated."""
    fuera_de_rango: dict[str, str]
    """Why each of the others could not."""

    @property
    def menor(self) -> str:
        return min(self.cargas, key=lambda mode: self.cargas[mode].base)

    @property
    def rige(self) -> str | None:
        """None if a mode is out of range, because that one might be the least."""
        return None if self.fuera_de_rango else self.menor

    def con(self, **cambios: Any) -> "Modos":
        return modos(**self.data | cambios).en(self.cargas[self.menor].unit.name)

    def en(self, unidad: str) -> "Modos":
        loads = {mode: load.en(unidad) for mode, load in self.cargas.items()}
        return Modos(self.data, loads, self.fuera_de_rango)

    def __str__(self) -> str:
        lines = [f"{mode}: {load.text()}" for mode, load in self.cargas.items()]
        lines += [f"{mode}: fuera de rango" for mode in self.fuera_de_rango]
        verdict = self.rige or f"no se sabe; el menor de los evaluados es {self.menor}"
        return "\n".join([*lines, f"rige: {verdict}"])


def modos(**datos: Any) -> Modos:
    """One wall's lateral load for each mode. It is refused if neither crack is in range."""
    data = _read(datos)
    loads, refused = {}, {}
    modes: dict[str, Callable[[], Result]] = {
        "cortante": lambda: apply(cca.cortante, data),
        "flexocortante": lambda: apply(cca.flexocortante, data | section(data)),
        "flexion": lambda: cca.flexion(M_f=apply(cca.momento, data), H=data["H"]),
        "deslizamiento": lambda: apply(cca.deslizamiento, data),
    }
    if "mu" in data:
        modes["friccion"] = lambda: apply(cca.friccion, data)
    for mode, load in modes.items():
        try:
            loads[mode] = load()
        except FueraDeRango as error:
            refused[mode] = str(error)
    if refused.keys() >= set(_CRACKS):
        reasons = " ".join(refused[mode] for mode in _CRACKS)
        raise FueraDeRango(f"modos: el muro no se parece a ninguno de los ensayados. {reasons}")
    return Modos(data, loads, refused)


def apply(equation: Equation, data: Data) -> Result:
    return equation(**{name: data[name] for name in equation.arguments})


def section(data: Data) -> dict[str, Result]:
    """What the flexure-shear equations need to know of the transformed section."""
    E_cca = data["E_cca"] if "E_cca" in data else apply(cca.modulo_cca, data)
    n = cca.relacion_modular(E_cca=E_cca, E_c=apply(cca.modulo_concreto, data))
    return {
        "S_tr": apply(cca.modulo_transformado, data | {"n": n}),
        "A_t": apply(cca.area_transformada, data | {"n": n}),
        "f_r": apply(cca.rotura_concreto, data),
    }


def _read(given: Data) -> dict[str, Quantity]:
    """Checks every datum first, so that a mode out of range cannot hide a bad one."""
    symbols, known, data = cca.capitulo.symbols, (*_REQUIRED, *_OPTIONAL), {}
    for name, value in given.items():
        if name not in known:
            raise ErrorDeEntrada(f"modos: no existe el dato «{name}».{suggest(name, known)}")
        data[name] = single(value, symbols[name], f"modos, dato {name}")
    if missing := [f"{name} ({symbols[name].meaning})" for name in _REQUIRED if name not in data]:
        raise ErrorDeEntrada(f"modos: falta {'; falta '.join(missing)}.")
    return data
