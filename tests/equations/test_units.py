import numpy as np
import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

from equations import ErrorDeEntrada, cantidad, confinada
from equations.core.numerals import as_given, significant

G, INCH, POUND = 9.80665, 25.4, 4.4482216152605  # exact, by definition


@pytest.mark.parametrize(
    ("typed", "unit", "expected"),
    [
        ("2 kg/cm2", "MPa", 2 * G / 100),
        ("2kgf/cm²", "MPa", 2 * G / 100),
        ("2 Kg / cm^2", "MPa", 2 * G / 100),
        ("2 kg/cm**2", "MPa", 2 * G / 100),
        ("5 Mpa", "N/mm2", 5),
        ("3 KN", "N", 3000),
        ("1 ton", "kN", G),
        ("1 t", "kN", G),
        ("1 tonf", "kN", G),
        ("7,75 ton-m", "kN*m", 7.75 * G),
        ("1 kN-m", "N*mm", 1e6),
        ("1 kNm", "N*mm", 1e6),
        ("1 kN·m", "N.mm", 1e6),
        ("1 kgf - cm", "N mm", 10 * G),
        ("1 ton/m2", "kPa", G),
        ("1 kN-m/m", "N", 1000),
        ("3 cm²", "mm2", 300),
        ("1,5 m", "mm", 1500),
        ("0,125 m", "mm", 125),
        ("1.500 m", "mm", 1500),
        ("16,011.82 kg", "kgf", 16011.82),
        ("16.011,82 kg", "kgf", 16011.82),
        ("1 200 000 N", "kN", 1200),
        ("−2e3 N", "kN", -2),
        (".5 m", "cm", 50),
        ("1500 psi", "MPa", 1500 * POUND / INCH**2),
        ("60 ksi", "lb/in2", 60000),
        ("1 kip-ft", "N*mm", 12000 * POUND * INCH),
        ('8"', "mm", 8 * INCH),
        ("180°", "rad", np.pi),
        ("0.25 %", "", 0.0025),
    ],
)
def test_units_as_engineers_type_them(typed, unit, expected):
    assert cantidad(typed).valor(unit) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("1,500 kg", "ambiguo"),
        ("1.2.3 m", "no es un número"),
        ("nan m", "número finito"),
        ("1e999 m", "número finito"),
        ("", "número finito"),
        ("3 kgff", "¿Quiso decir «kgf»?"),
        ("3 mN", "No se conoce"),
        ("3 kN/m*m", "ambigua"),
        ("3 m/", "No se entiende"),
        ("3 4 m", "No se entiende"),
        ("2*3 m", "No se entiende"),
        ("1 __import__('os')", "No se entiende"),
    ],
)
def test_what_cannot_be_read_is_refused(typed, cause):
    with pytest.raises(ErrorDeEntrada, match=cause):
        cantidad(typed)


@given(st.text("0123456789.,-+e kgNmcfPa/*^²()", max_size=14) | st.text(max_size=8))
def test_any_text_gives_a_finite_number_or_our_error(text):
    try:
        value = cantidad(text)
    except ErrorDeEntrada as error:
        assert str(error)
    else:
        assert np.isfinite(value.base)


@given(st.integers(0, 10**8))
def test_a_decimal_comma_is_a_decimal_point(hundredths):
    number = f"{hundredths / 100:.2f}"
    assert cantidad(number.replace(".", ",") + " m").valor("m") == pytest.approx(hundredths / 100)


@given(st.floats(1e-12, 1e15))
def test_four_figures_are_always_shown(value):
    assert float(significant(value)) == pytest.approx(value, rel=5.001e-4)


def test_figures_not_decimals():
    assert [significant(x) for x in (0.0004, 5759.48, 98533.32, 7.9125, 4.725e9)] == [
        "0.0004",
        "5759",
        "98533",
        "7.913",
        "4.725e9",
    ]
    assert as_given(16011.82) == "16011.82"


def test_quantities_from_any_pint_registry():
    units = pint.UnitRegistry()
    L = np.array([2.0, 3.0]) * units.m
    assert confinada.brazo(L=L, h_c=20 * units.cm).valor("cm") == pytest.approx([180, 280])
    with pytest.raises(ErrorDeEntrada, match="son masas"):
        confinada.flexion_fuera_del_plano(f_r=3 * units.kg / units.cm**2)


def test_a_value_needs_a_unit_of_its_own_dimension():
    for unit in ("", "kN"):
        with pytest.raises(ErrorDeEntrada, match="es una longitud"):
            confinada.brazo(L="3 m", h_c="20 cm").valor(unit)


IN_PINT = {
    "mm": "mm", "cm": "cm", "m": "m", "pulg": "inch", "pie": "foot", "N": "N", "kN": "kN",
    "MN": "MN", "kg": "kgf", "ton": "force_metric_ton", "lb": "lbf", "kip": "kip", "Pa": "Pa",
    "kPa": "kPa", "MPa": "MPa", "GPa": "GPa", "psi": "psi", "ksi": "ksi", "psf": "lbf/ft**2",
    "rad": "rad", "deg": "degree", "%": "percent",
}  # fmt: skip


@pytest.mark.parametrize(("ours", "theirs"), IN_PINT.items())
def test_each_factor_is_pints(ours, theirs):
    one = cantidad(1, ours)
    expected = pint.Quantity(1, theirs).m_as(one.magnitude.dimension.in_pint)
    assert one.base == pytest.approx(expected, rel=1e-14)
