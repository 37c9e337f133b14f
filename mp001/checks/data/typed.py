"""What people mean by what they type: steel as bars, and the usual size of each datum.

None of these ranges is a provision. They only catch a slip of units.
"""

import re
import warnings
from typing import Any

from equations import cantidad, componentes
from equations.core.magnitudes import AREA, Magnitude
from equations.core.quantity import Quantity, Values, coerce

_BARS = re.compile(r"([1-9][0-9]{0,3})?\s*(?:#|n[o°º]\.?)\s*([0-9]{1,2})", re.IGNORECASE)
_RANGES = {
    ("largo",): ("0.3 m", "40 m"),
    ("alto", "altura_edificio"): ("0.5 m", "80 m"),
    ("altura_libre", "altura"): ("0.5 m", "12 m"),
    ("espesor",): ("70 mm", "600 mm"),
    ("espesor_efectivo",): ("35 mm", "600 mm"),
    ("fm",): ("1 MPa", "30 MPa"),
    ("fy",): ("200 MPa", "700 MPa"),
    ("vm",): ("0.05 MPa", "1.5 MPa"),
    ("columna_largo", "borde_ancho", "borde_largo"): ("80 mm", "3000 mm"),
    ("As_columna",): ("0.5 cm2", "60 cm2"),
    ("As_extremo",): ("0.3 cm2", "100 cm2"),
    ("As_vertical",): ("0.6 cm2", "300 cm2"),
    ("As_horizontal",): ("0.15 cm2", "20 cm2"),
    ("s_vertical", "s_horizontal"): ("90 mm", "3000 mm"),
    (
        "separacion_apoyos",
        "separacion_columnas",
        "separacion_vigas",
        "separacion_muros",
        "separacion_arriostres",
    ): ("0.4 m", "40 m"),
    ("desplazamiento",): ("0.1 mm", "500 mm"),
    ("k",): ("0.5", "2.5"),
    ("amenaza", "amenaza_larga"): ("0.01", "4"),
}
USUAL = {name: (cantidad(a), cantidad(b)) for names, (a, b) in _RANGES.items() for name in names}


def area_of_bars(text: str) -> Quantity | None:
    """Of `4#4` or `2#4+2#3`; None for any other text."""
    groups = [_BARS.fullmatch(part.strip()) for part in text.split("+")]
    if not all(groups):
        return None
    areas = [componentes.varillas(n_b=int(g[1] or 1), N_b=int(g[2])) for g in groups if g]
    return Quantity(sum(area.base for area in areas), AREA)


def as_typed(value: Any, magnitude: Magnitude) -> Quantity:
    """A datum from Python, where an area may be bars too."""
    bars = area_of_bars(value) if magnitude is AREA and isinstance(value, str) else None
    return coerce(value if bars is None else bars, magnitude)


def unusual(name: str, values: Values) -> Values:
    low, high = USUAL[name]
    return (values > 0) & ((values < low.base) | (values > high.base))


def doubt(name: str, value: Values) -> str:
    low, high = USUAL[name]
    shown = Quantity(value, low.magnitude, low.unit).text()
    usual = f"de {low.text()} a {high.text()}"
    return f"{shown} no es un valor habitual ({usual}). ¿Está bien la unidad?"


def warn_if_unusual(name: str, given: Quantity) -> None:
    if name in USUAL and not given.base.ndim and unusual(name, given.base):
        warnings.warn(f"Dato {name}: {doubt(name, given.base)}", stacklevel=2)
