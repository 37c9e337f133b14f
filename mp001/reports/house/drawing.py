"""`-o planta.svg` and `.png`, with every storey on one sheet; and `-o planos.dxf`."""

from mp001.drafting import drawing as d
from mp001.drafting import svg
from mp001.reports.house.subject import HouseSubject
from mp001.reports.subject import STAMPS
from mp001.review.house import HouseFindings

_WIDTH, _DOTS = 2 * d.PAGE_WIDTH, 150


def render(findings: HouseFindings, suffix: str, units: str) -> bytes:
    subject = HouseSubject(findings, units, limited=suffix == ".dxf")
    plans = subject.plans()
    if suffix == ".dxf":
        from mp001.reports import cad

        return cad.of(subject, plans)
    foot, overall = subject.key(), findings.overall
    title = f"{d.short(subject.title, 70)}. {STAMPS[overall]}"
    foot.text((-2, 7), title, d.TITLE, 0, layer=d.BY_VERDICT[overall], bold=True)
    image = svg.render([*svg.rows(plans, _WIDTH), [foot]], paper="white")
    if suffix == ".svg":
        return image.encode()
    from mp001.typeset import raster

    return raster.png(image, _DOTS)
