"""One or more tables of a kind, read as a single set of columns in the file's order."""

import re
from collections.abc import Callable, Collection, Iterator, Sequence
from difflib import SequenceMatcher
from functools import cached_property

import numpy as np

from equations.core.errors import fold, suggest
from equations.core.magnitudes import FUERZA, MOMENTO
from equations.core.quantity import Values
from equations.core.symbols import Sign
from mp001.checks.data.bars import UNNAMED, records
from mp001.checks.data.fields import Field
from mp001.reading import repeated
from mp001.reading.cells import BLANKS, as_text, fault, faults_among
from mp001.reading.layout import key, unit_of
from mp001.reading.numbers import Numbers, marks_of
from mp001.reading.problems import Problems
from mp001.reading.table import Table

_FAULTS_NAMED = 200
"""In one column. A file with more is wrong as a whole."""
_SYNONYMS = {
    "confinado": "confinada",
    "reforzado": "reforzada",
    "intermedio": "intermedia",
    "completo": "total",
    "hueco": "hueca",
    "macizo": "maciza",
    "relleno": "rellena",
    "liviano": "liviana",
}


class Columns:
    """Every mistake goes to `problems`, with its place. Values are usable only if there is none.

    A mask is an array of booleans with one for each row, or a single boolean for them all.
    """

    def __init__(
        self,
        tables: Sequence[Table],
        problems: Problems,
        defaults: "Columns | None" = None,
        dispensable: Collection[str] = (),
    ) -> None:
        """`defaults` has one row, whose values stand in for blank cells and absent columns.

        A `dispensable` column whose heading is at fault is dropped, with a warning.
        """
        self.tables, self.problems, self._defaults = tables, problems, defaults
        self.file, self.layout = tables[0].grid.file, tables[0].layout
        self.bars: dict[str, Values] = {}
        """By field, the `bars.records` of the steel that was read as bars."""
        self.refused: dict[str, Values] = {}
        """By field, the rows whose number could not be read."""
        self._reported: set[tuple[int, str]] = set()
        sheets = list(dict.fromkeys(table.grid.sheet for table in tables))
        numbers = np.concatenate([table.numbers for table in tables])
        sheet = np.repeat(
            [sheets.index(t.grid.sheet) for t in tables], [len(t.rows) for t in tables]
        )
        order = np.lexsort((numbers, sheet))
        self._order: Values = order if len(tables) > 1 else slice(None)
        self.rows: Values = numbers[self._order]
        """Each row's number in its sheet."""
        self.sheets: Values = np.array(sheets, object)[sheet[self._order]]
        ends = np.cumsum([len(table.rows) for table in tables])[:-1]
        self._parts: list[Values] = (
            np.split(np.argsort(order), ends) if len(ends) else [slice(None)]
        )
        self._positions = {
            id(table): np.arange(len(self))[part]
            for table, part in zip(tables, self._parts, strict=True)
        }
        self._forgiven = np.zeros(len(self), bool)
        for table in tables:
            for rows, heading, cause, name in table.faults:
                self._report(table.grid.place, rows, heading, cause, name in dispensable)
                if name in dispensable:
                    table.columns.pop(name, None)
                    self._reported.add((id(table), name))

    def __len__(self) -> int:
        return len(self.rows)

    def has(self, name: str) -> Values:
        """The rows whose table has that column."""
        return self.where(lambda table: name in table.columns)

    def where(self, holds: Callable[[Table], bool]) -> Values:
        return self._joined([np.full(len(table.rows), holds(table)) for table in self.tables])

    def error(self, name: str, rows: Values, cause: str) -> None:
        """At a mask, or at a list of positions. `name` may be empty."""
        self._tell(self.problems.error, name, rows, cause)

    def warn(self, name: str, rows: Values, cause: str) -> None:
        self._tell(self.problems.warn, name, rows, cause)

    def _tell(
        self,
        tell: Callable[[str, Sequence[int], str, str], None],
        name: str,
        rows: Values,
        cause: str,
    ) -> None:
        for table, here in self._by_table(rows):
            if here.any():
                tell(*table.locate(name, table.numbers[here]), cause)

    def _by_table(self, rows: Values) -> Iterator[tuple[Table, Values]]:
        mask = np.zeros(len(self), bool)
        mask[rows] = True
        return ((table, mask[part]) for table, part in zip(self.tables, self._parts, strict=True))

    def _joined(self, parts: list[Values]) -> Values:
        return parts[0] if len(parts) == 1 else np.concatenate(parts)[self._order]

    def require(self, name: str, blank: Values, what: str) -> None:
        for table, here in self._by_table(blank) if np.any(blank) else ():
            if not here.any():
                continue
            if name in table.columns:
                self.problems.error(*table.locate(name, table.numbers[here]), f"falta {what}.")
                continue
            self._reported.add((id(table), name))
            similar = [c.heading for c in table.unknown if _resembles(c.heading, name)]
            hint = f" ¿Es la que dice «{similar[0]}»?" if similar else ""
            cause = (
                f"falta una fila «{name}», con {what}."
                if table.sideways
                else f"falta la columna «{name}»: la fila {table.numbers[here][0]} necesita {what}."
            )
            self.problems.error(table.grid.place, [table.heading_row], "", cause + hint)

    def _texts(self, name: str) -> Sequence[str]:
        parts = [
            t.columns[name].texts() if name in t.columns else [""] * len(t.rows)
            for t in self.tables
        ]
        if len(parts) == 1:
            return parts[0]
        texts: list[str] = self._joined([np.array(list(part), object) for part in parts]).tolist()
        return texts

    def labels(self, name: str, what: str = "") -> list[str]:
        """Free text. With `what`, which a message would say is missing, no cell may be blank."""
        return list(self.compact_labels(name, what))

    def compact_labels(self, name: str, what: str = "") -> Sequence[str]:
        """The same, with no string for each row if it can be helped."""
        texts = self._texts(name)
        if np.any(self.has(name)) and (spoilt := faults_among(texts)):
            rows: dict[str, list[int]] = {}
            for index, text in enumerate(texts):
                if text in spoilt:
                    rows.setdefault(text, []).append(index)
            for text, indices in list(rows.items())[:_FAULTS_NAMED]:
                self.error(name, indices, fault(text))
        if what and "" in texts:
            self.require(name, np.array([not text for text in texts]), what)
        return texts

    def storeys(self, name: str, what: str = "") -> list[str]:
        """A program that took the storeys for numbers writes 1 as 1.0."""
        texts = self.labels(name, what)
        whole = {text: re.sub(r"^(-?[0-9]+)[.,]0$", r"\1", text) for text in set(texts)}
        return texts if whole.keys() == set(whole.values()) else list(map(whole.__getitem__, texts))

    def read(
        self, field: Field, wanted: Values = True, needed: Values = None, forgiven: Values = False
    ) -> Values:
        """Words; or numbers in N and mm, NaN where blank.

        Rows that are not `wanted` are ignored. Those that are `needed` may not be blank: by
        default, all of them if the field is required. In a `forgiven` row, a cell that cannot be
        read draws a warning, counts as blank and leaves the file incomplete.
        """
        needed = bool(field.required) & wanted if needed is None else needed
        self._forgiven = np.broadcast_to(forgiven, len(self))
        values, blank = (self._words if field.choices else self._numbers)(field, wanted)
        if self._defaults is not None and self._defaults.has(field.name)[0]:
            values, blank = self._with_default(self._defaults, field, values, blank & wanted)
        if np.any(needed):
            self.require(field.name, blank & needed, f"el dato ({field.meaning})")
        self._forgiven = np.zeros(len(self), bool)
        return values

    def _refuse(
        self, name: str, table: Table, rows: Values, cause: str, of_heading: bool = False
    ) -> None:
        """`rows` are positions in that table."""
        rows = np.asarray(rows)
        forgiven = self._forgiven[self._positions[id(table)][rows]]
        for here, soft in ((rows[~forgiven], False), (rows[forgiven], True)):
            if len(here):
                place = table.locate(
                    name, [table.heading_row] if of_heading else table.numbers[here]
                )
                self._report(*place, cause, soft)

    def _report(
        self, place: str, rows: Sequence[int], heading: str, cause: str, soft: bool
    ) -> None:
        if soft:
            self.problems.warn(place, rows, heading, f"{cause} No se usó.")
            self.problems.leave_out(f"no se pudo leer la columna «{heading}»")
        else:
            self.problems.error(place, rows, heading, cause)

    def _refuse_all(self, name: str, rows: Values, cause: str) -> None:
        for table, here in self._by_table(rows):
            self._refuse(name, table, np.flatnonzero(here), cause)

    def _with_default(
        self, defaults: "Columns", field: Field, values: Values, blank: Values
    ) -> tuple[Values, Values]:
        default, absent = (defaults._words if field.choices else defaults._numbers)(field, True)
        if field.name in defaults.bars:
            own = self.bars.get(field.name, records([UNNAMED] * len(self)))
            self.bars[field.name] = np.where(blank, defaults.bars[field.name], own)
        return np.where(blank, default, values), blank & absent

    def _absent(self, blank: str | float) -> tuple[Values, Values]:
        """One value, which cannot be written to, stands for the whole column."""
        return np.broadcast_to(blank, len(self)), np.ones(len(self), bool)

    def _distinct_texts(self, name: str) -> tuple[list[str], Values]:
        if len(self.tables) > 1:
            return repeated.among(self._texts(name))
        cells, which = self.tables[0].columns[name].distinct()
        texts, codes = repeated.among(list(map(as_text, cells)))
        return texts, codes.take(which)

    def _words(self, field: Field, wanted: Values) -> tuple[Values, Values]:
        if not any(field.name in table.columns for table in self.tables):
            return self._absent(field.default)
        texts, which = self._distinct_texts(field.name)
        words, blank, wrong = [], [], 0
        for code, text in enumerate(texts):
            word = " ".join(fold(text[:200]).split()).removeprefix("mamposteria ")
            word = word if word in field.choices else _SYNONYMS.get(word, word)
            blank.append(word in BLANKS)
            words.append(word if word in field.choices else field.default)
            if not blank[-1] and word not in field.choices and wrong < _FAULTS_NAMED:
                rows = wanted & (which == code)
                wrong += (rows & ~self._forgiven).any()
                cause = fault(text) or (
                    f"no se admite «{text[:60]}»; use "
                    f"{', '.join(field.choices)}.{suggest(text[:60], field.choices, 0.6)}"
                )
                self._refuse_all(field.name, rows, cause)
        return np.array(words).take(which), np.array(blank).take(which)

    @cached_property
    def _readers(self) -> list[Numbers]:
        """A table that does not show its decimal mark follows the file's other tables."""
        own = [marks_of(table) for table in self.tables]
        shared = set().union(*own)
        return [
            Numbers(table, marks or shared) for table, marks in zip(self.tables, own, strict=True)
        ]

    def _numbers(self, field: Field, wanted: Values) -> tuple[Values, Values]:
        if not any(field.name in table.columns for table in self.tables):
            self.refused[field.name] = np.zeros(len(self), bool)
            return self._absent(np.nan)
        wanted = np.broadcast_to(wanted, len(self))
        parts = [r.read(field, wanted[p]) for r, p in zip(self._readers, self._parts, strict=True)]
        values = self._joined([part.values for part in parts])
        refused = np.zeros(len(self), bool)
        for table, part in zip(self.tables, parts, strict=True):
            for refusal in part.refusals:
                refused[self._positions[id(table)][refusal.rows]] = True
                self._refuse(field.name, table, *refusal)
        self.refused[field.name] = refused & ~self._forgiven
        if any(part.bars is not None for part in parts):
            self.bars[field.name] = self._joined(
                [records([UNNAMED] * len(p.values)) if p.bars is None else p.bars for p in parts]
            )
        blank = np.isnan(values)
        if np.any(wrong := ~blank & ~field.sign.admits(values)):
            optional = field.sign is Sign.POSITIVE and not field.required
            advice = " Si no corresponde, deje la celda vacía." if optional else ""
            self._refuse_all(field.name, wrong, f"debe ser {field.sign.value}.{advice}")
            values[wrong & self._forgiven] = np.nan
        return values, blank & ~refused

    def warn_of_unused(self) -> None:
        """Names each column that seems to be a misspelt one, or a load. Call it last."""
        loads = (FUERZA.dimension, MOMENTO.dimension)
        for table in self.tables:
            absent = [
                name
                for name in self.layout.names
                if name not in table.columns and (id(table), name) not in self._reported
            ]
            for column in table.unknown:
                unit = unit_of(column.unit)
                if similar := [name for name in absent if _resembles(column.heading, name)]:
                    cause = f"no se conoce y no se usó.{suggest(column.heading, similar)}"
                elif unit and unit.dimension in loads:
                    cause = (
                        f"no se conoce y no se usó, aunque está en {column.unit}. Si es una carga "
                        "por revisar, póngale el nombre de su columna."
                    )
                elif table.sideways:
                    cause = "no se conoce y no se usó."
                else:
                    continue
                row = column.row or table.heading_row
                self.problems.warn(table.grid.place, [row], column.heading, cause)


def _resembles(heading: str, name: str) -> bool:
    typed, wanted = key(heading)[:60], key(name)
    if len(wanted) > 4 and wanted in typed:
        return True
    matcher = SequenceMatcher(None, typed, wanted)
    return matcher.quick_ratio() >= 0.72 and matcher.ratio() >= 0.72
