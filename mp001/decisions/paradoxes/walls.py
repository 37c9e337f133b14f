"""Sweeps whole walls, one datum at a time, and watches each strength check's ratio.

The ratio shows what a resistance alone would hide: a demand that falls as the wall gets worse.
"""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from equations import cantidad
from equations.core.quantity import Quantity, Values
from mp001.checks.check import State
from mp001.checks.data.fields import CONFINED, FIELDS, REINFORCED
from mp001.checks.review import Review
from mp001.checks.wall import Muro
from mp001.decisions import arrays, ordinary
from mp001.decisions.paradoxes.curves import REVERSAL, Paradox, jumps, peaks, reversals, sampled

WALLS_PER_DATUM = 40
WORSE, BETTER, NEITHER = 1, -1, 0
_LIMIT = 0.5 + 1e-9
"""The share of a ratio of one."""


class Range(NamedTuple):
    field: str
    first: str
    last: str
    sense: int
    """What the wall gets from the first to the last."""
    followers: str = ""
    """Data that keep their proportion to it."""
    per: str = ""
    """Data whose product multiplies both ends, which are then in N and mm."""
    label: str = ""


class Switch(NamedTuple):
    """A choice, from its better side to its worse. None is a blank."""

    field: str
    better: Any
    worse: Any
    label: str = ""


_AREA, _MODULUS = "largo espesor", "largo largo espesor"
_SHARED = (
    Range("Pu", "-0.4", "3", NEITHER, per=_AREA),
    Range("Pu", "-0.1", "0.4", NEITHER, per=_AREA),
    Range("Pu", "0", "-0.4", WORSE, per=_AREA, label="tensión"),
    Range("Vu", "0.005", "0.5", WORSE, per=_AREA),
    Range("Mu", "0.005", "0.6", WORSE, per=_MODULUS),
    Range("Mu_fuera", "0", "4000", WORSE, per="largo"),
    Range("aceleracion", "0.1", "0.9", WORSE),
    Range("largo", "1 m", "8 m", BETTER, "As_vertical"),
    Range("altura_libre", "2 m", "4.5 m", WORSE, "alto altura_edificio separacion_vigas"),
    Range("espesor", "10 cm", "30 cm", BETTER, "espesor_efectivo borde_ancho"),
    Range("espesor_efectivo", "0.5", "1", BETTER, per="espesor"),
    Range("fm", "2 MPa", "20 MPa", BETTER),
    Range("fy", "230 MPa", "420 MPa", BETTER),
    Range("fc", "17 MPa", "35 MPa", BETTER),
    Range("k", "0.8", "2", WORSE),
    Range("As_viga", "2 cm2", "12 cm2", BETTER),
    Range("viga_alto", "10 cm", "40 cm", BETTER),
    Range("separacion_muros", "2 m", "8 m", WORSE),
    Range("abertura", "0 m", "3 m", WORSE),
    Range("culata", "0 m", "2 m", WORSE),
)
SWEEPS: dict[str, tuple[Range | Switch, ...]] = {
    CONFINED: (
        *_SHARED,
        Range("As_columna", "2 cm2", "16 cm2", BETTER),
        Range("columna_largo", "10 cm", "40 cm", BETTER),
        Range("vm", "0.1 MPa", "0.8 MPa", BETTER),
        Range("separacion_apoyos", "2 m", "12 m", WORSE),
        Range("separacion_columnas", "0.8 m", "3 m", WORSE),
        Range("separacion_vigas", "0.8 m", "2.5 m", WORSE),
        Switch("separacion_apoyos", "8 m", None, "sin_apoyos"),
        Switch("vm", "0.3 MPa", None, "sin_ensayos"),
        Switch("ubicacion", "interior", "extremo"),
    ),
    REINFORCED: (
        *_SHARED,
        Range("As_vertical", "0.0007", "0.01", BETTER, per=_AREA),
        Range("As_horizontal", "0 cm2", "4 cm2", BETTER),
        Range("As_extremo", "0 cm2", "16 cm2", BETTER),
        Range("s_vertical", "20 cm", "120 cm", WORSE),
        Range("s_horizontal", "20 cm", "120 cm", WORSE),
        Range("borde_ancho", "1", "4", BETTER, per="espesor"),
        Range("desplazamiento", "0 mm", "30 mm", WORSE),
        Range("friccion", "0.4", "1", BETTER),
        Switch("relleno", "total", "parcial"),
        Switch("amarres_extremo", "si", "no"),
    ),
}

_LIMITS = {
    "axial_limite": "axial",
    "flexion_limite": "flexion",
    "cortante_limite": "cortante",
    "cortante_bajo": "cortante",
}
"""Second checks of one resistance. The wall has the lesser, so the two are watched as one."""


def of_system(system: str, each: int = WALLS_PER_DATUM) -> Iterator[Paradox]:
    sweeps = SWEEPS[system]
    pool = ordinary.WALLS[system](each * len(sweeps))
    swept = np.repeat(np.arange(len(sweeps)), each)
    bases = np.concatenate([_bases(pool, sweep, index, each) for index, sweep in enumerate(sweeps)])
    names: list[str] = []

    def curves(curve: Values, position: Values) -> Values:
        """A channel for each check, and last whether the wall complies."""
        review = _moved(arrays.take(pool, bases[curve]), sweeps, swept[curve], position).revisar()
        shares, absent = _shares(review), np.full(curve.shape, np.nan)
        names.extend(() if names else shares)
        return np.array([*(shares.get(name, absent) for name in names), review.cumple])

    smooth = np.array([isinstance(sweep, Range) for sweep in sweeps])[swept, None]
    senses = np.array([s.sense if isinstance(s, Range) else WORSE for s in sweeps])[swept]
    labels, subjects = np.unique([s.label or s.field for s in sweeps], return_inverse=True)
    everything = sampled(curves, len(swept))
    values, complies = everything[:-1], everything[-1] > 0
    rescued = np.any((peaks(values, senses) > _LIMIT) & complies, axis=-1)
    for found in (jumps(curves, np.where(smooth, values, np.nan)), reversals(values, senses)):
        sizes = 1 - found.low * (1 - found.high) / (found.high * (1 - found.low))
        decides = rescued[found.channel, found.curve] & (found.kind == REVERSAL)
        for channel, subject, rows in found.by_subject(subjects[swept]):
            where, size = f"{system}/{names[channel]}", float(sizes[rows].max())
            yield Paradox(found.kind, where, str(labels[subject]), size, bool(decides[rows].any()))


def _bases(pool: Muro, sweep: Range | Switch, index: int, each: int) -> Values:
    """Other walls for each datum. A boundary element is widened only where there is one."""
    if sweep.field == "borde_ancho":
        return np.resize(np.flatnonzero(pool.has(sweep.field)), each)
    return index * each + np.arange(each)


def _moved(wall: Muro, sweeps: tuple[Range | Switch, ...], swept: Values, position: Values) -> Muro:
    data: dict[str, Values] = {}

    def put(name: str, rows: Values, values: Values) -> None:
        if name not in data:
            held = getattr(wall, name)
            words = FIELDS[name].choices
            data[name] = np.full(
                wall.shape, held if words else held.base, object if words else None
            )
        data[name][rows] = values

    def now(name: str, rows: Values) -> Values:
        return np.broadcast_to(getattr(wall, name).base, wall.shape)[rows]

    for index, sweep in enumerate(sweeps):
        rows = np.flatnonzero(swept == index)
        if isinstance(sweep, Switch):
            sides = (_side(sweep.field, side) for side in (sweep.better, sweep.worse))
            put(sweep.field, rows, np.where(position[rows] < 0.5, *sides))
            continue
        first, last = (cantidad(end).base for end in (sweep.first, sweep.last))
        values = first + (last - first) * position[rows]
        for name in sweep.per.split():
            values = values * now(name, rows)
        put(sweep.field, rows, values)
        for name in wall.given.keys() & sweep.followers.split():
            put(name, rows, now(name, rows) * values / now(sweep.field, rows))
    return wall.con(**{
        name: values if FIELDS[name].choices else Quantity(values, FIELDS[name].magnitude)
        for name, values in data.items()
    })  # fmt: skip


def _side(field: str, side: Any) -> Any:
    return side if FIELDS[field].choices else np.nan if side is None else cantidad(side).base


def _shares(review: Review) -> dict[str, Values]:
    """Each ratio r as r/(1 + r), which stays finite."""
    covered = ~review["datos"].fails if "datos" in review.checks else True
    found: dict[str, Values] = {}
    for name, check in review.checks.items():
        if not check.detailing and name != "datos":
            share = 1 - 1 / (1 + np.maximum(check.relacion, 0))
            share = np.where(check.state == State.fuera_de_rango, np.inf, share)
            name = _LIMITS.get(name, name)
            share = np.broadcast_to(np.where(covered, share, np.nan), review.shape)
            found[name] = np.fmax(found.get(name, np.nan), share)
    return found
