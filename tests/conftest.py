import pytest
from hypothesis import settings

from mp001.cli.main import main

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")

SLOW_FIXTURES = {"built", "browser", "repository"}


@pytest.fixture(scope="session", autouse=True)
def temporary_cache(tmp_path_factory):
    """No test reads or writes the user's cache of analyses."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("MP001_CACHE", str(tmp_path_factory.mktemp("cache")))
        yield


@pytest.fixture
def cli(capsys):
    """Runs a command; gives its status, output and messages."""

    def run(*words):
        status = main([str(word) for word in words])
        return status, *capsys.readouterr()

    return run


@pytest.fixture(scope="session")
def built(tmp_path_factory):
    """A clean build of the whole standard."""
    output = tmp_path_factory.mktemp("norma")
    formats = [word for name in ("html", "pdf", "docx") for word in ("--formato", name)]
    assert main(["construir", "--salida", str(output), *formats]) == 0
    return output


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Marks what is slow by nature. Tests that share a build go to one worker, which makes it."""
    for item in items:
        if "built" in item.fixturenames:
            item.add_marker(pytest.mark.xdist_group("built"))
        if SLOW_FIXTURES.intersection(item.fixturenames) or item.path.parent.name == "installation":
            item.add_marker(pytest.mark.slow)
