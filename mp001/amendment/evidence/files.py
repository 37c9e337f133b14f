"""Reads the evidence's files, keeping the line of each case."""

import csv
import re
import tomllib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from equations.core.errors import ErrorDeEntrada
from mp001.amendment.evidence.group import Case


class TomlFile:
    def __init__(self, path: Path) -> None:
        self.path = path
        text = path.read_text("utf-8")
        self._lines = list(enumerate(text.splitlines(), 1))
        try:
            self.tables: dict[str, Any] = tomllib.loads(text)
        except tomllib.TOMLDecodeError as error:
            raise ErrorDeEntrada(f"{path}: no es TOML válido: {error}.") from None

    def groups(self) -> Iterator[tuple[str, str, dict[str, Any], list[Case]]]:
        """Each table's name, source, other keys and cases. Without a list, it is its own case."""
        for name, table in self.tables.items():
            heading = re.compile(rf"\[{re.escape(name)}\]|{re.escape(name)} *= *{{")
            start = next((n for n, line in self._lines if heading.match(line)), 1)
            if not isinstance(table, dict) or not table.get("source"):
                raise self.error(start, f"a «{name}» le falta source, de dónde vienen sus cifras")
            shared = dict(table)
            source, given = shared.pop("source"), shared.pop("given", {})
            if "rows" in shared:
                cases = csv_rows(self.path.parent / shared.pop("rows"))
            elif "cases" in shared:
                cases = self._listed(start, shared.pop("cases"))
            else:
                cases, shared = [Case(self.path, start, shared)], {}
            if not cases:
                raise self.error(start, f"«{name}» no tiene casos")
            yield name, source, shared, [Case(c.file, c.line, given | c.keys) for c in cases]

    def _listed(self, start: int, cases: list[dict[str, Any]]) -> list[Case]:
        places = []
        for number, line in self._lines[start:]:
            if line.startswith("["):
                break
            if line.lstrip().startswith("{"):
                places.append(number)
        if len(places) != len(cases):
            raise self.error(start, "cada caso debe empezar en su propia línea")
        return [Case(self.path, line, keys) for line, keys in zip(places, cases, strict=True)]

    def error(self, line: int, reason: str) -> ErrorDeEntrada:
        return ErrorDeEntrada(f"{self.path}:{line}: {reason}.")


def csv_rows(path: Path) -> list[Case]:
    """Each row's cells that are not blank. Lines that start with # are comments."""
    lines = path.read_text("utf-8-sig").splitlines()
    reader = csv.reader("" if line.startswith("#") else line for line in lines)
    rows = [(reader.line_num, cells) for cells in reader if cells]
    return [
        Case(path, line, {key: cell for key, cell in zip(rows[0][1], cells, strict=False) if cell})
        for line, cells in rows[1:]
    ]
