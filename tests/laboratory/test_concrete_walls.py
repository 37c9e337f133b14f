"""Annex D's test data. What depends on its equations is in tests/cases/annex_d.toml."""

import pytest

from mp001.laboratory.concrete import concrete_houses as houses


def test_tabla_2_scales_every_wall_by_one_factor():
    assert houses.scale_factor() == pytest.approx(4.30, abs=0.005)
    for state in houses.STATES:
        model = houses.coefficients(state, scale="modelo")
        assert 4.30 * model == pytest.approx(houses.coefficients(state), abs=0.03)


@pytest.mark.parametrize(
    ("group", "means", "cvs"),
    [
        ("malla", (3.12, 4.47, 3.70), (2.9, 8.0, 8.5)),
        ("varillas", (3.11, 5.09, 3.98), (5.7, 3.7, 4.2)),
        ("todos", (3.11, 4.78, 3.87), (4.5, 8.9, 7.0)),
    ],
)
def test_tabla_2_statistics(group, means, cvs):
    # One mean is 3.705, exactly half a digit from the printed one.
    assert [houses.capacity(s, group) for s in "amu"] == pytest.approx(means, abs=0.005 + 1e-12)
    assert [100 * houses.scatter(s, group) for s in "amu"] == pytest.approx(cvs, abs=0.12)


@pytest.mark.parametrize(
    ("soil", "a0", "Q", "S_a", "percent"),
    [
        ("firme", 75, 1.0, 0.30, 6.3),
        ("firme", 75, 1.5, 0.28, 5.9),
        ("firme", 75, 2.5, 0.25, 5.2),
        ("firme", 175, 1.5, 0.69, 14.5),
        ("firme", 175, 2.5, 0.62, 12.9),
        ("firme", 250, 1.5, 1.03, 21.5),
        ("firme", 250, 2.5, 0.92, 19.2),
        ("firme", 400, 1.5, 1.72, 36.0),
        ("firme", 400, 2.5, 1.53, 32.1),
        ("blando", 100, 1.0, 0.10, 2.1),
        ("blando", 100, 1.5, 0.10, 2.1),
        ("blando", 100, 2.5, 0.09, 2.0),
        ("blando", 150, 1.5, 0.14, 2.9),
        ("blando", 150, 2.5, 0.13, 2.8),
        ("blando", 175, 1.5, 0.15, 3.1),
        ("blando", 175, 2.5, 0.14, 3.0),
        ("blando", 250, 1.5, 0.19, 3.9),  # printed 4.0: an erratum
        ("blando", 250, 2.5, 0.18, 3.8),
    ],
)
def test_tabla_3(soil, a0, Q, S_a, percent):
    share = houses.demand(soil, a0, Q)
    assert share * houses.capacity() == pytest.approx(S_a, abs=0.006)
    assert 100 * share == pytest.approx(percent, abs=0.05)
