"""The materials, by the walls that share them."""

from collections.abc import Iterator

from equations import componentes, confinamiento, datos, materiales
from equations.core.compiler import at_most
from equations.core.magnitudes import ESFUERZO, LONGITUD
from mp001.checks.data.fields import CONFINED, FIELDS, REINFORCED
from mp001.reports.subject import Entry, Subject
from mp001.takeoff.spec import UNDEFINED, Spec, centimetres
from mp001.typeset import elements as el
from mp001.typeset.elements import Node

_STRONGEST_UNIT = "1000 MPa"


def chapter(subject: Subject) -> Iterator[Node]:
    groups: dict[tuple[str, ...], list[Entry]] = {}
    for entry in subject.entries:
        groups.setdefault(tuple(_cells(subject, entry.spec)), []).append(entry)
    stress, weight = ESFUERZO.unit(subject.units).name, FIELDS["peso"].magnitude
    yield el.paragraph(
        f"Los espesores van en cm, y las resistencias en {stress}. La de la mampostería es sobre "
        "el área neta, y la diagonal ensayada, sobre la bruta:"
    )
    yield el.table(
        [
            "Muros",
            "Mampostería",
            *([el.math(symbol)] for symbol in ("t", "t_e", "f'_m", "v'_m", "f'_c", "f_y")),
            subject.heading("Peso", weight),
        ],
        ([subject.names(own, subject.entries), *cells] for cells, own in groups.items()),
        "llrrrrrrr",
    )
    specs = [entry.spec for entry in subject.entries]
    notes = ["El mortero será al menos tan resistente como las piezas."]
    if any(spec.system == REINFORCED for spec in specs):
        grout = subject.text(componentes.fluido_minimo.quantity)
        notes.append(f"El concreto fluido tendrá al menos {grout}.")
    smallest = datos.varilla_menor.valor()
    if any(kind and kind.size < smallest for kind in (s.stirrups("estribos") for s in specs)):
        f_y = subject.text(confinamiento.fy_liso.quantity)
        notes.append(
            f"A los estribos menores que el #{smallest:g}, lisos, no se les cuenta más de {f_y}."
        )
    if tested := [entry for entry in subject.entries if _needs_prisms(entry.spec)]:
        notes.append(
            "Adjunte los ensayos de prismas de la mampostería, cuya resistencia pasa de la que se "
            f"admite sin ellos (muros: {subject.names(tested, subject.entries)})."
        )
    if any(spec.number("vm") for spec in specs):
        notes.append("Adjunte los ensayos de muretes que dan la resistencia diagonal.")
    notes.append("El programa no comprueba que las piezas de la obra den estas resistencias.")
    yield el.paragraph(" ".join(notes))


def _needs_prisms(spec: Spec) -> bool:
    formula = materiales.fm_arcilla if spec.data["pieza"] == "arcilla" else materiales.fm_concreto
    return not bool(at_most(spec.number("fm"), formula(f_p=_STRONGEST_UNIT).base))


def _cells(subject: Subject, spec: Spec) -> Iterator[str]:
    data = spec.data
    if spec.system == CONFINED:
        yield f"confinada, pieza {data['tipo_pieza']} de {data['pieza']}"
    else:
        yield (
            f"reforzada de {data['pieza']}, relleno {data['relleno']}, "
            f"ductilidad {data['ductilidad']}"
        )
    blanks = {"espesor_efectivo": "—", "vm": "sin ensayo"}
    if spec.system == REINFORCED:
        blanks |= {"vm": "—", "fc": UNDEFINED if data.get("cubierta") == "liviana" else "—"}
    for name in ("espesor", "espesor_efectivo", "fm", "vm", "fc", "fy", "peso"):
        value, magnitude = spec.number(name), FIELDS[name].magnitude
        if not value:
            yield blanks.get(name, UNDEFINED)
        else:
            yield centimetres(value) if magnitude is LONGITUD else subject.number(value, magnitude)
