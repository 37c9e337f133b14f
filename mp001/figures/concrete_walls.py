"""Curves of annex D."""

import numpy as np
from matplotlib.figure import Figure

from equations import cantidad, concreto
from mp001.figures.canvas import GREY, plot, plots
from mp001.laboratory.concrete import concrete_houses as tests


def shear(claro: float, *strengths: str) -> Figure:
    """Each curve ends where the equation's range does."""
    titles = {"varillas": "Varillas corrugadas", "malla": "Malla electrosoldada"}
    figure, row = plots([(r"$\rho_h f_{yh}$ (MPa)", r"$V_{\mathrm{max}}/A_w$ (MPa)")] * 2, 2.5)
    steel = np.linspace(0, 2, 401)
    for axes, (kind, title) in zip(row, titles.items(), strict=True):
        for f_c in strengths:
            strength = concreto.cortante.where_valid(
                f_c=f_c,
                rho_h=1,  # only its product with f_yh matters
                f_yh=cantidad(steel, "MPa"),
                eta_h=concreto.eficiencia.celda(kind, "eta_h"),
                A_w="1 m2",
                claro=claro,
            )
            axes.plot(steel, strength.valor("MN"), label=f"$f'_c$ = {f_c}")
        axes.set(title=title, xlim=(0, None), ylim=(0, 2.2))
    row[0].legend(loc="lower right")
    return figure


def demand() -> Figure:
    figure, axes = plot("Aceleración máxima en roca (cm/s²)", "Demanda / capacidad (%)", 2.6)
    for soil, marker in (("firme", "o"), ("blando", "s")):
        hazards = tests.hazards(soil)
        for index, Q in enumerate(tests.behaviour_factors()):
            shares = [100 * tests.demand(soil, a0, Q) for a0 in hazards]
            style = {"color": f"C{index}", "linestyle": ("-", "--", "-.")[index]}
            label = f"$Q$ = {Q:g}" if soil == "firme" else None
            axes.plot(hazards, shares, marker=marker, markersize=3, label=label, **style)
        end = (hazards[-1], shares[-1])
        axes.annotate(f"Suelo {soil}", end, (6, 0), textcoords="offset points", va="center")
    for limit in (concreto.amenaza_baja, concreto.amenaza_alta):
        axes.axvline(limit.valor(), color=GREY, linewidth=0.6, linestyle=":")
    axes.set(xlim=(0, 480), ylim=(0, None))
    axes.legend(loc="upper left")
    return figure
