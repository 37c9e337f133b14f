"""Chapter 4: mortar, grout, concrete and steel."""

from sympy import pi

from equations import simbolos as s
from equations.core import Capitulo, Columna, Expr, entre, medida
from equations.fuentes import E070, MONOGRAFIA, MP001

capitulo = Capitulo(__name__, "4", s)
ecuacion, constante = capitulo.ecuacion, capitulo.constante

_MORTERO = MONOGRAFIA.seccion("2.2.2")
_FLUIDO = MONOGRAFIA.seccion("2.2.3")

mortero_minimo = constante(
    "mortero_minimo",
    "58 kgf/cm2",
    "resistencia mínima de cualquier mortero",
    fuente=_MORTERO.segun(MP001),
)
mortero_I = constante(
    "mortero_I",
    "125 kgf/cm2",
    "resistencia que supera un mortero I",
    fuente=_MORTERO,
    estado="referencia",
)
mortero_II = constante(
    "mortero_II",
    "75 kgf/cm2",
    "resistencia mínima de un mortero II",
    fuente=_MORTERO,
    estado="referencia",
)

morteros = capitulo.tabla(
    "morteros",
    "Tipos de mortero",
    fuente=MONOGRAFIA.tabla("3"),
    columnas=[
        Columna("tipo", "Tipo"),
        Columna("resistencia", "Resistencia a compresión", "psi"),
        Columna("proporcion", "Proporción de cemento y arena"),
    ],
    filas={"S": ("S", 2000, "1:3"), "N": ("N", 1800, "1:4")},
)

fluido_minimo = constante(
    "fluido_minimo", "140 kgf/cm2", "resistencia mínima del concreto fluido", fuente=_FLUIDO
)
celda_para_grueso = constante(
    "celda_para_grueso",
    "60 mm",
    "dimensión de celda que debe superarse para usar concreto fluido grueso",
    fuente=_FLUIDO,
)
bloque_para_fino = constante(
    "bloque_para_fino",
    "100 mm",
    "ancho mínimo del bloque para concreto fluido fino",
    fuente=MONOGRAFIA.seccion("2.1.4"),
)
bloque_para_grueso = constante(
    "bloque_para_grueso",
    "150 mm",
    "ancho mínimo del bloque para concreto fluido grueso",
    fuente=MONOGRAFIA.seccion("2.1.4"),
)
revenimiento_minimo = constante(
    "revenimiento_minimo",
    "9 in",
    "revenimiento mínimo del concreto fluido",
    fuente=_FLUIDO.segun(E070),
)
revenimiento_maximo = constante(
    "revenimiento_maximo",
    "11 in",
    "revenimiento máximo del concreto fluido",
    fuente=_FLUIDO.segun(E070),
)
concreto_minimo = constante(
    "concreto_minimo",
    "210 kgf/cm2",
    "resistencia mínima del concreto de confinamiento",
    fuente=MONOGRAFIA.seccion("2.2.4"),
)
sobrerresistencia_del_acero = constante(
    "sobrerresistencia_del_acero",
    1.3,
    "relación máxima entre la fluencia real y la especificada",
    fuente=MONOGRAFIA.seccion("2.2.1"),
)
estribo_liso = constante(
    "estribo_liso",
    "6 mm",
    "diámetro del acero liso admitido en estribos",
    fuente=MONOGRAFIA.seccion("3.1.2"),
)
E_s = constante(
    "E_s",
    "2100000 kgf/cm2",
    "módulo de elasticidad del acero",
    fuente=MONOGRAFIA.seccion("2.5"),
    latex="E_s",
)


@ecuacion(
    s.d_b,
    "Diámetro de una varilla",
    fuente=MONOGRAFIA.ejemplo(2),
    rango=[entre(2, s.N_b, 11)],
    en_linea=True,
)
def diametro(N_b: Expr) -> Expr:
    return N_b / 8 * medida("25.4 mm")


@ecuacion(s.A_b, "Área de un grupo de varillas", fuente=MONOGRAFIA.ejemplo(2), en_linea=True)
def varillas(n_b: Expr, N_b: Expr) -> Expr:
    return n_b * (pi * diametro.plegada(N_b) ** 2 / 4)
