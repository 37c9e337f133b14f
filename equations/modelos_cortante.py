"""Annex E, second part: the shear models of the monograph's Tabla 14 and Anexos C and D."""

from sympy import Rational, sqrt

from equations import modelos_compresion
from equations.core import Capitulo, Expr, acotado, ajustado, con_piso, con_tope, menor
from equations.fuentes import MONOGRAFIA
from equations.simbolos import modelos as s

capitulo = Capitulo(__name__, "E", s, estado="referencia", continua=modelos_compresion.capitulo)
ecuacion = capitulo.ecuacion

_TABLA_14 = MONOGRAFIA.tabla("14")
_ANEXO_C = MONOGRAFIA.en("anexo C")


@ecuacion(s.r, "Claro de cortante en otros reglamentos", fuente=_TABLA_14)
def claro(M: Expr, V: Expr, d: Expr) -> Expr:
    return acotado(M / (V * d), Rational(1, 4), 1)


@ecuacion(
    s.V_n,
    "Resistencia a cortante según el UBC (1997)",
    fuente=_TABLA_14.ampliada(),
    rango=[s.rho_n < 0.02],  # refuses a percentage typed as a bare number
)
def ubc(M: Expr, V: Expr, d: Expr, A_w: Expr, f_m: Expr, rho_n: Expr, f_y: Expr) -> Expr:
    forma = Rational(7, 3) - Rational(4, 3) * claro.plegada(M, V, d)
    return ajustado(1.2, "psi^0.5") * forma * A_w * sqrt(f_m) + A_w * rho_n * f_y


@ecuacion(s.V_n, "Resistencia a cortante según el MSJC (2002)", fuente=_TABLA_14)
def msjc(
    M: Expr, V: Expr, L: Expr, A_w: Expr, f_m: Expr, P: Expr, A_v: Expr, s_v: Expr, f_y: Expr
) -> Expr:
    forma = Rational(16, 9) - Rational(7, 9) * claro.plegada(M, V, L)
    mamposteria = ajustado(2.25, "psi^0.5") * forma * A_w * sqrt(f_m)
    return mamposteria + 0.25 * P + 0.5 * (A_v / s_v) * f_y * L


@ecuacion(s.V_n, "Resistencia a cortante según la CSA (2004)", fuente=_TABLA_14)
def csa(
    M: Expr, V: Expr, d: Expr, A_w: Expr, f_m: Expr, P: Expr, A_v: Expr, s_v: Expr, f_y: Expr
) -> Expr:
    mamposteria = (2 - claro.plegada(M, V, d)) * A_w * sqrt(f_m) / ajustado(6, "MPa^-0.5")
    return mamposteria + 0.25 * P + 0.6 * (A_v / s_v) * f_y * d


@ecuacion(s.R_max, "Resistencia a cortante según INPRES-CIRSOC", fuente=_ANEXO_C)
def inpres(v_m: Expr, sigma: Expr, A_w: Expr) -> Expr:
    return (0.6 * v_m + 0.3 * sigma) * A_w


@ecuacion(
    s.R_max,
    "Resistencia a cortante según D'Amore y Decanini",
    fuente=_ANEXO_C.ampliada(),
    rango=[s.H / s.L < 6],  # where its factor reaches zero
)
def damore_decanini(v_m: Expr, sigma: Expr, H: Expr, L: Expr, A_w: Expr) -> Expr:
    return (0.6 * v_m + 0.3 * sigma) * menor(1.2 - 0.2 * (H / L), 1) * A_w


@ecuacion(s.R_max, "Resistencia a cortante según Moroni", fuente=_ANEXO_C)
def moroni(v_m: Expr, sigma: Expr, A_w: Expr) -> Expr:
    return con_tope((0.45 * v_m + 0.3 * sigma) * A_w, 1.5 * v_m * A_w)


@ecuacion(s.R_max, "Resistencia a cortante según el reglamento de Colombia", fuente=_ANEXO_C)
def colombia(f_m: Expr, sigma: Expr, A_w: Expr) -> Expr:
    return con_tope(
        (sqrt(f_m) / ajustado(12, "MPa^-0.5") + sigma / 3) * A_w,
        sqrt(f_m) / ajustado(6, "MPa^-0.5") * A_w,
    )


@ecuacion(s.R_max, "Resistencia a cortante según San Bartolomé", fuente=_ANEXO_C)
def san_bartolome(v_m: Expr, V: Expr, L: Expr, M: Expr, sigma: Expr, A_w: Expr) -> Expr:
    return (0.5 * v_m * acotado(V * L / M, Rational(1, 3), 1) + 0.23 * sigma) * A_w


@ecuacion(
    s.R_max,
    "Resistencia a cortante según Marques y Lourenço",
    fuente=_ANEXO_C,
    rango=[s.A_m < s.A_w],
)
def marques_lourenco(v_m: Expr, sigma: Expr, H: Expr, L: Expr, A_m: Expr, A_w: Expr) -> Expr:
    esfuerzo = (
        ajustado(1.0072, "MPa")
        + 0.4897 * v_m
        + 0.5341 * sigma
        - ajustado(0.137, "MPa") * (H / L)
        - ajustado(0.9966, "MPa") * (A_m / A_w)
    )
    return con_piso(esfuerzo * A_w, 0)  # the regression turns negative for a very slender wall


@ecuacion(s.R_max, "Resistencia a cortante según Flores y Alcocer", fuente=_ANEXO_C.ampliada())
def flores_alcocer(
    v_m: Expr, sigma: Expr, A_w: Expr, n_b: Expr, d_b: Expr, f_c: Expr, f_y: Expr
) -> Expr:
    return (0.5 * v_m + 0.3 * sigma) * A_w + 0.3 * (1.26 * n_b * d_b**2 * sqrt(f_c * f_y))


@ecuacion(
    s.R_max,
    "Resistencia a cortante según Marinilli y Castilla",
    fuente=_ANEXO_C,
    rango=[s.N_c >= 2, s.N_c * s.A_c < s.A_w],
)
def marinilli_castilla(v_m: Expr, sigma: Expr, A_w: Expr, N_c: Expr, A_c: Expr) -> Expr:
    return (0.476 * v_m + 0.29 * sigma) * (A_w - N_c * A_c) + ajustado(4200, "kgf") * N_c


@ecuacion(
    s.R_max,
    "Resistencia a cortante según Riahi",
    fuente=_ANEXO_C.ampliada(),
    rango=[s.rho_c < 0.1],  # refuses a percentage typed as a bare number
)
def riahi(v_m: Expr, sigma: Expr, rho_c: Expr, f_y: Expr, f_c: Expr, A_w: Expr) -> Expr:
    return (0.21 * v_m + 0.363 * sigma + 0.0141 * sqrt(rho_c * f_y * f_c)) * A_w


@ecuacion(s.R_max, "Resistencia a cortante según Rai", fuente=MONOGRAFIA.en("anexo D"))
def rai(R_nc: Expr, l_i: Expr, p: Expr) -> Expr:
    return R_nc * (2.15 + 0.7 * (l_i / p))
