"""The checks that only a whole house can make. They join each pier's own."""

from collections.abc import Iterator

import numpy as np

from equations import analisis, cantidad
from equations.core.quantity import Quantity, Values
from mp001.building.analysis import Analysis
from mp001.building.gathered import Gathered
from mp001.building.rows import Actions, Member
from mp001.checks.check import Check

NAMES = ("deriva", "trayectoria", "metodo_estatico", "altura_reglamento")


class Requirements:
    def __init__(self, analysis: Analysis, members: list[Member], actions: Actions) -> None:
        self._code, self._actions = analysis.code, actions
        self._height = cantidad(analysis.plan.height, "mm")
        walls = [member.pier.wall for member in members]
        self._drifts: list[tuple[Quantity, int]] = [
            (member.floor.lateral.drift, member.index) for member in members
        ]
        self._drift_limits = _elements(self._code.drift_limits(walls))
        heights = self._code.height_limits(walls)
        self._height_limits = [] if heights is None else _elements(heights)
        bracings = [member.floor.bracing[member.index] for member in members]
        self._supports = np.array([held.supports for held in bracings])
        self._unheld = np.array([not held.under_slab for held in bracings])

    def checks(self, rows: Values) -> Iterator[Check]:
        """For a row, or for an array of rows."""
        members = self._actions.members[rows]

        def of(elements: list[tuple[Quantity, int]]) -> Quantity:
            gathered = Gathered(elements, members)
            return gathered if np.ndim(rows) else gathered.row(0)

        yield Check(
            "deriva",
            "Deriva",
            of(self._drifts),
            of(self._drift_limits),
            self._actions.seismic[rows],
        )
        yield Check(
            "trayectoria",
            "Apoyos que reciben la masa del muro, fuera de su plano",
            analisis.apoyos_minimos.quantity,
            cantidad(self._supports[members]),
            self._unheld[members],
            detailing=True,
            minimum=True,
        )
        yield Check(
            "metodo_estatico",
            "Altura hasta la que vale el método estático",
            self._height,
            self._code.static_height,
            detailing=True,
        )
        if self._height_limits:
            yield Check(
                "altura_reglamento",
                "Altura que el reglamento admite en este sistema",
                self._height,
                of(self._height_limits),
                detailing=True,
            )


def _elements(array: Quantity) -> list[tuple[Quantity, int]]:
    return [(array, index) for index in range(len(array.base))]
