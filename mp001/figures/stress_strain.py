"""The stress-strain laws of chapter 7."""

from typing import Any

import numpy as np
from matplotlib.figure import Figure

from equations import compatibilidad, componentes
from mp001.figures.canvas import plot, plots
from mp001.laboratory.sections.prism_curves import prisms
from mp001.section.data import Data
from mp001.section.laws import Law
from mp001.section.materials import Materials
from mp001.section.section import Section

_STRAIN, _STRESS = r"$\varepsilon_m$ (‰)", r"$\sigma_m$ (MPa)"


def _draw(axes: Any, law: Law, label: str) -> None:
    strains = np.union1d(np.linspace(0, law.limit, 200), np.outer(law.breaks, [1 - 1e-9, 1]))
    axes.plot(1e3 * strains, law.stress(strains), label=label)


def _masonry(**data: Any) -> Law:
    return Materials(Data(data)).masonry()


def normative(f_m: str, f_y: str) -> Figure:
    figure, (block, steel) = plots(
        [(_STRAIN, _STRESS), (r"$\varepsilon_{si}$ (‰)", "$f_{si}$ (MPa)")], 2.2
    )
    for units in ("concreto", "arcilla"):
        _draw(block, _masonry(fm=f_m, pieza=units), f"Piezas de {units}")
    block.legend(loc="lower right")
    strains = np.linspace(-0.005, 0.005, 401)
    f_si = compatibilidad.acero(E_si=componentes.E_s, epsilon_si=strains, f_y=f_y)
    untied = compatibilidad.fuerza_sin_amarres(A_si="1 mm2", f_si=f_si)
    steel.plot(1e3 * strains, f_si.valor("MPa"), label="Con amarres")
    steel.plot(1e3 * strains, untied.valor("N"), label="Sin amarres")
    steel.legend(loc="lower right")
    return figure


def alternatives(f_m: str, f_mortar: str, f_c: str, E_c: str) -> Figure:
    figure, (concrete, masonry) = plots([(_STRAIN, _STRESS)] * 2)
    for label, data in (("Bloque", {}), ("Hognestad", {"ley_concreto": "hognestad", "Ec": E_c})):
        _draw(concrete, Materials(Data({"fm": f_m, "fc": f_c, **data})).concrete(), label)
    far = {"fm": f_m, "deformacion_maxima": 0.01}
    clay = {**far, "pieza": "arcilla", "f_mortero": f_mortar}
    _draw(masonry, _masonry(ley="kent_park", **far), "Kent y Park")
    _draw(masonry, _masonry(ley="kaushik_sin_cal", **clay), "Kaushik, sin cal")
    _draw(masonry, _masonry(ley="kaushik_con_cal", **clay), "Kaushik, con cal")
    concrete.set_title("Concreto")
    concrete.legend(loc="lower right")
    masonry.set_title("Mampostería")
    masonry.set_ylim(top=1.25 * masonry.get_ylim()[1])
    masonry.legend(loc="upper right")
    return figure


def control_points() -> Figure:
    measured = prisms()
    figure, row = plots([(_STRAIN, "")] * len(measured), 2.2)
    strains = np.linspace(0, 0.009, 181)
    for axes, one in zip(row, measured, strict=True):
        axes.plot(1e3 * strains, one.law(strains), label="Ley")
        axes.plot(1e3 * one.strains, one.measured, "o", linestyle="none", ms=4, label="Medido")
        axes.set(title=f"Mortero {one.title}", ylim=(0, 1.08))
    row[0].set_ylabel(r"$\sigma_m/f'_m$")
    row[1].legend(loc="upper right", handlelength=1.2)
    return figure


def of_confined(section: Section) -> Figure:
    figure, axes = plot(_STRAIN, _STRESS, 2.3, 4.2)
    for part, label in zip(section.model.parts, ("Concreto", "Mampostería"), strict=False):
        _draw(axes, part.law, label)
    axes.legend(loc="lower right")
    return figure
