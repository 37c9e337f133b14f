"""Chapter 8: confined masonry."""

from sympy import Abs, pi

from equations import simbolos as s
from equations.core import (
    Capitulo,
    Columna,
    Expr,
    acotado,
    alguna,
    con_piso,
    con_tope,
    igual,
    mayor,
    menor,
    por_casos,
    todas,
)
from equations.fuentes import MONOGRAFIA, MP001, NTC, TIMOSHENKO
from equations.piezas import pared_hueca
from equations.reforzada import phi_cr
from equations.resistencia import phi_c, phi_f, phi_p, phi_v

capitulo = Capitulo(__name__, "8", s)
ecuacion, constante = capitulo.ecuacion, capitulo.constante

_MINIMOS = MONOGRAFIA.seccion("2.8.10")
_AXIAL = MONOGRAFIA.seccion("2.8.3").segun(NTC)
_FLEXION = MONOGRAFIA.seccion("2.8.5")
_FUERA = MONOGRAFIA.seccion("2.8.9")

separacion_columnas = constante(
    "separacion_columnas",
    "3.0 m",
    "separación máxima entre columnas de confinamiento",
    fuente=_MINIMOS,
)
separacion_vigas = constante(
    "separacion_vigas", "2.5 m", "separación máxima entre vigas de confinamiento", fuente=_MINIMOS
)
separacion_muros = constante(
    "separacion_muros", "8.0 m", "separación máxima entre muros transversales", fuente=_MINIMOS
)
separacion_arriostres = constante(
    "separacion_arriostres",
    "6.0 m",
    "separación máxima entre arriostres superiores",
    fuente=_MINIMOS,
)
esbeltez_maxima = constante(
    "esbeltez_maxima",
    25,
    "relación máxima entre la altura libre y el espesor",
    fuente=MONOGRAFIA.ejemplo(2),
)


@ecuacion(
    s.h_min, "Dimensión mínima de los elementos de confinamiento", fuente=_MINIMOS, en_linea=True
)
def columna_minima(t: Expr) -> Expr:
    return t


@ecuacion(s.lambda_t, "Esbeltez del muro", fuente=MONOGRAFIA.ejemplo(2), en_linea=True)
def esbeltez(H: Expr, t: Expr) -> Expr:
    return H / t


_CABEN_LAS_COLUMNAS = 2 * s.h_c < s.L
_SECCION_POSIBLE = [_CABEN_LAS_COLUMNAS, s.t_e <= s.t]


@ecuacion(s.A_e, "Área efectiva", fuente=MONOGRAFIA.ejemplo(2), rango=_SECCION_POSIBLE)
def area_efectiva(L: Expr, h_c: Expr, t: Expr, t_e: Expr) -> Expr:
    return (L - 2 * h_c) * t_e + 2 * h_c * t


@ecuacion(
    s.d_prima,
    "Distancia entre las columnas extremas",
    fuente=_FLEXION,
    rango=[_CABEN_LAS_COLUMNAS],
    en_linea=True,
)
def brazo(L: Expr, h_c: Expr) -> Expr:
    return L - h_c


@ecuacion(s.d, "Peralte efectivo", fuente=_FLEXION, rango=[_CABEN_LAS_COLUMNAS], en_linea=True)
def peralte(L: Expr, h_c: Expr) -> Expr:
    return L - h_c / 2


@ecuacion(
    s.P_R,
    "Resistencia de diseño a compresión",
    fuente=MONOGRAFIA.ec("8.1").segun(NTC),
    rango=[s.F_E <= 1],
)
def axial(F_E: Expr, f_m: Expr, A_e: Expr, A_sc: Expr, f_y: Expr) -> Expr:
    return phi_c * F_E * (f_m * A_e + 2 * A_sc * f_y)


@ecuacion(s.T_R, "Resistencia de diseño a tensión", fuente=MONOGRAFIA.seccion("2.8.3").ampliada())
def tension(A_sc: Expr, f_y: Expr) -> Expr:
    return phi_f * (2 * A_sc * f_y)


diferencia_de_claros = constante(
    "diferencia_de_claros",
    "50 %",
    "diferencia máxima entre los claros de un muro interior",
    fuente=_AXIAL,
)

factor_basico = capitulo.tabla(
    "factor_basico",
    "Valor básico del factor por excentricidad y esbeltez",
    fuente=_AXIAL,
    columnas=[Columna("ubicacion", "Muro"), Columna("F_E0", "$F_{E0}$", "", s.F_E0)],
    filas={"interior": ("Interior", 0.7), "extremo": ("Extremo", 0.6)},
)

altura_efectiva = capitulo.tabla(
    "altura_efectiva",
    "Factor de altura efectiva",
    fuente=_AXIAL,
    columnas=[Columna("apoyo", "Apoyo del muro"), Columna("k", "$k$", "", s.k)],
    filas={
        "libre": ("Borde superior sin restricción al desplazamiento lateral", 2.0),
        "extremo": ("Muro extremo en el que se apoya una losa", 1.0),
        "continuo": ("Entre dos losas, continuas a ambos lados del muro", 0.8),
    },
)
_K_ADMITIDO = s.k >= altura_efectiva.celda("continuo", "k").valor()


@ecuacion(
    s.e_c,
    "Excentricidad calculada",
    fuente=MONOGRAFIA.ec("8.3").segun(NTC),
    rango=[alguna(s.P_u > 0, igual(s.M_uf, 0))],
)
def excentricidad_calculada(M_uf: Expr, P_u: Expr) -> Expr:
    return por_casos((M_uf / P_u, M_uf > 0), si_no=0)


def _accidental(t: Expr) -> Expr:
    return t / 24


@ecuacion(
    s.e_prima, "Excentricidad de diseño", fuente=MONOGRAFIA.ec("8.3").segun(NTC), en_linea=True
)
def excentricidad(e_c: Expr, t: Expr) -> Expr:
    return e_c + _accidental(t)


@ecuacion(
    s.F_E1,
    "Factor calculado por excentricidad y esbeltez",
    fuente=MONOGRAFIA.ec("8.2").segun(NTC),
    rango=[_K_ADMITIDO],
)
def factor_calculado(e_prima: Expr, t: Expr, k: Expr, H: Expr) -> Expr:
    return con_piso(1 - 2 * e_prima / t, 0) * con_piso(1 - (k * H / (30 * t)) ** 2, 0)


factor_sin_carga = constante(
    "factor_sin_carga",
    0,
    "valor de $F_{E1}$ con momento fuera del plano y sin carga axial",
    fuente=MONOGRAFIA.ec("8.2"),
)


@ecuacion(
    s.F_E,
    "Factor por excentricidad y esbeltez, sin apoyos transversales",
    fuente=_AXIAL,
    rango=[_K_ADMITIDO],
)
def factor_sin_apoyos(F_E0: Expr, F_E1: Expr, k: Expr, e_c: Expr, H: Expr, t: Expr) -> Expr:
    return por_casos((F_E0, todas(k <= 1, e_c <= t / 6, H / t <= 20)), si_no=menor(F_E0, F_E1))


@ecuacion(
    s.F_E,
    "Factor por excentricidad y esbeltez, con apoyos transversales",
    fuente=MONOGRAFIA.ec("8.4").segun(NTC),
    rango=[s.F_E1 <= 1],
)
def factor_con_apoyos(F_E1: Expr, H: Expr, L_prima: Expr) -> Expr:
    return con_tope(F_E1 * (1 - H / L_prima) + H / L_prima, 0.9)


@ecuacion(s.M_0, "Resistencia nominal a flexión pura", fuente=MONOGRAFIA.ec("8.5"))
def flexion_pura(A_sc: Expr, f_y: Expr, d_prima: Expr) -> Expr:
    return 0.9 * A_sc * f_y * d_prima


@ecuacion(
    s.M_R,
    "Resistencia de diseño a flexocompresión en el plano",
    fuente=MONOGRAFIA.ec("8.6", "8.7").segun(NTC),
    rango=[s.P_u >= 0],
)
def flexion(M_0: Expr, P_u: Expr, P_R: Expr, d: Expr) -> Expr:
    return por_casos(
        (0, P_u >= P_R),
        ((1.5 * phi_c * M_0 + 0.15 * P_R * d) * (1 - P_u / P_R), P_u > P_R / 3),
        si_no=phi_f * M_0 + 0.3 * P_u * d,
    )


@ecuacion(
    s.M_R,
    "Resistencia de diseño a flexotensión en el plano",
    fuente=_FLEXION.ampliada(),
    rango=[s.P_u <= 0, s.T_R > 0],
)
def flexion_en_tension(M_0: Expr, P_u: Expr, T_R: Expr) -> Expr:
    return con_piso(phi_f * M_0 * (1 - Abs(P_u) / T_R), 0)


@ecuacion(
    s.V_mR,
    "Resistencia de diseño a cortante en el plano",
    fuente=MONOGRAFIA.ec("8.8").segun(NTC),
    rango=[s.P_u >= 0],
)
def cortante(v_m: Expr, A_T: Expr, P_u: Expr) -> Expr:
    return con_tope(phi_v * (0.5 * v_m * A_T + 0.3 * P_u), 1.5 * phi_v * v_m * A_T)


@ecuacion(
    s.V_mR,
    "Resistencia de diseño a cortante de un muro en tensión",
    fuente=MONOGRAFIA.seccion("2.8.8").ampliada(),
    rango=[s.P_u < 0],
    en_linea=True,
)
def cortante_en_tension(P_u: Expr) -> Expr:
    return 0


@ecuacion(
    s.f_a,
    "Factor por relación de aspecto de las NTC",
    fuente=NTC.en("resistencia a cortante; la monografía lo omite").ampliada(),
)
def factor_de_aspecto(H: Expr, L: Expr) -> Expr:
    return acotado(1.5 - 0.5 * ((H / L - 0.2) / 0.8), 1, 1.5)


_SALVAGUARDA_DE_CORTANTE = MONOGRAFIA.en("§2.8.8 y ejemplo 2").ampliada()

vm_sin_ensayos = constante(
    "vm_sin_ensayos",
    "2 kgf/cm2",
    "$v'_m$ sobre el área bruta que limita a un muro sin ensayos",
    fuente=_SALVAGUARDA_DE_CORTANTE,
)


@ecuacion(s.V_b, "Cortante de un muro sin ensayos", fuente=_SALVAGUARDA_DE_CORTANTE)
def cortante_sin_ensayos(V_mR: Expr, f_a: Expr, V_2: Expr) -> Expr:
    return menor(V_mR, f_a * V_2)


@ecuacion(s.V_L, "Límite del cortante en el plano", fuente=_SALVAGUARDA_DE_CORTANTE)
def cortante_limite(V_b: Expr, L: Expr, H: Expr) -> Expr:
    return V_b * con_tope(1.5 * L / H, 1)


# Out of plane


@ecuacion(s.q_p, "Presión sísmica", fuente=_FUERA.ampliada(), en_linea=True)
def presion(a_p: Expr, w_p: Expr) -> Expr:
    return a_p * w_p


@ecuacion(s.P_um, "Carga axial a media altura del paño superior", fuente=_FUERA.ampliada())
def carga_del_pano(P_u: Expr, w_p: Expr, L: Expr, H: Expr, h_v: Expr) -> Expr:
    return P_u - w_p * L * (H - menor(h_v, H) / 2)


@ecuacion(s.r_p, "Relación de lados del paño", fuente=_FUERA.ampliada())
def lados_del_pano(l_c: Expr, h_v: Expr) -> Expr:
    return mayor(l_c, h_v) / menor(l_c, h_v)


placa = capitulo.tabla(
    "placa",
    r"Coeficiente $\beta_p$ del momento en el centro de una placa simplemente apoyada",
    fuente=TIMOSHENKO.en("placa rectangular con ν = 0.3").ampliada(),
    columnas=[
        Columna("r_p", "$r_p$"),
        Columna("corto", "En la dirección del lado menor", "", s.beta_p),
        Columna("largo", "En la dirección del lado mayor", "", s.beta_p),
    ],
    filas=[
        (1.0, 0.0479, 0.0479),
        (1.2, 0.0627, 0.0501),
        (1.4, 0.0755, 0.0502),
        (1.6, 0.0862, 0.0493),
        (1.8, 0.0948, 0.0479),
        (2.0, 0.1017, 0.0464),
        (2.5, 0.1129, 0.0430),
        (3.0, 0.1189, 0.0406),
        (4.0, 0.1235, 0.0384),
        (5.0, 0.1250, 0.0375),  # the infinite strip's, since it holds from here on
    ],
    interpola=True,
    abierta=True,
)


def _momento_por_ancho(beta_p: Expr, q_p: Expr, l_c: Expr, h_v: Expr) -> Expr:
    return beta_p * q_p * menor(l_c, h_v) ** 2


@ecuacion(s.M_uf, "Momento del claro vertical", fuente=_FUERA.ampliada())
def momento_del_pano(beta_p: Expr, q_p: Expr, l_c: Expr, h_v: Expr, L: Expr) -> Expr:
    return _momento_por_ancho(beta_p, q_p, l_c, h_v) * L


def _celda(t: Expr, t_e: Expr) -> Expr:
    return t - menor(2 * pared_hueca, t_e)


@ecuacion(
    s.I_f,
    "Momento de inercia neto fuera del plano",
    fuente=_FUERA.ampliada(),
    rango=_SECCION_POSIBLE,
)
def inercia_fuera_del_plano(L: Expr, h_c: Expr, t: Expr, t_e: Expr) -> Expr:
    return (L * t**3 - (L - 2 * h_c) * (t - t_e) * _celda(t, t_e) ** 2) / 12


@ecuacion(s.sigma_f, "Esfuerzo por flexión fuera del plano", fuente=MONOGRAFIA.ec("8.9"))
def esfuerzo_de_flexion(M_uf: Expr, t: Expr, I_f: Expr) -> Expr:
    return M_uf * t / (2 * I_f)


@ecuacion(s.sigma_v, "Esfuerzo por carga axial", fuente=MONOGRAFIA.ec("8.10"), en_linea=True)
def esfuerzo_axial(P_u: Expr, A_e: Expr) -> Expr:
    return P_u / A_e


@ecuacion(s.sigma_t, "Esfuerzo neto de tensión", fuente=MONOGRAFIA.ec("8.11").segun(MP001))
def esfuerzo_de_tension(sigma_f: Expr, sigma_v: Expr) -> Expr:
    return con_piso(sigma_f - sigma_v, 0)


@ecuacion(
    s.f_tR,
    "Resistencia de diseño a tensión por flexión",
    fuente=MONOGRAFIA.ec("8.11").segun(MP001),
    en_linea=True,
)
def flexion_fuera_del_plano(f_r: Expr) -> Expr:
    return phi_p * f_r


modulo_de_rotura = capitulo.tabla(
    "modulo_de_rotura",
    "Módulo de rotura $f_r$ para flexión fuera del plano",
    fuente=_FUERA,
    columnas=[
        Columna("piezas", "Piezas"),
        Columna("normal", "Tensión normal a las juntas horizontales", "kgf/cm2", s.f_r),
        Columna("paralela", "Tensión paralela a las juntas horizontales", "kgf/cm2", s.f_r),
    ],
    filas={
        "hueca": ("Huecas sin relleno", 3.0, 6.0),
        "maciza": ("Macizas", 5.0, 10.0),
        "rellena": ("Huecas con relleno total", 10.0, None),
    },
)
rotura_en_el_plano = constante(
    "rotura_en_el_plano", "14 kgf/cm2", "módulo de rotura para cargas en el plano", fuente=_FUERA
)


@ecuacion(s.S_h, "Módulo de la sección vertical", fuente=_FUERA.ampliada(), rango=[s.t_e <= s.t])
def modulo_horizontal(t: Expr, t_e: Expr) -> Expr:
    return (t**3 - _celda(t, t_e) ** 3) / (6 * t)


@ecuacion(
    s.S_h,
    "Módulo de la sección vertical, sin celdas vacías",
    fuente=_FUERA.ampliada(),
    en_linea=True,
)
def modulo_macizo(t: Expr) -> Expr:
    return t**2 / 6


@ecuacion(s.sigma_t, "Tensión del claro horizontal", fuente=_FUERA.ampliada())
def esfuerzo_horizontal(beta_p: Expr, q_p: Expr, l_c: Expr, h_v: Expr, S_h: Expr) -> Expr:
    return _momento_por_ancho(beta_p, q_p, l_c, h_v) / S_h


_SALVAGUARDA_DE_COMPRESION = MONOGRAFIA.en("§2.8.3 y §2.8.9").ampliada()


@ecuacion(s.P_E, "Carga de pandeo del muro", fuente=_SALVAGUARDA_DE_COMPRESION)
def carga_de_pandeo(E_m: Expr, I_f: Expr, k: Expr, H: Expr) -> Expr:
    return phi_cr * pi**2 * E_m * I_f / (k * H) ** 2


@ecuacion(
    s.sigma_c,
    "Compresión en la cara del muro",
    fuente=_SALVAGUARDA_DE_COMPRESION,
    rango=[s.P_u > 0, s.P_u < s.P_E],
)
def esfuerzo_de_compresion(P_u: Expr, A_e: Expr, M_uf: Expr, t: Expr, I_f: Expr, P_E: Expr) -> Expr:
    return P_u / A_e + (M_uf + P_u * _accidental(t)) * t / (2 * I_f * (1 - P_u / P_E))


@ecuacion(
    s.f_cR, "Límite de la compresión en la cara", fuente=_SALVAGUARDA_DE_COMPRESION, en_linea=True
)
def compresion_limite(f_m: Expr) -> Expr:
    return phi_c * f_m


@ecuacion(
    s.f_cR,
    "Límite de la compresión en un muro que pandea",
    fuente=_SALVAGUARDA_DE_COMPRESION,
    rango=[s.P_u >= s.P_E],
    en_linea=True,
)
def compresion_con_pandeo(P_u: Expr, P_E: Expr) -> Expr:
    return 0
