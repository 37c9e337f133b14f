"""Finds the provisions that jump between branches, for tests/cases/consistency.toml."""

import itertools

import numpy as np

from equations import catalog
from equations.core.equation import Equation
from equations.core.quantity import Quantity
from equations.core.sampling import samples

STEPS = {
    "compatibilidad.bloque": "the block has an edge",
    "compatibilidad.factor": "one factor with compression, another without",
    "confinada.excentricidad_calculada": "it has no bound as the axial load vanishes",
    "confinada.factor_sin_apoyos": "the basic value holds only within its conditions",
    "confinada.flexion": "the resistance factor changes at a third of the axial resistance",
    "materiales.claro_de_cortante": "no shear is taken as the longest span",
    "reforzada.factor_de_esbeltez": "the two curves nearly meet at 99",
    "reforzada.flexion": "there is no resistance with the neutral axis outside the wall",
    "reforzada.flexion_con_bordes": "likewise",
    "reforzada.centroide": "only if its depth and area disagree; tests/checks covers it",
    "sismo.momento": "likewise",
    "sismo.momento_con_bordes": "likewise",
    "sismo.capacidad_de_rotacion": "likewise",
    "sismo.cortante_de_diseno": "no moment is taken as the worst case",
    "sismo.relleno_exigido": "yes or no",
    "sismo.esbeltez_relajada": "one limit or the other",
    "detallado.factor_de_varilla": "one factor or the other",
    "detallado.traslape_limite": "likewise",
    "confinamiento.anclaje": "likewise",
    "equilibrio.flexion_general": "there is no resistance with the neutral axis outside the wall",
    "reforzada.centroide_en_t": "only if its depth and area disagree",
}


def boundaries(equation):
    """Pairs of inputs a hair apart, one on each side of a change of branch."""
    rows = samples(equation)
    for first, second in itertools.pairwise(rows):

        def at(share, first=first, second=second):
            mixed = {
                n: Quantity(q.base + share * (second[n].base - q.base), q.magnitude)
                for n, q in first.items()
            }
            return equation.where_valid(**mixed)

        low, high, start = 0.0, 1.0, at(0).rama
        if start == at(1).rama:
            continue
        for _ in range(34):
            middle = at((low + high) / 2)
            if np.isnan(middle.base):
                break
            low, high = (
                ((low + high) / 2, high) if middle.rama == start else (low, (low + high) / 2)
            )
        else:
            yield at(low), at(high)


def has_a_step(equation):
    scale = max(abs(equation(**inputs).base) for inputs in samples(equation))
    return any(abs(a.base - b.base) > 1e-5 * scale for a, b in boundaries(equation))


def steps_not_meant():
    return [
        id_
        for id_, equation in catalog.every(Equation).items()
        if equation.status == "propuesta" and id_ not in STEPS and has_a_step(equation)
    ]
