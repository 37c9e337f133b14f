"""What the hand method takes for granted, and a plan may belie. Each yields what goes unchecked."""

from collections.abc import Iterator

import shapely

from equations import analisis
from mp001.building.geometry.layout import Layout
from mp001.building.geometry.lines import Stretch
from mp001.building.geometry.piers import framed
from mp001.building.geometry.segments import axes, grown, rectangles, slack
from mp001.building.plan import EXACT, SLAB, Messages, metres, warn

_NEGLIGIBLE_AREA = 1e6


def beyond_the_method(layout: Layout, messages: Messages) -> Iterator[str]:
    yield from _open_to_the_sky(layout, messages)
    yield from _slender_slab(layout)
    yield from _overhangs(layout, messages)
    yield from _perforated_piers(layout)
    yield from _interrupted_beams(layout)


def _open_to_the_sky(layout: Layout, messages: Messages) -> Iterator[str]:
    """A cover that was left out or mistyped takes its weight out of the earthquake."""
    storey = layout.storey
    walls = shapely.get_parts(shapely.union_all(grown(axes(storey.walls), slack())))
    rooms = grown(shapely.union_all(shapely.polygons(shapely.get_exterior_ring(walls))), -slack())
    bare = (rooms - shapely.union_all(grown(rectangles(storey.covers), layout.bearing))).area
    if bare <= _NEGLIGIBLE_AREA:
        return
    where = f"{bare / 1e6:.1f} de los {rooms.area / 1e6:.1f} m² que encierran los muros"
    if 1 - bare / rooms.area < analisis.cobertura_minima.valor():
        yield (
            f"el peso de la cubierta que falta en {where} del piso {storey.name} "
            "(si es un patio, quite sus tapias de la planta y revíselas aparte)"
        )
    else:
        cause = f"en el piso «{storey.name}», {where} no tienen cubierta. ¿Es un patio o un hueco?"
        warn(messages, storey.source, cause)


def _slender_slab(layout: Layout) -> Iterator[str]:
    slab = layout.slab
    if slab.area < analisis.cobertura_minima.valor() * slab.convex_hull.area:
        yield (
            f"que la losa del piso {layout.storey.name} sea un diafragma rígido, pues solo llena "
            f"el {slab.area / slab.convex_hull.area:.0%} de su contorno"
        )


def _overhangs(layout: Layout, messages: Messages) -> Iterator[str]:
    """The nearest wall gets an overhang's weight, but not its leverage."""
    storey, limit = layout.storey, analisis.vuelo_maximo
    outline = shapely.multilinestrings(axes(storey.walls)).convex_hull
    reach = grown(outline, limit.valor("mm") + EXACT)
    for cover, shape in zip(storey.covers, rectangles(storey.covers), strict=True):
        if reach.covers(shape):
            continue
        beyond = f"sobresale más de {limit.written} de los muros del piso {storey.name}"
        if cover.kind == SLAB:
            yield f"el voladizo o las columnas de la losa que {beyond}"
        else:
            cause = f"el techo {beyond}. Sus postes o su voladizo no se revisan."
            warn(messages, cover.source, cause)


def _perforated_piers(layout: Layout) -> Iterator[str]:
    """Openings too small to divide a wall take nothing from its computed strength."""
    for pier in layout.piers:
        dividing = framed(pier.wall)
        small = [opening for opening in pier.wall.openings if opening not in dividing]
        # A diagonal crack joins openings at different heights.
        lost, reached = 0.0, pier.part.start
        for start, end in sorted((opening.start, opening.end) for opening in small):
            lost += max(Stretch(reached, pier.part.end).overlap(Stretch(start, end)), 0)
            reached = max(reached, end)
        if lost > analisis.perforacion_maxima.valor() * pier.length + EXACT:
            yield (
                f"el muro «{pier.name}» (piso {layout.storey.name}) con sus aberturas pequeñas, "
                f"que ocupan {metres(lost)} de sus {metres(pier.length)}"
            )


def _interrupted_beams(layout: Layout) -> Iterator[str]:
    """With no slab, the top beam is all that ties a wall's piers together."""
    storey = layout.storey
    for index, wall in enumerate(storey.walls):
        line = layout.lines[layout.line_of_wall[index]]
        if any(
            storey.height - opening.head < analisis.holgura.valor("mm") - EXACT
            and not line.is_held(layout.stretch(index, opening.start, opening.end))
            for opening in wall.openings
        ):
            yield (
                f"la viga corona del muro «{wall.name}» (piso {storey.name}), que no cabe sobre "
                "una abertura"
            )
