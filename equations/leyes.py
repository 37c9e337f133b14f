"""Commentary to chapter 7: stress-strain laws other than the masonry's rectangular block."""

from functools import partial

from sympy import sqrt

from equations import compatibilidad
from equations import simbolos as s
from equations.core import Capitulo, Columna, Expr, ajustado, con_piso, entre, medida, por_casos
from equations.fuentes import HOGNESTAD, KAUSHIK, KENT_PARK, MONOGRAFIA

capitulo = Capitulo(__name__, "7", s, continua=compatibilidad.capitulo)
ecuacion = partial(capitulo.ecuacion, estado="referencia")
constante = partial(capitulo.constante, estado="referencia")
tabla = partial(capitulo.tabla, estado="referencia")

_BLOQUE = MONOGRAFIA.seccion("2.3.1")
_HOGNESTAD = MONOGRAFIA.seccion("2.3").segun(HOGNESTAD)
_KENT_PARK = MONOGRAFIA.seccion("2.7.9").segun(KENT_PARK)
_KAUSHIK = MONOGRAFIA.seccion("2.8.7.2").segun(KAUSHIK)

# The sources bound no ratio from above. No masonry passes ours; a percentage typed bare does.
_DEFORMACION_POSIBLE = 0.05
_DEFORMACIONES = [s.epsilon_m <= _DEFORMACION_POSIBLE, s.epsilon_0 <= _DEFORMACION_POSIBLE]


def _parabola(x: Expr) -> Expr:
    return 2 * x - x**2


# Concrete


@ecuacion(s.f_0, "Esfuerzo máximo del concreto", fuente=_HOGNESTAD)
def esfuerzo_maximo(f_c: Expr) -> Expr:
    return 0.85 * f_c


@ecuacion(s.beta_c, "Profundidad relativa del bloque del concreto", fuente=_BLOQUE)
def profundidad_del_bloque(f_c: Expr) -> Expr:
    return por_casos(
        (0.85, f_c <= medida("28 MPa")), si_no=con_piso(1.05 - f_c / medida("140 MPa"), 0.65)
    )


@ecuacion(
    s.sigma_m,
    "Bloque rectangular del concreto",
    fuente=_BLOQUE,
    rango=[s.epsilon_m <= s.epsilon_mu, s.epsilon_mu <= _DEFORMACION_POSIBLE, s.beta_c <= 1],
)
def bloque_de_concreto(f_0: Expr, epsilon_m: Expr, beta_c: Expr, epsilon_mu: Expr) -> Expr:
    return por_casos((f_0, epsilon_m >= (1 - beta_c) * epsilon_mu), si_no=0)


@ecuacion(s.epsilon_0, "Deformación en el máximo, según Hognestad", fuente=_HOGNESTAD)
def pico_de_hognestad(f_0: Expr, E_c: Expr) -> Expr:
    return 2 * f_0 / E_c


@ecuacion(s.sigma_m, "Ley de Hognestad", fuente=_HOGNESTAD, rango=_DEFORMACIONES)
def hognestad(f_0: Expr, epsilon_m: Expr, epsilon_0: Expr) -> Expr:
    return por_casos(
        (f_0 * _parabola(epsilon_m / epsilon_0), epsilon_m <= epsilon_0),
        si_no=f_0 * con_piso(1 - 100 * (epsilon_m - epsilon_0), 0),
    )


# Concrete masonry

pico_de_kent_park = constante(
    "pico_de_kent_park", 0.002, r"valor usual de $\varepsilon_0$", fuente=_KENT_PARK
)
pendiente_de_kent_park = constante(
    "pendiente_de_kent_park", 100, "valor usual de $Z_m$", fuente=_KENT_PARK
)
sin_confinar = constante(
    "sin_confinar", 1, "valor de $k_p$ si el máximo es $f'_m$", fuente=_KENT_PARK.ampliada()
)


@ecuacion(s.sigma_m, "Ley de Kent y Park", fuente=_KENT_PARK, rango=[*_DEFORMACIONES, s.k_p <= 5])
def kent_park(k_p: Expr, f_m: Expr, epsilon_m: Expr, epsilon_0: Expr, Z_m: Expr) -> Expr:
    pico = epsilon_0 * k_p
    return por_casos(
        (k_p * f_m * _parabola(epsilon_m / pico), epsilon_m <= pico),
        si_no=k_p * f_m * con_piso(1 - Z_m * (epsilon_m - pico), 0.2),
    )


# Clay masonry


@ecuacion(s.epsilon_0, "Deformación en el máximo, según Kaushik y otros", fuente=_KAUSHIK)
def pico_de_kaushik(f_mor: Expr, f_m: Expr, E_m: Expr) -> Expr:
    return ajustado(0.27, "MPa^-0.05") / f_mor**0.25 * (f_m / E_m**0.7)


morteros = tabla(
    "morteros",
    "Inicio del esfuerzo residual en la ley de Kaushik y otros",
    fuente=_KAUSHIK,
    columnas=[Columna("mortero", "Mortero"), Columna("n_r", "$n_r$", "", s.n_r)],
    filas={"sin_cal": ("Sin cal", 2.0), "con_cal": ("Con cal", 2.75)},
)

_FIN_DE_LA_PARABOLA, _RESIDUAL = 0.9, 0.2
"""Stresses on the way down, as fractions of the strength."""


def _quiebre() -> Expr:
    """The multiple of the peak strain at which the parabola gives way to the straight line."""
    return 1 + sqrt(round(1 - _FIN_DE_LA_PARABOLA, 12))


@ecuacion(
    s.sigma_m,
    "Ley de Kaushik y otros",
    fuente=_KAUSHIK,
    rango=[*_DEFORMACIONES, entre(morteros.celda("sin_cal", "n_r").valor(), s.n_r, 10)],
)
def kaushik(f_m: Expr, epsilon_m: Expr, epsilon_0: Expr, n_r: Expr) -> Expr:
    x, caida = epsilon_m / epsilon_0, round(_FIN_DE_LA_PARABOLA - _RESIDUAL, 12)
    recta = _FIN_DE_LA_PARABOLA - caida * ((x - _quiebre()) / (n_r - _quiebre()))
    return por_casos((f_m * _parabola(x), x <= _quiebre()), si_no=f_m * con_piso(recta, _RESIDUAL))


puntos_de_control = tabla(
    "puntos_de_control",
    "Deformación medida en prismas de ladrillo, según el mortero (cemento:cal:arena)",
    fuente=MONOGRAFIA.en("figura 22").segun(KAUSHIK),
    columnas=[
        Columna("rama", "Rama"),
        Columna("esfuerzo", r"$\sigma_m/f'_m$"),
        Columna("debil", "1:0:6"),
        Columna("fuerte", "1:0:3"),
        Columna("con_cal", "1:0.5:4.5"),
    ],
    filas={
        "lineal": ("Ascendente", 0.33, 0.0009, 0.0005, 0.0005),
        "grietas": ("Ascendente", 0.75, 0.0021, 0.0014, 0.0015),
        "propagacion": ("Ascendente", 0.90, 0.0029, 0.0021, 0.0021),
        "maximo": ("Máximo", 1.00, 0.0036, 0.0025, 0.0030),
        "caida": ("Descendente", 0.60, 0.0059, None, None),
        "confiable": ("Descendente", 0.50, None, 0.0045, 0.0062),
        "residual": ("Descendente", 0.20, None, 0.0053, 0.0080),
    },
)
