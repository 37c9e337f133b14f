"""Whatever a release promised still holds. Adding to the program breaks none of it."""

import pytest

from tests.released import surface
from tests.released.program import STORED


@pytest.mark.parametrize("record", sorted(STORED.glob("[0-9]*[0-9].txt")), ids=lambda r: r.stem)
def test_no_promise_of_a_release_is_broken(record):
    promised = record.read_text("utf-8").splitlines()
    assert len(promised) > 1000
    if broken := sorted(set(promised) - set(surface.promises())):
        advice = "Programs and files rely on these. Restore them; never edit the record."
        pytest.fail("\n".join([*broken, advice]), pytrace=False)


@pytest.mark.parametrize(
    ("later", "kept"),
    [
        (lambda a, b=1, c=2, *, d=3: 0, True),
        (lambda a, c=2, b=1: 0, False),
        (lambda a, b=2: 0, False),
        (lambda a, b: 0, False),
        (lambda a, b=1, *, c: 0, False),
        (lambda a, *, b=1: 0, False),
        (lambda x, b=1: 0, False),
    ],
)
def test_a_signature_may_only_gain_what_is_optional(later, kept):
    promised = set(surface.signature("f", lambda a, b=1: 0))
    assert (promised <= set(surface.signature("f", later))) == kept
