"""A wall's interaction diagram, as its checks see it, with its demands."""

import math

import numpy as np

from equations.core.magnitudes import FUERZA, MOMENTO
from equations.core.numerals import significant
from equations.core.quantity import Quantity, Values
from mp001.checks.check import State
from mp001.checks.wall import Muro
from mp001.drafting import drawing as d
from mp001.drafting.drawing import Drawing, Layer

_WIDTH, _HEIGHT = 88.0, 44.0
_GRID, _CURVE = Layer("", "#dddddd"), Layer("", "#17406b", weight=0.45)


def diagram(wall: Muro, cases: Muro, system: str) -> Drawing:
    """The curve is drawn for `wall`'s out-of-plane moment, on which a confined wall's depends."""
    force, moment = FUERZA.unit(system), MOMENTO.unit(system)
    factors = np.array([moment.factor, force.factor])
    curve, demands = _curve(wall) / factors, np.c_[cases.Mu.base, cases.Pu.base] / factors
    xs, ys = (_ticks(values) for values in np.vstack([curve, demands]).T)

    def on_paper(points: Values) -> list[d.Point]:
        shares = (np.reshape(points, (-1, 2)) - (xs[0], ys[0])) / (np.ptp(xs), np.ptp(ys))
        return [(x, y) for x, y in (shares * (_WIDTH, _HEIGHT)).round(1).tolist()]

    drawing = Drawing(1)
    for x in xs:
        drawing.line(_GRID if x else d.NOTES, *(ends := on_paper([(x, ys[0]), (x, ys[-1])])))
        drawing.text((ends[0][0], -2.5), significant(x), d.SMALL)
    for y in ys:
        drawing.line(_GRID if y else d.NOTES, *(ends := on_paper([(xs[0], y), (xs[-1], y)])))
        drawing.text((-1, ends[0][1]), significant(y), d.SMALL, 1)
    drawing.text((_WIDTH / 2, -6.5), f"Momento ({moment.name})")
    drawing.text((drawing.box.left - 2, _HEIGHT / 2), f"Carga axial ({force.name})", angle=90)
    drawing.line(_CURVE, *on_paper(curve))
    x, y = _WIDTH + 8, _HEIGHT / 2 + 5
    drawing.line(_CURVE, (x - 2, y), (x + 2, y))
    drawing.text((x + 4, y), "Resistencia de diseño", anchor=0)
    flexure, axial = cases.check("flexion"), cases.check("axial")
    passes = (flexure.state == State.cumple) & (axial.state == State.cumple)
    for where, label in ((passes, "cumple en flexión y axial"), (~passes, "no cumple")):
        if where.any():
            y -= 5
            drawing.text((x + 4, y), f"Demanda que {label}", anchor=0)
            for at in dict.fromkeys([(x, y), *on_paper(demands[where])]):
                _point(drawing, at, where is passes)
    return drawing


def _point(drawing: Drawing, at: d.Point, passes: bool) -> None:
    if passes:
        drawing.circle(d.PASSING, at, 0.7)
    else:
        drawing.polygon(d.FAILING, np.add(at, [(-1, -0.8), (1, -0.8), (0, 1)]))


def _curve(wall: Muro) -> Values:
    extremes = wall.con(Pu=Quantity(np.array([-1.0, 1e15]), FUERZA)).check("axial")
    tension, compression = np.nan_to_num(extremes.resistencia.base)
    loads = np.concatenate([np.linspace(-tension, 0, 40), np.linspace(0, compression, 400)])
    swept = wall.con(Pu=Quantity(loads, FUERZA))
    holds = swept.check("axial").state == State.cumple
    moments = np.nan_to_num(np.where(holds, swept.check("flexion").resistencia.base, 0))
    return np.c_[np.append(moments, 0), np.append(loads, compression)]


def _ticks(values: Values) -> Values:
    """Round numbers that hold the values and zero."""
    low, high = min(values.min(), 0), max(values.max(), 0)
    wanted = (high - low) / 6 or 1
    power = 10.0 ** math.floor(math.log10(wanted))
    step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= wanted)
    first = math.floor(low / step)
    return step * np.arange(first, max(math.ceil(high / step), first + 1) + 1)
