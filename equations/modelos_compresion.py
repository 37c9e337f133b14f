"""Annex E, first part: the monograph's survey of models for f'm and of ratios Em/f'm."""

from sympy import Rational, sqrt

from equations.core import Capitulo, Columna, Expr, ajustado, medida
from equations.fuentes import KAUSHIK, MONOGRAFIA
from equations.simbolos import modelos as s

capitulo = Capitulo(__name__, "E", s, estado="referencia")
ecuacion = capitulo.ecuacion

_TABLA_8 = MONOGRAFIA.tabla("8")


@ecuacion(s.f_m, "Resistencia a compresión según Engesser", fuente=_TABLA_8)
def engesser(f_b: Expr, f_j: Expr) -> Expr:
    return Rational(1, 3) * f_b + Rational(2, 3) * f_j


@ecuacion(s.f_m, "Resistencia a compresión según Bröcker", fuente=_TABLA_8)
def brocker(f_b: Expr, f_j: Expr) -> Expr:
    # The coefficient hides MPa^(1/6), which no decimal exponent gives: the unit is written out.
    MPa = medida("1 MPa")
    return 0.68 * sqrt(f_b * MPa) * (f_j / MPa) ** Rational(1, 3)


@ecuacion(s.f_m, "Resistencia a compresión según Mann", fuente=_TABLA_8)
def mann(f_b: Expr, f_j: Expr) -> Expr:
    return ajustado(0.83, "MPa^0.16") * f_b**0.66 * f_j**0.18


@ecuacion(s.f_m, "Resistencia a compresión según Hendry y Malek", fuente=_TABLA_8)
def hendry_malek(f_b: Expr, f_j: Expr) -> Expr:
    return ajustado(0.317, "MPa^0.261") * f_b**0.531 * f_j**0.208


@ecuacion(s.f_m, "Resistencia a compresión según Dayaratnam", fuente=_TABLA_8)
def dayaratnam(f_b: Expr, f_j: Expr) -> Expr:
    return 0.275 * f_b**0.5 * f_j**0.5


@ecuacion(
    s.f_m, "Resistencia a compresión según Rozza", fuente=_TABLA_8, rango=[s.v_b + s.v_j <= 1]
)
def rozza(v_b: Expr, f_b: Expr, v_j: Expr, f_j: Expr) -> Expr:
    return (v_b * f_b + 0.8 * v_j * f_j) / 10


@ecuacion(s.f_m, "Resistencia a compresión según Bennett y otros", fuente=_TABLA_8)
def bennett(f_b: Expr) -> Expr:
    return 0.3 * f_b


@ecuacion(
    s.f_m,
    "Resistencia a compresión según Dymiotis y Gutlederer",
    fuente=_TABLA_8,
    # Past the parabola's vertex a stronger unit would give weaker masonry.
    rango=[s.f_b <= medida("185 MPa")],
)
def dymiotis(f_b: Expr, f_j: Expr) -> Expr:
    return 0.3266 * f_b * (1 - ajustado(0.0027, "1/MPa") * f_b + ajustado(0.0147, "1/MPa") * f_j)


@ecuacion(s.f_m, "Resistencia a compresión según Gumaste y otros", fuente=_TABLA_8)
def gumaste(f_b: Expr, f_j: Expr) -> Expr:
    return 0.317 * f_b**0.866 * f_j**0.134


@ecuacion(s.f_m, "Resistencia a compresión según Kaushik y otros", fuente=_TABLA_8.segun(KAUSHIK))
def kaushik(f_b: Expr, f_j: Expr) -> Expr:
    return ajustado(0.63, "MPa^0.19") * f_b**0.49 * f_j**0.32


@ecuacion(s.f_m, "Resistencia a compresión según Christy y otros", fuente=_TABLA_8)
def christy(f_b: Expr, f_j: Expr) -> Expr:
    return ajustado(0.35, "MPa^0.1") * f_b**0.65 * f_j**0.25


_PIEZA_Y_MORTERO = 0.53 * s.f_b + 0.93 * s.f_j
_DESCUENTO = medida("10.32 MPa")


@ecuacion(
    s.f_m,
    "Resistencia a compresión según Garzón-Roca y otros",
    fuente=_TABLA_8,
    rango=[_PIEZA_Y_MORTERO > _DESCUENTO],
)
def garzon_roca(f_b: Expr, f_j: Expr) -> Expr:
    return _PIEZA_Y_MORTERO - _DESCUENTO


@ecuacion(s.f_m, "Resistencia a compresión según Lumantarna y otros", fuente=_TABLA_8)
def lumantarna(f_b: Expr, f_j: Expr) -> Expr:
    return ajustado(0.75, "MPa^-0.06") * f_b**0.75 * f_j**0.31


@ecuacion(s.f_m, "Resistencia a compresión según Kumavat y otros", fuente=_TABLA_8)
def kumavat(f_b: Expr, f_j: Expr) -> Expr:
    return ajustado(0.69, "MPa^0.05") * f_b**0.60 * f_j**0.35


@ecuacion(
    s.f_m,
    "Resistencia a compresión según el Eurocódigo 6 (2005)",
    fuente=MONOGRAFIA.seccion("2.8.7.1"),
    rango=[s.K <= 1],
)
def eurocodigo(K: Expr, f_b: Expr, f_j: Expr) -> Expr:
    return K * f_b**0.7 * f_j**0.3


@ecuacion(
    s.f_m,
    "Resistencia a compresión según MSJC (2002)",
    # The monograph prints its results and not its formula: this one gives all seventeen.
    fuente=MONOGRAFIA.en("anexo B").ampliada(),
)
def msjc(f_b: Expr) -> Expr:
    return ajustado(400, "psi") + 0.2 * f_b


modulos = capitulo.tabla(
    "modulos",
    "Relación $E_m/f'_m$ según otras fuentes",
    fuente=MONOGRAFIA.seccion("2.8.6"),
    columnas=[
        Columna("fuente", "Fuente"),
        Columna("desde", "Valor, o mínimo medido"),
        Columna("hasta", "Máximo medido"),
    ],
    filas={
        "fema": ("FEMA 306 (1999), mampostería existente", 550, None),
        "msjc": ("MSJC (2002), mampostería nueva", 700, None),
        "paulay": ("Paulay y Priestley (1992)", 750, None),
        "csa": ("CSA (2004), mampostería nueva", 850, None),
        "eurocodigo": ("Eurocódigo 6 (2005)", 1000, None),
        "kaushik": ("Kaushik y otros (2007), ensayos con arcilla", 250, 1100),
        "drysdale": ("Drysdale y otros (1999), ensayos recopilados", None, 1670),
    },
)
