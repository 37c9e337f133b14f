"""The clauses that hold or cite each declaration, read from the text without Sphinx."""

import re
from collections.abc import Iterator
from functools import cache

from mp001.support.text_files import ROOT

_COMMENTARY = re.compile(r"^(:{3,})\{comentario\}.*?^\1$", re.MULTILINE | re.DOTALL)
_MARKS = re.compile(r"^(## |§ )|\{(ecuacion|tabla|limite|ver)\}[ `](\w+\.\w+)", re.MULTILINE)


def _mentions() -> Iterator[tuple[str, str, bool]]:
    """Each id, its clause, and whether the clause holds it rather than cites it."""
    for page in sorted(ROOT.glob("norma/[0-9]*.md")):
        chapter, section, clause = int(page.name.partition("-")[0]), 0, 0
        for start, kind, id_ in _MARKS.findall(_COMMENTARY.sub("", page.read_text("utf-8"))):
            if start:
                section, clause = (section + 1, 0) if start == "## " else (section, clause + 1)
            elif clause:
                yield id_, f"{chapter}.{section}.{clause}", kind != "ver"


@cache
def clause_of() -> dict[str, str]:
    return {id_: clause for id_, clause, holds in reversed(list(_mentions())) if holds}


@cache
def clauses_using() -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for id_, clause, _ in _mentions():
        found.setdefault(id_, []).append(clause)
    return found
