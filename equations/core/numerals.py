"""Numbers as people type them and as the standard prints them."""

import math
import re

from equations.core.errors import ErrorDeEntrada

FIGURES = 4
TYPED_FIGURES = 7
"""A value this short was probably typed, and is shown whole."""

_SPACES = " \u00a0\u202f\u2009"
_PLAIN = re.compile(r"(-?[0-9]{1,15}(?:\.[0-9]+)?) ?([a-df-zA-DF-Z].*)\Z")
"""The usual way to type a quantity, which needs none of the care below."""
_NUMBER = re.compile(
    rf"\s*([-+−]?)\s*((?:[0-9]{{1,3}}(?:[{_SPACES}][0-9]{{3}})+(?![0-9])|[.,]?[0-9])[0-9.,]*)"
    r"([eE][-+]?[0-9]+)?"
)


def split_number(text: str) -> tuple[float, str]:
    """The number that starts the text, and the rest of it."""
    if plain := _PLAIN.match(text):
        return float(plain[1]), plain[2].strip()
    match = _NUMBER.match(text)
    if not match:
        raise ErrorDeEntrada(f"«{text}» no empieza con un número finito.")
    sign, digits, exponent = match.groups("")
    value = float(_with_decimal_point(re.sub(f"[{_SPACES}]", "", digits), exponent) + exponent)
    if not math.isfinite(value):
        raise ErrorDeEntrada(f"«{text}» no es un número finito.")
    return (-value if sign in ("-", "−") else value), text[match.end() :].strip()


def _with_decimal_point(digits: str, exponent: str) -> str:
    # Nobody groups thousands before an exponent.
    if not exponent and re.fullmatch(r"[1-9][0-9]{0,2},[0-9]{3}", digits):
        raise ErrorDeEntrada(
            f"«{digits}» es ambiguo: la coma puede ser decimal o de miles. "
            f"Escriba {digits.replace(',', '.')} o {digits.replace(',', '')}."
        )
    if re.fullmatch(r"[0-9]*[.,]?[0-9]*", digits):
        return digits.replace(",", ".")
    for group, decimal in (",.", ".,"):
        if re.fullmatch(rf"[1-9][0-9]{{0,2}}([{group}][0-9]{{3}})+([{decimal}][0-9]+)?", digits):
            return digits.replace(group, "").replace(decimal, ".")
    raise ErrorDeEntrada(f"«{digits}» no es un número: revise los puntos y las comas.")


def significant(value: float, figures: int = FIGURES) -> str:
    """The value to so many significant figures. Below a million, no whole digit is dropped."""
    if value == 0:
        return "0"
    if not math.isfinite(value):
        return "∞" if math.isinf(value) else "—"
    if figures <= 10:  # a tie rounds up, as by hand, whichever side of it the float fell
        value *= 1 + 1e-13
    if "e" not in (short := f"{value:.{figures}g}") and abs(value) < 999_999:
        return short
    mantissa, power = f"{value:.{figures - 1}e}".split("e")
    exponent = int(power)
    if -5 < exponent < 6:
        return _trim(f"{value:.{max(0, figures - 1 - exponent)}f}")
    return f"{_trim(mantissa)}e{exponent}"


def as_given(value: float, figures: int = FIGURES) -> str:
    """Like `significant`, but a short value such as 16011.82 keeps all its digits."""
    most = max(figures, TYPED_FIGURES)
    whole = f"{value:.{most}g}"
    if not abs(float(whole) - value) <= 1e-14 * abs(value):
        return significant(value, figures)
    return whole if 1e-4 <= abs(value) < 999_999 else significant(value, most)


def count_figures(number: str) -> int:
    return len(number.partition("e")[0].replace(".", "").lstrip("-0"))


def number_latex(number: str) -> str:
    mantissa, _, exponent = number.partition("e")
    return rf"{mantissa}{{\times}}10^{{{exponent}}}" if exponent else number


def _trim(digits: str) -> str:
    return digits.rstrip("0").rstrip(".") if "." in digits else digits
