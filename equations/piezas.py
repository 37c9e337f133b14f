"""Chapter 3: masonry units."""

from equations import simbolos as s
from equations.core import Capitulo, Columna, Expr
from equations.fuentes import MONOGRAFIA, NTON

capitulo = Capitulo(__name__, "3", s)
ecuacion, constante = capitulo.ecuacion, capitulo.constante

_DEFINICIONES = MONOGRAFIA.seccion("2.1")
_RESISTENCIAS = MONOGRAFIA.seccion("2.2")

area_neta_maciza = constante(
    "area_neta_maciza", "75 %", "área neta mínima de una pieza maciza", fuente=_RESISTENCIAS
)
pared_maciza = constante(
    "pared_maciza", "20 mm", "pared exterior mínima de una pieza maciza", fuente=_RESISTENCIAS
)
area_neta_hueca = constante(
    "area_neta_hueca", "50 %", "área neta mínima de una pieza hueca", fuente=_DEFINICIONES
)
pared_hueca = constante(
    "pared_hueca", "25 mm", "pared mínima de una pieza hueca", fuente=_DEFINICIONES
)
ancho_minimo = constante(
    "ancho_minimo", "100 mm", "ancho mínimo de un bloque", fuente=_DEFINICIONES
)
modulo = constante("modulo", "100 mm", "módulo de las dimensiones nominales", fuente=_DEFINICIONES)
largo_nominal = constante(
    "largo_nominal", "400 mm", "largo nominal mínimo de un bloque", fuente=_DEFINICIONES
)
alto_nominal = constante(
    "alto_nominal", "200 mm", "alto nominal de un bloque", fuente=_DEFINICIONES
)
largo_de_fabricacion = constante(
    "largo_de_fabricacion", "390 mm", "largo de fabricación del bloque común", fuente=_DEFINICIONES
)
alto_de_fabricacion = constante(
    "alto_de_fabricacion", "190 mm", "alto de fabricación del bloque común", fuente=_DEFINICIONES
)
resistencia_concreto = constante(
    "resistencia_concreto",
    "10.63 MPa",
    "resistencia mínima de un bloque de concreto",
    fuente=_RESISTENCIAS,
)
resistencia_artesanal = constante(
    "resistencia_artesanal",
    "80 kgf/cm2",
    "resistencia mínima de una pieza artesanal de arcilla",
    fuente=_RESISTENCIAS,
)
resistencia_mecanizada = constante(
    "resistencia_mecanizada",
    "100 kgf/cm2",
    "resistencia mínima de una pieza mecanizada de arcilla",
    fuente=_RESISTENCIAS,
)

paredes = capitulo.tabla(
    "paredes",
    "Espesor mínimo de las paredes de los bloques de concreto",
    fuente=MONOGRAFIA.tabla("2").segun(NTON),
    columnas=[
        Columna("ancho", "Ancho de fabricación", "cm"),
        Columna("exterior", "Paredes exteriores", "mm", s.t_ext),
        Columna("interior", "Paredes interiores", "mm", s.t_int),
    ],
    filas={
        "9": (9, 20, 20),
        "10": (10, 20, 20),
        "14": (14, 25, 25),
        "15": (15, 25, 25),
        "19": (19, 25, 25),
        "20": (20, 25, 25),
        "25": (25, 32, 30),
        "30": (30, 32, 30),
    },
)


_CABEN_LAS_PAREDES = 2 * s.t_ext + s.t_int < s.l_p
_CABEN_LAS_CELDAS = 2 * s.l_h + s.t_int < s.l_p


@ecuacion(
    s.l_h,
    "Largo de cada celda de un bloque de dos celdas",
    fuente=MONOGRAFIA.ejemplo(1),
    rango=[_CABEN_LAS_PAREDES],
)
def largo_de_celda(l_p: Expr, t_ext: Expr, t_int: Expr) -> Expr:
    return (l_p - 2 * t_ext - t_int) / 2


@ecuacion(s.b_h, "Ancho de cada celda", fuente=MONOGRAFIA.ejemplo(1), rango=[2 * s.t_ext < s.b_p])
def ancho_de_celda(b_p: Expr, t_ext: Expr) -> Expr:
    return b_p - 2 * t_ext


_CELDAS_DENTRO = [s.b_h < s.b_p, 2 * s.l_h < s.l_p]


@ecuacion(
    s.A_p,
    "Área neta de un bloque de dos celdas",
    fuente=MONOGRAFIA.ejemplo(1),
    rango=_CELDAS_DENTRO,
)
def area_neta(b_p: Expr, l_p: Expr, b_h: Expr, l_h: Expr) -> Expr:
    return b_p * l_p - 2 * b_h * l_h


@ecuacion(
    s.t_e,
    "Espesor efectivo de la mampostería sin relleno",
    fuente=MONOGRAFIA.ejemplo(1).ampliada(),
    en_linea=True,
)
def espesor_efectivo(A_p: Expr, l_p: Expr) -> Expr:
    return A_p / l_p


@ecuacion(
    s.I_p,
    "Momento de inercia neto de un bloque de dos celdas",
    fuente=MONOGRAFIA.ejemplo(1),
    rango=[s.b_h < s.b_p, _CABEN_LAS_CELDAS],
    estado="referencia",
)
def inercia_neta(b_p: Expr, l_p: Expr, b_h: Expr, l_h: Expr, t_int: Expr) -> Expr:
    celda = b_h * l_h**3 / 12 + b_h * l_h * ((t_int + l_h) / 2) ** 2
    return b_p * l_p**3 / 12 - 2 * celda


@ecuacion(
    s.t_eq, "Espesor equivalente por inercia", fuente=MONOGRAFIA.ejemplo(1), estado="referencia"
)
def espesor_por_inercia(I_p: Expr, l_p: Expr) -> Expr:
    return 12 * I_p / l_p**3


@ecuacion(
    s.gamma_eq, "Peso específico equivalente", fuente=MONOGRAFIA.ejemplo(1), estado="referencia"
)
def peso_especifico(w_m: Expr, w_r: Expr, t_eq: Expr) -> Expr:
    return (w_m + w_r) / t_eq
