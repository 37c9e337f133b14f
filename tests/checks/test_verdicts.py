"""What must hold of «cumple» on any realistic wall. See also tests/cases/consistency.toml."""

import numpy as np
import pytest

from tests.checks import realistic

SYSTEMS = pytest.mark.parametrize("make", [realistic.confined, realistic.reinforced])
BLANKS = (
    "peso", "aceleracion", "peso_techo", "cubierta", "amenaza", "amenaza_larga", "altura_edificio",
    "separacion_muros", "separacion_arriostres", "separacion_columnas", "separacion_vigas",
    "estribos", "estribos_extremos", "fc", "viga_alto", "As_viga",
)  # fmt: skip


def verdicts(wall):
    return wall.revisar().veredicto


def newly_passing(before, after):
    return np.flatnonzero((before != "cumple") & (after == "cumple")).tolist()


@SYSTEMS
def test_blanking_a_spacing_or_a_datum_of_the_site_never_earns_cumple(make):
    wall = make()
    # Blanking either of two contradictory data is exempt.
    before = np.where(wall.check("datos").fails, "cumple", verdicts(wall))
    for name in (name for name in BLANKS if name in wall.given):
        assert not newly_passing(before, verdicts(wall.con(**{name: None}))), name


@SYSTEMS
def test_blanking_or_zeroing_a_load_that_nothing_replaces_never_earns_cumple(make):
    wall = make().con(peso=None, aceleracion=None)
    before = verdicts(wall)
    changes = [{"Mu_fuera": "0 kN*m"}, {"Vu_fuera": "0 kN"}, {"Mu_fuera": None}, {"Vu_fuera": None}]
    for change in [*changes, {"Pu_fuera": None}]:
        assert not newly_passing(before, verdicts(wall.con(**change))), change


@SYSTEMS
def test_an_unknown_load_out_of_plane_leaves_no_failure_unflagged(make):
    """Other data may leave the wall incomplete anyway, so this looks at the check itself."""
    wall = make().con(peso=None, aceleracion=None)
    stated, blank = wall.revisar(), wall.con(Pu_fuera=None).revisar()
    hidden = ~stated.cumple & blank.cumple & (stated["flexion_fuera"].estado != "sin_revisar")
    assert hidden.any()
    assert set(blank["carga_fuera"].estado[hidden]) == {"sin_revisar"}


@SYSTEMS
@pytest.mark.parametrize("name", ["Vu", "Mu_fuera", "k"])
def test_more_load_or_a_freer_top_never_rescues_a_wall(make, name):
    wall = make()
    failing, given = verdicts(wall) == "no_cumple", getattr(wall, name)
    for factor in (1.02, 1.3, 2.5):
        worse = wall.con(**{name: type(given)(given.base * factor, given.magnitude)})
        assert not np.any(failing & (verdicts(worse) == "cumple"))


@SYSTEMS
def test_a_row_of_an_array_gets_the_verdict_that_it_would_get_alone(make):
    wall = make()
    found = wall.revisar()
    for row in range(25):
        alone = wall.con(**{n: realistic.one(getattr(wall, n), row) for n in wall.given}).revisar()
        assert repr(alone) == repr(found.fila(row))
