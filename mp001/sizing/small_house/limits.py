"""How far each dimension may go while the worst pier that the assumptions allow still complies.

Every array has these axes, of length 1 where it does not vary: site, gable, beam, storey height,
axial load, and the pier's length.
"""

from collections.abc import Callable
from functools import cached_property

import numpy as np

from equations import analisis, cantidad, cargas, confinada, confinamiento, materiales
from equations.core.magnitudes import CARGA_LINEAL, FUERZA, LONGITUD
from equations.core.quantity import Quantity, Values
from mp001.building.loads.codes import code_of
from mp001.building.plan import LIGHT
from mp001.checks.check import Verdict
from mp001.checks.data import bars
from mp001.checks.data.fields import CONFINED, FIELDS
from mp001.checks.wall import Muro
from mp001.sizing.small_house import assumptions as a
from mp001.sizing.small_house import weights

SITE, GABLE, BEAM, HEIGHT, LOAD, LENGTH = range(6)
_STEP, _CLOSEST_COLUMNS = 100.0, 1000.0
_SHEARS = np.geomspace(100, 1e6, 1023)
"""In N, each 0.9 % over the last."""


def _along(axis: int, values: Values) -> Values:
    return np.reshape(values, [-1 if other == axis else 1 for other in range(LENGTH + 1)])


def _steps(least: Values, most: Values, step: float = _STEP) -> Values:
    return np.arange(least, most + 1, step)


def _largest(values: Values, passes: Callable[[Values], Values]) -> Values:
    """Of those ascending values, by bisection; NaN where not even the first passes."""
    low = np.where(passes(values[0]), 0, -1)
    high = np.where(low < 0, 0, len(values))
    while np.any(high - low > 1):
        middle = np.maximum((low + high) // 2, 0)
        passing = passes(values[middle]) & (low >= 0)
        low, high = np.where(passing, middle, low), np.where(passing, high, middle)
    return np.where(low < 0, np.nan, values[low])


class Limits:
    """For one block, in N and mm. NaN means that the tables have nothing to offer."""

    def __init__(self, block: a.Block) -> None:
        self.block, self.sites, self._wall = block, a.sites(), weights.wall_of(block)
        cover = weights.roof(1, 1)
        self._codes = [code_of(weights.plan_of(s, (self._wall,), cover)) for s in self.sites]
        roofs = [code.seismic_weights([cover]).base[0] for code in self._codes]
        self._roof = _along(SITE, roofs) * a.LARGEST_ROOM.base
        self._height = _along(HEIGHT, [a.LOWEST.base, a.TALLEST.base])
        self._gable = _along(GABLE, [0, a.GABLE.base])
        self._acceleration = analisis.aceleracion(
            F_i=Quantity(self._factor("coefficient").ravel(), FUERZA),
            W_i="1 N",
            a_t=self._factor("ground").ravel(),
        ).base.reshape(self._roof.shape)
        self._plateau = np.maximum(self._factor("plateau"), self._acceleration)

    def _factor(self, name: str) -> Values:
        return _along(SITE, [float(getattr(code, name).base) for code in self._codes])

    @cached_property
    def column_spacing(self) -> Values:
        """By site and gable. It holds with any of the beams."""

        def passes(spacing: Values) -> Values:
            return self._complies(spacing).all((BEAM, HEIGHT, LOAD, LENGTH), keepdims=True)

        return _largest(_steps(_CLOSEST_COLUMNS, confinada.separacion_columnas.valor("mm")), passes)

    @cached_property
    def span(self) -> Values:
        """Of the top beam, by site, gable and beam."""

        def passes(span: Values) -> Values:
            complies = self._complies(self.column_spacing, span=span)
            return complies.all((HEIGHT, LOAD, LENGTH), keepdims=True)

        return _largest(_steps(a.SMALLEST_ROOM.base, a.LARGEST_ROOM.base), passes)

    @cached_property
    def anchorage(self) -> Values:
        """Of the roof, by site and for each length of wall."""
        roof = Quantity(self._roof.ravel(), CARGA_LINEAL)
        return confinamiento.anclaje_del_techo(a_m=self._plateau.ravel(), w_t=roof).base

    def wall_per_area(self, weight: float) -> Values:
        """By site: the counted length of piers for each area of the rooms beside the wall.

        `weight` is per area, with the first block. Scaling its roof with the walls errs safely.
        """
        weight *= max(self.block.weight / a.BLOCKS[0].weight, 1)
        return self._factor("coefficient").ravel() * weight / self._strength_per_length

    @cached_property
    def shares(self) -> list[float]:
        """For each likeness, how much of a pier counts: piers share by stiffness, not by length."""
        main = _along(LENGTH, _steps(a.SHORT_MAIN_PIER.base, a.LONGEST_SIDE.base))
        own = self._stiffness(main)
        return [float(np.min(self._stiffness(r * main) / (r * own))) for r in a.LIKENESSES]

    @cached_property
    def _strength_per_length(self) -> Values:
        """The least of any wall, over its counted length.

        A wall's piers move together, until the first of them fails or the drift is too great.
        """
        short, main, longest = a.SHORT_MAIN_PIER.base, a.MAIN_PIER.base, a.LONGEST_SIDE.base
        fine = _steps(a.SHORTEST_PIER.base, a.LARGEST_ROOM.base, 2 * _STEP)
        coarse = _steps(a.LARGEST_ROOM.base, longest, 15 * _STEP)
        lengths = _along(LENGTH, np.unique([*fine, *coarse, short, main, longest]))

        def passes(shear: Values) -> Values:
            complies = self._complies(self.column_spacing, lengths=lengths, shear=shear, beams=1)
            complies |= np.isnan(self.column_spacing) & (self._gable > 0)  # it will have none
            drifts = self._within_drift(lengths, shear)
            return complies.all((GABLE, LOAD), keepdims=True) & drifts

        own = self._stiffness(lengths)
        sway = np.minimum.accumulate(_largest(_SHEARS, passes) / own, axis=LENGTH)
        strength = sway * own / (lengths * np.where(lengths < main, a.SHORT_SHARE, 1))
        return strength[..., lengths.ravel() >= short].min((HEIGHT, LENGTH)).ravel()

    def _stiffness(self, lengths: Values) -> Values:
        E_m = materiales.modulo_concreto(f_m=cantidad(self._wall.number("fm"), "MPa"))
        height, lengths = np.broadcast_arrays(self._height, lengths)
        return analisis.rigidez(
            h=Quantity(height.ravel(), LONGITUD),
            E_m=E_m,
            G_m=materiales.modulo_de_cortante(E_m=E_m),
            t_e=cantidad(self._wall.number("espesor_efectivo"), "mm"),
            L=Quantity(lengths.ravel(), LONGITUD),
        ).base.reshape(height.shape)

    def _within_drift(self, lengths: Values, shear: Values) -> Values:
        C_a, V_S, K, h = np.broadcast_arrays(
            self._factor("amplification"), shear, self._stiffness(lengths), self._height
        )
        drift = analisis.deriva(
            C_a=C_a.ravel(),
            V_S=Quantity(V_S.ravel(), FUERZA),
            K=cantidad(K.ravel(), "N/mm"),
            h=Quantity(h.ravel(), LONGITUD),
        )
        limits = [code.drift_limits([self._wall]).base[0] for code in self._codes]
        return drift.base.reshape(h.shape) <= _along(SITE, limits)

    def _axial(self, lengths: Values, own_height: Values) -> Values:
        """The least, under only its own weight; and the most, with all that it may bear."""
        weight, table = self._wall.number("peso"), cargas.combinaciones
        own, reach = weight * own_height * lengths, lengths + a.WIDEST_OPENING.base
        borne = weight * self._gable + a.ROOF_DEAD.base * a.LARGEST_ROOM.base
        heavy = _along(LOAD, [0, 1])
        dead = own + heavy * (borne * reach + weight * self._height * a.WIDEST_OPENING.base)
        live = heavy * a.ROOF_LIVE.base * a.LARGEST_ROOM.base * reach
        c_v, dead, live = np.broadcast_arrays(self._factor("vertical"), dead, live)
        loads = [
            cargas.carga_axial(
                gamma_M=table.celda(key, "muerta"),
                gamma_V=table.celda(key, "viva"),
                gamma_Z=table.celda(key, "vertical"),
                c_v=c_v.ravel(),
                P_M=Quantity(dead.ravel(), FUERZA),
                P_V=Quantity(live.ravel(), FUERZA),
            ).base.reshape(dead.shape)
            for key in table.rows
        ]
        return np.where(heavy, np.max(loads, axis=0), np.min(loads, axis=0))

    def _complies(
        self,
        spacing: Values,
        span: Values = None,
        lengths: Values = None,
        shear: Values = 0.0,
        beams: int | None = None,
    ) -> Values:
        """With no `span`, the top beam's is the shortest, and that of the masonry the longest."""
        offered, spacing = ~np.isnan(spacing), np.nan_to_num(spacing, nan=_CLOSEST_COLUMNS)
        if lengths is None:
            ends = _along(LENGTH, [a.SHORTEST_PIER.base, 0, a.LONGEST_SIDE.base])
            lengths = np.where(ends > 0, ends, spacing)
        height, chosen = self._height, self.block.beams[:beams]
        panel = height / np.ceil(height / a.TALLEST_PANEL.base - 1e-9)
        factor = max(
            cargas.combinaciones.celda(k, "sismo").valor() for k in cargas.combinaciones.rows
        )
        varying = {
            "largo": lengths,
            "alto": height,
            "altura_edificio": height,
            "separacion_columnas": np.minimum(spacing, lengths),
            "separacion_vigas": panel,
            "separacion_muros": a.SMALLEST_ROOM.base if span is None else span,
            "culata": self._gable,
            "aceleracion": self._acceleration,
            "meseta": self._plateau,
            "peso_techo": self._roof,
            "Pu": self._axial(lengths, height),
            "Pu_fuera": self._axial(lengths, panel / 2),
            "Vu": factor * shear,
            "Mu": factor * shear * height,
            "viga_alto": _along(BEAM, [10.0 * beam.side for beam in chosen]),
        }
        kind, *columns = np.broadcast_arrays(_along(BEAM, range(len(chosen))), *varying.values())
        data = self.block.data(chosen[0]) | {
            name: Quantity(values.ravel().astype(float), FIELDS[name].magnitude)
            for name, values in zip(varying, columns, strict=True)
        }
        steel = bars.as_typed([beam.bars for beam in chosen], FIELDS["As_viga"].magnitude)
        data["As_viga"] = bars.Bars(
            steel.base[kind.ravel()], steel.magnitude, bars.naming_of(steel)[kind.ravel()]
        )
        wall = Muro(
            CONFINED,
            **data,
            cubierta=LIGHT,
            k=confinada.altura_efectiva.celda("libre", "k"),
            abertura=a.WIDEST_OPENING,
            separacion_apoyos=a.LARGEST_ROOM,
        )
        return (wall.revisar().verdict == Verdict.cumple).reshape(kind.shape) & offered
