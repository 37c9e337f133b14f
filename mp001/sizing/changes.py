"""What an engineer may change when no steel will do: for each kind, its steps from the least."""

import math
from collections.abc import Callable, Iterator, Mapping
from typing import Any, NamedTuple

from equations import cantidad, confinamiento
from mp001.checks.data.fields import CONFINED
from mp001.sizing.choices import COLUMNS

Wall = Mapping[str, Any]
"""One wall's columns, and `sistema`. A blank number is NaN."""

# Usual values, in mm and kgf/cm². None is a provision.
_WIDTHS = (150, 200, 250, 300)
_PRISMS = (25, 35, 45, 55, 65, 80, 100, 125, 150, 200)
_WALLETTES = (2, 2.5, 3, 3.5, 4, 5, 6)
_CONCRETES = (210, 245, 280)
_SHORTEST_BAY, _MOST_PARTS, _MOST_STEPS = 600, 4, 7
_TOGETHER = (
    ("columna_largo", "As_columna"),
    ("viga_alto", "As_viga"),
    ("As_vertical", "s_vertical"),
    ("As_horizontal", "s_horizontal"),
    ("estribos", "estribos_extremos"),
)


class Step(NamedTuple):
    text: str
    updates: dict[str, Any]


def steps(kind: str, wall: Wall) -> list[Step]:
    return list(KINDS[kind](wall))


def step(kind: str, wall: Wall, position: int) -> Step | None:
    """Its last, if it has fewer."""
    available = steps(kind, wall)
    return available[min(position, len(available) - 1)] if available else None


def _given(wall: Wall, name: str) -> bool:
    return not math.isnan(wall[name])


def _in(value: float, unit: str) -> str:
    base = cantidad(f"1 {unit}")
    return f"{round(value / float(base.base), 2):g} {unit.replace('2', '²')}"


def _typed_steel(wall: Wall) -> Iterator[Step]:
    typed = tuple(name for name in COLUMNS[wall["sistema"]] if _given(wall, name))
    pairs = (pair for pair in _TOGETHER if set(pair) <= set(typed))
    for names in filter(None, dict.fromkeys([*((name,) for name in typed), *pairs, typed])):
        yield Step(f"dejar en blanco {', '.join(names)}", dict.fromkeys(names, math.nan))


def _parts(length: float) -> Iterator[float]:
    """Up to the centimetre, so that the same number of them spans it."""
    for count in range(2, _MOST_PARTS + 1):
        if length / count >= _SHORTEST_BAY:
            yield 10.0 * math.ceil(length / count / 10 - 1e-9)


def _closer(name: str, members: str) -> Callable[[Wall], Iterator[Step]]:
    def closer(wall: Wall) -> Iterator[Step]:
        if wall["sistema"] != CONFINED:
            return
        whole = "largo" if name == "separacion_columnas" else "alto"
        length = wall[name] if _given(wall, name) else wall[whole]
        for part in _parts(length):
            yield Step(f"{members} a no más de {_in(part, 'm')} ({name})", {name: part})

    return closer


def _braces(wall: Wall) -> Iterator[Step]:
    spans = [wall[n] for n in ("separacion_muros", "separacion_arriostres") if _given(wall, n)]
    for part in _parts(min(spans, default=0)):
        text = f"arriostres de la viga corona, diseñados aparte, a no más de {_in(part, 'm')}"
        yield Step(f"{text} (separacion_arriostres)", {"separacion_arriostres": part})


def _cross_walls(wall: Wall) -> Iterator[Step]:
    """A cross wall has a column, holds the top beam, and ends any overhang."""
    if wall["voladizo_corona"] > 0:
        updates = {"voladizo_corona": 0.0}
        if not wall["separacion_muros"] >= wall["voladizo_corona"]:
            updates["separacion_muros"] = wall["voladizo_corona"]
        said = ", ".join(f"{name} = {_in(length, 'm')}" for name, length in updates.items())
        yield Step(f"un muro transversal en su extremo libre ({said})", updates)
    span = wall["separacion_muros"] if _given(wall, "separacion_muros") else wall["largo"]
    for part in [span, *_parts(span)]:
        updates = {"separacion_muros": part}
        if wall["sistema"] == CONFINED:
            updates["separacion_apoyos"] = part
            if wall["separacion_columnas"] > part:
                updates["separacion_columnas"] = part
        if updates := {name: part for name in updates if not wall[name] <= part}:
            text = f"muros transversales a no más de {_in(part, 'm')} ({', '.join(updates)})"
            yield Step(text, updates)


def _stronger(name: str, usual: tuple[float, ...], text: str, wall: Wall) -> Iterator[Step]:
    values = (float(cantidad(value, "kgf/cm2").base) for value in usual)
    for value in [value for value in values if not value <= 1.001 * wall[name]][:_MOST_STEPS]:
        yield Step(f"{text} ({name} = {_in(value, 'kgf/cm2')})", {name: value})


def _tested(wall: Wall) -> Iterator[Step]:
    if wall["sistema"] == CONFINED:
        yield from _stronger("vm", _WALLETTES, "un v'm que demuestren ensayos de muretes", wall)


def _concrete(wall: Wall) -> Iterator[Step]:
    if _given(wall, "fc"):
        yield from _stronger("fc", _CONCRETES, "un concreto más resistente", wall)


def _weighing(wall: Wall, weight: float) -> tuple[list[str], dict[str, Any]]:
    if not _given(wall, "peso"):
        return [], {}
    unit = float(cantidad("1 kgf/m2").base)
    weight = math.ceil(weight / unit) * unit
    return [f"peso = {_in(weight, 'kgf/m2')}"], {"peso": weight}


def _is_full(wall: Wall) -> bool:
    return bool(wall["relleno"] == "total" or wall["espesor_efectivo"] >= wall["espesor"])


def _grout(wall: Wall) -> Iterator[Step]:
    if _is_full(wall):
        return
    voids = wall["espesor"] - wall["espesor_efectivo"]
    grout = voids * float(confinamiento.peso_del_concreto.quantity.base)
    said, updates = _weighing(wall, wall["peso"] + grout)
    if wall["sistema"] == CONFINED:
        said[:0] = ["tipo_pieza = rellena", f"espesor_efectivo = {_in(wall['espesor'], 'cm')}"]
        updates |= {"tipo_pieza": "rellena", "espesor_efectivo": wall["espesor"]}
    else:
        said[:0] = ["relleno = total"]
        updates |= {"relleno": "total"}
    yield Step(f"rellenar todas las celdas ({', '.join(said)})", updates)


def _thicker(wall: Wall) -> Iterator[Step]:
    """A block as solid as the present one, and so heavier in proportion."""
    for width in (width for width in _WIDTHS if width > wall["espesor"] + 1):
        growth = width / wall["espesor"]
        said, updates = _weighing(wall, wall["peso"] * growth)
        if _given(wall, "espesor_efectivo") and wall["relleno"] != "total":
            updates["espesor_efectivo"] = float(
                math.floor(wall["espesor_efectivo"] * growth + 1e-6)
            )
            said.insert(0, f"espesor_efectivo = {_in(updates['espesor_efectivo'], 'cm')}")
        text = f"un bloque más ancho ({', '.join([f'espesor = {width / 10:g} cm', *said])})"
        # Members sized for the thinner wall are too small for this one.
        if small := [name for pair in _TOGETHER[:2] if wall[pair[0]] < width for name in pair]:
            text += f", con {', '.join(small)} en blanco"
        yield Step(text, updates | {"espesor": float(width)} | dict.fromkeys(small, math.nan))


TYPED, CROSS_WALLS = "typed", "cross_walls"
KINDS: dict[str, Callable[[Wall], Iterator[Step]]] = {
    TYPED: _typed_steel,
    "beams": _closer("separacion_vigas", "vigas"),
    "columns": _closer("separacion_columnas", "columnas"),
    "braces": _braces,
    CROSS_WALLS: _cross_walls,
    "concrete": _concrete,
    "tested": _tested,
    "prism": lambda wall: _stronger("fm", _PRISMS, "un bloque más resistente", wall),
    "thicker": _thicker,
    "grout": _grout,
}
"""From the one that disturbs the project least. Several are applied in this order."""
