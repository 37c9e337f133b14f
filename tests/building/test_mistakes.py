"""A mistake in the plan exits with 2, names its sheet and row, and writes nothing."""

from dataclasses import replace

import pytest

from benchmarks.house_plans import Wall
from mp001.building.geometry import mistakes
from tests.building.samples import DOOR, SLAB, ZINC, house, piers, shear, storey

FAR = replace(SLAB, corners=((10, 10), (12, 12)))
PLANS = {
    "muros.csv, fila 10: el muro «T» no se apoya en ningún muro": house(
        storey(SLAB), storey(ZINC, add=[Wall("T", (2, 0), (2, 3))])
    ),
    "muros.csv, fila 6: de (4, 0) a (5, 0), el muro «S» no se apoya": house(
        storey(SLAB), storey(ZINC, S={"end": (5, 0)})
    ),
    "muros.csv, fila 6: el muro «T» se traslapa 1 m con el muro «S» (fila 2)": house(
        storey(SLAB, add=[Wall("T", (3, 0.1), (5, 0.1))])
    ),
    "muros.csv, fila 6: el muro «T» mide 0 m": house(storey(SLAB, add=[Wall("T", (1, 1), (1, 1))])),
    "muros.csv, fila 2: el muro «S» mide 4000 m": house(storey(SLAB, S={"end": (4000, 0)})),
    "muros.csv, fila 6: el muro «T» queda a más de": house(
        storey(SLAB, add=[Wall("T", (1e9, 1), (1e9, 3))])
    ),
    "muros.csv, fila 2: del muro «S» no queda ningún machón": house(
        storey(SLAB, S={"openings": ((0.1, 3.8, 2, 0),)})
    ),
    "muros.csv, fila 6: «S.1» es también el nombre de un machón": house(
        storey(SLAB, S={"openings": (DOOR,)}, add=[Wall("S.1", (2, 1), (2, 2))])
    ),
    "muros.csv, fila 6, columna «muro»: repite el muro «S» de la fila 2": house(
        storey(SLAB, add=[Wall("S", (2, 1), (2, 2))])
    ),
    "muros.csv, fila 2: el muro «S» tiene culata o pretil, y encima": house(
        storey(SLAB, S={"gable": 1}), storey(ZINC)
    ),
    "muros.csv, fila 2, columna «Vu»: las cargas salen del análisis": house(
        storey(SLAB, S={"more": {"Vu": "1 kN"}})
    ),
    "cubiertas.csv, fila 3: la cubierta se traslapa con la de la fila 2": house(storey(SLAB, ZINC)),
    "cubiertas.csv, fila 3: la cubierta no tiene debajo ningún muro": house(storey(SLAB, FAR)),
    "cubiertas.csv, fila 3: esta losa queda a 2 m de la otra": house(
        storey(*(replace(SLAB, corners=c) for c in (((0, 0), (1.2, 3)), ((3.2, 0), (4, 3)))))
    ),
    "«CM»: con tipo = losa, nada pesa menos": house(storey(replace(ZINC, kind="losa"))),
    "«CM»: con tipo = liviana, nada pesa menos": house(storey(replace(ZINC, dead=0.003))),
    "«CV»: un entrepiso no lleva menos": house(storey(replace(SLAB, live=0.02)), storey(ZINC)),
    "«CVR»: un entrepiso no lleva menos": house(storey(replace(SLAB, reduced=0)), storey(ZINC)),
    "cubiertas.csv, fila 2: la cubierta no tiene área": house(
        storey(replace(SLAB, corners=((0, 0), (4, 0))))
    ),
    "cubiertas.csv, fila 2: la cubierta es liviana y tiene encima el piso «2»": house(
        storey(ZINC), storey(ZINC)
    ),
    "cubiertas.csv, fila 3: la cubierta es liviana y tiene encima": house(
        storey(replace(SLAB, corners=((0, 0), (2, 3))), replace(ZINC, corners=((2, 0), (4, 3)))),
        storey(ZINC),
    ),
    "aberturas.csv, fila 2: la abertura se sale del muro «S»: desde + ancho da 4.5 m": house(
        storey(SLAB, S={"openings": ((3.5, 1, 2, 0),)})
    ),
    "aberturas.csv, fila 2: la abertura se sale del muro «S»: antepecho + alto da 3 m": house(
        storey(SLAB, S={"openings": ((1, 1, 2, 1),)})
    ),
    "aberturas.csv, fila 3: la abertura se traslapa con la de la fila 2": house(
        storey(SLAB, S={"openings": (DOOR, (1.5, 1, 1, 1))})
    ),
    "pisos.csv, fila 2: el piso «1» no tiene rigidez en la dirección y": house(
        storey(ZINC, without="OE")
    ),
    "pisos.csv, fila 2: el piso «1» no tiene rigidez en la dirección x: bajo la losa": house(
        storey(replace(SLAB, corners=((0, 1), (4, 2))))
    ),
    "pisos.csv, fila 2: el piso «1» no tiene rigidez a torsión": house(storey(SLAB, without="NE")),
    "pisos.csv, fila 3: el piso «2» no tiene cubierta": house(storey(SLAB), storey()),
    "pisos.csv, fila 3: el piso «2» no tiene muros": house(
        storey(SLAB), storey(ZINC, without="SNOE")
    ),
    f"el límite es de {mistakes.MOST_STOREYS} pisos": house(
        *[storey(SLAB)] * (mistakes.MOST_STOREYS + 1)
    ),
}
PROJECTS = {
    "fila 3, columna «reglamento»: no se admite «ASCE»": {"reglamento": "ASCE"},
    "falta una fila «zona»": {"reglamento": "RNC-07", "suelo": "II"},
    "el suelo IV necesita un estudio": {"reglamento": "RNC-07", "zona": "C", "suelo": "IV"},
    "el suelo E necesita un estudio": {"reglamento": "NSCM-22", "suelo": "E"},
    "no se admite «II»; use A, B, C, D": {"reglamento": "NSCM-22", "suelo": "II"},
    "no se admite «1.2»": {"reglamento": "NSCM-22", "suelo": "B", "importancia": 1.2},
    "fila 4, columna «coeficiente»: falta el dato": {"coeficiente": ""},
    "Es una fracción, no un porcentaje": {"coeficiente": 45},
    "«coeficiente»: con aceleracion = 0.3, ningún reglamento da": {"coeficiente": 0.12},
    "«aceleracion»: 0.03 es menos que": {"aceleracion": 0.03},
    "0.03 no es de la zona C": {"reglamento": "RNC-07", "zona": "C", "suelo": "II", "a0": 0.03},
    "no tiene el factor 0.85": {"irregularidad": 0.85},
    "1.1 pasa de 1": {"irregularidad": 1.1},
    "falta el nombre del proyecto": {"nombre": ""},
    "fila 7, columna «espesor»: falta la unidad": {"espesor": 15},
    "la altura libre es mayor": {"altura_libre": "3 m"},
}
PLANS |= {message: house(storey(SLAB), **project) for message, project in PROJECTS.items()}


@pytest.mark.parametrize("message", PLANS)
def test_a_mistake_is_named(cli, tmp_path, message):
    status, out, err = cli(
        "vivienda", PLANS[message].write(tmp_path / "c"), "-o", tmp_path / "p.svg"
    )
    assert (status, out) == (2, "") and message in err
    assert not (tmp_path / "p.svg").exists()


@pytest.mark.parametrize(
    ("sheet", "old", "new", "message"),
    [
        ("aberturas", "S,1", "Z,1", "fila 2, columna «muro»: el piso «1» no tiene el muro «Z»"),
        ("muros", "N,1", "N,7", "fila 3, columna «piso»: la hoja pisos no tiene el piso «7»"),
        ("muros", "0.08,2.6", "0.08,", "falta el peso del muro"),
        ("muros", "S,1,0,0", "S,1,0,", "fila 2, columna «y1»: falta el dato"),
        ("cubiertas", "losa", "teja", "fila 2, columna «tipo»: no se admite «teja»"),
        ("pisos", "2,2.5", "1,2.5", "fila 3, columna «piso»: repite el piso de la fila 2"),
        ("pisos", "1,2.5\n2", "2,2.5\n1", "los pisos van en orden"),
    ],
)
def test_a_mistake_in_a_cell_is_named(cli, tmp_path, sheet, old, new, message):
    house(storey(SLAB, S={"openings": (DOOR,)}), storey(ZINC)).write(tmp_path)
    file = tmp_path / f"{sheet}.csv"
    file.write_text(file.read_text("utf-8").replace(old, new, 1), "utf-8")
    status, _, err = cli("vivienda", tmp_path)
    assert status == 2 and f"{sheet}.csv, " in err and message in err


def test_a_missing_sheet_is_named_and_a_misspelt_one_is_not_passed_over(cli, tmp_path):
    house(storey(ZINC, S={"openings": (DOOR,)})).write(tmp_path)
    (tmp_path / "aberturas.csv").rename(tmp_path / "abertura.csv")
    status, out, _ = cli("vivienda", tmp_path)
    assert status == 1 and "no se leyó la hoja «abertura»" in out
    (tmp_path / "pisos.csv").unlink()
    assert "falta el archivo «pisos.csv»" in cli("vivienda", tmp_path)[2]
    assert "No existe" in cli("vivienda", tmp_path / "otra")[2]


@pytest.mark.parametrize("cover", [SLAB, ZINC])
@pytest.mark.parametrize("start", [0.04, -0.04, 0.075])
def test_ends_that_nearly_meet_are_joined_with_a_warning(checked, cover, start):
    missing = {"start": (start, 0), "openings": ((1 - start, *DOOR[1:]),)}
    result = checked(house(storey(cover, S=missing, O={"start": (0, 0.03)})))
    assert sum("se unieron en (0, 0)" in warning for warning in result.avisos) == 2
    exact = piers(checked(house(storey(cover, S={"openings": (DOOR,)}))))
    assert {n: shear(m) for n, m in piers(result).items()} == pytest.approx(
        {name: shear(member) for name, member in exact.items()}
    )


def test_ends_that_are_well_apart_are_not_joined(checked):
    result = checked(house(storey(ZINC, S={"start": (0.4, 0)})))
    assert result.veredicto == "no_cumple" and not any("se unieron" in w for w in result.avisos)


def test_data_that_are_not_used_are_named(checked):
    warnings = "\n".join(checked(house(storey(SLAB), zona="C", k=1, colr="rojo")).avisos)
    assert "«zona»: no se usó, porque el reglamento es «dado»" in warnings
    assert "«k»: no se usó, porque este dato sale de la planta" in warnings
    assert "«colr»: no se conoce" in warnings


def test_walls_drawn_to_the_far_face_of_a_cross_wall_do_not_overlap(checked):
    drawn = [
        Wall("S1", (0, 0), (2.075, 0)),
        Wall("S2", (1.925, 0), (4, 0)),
        Wall("I", (2, 0), (2, 3)),
    ]
    found = piers(checked(house(storey(ZINC, without="S", add=drawn))))
    assert [found[name].pier.length for name in ("S1", "S2")] == pytest.approx([2000, 2000])
