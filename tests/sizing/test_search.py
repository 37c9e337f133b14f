"""The search against trying everything, which knows nothing of scopes, tables or penalties."""

from dataclasses import replace

import numpy as np
import pytest

from equations import cantidad
from mp001.checks.check import State, Verdict
from mp001.checks.data.fields import CONFINED, REINFORCED, SYSTEMS
from mp001.sizing import arrays, catalogue, scopes, search
from mp001.sizing.choices import COLUMNS, Choices, Job
from tests.sizing.walls import fleet

WEB = ("As_vertical", "s_vertical", "As_extremo", "As_horizontal", "s_horizontal")


@pytest.fixture
def short_catalogue(monkeypatch):
    for name, options in {
        "SIDES": (150, 200, 300),
        "CAGES": ("4#3", "6#3", "4#4", "4#5"),
        "STIRRUP_SPACINGS": (200, 100, 75),
        "VERTICAL_BARS": ("#3", "#4", "#5"),
        "END_BARS": ("", "1#4", "2#4"),
        "LAYERS": ("1#3", "1#4", "2#4"),
    }.items():
        monkeypatch.setattr(catalogue, name, options)


def by_trying_everything(wall, columns, wall_of_row=None):
    """Each wall's least mass; infinite if nothing complies."""
    tried, row, mass = arrays.candidates(wall, columns)
    passes = tried.revisar().verdict == Verdict.cumple
    if wall_of_row is not None:  # its rows differ only in their loads, so they list the same
        rows = [row == index for index in range(len(wall_of_row))]
        return [
            min(mass[own[0]][np.all([passes[r] for r in own], axis=0)], default=np.inf)
            for own in (
                [rows[i] for i in np.flatnonzero(wall_of_row == w)] for w in set(wall_of_row)
            )
        ]
    least = np.full(wall.shape, np.inf)
    np.minimum.at(least, row[passes], mass[passes])
    return least


def assert_lightest(wall, columns):
    found, least = arrays.least_steel(wall, columns), by_trying_everything(wall, columns)
    assert np.where(found.complies, found.mass, np.inf) == pytest.approx(least, abs=1e-3)
    assert np.all(found.wall.revisar().verdict[found.complies] == Verdict.cumple)
    return found


@pytest.mark.usefixtures("short_catalogue")
@pytest.mark.parametrize(
    ("system", "columns"),
    [
        (CONFINED, COLUMNS[CONFINED]),
        (CONFINED, ("columna_largo", "As_viga")),
        (CONFINED, ("estribos",)),
        (REINFORCED, WEB),
        (REINFORCED, ("s_vertical", "As_horizontal", "viga_alto", "As_viga", "estribos")),
        (REINFORCED, ("As_vertical", "s_horizontal")),
    ],
)
def test_it_finds_what_trying_everything_finds(system, columns):
    assert assert_lightest(fleet(system, 24), columns).complies.any()


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(2))
def test_and_with_the_whole_catalogue(seed):
    assert_lightest(fleet(CONFINED, 1, seed), COLUMNS[CONFINED])
    assert_lightest(fleet(REINFORCED, 12, seed), WEB)


@pytest.mark.usefixtures("short_catalogue")
@pytest.mark.parametrize(("system", "columns"), [(CONFINED, COLUMNS[CONFINED]), (REINFORCED, WEB)])
def test_one_choice_serves_every_combination(system, columns):
    wall_of_row = np.repeat(np.arange(8), 3)
    wall = arrays.rows_of(fleet(system, 8, seed=1)).wall(wall_of_row)
    factors = np.random.default_rng(2).uniform(0.2, 1.3, (3, len(wall_of_row)))
    wall = wall.con(
        Pu=cantidad(wall.Pu.base * factors[0], "N"),
        Vu=cantidad(wall.Vu.base * factors[1], "N"),
        Mu=cantidad(wall.Mu.base * factors[2], "N*mm"),
    )
    found = search.design(replace(arrays.job_of(wall, columns), wall=wall_of_row))
    least = by_trying_everything(wall, columns, wall_of_row)
    assert np.where(found.fault == 0, found.mass, np.inf) == pytest.approx(least, abs=1e-3)
    assert np.isfinite(least).any()


def test_more_steel_is_not_always_safer():
    """Or a bisection would do, and the tests above would prove less."""
    wall = fleet(REINFORCED, 24)
    tried, row, mass = arrays.candidates(wall, ("As_vertical",))
    strong = np.all(
        [
            ~np.broadcast_to(c.fails, row.shape)
            for c in tried.revisar().checks.values()
            if not c.detailing
        ],
        axis=0,
    )
    assert np.any((np.diff(row) == 0) & (np.diff(mass) > 0) & strong[:-1] & ~strong[1:])


@pytest.mark.parametrize("system", SYSTEMS)
def test_no_check_depends_on_a_variable_outside_its_scope(system):
    count, random = 600, np.random.default_rng(0)
    wall = fleet(system, count)
    half = random.random(count) < 0.5

    def sometimes(value):
        return cantidad(np.where(half, value, np.nan), "mm")

    if system == REINFORCED:
        wall = wall.con(borde_ancho=sometimes(400), borde_largo=sometimes(200), amenaza=None)
        wall = wall.con(Pu_fuera=cantidad(wall.Pu.base * random.uniform(0.1, 1.5, count), "N"))
    else:
        wall = wall.con(
            separacion_columnas=sometimes(800), Pu_fuera=cantidad(wall.Pu.base * 2, "N")
        )
    choices = Choices(arrays.job_of(wall, None))

    def review(picks):
        return choices.trial(np.arange(count), picks).wall(np.arange(count)).revisar().checks

    picks = {name: random.integers(size, size=count) for name, size in choices.sizes.items()}
    before = review(picks)
    for variable, size in choices.sizes.items():
        after = review(picks | {variable: random.integers(size, size=count)})
        for name in before.keys() & after.keys() & scopes.SCOPES[system].keys():
            if variable not in scopes.SCOPES[system][name]:
                faults = search.fault_of(before[name]), search.fault_of(after[name])
                assert np.all(faults[0] == faults[1]), f"{name} depends on {variable}"
    assert before.keys() <= scopes.SCOPES[system].keys()


@pytest.mark.usefixtures("short_catalogue")
def test_a_check_with_no_scope_costs_only_time(monkeypatch):
    monkeypatch.setitem(scopes.SCOPES, CONFINED, {})
    assert_lightest(fleet(CONFINED, 6), COLUMNS[CONFINED])


def test_a_wrong_scope_cannot_pass_a_wall(monkeypatch):
    monkeypatch.setitem(
        scopes.SCOPES, CONFINED, dict.fromkeys(scopes.SCOPES[CONFINED], frozenset())
    )
    found = arrays.least_steel(fleet(CONFINED, 24))
    assert np.all(found.complies == (found.wall.revisar().verdict == Verdict.cumple))


def test_where_nothing_passes_it_keeps_the_nearest_and_breaks_no_rule():
    wall = fleet(REINFORCED, 1).con(
        ductilidad="convencional", relleno="total", largo="2 m", Vu="900 kN", Mu="10 kN*m"
    )
    found = arrays.least_steel(wall)
    review = found.wall.revisar().fila(0)
    assert not found.complies[0]
    assert "cortante" in review.named(State.no_cumple)
    assert not any(review[name].detailing for name in review.named(State.no_cumple))


def test_walls_in_several_batches_and_in_any_order(monkeypatch):
    job = arrays.job_of(fleet(CONFINED, 12), None)
    whole = search.design(job)
    monkeypatch.setattr(search, "_WALLS_AT_ONCE", 5)
    monkeypatch.setattr(search, "_ROWS_AT_ONCE", 400)
    assert search.design(Job(job.rows, job.wall[::-1])).mass[::-1] == pytest.approx(whole.mass)
