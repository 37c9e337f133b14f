"""The register calls a figure recomputed only if an equation gives it."""

import ast
from dataclasses import replace
from types import ModuleType

import pytest

from equations import catalog
from equations.core.equation import Equation
from mp001.document import register, usage
from mp001.support.text_files import ROOT

FIGURES = register.load(ROOT).figures


def may_use_an_equation(figure):
    """It evaluates one, or takes up something that its page worked out."""
    run = register.run_of(figure.page)
    with usage.recording() as reads:
        run.evaluate(figure.recalculo)
    names = {node.id for node in ast.walk(ast.parse(figure.recalculo)) if type(node) is ast.Name}
    declared = catalog.declarations()
    return any(isinstance(declared.get(id_), Equation) for id_, _ in reads) or any(
        not (isinstance(value, ModuleType | str) or callable(value))
        for value in map(run.names.get, names & run.names.keys())
    )


def test_no_figure_claims_more_than_it_computes():
    recomputed = (figure for figure in FIGURES if figure.kind == register.RECOMPUTED)
    assert [f"{f.file.name}:{f.line}" for f in recomputed if not may_use_an_equation(f)] == []


def test_a_summary_of_the_source_would_be_caught():
    summaries = [figure for figure in FIGURES if figure.kind == "resumen"]
    assert summaries
    assert not any(map(may_use_an_equation, summaries))


@pytest.mark.parametrize(
    "expression", ["resistencia.phi_v", "modelos_rigidez.apoyos.celda('voladizo', 'alpha')"]
)
def test_a_value_read_back_is_called_adopted(expression):
    assert replace(FIGURES[0], recalculo=expression, clase=register.RECOMPUTED).kind == "adoptada"


def test_an_unknown_label_names_its_entry(tmp_path):
    file = tmp_path / "norma" / "registro" / "prueba.toml"
    file.parent.mkdir(parents=True)
    file.write_text('[[coincide]]\nque = "X"\npublicado = "1"\nrecalculo = "1"\nclase = "otra"')
    with pytest.raises(ValueError, match=r"entrada X .*«otra»"):
        register.load(tmp_path)
