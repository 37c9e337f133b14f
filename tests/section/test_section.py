"""Section analysis, against published tables, a peer, closed forms and a plain fibre sum."""

import csv
import subprocess
import sys
from pathlib import Path

import numpy as np
import pint
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from benchmarks.section_cases import CASES, TOLERANCE
from equations import ErrorDeEntrada, FueraDeRango, cantidad, compatibilidad, leyes, reforzada
from equations import simbolos as s
from equations.core import Capitulo, acotado, con_tope
from equations.fuentes import MONOGRAFIA
from mp001 import Seccion
from mp001.figures.canvas import to_svg
from mp001.laboratory import datasets
from mp001.laboratory.sections.prism_curves import departure, prisms
from mp001.support.text_files import ROOT

DATA = {
    "largo": "4 m",
    "espesor": "190 mm",
    "fm": "10 MPa",
    "fy": "400 MPa",
    "Es": "200 GPa",
    "barras": [("200 mm", "200 mm2"), ("3800 mm", "200 mm2")],
    "acero_en_compresion": False,
}
WALL = Seccion.rectangular(**DATA)
UNEQUAL = WALL.con(barras=[("200 mm", "200 mm2"), ("3800 mm", "1000 mm2")], altura="3 m")
STRIP = {"ancho": "1 m", "espesor": "190 mm", "fm": "10 MPa", "fy": "400 MPa"}
STRIP["barras"] = [("95 mm", "200 mm2")]
CONFINED = {**DATA, "columna_largo": "300 mm", "espesor_efectivo": "100 mm", "fc": "21 MPa"}


def kNm(moment):
    return moment.valor("kN*m")


# Published tables and the peer


@pytest.mark.parametrize(
    ("example", "width", "t", "f_m", "A_s", "units", "share"),
    [
        (8, 48, 7.625, 1500, np.pi * 0.625**2 / 4, ("lbf*in", "lbf"), 1 / 4),
        (9, 285, 7.5, 2500, 1.86, ("kip*ft", "kip"), 1),
    ],
)
def test_the_published_tables_reproduce_row_by_row(example, width, t, f_m, A_s, units, share):
    section = Seccion.franja(
        ancho=f"{width} in",
        espesor=f"{t} in",
        fm=f"{f_m} psi",
        fy="60 ksi",
        Es="29000 ksi",
        barras=[(f"{t / 2} in", f"{A_s} in2")],
        phi=0.9,
        altura="0 in",
    )
    table = datasets.load(f"diagrama_ejemplo_{example}")
    ratios = np.where(table["balanceado"], 0.0025 / (0.0025 + 60 / 29000), table["c_d"])
    state = section.estado(c=cantidad(ratios * t / 2, "in"))
    loads = table["P"].copy()
    if example == 9:
        assert loads[0] == -28.35
        loads[0] = -85.05  # the erratum
    assert len(loads) == 23
    assert state.C_m.valor("lbf") == pytest.approx(table["C_m"], rel=1e-8)
    assert state.f_s.valor("psi") == pytest.approx(table["f_s"], abs=0.5)
    assert 0.9 * share * state.M.valor(units[0]) == pytest.approx(table["M"], rel=1e-8)
    assert 0.9 * share * state.P.valor(units[1]) == pytest.approx(loads, rel=1e-8)
    # And the other way round, from each load. The last row is a hair above the cap.
    moments = section.momento(cantidad(loads[:-1] / share, units[1]), diseno=True)
    assert share * moments.valor(units[0]) == pytest.approx(table["M"][:-1], rel=1e-7)


def recorded():
    lines = (
        (Path(__file__).parents[1] / "cases" / "section_peer.csv").read_text("utf-8").splitlines()
    )
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))


@pytest.mark.parametrize("name", CASES)
def test_moments_agree_with_concreteproperties(name):
    case, rows = CASES[name], [row for row in recorded() if row["case"] == name]
    assert len(rows) == len(case.loads_kN) * len(case.directions)
    section = case.section()
    for row in rows:
        ours = section.momento(f"{row['P_kN']} kN", sentido=row["direction"])
        assert kNm(ours) == pytest.approx(float(row["M_kNm"]), rel=TOLERANCE)


# Closed forms


def test_a_moment_written_out():
    a = (500e3 + 80e3) / (8 * 190)
    expected = 580e3 * (2000 - a / 2) + 80e3 * 1800
    assert WALL.momento("500 kN").valor("N*mm") == pytest.approx(expected, rel=1e-10)
    state = WALL.estado(P="500 kN")
    assert state.c.valor("mm") == pytest.approx(a / 0.8)
    assert state.epsilon_s.valor() == pytest.approx(0.0025 * (3800 * 0.8 / a - 1))


def test_the_named_points_written_out():
    diagram, c_b = WALL.diagrama(), 3800 * 0.0025 / 0.0045
    C_b = 6.4 * 190 * c_b
    # In pure flexure the near bar is elastic: 1216 c = 80000 + 100000 (200 - c) / c.
    c = max(np.roots([1216, 20e3, -20e6]))
    expected = {
        "tension_pura": (-160e3, 0),
        "flexion_pura": (0, 1216 * c * (2000 - 0.4 * c) + 1800 * (80e3 - 1e5 * (200 - c) / c)),
        "balanceado": (C_b - 80e3, C_b * (2000 - 0.4 * c_b) + 80e3 * 1800),
        "compresion_pura": (8 * 190 * 4000, 0),
    }
    assert list(diagram.puntos) == list(expected)
    for name, point in diagram.puntos.items():
        assert (point.P.base, point.M.base) == pytest.approx(expected[name], rel=1e-9)


def test_tied_bars_yield_in_compression_and_displace_masonry():
    top = WALL.con(acero_en_compresion=True).diagrama()["compresion_pura"]
    assert top.P.valor("N") == pytest.approx(8 * (760e3 - 400) + 400 * 400)


def test_the_declared_resultant_is_the_integral_of_the_declared_block():
    c = cantidad([50, 1000, 4900], "mm")
    declared = compatibilidad.compresion(f_m="10 MPa", c=c, b="190 mm", h_s="4 m")
    assert WALL.estado(c=c).C_m.base == pytest.approx(declared.base, rel=1e-10)


def test_one_central_layer_gives_the_equations_out_of_plane():
    loads = {"A_s": "200 mm2", "f_y": "400 MPa", "P_u": "50 kN"}
    a = reforzada.bloque(f_m="10 MPa", b="1 m", **loads)
    M_n = reforzada.momento_fuera_del_plano(d="95 mm", a=a, **loads)
    assert Seccion.franja(**STRIP).momento("50 kN").base == pytest.approx(M_n.base, rel=1e-10)


def test_a_law_that_softens_is_strongest_at_its_peak():
    for law in ({"ley": "kent_park"}, {"ley": "kaushik_sin_cal", "deformacion_pico": 0.00171}):
        top = WALL.con(deformacion_maxima=0.003, **law).diagrama()["compresion_pura"]
        assert (top.P.valor("kN"), top.M.base) == pytest.approx((7600, 0), rel=1e-9)


def test_bars_by_their_size_and_a_slip_of_units():
    assert WALL.con(barras=[("2 m", "4#4")]).model.bar_areas == pytest.approx([np.pi * 12.7**2])
    with pytest.warns(UserWarning, match="Dato fm: 100 MPa no es un valor habitual"):
        WALL.con(fm="100 MPa")


def test_unequal_steel_needs_a_moment_to_be_in_pure_tension():
    for direction in ("positivo", "negativo"):
        point = UNEQUAL.diagrama(sentido=direction)["tension_pura"]
        assert (point.P.valor("kN"), kNm(point.M)) == pytest.approx((-480, 320 * 1.8))
    assert not UNEQUAL.resiste("-350 kN", "0 kN*m")
    assert UNEQUAL.resiste("-350 kN", "460 kN*m")
    assert WALL.symmetric and not UNEQUAL.symmetric


# Design


def test_design_in_plane_written_out():
    section = WALL.con(altura="3 m")
    assert kNm(section.momento("300 kN", diseno=True)) == pytest.approx(
        0.6 * kNm(WALL.momento("500 kN"))
    )
    for load in (0, -80):
        assert kNm(section.momento(f"{load} kN", diseno=True)) == pytest.approx(
            0.8 * kNm(WALL.momento(f"{load / 0.8} kN"))
        )
    diagram = section.diagrama(diseno=True)
    assert diagram["tension_pura"].P.valor("kN") == pytest.approx(-128)
    step = diagram.M.base[abs(diagram.P.base) < 1]
    assert step / WALL.momento("0 kN").base == pytest.approx([0.8, 0.6])


@pytest.mark.parametrize(
    ("height", "tied", "slenderness"),
    [
        (0, False, 1),
        (3000, True, 1 - (3000 * 12**0.5 / 190 / 140) ** 2),
        (7000, False, (70 * 190 / 12**0.5 / 7000) ** 2),
    ],
)
def test_the_axial_cap_written_out(height, tied, slenderness):
    section = WALL.con(altura=f"{height} mm", acero_en_compresion=tied)
    cap = 0.6 * 0.8 * (8 * (760e3 - 400) + tied * 160e3) * slenderness
    diagram = section.diagrama(diseno=True)
    assert diagram.P.base.max() == diagram["tope"].P.base == pytest.approx(cap)
    assert diagram["compresion_pura"].M.base == 0 < diagram["tope"].M.base
    assert section.resiste(cantidad([cap - 1, cap + 1], "N"), "0 kN*m").tolist() == [True, False]
    with pytest.raises(FueraDeRango, match="resistencia de diseño"):
        section.momento(f"{cap + 1} N", diseno=True)


def test_out_of_plane_has_one_factor_and_the_thickness_sets_the_slenderness():
    strip = Seccion.franja(**STRIP, altura="3 m")
    assert strip.momento("80 kN", diseno=True).base == pytest.approx(
        0.8 * strip.momento("100 kN").base
    )
    cap = 0.6 * 0.8 * 8 * (190e3 - 200) * (1 - (3000 * 12**0.5 / 190 / 140) ** 2)
    assert strip.diagrama(diseno=True)["tope"].P.base == pytest.approx(cap)


@pytest.mark.parametrize(("cap", "top"), [(0, 0), (900, 900), (1e6, 0.6 * (2034.9 + 2720))])
def test_a_confined_section_takes_its_cap_from_the_wall(cap, top):
    diagram = Seccion.confinada(**CONFINED, P_R=f"{cap} kN").diagrama(diseno=True)
    assert len(diagram) == 100
    assert diagram.P.valor("kN").max() == pytest.approx(top)


def test_a_demand_is_inside_only_up_to_the_curve_on_its_own_side():
    loads = cantidad([-50, 0, 600, 2000], "kN")
    for direction in ("positivo", "negativo"):
        moments = kNm(UNEQUAL.momento(loads, sentido=direction, diseno=True))
        for share, inside in ((0.999, True), (1, True), (1.001, False)):
            found = UNEQUAL.resiste(loads, cantidad(share * moments, "kN*m"))
            assert found.tolist() == [inside] * 4


# Any section, against fibres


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

    def __init__(self, draw, laws=LAWS):
        def among(*options):
            return draw(st.sampled_from(options))

        self.h, self.f_m = among(1000, 4000), among(4.0, 15.0)
        self.limit, self.tied = among(0.0025, 0.0035), among(False, True)
        data, self.law = among(*laws)
        first, last = (among(150, 400, 1200), among(100, 300)), (among(150, 600), 200)
        bar = st.tuples(st.floats(0.03, 0.97), st.floats(30, 900))
        shares, self.areas = np.array(draw(st.lists(bar, min_size=1, max_size=6))).T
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

    def forces(self, edge, curvature, sign):
        """P, and M over the depth, both over the scale."""

        def strain(y):
            return edge - curvature * (y if sign > 0 else self.h - y)

        def stress(y):
            return self.f_m * self.law(strain(y), self.limit) * (strain(y) > 0)

        steel = np.clip(200e3 * strain(self.depths), -400, 400 if self.tied else 0)
        bars = self.areas * (steel - self.tied * stress(self.depths))
        force = np.append(stress(self.y) * self.widths * self.h / self.y.size, bars) / self.scale
        return force.sum(), force @ (0.5 - np.append(self.y, self.depths) / self.h)


def axial_range(section):
    return section.estado(c=["1e-12 mm", "1e20 mm"]).P.base


SIDES = st.sampled_from([("positivo", 1), ("negativo", -1)])


@given(st.data(), SIDES, st.floats(0.01, 1))
def test_the_forces_are_those_of_a_fibre_sum(data, side, share):
    fibres = Fibres(data.draw)
    c = share * fibres.h * (1 - 1e-7)
    state = fibres.section.estado(c=f"{c} mm", sentido=side[0])
    ours = state.P.base / fibres.scale, state.M.base / fibres.scale / fibres.h
    assert ours == pytest.approx(fibres.forces(fibres.limit, fibres.limit / c, side[1]), abs=1e-4)


@given(st.data(), SIDES)
def test_every_load_in_range_is_solved_to_equilibrium(data, side):
    section = Fibres(data.draw).section
    ends = axial_range(section)
    loads = ends[0] + np.ptp(ends) * np.array([1e-9, *np.linspace(0.01, 0.99, 30), 1 - 1e-9])
    solved = section.estado(P=cantidad(loads, "N"), sentido=side[0])
    again = section.estado(c=solved.c, sentido=side[0])
    assert again.P.base == pytest.approx(loads, abs=1e-9 * np.ptp(ends))
    assert np.array_equal(
        section.momento(cantidad(loads, "N"), sentido=side[0]).base, solved.M.base
    )


@given(st.data(), st.booleans(), st.integers(10, 60))
def test_a_diagram_has_the_points_asked_for_and_closes(data, design, points):
    fibres = Fibres(data.draw)
    assume(fibres.law(fibres.limit, fibres.limit) > 0.5)  # the next test has a spent edge
    section = fibres.section
    one, both = (section.diagrama(points, sentido=d, diseno=design) for d in ("positivo", "ambos"))
    assert (len(one), len(both)) == (points, 2 * points)
    assert np.isfinite([both.P.base, both.M.base]).all()
    assert one["flexion_pura"].P.base == 0 < one["flexion_pura"].M.base
    assert both["flexion_pura_negativo"].M.base < 0
    for name in ("tension_pura", "compresion_pura"):
        here, there = both[name], both[f"{name}_negativo"]
        assert here.P.base == pytest.approx(there.P.base, abs=1e-9 * np.ptp(both.P.base))
        assert here.M.base == pytest.approx(there.M.base, abs=1e-4 * np.ptp(both.M.base))


def test_a_diagram_whose_sides_would_cross_is_refused():
    spent = WALL.con(ley="kent_park", Z_m=900, deformacion_maxima=0.008)
    assert spent.estado(c="4 m").M.base < 0
    with pytest.raises(FueraDeRango, match="Reduzca deformacion_maxima"):
        spent.diagrama()
    assert spent.momento_curvatura("500 kN")["maximo"].M.base > spent.momento("500 kN").base


@given(st.data(), SIDES, st.floats(0.02, 0.6))
def test_moment_and_curvature_are_in_equilibrium_with_the_fibres(data, side, share):
    fibres = Fibres(data.draw, LAWS[1:])
    low, high = axial_range(fibres.section)
    load = low + share * (high - low)
    curve = fibres.section.momento_curvatura(f"{load} N", 10, sentido=side[0])
    assert len(curve) == 10 and curve.curvatura.base[0] == 0
    assert curve.epsilon_m.base.max() <= fibres.limit * (1 + 1e-9)
    for edge, curvature, M in zip(
        curve.epsilon_m.base, curve.curvatura.base, curve.M.base, strict=True
    ):
        ours = load / fibres.scale, M / fibres.scale / fibres.h
        assert ours == pytest.approx(fibres.forces(edge, abs(curvature), side[1]), abs=1e-4)


def test_moment_and_curvature_start_cracked_and_end_at_the_strength():
    section = WALL.con(ley="kent_park", barras=[("3800 mm", "600 mm2")])
    curve = section.momento_curvatura("0 kN", 400)
    steel = 600 * 200e3 / 10e3  # the parabola starts with a slope of 2 f'm / 0.002
    c = max(np.roots([95, steel, -steel * 3800]))
    stiffness = 10e3 * (190 * c**3 / 3 + steel * (3800 - c) ** 2)
    assert curve.M.base[1] / curve.curvatura.base[1] == pytest.approx(stiffness, rel=1e-4)
    first = curve["fluencia"]
    assert first.curvatura.base * 3800 - first.epsilon_m.base == pytest.approx(0.002)
    assert curve["ultimo"].M.base == pytest.approx(section.momento("0 kN").base)
    assert curve["ultimo"].epsilon_m.base == pytest.approx(0.0025)
    assert "fluencia" not in section.momento_curvatura("6000 kN").puntos


# The laws


@pytest.mark.parametrize(
    ("equation", "data", "strains", "stresses"),
    [
        (leyes.hognestad, {"f_0": "20 MPa"}, [0.001, 0.002, 0.0035], [15, 20, 17]),
        (
            leyes.kent_park,
            {"f_m": "10 MPa", "k_p": 1.5, "Z_m": 200},
            [0.0015, 0.003, 0.004, 0.009],
            [11.25, 15, 12, 3],
        ),
        (
            leyes.kaushik,
            {"f_m": "10 MPa", "n_r": 2.75},
            [0.002, 0.00263246, 0.00406623, 0.0055, 0.008],
            [10, 9, 5.5, 2, 2],
        ),
    ],
)
def test_each_law_written_out(equation, data, strains, stresses):
    found = equation(epsilon_m=strains, epsilon_0=0.002, **data)
    assert found.valor("MPa") == pytest.approx(stresses, rel=1e-5)


def test_the_concrete_block_written_out():
    found = leyes.profundidad_del_bloque(f_c=cantidad([21, 28, 35, 70], "MPa"))
    assert found.valor() == pytest.approx([0.85, 0.85, 0.8, 0.65])


def test_kaushiks_peak_strain_written_out():
    found = leyes.pico_de_kaushik(f_mor="16 MPa", f_m="2 MPa", E_m="1024 MPa")
    assert found.valor() == pytest.approx(0.27 / 2 * 2 / 128)


def test_kaushiks_law_against_the_control_points():
    assert [len(one.strains) for one in prisms()] == [5, 6, 6]
    # 0.25 of the peak strain gives 0.4375 for 0.33; 0.806 gives 0.962; 0.7 gives 0.91 for 0.90.
    assert departure(rising=True) == "de −0.02 a +0.11"
    # Without lime, 1.8 times the peak strain gives 0.405 for 0.50.
    assert departure(rising=False) == "de −0.10 a +0.04"


def test_an_amendment_to_a_law_moves_the_diagram(monkeypatch):
    ecuacion = Capitulo("enmienda", "7", s).ecuacion

    @ecuacion(s.sigma_m, "", fuente=MONOGRAFIA.seccion("1"))
    def bilinear(f_m, epsilon_m, epsilon_mu):
        return con_tope(f_m * epsilon_m / (0.37 * epsilon_mu), f_m)

    @ecuacion(s.sigma_m, "", fuente=MONOGRAFIA.seccion("1"))
    def bloque(f_m, epsilon_m, epsilon_mu):
        return 0.5 * bilinear.plegada(f_m, epsilon_m, epsilon_mu)

    @ecuacion(s.f_si, "", fuente=MONOGRAFIA.seccion("1"))
    def acero(E_si, epsilon_si, f_y):
        return acotado(E_si * epsilon_si, -f_y, 1.25 * f_y)

    monkeypatch.setattr(compatibilidad, "bloque", bloque)
    monkeypatch.setattr(compatibilidad, "acero", acero)
    section = Seccion.rectangular(**DATA)
    assert section.estado(c="1 m").C_m.base == pytest.approx(5 * 190e3 * (1 - 0.37 / 2), rel=1e-10)
    assert section.diagrama()["tension_pura"].P.valor("kN") == pytest.approx(-200)


# What goes in and what comes out


def test_arrays_keep_their_shape_across_batches():
    loads = np.linspace(-160, 6080, 3000).reshape(3, 1000)
    moments = kNm(WALL.momento(pint.Quantity(loads, "kN")))
    assert moments.shape == loads.shape and moments[0, 0] == moments[-1, -1] == 0
    for index in ((0, 7), (1, 500), (2, 990)):
        assert moments[index] == pytest.approx(kNm(WALL.momento(f"{loads[index]} kN")))
    assert WALL.momento(cantidad([], "kN")).base.shape == (0,)
    assert isinstance(kNm(WALL.momento("1 kN")), float)


def test_the_csv_has_units_numbers_and_names(tmp_path):
    diagram = WALL.diagrama(20).en("kgf")
    text = diagram.a_csv(tmp_path / "d.csv")
    assert (tmp_path / "d.csv").read_text("utf-8") == text
    heading, *rows = csv.reader(text.splitlines())
    assert heading == ["P [kgf]", "M [kgf*m]", "c [cm]", "punto"]
    assert [float(row[1]) for row in rows] == pytest.approx(diagram.M.valor("kgf*m"))
    assert [row[3] for row in rows if row[3]] == list(diagram.puntos)
    assert rows[-1] == ["619987.4575", "0", "", "compresion_pura"]
    with pytest.raises(ErrorDeEntrada, match="No se puede escribir"):
        diagram.a_csv(tmp_path / "no" / "d.csv")


def test_the_plot_sorts_the_demands():
    demands = [("500 kN", "-600 kN*m"), (cantidad([500, 9000], "kN"), "3000 kN*m")]
    figure = UNEQUAL.graficar(demands)
    lines = {line.get_label(): line.get_xydata().tolist() for line in figure.axes[0].lines}
    assert lines["Demanda dentro"] == [[-600, 500]]
    assert lines["Demanda fuera"] == [[3000, 500], [3000, 9000]]
    assert min(x for x, _ in lines["De diseño"]) < 0
    assert "<svg" in to_svg(figure)
    labels = [line.get_label() for line in WALL.graficar(demands, unidades="us").axes[0].lines]
    assert "Demanda" in labels and "De diseño" not in labels  # no verdict without a design curve


def test_calculating_loads_no_figure_or_document_code():
    code = "import sys, mp001.section.of_wall; print(*sys.modules)"
    run = subprocess.run([sys.executable, "-c", code], cwd=ROOT, capture_output=True, check=True)
    loaded = set(run.stdout.decode().split())
    assert not loaded & {"matplotlib", "sphinx", "docutils", "mp001.figures", "mp001.cli"}


@pytest.mark.parametrize(
    ("build", "changes", "message"),
    [
        ("rectangular", {"barras": [("4.1 m", "2 cm2")]}, "barra 1, en 4.1 m, queda fuera.* 4 m"),
        ("rectangular", {"barras": [("1 m", "2 cm2"), ("-1 cm", "2 cm2")]}, "barra 2.*fuera"),
        ("rectangular", {"barras": [("4 m", "2 cm2")]}, "fuera de la sección"),
        ("rectangular", {"barras": [("0.2 mm", "2 cm2")]}, "sobresale"),
        ("rectangular", {"barras": [("2 m", "0.5 m2")] * 2}, "no caben"),
        ("rectangular", {"barras": [("2 cm2", "1 m")]}, "Posición de la barra 1.*es un área"),
        ("rectangular", {"barras": [("1 m", "0 cm2")]}, "Área de la barra 1.*mayor que cero"),
        ("rectangular", {"barras": [("1 m", "")]}, "Área de la barra 1"),
        ("rectangular", {"barras": ("1 m", "2 cm2")}, "Barra 1.*un par"),
        ("rectangular", {"barras": []}, "al menos una"),
        ("rectangular", {"largo": "1e300 m"}, "Dato largo.*fuera de toda escala"),
        ("rectangular", {"fm": None}, "Falta el dato fm"),
        ("rectangular", {"fm": 10}, "Dato fm.*falta la unidad"),
        ("rectangular", {"fy": cantidad(np.nan, "MPa")}, "Dato fy.*nan"),
        ("rectangular", {"largo": ["3 m", "4 m"]}, "un solo valor"),
        ("rectangular", {"espesr": "1 m"}, "¿Quiso decir «espesor»"),
        ("rectangular", {"espesor_efectivo": "20 cm"}, "no puede pasar de 19 cm"),
        ("rectangular", {"acero_en_compresion": "no"}, "True o False"),
        ("rectangular", {"phi": 1.1, "altura": "3 m"}, "Dato phi.*no puede pasar de 1"),
        ("rectangular", {"deformacion_maxima": 0.25}, "no puede pasar de 0.01"),
        ("rectangular", {"ley": "kent"}, "no se admite «kent»"),
        ("rectangular", {"ley": "kaushik_con_cal"}, "Falta el dato f_mortero"),
        ("rectangular", {"Z_m": 50}, "Dato Z_m.*no se usa"),
        ("rectangular", {"fc": "21 MPa"}, "Dato fc.*no se usa"),
        ("con_bordes", {"borde_inicial": ("3 m", "20 cm")}, "no puede pasar de 2470 mm"),
        ("con_bordes", {}, "borde_inicial o borde_final"),
        ("con_bordes", {"borde_final": ("10 cm", "30 cm")}, "menor que el espesor"),
        ("con_bordes", {"borde_final": ("1 m", "4 m")}, "lugar para el alma"),
        ("confinada", {"columna_largo": "2 m"}, "lugar para la mampostería"),
        ("confinada", {"espesor_efectivo": None}, "Falta el dato espesor_efectivo"),
        ("confinada", {"ley_concreto": "hognestad"}, "Falta el dato Ec"),
        ("franja", {"pared": "25 mm"}, "Falta el dato ancho_relleno"),
        ("franja", {"pared": "95 mm", "ancho_relleno": "1 m"}, "lugar para las celdas"),
        ("franja", {"barras": [("500 mm", "2 cm2")]}, "menor que 190 mm"),
    ],
)
def test_bad_data_are_named(build, changes, message):
    data = {"franja": STRIP, "confinada": CONFINED}.get(build, DATA)
    with pytest.raises(ErrorDeEntrada, match=message):
        getattr(Seccion, build)(**data | changes)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: WALL.momento("6081 kN"), "6081 kN excede.*de -160 kN .* a 6080 kN"),
        (lambda: WALL.momento(["0 kN", "-161 kN"]), r"-161 kN \(posición 1 del arreglo\) excede"),
        (lambda: WALL.momento(500), "Carga axial.*falta la unidad"),
        (lambda: WALL.momento(cantidad([1, np.nan], "kN")), "posición 1.*finito"),
        (lambda: WALL.momento("0 kN", sentido="ambos"), "Use positivo, negativo"),
        (lambda: WALL.momento("0 kN", diseno=True), "falta el dato altura"),
        (lambda: WALL.con(phi=0.9).diagrama(diseno=True), "falta el dato altura"),
        (lambda: Seccion.confinada(**CONFINED).resiste("0 N", "0 N*m"), "falta el dato P_R"),
        (lambda: UNEQUAL.resiste(["1 N"] * 2, ["1 N*m"] * 3), "2 valores y Mu tiene 3"),
        (lambda: UNEQUAL.resiste("1 N", cantidad(np.nan, "N*m")), "Momento Mu"),
        (lambda: WALL.diagrama(puntos=3), "entero de 10"),
        (lambda: WALL.diagrama(puntos=20.5), "entero de 10"),
        (lambda: WALL.diagrama()["balance"], "¿Quiso decir «balanceado»"),
        (lambda: WALL.estado(), "P o la profundidad c"),
        (lambda: WALL.estado(c="0 mm"), "mayor que cero"),
        (lambda: WALL.momento_curvatura("0 kN"), "solo vale en la falla"),
        (lambda: WALL.con(ley="kent_park").momento_curvatura("-160 kN"), "agota la sección"),
        (lambda: WALL.graficar(("1 kN", "1 kN*m")), "Demanda 1.*un par"),
        (lambda: WALL.graficar(unidades="SI"), "No existe el sistema"),
    ],
)
def test_bad_calls_are_named(call, message):
    with pytest.raises(ErrorDeEntrada, match=message):
        call()


def test_rounding_in_a_uniform_strain_loses_no_part_of_the_section():
    for length in np.linspace(3900, 9000, 80):
        section = WALL.con(largo=f"{length} mm", pieza="arcilla")
        top = section.diagrama(10)["compresion_pura"]
        assert (top.P.base, top.M.base) == pytest.approx((8 * 190 * length, 0), rel=1e-12)
