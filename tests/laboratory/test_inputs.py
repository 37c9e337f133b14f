"""What is typed wrongly in an annex is refused, and never taken for something else."""

import numpy as np
import pytest

from equations import ErrorDeEntrada, FueraDeRango, catalog, cca
from equations.core.equation import Equation
from equations.core.magnitudes import NUMERO
from equations.core.sampling import samples
from mp001.laboratory import validation
from mp001.laboratory.aerated import cca_ensayos, cca_esfuerzos
from mp001.laboratory.arguments import yes_or_no
from mp001.laboratory.cca_modos import modos
from mp001.laboratory.springs import Columnas, Mamposteria
from tests.laboratory.aerated_walls import WALL
from tests.laboratory.mur2 import BLOCKS, COLUMNS

NOT_RATIOS = {
    ("curva", "alpha"): "a multiple of the unit force",
    ("leyes", "Z_m"): "a slope",
    ("modelos_cortante", "n_b"): "a count",
    ("modelos_rigidez", "N_c"): "a count",
}
RATIOS = [
    pytest.param(item, name, id=f"{item.id}-{name}")
    for chapter in catalog.chapters()
    if chapter.number.isalpha() or chapter.name == "leyes"
    for item in chapter.declared.values()
    if isinstance(item, Equation)
    for name, symbol in item.arguments.items()
    if symbol.magnitude is NUMERO and (chapter.name, name) not in NOT_RATIOS
]


@pytest.mark.parametrize(("equation", "name"), RATIOS)
def test_a_percentage_typed_bare_is_refused(equation, name):
    for valid in samples(equation):
        with pytest.raises(FueraDeRango, match="se requiere"):
            equation(**valid | {name: 100 * equation.arguments[name].typical})


def test_the_analyses_pass_the_refusal_on():
    with pytest.raises(FueraDeRango, match=r"gamma_ult = 0\.15"):
        Mamposteria.de_muretes(**BLOCKS, gamma_ult=0.15)
    assert Mamposteria.de_muretes(**BLOCKS, gamma_ult="0.15 %").k_M2.base > 0
    slippery = modos(**WALL, mu=70)
    assert slippery.rige is None
    assert "mu = 70" in slippery.fuera_de_rango["friccion"]


@pytest.mark.parametrize("yes", [True, 1, np.True_, "sí", " Si"])
def test_yes(yes):
    assert yes_or_no(yes, "x") is True


@pytest.mark.parametrize("no", [False, 0, None, "no", "NO"])
def test_no(no):
    assert yes_or_no(no, "x") is False
    assert Columnas(**vars(COLUMNS) | {"secante": no}).secante is False
    printed, given = (cca_ensayos.comparar(cca.flexocortante, real).media for real in (False, no))
    assert given == printed
    assert (validation.safeguarded(no).design == validation.safeguarded(False).design).all()


@pytest.mark.parametrize("answer", ["falso", "False", "", 2, 0.5, [True]])
@pytest.mark.parametrize(
    ("call", "place"),
    [
        (lambda x: Columnas(**vars(COLUMNS) | {"secante": x}), "secante"),
        (lambda x: cca_ensayos.comparar(cca.cortante, x), "seccion_real"),
        (lambda x: cca_ensayos.dato("M2", "S_tr", x), "seccion_real"),
        (lambda x: cca_ensayos.reajustar(cca.cortante, x), "seccion_real"),
        (lambda x: cca_esfuerzos.analizar("M-1.23-3.0", carga_puntual=x), "carga_puntual"),
        (validation.safeguarded, "safeguarded"),
    ],
)
def test_anything_else_is_neither(call, place, answer):
    with pytest.raises(ErrorDeEntrada, match=f"{place}: se espera True, False"):
        call(answer)
