"""Chapter 7: reinforced masonry."""

from sympy import Rational, pi, sqrt

from equations import simbolos as s
from equations.componentes import E_s
from equations.core import (
    Capitulo,
    Columna,
    Expr,
    acotado,
    ajustado,
    con_piso,
    con_tope,
    entre,
    menor,
    por_casos,
    todas,
)
from equations.fuentes import BRZEV, CSA, MONOGRAFIA, TMS, UBC_97
from equations.materiales import compresion_diagonal, tope_vm_reforzada
from equations.piezas import largo_nominal, pared_hueca
from equations.resistencia import phi_m, phi_p, phi_s

capitulo = Capitulo(__name__, "7", s)
ecuacion, constante = capitulo.ecuacion, capitulo.constante

_AXIAL = MONOGRAFIA.seccion("2.7.3")
_FLEXION = MONOGRAFIA.ejemplo(4)
_BORDES = MONOGRAFIA.ejemplo(5)
_VIGAS = MONOGRAFIA.seccion("2.7.9").segun(TMS)
_ANCHO = MONOGRAFIA.seccion("2.7.6")
_SEGUNDO_ORDEN = MONOGRAFIA.ec("7.18").ampliada()

# Assumptions

rigidez_agrietada = constante(
    "rigidez_agrietada",
    "50 %",
    "rigidez máxima sin un análisis de la sección agrietada",
    fuente=MONOGRAFIA.seccion("2.7.1"),
)
alpha_1 = constante(
    "alpha_1",
    0.85,
    "intensidad del bloque de compresión en el plano",
    fuente=_FLEXION,
    latex=r"\alpha_1",
)
alpha_n = constante(
    "alpha_n",
    "0.80",
    "intensidad del bloque de compresión en una resistencia nominal",
    fuente=MONOGRAFIA.ec("7.21"),
    latex=r"\alpha_n",
)
beta_1 = constante(
    "beta_1",
    0.8,
    "profundidad del bloque como fracción de la del eje neutro",
    fuente=_FLEXION,
    latex=r"\beta_1",
)

deformacion_maxima = capitulo.tabla(
    "deformacion_maxima",
    "Deformación unitaria máxima útil",
    fuente=MONOGRAFIA.seccion("2.7.1"),
    columnas=[
        Columna("pieza", "Piezas"),
        Columna("epsilon_mu", r"$\varepsilon_{mu}$", "", s.epsilon_mu),
    ],
    filas={"concreto": ("De concreto", 0.0025), "arcilla": ("De arcilla", 0.0035)},
)


@ecuacion(s.A_n, "Área neta", fuente=_AXIAL, rango=[s.t_e <= s.t], en_linea=True)
def area_neta(L: Expr, t_e: Expr, t: Expr) -> Expr:
    return L * t_e


@ecuacion(s.A_st, "Acero vertical total", fuente=MONOGRAFIA.ejemplo(7), en_linea=True)
def acero_vertical(A_sd: Expr, A_se: Expr) -> Expr:
    return A_sd + 2 * A_se


# Axial load


def _aplastamiento(f_m: Expr, A_n: Expr, A_st: Expr) -> Expr:
    return alpha_1 * phi_m * f_m * (A_n - A_st)


@ecuacion(
    s.P_0,
    "Resistencia a compresión sin esbeltez",
    fuente=MONOGRAFIA.ec("7.4"),
    rango=[s.A_st < s.A_n],
)
def compresion_pura(f_m: Expr, A_n: Expr, A_st: Expr, f_y: Expr) -> Expr:
    return _aplastamiento(f_m, A_n, A_st) + phi_s * A_st * f_y


@ecuacion(s.H_e, "Altura efectiva de un muro reforzado", fuente=_AXIAL.ampliada(), en_linea=True)
def altura_efectiva(k: Expr, H: Expr) -> Expr:
    return con_piso(k, 1) * H


@ecuacion(s.r, "Radio de giro", fuente=MONOGRAFIA.ec("7.3"), en_linea=True)
def radio_de_giro(t: Expr) -> Expr:
    return t / sqrt(12)


@ecuacion(s.F_r, "Factor por esbeltez", fuente=MONOGRAFIA.ec("7.1", "7.2").segun(TMS))
def factor_de_esbeltez(H: Expr, r: Expr) -> Expr:
    return por_casos((1 - (H / (140 * r)) ** 2, H / r <= 99), si_no=(70 * r / H) ** 2)


@ecuacion(
    s.P_R,
    "Resistencia de diseño a compresión",
    fuente=MONOGRAFIA.ec("7.1", "7.2"),
    rango=[s.F_r <= 1],
)
def axial(P_0: Expr, F_r: Expr) -> Expr:
    return P_0 * F_r


@ecuacion(
    s.P_L,
    "Límite de la compresión axial",
    fuente=_AXIAL.ampliada(),
    rango=[s.A_st < s.A_n, s.F_r <= 1],
)
def axial_limite(f_m: Expr, A_n: Expr, A_st: Expr, F_r: Expr) -> Expr:
    return 0.80 * _aplastamiento(f_m, A_n, A_st) * F_r


@ecuacion(s.T_R, "Resistencia de diseño a tensión", fuente=_AXIAL.ampliada())
def tension(A_st: Expr, f_y: Expr) -> Expr:
    return phi_s * A_st * f_y


# Flexure in plane. Chapter 10 uses the same forms without the resistance factors.


def eje_neutro_distribuido(omega: Expr, nu: Expr, L: Expr) -> Expr:
    return (omega + nu) / (2 * omega + alpha_1 * beta_1) * L


def momento_distribuido(acero: Expr, P_u: Expr, c: Expr, L: Expr) -> Expr:
    """`acero` is the force of all the vertical steel at yield."""
    momento = 0.5 * acero * L * (1 + P_u / acero) * (1 - c / L)
    return por_casos((con_piso(momento, 0), todas(c > 0, c < L)), si_no=0)


def area_del_bloque(P_u: Expr, acero: Expr, esfuerzo: Expr) -> Expr:
    return (P_u + acero) / esfuerzo


def _bloque_en_t(area: Expr, ancho: Expr, patin: Expr, alma: Expr) -> Expr:
    en_el_alma = patin + (area - ancho * patin) / alma
    return por_casos((area / ancho, area <= ancho * patin), si_no=en_el_alma)


def _centroide_en_t(a: Expr, area: Expr, ancho: Expr, patin: Expr, alma: Expr) -> Expr:
    en_el_alma = (alma * a**2 + (ancho - alma) * patin**2) / (2 * area)
    return por_casos((a / 2, area <= ancho * patin), si_no=en_el_alma)


def momento_con_bordes(C_m: Expr, x: Expr, acero: Expr, d_e: Expr, c: Expr, L: Expr) -> Expr:
    """`acero` is the force of one end's steel at yield."""
    momento = C_m * (L / 2 - x) + 2 * acero * (L / 2 - d_e)
    return por_casos((con_piso(momento, 0), todas(c > 0, c < L)), si_no=0)


@ecuacion(s.omega, "Índice de refuerzo", fuente=_FLEXION)
def indice_de_refuerzo(f_y: Expr, A_st: Expr, f_m: Expr, A_n: Expr) -> Expr:
    return phi_s * f_y * A_st / (phi_m * f_m * A_n)


@ecuacion(s.nu, "Índice de carga axial", fuente=_FLEXION)
def indice_de_carga(P_u: Expr, f_m: Expr, A_n: Expr) -> Expr:
    return P_u / (phi_m * f_m * A_n)


@ecuacion(s.c, "Eje neutro con acero distribuido", fuente=_FLEXION)
def eje_neutro(omega: Expr, nu: Expr, L: Expr) -> Expr:
    return eje_neutro_distribuido(omega, nu, L)


@ecuacion(
    s.M_R, "Resistencia de diseño a flexión, con acero distribuido", fuente=MONOGRAFIA.ec("7.16")
)
def flexion(f_y: Expr, A_st: Expr, L: Expr, P_u: Expr, c: Expr) -> Expr:
    return momento_distribuido(phi_s * f_y * A_st, P_u, c, L)


@ecuacion(s.b_max, "Ancho eficaz máximo de un elemento de borde", fuente=_BORDES.ampliada())
def ancho_de_borde_maximo(t: Expr, t_f: Expr) -> Expr:
    return t + 2 * (6 * menor(t, t_f))


@ecuacion(s.A_L, "Área del bloque de compresión", fuente=_BORDES)
def area_comprimida(P_u: Expr, f_y: Expr, A_sd: Expr, f_m: Expr) -> Expr:
    return area_del_bloque(P_u, phi_s * f_y * A_sd, alpha_1 * phi_m * f_m)


@ecuacion(
    s.a, "Profundidad del bloque, con elementos de borde", fuente=_BORDES, rango=[s.t_e <= s.b_f]
)
def bloque_con_bordes(A_L: Expr, b_f: Expr, t_f: Expr, t_e: Expr) -> Expr:
    return _bloque_en_t(A_L, b_f, t_f, t_e)


@ecuacion(s.x, "Centroide del bloque", fuente=_BORDES, rango=[s.t_e <= s.b_f])
def centroide(a: Expr, A_L: Expr, b_f: Expr, t_f: Expr, t_e: Expr) -> Expr:
    return _centroide_en_t(a, A_L, b_f, t_f, t_e)


@ecuacion(s.c, "Eje neutro a partir del bloque", fuente=_BORDES, en_linea=True)
def eje_neutro_del_bloque(a: Expr) -> Expr:
    return a / beta_1


@ecuacion(s.C_m, "Compresión en la mampostería", fuente=_BORDES)
def compresion(f_m: Expr, A_L: Expr) -> Expr:
    return alpha_1 * phi_m * f_m * A_L


BORDES_POSIBLES = [s.d_e < s.t_f, 2 * s.t_f < s.L]


@ecuacion(
    s.M_R,
    "Resistencia de diseño a flexión, con elementos de borde",
    fuente=_BORDES,
    rango=BORDES_POSIBLES,
)
def flexion_con_bordes(
    C_m: Expr, L: Expr, x: Expr, f_y: Expr, A_se: Expr, d_e: Expr, c: Expr, t_f: Expr
) -> Expr:
    return momento_con_bordes(C_m, x, phi_s * f_y * A_se, d_e, c, L)


@ecuacion(
    s.d_e, "Acero centrado en el elemento de borde", fuente=MONOGRAFIA.ejemplo(6), en_linea=True
)
def acero_centrado(t_f: Expr) -> Expr:
    return t_f / 2


# Buckling

phi_cr = constante(
    "phi_cr",
    0.75,
    "factor de reducción de la rigidez",
    fuente=MONOGRAFIA.ec("7.5"),
    latex=r"\phi_{cr}",
)
k_de_borde = constante(
    "k_de_borde", 1, "factor $k$ de un elemento de borde", fuente=MONOGRAFIA.ec("7.5")
)
beta_de_borde = constante(
    "beta_de_borde", 0, r"valor de $\beta_d$ de un elemento de borde", fuente=MONOGRAFIA.ec("7.5")
)


@ecuacion(
    s.P_cr,
    "Resistencia de diseño al pandeo",
    fuente=MONOGRAFIA.ec("7.5").segun(BRZEV),
    rango=[s.beta_d <= 1],
)
def pandeo(E_m: Expr, I_b: Expr, beta_d: Expr, k: Expr, H: Expr) -> Expr:
    return pi**2 * phi_cr * E_m * I_b / ((1 + 0.5 * beta_d) * (k * H) ** 2)


@ecuacion(s.I_b, "Momento de inercia del elemento de borde", fuente=_BORDES, en_linea=True)
def inercia_de_borde(t_f: Expr, b_f: Expr) -> Expr:
    return t_f * b_f**3 / 12


@ecuacion(s.P_fb, "Compresión en el elemento de borde", fuente=_BORDES)
def compresion_de_borde(C_m: Expr, f_y: Expr, A_se: Expr) -> Expr:
    return con_piso(C_m + phi_s * f_y * A_se, 0)


# Shear in plane

relleno_total = constante(
    "relleno_total", 1, r"valor de $\gamma_g$ con todas las celdas rellenas", fuente=_BORDES
)
_FACTOR_POR_RELLENO = s.gamma_g <= 1


@ecuacion(
    s.gamma_g, "Factor por relleno parcial", fuente=_BORDES, rango=[s.t_e <= s.t], en_linea=True
)
def relleno_parcial(t_e: Expr, t: Expr) -> Expr:
    return con_tope(t_e / t, 0.5)


@ecuacion(s.P_d, "Carga axial para cortante", fuente=MONOGRAFIA.ec("7.15").ampliada())
def carga_para_cortante(P_u: Expr) -> Expr:
    return por_casos((0.9 * P_u, P_u >= 0), si_no=P_u)


def _aporte_de_la_mamposteria(
    v_m: Expr, ancho: Expr, peralte: Expr, P_d: Expr, gamma_g: Expr
) -> Expr:
    return con_piso(phi_m * (v_m * ancho * peralte + 0.25 * P_d) * gamma_g, 0)


def tope_de_cortante(f_m: Expr) -> Expr:
    """The greatest shear stress, in or out of plane."""
    return ajustado(0.4, "MPa^0.5") * phi_m * sqrt(f_m)


@ecuacion(
    s.V_m,
    "Aporte de la mampostería al cortante",
    fuente=MONOGRAFIA.ec("7.7").segun(CSA),
    rango=[_FACTOR_POR_RELLENO],
)
def cortante_mamposteria(v_m: Expr, b_w: Expr, d_v: Expr, P_d: Expr, gamma_g: Expr) -> Expr:
    return _aporte_de_la_mamposteria(v_m, b_w, d_v, P_d, gamma_g)


def _aporte_del_acero(A_sh: Expr, f_y: Expr, peralte: Expr, s_h: Expr) -> Expr:
    return Rational(1, 2) * A_sh * f_y * (peralte / s_h)


@ecuacion(s.V_s, "Aporte del acero al cortante", fuente=MONOGRAFIA.ec("7.8"))
def cortante_acero(A_sh: Expr, f_y: Expr, d_v: Expr, s_h: Expr) -> Expr:
    return _aporte_del_acero(A_sh, f_y, d_v, s_h)


@ecuacion(s.V_s, "Aporte del acero al cortante de un muro bajo", fuente=MONOGRAFIA.seccion("2.7.5"))
def cortante_acero_muro_bajo(A_sh: Expr, f_y: Expr, h_w: Expr, s_h: Expr) -> Expr:
    return _aporte_del_acero(A_sh, f_y, 0.8 * h_w, s_h)


@ecuacion(
    s.V_max,
    "Tope del cortante",
    fuente=MONOGRAFIA.ec("7.9", "7.10").segun(CSA),
    rango=[_FACTOR_POR_RELLENO],
)
def cortante_maximo(f_m: Expr, b_w: Expr, d_v: Expr, gamma_g: Expr, h_w: Expr, L: Expr) -> Expr:
    return tope_de_cortante(f_m) * b_w * d_v * gamma_g * (2 - acotado(h_w / L, 0.5, 1))


@ecuacion(
    s.V_R,
    "Resistencia de diseño a cortante en el plano",
    fuente=MONOGRAFIA.ec("7.6"),
    rango=[s.eta <= 1],
)
def cortante(eta: Expr, V_m: Expr, V_s: Expr, V_max: Expr) -> Expr:
    return con_tope(eta * V_m + V_s, V_max)


@ecuacion(
    s.V_s,
    "Aporte del acero al cortante en la CSA S304",
    fuente=MONOGRAFIA.seccion("2.7.5").segun(CSA),
    estado="referencia",
)
def cortante_acero_csa(A_sh: Expr, f_y: Expr, d_v: Expr, s_h: Expr) -> Expr:
    return 0.6 * phi_s * A_sh * f_y * (d_v / s_h)


# Sliding

friccion = capitulo.tabla(
    "friccion",
    "Coeficiente de fricción",
    fuente=MONOGRAFIA.seccion("2.7.7"),
    columnas=[Columna("contacto", "Plano de deslizamiento"), Columna("mu", r"$\mu$", "", s.mu)],
    filas={
        "rugoso": ("Mampostería sobre mampostería o concreto rugoso", 1.0),
        "liso": ("Mampostería sobre concreto liso o acero", 0.7),
    },
)


@ecuacion(s.T_y, "Fuerza del acero vertical", fuente=MONOGRAFIA.ec("7.14"), en_linea=True)
def fuerza_del_acero(A_st: Expr, f_y: Expr) -> Expr:
    return phi_s * A_st * f_y


@ecuacion(
    s.C, "Compresión sobre el plano de deslizamiento", fuente=MONOGRAFIA.ec("7.13"), en_linea=True
)
def fuerza_de_cierre(P_d: Expr, T_y: Expr) -> Expr:
    return P_d + T_y


@ecuacion(
    s.V_dR,
    "Resistencia de diseño al deslizamiento",
    fuente=MONOGRAFIA.ec("7.12").segun(CSA),
    rango=[s.mu <= friccion.celda("rugoso", "mu").valor()],
)
def deslizamiento(mu: Expr, C: Expr) -> Expr:
    return con_piso(phi_m * mu * C, 0)


# Flexure out of plane


@ecuacion(s.P_u, "Carga axial a media altura", fuente=MONOGRAFIA.ec("7.19"), en_linea=True)
def carga_a_media_altura(P_uw: Expr, P_uf: Expr) -> Expr:
    return P_uw + P_uf


@ecuacion(s.M_uf, "Momento de primer orden a media altura", fuente=MONOGRAFIA.ec("7.18"))
def momento_de_primer_orden(w_u: Expr, H: Expr, P_uf: Expr, e_u: Expr) -> Expr:
    return w_u * H**2 / 8 + P_uf * (e_u / 2)


@ecuacion(s.e_u, "Excentricidad mínima", fuente=MONOGRAFIA.ejemplo(11), en_linea=True)
def excentricidad_minima(t: Expr) -> Expr:
    return 0.1 * t


_CON_SU_PESO = MONOGRAFIA.ejemplo(11).ampliada()


@ecuacion(s.P_uf, "Carga sobre el borde superior", fuente=_CON_SU_PESO)
def carga_superior(P_u: Expr, w_p: Expr, L: Expr, H: Expr) -> Expr:
    return con_piso(P_u - w_p * L * H, 0)


@ecuacion(
    s.b_t, "Ancho que carga sobre un muro junto a aberturas", fuente=_CON_SU_PESO, en_linea=True
)
def ancho_con_aberturas(L: Expr, l_o: Expr) -> Expr:
    return L + l_o


@ecuacion(
    s.d, "Peralte de las varillas centradas", fuente=MONOGRAFIA.seccion("2.7.10"), en_linea=True
)
def peralte_fuera_del_plano(t: Expr) -> Expr:
    return t / 2


_SIN_TENSION_NETA = s.A_s * s.f_y + s.P_u > 0


@ecuacion(
    s.a,
    "Profundidad del bloque fuera del plano",
    fuente=MONOGRAFIA.ec("7.21"),
    rango=[_SIN_TENSION_NETA],
)
def bloque(P_u: Expr, A_s: Expr, f_y: Expr, f_m: Expr, b: Expr) -> Expr:
    return (P_u + A_s * f_y) / (alpha_n * f_m * b)


@ecuacion(
    s.c_p,
    "Eje neutro dentro de la pared de una pieza hueca",
    fuente=MONOGRAFIA.ejemplo(11),
    rango=[entre(0, s.c, pared_hueca)],
    en_linea=True,
)
def eje_neutro_en_la_pared(c: Expr) -> Expr:
    return c


@ecuacion(
    s.M_n,
    "Resistencia nominal a flexión fuera del plano",
    fuente=MONOGRAFIA.ec("7.20"),
    rango=[_SIN_TENSION_NETA, entre(0, s.a, s.d)],
)
def momento_fuera_del_plano(A_s: Expr, f_y: Expr, P_u: Expr, d: Expr, a: Expr) -> Expr:
    return (A_s * f_y + P_u) * (d - a / 2)


@ecuacion(
    s.M_fR,
    "Resistencia de diseño a flexión fuera del plano",
    fuente=MONOGRAFIA.seccion("2.7.10"),
    en_linea=True,
)
def flexion_fuera_del_plano(M_n: Expr) -> Expr:
    return phi_p * M_n


def _inercia_del_acero(E_m: Expr, A_s: Expr, P_u: Expr, f_y: Expr, d: Expr, c: Expr) -> Expr:
    return E_s / E_m * (A_s + P_u / f_y) * (d - c) ** 2


@ecuacion(
    s.I_cr,
    "Momento de inercia agrietado",
    fuente=_SEGUNDO_ORDEN,
    rango=[_SIN_TENSION_NETA, entre(0, s.c, s.d)],
)
def inercia_agrietada(
    E_m: Expr, A_s: Expr, P_u: Expr, f_y: Expr, d: Expr, c: Expr, b: Expr
) -> Expr:
    return _inercia_del_acero(E_m, A_s, P_u, f_y, d, c) + b * c**3 / 3


@ecuacion(s.P_e, "Carga de inestabilidad", fuente=_SEGUNDO_ORDEN)
def carga_de_inestabilidad(E_m: Expr, I_cr: Expr, H: Expr) -> Expr:
    return 48 * E_m * I_cr / (5 * H**2)


inestable = constante(
    "inestable", "0 kN*m", "resistencia de una franja inestable", fuente=_SEGUNDO_ORDEN
)


def _amplificado(M_uf: Expr, P_u: Expr, P_e: Expr) -> Expr:
    return con_piso(M_uf / (1 - P_u / P_e), M_uf)


@ecuacion(
    s.M_2,
    "Momento con el efecto de la deflexión",
    fuente=MONOGRAFIA.ec("7.17", "7.18"),
    rango=[s.P_u < s.P_e, s.P_u / s.A_g <= 0.05 * s.f_m],
)
def momento_de_segundo_orden(M_uf: Expr, P_u: Expr, P_e: Expr, A_g: Expr, f_m: Expr) -> Expr:
    return _amplificado(M_uf, P_u, P_e)


carga_alta = constante(
    "carga_alta",
    "0.20",
    "mayor $P_u/(A_g f'_m)$ fuera del plano",
    fuente=UBC_97.en("§2108.2.4.5, de segunda mano").ampliada(),
)
esbeltez_con_carga_alta = constante(
    "esbeltez_con_carga_alta", 30, "mayor $H/t$ con carga alta", fuente=carga_alta.source
)


@ecuacion(
    s.M_2,
    "Momento con el efecto de la deflexión, con carga alta",
    fuente=carga_alta.source,
    rango=[
        s.P_u < s.P_e,
        s.P_u / s.A_g <= carga_alta * s.f_m,
        s.H / s.t <= esbeltez_con_carga_alta,
    ],
)
def momento_con_carga_alta(
    M_uf: Expr, P_u: Expr, P_e: Expr, A_g: Expr, f_m: Expr, H: Expr, t: Expr
) -> Expr:
    return _amplificado(M_uf, P_u, P_e)


@ecuacion(s.delta_u, "Deflexión a media altura", fuente=_SEGUNDO_ORDEN, en_linea=True)
def deflexion(M_2: Expr, P_e: Expr) -> Expr:
    return M_2 / P_e


# A partly grouted strip whose neutral axis leaves the face shell

_SECCION_T = MONOGRAFIA.en("§2.7.9 y §2.7.10").ampliada()


@ecuacion(s.A_c, "Área comprimida de la franja", fuente=_SECCION_T, rango=[_SIN_TENSION_NETA])
def area_en_t(P_u: Expr, A_s: Expr, f_y: Expr, f_m: Expr) -> Expr:
    return area_del_bloque(P_u, A_s * f_y, alpha_n * f_m)


@ecuacion(s.a, "Profundidad del bloque en una sección T", fuente=_SECCION_T, rango=[s.b_r <= s.b])
def bloque_en_t(A_c: Expr, b: Expr, b_r: Expr) -> Expr:
    return _bloque_en_t(A_c, b, pared_hueca, b_r)


@ecuacion(s.x_c, "Centroide del bloque en una sección T", fuente=_SECCION_T, rango=[s.b_r <= s.b])
def centroide_en_t(a: Expr, A_c: Expr, b: Expr, b_r: Expr) -> Expr:
    return _centroide_en_t(a, A_c, b, pared_hueca, b_r)


@ecuacion(
    s.M_n,
    "Resistencia nominal de una sección T",
    fuente=_SECCION_T,
    rango=[_SIN_TENSION_NETA, s.x_c < s.d],
)
def momento_en_t(A_s: Expr, f_y: Expr, P_u: Expr, d: Expr, x_c: Expr) -> Expr:
    return (A_s * f_y + P_u) * (d - x_c)


@ecuacion(
    s.I_cr,
    "Momento de inercia agrietado de una sección T",
    fuente=_SECCION_T,
    rango=[_SIN_TENSION_NETA, entre(pared_hueca, s.c, s.d), s.b_r <= s.b],
)
def inercia_en_t(
    E_m: Expr, A_s: Expr, P_u: Expr, f_y: Expr, d: Expr, c: Expr, b: Expr, b_r: Expr
) -> Expr:
    comprimida = (b * c**3 - (b - b_r) * (c - pared_hueca) ** 3) / 3
    return _inercia_del_acero(E_m, A_s, P_u, f_y, d, c) + comprimida


# Shear out of plane


@ecuacion(s.V_uf, "Cortante en el apoyo de la franja", fuente=MONOGRAFIA.ejemplo(11), en_linea=True)
def cortante_en_el_apoyo(w_u: Expr, H: Expr) -> Expr:
    return w_u * H / 2


@ecuacion(s.b_r, "Ancho de las celdas rellenas y sus paredes", fuente=_ANCHO)
def ancho_relleno(n_a: Expr, t_int: Expr, n_c: Expr, l_h: Expr) -> Expr:
    return n_a * t_int + n_c * l_h


@ecuacion(s.b_r, "Ancho relleno supuesto, con una celda por varilla", fuente=_ANCHO.ampliada())
def ancho_supuesto(b: Expr, s_v: Expr) -> Expr:
    return b * (largo_nominal / (2 * s_v))


@ecuacion(s.b_v, "Ancho efectivo para cortante fuera del plano", fuente=_ANCHO.segun(CSA))
def ancho_efectivo(b_r: Expr, b: Expr, t: Expr, s_v: Expr) -> Expr:
    return menor(b_r, b, b * (4 * t / s_v))


@ecuacion(s.v_m, "Resistencia a compresión diagonal, fuera del plano", fuente=_ANCHO.ampliada())
def vm_fuera_del_plano(f_m: Expr) -> Expr:
    return con_tope(compresion_diagonal(f_m, Rational(1)), tope_vm_reforzada)


@ecuacion(
    s.V_fR,
    "Resistencia de diseño a cortante fuera del plano",
    fuente=MONOGRAFIA.ec("7.11").segun(CSA),
    rango=[_FACTOR_POR_RELLENO],
)
def cortante_fuera_del_plano(
    v_m: Expr, b_v: Expr, d: Expr, P_d: Expr, gamma_g: Expr, f_m: Expr
) -> Expr:
    return con_tope(
        _aporte_de_la_mamposteria(v_m, b_v, d, P_d, gamma_g), tope_de_cortante(f_m) * b_v * d
    )


# Limits on flexural steel

alpha_fuera = constante(
    "alpha_fuera", 1.5, r"valor de $\alpha$ fuera del plano y en vigas", fuente=_VIGAS
)


def _fraccion_comprimida(epsilon_mu: Expr, alpha: Expr, f_y: Expr) -> Expr:
    return epsilon_mu / (alpha * (f_y / E_s) + epsilon_mu)


@ecuacion(s.c_max, "Profundidad máxima del eje neutro", fuente=_VIGAS)
def eje_neutro_maximo(d: Expr, epsilon_mu: Expr, alpha: Expr, f_y: Expr) -> Expr:
    return d * _fraccion_comprimida(epsilon_mu, alpha, f_y)


@ecuacion(s.rho_max, "Cuantía máxima sin carga axial", fuente=_VIGAS)
def cuantia_maxima(f_m: Expr, f_y: Expr, epsilon_mu: Expr, alpha: Expr) -> Expr:
    return alpha_n * beta_1 * (f_m / f_y) * _fraccion_comprimida(epsilon_mu, alpha, f_y)


@ecuacion(s.M_cr, "Momento de agrietamiento", fuente=_VIGAS, en_linea=True)
def momento_de_agrietamiento(S_n: Expr, f_r: Expr) -> Expr:
    return S_n * f_r


@ecuacion(s.M_min, "Resistencia mínima de una viga", fuente=_VIGAS, en_linea=True)
def momento_minimo(M_cr: Expr) -> Expr:
    return 1.3 * M_cr
