"""The CSV summary of a long file, which is written as it is made."""

import csv
from dataclasses import replace
from unittest.mock import DEFAULT, Mock

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import mp001
from equations.core.magnitudes import NUMERO
from mp001.checks.check import State
from mp001.reports import csv_numbers
from mp001.reports.summary import _ratios
from mp001.review.findings import CheckColumn, _gravest_first
from tests.reading.test_wall_files import CASES


@pytest.fixture
def result(monkeypatch):
    monkeypatch.setattr("mp001.reports.csv_text._ROWS_AT_ONCE", 2)
    monkeypatch.setattr("mp001.support.atomic._PIECE", 100)
    return mp001.revisar(CASES / "muros_monografia.csv")


@pytest.mark.parametrize("offset", [0, 999_990, 999_998])
def test_each_line_has_its_own_row_and_verdict(result, tmp_path, offset):
    expected = [(str(w["fila"] + offset), w["muro"], w["veredicto"]) for w in result.muros]
    result.findings.rows = replace(result.findings.rows, rows=result.findings.rows.rows + offset)
    result.guardar(path := tmp_path / "r.csv")
    lines = csv.DictReader(path.read_text("utf-8-sig").splitlines())
    assert [(line["fila"], line["muro"], line["veredicto"]) for line in lines] == expected


def test_a_failure_halfway_leaves_the_old_summary(result, tmp_path, monkeypatch):
    (path := tmp_path / "r.csv").write_text("antes")
    lines = Mock(wraps=csv_numbers.lines, side_effect=[DEFAULT, MemoryError])
    monkeypatch.setattr(csv_numbers, "lines", lines)
    with pytest.raises(MemoryError):
        result.guardar(path)
    assert [(file.name, file.read_text()) for file in tmp_path.iterdir()] == [("r.csv", "antes")]


@given(st.lists(st.tuples(st.integers(0, 2), st.sampled_from([0, 2.5, 6.1, 6.9])), min_size=1))
def test_the_gravest_rows_come_first_and_ties_keep_their_order(rows):
    verdicts, ranks = zip(*rows, strict=True)
    order = _gravest_first(np.array(verdicts, np.int8), np.array(ranks, float))
    assert order.tolist() == sorted(range(len(rows)), key=rows.__getitem__, reverse=True)


def test_no_failing_check_prints_as_one_whether_its_rows_share_a_ratio_or_not():
    column = CheckColumn("", NUMERO, 6)
    fails, passes = np.int8(State.no_cumple), np.int8(State.cumple)
    column.pieces += [
        (np.array([0, 2]), fails, 1.0002),
        (np.array([1, 3, 4]), np.array([passes, fails, fails]), np.array([0.9996, 1.0004, 2.0004])),
    ]
    np.testing.assert_array_equal(column.ratio_as(_ratios), [1.001, 1, 1.001, 1.001, 2, np.nan])
    assert column.ratio[3] == 1.0004
