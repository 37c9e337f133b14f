"""What a house adds to the JSON, in N and mm."""

from typing import Any

from mp001.building.analysis import Floor
from mp001.building.rows import Member
from mp001.review.house import HouseFindings


def additions(findings: HouseFindings) -> dict[str, Any]:
    analysis = findings.analysis
    return {
        "sismo": {
            "coeficiente": float(analysis.code.coefficient.base),
            "peso": float(analysis.base_shear.entradas["W"].base),
            "cortante_basal": float(analysis.base_shear.base),
            "pisos": [_storey(floor) for floor in analysis.floors],
        },
        "reacciones": [_reaction(member) for member in findings.on_the_ground],
    }


def _storey(floor: Floor) -> dict[str, Any]:
    rigidity = floor.lateral.rigidity_centre
    return {
        "piso": floor.storey.name,
        "peso": floor.level.masses.total,
        "fuerza": float(floor.level.force.base),
        "centro_de_masa": floor.level.masses.centre.tolist(),
        "centro_de_rigidez": None if rigidity is None else rigidity.tolist(),
    }


def _reaction(member: Member) -> dict[str, Any]:
    names = ("carga_muerta", "carga_viva", "cortante", "momento")
    values = (float(quantity.base) for quantity in member.base_reaction)
    return {"muro": member.pier.name, **dict(zip(names, values, strict=True))}
