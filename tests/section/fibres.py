"""Seeded sections, and a plain sum of their fibres for tests/cases/sections.toml."""

import random

import numpy as np

from mp001 import Seccion


def kent_park(strain, peak, slope):
    x = strain / peak
    return np.where(x <= 1, x * (2 - x), np.maximum(0.2, 1 - slope * (strain - peak)))


def kaushik(strain, peak, residual_at):
    x = strain / peak
    return np.where(x < 1.316228, x * (2 - x), np.interp(x, [1.316228, residual_at], [0.9, 0.2]))


LAWS = [
    ({}, lambda e, limit: 0.8 * (e >= 0.2 * limit)),
    ({"ley": "hognestad"}, lambda e, _: 0.85 * kent_park(e, 1.7 / 800, 100)),
    ({"ley": "kent_park", "Z_m": 900}, lambda e, _: kent_park(e, 0.002, 900)),
    ({"ley": "kent_park", "k_p": 1.2}, lambda e, _: 1.2 * kent_park(e, 0.0024, 100)),
    ({"ley": "kaushik_sin_cal", "deformacion_pico": 0.0016}, lambda e, _: kaushik(e, 0.0016, 2)),
    ({"ley": "kaushik_con_cal", "deformacion_pico": 0.002}, lambda e, _: kaushik(e, 0.002, 2.75)),
]


class Fibres:
    """A flanged wall, and its forces by the midpoint rule, with none of the project's formulas."""

    def __init__(self, seed, laws=LAWS):
        self.random = random.Random(seed)

        def among(*options):
            return self.random.choice(options)

        self.h, self.f_m = among(1000, 4000), among(4.0, 15.0)
        self.limit, self.tied = among(0.0025, 0.0035), among(False, True)
        data, self.law = among(*laws)
        first, last = (among(150, 400, 1200), among(100, 300)), (among(150, 600), 200)
        between = self.random.uniform
        bars = [(between(0.03, 0.97), between(30, 900)) for _ in range(among(1, 2, 4, 6))]
        shares, self.areas = np.array(bars).T
        self.direction, self.sign = among(("positivo", 1), ("negativo", -1))
        self.depths = shares * self.h
        self.y = (np.arange(20_000) + 0.5) * self.h / 20_000
        self.widths = np.select(
            [self.y < first[1], self.y > self.h - 200], [first[0], last[0]], 150
        )
        self.section = Seccion.con_bordes(
            largo=f"{self.h} mm",
            espesor="150 mm",
            borde_inicial=[f"{x} mm" for x in first],
            borde_final=[f"{x} mm" for x in last],
            barras=[(f"{y} mm", f"{A} mm2") for y, A in zip(self.depths, self.areas, strict=True)],
            fm=f"{self.f_m} MPa",
            fy="400 MPa",
            Es="200 GPa",
            deformacion_maxima=self.limit,
            acero_en_compresion=self.tied,
            altura="3 m",
            **data,
        )
        self.scale = self.f_m * self.widths.mean() * self.h

    def forces(self, edge, curvature):
        """P, and M over the depth, both over the scale."""

        def strain(y):
            return edge - curvature * (y if self.sign > 0 else self.h - y)

        def stress(y):
            return self.f_m * self.law(strain(y), self.limit) * (strain(y) > 0)

        steel = np.clip(200e3 * strain(self.depths), -400, 400 if self.tied else 0)
        bars = self.areas * (steel - self.tied * stress(self.depths))
        force = np.append(stress(self.y) * self.widths * self.h / self.y.size, bars) / self.scale
        return force.sum(), force @ (0.5 - np.append(self.y, self.depths) / self.h)


def axial_range(section):
    return section.estado(c=["1e-12 mm", "1e20 mm"]).P.base


def gap_at_failure(seed):
    """The larger of the two differences between the program's forces and the fibres'."""
    fibres = Fibres(seed)
    c = fibres.random.uniform(0.01, 1) * fibres.h if seed % 10 else fibres.h * (1 - 1e-7)
    state = fibres.section.estado(c=f"{c} mm", sentido=fibres.direction)
    ours = np.array([state.P.base, state.M.base / fibres.h]) / fibres.scale
    return abs(ours - fibres.forces(fibres.limit, fibres.limit / c)).max()


def moment_curvature(seed):
    fibres = Fibres(seed, LAWS[1:])
    low, high = axial_range(fibres.section)
    load = low + fibres.random.uniform(0.02, 0.6) * (high - low)
    return fibres, load, fibres.section.momento_curvatura(f"{load} N", 10, sentido=fibres.direction)


def gap_along_the_curve(seed):
    fibres, load, curve = moment_curvature(seed)
    points = zip(curve.epsilon_m.base, curve.curvatura.base, curve.M.base, strict=True)
    return max(
        abs(np.array([load, M / fibres.h]) / fibres.scale - fibres.forces(edge, abs(bend))).max()
        for edge, bend, M in points
    )
