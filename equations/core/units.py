"""Units as engineers type them. Values are held in N and mm.

Every factor follows from three exact definitions, and the tests check each against pint. Asking
pint for them would add a third of a second to every command.
"""

import math
import re
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, lru_cache
from typing import NamedTuple

from equations.core.errors import ErrorDeEntrada, suggest


class Dimension(NamedTuple):
    force: Fraction | int = 0
    length: Fraction | int = 0

    @staticmethod
    def of(*exponents: Fraction | int) -> "Dimension":
        """Whole exponents as ints, which compare and hash many times faster."""
        return Dimension(*(int(e) if e.denominator == 1 else e for e in exponents))

    def times(self, other: "Dimension") -> "Dimension":
        return Dimension.of(self.force + other.force, self.length + other.length)

    def power(self, exponent: Fraction | int) -> "Dimension":
        return Dimension.of(self.force * exponent, self.length * exponent)

    @property
    def in_pint(self) -> str:
        return f"newton ** {float(self.force)} * millimeter ** {float(self.length)}"


NO_DIMENSION = Dimension()


@dataclass(frozen=True)
class Unit:
    name: str
    factor: float
    """N and mm in one of this unit."""
    dimension: Dimension
    system: str

    @property
    def latex(self) -> str:
        name = _SUPERSCRIPTS.sub(lambda m: "^{" + m[0].translate(_TO_PLAIN) + "}", self.name)
        name = name.replace("·", r"{\cdot}").replace("%", r"\%").replace("°", r"{}^{\circ}")
        return rf"\mathrm{{{name}}}" if name else ""


class _Atom(NamedTuple):
    name: str
    factor: float
    force: int
    length: int
    system: str
    spellings: str = ""


_GREATEST_FACTOR = 1e60
"""Far past any real unit, and far short of where a float turns into zero or infinity."""
_GRAVITY, _INCH = 9.80665, 25.4
_POUND = 0.45359237 * _GRAVITY

# A mass unit always means its weight, and a ton is the metric one.
_ATOMS = (
    _Atom("mm", 1.0, 0, 1, "si"),
    _Atom("cm", 10.0, 0, 1, "kgf", "cms"),
    _Atom("m", 1e3, 0, 1, "si", "mt mts metro metros"),
    _Atom("in", _INCH, 0, 1, "us", 'inch pulg plg pulgada pulgadas "'),
    _Atom("ft", 12 * _INCH, 0, 1, "us", "pie pies"),
    _Atom("N", 1.0, 1, 0, "si"),
    _Atom("kN", 1e3, 1, 0, "si"),
    _Atom("MN", 1e6, 1, 0, "si"),
    _Atom("kgf", _GRAVITY, 1, 0, "kgf", "kg kgs"),
    _Atom("tonf", 1e3 * _GRAVITY, 1, 0, "kgf", "t tf tn tnf ton tons tonelada toneladas"),
    _Atom("lbf", _POUND, 1, 0, "us", "lb lbs"),
    _Atom("kip", 1e3 * _POUND, 1, 0, "us", "kips klb"),
    _Atom("Pa", 1e-6, 1, -2, "si"),
    _Atom("kPa", 1e-3, 1, -2, "si"),
    _Atom("MPa", 1.0, 1, -2, "si"),
    _Atom("GPa", 1e3, 1, -2, "si"),
    _Atom("psi", _POUND / _INCH**2, 1, -2, "us"),
    _Atom("ksi", 1e3 * _POUND / _INCH**2, 1, -2, "us"),
    _Atom("psf", _POUND / (12 * _INCH) ** 2, 1, -2, "us"),
    _Atom("rad", 1.0, 0, 0, "si"),
    _Atom("°", math.pi / 180, 0, 0, "si", "deg grado grados"),
    _Atom("%", 0.01, 0, 0, "si"),
)
_BY_SPELLING = {
    spelling: atom for atom in _ATOMS for spelling in (atom.name.lower(), *atom.spellings.split())
}
_TO_PLAIN = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_TO_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_SUPERSCRIPTS = re.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+")
_FACTOR = re.compile(
    r'([a-zA-Z]+|["°%])(?:\s*\^\s*(-?[0-9](?:\.[0-9]{1,4})?)|([1-9]))?(?:\s*[-*·⋅×.]\s*|\s+|$)'
)


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """Reads `kg/cm2`, `Mpa`, `ton-m`, `cm²`, `kNm` and the like."""
    plain = _SUPERSCRIPTS.sub(lambda m: "^" + m[0].translate(_TO_PLAIN), text.strip())
    if not plain:
        return Unit("", 1.0, NO_DIMENSION, "si")
    above, *below = (part.strip() for part in plain.replace("**", "^").split("/"))
    powers = [] if above == "1" else _product(above, text)
    for part in below:
        grouped = part.startswith("(") and part.endswith(")")
        divisors = _product(part[1:-1] if grouped else part, text)
        if len(divisors) > 1 and not grouped:
            raise ErrorDeEntrada(f"La unidad «{text}» es ambigua: agrupe el divisor con ( ).")
        powers += [(atom, -exponent) for atom, exponent in divisors]
    return _compose(powers, text)


def _product(part: str, whole: str) -> list[tuple[_Atom, Fraction]]:
    powers: list[tuple[_Atom, Fraction]] = []
    position = 0
    while position < len(part) or not powers:
        match = _FACTOR.match(part, position)
        if not match:
            raise ErrorDeEntrada(f"No se entiende la unidad «{whole}».")
        *others, last = _atoms(match[1], whole)
        powers += [(atom, Fraction(1)) for atom in others]
        powers.append((last, Fraction(match[2] or match[3] or 1)))
        position = match.end()
    return powers


def _atoms(word: str, whole: str) -> list[_Atom]:
    spelling = word.lower()
    # Read without case, the millinewton would be a billion times too large.
    if spelling in _BY_SPELLING and word != "mN":
        return [_BY_SPELLING[spelling]]
    for cut in range(1, len(spelling)):  # a moment typed solid: kNm, kgcm
        force, arm = _BY_SPELLING.get(spelling[:cut]), _BY_SPELLING.get(spelling[cut:])
        if force and arm and (force.force, force.length, arm.force, arm.length) == (1, 0, 0, 1):
            return [force, arm]
    hint = suggest(word, (atom.name for atom in _ATOMS), cutoff=0.3)
    raise ErrorDeEntrada(f"No se conoce la unidad «{whole}».{hint}")


def _compose(powers: list[tuple[_Atom, Fraction]], whole: str) -> Unit:
    factor, dimension = 1.0, NO_DIMENSION
    for atom, exponent in powers:
        factor *= atom.factor ** float(exponent)
        if not 1 / _GREATEST_FACTOR < factor < _GREATEST_FACTOR:
            raise ErrorDeEntrada(f"La unidad «{whole:.60}» es demasiado grande o pequeña.")
        own = Dimension(atom.force, atom.length)
        dimension = dimension.times(own.power(exponent))
    leading = next((atom for atom, _ in powers if atom.force), powers[0][0] if powers else None)
    name = unit_name([(atom.name, exponent) for atom, exponent in powers])
    return Unit(name, factor, dimension, leading.system if leading else "si")


def unit_name(powers: list[tuple[str, Fraction | int]]) -> str:
    def raised(name: str, exponent: Fraction | int) -> str:
        if exponent.denominator > 1:
            return f"{name}^{float(exponent):g}"
        return name if exponent == 1 else name + str(exponent).translate(_TO_RAISED)

    above = "·".join(raised(name, exponent) for name, exponent in powers if exponent > 0)
    below = "".join("/" + raised(name, -exponent) for name, exponent in powers if exponent < 0)
    return (above or "1") + below if below else above


SYSTEMS = {"si": ("N", "mm"), "kgf": ("kgf", "cm"), "us": ("lbf", "in")}
_STRESS_NAMES = {"N/mm²": "MPa", "lbf/in²": "psi"}


@cache
def coherent_unit(dimension: Dimension, system: str) -> Unit:
    """The unit in which a system's bare numbers can be multiplied with no conversion."""
    name = unit_name(list(zip(SYSTEMS[system], dimension, strict=True)))
    return parse_unit(_STRESS_NAMES.get(name, name))
