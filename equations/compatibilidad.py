"""Chapter 7, continued: the optional method of strain compatibility."""

from equations import equilibrio
from equations import simbolos as s
from equations.core import Capitulo, Expr, acotado, con_piso, por_casos
from equations.fuentes import MONOGRAFIA, TALY
from equations.reforzada import alpha_n, beta_1
from equations.resistencia import phi_c, phi_f

capitulo = Capitulo(__name__, "7", s, continua=equilibrio.capitulo)
ecuacion = capitulo.ecuacion

_METODO = MONOGRAFIA.seccion("2.7.9").segun(TALY)

# The bars


@ecuacion(s.epsilon_si, "Deformación de una varilla", fuente=_METODO, rango=[s.c > 0])
def deformacion(epsilon_mu: Expr, d_i: Expr, c: Expr) -> Expr:
    return epsilon_mu * ((d_i - c) / c)


@ecuacion(s.f_si, "Ley elastoplástica del acero", fuente=_METODO)
def acero(E_si: Expr, epsilon_si: Expr, f_y: Expr) -> Expr:
    return acotado(E_si * epsilon_si, -f_y, f_y)


@ecuacion(s.T_si, "Fuerza en una varilla sin amarres", fuente=MONOGRAFIA.ejemplo(8))
def fuerza_sin_amarres(A_si: Expr, f_si: Expr) -> Expr:
    return A_si * con_piso(f_si, 0)


@ecuacion(s.T_si, "Fuerza en una varilla con amarres", fuente=_METODO.ampliada())
def fuerza_con_amarres(A_si: Expr, f_si: Expr, sigma_m: Expr) -> Expr:
    return A_si * (f_si + sigma_m)


@ecuacion(s.M_si, "Momento de una varilla", fuente=_METODO, rango=[s.d_i < s.h_s])
def momento_de_varilla(T_si: Expr, d_i: Expr, h_s: Expr) -> Expr:
    return T_si * (d_i - h_s / 2)


# The masonry


def _intensidad(f_m: Expr) -> Expr:
    return alpha_n * f_m


@ecuacion(s.sigma_m, "Bloque rectangular", fuente=_METODO, rango=[s.epsilon_m <= s.epsilon_mu])
def bloque(f_m: Expr, epsilon_m: Expr, epsilon_mu: Expr) -> Expr:
    return por_casos((_intensidad(f_m), epsilon_m >= (1 - beta_1) * epsilon_mu), si_no=0)


@ecuacion(
    s.C_m,
    "Compresión en una sección rectangular",
    fuente=_METODO,
    rango=[s.c > 0, beta_1 * s.c <= s.h_s],
)
def compresion(f_m: Expr, c: Expr, b: Expr, h_s: Expr) -> Expr:
    return _intensidad(f_m) * b * (beta_1 * c)


# Equilibrium


@ecuacion(s.N_n, "Equilibrio de fuerzas", fuente=_METODO, en_linea=True)
def carga(C_m: Expr, T_st: Expr) -> Expr:
    return C_m - T_st


@ecuacion(s.M_n, "Momento nominal respecto al centro", fuente=_METODO)
def momento(C_m: Expr, h_s: Expr, x: Expr, M_st: Expr) -> Expr:
    return C_m * (h_s / 2 - x) + M_st


@ecuacion(s.epsilon_y, "Deformación de fluencia", fuente=_METODO, en_linea=True)
def fluencia(f_y: Expr, E_si: Expr) -> Expr:
    return f_y / E_si


@ecuacion(s.c_b, "Eje neutro en la falla balanceada", fuente=_METODO)
def eje_balanceado(d_i: Expr, epsilon_y: Expr, epsilon_mu: Expr) -> Expr:
    return d_i / (epsilon_y / epsilon_mu + 1)


# Design strength


@ecuacion(s.phi, "Factor de reducción en el plano", fuente=MONOGRAFIA.tabla("10").ampliada())
def factor(P_u: Expr) -> Expr:
    return por_casos((phi_c, P_u > 0), si_no=phi_f)


@ecuacion(
    s.N_n, "Carga axial con la que se entra al diagrama nominal", fuente=_METODO, en_linea=True
)
def carga_nominal(P_u: Expr, phi: Expr) -> Expr:
    return P_u / phi


@ecuacion(
    s.M_R, "Resistencia de diseño a flexión", fuente=_METODO, rango=[s.phi <= 1], en_linea=True
)
def flexion(phi: Expr, M_n: Expr) -> Expr:
    return phi * M_n


@ecuacion(
    s.P_n,
    "Tope nominal de la carga axial",
    fuente=_METODO,
    rango=[s.A_st < s.A_n, s.A_sa <= s.A_st, s.F_r <= 1],
)
def tope(f_m: Expr, A_n: Expr, A_st: Expr, f_y: Expr, A_sa: Expr, F_r: Expr) -> Expr:
    return 0.80 * (_intensidad(f_m) * (A_n - A_st) + f_y * A_sa) * F_r


@ecuacion(s.P_R, "Tope de diseño de la carga axial", fuente=_METODO, en_linea=True)
def axial(P_n: Expr) -> Expr:
    return phi_c * P_n
