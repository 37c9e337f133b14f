"""An option's effects, against the same walls put through the program in the ordinary way."""

from pathlib import Path

import numpy as np
import pytest

import mp001
from equations import resistencia
from mp001.checks.check import Verdict
from mp001.decisions import arrays, effects, ordinary
from mp001.decisions.effects import Flips, OnHouse, OnTests, OnWalls
from mp001.decisions.options import Option
from mp001.decisions.wording import Effects
from mp001.document import usage
from mp001.laboratory import validation
from mp001.sizing.arrays import least_steel
from mp001.support.text_files import ROOT
from tests.checks.walls import CONFINED


def option(line, **keys):
    return Option(Path("prueba.toml"), line, "Otra.", **keys)


def scaled(line, constant, factor):
    return option(line, cambia=[{"en": constant.id, "a": factor * constant.valor()}])


def test_the_verdicts_and_the_steel_of_walls():
    weaker, other = scaled(1, resistencia.phi_f, 0.4), scaled(2, resistencia.phi_s, 0.5)
    never, laxer = option(3, exige={"confinada": "2"}), option(4, omite=["cortante_limite"])
    options = [weaker, other, never, laxer]
    found = effects.on_walls("confinada", {(2, 0): CONFINED}, options, usage.recording)
    assert other.key not in found

    walls = ordinary.confined(effects.ORDINARY)
    first, columns = arrays.take(walls, np.arange(effects.DESIGNED)), effects.STEEL["confinada"]
    review, old = walls.revisar(), least_steel(first, columns)
    with weaker.in_force():
        after, new = walls.revisar().cumple, least_steel(first, columns)
    caught, both = np.sum(review.cumple & ~after), old.complies & new.complies
    assert caught and found[weaker.key].ordinary == Flips(effects.ORDINARY, 0, caught)
    change = new.mass[both].sum() / old.mass[both].sum() - 1
    assert change > 0.01 and found[weaker.key].steel == pytest.approx(change)
    assert found[weaker.key].designs.caught == np.sum(old.complies & ~new.complies)

    assert found[never.key].examples == {(2, 0): True}
    failures = sum(check.fails.astype(int) for check in review.checks.values())
    spared = (failures == 1) & review["cortante_limite"].fails
    assert found[laxer.key].ordinary == Flips(effects.ORDINARY, spared.sum(), 0)
    assert found[laxer.key].worst == review["cortante_limite"].relacion[spared].max()


@pytest.mark.parametrize(
    "change",
    [
        {"en": "resistencia.phi_v", "a": 0.01},
        {"en": "sismo.coeficiente", "formula": "15 * S * a_0"},  # only a new analysis feels it
    ],
)
def test_a_house_is_judged_as_the_command_would_judge_it(change):
    def failing():
        rows = mp001.vivienda(ROOT / "examples" / "casa-de-zinc").muros
        return {row["muro"] for row in rows if row["veredicto"] == "no_cumple"}

    chosen, house = option(1, cambia=[change]), mp001.vivienda(ROOT / "examples" / "casa-de-zinc")
    (found,) = effects.on_house(house.findings, [chosen], usage.recording).values()
    with chosen.in_force():
        after = failing()
    assert found.after == Verdict.no_cumple and found.before.name == house.veredicto
    assert found.piers.caught == len(after - failing()) > 0


def test_the_tests_that_a_design_strength_exceeds():
    tenfold = [
        {"en": "confinada.cortante", "entrada": "A_T", "por": "cantidad(99 * A_T.base, 'mm2')"}
    ]
    options = [
        option(1, omite=["cortante_limite"]),
        option(2, cambia=tenfold),
        option(3, omite=["axial"]),
    ]
    bare, bold = effects.on_tests(options, usage.recording).values()
    assert bare.after == tuple(
        p.on().exceeded for p in (validation.with_formula(), validation.with_tests())
    )
    assert bare.before == tuple(validation.safeguarded(t).on().exceeded for t in (False, True))
    assert bold.after == (bold.walls, bold.walls)


def test_the_effects_in_words():
    examples = {(5, 0): True, (4, 1): True, (6, 0): False}
    found = Effects(
        {
            "confinada": OnWalls(
                Flips(500, 2, 1), 1.67, 0, (0, 0), examples, -0.024, Flips(50, 0, 1)
            ),
            "reforzada": OnWalls(Flips(500, 0, 0), 0, 0, (-0.23, 0), {}, 0, Flips(50, 0, 0)),
        },
        {"la casa": OnHouse(Verdict.cumple, Verdict.no_cumple, Flips(9, 0, 2))},
        OnTests(32, (0, 2), (3, 4)),
    )
    assert [text.replace("\u00a0", " ") for _, text in found.in_full()] == [
        "aprueba 2 muros más (con relación de hasta 1.67) y rechaza 1 muro más; acero −2.4 %; "
        "1 de los 50 que se arman pierde solución.",
        "ningún veredicto cambia, y alguna relación baja hasta un 23 %.",
        "pasan a fallar el 5 y una variante del 4; deja de fallar el 6.",
        "la casa pasa a fallar.",
        "3 de 32 con $v'_m$ calculado y 4 con el medido (con A, 0 y 2).",
    ]
