"""The finite-element model against mechanics, and against Tablas 4.11 and 4.12 of the thesis."""

from dataclasses import replace

import numpy as np
import pytest

from equations import ErrorDeEntrada
from mp001.figures import aerated
from mp001.figures.canvas import to_svg
from mp001.laboratory.aerated import cca_esfuerzos
from mp001.laboratory.aerated.cca_esfuerzos import XY, YY, analizar, centres
from mp001.laboratory.aerated.plane_stress import Material, Model, unit_stresses
from mp001.laboratory.datasets import load

WIDE, SLENDER = "M-1.23-3.0", "M-2.64-3.0"


@pytest.fixture(scope="module")
def models():
    return cca_esfuerzos.todos()


def test_a_slender_wall_of_one_material_follows_beam_theory():
    one = Material(2000, 0.2)
    found = unit_stresses(Model(600, 3000, 100, 150, 200, 200, 3100, 25, one, one, one))
    x, row = centres(found["x"]) - 300, 60
    moment, inertia = 3100 - centres(found["y"])[row], 100 * 600**3 / 12
    assert found["axial"][YY, :, row] == pytest.approx(-1 / 60000, rel=1e-4)
    assert found["lateral"][YY, :, row] == pytest.approx(-moment * x / inertia, rel=0.005)
    parabola = (300**2 - x**2) / (2 * inertia)
    assert found["lateral"][XY, :, row] == pytest.approx(parabola, abs=0.005 * parabola.max())


def test_every_course_carries_the_loads(models):
    walls = load("cca_cortante")
    for name, found in models.items():
        index = list(walls["muro"]).index(name)
        in_wall = centres(found.y) < found.model.height
        forces = np.diff(found.x) * found.model.thickness @ found.combined[:, :, in_wall] / 9.80665
        assert forces[YY] == pytest.approx(-walls["P"][index])
        assert forces[XY] == pytest.approx(walls["V"][index])


def test_a_finer_mesh_gives_the_same_readings(models):
    coarse = models[SLENDER]
    unit = unit_stresses(replace(coarse.model, element=25))
    P = coarse.mean_stress * coarse.model.length * coarse.model.thickness
    fine = replace(coarse, x=unit["x"], y=unit["y"], axial=P * unit["axial"])
    assert fine.fraccion == pytest.approx(coarse.fraccion, rel=0.002)


@pytest.mark.parametrize(
    ("reading", "allowed"),
    [("panel", 0.006), ("columna", 0.006), ("tau_xy", 0.011), ("sigma_yy", 0.047)],
)
def test_tablas_4_11_and_4_12(models, reading, allowed):
    ours = [getattr(found, reading).valor("kgf/cm2") for found in models.values()]
    assert ours == pytest.approx(load(cca_esfuerzos.TABLE)[reading], rel=allowed)


def test_the_share_of_the_axial_stress_that_reaches_the_panel(models):
    expected = [0.504, 0.507, 0.490, 0.346, 0.345, 0.347]
    assert [found.fraccion for found in models.values()] == pytest.approx(expected, abs=0.0005)


def test_what_the_assumptions_change(models):
    shallow, pointed = analizar(WIDE, "20 cm"), analizar(WIDE, "20 cm", carga_puntual=True)
    assert (shallow.fraccion, pointed.fraccion) == pytest.approx((0.53, 0.59), abs=0.005)
    assert pointed.tau_xy.base == pytest.approx(models[WIDE].tau_xy.base, rel=0.005)
    slender = analizar(SLENDER, "20 cm", carga_puntual=True)
    assert slender.fraccion == pytest.approx(models[SLENDER].fraccion, abs=0.005)
    assert analizar(SLENDER, columna="20 cm").fraccion == pytest.approx(0.28, abs=0.005)


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"muro": "M-1.23-3"}, "¿Quiso decir «M-1.23-3.0»"),
        ({"muro": WIDE, "viga_de_carga": "5 cm"}, "viga_de_carga = 5 cm.*entre 15 cm"),
        ({"muro": SLENDER, "columna": "50 cm"}, "columna = 50 cm"),
    ],
)
def test_a_model_that_cannot_be_built_is_refused(given, message):
    with pytest.raises(ErrorDeEntrada, match=message):
        analizar(**given)


def test_the_stress_plot_is_small(models):
    assert len(to_svg(aerated.stresses(models[WIDE], models[SLENDER]))) < 200_000
