"""The errors that users see. Their messages are Spanish and complete in themselves."""

import difflib
import unicodedata
from collections.abc import Iterable


class ErrorDeEntrada(ValueError):
    """A value, unit or name that cannot be used."""


class FueraDeRango(ErrorDeEntrada):
    """A well-formed value that the equation or table does not cover."""


class ErrorDeDeclaracion(Exception):
    """A mistake in `equations/`. The message starts with its file and line."""


def fold(text: str) -> str:
    """The text without case or accents."""
    if text.isascii():
        return text.lower()
    decomposed = unicodedata.normalize("NFKD", text.casefold())
    return "".join(c for c in decomposed if not unicodedata.combining(c))


def suggest(name: str, valid: Iterable[str], cutoff: float = 0.0) -> str:
    """A question that offers the nearest valid name, with a leading space; or nothing."""
    wanted = fold(name)

    def likeness(option: str) -> float:
        # Part of an id is as good a hint as a misspelling of all of it.
        parts = (option, option.rpartition(".")[2])
        return max(difflib.SequenceMatcher(None, wanted, fold(part)).ratio() for part in parts)

    nearest = max(valid, key=likeness, default=None)
    if nearest is None or likeness(nearest) < cutoff:
        return ""
    return f" ¿Quiso decir «{nearest}»?"
