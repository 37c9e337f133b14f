"""`mp001 disenar` on a wall file."""

import json
import re

import pytest

import mp001
from equations.core.errors import ErrorDeEntrada
from mp001.sizing import remedies, wall_file
from tests.sizing import files
from tests.sizing.files import CONFINED, REINFORCED

STRONG = {"combinacion": "fuerte", "Mu [kN*m]": 400, "Vu [kN]": 12}
SLIGHT = CONFINED | {"viga_alto": "15 cm", "As_viga": "4#3"}
LONG = CONFINED | {"largo [m]": 9, "separacion_apoyos [m]": 9}
HOLLOW = REINFORCED | {"relleno": "parcial", "espesor_efectivo [cm]": 8, "As_extremo": "1#4"}
HOPELESS = CONFINED | {"muro": "H", "Vu [kN]": 5000}


def design(folder, *walls):
    return mp001.disenar(files.wall_file(folder, *walls))


def test_the_output_passes_revisar_and_the_input_stays(cli, tmp_path):
    source = files.wall_file(tmp_path, CONFINED, CONFINED | STRONG, REINFORCED)
    before, output = source.read_bytes(), tmp_path / "listo.xlsx"
    assert cli("revisar", source)[0] == 2
    status, out, _ = cli("disenar", source, "-o", output)
    assert status == 0 and "diseñados: 2" in out
    assert cli("revisar", output, "--estricto")[0] == 0
    assert source.read_bytes() == before
    assert "diseñados: 0; cumplen sin nada que llenar: 2" in cli("disenar", output)[1]


def test_the_heaviest_combination_decides_and_a_slab_needs_no_beam(tmp_path):
    light = design(tmp_path, CONFINED, REINFORCED).muros
    heavy = design(tmp_path, CONFINED, REINFORCED, CONFINED | STRONG).muros
    assert heavy[0]["acero_kg"] > light[0]["acero_kg"] and heavy[1] == light[1]
    assert "As_viga" not in light[1]["diseno"]
    assert "As_viga" in design(tmp_path, REINFORCED | {"cubierta": "liviana"}).muros[0]["diseno"]


def test_what_was_typed_stays_and_holds_for_the_wall_s_other_rows(tmp_path):
    typed = {
        "As_columna": "2#5+2#4",
        "estribos": "#3@8.5cm",
        "As_viga": "6 cm2",
        "viga_alto [m]": 0.22,
    }
    result = design(tmp_path, CONFINED | typed, CONFINED | {"combinacion": "otra"})
    result.guardar(tmp_path / "listo.xlsx")
    checked = mp001.revisar(tmp_path / "listo.xlsx")
    for wall in map(checked.muro, (0, 1)):
        assert wall.bars("As_columna")["text"] == "2#5+2#4"
        assert [wall.estribos.base, wall.As_viga.base, wall.viga_alto.base] == pytest.approx(
            [85, 600, 220]
        )


def test_a_blank_between_two_different_values_is_refused(tmp_path):
    with pytest.raises(ErrorDeEntrada, match=r"fila 4, columna «As_columna».*no dicen todas"):
        design(tmp_path, *(CONFINED | {"As_columna": bars} for bars in ("4#4", "4#5", "")))


def test_a_datum_that_is_not_steel_is_named_and_nothing_is_designed_for_it(cli, tmp_path):
    source = files.wall_file(tmp_path, CONFINED, CONFINED | {"muro": "X", "fc [kgf/cm2]": ""})
    status, out, err = cli("disenar", source, "-o", tmp_path / "listo.xlsx")
    assert status == 1 and "X (piso 1): sin diseñar; falta fc." in out and "--parcial" in err
    assert not (tmp_path / "listo.xlsx").exists()
    wall = json.loads(cli("disenar", source, "--json")[1])["muros"][1]
    assert (wall["veredicto"], wall["diseno"], wall["acero_kg"]) == ("incompleto", {}, None)
    with pytest.raises(ErrorDeEntrada, match="incompleto"):
        mp001.disenar(source).guardar(tmp_path / "listo.xlsx")


def test_a_part_is_written_only_if_asked_and_cannot_pass(cli, tmp_path):
    source, output = files.wall_file(tmp_path, CONFINED, HOPELESS), tmp_path / "parte.xlsx"
    status, out, _ = cli("disenar", source, "-o", output, "--parcial")
    assert status == 1 and "No bastó ninguno" in out
    status, _, err = cli("revisar", output)
    assert status == 2 and "fila 3, columna «As_columna»" in err and "fila 2" not in err


def test_what_was_not_read_keeps_the_file_from_being_designed(cli, tmp_path):
    source = files.wall_file(tmp_path, CONFINED | {"As_viga": "mucho"})
    status, out, _ = cli("disenar", source, "-o", tmp_path / "listo.xlsx")
    assert status == 1 and "no se pudo leer la columna «As_viga»" in out
    assert not (tmp_path / "listo.xlsx").exists()


def test_it_never_writes_over_an_input(cli, tmp_path):
    book = tmp_path / "listo.xlsx"
    design(tmp_path, CONFINED).guardar(book)
    before = book.read_bytes()
    for words in ([book], [tmp_path / "muros.csv", "--fuerzas", book]):
        status, _, err = cli("disenar", *words, "-o", book)
        assert status == 2 and "es un archivo de entrada" in err
    assert book.read_bytes() == before
    assert "debe terminar en .xlsx" in cli("disenar", book, "-o", tmp_path / "a.csv")[2]
    assert "No existe" in cli("disenar", tmp_path / "nada.csv")[2]


FORCES = [
    ["TABLE: Pier Forces"],
    ["Story", "Pier", "Output Case", "Case Type", "Location", "P", "V2", "V3", "T", "M2", "M3"],
    ["", "", "", "", "", "kN", "kN", "kN", "kN-m", "kN-m", "kN-m"],
    ["2", "C", "S", "Combination", "Bottom", -20, 5, 0, 0, 0, 12],
    ["1", "R", "S", "Combination", "Bottom", -25, 8, 0, 0, 0, 19],
    ["1", "C", "S", "Combination", "Bottom", -25, 12, 0, 0, 0, 400],
]


@pytest.mark.parametrize("together", [False, True])
def test_with_forces_a_wall_with_no_storey_serves_them_all(cli, tmp_path, together):
    unloaded = dict.fromkeys(("Pu [kN]", "Vu [kN]", "Mu [kN*m]", "piso"), "")
    walls = files.table(REINFORCED | unloaded, CONFINED | unloaded)
    source = files.write(tmp_path / "m.csv", [*walls, [], *FORCES] if together else walls)
    forces = source if together else files.write(tmp_path / "f.csv", FORCES)
    output = tmp_path / "listo.xlsx"
    status, out, err = cli("disenar", source, "--fuerzas", forces, "-o", output, "--json")
    assert status == 0, err
    assert cli("revisar", output, "--fuerzas", output if together else forces, "--estricto")[0] == 0
    alone = design(tmp_path, CONFINED | STRONG).muros[0]
    assert json.loads(out)["muros"][1]["diseno"] == alone["diseno"]


def test_a_wall_with_no_forces_is_not_designed(cli, tmp_path):
    walls = [
        w | dict.fromkeys(("Pu [kN]", "Vu [kN]", "Mu [kN*m]", "piso"), "")
        for w in (CONFINED, REINFORCED, HOPELESS)
    ]
    forces = files.write(tmp_path / "f.csv", FORCES)
    status, out, _ = cli("disenar", files.wall_file(tmp_path, *walls), "--fuerzas", forces)
    assert status == 1 and "Sin diseñar, porque no tienen fuerzas: H." in out


def applied(wall, remedy):
    """The wall as an engineer would retype it from those words alone."""
    changes = dict(re.findall(r"(\w+) = ([^,)]+)", remedy))
    for length, names in re.findall(r"a no más de ([0-9.]+ m) \(([^)]+)\)", remedy):
        changes |= dict.fromkeys(names.split(", "), length)
    for names in re.findall(
        r"dejar en blanco ([\w, ]+?)(?:, y además|$)|con ([\w, ]+) en blanco", remedy
    ):
        changes |= dict.fromkeys("".join(names).split(", "), "")
    kept = {name: value for name, value in wall.items() if name.split(" [")[0] not in changes}
    return kept | changes


def overloaded(tmp_path, wall, check, ratio):
    """With its shear and moment raised until that check has that ratio, in its nearest design."""
    heavy = wall | {"Vu [kN]": 1000, "Mu [kN*m]": 1}
    found = design(tmp_path, heavy).design.findings.checks[check].ratio[0]
    return heavy | {"Vu [kN]": 1000 * ratio / found}


@pytest.mark.parametrize(
    ("wall", "expected"),
    [
        (CONFINED | {"estribos": "#2@55cm"}, ["dejar en blanco estribos"]),
        (CONFINED | {"separacion_muros [m]": 20}, ["arriostres", "muros transversales"]),
        (SLIGHT | {"voladizo_corona [m]": 4}, ["extremo libre"]),
        (LONG | {"separacion_columnas [m]": 8.8}, ["columnas a"]),
        (CONFINED | {"estribos": "#2@55cm", "separacion_muros [m]": 20}, ["y además"]),
        ((CONFINED, "cortante_limite", 1.1), ["v'm", "más ancho"]),
        ((HOLLOW, "cortante", 1.1), ["rellenar", "más resistente", "más ancho"]),
    ],
)  # fmt: skip
def test_every_change_that_it_names_works_as_worded(tmp_path, wall, expected):
    wall = overloaded(tmp_path, *wall) if isinstance(wall, tuple) else wall
    [found] = design(tmp_path, wall).muros
    assert (found["veredicto"], found["diseno"]) == ("no_cumple", {}) and found["falla"]
    assert all(any(words in remedy for remedy in found["cambios"]) for words in expected)
    for remedy in found["cambios"]:
        assert design(tmp_path, applied(wall, remedy)).veredicto == "cumple", remedy


def test_the_least_step_of_each_kind_and_no_more_than_is_needed_of_several():
    def sought(fault_of):
        def attempt(trials):
            return [fault_of(*(r.get(kind, -1) + 1 for kind in "abc")) for _, r in trials]

        return remedies.seek([(fault_of(0, 0, 0), {"a": 4, "b": 4, "c": 2})], attempt)[0]

    assert sought(lambda a, b, c: 0 if a >= 3 or c else 5).enough == [{"a": 2}, {"c": 0}]
    both = sought(lambda a, b, c: 0 if a >= 2 and b else 9 - a)
    assert both.enough == [{"a": 1, "b": 0}]
    assert sought(lambda a, b, c: 9 - min(b, 2)) == ([], {"b": 1})


def test_it_says_where_it_stopped_looking_for_changes(tmp_path, monkeypatch):
    monkeypatch.setattr(wall_file, "MOST_REMEDIED", 1)
    result = design(tmp_path, HOPELESS, HOPELESS | {"muro": "I"})
    assert [wall["cambios"] for wall in result.muros] == [[], None]
    assert "Solo se buscaron cambios" in str(result)


def test_partial_grouting_draws_a_warning(tmp_path):
    assert any("no cambian con s_vertical" in text for text in design(tmp_path, HOLLOW).avisos)
