"""The variables that each check depends on.

When a choice fails a check, so does every other with the same values of these. A wrong entry could
cost steel but not safety, since the choice that is kept has passed every check. A check that is not
listed is taken to depend on everything, which is right but slow.
"""

from mp001.checks.data.fields import CONFINED, REINFORCED
from mp001.sizing.choices import STIRRUP_BAR

_SIDE = ("columna_largo",)
_COLUMN = (*_SIDE, "As_columna")
_BEAM = ("viga_alto", "As_viga", STIRRUP_BAR)
_VERTICAL = ("As_vertical", "s_vertical", "As_extremo")
_HORIZONTAL = ("As_horizontal", "s_horizontal")

_BOTH = {
    (): "espesor altura concreto cubierta cargas inercia despiece",
    ("viga_alto",): "viga",
    ("As_viga",): "varillas_viga",
    ("estribos",): "estribos",
    _BEAM: "acero_viga cabida_viga viga_corona viga_corona_cortante",
}
_LISTED = {
    CONFINED: {
        (): "datos esbeltez cortante_fuera separacion_vigas apoyo_transversal",
        _SIDE: "cortante cortante_limite flexion_fuera flexion_horizontal compresion_fuera columna "
        "separacion_columnas culata_pano",
        _COLUMN: "axial axial_fuera flexion carga_fuera acero_columna",
        (*_COLUMN, STIRRUP_BAR): "columna_fuera columna_fuera_cortante cabida_columna",
        (*_COLUMN, "As_viga", STIRRUP_BAR): "culata culata_cortante",
        (*_SIDE, *_BEAM): "viga_intermedia viga_intermedia_cortante",
        (*_SIDE, "estribos_extremos"): "estribos_extremos",
        (*_SIDE, "viga_alto", "estribos", STIRRUP_BAR): "area_estribos",
    },
    REINFORCED: {
        (): "carga_ligera ancho_borde relleno",
        ("As_vertical",): "diametro",
        ("As_extremo",): "diametro_extremo posicion_extremo",
        ("s_vertical",): "separacion_vertical culata_cortante cortante_fuera",
        ("s_horizontal",): "separacion_horizontal",
        _HORIZONTAL: "minimo_horizontal maximo_horizontal",
        _VERTICAL: "datos axial axial_fuera axial_limite flexion flexion_limite deslizamiento "
        "pandeo rotacion flexion_fuera estabilidad_fuera eje_neutro_fuera carga_fuera culata "
        "esbeltez eje_neutro_borde minimo_vertical minimo_no_sismico maximo_vertical acero_extremo "
        "cortante_extremos eje_neutro remate",
        (*_VERTICAL, *_HORIZONTAL): "cortante cortante_bajo interfaz minimo_total",
        ("viga_alto", "estribos", STIRRUP_BAR): "area_estribos",
    },
}
SCOPES = {
    system: {
        check: frozenset(scope)
        for scope, checks in (*_BOTH.items(), *listed.items())
        for check in checks.split()
    }
    for system, listed in _LISTED.items()
}
