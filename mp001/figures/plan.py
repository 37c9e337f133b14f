"""A house's plans, for a page of the book."""

from typing import Protocol

from mp001.drafting import plan, svg
from mp001.figures.canvas import WIDTH
from mp001.takeoff.house import frames

_INCH, _GAP = 25.4, 4.0


class House(Protocol):
    def judged(self) -> list[plan.Judged]: ...


def storeys(house: House, width: float = WIDTH) -> str:
    """In SVG: every storey to one scale, two to a row."""
    piers, room = house.judged(), width * _INCH
    across = min(len({id(member.floor) for member, _ in piers}), 2)
    walls, each = frames([member for member, _ in piers]), room / max(across, 1.3) - _GAP
    drawings = [drawing for drawing, _ in plan.storeys(piers, walls, {}, each)]
    for drawing in drawings:
        drawing.caption([])
    return svg.render([*svg.rows(drawings, room), [plan.key(piers)]])
