"""Which choices cannot be built, whatever the checks say. What was typed is not judged here."""

from collections.abc import Iterator
from functools import reduce

import numpy as np

from equations import confinamiento, datos, detallado, piezas
from equations.core.compiler import below
from equations.core.magnitudes import LONGITUD
from equations.core.quantity import Quantity, Values
from mp001.checks.data.fields import CONFINED
from mp001.sizing import catalogue
from mp001.sizing.catalogue import CLEAR_GAP, GROUT_COVER
from mp001.sizing.choices import Choices, Data


def misfits(choices: Choices, rows: Values, data: Data, bars: Data) -> Iterator[Values]:
    """Masks, each over as few of the variables as it can be."""

    def chosen(*names: str) -> Values:
        return reduce(np.logical_or, (choices.blank[name][rows] for name in names))

    members = [("viga_alto", "As_viga")]
    if choices.system == CONFINED:
        members.append(("columna_largo", "As_columna"))
        looser = below(data["estribos"], data["estribos_extremos"])
        yield chosen("estribos", "estribos_extremos") & looser
    else:
        yield chosen("As_horizontal") & _layer(data, bars["As_horizontal"])
        yield chosen("As_extremo") & _end(data, bars["As_extremo"])
        count, per_bar = choices.count(rows, data), choices.per_bar(rows)
        cells = np.maximum(np.round(data["largo"] / catalogue.cell_pitch()), 2)
        crowded = count + 2 * (data["As_extremo"] > 0) > cells
        yield per_bar & chosen("As_vertical", "s_vertical", "As_extremo") & crowded
        yield ~per_bar & chosen("s_vertical") & below(_most_bars(data, bars), count)
    for side, steel in members:
        yield chosen(side, steel) & _cage(
            data["espesor"], data[side], bars[steel], bars["estribos"]
        )


def _in_a_row(count: Values, bar: Values) -> Values:
    return count * bar + (count - 1) * np.maximum(bar, CLEAR_GAP)


def _cage(thickness: Values, side: Values, cage: Values, stirrup: Values) -> Values:
    """Half the bars lie on each of the wall's faces, as the checks take them."""
    margin = 2 * (
        confinamiento.recubrimiento.quantity.base + catalogue.diameter(stirrup["thickest"])
    )
    bar = catalogue.diameter(cage["thickest"])
    along = below(side, margin + _in_a_row(np.ceil(cage["bars"] / 2), bar))
    return along | below(thickness, margin + _in_a_row(2, bar))


def _cell_width(block: Values) -> Values:
    shell = piezas.pared_hueca
    return piezas.ancho_de_celda.where_valid(b_p=Quantity(block, LONGITUD), t_ext=shell).base


def _layer(data: Data, layer: Values) -> Values:
    width = _in_a_row(layer["bars"], catalogue.diameter(layer["thickest"]))
    return below(_cell_width(data["espesor"]), width + 2 * GROUT_COVER)


def _end(data: Data, end: Values) -> Values:
    """A cell takes one bundle. A boundary element has several, and is not left empty."""
    area, pitch = data["borde_ancho"] * data["borde_largo"], catalogue.cell_pitch()
    cells = np.fmax(np.round(area / pitch**2), 1)
    bundle = np.minimum(end["bars"], detallado.paquete_maximo.valor())
    width = bundle * catalogue.diameter(end["thickest"]) + 2 * GROUT_COVER
    return (
        (end["bars"] > cells * bundle)
        | below(_cell_width(data["espesor"]), width)
        | ((area > 0) & (data["As_extremo"] == 0))
    )


def _most_bars(data: Data, bars: Data) -> Values:
    """Of the vertical steel that was typed."""
    named = bars["As_vertical"]["bars"]
    return np.where(named > 0, named, data["As_vertical"] / catalogue.area(datos.varilla_menor))
