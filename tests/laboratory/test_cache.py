"""The cache of slow analyses: when it reruns them, and what it survives."""

import os
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pytest

from mp001.laboratory import cache
from mp001.support.text_files import ROOT


@dataclass(frozen=True)
class Size:
    count: int


@pytest.fixture
def home(tmp_path, monkeypatch):
    monkeypatch.setenv(cache.VARIABLE, str(tmp_path / "not" / "yet"))
    return tmp_path / "not" / "yet"


@pytest.fixture
def reruns(home):
    """Asks a cached analysis for its result, checks it, and says whether it had to run."""
    runs = []

    @cache.on_disk("numpy")
    def thirds(size):
        runs.append(size)
        return {"values": np.arange(size.count) / 3}

    def ask(count=4):
        runs.clear()
        assert list(thirds(Size(count))["values"]) == [i / 3 for i in range(count)]
        return bool(runs)

    return ask


def test_each_input_runs_once(reruns):
    assert [reruns(4), reruns(4), reruns(5), reruns(4)] == [True, False, True, False]


def test_another_version_of_a_library_reruns(reruns, monkeypatch):
    reruns()
    monkeypatch.setattr(cache.metadata, "version", lambda name: "99")
    assert [reruns(), reruns()] == [True, False]


@pytest.mark.parametrize(
    "damage",
    [lambda b: b"", lambda b: b[:-9], lambda b: b"x" * len(b), lambda b: b[:250] + b"?" + b[251:]],
    ids=["empty", "cut short", "overwritten", "one byte"],
)
def test_a_corrupt_entry_is_replaced(reruns, home, damage):
    reruns()
    (entry,) = home.iterdir()
    entry.write_bytes(damage(entry.read_bytes()))
    assert [reruns(), reruns()] == [True, False]


def test_one_entry_cannot_pass_for_another(reruns, home):
    reruns(4)
    (first,) = home.iterdir()
    reruns(5)
    (second,) = set(home.iterdir()) - {first}
    shutil.copy(first, second)
    assert reruns(5)


def test_an_unusable_folder_only_costs_a_rerun(reruns, home):
    home.parent.write_text("a file where the folder should be")
    assert [reruns(), reruns()] == [True, True]


def test_an_entry_appears_whole_or_not_at_all(reruns, home, monkeypatch):
    seen = []

    def refuse(draft, entry):
        seen.append((draft.stat().st_size > 0, entry.exists()))
        raise PermissionError

    monkeypatch.setattr(Path, "replace", refuse)
    assert reruns()
    assert seen == [(True, False)]
    assert list(home.iterdir()) == []


def test_nothing_is_pickled(home):
    with pytest.raises(ValueError, match="allow_pickle"):
        cache.on_disk()(lambda size: {"values": np.array([size])})(Size(1))


@pytest.mark.parametrize("package", ["mp001", "equations"])
def test_it_is_never_inside_the_package(reruns, monkeypatch, package):
    inside = ROOT / package / "cache-de-prueba"
    monkeypatch.setenv(cache.VARIABLE, str(inside))
    assert [reruns(), reruns()] == [True, True]
    assert not inside.exists()


def test_the_default_is_the_users_cache_folder(monkeypatch, tmp_path):
    monkeypatch.delenv(cache.VARIABLE)
    monkeypatch.setattr(cache.platformdirs, "user_cache_dir", lambda name, **_: tmp_path / name)
    assert cache.folder() == tmp_path.resolve() / "mp001"


ANALYSIS = """
import sys
from mp001.laboratory.aerated.cca_esfuerzos import analizar
print(analizar("M-2.64-3.0").fraccion, "skfem" in sys.modules)
"""


def test_only_a_related_edit_reruns_the_finite_elements(tmp_path, home):
    copy = tmp_path / "copy"
    for package in ("equations", "mp001"):
        shutil.copytree(ROOT / package, copy / package, ignore=shutil.ignore_patterns("*.pyc"))

    def run():
        environment = os.environ | {"PYTHONPATH": str(copy), "PYTHONDONTWRITEBYTECODE": "1"}
        command = [sys.executable, "-c", ANALYSIS]
        value, solved = subprocess.check_output(command, cwd=copy, env=environment).split()
        return float(value), solved == b"True"

    def edit(file, old, new):
        text = (copy / file).read_text("utf-8")
        assert old in text
        (copy / file).write_text(text.replace(old, new, 1), "utf-8")

    first, solved = run()
    assert solved

    edit("equations/confinada.py", "\ncapitulo =", "\n# amended\ncapitulo =")
    edit("equations/cca.py", "0.78 - 0.09", "0.77 - 0.09")
    assert run() == (first, False)

    edit("mp001/laboratory/aerated/plane_stress.py", "model.thickness *", "2 * model.thickness *")
    halved, solved = run()
    assert solved and halved == pytest.approx(first / 2)

    edit("equations/cca.py", "11236", "14000")
    with_stiffer_columns, solved = run()
    assert solved and with_stiffer_columns < 0.9 * halved
