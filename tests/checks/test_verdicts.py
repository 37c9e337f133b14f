"""What must hold of «cumple» on any realistic wall."""

import numpy as np
import pytest

from equations import cantidad, componentes, detallado, reforzada, resistencia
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
def test_the_sample_has_walls_on_both_sides(make):
    found = verdicts(make())
    assert min(np.sum(found == "cumple"), np.sum(found == "no_cumple")) > 100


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


def fibre_strength(wall, rows, tied=False, fibres=400):
    """Slices of masonry and of evenly spread steel, summed under a plane section."""

    def column(values):
        return np.broadcast_to(values, wall.shape)[rows, None]

    L, f_y, t_f = (column(q.base) for q in (wall.largo, wall.fy, wall.borde_largo))
    flanged, t_f = ~np.isnan(t_f), np.nan_to_num(t_f)
    web = column(np.where(wall.relleno == "total", wall.espesor.base, wall.espesor_efectivo.base))
    strain = column(reforzada.deformacion_maxima.celda(wall.pieza, "epsilon_mu").base)
    stress = reforzada.alpha_1.valor() * resistencia.phi_m.valor() * column(wall.fm.base)
    share = (np.arange(fibres) + 0.5) / fibres
    d_e = np.where(flanged, t_f / 2, np.minimum(detallado.distancia_al_extremo.valor("mm"), L / 4))
    depths = np.hstack([d_e, L - d_e, t_f + (L - 2 * t_f) * share])
    end = np.nan_to_num(column(wall.As_extremo.base))
    areas = np.hstack([end, end, column(wall.As_vertical.base) / fibres + 0 * share])
    floor = -f_y * (np.arange(fibres + 2) == 0) * column(tied)
    overhang = np.where(flanged, column(wall.borde_ancho.base) - web, 0)

    def forces(c):
        elastic = componentes.E_s.valor("MPa") * strain * (depths - c) / c
        steel = resistencia.phi_s.valor() * areas * np.clip(elastic, floor, f_y)
        a = reforzada.beta_1.valor() * c
        blocks = [
            (stress * web * a, a),
            (stress * overhang * np.minimum(a, t_f), np.minimum(a, t_f)),
        ]
        axial = sum(force for force, _ in blocks) - steel.sum(1, keepdims=True)
        moment = sum(force * (L - depth) / 2 for force, depth in blocks)
        return axial, moment + (steel * (depths - L / 2)).sum(1, keepdims=True)

    low, high = 0 * L, L
    for _ in range(30):
        middle = (low + high) / 2
        short = forces(middle)[0] < column(wall.Pu.base)
        low, high = np.where(short, middle, low), np.where(short, high, middle)
    return forces(high)[1].ravel()


def test_no_wall_that_complies_has_more_moment_than_a_fibre_sum_carries():
    wall = realistic.reinforced()
    # Each wall at the very moment that the checks allow it.
    found = wall.revisar()
    allowed = np.minimum(*(found[name].resistencia.base for name in ("flexion", "flexion_limite")))
    loaded = wall.con(Mu=cantidad(np.nan_to_num(allowed), "N*mm"))
    rows = np.flatnonzero(loaded.revisar().cumple)
    assert len(rows) > 100
    assert np.all(loaded.Mu.base[rows] <= 1.06 * fibre_strength(loaded, rows))


@pytest.mark.parametrize("tied", [False, True])
@pytest.mark.parametrize("squeeze", [-0.3, 1, 4])
def test_the_limit_on_flexure_is_a_fibre_sum(tied, squeeze):
    wall = realistic.reinforced()
    wall = wall.con(
        Pu=cantidad(squeeze * wall.Pu.base, "N"), amarres_extremo="si" if tied else "no"
    )
    check, tied = wall.check("flexion_limite"), tied & (wall.bars("As_extremo")["bars"] >= 4)
    rows = np.flatnonzero(check.resistencia.base > 0.02 * wall.fm.base * wall.largo.base**2)[:500]
    ratio = check.resistencia.base[rows] / fibre_strength(wall, rows, tied)
    plain = ~wall.has("As_extremo") & ~wall.has("borde_ancho")
    exact = (plain | (check.origin == "equilibrio.flexion_general"))[rows]
    assert exact.sum() > 50 and ratio[exact] == pytest.approx(1, abs=2e-4)
    assert np.all(ratio < 1.0002)


@SYSTEMS
def test_a_row_of_an_array_gets_the_verdict_that_it_would_get_alone(make):
    wall = make()
    found = wall.revisar()
    for row in range(25):
        alone = wall.con(**{n: realistic.one(getattr(wall, n), row) for n in wall.given}).revisar()
        assert repr(alone) == repr(found.fila(row))
