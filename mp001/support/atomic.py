"""Writes files so that a failure leaves what was there before."""

import os
import shutil
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from equations.core.errors import ErrorDeEntrada, suggest

_PIECE = 2**18


def check_target(path: Path, suffixes: Sequence[str], inputs: Sequence[Path] = ()) -> None:
    """Refuses a target before any work is done for it."""
    if path.suffix.lower() not in suffixes:
        hint = suggest(path.suffix, suffixes, cutoff=0.6)
        raise ErrorDeEntrada(f"«{path}» debe terminar en {', '.join(suffixes)}.{hint}")
    if not path.parent.is_dir():
        raise ErrorDeEntrada(f"No existe la carpeta «{path.parent}».")
    if path.is_dir():
        raise ErrorDeEntrada(f"«{path}» es una carpeta.")
    if path.exists() and any(other.exists() and path.samefile(other) for other in inputs):
        raise ErrorDeEntrada(
            f"«{path}» es un archivo de entrada. Elija otro nombre para la salida."
        )
    check_not_open(path)


def check_not_open(path: Path) -> None:
    """Windows lets nobody write to a file that Excel, Word or Acrobat has open."""
    if path.is_file():
        path.open("r+b").close()


def write_all(contents: Mapping[Path, bytes | Iterable[bytes]]) -> None:
    """All of them or none, each given whole or in pieces. An error names the user's file."""
    drafts = {path: _beside(path) for path in contents}
    backups = {path: _beside(path) for path in list(contents)[:-1] if os.path.lexists(path)}
    replaced: list[Path] = []
    current = None
    try:
        for current, draft in drafts.items():
            with draft.open("xb") as file:
                file.writelines(_pieces(contents[current]))
                file.flush()
                os.fsync(file.fileno())
        for current, backup in backups.items():
            shutil.copyfile(current, backup, follow_symlinks=False)  # Wine cannot run copy2
            shutil.copystat(current, backup, follow_symlinks=False)
        for current, draft in drafts.items():
            draft.replace(current)
            replaced.append(current)
    except BaseException as error:
        for path in replaced if len(replaced) < len(drafts) else ():
            _restore(path, backups.pop(path, None))
        if isinstance(error, OSError):
            raise type(error)(error.errno, error.strerror, str(current)) from None
        raise
    finally:
        for leftover in (*drafts.values(), *backups.values()):
            with suppress(OSError):
                leftover.unlink()


def _pieces(content: bytes | Iterable[bytes]) -> Iterator[memoryview]:
    """For a larger write Linux looks for large free pages, which can take ten times as long."""
    for part in [content] if isinstance(content, bytes) else content:
        for start in range(0, len(part), _PIECE):
            yield memoryview(part)[start : start + _PIECE]


def _beside(path: Path) -> Path:
    return path.with_name(f".{os.urandom(6).hex()}.tmp")


def _restore(path: Path, backup: Path | None) -> None:
    """A backup that cannot be put back stays on the disk."""
    with suppress(OSError):
        if backup:
            backup.replace(path)
        else:
            path.unlink()
