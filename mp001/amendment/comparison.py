"""What differs between two snapshots. The result is the command's JSON."""

import math
import re
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import sympy

from mp001.amendment.trees import Tree

Record = dict[str, Any]
_NUMBER = re.compile(r"(?<![\w.])-?\d+(?:\.\d+)?(?:e[-+]?\d+)?")
_SUBSTANCE = ("texto", "oculto", "rango", "signos", "celdas", "estado")
_WORDING = ("titulo", "fuente", "lados")
_GROWTH = 0.03
"""Of a paradox's size. Any amendment moves the walls of a sweep by a little."""
_OF_A_WALL = ("estado", "rige", "relacion", "veredicto")


class Comparison:
    def __init__(
        self, before: Tree, after: Tree, walls: list[str], etabs_units: str | None = None
    ) -> None:
        self.trees = before, after
        with ThreadPoolExecutor() as pool:
            evidence = pool.submit(after.unsettled)
            self.old, self.new = (
                self.ask_both("describe_in_units", (walls, etabs_units))
                if etabs_units
                else self.ask_both("describe", walls)
            )
        self.unsettled = evidence.result()
        old, new = self.old["declaraciones"], self.new["declaraciones"]
        self.changed = [
            id_
            for id_ in {**new, **old}
            if any(
                old.get(id_, {}).get(k) != new.get(id_, {}).get(k) for k in (*_SUBSTANCE, *_WORDING)
            )
        ]

    def ask_both(self, function: str, argument: Any) -> list[Any]:
        with ThreadPoolExecutor() as pool:
            return list(pool.map(lambda tree: tree.ask(function, argument), self.trees))

    def is_equation_in_both(self, id_: str) -> bool:
        return all(
            s["declaraciones"].get(id_, {}).get("tipo") == "ecuación" for s in (self.old, self.new)
        )

    def as_json(self) -> Record:
        formulas = [id_ for id_ in self.changed if self.is_equation_in_both(id_)]
        old, new = self.ask_both("forms", formulas) if formulas else ({}, {})
        same = {id_ for id_ in formulas if _equivalent(old[id_]["algebra"], new[id_]["algebra"])}
        return {
            "version": 1,
            "antes": self.trees[0].name,
            "despues": self.trees[1].name,
            "ecuaciones": [self._declaration(id_, id_ in same) for id_ in self.changed],
            "resultados": list(self._results()),
            "veredictos": list(self._verdicts()),
            "validacion": [
                {"nombre": name, **_movement(before, after)}
                for name, before, after in _pairs(self.old["validacion"], self.new["validacion"])
                if _moved(before, after)
            ],
            "muros": list(self._walls()),
            "paradojas": list(self._paradoxes()),
            "registro": [p for p in self.new["registro"] if p not in self.old["registro"]],
            "evidencia": self.unsettled,
            "errores": [
                error for page in self.new["paginas"].values() for error in page["errores"]
            ],
        }

    def _declaration(self, id_: str, equivalent: bool) -> Record:
        old, new = (s["declaraciones"].get(id_) for s in (self.old, self.new))
        current = new or old
        differing = {k for k in _SUBSTANCE if old and new and old.get(k) != new.get(k)}
        rearranged = equivalent and bool(differing) and differing <= {"texto", "oculto"}
        change = (
            "añadida"
            if not old
            else "eliminada"
            if not new
            else "modificada"
            if differing
            else "redacción"
        )
        dependents = [] if change == "redacción" or rearranged else self._dependents(id_)
        everything = self.old["declaraciones"] | self.new["declaraciones"]
        clauses = {
            clause for other in (id_, *dependents) for clause in everything[other]["clausulas"]
        }
        return {
            "id": id_,
            "tipo": current["tipo"],
            "numero": current.get("numero"),
            "titulo": current["titulo"],
            "cambio": change,
            "solo_reordenada": rearranged,
            "antes": _shown(old, new),
            "despues": _shown(new, old),
            "dependientes": dependents,
            "clausulas": sorted(clauses, key=lambda clause: list(map(int, clause.split(".")))),
        }

    def _dependents(self, id_: str) -> list[str]:
        """What uses it in a formula or takes its result in an example, and so on."""
        links = {
            (used, user)
            for s in (self.old, self.new)
            for user, d in s["declaraciones"].items()
            for used in d["usa"]
        }
        links |= {(used, user) for s in (self.old, self.new) for used, user in s["alimenta"]}
        reached = {id_}
        while more := {user for used, user in links if used in reached} - reached:
            reached |= more
        return [other for other in self.new["declaraciones"] if other in reached - {id_}]

    def _pages(self, part: str) -> Iterator[tuple[Record, Any, Any]]:
        for page, old, new in _pairs(self.old["paginas"], self.new["paginas"]):
            for name, before, after in _pairs(*(side[part] if side else {} for side in (old, new))):
                yield (
                    {
                        "ejemplo": page,
                        **{key: (new or old)[key] for key in ("titulo", "es_ejemplo")},
                        "nombre": name,
                    },
                    before,
                    after,
                )

    def _results(self) -> Iterator[Record]:
        for where, before, after in self._pages("valores"):
            (old, old_unit), (new, unit) = before or (None, ""), after or (None, "")
            if _moved(old, new):
                yield {
                    **where,
                    **_movement(old, new, comparable=old_unit == unit),
                    "unidad": unit or old_unit,
                }
        for where, before, after in self._pages("impreso"):
            if before != after:
                yield from _moved_numbers(where, before or "", after or "")

    def _verdicts(self) -> Iterator[Record]:
        for where, before, after in self._pages("veredictos"):
            name, sides = where["nombre"], (self.old, self.new)
            pages = (side["paginas"].get(where["ejemplo"], {}) for side in sides)
            old, new = (page.get("veredictos_de_muros", {}).get(name) for page in pages)
            if old or new:  # a whole wall, and not one of its checks
                old, new = old or _verdict_of(before), new or _verdict_of(after)
            if (before, old) != (after, new):
                states = {"antes": before, "despues": after}
                yield where | states | {"veredicto_antes": old, "veredicto_despues": new}

    def _paradoxes(self) -> Iterator[Record]:
        """Against a version that was not swept, only the unexplained can be called new."""
        old, new = (
            {(p["tipo"], p["donde"], p["dato"]): p for p in side.get("paradojas", [])}
            for side in (self.old, self.new)
        )
        if "paradojas" not in self.old or "paradojas" not in self.new:
            old, new = (
                {},
                {key: paradox for key, paradox in new.items() if not paradox["explicada"]},
            )
        for _, before, after in _pairs(old, new):
            sizes = [side and side["tamano"] for side in (before, after)]
            if not (before and after) or sizes[1] - sizes[0] > _GROWTH:
                paradox = {
                    key: value for key, value in (after or before).items() if key != "tamano"
                }
                yield paradox | {"antes": sizes[0], "despues": sizes[1]}

    def _walls(self) -> Iterator[Record]:
        old, new = _rows(self.old), _rows(self.new)
        if len(old) == len(new):  # the same rows, however each version names them
            old = dict(zip(new, old.values(), strict=True))
        for (name, _), before, after in _pairs(old, new):
            before, after = (side or dict.fromkeys(_OF_A_WALL) for side in (before, after))
            if any(before[key] != after[key] for key in ("estado", "veredicto")):
                yield {"muro": name, "antes": before, "despues": after}


def _verdict_of(state: str | None) -> str | None:
    """What people were told by a version that had only states."""
    return state if state in ("cumple", None) else "no_cumple"


def _rows(snapshot: Record) -> dict[tuple[str, int], Record]:
    """Each row by its name, and by how many had that name before it."""
    rows = snapshot.get("muros", [])
    verdicts = snapshot.get("veredictos_de_muros") or [_verdict_of(row[1]) for row in rows]
    seen: Counter[str] = Counter()
    found = {}
    for (name, *values), verdict in zip(rows, verdicts, strict=True):
        found[name, seen[name]] = dict(zip(_OF_A_WALL, [*values, verdict], strict=True))
        seen[name] += 1
    return found


def _pairs(old: dict[Any, Any], new: dict[Any, Any]) -> Iterator[tuple[Any, Any, Any]]:
    return ((key, old.get(key), new.get(key)) for key in {**new, **old})


def _moved(old: float | None, new: float | None) -> bool:
    if old is None or new is None:
        return old != new
    return not math.isclose(old, new, rel_tol=1e-9, abs_tol=1e-12)


def _movement(old: float | None, new: float | None, comparable: bool = True) -> Record:
    percent = 100 * (new - old) / abs(old) if old and new is not None and comparable else None
    return {"antes": old, "despues": new, "porcentaje": percent}


def _moved_numbers(where: Record, before: str, after: str) -> Iterator[Record]:
    """Printed output, number by number if only numbers changed."""
    if _NUMBER.sub("#", before).split() != _NUMBER.sub("#", after).split():
        yield {
            **where,
            "antes": before.strip(),
            "despues": after.strip(),
            "porcentaje": None,
            "unidad": "",
        }
        return
    for old, new in zip(_NUMBER.finditer(before), _NUMBER.finditer(after), strict=True):
        if old[0] != new[0]:
            line = after[: new.start()].rpartition("\n")[2]
            name = f"{line[-70:]}…" if line else where["nombre"]
            yield {**where, "nombre": name, **_movement(float(old[0]), float(new[0])), "unidad": ""}


def _shown(record: Record | None, other: Record | None) -> str | None:
    """A declaration in a line: its formula or value, and whatever else differs from the other."""
    if record is None:
        return None
    theirs = other or {}
    parts = [record["texto"]] if "texto" in record else []
    for key in ("celdas", "signos"):
        parts += [
            f"{k}: {v}"
            for k, v in record.get(key, {}).items()
            if v != theirs.get(key, {}).get(k) and (other or key == "celdas")
        ]
    for key in ("rango", "oculto", "estado", "titulo", "fuente") if other else ():
        if (value := record.get(key)) != theirs.get(key):
            label = {"oculto": "con", "titulo": "título"}.get(key, key)
            parts.append(
                f"{label}: {', '.join(value) or 'ninguno' if isinstance(value, list) else value}"
            )
    return "; ".join(parts) or "—"


def _equivalent(old: str, new: str) -> bool:
    """True only if sympy proves it. The texts are `srepr`s written by the snapshots."""
    first, second = sympy.sympify(old), sympy.sympify(new)
    return bool(first == second or sympy.simplify(first - second) == 0)
