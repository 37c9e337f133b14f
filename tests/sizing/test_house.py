"""`mp001 disenar` on a house."""

import re
from dataclasses import replace
from itertools import combinations

import numpy as np
import openpyxl
import pytest

import mp001
from benchmarks.house_plans import Cover, Storey, Wall, seeded
from mp001.reading.house import workbook
from mp001.reading.problems import Problems
from mp001.sizing import few_types, search
from mp001.sizing import house as sizing
from mp001.sizing.choices import DESIGNED
from tests.building.samples import DOOR, SLAB, ZINC, house, storey

BLANK = dict.fromkeys(
    ("columna_largo", "As_columna", "viga_alto", "As_viga", "estribos", "estribos_extremos"), ""
)
MILD = BLANK | {"coeficiente": 0.12, "aceleracion": 0.12}
REINFORCED = {
    "sistema": "reforzada",
    "ductilidad": "convencional",
    "relleno": "total",
    "fm": "12 MPa",
}


def designed(sketch, folder):
    result = mp001.disenar(sketch.write(folder / "casa"))
    result.guardar(folder / "casa.xlsx")
    assert mp001.vivienda(folder / "casa.xlsx").veredicto == "cumple"
    return {wall["muro"]: wall["diseno"] for wall in result.muros}


def row_of_rooms(*widths, **project):
    """Each room has its own front wall, so each of those has another span."""
    edges = np.cumsum([0, *widths]).tolist()
    walls = [Wall(f"Y{n}", (x, 0), (x, 3)) for n, x in enumerate(edges)]
    walls += [Wall(f"X{n}", (edges[n], 0), (edges[n + 1], 0)) for n in range(len(widths))]
    walls.append(Wall("N", (0, 3), (edges[-1], 3)))
    roof = Cover("liviana", ((0, 0), (edges[-1], 3)), 0.3, 0.1, 0.1)
    return house(Storey(2.5, tuple(walls), (roof,)), **MILD | project)


def test_a_folder_becomes_a_workbook_that_complies(cli, tmp_path):
    folder = house(storey(SLAB, S={"openings": (DOOR,)}), storey(ZINC), **MILD).write(
        tmp_path / "c"
    )
    (folder / "notas.csv").write_text("quien,que\nML,=1+1\n")
    status, out, _ = cli("disenar", folder, "-o", tmp_path / "c.xlsx")
    assert status == 0 and "diseñados: 8" in out and "cimentación" in out
    assert cli("vivienda", tmp_path / "c.xlsx")[0] == 0
    assert openpyxl.load_workbook(tmp_path / "c.xlsx")["notas"]["B2"].data_type == "s"
    assert "diseñados: 0" in cli("disenar", tmp_path / "c.xlsx")[1]
    assert "Quite --fuerzas" in cli("disenar", folder, "--fuerzas", folder / "muros.csv")[2]


def test_what_the_project_or_a_wall_fixes_is_kept(tmp_path):
    own = {"more": {"viga_alto": "25 cm"}}
    found = designed(house(storey(ZINC, S=own), **MILD | {"As_columna": "4#5"}), tmp_path)
    assert "viga_alto" not in found["S"] and "viga_alto" in found["N"]
    assert not any("As_columna" in steel for steel in found.values())


@pytest.mark.parametrize(
    "fixed", [{}, {"As_vertical": "#4"}, {"s_vertical": "40 cm"}, {"As_vertical": "12 cm2"}]
)
def test_a_reinforced_wall_gets_the_bar_that_is_set_at_each_spacing(tmp_path, fixed):
    sketch = house(storey(ZINC, S={"openings": (DOOR,)}), **MILD | REINFORCED | fixed)
    steel = designed(sketch, tmp_path)["S"]
    assert re.fullmatch(r"#\d", steel.get("As_vertical", "#4")) and "As_viga" in steel
    assert not fixed.keys() & steel.keys()


def test_few_types_and_the_lightest_pair_of_them(tmp_path):
    sketch = row_of_rooms(
        2, 3.5, 4.5, 5.2, 6, aceleracion=0.45, coeficiente=0.22, separacion_vigas="1.3 m"
    )
    found = designed(sketch, tmp_path)
    plan = workbook.read(tmp_path / "casa", Problems(), DESIGNED)
    alone = search.design(sizing.Analysed(plan).job).rows.data
    assert len(set(zip(alone["viga_alto"], alone["As_viga"], strict=True))) > few_types.MOST_TYPES
    for names in (
        ("viga_alto", "As_viga"),
        ("columna_largo", "As_columna"),
        ("estribos", "estribos_extremos"),
    ):
        assert (
            len({tuple(map(steel.get, names)) for steel in found.values()}) <= few_types.MOST_TYPES
        )


@pytest.mark.parametrize("seed", range(5))
def test_the_types_against_every_pair(seed):
    random = np.random.default_rng(seed)
    cost = np.where(random.random((7, 9)) < 0.4, search.PENALTY, random.uniform(1, 9, (7, 9)))
    cost[range(7), random.integers(9, size=7)] = 5
    total = cost[:, few_types._lightest_types(cost)].min(axis=1).sum()
    best = min(cost[:, pair].min(axis=1).sum() for pair in combinations(range(9), 2))
    assert total == best if best < search.PENALTY else total < search.PENALTY


def test_a_stretch_too_short_for_two_large_columns_becomes_one(tmp_path):
    own = {"openings": ((0.35, 1.0, 2.1, 0.0),), "more": {"As_columna": "8#6"}}
    assert designed(house(storey(SLAB, S=own), **MILD), tmp_path)["S"]["columna_largo"] != "15 cm"


def test_a_missing_datum_is_named(cli, tmp_path):
    folder = house(storey(ZINC), **MILD | {"fc": ""}).write(tmp_path / "c")
    status, out, _ = cli("disenar", folder, "-o", tmp_path / "c.xlsx", "--parcial")
    assert status == 1 and "sin diseñar; falta fc." in out and not (tmp_path / "c.xlsx").exists()


@pytest.mark.slow
def test_the_cross_wall_that_it_names_saves_the_house(tmp_path):
    sketch = row_of_rooms(11)
    result = mp001.disenar(sketch.write(tmp_path / "larga"))
    assert not result and any("arriostres" in text for text in result.cambios)
    [text] = [text for text in result.cambios if "transversal" in text]
    ends = [tuple(map(float, point)) for point in re.findall(r"\(([0-9.]+), ([0-9.]+)\)", text)]
    [floor] = sketch.storeys
    new = [Wall(f"T{n}", *ends[n : n + 2]) for n in range(0, len(ends), 2)]
    designed(replace(sketch, storeys=(replace(floor, walls=(*floor.walls, *new)),)), tmp_path)


@pytest.mark.slow
def test_a_wall_that_nothing_can_hold_is_named_after_the_nearest_change(tmp_path):
    sketch = house(
        storey(ZINC, add=[Wall("suelto", (20, 20), (22, 20))]), **MILD | {"estribos": "#2@55cm"}
    )
    result = mp001.disenar(sketch.write(tmp_path / "casa"))
    assert result.cambios == []
    assert re.search(r"en blanco estribos.*no cumplen: suelto", " ".join(str(result).split()))


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(8))
def test_the_search_and_the_house_s_own_checks_agree(tmp_path, seed):
    sketch = replace(seeded(seed), project=MILD | {"coeficiente": 0.15, "aceleracion": 0.3})
    plan = workbook.read(sketch.write(tmp_path), Problems(), DESIGNED)
    found = sizing.settle(plan)
    checked = sizing.HouseFindings(sizing.filled(plan, found.fillings), Problems())
    failing = np.bincount(sizing.wall_of_row(checked), checked.verdict) > 0
    assert np.array_equal(failing, found.fault > 0)
