"""The wall file: one row per wall and load combination."""

from difflib import SequenceMatcher
from pathlib import Path

import numpy as np

from equations.core.errors import fold, suggest
from equations.core.quantity import Values
from equations.core.symbols import Sign
from mp001.checks.data.consistency import gaps
from mp001.checks.data.fields import FIELDS, SYSTEMS, Field
from mp001.reading import plausibility
from mp001.reading import sheet as sheets
from mp001.reading.heading import key
from mp001.reading.numbers import BLANKS, Numbers
from mp001.reading.problems import Problems
from mp001.reading.sheet import Sheet
from mp001.reading.wall_rows import LABELS, WallRows

IN_PLANE = ("Pu", "Vu", "Mu")
NAMES = ("muro", "piso", "combinacion", "sistema", *FIELDS)
_NUMERIC = [name for name, field in FIELDS.items() if not field.choices]
_SYSTEM = Field("sistema", "sistema constructivo", choices=SYSTEMS, required=SYSTEMS)
_SYNONYMS = {
    "confinado": "confinada",
    "reforzado": "reforzada",
    "intermedio": "intermedia",
    "completo": "total",
    "hueco": "hueca",
    "macizo": "maciza",
    "relleno": "rellena",
}


def read(path: Path, with_loads: bool, problems: Problems) -> WallRows:
    """The rows are usable only if no error was added to `problems`."""
    sheet = sheets.read(path, {key(name): name for name in NAMES}, _NUMERIC, problems)
    reader = _Reader(sheet, problems)
    labels = {name: sheet.texts(name) for name in LABELS if name != "piso"}
    labels["piso"] = sheet.storeys("piso")
    reader.require("muro", np.array([not name for name in labels["muro"]]), "el nombre del muro")
    systems = reader.words(_SYSTEM, reader.everywhere, reader.everywhere)
    of_system = {system: systems == system for system in SYSTEMS}
    none = ~reader.everywhere
    data = {}
    for name, field in FIELDS.items():
        needed = np.any([none, *(of_system[system] for system in field.required)], axis=0)
        wanted = reader.everywhere if field.systems == SYSTEMS else of_system[field.systems[0]]
        if name in IN_PLANE:
            needed = reader.everywhere if with_loads else none
        data[name] = (reader.words if field.choices else reader.numbers)(field, wanted, needed)
    for gap in gaps(systems, data):
        reader.require(
            gap.field, gap.rows & ~reader.refused[gap.field], f"el dato, porque {gap.reason}"
        )
    if not with_loads:
        reader.forbid_loads(data)
    reader.warn_of_misspellings()
    plausibility.warn_of_sizes(sheet, data, problems)
    return WallRows((sheet.file,), sheet.rows, labels, systems, data, bars=reader.bars)


class _Reader:
    def __init__(self, sheet: Sheet, problems: Problems) -> None:
        self.sheet, self.problems = sheet, problems
        self.everywhere = np.ones(len(sheet.rows), bool)
        self.refused: dict[str, Values] = {}
        self._numbers = Numbers(sheet, _NUMERIC, problems)
        self.bars = self._numbers.bars
        self._reported: set[str] = set()

    def _error(self, name: str, rows: Values, cause: str) -> None:
        if rows.any():
            self.problems.error(
                self.sheet.file, self.sheet.rows[rows], self.sheet.columns[name].heading, cause
            )

    def require(self, name: str, blank: Values, what: str) -> None:
        if name in self.sheet.columns:
            self._error(name, blank, f"falta {what}.")
        elif blank.any():
            self._reported.add(name)
            similar = [heading for heading in self.sheet.unknown if _resembles(heading, name)]
            hint = f" ¿Es la que dice «{similar[0]}»?" if similar else ""
            cause = (
                f"falta la columna «{name}»: la fila {self.sheet.rows[blank][0]} necesita "
                f"{what}.{hint}"
            )
            self.problems.error(self.sheet.file, [self.sheet.heading_row], "", cause)

    def words(self, field: Field, wanted: Values, needed: Values) -> Values:
        texts = self.sheet.texts(field.name)
        codes = {text: code for code, text in enumerate(set(texts))}
        which = np.fromiter(map(codes.__getitem__, texts), int, len(texts))
        words, blank = [], []
        for text, code in codes.items():
            word = fold(text).removeprefix("mamposteria ")
            word = _SYNONYMS.get(word, word)
            blank.append(word in BLANKS)
            if not blank[-1] and word not in field.choices:
                cause = (
                    f"no se admite «{text[:60]}»; use "
                    f"{', '.join(field.choices)}.{suggest(text[:60], field.choices, 0.6)}"
                )
                self._error(field.name, wanted & (which == code), cause)
            words.append(word if word in field.choices else field.default)
        self.require(field.name, needed & np.array(blank)[which], f"el dato ({field.meaning})")
        return np.array(words)[which]

    def numbers(self, field: Field, wanted: Values, needed: Values) -> Values:
        values, refused = self._numbers.read(field.name, field.magnitude, wanted, field.stirrups)
        self.refused[field.name], blank = refused, np.isnan(values)
        self.require(field.name, needed & blank & ~refused, f"el dato ({field.meaning})")
        optional = (
            " Si no corresponde, deje la celda vacía."
            if field.sign is Sign.POSITIVE and not field.required
            else ""
        )
        self._error(
            field.name,
            ~blank & ~field.sign.admits(values),
            f"debe ser {field.sign.value}.{optional}",
        )
        return values

    def forbid_loads(self, data: dict[str, Values]) -> None:
        for name in IN_PLANE:
            self._error(
                name,
                ~np.isnan(data[name]),
                "con --fuerzas, esta carga quedaría sin revisar. Bórrela, o no use --fuerzas.",
            )

    def warn_of_misspellings(self) -> None:
        absent = [n for n in NAMES if n not in self.sheet.columns and n not in self._reported]
        for heading in self.sheet.unknown:
            if similar := [name for name in absent if _resembles(heading, name)]:
                cause = f"no se conoce y no se usó.{suggest(heading, similar)}"
                self.problems.warn(self.sheet.file, [self.sheet.heading_row], heading, cause)


def _resembles(heading: str, name: str) -> bool:
    typed, wanted = key(heading)[:60], key(name)
    if len(wanted) > 4 and wanted in typed:
        return True
    return SequenceMatcher(None, typed, wanted).ratio() >= 0.72
