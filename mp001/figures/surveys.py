"""Figures of annex E."""

import numpy as np
from matplotlib.figure import Figure

from equations import cantidad
from equations import modelos_rigidez as models
from equations.core.quantity import Quantity
from mp001.figures.canvas import BLUE, RED, plot
from mp001.laboratory.surveys import prisms


def prism_ratios() -> Figure:
    figure, axes = plot("$f'_m$ calculada / medida", "", 3.3, 6.0)
    ratios = np.array([prisms.ratios(model) for model in prisms.MODELS])
    rows = np.indices(ratios.shape)[0]
    limit, usual = prisms.ORDINARY.text(), prisms.ordinary()
    for chosen, marker, colour, label in (
        (usual, "o", BLUE, f"Piezas de hasta {limit}"),
        (~usual, "^", RED, f"Piezas de más de {limit}"),
    ):
        style = {"marker": marker, "s": 16, "facecolors": "none", "edgecolors": colour}
        axes.scatter(ratios[:, chosen], rows[:, chosen], linewidths=0.8, label=label, **style)
    axes.axvline(1, color="black", linewidth=0.7)
    axes.set_xscale("log")
    ticks = [0.05, 0.1, 0.2, 0.5, 1, 2, 4]
    axes.set_xticks(ticks, [f"{tick:g}" for tick in ticks])
    axes.set_yticks(rows[:, 0], [prisms.author(model) for model in prisms.MODELS])
    axes.minorticks_off()
    axes.invert_yaxis()
    figure.legend(loc="outside upper right", ncols=2)
    return figure


def stiffnesses(H: str, t: str, E_m: Quantity, G_m: Quantity) -> Figure:
    """A wall of masonry alone, so that the curves differ only by their model."""
    figure, axes = plot("$H/L$", "Rigidez lateral (kN/mm)", 2.6)
    aspect = np.linspace(0.5, 2.5, 81)
    length, thickness = cantidad(H).valor("mm") / aspect, cantidad(t).valor("mm")
    L, A_w = cantidad(length, "mm"), cantidad(length * thickness, "mm2")
    for support, name in (("empotrado", "empotrado"), ("voladizo", "en voladizo")):
        alpha = models.apoyos.celda(support, "alpha")
        K_el = models.tomazevic_klemenc(G_eq=G_m, E_eq=E_m, A_w=A_w, H=H, L=L, alpha=alpha)
        axes.plot(aspect, K_el.valor("kN/mm"), label=f"Elástica, {name}")
    I_m = cantidad(thickness * length**3 / 12, "mm4")
    K_nc = models.sin_confinar(H=H, E_m=E_m, I_m=I_m, A_w=A_w, G_m=G_m)
    K_cr = models.rai(K_nc=K_nc, l_i="0 m", p=cantidad(2 * (length + cantidad(H).base), "mm"))
    axes.plot(aspect, K_cr.valor("kN/mm"), label="Al agrietarse, en voladizo")
    axes.set(xlim=(aspect[0], aspect[-1]), ylim=(0, None))
    axes.legend()
    return figure
