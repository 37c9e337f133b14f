"""The two-storey example by the hand method, over what a shell model of it gave."""

from typing import Any

import numpy as np

from equations.core.errors import ErrorDeEntrada
from equations.core.quantity import Values
from mp001.laboratory.datasets import load

SLENDER = 0.5
"""Of length over height. The example has no pier between a quarter and nine tenths."""


class Comparison:
    """Each array has a value per pier. The hand method's include its accidental torsion."""

    def __init__(self, house: Any) -> None:
        findings, recorded = house.findings, load("vivienda_placas")
        members, V_b = findings.members, findings.analysis.base_shear.base
        if [f"{m.storey.name}/{m.pier.name}" for m in members] != list(recorded["machon"]):
            raise ErrorDeEntrada("El modelo de placas es de otra planta: vuelva a calcularlo.")
        self.aspect = np.array([m.pier.length / m.storey.height for m in members])
        self.short = self.aspect < SLENDER
        self.upper = np.array([m.floor.stacking is not None for m in members])
        shears = np.array([m.base_reaction.shear.base for m in members])
        self.shear = shears / (recorded["cortante"] * V_b)
        drifts = np.array([m.floor.lateral.drift.base[m.index] for m in members])
        self.drift = drifts / findings.analysis.code.amplification.base / (recorded["deriva"] * V_b)
        dead = np.array([m.base_reaction.dead.base for m in members])
        self.overturning = recorded["axial"] * V_b / dead
        """The shell's seismic axial load, which the hand method lacks, over the dead load."""
        ratios = [findings.checks[name].ratio for name in ("cortante", "cortante_limite")]
        self.use = np.max(ratios, axis=0).reshape(len(members), -1).max(axis=1) / self.shear
        """The shell's shear over the design resistance."""

    def table(self) -> list[list[str]]:
        groups = {
            "Largos, bajo la losa": ~self.short & ~self.upper,
            "Largos, bajo el techo liviano": ~self.short & self.upper,
            "Cortos, entre dos puertas": self.short,
        }
        rows = [
            [name, str(which.sum()), *(span(x[which]) for x in (self.shear, self.drift, self.use))]
            for name, which in groups.items()
        ]
        return [["Machones", "Cantidad", "Cortante", "Deriva", "Demanda / resistencia"], *rows]


def span(values: Values) -> str:
    return f"{values.min():.2f} a {values.max():.2f}"
