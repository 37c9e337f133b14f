"""Chapter 5: the masonry's strengths and moduli."""

from sympy import sqrt

from equations import simbolos as s
from equations.core import Capitulo, Columna, Expr, acotado, ajustado, con_tope, medida, por_casos
from equations.fuentes import CSA, MONOGRAFIA, MP001, NTC

capitulo = Capitulo(__name__, "5", s)
ecuacion, constante = capitulo.ecuacion, capitulo.constante

_COMPRESION = MONOGRAFIA.seccion("2.4")

edad = constante("edad", 28, "edad de referencia de la resistencia, en días", fuente=_COMPRESION)
junta_minima = constante(
    "junta_minima", "10 mm", "junta mínima para estimar $f'_m$ sin prismas", fuente=_COMPRESION
)
junta_maxima = constante(
    "junta_maxima", "15 mm", "junta máxima para estimar $f'_m$ sin prismas", fuente=_COMPRESION
)


@ecuacion(s.f_m, "Resistencia a compresión con piezas de arcilla", fuente=_COMPRESION.segun(MP001))
def fm_arcilla(f_p: Expr) -> Expr:
    return con_tope(0.5 * f_p, medida("61 kgf/cm2"))


@ecuacion(
    s.f_m, "Resistencia a compresión con bloques de concreto", fuente=_COMPRESION.segun(MP001)
)
def fm_concreto(f_p: Expr) -> Expr:
    return con_tope(0.5 * f_p, medida("45 kgf/cm2"))


fm_bloques = capitulo.tabla(
    "fm_bloques",
    "Resistencia $f'_m$ de la mampostería de bloques de concreto",
    fuente=MONOGRAFIA.tabla("4", "6").segun(CSA),
    columnas=[
        Columna("f_p", "$f'_p$, área neta", "MPa"),
        Columna("S_hueca", "Mortero S, piezas huecas", "MPa", s.f_m),
        Columna("S_rellena", "Mortero S, macizas o rellenas", "MPa", s.f_m),
        Columna("N_hueca", "Mortero N, piezas huecas", "MPa", s.f_m),
        Columna("N_rellena", "Mortero N, macizas o rellenas", "MPa", s.f_m),
    ],
    filas=[
        (10, 6.5, 5, 6, 4.5),
        (15, 10, 7.5, 8, 6),
        (20, 13, 10, 10, 7.5),
        (30, 17.5, 13.5, 12, 9),
    ],
    abierta=True,
)

fm_ladrillos = capitulo.tabla(
    "fm_ladrillos",
    "Resistencia $f'_m$ de la mampostería de ladrillos macizos de arcilla",
    fuente=MONOGRAFIA.tabla("5").segun(CSA),
    columnas=[
        Columna("f_p", "$f'_p$, área bruta", "MPa"),
        Columna("S", "Mortero S", "MPa", s.f_m),
        Columna("N", "Mortero N", "MPa", s.f_m),
    ],
    filas=[(15, 6.8, 6.0)],
    abierta=True,
)

fm_ntc = capitulo.tabla(
    "fm_ntc",
    "Resistencia de diseño de la mampostería de piezas de concreto en las NTC",
    fuente=MONOGRAFIA.tabla("7").segun(NTC),
    columnas=[
        Columna("f_p", "$f'_p$", "MPa"),
        Columna("I", "Mortero I", "MPa"),
        Columna("II", "Mortero II", "MPa"),
    ],
    filas=[(6, 2.5, 2), (7.5, 4, 3.5), (10, 5, 4.5), (15, 7.5, 6), (20, 10, 9)],
    interpola=True,
    abierta=True,
    estado="referencia",
)

tope_vm_confinada = constante(
    "tope_vm_confinada",
    "0.60 MPa",
    "tope de $v'_m$ en mampostería confinada",
    fuente=MONOGRAFIA.ec("5.2"),
)
tope_vm_reforzada = constante(
    "tope_vm_reforzada",
    "0.40 MPa",
    "tope de $v'_m$ en mampostería reforzada",
    fuente=MONOGRAFIA.ec("5.3"),
)
FRACCION_DE_CORTANTE = 0.8


@ecuacion(s.d_v, "Peralte efectivo para cortante", fuente=_COMPRESION.segun(CSA), en_linea=True)
def peralte_de_cortante(L: Expr) -> Expr:
    return FRACCION_DE_CORTANTE * L


@ecuacion(s.r_v, "Relación de claro de cortante", fuente=_COMPRESION.segun(CSA))
def claro_de_cortante(M_u: Expr, V_u: Expr, d_v: Expr) -> Expr:
    return por_casos((acotado(M_u / (V_u * d_v), 0.25, 1), V_u > 0), si_no=1)


def compresion_diagonal(f_m: Expr, claro: Expr) -> Expr:
    """The expression that every system caps at its own value."""
    return ajustado(0.16, "MPa^0.5") * (2 - claro) * sqrt(f_m)


@ecuacion(
    s.v_m,
    "Resistencia a compresión diagonal, mampostería confinada",
    fuente=MONOGRAFIA.ec("5.2").segun(CSA),
)
def vm_confinada(f_m: Expr, M_u: Expr, V_u: Expr, d_v: Expr) -> Expr:
    r_v = claro_de_cortante.plegada(M_u, V_u, d_v)
    return con_tope(compresion_diagonal(f_m, r_v), tope_vm_confinada)


@ecuacion(
    s.v_m,
    "Resistencia a compresión diagonal, mampostería reforzada",
    fuente=MONOGRAFIA.ec("5.3").segun(CSA),
)
def vm_reforzada(f_m: Expr, M_u: Expr, V_u: Expr, d_v: Expr) -> Expr:
    r_v = claro_de_cortante.plegada(M_u, V_u, d_v)
    return con_tope(compresion_diagonal(f_m, r_v), tope_vm_reforzada)


@ecuacion(
    s.v_m,
    "Resistencia a compresión diagonal, a partir de muretes",
    fuente=_COMPRESION,
    en_linea=True,
)
def vm_ensayada(v_e: Expr) -> Expr:
    return con_tope(v_e, tope_vm_confinada)


cuerda_inferior = constante(
    "cuerda_inferior",
    "5 %",
    "inicio de la cuerda que define $E_m$ en un prisma",
    fuente=MONOGRAFIA.seccion("2.5"),
)
cuerda_superior = constante(
    "cuerda_superior",
    "33 %",
    "fin de la cuerda que define $E_m$ en un prisma",
    fuente=MONOGRAFIA.seccion("2.5"),
)


@ecuacion(
    s.E_m, "Módulo de elasticidad con piezas de arcilla", fuente=MONOGRAFIA.ec("5.4"), en_linea=True
)
def modulo_arcilla(f_m: Expr) -> Expr:
    return 700 * f_m


@ecuacion(
    s.E_m,
    "Módulo de elasticidad con bloques de concreto",
    fuente=MONOGRAFIA.ec("5.5"),
    en_linea=True,
)
def modulo_concreto(f_m: Expr) -> Expr:
    return 800 * f_m


@ecuacion(s.G_m, "Módulo de cortante", fuente=MONOGRAFIA.seccion("2.5"), en_linea=True)
def modulo_de_cortante(E_m: Expr) -> Expr:
    return 0.4 * E_m


@ecuacion(s.nu_m, "Coeficiente de Poisson", fuente=MONOGRAFIA.ejemplo(1), estado="referencia")
def poisson(E_m: Expr, G_m: Expr) -> Expr:
    return E_m / (2 * G_m) - 1
