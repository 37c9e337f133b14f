"""A plan that belies the hand method is never «cumple», and one that strains it is warned of."""

from dataclasses import replace

import pytest

from tests.building.samples import DOOR, SLAB, ZINC, house, storey


def over(cover, *corners):
    return [replace(cover, corners=pair) for pair in corners]


RIBS = ((0, 0), (4, 0.2)), ((0, 2.8), (4, 3)), ((0, 0.2), (0.2, 2.8)), ((3.8, 0.2), (4, 2.8))
VENTS = tuple((0.4 + 0.8 * n, 0.5, 0.5, 0.3 + 0.4 * n) for n in range(4))
TO_THE_TOP = {"openings": ((1, 1, 2.5, 0),)}
UNCHECKED = {
    "el peso de la cubierta que falta": storey(*over(ZINC, ((0, 0), (0.4, 0.3)))),
    "sea un diafragma rígido": storey(*over(SLAB, *RIBS)),
    "el voladizo o las columnas de la losa": storey(*over(SLAB, ((0, 0), (4, 6)))),
    "que ocupan 2 m de sus 4 m": storey(SLAB, S={"openings": VENTS}),
    "la viga corona del muro «S»": storey(ZINC, S=TO_THE_TOP),
}
WARNED = {
    "no tienen cubierta": house(storey(*over(ZINC, ((0, 0), (3, 3))))),
    "Sus postes o su voladizo": house(storey(*over(ZINC, ((0, 0), (4, 6))))),
    "«CV»: es menor que la usual": house(storey(replace(SLAB, live=1)), storey(ZINC)),
    "el RNC-07 no lo admite": house(storey(SLAB), coeficiente=0.25),
}
ORDINARY = [
    storey(*over(ZINC, ((-1, -1), (5, 4))), S={"openings": (DOOR,)}),
    storey(*over(SLAB, ((0.075, 0.075), (3.925, 2.925))), S=TO_THE_TOP),
    storey(SLAB, S={"openings": tuple((1, 0.5, 0.4, sill) for sill in (0.3, 1, 1.7))}),
]


@pytest.mark.parametrize("part", UNCHECKED)
def test_a_plan_beyond_the_method_does_not_comply(checked, part):
    result = checked(house(UNCHECKED[part]))
    assert not result and any(part in phrase for phrase in result.findings.rows.left_out)


@pytest.mark.parametrize("warning", WARNED)
def test_a_doubtful_plan_is_warned_of(checked, warning):
    result = checked(WARNED[warning])
    assert warning in "\n".join(result.avisos) and not result.findings.rows.left_out


@pytest.mark.parametrize("plan", ORDINARY)
def test_an_ordinary_plan_is_within_the_method(checked, plan):
    result = checked(house(plan))
    assert not result.findings.rows.left_out
    assert not any("cubierta" in warning or "postes" in warning for warning in result.avisos)
