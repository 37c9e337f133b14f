"""Whether the standard covers a wall's data at all (chapter 6)."""

from collections.abc import Iterator
from functools import reduce

import numpy as np

from equations import cantidad, componentes, confinamiento, datos
from equations.core.compiler import below
from equations.core.quantity import Values
from mp001.checks.check import Check, nothing, pending
from mp001.checks.data.fields import CONFINED
from mp001.checks.data.wall_data import WallData
from mp001.checks.steps import choose, given_or

_LOADS = ("Pu", "Vu", "Mu", "Vu_fuera", "Mu_fuera", "Pu_fuera")


def checks(wall: WallData) -> Iterator[Check]:
    own = _confined if wall.sistema == CONFINED else _reinforced
    reasons = {text: rows for text, rows in (*_any_wall(wall), *own(wall)) if np.any(rows)}
    uncovered = reduce(np.logical_or, reasons.values(), np.False_)
    yield Check(
        "datos", "Datos que la norma cubre", nothing(), nothing(), uncovered, reasons=reasons
    )
    loaded = reduce(np.logical_or, (abs(getattr(wall, name).base) > 0 for name in _LOADS))
    yield pending("cargas", "Cargas, que son todas nulas", "Pu", ~loaded)


def _any_wall(wall: WallData) -> Iterator[tuple[str, Values]]:
    low, high, f_m = datos.fm_minimo, datos.fm_maximo, wall.fm.base
    yield (
        f"fy pasa de {datos.fy_maximo.written}",
        below(datos.fy_maximo.quantity.base, wall.fy.base),
    )
    yield (
        f"fm no está entre {low.written} y {high.written}",
        below(f_m, low.quantity.base) | below(high.quantity.base, f_m),
    )
    yield "altura_libre es mayor que alto", below(wall.alto.base, wall.altura_libre.base)
    filled = wall.sistema != CONFINED and wall.relleno == "total"
    lightest = datos.peso_minimo.where_valid(
        t_e=choose(filled, wall.espesor, wall.espesor_efectivo)
    )
    yield "peso es demasiado bajo para ese espesor", below(wall.peso.base, lightest.base)
    floor = datos.aceleracion_minima
    yield f"aceleracion es menor que {floor.written}", below(wall.aceleracion.base, floor.valor())
    implied = confinamiento.meseta_supuesta.where_valid(a_p=wall.aceleracion).base
    for name in ("meseta", "amenaza"):
        stated = datos.coherencia.valor() * getattr(wall, name).base
        yield f"aceleracion es demasiado baja para esa {name}", below(implied, stated)
    plateau = np.fmax(wall.aceleracion.base, datos.coherencia.valor() * wall.meseta.base)
    yield "amenaza es demasiado baja para ser la meseta", below(wall.amenaza.base, plateau)


def _confined(wall: WallData) -> Iterator[tuple[str, Values]]:
    highest = datos.vm_maximo.where_valid(f_m=wall.fm)
    yield "vm es demasiado alto para ese fm", below(highest.base, wall.vm.base)
    yield (
        "separacion_apoyos es menor que separacion_columnas",
        below(wall.separacion_apoyos.base, wall.separacion_columnas.base),
    )
    clear, between_beams = wall.altura_libre.base, wall.separacion_vigas.base
    yield (
        "altura_libre es mucho menor que separacion_vigas",
        below(clear, wall.alto.base) & below(clear, datos.coherencia.valor() * between_beams),
    )


def _reinforced(wall: WallData) -> Iterator[tuple[str, Values]]:
    yield "ancho_relleno es mayor que largo", below(wall.largo.base, wall.ancho_relleno.base)
    l_b = given_or(wall.borde_largo, cantidad("0 mm"))
    web, least = {"L": wall.largo, "l_b": l_b, "s_v": wall.s_vertical}, datos.coherencia.valor()
    counted = cantidad(wall.bars("As_vertical")["bars"])
    covered = datos.alma_cubierta.where_valid(n_b=counted, **web)
    yield "As_vertical tiene muy pocas varillas para s_vertical", below(covered.base, least)
    size = datos.tamano_relativo.where_valid(
        A_sd=wall.As_vertical,
        n_b=given_or(counted, datos.varillas_implicitas.where_valid(**web)),
        A_b=componentes.varillas.where_valid(n_b=1, N_b=datos.varilla_menor),
    )
    yield "As_vertical deja varillas demasiado delgadas a s_vertical", below(size.base, least)
