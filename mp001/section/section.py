"""The calls of section analysis. `mp001.Seccion` adds the figure."""

from functools import cached_property
from numbers import Integral
from typing import Any, Self

import numpy as np

from equations.core.errors import ErrorDeEntrada, FueraDeRango
from equations.core.magnitudes import CURVATURA, ESFUERZO, FUERZA, LONGITUD, MOMENTO, NUMERO
from equations.core.quantity import Quantity, Values
from equations.core.symbols import Sign
from mp001.section import shapes
from mp001.section.curvature import response
from mp001.section.data import Data, first_wrong, numbers, one_of, single, yes_or_no
from mp001.section.design import Design, axial_cap
from mp001.section.materials import Materials
from mp001.section.model import strain_at
from mp001.section.results import Diagram, Record
from mp001.section.strength import Curve, Strength

_SIGNS = {"positivo": 1, "negativo": -1}
_BOTH = "ambos"
_FEWEST_POINTS, _MOST_POINTS = 10, 1_000_000


class Section:
    """A wall's cross-section, analysed by strain compatibility. `docs/sections.md` is its manual.

    Public: the four constructors and the methods with Spanish names. Positions run from one edge.
    Compression is positive; so is a moment that compresses that edge. Moments are about the middle
    of the section's overall depth.
    """

    @classmethod
    def rectangular(cls, **datos: Any) -> Self:
        """In plane: `largo`, `espesor`, `fm`, `fy` and `barras`."""
        return cls(shapes.rectangular, datos)

    @classmethod
    def con_bordes(cls, **datos: Any) -> Self:
        """Like `rectangular`, with `borde_inicial`, `borde_final` or both, as (ancho, largo)."""
        return cls(shapes.flanged, datos)

    @classmethod
    def confinada(cls, **datos: Any) -> Self:
        """Like `rectangular`, with `espesor_efectivo`, `columna_largo` and `fc`."""
        return cls(shapes.confined, datos)

    @classmethod
    def franja(cls, **datos: Any) -> Self:
        """Out of plane: `ancho`, `espesor`, `fm`, `fy`, and `barras` placed from one face."""
        return cls(shapes.strip, datos)

    def __init__(self, shape: shapes.Shape, given: dict[str, Any]) -> None:
        data = Data(given)
        self._shape, self._given, self._materials = shape, data.given, Materials(data)
        self.model = shapes.model_of(shape, data, self._materials)
        self.out_of_plane = shape is shapes.strip
        self.thickness = data.number("espesor")
        self.design = self._read_design(data)
        """None without the datum that the axial cap needs."""
        data.check_all_read()

    def con(self, **cambios: Any) -> Self:
        """A copy with some data changed; `None` removes one."""
        return type(self)(self._shape, self._given | cambios)

    def momento(self, P: Any, *, sentido: str = "positivo", diseno: bool = False) -> Quantity:
        """The moment resisted under each axial load: nominal, or design under factored loads."""
        sign, design = _sign(sentido), self._design_if(diseno)
        strength, load = self._strength(sign), self._load(P, design)
        if design:
            moment = design.resistance(strength, np.ravel(load))[0]
        else:
            moment = strength.at(strength.carrying(np.ravel(load))).moment
        return Quantity(_shaped(sign * moment, load), MOMENTO)

    def estado(self, *, P: Any = None, c: Any = None, sentido: str = "positivo") -> Record:
        """The section at its nominal strength, for axial loads or for neutral-axis depths."""
        if (P is None) == (c is None):
            raise ErrorDeEntrada(
                "Dé un solo dato: la carga axial P o la profundidad c del eje neutro."
            )
        sign = _sign(sentido)
        strength = self._strength(sign)
        if c is None:
            given = self._load(P, None)
            place = strength.carrying(np.ravel(given))
        else:
            given = numbers(c, LONGITUD, "Profundidad c del eje neutro", Sign.POSITIVE).base
            place = strength.place_of(np.ravel(given))
        model, forces = strength.model, strength.at(place)
        strain = strain_at(model.deepest_bar, *strength.plane(place))
        columns = {
            "P": (np.ravel(given) if c is None else forces.axial, FUERZA),
            "M": (sign * forces.moment, MOMENTO),
            "c": (strength.neutral_axis(place), LONGITUD),
            "C_m": (forces.compression, FUERZA),
            "epsilon_s": (np.where(place > 0, strain, np.inf), NUMERO),
            "f_s": (model.counted_stress(strain), ESFUERZO),
        }
        return Record(**{n: Quantity(_shaped(v, given), kind) for n, (v, kind) in columns.items()})

    def diagrama(
        self, puntos: int = 100, *, sentido: str = "positivo", diseno: bool = False
    ) -> Diagram:
        """From pure tension to pure compression; with `ambos`, back again along the other side."""
        points, design = _count(puntos), self._design_if(diseno)
        self._check_that_the_sides_do_not_cross()
        if one_of(sentido, [*_SIGNS, _BOTH], "Dato sentido") == _BOTH:
            curve = _closed(self._curve(1, points, design), self._curve(-1, points, design))
        else:
            curve = self._curve(_SIGNS[sentido], points, design)
        return Diagram(
            curve.names,
            P=Quantity(curve.axial, FUERZA),
            M=Quantity(curve.moment, MOMENTO),
            c=Quantity(curve.neutral_axis, LONGITUD),
        )

    def resiste(self, Pu: Any, Mu: Any) -> Any:
        """Whether each factored pair lies within the design diagram. The sign of `Mu` counts.

        This is strength alone, not compliance: `Muro.revisar` has the standard's other limits.
        """
        design = self._required_design()
        P_u, M_u = demand(Pu, Mu)
        within = self._within(P_u, design)
        load = np.ravel(np.where(within, P_u, 0.0))
        for sign in _SIGNS.values():
            moment = _shaped(design.resistance(self._strength(sign), load)[0], P_u)
            within = within & (sign * M_u <= moment + self._forward.tolerance * self.model.depth)
        return within if np.ndim(within) else bool(within)

    def momento_curvatura(
        self, P: Any = "0 kN", puntos: int = 100, *, sentido: str = "positivo"
    ) -> Diagram:
        """Under one constant axial load, up to the section's nominal strength."""
        if self._materials.has_block:
            laws = "ley y ley_concreto" if self._shape is shapes.confined else "ley"
            raise ErrorDeEntrada(
                "El bloque rectangular solo vale en la falla y no da una curva de momento y "
                f"curvatura. Elija una curva en {laws}; por ejemplo, con(ley='kent_park')."
            )
        sign, given = _sign(sentido), single(P, FUERZA, "Carga axial", Sign.ANY)
        strength, load = self._strength(sign), float(self._load(given, None))
        if min(load - strength.tension, strength.compression - load) <= strength.tolerance:
            raise FueraDeRango(f"La carga axial {given.text()} agota la sección sin curvarla.")
        found = response(strength, load, _count(puntos))
        return Diagram(
            found.names,
            curvatura=Quantity(sign * found.curvature + 0.0, CURVATURA),
            M=Quantity(sign * found.moment + 0.0, MOMENTO),
            epsilon_m=Quantity(found.edge, NUMERO),
        )

    @cached_property
    def symmetric(self) -> bool:
        """Whether both directions of bending give one diagram."""
        forward, backward = (self._strength(sign) for sign in _SIGNS.values())
        places = np.linspace(0, 1, 41)
        one, other = (np.array(strength.at(places)) for strength in (forward, backward))
        return bool(np.all(abs(one - other) <= 1e-9 * abs(one).max(axis=1, keepdims=True)))

    def __repr__(self) -> str:
        depth = Quantity(np.float64(self.model.depth), LONGITUD).text()
        return f"<Sección de {depth} de peralte; barras: {self.model.bar_depths.size}>"

    def _read_design(self, data: Data) -> Design | None:
        phi = data.number("phi", at_most=1) if "phi" in data else None
        if self._shape is shapes.confined:
            return Design(data.number("P_R"), False, phi) if "P_R" in data else None
        if "altura" not in data:
            return None
        f_m = self._materials.f_m.base
        cap = axial_cap(self.model, f_m, data.number("altura"), self.thickness, phi)
        return Design(cap, self.out_of_plane, phi)

    def _design_if(self, wanted: Any) -> Design | None:
        return self._required_design() if yes_or_no(wanted, "Dato diseno") else None

    def _required_design(self) -> Design:
        if self.design is None:
            missing = (
                "P_R, la resistencia de diseño a compresión del muro confinado"
                if self._shape is shapes.confined
                else "altura, la altura libre del muro, que da el tope por esbeltez"
            )
            raise ErrorDeEntrada(f"Para la resistencia de diseño falta el dato {missing}.")
        return self.design

    @cached_property
    def _forward(self) -> Strength:
        return Strength(self.model)

    @cached_property
    def _backward(self) -> Strength:
        return Strength(self.model.mirrored())

    def _strength(self, sign: int) -> Strength:
        return self._forward if sign > 0 else self._backward

    def _check_that_the_sides_do_not_cross(self) -> None:
        """An edge that has lost its stress by the limit strain can reverse the moment."""
        forward = self._forward
        if not forward.softens:
            return
        # Short of the tip, where the sides of an uneven section may overlap in any case.
        loads = np.linspace(0, 0.9 * forward.compression, 30)
        width = sum(side.at(side.carrying(loads)).moment for side in (forward, self._backward))
        if np.any(width < 0):
            raise FueraDeRango(
                "La ley pierde tanto esfuerzo antes de la deformación máxima que los dos lados del "
                "diagrama se cruzan. Reduzca deformacion_maxima."
            )

    def _curve(self, sign: int, points: int, design: Design | None) -> Curve:
        strength = self._strength(sign)
        if design:
            curve = design.curve(strength, self._strength(-sign), points)
        else:
            curve = strength.curve(points)
        return curve._replace(moment=sign * curve.moment + 0.0)

    def _limits(self, design: Design | None) -> tuple[float, float]:
        strength = self._forward
        return design.limits(strength) if design else (strength.tension, strength.compression)

    def _within(self, load: Values, design: Design | None) -> Values:
        (tension, compression), slack = self._limits(design), self._forward.tolerance
        return (load >= tension - slack) & (load <= compression + slack)

    def _load(self, P: Any, design: Design | None) -> Values:
        given = numbers(P, FUERZA, "Carga axial")
        if not np.all(within := self._within(given.base, design)):
            low, high = (
                Quantity(np.float64(limit), FUERZA, given.unit).text(7)
                for limit in self._limits(design)
            )
            raise FueraDeRango(
                f"La carga axial {first_wrong(given, within)} excede la resistencia "
                f"{'de diseño' if design else 'nominal'} de la sección, que va de {low} (tensión) "
                f"a {high} (compresión)."
            )
        return given.base


def demand(Pu: Any, Mu: Any) -> tuple[Values, Values]:
    """Factored loads and moments in N and mm, with one shape."""
    P_u, M_u = numbers(Pu, FUERZA, "Carga Pu").base, numbers(Mu, MOMENTO, "Momento Mu").base
    if P_u.shape and M_u.shape and P_u.shape != M_u.shape:
        raise ErrorDeEntrada(
            f"Pu tiene {P_u.size} valores y Mu tiene {M_u.size}, o distinta forma."
        )
    loads, moments = np.broadcast_arrays(P_u, M_u)
    return loads, moments


def _sign(direction: Any) -> int:
    return _SIGNS[one_of(direction, _SIGNS, "Dato sentido")]


def _count(points: Any) -> int:
    if not isinstance(points, Integral) or not _FEWEST_POINTS <= int(points) <= _MOST_POINTS:
        raise ErrorDeEntrada(
            f"Dato puntos: se espera un entero de {_FEWEST_POINTS} a {_MOST_POINTS} y se recibió "
            f"«{points}»."
        )
    return int(points)


def _shaped(values: Values, like: Values) -> Values:
    return (values.reshape(np.shape(like)) + 0.0)[()]  # adding zero clears a negative zero


def _closed(there: Curve, back: Curve) -> Curve:
    last = there.axial.size + back.axial.size - 1
    returning = {f"{name}_negativo": last - i for name, i in reversed(back.names.items())}
    axial, moment, depth = (np.append(a, b[::-1]) for a, b in zip(there[:3], back[:3], strict=True))
    return Curve(axial, moment, depth, there.names | returning)
