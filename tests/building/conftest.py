import pytest

import mp001


@pytest.fixture(scope="session")
def checked(tmp_path_factory):
    """A sketch, written to a folder and checked from there."""
    return lambda sketch: mp001.vivienda(sketch.write(tmp_path_factory.mktemp("casa")))
