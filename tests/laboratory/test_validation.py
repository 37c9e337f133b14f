"""Annex F. The expected figures were worked out apart from the program, for today's proposal.

Those that an amendment of the confined shear strength moves are in cases/validacion_esperado.csv.
"""

import shutil
import subprocess
import sys

import numpy as np
import pytest

from equations import cantidad, confinada, modelos_cortante, resistencia
from mp001 import Muro
from mp001.laboratory import datasets, validation
from mp001.laboratory.confined_shear import validation_text as text
from mp001.laboratory.validation import WALLS, Prediction
from mp001.support.text_files import ROOT
from tests.expected import case_rows, confirm

EXPECTED = {row["figure"]: row for row in case_rows("validacion_esperado.csv")}


def expect(figures):
    confirm(
        EXPECTED[name].mismatch("expected", found, abs=float(EXPECTED[name]["tolerance"]))
        for name, found in figures.items()
    )


def statistics(label, found, *names):
    return {f"{label}: {name}": getattr(found, name) for name in names}


def test_the_proposal_on_the_walls_that_are_not_cca():
    prediction = validation.with_formula()
    found = prediction.on("todos menos CCA")
    exceeded = " ".join(f"{wall:g}" for wall in WALLS["num"][prediction.design_ratio > 1])
    expect(
        statistics("calculated v'm", found, "count", "exceeded", "mean", "cv")
        | {"calculated v'm: walls exceeded": exceeded}
    )


def test_a_measured_strength_is_capped_as_the_standard_requires():
    expect(statistics("measured v'm", validation.with_tests().on(), "mean", "cv", "exceeded"))


@pytest.mark.parametrize("model", ["uncapped", "ntc"])
@pytest.mark.parametrize(
    "group", ["bloques de concreto", "piezas de arcilla", "piezas combinadas", "CCA", "todos"]
)
def test_measured_strengths_with_and_without_the_aspect_factor(group, model):
    found = getattr(validation, model)().on(group)
    expect(statistics(f"{model} on {group}", found, "count", "mean", "cv"))


def test_the_cap_of_the_shear_equation_never_governs_and_every_cca_wall_is_overpredicted():
    V = confinada.cortante(
        v_m=cantidad(WALLS["vm_kgf_cm2"], "kgf/cm2"),
        A_T=cantidad(WALLS["L_cm"] * WALLS["t_cm"], "cm2"),
        P_u=validation.AXIAL_LOAD,
    )
    overpredicted = validation.uncapped().ratio[WALLS["pieza"] == "CCA"] > 1
    expect(
        {
            "walls where the cap of the shear equation governs": sum("tope" in b for b in V.rama),
            "CCA walls that are not overpredicted": np.count_nonzero(~overpredicted),
        }
    )


def test_it_validates_what_the_wall_check_computes():
    H, L, t = (cantidad(WALLS[name], "cm") for name in ("H_cm", "L_cm", "t_cm"))
    walls = Muro(
        "confinada",
        **{"largo": L, "alto": H, "espesor": t, "espesor_efectivo": t, "columna_largo": t},
        **{"As_columna": "3 cm2", "k": 1, "fy": "400 MPa", "Pu": validation.AXIAL_LOAD},
        **{"fm": cantidad(WALLS["fm_kgf_cm2"], "kgf/cm2"), "Vu": validation.MEASURED},
        Mu=cantidad(WALLS["Vs_kgf"] * WALLS["H_cm"], "kgf*cm"),
    )
    tested = walls.con(vm=cantidad(WALLS["vm_kgf_cm2"], "kgf/cm2"))
    for wall, prediction in ((walls, validation.with_formula()), (tested, validation.with_tests())):
        assert wall.revisar()["cortante"].resistencia.base == pytest.approx(prediction.design)


def test_the_surveyed_models_are_fed_the_right_data():
    """Wall E1: 291 × 152 × 15 cm, under 150 kN, with f'm = 3.1793 and vm = 0.26184 MPa."""
    expected = {
        "ubc": 40.51,
        "msjc": 113.45,
        "csa": 105.26,
        "inpres": 80.82,
        "damore_decanini": 66.04,
        "moroni": 71.86,
        "colombia": 67.76,
        "san_bartolome": 50.09,
    }
    found = {model: p.nominal[0] / 1000 for model, p in validation.surveyed().items()}
    wanted = {getattr(modelos_cortante, name): kN for name, kN in expected.items()}
    assert found == pytest.approx(wanted, abs=0.01)


def test_the_factor_and_the_area_that_would_cover_every_wall():
    """Wall E4 sets both: it resisted 27.1 kN, and its nominal strength is 23.75 + 22.65 kN."""
    factor = text.safe_factor(validation.with_formula(), validation.with_tests())
    expect({"safe factor": factor, "safe area fraction": validation.safe_area_fraction()})


def test_the_phrases_follow_the_numbers():
    def scaled(factor):
        return Prediction("", factor * resistencia.phi_v.valor() * validation.MEASURED.base)

    assert text.bias(scaled(0.8)) == "un 20\u00a0% por debajo del ensayo"
    assert text.bias(scaled(1.1)) == "un 10\u00a0% por encima del ensayo"
    assert text.exceeded(scaled(0.8)) == "no supera el ensayo en ninguno de los 32 muros"
    assert text.exceeded(scaled(3)).startswith("supera el ensayo en 32 de 32 muros")
    assert text.walls(scaled(0.8), scaled(0.8), only_exceeded=True)[1][0] == "Ninguno"


def test_walls_outside_an_amended_range_are_left_out():
    design = np.where(WALLS["pieza"] == "COMB", np.nan, validation.with_formula().design)
    prediction = Prediction("", design)
    assert prediction.on().count == 29
    assert ["Piezas combinadas", "0", "—", "—", "0", "—"] in text.by_group(prediction)


KEY = "propuesta con v'm calculado, todos menos CCA: "
EXCEEDED = KEY + "muros cuya resistencia de diseño supera el ensayo"


def test_the_summary_is_flat():
    summary = validation.summary()
    assert {type(value) for value in summary.values()} == {float}
    expect(
        {
            "calculated v'm: exceeded": summary[EXCEEDED],
            "calculated v'm: mean": summary[KEY + "media de nominal/ensayo"],
            "calculated v'm: cv": summary[KEY + "CV de nominal/ensayo"],
        }
    )


def test_an_amendment_moves_the_summary(tmp_path):
    shutil.copytree(ROOT / "equations", tmp_path / "equations")
    module = tmp_path / "equations" / "resistencia.py"
    source = module.read_text("utf-8")
    module.write_text(source.replace(f'"{resistencia.phi_v.digits}"', '"0.50"'), "utf-8")
    script = (
        f"import sys; sys.path[:0] = {[str(tmp_path), str(ROOT)]!r}\n"
        f"from mp001.laboratory.validation import summary; print(summary()[{EXCEEDED!r}])"
    )
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, check=True)
    expect({"exceeded with phi_v at 0.50": float(done.stdout)})


@pytest.mark.parametrize("name", ["muros_confinados", "prismas"])
def test_each_row_names_who_tested_it(name):
    assert all(datasets.load(name)["autor"] != "")
    assert "tests were run by" in (datasets.FOLDER / f"{name}.csv").read_text("utf-8")
