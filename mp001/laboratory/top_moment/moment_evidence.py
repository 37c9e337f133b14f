"""The two tested walls behind annex A, beside its prediction."""

from typing import Any

from equations import cantidad, momento_cortante
from equations.core.quantity import Quantity
from mp001.laboratory.datasets import load


def measured(wall: str, column: str) -> float:
    walls = load("momento_cortante")
    return float(walls[column][walls["muro"] == wall].item())


def mean(column: str) -> Quantity:
    """Of both walls, in the unit that ends the column's name."""
    return cantidad(load("momento_cortante")[column].mean(), column.rpartition("_")[2])


def comparison(H_k: Quantity) -> list[list[Any]]:
    """In each direction, M2's cracking shear as predicted from M1's and as measured."""
    M_a = cantidad(measured("M2", "Ma_kNm"), "kN*m")
    rows: list[list[Any]] = [
        ["Sentido", "M1 (kN)", "M2 (kN)", "M2 calculado (kN)", "Calculado entre medido"]
    ]
    for direction, column in (("Positivo", "Vc_pos_kN"), ("Negativo", "Vc_neg_kN")):
        plain, bent = (abs(measured(wall, column)) for wall in ("M1", "M2"))
        predicted = momento_cortante.cortante_reducido(
            V_n=cantidad(plain, "kN"), M_a=M_a, H_k=H_k
        ).valor("kN")
        shears = (f"{shear:.1f}" for shear in (plain, bent, predicted))
        rows.append([direction, *shears, f"{predicted / bent:.2f}"])
    return rows
