"""Annex H: the loads of RNC-07 and NSCM-22. How they reach each wall is in `analisis`."""

from equations.core import Capitulo, Columna, Expr, acotado, mayor, por_casos
from equations.fuentes import NSCM, RNC
from equations.simbolos import cargas as s
from equations.sismo import MESETA

capitulo = Capitulo(__name__, "H", s, "referencia")
ecuacion, constante = capitulo.ecuacion, capitulo.constante

# Neither code was read: these say how many independent programs that cite it agree.
_UNA, _DOS = "de segunda mano, una fuente", "de segunda mano, dos fuentes"

factor_mayor = constante(
    "factor_mayor",
    10,
    "valor al que no llega ningún factor de este anexo",
    fuente=RNC.en("cota de este anexo, contra un porcentaje escrito sin su signo"),
)


def factores(*simbolos: Expr) -> list[Expr]:
    return [simbolo < factor_mayor for simbolo in simbolos]


# RNC-07

zonas = capitulo.tabla(
    "zonas",
    "Aceleración del terreno y amplificación por suelo en el RNC-07",
    fuente=RNC.en("de segunda mano: una fuente para la aceleración y dos para el suelo"),
    columnas=[
        Columna("zona", "Zona"),
        Columna("a_0", "$a_0$", "", s.a_0),
        Columna("I", "$S$, suelo I", "", s.S),
        Columna("II", "$S$, suelo II", "", s.S),
        Columna("III", "$S$, suelo III", "", s.S),
    ],
    filas={
        "A": ("A", 0.1, 1.0, 1.8, 2.4),
        "B": ("B", 0.2, 1.0, 1.7, 2.2),
        "C": ("C", 0.3, 1.0, 1.5, 2.0),
    },
)

grupos = capitulo.tabla(
    "grupos",
    "Importancia en el RNC-07",
    fuente=RNC.en(_DOS),
    columnas=[Columna("grupo", "Grupo"), Columna("I", "$I$", "", s.I_s)],
    filas={"A": ("A", 1.5), "B": ("B", 1.0), "C": ("C", 1.0)},
)

irregularidades = capitulo.tabla(
    "irregularidades",
    "Corrección por irregularidad y altura máxima del método estático en el RNC-07",
    fuente=RNC.en(_UNA),
    columnas=[
        Columna("estructura", "Estructura"),
        Columna("Phi", r"$\Phi$", "", s.Phi),
        Columna("altura", "Altura", "m"),
    ],
    filas={
        "regular": ("Regular", 1.0, 40),
        "una": ("Incumple una condición de regularidad", 0.9, 30),
        "varias": ("Incumple dos o más", 0.8, 30),
        "fuerte": ("Fuertemente irregular", 0.7, 30),
    },
)

ductilidad = constante(
    "ductilidad", 1.5, "factor de ductilidad de la mampostería", fuente=RNC.en(_UNA), latex="Q"
)
sobrerresistencia = constante(
    "sobrerresistencia", 2, "factor de sobrerresistencia", fuente=RNC.en(_UNA), latex=r"\Omega"
)


@ecuacion(s.Q_prima, "Ductilidad corregida, RNC-07", fuente=RNC.en(_UNA), rango=[s.Phi <= 1])
def ductilidad_corregida(Phi: Expr) -> Expr:
    return ductilidad * Phi


@ecuacion(
    s.c_s,
    "Coeficiente sísmico con la importancia, RNC-07",
    fuente=RNC.en(_DOS),
    rango=factores(s.I_s, s.c_b),
)
def coeficiente_rnc(I_s: Expr, c_b: Expr) -> Expr:
    return I_s * c_b


@ecuacion(
    s.a_t, "Aceleración del terreno, RNC-07", fuente=RNC.en(_DOS), rango=factores(s.S, s.a_0, s.I_s)
)
def terreno_rnc(S: Expr, a_0: Expr, I_s: Expr) -> Expr:
    return S * a_0 * I_s


@ecuacion(s.a_m, "Meseta del espectro, RNC-07", fuente=RNC.en(_DOS), rango=factores(s.a_t))
def meseta_rnc(a_t: Expr) -> Expr:
    return MESETA * a_t


@ecuacion(s.R_0, "Reducción de las fuerzas, RNC-07", fuente=RNC.en(_UNA), rango=factores(s.Q_prima))
def reduccion_rnc(Q_prima: Expr) -> Expr:
    return Q_prima * sobrerresistencia


@ecuacion(s.w_s, "Peso sísmico de una cubierta, RNC-07", fuente=RNC.en(_UNA))
def peso_rnc(CM: Expr, CVR: Expr) -> Expr:
    return CM + CVR


@ecuacion(s.e_1, "Excentricidad mayor, RNC-07", fuente=RNC.en(_UNA))
def excentricidad_mayor_rnc(e_s: Expr, b: Expr) -> Expr:
    return 1.5 * e_s + 0.1 * b


@ecuacion(s.e_2, "Excentricidad menor, RNC-07", fuente=RNC.en(_UNA))
def excentricidad_menor_rnc(e_s: Expr, b: Expr) -> Expr:
    return e_s - 0.1 * b


@ecuacion(
    s.C_a,
    "Amplificación de la deriva, RNC-07",
    fuente=RNC.en(_UNA),
    rango=[*factores(s.R_0), s.Phi <= 1],
)
def amplificacion_rnc(R_0: Expr, Phi: Expr) -> Expr:
    return R_0 / Phi  # Q·Ω, for irregularity does not lessen the displacements


derivas_rnc = capitulo.tabla(
    "derivas_rnc",
    "Deriva admisible en el RNC-07",
    fuente=RNC.en(_UNA).ampliada(),
    columnas=[
        Columna("muro", "Mampostería"),
        Columna("deriva", r"$\gamma_{\mathrm{max}}$", "", s.gamma_max),
    ],
    filas={
        "maciza": ("Confinada, de piezas macizas", 0.004),
        "hueca": ("Confinada, de piezas huecas †", 0.002),
        "reforzada": ("Reforzada, de piezas huecas", 0.002),
    },
)

# NSCM-22

aceleracion_de_managua = constante(
    "aceleracion_de_managua",
    0.36667,
    "aceleración del terreno en roca, en Managua",
    fuente=NSCM.en(_DOS),
)

suelos = capitulo.tabla(
    "suelos",
    "Amplificación por suelo en la NSCM-22",
    fuente=NSCM.en(_DOS),
    columnas=[Columna("suelo", "Suelo"), Columna("F_as", "$F_{as}$", "", s.F_as)],
    filas={"A": ("A", 0.8), "B": ("B", 1.0), "C": ("C", 1.3), "D": ("D", 1.4)},
)

categorias = capitulo.tabla(
    "categorias",
    "Importancia en la NSCM-22",
    fuente=NSCM.en("de segunda mano: dos fuentes para la importancia y una para la deriva"),
    columnas=[
        Columna("categoria", "Categoría de riesgo"),
        Columna("I", "$I$", "", s.I_s),
        Columna("f_gamma", r"$f_\gamma$", "", s.f_gamma),
    ],
    filas={"II": ("I o II", 1.0, 1.0), "III": ("III", 1.3, 0.75), "IV": ("IV", 1.65, 0.5)},
)

sistemas = capitulo.tabla(
    "sistemas",
    "Sistemas de mampostería en la NSCM-22",
    fuente=NSCM.en(_UNA),
    columnas=[
        Columna("sistema", "Mampostería"),
        Columna("R", "$R$", "", s.R),
        Columna("C_d", "$C_d$", "", s.C_d),
        Columna("deriva", r"$\gamma_0$", "", s.gamma_0),
        Columna("altura", "Altura máxima", "m"),
    ],
    filas={
        "confinada": ("Confinada", 3, 2, 0.006, 6),
        "convencional": ("Reforzada convencional", 2, 1.75, 0.008, 3),
        "intermedia": ("Reforzada intermedia", 3.5, 2.25, 0.010, 6),
        "especial": ("Reforzada especial", 5, 3.5, 0.015, 50),
    },
)

estatico_regular = constante(
    "estatico_regular", "12 m", "altura máxima del método estático", fuente=NSCM.en(_UNA)
)
estatico_irregular = constante(
    "estatico_irregular",
    "6 m",
    "altura máxima del método estático, con irregularidad",
    fuente=NSCM.en(_UNA),
)


@ecuacion(
    s.a_t,
    "Aceleración del terreno, NSCM-22",
    fuente=NSCM.en(_DOS),
    rango=factores(s.a_0, s.F_as, s.I_s),
)
def terreno_nscm(a_0: Expr, F_as: Expr, I_s: Expr) -> Expr:
    return a_0 * F_as * I_s


@ecuacion(s.a_m, "Meseta del espectro, NSCM-22", fuente=NSCM.en(_UNA), rango=factores(s.a_t))
def meseta_nscm(a_t: Expr) -> Expr:
    return 2.4 * a_t


@ecuacion(
    s.R_0,
    "Reducción de las fuerzas, NSCM-22",
    fuente=NSCM.en(_UNA),
    rango=[*factores(s.R), s.Phi <= 1],
)
def reduccion_nscm(R: Expr, Phi: Expr) -> Expr:
    return R * Phi


@ecuacion(s.c_s, "Coeficiente sísmico, NSCM-22", fuente=NSCM.en(_UNA), rango=factores(s.a_m, s.R_0))
def coeficiente_nscm(a_m: Expr, R_0: Expr) -> Expr:
    return a_m / R_0


@ecuacion(
    s.c_v,
    "Coeficiente sísmico vertical, NSCM-22",
    fuente=NSCM.en(_UNA),
    rango=factores(s.a_0, s.F_as),
)
def coeficiente_vertical(a_0: Expr, F_as: Expr) -> Expr:
    return 0.2 * a_0 * F_as


@ecuacion(s.w_s, "Peso sísmico de una cubierta, NSCM-22", fuente=NSCM.en(_UNA))
def peso_nscm(CM: Expr, CV: Expr) -> Expr:
    return CM + 0.15 * CV


@ecuacion(s.A_x, "Amplificación de la torsión accidental, NSCM-22", fuente=NSCM.en(_UNA))
def amplificacion_de_torsion(delta_max: Expr, delta_med: Expr) -> Expr:
    greatest = 3
    amplified = acotado((delta_max / (1.2 * delta_med)) ** 2, 1, greatest)
    return por_casos((amplified, delta_med > 0), si_no=greatest)


_ACCIDENTAL = 0.05


@ecuacion(s.e_1, "Excentricidad mayor, NSCM-22", fuente=NSCM.en(_UNA), rango=factores(s.A_x))
def excentricidad_mayor_nscm(e_s: Expr, b: Expr, A_x: Expr) -> Expr:
    return e_s + _ACCIDENTAL * b * A_x


@ecuacion(s.e_2, "Excentricidad menor, NSCM-22", fuente=NSCM.en(_UNA), rango=factores(s.A_x))
def excentricidad_menor_nscm(e_s: Expr, b: Expr, A_x: Expr) -> Expr:
    return e_s - _ACCIDENTAL * b * A_x


@ecuacion(
    s.C_a, "Amplificación de la deriva, NSCM-22", fuente=NSCM.en(_UNA), rango=factores(s.C_d, s.I_s)
)
def amplificacion_nscm(C_d: Expr, I_s: Expr) -> Expr:
    return C_d / I_s


@ecuacion(
    s.gamma_max,
    "Deriva admisible, NSCM-22",
    fuente=NSCM.en(_UNA),
    rango=[s.gamma_0 < 0.1, *factores(s.f_gamma)],
)
def deriva_nscm(gamma_0: Expr, f_gamma: Expr) -> Expr:
    return gamma_0 * f_gamma


# Both

vivas = capitulo.tabla(
    "vivas",
    "Cargas vivas usuales en una vivienda",
    fuente=RNC.en("de segunda mano"),
    columnas=[
        Columna("cubierta", "Cubierta"),
        Columna("CV", r"$\mathit{CV}$", "kgf/m2", s.CV),
        Columna("CVR", r"$\mathit{CVR}$", "kgf/m2", s.CVR),
    ],
    filas={"losa": ("Losa de entrepiso", 200, 80), "liviana": ("Techo liviano", 10, 10)},
)

combinaciones = capitulo.tabla(
    "combinaciones",
    "Combinaciones de carga, en ambos reglamentos",
    fuente=RNC.en(_UNA),
    columnas=[
        Columna("combinacion", "Combinación"),
        Columna("muerta", r"$\gamma_M$", "", s.gamma_M),
        Columna("viva", r"$\gamma_V$", "", s.gamma_V),
        Columna("sismo", r"$\gamma_S$", "", s.gamma_S),
        Columna("vertical", r"$\gamma_Z$", "", s.gamma_Z),
    ],
    filas={
        "sismo": ("Sismo, con la carga mayor", 1.2, 1.0, 1.0, 1.0),
        "volteo": ("Sismo, con la carga menor", 0.9, 0, 1.0, -1.0),
        "gravedad": ("Cargas muerta y viva", 1.2, 1.6, 0, 0),
        "muerta": ("Carga muerta", 1.4, 0, 0, 0),
    },
)


@ecuacion(
    s.P_u,
    "Carga axial mayorada",
    fuente=NSCM.en(_UNA),
    rango=factores(s.gamma_M, s.gamma_Z, s.c_v, s.gamma_V),
)
def carga_axial(
    gamma_M: Expr, gamma_Z: Expr, c_v: Expr, P_M: Expr, gamma_V: Expr, P_V: Expr
) -> Expr:
    return (gamma_M + gamma_Z * c_v) * P_M + gamma_V * P_V


@ecuacion(s.V_u, "Cortante mayorado", fuente=RNC.en(_UNA), rango=factores(s.gamma_S))
def cortante(gamma_S: Expr, V_S: Expr) -> Expr:
    return gamma_S * V_S


@ecuacion(
    s.R_de,
    "Ductilidad para el diseño por capacidad",
    fuente=RNC.en("reducción de las fuerzas").ampliada(),
    rango=factores(s.R_d, s.R_0, s.R_o),
)
def ductilidad_efectiva(R_d: Expr, R_0: Expr, R_o: Expr) -> Expr:
    return mayor(R_d, R_0 / R_o)
