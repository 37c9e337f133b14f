"""Tables of what a page's doctests computed, for readers who do not see the doctests."""

import math
from collections.abc import Iterable

from equations.core.quantity import Quantity
from equations.core.result import Result
from mp001.section.results import Diagram

Rows = list[list[object]]

_POINTS = {
    "tension_pura": "Tensión pura",
    "flexion_pura": "Flexión pura",
    "balanceado": "Falla balanceada",
    "tope": "Tope de la carga axial",
    "compresion_pura": "Compresión pura",
    "fluencia": "Primera fluencia",
    "maximo": "Momento máximo",
    "ultimo": "Deformación máxima",
}
_COLUMNS = {
    "P": "Carga axial",
    "M": "Momento",
    "c": "Eje neutro",
    "curvatura": "Curvatura",
    "epsilon_m": "Deformación del borde",
}


def values(items: Iterable[Result | tuple[str, object]]) -> Rows:
    """An equation's result names itself; anything else comes with its name."""
    rows: Rows = [["Magnitud", "Valor"]]
    for item in items:
        if isinstance(item, Result):
            rows.append([f"{item.ecuacion.title}, ${item.ecuacion.symbol.latex}$", item])
        else:
            rows.append(list(item))
    return rows


def points(diagram: Diagram) -> Rows:
    """The named points of an interaction diagram or of a moment-curvature curve."""
    columns = [name for name in _COLUMNS if hasattr(diagram, name)]
    return [
        ["Punto", *(_COLUMNS[name] for name in columns)],
        *(
            [_POINTS[name], *(_finite(getattr(point, column)) for column in columns)]
            for name, point in diagram.puntos.items()
        ),
    ]


def _finite(value: Quantity) -> object:
    return value if math.isfinite(value.base) else "—"
