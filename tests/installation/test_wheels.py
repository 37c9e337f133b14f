"""The pins install with no compiler on each Python that the README names, on Windows and macOS."""

import re
import shutil
import subprocess
import sys
import tomllib

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from mp001.support.text_files import ROOT

SYSTEMS = {
    "win_amd64": {"sys_platform": "win32", "platform_machine": "AMD64"},
    "macosx_14_0_arm64": {"sys_platform": "darwin", "platform_machine": "arm64"},
    "macosx_14_0_x86_64": {"sys_platform": "darwin", "platform_machine": "x86_64"},
}


def named_pythons():
    first, last = re.search(
        r"Python 3\.(\d+) to 3\.(\d+)", (ROOT / "README.md").read_text("utf-8")
    ).groups()
    return [f"3.{minor}" for minor in range(int(first), int(last) + 1)]


@pytest.mark.parametrize("system", SYSTEMS)
@pytest.mark.parametrize("python", named_pythons())
def test_every_dependency_has_a_wheel(tmp_path, python, system):
    # Pip judges markers by the Python that runs it, so they are settled here.
    target = SYSTEMS[system] | {"python_version": python, "python_full_version": f"{python}.0"}
    lines = (ROOT / "requirements.txt").read_text("utf-8").splitlines()
    pins = [Requirement(line) for line in lines if line and not line.startswith("#")]
    pins = [pin for pin in pins if not pin.marker or pin.marker.evaluate(target)]
    (constraints := tmp_path / "pins.txt").write_text(
        "\n".join(f"{p.name}{p.specifier}" for p in pins)
    )
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))
    wanted = [*project["project"]["dependencies"], *project["build-system"]["requires"]]
    wanted += [pin.name for pin in pins if "sys_platform" in str(pin.marker)]
    command = [
        *(sys.executable, "-m", "pip", "download", "--dest", tmp_path / "wheels"),
        *("--only-binary=:all:", "-c", constraints),
        *("--python-version", python, "--platform", system, *wanted),
    ]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stdout[-1500:] + done.stderr[-500:]
    chosen = [wheel.name for wheel in (tmp_path / "wheels").iterdir()]
    shutil.rmtree(tmp_path / "wheels")
    pinned = {canonicalize_name(pin.name) for pin in pins}
    assert {canonicalize_name(wheel.partition("-")[0]) for wheel in chosen} <= pinned
