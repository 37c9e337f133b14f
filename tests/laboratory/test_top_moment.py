"""Annex A: what holds whatever its numbers. Those are in tests/cases/annex_a.toml."""

from hypothesis import given
from hypothesis import strategies as st

from equations import cantidad
from equations.momento_cortante import cortante_de_diseno


@given(st.floats(0, 3000), st.floats(0, 3000))
def test_a_moment_never_raises_the_design_strength_past_its_cap(load, moment):
    loads, moments = cantidad([load, load, 1e6], "kN"), cantidad([moment, 0, 0], "kN*m")
    wall = {"v_d": "0.3 MPa", "A": "0.3 m2", "H_k": "3.5 m"}
    bent, plain, cap = cortante_de_diseno(**wall, P=loads, M_a=moments).base
    assert 0 <= bent <= plain <= cap
