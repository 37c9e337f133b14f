"""The monograph's tables of examples 8 and 9, beside the same rows from a `Seccion`."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Any

import numpy as np

from equations import cantidad, compatibilidad
from equations.core.numerals import significant
from equations.core.quantity import Quantity, Values
from mp001.laboratory import datasets
from mp001.section.section import Section

_COLUMNS = ("c", "C_m", "f_s", "M", "P")


@dataclass(frozen=True)
class _Layout:
    units: tuple[str, ...]
    share: float
    """Of the section, to which M and P refer."""


_LAYOUTS = {
    8: _Layout(("in", "lbf", "psi", "lbf*in", "lbf"), 12 / 48),
    9: _Layout(("in", "lbf", "psi", "kip*ft", "kip"), 1),
}


class PublishedTable:
    """Every row that has a neutral axis. M and P carry the section's own `phi`."""

    def __init__(self, example: int, section: Section) -> None:
        data, layout = datasets.load(f"diagrama_ejemplo_{example}"), _LAYOUTS[example]
        model, self.units = section.model, dict(zip(_COLUMNS, layout.units, strict=True))
        assert section.design and section.design.phi
        self.labels = [f"{ratio:g}" for ratio in data["c_d"]]
        self.published = {name: data[name] for name in _COLUMNS}
        # The balanced row prints its c/d rounded, and was computed with all its digits.
        c_b = compatibilidad.eje_balanceado(
            d_i=cantidad(model.deepest_bar, "mm"),
            epsilon_y=model.yield_strain,
            epsilon_mu=model.limit,
        )
        c = np.where(data["balanceado"] == 1, c_b.base, data["c_d"] * model.deepest_bar)
        state, scale = section.estado(c=cantidad(c, "mm")), section.design.phi * layout.share
        self.recomputed = {
            name: getattr(state, name).valor(unit) * (scale if name in ("M", "P") else 1)
            for name, unit in self.units.items()
        }
        self._share = layout.share

    @property
    def agrees(self) -> Values:
        """For each row, whether all its numbers agree to their last printed digit."""
        return np.all(
            [
                abs(self.recomputed[name] - printed) <= _half_digit(printed)
                for name, printed in self.published.items()
            ],
            axis=0,
        )

    @property
    def agreeing(self) -> int:
        return int(self.agrees.sum())

    def value(self, column: str, label: str) -> Quantity:
        return cantidad(self.recomputed[column][self.labels.index(label)], self.units[column])

    def points(self) -> tuple[Quantity, Quantity]:
        """The published P and M, for the whole section."""
        P, M = (cantidad(self.published[n] / self._share, self.units[n]) for n in ("P", "M"))
        return P, M

    def rows(self) -> list[list[Any]]:
        unit = {name: cantidad(1, text).unit.name for name, text in self.units.items()}
        headings = [
            "$c/d$",
            f"$C_m$ ({unit['C_m']})",
            f"$f_{{si}}$ ({unit['f_s']})",
            rf"$\phi M_n$ ({unit['M']})",
            "Publicado",
            rf"$\phi N_n$ ({unit['P']})",
            "Publicada",
            "Fila",
        ]
        ours, theirs = self.recomputed, self.published
        columns = [
            self.labels,
            *([f"{round(value)}" for value in ours[name]] for name in ("C_m", "f_s")),
            *([significant(v, 6) for v in side[n]] for n in ("M", "P") for side in (ours, theirs)),
            ["coincide" if agrees else "**difiere**" for agrees in self.agrees],
        ]
        return [headings, *map(list, zip(*columns, strict=True))]


def _half_digit(printed: Values) -> Values:
    """Trailing zeros are lost in a float, so a whole number is held to its units."""
    exponents = [min(0, int(Decimal(f"{x:.12g}").as_tuple().exponent)) for x in printed]
    return 0.5 * 10.0 ** np.array(exponents) * (1 + 1e-6)
