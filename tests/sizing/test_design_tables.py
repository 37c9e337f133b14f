"""Annex I: a house that keeps to its tables complies."""

import math
import random

import numpy as np
import pytest

import mp001
from equations import confinamiento
from mp001.sizing.small_house import assumptions, limits
from mp001.sizing.small_house.tables import NOTHING, Tables
from tests.sizing.small_houses import houses


@pytest.fixture(scope="module")
def tables():
    return Tables()


def verdicts(tables, folder, seed, each, stretch=1.0):
    for site, block, sketch in houses(random.Random(seed), tables, each, stretch):
        yield f"{site.zone} {site.soil} {block.width}", mp001.vivienda(sketch.write(folder))


@pytest.mark.parametrize(("seed", "each"), [(0, 1), pytest.param(1, 6, marks=pytest.mark.slow)])
def test_houses_at_the_tables_limits_comply(tables, tmp_path, seed, each):
    built = 0
    for case, house in verdicts(tables, tmp_path, seed, each):
        assert house.veredicto == "cumple", f"{case}\n{house}"
        built += 1
    assert built > each * len(tables.entries) / 2


@pytest.mark.slow
def test_and_houses_well_past_them_do_not(tables, tmp_path):
    """Or the tables, or the test above, would be slack."""
    failed = set()
    for _, house in verdicts(tables, tmp_path, 2, 4, stretch=1.6):
        failed |= {name for name, c in house.findings.checks.items() if np.any(c.ratio > 1.001)}
    assert {"cortante", "viga_corona"} <= failed


def test_a_harsher_soil_never_asks_for_less(tables):
    for (one, width), entry in tables.entries.items():
        later = tables.sites[tables.sites.index(one) + 1 :]
        for other in (site for site in later if site.zone == one.zone):
            harsher = tables.entries[other, width]
            assert not np.any(np.less(harsher[:2], entry[:2]))
            assert not np.any(np.greater(harsher.column_spacing, entry.column_spacing))


def test_the_bisection_finds_the_last_value_that_passes():
    found = limits._largest(np.arange(10.0), lambda value: value <= np.arange(-1, 11))
    assert np.array_equal(found, [np.nan, *range(10), 9], equal_nan=True)


def test_a_member_that_the_standard_refuses_leaves_only_dashes(monkeypatch):
    too_far = f"#2@{2 * confinamiento.separacion_de_estribos(t='15 cm').valor('cm'):g}cm"
    monkeypatch.setattr(assumptions, "BLOCKS", (assumptions.BLOCKS[0]._replace(stirrups=too_far),))
    found = Tables()
    block = assumptions.BLOCKS[0]
    for rows in (found.panels(), found.spans(block), found.wall_lengths(block)):
        assert {cell for row in rows[1:] for cell in row[2:]} == {NOTHING}
    assert math.isnan(found.at("C", "II", block.width).interior[0])
