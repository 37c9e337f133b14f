"""`mp001 disenar` on the sample house with its beams and stirrups blank, against checking it."""

import shutil
import sys
import tempfile
from pathlib import Path

import mp001
from benchmarks.timing import call_times, process_times, report
from mp001.sizing.choices import DESIGNED
from mp001.support.text_files import ROOT

_COLUMNS = ("columna_largo", "As_columna")


def _house(folder: Path, blank: list[str]) -> Path:
    shutil.copytree(ROOT / "examples" / "casa-de-zinc", folder)
    lines = (project := folder / "proyecto.csv").read_text(encoding="utf-8").splitlines(True)
    project.write_text("".join(n for n in lines if n.split(",")[0] not in blank), encoding="utf-8")
    return folder


def _measure(name: str, house: Path) -> list[bool]:
    output = house.with_suffix(".xlsx")
    mp001.disenar(house).guardar(output)  # it refuses a design that does not comply
    designing, checking = process_times(
        ["-m", "mp001", "disenar", str(house), "-o", str(output)],
        ["-m", "mp001", "vivienda", str(house if name == "beams" else output)],
    )
    own, plain = call_times(lambda: mp001.disenar(house), lambda: mp001.vivienda(output), repeats=5)
    return [
        report(
            f"blank {name}, commands",
            designing / checking,
            5,
            f"{designing:.2f} s and {checking:.2f} s",
        ),
        report(f"blank {name}, calls", own / plain, 5, f"{own:.3f} s and {plain:.3f} s"),
    ]


def main() -> int:
    blanks = {"beams": [n for n in DESIGNED if n not in _COLUMNS], "beams and columns": [*DESIGNED]}
    with tempfile.TemporaryDirectory() as folder:
        met = [
            result
            for name, blank in blanks.items()
            for result in _measure(name, _house(Path(folder, name), blank))
        ]
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
