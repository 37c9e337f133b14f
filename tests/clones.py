"""A git repository with the working tree's files, and commands run in it."""

import os
import subprocess
import sys
from pathlib import Path

from tools.amend import copy_sources


def make_repository(folder):
    copy_sources(folder)
    git(folder, "init", "--quiet")
    commit(folder)
    return folder


def commit(folder):
    git(folder, "add", ".")
    git(folder, "-c", "user.name=test", "-c", "user.email=", "commit", "--quiet", "-m", "Test")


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


def mp001(folder, *words):
    done = python(folder, "-m", "mp001", *words)
    assert done.returncode == 0, done.stderr
    return done.stdout


def make_accept(folder):
    command = ["make", "accept", f"BIN={Path(sys.executable).parent}", "READY="]
    done = subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    return done.stdout


def edit(path, old, new):
    text = path.read_text("utf-8")
    assert old in text, f"{path.name} no longer says {old!r}: update this test's amendment"
    path.write_text(text.replace(old, new, 1), "utf-8")
