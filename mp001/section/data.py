"""The data that describe a section, checked on the way in."""

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from equations.core.errors import ErrorDeEntrada, suggest
from equations.core.magnitudes import AREA, ESFUERZO, FUERZA, LONGITUD, NUMERO, Magnitude
from equations.core.quantity import Quantity
from equations.core.symbols import Sign
from mp001.checks.data.bars import as_typed
from mp001.checks.data.typed import warn_if_unusual

_NUMBERS = {
    "largo": ("longitud total", LONGITUD),
    "ancho": ("ancho de la franja", LONGITUD),
    "espesor": ("espesor del muro", LONGITUD),
    "espesor_efectivo": ("espesor efectivo de la sección neta", LONGITUD),
    "columna_largo": ("dimensión de cada columna extrema a lo largo del muro", LONGITUD),
    "pared": ("espesor de cada cara de la pieza", LONGITUD),
    "ancho_relleno": ("ancho de las celdas rellenas y sus paredes", LONGITUD),
    "altura": ("altura libre entre apoyos laterales", LONGITUD),
    "fm": ("resistencia a compresión de la mampostería", ESFUERZO),
    "fy": ("esfuerzo de fluencia del acero", ESFUERZO),
    "fc": ("resistencia a compresión del concreto", ESFUERZO),
    "f_mortero": ("resistencia a compresión del mortero", ESFUERZO),
    "Es": ("módulo de elasticidad del acero", ESFUERZO),
    "Em": ("módulo de elasticidad de la mampostería", ESFUERZO),
    "Ec": ("módulo de elasticidad del concreto", ESFUERZO),
    "deformacion_maxima": ("deformación de la fibra más comprimida", NUMERO),
    "deformacion_pico": ("deformación de la mampostería en su esfuerzo máximo", NUMERO),
    "k_p": ("relación entre el esfuerzo máximo y fm", NUMERO),
    "Z_m": ("pendiente de la rama descendente", NUMERO),
    "phi": ("factor de reducción", NUMERO),
    "P_R": ("resistencia de diseño a compresión del muro confinado", FUERZA),
}
_TINY, _HUGE = 1e-6, 1e12
"""In N and mm. Beyond these a datum is a slip, and the arithmetic would overflow."""
_ZERO_TOO = ("altura", "Z_m", "P_R")
_OTHERS = {
    "barras": "lista de pares (posición, área)",
    "borde_inicial": "par (ancho, largo) del elemento de borde en la posición 0",
    "borde_final": "par (ancho, largo) del elemento de borde opuesto",
    "acero_en_compresion": "si las varillas cuentan en compresión",
    "pieza": "material de las piezas",
    "ley": "ley de la mampostería",
    "ley_concreto": "ley del concreto",
}
_OF_A_WALL = {
    "alto": " Lleva altura, que es la altura libre entre apoyos laterales.",
    "relleno": " Con relleno parcial, dé espesor_efectivo; en una franja, pared y ancho_relleno.",
}
_MEANINGS = {name: meaning for name, (meaning, _) in _NUMBERS.items()} | _OTHERS


class Data:
    """Remembers what was read, so that a datum that would have no effect is an error."""

    def __init__(self, given: Mapping[str, Any]) -> None:
        for name in given.keys() - _MEANINGS.keys():
            hint = _OF_A_WALL.get(name) or suggest(name, _MEANINGS)
            raise ErrorDeEntrada(f"Una sección no lleva el dato «{name}».{hint}")
        self.given = {name: value for name, value in given.items() if value is not None}
        self._unread = dict.fromkeys(self.given)

    def __contains__(self, name: str) -> bool:
        return name in self.given

    def quantity(self, name: str, default: Any = None) -> Quantity:
        """Without a default, the datum is required."""
        sign = Sign.NON_NEGATIVE if name in _ZERO_TOO else Sign.POSITIVE
        first = name in self._unread
        given = single(self._take(name, default), _NUMBERS[name][1], _place(name), sign)
        if first:
            warn_if_unusual(name, given)
        return given

    def number(self, name: str, default: Any = None, at_most: float = np.inf) -> float:
        """In N and mm."""
        given = self.quantity(name, default)
        if given.base > at_most * (1 + 1e-12):
            most = Quantity(np.float64(at_most), given.magnitude, given.unit)
            raise self.error(name, f"{given.text()} no puede pasar de {most.text()}.")
        return float(given.base)

    def word(self, name: str, choices: Iterable[str]) -> str:
        """The first choice is the default."""
        choices = list(choices)
        return one_of(self._take(name, choices[0]), choices, _place(name))

    def flag(self, name: str, default: bool) -> bool:
        return yes_or_no(self._take(name, default), _place(name))

    def lengths(self, name: str) -> tuple[float, float]:
        across, along = (
            float(single(value, LONGITUD, _place(name)).base)
            for value in pair(self._take(name), _place(name))
        )
        return across, along

    def bars(self) -> tuple[list[Quantity], list[Quantity]]:
        """Their positions and their areas."""
        given = self._take("barras")
        listed = list(given) if isinstance(given, Iterable) and not isinstance(given, str) else []
        if not listed:
            raise self.error("barras", "se necesita una lista con al menos una varilla.")
        self.given["barras"] = listed  # an iterator could not be read again for a copy
        positions: list[Quantity] = []
        areas: list[Quantity] = []
        previous = ""
        for count, bar in enumerate(listed, 1):
            position, area = pair(bar, f"Barra {count} (posición, área)")
            positions.append(single(position, LONGITUD, f"Posición de la barra {count}", Sign.ANY))
            # Most bars are like the one before, and reading text is a third of a diagram's time.
            repeated = previous and isinstance(area, str) and area == previous
            areas.append(areas[-1] if repeated else single(area, AREA, f"Área de la barra {count}"))
            previous = area if isinstance(area, str) else ""
        return positions, areas

    def check_all_read(self) -> None:
        for name in self._unread:
            raise self.error(
                name, "no se usa con esta forma de sección, estas leyes y estos datos."
            )

    def error(self, name: str, problem: str) -> ErrorDeEntrada:
        return ErrorDeEntrada(f"{_place(name)}: {problem}")

    def _take(self, name: str, default: Any = None) -> Any:
        self._unread.pop(name, None)
        if name not in self.given and default is None:
            raise ErrorDeEntrada(f"Falta el dato {name} ({_MEANINGS[name]}).")
        return self.given.get(name, default)


def _place(name: str) -> str:
    return f"Dato {name} ({_MEANINGS[name]})"


def numbers(value: Any, magnitude: Magnitude, place: str, sign: Sign = Sign.ANY) -> Quantity:
    """One value or an array of them."""
    try:
        given = as_typed(value, magnitude)
    except ErrorDeEntrada as error:
        raise ErrorDeEntrada(f"{place}: {error}") from None
    valid = sign.admits(given.base)
    if not (valid.all() if valid.ndim else valid):  # `all` is slow on each of many single values
        raise ErrorDeEntrada(f"{place}: {first_wrong(given, valid)} debe ser {sign.value}.")
    return given


def single(value: Any, magnitude: Magnitude, place: str, sign: Sign = Sign.POSITIVE) -> Quantity:
    given = numbers(value, magnitude, place, sign)
    if given.base.ndim:
        raise ErrorDeEntrada(f"{place}: se espera un solo valor, no un arreglo.")
    if abs(given.base) > _HUGE or (sign is Sign.POSITIVE and given.base < _TINY):
        raise ErrorDeEntrada(f"{place}: {given.text()} está fuera de toda escala real.")
    return given


def first_wrong(given: Quantity, valid: Any) -> str:
    index = int(np.argmin(valid))
    value = np.ravel(given.base)[index]
    shown = Quantity(value, given.magnitude, given.unit).text(7) if np.isfinite(value) else value
    return f"{shown} (posición {index} del arreglo)" if np.ndim(valid) else str(shown)


def pair(value: Any, place: str) -> tuple[Any, Any]:
    if not isinstance(value, tuple | list) or len(value) != 2:
        raise ErrorDeEntrada(f"{place}: se espera un par de valores y se recibió «{value!r:.60}».")
    return value[0], value[1]


def one_of(value: Any, choices: Iterable[str], place: str) -> str:
    if not isinstance(value, str) or value not in choices:
        raise ErrorDeEntrada(f"{place}: no se admite «{value}». Use {', '.join(choices)}.")
    return value


def yes_or_no(value: Any, place: str) -> bool:
    """Any text would otherwise be true, «no» included."""
    if not isinstance(value, bool | np.bool_):
        raise ErrorDeEntrada(f"{place}: se espera True o False y se recibió «{value}».")
    return bool(value)
