"""Annex D: concrete walls for houses of one or two storeys, after Carrillo and Alcocer."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from sympy import sqrt

from equations.core import (
    Capitulo,
    Columna,
    Expr,
    ajustado,
    con_piso,
    con_tope,
    entre,
    medida,
    menor,
    por_casos,
    todas,
)
from equations.core.quantity import Quantity
from equations.fuentes import CARRILLO
from equations.simbolos import concreto as s

capitulo = Capitulo(__name__, "D", s, estado="referencia")
ecuacion, constante = capitulo.ecuacion, capitulo.constante

_REQUISITOS = CARRILLO.tabla("4")
_JUNTAS = CARRILLO.tabla("5")
_DESLIZAMIENTO = CARRILLO.en("sección «Deslizamiento»")
_MINIMOS = CARRILLO.en("sección «Cuantías mínimas de refuerzo recomendadas»")

_CONCRETO_ENSAYADO = entre(medida("15 MPa"), s.f_c, medida("25 MPa"))
_ASPECTO_ENSAYADO = entre(0.5, s.H / s.l_w, 2)
# An isolated wall loaded at its top has M/(V lw) = H/lw, so the two ranges are the same.
_CLARO_ENSAYADO = entre(0.5, s.claro, 2)
_CUANTIA_POSIBLE = s.rho_h < 0.02  # refuses a percentage typed as a bare number

espesor_ensayado = constante(
    "espesor_ensayado", "100 mm", "espesor de los muros ensayados", fuente=CARRILLO.tabla("1")
)


@ecuacion(s.A_w, "Área del muro de concreto", fuente=CARRILLO.ec("1"))
def area(t_w: Expr, l_w: Expr) -> Expr:
    return t_w * l_w


@ecuacion(s.claro, "Claro de cortante estimado", fuente=CARRILLO.ec("8"), rango=[_ASPECTO_ENSAYADO])
def claro_estimado(H: Expr, l_w: Expr) -> Expr:
    return 0.75 * sqrt(H / l_w)


@ecuacion(s.alpha_1, "Factor de tensión diagonal", fuente=CARRILLO.ec("4"), rango=[_CLARO_ENSAYADO])
def alfa_1(claro: Expr) -> Expr:
    return ajustado(0.21, "MPa^0.5") - ajustado(0.02, "MPa^0.5") * claro


@ecuacion(
    s.alpha_2, "Factor de compresión diagonal", fuente=CARRILLO.ec("4"), rango=[_CLARO_ENSAYADO]
)
def alfa_2(claro: Expr) -> Expr:
    return ajustado(0.44, "MPa^0.5") - ajustado(0.02, "MPa^0.5") * claro


@ecuacion(s.V_c, "Aporte del concreto", fuente=CARRILLO.ec("1"), rango=[_CONCRETO_ENSAYADO])
def aporte_del_concreto(f_c: Expr, A_w: Expr, claro: Expr) -> Expr:
    return alfa_1.plegada(claro) * sqrt(f_c) * A_w


eficiencia = capitulo.tabla(
    "eficiencia",
    "Eficiencia del refuerzo horizontal",
    fuente=CARRILLO.ec("2"),
    columnas=[Columna("refuerzo", "Refuerzo del alma"), Columna("eta_h", r"$\eta_h$", "", s.eta_h)],
    filas={"varillas": ("Varillas corrugadas", 0.8), "malla": ("Malla electrosoldada", 0.7)},
)


@ecuacion(
    s.V_max,
    "Resistencia nominal a cortante de un muro de concreto",
    fuente=CARRILLO.ec("1", "4"),
    rango=[
        _CONCRETO_ENSAYADO,
        s.rho_h * s.f_yh <= medida("1.25 MPa"),
        _CUANTIA_POSIBLE,
        s.eta_h <= eficiencia.celda("varillas", "eta_h").valor(),
    ],
)
def cortante(f_c: Expr, rho_h: Expr, f_yh: Expr, eta_h: Expr, A_w: Expr, claro: Expr) -> Expr:
    alpha_1, alpha_2 = alfa_1.plegada(claro), alfa_2.plegada(claro)
    return con_tope((alpha_1 * sqrt(f_c) + eta_h * rho_h * f_yh) * A_w, alpha_2 * sqrt(f_c) * A_w)


@ecuacion(
    s.rho_v,
    "Cuantía de refuerzo vertical",
    fuente=CARRILLO.ec("3"),
    # It has no upper H/lw: past the tested walls the floor governs, and nothing is extrapolated.
    rango=[s.rho_h >= s.rho_min, _CUANTIA_POSIBLE, s.H / s.l_w >= 0.5],
)
def cuantia_vertical(rho_min: Expr, rho_h: Expr, H: Expr, l_w: Expr) -> Expr:
    return con_piso(rho_min + 0.5 * (2 - H / l_w) * (rho_h - rho_min), rho_min)


psi = constante(
    "psi", 0.45, "eficiencia del refuerzo que cruza el plano", fuente=_DESLIZAMIENTO, latex=r"\psi"
)
fluencia_maxima = constante(
    "fluencia_maxima", "412 MPa", "mayor $f_y$ que cuenta en deslizamiento", fuente=_DESLIZAMIENTO
)
friccion = capitulo.tabla(
    "friccion",
    "Coeficiente de fricción del concreto",
    fuente=_DESLIZAMIENTO,
    columnas=[Columna("plano", "Plano de deslizamiento"), Columna("mu", r"$\mu$", "", s.mu)],
    filas={
        "monolitico": ("Concreto colado monolíticamente", 1.4),
        "junta": ("Concreto colado contra concreto endurecido", 1.0),
    },
)


def _fuerza_normal(A_vf: Expr, f_y: Expr, N_u: Expr) -> Expr:
    return psi * A_vf * menor(f_y, fluencia_maxima) + N_u


@ecuacion(
    s.V_n1,
    "Deslizamiento: fricción",
    fuente=CARRILLO.ec("5"),
    rango=[s.mu <= friccion.celda("monolitico", "mu").valor()],
)
def deslizamiento_friccion(mu: Expr, A_vf: Expr, f_y: Expr, N_u: Expr) -> Expr:
    return mu * _fuerza_normal(A_vf, f_y, N_u)


@ecuacion(s.V_n2, "Deslizamiento: cohesión y fricción", fuente=CARRILLO.ec("6"))
def deslizamiento_cohesion(A: Expr, A_vf: Expr, f_y: Expr, N_u: Expr) -> Expr:
    return ajustado(1.4, "MPa") * A + 0.8 * _fuerza_normal(A_vf, f_y, N_u)


@ecuacion(
    s.V_n3,
    "Deslizamiento: límite del concreto",
    fuente=CARRILLO.ec("7"),
    rango=[_CONCRETO_ENSAYADO],
)
def deslizamiento_limite(f_c: Expr, A: Expr) -> Expr:
    return 0.25 * f_c * A


@ecuacion(s.V_n, "Resistencia nominal al deslizamiento", fuente=CARRILLO.ec("5", "6", "7"))
def deslizamiento(mu: Expr, A_vf: Expr, f_y: Expr, N_u: Expr, A: Expr, f_c: Expr) -> Expr:
    return menor(
        deslizamiento_friccion.plegada(mu, A_vf, f_y, N_u),
        deslizamiento_cohesion.plegada(A, A_vf, f_y, N_u),
        deslizamiento_limite.plegada(f_c, A),
    )


@ecuacion(
    s.S_a,
    "Ordenada del espectro de diseño",
    fuente=CARRILLO.tabla("3"),
    # The upper bounds refuse a percentage, or an ordinate in cm/s².
    rango=[s.S_ae <= 10, entre(1, s.Q_prima, 10), entre(1, s.R, 10)],
)
def ordenada_de_diseno(S_ae: Expr, Q_prima: Expr, R: Expr) -> Expr:
    return S_ae / (Q_prima * R)


# Units here have no time, so the hazard enters as a fraction of g, as it does in chapter 10.
g = constante("g", 980.665, "gravedad, en cm/s²", fuente=_REQUISITOS, latex="g")
amenaza_baja = constante(
    "amenaza_baja", 175, "límite de la amenaza baja, en cm/s²", fuente=_REQUISITOS
)
amenaza_alta = constante(
    "amenaza_alta", 250, "límite de la amenaza alta, en cm/s²", fuente=_REQUISITOS
)
demanda_baja = constante(
    "demanda_baja", 0.25, "límite de $V_u/V_c$ sin refuerzo en el alma", fuente=_REQUISITOS
)
concreto_minimo = constante(
    "concreto_minimo", "20 MPa", "menor $f'_c$ para usar la tabla de requisitos", fuente=_MINIMOS
)


@ecuacion(
    s.n_caso,
    "Caso de diseño según la amenaza y la demanda",
    fuente=_REQUISITOS,
    # The bound on a_r refuses an acceleration typed in cm/s².
    rango=[s.f_c >= concreto_minimo, s.a_r <= 1],
)
def caso(a_r: Expr, V_u: Expr, V_c: Expr, f_c: Expr) -> Expr:
    return por_casos(
        (1, todas(g * a_r < amenaza_baja, V_u / V_c < demanda_baja)),
        (2, g * a_r < amenaza_baja),
        (3, g * a_r <= amenaza_alta),
        si_no=4,
    )


_BAJA, _ALTA, _POCA = amenaza_baja.digits, amenaza_alta.digits, demanda_baja.digits

recomendaciones = capitulo.tabla(
    "recomendaciones",
    "Requisitos para viviendas de concreto de una o dos plantas",
    fuente=_REQUISITOS,
    columnas=[
        Columna("caso", "$n$"),
        Columna("amenaza", "$g\\,a_r$ (cm/s²)"),
        Columna("demanda", "$V_u/V_c$"),
        Columna("rho_min", r"$\rho_{\mathrm{min}}$", "%", s.rho_min),
        Columna("refuerzo", "Refuerzo"),
        Columna("Q", "$Q$"),
        Columna("R_perm", r"$R_{\mathrm{perm}}$", "%"),
        Columna("junta", "Junta"),
        Columna("rho_s1", r"$\rho_{s1}$", "%"),
    ],
    filas={
        "1": (1, f"< {_BAJA}", f"< {_POCA}", 0, "ninguno", 1.0, 0.15, 2, 0),
        "2": (2, f"< {_BAJA}", f"≥ {_POCA}", 0.12, "malla", 1.5, 0.35, 1, 0.12),
        "3": (3, f"{_BAJA} a {_ALTA}", "—", 0.12, "malla", 1.5, 0.35, 1, 0.12),
        "4": (4, f"más de {_ALTA}", "—", 0.25, "varillas", 2.5, 0.65, 1, 0.12),
    },
)

juntas = capitulo.tabla(
    "juntas",
    "Juntas verticales de contracción o aislamiento",
    fuente=_JUNTAS,
    columnas=[
        Columna("tipo", "Junta"),
        Columna("separacion", "Separación máxima, en alturas libres"),
        Columna("aberturas", "En los bordes de toda abertura"),
    ],
    filas={"1": (1, 2, "No se exige"), "2": (2, 1, "Se exige")},
)
ranura_minima = constante(
    "ranura_minima", "25 %", "profundidad total mínima de una junta", fuente=_JUNTAS
)
ranura_maxima = constante(
    "ranura_maxima", "50 %", "profundidad total máxima de una junta", fuente=_JUNTAS
)
lado_de_integridad = constante(
    "lado_de_integridad",
    "100 mm",
    "lado mínimo de la sección que aloja el refuerzo de integridad",
    fuente=_MINIMOS,
)


@dataclass(frozen=True)
class Requisitos:
    """Public: a row of `recomendaciones`, or a row for each element of an array."""

    caso: Quantity
    rho_min: Quantity
    refuerzo: Any
    Q: Quantity
    R_perm: Quantity
    junta: Quantity
    rho_s1: Quantity


def requisitos(*, a_r: Any, V_u: Any, V_c: Any, f_c: Any) -> Requisitos:
    """Public: what a hazard and a demand require of a wall. The arguments are those of `caso`."""
    n = caso(a_r=a_r, V_u=V_u, V_c=V_c, f_c=f_c)
    row = np.asarray(n.valor()).astype(int).astype(str)
    place = [column.clave for column in recomendaciones.columns].index("refuerzo")
    steel = np.vectorize(lambda key: recomendaciones.rows[key][place], otypes=[object])(row)
    numbers = ("rho_min", "Q", "R_perm", "junta", "rho_s1")
    cells = {name: recomendaciones.celda(row.tolist(), name) for name in numbers}
    return Requisitos(caso=n, refuerzo=steel[()], **cells)
