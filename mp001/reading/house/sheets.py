"""The columns of a house's sheets. The reader and the template both follow this."""

from dataclasses import replace

from equations import cargas
from equations.core.magnitudes import CARGA_DE_SUPERFICIE, LONGITUD
from equations.core.symbols import Sign
from mp001.building.plan import GIVEN, LIGHT, NSCM, RNC, SLAB
from mp001.building.rows import DERIVED
from mp001.checks.data.fields import FIELDS, SYSTEMS, Field
from mp001.reading.wall_file import SYSTEM

_ALWAYS, _ZERO_TOO = SYSTEMS, Sign.NON_NEGATIVE

IDENTITY = [
    Field("nombre", "nombre del proyecto", required=_ALWAYS),
    Field("propietario", "propietario"),
    Field("direccion", "dirección de la obra"),
    Field("responsable", "ingeniero responsable"),
]
SOILS = {
    RNC: tuple(column.clave for column in cargas.zonas.columns[2:]),
    NSCM: tuple(cargas.suelos.rows),
}
SITE_WORDS = [
    Field("reglamento", "reglamento sísmico", choices=(RNC, NSCM, GIVEN), required=_ALWAYS),
    Field("zona", "zona sísmica del RNC-07", choices=tuple(cargas.zonas.rows)),
    Field(
        "suelo",
        "tipo de suelo",
        choices=SOILS[RNC] + SOILS[NSCM],
        note="En números romanos con el RNC-07, y en letras con la NSCM-22",
    ),
    Field("grupo", "grupo del RNC-07", choices=tuple(cargas.grupos.rows), default="B"),
    Field(
        "importancia",
        "categoría de riesgo de la NSCM-22",
        choices=("I", *cargas.categorias.rows),
        default="II",
    ),
]
SITE_NUMBERS = [
    Field("a0", "aceleración en roca del sitio, con el RNC-07", note="Si se omite, la de la zona"),
    Field(
        "irregularidad",
        "factor por irregularidad",
        note="Con el RNC-07, el que corrige a Q; con la NSCM-22, ΦP·ΦE. Si se omite, 1",
    ),
    Field("coeficiente", "coeficiente sísmico, con reglamento = dado"),
    Field("aceleracion", "aceleración del terreno en gravedades, con reglamento = dado"),
]

STOREY = Field("piso", "nombre del piso, como en la hoja pisos", required=_ALWAYS)
WALL = Field("muro", "nombre del muro", required=_ALWAYS)
HEIGHT = Field("altura", "altura del piso, de nivel a nivel", LONGITUD, required=_ALWAYS)


def _points(first: str, second: str) -> list[Field]:
    return [
        Field(f"{axis}{n}", f"coordenada {axis} {which}", LONGITUD, Sign.ANY, required=_ALWAYS)
        for n, which in ((1, first), (2, second))
        for axis in "xy"
    ]


CORNERS = _points("de una esquina", "de la esquina opuesta")
ENDS = _points("del primer punto del eje", "del último punto del eje")
COVER_FIELDS = [
    Field("tipo", "tipo de cubierta", choices=(SLAB, LIGHT), required=_ALWAYS),
    *CORNERS,
    Field("CM", "carga muerta", CARGA_DE_SUPERFICIE, required=_ALWAYS),
    Field("CV", "carga viva", CARGA_DE_SUPERFICIE, _ZERO_TOO, required=_ALWAYS),
    Field(
        "CVR",
        "carga viva reducida",
        CARGA_DE_SUPERFICIE,
        _ZERO_TOO,
        required=_ALWAYS,
        note="La NSCM-22 no la usa",
    ),
    Field(
        "direccion",
        "dirección en la que salva el claro",
        choices=("x", "y", "ambas"),
        default="ambas",
    ),
]
OPENING_FIELDS = [
    Field(
        "desde", "distancia desde el primer punto del muro", LONGITUD, _ZERO_TOO, required=_ALWAYS
    ),
    Field("ancho", "ancho de la abertura", LONGITUD, required=_ALWAYS),
    Field("alto", "alto de la abertura", LONGITUD, required=_ALWAYS),
    Field("antepecho", "altura de su borde inferior", LONGITUD, _ZERO_TOO, required=_ALWAYS),
]

_IN_A_HOUSE = {
    "culata": "Altura de la cumbrera sobre el piso. Se supone en el centro del muro",
    "altura_libre": "Si se omite, la altura del piso",
    "separacion_columnas": "Solo para pedir menos que el máximo de la norma",
    "separacion_vigas": "Solo para pedir menos que el máximo de la norma",
    "As_vertical": "Una sola varilla, como #3, es la que va a cada s_vertical. Varias, o un área, "
    "son las de todo el muro, y cada machón toma la parte que da su largo",
}
WALL_DATA = [
    SYSTEM,
    *(
        replace(
            field,
            note=_IN_A_HOUSE.get(name, field.note),
            required=_ALWAYS if name == "peso" else field.required,
        )
        for name, field in FIELDS.items()
        if name not in DERIVED
    ),
]
"""What `muros` may say of a wall, and `proyecto` of them all."""
