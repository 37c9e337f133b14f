"""The two versions to compare. Git is only read, and neither tree is written to."""

import io
import json
import os
import subprocess
import sys
import zipfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from equations.core.errors import ErrorDeEntrada

_SNAPSHOT = "mp001/amendment/snapshot.py"


@dataclass(frozen=True)
class Tree:
    name: str
    folder: Path

    def ask(self, function: str, argument: Any) -> Any:
        """Calls a function of the tree's own `snapshot` module, with the tree's own equations."""
        done = subprocess.run(
            [sys.executable, "-B", "-m", "mp001.amendment.snapshot"],
            input=json.dumps([function, argument]),
            capture_output=True,
            encoding="utf-8",
            errors="replace",
            cwd=self.folder,
            env=os.environ | {"PYTHONPATH": str(self.folder), "PYTHONUTF8": "1"},
            check=False,
        )
        if done.stderr.rstrip().endswith("KeyError: 'describe_in_units'"):
            raise ErrorDeEntrada(
                f"{self.name} es anterior a --unidades-etabs. Agregue una fila de unidades bajo "
                "los encabezados de la tabla de ETABS, y quite esa opción."
            )
        if done.returncode:
            raise ErrorDeEntrada(f"{self.name} no se puede evaluar: {_cause(done.stderr)}")
        answer = json.loads(done.stdout)
        if "error" in answer:
            raise ErrorDeEntrada(f"{self.name}: {answer['error']}")
        return answer

    def unsettled(self) -> Any:
        """The evidence that the tree contradicts. The first release could not say."""
        able = (self.folder / "mp001" / "amendment" / "evidence" / "__init__.py").is_file()
        return self.ask("unsettled", None)["evidencia"] if able else []


def _cause(traceback: str) -> str:
    """The error and, unless it names its own, its place."""
    lines = traceback.strip().splitlines() or ["el proceso terminó sin explicación"]
    _, declared, message = lines[-1].partition("ErrorDeDeclaracion: ")
    places = [line.strip() for line in lines if line.lstrip().startswith('File "')]
    return message if declared else ": ".join([*places[-1:], lines[-1]])


def _git(folder: Path, *arguments: str) -> bytes | None:
    try:
        done = subprocess.run(["git", *arguments], cwd=folder, capture_output=True, check=False)
    except FileNotFoundError:
        raise ErrorDeEntrada(
            "Para comparar versiones hace falta git, y no está instalado."
        ) from None
    return None if done.returncode else done.stdout


def working_tree() -> Tree:
    top = _git(Path.cwd(), "rev-parse", "--show-toplevel")
    if top is None or not (folder := Path(os.fsdecode(top.strip()))).joinpath(_SNAPSHOT).is_file():
        raise ErrorDeEntrada(
            "Esta carpeta no está dentro de una copia git de la norma. Ejecute la orden en un "
            "clon de ella."
        )
    return Tree("la copia de trabajo", folder)


def revision(working: Tree, name: str, folder: Path) -> Tree:
    """Unpacks the revision into the folder."""
    found = _git(
        working.folder, "rev-parse", "--verify", "--quiet", "--end-of-options", f"{name}^{{commit}}"
    )
    if not found:
        raise ErrorDeEntrada(
            f"No existe la revisión «{name}». Vea las que hay con: git log --oneline"
        )
    commit = found.decode().strip()
    zipfile.ZipFile(
        io.BytesIO(_git(working.folder, "archive", "--format=zip", commit) or b"")
    ).extractall(folder)
    if not (folder / _SNAPSHOT).is_file():
        raise ErrorDeEntrada(
            f"La revisión «{name}» es anterior a esta orden y no se puede comparar."
        )
    return Tree(f"la revisión {name} ({commit[:8]})", folder)
