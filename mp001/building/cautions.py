"""What the plan shows that its engineer should look at, and what the method leaves unchecked."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np
import shapely

from equations import analisis, cargas
from mp001.building.analysis import Analysis, Floor
from mp001.building.geometry.piers import column_size
from mp001.building.geometry.segments import axes, grown, near, rectangles, slack
from mp001.building.plan import EXACT, NSCM, RNC, Messages, metres, place, warn
from mp001.building.scope import beyond_the_method

NOT_CHECKED = (
    "el viento, la ceniza volcánica, la cimentación, las losas, el techo, los dinteles ni los "
    "antepechos"
)
"""True of every house."""


def caution(analysis: Analysis, messages: Messages) -> list[str]:
    """Adds the warnings, and returns the parts of this house that nothing checks."""
    site, floors = analysis.plan.site, analysis.floors
    if site.code == RNC and site.a_0 is not None:
        zone = cargas.zonas.celda(site.zone, "a_0").valor()
        if site.a_0 < zone:
            cause = f"a0 = {site.a_0:g} es menor que el {zone:g} de la zona {site.zone}."
            messages.warn("proyecto", [], "", cause)
    for floor, above in zip(floors, [*floors[1:], None], strict=True):
        source, name = floor.storey.source, f"el piso «{floor.storey.name}»"
        if site.irregularity == 1:
            for sign in _irregularities(floor, above):
                cause = f"{name} parece irregular: {sign}. Se calculó como regular; vea el dato"
                warn(messages, source, f"{cause} irregularidad del proyecto.")
        if site.code == NSCM and floor.layout.slab.is_empty:
            cause = (
                f"{name} no tiene losa. Según una fuente, la NSCM-22 no admite el método estático "
                "sin diafragmas rígidos; confírmelo en la norma impresa."
            )
            warn(messages, source, cause)
        _walls(floor, messages)
    left_out = [part for floor in floors for part in _lone_columns(floor)]
    left_out += [part for floor in floors for part in beyond_the_method(floor.layout, messages)]
    for below, floor in pairwise(floors):
        left_out += _over_openings(floor, below, messages)
    return left_out


def _irregularities(floor: Floor, above: Floor | None) -> Iterator[str]:
    for axis, torsion in zip("xy", floor.lateral.torsion, strict=False):
        if torsion.e_s.base > analisis.excentricidad_regular.valor() * torsion.b.base + EXACT:
            yield (
                f"con el sismo según {axis}, la excentricidad es de {metres(torsion.e_s.base)}, "
                f"más del {analisis.excentricidad_regular.written} de {metres(torsion.b.base)}"
            )
    covered = shapely.union_all(grown(rectangles(floor.storey.covers), EXACT))
    outline = shapely.union_all(
        shapely.polygons(shapely.get_exterior_ring(shapely.get_parts(covered)))
    )
    size = np.ptp(np.reshape(outline.bounds, (2, 2)), axis=0)
    for notch in shapely.get_parts(outline.envelope - outline):
        extent = np.ptp(np.reshape(notch.bounds, (2, 2)), axis=0)
        if np.all(extent > analisis.entrante_regular.valor() * size):
            yield f"tiene una esquina entrante de {metres(extent[0])} por {metres(extent[1])}"
    if above:
        ratios = np.diag(floor.lateral.sway) / np.diag(above.lateral.sway)
        for axis, ratio in zip("xy", ratios, strict=True):
            if ratio < analisis.rigidez_regular.valor():
                yield f"es más blando según {axis}, con el {ratio:.0%} de la rigidez del de arriba"


def _walls(floor: Floor, messages: Messages) -> None:
    layout, walls = floor.layout, floor.storey.walls
    covered = {i for i, _ in near(axes(walls), rectangles(floor.storey.covers), layout.bearing)}
    for index, wall in enumerate(walls):
        if index not in covered:
            warn(messages, wall.source, f"el muro «{wall.name}» no queda bajo ninguna cubierta.")
    for line, weight in zip(layout.lines, floor.lateral.paths.stranded, strict=True):
        for wall in (walls[index] for index in line.walls if weight):
            found = "solo encuentra un" if line.supports else "no encuentra ningún"
            cause = (
                f"el muro «{wall.name}» no tiene losa y {found} muro transversal: fuera de su "
                "plano, su masa no tiene cómo llegar al suelo."
            )
            warn(messages, wall.source, cause)
    braced = {
        pier.wall.source: pier.wall.name
        for pier, held in zip(layout.piers, floor.bracing, strict=True)
        if pier.wall.number("separacion_arriostres") and not held.under_slab
    }
    for source, name in braced.items():
        cause = (
            f"los arriostres del muro «{name}» no se revisan. Se supone que llevan su carga a los "
            "mismos muros transversales que la viga corona."
        )
        warn(messages, source, cause)


def _lone_columns(floor: Floor) -> Iterator[str]:
    """A stub beside a joint is that joint's column. Any other stands alone."""
    for stub in floor.layout.stubs:
        reach = column_size(stub.wall) / 2
        start, end = stub.stations.start - reach, stub.stations.end + reach
        line = floor.layout.lines[stub.line]
        continues = any(
            pier.line == stub.line and pier.stations.overlap(stub.stations) > -EXACT
            for pier in floor.layout.piers
        )
        if not continues and not any(start <= joint <= end for joint in line.joints):
            yield (
                f"la columna aislada de {metres(stub.length)} del muro «{stub.wall.name}» "
                f"(piso {floor.storey.name}), en {place(stub.wall.at(stub.part.middle))}"
            )


def _over_openings(floor: Floor, below: Floor, messages: Messages) -> Iterator[str]:
    """A pier's overturning comes down its two ends, and a lintel is a poor place for them."""
    solid = shapely.linestrings([pier.ends for pier in below.layout.piers + below.layout.stubs])
    piers = floor.layout.piers
    reach = max(below.layout.bearing, slack())
    ends = shapely.points([end for pier in piers for end in pier.ends])
    borne = {end for end, _ in near(ends, solid, reach)}
    middles = shapely.points([pier.wall.at(pier.part.middle) for pier in piers])
    seated = {index for index, _ in near(middles, solid, reach)}
    for index, pier in enumerate(piers):
        loose = [place(end) for n, end in enumerate(pier.ends) if 2 * index + n not in borne]
        if len(loose) == 2 and index not in seated:
            name = f"«{pier.name}» (piso {floor.storey.name})"
            yield f"la viga que carga, sobre un hueco, al muro {name}"
        elif loose:
            cause = (
                f"el borde del muro «{pier.name}» cae sobre un hueco del piso de abajo, en "
                f"{' y '.join(loose)}. El dintel que recibe su volteo no se revisa."
            )
            warn(messages, pier.wall.source, cause)
