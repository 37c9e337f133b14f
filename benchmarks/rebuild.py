"""The HTML rebuild after amending one coefficient, against a clean build."""

import compileall
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from benchmarks.timing import report
from tools.amend import amend, copy_sources

_BUILD = ("-m", "mp001", "construir", "--formato", "html")


def _seconds(folder: Path, *command: str) -> float:
    start = time.perf_counter()
    subprocess.run([sys.executable, *command], cwd=folder, check=True, capture_output=True)
    return time.perf_counter() - start


def _clean_and_amended(folder: Path) -> tuple[float, float]:
    copy_sources(folder)
    compileall.compile_dir(folder, quiet=1)  # as after any first run
    _seconds(folder, "-m", "mp001.amendment.accept")  # fills the finite-element cache
    clean = _seconds(folder, *_BUILD)
    amend(folder, "confinada.cortante", lambda axial: axial * 2 / 3, which=1)
    _seconds(folder, "-m", "mp001.amendment.accept")
    return clean, _seconds(folder, *_BUILD)


def main() -> int:
    runs = []
    for _ in range(3):
        with tempfile.TemporaryDirectory() as folder:
            runs.append(_clean_and_amended(Path(folder)))
    clean, amended = map(min, zip(*runs, strict=True))
    detail = f"{amended:.1f} s and {clean:.1f} s"
    return 0 if report("rebuild over a clean build", amended / clean, 1 / 3, detail) else 1


if __name__ == "__main__":
    sys.exit(main())
