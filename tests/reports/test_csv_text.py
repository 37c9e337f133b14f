"""The quick CSV writer against the plain way of writing one."""

import csv

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from mp001.reports import csv_text
from mp001.review.flags import Coded, as_text

NUMBERS = st.floats() | st.integers(0, 200_000).map(lambda n: n / 1000)
TEXTS = st.text('añ ,"', max_size=4)


@given(st.lists(st.tuples(TEXTS, NUMBERS, NUMBERS, TEXTS, TEXTS), min_size=1))
def test_it_reads_back_as_it_was(rows):
    a, b, c, d, e = map(list, zip(*rows, strict=True))
    columns = {"a": a, "b": np.array(b), "c": np.array(c), "d": Coded.of(d), "e": Coded.of(e)}
    lines = b"".join(csv_text.render(columns, "ade")).decode("utf-8-sig").split("\r\n")[:-1]
    plain = [[x if isinstance(x, str) else f"{x:.6g}".replace("nan", "") for x in r] for r in rows]
    assert list(csv.reader(lines)) == [list(columns), *plain]


def test_more_flags_than_a_word_has_bits():
    flags = {
        str(n): rows for n, rows in enumerate(np.random.default_rng(1).random((150, 40)) < 0.1)
    }
    expected = [" ".join(name for name in flags if flags[name][row]) for row in range(40)]
    assert as_text(flags, " ", 40).tolist() == expected
