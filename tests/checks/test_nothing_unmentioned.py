"""Each mandatory number of chapters 7, 8 and 10 is checked, or left to the drawings by name."""

from equations import catalog
from mp001.checks.shared import drawings
from mp001.document import usage
from tests.checks import realistic

EXTRAS = {"abertura": "1 m", "culata": "0.5 m", "voladizo_corona": "1 m"}
RULES = {
    id_
    for chapter in catalog.chapters()
    if chapter.number in ("7", "8", "10")
    for id_, declared in chapter.declared.items()
    if declared.status == "propuesta"
}


def checked():
    walls = [make().con(**EXTRAS) for make in (realistic.confined, realistic.reinforced)]
    with usage.recording() as reads:
        for wall in walls:
            wall.revisar()
    return {id_ for id_, _ in reads}


def named():
    listed = {id_ for item in drawings.ITEMS for id_ in item.ids}
    return listed | {id_ for id_ in RULES if id_.partition(".")[0] in listed}


def test_every_rule_is_checked_or_named():
    assert RULES - checked() - named() == set()


def test_what_is_named_is_declared():
    modules = {chapter.name for chapter in catalog.chapters()}
    assert named() - modules - catalog.declarations().keys() == set()
