"""Which choices cannot be built, whatever the checks say. What was typed is not judged here."""

from collections.abc import Iterator
from functools import reduce

import numpy as np

from equations import componentes, confinamiento, datos, detallado, piezas
from equations.core.compiler import below
from equations.core.magnitudes import LONGITUD
from equations.core.quantity import Quantity, Values
from mp001.checks.data.cells import cell_pitch
from mp001.checks.data.fields import CONFINED
from mp001.sizing.catalogue import GROUT_COVER
from mp001.sizing.choices import Choices, Data
from mp001.takeoff.bars import area, diameter


def misfits(choices: Choices, rows: Values, data: Data, bars: Data) -> Iterator[Values]:
    """Masks, each over as few of the variables as it can be."""

    def chosen(*names: str) -> Values:
        return reduce(np.logical_or, (choices.blank[name][rows] for name in names))

    cages = ["As_viga"]
    if choices.system == CONFINED:
        cages.append("As_columna")
        looser = below(data["estribos"], data["estribos_extremos"])
        yield chosen("estribos", "estribos_extremos") & looser
    else:
        yield chosen("As_horizontal") & _layer(data, bars["As_horizontal"])
        yield chosen("As_extremo") & _end(data, bars["As_extremo"])
        # A bar in every cell would grout them all, and the wall would outweigh its data.
        every_cell = data["s_vertical"] <= cell_pitch()
        yield chosen("s_vertical") & (data["relleno"] == "parcial") & every_cell
        count, per_bar = choices.count(rows, data), choices.per_bar(rows)
        cells = np.maximum(np.round(data["largo"] / cell_pitch()), 2)
        crowded = count + 2 * (data["As_extremo"] > 0) > cells
        yield per_bar & chosen("As_vertical", "s_vertical", "As_extremo") & crowded
        yield ~per_bar & chosen("s_vertical") & below(_most_bars(data, bars), count)
    for steel in cages:
        yield chosen(steel) & _cage(data["espesor"], bars[steel], bars["estribos"])


def _cage(thickness: Values, cage: Values, stirrup: Values) -> Values:
    """The checks see to its bars along the wall. Across it, there are those of two corners."""
    needed = confinamiento.ancho_necesario.where_valid(
        n_b=confinamiento.varillas_minimas,
        d_b=componentes.diametro.where_valid(N_b=cage["thickest"]),
        d_a=componentes.diametro.where_valid(N_b=stirrup["thickest"]),
    )
    return below(thickness, needed.base)


def _cell_width(block: Values) -> Values:
    shell = piezas.pared_hueca
    return piezas.ancho_de_celda.where_valid(b_p=Quantity(block, LONGITUD), t_ext=shell).base


def _layer(data: Data, layer: Values) -> Values:
    gaps = (layer["bars"] - 1) * confinamiento.separacion_libre.quantity.base
    width = layer["bars"] * diameter(layer["thickest"]) + gaps
    return below(_cell_width(data["espesor"]), width + 2 * GROUT_COVER)


def _end(data: Data, end: Values) -> Values:
    """A cell takes one bundle. A boundary element has several, and is not left empty."""
    area, pitch = data["borde_ancho"] * data["borde_largo"], cell_pitch()
    cells = np.fmax(np.round(area / pitch**2), 1)
    bundle = np.minimum(end["bars"], detallado.paquete_maximo.valor())
    width = bundle * diameter(end["thickest"]) + 2 * GROUT_COVER
    return (
        (end["bars"] > cells * bundle)
        | below(_cell_width(data["espesor"]), width)
        | ((area > 0) & (data["As_extremo"] == 0))
    )


def _most_bars(data: Data, bars: Data) -> Values:
    """Of the vertical steel that was typed."""
    named = bars["As_vertical"]["bars"]
    return np.where(named > 0, named, data["As_vertical"] / area(datos.varilla_menor))
