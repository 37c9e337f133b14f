"""Section analysis: what holds whatever the standard's numbers. Those are in tests/cases/."""

import csv
import subprocess
import sys

import numpy as np
import pint
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from equations import ErrorDeEntrada, FueraDeRango, cantidad, compatibilidad
from equations import simbolos as s
from equations.core import Capitulo, acotado, con_tope
from equations.fuentes import MONOGRAFIA
from mp001 import Seccion
from mp001.figures.canvas import to_svg
from mp001.support.text_files import ROOT
from tests.section.fibres import Fibres, axial_range, moment_curvature
from tests.section.samples import CONFINED, DATA, STRIP, UNEQUAL, WALL

SQUASH = WALL.diagrama()["compresion_pura"].P
any_seed = given(st.integers(0, 2**32))
fewer = settings(max_examples=30)


def kNm(moment):
    return moment.valor("kN*m")


# Closed forms


def test_the_named_points_go_from_tension_to_compression():
    names = ["tension_pura", "flexion_pura", "balanceado", "compresion_pura"]
    assert list(WALL.diagrama().puntos) == names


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


@pytest.mark.parametrize(("height", "tied"), [(0, False), (3000, True), (7000, False)])
def test_nothing_is_resisted_beyond_the_axial_cap(height, tied):
    section = WALL.con(altura=f"{height} mm", acero_en_compresion=tied)
    diagram = section.diagrama(diseno=True)
    cap = diagram["tope"].P.base
    assert diagram.P.base.max() == cap
    assert diagram["compresion_pura"].M.base == 0 < diagram["tope"].M.base
    assert section.resiste(cantidad([cap - 1, cap + 1], "N"), "0 kN*m").tolist() == [True, False]
    with pytest.raises(FueraDeRango, match="resistencia de diseño"):
        section.momento(f"{cap + 1} N", diseno=True)


@pytest.mark.parametrize("cap", [0, 900, 1e6])
def test_a_confined_section_takes_its_cap_from_the_wall(cap):
    section = Seccion.confinada(**CONFINED, P_R=f"{cap} kN")
    diagram, own = section.diagrama(diseno=True), section.diagrama()["compresion_pura"].P
    assert len(diagram) == 100
    top = min(cap, compatibilidad.axial(P_n=own).valor("kN"))
    assert diagram.P.valor("kN").max() == pytest.approx(top)


def test_a_demand_is_inside_only_up_to_the_curve_on_its_own_side():
    loads = cantidad([-50, 0, 600, 2000], "kN")
    for direction in ("positivo", "negativo"):
        moments = kNm(UNEQUAL.momento(loads, sentido=direction, diseno=True))
        for share, inside in ((0.999, True), (1, True), (1.001, False)):
            found = UNEQUAL.resiste(loads, cantidad(share * moments, "kN*m"))
            assert found.tolist() == [inside] * 4


# Any section


@fewer
@any_seed
def test_every_load_in_range_is_solved_to_equilibrium(seed):
    fibres = Fibres(seed)
    section = fibres.section
    ends = axial_range(section)
    loads = ends[0] + np.ptp(ends) * np.array([1e-9, *np.linspace(0.01, 0.99, 30), 1 - 1e-9])
    solved = section.estado(P=cantidad(loads, "N"), sentido=fibres.direction)
    again = section.estado(c=solved.c, sentido=fibres.direction)
    assert again.P.base == pytest.approx(loads, abs=1e-9 * np.ptp(ends))
    assert np.array_equal(
        section.momento(cantidad(loads, "N"), sentido=fibres.direction).base, solved.M.base
    )


@fewer
@given(st.integers(0, 2**32), st.booleans(), st.integers(10, 60))
def test_a_diagram_has_the_points_asked_for_and_closes(seed, design, points):
    fibres = Fibres(seed)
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


@settings(max_examples=15)
@any_seed
def test_moment_and_curvature_start_flat_and_stop_at_the_limit_strain(seed):
    fibres, _, curve = moment_curvature(seed)
    assert len(curve) == 10 and curve.curvatura.base[0] == 0
    assert curve.epsilon_m.base.max() <= fibres.limit * (1 + 1e-9)


def test_moment_and_curvature_end_at_the_strength():
    section = WALL.con(ley="kent_park", barras=[("3800 mm", "600 mm2")])
    last = section.momento_curvatura("0 kN")["ultimo"]
    assert last.M.base == pytest.approx(section.momento("0 kN").base)
    assert "fluencia" not in section.momento_curvatura("6000 kN").puntos


# The laws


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
    loads = np.linspace(-160, SQUASH.valor("kN"), 3000).reshape(3, 1000)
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
    assert rows[-1] == [f"{SQUASH.valor('kgf'):.10g}", "0", "", "compresion_pura"]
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
        ("con_bordes", {"borde_inicial": ("30 m", "20 cm")}, r"no puede pasar de [\d.]+ mm"),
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
        (lambda: WALL.momento("9000 kN"), r"9000 kN excede.*de -160 kN .* a [\d.]+ kN"),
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
        assert (top.P.base, top.M.base) == pytest.approx(
            (SQUASH.base * length / 4000, 0), rel=1e-12
        )
