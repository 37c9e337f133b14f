"""Tells the combinations, which are checked, from bare load cases and modes."""

import re
from enum import Enum, auto

import numpy as np

from equations.core.errors import ErrorDeEntrada, fold
from equations.core.quantity import Values
from mp001.reading.columns import Columns
from mp001.reading.etabs.pairs import split_extreme
from mp001.reading.layout import key
from mp001.reading.problems import counted

# Before version 18 there is no Case Type, and the name is all there is to go by.
_GRAVITY = re.compile(
    r"(?:super|s|roof|reducible)?(?:dead|live|dl|ll)(?:load|roof|up|red)?|[dl]r?|pp|sc|"
    r"s?c[mv](?:[rt]|techo|red)?|(?:sobre)?(?:carga)?(?:muert|viv)[oa](?:reducida|techo)?|pesopropio"
)
_LATERAL = re.compile(
    r"(?:s|e|eq|q|f?s[de]|spec|rs|sismo|sis|espectro|w|wind|viento)(?:est|din)?[xy]{1,2}"
    r"(?:[pn12]|est|din|pos|neg)?|wind|viento|sismo|quake"
)
_COMBINED = re.compile(
    r"comb|env|^u?d(?:con|wal|stl|cmp|slb)|^(?:c|u|cu|cb|co|lc|elu|lrfd)[ _-]?[0-9]"
    r"|[0-9][.,][0-9]+ ?[*(]? ?[a-z]|[a-z)] ?\+ ?[0-9a-z(]"
)


class Kind(Enum):
    MODAL = auto()
    INTERNAL = auto()
    COMBINATION = auto()
    BARE = auto()
    MAYBE_FACTORED = auto()
    """A nonlinear case, or one that is only named like a lateral case."""
    UNKNOWN = auto()


def _kind(name: str, declared: str, step: str, is_design: bool) -> Kind:
    base, declared = fold(split_extreme(name, "")[0]), key(declared)
    if name.startswith("~"):
        return Kind.INTERNAL
    if (
        key(step) == "mode"
        or declared in ("linmodeigen", "linmodritz", "linmodal", "modal")
        or (not declared and re.fullmatch(r"(?:modal|mode|modo)[0-9]*", key(base)))
    ):
        return Kind.MODAL
    if declared.startswith("comb") or (is_design and not declared):
        return Kind.COMBINATION
    if declared:
        return Kind.MAYBE_FACTORED if declared.startswith("non") else Kind.BARE
    if _COMBINED.search(base):
        return Kind.COMBINATION
    if _GRAVITY.fullmatch(key(base)):
        return Kind.BARE
    return Kind.MAYBE_FACTORED if _LATERAL.fullmatch(key(base)) else Kind.UNKNOWN


def choose(columns: Columns, names: list[str], steps: list[str]) -> tuple[Values, list[str]]:
    """The rows to check, and a count of each sort of the others."""
    is_design = columns.where(
        lambda table: (
            "combo" in key(table.columns["Output Case"].heading)
            and "case" not in key(table.columns["Output Case"].heading)
        )
    )
    described = list(
        zip(names, columns.labels("Case Type"), steps, is_design.tolist(), strict=True)
    )
    kinds = {row: _kind(*row) for row in dict.fromkeys(described)}
    of_row = np.array([kinds[row].value for row in described])
    file, problems, remarks = columns.file, columns.problems, []

    def rows(*wanted: Kind) -> Values:
        return np.isin(of_row, [kind.value for kind in wanted])

    def named(*wanted: Kind) -> str:
        return ", ".join(dict.fromkeys(row[0] for row, kind in kinds.items() if kind in wanted))

    for kind, words in ((Kind.MODAL, "modales"), (Kind.INTERNAL, "de casos internos (~)")):
        if count := np.count_nonzero(rows(kind)):
            remarks.append(f"{count} {words}")
            problems.warn(file, [], "", f"no se revisan las filas {words}: hay {count}.")
    bare = (Kind.BARE, Kind.MAYBE_FACTORED)
    if rows(Kind.COMBINATION).any():
        kept, doubtful = rows(Kind.COMBINATION, Kind.UNKNOWN), named(Kind.UNKNOWN)
        if count := np.count_nonzero(rows(*bare)):
            remarks.append(f"{count} de casos sin combinar")
            cause = (
                f"{named(*bare)}: no es una combinación, y no se revisó ({counted(count, 'fila')})."
            )
            problems.warn(file, [], "", cause)
        if maybe := named(Kind.MAYBE_FACTORED):
            cause = (
                f"{maybe}: podría llevar cargas mayoradas. Si es así, póngalo en una combinación; "
                "si no, exporte solo las combinaciones."
            )
            problems.warn(file, [], "", cause)
            problems.leave_out("hay casos sin revisar que podrían estar mayorados")
    else:
        kept, doubtful = rows(*bare, Kind.UNKNOWN), named(Kind.UNKNOWN)
        if cases := named(*bare):
            cause = (
                f"{cases}: no es una combinación, y el archivo no trae ninguna. Se revisó tal "
                "cual, sin factores de carga. Exporte las combinaciones."
            )
            problems.warn(file, [], "", cause)
            problems.leave_out("se revisaron casos de carga sin mayorar")
    if doubtful:
        cause = (
            f"{doubtful}: sin la columna Case Type no se sabe si es una combinación. Se revisó tal "
            "cual. Si lo es, agregue esa columna, con Combination."
        )
        problems.warn(file, [], "", cause)
        problems.leave_out("se tomaron por mayorados casos de tipo desconocido")
    if not kept.any():
        raise ErrorDeEntrada(f"{file}: solo trae casos modales o internos. Exporte combinaciones.")
    return kept, remarks
