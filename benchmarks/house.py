"""The house's analysis against PyNite: agreement, speed and scaling, in CPU time.

`python -m benchmarks.house` exits with 1 if a target is missed. With `--record` it only rewrites
the peer's results: those that the tests hold us to, and those that annex H prints.
"""

import csv
import sys
import tempfile
import time
from collections.abc import Callable, Iterable
from functools import partial
from importlib.metadata import version
from pathlib import Path
from typing import Any

from benchmarks import house_peer, house_plans, house_shell
from benchmarks.timing import call_times, report
from mp001.building import rows
from mp001.building.analysis import Analysis, analyse
from mp001.building.plan import Plan
from mp001.laboratory.datasets import FOLDER
from mp001.reading.house import workbook
from mp001.reading.problems import Problems
from mp001.review.house import HouseFindings
from mp001.support.text_files import ROOT

TOLERANCE, SPEED_UP, GROWTH = 0.01, 100, 12
_TWO_STOREYS = ROOT / "examples" / "casa-corregida"
_PEER = f"PyNiteFEA {version('PyNiteFEA')}"


def _plan(sketch: house_plans.Sketch) -> Plan:
    with tempfile.TemporaryDirectory() as folder:
        return workbook.read(sketch.write(Path(folder)), Problems())


def _loads(plan: Plan) -> tuple[Analysis, list[rows.Member]]:
    """From the plan to every row's loads."""
    analysis = analyse(plan, Problems())
    members = rows.members(analysis)
    rows.actions(analysis, members)
    return analysis, members


def agreement() -> bool:
    differences = []
    for sketch in map(house_plans.seeded, house_plans.SEEDS):
        theirs = house_peer.shears(sketch)
        for member in _loads(_plan(sketch))[1]:
            ours = member.base_reaction.shear.valor("kN")
            differences.append(
                abs(ours / theirs.pop((int(member.storey.name), member.pier.name)) - 1)
            )
        differences += [1.0] * len(theirs)
    detail = f"{len(differences)} piers of {len(house_plans.SEEDS)} plans"
    worst = max(differences) if all(d == d for d in differences) else float("nan")
    return report("largest difference in shear, %", 100 * worst, 100 * TOLERANCE, detail)


def speed() -> bool:
    plan = workbook.read(_TWO_STOREYS, Problems())
    ours, checked = call_times(
        lambda: _loads(plan),
        lambda: HouseFindings(plan, Problems()),
        repeats=5,
        clock=time.process_time,
    )
    analysis, members = _loads(plan)
    start = time.process_time()
    shell = house_shell.Shell(analysis, members)
    theirs = time.process_time() - start
    detail = (
        f"{theirs / ours:.0f} times faster: {ours * 1e3:.0f} ms ({checked * 1e3:.0f} ms with the "
        f"checks) against {theirs:.1f} s for {len(shell.model.quads)} shells"
    )
    return report("our time over the shell model's", ours / theirs, 1 / SPEED_UP, detail)


def scaling() -> bool:
    plans = [_plan(house_plans.rooms(*size)) for size in ((3, 3), (6, 18))]
    few, many = (sum(len(storey.walls) for storey in plan.storeys) for plan in plans)
    met = []
    tasks: dict[str, Callable[[Plan], object]] = {
        "analysis": _loads,
        "analysis and checks": lambda plan: HouseFindings(plan, Problems()),
    }
    for name, task in tasks.items():
        small, large = call_times(
            *(partial(task, plan) for plan in plans), repeats=5, clock=time.process_time
        )
        detail = f"{many} walls in {large:.2f} s and {few} in {small:.3f} s"
        met.append(
            report(f"{name}, {many / few:.1f} times the walls", large / small, GROWTH, detail)
        )
    return all(met)


def _write(path: Path, note: str, lines: Iterable[Iterable[Any]]) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        file.write(f"# {note}\n# Rewrite with `python -m benchmarks.house --record`.\n")
        csv.writer(file, lineterminator="\n").writerows(lines)


def record() -> None:
    shears = [
        (seed, *pier, f"{shear:.6g}")
        for seed in house_plans.SEEDS
        for pier, shear in house_peer.shears(house_plans.seeded(seed)).items()
    ]
    note = f"Each pier's shear in kN, by {_PEER}, for the plans of benchmarks/house_plans.py."
    _write(
        ROOT / "tests/cases/house_peer.csv", note, [("seed", "storey", "pier", "gives"), *shears]
    )

    analysis, members = _loads(workbook.read(_TWO_STOREYS, Problems()))
    shell = house_shell.Shell(analysis, members)
    forces = [
        (
            f"{member.storey.name}/{member.pier.name}",
            *(f"{value / analysis.base_shear.base:.5g}" for value in shell.pier(member)),
        )
        for member in members
    ]
    note = (
        f"examples/casa-corregida as {len(shell.model.quads)} shells in {_PEER}, per newton of "
        "base shear. See benchmarks/house_shell.py."
    )
    _write(
        FOLDER / "vivienda_placas.csv", note, [("machon", "cortante", "axial", "deriva"), *forces]
    )


def main() -> int:
    if "--record" in sys.argv:
        record()
        return 0
    return 0 if all([agreement(), speed(), scaling()]) else 1


if __name__ == "__main__":
    sys.exit(main())
