"""Where the bars of a reinforced pier go."""

from mp001.checks.data.cells import cell_pitch
from mp001.takeoff.frames import Panel, Run


def end_cells(panel: Panel) -> tuple[float, float]:
    margin = min(cell_pitch(), panel.end - panel.start) / 2
    return panel.start + margin, panel.end - margin


def vertical(panel: Panel) -> list[float]:
    """The distributed bars: as many as were checked, or else as their spacing asks."""
    spec, (first, last) = panel.spec, end_cells(panel)
    count, ends = sum(n for n, _ in spec.steel("As_vertical").groups), spec.number("As_extremo")
    if count == 1:
        return [(first + last) / 2]
    spaced = Run.spaced(first, last, spec.number("s_vertical"))
    places = (Run(first, last, count + 2 * bool(ends)) if count else spaced).places
    return places[1:-1] if ends else places


def horizontal(panel: Panel, height: float) -> Run:
    """The bond beams, the last of which crowns the wall. The foundation stands for the first."""
    spaced = Run.spaced(0, height, panel.spec.number("s_horizontal"))
    count = max(spaced.number - 1, 1) if panel.spec.number("As_horizontal") else 0
    top = height - min(cell_pitch(), height) / 2
    return Run(top - height * (count - 1) / max(count, 1), top, count)
