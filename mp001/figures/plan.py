"""The example house in plan, with each wall's verdict."""

import csv
from typing import Any

from matplotlib.figure import Figure

from mp001.figures.canvas import BLUE, RED, dimension, rectangle, sheet
from mp001.support.text_files import ROOT


def storey(file: str, result: Any, level: str) -> Figure:
    """The file's extra columns `x`, `y` and `eje` place each wall; the checker ignores them."""
    failing = {
        row["muro"] for row in result.muros if row["piso"] == level and row["estado"] != "cumple"
    }
    rows = csv.DictReader((ROOT / "examples" / file).read_text("utf-8").splitlines())
    figure, axes = sheet(3.0, 3.4)
    right = top = 0.0
    for name, wall in {row["muro"]: row for row in rows if row["piso"] == level}.items():
        x, y, length = float(wall["x"]), float(wall["y"]), float(wall["largo [m]"])
        t, along_x = float(wall["espesor [cm]"]) / 100, wall["eje"] == "X"
        width, depth = (length, 0.0) if along_x else (0.0, length)
        color = RED if name in failing else BLUE
        rectangle(axes, x - t / 2, y - t / 2, width + t, depth + t, color, linewidth=0)
        label = f"{name}\nno cumple" if name in failing else name
        place = {"ha": "center", "va": "bottom"} if along_x else {"ha": "left", "va": "center"}
        axes.text(x + (width / 2 or t), y + (depth / 2 or t), label, color=color, **place)
        right, top = max(right, x + width), max(top, y + depth)
    dimension(axes, (0, -0.5), (right, -0.5), f"{right:g} m")
    dimension(axes, (-0.5, 0), (-0.5, top), f"{top:g} m")
    return figure
