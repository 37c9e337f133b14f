"""The build's output folder. It is the user's, so only what a build made there is ever touched."""

import shutil
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path

from equations.core.errors import ErrorDeEntrada
from mp001.support import atomic

ENTRY_POINTS = {
    "html": ("index.html",),
    "pdf": ("mp001.pdf", "norma.pdf", "decisiones.pdf"),
    "docx": ("mp001.docx",),
}
_CACHE, _OWNER, _LISTING = ".trabajo", ".mp001", ".archivos"


def check(output: Path, formats: Sequence[str]) -> None:
    """Refuses, before the minute that a build takes, what is already sure to stop it."""
    for name in formats:
        made = _made_in(output / name)
        _refuse_foreign(output / name, set(ENTRY_POINTS[name]) - made)
        for file in ENTRY_POINTS[name]:
            atomic.check_not_open(output / name / file)


def claim_cache(output: Path) -> Path:
    work = output / _CACHE
    work.mkdir(parents=True, exist_ok=True)
    # The first release left no mark of its own.
    is_ours = (work / _OWNER).exists() or (work / "doctrees" / "environment.pickle").exists()
    if not is_ours and any(work.iterdir()):
        raise ErrorDeEntrada(
            f"«{work}» ya existe y no la hizo mp001, que guarda ahí su caché. Muévala, o elija "
            "otra carpeta con --salida."
        )
    (work / _OWNER).touch()
    return work


def empty_cache(work: Path) -> None:
    for name in ("doctrees", *ENTRY_POINTS):
        if (work / name).exists():
            shutil.rmtree(work / name)


def publish(work: Path, output: Path, formats: Sequence[str]) -> None:
    """Replaces the earlier build's files in every format, or in none."""
    contents: dict[Path, bytes] = {}
    stale: list[Path] = []
    for name in formats:
        built, target = work / name, output / name
        files, made = _files_in(built), _made_in(target)
        new = {file: (built / file).read_bytes() for file in sorted(files)}
        changed = [file for file, data in new.items() if not _holds(target / file, data)]
        _refuse_foreign(target, set(changed) - made)
        contents |= {target / file: new[file] for file in changed}
        contents[target / _LISTING] = "\n".join(new).encode()
        stale += (target / file for file in (made - files) & _files_in(target))
    for path in contents:
        atomic.check_not_open(path)
    for path in contents:
        path.parent.mkdir(parents=True, exist_ok=True)
    atomic.write_all(contents)
    for path in stale:
        with suppress(PermissionError):  # an old page that someone has open harms nothing
            path.unlink()


def _files_in(folder: Path) -> set[str]:
    return {path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file()}


def _made_in(target: Path) -> set[str]:
    listing = target / _LISTING
    return set(listing.read_text("utf-8", "replace").splitlines()) if listing.is_file() else set()


def _holds(path: Path, data: bytes) -> bool:
    return path.is_file() and path.stat().st_size == len(data) and path.read_bytes() == data


def _refuse_foreign(target: Path, files: Iterable[str]) -> None:
    for path in (target / file for file in sorted(files)):
        if path.exists():
            raise ErrorDeEntrada(
                f"«{path}» ya existe y no lo hizo mp001. Muévalo, o elija otra carpeta con "
                "--salida. No se cambió ningún archivo."
            )
