"""Changes of verdict, between made-up snapshots with and without `veredicto`."""

from types import SimpleNamespace

import pytest

from mp001.amendment import wording
from mp001.amendment.comparison import Comparison


def tree(state, verdict=None, walls=("M1",)):
    page = {"titulo": "T", "es_ejemplo": True, "valores": {}, "impreso": {}, "errores": []}
    page["veredictos"] = {"veredicto (r)": state, "axial (r)": "cumple"}
    snapshot = {"declaraciones": {}, "validacion": {}, "registro": [], "paginas": {"02-x": page}}
    snapshot["muros"] = [[name, state, "axial", 0.5] for name in walls]
    if verdict:
        page["veredictos_de_muros"] = {"veredicto (r)": verdict}
        snapshot["veredictos_de_muros"] = [verdict] * len(walls)
    return SimpleNamespace(name="x", ask=lambda *_: snapshot, unsettled=list)


@pytest.mark.parametrize(
    ("before", "after", "told"),
    [
        (("cumple", "cumple"), ("cumple", "incompleto"), ["cumple", "incompleto"]),
        (("cumple", "incompleto"), ("no_cumple", "no_cumple"), ["incompleto", "no cumple"]),
        (("cumple", "incompleto"), ("cumple", "incompleto"), None),
        (("cumple",), ("cumple", "incompleto"), ["cumple", "incompleto"]),
        (("cumple",), ("cumple", "cumple"), None),
        (("fuera_de_rango",), ("fuera_de_rango", "no_cumple"), None),
        (
            ("no_cumple",),
            ("fuera_de_rango", "no_cumple"),
            ["no cumple", "no cumple, fuera de rango"],
        ),
    ],
)
def test_a_change_of_verdict_is_told(before, after, told):
    found = Comparison(tree(*before), tree(*after), ["muros.csv"]).as_json()
    examples, walls, *_ = (listing.rows for listing in wording.listings(found, True))
    assert examples == ([["Ejemplo 2", "veredicto (r)", *told]] if told else [])
    assert walls == ([["M1", *(f"{words} (axial 0.50)" for words in told)]] if told else [])
    for change in found["veredictos"]:  # programs still get the states
        assert (change["antes"], change["despues"]) == (before[0], after[0])


def test_a_row_that_only_one_version_reads_is_told():
    before, after = tree("cumple"), tree("cumple", "cumple", walls=("M0", "M1"))
    found = Comparison(before, after, ["muros.csv"]).as_json()
    assert list(wording.listings(found, True))[1].rows == [
        ["M0", "no se lee", "cumple (axial 0.50)"]
    ]


@pytest.mark.parametrize(
    ("before", "after", "told"),
    [
        ({"k": 0.2}, {"k": 0.21}, []),
        ({"k": 0.2}, {"k": 0.5}, [["salto de x con k", "20 %", "50 %", "explicada"]]),
        ({"k": 0.2}, {}, [["salto de x con k", "20 %", "—", "explicada"]]),
        ({}, {"k": 0.2}, [["salto de x con k", "—", "20 %", "explicada"]]),
        (None, {"k": 0.2, "nueva": 1}, [["salto de x con nueva", "—", "100 %", "sin explicar"]]),
    ],
)
def test_a_paradox_that_appears_grows_or_goes_is_told(before, after, told):
    sides = tree("cumple"), tree("cumple")
    for side, sizes in zip(sides, (before, after), strict=True):
        if sizes is not None:  # the first release was not swept
            side.ask()["paradojas"] = [
                {"tipo": "salto", "donde": "x", "dato": d, "tamano": s, "explicada": d != "nueva"}
                for d, s in sizes.items()
            ]
    assert list(wording.listings(Comparison(*sides, []).as_json(), False))[-1].rows == told
