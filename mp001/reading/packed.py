"""Short cells of text as words of eight bytes, so that NumPy reads a whole column at once."""

from collections.abc import Iterator, Sequence
from functools import cached_property, reduce
from typing import Any

import numpy as np

from equations.core.quantity import Values

_WORD, _LONGEST, _FEW = 8, 64, 32
_MASKS = np.array([256**size - 1 for size in range(_WORD + 1)], "<u8")
_BREAK = ord("\n")
_MIXER = np.uint64(0x9E3779B97F4A7C15)


class Packed(Sequence[str]):
    """Cells of `size` bytes, padded with zeros. No cell holds a zero byte or a line break."""

    def __init__(self, data: bytes, size: int) -> None:
        self.data, self.size = data, size

    @classmethod
    def joined(cls, parts: Sequence["Packed"]) -> "Packed":
        size = max([part.size for part in parts])
        return cls(b"".join([p.data if p.size == size else p._widened(size) for p in parts]), size)

    def _widened(self, size: int) -> bytes:
        return np.frombuffer(self.data, f"S{self.size}").astype(f"S{size}").tobytes()

    @property
    def _words(self) -> Values:
        return np.frombuffer(self.data, _MASKS.dtype).reshape(-1, self.size // _WORD)

    @property
    def letters(self) -> Values:
        """A row of bytes for each cell, as wide as the longest."""
        last = int(np.bitwise_or.reduce(self._words[:, -1]))
        return self._words.view(np.uint8)[:, : self.size - _WORD + (last.bit_length() + 7) // 8]

    @cached_property
    def text(self) -> str:
        """The cells, each after a line break."""
        breaks = np.full((len(self), 1), _BREAK, _MASKS.dtype)
        return np.hstack([breaks, self._words]).tobytes().translate(None, b"\0").decode()

    def has_only(self, letters: str) -> bool:
        return not self.data.translate(None, letters.encode() + b"\0")

    def surely_all_differ(self) -> bool:
        """Cells that differ may, very seldom, share a key."""
        keys = np.sort(reduce(lambda key, word: key * _MIXER + word, self._words.T))
        return not np.any(keys[1:] == keys[:-1])

    def few(self) -> tuple[list[str], Values] | None:
        """The different cells in order of appearance, and each row's place; None if many."""
        kinds: list[str] = []
        words = self._words
        codes, pending = np.zeros(len(self), np.uint8), np.ones(len(self), bool)
        while pending.any():
            if len(kinds) == _FEW:
                return None
            cell = words[pending.argmax()]
            kinds.append(cell.tobytes().rstrip(b"\0").decode())
            pending &= np.logical_or.reduce(list(map(np.not_equal, words.T, cell)))
            codes += pending.view(np.uint8)
        return kinds, codes.astype(np.intp)

    @cached_property
    def _cells(self) -> list[str]:
        return self.text.split("\n")[1:]

    def __len__(self) -> int:
        return len(self.data) // self.size

    def __getitem__(self, index: Any) -> Any:
        if isinstance(index, slice):
            return Packed(self._words[index].tobytes(), self.size)
        start = range(0, len(self.data), self.size)[index]
        return self.data[start : start + self.size].rstrip(b"\0").decode()

    def __iter__(self) -> Iterator[str]:
        return iter(self._cells)

    def __contains__(self, cell: object) -> bool:
        return b"\0" in self.data[:: self.size] if cell == "" else cell in self._cells


def columns(data: bytes, before: Values, width: int) -> list[Sequence[str]]:
    """Of rows of so many cells, given the place of the byte before each cell.

    A column with a long cell comes as a list.
    """
    lengths: Values = np.append(before[1:], len(data))
    lengths -= before + 1
    before, lengths = before.reshape(-1, width), lengths.reshape(-1, width)
    # Each of these overlapping words starts a byte further on.
    windows: Values = np.ndarray(len(data), _MASKS.dtype, data + bytes(_WORD), 1, (1,)).copy()

    def words(starts: Values, sizes: Values) -> Values:
        return windows.take(starts, mode="clip") & _MASKS.take(sizes, mode="clip")

    def column(index: int, first: Values, longest: int) -> Sequence[str]:
        if longest <= _WORD:
            return Packed(first.tobytes(), _WORD)
        starts, sizes = before[:, index], lengths[:, index]
        if longest > _LONGEST:
            spans = zip((starts + 1).tolist(), sizes.tolist(), strict=True)
            return [data[start : start + size].decode() for start, size in spans]
        cells = np.empty((len(first), -(-longest // _WORD)), _MASKS.dtype)
        cells[:, 0] = first
        for place, offset in enumerate(range(_WORD, longest, _WORD), 1):
            cells[:, place] = words(starts + offset, sizes - offset)
        return Packed(cells.tobytes(), cells[0].nbytes)

    firsts = np.ascontiguousarray(words(before, lengths).T)
    return list(map(column, range(width), firsts, lengths.max(axis=0).tolist()))


def of_text(text: str) -> Packed | None:
    """Of cells that each follow a line break; None if one is long."""
    data = text.encode()
    cells = columns(data, np.flatnonzero(np.frombuffer(data, np.uint8) == _BREAK), 1)[0]
    return cells if isinstance(cells, Packed) else None
