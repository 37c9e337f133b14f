"""Chapter 10, continued: how much steel, how far apart, and how it is lapped."""

from sympy import sqrt

from equations import simbolos as s
from equations import sismo
from equations.core import (
    Capitulo,
    Columna,
    Expr,
    ajustado,
    con_piso,
    con_tope,
    mayor,
    medida,
    menor,
    por_casos,
)
from equations.fuentes import BRZEV, CSCR, MONOGRAFIA, MP001, NEC, NTC, TMS

capitulo = Capitulo(__name__, "10", s, continua=sismo.capitulo)
ecuacion, constante = capitulo.ecuacion, capitulo.constante

_GENERAL = MONOGRAFIA.tabla("18").segun(BRZEV)
_ROTULA = MONOGRAFIA.tabla("15", "20").segun(BRZEV)
_AMARRES = MONOGRAFIA.tabla("19").segun(BRZEV)
_BORDES = MONOGRAFIA.tabla("21").segun(BRZEV)
_MINIMOS = MONOGRAFIA.seccion("3.1.1")
_TRASLAPES = MONOGRAFIA.seccion("3.1.2")

# Confined boundary elements

varillas_de_borde = constante(
    "varillas_de_borde",
    4,
    "cantidad mínima de varillas de un elemento de borde confinado",
    fuente=_BORDES,
)
amarre_minimo = constante(
    "amarre_minimo", "3.65 mm", "diámetro mínimo de un amarre", fuente=_AMARRES
)
gancho_recto = constante("gancho_recto", "90°", "gancho a escuadra", fuente=_AMARRES)
gancho_sismico = constante("gancho_sismico", "135°", "gancho sísmico de una grapa", fuente=_AMARRES)
gancho_cerrado = constante(
    "gancho_cerrado", "180°", "gancho del acero horizontal en un muro especial", fuente=_ROTULA
)


@ecuacion(
    s.A_min, "Acero de un elemento de borde confinado, en la rótula", fuente=_BORDES, en_linea=True
)
def borde_en_la_rotula(b_w: Expr, L: Expr) -> Expr:
    return 0.00076 * b_w * L


@ecuacion(
    s.A_min,
    "Acero de un elemento de borde confinado, fuera de la rótula",
    fuente=_BORDES,
    en_linea=True,
)
def borde_fuera_de_la_rotula(b_w: Expr, L: Expr) -> Expr:
    return 0.0005 * b_w * L


@ecuacion(s.s_max, "Separación de los amarres en la rótula", fuente=_AMARRES)
def amarres_en_la_rotula(d_b: Expr, d_a: Expr, b_e: Expr) -> Expr:
    return menor(6 * d_b, 24 * d_a, b_e / 2)


@ecuacion(s.s_max, "Separación de los amarres fuera de la rótula", fuente=_AMARRES)
def amarres_fuera_de_la_rotula(d_b: Expr, d_a: Expr, b_e: Expr) -> Expr:
    return menor(16 * d_b, 48 * d_a, b_e)


# Least and greatest steel

cuantia_total_minima = constante(
    "cuantia_total_minima", 0.002, "suma mínima de las dos cuantías", fuente=_GENERAL
)
cuantia_minima = constante(
    "cuantia_minima", 0.00067, "cuantía sísmica mínima en cada dirección", fuente=_GENERAL
)


@ecuacion(s.rho_v, "Cuantía vertical", fuente=_GENERAL, en_linea=True)
def cuantia_vertical(A_st: Expr, A_g: Expr) -> Expr:
    return A_st / A_g


@ecuacion(s.rho_h, "Cuantía horizontal", fuente=MONOGRAFIA.ejemplo(11), en_linea=True)
def cuantia_horizontal(A_sh: Expr, s_h: Expr, t: Expr) -> Expr:
    return A_sh / (s_h * t)


@ecuacion(s.rho_t, "Cuantía total", fuente=_GENERAL, en_linea=True)
def cuantia_total(rho_v: Expr, rho_h: Expr) -> Expr:
    return rho_v + rho_h


def _fraccion_eficaz(t: Expr, separacion: Expr) -> Expr:
    """A bar serves no more than a few thicknesses of wall."""
    return con_tope(4 * t / separacion, 1)


@ecuacion(s.rho_min, "Cuantía vertical mínima, sin requisitos sísmicos", fuente=_GENERAL)
def cuantia_no_sismica(t: Expr, s_v: Expr) -> Expr:
    return 0.00125 * _fraccion_eficaz(t, s_v)


@ecuacion(s.rho_max, "Cuantía máxima en cada dirección", fuente=_GENERAL)
def cuantia_maxima(t: Expr, s: Expr) -> Expr:
    return 0.02 * _fraccion_eficaz(t, s)


@ecuacion(
    s.A_max,
    "Acero máximo en el extremo de un muro rectangular",
    fuente=MONOGRAFIA.tabla("20").segun(BRZEV).ampliada(),
    en_linea=True,
)
def acero_de_extremo(A_sd: Expr) -> Expr:
    return 0.25 * A_sd


@ecuacion(
    s.d_max, "Diámetro máximo de una varilla vertical", fuente=_MINIMOS.segun(CSCR), en_linea=True
)
def diametro_maximo(t: Expr, b_c: Expr) -> Expr:
    return menor(t / 8, b_c / 4)


numero_maximo = constante(
    "numero_maximo", 11, "mayor número de varilla", fuente=_MINIMOS.segun(TMS)
)
paquete_maximo = constante(
    "paquete_maximo", 2, "cantidad máxima de varillas de un paquete", fuente=_MINIMOS.segun(TMS)
)
corte_en_paquete = constante(
    "corte_en_paquete",
    40,
    "diámetros entre los cortes de las varillas de un paquete",
    fuente=_MINIMOS.segun(TMS),
)
varilla_de_2017 = constante(
    "varilla_de_2017",
    3,
    "número de la varilla mínima de 2017",
    fuente=MONOGRAFIA.seccion("3.1").segun(MP001),
    estado="vigente",
)
separacion_de_2017 = constante(
    "separacion_de_2017",
    "600 mm",
    "separación de la varilla mínima de 2017",
    fuente=MONOGRAFIA.seccion("3.1").segun(MP001),
    estado="vigente",
)
refuerzo_ntc = constante(
    "refuerzo_ntc",
    "8.4 kgf/cm2",
    "valor mínimo de $q_t$ en las NTC",
    fuente=MONOGRAFIA.ejemplo(11).segun(NTC),
    estado="referencia",
)


@ecuacion(
    s.q_t,
    "Índice de refuerzo de las NTC",
    fuente=MONOGRAFIA.ejemplo(11).segun(NTC),
    estado="referencia",
)
def indice_ntc(rho_t: Expr, f_y: Expr) -> Expr:
    return rho_t * f_y


# Spacing

separacion_no_sismica = constante(
    "separacion_no_sismica", "2400 mm", "separación máxima de cualquier refuerzo", fuente=_GENERAL
)


@ecuacion(s.s_max, "Separación del acero vertical, amenaza media", fuente=_GENERAL)
def vertical_moderada(t: Expr) -> Expr:
    return con_tope(12 * (t + medida("10 mm")), separacion_no_sismica)


@ecuacion(s.s_max, "Separación del acero vertical, muros dúctiles o amenaza alta", fuente=_GENERAL)
def vertical_sismica(t: Expr) -> Expr:
    return con_tope(6 * (t + medida("10 mm")), medida("1200 mm"))


@ecuacion(s.s_max, "Separación del acero vertical en la rótula", fuente=_ROTULA)
def vertical_en_la_rotula(L: Expr, s_g: Expr) -> Expr:
    return con_piso(menor(L / 4, s_g), medida("600 mm"))


horizontal = capitulo.tabla(
    "horizontal",
    "Separación límite de las varillas horizontales",
    fuente=MONOGRAFIA.tabla("18", "20").segun(BRZEV),
    columnas=[Columna("caso", "Caso"), Columna("s_g", "$s_g$", "mm", s.s_g)],
    filas={
        "no_sismico": ("Sin requisitos sísmicos", separacion_no_sismica),
        "sismico": ("Con requisitos sísmicos, también en una rótula intermedia", 1200),
        "especial": ("En la rótula de un muro especial", 600),
    },
)


@ecuacion(
    s.s_max,
    "Separación de las varillas horizontales",
    fuente=MONOGRAFIA.tabla("18", "20").segun(BRZEV),
    en_linea=True,
)
def separacion_horizontal(s_g: Expr, L: Expr) -> Expr:
    return menor(s_g, L / 2)


refuerzo_de_junta = constante(
    "refuerzo_de_junta", "400 mm", "separación máxima del refuerzo de junta", fuente=_GENERAL
)
junta_no_sismica = constante(
    "junta_no_sismica",
    "600 mm",
    "separación máxima del refuerzo de junta no sísmico, con piezas cuatrapeadas a la mitad",
    fuente=_GENERAL,
)

# Ends and openings

acero_de_remate = constante(
    "acero_de_remate",
    "1.27 cm2",
    "acero vertical mínimo en extremos, esquinas y juntas",
    fuente=_MINIMOS.segun(TMS),
)
varilla_de_remate = constante(
    "varilla_de_remate", 4, "número de la varilla que basta como ese acero", fuente=_MINIMOS
)
distancia_al_extremo = constante(
    "distancia_al_extremo",
    "200 mm",
    "distancia máxima de ese acero al extremo",
    fuente=_MINIMOS.segun(TMS),
)
celdas_de_remate = constante(
    "celdas_de_remate",
    2,
    "celdas consecutivas reforzadas en extremos e intersecciones",
    fuente=_MINIMOS.segun(NTC),
)
separacion_de_remates = constante(
    "separacion_de_remates",
    "3 m",
    "separación máxima entre esos grupos de celdas",
    fuente=_MINIMOS.segun(NTC),
)
abertura_menor = constante(
    "abertura_menor",
    "400 mm",
    "dimensión desde la que se refuerza una abertura",
    fuente=_MINIMOS.segun(TMS),
)
distancia_a_la_abertura = constante(
    "distancia_a_la_abertura",
    "400 mm",
    "distancia máxima del refuerzo a la abertura",
    fuente=_MINIMOS.segun(TMS),
)
varilla_de_abertura = constante(
    "varilla_de_abertura",
    5,
    "número de la varilla que rodea una abertura",
    fuente=MONOGRAFIA.seccion("3.1").segun(MP001),
)
ventana_minima = constante(
    "ventana_minima", "75 mm", "lado mínimo de una ventana de limpieza", fuente=_MINIMOS.segun(NEC)
)
ventana_maxima = constante(
    "ventana_maxima", "100 mm", "lado máximo de una ventana de limpieza", fuente=_MINIMOS.segun(NEC)
)


@ecuacion(
    s.l_a, "Prolongación del refuerzo de una abertura", fuente=_MINIMOS.segun(TMS), en_linea=True
)
def prolongacion(d_b: Expr) -> Expr:
    return con_piso(40 * d_b, medida("610 mm"))


# Laps

traslape_simultaneo = constante(
    "traslape_simultaneo",
    "50 %",
    "acero vertical que puede traslaparse en una sección de la rótula",
    fuente=_ROTULA,
)


@ecuacion(s.beta_b, "Factor por el tamaño de la varilla", fuente=_TRASLAPES.ampliada())
def factor_de_varilla(N_b: Expr) -> Expr:
    return por_casos((1, N_b < 5), si_no=1.3)


def _por_adherencia(d_b: Expr, f_y: Expr, beta_b: Expr, r_b: Expr, resistencia: Expr) -> Expr:
    return ajustado(1.56, "MPa^-0.5") * (
        d_b**2 * f_y * beta_b / (con_tope(r_b, 5 * d_b) * sqrt(resistencia))
    )


@ecuacion(
    s.L_t, "Longitud básica de traslape", fuente=MONOGRAFIA.en("§3.1.2, ec. (3.3.1)").ampliada()
)
def traslape(d_b: Expr, f_y: Expr, beta_b: Expr, r_b: Expr, f_j: Expr) -> Expr:
    return mayor(_por_adherencia(d_b, f_y, beta_b, r_b, f_j), 40 * d_b, medida("305 mm"))


@ecuacion(
    s.L_t,
    "Longitud básica de traslape, con la resistencia de la mampostería",
    fuente=TMS.en("traslapes, de segunda mano").ampliada(),
)
def traslape_limite(d_b: Expr, f_y: Expr, N_b: Expr, beta_b: Expr, r_b: Expr, f_m: Expr) -> Expr:
    delgada, gruesa = (_por_adherencia(d_b, f_y, beta, r_b, f_m) for beta in (beta_b, 1.5))
    return por_casos((delgada, N_b < 8), si_no=gruesa)


@ecuacion(s.L_r, "Traslape de más de una varilla", fuente=_TRASLAPES, en_linea=True)
def traslape_multiple(L_t: Expr, d_b: Expr) -> Expr:
    return L_t + 20 * d_b


@ecuacion(s.L_r, "Traslape en la rótula", fuente=_ROTULA, en_linea=True)
def traslape_en_la_rotula(L_t: Expr) -> Expr:
    return 1.5 * L_t


@ecuacion(s.l_e, "Zona sin traslapes del acero horizontal", fuente=_ROTULA, en_linea=True)
def zona_sin_traslapes(L: Expr) -> Expr:
    return mayor(medida("600 mm"), L / 5)
