"""Steps, checks and verdicts, as they appear in an example or a report."""

import math
from collections.abc import Collection, Iterable, Mapping
from itertools import zip_longest

from equations.core.notation import LatexPrinter
from equations.core.numerals import TYPED_FIGURES, as_given
from equations.core.quantity import Quantity
from equations.core.result import Result
from equations.core.table import Reading
from mp001.checks.check import Check, State, Verdict, ratio_text
from mp001.checks.data.bars import Bars
from mp001.checks.data.defaults import defaults_used
from mp001.checks.data.fields import FIELDS
from mp001.checks.review import BY_SAFEGUARD, Review
from mp001.checks.steps import Step, identity
from mp001.checks.wall import Muro
from mp001.typeset import elements as el
from mp001.typeset.elements import Content, Node
from mp001.typeset.linebreak import chain


def step(shown: Step) -> Node:
    return _reading(shown) if isinstance(shown, Reading) else _result(shown)


def new_steps(steps: Iterable[Step], system: str, shown: set[object]) -> list[Node]:
    """The steps that are not in `shown`, which they then join."""
    fresh = {identity(one): one for one in steps if identity(one) not in shown}
    shown.update(fresh)
    return [step(one.in_system(system)) for one in fresh.values()]


def _result(result: Result) -> Node:
    equation, working = result.ecuacion, result.working()
    title = el.with_math(equation.title)
    heading: list[Content] = (
        [*title, ", ec. ", el.link(equation.id, f"({equation.number})"), "."]
        if equation.number
        else [el.link(equation.id, el.styled("titulo", *title)), "."]
    )
    for decision in working.decisions:
        subject, _ = working.evidence(decision, LatexPrinter)
        heading += [
            f" {decision.words.capitalize()}",
            *([" ", el.math(subject)] if subject else []),
            ".",
        ]
    return el.box(
        "paso",
        el.paragraph(*heading, style="rotulo"),
        el.display_math(chain(working.sides(LatexPrinter))),
    )


def _reading(reading: Reading) -> Node:
    table, symbol = reading.table, reading.column.simbolo
    row = table.rows.get(str(reading.keys))
    which = [": ", *el.with_math(_lowered(row[0]))] if row and isinstance(row[0], str) else []
    heading = el.paragraph(
        "De la tabla «",
        el.link(table.id, el.styled("titulo", *el.with_math(table.title))),
        "»",
        *which,
        ".",
        style="rotulo",
    )
    value = LatexPrinter().with_unit(as_given(reading.base / reading.unit.factor), reading.unit)
    return el.box(
        "paso", heading, el.display_math(f"{symbol.latex} = {value}" if symbol else value)
    )


def _lowered(text: str) -> str:
    return text[:1].lower() + text[1:] if text[1:2].islower() else text  # not «N» or «CCA»


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def state_mark(state: State) -> Node:
    style = {State.cumple: "cumple", State.sin_revisar: "pendiente"}.get(state, "falla")
    return el.styled(style, state.words)


def datum_in_words(column: str, keep_name: bool) -> str:
    """`column` may be several alternatives, or already a phrase."""
    names = column.split(" o ")
    if not all(name in FIELDS for name in names):
        return column
    words = " o ".join(FIELDS[name].meaning.partition(", ")[0] for name in names)
    return f"{words} ({column})" if keep_name else words


def _remark(check: Check, columns: bool) -> str:
    """Why the check has no ratio."""
    if check.state != State.sin_revisar:
        return check.remark.rstrip(".")
    absent = (name for name, given in check.needs.items() if not given)
    return f"falta {'; '.join(datum_in_words(name, columns) for name in absent)}"


def outcome(check: Check, system: str, clause: str = "", columns: bool = False) -> Node:
    """The sentence that closes a check. `columns` names the wall file's, for its own report."""
    mark = state_mark(State(check.state))
    title = el.strong(check.marked_title), f" (cláusula {clause})" if clause else ""
    if math.isnan(check.relacion):
        return el.paragraph(*title, ": ", mark, f" ({_remark(check, columns)}).")
    demand, resistance = check.shown(system)
    holds, fails = ("<", "≥") if check.strict else ("≤", ">")
    sign = holds if check.state == State.cumple else fails
    comparison = f": {demand} {sign} {resistance}, relación {ratio_text(check.relacion)}; "
    return el.paragraph(*title, comparison, mark, ".")


def summary(
    review: Review, caption: Iterable[Content] = (), cases: Mapping[str, str] | None = None
) -> list[Node]:
    """The table of demand, resistance and ratio, and the verdict. `cases` adds a column."""
    rows = []
    for name, check in review.checks.items():
        if check.state != State.sin_revisar:
            sides = numbers(check, review.system)
            case = [cases[name]] if cases else []
            rows.append([check.marked_title, *case, *sides, [state_mark(State(check.state))]])
    headings = [
        "Revisión",
        *(["Caso"] if cases else []),
        "Demanda",
        "Capacidad",
        "Relación",
        "Estado",
    ]
    return [
        el.table(headings, rows, "l" * (len(headings) - 4) + "rrrl", list(caption)),
        verdict(review, foot=not cases, columns=bool(cases)),
    ]


def numbers(check: Check, system: str) -> list[str]:
    if math.isnan(check.relacion):
        return ["—"] * 3
    demand, resistance = check.shown(system)
    if check.minimum:
        demand = f"mín.\u00a0{demand}"
    elif check.detailing:
        resistance = f"máx.\u00a0{resistance}"
    return [demand, resistance, ratio_text(check.relacion)]


def verdict_style(found: Verdict) -> str:
    return {Verdict.cumple: "cumple", Verdict.incompleto: "pendiente"}.get(found, "falla")


def verdict_mark(found: Verdict) -> Node:
    return el.styled(verdict_style(found), found.words)


def verdict(review: Review, foot: bool = True, columns: bool = False) -> Node:
    """`foot` adds what no datum can settle, which a report says only once."""
    alone = f", {BY_SAFEGUARD}" if review.by_safeguard_alone else ""
    content: list[Content] = [el.strong("Veredicto: "), verdict_mark(Verdict(review.verdict))]
    content.append(f"{alone}.")
    for name in review.named(State.fuera_de_rango):
        if review[name].reasons:
            content.append(f" La norma no cubre estos datos: {review[name].remark}.")
    if review.falta:
        lacking = "; ".join(datum_in_words(name, columns) for name in review.falta)
        content.append(f" Para completar la revisión falta: {lacking}.")
    if foot and review.beyond_data:
        unchecked = (f"{_lowered(check.title)} ({check.remark})" for check in review.beyond_data)
        content += [" Queda ", state_mark(State.sin_revisar), f": {'; '.join(unchecked)}."]
    return el.paragraph(*content, *(f" Aviso: {text}" for text in review.avisos))


def defaults(wall: Muro, omit: Collection[str] = ()) -> list[Node]:
    """What each blank of this wall was taken for."""
    used = [f"{name}, {text}" for name, text in defaults_used(wall).items() if name not in omit]
    return [el.paragraph(f"A falta del dato se tomó: {'; '.join(used)}.")] if used else []


def wall_data(
    wall: Muro,
    system: str,
    caption: Iterable[Content] = (),
    omit: Collection[str] = (),
    abreast: bool = False,
) -> Node:
    """`abreast` sets it in two halves, side by side."""
    rows = []
    for name in (
        name
        for name in FIELDS
        if name in wall.given and name not in omit and str(getattr(wall, name))
    ):
        field, value = FIELDS[name], getattr(wall, name)
        symbol = [el.math(field.symbol.latex)] if field.symbol else ""
        text = datum(value, system) if isinstance(value, Quantity) else str(value)
        if isinstance(value, Bars) and (named := value.naming["text"]):
            text = f"{named} a {text}" if field.stirrups else f"{named} ({text})"
        rows.append([capitalised(field.meaning), symbol, text])
    if abreast:
        half = (len(rows) + 1) // 2
        pairs = zip_longest(rows[:half], rows[half:], fillvalue=["", "", ""])
        return el.table(["Dato", "", "Valor"] * 2, ([*a, *b] for a, b in pairs), "lcr" * 2)
    return el.table(["Dato", "Símbolo", "Valor"], rows, "lcr", list(caption))


def datum(value: Quantity, system: str) -> str:
    unit = value.magnitude.unit(system)
    return f"{as_given(value.base / unit.factor, TYPED_FIGURES - 2)} {unit.name}".strip()
