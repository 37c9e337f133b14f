"""`mp001.Seccion`: a section's analysis, joined to its figure."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from mp001.section.section import Section

if TYPE_CHECKING:
    from matplotlib.figure import Figure


class Seccion(Section):
    """Public: the four constructors and the methods with Spanish names. See `docs/sections.md`."""

    def graficar(self, demandas: Iterable[Any] = (), *, unidades: str = "si") -> "Figure":
        """The diagrams with the pairs (Pu, Mu) on them, as a Matplotlib figure."""
        from mp001.figures.sections import interaction  # only now: Matplotlib is slow to load

        return interaction(self, demandas, unidades)
