"""A confined wall's columns and beams: where they go, their steel, and their strength across."""

from collections.abc import Iterator
from dataclasses import replace

from equations import confinada, confinamiento
from equations.core.compiler import at_most, below
from equations.core.quantity import Quantity
from mp001.checks.check import Check, gravest, thickness_check
from mp001.checks.confined.section import ConfinedSection
from mp001.checks.shared import across, beams
from mp001.checks.shared.beams import Rule
from mp001.checks.shared.members import Demands, Member, simple_span
from mp001.checks.steps import choose, given_or, least_given


def checks(section: ConfinedSection) -> Iterator[Check]:
    wall = section.wall
    column, beam = Member(wall, "columna_largo", "As_columna"), beams.beam_of(wall)
    yield from _strength(section, column, beam)
    yield from beams.top_beam(beam, section.H)
    yield from _layout(section)
    yield _column_steel(column)
    yield column.room("cabida_columna", "Largo en que caben las varillas de las columnas")
    yield from beams.detailing(beam, least_given(wall.viga_alto, wall.columna_largo))
    s_max = confinamiento.separacion_en_extremos.where_valid(
        h_c=wall.columna_largo, s_e=confinamiento.separacion_de_estribos.where_valid(t=wall.espesor)
    )
    yield Rule(
        "estribos_extremos",
        "Separación de los estribos en los extremos de las columnas",
        wall.estribos_extremos,
        s_max,
        needs={"estribos_extremos": wall.has("estribos_extremos")},
        safeguard=True,
    )


def _strength(section: ConfinedSection, column: Member, beam: Member) -> Iterator[Check]:
    """Every column is taken to lack a cross wall, since a row cannot say which has one."""
    wall, l_c = section.wall, section.l_c
    pierced = wall.abertura.base > 0
    beside = confinamiento.claro_con_abertura.where_valid(
        l_c=l_c, l_o=wall.abertura, h_c=wall.columna_largo
    )
    width = choose(pierced, confinamiento.ancho_con_abertura.where_valid(l_c=l_c, l_s=beside), l_c)

    def spanning(span: Quantity, b_t: Quantity) -> Demands:
        q_u = confinamiento.carga_lateral.where_valid(q_p=across.pressure(wall), b_t=b_t)
        return simple_span(q_u, span)

    needs = across.inertia_needs(wall) | section.spaced
    yield from column.checks(
        "columna_fuera", "Columna fuera del plano", lambda: spanning(section.H, width), needs
    )
    yield from beam.checks(
        "viga_intermedia",
        "Viga intermedia",
        lambda: spanning(choose(pierced, beside, l_c), wall.separacion_vigas),
        needs | {"separacion_vigas": wall.has("separacion_vigas")},
        below(wall.separacion_vigas.base, section.H.base) | pierced,
    )
    loads, gable_needs = across.gable_loads(wall, width)
    yield from replace(column, inside=beam).checks(
        "culata",
        "Culata o pretil",
        lambda: (
            confinamiento.momento_de_culata.where_valid(**loads),
            confinamiento.cortante_de_culata.where_valid(**loads),
        ),
        needs | gable_needs,
        loads["h_g"].base > 0,
    )


def _column_steel(column: Member) -> Check:
    wall = column.wall
    rho_c = confinamiento.cuantia.where_valid(
        A_sc=wall.As_columna, t=wall.espesor, h_c=wall.columna_largo
    )
    found = gravest(
        Check("", "", rho_c, confinamiento.cuantia_maxima.quantity),
        *column.bar_rules(),
        Check("", "", confinamiento.cuantia_minima.quantity, rho_c, minimum=True),
    )
    title = "Cuantía y varillas de las columnas"
    return replace(found, nombre="acero_columna", title=title, detailing=True, safeguard=True)


def _layout(section: ConfinedSection) -> Iterator[Check]:
    wall = section.wall
    slenderness = confinada.esbeltez.where_valid(H=section.H, t=wall.espesor)
    yield Rule("esbeltez", "Esbeltez", slenderness, confinada.esbeltez_maxima.quantity)
    yield thickness_check(wall.espesor, wall.pieza)
    smallest = confinada.columna_minima.where_valid(t=wall.espesor)
    yield Rule("columna", "Dimensión de las columnas", smallest, wall.columna_largo, minimum=True)
    yield Rule(
        "separacion_columnas",
        "Separación entre columnas",
        given_or(wall.separacion_columnas, section.d_prima),
        confinada.separacion_columnas.quantity,
        needs=section.spaced,
    )
    yield Rule(
        "separacion_vigas",
        "Separación entre vigas",
        wall.separacion_vigas,
        confinada.separacion_vigas.quantity,
        needs={"separacion_vigas": wall.has("separacion_vigas")},
    )
    braced = wall.has("separacion_arriostres")
    walls_suffice = at_most(wall.separacion_muros.base, confinada.separacion_muros.quantity.base)
    by_braces = braced & ~walls_suffice
    yield Rule(
        "apoyo_transversal",
        "Separación entre muros transversales o arriostres",
        choose(by_braces, wall.separacion_arriostres, wall.separacion_muros),
        choose(
            by_braces, confinada.separacion_arriostres.quantity, confinada.separacion_muros.quantity
        ),
        needs={"separacion_muros o separacion_arriostres": braced | wall.has("separacion_muros")},
    )
