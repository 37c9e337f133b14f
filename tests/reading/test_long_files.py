"""A long text is read in packed blocks. It must give what reading it cell by cell gives."""

import csv
from unittest.mock import patch

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import mp001
from mp001.reading import packed, repeated
from mp001.reading.cells import as_text
from mp001.reading.column import Column
from tests.reading.test_wall_files import WALL, refusal

CELLS = st.text("a1.ñ€ ", max_size=30) | st.sampled_from(["", "x" * 8, "x" * 64, "x" * 65])
COUNT, FAR = 2500, 2400


@pytest.fixture(autouse=True, scope="module")
def _several_blocks():
    with patch("mp001.reading.text_file._BLOCK", 1 << 15):
        yield


@given(st.lists(st.tuples(CELLS, CELLS, CELLS), min_size=1))
def test_packed_columns_hold_their_cells(rows):
    data = "".join("\n" + ",".join(row) for row in rows).encode()
    before = np.array([place for place, byte in enumerate(data) if byte in b",\n"])
    for found, cells in zip(packed.columns(data, before, 3), zip(*rows, strict=True), strict=True):
        assert (tuple(found), "" in found) == (cells, "" in cells)


@given(st.lists(st.lists(st.text("añ", max_size=20), min_size=1), min_size=1))
def test_pieces_of_any_width_are_joined_and_told_apart(pieces):
    cells = [cell for piece in pieces for cell in piece]
    whole = packed.Packed.joined([packed.of_text("\n".join(["", *piece])) for piece in pieces])
    assert list(whole) == [whole[index] for index in range(len(cells))] == cells
    assert (whole[-1], list(whole[:2]), list(whole[:0])) == (cells[-1], cells[:2], [])
    for kinds, which in filter(None, [whole.few(), repeated.among(cells)]):
        assert kinds == list(dict.fromkeys(cells))
        assert [kinds[code] for code in which] == cells
    for names in (cells, whole):
        assert repeated.numbered(names).tolist() == which.tolist()


@given(st.lists(st.text("añ \t\x01\xa0\u2003", max_size=4), min_size=1), st.booleans())
def test_names_are_cleaned_as_they_would_be_one_by_one(cells, of_text_file):
    (column := Column("muro", "", 0)).extend(cells, of_text_file)
    assert list(column.texts()) == list(map(as_text, cells))


def walls(**far):
    rows = [WALL | {"muro": f"Eje ñ{n}", "Vu [kg]": f"{n * 1.25:.2f}"} for n in range(COUNT)]
    rows[FAR] |= far
    return [list(WALL), *(list(row.values()) for row in rows)]


def unquoted(folder, rows, ends=("\n",), separator=","):
    lines = (separator.join(row) + ends[n % len(ends)] for n, row in enumerate(rows))
    (path := folder / "muros.csv").write_bytes("".join(lines).encode())
    return path


@pytest.mark.parametrize("ends", [["\n"], ["\r\n"], ["\r"], [*["\r\n"] * FAR, "\r"]])
@pytest.mark.parametrize("mark", ".,")
def test_every_row_is_read_whatever_ends_the_lines(tmp_path, ends, mark):
    rows = [[cell.replace(".", mark) for cell in row] for row in walls()]
    read = mp001.revisar(unquoted(tmp_path, rows, ends, ";")).findings.rows
    assert read.rows.tolist() == list(range(2, COUNT + 2))
    assert list(read.labels["muro"]) == [f"Eje ñ{n}" for n in range(COUNT)]
    assert read.data["Vu"] == pytest.approx(np.arange(COUNT) * 1.25 * 9.80665)


@pytest.mark.parametrize(
    "far",
    [
        {"muro": "M" * 100},
        {"Vu [kg]": "31 kN"},
        {"Vu [kg]": "-3.1e3"},
        {"Vu [kg]": "3100." + "0" * 70},
        {"sistema": " Confinado"},
    ],
)
def test_one_odd_cell_reads_as_in_a_quoted_file(tmp_path, far):
    def summary(path):
        mp001.revisar(path).guardar(output := tmp_path / "resumen.csv")
        return output.read_bytes()

    quick = summary(path := unquoted(tmp_path, walls(**far)))
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, quoting=csv.QUOTE_ALL).writerows(walls(**far))
    assert summary(path) == quick


@pytest.mark.parametrize("cell", ["3\x00100", "31-00", "3.1.0", ".", "--3", "#REF!", "３１"])
def test_one_bad_cell_is_named(tmp_path, cell):
    message = refusal(unquoted(tmp_path, walls(**{"Vu [kg]": cell})))
    assert f"fila {FAR + 2}, columna «Vu»" in message


def test_a_long_row_is_not_hidden_by_a_short_one(tmp_path):
    rows = walls()
    rows[FAR].append(rows[FAR + 1].pop())
    assert f"fila {FAR + 1}: hay más celdas" in refusal(unquoted(tmp_path, rows))
