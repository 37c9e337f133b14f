"""A linear plane-stress model of a confined wall under a loading beam, in N and mm.

This file is its cache's key: it takes nothing from the project but the model's numbers.
"""

from dataclasses import dataclass
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from mp001.laboratory.cache import Arrays, on_disk


class Material(NamedTuple):
    modulus: float
    poisson: float


@dataclass(frozen=True)
class Model:
    """A panel between two columns and under a bond beam, fixed at its base."""

    length: float
    height: float
    """To the top of the bond beam, on which the loading beam sits."""
    thickness: float
    column: float
    bond_beam: float
    loading_beam: float
    load_height: float
    """Of the lateral load, which must fall within the loading beam."""
    element: float
    panel: Material
    concrete: Material
    steel: Material
    point_load: bool = False
    """The axial load acts at mid-length instead of along the whole beam."""


@on_disk("scikit-fem", "scipy", "numpy")
def unit_stresses(model: Model) -> Arrays:
    """The grid lines `x` and `y`, and the stresses under 1 N of `axial` or `lateral` load.

    Stresses are at element centres, indexed [xx | yy | xy, column, row], tension positive.
    """
    import skfem  # slow to import, and a cached run does not need it
    from skfem.helpers import ddot, sym_grad, trace

    top = model.height + model.loading_beam
    x = _grid([0, model.column, model.length - model.column, model.length], model.element)
    levels = [0, model.height - model.bond_beam, model.height, model.load_height, top]
    y = _grid(levels, model.element)
    mesh, element = skfem.MeshQuad.init_tensor(x, y), skfem.ElementVector(skfem.ElementQuad1())
    centres = mesh.p[:, mesh.t].mean(axis=1)
    lame, shear = _moduli(model, *centres[:, :, None])

    def stress(displacement: Any) -> Any:
        strain = sym_grad(displacement)
        return 2 * shear * strain + lame * trace(strain) * np.eye(2)[:, :, None, None]

    basis = skfem.Basis(mesh, element, intorder=2)
    form = skfem.BilinearForm(lambda u, v, _: model.thickness * ddot(stress(u), sym_grad(v)))
    stiffness = form.assemble(basis)
    fixed = basis.get_dofs(lambda point: point[1] == 0)
    at_centres = skfem.Basis(mesh, element, quadrature=(np.full((2, 1), 0.5), np.ones(1)))
    by_column = np.lexsort((np.searchsorted(y, centres[1]), np.searchsorted(x, centres[0])))

    found = {"x": x, "y": y}
    for name, direction, level, shares in (
        ("axial", 1, top, -(_at_middle(x) if model.point_load else _spread(x))),
        ("lateral", 0, model.load_height, _spread(x)),
    ):
        nodes = np.flatnonzero(np.isclose(mesh.p[1], level))
        load = basis.zeros()
        load[basis.nodal_dofs[direction, nodes[np.argsort(mesh.p[0, nodes])]]] = shares
        displacement = skfem.solve(*skfem.condense(stiffness, load, D=fixed))
        components = stress(at_centres.interpolate(displacement))[[0, 1, 0], [0, 1, 1], :, 0]
        found[name] = components[:, by_column].reshape(3, len(x) - 1, len(y) - 1)
    return found


def _grid(edges: list[float], size: float) -> Any:
    """Lines about `size` apart that pass through every edge."""
    spans = (
        np.linspace(start, end, max(1, round((end - start) / size)) + 1)[1:]
        for start, end in pairwise(sorted(set(edges)))
    )
    return np.concatenate([[0.0], *spans])


def _moduli(model: Model, x: Any, y: Any) -> tuple[Any, Any]:
    """Lamé's two constants for plane stress, at each point."""
    in_columns = (x < model.column) | (x > model.length - model.column)
    in_frame = in_columns | (y > model.height - model.bond_beam)
    which = np.select([y > model.height, in_frame], [0, 1], 2)
    modulus, poisson = np.array([model.steel, model.concrete, model.panel]).T[:, which]
    return modulus * poisson / (1 - poisson**2), modulus / (2 * (1 + poisson))


def _spread(x: Any) -> Any:
    """Each node's share of a uniform load."""
    halves = np.diff(x) / (2 * x[-1])
    return np.append(halves, 0) + np.append(0, halves)


def _at_middle(x: Any) -> Any:
    """Each node's share of a load at mid-length."""
    return np.array([np.interp(x[-1] / 2, x, node) for node in np.eye(len(x))])
