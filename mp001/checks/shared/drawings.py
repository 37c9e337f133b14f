"""The mandatory rules that a wall's data cannot settle, which every output therefore names.

A test fails on a rule of chapters 7, 8 or 10 that is neither checked nor listed here.
"""

from typing import NamedTuple

from mp001.checks.check import Check, unchecked
from mp001.checks.data.fields import CONFINED, REINFORCED, SYSTEMS


class Item(NamedTuple):
    subject: str
    text: str
    ids: tuple[str, ...]
    """The declarations that it stands for, or a whole module."""
    systems: tuple[str, ...] = SYSTEMS


def _ids(module: str, names: str) -> tuple[str, ...]:
    return tuple(f"{module}.{name}" for name in names.split())


NAME = "despiece"
_C, _R = (CONFINED,), (REINFORCED,)
ITEMS = (
    Item(
        "materiales",
        "las piezas, un mortero tan resistente como ellas, el concreto fluido, el acero y los "
        "prismas que confirmen un f'm mayor que el de la fórmula",
        ("piezas.resistencia_concreto", "componentes.mortero_minimo", "componentes.fluido_minimo"),
    ),
    Item(
        "supuestos del análisis",
        "que k y la ubicación del muro corresponden a sus apoyos y a sus claros, y el módulo de "
        "rotura de un análisis en el plano",
        _ids("confinada", "altura_efectiva diferencia_de_claros rotura_en_el_plano"),
        _C,
    ),
    Item(
        "aberturas",
        "el marco de cada abertura, su dintel bajo carga vertical y el refuerzo de las menores",
        _ids("confinamiento", "abertura_mayor varilla_sola varillas_en_par"),
        _C,
    ),
    Item(
        "varillas",
        "la cantidad y la cabida de las varillas de columnas y vigas dadas como área",
        ("confinamiento.varillas_minimas",),
    ),
    Item(
        "estribos",
        "en columnas y vigas, el recubrimiento, los dobleces y ganchos, el primer estribo "
        "y el largo de las zonas extremas",
        _ids(
            "confinamiento",
            "recubrimiento doblez doblez_de_estribo gancho "
            "punta_del_gancho primer_estribo zona_extrema",
        ),
    ),
    Item(
        "anclajes",
        "la viga asísmica, los arriostres, el anclaje y los traslapes de columnas y vigas, la "
        "viga que remata cada culata o pretil, y el anclaje del techo",
        _ids("confinamiento", "anclaje traslape anclaje_del_techo"),
    ),
    Item(
        "supuestos del análisis",
        "la rigidez agrietada, que Mu_fuera y Pu_fuera son los de media altura, y que "
        "ancho_relleno corresponde a las celdas rellenas",
        _ids("reforzada", "rigidez_agrietada carga_a_media_altura deflexion ancho_relleno"),
        _R,
    ),
    Item(
        "dinteles",
        "el acero máximo y la resistencia mínima de las vigas y los dinteles de mampostería",
        _ids("reforzada", "cuantia_maxima momento_de_agrietamiento momento_minimo"),
        _R,
    ),
    Item(
        "varillas",
        "el diámetro y el acero de los extremos cuando se dan áreas, que las varillas caben en sus "
        "celdas y vigas de bloque, los paquetes, las celdas "
        "reforzadas en esquinas e intersecciones y las ventanas de limpieza",
        _ids(
            "detallado",
            "diametro_maximo acero_de_remate numero_maximo paquete_maximo corte_en_paquete "
            "celdas_de_remate separacion_de_remates ventana_minima ventana_maxima",
        ),
        _R,
    ),
    Item(
        "aberturas",
        "el acero que rodea el muro y cada abertura, y su prolongación",
        _ids(
            "detallado", "abertura_menor distancia_a_la_abertura varilla_de_abertura prolongacion"
        ),
        _R,
    ),
    Item(
        "refuerzo de junta",
        "la separación del refuerzo de junta, si lo hay",
        _ids("detallado", "refuerzo_de_junta junta_no_sismica"),
        _R,
    ),
    Item(
        "ganchos",
        "la altura de la rótula y los ganchos de su acero horizontal",
        _ids("sismo", "rotula_intermedia rotula_especial")
        + _ids("detallado", "gancho_recto gancho_cerrado"),
        _R,
    ),
    Item(
        "amarres",
        "las varillas, los amarres y las grapas de los extremos que se declaren con amarres o "
        "confinados",
        _ids(
            "detallado",
            "varillas_de_borde borde_en_la_rotula borde_fuera_de_la_rotula amarre_minimo "
            "amarres_en_la_rotula amarres_fuera_de_la_rotula gancho_sismico",
        ),
        _R,
    ),
    Item(
        "traslapes",
        "la longitud y la posición de los traslapes",
        _ids(
            "detallado",
            "factor_de_varilla traslape traslape_limite traslape_multiple traslape_en_la_rotula "
            "traslape_simultaneo zona_sin_traslapes",
        ),
        _R,
    ),
    Item(
        "opciones no usadas",
        "el método optativo de compatibilidad, la mayor deformación de un borde confinado y el "
        "atajo del eje neutro para la rotación, si el diseño se acoge a ellos",
        (
            "compatibilidad",
            *_ids("sismo", "deformacion_confinada eta_con_confinamiento aspecto_esbelto"),
            *_ids("sismo", "deriva_esbelta eje_neutro_intermedia eje_neutro_especial"),
        ),
        _R,
    ),
)


def items(*systems: str) -> list[Item]:
    return [item for item in ITEMS if set(systems) & set(item.systems)]


def subjects(*systems: str) -> str:
    return ", ".join(dict.fromkeys(item.subject for item in items(*systems)))


def check(system: str) -> Check:
    missing = f"revisar en los planos {subjects(system)}"
    return unchecked(NAME, "Detalles de los planos", missing, detailing=True)
