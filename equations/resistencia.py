"""Chapter 6: design strength and resistance factors."""

from equations import simbolos as s
from equations.core import Capitulo, Columna, Expr, acotado
from equations.fuentes import CSCR, MONOGRAFIA, NEC

capitulo = Capitulo(__name__, "6", s)
ecuacion, constante = capitulo.ecuacion, capitulo.constante

_POR_ACCION = MONOGRAFIA.tabla("10").segun(NEC)
_POR_MATERIAL = MONOGRAFIA.tabla("11")

phi_f = constante(
    "phi_f",
    "0.80",
    "factor de reducción para flexión y tensión en el plano",
    fuente=_POR_ACCION,
    latex=r"\phi_f",
)
phi_c = constante(
    "phi_c",
    "0.60",
    "factor de reducción para compresión y flexocompresión en el plano",
    fuente=_POR_ACCION,
    latex=r"\phi_c",
)
phi_p = constante(
    "phi_p",
    "0.80",
    "factor de reducción para flexión fuera del plano",
    fuente=_POR_ACCION,
    latex=r"\phi_p",
)
phi_v = constante(
    "phi_v", "0.70", "factor de reducción para cortante", fuente=_POR_ACCION, latex=r"\phi_v"
)
phi_m = constante(
    "phi_m",
    "0.60",
    "factor de resistencia de la mampostería",
    fuente=_POR_MATERIAL,
    latex=r"\phi_m",
)
phi_s = constante(
    "phi_s",
    "0.85",
    "factor de resistencia del acero de refuerzo",
    fuente=_POR_MATERIAL,
    latex=r"\phi_s",
)

_FACTORES = [Columna("simbolo", "Símbolo"), Columna("factor", "Factor")]

por_accion = capitulo.tabla(
    "por_accion",
    "Factores de reducción según la acción",
    fuente=_POR_ACCION,
    columnas=[Columna("accion", "Acción"), *_FACTORES],
    filas={
        "flexion": ("Flexión y tensión en el plano", r"$\phi_f$", phi_f),
        "compresion": ("Compresión y flexocompresión en el plano", r"$\phi_c$", phi_c),
        "flexion_fuera": ("Flexión y flexocompresión fuera del plano", r"$\phi_p$", phi_p),
        "cortante": ("Cortante", r"$\phi_v$", phi_v),
    },
)

por_material = capitulo.tabla(
    "por_material",
    "Factores de resistencia según el material",
    fuente=_POR_MATERIAL,
    columnas=[Columna("material", "Material"), *_FACTORES],
    filas={
        "mamposteria": ("Mampostería", r"$\phi_m$", phi_m),
        "acero": ("Acero de refuerzo", r"$\phi_s$", phi_s),
    },
)


@ecuacion(s.A_g, "Área bruta", fuente=MONOGRAFIA.seccion("2.1"), en_linea=True)
def area_bruta(L: Expr, t: Expr) -> Expr:
    return L * t


_COSTA_RICA = MONOGRAFIA.tabla("12").segun(CSCR)


@ecuacion(
    s.phi,
    "Factor para flexión y carga axial en el CSCR-10, clase A",
    fuente=_COSTA_RICA,
    estado="referencia",
)
def phi_cscr_a(P_u: Expr, A_g: Expr, f_m: Expr) -> Expr:
    return acotado(0.80 - 1.5 * P_u / (A_g * f_m), 0.60, 0.80)


@ecuacion(
    s.phi,
    "Factor para flexión y carga axial en el CSCR-10, clase B",
    fuente=_COSTA_RICA,
    estado="referencia",
)
def phi_cscr_b(P_u: Expr, A_g: Expr, f_m: Expr) -> Expr:
    return acotado(0.75 - 1.5 * P_u / (A_g * f_m), 0.55, 0.75)


factores_cscr = capitulo.tabla(
    "factores_cscr",
    "Otros factores de reducción del CSCR-10",
    fuente=_COSTA_RICA,
    columnas=[Columna("accion", "Acción"), Columna("A", "Clase A"), Columna("B", "Clase B")],
    filas={
        "cortante": ("Cortante y torsión", 0.60, 0.55),
        "desarrollo": ("Longitud de desarrollo y traslapes", 0.80, 0.75),
        "aplastamiento": ("Aplastamiento", 0.60, 0.50),
    },
    estado="referencia",
)
