"""The register of errata, open questions and reproduced figures, in `norma/registro/*.toml`."""

import tomllib
from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import Path
from typing import Any

from equations import cantidad
from equations.core.notation import plain_words
from equations.core.numerals import FIGURES, count_figures, significant
from equations.core.quantity import Quantity, coerce
from equations.core.symbols import Constant
from equations.core.table import Reading
from mp001.decisions.options import Option
from mp001.decisions.paradoxes import explanations as sweeps
from mp001.decisions.paradoxes.curves import Paradox
from mp001.decisions.paradoxes.explanations import Explanation
from mp001.document import pages

RECOMPUTED = "recalculada"
KINDS = {
    RECOMPUTED: "recalculada",
    "resumen": "resume cifras de la fuente",
    "aritmetica": "aritmética de la fuente",
    "lectura": "leída en la fuente",
    "adoptada": "valor adoptado",
}
"""How a figure was obtained, and what the reader is told. Only the first tests an equation."""

RISKS = ("alto", "medio", "bajo")
EVIDENCE = {
    "ensayos": "ensayos",
    "mecanica": "mecánica",
    "monografia": "la monografía",
    "segunda_mano": "de segunda mano",
    "memoria": "de memoria",
    "criterio": "criterio",
}
"""What a recommendation may rest on, from the firmest down, and what the reader is told."""
LETTERS = "ABCDEF"
_LAST = 1000


@dataclass(frozen=True)
class Figure:
    """A published number beside the expression that recomputes it."""

    file: Path
    line: int
    page: Path | None
    que: str
    publicado: str
    recalculo: str
    corregido: str = ""
    """For an erratum: the right value, worked out apart from this program."""
    origen: str = ""
    """For an erratum: an expression that repeats the slip and gives the published number."""
    tolerancia: float = 0.0
    """Relative, for a source that rounded along the way. The default is its last digit."""
    clase: str = RECOMPUTED
    """A key of `KINDS`."""

    def __post_init__(self) -> None:
        if self.clase not in KINDS:
            raise TypeError(f"no existe la clase «{self.clase}»; use {', '.join(KINDS)}.")

    @property
    def kind(self) -> str:
        """A constant or a table's cell that is read back is never called recomputed."""
        value = run_of(self.page).evaluate(self.recalculo)
        return "adoptada" if isinstance(value, Constant | Reading) else self.clase

    @property
    def published(self) -> str:
        return f"{self.publicado.split()[0]} {cantidad(self.publicado).unit.name}".strip()

    @property
    def recomputed(self) -> str:
        figures = max(FIGURES, count_figures((self.corregido or self.publicado).split()[0]))
        value = self._value(self.recalculo, self.publicado)
        digits = significant(value, figures)
        digits = format(Decimal(digits), "f") if "e" in digits else digits  # as it was published
        return f"{digits} {cantidad(self.publicado).unit.name}".strip()

    def problems(self) -> list[str]:
        """What the entry says that is no longer true, and where to mend it."""
        try:
            found = self._untruths()
        except Exception as error:  # an amendment may leave its expression nothing to compute
            found = [f"ya no se puede recalcular ({error})"]
        place = f"{self.file}:{self.line}"
        return [f"{place}: «{plain_words(self.que)}»: {problem}." for problem in found]

    def _untruths(self) -> list[str]:
        found = []
        reproduces = self._gives(self.recalculo, self.publicado, self.tolerancia)
        if not self.corregido and not reproduces:
            found.append(f"ya no reproduce {self.publicado}: da {self.recomputed}")
        if self.corregido and reproduces:
            found.append(f"ya no es una errata: el recálculo da lo publicado, {self.publicado}")
        if self.corregido and not self._gives(self.recalculo, self.corregido, 0):
            found.append(f"corregido = {self.corregido}, pero el recálculo da {self.recomputed}")
        if self.origen and not self._gives(self.origen, self.publicado, self.tolerancia):
            replayed = significant(self._value(self.origen, self.publicado), 8)
            found.append(f"su origen ya no explica {self.publicado}: da {replayed}")
        return found

    def _value(self, expression: str, like: str) -> float:
        model = cantidad(like)
        value: Quantity = coerce(run_of(self.page).evaluate(expression), model.magnitude)
        return float(value.base / model.unit.factor)

    def _gives(self, expression: str, number: str, tolerance: float) -> bool:
        digits = Decimal(number.split()[0])
        half_digit = 0.5 * 10.0 ** int(digits.as_tuple().exponent)
        allowed = max(half_digit, tolerance * abs(float(digits))) * (1 + 1e-9)
        return abs(self._value(expression, number) - float(digits)) <= allowed


@dataclass(frozen=True)
class Entry:
    kind: str
    """`errata` or `pregunta`."""
    number: int
    page: Path | None
    figures: tuple[Figure, ...]
    id: str
    titulo: str
    lugar: str
    texto: str
    """An erratum's cause, or what is in doubt; in MyST."""
    decision: str = ""
    """For a question with no options, which needs no vote: what this edition does."""
    cambia_veredicto: bool = False
    afecta: tuple[str, ...] = ()
    """The ids of the equations and tables that should point to this entry."""
    options: tuple[Option, ...] = ()
    """They make a question a decision. The first is the standard as it stands."""
    clausulas: tuple[str, ...] = ()
    """The labels of clauses that it changes, besides those that hold what it affects."""
    riesgo: str = ""
    orden: int = _LAST
    """Among those of the same risk."""
    recomienda: str = ""
    motivo: str = ""
    evidencia: dict[str, str] = field(default_factory=dict)

    def __post_init__(self) -> None:
        if self.kind == "pregunta" and (mistake := next(self._mistakes(), "")):
            raise TypeError(mistake)

    def _mistakes(self) -> Iterator[str]:
        if not self.options:
            yield from () if self.decision else ["necesita opciones, o decision si no se vota."]
            return
        letters = tuple(LETTERS[: len(self.options)])
        if len(letters) < 2 or self.options[0].computed:
            yield "la primera opción es la norma tal como está, y hace falta al menos otra."
        if not ("¿" in self.titulo and self.titulo.endswith("?")):
            yield "su titulo debe ser una pregunta."
        if self.riesgo not in RISKS:
            yield f"riesgo debe ser uno de: {', '.join(RISKS)}."
        if self.recomienda not in letters or not self.motivo:
            yield f"recomienda debe ser una de {', '.join(letters)}, con su motivo."
        if not self.evidencia or self.evidencia.keys() - EVIDENCE.keys():
            yield f"evidencia lleva una o más de estas claves: {', '.join(EVIDENCE)}."
        if not (self.afecta or self.clausulas):
            yield "necesita afecta o clausulas, para decir qué cambia."

    @property
    def label(self) -> str:
        return f"{self.kind}-{self.id}"


@dataclass(frozen=True)
class Register:
    entries: list[Entry]
    reproduced: list[Figure]
    explanations: list[Explanation]

    @property
    def decisions(self) -> list[Entry]:
        return [entry for entry in self.entries if entry.options]

    @property
    def options(self) -> list[Option]:
        """Those whose effects can be computed."""
        return [option for entry in self.entries for option in entry.options if option.computed]

    @property
    def figures(self) -> list[Figure]:
        return [*self.reproduced, *(figure for entry in self.entries for figure in entry.figures)]


def run_of(page: Path | None) -> pages.Run:
    return pages.run(page) if page else pages.NO_PAGE


def files(root: Path) -> list[Path]:
    return sorted((root / "norma" / "registro").glob("*.toml"))


def load(root: Path) -> Register:
    """Entries are numbered by kind: decisions by rank, then what changes a verdict, by file."""
    raw: list[tuple[str, Path, Path | None, tuple[Figure, ...], dict[str, Any]]] = []
    reproduced: list[Figure] = []
    explanations: list[Explanation] = []
    for file in files(root):
        text = file.read_text("utf-8")
        data = tomllib.loads(text)
        page = root / data.pop("pagina") if "pagina" in data else None
        reproduced += _figures(file, page, data.pop("coincide", []), _lines_of("coincide", text))
        explanations += _placed(
            Explanation, file, data.pop("paradoja", []), _lines_of("paradoja", text)
        )
        lines = _lines_of("pregunta.opcion", text)
        for item in data.get("pregunta", []):
            item["options"] = _placed(Option, file, item.pop("opcion", []), lines)
        for kind in ("errata", "pregunta"):
            lines = _lines_of(f"{kind}.cifra", text)
            raw += [
                (kind, file, page, _figures(file, page, item.pop("cifra", []), lines), item)
                for item in data.pop(kind, [])
            ]
        if data:
            raise ValueError(f"{file}: sobran las claves {', '.join(data)}.")
    entries: list[Entry] = []
    raw.sort(key=lambda entry: _rank(entry[-1]))
    for kind, file, page, figures, item in raw:
        number = 1 + sum(entry.kind == kind for entry in entries)
        entries.append(_build(Entry, file, kind, number, page, figures, **item))
    return Register(entries, reproduced, explanations)


def paradoxes(register: Register, root: Path) -> tuple[list[Paradox] | None, list[str]]:
    """Sweeps the standard. Gives what it finds, if it could, and where the register is wrong."""
    file = root / "norma" / "registro" / "paradojas.toml"
    try:
        found = sweeps.find()
    except Exception as error:  # an amendment may leave the walls nothing to compute
        return None, [f"{file}:1: ya no se pueden buscar las paradojas ({error})."]
    return found, list(sweeps.problems(register.explanations, found, file))


def _rank(item: dict[str, Any]) -> tuple[int, int]:
    if item.get("riesgo") in RISKS:
        return RISKS.index(item["riesgo"]), item.get("orden", _LAST)
    return len(RISKS), not item.get("cambia_veredicto")


def _placed(
    kind: type, file: Path, items: list[dict[str, Any]], lines: Iterator[int]
) -> tuple[Any, ...]:
    return tuple(_build(kind, file, file, next(lines, 1), **item) for item in items)


def _lines_of(table: str, text: str) -> Iterator[int]:
    return (n for n, line in enumerate(text.splitlines(), 1) if line.startswith(f"[[{table}]]"))


def _figures(
    file: Path, page: Path | None, items: list[dict[str, Any]], lines: Iterator[int]
) -> tuple[Figure, ...]:
    return tuple(_build(Figure, file, file, next(lines, 1), page, **item) for item in items)


def _build(kind: type, file: Path, /, *args: Any, **keys: Any) -> Any:
    try:
        return kind(*args, **keys)
    except TypeError as error:
        name = keys.get("id") or keys.get("que") or f"de la línea {args[1]}"
        raise ValueError(f"{file}: la entrada {name} está mal: {error}") from None
