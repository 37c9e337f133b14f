"""A comparison in words and tables, for the terminal and the report alike."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from equations.core.numerals import significant
from mp001.checks.check import ratio_text

Record = dict[str, Any]
NO_CHANGE = "No hay diferencias en las ecuaciones ni en los resultados."


class Listing(NamedTuple):
    title: str
    headings: list[str]
    rows: list[list[str]]
    if_empty: str


def heading(change: Record) -> str:
    number = f" ({change['numero']})" if change["numero"] else ""
    what = (
        "solo reordenada, es algebraicamente igual"
        if change["solo_reordenada"]
        else change["cambio"]
    )
    return (
        f"{change['id']}, {change['tipo']}{number}: "
        f"{'solo cambia la redacción' if what == 'redacción' else what}"
    )


def reach(change: Record) -> Iterator[str]:
    if change["dependientes"]:
        yield f"Dependen de ella: {', '.join(change['dependientes'])}."
    if change["clausulas"]:
        yield f"Cláusulas: {', '.join(change['clausulas'])}."


def _page(item: Record) -> str:
    number, _, rest = item["ejemplo"].partition("-")
    return (
        f"Anexo {rest[0].upper()}"
        if number == "anexo"
        else f"Ejemplo {int(number)}"
        if item["es_ejemplo"]
        else f"Capítulo {int(number)}"
    )


def _number(value: Any, unit: str = "") -> str:
    return (
        "—"
        if value is None
        else " ".join(value.split())
        if isinstance(value, str)
        else f"{significant(value, 5)} {unit}".strip()
    )


def _moves(item: Record) -> list[str]:
    percent = item["porcentaje"]
    sides = [_number(item[side], item.get("unidad", "")) for side in ("antes", "despues")]
    return [
        *sides,
        "—" if percent is None else f"{'+' if percent > 0 else ''}{significant(percent, 3)} %",
    ]


def _state(name: str | None) -> str:
    return (name or "no aplica").replace("_", " ")


def _told(state: str | None, verdict: str | None) -> str:
    """A wall's verdict or a check's state. Out of range is said, since it may be the change."""
    if verdict and state == "fuera_de_rango":
        return f"{_state(verdict)}, {_state(state)}"
    return _state(verdict or state)


def _wall(side: Record) -> str:
    if side["estado"] is None:
        return "no se lee"
    ratio = "" if side["relacion"] is None else f" {ratio_text(side['relacion'])}"
    return f"{_told(side['estado'], side['veredicto'])} ({side['rige']}{ratio})"


def _paradox(item: Record) -> list[str]:
    sizes = ("—" if item[k] is None else f"{100 * item[k]:.0f} %" for k in ("antes", "despues"))
    name = f"{item['tipo']} de {item['donde']} con {item['dato']}"
    return [name, *sizes, "explicada" if item["explicada"] else "sin explicar"]


def listings(found: Record, with_walls: bool) -> Iterator[Listing]:
    sides = ["Antes", "Después"]
    verdicts = [
        [_page(v), v["nombre"], *(_told(v[k], v[f"veredicto_{k}"]) for k in ("antes", "despues"))]
        for v in found["veredictos"]
    ]
    yield Listing("Veredictos que cambian", ["Dónde", "Revisión", *sides], verdicts, "Ninguno.")
    if with_walls:
        walls = [[w["muro"], _wall(w["antes"]), _wall(w["despues"])] for w in found["muros"]]
        yield Listing("Sus muros que cambian de veredicto", ["Muro", *sides], walls, "Ninguno.")
    results = [[_page(r), " ".join(r["nombre"].split()), *_moves(r)] for r in found["resultados"]]
    yield Listing(
        "Resultados que cambian", ["Dónde", "Resultado", *sides, "Cambio"], results, "Ninguno."
    )
    shifts = [[v["nombre"], *_moves(v)] for v in found["validacion"]]
    yield Listing(
        "Validación con muros de laboratorio",
        ["Estadístico", *sides, "Cambio"],
        shifts,
        "No cambia.",
    )
    yield Listing(
        "Paradojas que aparecen, crecen o desaparecen",
        ["Paradoja", *sides, "En el registro"],
        [*map(_paradox, found["paradojas"])],
        "Ninguna.",
    )
    for title, key in (
        ("Ejemplos que ya no se pueden calcular", "errores"),
        ("Entradas del registro que hay que actualizar", "registro"),
    ):
        if found[key]:
            yield Listing(title, ["Dónde y por qué"], [[line] for line in found[key]], "")
    if found["evidencia"]:
        cases = [[f"{e['archivo']}:{e['linea']}: {e['motivo']}"] for e in found["evidencia"]]
        yield Listing("Casos de prueba que hay que recalcular", ["Dónde y por qué"], cases, "")


def is_empty(found: Record) -> bool:
    return not any(value for value in found.values() if isinstance(value, list))


def text(found: Record, with_walls: bool) -> str:
    lines = [f"Se compara {found['antes']} con {found['despues']}."]
    if is_empty(found):
        return "\n".join([*lines, NO_CHANGE])
    for change in found["ecuaciones"]:
        lines += ["", heading(change)]
        lines += [
            f"  {label:9}{change[key]}"
            for label, key in (("antes:", "antes"), ("después:", "despues"))
            if change[key]
        ]
        lines += [f"  {line}" for line in reach(change)]
    for listing in listings(found, with_walls):
        rows = [listing.headings, *listing.rows]
        widths = [min(105, max(map(len, column))) for column in zip(*rows, strict=True)]
        body = (
            ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
            if listing.rows
            else [listing.if_empty]
        )
        lines += ["", listing.title, *(f"  {line}" for line in body)]
    return "\n".join(lines)
