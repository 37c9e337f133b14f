"""Annex C: confined walls of autoclaved aerated concrete (CCA)."""

from sympy import pi, sqrt

from equations.core import Capitulo, Expr, ajustado, entre, medida
from equations.fuentes import FERNANDEZ, MONOGRAFIA
from equations.simbolos import cca as s

capitulo = Capitulo(__name__, "C", s, estado="referencia")
ecuacion, constante = capitulo.ecuacion, capitulo.constante


def _esfuerzo_entre(minimo: float, esfuerzo: Expr, maximo: float) -> Expr:
    return entre(medida(f"{minimo} kgf/cm2"), esfuerzo, medida(f"{maximo} kgf/cm2"))


# What was tested, rounded outwards so that the thesis's two-decimal SI values fit too.
_F_CCA = _esfuerzo_entre(44, s.f_cca, 54)
_F_T = _esfuerzo_entre(3.87, s.f_t, 4.7)
_F_C = _esfuerzo_entre(154, s.f_c, 196)
_ESPESOR = entre(medida("14.5 cm"), s.t, medida("15.5 cm"))
_AXIAL_DE_TODOS = _esfuerzo_entre(2.5, s.P / (s.L * s.t), 7.9)
_ASPECTO_DE_FLEXOCORTANTE = entre(1.23, s.H / s.L, 2.64)
_MODULO_RELATIVO = s.S_tr / (s.t * s.L**2)
_ENSAYOS_DE_CORTANTE = [
    entre(0.52, s.H / s.L, 2.64),
    _ESPESOR,
    entre(15, s.H / s.t, 17),
    _esfuerzo_entre(3.0, s.P / (s.L * s.t), 7.9),
    _F_T,
]
_ENSAYOS_DE_FLEXOCORTANTE = [
    _ASPECTO_DE_FLEXOCORTANTE,
    _ESPESOR,
    entre(15, s.H / s.t, 19),
    _AXIAL_DE_TODOS,
    _esfuerzo_entre(29.4, s.f_r, 33.3),
    entre(0.27, s.A_t / (s.L * s.t), 0.45),
    entre(0.08, _MODULO_RELATIVO, 0.13),
]


@ecuacion(
    s.V_0, "Término base de esfuerzos principales", fuente=FERNANDEZ.en("término de la ec. (2.7)")
)
def base_principal(L: Expr, t: Expr, P: Expr, f_t: Expr) -> Expr:
    return f_t * L * t * sqrt(1 + P / (f_t * L * t))


_V_0 = base_principal.plegada(s.L, s.t, s.P, s.f_t)


@ecuacion(
    s.V_s,
    "Agrietamiento por cortante",
    fuente=FERNANDEZ.ec("5.3"),
    rango=[*_ENSAYOS_DE_CORTANTE, _F_CCA],
)
def cortante(H: Expr, L: Expr, t: Expr, P: Expr, f_cca: Expr, f_t: Expr) -> Expr:
    return (0.78 - 0.09 * H / L - 1.36 * P / (f_cca * L * t)) * _V_0


@ecuacion(s.E_cca, "Módulo de elasticidad del CCA", fuente=FERNANDEZ.ec("5.7"), rango=[_F_CCA])
def modulo_cca(f_cca: Expr) -> Expr:
    return ajustado(6500, "psi^0.4") * f_cca**0.6


@ecuacion(s.E_c, "Módulo de elasticidad del concreto", fuente=FERNANDEZ.ec("5.8"), rango=[_F_C])
def modulo_concreto(f_c: Expr) -> Expr:
    return ajustado(11236, "kgf^0.5/cm") * sqrt(f_c)


@ecuacion(s.f_r, "Módulo de rotura del concreto", fuente=FERNANDEZ.ec("5.9"), rango=[_F_C])
def rotura_concreto(f_c: Expr) -> Expr:
    return ajustado(2.374, "kgf^0.5/cm") * sqrt(f_c)


_SECCION = FERNANDEZ.tabla("5.7", "5.8").ampliada()
_SECCION_POSIBLE = [2 * s.b < s.L, s.n <= 1]


@ecuacion(s.n, "Relación modular", fuente=_SECCION)
def relacion_modular(E_cca: Expr, E_c: Expr) -> Expr:
    return E_cca / E_c


@ecuacion(s.A_t, "Área transformada", fuente=_SECCION, rango=_SECCION_POSIBLE)
def area_transformada(L: Expr, t: Expr, b: Expr, n: Expr) -> Expr:
    return t * (2 * b + n * (L - 2 * b))


@ecuacion(s.S_tr, "Módulo de la sección transformada", fuente=_SECCION, rango=_SECCION_POSIBLE)
def modulo_transformado(L: Expr, t: Expr, b: Expr, n: Expr) -> Expr:
    return t * (L**3 - (1 - n) * (L - 2 * b) ** 3) / (6 * L)


@ecuacion(s.M_g, "Momento de agrietamiento", fuente=FERNANDEZ.en("término de la ec. (2.13)"))
def momento_de_agrietamiento(S_tr: Expr, A_t: Expr, f_r: Expr, P: Expr) -> Expr:
    return S_tr * (f_r + P / A_t)


_M_g = momento_de_agrietamiento.plegada(s.S_tr, s.A_t, s.f_r, s.P)


@ecuacion(
    s.V_fs,
    "Agrietamiento por flexocortante",
    fuente=FERNANDEZ.ec("5.12"),
    rango=_ENSAYOS_DE_FLEXOCORTANTE,
)
def flexocortante(H: Expr, L: Expr, t: Expr, P: Expr, S_tr: Expr, A_t: Expr, f_r: Expr) -> Expr:
    return (0.17 + 0.33 * H / L) * (_M_g / (H - L / 2))


beta_1 = constante(
    "beta_1",
    0.85,
    "relación entre la profundidad del bloque de compresión y la del eje neutro",
    fuente=MONOGRAFIA.seccion("2.3.1"),
    latex=r"\beta_1",
)


@ecuacion(
    s.c,
    "Profundidad del eje neutro",
    fuente=FERNANDEZ.ec("2.2", "2.3", "2.4").ampliada(),
    rango=[s.f_c <= medida("280 kgf/cm2")],
)
def eje_neutro(t: Expr, P: Expr, A_s: Expr, f_y: Expr, f_c: Expr) -> Expr:
    return (P + A_s * f_y) / (0.85 * f_c * beta_1 * t)


_c = eje_neutro.plegada(s.t, s.P, s.A_s, s.f_y, s.f_c)


@ecuacion(
    s.M_f,
    "Resistencia a flexión",
    fuente=FERNANDEZ.ec("2.1").ampliada(),
    rango=[_c <= s.b, s.r < s.b, 4 * s.b <= s.L],
)
def momento(L: Expr, t: Expr, b: Expr, r: Expr, P: Expr, A_s: Expr, f_y: Expr, f_c: Expr) -> Expr:
    return (P + A_s * f_y) * ((L - beta_1 * _c) / 2) + A_s * f_y * (L / 2 - r)


@ecuacion(s.V_f, "Carga lateral de falla por flexión", fuente=FERNANDEZ.ec("2.5"))
def flexion(M_f: Expr, H: Expr) -> Expr:
    return M_f / H


@ecuacion(
    s.V_D,
    "Deslizamiento, con el aporte del mortero",
    fuente=FERNANDEZ.ec("2.15").ampliada(),
    rango=[_ESPESOR, _AXIAL_DE_TODOS],
)
def deslizamiento(L: Expr, t: Expr, P: Expr) -> Expr:
    return L * t * (1.3673 * P / (L * t) + ajustado(1.8498, "kgf/cm2"))


@ecuacion(
    s.V_D,
    "Deslizamiento, solo por fricción",
    fuente=FERNANDEZ.ec("2.14"),
    rango=[s.mu <= 2],  # refuses a percentage typed as a bare number
)
def friccion(mu: Expr, P: Expr) -> Expr:
    return mu * P


@ecuacion(
    s.V_s, "Cortante de Varela y otros", fuente=FERNANDEZ.ec("2.8"), rango=_ENSAYOS_DE_CORTANTE
)
def cortante_varela(H: Expr, L: Expr, t: Expr, P: Expr, f_t: Expr) -> Expr:
    return (0.78 - 0.14 * H / L) * _V_0


@ecuacion(
    s.V_s,
    "Cortante de Varela y otros, reajustado",
    fuente=FERNANDEZ.ec("5.1"),
    rango=_ENSAYOS_DE_CORTANTE,
)
def cortante_reajustado(H: Expr, L: Expr, t: Expr, P: Expr, f_t: Expr) -> Expr:
    return (0.69 - 0.11 * H / L) * _V_0


@ecuacion(s.V_1, "Término base de Mohr-Coulomb", fuente=FERNANDEZ.en("término de la ec. (2.11)"))
def base_coulomb(L: Expr, t: Expr, P: Expr, f_t: Expr) -> Expr:
    return L * t * f_t + 0.3 * P


_V_1 = base_coulomb.plegada(s.L, s.t, s.P, s.f_t)


@ecuacion(
    s.V_s,
    "Cortante de Mohr-Coulomb de Varela y otros",
    fuente=FERNANDEZ.ec("2.11", "5.4"),
    rango=_ENSAYOS_DE_CORTANTE,
)
def coulomb_varela(H: Expr, L: Expr, t: Expr, P: Expr, f_t: Expr) -> Expr:
    return (0.85 - 0.15 * H / L) * _V_1


@ecuacion(
    s.V_s,
    "Cortante de Mohr-Coulomb, reajustado",
    fuente=FERNANDEZ.ec("5.5"),
    rango=_ENSAYOS_DE_CORTANTE,
)
def coulomb_reajustado(H: Expr, L: Expr, t: Expr, P: Expr, f_t: Expr) -> Expr:
    return (0.73 - 0.11 * H / L) * _V_1


@ecuacion(
    s.V_s,
    "Cortante de Mohr-Coulomb, con el efecto del esfuerzo axial",
    fuente=FERNANDEZ.ec("5.6"),
    rango=[*_ENSAYOS_DE_CORTANTE, _F_CCA],
)
def coulomb(H: Expr, L: Expr, t: Expr, P: Expr, f_cca: Expr, f_t: Expr) -> Expr:
    return (0.84 - 0.10 * H / L - 0.14 * (10 * P / (f_cca * L * t))) * _V_1


@ecuacion(
    s.V_fs,
    "Flexocortante de Varela y otros",
    fuente=FERNANDEZ.ec("2.13"),
    rango=_ENSAYOS_DE_FLEXOCORTANTE,
)
def flexocortante_varela(
    H: Expr, L: Expr, t: Expr, P: Expr, S_tr: Expr, A_t: Expr, f_r: Expr
) -> Expr:
    return 0.82 * (_M_g / (H - L / 2))


@ecuacion(
    s.H_g,
    "Altura de la grieta de flexocortante",
    fuente=FERNANDEZ.ec("5.10"),
    rango=[_ASPECTO_DE_FLEXOCORTANTE, entre(medida("91 cm"), s.L, medida("195 cm"))],
)
def altura_de_grieta(H: Expr, L: Expr) -> Expr:
    return (0.25 + 0.27 * H / L) * L


@ecuacion(
    s.V_fs,
    "Flexocortante, con la altura de la grieta",
    fuente=FERNANDEZ.ec("5.11"),
    rango=_ENSAYOS_DE_FLEXOCORTANTE[1:],  # the crack's height already bounds H/L
)
def flexocortante_con_grieta(
    H: Expr, L: Expr, t: Expr, P: Expr, S_tr: Expr, A_t: Expr, f_r: Expr
) -> Expr:
    return (0.24 + 0.22 * H / L) * (_M_g / (H - altura_de_grieta.plegada(H, L)))


@ecuacion(s.v_m, "Compresión diagonal del CCA", fuente=FERNANDEZ.ec("2.10"), rango=[_F_T])
def compresion_diagonal(f_t: Expr) -> Expr:
    return pi / 2 * f_t


@ecuacion(
    s.v_m,
    "Compresión diagonal del CCA, según el tamaño del murete",
    fuente=FERNANDEZ.ec("5.13"),
    rango=[entre(medida("99 cm"), s.L_m, medida("101 cm")), _F_T],
)
def compresion_diagonal_de_murete(L_m: Expr, f_t: Expr) -> Expr:
    return (
        ajustado(99.864, "cm") / L_m
        - 0.6441
        + ajustado(0.01824, "1/cm") * L_m
        - ajustado(0.481, "1/cm2") * (L_m / 100) ** 2
    ) * f_t


@ecuacion(
    s.tau_xy,
    "Esfuerzo cortante de agrietamiento en el centro del paño",
    fuente=FERNANDEZ.ec("5.14"),
    rango=[_esfuerzo_entre(1.2, s.sigma_yy, 3.7)],
)
def esfuerzo_de_agrietamiento(sigma_yy: Expr) -> Expr:
    return -ajustado(0.32, "cm2/kgf") * sigma_yy**2 + 1.56 * sigma_yy + ajustado(1.96, "kgf/cm2")
