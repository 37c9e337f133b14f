"""How a formula prints, and what a mistake in a declaration says."""

import sys
from functools import partial
from importlib import import_module
from unittest.mock import patch

import numpy as np
import pytest
import sympy

import equations
from equations import ErrorDeEntrada, FueraDeRango, cantidad, confinada
from equations import simbolos as s
from equations.core import Capitulo, Columna, ajustado, con_tope, medida, por_casos
from equations.core.errors import ErrorDeDeclaracion
from equations.core.notation import LatexPrinter, TextPrinter
from equations.fuentes import MONOGRAFIA

SOURCE = MONOGRAFIA.ec("0")


def declare(function, symbol=s.F_E, chapter=None, **options):
    return (chapter or Capitulo("prueba", "1", s)).ecuacion(
        symbol, "Prueba", fuente=SOURCE, **options
    )(function)


@pytest.mark.parametrize(
    ("function", "printed"),
    [
        (lambda H, t: 1 - (H / (140 * t)) ** 2, "1 - (H/(140·t))^2"),
        (lambda k: 0.16 * (2 - k), "0.16·(2 - k)"),
        (lambda k, S: k - (S - 1), "k - (S - 1)"),
        (lambda k, S: k - 2 * (S + 1), "k - 2·(S + 1)"),
        (lambda k, S: k / (S / 3), "k/(S/3)"),
        (lambda k, S: (k**2) ** S, "(k^2)^S"),
        (lambda k: (-k) ** 2 * k**-0.4, "(-k)^2·k^(-0.4)"),
        (lambda k: con_tope(2 * k, 0.9), "2·k ≤ 0.9"),
    ],
)
def test_a_formula_prints_as_written(function, printed):
    assert TextPrinter().formula(declare(function).expr) == printed


def test_a_raised_prime_or_fraction_is_grouped():
    latex = LatexPrinter().print(declare(lambda f_m, f_y: f_m**2 / f_y**2 * (f_m / f_y) ** 2).expr)
    assert "{f'_m}^{2}" in latex
    assert r"\right)^{2}" in latex


def test_the_kgf_form_of_an_empirical_equation_is_derived():
    # 0.16/√0.0980665 and 0.60/0.0980665
    def strength(f_m, r_v):
        return con_tope(ajustado(0.16, "MPa^0.5") * (2 - r_v) * sympy.sqrt(f_m), medida("0.60 MPa"))

    printed = declare(strength, s.v_m).formula(TextPrinter(system="kgf"))
    assert printed == "v_m = 0.5109·(2 - r_v)·√(f_m) ≤ 6.118 kgf/cm²"


@pytest.mark.parametrize(
    ("function", "options", "reason"),
    [
        (lambda L, P_u: L + P_u, {}, "«P_u» es una fuerza y debe ser una longitud"),
        (lambda L: L, {}, "«L» es una longitud y debe ser un número"),
        (lambda f_m: 0.16 * sympy.sqrt(f_m), {"symbol": s.v_m}, "debe ser un esfuerzo"),
        (lambda f_m: con_tope(f_m, 0.6), {"symbol": s.v_m}, "debe ser un esfuerzo"),
        (lambda L: sympy.sin(L), {}, "debe ser un número"),
        (lambda k: k, {"rango": [s.k < s.L]}, "no concuerdan"),
        (lambda k: k, {"rango": [s.k == 1]}, "no es una condición"),
        (lambda f_mm: f_mm, {}, "«f_mm» no está declarado. ¿Quiso decir «f_m»?"),
        (lambda k: k * s.S, {}, "usa «S», que no es uno de sus argumentos"),
        (lambda k: k * sympy.Symbol("x"), {}, "«x» no es un símbolo declarado"),
        (lambda k: k * olvidada, {}, "«olvidada» no es un argumento"),  # noqa: F821
        (lambda k, S: k, {}, "no usa su argumento «S»"),
        (lambda k: k * medida("3 metross"), {}, "No se conoce la unidad"),
    ],
)
def test_a_mistake_names_its_file_line_and_reason(function, options, reason):
    with pytest.raises(ErrorDeDeclaracion) as caught:
        declare(function, **options)
    assert str(caught.value).startswith(f"{__file__}:{function.__code__.co_firstlineno}: ")
    assert reason in str(caught.value)


def test_an_id_is_declared_once():
    chapter = Capitulo("prueba", "1", s)
    chapter.constante("x", 1, "uno", fuente=SOURCE)
    with pytest.raises(
        ErrorDeDeclaracion, match=r"test_declarations.py:\d+: prueba.x: .*ya está declarado"
    ):
        chapter.constante("x", 2, "dos", fuente=SOURCE)


def test_a_table_is_checked_too():
    with pytest.raises(ErrorDeDeclaracion, match="tiene 2 celdas y no 1"):
        Capitulo("prueba", "1", s).tabla(
            "t", "T", fuente=SOURCE, columnas=[Columna("a", "a")], filas=[(1, 2)]
        )


def test_a_range_error_names_the_symbol_value_limit_and_equation():
    with pytest.raises(
        FueraDeRango,
        match=r"confinada.cortante, ec. \(8.\d+\).*P_u = -5 tonf \(posición 1.*P_u ≥ 0",
    ):
        confinada.cortante(v_m="2 kg/cm2", A_T="1 m2", P_u=cantidad([1, -5], "ton"))


def test_arrays_of_different_sizes_are_refused():
    with pytest.raises(ErrorDeEntrada, match="L tiene 2, h_c tiene 3"):
        confinada.brazo(L=cantidad([2, 3], "m"), h_c=cantidad([1, 2, 3], "cm"))


def test_unit_conversion_does_not_move_a_value_across_a_limit():
    assert cantidad("4.03 m").base / cantidad("201.5 mm").base > 20
    stocky = declare(lambda H, t: por_casos((1, H / t <= 20), si_no=0))
    assert stocky(H="4.03 m", t="201.5 mm").valor() == 1


def test_a_long_array_gives_what_its_pieces_give_and_names_a_bad_place():
    P_u = np.linspace(0, 900, 150_001)
    equation = declare(
        lambda v_m, A_T, P_u: con_tope(0.7 * (0.5 * v_m * A_T + 0.3 * P_u), 1.05 * v_m * A_T),
        s.V_mR,
        rango=[s.P_u >= 0],
    )
    shear = partial(equation, v_m="0.2 MPa", A_T=cantidad([0.5], "m2"))
    expected = np.minimum(0.7 * (50 + 0.3 * P_u), 105)
    assert np.allclose(shear(P_u=cantidad(P_u, "kN")).valor("kN"), expected, rtol=1e-13)
    for bad in (np.nan, -1):
        P_u[140_000] = bad
        with pytest.raises(ErrorDeEntrada, match="posición 140000"):
            shear(P_u=cantidad(P_u, "kN"))


def test_a_chapter_keeps_its_ranges_as_written_and_leaves_sympy_as_it_was(tmp_path, monkeypatch):
    monkeypatch.setattr("equations.__path__", [*equations.__path__, str(tmp_path)])
    start = "from equations import simbolos as s\nrango = s.t + s.L + s.t < s.H / 2\n"
    (tmp_path / "sano.py").write_text(start)
    (tmp_path / "roto.py").write_text(start + "1 / 0\n")
    with patch.dict(sys.modules), patch.dict(vars(equations)):
        assert TextPrinter().print(import_module("equations.sano").rango) == "t + L + t < H/2"
        with pytest.raises(ZeroDivisionError):
            import_module("equations.roto")
    assert s.t + s.t == 2 * s.t
