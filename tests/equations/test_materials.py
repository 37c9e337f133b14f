"""Chapters 3 to 6: what holds whatever their numbers. Those are in tests/cases/materials.toml."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from equations import ErrorDeEntrada, cantidad, materiales, resistencia, sismo


@given(st.floats(1, 30), st.floats(0, 3), st.floats(0, 1))
def test_more_moment_never_raises_diagonal_compression(f_m, moment, more):
    moments = cantidad([moment, moment + more], "kN*m")
    first, second = materiales.vm_confinada(
        f_m=f"{f_m} MPa", M_u=moments, V_u="1 kN", d_v="1 m"
    ).valor("MPa")
    assert second <= first <= materiales.tope_vm_confinada.valor("MPa")


def test_a_table_suggests_its_names():
    with pytest.raises(ErrorDeEntrada, match="S_hueca"):
        materiales.fm_bloques.leer("10 MPa", "S_huecas")
    with pytest.raises(ErrorDeEntrada, match="«acero»"):
        resistencia.por_material.celda("azero", "factor")


@given(st.lists(st.tuples(st.booleans(), st.sampled_from(list(sismo.clases.rows))), min_size=1))
def test_a_choice_of_rows_reads_what_each_name_would(choices):
    holds, others = zip(*choices, strict=True)
    reading = sismo.clases.celda(sismo.clases.either(holds, "especial", others), "R_d")
    for index, (chosen, other) in enumerate(choices):
        alone, row = sismo.clases.celda("especial" if chosen else other, "R_d"), reading.row(index)
        assert (row.keys, row.base) == (alone.keys, alone.base)


def test_rows_found_in_one_table_are_found_again_in_another():
    found = sismo.clases.either([True, False], "especial", "intermedia")
    heights = (sismo.alturas.celda(rows, "alta") for rows in (found, ["especial", "intermedia"]))
    assert len({tuple(height.base) for height in heights}) == 1
