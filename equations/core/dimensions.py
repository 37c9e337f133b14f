"""The symbolic check of a formula's dimensions."""

from fractions import Fraction

import sympy

from equations.core.errors import ErrorDeDeclaracion
from equations.core.magnitudes import magnitude_of
from equations.core.notation import TextPrinter
from equations.core.operators import FUNCTIONS, Cases, Compound, Expr, Selection
from equations.core.symbols import Leaf
from equations.core.units import NO_DIMENSION, Dimension


def dimension_of(expr: Expr) -> Dimension | None:
    """The expression's dimension, or None for a zero, which fits any."""
    if isinstance(expr, Leaf):
        return expr.magnitude.dimension
    if expr.is_Number or expr is sympy.pi:
        return NO_DIMENSION if expr else None
    if isinstance(expr, Cases):
        for condition in expr.args[1::2]:
            check_condition(condition)
        return _common([value for value, _ in expr.branches])
    if expr.is_Add or isinstance(expr, Selection | sympy.Abs):
        return _common(expr.args)
    if expr.is_Mul:
        product = NO_DIMENSION
        for factor in expr.args:
            product = product.times(dimension_of(factor) or NO_DIMENSION)
        return product
    if expr.is_Pow:
        return _power(*expr.args)
    if expr.func in FUNCTIONS:
        require(expr.args[0], NO_DIMENSION)
        return NO_DIMENSION
    raise ErrorDeDeclaracion(f"«{expr}» no es un símbolo declarado ni una operación admitida.")


def require(expr: Expr, wanted: Dimension) -> None:
    found = dimension_of(expr)
    if found is not None and found != wanted:
        raise ErrorDeDeclaracion(
            f"las dimensiones no concuerdan: «{TextPrinter().print(expr)}» es "
            f"{magnitude_of(found).name} y debe ser {magnitude_of(wanted).name}."
        )


def check_condition(condition: Expr) -> None:
    if isinstance(condition, Compound):
        for part in condition.args:
            check_condition(part)
    elif getattr(condition, "rel_op", None) in ("<", "<=", ">", ">=", "=="):
        _common(condition.args)
    else:
        raise ErrorDeDeclaracion(
            f"«{condition}» no es una condición: use <, <=, >, >=, igual, entre, todas o alguna."
        )


def _common(terms: list[Expr]) -> Dimension | None:
    common = None
    for term in terms:
        if common is None:
            common = dimension_of(term)
        else:
            require(term, common)
    return common


def _power(base: Expr, exponent: Expr) -> Dimension | None:
    if not exponent.is_Number:
        require(exponent, NO_DIMENSION)
        require(base, NO_DIMENSION)
        return NO_DIMENSION
    dimension = dimension_of(base)
    if exponent.is_Integer:
        return dimension and dimension.power(exponent.p)
    return dimension and dimension.power(Fraction(float(exponent)).limit_denominator(10_000))
