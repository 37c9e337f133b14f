"""`mp001.Muro`: a wall's data, joined to its system's sequence of checks."""

from collections.abc import Iterator

from mp001.checks.check import Caution, Check
from mp001.checks.confined import sequence as confined
from mp001.checks.data.fields import CONFINED, REINFORCED
from mp001.checks.data.wall_data import WallData
from mp001.checks.reinforced import sequence as reinforced
from mp001.checks.review import Review

_SEQUENCES = {CONFINED: confined.checks, REINFORCED: reinforced.checks}


class Muro(WallData):
    """Public: the constructor, `con`, `revisar`, and each datum as an attribute."""

    def revisar(self) -> Review:
        review = Review(self._sequence(), self.shape)
        review.wall = self
        return review

    def check(self, name: str) -> Check:
        """Runs the sequence only as far as this check, and so depends on no later provision."""
        checks = (item for item in self._sequence() if isinstance(item, Check))
        return next(check for check in checks if check.nombre == name)

    def _sequence(self) -> Iterator[Check | Caution]:
        self.require_what_its_data_imply()
        return _SEQUENCES[self.sistema](self)
