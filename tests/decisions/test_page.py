"""The register's decisions, and the page that is made of them."""

import re

import pytest
from pypdf import PdfReader

from mp001.document import decisions, register
from mp001.support.text_files import ROOT

DECISION = """
[[pregunta]]
id = "{id}"
titulo = "¿Sí o no?"
lugar = "§1"
afecta = ["confinada.cortante"]
riesgo = "{risk}"
orden = {order}
texto = "Hay dos lecturas."
recomienda = "B"
motivo = "Es más segura."
evidencia.mecanica = "la estática."

[[pregunta.opcion]]
texto = "Sí."

[[pregunta.opcion]]
texto = "No."
omite = ["cortante"]
"""
ONE = DECISION.format(id="una", risk="alto", order=1)


def loaded(root, text):
    (root / "norma" / "registro").mkdir(parents=True)
    (root / "norma" / "registro" / "prueba.toml").write_text(text, "utf-8")
    return register.load(root)


def test_a_questions_number_is_its_rank(tmp_path):
    unvoted = '[[pregunta]]\nid = "d"\ntitulo = "T"\nlugar = "L"\ntexto = "X"\ndecision = "nada."\n'
    ranks = (("c", "bajo", 1), ("b", "alto", 20), ("a", "alto", 3))
    text = unvoted + "".join(DECISION.format(id=i, risk=r, order=o) for i, r, o in ranks)
    found = loaded(tmp_path, text)
    assert [(e.number, e.id) for e in found.entries] == list(enumerate("abcd", 1))
    assert [e.id for e in found.decisions] == list("abc")
    assert {text.splitlines()[o.line] for o in found.options} == {'texto = "No."'}


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("¿Sí o no?", "Un título", "debe ser una pregunta"),
        ('"alto"', '"grave"', "riesgo debe ser"),
        ('recomienda = "B"', 'recomienda = "C"', "una de A, B"),
        ("evidencia.mecanica", "evidencia.verificada", "evidencia lleva"),
        ('afecta = ["confinada.cortante"]', "", "qué cambia"),
        ('texto = "Sí."', 'texto = "Sí."\nomite = ["axial"]', "la norma tal como está"),
        ('omite = ["cortante"]', 'exige.confinado = "1"', "línea 17 está mal: datos y exige"),
        ('omite = ["cortante"]', 'cambia = [{ en = "x", de = 1 }]', "un cambio lleva"),
    ],
)
def test_a_decision_that_cannot_be_voted_on_is_refused(tmp_path, old, new, said):
    with pytest.raises(ValueError, match=f"prueba.toml: .*{said}"):
        loaded(tmp_path, ONE.replace(old, new))


def test_the_first_fit_on_two_pages_and_all_are_printed(built):
    pages = [page.extract_text() for page in PdfReader(built / "pdf" / "decisiones.pdf").pages]
    (start,) = (n for n, text in enumerate(pages) if "Las quince primeras" in text)
    sheet = "\n".join(pages[start : start + 2])
    assert re.findall(r"(?m)^(\d+)\s?\. ¿", sheet) == [str(n + 1) for n in range(decisions.FIRST)]
    assert len(re.findall(r"Se\s+recomienda", sheet)) == decisions.FIRST
    count = len(register.load(ROOT).decisions)
    printed = re.findall(r"Pregunta\s(\d+)\.", "\n".join(pages[start + 2 :]))
    assert printed == [str(n + 1) for n in range(count)]
