"""The quick CSV writer against the plain way of writing one."""

import csv

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from mp001.reading import packed
from mp001.reports import csv_text
from mp001.review.flags import Coded, as_text

NUMBERS = st.floats() | st.integers(0, 2_000_000).map(lambda n: n / 1000) | st.floats(0.01, 2e6)
TEXTS = st.text('añ ,"%b', max_size=4)


def read_back(columns):
    text = b"".join(csv_text.render(columns, "ade")).decode("utf-8-sig")
    return list(csv.reader(text.split("\r\n")[:-1]))


def printed(cell):
    return cell if isinstance(cell, str) else f"{cell:.6g}".replace("nan", "")


@given(
    st.lists(st.tuples(TEXTS, NUMBERS, NUMBERS, TEXTS, TEXTS), min_size=1),
    st.permutations(range(5)),
)
def test_it_reads_back_as_it_was(rows, order):
    a, b, c, d, e = map(list, zip(*rows, strict=True))
    columns = {"a": a, "b": np.array(b), "c": np.array(c), "d": Coded.of(d), "e": Coded.of(e)}
    names = ["abcde"[i] for i in order]
    plain = [[printed(row[i]) for i in order] for row in rows]
    assert read_back({name: columns[name] for name in names}) == [names, *plain]


@given(st.lists(st.text("añ1 ", max_size=20) | st.text('a=-+@;,"%b', max_size=3), min_size=1))
def test_packed_names_are_written_as_any_others(names):
    def written(column, order):
        columns = {"a": column, "b": np.arange(len(names), dtype=float)}
        return b"".join(csv_text.render({name: columns[name] for name in order}, "a"))

    for order in ("ab", "ba"):
        assert written(packed.of_text("\n".join(["", *names])), order) == written(names, order)


def test_six_figures_beside_every_tie_and_power_of_ten():
    generator = np.random.default_rng(1)
    figures = np.append(generator.integers(10**5, 10**6, 300) + 0.5, [10**5, 999_999, 999_999.5])
    edges = np.outer(figures, 10.0 ** np.arange(-8, 3)).ravel()
    anywhere = 10 ** generator.uniform(-3, 7, 10_000)
    values = np.concatenate([edges, np.nextafter(edges, 0), np.nextafter(edges, np.inf), anywhere])
    names = list(map(str, range(len(values))))
    rows = read_back({"b": values, "a": names, "c": -values})[1:]
    assert rows == [[printed(x), n, printed(-x)] for x, n in zip(values, names, strict=True)]


def test_more_flags_than_a_word_has_bits():
    flags = {
        str(n): rows for n, rows in enumerate(np.random.default_rng(1).random((150, 40)) < 0.1)
    }
    expected = [" ".join(name for name in flags if flags[name][row]) for row in range(40)]
    assert as_text(flags, " ", 40).tolist() == expected
