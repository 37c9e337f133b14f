"""A wall's data, checked on the way in."""

from typing import Any, Self

import numpy as np

from equations.core.errors import ErrorDeEntrada, suggest
from equations.core.magnitudes import AREA
from equations.core.quantity import Quantity, Values
from mp001.checks.data import bars, typed
from mp001.checks.data.consistency import gaps
from mp001.checks.data.fields import FIELDS, SYSTEMS, Field


class WallData:
    """One wall under one load combination, or many of one system if the data are arrays.

    Each datum is an attribute. In an array, NaN stands for an optional datum that a row lacks.
    """

    def __init__(self, sistema: str, **datos: Any) -> None:
        if sistema not in SYSTEMS:
            raise ErrorDeEntrada(
                f"No existe el sistema «{sistema}».{suggest(str(sistema), SYSTEMS)}"
            )
        fields = {name: field for name, field in FIELDS.items() if sistema in field.systems}
        for name in datos.keys() - fields.keys():
            raise ErrorDeEntrada(
                f"La mampostería {sistema} no lleva el dato «{name}».{suggest(name, fields)}"
            )
        self.sistema = sistema
        self.given = {name: value for name, value in datos.items() if value is not None}
        self._data = {
            name: _read(field, self.given.get(name), sistema in field.required)
            for name, field in fields.items()
        }
        self.shape = _common_shape(self._data)

    def __getattr__(self, name: str) -> Any:
        try:
            return vars(self)["_data"][name]
        except KeyError:
            raise AttributeError(f"Un muro no tiene el dato «{name}».") from None

    def has(self, name: str) -> Values:
        """Which rows have this optional number."""
        return ~np.isnan(self._data[name].base)

    def bars(self, name: str) -> Values:
        """The fields of `bars.Naming` for this steel: NaN where it was not given as bars."""
        return bars.naming_of(self._data[name])

    def con(self, **cambios: Any) -> Self:
        """A copy with some data changed; `None` removes one."""
        return type(self)(**{"sistema": self.sistema, **self.given, **cambios})

    def require_what_its_data_imply(self) -> None:
        for gap in gaps(self.sistema, _bare(self._data)):
            if np.any(gap.rows):
                place = f" (posición {np.argmax(gap.rows)})" if np.ndim(gap.rows) else ""
                raise ErrorDeEntrada(f"Falta el dato {gap.field}{place}, porque {gap.reason}.")


def _read(field: Field, value: Any, required: bool) -> Any:
    if value is None and required:
        raise ErrorDeEntrada(f"Falta el dato {field.name} ({field.meaning}).")
    try:
        return _word(field, value) if field.choices else _number(field, value, required)
    except ErrorDeEntrada as error:
        raise ErrorDeEntrada(f"Dato {field.name} ({field.meaning}): {error}") from None


def _word(field: Field, value: Any) -> Values:
    words = np.asarray(field.default if value is None else value, dtype=str)
    if not np.all(known := np.isin(words, _admitted(field))):
        word = str(words[~known].flat[0])
        raise ErrorDeEntrada(f"no se admite «{word}».{suggest(word, field.choices)}")
    return words


def _admitted(field: Field) -> tuple[str, ...]:
    return field.choices if field.required else (*field.choices, field.default)


def _number(field: Field, value: Any, required: bool) -> Quantity:
    if value is None:
        return Quantity(np.float64("nan"), field.magnitude)
    given = bars.as_typed(value, field.magnitude, field.stirrups)
    valid = field.sign.admits(given.base)
    if np.ndim(valid) and not required:
        valid |= np.isnan(given.base)
    if not np.all(valid):
        index = int(np.argmin(valid))
        place = f" (posición {index} del arreglo)" if np.ndim(valid) else ""
        wrong = given.row(index)
        shown = wrong.text() if np.all(np.isfinite(wrong.base)) else wrong.base
        raise ErrorDeEntrada(f"{shown}{place} debe ser {field.sign.value}.")
    if isinstance(value, str):  # a file's reader has already warned, with the row
        typed.warn_if_unusual(field.name, given)
    # A plain copy: a wall's steps start from its data, however those were obtained.
    if field.stirrups or field.magnitude is AREA:
        return bars.Bars(given.base, field.magnitude, bars.naming_of(given), given.unit)
    return Quantity(abs(given.base) if field.absolute else given.base, field.magnitude, given.unit)


def _bare(data: dict[str, Any]) -> dict[str, Values]:
    return {name: v.base if isinstance(v, Quantity) else v for name, v in data.items()}


def _common_shape(data: dict[str, Any]) -> tuple[int, ...]:
    shapes = {name: np.shape(values) for name, values in _bare(data).items()}
    arrays = {name: shape for name, shape in shapes.items() if shape}
    if len(set(arrays.values())) > 1 or any(len(shape) > 1 for shape in arrays.values()):
        sizes = ", ".join(f"{name} tiene {'×'.join(map(str, s))}" for name, s in arrays.items())
        raise ErrorDeEntrada(f"Los arreglos deben tener una dimensión y el mismo tamaño: {sizes}.")
    return next(iter(arrays.values()), ())
