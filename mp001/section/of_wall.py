"""The section in plane of a wall that is described for the checks."""

from typing import Any

import numpy as np

from equations import cantidad, componentes, piezas, reforzada
from equations.core.errors import ErrorDeEntrada, FueraDeRango
from equations.core.quantity import Quantity
from mp001.checks.data.fields import CONFINED
from mp001.checks.steps import given_or
from mp001.checks.wall import Muro
from mp001.section.section import Section

MOST_BARS = 200
"""However close the spacing. The same steel is then shared among fewer bars."""


def section_of(wall: Muro) -> Section:
    """With what its design diagram needs. Impossible data raise `ErrorDeEntrada`."""
    if wall.shape:
        raise ErrorDeEntrada("Una sección es de un solo muro, y estos datos son arreglos.")
    wall.check("axial")  # names any datum that is missing
    shared = {
        "largo": wall.largo,
        "espesor": wall.espesor,
        "fm": wall.fm,
        "fy": wall.fy,
        "pieza": str(wall.pieza),
    }
    return _confined(wall, shared) if wall.sistema == CONFINED else _reinforced(wall, shared)


def _confined(wall: Muro, shared: dict[str, Any]) -> Section:
    """A wall's data name no concrete, so its columns have the weakest that is allowed."""
    compressed = wall if wall.Pu.base >= 0 else wall.con(Pu="0 N")
    axial = compressed.check("axial")
    if np.isnan(axial.resistencia.base):
        raise FueraDeRango(f"El muro no tiene resistencia axial: {axial.remark}")
    return Section.confinada(
        espesor_efectivo=wall.espesor_efectivo,
        columna_largo=wall.columna_largo,
        fc=componentes.concreto_minimo,
        barras=_at_both_ends(wall, wall.columna_largo.base / 2, wall.As_columna),
        P_R=axial.resistencia,
        **shared,
    )


def _reinforced(wall: Muro, shared: dict[str, Any]) -> Section:
    flanged = wall.has("borde_ancho")
    bars = _distributed(wall, wall.borde_largo.base if flanged else 0.0)
    if wall.As_extremo.base > 0:
        first_cell = min(piezas.largo_nominal.quantity.base, wall.largo.base) / 4
        usual = reforzada.acero_centrado(t_f=wall.borde_largo).base if flanged else first_cell
        d_e = wall.d_extremo.base if wall.has("d_extremo") else usual
        bars += _at_both_ends(wall, d_e, wall.As_extremo)
    data = {
        "espesor_efectivo": wall.espesor_efectivo if wall.relleno == "parcial" else None,
        "altura": given_or(wall.altura_libre, wall.alto),
        "barras": bars,
        **shared,
    }
    if not flanged:
        return Section.rectangular(**data)
    widest = reforzada.ancho_de_borde_maximo(t=wall.espesor, t_f=wall.borde_largo)
    end = (cantidad(min(wall.borde_ancho.base, widest.base), "mm"), wall.borde_largo)
    return Section.con_bordes(borde_inicial=end, borde_final=end, **data)


def _distributed(wall: Muro, end: float) -> list[tuple[Quantity, Quantity]]:
    """Equal bars, each in the middle of its share of the web."""
    web = wall.largo.base - 2 * end
    count = max(2, round(min(web / wall.s_vertical.base, MOST_BARS)))
    area = cantidad(wall.As_vertical.base / count, "mm2")
    return [(cantidad(end + web * (i + 0.5) / count, "mm"), area) for i in range(count)]


def _at_both_ends(wall: Muro, cover: float, area: Quantity) -> list[tuple[Quantity, Quantity]]:
    return [(cantidad(position, "mm"), area) for position in (cover, wall.largo.base - cover)]
