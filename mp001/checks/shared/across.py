"""What both systems make of the loads across a wall (chapters 6 and 8)."""

from collections.abc import Callable, Iterable
from functools import reduce

import numpy as np

from equations import cantidad, confinada, confinamiento, datos, materiales
from equations.core.compiler import at_most
from equations.core.quantity import Quantity, Values
from mp001.checks.check import Caution, Check, nothing, pending
from mp001.checks.data.wall_data import WallData
from mp001.checks.steps import choose, given_or, greatest_given


def elastic_modulus(wall: WallData) -> Quantity:
    return choose(
        wall.pieza == "arcilla",
        materiales.modulo_arcilla.where_valid(f_m=wall.fm),
        materiales.modulo_concreto.where_valid(f_m=wall.fm),
    )


def pressure(wall: WallData) -> Quantity:
    return confinada.presion.where_valid(a_p=wall.aceleracion, w_p=wall.peso)


def inertia_needs(wall: WallData) -> dict[str, Values]:
    return {name: wall.has(name) for name in ("peso", "aceleracion")}


def half_given(wall: WallData) -> Check:
    """Stated loads may stand for a wall's inertia, but half of its data only hides the rest."""
    needs = inertia_needs(wall)
    half = needs["peso"] != needs["aceleracion"]
    return Check("inercia", "Inercia del muro", nothing(), nothing(), half, needs)


def design_moment(wall: WallData, computed: Quantity) -> tuple[Quantity, Values]:
    """The greater of the given moment and the computed one, and the rows that have either.

    No wall is free of it: next to nothing only means that the analysis left it out.
    """
    moment = greatest_given(wall.Mu_fuera, computed)
    known = at_most(datos.momento_omitido.where_valid(L=wall.largo).base, moment.base)
    known = known | np.isfinite(computed.base)
    return choose(known, moment, cantidad("0 N*mm")), known


def load_at_mid_height(wall: WallData, H: Quantity, panel: Quantity) -> Quantity:
    """NaN without the wall's weight."""
    return confinada.carga_del_pano.where_valid(
        P_u=wall.Pu, w_p=wall.peso, L=wall.largo, H=H, h_v=panel
    )


def lighter_load(
    wall: WallData, bent: Values, under: Callable[[Quantity], Iterable[Check]]
) -> Check:
    """`Pu` stands for an unknown `Pu_fuera` only if the wall would pass with no load at all."""
    assumed = bent & (wall.Pu.base > 0) & ~wall.has("Pu_fuera") & ~wall.has("peso")
    failures = (check.fails for check in under(cantidad("0 N"))) if np.any(assumed) else ()
    doubtful = assumed & reduce(np.logical_or, failures, np.False_)
    return pending("carga_fuera", "Flexión fuera del plano con menos carga", "Pu_fuera", doubtful)


def both_bendings(in_plane: Check, *across: Check) -> Caution:
    limit, greatest = datos.flexion_combinada, reduce(np.fmax, (c.relacion for c in across))
    return Caution(
        f"las relaciones de flexión en el plano y fuera de él pasan ambas de {limit.written}. "
        "La norma no las combina, y juntas pueden agotar el muro.",
        np.minimum(in_plane.relacion, greatest) > limit.valor(),
    )


def projection(wall: WallData) -> Quantity:
    """The height of what stands over the top beam: a gable, a parapet, or zero."""
    return given_or(greatest_given(wall.culata, wall.pretil), cantidad("0 mm"))


def plateau(wall: WallData) -> Quantity:
    """One that is no higher than the wall's own acceleration is a slip, and is not used."""
    assumed = confinamiento.meseta_supuesta.where_valid(a_p=wall.aceleracion)
    return choose(wall.meseta.base > wall.aceleracion.base, wall.meseta, assumed)


def gable_loads(wall: WallData, width: Quantity) -> tuple[dict[str, Quantity], dict[str, Values]]:
    """The arguments of a gable's moment and shear, and the data that they need."""
    light = wall.cubierta != "losa"
    arguments = {
        "b_t": width,
        "h_g": projection(wall),
        "a_m": plateau(wall),
        "w_p": wall.peso,
        "a_p": wall.aceleracion,
        "w_t": choose(light, wall.peso_techo, cantidad("0 N/mm")),
    }
    return arguments, inertia_needs(wall) | {"peso_techo": ~light | wall.has("peso_techo")}


def roof_anchorage(wall: WallData) -> Quantity:
    """Per length of wall; NaN without the data."""
    return confinamiento.anclaje_del_techo.where_valid(a_m=plateau(wall), w_t=wall.peso_techo)
