"""Chapter 6, continued: the data that the standard covers. All of it goes beyond the monograph."""

from sympy import sqrt

from equations import resistencia
from equations import simbolos as s
from equations.core import Capitulo, Expr, ajustado, medida
from equations.fuentes import MONOGRAFIA

capitulo = Capitulo(__name__, "6", s, continua=resistencia.capitulo)
ecuacion, constante = capitulo.ecuacion, capitulo.constante

_MATERIALES = MONOGRAFIA.seccion("2.4").ampliada()
_ACERO = MONOGRAFIA.seccion("3.1.1").ampliada()
_FUERA = MONOGRAFIA.seccion("5.2").ampliada()

fy_maximo = constante("fy_maximo", "420 MPa", "mayor $f_y$ que cubre la norma", fuente=_MATERIALES)
fm_minimo = constante("fm_minimo", "1.4 MPa", "menor $f'_m$ que cubre la norma", fuente=_MATERIALES)
fm_maximo = constante("fm_maximo", "28 MPa", "mayor $f'_m$ que cubre la norma", fuente=_MATERIALES)
varilla_menor = constante("varilla_menor", 3, "número de la menor varilla corrugada", fuente=_ACERO)
coherencia = constante("coherencia", "70 %", "menor acuerdo entre dos datos", fuente=_ACERO)
aceleracion_minima = constante(
    "aceleracion_minima", 0.05, "menor aceleración fuera del plano, en g", fuente=_FUERA
)
brazo_habitual = constante(
    "brazo_habitual",
    0.45,
    "valor de $M_u/(V_u H)$ bajo el cual se advierte",
    fuente=_FUERA,
    estado="referencia",
)
flexion_combinada = constante(
    "flexion_combinada",
    0.7,
    "relación desde la que se advierte de las dos flexiones juntas",
    fuente=_FUERA,
    estado="referencia",
)


@ecuacion(s.v_max, "Mayor resistencia creíble de un murete", fuente=_MATERIALES)
def vm_maximo(f_m: Expr) -> Expr:
    return ajustado(0.4, "MPa^0.5") * sqrt(f_m)


@ecuacion(s.w_min, "Menor peso creíble de un muro", fuente=_MATERIALES, en_linea=True)
def peso_minimo(t_e: Expr) -> Expr:
    return medida("10 kN/m3") * t_e


_HAY_ALMA = 2 * s.l_b < s.L


@ecuacion(s.r_s, "Fracción del alma que cubren las varillas", fuente=_ACERO, rango=[_HAY_ALMA])
def alma_cubierta(n_b: Expr, s_v: Expr, L: Expr, l_b: Expr) -> Expr:
    return (n_b + 1) * s_v / (L - 2 * l_b)


@ecuacion(
    s.n_b, "Varillas que implica una separación", fuente=_ACERO, rango=[_HAY_ALMA], en_linea=True
)
def varillas_implicitas(L: Expr, l_b: Expr, s_v: Expr) -> Expr:
    return (L - 2 * l_b) / s_v


@ecuacion(s.r_a, "Tamaño relativo de cada varilla", fuente=_ACERO)
def tamano_relativo(A_sd: Expr, n_b: Expr, A_b: Expr) -> Expr:
    return A_sd / (n_b * A_b)


@ecuacion(s.M_d, "Momento fuera del plano que se tiene por omitido", fuente=_FUERA, en_linea=True)
def momento_omitido(L: Expr) -> Expr:
    return medida("10 N*m") * (L / medida("1 m"))


@ecuacion(s.w_max, "Peso supuesto de un muro", fuente=_FUERA, en_linea=True)
def peso_supuesto(t: Expr) -> Expr:
    return medida("24 kN/m3") * t
