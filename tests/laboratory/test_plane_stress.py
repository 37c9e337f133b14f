"""The finite-element model against mechanics. See also tests/cases/annex_c_stresses.toml."""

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
