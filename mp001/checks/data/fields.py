"""The data that describe a wall. `Muro` takes them as arguments."""

from dataclasses import dataclass
from typing import Any

from equations import confinada, simbolos
from equations.core.magnitudes import (
    AREA,
    CARGA_DE_SUPERFICIE,
    CARGA_LINEAL,
    ESFUERZO,
    FUERZA,
    LONGITUD,
    MOMENTO,
    NUMERO,
    Magnitude,
)
from equations.core.symbols import Sign, Symbol

CONFINED, REINFORCED = "confinada", "reforzada"
SYSTEMS = (CONFINED, REINFORCED)


@dataclass(frozen=True)
class Field:
    name: str
    meaning: str
    magnitude: Magnitude = NUMERO
    sign: Sign = Sign.POSITIVE
    choices: tuple[str, ...] = ()
    """For a word."""
    systems: tuple[str, ...] = SYSTEMS
    required: tuple[str, ...] = ()
    """The systems that cannot do without it."""
    absolute: bool = False
    """Its sign is ignored."""
    note: str = ""
    """Help for whoever fills in the template."""
    default: str = ""
    """What a blank stands for: one of the choices, or a phrase for the report."""
    stirrups: bool = False
    """A spacing that is typed with its bar, as in `#2@15cm`."""
    added: tuple[str, ...] = ()
    """The systems for which version 1 of the wall file ignored this column."""

    @property
    def symbol(self) -> Symbol | None:
        """What the equations call it."""
        return getattr(simbolos, _SYMBOLS.get(self.name, ""), None)


_SYMBOLS = {
    "largo": "L", "altura_libre": "H", "espesor": "t", "espesor_efectivo": "t_e", "fm": "f_m",
    "fy": "f_y", "Pu": "P_u", "Vu": "V_u", "Mu": "M_u", "Vu_fuera": "V_uf", "Mu_fuera": "M_uf",
    "columna_largo": "h_c", "As_columna": "A_sc", "k": "k", "vm": "v_e",
    "separacion_apoyos": "L_prima", "As_vertical": "A_sd", "s_vertical": "s_v",
    "As_horizontal": "A_sh", "s_horizontal": "s_h", "As_extremo": "A_se", "borde_ancho": "b_f",
    "borde_largo": "t_f", "d_extremo": "d_e", "desplazamiento": "Delta", "friccion": "mu",
    "ancho_relleno": "b_r", "amenaza": "S_a", "separacion_columnas": "l_c",
    "separacion_vigas": "h_v", "peso": "w_p", "aceleracion": "a_p", "meseta": "a_m",
    "peso_techo": "w_t", "fc": "f_c", "viga_alto": "h_b", "abertura": "l_o", "culata": "h_g",
    "pretil": "h_g", "voladizo_corona": "l_v",
}  # fmt: skip


def _new(name: str, meaning: str, magnitude: Magnitude = NUMERO, **rest: Any) -> Field:
    """A column that version 1 of the wall file did not have."""
    return Field(name, meaning, magnitude, added=rest.get("systems", SYSTEMS), **rest)


def _action(name: str, meaning: str, magnitude: Magnitude, required: tuple[str, ...] = ()) -> Field:
    return Field(name, meaning, magnitude, Sign.ANY, required=required, absolute=True)


_C, _R = (CONFINED,), (REINFORCED,)
_ZERO_TOO = Sign.NON_NEGATIVE
_FIELDS = [
    Field("largo", "longitud total", LONGITUD, required=SYSTEMS),
    Field(
        "alto",
        "altura total del muro",
        LONGITUD,
        required=SYSTEMS,
        note="Si es reforzado, desde la base hasta su borde superior, nunca la de un solo piso",
    ),
    Field("altura_libre", "altura libre entre apoyos laterales", LONGITUD, default="el alto"),
    Field("espesor", "espesor, sin repello", LONGITUD, required=SYSTEMS),
    Field(
        "espesor_efectivo",
        "espesor efectivo de la sección neta",
        LONGITUD,
        required=_C,
        note="También obligatorio con relleno parcial",
    ),
    Field("pieza", "material de las piezas", choices=("concreto", "arcilla"), default="concreto"),
    Field("fm", "resistencia a compresión de la mampostería", ESFUERZO, required=SYSTEMS),
    Field("fy", "esfuerzo de fluencia del acero", ESFUERZO, required=SYSTEMS),
    Field("Pu", "carga axial mayorada, positiva en compresión", FUERZA, Sign.ANY, required=SYSTEMS),
    _action("Vu", "cortante mayorado en el plano", FUERZA, SYSTEMS),
    _action("Mu", "momento mayorado en el plano", MOMENTO, SYSTEMS),
    _action("Vu_fuera", "cortante mayorado fuera del plano", FUERZA),
    _action("Mu_fuera", "momento mayorado fuera del plano", MOMENTO),
    Field(
        "Pu_fuera",
        "carga axial mayorada que acompaña al momento fuera del plano",
        FUERZA,
        Sign.ANY,
        note="Suele ser la de media altura, menor que la de la base",
        default="Pu, menos el peso del muro hasta media altura si se da peso",
    ),
    Field(
        "columna_largo",
        "dimensión de cada columna extrema a lo largo del muro",
        LONGITUD,
        systems=_C,
        required=_C,
    ),
    Field(
        "As_columna", "acero longitudinal de cada columna extrema", AREA, systems=_C, required=_C
    ),
    Field(
        "k",
        "factor de altura efectiva",
        required=_C,
        added=_R,
        note="Vea la tabla de factores de altura efectiva del capítulo 8",
        default="1 en un muro reforzado",
    ),
    Field(
        "vm",
        "resistencia a compresión diagonal ensayada, sobre el área bruta",
        ESFUERZO,
        systems=_C,
        default="el que se calcula con fm",
    ),
    Field(
        "ubicacion",
        "ubicación del muro",
        choices=("extremo", "interior"),
        default="extremo",
        systems=_C,
    ),
    Field(
        "tipo_pieza",
        "tipo de pieza, para el módulo de rotura",
        choices=tuple(confinada.modulo_de_rotura.rows),
        default="hueca",
        systems=_C,
    ),
    Field(
        "separacion_apoyos",
        "separación entre apoyos transversales",
        LONGITUD,
        systems=_C,
        default="un muro sin apoyos transversales",
    ),
    Field(
        "separacion_columnas",
        "mayor separación entre columnas, centro a centro",
        LONGITUD,
        systems=_C,
        default="un solo paño, si el largo lo permite",
    ),
    Field(
        "separacion_vigas", "mayor separación entre vigas, centro a centro", LONGITUD, systems=_C
    ),
    Field("separacion_muros", "mayor separación entre muros transversales", LONGITUD, added=_R),
    Field(
        "separacion_arriostres",
        "mayor separación entre arriostres superiores",
        LONGITUD,
        added=_R,
    ),
    Field(
        "ductilidad",
        "clase de ductilidad",
        choices=("convencional", "intermedia", "especial"),
        systems=_R,
        required=_R,
    ),
    Field(
        "relleno", "relleno de las celdas", choices=("total", "parcial"), systems=_R, required=_R
    ),
    Field("As_vertical", "todo el acero vertical distribuido", AREA, systems=_R, required=_R),
    Field("s_vertical", "separación del acero vertical", LONGITUD, systems=_R, required=_R),
    Field(
        "As_horizontal", "acero horizontal de una capa", AREA, _ZERO_TOO, systems=_R, required=_R
    ),
    Field("s_horizontal", "separación del acero horizontal", LONGITUD, systems=_R, required=_R),
    Field("As_extremo", "acero concentrado en cada extremo", AREA, _ZERO_TOO, systems=_R),
    Field(
        "borde_ancho", "ancho del elemento de borde, perpendicular al muro", LONGITUD, systems=_R
    ),
    Field("borde_largo", "largo del elemento de borde, a lo largo del muro", LONGITUD, systems=_R),
    Field(
        "d_extremo",
        "distancia del extremo del muro a su acero concentrado",
        LONGITUD,
        systems=_R,
        default="el centro del elemento de borde, o la primera celda",
    ),
    Field(
        "desplazamiento",
        "desplazamiento elástico del borde superior",
        LONGITUD,
        Sign.ANY,
        systems=_R,
        absolute=True,
        note="Obligatorio en muros con rótula",
    ),
    Field(
        "friccion",
        "coeficiente de fricción en la base",
        systems=_R,
        default="el de una superficie lisa",
    ),
    Field(
        "ancho_relleno",
        "ancho total de las celdas rellenas y sus paredes",
        LONGITUD,
        systems=_R,
        default="medio bloque por varilla",
    ),
    _new(
        "amarres_extremo",
        "si el acero de los extremos lleva amarres contra el pandeo",
        choices=("no", "si"),
        default="no",
        systems=_R,
    ),
    Field(
        "amenaza",
        "índice de amenaza",
        added=_C,
        note="Es la meseta del espectro sin reducir, con suelo e importancia; no es a0",
        default="amenaza alta",
    ),
    Field("amenaza_larga", "índice de amenaza de período largo", added=_C, default="amenaza alta"),
    Field("altura_edificio", "altura del edificio", LONGITUD, added=_C),
    _new("peso", "peso del muro por unidad de área, con repello", CARGA_DE_SUPERFICIE),
    _new(
        "aceleracion",
        "aceleración perpendicular al muro, en g",
        note="La del nivel, y no menor que la del terreno",
    ),
    _new("cubierta", "apoyo del borde superior", choices=("losa", "liviana")),
    _new(
        "peso_techo",
        "peso sísmico del techo liviano por longitud de muro",
        CARGA_LINEAL,
        sign=_ZERO_TOO,
    ),
    _new("fc", "resistencia del concreto de columnas y vigas", ESFUERZO),
    _new("viga_alto", "altura de las vigas, cuyo ancho es el del muro", LONGITUD),
    _new("As_viga", "todo el acero longitudinal de cada viga", AREA),
    _new("estribos", "estribos de columnas y vigas", LONGITUD, stirrups=True, note="Como #2@15cm"),
    _new(
        "estribos_extremos",
        "estribos en los extremos de las columnas",
        LONGITUD,
        stirrups=True,
        systems=_C,
        note="Como #2@7.5cm",
    ),
    *(
        _new(name, meaning, LONGITUD, sign=_ZERO_TOO, default="que no hay")
        for name, meaning in (
            ("abertura", "ancho de la mayor abertura contigua al muro"),
            ("culata", "mayor altura de la culata sobre la viga corona"),
            ("pretil", "altura del pretil"),
            ("voladizo_corona", "largo de la viga corona más allá de su último apoyo"),
        )
    ),
    _new(
        "reduccion",
        "factor con el que el reglamento redujo las fuerzas sísmicas",
        systems=_R,
        note="Q'·Ω o R0. Solo cuenta si pasa de Rd·Ro",
        default="Rd·Ro",
    ),
    _new(
        "meseta",
        "meseta del espectro sin reducir, en g",
        note="Para culatas, pretiles y el anclaje del techo",
        default="la que el RNC-07 daría con aceleracion",
    ),
]
FIELDS = {field.name: field for field in _FIELDS}
