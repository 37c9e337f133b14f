"""Annex B's event-to-event analysis, for one wall or several that move together."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from equations import ErrorDeEntrada, FueraDeRango, cantidad, curva
from equations.core.compiler import at_most
from equations.core.quantity import Quantity
from equations.core.result import Result
from equations.simbolos import curva as s
from mp001.laboratory.arguments import single
from mp001.laboratory.springs import Branch, Columnas, Mamposteria

_SIMULTANEOUS = 1e-9
"""Elements this close to their event, as a fraction of its shear, reach it together."""
_SPENT = Branch(0.0, np.inf, "")
"""Past its last event an element keeps its shear and takes no more."""


@dataclass(frozen=True)
class Evento:
    """Public: `descripcion`, `cortante`, `desplazamiento`, `distorsion`, `rigidez`, `en_rango`."""

    descripcion: str
    cortante: Result
    desplazamiento: Result
    distorsion: Result
    rigidez: Quantity
    """Of the increment that ends here."""
    en_rango: bool
    stiffnesses: Quantity
    """This and the next two go by element: each wall's panel, then one of its columns."""
    factors: Result
    """NaN for an element that has no event left."""
    shears: Result


@dataclass(frozen=True)
class Curva:
    """Public: `eventos`, `limite`, `cortante_en` and `cuadro`."""

    eventos: tuple[Evento, ...]
    limite: Quantity
    """The drift up to which the model was checked against tests."""

    def cortante_en(self, distorsion: Any) -> Quantity:
        drift = single(distorsion, s.R, "cortante_en")
        for end, reason in (
            (self.limite, "el modelo vale hasta"),
            (self.eventos[-1].distorsion, "el último elemento falla con"),
        ):
            if not at_most(drift.base, end.base):
                raise FueraDeRango(
                    f"cortante_en: fuera de rango con una distorsión de {drift.en('%').text()}; "
                    f"{reason} {end.en('%').text()}."
                )
        return Quantity(np.interp(drift.base, *self.points("", "N")), s.V_T.magnitude)

    def points(self, drift_unit: str, force_unit: str) -> tuple[list[float], list[float]]:
        """The curve's corners, from the origin."""
        return (
            [0.0, *(event.distorsion.valor(drift_unit) for event in self.eventos)],
            [0.0, *(event.cortante.valor(force_unit) for event in self.eventos)],
        )

    def cuadro(self, fuerza: str = "kN") -> list[list[Any]]:
        """A row of headings, and a row for each event."""
        headings = ["N.º", "Evento", f"$K_T$ ({fuerza}/m)", f"$V_T$ ({fuerza})"]
        return [[*headings, r"$\Delta_T$ (mm)", "$R$ (%)"]] + [
            [
                number,
                event.descripcion + ("" if event.en_rango else " (fuera de rango)"),
                event.rigidez.valor(f"{fuerza}/m"),
                event.cortante.valor(fuerza),
                event.desplazamiento.valor("mm"),
                event.distorsion.valor("%"),
            ]
            for number, event in enumerate(self.eventos, 1)
        ]


def analizar(muros: Mapping[str, tuple[Mamposteria, Columnas]]) -> Curva:
    """Public. Pushes the named walls of one storey until every element has reached its strength."""
    height = _common_height(muros)
    limits = [curva.piezas.celda(panel.pieza, "distorsion") for panel, _ in muros.values()]
    limit = min(limits, key=lambda drift: float(drift.base))
    springs = [
        [branch._replace(event=f"{name}: {branch.event}") for branch in branches]
        for name, (panel, columns) in muros.items()
        for branches in (panel.branches(), columns.branches(height))
    ]
    return Curva(tuple(_events(springs, height, limit)), limit)


def _events(springs: list[list[Branch]], height: Quantity, limit: Quantity) -> Iterator[Evento]:
    """Each wall gives two springs, its panel and a column. Their branches are used up."""
    shears = cantidad(np.zeros(len(springs)), "N")
    total, displacement = cantidad("0 N"), cantidad("0 mm")
    while any(springs):
        current = [spring[0] if spring else _SPENT for spring in springs]
        k = np.array([branch.stiffness for branch in current])
        strengths = np.array([branch.strength for branch in current])
        walls = curva.rigidez_total(k_M=cantidad(k[::2], "N/mm"), k_C=cantidad(k[1::2], "N/mm"))
        K_T = Quantity(walls.base.sum(), s.K_T.magnitude)
        Delta_UN = curva.desplazamiento_unitario(K_T=K_T)
        V_UN = curva.cortante_unitario(k_i=cantidad(k, "N/mm"), Delta_UN=Delta_UN)
        factors = curva.factor_de_carga.where_valid(
            V_S=cantidad(strengths, "N"), V_0=shears, V_UN=V_UN
        )
        first = int(np.nanargmin(factors.base))
        alpha = factors.base[first]

        gained = curva.incremento_de_cortante(alpha=alpha, V_UN=V_UN)
        shears = after = curva.cortante_acumulado(V_0=shears, V_inc=gained)
        # By equilibrium, the elements' increments add up to that of the unit force.
        applied = curva.incremento_de_cortante(alpha=alpha, V_UN=curva.fuerza_unitaria)
        total = V_T = curva.cortante_acumulado(V_0=total, V_inc=applied)
        step = curva.incremento_de_desplazamiento(alpha=alpha, Delta_UN=Delta_UN)
        displacement = Delta_T = curva.desplazamiento_acumulado(Delta_0=displacement, Delta=step)
        drift = curva.distorsion(Delta_T=Delta_T, H=height)

        reached = np.flatnonzero(after.base >= strengths * (1 - _SIMULTANEOUS))
        what = "; ".join(springs[index].pop(0).event for index in sorted({first, *reached}))
        in_range = bool(at_most(drift.base, limit.base))
        yield Evento(what, V_T, Delta_T, drift, K_T, in_range, cantidad(k, "N/mm"), factors, after)


def _common_height(walls: Mapping[str, tuple[Mamposteria, Columnas]]) -> Quantity:
    if not isinstance(walls, Mapping) or not walls:
        raise ErrorDeEntrada('analizar: dé al menos un muro, así: {"M1": (mamposteria, columnas)}.')
    for name, parts in walls.items():
        if not isinstance(parts, tuple | list) or [*map(type, parts)] != [Mamposteria, Columnas]:
            raise ErrorDeEntrada(f"analizar, muro {name}: se espera (Mamposteria, Columnas).")
    (first, (reference, _)), *others = walls.items()
    for name, (panel, _) in others:
        if not np.isclose(panel.H.base, reference.H.base, rtol=_SIMULTANEOUS):
            raise ErrorDeEntrada(
                f"analizar: los muros de un piso deben tener la misma altura; {first} mide "
                f"{reference.H.text()} y {name}, {panel.H.text()}."
            )
    height: Quantity = reference.H
    return height
