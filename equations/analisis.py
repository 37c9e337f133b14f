"""Annex H: the hand method that takes a house's loads to its walls."""

from sympy import Abs

from equations import cargas
from equations.core import Capitulo, Expr, con_piso, mayor
from equations.fuentes import MONOGRAFIA, RNC
from equations.simbolos import cargas as s

capitulo = Capitulo(__name__, "H", s, "referencia", continua=cargas.capitulo)
ecuacion, constante = capitulo.ecuacion, capitulo.constante

_ESTATICO = RNC.en("método estático, de segunda mano")
_METODO = _ESTATICO.ampliada()
_SIN_DIAFRAGMA = MONOGRAFIA.en("conclusiones").ampliada()

holgura = constante(
    "holgura", "10 cm", "distancia hasta la que dos muros se dan por unidos", fuente=_SIN_DIAFRAGMA
)
angulo_de_apoyo = constante(
    "angulo_de_apoyo",
    "15 °",
    "menor ángulo con el que un muro sirve de apoyo a otro",
    fuente=_SIN_DIAFRAGMA,
)
apoyos_minimos = constante(
    "apoyos_minimos", 2, "apoyos que necesita un muro sin losa", fuente=_SIN_DIAFRAGMA
)
machon_minimo = constante(
    "machon_minimo",
    2,
    "largo que un machón debe superar, en columnas o, si es reforzado, en espesores",
    fuente=_METODO,
)
excentricidad_regular = constante(
    "excentricidad_regular", "10 %", "mayor $e_s/b$ de una planta regular", fuente=_METODO
)
entrante_regular = constante(
    "entrante_regular",
    "15 %",
    "mayor entrante de una planta regular, respecto a cada dimensión",
    fuente=_METODO,
)
rigidez_regular = constante(
    "rigidez_regular",
    "70 %",
    "menor rigidez de un piso regular, respecto a la del piso de arriba",
    fuente=_METODO,
)
cobertura_minima = constante(
    "cobertura_minima",
    "50 %",
    "menor parte cubierta de un piso, y menor parte de su contorno que llena una losa",
    fuente=_METODO,
)
vuelo_maximo = constante(
    "vuelo_maximo", "1.5 m", "mayor vuelo de una cubierta fuera de los muros", fuente=_METODO
)
perforacion_maxima = constante(
    "perforacion_maxima",
    "25 %",
    "mayor parte del largo de un machón que ocupan sus aberturas pequeñas",
    fuente=_METODO,
)


@ecuacion(s.F_i, "Fuerza sísmica de un nivel", fuente=_ESTATICO)
def fuerza_de_nivel(V_b: Expr, W_i: Expr, h_i: Expr, S_Wh: Expr) -> Expr:
    return V_b * W_i * h_i / S_Wh


@ecuacion(
    s.a_i,
    "Aceleración perpendicular a los muros de un piso",
    fuente=_METODO,
    rango=cargas.factores(s.a_t),
)
def aceleracion(F_i: Expr, W_i: Expr, a_t: Expr) -> Expr:
    return con_piso(F_i / W_i, a_t)


@ecuacion(s.K, "Rigidez de un machón en voladizo", fuente=_METODO)
def rigidez(h: Expr, E_m: Expr, t_e: Expr, L: Expr, G_m: Expr) -> Expr:
    return 1 / (h**3 / (3 * E_m * (t_e * L**3 / 12)) + 1.2 * h / (G_m * t_e * L))


@ecuacion(s.V_k, "Cortante de un machón con el sismo en un eje", fuente=_METODO)
def cortante_en_un_eje(V_D: Expr, V_T1: Expr, V_T2: Expr, V_L: Expr) -> Expr:
    return mayor(Abs(V_D), Abs(V_D + V_T1), Abs(V_D + V_T2), Abs(V_L))


_OTRO_EJE = 0.3


@ecuacion(s.V_S, "Cortante sísmico de un machón", fuente=_ESTATICO)
def cortante_sismico(V_x: Expr, V_y: Expr) -> Expr:
    return mayor(V_x + _OTRO_EJE * V_y, _OTRO_EJE * V_x + V_y)


@ecuacion(s.M_u, "Momento mayorado de un machón", fuente=_METODO)
def momento(V_u: Expr, M_i: Expr, V_i: Expr) -> Expr:
    return V_u * M_i / V_i


@ecuacion(s.gamma, "Deriva de un machón", fuente=_METODO, rango=cargas.factores(s.C_a))
def deriva(C_a: Expr, V_S: Expr, K: Expr, h: Expr) -> Expr:
    return C_a * V_S / (K * h)
