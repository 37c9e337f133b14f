import pytest

from tests.clones import git, make_repository


@pytest.fixture(scope="session")
def repository(tmp_path_factory):
    return make_repository(tmp_path_factory.mktemp("origen"))


@pytest.fixture
def clone(repository, tmp_path):
    git(tmp_path, "clone", "--quiet", str(repository), "clon")
    return tmp_path / "clon"
