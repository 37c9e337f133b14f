"""What must hold for any plan."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from benchmarks.house_plans import Cover, Wall, seeded
from mp001.building.geometry.segments import cross
from tests.building.samples import DOOR, SLAB, ZINC, house, piers, shear, storey

seeds = st.integers(0, 10_000)
ANNEX = storey(
    SLAB,
    Cover("liviana", ((4, 0), (7.4, 3)), 0.3, 0.1, 0.1, "x"),
    add=[
        Wall("A", (4, 0), (7, 0), (DOOR,)),
        Wall("B", (7, 0), (7, 2)),
        Wall("C", (7, 2), (4, 2.5)),
    ],
)
WELL = storey(
    replace(SLAB, corners=((1, 0), (4, 3))),
    replace(SLAB, corners=((0, 0), (1, 1))),
    S={"openings": (DOOR,)},
)
MIXED = [house(ANNEX), house(ANNEX, storey(ZINC)), house(WELL, storey(ZINC, O={"gable": 0.6}))]
plans = st.one_of(seeds.map(seeded), st.sampled_from(MIXED))


def area(cover):
    return np.ptp(cover.corners, axis=0).prod()


def net_weight(wall, height):
    return wall.weight * (wall.length * height - sum(w * h for _, w, h, _ in wall.openings))


@settings(max_examples=15)
@given(plans)
def test_all_the_weight_reaches_each_storeys_piers(checked, sketch):
    floors, dead, live = checked(sketch).findings.analysis.floors, 0, 0
    for level, floor in zip(reversed(sketch.storeys), reversed(floors), strict=True):
        live += sum(cover.live * area(cover) for cover in level.covers)
        dead += sum(cover.dead * area(cover) for cover in level.covers)
        dead += sum(
            net_weight(w, level.height) + w.weight * w.gable * w.length / 2 for w in level.walls
        )
        assert floor.gravity.dead.sum() == pytest.approx(1e3 * dead, rel=1e-6)
        assert floor.gravity.live.sum() == pytest.approx(1e3 * live, rel=1e-6)
        assert np.all(floor.gravity.dead_on_top < floor.gravity.dead)


@settings(max_examples=15)
@given(plans)
def test_the_piers_balance_the_forces_above_them(checked, sketch):
    """In force and in torsion, with or without a slab; so no mass is lost on its way."""
    floors = checked(sketch).findings.analysis.floors
    for index, floor in enumerate(floors):
        layout, lateral = floor.layout, floor.lateral
        assert not lateral.paths.stranded.any()
        directions = np.array([pier.wall.direction for pier in layout.piers])
        levers = cross(layout.points(layout.pier_stations.mean(axis=1)), directions)
        outside = np.array([not layout.lines[pier.line].tied for pier in layout.piers])
        for axis, unit in enumerate(np.eye(2)):
            shears = lateral.delivered[:, axis] * outside
            if lateral.torsion:
                torsion = lateral.torsion[axis]
                turning = torsion.twisting[0] * torsion.e_s.base / torsion.design.greater.base
                shears = shears + torsion.direct + turning
            above = [(f.level.masses.centre, f.level.force.base * unit) for f in floors[index:]]
            total = sum(force for _, force in above)
            assert shears @ directions == pytest.approx(total, abs=1e-6 * total.max())
            torque = sum(cross(*load) for load in above)
            assert shears @ levers == pytest.approx(torque, abs=0.01 * total.max())


@settings(max_examples=10)
@given(seeds.map(lambda seed: seeded(2 * seed + 1)))
def test_under_a_light_roof_every_mass_rides_on_a_wall(checked, sketch):
    top, floor = sketch.storeys[-1], checked(sketch).findings.analysis.floors[-1]
    (roof,) = top.covers
    weight = (roof.dead + roof.reduced) * area(roof)
    weight += sum(
        (net_weight(w, top.height) + w.weight * w.gable * w.length) / 2 for w in top.walls
    )
    assert floor.level.masses.on_walls.sum() == pytest.approx(1e3 * weight, rel=1e-6)
    assert not floor.lateral.paths.on_slab.force.any()


MOVES = {
    "moved": (lambda p: (p[0] + 581_234.56, p[1] + 1_341_234.78), False),  # as in UTM
    "mirrored": (lambda p: (-p[0], p[1]), False),
    "turned": (lambda p: (-p[1], p[0]), True),
    "turned back": (lambda p: (p[1] - 3.3, -p[0] + 0.1), True),
}


def same_rows(first, second):
    assert len(first.muros) == len(second.muros)
    key = lambda row: (row["piso"], row["muro"], row["combinacion"])  # noqa: E731
    for a, b in zip(sorted(first.muros, key=key), sorted(second.muros, key=key), strict=True):
        assert (key(a), a["veredicto"]) == (key(b), b["veredicto"])
        ratios = [
            {name: c["relacion"] or 0 for name, c in row["revisiones"].items()} for row in (a, b)
        ]
        assert ratios[0] == pytest.approx(ratios[1], rel=1e-4, abs=1e-5), key(a)


@settings(max_examples=12)
@given(plans, st.sampled_from(list(MOVES)), st.booleans())
def test_moving_mirroring_or_turning_changes_no_ratio(checked, sketch, move, in_managua):
    if in_managua:
        sketch = replace(sketch, project={"reglamento": "NSCM-22", "suelo": "C"})
    same_rows(checked(sketch), checked(sketch.moved(*MOVES[move])))


def test_a_spacing_at_its_limit_complies_wherever_the_origin_is(checked):
    sketch = house(storey(ZINC))
    same_rows(checked(sketch), checked(sketch.moved(*MOVES["moved"])))


@settings(max_examples=5)
@given(seeds.map(seeded))
def test_the_order_of_the_rows_changes_nothing(checked, sketch):
    storeys = tuple(replace(level, walls=level.walls[::-1]) for level in sketch.storeys)
    same_rows(checked(sketch), checked(replace(sketch, storeys=storeys)))


@pytest.mark.parametrize("cover", [SLAB, ZINC, replace(ZINC, direction="y")])
def test_cutting_a_cover_in_two_changes_nothing(checked, cover):
    halves = replace(cover, corners=((0, 0), (1.5, 3))), replace(cover, corners=((1.5, 0), (4, 3)))
    same_rows(checked(house(storey(cover))), checked(house(storey(*halves))))


@pytest.mark.parametrize("cover", [SLAB, ZINC])
def test_a_wall_may_be_drawn_from_either_end(checked, cover):
    forth = {"openings": ((0.5, 1.0, 2.1, 0),)}
    back = {"start": (4, 0), "end": (0, 0), "openings": ((2.5, 1.0, 2.1, 0),)}
    a, b = (piers(checked(house(storey(cover, S=wall)))) for wall in (forth, back))
    assert [shear(a[n]) for n in ("S.1", "S.2", "E")] == pytest.approx(
        [shear(b[n]) for n in ("S.2", "S.1", "E")]
    )
