"""`-o planta.svg` and `.png`: every storey on one sheet."""

import io
import warnings

from mp001.figures import plan
from mp001.review.house import HouseFindings

_WIDTH, _DOTS = 10.0, 150


def render(findings: HouseFindings, suffix: str, units: str) -> bytes:
    figure = plan.storeys(findings, _WIDTH)
    verdict = findings.overall.name.replace("_", " ")
    figure.suptitle(f"{findings.plan.project['nombre'][:90]}: {verdict}", parse_math=False)
    buffer = io.BytesIO()
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")  # it is drawn as a box
        dateless = {"Date": None} if suffix == ".svg" else None
        figure.savefig(buffer, format=suffix[1:], dpi=_DOTS, metadata=dateless)
    return buffer.getvalue()
