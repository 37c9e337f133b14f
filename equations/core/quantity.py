"""A value or an array of values with a unit, and the conversion of arguments into one."""

import math
import sys
from functools import cached_property
from numbers import Real
from typing import Any, Self

import numpy as np

from equations.core.errors import ErrorDeEntrada
from equations.core.magnitudes import Magnitude, magnitude_of
from equations.core.numerals import FIGURES, significant, split_number
from equations.core.units import NO_DIMENSION, SYSTEMS, Dimension, Unit, parse_unit

Values = Any
"""A NumPy float or an array of them. NumPy's own types cannot say "either" usefully."""


class Quantity:
    """`valor` and `en` are public; the rest is machinery."""

    origin: Any = ""
    """The id of the equation, table or constant that gave the value."""

    def __init__(
        self, base: Values, magnitude: Magnitude, unit: Unit | None = None, system: str = ""
    ) -> None:
        self.base = base
        """The value in N and mm."""
        self.magnitude = magnitude
        self.unit = unit or magnitude.unit("si")
        self.system = system or self.unit.system

    def valor(self, unidad: str = "") -> Values:
        """The bare number in that unit: a float, or an array for array inputs."""
        factor = self._compatible(unidad).factor
        return self.base / factor if np.ndim(self.base) else float(self.base) / factor

    def en(self, unidad: str) -> Self:
        """The same quantity, shown in another unit."""
        unit = self._compatible(unidad)
        return self._shown(unit, self.system if unit.dimension == NO_DIMENSION else unit.system)

    def in_system(self, system: str) -> Self:
        if system not in SYSTEMS:
            raise ErrorDeEntrada(f"No existe el sistema «{system}». Use {', '.join(SYSTEMS)}.")
        return self._shown(self.magnitude.unit(system), system)

    def row(self, index: int) -> "Quantity":
        """One element of an array; a single value stands for every row."""
        if not np.ndim(self.base):
            return self
        return Quantity(self.base[index], self.magnitude, self.unit, self.system)

    @property
    def shape(self) -> Any:
        return getattr(self.base, "shape", ())

    def piece(self, rows: slice) -> "Quantity":
        return Quantity(self.base[rows], self.magnitude, self.unit) if self.shape else self

    def text(self, figures: int = FIGURES) -> str:
        value = self.base / self.unit.factor
        if np.ndim(value):
            shown = np.array2string(
                value, separator=", ", formatter={"float": lambda x: significant(float(x), figures)}
            )
        else:
            shown = significant(value, figures)
        return f"{shown} {self.unit.name}".strip()

    def __repr__(self) -> str:
        return self.text()

    def _shown(self, unit: Unit, system: str) -> Self:
        shown = object.__new__(type(self))
        vars(shown).update(vars(self))
        shown.unit, shown.system = unit, system
        return shown

    def _compatible(self, text: str) -> Unit:
        unit = parse_unit(text)
        if unit.dimension != self.magnitude.dimension:
            asked = f"no se puede expresar en «{text}»" if text else "falta indicar la unidad"
            raise ErrorDeEntrada(
                f"El valor es {self.magnitude.name}: {asked}.{_units(self.magnitude)}"
            )
        if not self.shape and math.isinf(float(self.base) / unit.factor) != math.isinf(self.base):
            raise ErrorDeEntrada(f"El valor es demasiado grande para expresarlo en «{text}».")
        return unit


class LongArray(Quantity):
    """Not copied into N and mm until that is needed: an equation converts it piece by piece."""

    SHORTEST = 100_000

    def __init__(self, numbers: Values, factor: float, magnitude: Magnitude, unit: Unit) -> None:
        self.numbers, self._factor = numbers, factor
        self.magnitude, self.unit, self.system = magnitude, unit, unit.system

    @cached_property
    def base(self) -> Values:
        return self.numbers * self._factor

    @property
    def shape(self) -> Any:
        return self.numbers.shape

    def piece(self, rows: slice) -> Quantity:
        return Quantity(self.numbers[rows] * self._factor, self.magnitude, self.unit)


def unrepeated(values: Values) -> Values:
    """The one value of an array that was broadcast from it; any other array as it is."""
    return values[0] if getattr(values, "strides", ()) == (0,) and len(values) else values


def _scaled(numbers: Values, factor: float, magnitude: Magnitude, unit: Unit) -> Quantity:
    if numbers.ndim == 1 and len(numbers) >= LongArray.SHORTEST:
        return LongArray(numbers, factor, magnitude, unit)
    return Quantity(numbers * factor, magnitude, unit)


def cantidad(valor: Any, unidad: str | None = None) -> Quantity:
    """A quantity from text, `cantidad("2.5 m")`, or from numbers, `cantidad([1, 2], "m")`."""
    if unidad is None and isinstance(valor, str):
        number, name = split_number(valor)
        unit = parse_unit(name)
        return Quantity(np.float64(number * unit.factor), magnitude_of(unit.dimension), unit)
    unit = parse_unit(unidad or "")
    return _scaled(_floats(valor), unit.factor, magnitude_of(unit.dimension), unit)


def coerce(value: Any, magnitude: Magnitude) -> Quantity:
    """An argument as a quantity of that magnitude. It does not check that it is finite."""
    value = getattr(value, "quantity", value)  # a named constant
    # Whoever passes a pint quantity has imported pint; nobody else should wait for it.
    if "pint" in sys.modules and isinstance(value, sys.modules["pint"].Quantity):
        return _from_pint(value, magnitude)
    if isinstance(value, (list, tuple)) and value and not isinstance(value[0], Real):
        items = [coerce(item, magnitude).base for item in value]
        return Quantity(_floats(items), magnitude)
    given = value if isinstance(value, Quantity) else cantidad(value)
    if given.magnitude.dimension != magnitude.dimension:
        shown = f"«{value if isinstance(value, str) else given.text()}»"
        raise ErrorDeEntrada(_mismatch(shown, given.magnitude.dimension, magnitude))
    if given is not value:
        given.magnitude = magnitude
    return given


def _mismatch(shown: str, found: Dimension, wanted: Magnitude) -> str:
    if found == NO_DIMENSION:
        return f"a {shown} le falta la unidad de {wanted.name}.{_units(wanted)}"
    return f"{shown} es {magnitude_of(found).name} y se espera {wanted.name}.{_units(wanted)}"


def _units(magnitude: Magnitude) -> str:
    names = dict.fromkeys((magnitude.si, magnitude.kgf, magnitude.us))
    return f" Use, por ejemplo, {', '.join(names)}." if magnitude.si else ""


def _from_pint(value: Any, magnitude: Magnitude) -> Quantity:
    try:
        factor = type(value)(1.0, value.units).m_as(magnitude.dimension.in_pint)
    except sys.modules["pint"].PintError:
        raise ErrorDeEntrada(
            f"se recibió una cantidad en «{value.units}» y se espera {magnitude.name}. "
            "En pint, kg y ton son masas: use kgf o force_metric_ton."
        ) from None
    return _scaled(_floats(value.magnitude), factor, magnitude, magnitude.unit("si"))


def _floats(value: Any) -> Values:
    try:
        array = np.asarray(value)
    except ValueError:
        array = None
    masked = "numpy.ma" in sys.modules and np.ma.is_masked(value)  # it is slow to import
    if array is None or array.dtype.kind not in "iuf" or masked:
        raise ErrorDeEntrada(f"«{value!r:.60}» no es un número ni un arreglo de números.")
    return array.astype(np.float64, copy=False)[()]
