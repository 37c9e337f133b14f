"""The computed tables of annex C: a row of headings, then rows of values."""

import numpy as np

from equations import cca
from equations.core.equation import Equation
from equations.core.quantity import Values
from mp001.laboratory.aerated import cca_ensayos as tests
from mp001.laboratory.aerated.cca_ensayos import EQUATIONS, FLEXURE_SHEAR, SHEAR
from mp001.laboratory.aerated.cca_esfuerzos import TABLE, Esfuerzos
from mp001.laboratory.cca_modos import Modos
from mp001.laboratory.datasets import load

Rows = list[list[str]]

MODES = {
    "cortante": "Cortante",
    "flexocortante": "Flexocortante",
    "flexion": "Flexión",
    "deslizamiento": "Deslizamiento",
    "friccion": "Fricción",
}


def _text(values: Values, decimals: int) -> list[str]:
    return [f"{value:z.{decimals}f}".replace("-", "−") for value in values]


def _names(walls: Values) -> list[str]:
    return [str(name).replace("-", "\u2011") for name in walls]  # a name must not break


def _link(equation: Equation) -> str:
    return f"{{ver}}`{equation.id}`"


def _by_columns(columns: dict[str, list[str]]) -> Rows:
    return [list(columns), *map(list, zip(*columns.values(), strict=True))]


def cargas(walls: dict[str, Modos]) -> Rows:
    """A column for each wall, in kgf."""

    def cell(wall: Modos, mode: str) -> str:
        if mode in wall.cargas:
            return f"{wall.cargas[mode].valor('kgf'):.0f}"
        return "fuera de rango" if mode in wall.fuera_de_rango else "—"

    columns = {
        heading: [*(cell(wall, mode) for mode in MODES), MODES.get(wall.rige or "", "No se sabe")]
        for heading, wall in walls.items()
    }
    return _by_columns({"Modo": [*MODES.values(), "**Rige**"], **columns})


def muros_de_cortante() -> Rows:
    walls = load(SHEAR)
    return _by_columns(
        {
            "Muro": _names(walls["muro"]),
            "Ensayo de": [str(author) for author in walls["autor"]],
            "$L$": _text(walls["L"], 0),
            "$H/L$": _text(walls["H"] / walls["L"], 2),
            r"$f_{\mathrm{CCA}}$": _text(walls["f_cca"], 2),
            "$f_t$": _text(walls["f_t"], 2),
            "$P$": _text(walls["P"], 0),
            "$V_s$ medida": _text(walls["V"], 0),
        }
    )


def muros_de_flexocortante() -> Rows:
    walls = load(FLEXURE_SHEAR)
    real = tests.arguments(FLEXURE_SHEAR, seccion_real=True)
    return _by_columns(
        {
            "Muro": _names(walls["muro"]),
            "Ensayo de": [str(author) for author in walls["autor"]],
            **{f"${name}$": _text(walls[name], 0) for name in "HLP"},
            "$f'_c$": _text(walls["f_c"], 0),
            "$S_{tr}$ tesis": _text(walls["S_tr"], 0),
            "$S_{tr}$ real": _text(real["S_tr"].valor("cm3"), 0),
            "$V_{fs}$ medida": _text(walls["V"], 0),
        }
    )


def _ratios(table: str, comparisons: dict[str, tests.Comparacion]) -> Rows:
    columns = {
        heading: _text([*found.razones, found.media, found.cv], 2)
        for heading, found in comparisons.items()
    }
    return _by_columns({"Muro": [*_names(load(table)["muro"]), "**Media**", "**CV**"], **columns})


def razones_de_cortante() -> Rows:
    return _ratios(SHEAR, {_link(e): tests.comparar(e) for e in EQUATIONS[SHEAR]})


def razones_de_flexocortante() -> Rows:
    printed = {_link(e): tests.comparar(e) for e in EQUATIONS[FLEXURE_SHEAR]}
    real = tests.comparar(cca.flexocortante, seccion_real=True)
    return _ratios(FLEXURE_SHEAR, printed | {f"{_link(cca.flexocortante)}, sección real": real})


def resumen() -> Rows:
    rows = [["Ecuación", "En la tesis", "Media", "CV", "Razón máxima", "Diferencia con la tesis"]]
    for equation in (*EQUATIONS[SHEAR], *EQUATIONS[FLEXURE_SHEAR]):
        found = tests.comparar(equation)
        gap = np.max(np.abs(found.calculada / tests.published(equation) - 1))
        statistics = _text([found.media, found.cv, found.razones.max()], 3)
        in_thesis = f"({equation.source.equations[-1]})"
        rows.append([_link(equation), in_thesis, *statistics, f"{100 * gap:.2f}\u00a0%"])
    return rows


def primera_grieta() -> Rows:
    first, modes = tests.primera_grieta(), ("cortante", "flexocortante")
    return _by_columns(
        {
            "Muro": _names(first.muros),
            "Modo medido": [modes[i] for i in first.medidas.argmin(axis=0)],
            "Modo calculado": [modes[i] for i in first.calculadas.argmin(axis=0)],
            "Carga medida": _text(first.comparacion.medida, 0),
            "Carga calculada": _text(first.comparacion.calculada, 0),
            "Razón": _text(first.comparacion.razones, 2),
        }
    )


def modelos_b1() -> Rows:
    printed = load("cca_ajustes_b1")
    rows = [["N.º", "Términos", "Publicados", "Reajustados", "CV tesis", "CV", "CV cruzado"]]
    for index, number in enumerate(map(int, printed["modelo"])):
        fit, terms = tests.modelo(number), tests.terms_of(number)
        coefficients = [printed[f"C{i + 1}"][index] for i in range(len(terms))]
        rows.append(
            [
                str(number),
                "$" + ", ".join("".join(term) or "1" for term in terms) + "$",
                "; ".join(_text([c], 2 if round(c, 2) == c else 3)[0] for c in coefficients),
                "; ".join(_text(fit.coeficientes, 2)) if fit.unico else "indeterminados",
                *_text([printed["CV"][index], fit.comparacion.cv, fit.cruzada.cv], 2),
            ]
        )
    return rows


def reajustes() -> Rows:
    rows = [["Ecuación", "Coeficientes reajustados"]]
    for equation in (
        cca.cortante,
        cca.flexocortante,
        cca.cortante_reajustado,
        cca.coulomb_reajustado,
        cca.coulomb,
        cca.altura_de_grieta,
        cca.flexocortante_con_grieta,
        cca.esfuerzo_de_agrietamiento,
    ):
        rows.append([_link(equation), "; ".join(_text(tests.reajustar(equation).coeficientes, 3))])
    return rows


def esfuerzos(modelos: dict[str, Esfuerzos]) -> Rows:
    readings = {
        "panel": "Paño, con $P$",
        "columna": "Columna, con $P$",
        "sigma_yy": r"$\sigma_{yy}$, con $P$ y $V_s$",
        "tau_xy": r"$\tau_{xy}$, con $P$ y $V_s$",
    }
    printed = load(TABLE)
    columns = {
        heading: [
            f"{getattr(modelos[wall], name).valor('kgf/cm2'):.2f} ({theirs:.2f})"
            for wall, theirs in zip(printed["muro"], printed[name], strict=True)
        ]
        for name, heading in readings.items()
    }
    return _by_columns({"Muro": _names(printed["muro"]), **columns})
