"""The annex's worked example: four square rooms, read off the printed tables."""

from equations.core.numerals import significant
from mp001.sizing.small_house import assumptions as a
from mp001.sizing.small_house.tables import NOTHING, Tables, section, text

_ROOM_AREA = 9


class Example:
    def __init__(self, tables: Tables) -> None:
        self._tables, self._block = tables, a.BLOCKS[0]
        self._entry = entry = tables.at("C", "II", self._block.width)
        self.exterior, self.interior = text(entry.exterior[1], 1), text(entry.interior[1], 1)
        self._needs = 2 * _ROOM_AREA * entry.exterior[1], 4 * _ROOM_AREA * entry.interior[1]
        self.exterior_needs, self.interior_needs = map(significant, self._needs)

    def counts(self, *piers: int) -> int:
        """In cm, of a wall whose longest pier is a long one."""
        shares = self._tables.shares.items()
        return round(
            sum(p * max((s[0] for r, s in shares if p >= r * max(piers)), default=0) for p in piers)
        )

    def enough(self, length: int, interior: bool) -> str:
        return "bastan" if length >= self._needs[interior] else "no bastan"

    def spacing(self, gable: bool) -> str:
        return text(self._entry.column_spacing[gable], 1)

    def beam(self, span: float, gable: bool) -> str:
        beams = zip(self._block.beams, self._entry.spans[gable], strict=True)
        return next((section(self._block, beam) for beam, most in beams if span <= most), NOTHING)
