"""Keeps rendered figures between builds. Rendering costs several times what composing does."""

import hashlib
import io
import pickle
from pathlib import Path
from typing import Any

import matplotlib
from matplotlib.figure import Figure
from matplotlib.path import Path as Outline
from matplotlib.transforms import TransformNode

from mp001.figures.canvas import to_svg

# Memory addresses, and a count for polar axes that any bar or band sets on a shared rectangle.
_VARYING = ("_parents", "_interpolation_steps")


class _Describer(pickle.Pickler):
    """Writes all of a figure's state but what varies from run to run. It is only hashed."""

    def reducer_override(self, value: Any) -> Any:
        if not isinstance(value, (TransformNode, Outline)):
            return NotImplemented
        return type(value), (), {name: v for name, v in vars(value).items() if name not in _VARYING}


def rendered(figure: Figure | str, folder: Path, code: str) -> str:
    """The figure's SVG. `code` stands for whatever else could change how it is drawn."""
    if isinstance(figure, str):  # already drawn, by `mp001.drafting`
        return figure
    state = io.BytesIO(f"{code} {matplotlib.__version__}".encode())
    state.seek(0, io.SEEK_END)
    try:
        _Describer(state).dump(figure)
    except (pickle.PicklingError, AttributeError, TypeError):
        return to_svg(figure)
    path = folder / f"{hashlib.sha256(state.getvalue()).hexdigest()}.svg"
    if not path.exists():
        folder.mkdir(parents=True, exist_ok=True)
        path.write_text(to_svg(figure), "utf-8")
    return path.read_text("utf-8")
