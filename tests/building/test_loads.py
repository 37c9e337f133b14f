"""Load paths small enough to follow by hand. Walls weigh 2.6 kN/m² and storeys are 2.5 m."""

import math
from dataclasses import replace

import numpy as np
import pytest

from benchmarks.house_plans import COEFFICIENT, Cover, Wall
from equations import analisis, cargas, confinada, sismo
from tests.building.samples import DOOR, SLAB, ZINC, dead, house, outcomes, piers, shear, storey

PER_METRE = 2.6 * 2.5
REINFORCED = {
    "sistema": "reforzada", "ductilidad": "convencional", "relleno": "total", "As_vertical": "#3",
    "s_vertical": "40 cm", "As_horizontal": "#3", "s_horizontal": "40 cm",
}  # fmt: skip


def areas(result):
    return {name: m.floor.gravity.area[m.index] / 1e6 for name, m in piers(result).items()}


@pytest.mark.parametrize(
    ("direction", "long", "short"), [("ambas", 3.75, 2.25), ("y", 6, 0), ("x", 0, 6)]
)
def test_a_cover_goes_to_the_nearest_wall(checked, direction, long, short):
    found = areas(checked(house(storey(replace(SLAB, direction=direction)))))
    assert found == pytest.approx({"S": long, "N": long, "O": short, "E": short}, abs=1e-3)


def test_a_strip_that_meets_no_wall_goes_to_the_nearest(checked):
    eaves = replace(ZINC, corners=((-0.5, 0), (4, 3)), direction="y")
    assert areas(checked(house(storey(eaves))))["O"] == pytest.approx(1.5, abs=0.01)


def test_a_wall_outside_the_cover_takes_none_of_it(checked):
    roof = replace(ZINC, corners=((0, 0), (3.5, 3)), direction="x")
    result = checked(house(storey(roof)))
    assert areas(result) == pytest.approx({"S": 0, "N": 0, "O": 10.5, "E": 0})
    assert any("«E» no queda bajo ninguna cubierta" in warning for warning in result.avisos)


def test_what_lies_over_an_opening_goes_to_the_piers_beside_it(checked):
    found = piers(checked(house(storey(replace(SLAB, direction="y"), S={"openings": (DOOR,)}))))
    lintel = (3.0 * 1.5 + 2.6 * 0.4) / 2
    assert [dead(found[name]) for name in ("S.1", "S.2")] == pytest.approx(
        [(3.0 * 1.5 + PER_METRE) * length + lintel for length in (1, 2)]
    )


def test_a_piers_load_goes_to_those_beneath(checked):
    slab, roof = replace(SLAB, direction="x"), replace(ZINC, direction="x")
    upper = storey(roof, S={"openings": ((2.0, 1.0, 2.5, 0),)})
    found = piers(checked(house(storey(slab, S={"openings": ((0.5, 1.0, 2.5, 0),)}), upper)))
    assert dead(found["S.1"]) == pytest.approx(PER_METRE * (0.5 + 0.5 + 0.5))
    assert dead(found["S.2"]) == pytest.approx(PER_METRE * (2.5 + 0.5 + 0.5 + 1))


def test_under_a_light_roof_a_wall_takes_its_own_mass_and_half_of_each_span(checked):
    found = piers(checked(house(storey(replace(ZINC, direction="y"), O={"gable": 1.0}))))
    half, roof, gable = PER_METRE / 2, 0.4 * 12, 2.6 * 1.5
    assert shear(found["S"]) == pytest.approx(COEFFICIENT * (7 * half + roof / 2 + gable / 2))
    assert shear(found["O"]) == pytest.approx(COEFFICIENT * (7 * half + roof / 2 + gable))
    assert found["S"].data["peso_techo"] == pytest.approx(0.4 * 1.5)
    assert found["O"].data["peso_techo"] == 0


def test_an_uneven_roof_load_is_replaced_by_one_with_its_moment(checked):
    triangle = piers(checked(house(storey(ZINC))))["O"]
    assert triangle.data["peso_techo"] == pytest.approx(2 / 3 * 0.4 * 1.5, rel=2e-3)


def test_an_end_past_the_last_cross_wall_is_a_cantilever(checked):
    result = checked(house(storey(replace(ZINC, direction="x"), S={"end": (5, 0)})))
    found, half = piers(result), PER_METRE / 2
    assert (found["S"].data["separacion_muros"], found["S"].data["voladizo_corona"]) == (4000, 1000)
    assert shear(found["E"]) - shear(found["O"]) == pytest.approx(COEFFICIENT * half * (1 + 2 / 8))


@pytest.mark.parametrize("end", [(2, 2), (2, 0.5)], ids=["free", "one cross wall"])
def test_a_wall_with_too_few_cross_walls_fails_only_under_a_light_roof(checked, end):
    spur = [Wall("T", (2, 0) if end == (2, 0.5) else (2, 1), (2, 2))]
    light, slab = (checked(house(storey(cover, add=spur))) for cover in (ZINC, SLAB))
    states = outcomes(light, "trayectoria")
    assert states.pop("T") == {"no_cumple"} and set().union(*states.values()) == {"cumple"}
    assert light.veredicto == "no_cumple" and not light
    assert any("«T» no tiene losa" in warning for warning in light.avisos)
    assert not outcomes(slab, "trayectoria")


def test_braces_give_no_mass_a_path(checked):
    spur = Wall("T", (2, 1), (2, 2), more={"separacion_arriostres": "0.5 m"})
    result = checked(house(storey(ZINC, add=[spur])))
    assert outcomes(result, "trayectoria")["T"] == {"no_cumple"}
    assert any("arriostres del muro «T» no se revisan" in warning for warning in result.avisos)


def test_walls_that_continue_one_another_share_a_top_beam(checked):
    halves = [Wall("S1", (0, 0), (2, 0)), Wall("S2", (4, 0), (2, 0))]
    whole = piers(checked(house(storey(ZINC))))
    result = checked(house(storey(ZINC, without="S", add=halves)))
    assert outcomes(result, "trayectoria")["S1"] == {"cumple"}
    assert piers(result)["S2"].data["separacion_muros"] == 4000
    assert 2 * shear(piers(result)["S1"]) == pytest.approx(shear(whole["S"]))


def test_a_room_beside_a_slab_leans_on_it(checked):
    room = [Wall("A", (4, 1), (6, 1)), Wall("B", (6, 1), (6, 2.5)), Wall("C", (6, 2.5), (4, 2.5))]
    roof = Cover("liviana", ((4, 1), (6, 2.5)), 0.3, 0.1, 0.1, "y")
    found = piers(checked(house(storey(SLAB, roof, add=room))))
    assert {n: m.data["cubierta"] for n, m in found.items() if n in "EAB"} == {
        "E": "losa", "A": "liviana", "B": "liviana",
    }  # fmt: skip
    assert found["A"].data["separacion_muros"] == 2000
    assert shear(found["B"]) == pytest.approx(COEFFICIENT * (PER_METRE / 2 * 3.5 + 0.4 * 1.5))


def test_beside_a_stair_well_the_top_beam_carries_the_wall_above(checked):
    result = checked(house(storey(replace(SLAB, corners=((0, 0), (4, 3)))), storey(ZINC)))
    assert piers(result)["S"].data["cubierta"] == "losa"
    parts = [((0, 1), (4, 3)), ((0, 0), (1, 1)), ((3.5, 0), (4, 1))]
    well = storey(*(replace(SLAB, corners=corners) for corners in parts))
    beside = piers(checked(house(well, storey(ZINC))))["S"].data
    assert (beside["cubierta"], beside["separacion_muros"]) == ("liviana", pytest.approx(2500))
    assert beside["peso_techo"] == pytest.approx(PER_METRE / 2, rel=0.03)


def test_the_moment_follows_the_storeys_overturning(checked):
    result = checked(house(storey(SLAB, height=3), storey(ZINC)))
    low, high = (level["fuerza"] for level in result.sismo["pisos"])
    for level, arm in (("1", (3 * low + 5.5 * high) / (low + high)), ("2", 2.5)):
        reaction = piers(result, level)["S"].base_reaction
        assert reaction.moment.valor("kN*m") == pytest.approx(reaction.shear.valor("kN") * arm)


def test_the_walls_never_get_less_than_the_grounds_acceleration(checked):
    result = checked(house(storey(SLAB), storey(ZINC), aceleracion=0.39))
    own = [level["fuerza"] / level["peso"] for level in result.sismo["pisos"]]
    assert own[0] < 0.39 < own[1]
    assert [piers(result, n)["S"].data["aceleracion"] for n in "12"] == pytest.approx(
        [0.39, own[1]]
    )


def test_the_load_out_of_plane_is_that_in_the_middle_of_the_top_panel(checked):
    result = checked(house(storey(replace(SLAB, direction="x"), height=3), separacion_vigas="2 m"))
    wall = result.muro(0)
    assert wall.separacion_vigas.valor("m") == 1.5
    assert wall.Pu_fuera.base == pytest.approx(wall.Pu.base / 4)


def test_what_the_plan_shows_is_derived(checked):
    inner = Wall("I", (2, 0), (2, 3))
    result = checked(house(storey(SLAB, add=[inner], N={"end": (5.5, 3)}), storey(ZINC)))
    low, high = piers(result), piers(result, "2")
    k = {row: confinada.altura_efectiva.celda(row, "k").valor() for row in ("extremo", "libre")}
    assert (low["S"].data["k"], high["S"].data["k"]) == (k["extremo"], k["libre"])
    assert [m.data["separacion_apoyos"] for m in (low["S"], low["N"], high["S"])] == [2e3, 3e3, 4e3]
    assert [name for name, m in low.items() if m.data["ubicacion"] == "interior"] == ["I"]
    assert low["S"].data["altura_edificio"] == 5000


@pytest.mark.parametrize(
    ("x", "cover"),
    [(0.8, SLAB), (2, replace(SLAB, live=4.0)), (2, replace(SLAB, direction="y")), (2, ZINC)],
    ids=["unlike spans", "more live load", "spanning beside it", "no slab"],
)
def test_a_wall_is_interior_only_if_it_earns_it(checked, x, cover):
    found = piers(checked(house(storey(cover, add=[Wall("I", (x, 0), (x, 3))]))))
    assert found["I"].data["ubicacion"] == "extremo"


def test_columns_go_at_edges_and_joints_and_evenly_between(checked):
    cross_wall = [Wall("I", (2.5, 0), (2.5, 3))]
    sketch = house(
        storey(ZINC, add=cross_wall, S={"openings": (DOOR,)}), separacion_columnas="1.3 m"
    )
    found = piers(checked(sketch))
    assert found["S.1"].columns[:, 0] == pytest.approx([0, 925])
    assert found["S.2"].columns[:, 0] == pytest.approx([2075, 2500, 3250, 4000])
    assert (found["S.2"].data["separacion_columnas"], found["S.2"].data["abertura"]) == (750, 1000)


def test_a_small_opening_lightens_a_wall_and_does_not_divide_it(checked):
    found = piers(checked(house(storey(SLAB, S={"openings": ((1, 0.3, 0.3, 1.5),)}))))
    assert dead(found["N"]) - dead(found["S"]) == pytest.approx(2.6 * 0.09, abs=1e-3)
    row = tuple((1 + 0.3 * n, 0.3, 0.3, 1.5) for n in range(5))
    assert "S.2" in piers(checked(house(storey(SLAB, S={"openings": row}))))


def test_a_stub_is_a_column_and_one_that_stands_alone_is_not_checked(checked):
    corner = checked(house(storey(SLAB, S={"openings": ((0.2, 1.0, 2.1, 0),)})))
    assert list(piers(corner))[:2] == ["S.1", "N"] and not corner.findings.rows.left_out
    alone = checked(house(storey(SLAB, S={"openings": (DOOR, (2.2, 1.0, 2.1, 0))})))
    assert "columna aislada de 0.2 m del muro «S»" in alone.findings.rows.left_out[0]
    assert alone.veredicto != "cumple"


def test_a_pier_over_an_opening_is_named(checked):
    below = storey(SLAB, S={"openings": ((0.8, 2.4, 2.1, 0),)})
    edge = checked(house(below, storey(ZINC, S={"openings": ((0.5, 1, 1, 1),)})))
    assert any("«S.2» cae sobre un hueco" in warning for warning in edge.avisos)
    assert not edge.findings.rows.left_out
    whole = checked(house(below, storey(ZINC, S={"openings": ((0.5, 1, 1, 1), (2.5, 1, 1, 1))})))
    assert "al muro «S.2» (piso 2)" in whole.findings.rows.left_out[0]


def test_a_reinforced_wall_is_as_tall_as_all_its_storeys(checked):
    result = checked(house(storey(SLAB, height=3), storey(ZINC), **REINFORCED))
    members = [piers(result, level)["S"] for level in "12"]
    top = sum(m.base_reaction.shear.base / m.floor.lateral.stiffness.base[m.index] for m in members)
    assert [(m.data["alto"], m.data["altura_libre"]) for m in members] == [
        (5500, 3e3),
        (5500, 2500),
    ]
    assert [m.data["desplazamiento"] for m in members] == pytest.approx([top, top])


def test_each_pier_gets_its_share_of_the_vertical_steel(checked):
    sketch = house(storey(SLAB, S={"openings": (DOOR,)}), **REINFORCED)
    spaced = piers(checked(sketch))
    # 0.8, 1.8 and 3.8 m between the end cells: 2, 5 and 10 gaps of at most 40 cm.
    assert [spaced[n].bars["As_vertical"].text for n in ("S.1", "S.2", "N")] == [
        "3#3",
        "6#3",
        "11#3",
    ]
    whole = piers(checked(replace(sketch, project=REINFORCED | {"As_vertical": "8 cm2"})))
    assert [whole[n].data["As_vertical"] for n in ("S.1", "S.2", "N")] == [200, 400, 800]


def test_capacity_shear_uses_the_greater_reduction(checked):
    result = checked(house(storey(SLAB), **REINFORCED))
    wall, reduction = result.muro(0), result.findings.analysis.code.reduction.base
    own = math.prod(sismo.clases.celda("convencional", name).valor() for name in ("R_d", "R_o"))
    assert wall.reduccion.base == reduction

    def elastic(factor):
        return wall.con(reduccion=factor).revisar().paso("sismo.cortante_elastico").base

    assert elastic(own / 2) == pytest.approx(elastic(None))
    assert elastic(2 * own) == pytest.approx(2 * elastic(None))


def test_a_flexible_storey_fails_in_drift(checked):
    narrow = {"openings": ((0.4, 3.2, 2.1, 0),)}
    states = outcomes(checked(house(storey(SLAB, S=narrow, N=narrow))), "deriva")
    assert (states["S.1"], states["O"]) == ({"no_cumple"}, {"cumple"})


def test_the_codes_limit_the_height(checked):
    managua = {"reglamento": "NSCM-22", "suelo": "B"}
    tallest = cargas.sistemas.celda("confinada", "altura").valor("m")
    for height, state in ((tallest, "cumple"), (tallest + 0.1, "no_cumple")):
        result = checked(house(*[storey(SLAB, height=height / 2)] * 2, **managua))
        assert outcomes(result, "altura_reglamento")["S"] == {state}
    tall = [storey(SLAB, height=(cargas.estatico_irregular.valor("m") + 0.1) / 2)] * 2
    for factor, state in ((1, "cumple"), (0.9, "no_cumple")):
        result = checked(house(*tall, irregularidad=factor, **managua))
        assert outcomes(result, "metodo_estatico")["S"] == {state}


@pytest.mark.parametrize(
    ("sign", "sketch"),
    [
        ("excentricidad", house(storey(SLAB, S={"openings": ((0.5, 3, 2.1, 0),)}))),
        ("más blando", house(storey(SLAB, height=4.5), storey(ZINC, height=2.2))),
        (
            "esquina entrante",
            house(
                storey(*(replace(SLAB, corners=c) for c in (((0, 0), (4, 1)), ((0, 1), (1, 3)))))
            ),
        ),
    ],
)
def test_an_irregular_plan_is_warned_of_unless_it_is_declared(checked, sign, sketch):
    assert any(sign in warning for warning in checked(sketch).avisos)
    declared = checked(replace(sketch, project={"irregularidad": 0.9}))
    assert not any(sign in warning for warning in declared.avisos)


def test_a_regular_plan_draws_no_warning(checked):
    assert checked(house(storey(SLAB), storey(ZINC))).avisos == []


def test_a_shallow_bend_is_no_support(checked):
    def supports(angle):
        peak = (2, -2 * math.tan(angle / 2))
        bent = [Wall("S1", (0, 0), peak), Wall("S2", peak, (4, 0))]
        return outcomes(checked(house(storey(ZINC, without="S", add=bent))), "trayectoria")["S1"]

    least = analisis.angulo_de_apoyo.valor("rad")
    assert (supports(0.9 * least), supports(1.1 * least)) == ({"no_cumple"}, {"cumple"})


def test_other_steel_is_tried_without_another_analysis(checked):
    result = checked(house(storey(ZINC)))
    trial = result.findings.rows.wall(np.array([0, 0])).con(As_viga=["4#3", "4#5"]).revisar()
    weak, strong = trial["viga_corona"].relacion
    assert weak > strong and "deriva" in trial.checks


def test_a_narrow_panel_lacks_no_moment(checked):
    result = checked(
        house(storey(SLAB), separacion_columnas="30 cm", coeficiente=0.1, aceleracion=0.1)
    )
    assert result.muro(0).revisar()["flexion_fuera"].estado == "cumple"


def test_a_spacing_over_the_limit_is_checked_as_it_was_asked_for(checked):
    wide = confinada.separacion_columnas.valor("m") + 1
    sketch = house(storey(SLAB, S={"end": (wide + 4, 0)}), separacion_columnas=f"{wide} m")
    assert outcomes(checked(sketch), "separacion_columnas")["S"] == {"no_cumple"}


def test_a_panel_is_measured_from_the_column_that_two_close_joints_share(checked):
    limit = confinada.separacion_columnas.valor("m")
    more = {"start": (0, 0), "end": (2 + limit + 0.06, 0)}
    crossing = [
        Wall("T1", (2, 0), (2, 3)),
        Wall("T2", (2.06, 0), (2.06, -2)),
        Wall("T3", more["end"], (more["end"][0], 3)),
    ]
    wall = piers(checked(house(storey(SLAB, without="E", S=more, add=crossing))))["S"]
    assert wall.data["separacion_columnas"] <= 1000 * limit
