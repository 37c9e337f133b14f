"""What a single cell seems to hold."""

import math
import re
from collections.abc import Sequence
from typing import Any

from equations.core.errors import fold
from mp001.reading.grid import UNCOMPUTED
from mp001.reading.packed import Packed
from mp001.reading.problems import LONGEST_CELL, plain_text

BLANKS = {"", "-", "--", "–", "—", "n/a", "n.a.", "na"}
_NUMBER = re.compile(
    r"\s*'?[-+−]?\s?[.,]?[0-9][0-9.,\s]{0,400}(?:[eE][-+]?[0-9]+)?(?:[a-zA-Z\"%][\w/·*-]{0,8})?\s*"
)
_ERROR = (
    r"#[¡¿]?(?:REF|DIV/0|VAL(?:UE|OR)|NAME|NOMBRE|NUM|NULL|NULO|SPILL|DESBORDAMIENTO|CALC|ERROR)"
    r"[!?]|#N/[AD]|#{3,}|Err:[0-9]{3}"
)
_MONTHS = "ene|jan|feb|mar|abr|apr|may|jun|jul|ago|aug|sept?|oct|nov|dic|dec"
_DATE = (
    r"[0-9]{4}-[0-9]{2}-[0-9]{2}(?:[ T][0-9:.]+)?|[0-9]{1,2}/[0-9]{1,2}/[0-9]{4}"
    rf"|[0-9]{{1,2}}-(?i:{_MONTHS})\.?(?:-[0-9]{{2,4}})?|[0-9]{{1,2}}:[0-9]{{2}}:[0-9]{{2}}"
)
_SPOILT = re.compile(rf"(?P<error>{_ERROR})|(?P<date>{_DATE})")
_ANY_SPOILT = re.compile(rf"\n(?=[#E0-9])(?:{_ERROR}|{_DATE})\n")
_TOTAL = re.compile(r"(?:(?:sub|gran )?-?total(?:es)?|sumas?|sumatoria|σ|∑)(?![^\W\d])")
_ORDINAL = (
    r"(?:primer|segund|tercer|cuart|quint|sext|ultim)[oa]?|[0-9]+\.? ?(?:er|ra|d[oa]|t[oa]|[oa°])?"
)
STOREY_WORD = r"(?:entre)?piso|nivel|planta|stor(?:e?y)|level"
_STOREY = re.compile(
    rf"(?:muros? (?:de |del |de la )?)?(?:(?:{_ORDINAL}) ?)?"
    rf"(?:{STOREY_WORD}|sotano|azotea|mez+anin[eo]?|basement|p\.?b\.?$|n\.? ?[-+] ?[0-9])"
    r"(?![^\W\d]).{0,30}"
)


def as_text(cell: Any) -> str:
    if isinstance(cell, str):
        return plain_text(cell).strip()
    return f"{cell:.15g}" if math.isfinite(cell) else "#NUM!"


def is_number(cell: Any) -> bool:
    """With or without a unit. A formula with no value may well be one."""
    return not isinstance(cell, str) or cell == UNCOMPUTED or bool(_NUMBER.fullmatch(cell))


def is_total(text: str) -> bool:
    return bool(_TOTAL.match(fold(text[:40].strip())))


def is_storey(text: str) -> bool:
    return bool(_STOREY.fullmatch(fold(text[:80])))


def is_error(text: str) -> bool:
    return bool((match := _SPOILT.fullmatch(text)) and match["error"])


def fault(text: str) -> str:
    """Why the cell can be neither a name nor a datum; or nothing."""
    if len(text) > LONGEST_CELL:
        return f"«{text[:20]}…» tiene {len(text)} caracteres. El límite es de {LONGEST_CELL}."
    if text == UNCOMPUTED:
        return f"«{text}». Abra el libro en Excel, recalcúlelo (Ctrl+Alt+F9) y guárdelo."
    if not (match := _SPOILT.fullmatch(text)):
        return ""
    if match["error"]:
        return f"«{text}» es un error de la hoja de cálculo. Corrija la celda."
    return (
        f"«{text}» es una fecha o una hora. Si la hoja de cálculo cambió lo que usted escribió, "
        "corrija el formato de la celda y escríbalo de nuevo."
    )


def faults_among(texts: Sequence[str]) -> set[str]:
    """Those that have a `fault`."""
    if isinstance(texts, Packed):
        joined, longest = texts.text + "\n", texts.size
    else:
        joined, longest = "\n".join(["", *texts, ""]), max(map(len, texts))
    if _ANY_SPOILT.search(joined) or UNCOMPUTED in joined or longest > LONGEST_CELL:
        return set(filter(fault, set(texts)))
    return set()
