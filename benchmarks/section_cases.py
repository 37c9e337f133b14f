"""The sections on which we are compared with concreteproperties, in N and mm.

Each is described twice: as `Seccion` takes it, and as rectangles and materials for the peer.
The peer's materials follow the declared laws, so the two agree after an amendment too. Both count
compression steel and deduct the bars' area.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

from equations import leyes, reforzada
from mp001 import Seccion

F_Y, E_S = 400.0, 200e3
TOLERANCE = 0.005


class Block(NamedTuple):
    stress: float
    depth: float
    """As a fraction of the neutral axis's."""


Material = Block | Callable[[float], float]


def _masonry(f_m: float) -> Block:
    return Block(reforzada.alpha_n.valor() * f_m, reforzada.beta_1.valor())


def _concrete(f_c: str) -> Block:
    stress, depth = leyes.esfuerzo_maximo(f_c=f_c), leyes.profundidad_del_bloque(f_c=f_c)
    return Block(float(stress.base), float(depth.base))


def _limit_strain(units: str) -> float:
    return float(reforzada.deformacion_maxima.celda(units, "epsilon_mu").base)


@dataclass(frozen=True)
class Case:
    constructor: str
    data: dict[str, Any]
    rectangles: list[tuple[float, float, Material]]
    """Depth, width and material, from the edge at position 0."""
    bars: list[tuple[float, float]]
    loads_kN: tuple[float, ...]
    strain: float = _limit_strain("concreto")
    directions: tuple[str, ...] = ("positivo",)

    def section(self) -> Seccion:
        section: Seccion = getattr(Seccion, self.constructor)(
            fy=f"{F_Y} MPa",
            Es=f"{E_S} MPa",
            barras=[(f"{position} mm", f"{area} mm2") for position, area in self.bars],
            acero_en_compresion=True,
            **self.data,
        )
        return section


def long_wall(bars: int = 20) -> Case:
    """The wall that is timed. Its total steel is the same with any number of bars."""
    return Case(
        "rectangular",
        {"largo": "8000 mm", "espesor": "190 mm", "fm": "10 MPa"},
        [(8000, 190, _masonry(10))],
        [(8000 * (i + 0.5) / bars, 4000 / bars) for i in range(bars)],
        (-1200, 0, 1500, 5000, 9000, 12000),
    )


def _hognestad(strain: float) -> float:
    f_0 = leyes.esfuerzo_maximo(f_c="24.5 MPa")
    peak = leyes.pico_de_hognestad(f_0=f_0, E_c="23300 MPa")
    return float(leyes.hognestad(f_0=f_0, epsilon_m=strain, epsilon_0=peak).base)


def _kaushik(strain: float) -> float:
    n_r = leyes.morteros.celda("sin_cal", "n_r")
    return float(leyes.kaushik(f_m="9.8 MPa", epsilon_m=strain, epsilon_0=0.0021, n_r=n_r).base)


def _kent_park(strain: float) -> float:
    usual = {
        "k_p": leyes.sin_confinar,
        "epsilon_0": leyes.pico_de_kent_park,
        "Z_m": leyes.pendiente_de_kent_park,
    }
    return float(leyes.kent_park(f_m="10 MPa", epsilon_m=strain, **usual).base)


_BOTH = ("positivo", "negativo")
_CONFINED = {
    "largo": "2500 mm",
    "espesor": "120 mm",
    "espesor_efectivo": "60 mm",
    "columna_largo": "150 mm",
    "fm": "9.8 MPa",
}
_COLUMN_BARS = [(40.0, 253.0), (110.0, 253.0), (2390.0, 253.0), (2460.0, 253.0)]

CASES = {
    "long wall, 20 bars": long_wall(),
    "clay wall, unequal bars": Case(
        "rectangular",
        {"largo": "3000 mm", "espesor": "140 mm", "fm": "6 MPa", "pieza": "arcilla"},
        [(3000, 140, _masonry(6))],
        [(100, 600), (900, 129), (1700, 129), (2900, 200)],
        (-100, 0, 400, 1000, 1600),
        strain=_limit_strain("arcilla"),
        directions=_BOTH,
    ),
    "T wall": Case(
        "con_bordes",
        {
            "largo": "4000 mm",
            "espesor": "190 mm",
            "fm": "12 MPa",
            "borde_inicial": ("1000 mm", "190 mm"),
        },
        [(190, 1000, _masonry(12)), (3810, 190, _masonry(12))],
        [(95, 800), (1000, 200), (2000, 200), (3000, 200), (3900, 400)],
        (-200, 0, 1500, 3500, 6000),
        directions=_BOTH,
    ),
    "confined, blocks": Case(
        "confinada",
        {**_CONFINED, "fc": "35 MPa"},
        [
            (150, 120, _concrete("35 MPa")),
            (2200, 60, _masonry(9.8)),
            (150, 120, _concrete("35 MPa")),
        ],
        _COLUMN_BARS,
        (-200, 0, 400, 900, 1500),
    ),
    "confined, Kaushik and Hognestad": Case(
        "confinada",
        {
            **_CONFINED,
            "fc": "24.5 MPa",
            "Ec": "23300 MPa",
            "ley_concreto": "hognestad",
            "ley": "kaushik_sin_cal",
            "deformacion_pico": 0.0021,
            "deformacion_maxima": 0.0036,
        },
        [(150, 120, _hognestad), (2200, 60, _kaushik), (150, 120, _hognestad)],
        _COLUMN_BARS,
        (-200, 0, 400, 900, 1300),
        strain=0.0036,
    ),
    "wall, Kent-Park": Case(
        "rectangular",
        {"largo": "4000 mm", "espesor": "190 mm", "fm": "10 MPa", "ley": "kent_park"},
        [(4000, 190, _kent_park)],
        [(200, 400), (2000, 200), (3800, 400)],
        (-200, 0, 1000, 3000, 5000),
    ),
    "strip, partly grouted": Case(
        "franja",
        {
            "ancho": "1000 mm",
            "espesor": "190 mm",
            "pared": "32 mm",
            "ancho_relleno": "400 mm",
            "fm": "10 MPa",
        },
        [(32, 1000, _masonry(10)), (126, 400, _masonry(10)), (32, 1000, _masonry(10))],
        [(120, 200)],
        (0, 100, 300, 600),
        directions=_BOTH,
    ),
}
