"""The seismic basis in a few lines, above the table of walls."""

from mp001.building.cautions import NOT_CHECKED
from mp001.building.plan import GIVEN, RNC, Site, place
from mp001.reports import terminal
from mp001.review.house import HouseFindings

SHORT_PIERS = "Un machón corto entre aberturas recibe más cortante del que le da este método."
SECOND_HAND = (
    "Los factores del reglamento son de segunda mano: confírmelos en su texto impreso (anexo H)."
)
NOTES = f"Tampoco se revisan {NOT_CHECKED}. {SHORT_PIERS} {SECOND_HAND}"


def site_words(site: Site) -> str:
    if site.code == GIVEN:
        return "Coeficiente dado, con las demás reglas del RNC-07"
    if site.code == RNC:
        return f"{RNC}, zona {site.zone}, suelo {site.soil}, grupo {site.importance}"
    category = "I o II" if site.importance == "II" else site.importance
    return f"{site.code}, suelo {site.soil}, categoría {category}"


def text(findings: HouseFindings, units: str = "si", most: int | None = None) -> str:
    analysis = findings.analysis
    weight, shear = analysis.base_shear.entradas["W"], analysis.base_shear
    lines = [
        analysis.plan.project["nombre"],
        f"{site_words(analysis.plan.site)}: coeficiente {analysis.code.coefficient.text()}.",
        f"Peso: {weight.in_system(units).text()}; cortante basal: {shear.in_system(units).text()}.",
    ]
    for floor in analysis.floors:
        centres = {"masa": floor.level.masses.centre, "rigidez": floor.lateral.rigidity_centre}
        places = [
            f"de {name} {place(at.round(-1))}" for name, at in centres.items() if at is not None
        ]
        force = floor.level.force.in_system(units).text()
        lines.append(f"Piso {floor.storey.name}: fuerza {force}; centro {', '.join(places)} m.")
    return "\n".join([*lines, terminal.table(findings, most, NOTES)])
