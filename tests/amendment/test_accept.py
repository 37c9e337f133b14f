"""`make accept`, and the README's quotations."""

import pytest

from equations import ErrorDeEntrada
from mp001.amendment import accept, quoted
from mp001.support.text_files import ROOT


def page(folder, text, name="pagina.md"):
    (folder / "examples").mkdir(exist_ok=True)
    (folder / name).write_text(text, "utf-8")
    return folder / name


def test_the_readme_shows_what_the_program_gives():
    readme = ROOT / "README.md"
    assert readme.read_text("utf-8") == accept.current(readme), "Run `make accept`."


@pytest.mark.slow
@pytest.mark.parametrize("path", accept.quoting(ROOT)[:-1], ids=lambda path: path.stem)
def test_the_guide_shows_what_the_program_gives(path):
    assert path.read_text("utf-8") == accept.current(path), "Run `make accept`."


def test_it_rewrites_only_the_output(tmp_path):
    path = page(tmp_path, "3\n```pycon\n>>> (1 +\n... 1)\n3\n>>> print('a\\nb')\n```\n3\n")
    assert "-3\n+2\n" in accept.accept(path)
    assert (
        path.read_text("utf-8")
        == "3\n```pycon\n>>> (1 +\n... 1)\n2\n>>> print('a\\nb')\na\nb\n```\n3\n"
    )


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("pagina.md", "```pycon\n>>> 1\n2\n>>> 1 / 0\n5\n```\n"),
        ("README.md", "```console\n$ mp001 calcula\n5\n```\n"),
    ],
)
def test_it_does_not_accept_an_error(tmp_path, name, text):
    path = page(tmp_path, text, name)
    assert accept.main([path]) == 1
    assert path.read_text("utf-8") == text


def test_a_command_is_run_again(tmp_path):
    text = "```console\n$ mp001 calcular confinada.brazo L=3m h_c=1m --json --en m\n{}\n```\n"
    path = page(tmp_path, text, "README.md")
    assert '"valor": 2.0' in accept.accept(path)
    assert path.read_text("utf-8").count("\n") == text.count("\n")


def test_a_quoted_value_keeps_its_decimals(tmp_path):
    page(tmp_path, "```pycon\n>>> mean, count = 2 / 3, 7\n```\n")
    text = '[{}](pagina.md "mean") of [{}](pagina.md "count"), [1.04](pagina.md)'
    assert quoted.refreshed(text.format(1.04, 32), tmp_path) == text.format(0.67, 7)
    with pytest.raises(ErrorDeEntrada, match="no define «cv»"):
        quoted.refreshed('[1](pagina.md "cv")', tmp_path)


@pytest.mark.parametrize(
    ("shown", "expected"),
    [
        ("x", "a1 b2 c3 d4 e5"),
        ("a1 c3 …", "a1 c3 …"),
        ("a0 b0 …", "a1 b2 …"),
        ("a0 … e0", "a1 … e5"),
        ("… c0 … e5", "… c3 … e5"),
        ("x x x … x x x", "a1 b2 c3 d4 e5"),
    ],
)
def test_an_excerpt_keeps_its_gaps(shown, expected):
    assert quoted.excerpt(shown.split(), ["a1", "b2", "c3", "d4", "e5"]) == expected.split()
