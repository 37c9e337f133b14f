"""Chapter 10: seismic design. Its detailing rules are in `detallado`."""

from math import inf

from sympy import sqrt

from equations import reforzada
from equations import simbolos as s
from equations.core import (
    Capitulo,
    Columna,
    Expr,
    acotado,
    ajustado,
    alguna,
    con_piso,
    con_tope,
    mayor,
    medida,
    menor,
    por_casos,
    todas,
)
from equations.fuentes import BRZEV, MONOGRAFIA, RNC, TMS
from equations.materiales import FRACCION_DE_CORTANTE
from equations.reforzada import alpha_1
from equations.resistencia import phi_m, phi_s

capitulo = Capitulo(__name__, "10", s)
ecuacion, constante = capitulo.ecuacion, capitulo.constante

_RNC = MONOGRAFIA.ejemplo(2).segun(RNC)
MESETA = 2.7
"""RNC-07's plateau over its ground acceleration."""


@ecuacion(
    s.c_s,
    "Coeficiente sísmico del RNC-07",
    fuente=_RNC,
    rango=[s.a_0 < 1, s.Q_prima >= 1],
    estado="referencia",
)
def coeficiente(S: Expr, a_0: Expr, Q_prima: Expr, Omega: Expr) -> Expr:
    return con_piso(S * (MESETA * a_0) / (Q_prima * Omega), S * a_0)


@ecuacion(s.F_s, "Fuerza sísmica", fuente=_RNC, estado="referencia")
def fuerza(c_s: Expr, W: Expr) -> Expr:
    return c_s * W


# Ductility classes

_SISTEMAS = MONOGRAFIA.tabla("1")
_CLASES = MONOGRAFIA.tabla("16").segun(BRZEV)
_CAPACIDAD = MONOGRAFIA.ejemplo(7)
_ROTACION = MONOGRAFIA.ejemplo(6)
_BORDES = MONOGRAFIA.seccion("3.1.3")

amenaza_baja = constante("amenaza_baja", "0.20", "inicio de la amenaza baja", fuente=_SISTEMAS)
amenaza_media = constante("amenaza_media", 0.35, "inicio de la amenaza media", fuente=_SISTEMAS)
amenaza_alta = constante("amenaza_alta", 0.75, "inicio de la amenaza alta", fuente=_SISTEMAS)
amenaza_larga = constante(
    "amenaza_larga",
    "0.30",
    "índice de período largo sobre el que rige su propio límite de altura",
    fuente=_SISTEMAS,
)

clases = capitulo.tabla(
    "clases",
    "Factores de cada clase de ductilidad",
    fuente=MONOGRAFIA.tabla("1", "16", "17").segun(BRZEV),
    columnas=[
        Columna("clase", "Ductilidad"),
        Columna("R_d", "$R_d$", "", s.R_d),
        Columna("R_o", "$R_o$", "", s.R_o),
        Columna("eta", r"$\eta$", "", s.eta),
        Columna("theta_min", r"$\theta_{\mathrm{min}}$", "rad", s.theta_min),
    ],
    filas={
        "convencional": ("Convencional", 1.5, 1.5, 1.0, None),
        "intermedia_baja": ("Intermedia, muro bajo", 2.0, 1.5, 1.0, None),
        "intermedia": ("Intermedia", 2.0, 1.5, 0.75, 0.003),
        "especial": ("Especial", 3.0, 1.5, 0.5, 0.004),
    },
)

alturas = capitulo.tabla(
    "alturas",
    "Altura máxima del edificio, según la amenaza",
    fuente=_SISTEMAS,
    columnas=[
        Columna("clase", "Ductilidad"),
        Columna("muy_baja", "Muy baja", "m"),
        Columna("baja", "Baja", "m"),
        Columna("media", "Media", "m"),
        Columna("alta", "Alta", "m"),
        Columna("larga", "Período largo", "m"),
    ],
    filas={
        "convencional": ("Convencional", inf, 60, 30, 15, 15),
        "intermedia": ("Intermedia", inf, inf, 60, 40, 40),
        "especial": ("Especial", inf, inf, 60, 40, 40),
    },
)

otros_sistemas = capitulo.tabla(
    "otros_sistemas",
    "Otros sistemas de mampostería: factores y altura máxima, según la amenaza",
    fuente=_SISTEMAS,
    columnas=[
        Columna("sistema", "Sistema"),
        Columna("R_d", "$R_d$"),
        Columna("R_o", "$R_o$"),
        Columna("muy_baja", "Muy baja", "m"),
        Columna("baja", "Baja", "m"),
        Columna("mayor", "Cualquier otra"),
    ],
    filas={
        "marcos": ("Marcos de mampostería", 1.5, 1.5, inf, 30, "no permitido"),
        "simple": ("Mampostería sin refuerzo", 1.0, 1.0, 30, 15, "no permitido"),
        "otros": ("Otros", 1.0, 1.0, 15, "no permitido", "no permitido"),
    },
    estado="referencia",
)

factores_asce = capitulo.tabla(
    "factores_asce",
    "Factores de respuesta del ASCE 7 para muros de mampostería",
    fuente=MONOGRAFIA.tabla("13").ampliada(),
    columnas=[Columna("muro", "Muro"), Columna("R", "$R$"), Columna("C_d", "$C_d$")],
    filas={
        "especial": ("Reforzado especial", 5, 3.5),
        "intermedio": ("Reforzado intermedio", 3.5, 2.25),
        "ordinario": ("Reforzado ordinario", 2, 1.75),
        "detallado": ("Sin refuerzo, detallado", 2, 1.25),
        "simple": ("Sin refuerzo, ordinario", 1.5, 1.25),
    },
    estado="referencia",
)

# Moments without resistance factors


@ecuacion(s.f_s, "Esfuerzo del acero para el momento nominal", fuente=_ROTACION, en_linea=True)
def acero_nominal(f_y: Expr) -> Expr:
    return f_y


@ecuacion(s.f_s, "Esfuerzo del acero para el momento probable", fuente=_CAPACIDAD, en_linea=True)
def acero_probable(f_y: Expr) -> Expr:
    return 1.25 * f_y


@ecuacion(s.c, "Eje neutro sin factores, con acero distribuido", fuente=_CAPACIDAD)
def eje_neutro(f_s: Expr, A_st: Expr, f_m: Expr, A_n: Expr, P_u: Expr, L: Expr) -> Expr:
    return reforzada.eje_neutro_distribuido(f_s * A_st / (f_m * A_n), P_u / (f_m * A_n), L)


@ecuacion(s.M_s, "Momento sin factores, con acero distribuido", fuente=_CAPACIDAD)
def momento(f_s: Expr, A_st: Expr, L: Expr, P_u: Expr, c: Expr) -> Expr:
    return reforzada.momento_distribuido(f_s * A_st, P_u, c, L)


@ecuacion(s.A_L, "Área del bloque, sin factores", fuente=_ROTACION)
def area_comprimida(P_u: Expr, f_s: Expr, A_sd: Expr, f_m: Expr) -> Expr:
    return reforzada.area_del_bloque(P_u, f_s * A_sd, alpha_1 * f_m)


@ecuacion(
    s.M_s,
    "Momento sin factores, con elementos de borde",
    fuente=_ROTACION,
    rango=reforzada.BORDES_POSIBLES,
)
def momento_con_bordes(
    f_m: Expr, A_L: Expr, L: Expr, x: Expr, f_s: Expr, A_se: Expr, d_e: Expr, c: Expr, t_f: Expr
) -> Expr:
    return reforzada.momento_con_bordes(alpha_1 * f_m * A_L, x, f_s * A_se, d_e, c, L)


# Capacity design for shear


@ecuacion(s.V_e, "Cortante casi elástico", fuente=MONOGRAFIA.ejemplo(5))
def cortante_elastico(V_u: Expr, R_d: Expr, R_o: Expr) -> Expr:
    return V_u * R_d * R_o / 1.3


@ecuacion(
    s.V_d, "Cortante de diseño por capacidad", fuente=MONOGRAFIA.en("ejemplos 4 a 7").ampliada()
)
def cortante_de_diseno(M_c: Expr, M_u: Expr, V_u: Expr, V_e: Expr) -> Expr:
    por_capacidad = con_piso(menor(M_c / M_u * V_u, V_e), V_u)
    return por_casos((por_capacidad, M_u > 0), si_no=con_piso(V_e, V_u))


@ecuacion(
    s.T_y,
    "Fuerza del acero vertical en la zona en tensión",
    fuente=MONOGRAFIA.tabla("17").segun(BRZEV),
)
def fuerza_del_acero(A_st: Expr, f_y: Expr, c: Expr, L: Expr) -> Expr:
    return phi_s * A_st * f_y * acotado(1 - c / L, 0, 1)


@ecuacion(s.L_min, "Longitud mínima por cortante", fuente=_CAPACIDAD, estado="referencia")
def longitud_minima(V_u: Expr, f_m: Expr, b_w: Expr, gamma_g: Expr) -> Expr:
    return V_u / (reforzada.tope_de_cortante(f_m) * b_w * gamma_g * FRACCION_DE_CORTANTE)


# Plastic hinge

_NO_ES_BAJO = s.h_w >= s.L


@ecuacion(s.h_p, "Altura de la rótula, ductilidad intermedia", fuente=_CLASES, rango=[_NO_ES_BAJO])
def rotula_intermedia(L: Expr, h_w: Expr) -> Expr:
    return con_tope(mayor(L / 2, h_w / 6), 1.5 * L)


@ecuacion(s.h_p, "Altura de la rótula, ductilidad especial", fuente=_CLASES, rango=[_NO_ES_BAJO])
def rotula_especial(L: Expr, h_w: Expr) -> Expr:
    return acotado(0.5 * L + 0.1 * h_w, 0.8 * L, 1.5 * L)


@ecuacion(
    s.sigma_v, "Esfuerzo axial sobre el área bruta", fuente=MONOGRAFIA.ejemplo(5), en_linea=True
)
def esfuerzo_axial(P_u: Expr, A_g: Expr) -> Expr:
    return P_u / A_g


@ecuacion(
    s.sigma_l,
    "Límite de un muro ligeramente cargado",
    fuente=MONOGRAFIA.tabla("20").segun(BRZEV),
    en_linea=True,
)
def carga_ligera(f_m: Expr) -> Expr:
    return 0.1 * f_m


@ecuacion(
    s.gamma_r,
    "Relleno exigido en la rótula, ductilidad intermedia",
    fuente=MONOGRAFIA.tabla("20").segun(BRZEV),
    rango=[_NO_ES_BAJO],
    en_linea=True,
)
def relleno_exigido(h_w: Expr, L: Expr, S_a: Expr, sigma_v: Expr, sigma_l: Expr) -> Expr:
    parcial = todas(h_w / L < 2, alguna(S_a < amenaza_media, sigma_v < sigma_l))
    return por_casos((0, parcial), si_no=reforzada.relleno_total)


# Rotation

deformacion_en_la_rotula = constante(
    "deformacion_en_la_rotula",
    0.0025,
    "deformación máxima útil en la rótula, sin confinamiento",
    fuente=_CLASES,
)


@ecuacion(s.gamma_w, "Sobrerresistencia a flexión", fuente=_ROTACION, rango=[s.M_u > 0])
def sobrerresistencia(M_n: Expr, M_u: Expr) -> Expr:
    return con_piso(M_n / M_u, 1.3)


@ecuacion(s.theta_id, "Demanda de rotación", fuente=_ROTACION, rango=[_NO_ES_BAJO])
def demanda_de_rotacion(
    Delta: Expr, R_d: Expr, R_o: Expr, gamma_w: Expr, h_w: Expr, L: Expr, theta_min: Expr
) -> Expr:
    return con_piso(Delta * (R_d * R_o - gamma_w) / (h_w - L / 2), theta_min)


@ecuacion(s.theta_ic, "Capacidad de rotación", fuente=_ROTACION, rango=[_NO_ES_BAJO])
def capacidad_de_rotacion(epsilon_mu: Expr, L: Expr, c: Expr, h_w: Expr) -> Expr:
    return por_casos((acotado(epsilon_mu * L / (2 * c) - 0.002, 0, 0.025), c > 0), si_no=0)


aspecto_esbelto = constante(
    "aspecto_esbelto",
    5,
    "relación $h_w/L$ desde la que basta limitar el eje neutro",
    fuente=_CLASES,
)
deriva_esbelta = constante(
    "deriva_esbelta",
    0.01,
    "deriva inelástica hasta la que basta limitar el eje neutro",
    fuente=_CLASES,
)
eje_neutro_intermedia = constante(
    "eje_neutro_intermedia", 0.15, "límite de $c/L$, ductilidad intermedia", fuente=_CLASES
)
eje_neutro_especial = constante(
    "eje_neutro_especial", 0.125, "límite de $c/L$, ductilidad especial", fuente=_CLASES
)
eje_neutro_de_tanteo = constante(
    "eje_neutro_de_tanteo",
    "0.20",
    "valor de $c/L$ para tantear un muro especial",
    fuente=_CAPACIDAD,
    estado="referencia",
)

ductilidad_del_acero = capitulo.tabla(
    "ductilidad_del_acero",
    "Deformación que debe alcanzar el acero, en múltiplos de la de fluencia",
    fuente=MONOGRAFIA.seccion("3.1.4").segun(TMS).ampliada(),
    columnas=[Columna("clase", "Ductilidad"), Columna("alpha", r"$\alpha$", "", s.alpha)],
    filas={
        "convencional": ("Convencional", 1.5),
        "intermedia": ("Intermedia", 3),
        "especial": ("Especial", 4),
    },
)

# Stability of the compressed end

esbeltez_intermedia = constante(
    "esbeltez_intermedia",
    20,
    "esbeltez sísmica que no alcanzará un muro intermedio",
    fuente=_CLASES,
)
esbeltez_especial = constante(
    "esbeltez_especial", 12, "esbeltez sísmica que no alcanzará un muro especial", fuente=_CLASES
)


@ecuacion(s.lambda_s, "Esbeltez sísmica", fuente=_CLASES, en_linea=True)
def esbeltez(H: Expr, t: Expr) -> Expr:
    return H / (t + medida("10 mm"))


@ecuacion(s.lambda_max, "Esbeltez máxima de un muro especial rectangular", fuente=_CAPACIDAD)
def esbeltez_relajada(c: Expr, b_w: Expr, L: Expr) -> Expr:
    return por_casos((16, todas(c <= 4 * b_w, c <= 0.3 * L)), si_no=esbeltez_especial)


# Boundary elements

ensanche_minimo = constante(
    "ensanche_minimo",
    1.5,
    "espesores que debe medir de ancho un elemento de borde para eximir de un límite",
    fuente=_BORDES.ampliada(),
)


@ecuacion(s.c_max, "Eje neutro máximo con elementos de borde", fuente=_ROTACION, en_linea=True)
def eje_neutro_con_bordes(t_f: Expr, b_w: Expr) -> Expr:
    return t_f + 3 * b_w


@ecuacion(
    s.v_f, "Esfuerzo cortante en la unión con el elemento de borde", fuente=_ROTACION.ampliada()
)
def esfuerzo_de_interfaz(V_d: Expr, A_n: Expr, P_fb: Expr, t_e: Expr, h_w: Expr) -> Expr:
    return mayor(V_d / A_n, P_fb / (t_e * h_w))


@ecuacion(s.v_R, "Resistencia de la unión con el elemento de borde", fuente=_ROTACION.ampliada())
def interfaz(f_m: Expr, A_sh: Expr, f_y: Expr, s_h: Expr, t_e: Expr) -> Expr:
    return ajustado(0.16, "MPa^0.5") * phi_m * sqrt(f_m) + phi_s * A_sh * f_y / (s_h * t_e)


deformacion_confinada = constante(
    "deformacion_confinada",
    0.008,
    "deformación máxima útil con elementos de borde confinados",
    fuente=_BORDES,
)


@ecuacion(
    s.eta,
    "Fracción de $V_m$ con elementos de borde confinados",
    fuente=_BORDES.ampliada(),
    rango=[s.epsilon_mu > deformacion_en_la_rotula, s.epsilon_mu <= deformacion_confinada],
)
def eta_con_confinamiento(epsilon_mu: Expr) -> Expr:
    return deformacion_en_la_rotula / (2 * epsilon_mu)
