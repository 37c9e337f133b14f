"""Where each of the monograph's numbered equations and tables went."""

from equations import catalog
from equations.fuentes import MONOGRAFIA


def places(kind: str) -> dict[str, list[str]]:
    """For `equations` or `tables`: the source's numbers, in order, and the ids that cite each."""
    found: dict[str, list[str]] = {}
    for id_, declared in catalog.declarations().items():
        if declared.source.work is MONOGRAFIA:
            for number in getattr(declared.source, kind):
                found.setdefault(number, []).append(id_)
    return dict(sorted(found.items(), key=lambda item: [int(n) for n in item[0].split(".")]))
