"""The search for jumps and reversals, on curves whose answer is known."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from mp001.decisions.paradoxes import curves

PLACES = st.floats(0.001, 0.999)
SHAPES = st.sampled_from(
    [
        lambda x, at: 0.3 + 0 * x,
        lambda x, at: 0.1 + 0.5 * x,
        lambda x, at: 0.1 + 0.5 * np.sqrt(x + 0.01),
        lambda x, at: 0.1 + 0.5 * np.minimum(x, at),
        lambda x, at: 0.1 + 0.5 * np.maximum(x, at) ** 3,
    ]
)


def search(function, rising=1):
    def curve(_, position):
        return function(position)[None]

    values = curves.sampled(curve, 1)
    return curves.jumps(curve, values), curves.reversals(values, np.array([rising]))


@given(SHAPES, PLACES)
def test_a_bend_is_neither(shape, at):
    assert not any(len(found.curve) for found in search(lambda x: shape(x, at)))


@given(SHAPES, PLACES, PLACES, st.floats(0.03, 0.3), st.sampled_from([-1, 1]))
def test_a_step_is_found_and_measured(shape, bend, at, size, sign):
    jumps, _ = search(lambda x: shape(x, bend) + sign * size * (x > at))
    assert jumps.high - jumps.low == pytest.approx([size], abs=1e-3)


def test_a_steep_ramp_is_no_jump():
    jumps, _ = search(lambda x: np.clip((x - 0.51) * 20, 0, 0.2))
    assert not len(jumps.curve)


@pytest.mark.parametrize(("rising", "falls"), [(1, [0.09]), (-1, [0.49]), (0, [])])
def test_a_reversal_is_the_greatest_fall_in_the_sense_that_should_rise(rising, falls):
    _, reversals = search(lambda x: 0.5 - (x - 0.7) ** 2, rising)
    assert reversals.high - reversals.low == pytest.approx(falls, abs=1e-3)


@pytest.mark.parametrize(("beyond", "reversed_"), [(np.nan, False), (np.inf, True)])
def test_a_refusal_may_be_a_reversal_but_is_never_a_jump(beyond, reversed_):
    jumps, reversals = search(lambda x: np.where(x < 0.4, beyond, 0.2))
    assert (len(jumps.curve), bool(len(reversals.curve))) == (0, reversed_)
