"""Annex E, third part: the in-plane stiffness models of the monograph's Anexo E."""

from equations import modelos_cortante
from equations.core import Capitulo, Columna, Expr, entre
from equations.fuentes import MONOGRAFIA
from equations.simbolos import modelos as s

capitulo = Capitulo(__name__, "E", s, estado="referencia", continua=modelos_cortante.capitulo)
ecuacion = capitulo.ecuacion

_ANEXO_E = MONOGRAFIA.en("anexo E")


@ecuacion(s.E_eq, "Módulo de elasticidad equivalente según Tomaževič y Klemenc", fuente=_ANEXO_E)
def elasticidad_equivalente(E_m: Expr, A_m: Expr, E_c: Expr, N_c: Expr, A_c: Expr) -> Expr:
    return (E_m * A_m + E_c * N_c * A_c) / (A_m + N_c * A_c)


@ecuacion(s.G_eq, "Módulo de cortante equivalente según Tomaževič y Klemenc", fuente=_ANEXO_E)
def cortante_equivalente(G_m: Expr, A_m: Expr, G_c: Expr, N_c: Expr, A_c: Expr) -> Expr:
    return (G_m * A_m + G_c * N_c * A_c) / (A_m + N_c * A_c)


apoyos = capitulo.tabla(
    "apoyos",
    "Coeficiente de apoyo para la rigidez elástica",
    fuente=_ANEXO_E,
    columnas=[Columna("apoyo", "Muro"), Columna("alpha", r"$\alpha'$", "", s.alpha)],
    filas={"voladizo": ("En voladizo", 3.33), "empotrado": ("Empotrado arriba y abajo", 0.83)},
)


@ecuacion(
    s.K_el,
    "Rigidez elástica según Tomaževič y Klemenc",
    fuente=_ANEXO_E,
    rango=[entre(0.8, s.alpha, 3.4)],  # from a fixed top to a free one, rounded outwards
)
def tomazevic_klemenc(G_eq: Expr, E_eq: Expr, A_w: Expr, H: Expr, L: Expr, alpha: Expr) -> Expr:
    return G_eq * A_w / (1.2 * H * (1 + alpha * (G_eq / E_eq) * (H / L) ** 2))


@ecuacion(s.K_nc, "Rigidez del muro sin confinar según Rai", fuente=_ANEXO_E)
def sin_confinar(H: Expr, E_m: Expr, I_m: Expr, A_w: Expr, G_m: Expr) -> Expr:
    return 1 / (H**3 / (3 * E_m * I_m) + H / (A_w * G_m))


@ecuacion(s.K_cr, "Rigidez al agrietamiento según Rai", fuente=_ANEXO_E)
def rai(K_nc: Expr, l_i: Expr, p: Expr) -> Expr:
    return K_nc * (0.29 + 0.26 * (l_i / p))
