"""`mp001.vivienda`: a house, from its plan to its verdict."""

from pathlib import Path
from typing import Any

from equations.core.errors import ErrorDeEntrada
from mp001.building.plan import Plan
from mp001.project.walls import File, Resultado
from mp001.reading.house import workbook
from mp001.reading.problems import Problems
from mp001.reports import outputs
from mp001.reports.house import records, terminal
from mp001.review.house import HouseFindings
from mp001.support import atomic

_WRITERS = outputs.WRITERS | dict.fromkeys((".svg", ".png", ".dxf"), "house.drawing")
_WRITERS |= {suffix: "house.memo" for suffix, writer in _WRITERS.items() if writer == "memo"}


class Vivienda(Resultado):
    """Public: all that `Resultado` has, and `sismo`."""

    findings: HouseFindings

    def __init__(self, plan: Plan, problems: Problems, inputs: list[Path]) -> None:
        self.inputs = inputs
        self.findings = HouseFindings(plan, problems)

    def __bool__(self) -> bool:
        return self.veredicto == "cumple"

    @property
    def sismo(self) -> dict[str, Any]:
        """As in the JSON."""
        found: dict[str, Any] = records.additions(self.findings)["sismo"]
        return found

    def json(self) -> dict[str, Any]:
        return super().json() | records.additions(self.findings)

    def guardar(
        self,
        *salidas: File,
        unidades: str = "si",
        cargas: File | None = None,
        completa: bool = False,
    ) -> None:
        """Writes summaries, reports or plans, by extension; and `cargas`, a wall file."""
        paths, loads = (
            [Path(output) for output in salidas],
            None if cargas is None else Path(cargas),
        )
        check_targets(paths, loads, self.inputs, unidades, completa)
        writers = {path: _WRITERS[path.suffix.lower()] for path in paths}
        outputs.write_with(
            writers | ({loads: "house.wall_file"} if loads else {}),
            self.findings,
            unidades,
            completa,
        )

    def __str__(self) -> str:
        return terminal.text(self.findings)


def check_targets(
    paths: list[Path], loads: Path | None, inputs: list[Path], units: str, complete: bool
) -> None:
    outputs.check(paths, inputs, units, _WRITERS, complete)
    if loads:
        atomic.check_target(loads, [".csv"], inputs)
        if loads.resolve() in (path.resolve() for path in paths):
            raise ErrorDeEntrada(f"«{loads}» no puede ser a la vez el resumen y las cargas.")


def vivienda(entrada: File) -> Vivienda:
    """Checks the house in a workbook, or in a folder of CSV. A mistake raises `ErrorDeEntrada`."""
    path, problems = Path(entrada), Problems()
    return Vivienda(workbook.read(path, problems), problems, workbook.files(path))
