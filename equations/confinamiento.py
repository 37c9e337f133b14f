"""Chapter 8, continued: the concrete columns and beams, their steel and what loads them."""

from sympy import pi, sqrt

from equations import confinada
from equations import simbolos as s
from equations.core import (
    Capitulo,
    Expr,
    ajustado,
    con_piso,
    con_tope,
    mayor,
    medida,
    menor,
    por_casos,
)
from equations.fuentes import ACI, MONOGRAFIA, NTC, RNC
from equations.sismo import MESETA

capitulo = Capitulo(__name__, "8", s, continua=confinada.capitulo)
ecuacion, constante = capitulo.ecuacion, capitulo.constante

_ABERTURAS = MONOGRAFIA.en("§2.8.1 y §3.1.1").segun(RNC).ampliada()
_MINIMOS = MONOGRAFIA.seccion("2.8.10").segun(ACI).ampliada()
_ESTRIBOS = NTC.en("columnas y vigas de confinamiento, de segunda mano").ampliada()
_DETALLES = ACI.en("detalles del refuerzo, de memoria").ampliada()
_SECCIONES = ACI.en("secciones rectangulares, de segunda mano").ampliada()
_APOYOS = MONOGRAFIA.seccion("2.8.2").ampliada()
_TECHO_LIVIANO = MONOGRAFIA.seccion("5.2").ampliada()
_SALIENTES = MONOGRAFIA.seccion("2.8.8").ampliada()

# Openings

abertura_mayor = constante(
    "abertura_mayor", "60 cm", "lado sobre el cual se enmarca una abertura", fuente=_ABERTURAS
)
varilla_sola = constante(
    "varilla_sola", 4, "número de la varilla que rodea una abertura menor", fuente=_ABERTURAS
)
varillas_en_par = constante(
    "varillas_en_par", 3, "número de las dos varillas que la sustituyen", fuente=_ABERTURAS
)

# Longitudinal steel

varillas_minimas = constante(
    "varillas_minimas", 4, "cantidad mínima de varillas de una columna o viga", fuente=_MINIMOS
)
cuantia_minima = constante("cuantia_minima", "1 %", "cuantía mínima de columna", fuente=_MINIMOS)
cuantia_maxima = constante("cuantia_maxima", "8 %", "cuantía máxima de columna", fuente=_MINIMOS)
separacion_libre = constante(
    "separacion_libre", "25 mm", "separación libre mínima entre varillas", fuente=_DETALLES
)
recubrimiento = constante(
    "recubrimiento", "20 mm", "recubrimiento libre de los estribos", fuente=_ESTRIBOS
)


@ecuacion(s.rho_c, "Cuantía de una columna", fuente=_MINIMOS, en_linea=True)
def cuantia(A_sc: Expr, t: Expr, h_c: Expr) -> Expr:
    return A_sc / (t * h_c)


@ecuacion(s.A_s, "Acero de cada cara", fuente=_MINIMOS, en_linea=True)
def acero_por_cara(A_b: Expr) -> Expr:
    return A_b / 2


@ecuacion(s.d_b, "Diámetro supuesto de las varillas", fuente=_MINIMOS)
def diametro_supuesto(A_b: Expr) -> Expr:
    return 2 * sqrt(A_b / (varillas_minimas * pi))


_CABEN_LAS_VARILLAS = 2 * (recubrimiento + s.d_a + s.d_b) < s.h_f


@ecuacion(
    s.d_c,
    "Peralte efectivo de una columna o viga",
    fuente=_SECCIONES,
    rango=[_CABEN_LAS_VARILLAS],
)
def peralte(h_f: Expr, d_a: Expr, d_b: Expr) -> Expr:
    return h_f - recubrimiento - d_a - d_b / 2


@ecuacion(
    s.b_min, "Ancho en que caben las varillas de una cara", fuente=_DETALLES, rango=[s.n_b >= 2]
)
def ancho_necesario(n_b: Expr, d_b: Expr, d_a: Expr) -> Expr:
    return 2 * (recubrimiento + d_a) + n_b / 2 * d_b + (n_b / 2 - 1) * separacion_libre


@ecuacion(s.A_min, "Acero mínimo en cada cara de una viga", fuente=_MINIMOS)
def acero_minimo_de_viga(f_c: Expr, t: Expr, d_c: Expr, f_y: Expr) -> Expr:
    return mayor(ajustado(0.25, "MPa^0.5") * sqrt(f_c), medida("1.4 MPa")) * t * d_c / f_y


# Stirrups

gancho = constante("gancho", "135°", "gancho de un estribo", fuente=_ESTRIBOS)
ramas = constante("ramas", 2, "ramas de un estribo cerrado", fuente=_ESTRIBOS)
punta_del_gancho = constante(
    "punta_del_gancho", "75 mm", "tramo recto mínimo tras el gancho", fuente=_DETALLES
)
doblez_de_estribo = constante(
    "doblez_de_estribo", 4, "diámetros del doblez interior de un estribo", fuente=_DETALLES
)
doblez = constante("doblez", 6, "diámetros del doblez interior de una varilla", fuente=_DETALLES)
fy_liso = constante(
    "fy_liso",
    "2800 kgf/cm2",
    "mayor $f_y$ de un estribo de acero liso",
    fuente=MONOGRAFIA.seccion("3.1.2").ampliada(),
)
primer_estribo = constante(
    "primer_estribo", "50 mm", "distancia máxima del primer estribo al nudo", fuente=_DETALLES
)


@ecuacion(s.A_min, "Área mínima de las ramas de un estribo", fuente=_ESTRIBOS)
def area_de_estribos(s_e: Expr, f_y: Expr, h_c: Expr) -> Expr:
    return medida("10000 N") * s_e / (f_y * h_c)


@ecuacion(s.s_max, "Separación de los estribos", fuente=_ESTRIBOS, en_linea=True)
def separacion_de_estribos(t: Expr) -> Expr:
    return con_tope(1.5 * t, medida("200 mm"))


@ecuacion(s.h_e, "Zona extrema de una columna", fuente=_ESTRIBOS, en_linea=True)
def zona_extrema(H: Expr) -> Expr:
    return con_piso(H / 6, medida("400 mm"))


@ecuacion(
    s.s_max, "Separación de los estribos en las zonas extremas", fuente=_ESTRIBOS, en_linea=True
)
def separacion_en_extremos(h_c: Expr, s_e: Expr) -> Expr:
    return menor(h_c / 2, s_e)


# Anchorage


@ecuacion(s.L_d, "Longitud de anclaje", fuente=_DETALLES)
def anclaje(d_b: Expr, f_y: Expr, f_c: Expr) -> Expr:
    delgada, gruesa = (f_y * d_b / (ajustado(k, "MPa^0.5") * sqrt(f_c)) for k in (2.1, 1.7))
    return con_piso(por_casos((delgada, d_b < medida("20 mm")), si_no=gruesa), medida("300 mm"))


@ecuacion(s.L_r, "Traslape en una columna o viga", fuente=_DETALLES, en_linea=True)
def traslape(L_d: Expr) -> Expr:
    return 1.3 * L_d


# Strength across the wall

phi_b = constante(
    "phi_b",
    "0.90",
    "factor de reducción del concreto en flexión",
    fuente=_SECCIONES,
    latex=r"\phi_b",
)
phi_q = constante(
    "phi_q",
    0.75,
    "factor de reducción del concreto en cortante",
    fuente=_SECCIONES,
    latex=r"\phi_q",
)


@ecuacion(s.f_cu, "Resistencia útil del concreto", fuente=_SECCIONES, en_linea=True)
def resistencia_util(f_c: Expr) -> Expr:
    return con_tope(f_c, medida("28 MPa"))


def _compresion_por_profundidad(f_cu: Expr, b_s: Expr) -> Expr:
    return 0.85 * f_cu * b_s


@ecuacion(s.a_c, "Bloque de compresión de una columna o viga", fuente=_SECCIONES)
def bloque(A_s: Expr, f_y: Expr, f_cu: Expr, b_s: Expr, d_c: Expr) -> Expr:
    return con_tope(A_s * f_y / _compresion_por_profundidad(f_cu, b_s), 0.85 * 0.375 * d_c)


@ecuacion(
    s.M_fR, "Resistencia a flexión de una columna o viga", fuente=_SECCIONES, rango=[s.a_c < s.d_c]
)
def flexion(f_cu: Expr, b_s: Expr, a_c: Expr, d_c: Expr) -> Expr:
    return phi_b * _compresion_por_profundidad(f_cu, b_s) * a_c * (d_c - a_c / 2)


@ecuacion(s.V_fR, "Resistencia a cortante de una columna o viga", fuente=_SECCIONES)
def cortante(f_cu: Expr, b_s: Expr, d_c: Expr) -> Expr:
    return phi_q * ajustado(0.17, "MPa^0.5") * sqrt(f_cu) * b_s * d_c


# What loads them


def _momento_simple(q_u: Expr, l_s: Expr) -> Expr:
    return q_u * l_s**2 / 8


def _cortante_simple(q_u: Expr, l_s: Expr) -> Expr:
    return q_u * l_s / 2


@ecuacion(s.q_u, "Carga lateral de una columna o viga intermedia", fuente=_APOYOS, en_linea=True)
def carga_lateral(q_p: Expr, b_t: Expr) -> Expr:
    return q_p * b_t


@ecuacion(s.M_uf, "Momento de un claro simple", fuente=_APOYOS)
def momento_simple(q_u: Expr, l_s: Expr) -> Expr:
    return _momento_simple(q_u, l_s)


@ecuacion(s.V_uf, "Cortante de un claro simple", fuente=_APOYOS)
def cortante_simple(q_u: Expr, l_s: Expr) -> Expr:
    return _cortante_simple(q_u, l_s)


@ecuacion(s.l_s, "Mayor claro entre columnas, junto a una abertura", fuente=_APOYOS)
def claro_con_abertura(l_c: Expr, l_o: Expr, h_c: Expr) -> Expr:
    return mayor(l_c, l_o + h_c)


@ecuacion(s.b_t, "Ancho que carga sobre una columna, junto a una abertura", fuente=_APOYOS)
def ancho_con_abertura(l_c: Expr, l_s: Expr) -> Expr:
    return (l_c + l_s) / 2


peso_del_concreto = constante(
    "peso_del_concreto",
    "2400 kgf/m3",
    "peso específico del concreto reforzado",
    fuente=_TECHO_LIVIANO,
    latex=r"\gamma_c",
)


@ecuacion(s.q_u, "Carga lateral de la viga corona", fuente=_TECHO_LIVIANO)
def carga_de_corona(
    a_p: Expr, w_p: Expr, H: Expr, h_g: Expr, t: Expr, h_b: Expr, w_t: Expr
) -> Expr:
    muro = w_p * (H + h_g) ** 2 / (2 * H)
    return a_p * (muro + peso_del_concreto * t * h_b + w_t * (H + h_g) / H)


@ecuacion(s.M_uf, "Momento de una viga corona con voladizo", fuente=_TECHO_LIVIANO)
def momento_con_voladizo(q_u: Expr, l_s: Expr, l_v: Expr) -> Expr:
    return mayor(_momento_simple(q_u, l_s), q_u * l_v**2 / 2)


@ecuacion(s.V_uf, "Cortante de una viga corona con voladizo", fuente=_TECHO_LIVIANO)
def cortante_con_voladizo(q_u: Expr, l_s: Expr, l_v: Expr) -> Expr:
    return _cortante_simple(q_u, l_s) + q_u * l_v**2 / (2 * l_s)


@ecuacion(
    s.a_m,
    "Meseta supuesta del espectro",
    fuente=MONOGRAFIA.ejemplo(2).segun(RNC).ampliada(),
    en_linea=True,
)
def meseta_supuesta(a_p: Expr) -> Expr:
    return MESETA * a_p


@ecuacion(s.q_a, "Fuerza de anclaje del techo", fuente=_TECHO_LIVIANO, en_linea=True)
def anclaje_del_techo(a_m: Expr, w_t: Expr) -> Expr:
    return a_m * w_t


@ecuacion(s.M_uf, "Momento en la base de una culata o pretil", fuente=_SALIENTES)
def momento_de_culata(b_t: Expr, h_g: Expr, a_m: Expr, w_p: Expr, a_p: Expr, w_t: Expr) -> Expr:
    return b_t * h_g * (a_m * w_p * h_g / 2 + a_p * w_t)


@ecuacion(s.V_uf, "Cortante en la base de una culata o pretil", fuente=_SALIENTES)
def cortante_de_culata(b_t: Expr, h_g: Expr, a_m: Expr, w_p: Expr, a_p: Expr, w_t: Expr) -> Expr:
    return b_t * (a_m * w_p * h_g + a_p * w_t)


@ecuacion(
    s.d_n,
    "Peralte de una columna en el nudo",
    fuente=_SALIENTES,
    rango=[s.d_bv < s.d_c],
    en_linea=True,
)
def peralte_en_el_nudo(d_c: Expr, d_bv: Expr) -> Expr:
    return d_c - d_bv
