"""Each normative equation, constant and table, against the cases in tests/provisions/.

docs/mutants.md describes those files. No value in them comes from this program.
"""

import math
import re
import tomllib
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pytest

from equations import ErrorDeEntrada, catalog
from equations.core.equation import Equation
from equations.core.quantity import Quantity
from equations.core.table import Table

FOLDER = Path(__file__).parents[1] / "provisions"
UNITS = {
    **{"cm": 10, "m": 1000, "inch": 25.4, "kN": 1000, "kgf": 9.80665},
    **{"psi": 0.45359237 * 9.80665 / 25.4**2, "degree": math.pi / 180},
}
NAMES = UNITS | {name: getattr(math, name) for name in ("sqrt", "pi", "ceil", "inf")}


@dataclass(frozen=True)
class Case:
    file: Path
    line: int
    name: str
    source: str
    data: dict

    @property
    def id(self):
        return f"{self.file.stem}.{self.name}"


def load(file):
    text = file.read_text("utf-8")
    lines = list(enumerate(text.splitlines(), 1))
    for name, entry in tomllib.loads(text).items():
        start = next(n for n, line in lines if re.match(rf"\[{name}\]|{name} *= *{{", line))
        source = entry.pop("source")
        if "cases" not in entry:
            yield Case(file, start, name, source, entry)
            continue
        places = (n for n, line in lines[start:] if line.lstrip().startswith("{"))
        for case in entry["cases"]:
            yield Case(file, next(places), name, source, entry.get("given", {}) | case)


def number(arithmetic):
    return np.float64(eval(str(arithmetic), {"__builtins__": {}}, NAMES))


def outcome(equation, inputs):
    given = {n: Quantity(number(x), equation.arguments[n].magnitude) for n, x in inputs.items()}
    try:
        return equation(**given).base
    except ErrorDeEntrada as error:
        # Only the stated range counts: a division by zero is refused too, but by accident.
        return "refused" if "se requiere" in str(error) else str(error)


def cell(table, row, column):
    written = table.rows[row][[c.clave for c in table.columns].index(column)]
    return written if isinstance(written, str) else table.celda(row, column).base


def comparisons(declared, data):
    """What is compared, what the program gives, and what the case expects."""
    if isinstance(declared, Table):
        row = data.pop("row")
        return [(column, cell(declared, row, column), x) for column, x in data.items()]
    expected = data.pop("gives")
    found = outcome(declared, data) if isinstance(declared, Equation) else declared.quantity.base
    return [("gives", found, expected)]


def agree(found, expected):
    if isinstance(found, str) or expected == "refused":
        return found == expected
    return math.isclose(found, number(expected), rel_tol=1e-9)


def problems(case):
    declared = catalog.declarations().get(case.id)
    if declared is None:
        found = ["is no longer declared"]
    else:
        try:
            found = [
                f"{key} = {expected}, but the program gives {got}"
                for key, got, expected in comparisons(declared, dict(case.data))
                if not agree(got, expected)
            ]
        except (KeyError, ValueError) as error:
            found = [f"no longer has these arguments, rows or columns ({error})"]
    return [f"{case.file}:{case.line}: {case.id} [{case.source}]: {text}." for text in found]


CASES = [case for file in sorted(FOLDER.glob("*.toml")) for case in load(file)]


@pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case.id}:{case.line}")
def test_provision(case):
    if found := problems(case):
        advice = "If the provision was amended, redo that line's arithmetic and name the amendment."
        pytest.fail("\n".join([*found, advice]), pytrace=False)


def test_a_case_that_is_not_true_names_its_line(tmp_path):
    file = tmp_path / "resistencia.toml"
    file.write_text(
        """phi_v = { source = "s", gives = 7 }
phi_z = { source = "s", gives = 7 }
[area_bruta]
source = "s"
given = { L = "2*m" }
cases = [
  { t = 3, gives = "2000 * 3" },
  # a comment
  { t = 3, gives = 6000.001 },
  { t = 3, gives = "refused" },
  { t = 0, gives = "refused" },
  { t = 3, b = 1, gives = 6000 },
]
[por_material]
source = "s"
cases = [
  { row = "acero", factor = 7 },
  { row = "madera", factor = 7 },
]
""",
        "utf-8",
    )
    places = [problem.split(": ")[0] for case in load(file) for problem in problems(case)]
    assert places == [f"{file}:{line}" for line in (1, 2, 9, 10, 11, 12, 17, 18)]
