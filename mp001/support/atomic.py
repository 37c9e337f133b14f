"""Writes files so that a failure leaves what was there before."""

import os
import secrets
from collections.abc import Mapping, Sequence
from pathlib import Path

from equations.core.errors import ErrorDeEntrada, suggest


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


def write_all(contents: Mapping[Path, bytes]) -> None:
    drafts = {path: path.with_name(f".{secrets.token_hex(6)}.tmp") for path in contents}
    current = None
    try:
        for current, draft in drafts.items():
            with draft.open("xb") as file:
                file.write(contents[current])
                file.flush()
                os.fsync(file.fileno())
        for current, draft in drafts.items():
            draft.replace(current)
    except OSError as error:  # name the user's file, not the draft
        raise type(error)(error.errno, error.strerror, str(current)) from None
    finally:
        for draft in drafts.values():
            draft.unlink(missing_ok=True)
