"""From a sympy tree to a NumPy function, operation by operation as written."""

import math
from collections.abc import Callable, Mapping
from functools import cache, reduce
from typing import Any

import numpy as np
import sympy

from equations.core.operators import (
    FUNCTIONS,
    AllOf,
    AnyOf,
    Cases,
    Expr,
    Greatest,
    Least,
    leaves,
)
from equations.core.quantity import Values

TOLERANCE = 1e-12
"""Values this close are equal, so that converting 2.2 m to mm cannot move it across a limit."""


def at_most(a: Values, b: Values) -> Values:
    return a <= b + TOLERANCE * abs(b)


def below(a: Values, b: Values) -> Values:
    return a < b - TOLERANCE * abs(b)


def equal(a: Values, b: Values) -> Values:
    return abs(a - b) <= TOLERANCE * abs(b)


_COMPARISONS = {"at_most": at_most, "below": below, "equal": equal}
_FOR_ARRAYS = {
    **_COMPARISONS,
    **{name: getattr(np, name) for name in (*FUNCTIONS.values(), "sqrt", "minimum", "maximum")},
    "where": lambda condition, a, b: np.asarray(np.where(condition, a, b))[()],
}
_FOR_FLOATS = {
    **_COMPARISONS,
    **{name: getattr(math, name.replace("arc", "a")) for name in (*FUNCTIONS.values(), "sqrt")},
    # Unlike min and max, these pass on a NaN from either side.
    "minimum": lambda a, b: a if a <= b or a != a else b,
    "maximum": lambda a, b: a if a >= b or a != a else b,
    "where": lambda condition, a, b: a if condition else b,
}
_RELATIONS = {
    "<=": "at_most({0}, {1})",
    ">=": "at_most({1}, {0})",
    "<": "below({0}, {1})",
    ">": "below({1}, {0})",
    "==": "equal({0}, {1})",
}


def evaluate(expr: Expr, values: Mapping[Any, Values]) -> Values:
    """The expression's value, given one for each of its leaves. Check it for NaN."""
    arguments, on_floats, on_arrays = _compiled(expr)
    given = [values[leaf] for leaf in arguments]
    if np.ndarray not in map(type, given):
        try:
            value = on_floats(*map(float, given))
        except (ArithmeticError, TypeError, ValueError):
            value = None
        if type(value) is float:
            return np.float64(value)
        if type(value) is bool:
            return np.True_ if value else np.False_
        given = list(map(np.float64, given))  # NumPy gives the NaN or the infinity
    with np.errstate(all="ignore"):  # every case is computed, also those that do not apply
        return on_arrays(*given)


@cache
def _compiled(expr: Expr) -> tuple[tuple[Any, ...], Callable[..., Values], Callable[..., Values]]:
    """One text, run with NumPy or, ten times faster for single values, with `math`."""
    arguments = leaves(expr)
    names = {leaf: f"x{i}" for i, leaf in enumerate(arguments)}
    # It is generated from a checked declaration; nothing a user typed reaches it.
    code = compile(f"lambda {', '.join(names.values())}: {_code(expr, names)}", "<formula>", "eval")
    return arguments, eval(code, _FOR_FLOATS), eval(code, _FOR_ARRAYS)


def _code(expr: Expr, names: dict[Any, str]) -> str:
    if expr.is_Symbol:
        return names[expr]
    if expr.is_Atom:
        return f"({float(expr)!r})"
    if expr.is_Mul:
        above = [_code(f, names) for f in expr.args if not is_reciprocal(f)]
        under = [_code(f.base, names) for f in expr.args if is_reciprocal(f)]
        return "(" + " / ".join([" * ".join(above) or "1.0", *under]) + ")"
    args = [_code(arg, names) for arg in expr.args]
    if expr.is_Pow:
        return f"sqrt({args[0]})" if expr.exp is sympy.S.Half else f"({args[0]} ** {args[1]})"
    if isinstance(expr, Cases):
        pairs = reversed(list(zip(args[:-1:2], args[1::2], strict=True)))
        return reduce(lambda rest, c: f"where({c[1]}, {c[0]}, {rest})", pairs, args[-1])
    if isinstance(expr, Least | Greatest):
        name = "minimum" if isinstance(expr, Least) else "maximum"
        return reduce(lambda a, b: f"{name}({a}, {b})", args)
    if expr.is_Relational:
        exact = any(side.is_Number and not side for side in expr.args)
        return (
            f"({args[0]} {expr.rel_op} {args[1]})"
            if exact
            else _RELATIONS[expr.rel_op].format(*args)
        )
    for kind, operator in ((sympy.Add, " + "), (AllOf, " & "), (AnyOf, " | ")):
        if isinstance(expr, kind):
            return f"({operator.join(args)})"
    return f"{'abs' if isinstance(expr, sympy.Abs) else FUNCTIONS[expr.func]}({args[0]})"


def is_reciprocal(expr: Expr) -> bool:
    return bool(expr.is_Pow and expr.exp is sympy.S.NegativeOne)
