"""The chapters print each kind of quantity in one unit, whichever unit it was declared in."""

from equations.core.compiler import is_reciprocal
from equations.core.magnitudes import AREA, ESFUERZO, LONGITUD, PESO_ESPECIFICO
from equations.core.notation import Binding, LatexPrinter, Piece
from equations.core.numerals import significant
from equations.core.operators import Expr
from equations.core.quantity import Quantity
from equations.core.symbols import Constant, Fixed, Leaf
from equations.core.units import Unit, parse_unit

_UNITS = {kind.dimension: kind.unit("si") for kind in (LONGITUD, AREA, ESFUERZO, PESO_ESPECIFICO)}
CUSTOMARY = parse_unit("kgf/cm2")
"""A stress is repeated in brackets as Nicaraguan suppliers and laboratories state it."""


def unit_for(declared: Unit) -> Unit:
    return _UNITS.get(declared.dimension, declared)


def digits(fixed: Fixed, unit: Unit) -> str:
    """As it was typed, if that was the unit."""
    return fixed.digits if fixed.quantity.unit == unit else number(fixed.quantity, unit)


def number(quantity: Quantity, unit: Unit) -> str:
    text = significant(quantity.base / unit.factor)
    return text if "e" not in text or abs(float(text)) < 1 else f"{float(text):.0f}"


def text(fixed: Fixed) -> str:
    unit = unit_for(fixed.quantity.unit)
    written = f"{digits(fixed, unit)}\u00a0{unit.name}".strip().replace("\u00a0°", "°")
    if fixed.magnitude is ESFUERZO:
        return f"{written} ({digits(fixed, CUSTOMARY)}\u00a0{CUSTOMARY.name})"
    return written


class ChapterPrinter(LatexPrinter):
    def _leaf(self, leaf: Leaf) -> Piece:
        if self.numbers or self.system or leaf.latex or not isinstance(leaf, Fixed) or leaf.fitted:
            return super()._leaf(leaf)
        unit = unit_for(declared := leaf.quantity.unit)
        if unit == declared:
            return super()._leaf(leaf)
        latex = self.with_unit(digits(leaf, unit), unit)
        if declared == CUSTOMARY:
            latex += rf"\ ({self.with_unit(leaf.digits, declared)})"
        return Piece(latex, Binding.QUOTIENT)

    def _product(self, factors: tuple[Expr, ...]) -> Piece:
        """A fraction inside another takes a slash, or it would be too small to read."""
        if not any(map(is_reciprocal, factors)):
            return super()._product(factors)
        inner = SentencePrinter(self.numbers, self.system)
        above = [inner._piece(f) for f in factors if not is_reciprocal(f)]
        under = [inner._piece(f.base) for f in factors if is_reciprocal(f)]
        return self.quotient(inner._times(above), inner._times(under))


def _is_coefficient(factor: Expr) -> bool:
    return isinstance(factor, Constant) and not factor.latex and not factor.quantity.unit.name


class SentencePrinter(ChapterPrinter):
    """Inside a line of text, a stacked fraction would be too small to read."""

    LOOSEST_FACTOR = Binding.PRODUCT

    def _product(self, factors: tuple[Expr, ...]) -> Piece:
        """Sympy puts a named coefficient last in a range's condition."""
        return super()._product(tuple(sorted(factors, key=lambda f: not _is_coefficient(f))))

    def quotient(self, above: Piece, under: Piece) -> Piece:
        text = f"{self.held(Binding.PRODUCT, above)}/{self.held(Binding.POWER, under)}"
        return Piece(text, Binding.QUOTIENT)
