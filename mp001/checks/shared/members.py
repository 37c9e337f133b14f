"""A concrete column or beam of the wall's thickness, bent across the wall (chapter 8)."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property, reduce

import numpy as np

from equations import cantidad, componentes, confinamiento, datos
from equations.core.magnitudes import FUERZA, MOMENTO
from equations.core.quantity import Quantity, Values
from mp001.checks.check import Check, nothing
from mp001.checks.data.wall_data import WallData
from mp001.checks.steps import choose, given_or

Demands = tuple[Quantity, Quantity]
"""A moment and a shear."""


@dataclass(frozen=True)
class Member:
    wall: WallData
    size: str
    """The datum for its side along the wall's face."""
    steel: str
    inside: "Member | None" = None
    """A member whose bars this one's pass inside of, where it is checked."""

    @property
    def needs(self) -> dict[str, Values]:
        names = (
            "fc",
            self.size,
            self.steel,
            "estribos",
            *([self.inside.steel] if self.inside else []),
        )
        return {name: self.wall.has(name) for name in names}

    @cached_property
    def steel_per_face(self) -> Quantity:
        """Of mixed bars, a face may have only the thinnest; an odd bar is on neither."""
        bars, area = self.wall.bars(self.steel), getattr(self.wall, self.steel)
        paired = np.where(bars["bars"] > 1, bars["bars"] // 2 * 2, bars["bars"])
        thinnest = componentes.varillas.where_valid(n_b=paired, N_b=bars["thinnest"])
        mixed = (bars["thinnest"] < bars["thickest"]) | (paired < bars["bars"])
        return confinamiento.acero_por_cara.where_valid(A_b=choose(mixed, thinnest, area))

    @cached_property
    def diameter(self) -> Quantity:
        return given_or(
            componentes.diametro.where_valid(N_b=self.wall.bars(self.steel)["thickest"]),
            confinamiento.diametro_supuesto.where_valid(A_b=getattr(self.wall, self.steel)),
        )

    @cached_property
    def _stirrup(self) -> Quantity:
        return componentes.diametro.where_valid(N_b=self.wall.bars("estribos")["thickest"])

    def depth(self, side: Quantity) -> Quantity:
        return confinamiento.peralte.where_valid(h_f=side, d_a=self._stirrup, d_b=self.diameter)

    def room(self, name: str, title: str, applies: Values = True) -> Check:
        """Half of the bars lie side by side on each face, as its strength supposes."""
        count, side = self.wall.bars(self.steel)["bars"], getattr(self.wall, self.size)
        needed = confinamiento.ancho_necesario.where_valid(
            n_b=count, d_b=self.diameter, d_a=self._stirrup
        )
        known = applies & np.isfinite(needed.base + side.base)
        return Check(name, title, needed, side, known, detailing=True, minimum=True, safeguard=True)

    @cached_property
    def strengths(self) -> Demands:
        d_c = self.depth(self.wall.espesor)
        if self.inside:
            d_c = confinamiento.peralte_en_el_nudo.where_valid(d_c=d_c, d_bv=self.inside.diameter)
        section = {
            "f_cu": confinamiento.resistencia_util.where_valid(f_c=self.wall.fc),
            "b_s": getattr(self.wall, self.size),
            "d_c": d_c,
        }
        a_c = confinamiento.bloque.where_valid(A_s=self.steel_per_face, f_y=self.wall.fy, **section)
        return (
            confinamiento.flexion.where_valid(a_c=a_c, **section),
            confinamiento.cortante.where_valid(**section),
        )

    def checks(
        self,
        name: str,
        title: str,
        demands: Callable[[], Demands],
        needs: dict[str, Values],
        applies: Values = True,
    ) -> Iterator[Check]:
        """Flexure and shear. Nothing is computed if no row has the data."""
        needs = needs | self.needs
        loads = strengths = nothing(MOMENTO), nothing(FUERZA)
        if np.any(reduce(np.logical_and, needs.values(), applies)):
            loads, strengths = demands(), self.strengths
        names = (name, f"{title}, flexión"), (f"{name}_cortante", f"{title}, cortante")
        for labels, load, strength in zip(names, loads, strengths, strict=True):
            yield Check(*labels, load, strength, applies, needs, safeguard=True)

    def bar_rules(self) -> Iterator[Check]:
        """Faces of the check of its steel. They say nothing of steel that is given as an area."""
        bars = self.wall.bars(self.steel)
        for least, found in (
            (confinamiento.varillas_minimas, bars["bars"]),
            (datos.varilla_menor, bars["thinnest"]),
        ):
            yield Check("", "", least.quantity, cantidad(found), minimum=True)


def simple_span(q_u: Quantity, l_s: Quantity) -> Demands:
    return (
        confinamiento.momento_simple.where_valid(q_u=q_u, l_s=l_s),
        confinamiento.cortante_simple.where_valid(q_u=q_u, l_s=l_s),
    )
