"""The cache of rendered figures: reused for the same drawing, never for another."""

from matplotlib.path import Path

from mp001.document.drawings import rendered
from mp001.figures.canvas import plot


def line(top):
    figure, axes = plot("x", "y")
    axes.plot([0, 1], [0, top], "s-")
    axes.set_ylim(0, 3)
    return figure


def test_a_figure_is_reused_whatever_was_drawn_before(tmp_path, monkeypatch):
    monkeypatch.setattr(Path.unit_rectangle(), "_interpolation_steps", 1)  # as in a new process
    first = rendered(line(1), tmp_path, "")
    plot("x", "y")[1].axvspan(0, 1)
    assert rendered(line(1), tmp_path, "") == first
    assert len(list(tmp_path.iterdir())) == 1


def test_a_moved_point_is_drawn_again(tmp_path):
    assert rendered(line(1), tmp_path, "") != rendered(line(1.01), tmp_path, "")
