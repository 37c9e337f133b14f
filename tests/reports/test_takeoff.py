"""What holds of any schedule. Its numbers are in tests/cases/takeoff.toml."""

from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mp001
from equations import confinamiento
from mp001.reports.house.subject import HouseSubject
from mp001.takeoff import bars, stirrups
from mp001.takeoff.frames import Column
from mp001.takeoff.house import columns_of
from mp001.takeoff.spec import Cage, Spec, Steel, Stirrups
from tests.building.samples import DOOR, SLAB, ZINC, house, storey
from tests.reports.samples import cut, scheduled


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.integers(800, 6000), st.integers(100, 400), st.integers(50, 200), st.integers(40, 100))
def test_no_two_stirrups_of_a_column_are_farther_apart_than_asked(height, beam, usual, close):
    close = min(close, usual)
    cage = Cage(True, 150, 150, Steel(285, "4#3"), Stirrups(2, usual), Stirrups(2, close))
    column = Column(cage, Spec("confinada", {}, {}), height, 0, beam)
    places = sorted(at for _, run in stirrups.in_column(column) for at in run.places)
    clear, zone = [at for at in places if 0 < at < height - beam], column.end_zone
    first = confinamiento.primer_estribo.valor("mm") + 1e-6
    assert clear[0] <= first and height - beam - clear[-1] <= first
    assert places[0] < 0 and places[-1] > height - beam
    for low, high in pairwise(clear):
        at_an_end = low < zone - 1e-6 or high > height - beam - zone + 1e-6
        assert 1 < high - low <= (close if at_an_end else usual) + 1e-6


@settings(max_examples=60, derandomize=True)
@given(st.integers(100, 40_000), st.integers(300, 2000))
def test_laps_are_the_fewest_that_bars_as_sold_allow(length, lap):
    laps = bars.laps(length, lap)
    assert length + laps * lap <= (laps + 1) * bars.STOCK
    assert not laps or length + (laps - 1) * lap > laps * bars.STOCK


def test_a_corner_has_one_column_that_holds_both_walls():
    wide = {"more": {"columna_largo": "25 cm", "estribos": "#2@10cm"}}
    heavy = {"more": {"columna_largo": "20 cm", "As_columna": "4#5"}}
    schedule = scheduled(storey(SLAB, S=wide, O=heavy))
    (corner,) = (c for c in columns_of(schedule.frames) if c.centre == (0, 0))
    assert (corner.cage.side, corner.cage.width, corner.cage.steel.text) == (200, 250, "4#5")
    assert corner.enlarged and corner.cage.stirrups.spacing == 100
    assert [frame.columns[0].side for frame in schedule.frames if frame.name in "SO"] == [250, 200]


def test_thicker_bars_above_are_not_lapped_onto_thinner_ones():
    schedule = scheduled(storey(SLAB), storey(ZINC, S={"more": {"As_columna": "4#5"}}))
    upper = [c for c in columns_of(schedule.frames) if not c.on_the_ground]
    assert {(c.cage.steel.text, c.lapped_below) for c in upper} == {("4#5", False), ("4#3", True)}


def test_an_intermediate_beam_stops_at_a_door_beside_a_joint():
    wall = storey(SLAB, height=3.2, S={"start": (-2, 0), "openings": [(0.88, *DOOR[1:])]})
    (frame,) = (frame for frame in scheduled(wall).frames if frame.name == "S")
    spans = [(b.start[0], b.end[0]) for b in frame.beams if b.kind == "viga intermedia"]
    assert spans and all(end <= 881 or start >= 1879 for start, end in spans)


def test_steel_that_is_blank_or_an_area_is_named_and_not_counted():
    schedule = scheduled(storey(SLAB), As_columna="3 cm2", estribos="")
    assert not cut(schedule, "columna") and not cut(schedule, "estribo") and cut(schedule, "viga")
    assert len(schedule.uncounted) == 3


def test_a_design_weighs_what_its_schedule_does(tmp_path):
    blank = dict.fromkeys(("As_viga", "estribos", "estribos_extremos"), "")
    design = mp001.disenar(house(storey(SLAB), **blank).write(tmp_path / "casa"))
    design.guardar(tmp_path / "casa.xlsx")
    schedule = HouseSubject(mp001.vivienda(tmp_path / "casa.xlsx").findings, "si").schedule
    assert sum(wall["acero_kg"] for wall in design.muros) == pytest.approx(
        sum(map(schedule.mass, schedule.pieces))
    )
