"""The beams' steel, their stirrups, and the top beam under a light roof (chapter 8)."""

from collections.abc import Iterator
from functools import partial

from equations import componentes, confinada, confinamiento, datos
from equations.core.quantity import Quantity, Values
from mp001.checks.check import Check, gravest, pending
from mp001.checks.data.wall_data import WallData
from mp001.checks.shared import across
from mp001.checks.shared.members import Demands, Member, simple_span
from mp001.checks.steps import choose, given_or, least_given

Rule = partial(Check, detailing=True)


def beam_of(wall: WallData) -> Member:
    return Member(wall, "viga_alto", "As_viga")


def detailing(beam: Member, least_side: Quantity, applies: Values = True) -> Iterator[Check]:
    """`least_side` is that of the smallest member with these stirrups, along the wall's face."""
    wall = beam.wall

    def given(*names: str) -> dict[str, Values]:
        return {name: wall.has(name) for name in names}

    least = partial(Rule, applies=applies, minimum=True)
    yield least(
        "concreto",
        "Resistencia del concreto",
        componentes.concreto_minimo.quantity,
        wall.fc,
        needs=given("fc"),
    )
    smallest = confinada.columna_minima.where_valid(t=wall.espesor)
    yield least("viga", "Altura de las vigas", smallest, wall.viga_alto, needs=given("viga_alto"))
    A_min = confinamiento.acero_minimo_de_viga.where_valid(
        f_c=wall.fc, t=wall.espesor, d_c=beam.depth(wall.viga_alto), f_y=wall.fy
    )
    yield least(
        "acero_viga",
        "Acero en cada cara de las vigas",
        A_min,
        beam.steel_per_face,
        needs=beam.needs,
    )
    count, size = beam.bar_rules()
    counted = gravest(size, count)
    yield least(
        "varillas_viga",
        "Cantidad y número de las varillas de las vigas",
        counted.demanda,
        counted.resistencia,
        applies=applies & (wall.bars("As_viga")["bars"] > 0),
        safeguard=True,
    )
    yield beam.room("cabida_viga", "Altura en que caben las varillas de las vigas", applies)
    plain = wall.bars("estribos")["thickest"] < datos.varilla_menor.valor()
    f_y = choose(plain, least_given(confinamiento.fy_liso.quantity, wall.fy), wall.fy)
    s_max = confinamiento.separacion_de_estribos.where_valid(t=wall.espesor)
    stirrups = {"applies": applies, "needs": given("estribos"), "safeguard": True}
    yield Rule("estribos", "Separación de los estribos", wall.estribos, s_max, **stirrups)
    yield least(
        "area_estribos",
        "Área de las ramas de los estribos",
        confinamiento.area_de_estribos.where_valid(s_e=wall.estribos, f_y=f_y, h_c=least_side),
        componentes.varillas.where_valid(
            n_b=confinamiento.ramas, N_b=wall.bars("estribos")["thickest"]
        ),
        **stirrups | {"applies": applies & (least_side.base > 0)},
    )


def top_beam(beam: Member, H: Quantity) -> Iterator[Check]:
    wall = beam.wall
    span = given_or(
        least_given(wall.separacion_arriostres, wall.separacion_muros), wall.separacion_arriostres
    )
    span = choose(wall.abertura.base > span.base, wall.abertura, span)

    def demands() -> Demands:
        q_u = confinamiento.carga_de_corona.where_valid(
            a_p=wall.aceleracion,
            w_p=wall.peso,
            H=H,
            h_g=across.projection(wall),
            t=wall.espesor,
            h_b=wall.viga_alto,
            w_t=wall.peso_techo,
        )
        loads = {"q_u": q_u, "l_s": span, "l_v": wall.voladizo_corona}
        overhangs, (M_uf, V_uf) = wall.voladizo_corona.base > 0, simple_span(q_u, span)
        return (
            choose(overhangs, confinamiento.momento_con_voladizo.where_valid(**loads), M_uf),
            choose(overhangs, confinamiento.cortante_con_voladizo.where_valid(**loads), V_uf),
        )

    light = wall.cubierta == "liviana"
    needs = across.inertia_needs(wall) | {
        "peso_techo": wall.has("peso_techo"),
        "separacion_muros o separacion_arriostres": span.base > 0,
    }
    yield pending("cubierta", "Apoyo del borde superior", "cubierta", wall.cubierta == "")
    yield from beam.checks("viga_corona", "Viga corona", demands, needs, light)
