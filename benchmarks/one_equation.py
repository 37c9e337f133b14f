"""One equation: on large arrays, printed with its substitution, and from the command line."""

import itertools
import sys
from collections.abc import Callable
from typing import Any

import numpy as np
from efficalc import Calculation, Input, clear_saved_objects, minimum
from handcalcs.decorator import handcalc

from benchmarks.timing import call_times, process_times, report
from equations import cantidad
from equations import simbolos as s
from equations.core import Capitulo, Expr, con_tope
from equations.fuentes import MONOGRAFIA

_COMMAND = "calcular confinada.cortante v_m=2kg/cm2 A_T=3424.3cm2 P_u=16011.82kg --en kgf"

# The peers have the formula typed in, so we time our own copy, which no amendment moves.
_CHAPTER, _SOURCE = Capitulo("medida", "8", s), MONOGRAFIA.ec("8.8")
_PHI = _CHAPTER.constante("phi_v", "0.70", "factor", fuente=_SOURCE, latex=r"\phi_v")


@_CHAPTER.ecuacion(s.V_mR, "Resistencia de diseño a cortante", fuente=_SOURCE, rango=[s.P_u >= 0])
def cortante(v_m: Expr, A_T: Expr, P_u: Expr) -> Expr:
    return con_tope(_PHI * (0.5 * v_m * A_T + 0.3 * P_u), 1.5 * _PHI * v_m * A_T)


def _arrays() -> bool:
    generator = np.random.default_rng(1)
    v_m, A_T, P_u = (generator.uniform(low, 4 * low, 1_000_000) for low in (1.5, 2e3, 6e3))

    def plain() -> Any:  # no units and no checks
        return np.minimum(0.7 * (0.5 * v_m * A_T + 0.3 * P_u), 1.5 * 0.7 * v_m * A_T)

    def ours() -> Any:
        inputs = {
            "v_m": cantidad(v_m, "kgf/cm2"),
            "A_T": cantidad(A_T, "cm2"),
            "P_u": cantidad(P_u, "kgf"),
        }
        return cortante(**inputs).valor("kgf")

    assert np.allclose(ours(), plain(), rtol=1e-12)
    mine, theirs = call_times(ours, plain)
    return report(
        "1,000,000 values over plain NumPy",
        mine / theirs,
        1.5,
        f"{mine * 1e3:.1f} ms and {theirs * 1e3:.1f} ms",
    )


def _with_ours(v_m: float, A_T: float, P_u: float) -> str:
    V = cortante(v_m=f"{v_m} kgf/cm2", A_T=f"{A_T} cm2", P_u=f"{P_u} kgf")
    return str(V.en("kgf"))


def _with_efficalc(stress: float, area: float, load: float) -> str:
    clear_saved_objects()
    phi, v_m = Input(r"\phi_v", 0.7), Input("v_m", stress, "kgf/cm^2")
    A_T, P_u = Input("A_T", area, "cm^2"), Input("P_u", load, "kgf")
    V = Calculation("V", minimum(phi * (0.5 * v_m * A_T + 0.3 * P_u), 1.5 * phi * v_m * A_T), "kgf")
    return f"{V.str_symbolic()} = {V.str_substituted()} = {V.str_result_with_unit()}"


def _with_handcalcs(v_m: float, A_T: float, P_u: float) -> float:
    V = min(0.7 * (0.5 * v_m * A_T + 0.3 * P_u), 1.5 * 0.7 * v_m * A_T)
    return V


def _printed() -> list[bool]:
    def call(line: Callable[..., object]) -> Callable[[], object]:
        assert "5759" in str(line(2, 3424.3, 16011.82))
        loads = itertools.count(1_000_000, 7)  # never the same twice, so no cache can help
        return lambda: line(2, 3424.3, next(loads) / 100)

    mine, efficalc, handcalcs = call_times(
        *map(call, (_with_ours, _with_efficalc, handcalc()(_with_handcalcs)))
    )
    return [
        report(
            f"a printed line over {name}",
            mine / theirs,
            limit,
            f"{mine * 1e6:.0f} µs and {theirs * 1e6:.0f} µs",
        )
        for name, theirs, limit in (("efficalc", efficalc, 1), ("handcalcs", handcalcs, 0.01))
    ]


def _command() -> bool:
    baseline = "import sympy, numpy, pint; pint.UnitRegistry()"
    mine, imports = process_times(["-m", "mp001", *_COMMAND.split()], ["-c", baseline])
    return report(
        "mp001 calcular over the imports", mine / imports, 1.5, f"{mine:.2f} s and {imports:.2f} s"
    )


def main() -> int:
    return 0 if all([_arrays(), *_printed(), _command()]) else 1


if __name__ == "__main__":
    sys.exit(main())
