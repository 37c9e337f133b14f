import json
import os
import subprocess
import sys

import pytest

from equations import catalog, confinada
from equations.core.equation import Equation

SHEAR = ["calcular", "confinada.cortante", "v_m=2kg/cm2", "A_T=3424.3cm2", "P_u=16011.82kg"]


def shear(load="16011.82 kgf"):
    return confinada.cortante(v_m="2 kgf/cm2", A_T="3424.3 cm2", P_u=load)


def test_calculate_shows_its_working(cli):
    status, out, _ = cli(*SHEAR, "--en", "kgf")
    assert status == 0
    assert "·2·3424.3" in out and "·16011.82" in out
    assert f"= {shear().en('kgf').text()}" in out
    assert "Rige la fórmula" in out


def test_calculate_says_when_the_cap_governs(cli):
    out = cli(*SHEAR[:-1], "--en", "ton", "P_u=1000", "ton")[1]
    capped = shear("1000 tonf")
    assert f"{capped.en('kgf').text()} = {capped.en('tonf').text()}" in out
    assert "Rige el tope" in out


def test_calculate_in_json(cli):
    expected = shear().valor("N") / 9.80665
    assert json.loads(cli(*SHEAR, "--json", "--en", "kgf")[1]) == {
        "ecuacion": "confinada.cortante",
        "valor": pytest.approx(expected),
        "unidad": "kgf",
    }
    default = json.loads(cli(*SHEAR, "--json")[1])
    assert (default["valor"], default["unidad"]) == (pytest.approx(expected * 9.80665e-3), "kN")


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ([*SHEAR[:-1], "P_u=5"], "P_u: a «5» le falta la unidad de una fuerza"),
        ([*SHEAR[:-1], "P_u=5m"], "«5m» es una longitud y se espera una fuerza"),
        ([*SHEAR[:-1], "P_u=nan kN"], "número finito"),
        ([*SHEAR[:-1], "P_u=-5kN"], "P_u = -5 kN; se requiere P_u ≥ 0"),
        ([*SHEAR[:-1], "Pu=5kN"], "¿Quiso decir «P_u»?"),
        ([*SHEAR[:-1], "self=5kN"], "no existe el argumento «self»"),
        (SHEAR[:-1], "falta P_u"),
        ([*SHEAR, "P_u=1kN"], "se dio dos veces"),
        ([*SHEAR, "7"], "nombre=valor"),
        ([*SHEAR, "--en", "m"], "no se puede expresar en «m»"),
        ([*SHEAR, "--json", "--en", "N" + "*mm9*m^-9" * 12], "demasiado grande o pequeña"),
        ([*SHEAR, "--json", "--en", "N" + "*m9*mm^-9" * 12], "demasiado grande o pequeña"),
        ([*SHEAR[:-1], "P_u=1 N" + "*mm9*m^-9" * 13], "demasiado grande o pequeña"),
        ([*SHEAR[:-1], "P_u=1e308 kip"], "P_u"),
        (
            [*SHEAR[:2], "v_m=1MPa", "A_T=1e300mm2", "P_u=0N", "--json", "--en", "N*mm9*m^-9"],
            "demasiado grande para expresarlo",
        ),
        ([*SHEAR, "--en"], "le falta su valor"),
        ([*SHEAR, "--jsno"], "¿Quiso decir «--json»?"),
        (["calcular", "confinada.brazo", "L=-3m", "h_c=15cm"], "L = -3 m debe ser mayor que cero"),
        (["calcular", "confinada.cortnte"], "¿Quiso decir «confinada.cortante»?"),
        (["ecuaciones", "vm_confinada"], "¿Quiso decir «materiales.vm_confinada»?"),
        (["calcula"], "¿Quiso decir «calcular»?"),
        (["calcular"], "falta ID"),
        ([], "falta ORDEN"),
        (["construir", "--salida", __file__], "no se pudo usar"),
    ],
)
def test_bad_input_exits_2_and_names_the_cause(cli, words, message):
    status, out, err = cli(*words)
    assert (status, out) == (2, "")
    assert message in err


def test_every_equation_is_listed_and_explained(cli):
    listing = cli("ecuaciones")[1]
    for id_, equation in catalog.every(Equation).items():
        assert id_ in listing
        status, out, _ = cli("ecuaciones", id_)
        assert status == 0
        assert all(f"  {name}: " in out for name in equation.arguments)
        assert "$" not in out


def test_the_locale_does_not_matter():
    environment = os.environ | {"PYTHONIOENCODING": "cp1252"}
    done = subprocess.run(
        [sys.executable, "-m", "mp001", *SHEAR], capture_output=True, env=environment, check=True
    )
    assert "≤" in done.stdout.decode("utf-8")
