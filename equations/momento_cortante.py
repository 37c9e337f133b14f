"""Annex A: how a moment at the top of a confined wall lowers its cracking shear."""

from sympy import Rational

from equations.core import Capitulo, Expr, acotado, con_piso, con_tope, entre, mayor
from equations.fuentes import E070, PEREZ_GAVILAN
from equations.resistencia import phi_v
from equations.simbolos import momento_cortante as sim

capitulo = Capitulo(__name__, "A", sim, estado="referencia")
ecuacion, constante = capitulo.ecuacion, capitulo.constante

_ELASTICO = PEREZ_GAVILAN.ec("5")
_EN_COMPRESION = sim.P >= 0
# The paper bounds no ratio from above. No wall passes ours; a percentage typed bare does.
_MOMENTO_POSIBLE = entre(-1, sim.beta, 20)

kappa = constante(
    "kappa",
    1.2,
    "factor de forma para cortante de una sección rectangular",
    fuente=PEREZ_GAVILAN.ec("5", "8"),
    latex=r"\kappa",
)


@ecuacion(sim.A, "Área de la sección", fuente=_ELASTICO)
def area(t: Expr, L: Expr) -> Expr:
    return t * L


def _agrietamiento(resistencia: Expr, A: Expr, P: Expr) -> Expr:
    return 0.5 * resistencia * A + 0.3 * P


def _agrietamiento_con_tope(resistencia: Expr, A: Expr, P: Expr) -> Expr:
    return con_tope(_agrietamiento(resistencia, A, P), 1.5 * resistencia * A)


@ecuacion(
    sim.V_n,
    "Cortante de agrietamiento sin momento",
    fuente=PEREZ_GAVILAN.ec("1"),
    rango=[_EN_COMPRESION],
)
def cortante_nominal(v_m: Expr, A: Expr, P: Expr) -> Expr:
    return _agrietamiento_con_tope(v_m, A, P)


@ecuacion(sim.P_m, "Carga axial con la que se llega al tope", fuente=PEREZ_GAVILAN.ec("12"))
def carga_del_tope(v_m: Expr, A: Expr) -> Expr:
    return v_m * A / 0.3


@ecuacion(sim.I_w, "Momento de inercia de la sección", fuente=_ELASTICO)
def inercia(t: Expr, L: Expr) -> Expr:
    return t * L**3 / 12


@ecuacion(sim.k_f, "Rigidez a flexión", fuente=_ELASTICO)
def rigidez_a_flexion(E: Expr, I_w: Expr, H: Expr) -> Expr:
    return 3 * E * I_w / H**3


@ecuacion(sim.k_v, "Rigidez a cortante", fuente=_ELASTICO)
def rigidez_a_cortante(G: Expr, A: Expr, H: Expr) -> Expr:
    return G * A / (kappa * H)


@ecuacion(sim.K_0, "Rigidez lateral", fuente=_ELASTICO)
def rigidez_lateral(k_f: Expr, k_v: Expr) -> Expr:
    return k_f * k_v / (k_f + k_v)


@ecuacion(sim.delta_M, "Desplazamiento debido al momento", fuente=_ELASTICO)
def desplazamiento_por_momento(M_a: Expr, H: Expr, E: Expr, I_w: Expr) -> Expr:
    return M_a * H**2 / (2 * E * I_w)


@ecuacion(
    sim.V_n_prima,
    "Cortante de agrietamiento, por igualdad de desplazamientos",
    fuente=PEREZ_GAVILAN.ec("4", "6"),
    rango=[sim.delta_M * sim.K_0 < sim.V_n],
)
def cortante_por_desplazamiento(V_n: Expr, delta_M: Expr, K_0: Expr) -> Expr:
    return V_n - delta_M * K_0


@ecuacion(sim.H_k, "Altura característica", fuente=PEREZ_GAVILAN.ec("7"))
def altura_caracteristica(k_f: Expr, k_v: Expr, H: Expr) -> Expr:
    return Rational(2, 3) * ((k_f + k_v) / k_v) * H


@ecuacion(
    sim.V_n_prima,
    "Cortante de agrietamiento con momento",
    fuente=PEREZ_GAVILAN.ec("7"),
    rango=[sim.M_a < sim.V_n * sim.H_k],
)
def cortante_reducido(V_n: Expr, M_a: Expr, H_k: Expr) -> Expr:
    return V_n - M_a / H_k


_PARAMETROS = PEREZ_GAVILAN.en("parámetros de la ec. (8)")


@ecuacion(sim.w, "Relación de aspecto", fuente=_PARAMETROS)
def aspecto(H: Expr, L: Expr) -> Expr:
    return H / L


@ecuacion(sim.eta, "Relación de módulos", fuente=_PARAMETROS)
def relacion_de_modulos(G: Expr, E: Expr) -> Expr:
    return G / E


@ecuacion(sim.beta, "Momento relativo", fuente=_PARAMETROS)
def momento_relativo(M_a: Expr, V_n_prima: Expr, H: Expr) -> Expr:
    return 2 * M_a / (V_n_prima * H)


@ecuacion(
    sim.alpha,
    "Factor de reducción por momento",
    fuente=PEREZ_GAVILAN.ec("8"),
    rango=[_MOMENTO_POSIBLE, sim.eta <= 1, sim.w <= 20],
)
def alfa(beta: Expr, eta: Expr, w: Expr) -> Expr:
    return 1 / (1 + 15 * beta * eta * w**2 / (20 * eta * w**2 + 6))


@ecuacion(
    sim.alpha_lim,
    "Factor de reducción de un muro muy esbelto",
    fuente=PEREZ_GAVILAN.ec("9"),
    rango=[_MOMENTO_POSIBLE],
)
def alfa_limite(beta: Expr) -> Expr:
    return 4 / (4 + 3 * beta)


@ecuacion(
    sim.V_mR,
    "Resistencia de diseño a cortante con momento",
    fuente=PEREZ_GAVILAN.ec("1", "18").ampliada(),
    rango=[_EN_COMPRESION],
)
def cortante_de_diseno(v_d: Expr, A: Expr, P: Expr, M_a: Expr, H_k: Expr) -> Expr:
    return con_piso(phi_v * (_agrietamiento_con_tope(v_d, A, P) - mayor(M_a, 0) / H_k), 0)


@ecuacion(
    sim.V_mR,
    "Resistencia de diseño como la publica el artículo, sin tope",
    fuente=PEREZ_GAVILAN.ec("18"),
    rango=[_EN_COMPRESION, sim.M_a / sim.H_k <= _agrietamiento(sim.v_d, sim.A, sim.P)],
)
def cortante_de_diseno_sin_tope(v_d: Expr, A: Expr, P: Expr, M_a: Expr, H_k: Expr) -> Expr:
    return phi_v * (_agrietamiento(v_d, A, P) - M_a / H_k)


@ecuacion(sim.M_v, "Momento del diagrama de interacción modificado", fuente=PEREZ_GAVILAN.ec("10"))
def momento_del_diagrama(V_c: Expr, H: Expr, M_a: Expr, M_e: Expr) -> Expr:
    return con_tope(V_c * H + M_a, M_e)


_PERU = PEREZ_GAVILAN.ec("2").segun(E070)


@ecuacion(sim.alpha_P, "Factor de esbeltez de la norma peruana", fuente=_PERU)
def factor_peruano(V: Expr, L: Expr, M: Expr) -> Expr:
    return acotado(V * L / M, Rational(1, 3), 1)


@ecuacion(
    sim.V_P,
    "Cortante de agrietamiento de la norma peruana",
    fuente=_PERU,
    rango=[_EN_COMPRESION, entre(Rational(1, 3), sim.alpha_P, 1)],
)
def cortante_peruano(alpha_P: Expr, v_m: Expr, A: Expr, P: Expr) -> Expr:
    return 0.5 * alpha_P * v_m * A + 0.23 * P


@ecuacion(
    sim.r_P,
    "Reducción que produce el factor peruano",
    fuente=PEREZ_GAVILAN.ec("17"),
    # The first is where the bounds of `factor_peruano` are idle.
    rango=[entre(2, sim.w * (sim.beta + 2), 6), _MOMENTO_POSIBLE, sim.s <= 20],
)
def reduccion_peruana(beta: Expr, s: Expr, w: Expr) -> Expr:
    return (10 + 3 * beta * s * w + 6 * s * w) / (w * (beta + 2) * (5 + 3 * s))
