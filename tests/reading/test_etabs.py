"""ETABS's tables, as its versions and its users leave them."""

import numpy as np
import pytest

import mp001
from tests.reading.test_wall_files import ROOMY, WALL, refusal, without, write

PIER = {
    "Story": "Story1",
    "Pier": "M1",
    "Output Case": "C1",
    "Case Type": "Combination",
    "Step Type": "",
    "Location": "Top",
    "P [kN]": "-40",
    "V2 [kN]": "-9",
    "V3 [kN]": "1",
    "M2 [kN-m]": "-2",
    "M3 [kN-m]": "20",
}
UNLOADED = without(WALL, "Pu [kg]", "Vu [kg]", "Mu [kg-m]")


def joined(folder, walls, piers):
    return write(folder, *walls), write(folder, *piers, name="fuerzas.csv")


def loads(result):
    data = result.findings.rows.data
    return np.transpose([data[n] for n in ("Pu", "Vu", "Mu", "Vu_fuera", "Mu_fuera")]).tolist()


def test_pier_forces(tmp_path):
    piers = [PIER, PIER | {"P [kN]": "40", "Location": "Bottom", "Story": "Story2"}]
    result = mp001.revisar(*joined(tmp_path, [UNLOADED], piers))
    assert [(w["piso"], w["combinacion"], w["posicion"], w["fila"]) for w in result.muros] == [
        ("Story1", "C1", "Top", 2),
        ("Story2", "C1", "Bottom", 3),
    ]
    assert loads(result) == [[40e3, 9e3, 20e6, 1e3, 2e6], [-40e3, 9e3, 20e6, 1e3, 2e6]]
    assert not result.findings.rows.left_out


def test_the_greater_out_of_plane_moment_holds(tmp_path):
    files = joined(
        tmp_path,
        [UNLOADED | {"Mu_fuera [kN*m]": "3"}],
        [PIER, PIER | {"M2 [kN-m]": "-5", "Output Case": "C2"}],
    )
    assert [mp001.revisar(*files).muro(i).Mu_fuera.base for i in (0, 1)] == [3e6, 5e6]


def test_what_does_not_join_is_named_and_a_wall_without_forces_does_not_pass(cli, tmp_path):
    small, wall = PIER | {"M2 [kN-m]": "0.1"}, {name: ROOMY[name] for name in UNLOADED}
    walls, forces = joined(
        tmp_path, [wall, wall | {"muro": "Solo"}], [small, small | {"Pier": "Suelto"}]
    )
    status, out, err = cli("revisar", walls, "--fuerzas", forces, "-o", tmp_path / "r.csv")
    assert status == 1
    assert "Suelto (Story1)" in err and "Solo" in err
    assert out.splitlines()[1].split() == ["Solo", "incompleto", "sin", "fuerzas"]
    assert "Solo,,,,,incompleto,,,sin_fuerzas" in (tmp_path / "r.csv").read_text("utf-8")


@pytest.mark.parametrize(
    ("walls", "piers", "message"),
    [
        ([WALL], [PIER], "quedaría sin revisar"),
        ([UNLOADED, UNLOADED], [PIER], "ya está en la fila 2"),
        ([UNLOADED | {"piso": "1"}], [PIER], "ninguna fila corresponde"),
        ([UNLOADED], [without(PIER, "M3 [kN-m]")], "falta la columna «M3»"),
        ([UNLOADED], [PIER | {"V2 [kN]": ""}], "fuerzas.csv, fila 2, columna «V2»: falta"),
        ([UNLOADED], [without(PIER, "P [kN]") | {"P": "-40"}], "falta la unidad"),
    ],
)
def test_mistakes_in_a_join(tmp_path, walls, piers, message):
    assert message in refusal(*joined(tmp_path, walls, piers))
