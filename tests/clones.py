"""A git repository with the working tree's files, and commands run in it."""

import os
import shutil
import subprocess
import sys

from mp001.support.text_files import ROOT

PARTS = ("equations", "mp001", "norma", "examples", "tests")
FILES = ("conf.py", "index.md", "Makefile", "README.md", "pyproject.toml", ".gitignore")


def make_repository(folder):
    for name in PARTS:
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in FILES:
        shutil.copy(ROOT / name, folder)
    git(folder, "init", "--quiet")
    git(folder, "add", ".")
    git(folder, "-c", "user.name=test", "-c", "user.email=", "commit", "--quiet", "-m", "Start")
    return folder


def git(folder, *words):
    return subprocess.run(
        ["git", *words], cwd=folder, check=True, capture_output=True, text=True
    ).stdout


def python(folder, *words):
    environment = os.environ | {"PYTHONPATH": str(folder)}
    return subprocess.run(
        [sys.executable, *map(str, words)],
        cwd=folder,
        env=environment,
        capture_output=True,
        encoding="utf-8",
    )


def edit(path, old, new):
    text = path.read_text("utf-8")
    assert old in text, f"{path.name} no longer says {old!r}: update this test's amendment"
    path.write_text(text.replace(old, new, 1), "utf-8")
