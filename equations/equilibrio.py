"""Chapter 7, continued: the safeguard on flexure in plane, with no untied bar in compression."""

from equations import reforzada
from equations import simbolos as s
from equations.componentes import E_s
from equations.core import Capitulo, Expr, acotado, con_piso, menor, por_casos, todas
from equations.detallado import distancia_al_extremo
from equations.fuentes import MONOGRAFIA
from equations.reforzada import alpha_1, area_del_bloque, beta_1
from equations.resistencia import phi_m, phi_s

capitulo = Capitulo(__name__, "7", s, continua=reforzada.capitulo)
ecuacion = capitulo.ecuacion

_SALVAGUARDA = MONOGRAFIA.en("§2.7.8 y §2.7.9").ampliada()


@ecuacion(s.kappa, "Relación de fluencia", fuente=_SALVAGUARDA)
def relacion_de_fluencia(f_y: Expr, epsilon_mu: Expr) -> Expr:
    return f_y / (E_s * epsilon_mu)


# A rectangular wall, in closed form


@ecuacion(s.xi, "Eje neutro sin acero comprimido", fuente=_SALVAGUARDA)
def eje_neutro(omega: Expr, nu: Expr, kappa: Expr) -> Expr:
    return (omega + nu) / (alpha_1 * beta_1 + omega * (1 + kappa / 2))


@ecuacion(s.xi_1, "Inicio del acero en fluencia", fuente=_SALVAGUARDA)
def inicio_de_fluencia(xi: Expr, kappa: Expr) -> Expr:
    return xi * (1 + kappa)


@ecuacion(s.M_L, "Límite de la flexión", fuente=_SALVAGUARDA, rango=[s.xi_1 <= 1])
def flexion(f_m: Expr, t_e: Expr, L: Expr, omega: Expr, xi: Expr, xi_1: Expr, kappa: Expr) -> Expr:
    bloque = alpha_1 * beta_1 * xi * (1 - beta_1 * xi) / 2
    acero = xi_1 * (1 - xi_1) / 2 + kappa * xi / 2 * (xi + 2 * kappa * xi / 3 - 0.5)
    return con_piso(phi_m * f_m * t_e * L**2 * (bloque + omega * acero), 0)


# With boundary elements, in closed form


@ecuacion(s.A_L, "Área del bloque, sin acero comprimido", fuente=_SALVAGUARDA)
def area_con_bordes(P_u: Expr, f_y: Expr, A_sd: Expr, A_se: Expr, f_m: Expr) -> Expr:
    return area_del_bloque(P_u, phi_s * f_y * (A_sd + A_se), alpha_1 * phi_m * f_m)


_FLUYE_EL_EXTREMO = s.c * (1 + s.kappa) <= s.L - s.d_e


@ecuacion(
    s.M_L,
    "Límite de la flexión, con elementos de borde",
    fuente=_SALVAGUARDA,
    rango=[_FLUYE_EL_EXTREMO],
)
def flexion_con_bordes(
    C_m: Expr, L: Expr, x: Expr, f_y: Expr, A_se: Expr, d_e: Expr, c: Expr, kappa: Expr
) -> Expr:
    return con_piso(C_m * (L / 2 - x) + phi_s * f_y * A_se * (L / 2 - d_e), 0)


# Any wall: the sum over its fibres, integrated for a given neutral axis

_EN_EL_ALMA = [s.c > 0, 2 * s.l_b < s.L]


@ecuacion(s.y_1, "Inicio del acero distribuido en tensión", fuente=_SALVAGUARDA, rango=_EN_EL_ALMA)
def inicio_de_tension(c: Expr, l_b: Expr, L: Expr) -> Expr:
    return acotado(c, l_b, L - l_b)


@ecuacion(s.y_2, "Inicio del acero distribuido en fluencia", fuente=_SALVAGUARDA, rango=_EN_EL_ALMA)
def fin_elastico(c: Expr, kappa: Expr, l_b: Expr, L: Expr) -> Expr:
    return acotado(c * (1 + kappa), l_b, L - l_b)


def _fluencia_por_longitud(f_y: Expr, A_sd: Expr, L: Expr, l_b: Expr) -> Expr:
    return phi_s * f_y * A_sd / (L - 2 * l_b)


@ecuacion(s.T_d, "Tensión en el acero distribuido", fuente=_SALVAGUARDA, rango=_EN_EL_ALMA)
def tension_distribuida(
    f_y: Expr, A_sd: Expr, L: Expr, l_b: Expr, c: Expr, kappa: Expr, y_1: Expr, y_2: Expr
) -> Expr:
    elastico = ((y_2 - c) ** 2 - (y_1 - c) ** 2) / (2 * kappa * c)
    return con_piso(_fluencia_por_longitud(f_y, A_sd, L, l_b) * (elastico + L - l_b - y_2), 0)


@ecuacion(s.M_sd, "Momento del acero distribuido", fuente=_SALVAGUARDA, rango=_EN_EL_ALMA)
def momento_distribuido(
    f_y: Expr, A_sd: Expr, L: Expr, l_b: Expr, c: Expr, kappa: Expr, y_1: Expr, y_2: Expr, T_d: Expr
) -> Expr:
    elastico = (2 * (y_2**3 - y_1**3) - 3 * c * (y_2**2 - y_1**2)) / (3 * kappa * c)
    desde_el_borde = (elastico + (L - l_b) ** 2 - y_2**2) / 2
    return _fluencia_por_longitud(f_y, A_sd, L, l_b) * desde_el_borde - T_d * L / 2


@ecuacion(s.d_e, "Posición supuesta del acero extremo", fuente=_SALVAGUARDA, en_linea=True)
def posicion_supuesta(L: Expr) -> Expr:
    return menor(distancia_al_extremo, L / 4)


def _tension_extrema(
    f_y: Expr, A_se: Expr, profundidad: Expr, c: Expr, kappa: Expr, piso: Expr
) -> Expr:
    return phi_s * f_y * A_se * acotado((profundidad - c) / (kappa * c), piso, 1)


@ecuacion(s.T_1, "Acero del extremo comprimido", fuente=_SALVAGUARDA, rango=[s.c > 0, s.psi <= 1])
def extremo_comprimido(f_y: Expr, A_se: Expr, d_e: Expr, c: Expr, kappa: Expr, psi: Expr) -> Expr:
    return _tension_extrema(f_y, A_se, d_e, c, kappa, -psi)


@ecuacion(s.T_2, "Acero del extremo opuesto", fuente=_SALVAGUARDA, rango=[s.c > 0])
def extremo_opuesto(f_y: Expr, A_se: Expr, L: Expr, d_e: Expr, c: Expr, kappa: Expr) -> Expr:
    return _tension_extrema(f_y, A_se, L - d_e, c, kappa, 0)


@ecuacion(s.A_L, "Área del bloque en equilibrio", fuente=_SALVAGUARDA)
def area_comprimida(P_u: Expr, T_d: Expr, T_1: Expr, T_2: Expr, f_m: Expr) -> Expr:
    return area_del_bloque(P_u, T_d + T_1 + T_2, alpha_1 * phi_m * f_m)


@ecuacion(
    s.M_L, "Límite de la flexión, por equilibrio", fuente=_SALVAGUARDA, rango=[2 * s.d_e < s.L]
)
def flexion_general(
    C_m: Expr, L: Expr, x: Expr, M_sd: Expr, T_1: Expr, T_2: Expr, d_e: Expr, c: Expr
) -> Expr:
    momento = C_m * (L / 2 - x) + M_sd + (T_2 - T_1) * (L / 2 - d_e)
    return por_casos((con_piso(momento, 0), todas(c > 0, c < L)), si_no=0)
