"""The guide's tables leave nothing out, and the links to it lead somewhere."""

import re

from mp001.building.rows import DERIVED
from mp001.checks.data.fields import SYSTEMS
from mp001.document import guide
from mp001.reading.wall_file import NAMES
from mp001.sizing.choices import DESIGNED
from mp001.sizing.scopes import SCOPES
from mp001.support.text_files import ROOT

GROUPS = (SYSTEMS, SYSTEMS[:1], SYSTEMS[1:])


def named(*tables):
    return {name for table in tables for row in table[1:] for name in re.findall(r"\w+", row[0])}


def test_every_column_check_and_choice_is_in_a_table():
    assert named(*map(guide.wall_columns, GROUPS)) == set(NAMES)
    of_a_house = named(*(guide.sheet("muros", systems) for systems in GROUPS))
    assert set(NAMES) - of_a_house == {*DERIVED, "combinacion"}
    assert named(guide.derived()) == set(DERIVED)
    assert named(guide.checks()) == {name for checks in SCOPES.values() for name in checks}
    assert named(guide.choices()) == set(DESIGNED)


def test_the_manuals_links_lead_to_files():
    for page in (ROOT / "README.md", *ROOT.glob("docs/*.md"), *ROOT.glob("guia/*.md")):
        prose = re.sub(r"(?s)```.*?```|`[^`\n]*`", "", page.read_text("utf-8"))
        for target in re.findall(r"\]\((?!http|#)([^)# ]+)", prose):
            assert (page.parent / target).exists(), f"{page.name}: {target}"
