"""Chapter 9: infill walls."""

from sympy import Rational, atan, cos, pi, sin, sqrt

from equations import simbolos as s
from equations.core import Capitulo, Expr
from equations.fuentes import MAINSTONE, MONOGRAFIA, STAFFORD_SMITH
from equations.resistencia import phi_c

capitulo = Capitulo(__name__, "9", s)
ecuacion = capitulo.ecuacion

_DIAGONAL = MONOGRAFIA.seccion("2.8.11")
_INCLINADA = s.theta_d < pi / 2


@ecuacion(s.theta_d, "Ángulo de la diagonal", fuente=_DIAGONAL, en_linea=True)
def angulo(H: Expr, L: Expr) -> Expr:
    return atan(H / L)


@ecuacion(s.l_d, "Longitud de la diagonal", fuente=_DIAGONAL, en_linea=True)
def diagonal(H: Expr, L: Expr) -> Expr:
    return sqrt(H**2 + L**2)


@ecuacion(
    s.lambda_h,
    "Rigidez relativa",
    fuente=MONOGRAFIA.en("§2.8.11, ec. (1)").segun(STAFFORD_SMITH),
    rango=[_INCLINADA, s.H <= s.h_m],
)
def rigidez_relativa(
    h_m: Expr, E_m: Expr, t: Expr, theta_d: Expr, E_f: Expr, I_c: Expr, H: Expr
) -> Expr:
    return h_m * (E_m * t * sin(2 * theta_d) / (4 * E_f * I_c * H)) ** Rational(1, 4)


@ecuacion(
    s.w_d, "Ancho del puntal equivalente", fuente=MONOGRAFIA.en("§2.8.11, ec. (2)").segun(MAINSTONE)
)
def ancho_puntal(lambda_h: Expr, l_d: Expr) -> Expr:
    return 0.175 * lambda_h**-0.4 * l_d


@ecuacion(
    s.K_d,
    "Rigidez lateral del puntal",
    fuente=_DIAGONAL.ampliada(),
    rango=[_INCLINADA],
    estado="referencia",
)
def rigidez_lateral(E_m: Expr, w_d: Expr, t_e: Expr, l_d: Expr, theta_d: Expr) -> Expr:
    return E_m * w_d * t_e / l_d * cos(theta_d) ** 2


@ecuacion(
    s.C_u,
    "Compresión en el puntal",
    fuente=_DIAGONAL.ampliada(),
    rango=[_INCLINADA],
    estado="referencia",
)
def compresion_puntal(V_u: Expr, theta_d: Expr) -> Expr:
    return V_u / cos(theta_d)


@ecuacion(s.C_R, "Aplastamiento del puntal", fuente=_DIAGONAL.ampliada(), estado="referencia")
def aplastamiento(f_m: Expr, w_d: Expr, t_e: Expr) -> Expr:
    return phi_c * f_m * w_d * t_e
