"""The sample houses' reports: their pages, and their time against the same run without one."""

import sys
import tempfile
from pathlib import Path

from pypdf import PdfReader

from benchmarks.timing import process_times, report
from mp001.support.text_files import ROOT

SAMPLES = (
    ("vivienda", "casa-de-zinc"),
    ("vivienda", "casa-corregida"),
    ("revisar", "casa.csv"),
)
MOST_PAGES, MOST_TIMES = 25, 5


def main() -> int:
    met = []
    with tempfile.TemporaryDirectory() as folder:
        output = str(Path(folder, "memoria.pdf"))
        for command, name in SAMPLES:
            check = ["-m", "mp001", command, str(ROOT / "examples" / name), "--unidades", "kgf"]
            bare, written = process_times(check, [*check, "-o", output], repeats=3)
            times = f"{written:.2f} s and {bare:.2f} s"
            met += [
                report(f"{name}, with a report over without", written / bare, MOST_TIMES, times),
                report(f"{name}, pages", len(PdfReader(output).pages), MOST_PAGES, "PDF"),
            ]
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
