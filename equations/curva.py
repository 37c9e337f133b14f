"""Annex B: the load-drift curve of a confined wall, as springs in parallel."""

from sympy import atan, cos, sin, sqrt

from equations.core import Capitulo, Columna, Expr, entre, medida
from equations.fuentes import SANCHEZ
from equations.simbolos import curva as s

capitulo = Capitulo(__name__, "B", s, estado="referencia")
ecuacion, constante = capitulo.ecuacion, capitulo.constante

_LIMITES = SANCHEZ.en("conclusiones")
_GEOMETRIA = SANCHEZ.en("definiciones de las ecs. (4) a (7)")

aspecto_minimo = constante(
    "aspecto_minimo", 0.83, "menor $H/L$ ensayada", fuente=SANCHEZ.tabla("3", "4").ampliada()
)
aspecto_maximo = constante("aspecto_maximo", 1.56, "mayor $H/L$ ensayada", fuente=_LIMITES)
compresion_maxima = constante(
    "compresion_maxima", 0.25, "mayor esfuerzo vertical, como fracción de $f_m$", fuente=_LIMITES
)
deformacion_ultima = constante(
    "deformacion_ultima",
    0.0015,
    "deformación angular última media de muretes de ladrillo de barro",
    fuente=SANCHEZ.tabla("1"),
)

piezas = capitulo.tabla(
    "piezas",
    "Factores de agrietamiento y distorsión hasta la que vale el modelo",
    fuente=SANCHEZ.en("tabla 2 y resumen"),
    columnas=[
        Columna("piezas", "Piezas"),
        Columna("F_1", "$F_1$", "", s.F_1),
        Columna("F_2", "$F_2$", "", s.F_2),
        Columna("distorsion", "Distorsión máxima", "%", s.R),
    ],
    filas={"arcilla": ("De arcilla", 0.8, 0.0, 0.45), "concreto": ("De concreto", 1.0, 0.1, 0.35)},
)


@ecuacion(
    s.beta,
    "Ángulo de la diagonal",
    fuente=_GEOMETRIA,
    rango=[entre(aspecto_minimo, s.H / s.L, aspecto_maximo)],
)
def angulo(L: Expr, H: Expr) -> Expr:
    return atan(L / H)


@ecuacion(s.L_dm, "Longitud de la diagonal", fuente=_GEOMETRIA)
def diagonal(L: Expr, H: Expr) -> Expr:
    return sqrt(L**2 + H**2)


@ecuacion(s.A_dm, "Área diagonal", fuente=_GEOMETRIA)
def area_diagonal(t: Expr, L_dm: Expr) -> Expr:
    return t * L_dm


@ecuacion(s.A_m, "Área horizontal del paño", fuente=_GEOMETRIA)
def area_horizontal(t: Expr, L: Expr) -> Expr:
    return t * L


@ecuacion(s.gamma_m, "Deformación angular de agrietamiento", fuente=SANCHEZ.ec("2"))
def deformacion_de_agrietamiento(v_m: Expr, G_m: Expr) -> Expr:
    return v_m / G_m


# On the angle and not on its tangent, which repeats.
_DIAGONAL_ENSAYADA = entre(atan(1 / aspecto_maximo), s.beta, atan(1 / aspecto_minimo))
_CARGA_ENSAYADA = [_DIAGONAL_ENSAYADA, s.sigma / s.f_m <= compresion_maxima, s.f <= 1]
_DEFORMACION_POSIBLE = 0.01
"""Several times the paper's strains, and less than any of them typed as a bare percentage."""


@ecuacion(
    s.delta_agr,
    "Desplazamiento de agrietamiento",
    fuente=SANCHEZ.ec("4"),
    rango=[_DIAGONAL_ENSAYADA, s.gamma_m <= _DEFORMACION_POSIBLE],
)
def desplazamiento_de_agrietamiento(gamma_m: Expr, L_dm: Expr, beta: Expr) -> Expr:
    return gamma_m * L_dm * sin(beta)


@ecuacion(
    s.delta_ult,
    "Desplazamiento último",
    fuente=SANCHEZ.ec("5"),
    rango=[_DIAGONAL_ENSAYADA, s.gamma_ult <= _DEFORMACION_POSIBLE],
)
def desplazamiento_ultimo(gamma_ult: Expr, L_dm: Expr, beta: Expr) -> Expr:
    return 1.25 * gamma_ult * L_dm * sin(beta)


@ecuacion(
    s.v_r,
    "Esfuerzo resistente con piezas de concreto",
    fuente=SANCHEZ.ec("8"),
    rango=[entre(medida("2.85 kgf/cm2"), s.v_m, medida("7.64 kgf/cm2"))],
)
def esfuerzo_concreto(v_m: Expr) -> Expr:
    return 0.676 * v_m


@ecuacion(
    s.v_r,
    "Esfuerzo resistente con piezas de arcilla",
    fuente=SANCHEZ.ec("8"),
    rango=[entre(medida("3.16 kgf/cm2"), s.v_m, medida("12.15 kgf/cm2"))],
)
def esfuerzo_arcilla(v_m: Expr) -> Expr:
    return 0.635 * v_m


@ecuacion(s.f, "Fracción de la carga vertical en la mampostería", fuente=SANCHEZ.ec("7"))
def fraccion_de_carga(A_m: Expr, E_m: Expr, A_c: Expr, E_c: Expr) -> Expr:
    return A_m * E_m / (A_m * E_m + 2 * A_c * E_c)


@ecuacion(
    s.V_agr,
    "Cortante de agrietamiento del paño",
    fuente=SANCHEZ.ec("6"),
    rango=[*_CARGA_ENSAYADA, s.F_1 <= 1, s.F_2 <= 1],
)
def cortante_de_agrietamiento(
    A_dm: Expr, beta: Expr, F_1: Expr, v_r: Expr, F_2: Expr, f: Expr, sigma: Expr, f_m: Expr
) -> Expr:
    return A_dm * sin(beta) * (F_1 * v_r + F_2 * f * sin(beta) * cos(beta) * sigma)


@ecuacion(s.V_ult, "Cortante último del paño", fuente=SANCHEZ.ec("9"), rango=_CARGA_ENSAYADA)
def cortante_ultimo(A_dm: Expr, beta: Expr, v_r: Expr, f: Expr, sigma: Expr, f_m: Expr) -> Expr:
    return A_dm * sin(beta) * (v_r + f * sin(beta) * cos(beta) * sigma)


_RESORTE = SANCHEZ.en("texto de la ec. (9) y tabla 4")


@ecuacion(s.k_M1, "Rigidez del paño sin agrietar", fuente=_RESORTE)
def rigidez_inicial(V_agr: Expr, delta_agr: Expr) -> Expr:
    return V_agr / delta_agr


@ecuacion(
    s.k_M2,
    "Rigidez del paño agrietado",
    fuente=_RESORTE,
    rango=[s.V_agr <= s.V_ult, s.delta_agr < s.delta_ult],
)
def rigidez_agrietada(V_ult: Expr, V_agr: Expr, delta_ult: Expr, delta_agr: Expr) -> Expr:
    return (V_ult - V_agr) / (delta_ult - delta_agr)


@ecuacion(s.k_C, "Rigidez lateral de una columna", fuente=SANCHEZ.ec("10"))
def rigidez_de_columna(EI: Expr, H: Expr) -> Expr:
    return 12 * EI / H**3


@ecuacion(s.V_C, "Cortante de una columna", fuente=SANCHEZ.ec("11"))
def cortante_de_columna(M: Expr, H: Expr) -> Expr:
    return 2 * M / H


@ecuacion(
    s.k_C,
    "Rigidez de una columna agrietada, si la de fluencia es secante",
    fuente=SANCHEZ.en("texto de la ec. (10)").ampliada(),
    rango=[s.V_C1 < s.V_C2, s.k_C2 <= s.k_C1],
)
def rigidez_con_secante(V_C1: Expr, V_C2: Expr, k_C1: Expr, k_C2: Expr) -> Expr:
    return (V_C2 - V_C1) / (V_C2 / k_C2 - V_C1 / k_C1)


@ecuacion(s.K_T, "Rigidez de un muro", fuente=SANCHEZ.ec("12"))
def rigidez_total(k_M: Expr, k_C: Expr) -> Expr:
    return k_M + 2 * k_C


fuerza_unitaria = constante(
    "fuerza_unitaria",
    "1 tonf",
    "fuerza lateral unitaria",
    fuente=SANCHEZ.tabla("5"),
    latex="F_{UN}",
)


@ecuacion(s.Delta_UN, "Desplazamiento unitario", fuente=SANCHEZ.ec("13"))
def desplazamiento_unitario(K_T: Expr) -> Expr:
    return fuerza_unitaria / K_T


@ecuacion(s.V_UN, "Cortante unitario de un elemento", fuente=SANCHEZ.ec("14"))
def cortante_unitario(k_i: Expr, Delta_UN: Expr) -> Expr:
    return k_i * Delta_UN


@ecuacion(
    s.alpha,
    "Factor de carga hasta el próximo evento",
    fuente=SANCHEZ.ec("15"),
    rango=[s.V_0 <= s.V_S, s.V_UN > 0],
)
def factor_de_carga(V_S: Expr, V_0: Expr, V_UN: Expr) -> Expr:
    return (V_S - V_0) / V_UN


@ecuacion(s.V_inc, "Incremento de cortante de un elemento", fuente=SANCHEZ.ec("16"))
def incremento_de_cortante(alpha: Expr, V_UN: Expr) -> Expr:
    return alpha * V_UN


@ecuacion(s.V_T, "Cortante acumulado", fuente=SANCHEZ.ec("17"))
def cortante_acumulado(V_0: Expr, V_inc: Expr) -> Expr:
    return V_0 + V_inc


@ecuacion(s.Delta, "Incremento de desplazamiento", fuente=SANCHEZ.ec("18"))
def incremento_de_desplazamiento(alpha: Expr, Delta_UN: Expr) -> Expr:
    return alpha * Delta_UN


@ecuacion(s.Delta_T, "Desplazamiento acumulado", fuente=SANCHEZ.ec("19"))
def desplazamiento_acumulado(Delta_0: Expr, Delta: Expr) -> Expr:
    return Delta_0 + Delta


@ecuacion(s.R, "Distorsión", fuente=SANCHEZ.ec("20"))
def distorsion(Delta_T: Expr, H: Expr) -> Expr:
    return Delta_T / H
