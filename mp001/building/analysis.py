"""The whole analysis, in order: joints, piers, weights, gravity, storey forces, shears."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from equations.core.quantity import Values
from equations.core.result import Result
from mp001.building.geometry import mistakes
from mp001.building.geometry.bracing import Bracing, bracing, interior
from mp001.building.geometry.layout import Layout
from mp001.building.geometry.stacking import Stacking
from mp001.building.loads.codes import Code, code_of
from mp001.building.loads.gravity import Gravity, gravity
from mp001.building.loads.lateral import Lateral, lateral
from mp001.building.loads.levels import Level, levels, masses
from mp001.building.loads.weights import Weights
from mp001.building.plan import Messages, Plan, Storey


@dataclass(frozen=True)
class Floor:
    """One storey, analysed. Whatever is a list or an array follows `layout.piers`."""

    layout: Layout
    stacking: Stacking | None
    """How it stands on the storey below."""
    bracing: list[Bracing]
    interior: Values
    weights: Weights
    gravity: Gravity
    level: Level
    lateral: Lateral

    @property
    def storey(self) -> Storey:
        return self.layout.storey


@dataclass(frozen=True)
class Analysis:
    plan: Plan
    """With its ends joined."""
    code: Code
    base_shear: Result
    floors: list[Floor]


def analyse(plan: Plan, messages: Messages) -> Analysis:
    """A mistake in the plan raises `ErrorDeEntrada`, through `messages`."""
    plan = mistakes.sound(plan, messages)
    layouts = [Layout(storey, messages) for storey in plan.storeys]
    stackings = [None, *(Stacking(upper, lower, messages) for lower, upper in pairwise(layouts))]
    messages.raise_any()

    code = code_of(plan)
    weights = [Weights(*parts, code) for parts in zip(layouts, stackings, strict=True)]
    lumped = list(map(masses, weights, [*weights[1:], None], [*stackings[1:], None]))
    base_shear, forces = levels(code, lumped, np.array([storey.height for storey in plan.storeys]))
    floors = [
        Floor(
            layout,
            stackings[index],
            bracing(layout),
            interior(layout),
            weights[index],
            vertical,
            forces[index],
            lateral(layout, forces[index:], code, messages),
        )
        for index, (layout, vertical) in enumerate(
            zip(layouts, gravity(weights, stackings), strict=True)
        )
    ]
    return Analysis(plan, code, base_shear, floors)
