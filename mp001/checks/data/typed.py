"""The usual size of each datum.

None of these ranges is a provision. They only catch a slip of units.
"""

import warnings

from equations import cantidad
from equations.core.quantity import Quantity, Values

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
    ("peso",): ("100 kgf/m2", "900 kgf/m2"),
    ("peso_techo",): ("5 kgf/m", "1000 kgf/m"),
    ("aceleracion",): ("0.1", "2"),
    ("meseta",): ("0.25", "5"),
    ("fc",): ("10 MPa", "50 MPa"),
    ("viga_alto",): ("80 mm", "800 mm"),
    ("As_viga",): ("0.5 cm2", "60 cm2"),
    ("estribos", "estribos_extremos"): ("40 mm", "600 mm"),
    ("abertura", "culata", "pretil", "voladizo_corona"): ("0.1 m", "8 m"),
    ("k",): ("0.5", "2.5"),
    ("amenaza", "amenaza_larga"): ("0.01", "4"),
}
USUAL = {name: (cantidad(a), cantidad(b)) for names, (a, b) in _RANGES.items() for name in names}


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
