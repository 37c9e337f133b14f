"""An option's effects, in the words of the decisions page."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from equations.core.sources import listed
from mp001.checks.check import Verdict, ratio_text
from mp001.checks.data.fields import CONFINED, REINFORCED
from mp001.decisions.effects import Example, Flips, OnHouse, OnTests, OnWalls

NO_CHANGE = "No cambia ningún veredicto ni el acero."
_KIND = {CONFINED: "confinado", REINFORCED: "reforzado"}
_AT_THE_LIMIT = 0.995
"""Such a ratio is that of a rule to which the walls were drawn, and says nothing."""
_FAILS = {True: ("pasa a fallar", "pasan a fallar"), False: ("deja de fallar", "dejan de fallar")}
_BECOMES = {
    Verdict.cumple: "pasa a cumplir",
    Verdict.incompleto: "queda incompleta",
    Verdict.no_cumple: "pasa a fallar",
}


@dataclass(frozen=True)
class Effects:
    walls: Mapping[str, OnWalls] = field(default_factory=dict)
    """By system."""
    houses: Mapping[str, OnHouse] = field(default_factory=dict)
    """By name."""
    tests: OnTests | None = None

    def in_full(self) -> list[tuple[str, str]]:
        """A subject and a sentence, for each subject that changes."""
        parts = [
            *(
                (f"De {found.ordinary.total} {_KIND[s]}s", _on_walls(found))
                for s, found in self.walls.items()
            ),
            ("Ejemplos", "; ".join(self._examples())),
            ("Viviendas", "; ".join(self._houses())),
            ("Diseño mayor que el ensayo", _on_tests(self.tests) if self.tests else ""),
        ]
        return [(subject, f"{text}.") for subject, text in parts if text]

    def in_brief(self) -> str:
        parts = []
        for system, found in self.walls.items():
            flips = _flips(found.ordinary, _KIND[system])
            steel = f"acero {_percent(found.steel)}" if found.steel else ""
            parts += [flips and f"{flips}, de {found.ordinary.total}", steel]
        own = sorted((n, now) for (n, variant), now in self._changed.items() if not variant)
        parts += [f"el ejemplo {number} {_FAILS[now][0]}" for number, now in own]
        parts += self._houses(whole_only=True)
        if self.tests and self.tests.after[0] != self.tests.before[0]:
            parts.append(f"da más que {self.tests.after[0]} de {self.tests.walls} ensayos")
        return "; ".join(filter(None, parts)) or "ningún muro corriente cambia de veredicto"

    @property
    def _changed(self) -> dict[Example, bool]:
        return {n: now for found in self.walls.values() for n, now in found.examples.items()}

    def _examples(self) -> Iterator[str]:
        for fails, verbs in _FAILS.items():
            here = sorted(example for example, now in self._changed.items() if now == fails)
            names = [f"el {number}" for number, variant in here if not variant]
            variants = [f"del {number}" for number, variant in here if variant]
            if variants:
                noun = "variantes" if len(variants) > 1 else "una variante"
                names.append(f"{noun} {listed(list(dict.fromkeys(variants)))}")
            if names:
                yield f"{verbs[len(here) > 1]} {listed(names)}"

    def _houses(self, whole_only: bool = False) -> Iterator[str]:
        for name, found in self.houses.items():
            if found.before != found.after:
                yield f"{name} {_BECOMES[found.after]}"
            elif not whole_only and (flips := _flips(found.piers, "muro")):
                yield f"en {name} {flips}"


def _flips(flips: Flips, noun: str, of_the_spared: str = "") -> str:
    counts = (("aprueba", flips.spared, of_the_spared), ("rechaza", flips.caught, ""))
    return " y ".join(
        f"{verb} {count} {noun}{'s ' if count > 1 else ' '}más{note}"
        for verb, count, note in counts
        if count
    )


def _on_walls(found: OnWalls) -> str:
    worst = f" (con relación de hasta {ratio_text(found.worst)})" if found.worst > 1 else ""
    worst = worst if math.isfinite(found.worst) else " (alguno sin resistencia con A)"
    verdicts = _flips(found.ordinary, "muro", worst)
    parts = [verdicts or _margins(found), f"acero {_percent(found.steel)}" if found.steel else ""]
    for count, verb in ((found.designs.spared, "gana"), (found.designs.caught, "pierde")):
        if count:
            designed = f"{count} de los {found.designs.total} que se arman"
            parts.append(f"{designed} {verb}{'n' * (count > 1)} solución")
    return "; ".join(filter(None, parts))


def _margins(found: OnWalls) -> str:
    """For when no verdict changes: how near it came."""
    fall, rise = found.moves
    moves = [
        f"{verb} hasta un {100 * abs(move):.0f}\u00a0%"
        for verb, move in (("baja", fall), ("sube", rise))
        if abs(move) >= 0.005
    ]
    if moves:
        return f"ningún veredicto cambia, y alguna relación {' o '.join(moves)}"
    if 0 < found.nearest < _AT_THE_LIMIT:
        return f"ningún veredicto cambia, y la relación en discusión no pasa de {found.nearest:.2f}"
    return ""


def _on_tests(found: OnTests) -> str:
    (calculated, measured), was = found.after, found.before
    return (
        f"{calculated} de {found.walls} con $v'_m$ calculado y {measured} con el medido "
        f"(con A, {was[0]} y {was[1]})"
    )


def _percent(change: float) -> str:
    sign = "+" if change > 0 else "−"
    return f"{sign}{max(abs(100 * change), 0.1):.1f}\u00a0%"
