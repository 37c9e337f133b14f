"""The sheet `proyecto`: who and where, and the seismic code with its data."""

import math
from contextlib import suppress

from equations import cargas
from equations.core.compiler import below
from equations.core.errors import fold, suggest
from mp001.building.plan import GIVEN, NSCM, RNC, Site
from mp001.reading.cells import BLANKS
from mp001.reading.columns import Columns
from mp001.reading.house.sheets import SITE_NUMBERS, SITE_WORDS, SOILS
from mp001.reading.layout import key

_OWN = {
    RNC: ("zona", "suelo", "a0", "grupo", "irregularidad"),
    NSCM: ("suelo", "importancia", "irregularidad"),
    GIVEN: ("coeficiente", "aceleracion", "irregularidad"),
}
_OPTIONAL = ("a0", "grupo", "importancia", "irregularidad")
_FIELDS = {field.name: field for field in (*SITE_WORDS, *SITE_NUMBERS)}
_SOFT_SOILS = {RNC: ("iv",), NSCM: ("e", "f")}
_SPELLINGS = {
    "reglamento": {"rnc": RNC, "rnc2007": RNC, "nscm": NSCM, "nscm2022": NSCM},
    "suelo": {"1": "I", "2": "II", "3": "III", "4": "IV"},
}
_GREATEST = {"a0": 0.99, "irregularidad": 1, "coeficiente": 3, "aceleracion": 2}
_SUSPICIOUSLY_LOW = 0.05
_LEAST_OF_ITS_ZONE = 0.5


def read(project: Columns) -> tuple[Site, tuple[str, ...]]:
    """The site, and its data that were left to their defaults. Usable only with no errors."""
    code = _word(project, "reglamento", _FIELDS["reglamento"].choices)
    if not code:
        return Site(""), ()
    own = _OWN[code]
    for name in _FIELDS:
        if name != "reglamento" and name not in own and typed(project, name):
            project.warn(name, True, f"no se usó, porque el reglamento es «{code}».")
    numbers = {
        field.name: _number(project, field.name) for field in SITE_NUMBERS if field.name in own
    }
    importance = ""
    if code == RNC:
        importance = _word(project, "grupo", _FIELDS["grupo"].choices)
    elif code == NSCM:
        importance = _category(project)
    site = Site(
        code,
        _word(project, "zona", _FIELDS["zona"].choices) if code == RNC else "",
        _soil(project, code) if code in SOILS else "",
        importance,
        _irregularity(project, code, numbers["irregularidad"]),
        numbers.get("a0"),
        numbers.get("coeficiente"),
        numbers.get("aceleracion"),
    )
    _refuse_too_mild(project, site)
    return site, tuple(name for name in own if not typed(project, name))


def _refuse_too_mild(project: Columns, site: Site) -> None:
    """The engineer's own numbers may refine a code's, but not do away with the earthquake."""
    if site.zone and site.a_0:
        zone = cargas.zonas.celda(site.zone, "a_0").valor()
        if 0 < site.a_0 < _LEAST_OF_ITS_ZONE * zone:
            cause = f"{site.a_0:g} no es de la zona {site.zone}, que tiene {zone:g}."
            project.error("a0", True, cause)
    ground, coefficient = site.acceleration or 0, site.coefficient or 0
    if not (0 < ground <= _GREATEST["aceleracion"] and coefficient > 0):
        return
    mildest = min(cargas.zonas.celda(zone, "a_0").valor() for zone in cargas.zonas.rows)
    if ground < mildest:
        cause = f"{ground:g} es menos que el {mildest:g} de la zona menos sísmica, en roca."
        project.error("aceleracion", True, cause)
    R = max(cargas.sistemas.celda(system, "R").valor() for system in cargas.sistemas.rows)
    least = cargas.coeficiente_nscm(a_m=cargas.meseta_nscm(a_t=ground), R_0=R).valor()
    if below(coefficient, least):
        cause = (
            f"con aceleracion = {ground:g}, ningún reglamento da a la mampostería menos de "
            f"{least:.3g}, y se escribió {coefficient:g}."
        )
        project.error("coeficiente", True, cause)
    elif coefficient < ground:
        cause = f"es menor que la aceleración del terreno, {ground:g}: el RNC-07 no lo admite."
        project.warn("coeficiente", True, cause)


def typed(project: Columns, name: str) -> str:
    text = project.labels(name)[0]
    return "" if fold(text) in BLANKS else text


def _spelling(project: Columns, name: str) -> str:
    word = key(typed(project, name))
    for prefix in ("suelo", "tipo", "zona", "grupo", "categoria"):
        word = word.removeprefix(prefix) or word
    return key(_SPELLINGS.get(name, {}).get(word, word))


def _word(project: Columns, name: str, choices: tuple[str, ...]) -> str:
    if not (text := typed(project, name)):
        project.require(name, name not in _OPTIONAL, f"el dato ({_FIELDS[name].meaning})")
        return _FIELDS[name].default
    word = {key(choice): choice for choice in choices}.get(_spelling(project, name), "")
    if not word:
        hint = suggest(text[:60], choices, 0.7)
        project.error(name, True, f"no se admite «{text[:60]}»; use {', '.join(choices)}.{hint}")
    return word


def _soil(project: Columns, code: str) -> str:
    if _spelling(project, "suelo") in _SOFT_SOILS[code]:
        cause = (
            f"el suelo {_spelling(project, 'suelo').upper()} necesita un estudio del sitio. Con su "
            "resultado, use reglamento = dado, con coeficiente y aceleracion."
        )
        project.error("suelo", True, cause)
        return ""
    return _word(project, "suelo", SOILS[code])


def _category(project: Columns) -> str:
    """By its name, or by its factor."""
    with suppress(ValueError):
        factor = float(typed(project, "importancia").replace(",", "."))
        for category in cargas.categorias.rows:
            if math.isclose(factor, cargas.categorias.celda(category, "I").valor()):
                return category
    category = _word(project, "importancia", _FIELDS["importancia"].choices)
    return category if category in cargas.categorias.rows else _FIELDS["importancia"].default


def _number(project: Columns, name: str) -> float | None:
    value = float(project.read(_FIELDS[name], needed=name not in _OPTIONAL)[0])
    if value > _GREATEST[name]:
        cause = f"{value:g} pasa de {_GREATEST[name]:g}. Es una fracción, no un porcentaje."
        project.error(name, True, cause)
    elif 0 < value < _SUSPICIOUSLY_LOW:
        project.warn(name, True, f"{value:g} es muy poco. ¿Está bien?")
    return None if math.isnan(value) else value


def _irregularity(project: Columns, code: str, factor: float | None) -> float:
    table = cargas.irregularidades
    factors = [table.celda(row, "Phi").valor() for row in table.rows]
    if factor is None:
        return 1.0
    if code != NSCM and 0 < factor < 1 and not any(math.isclose(factor, f) for f in factors):
        known = ", ".join(f"{f:g}" for f in factors)
        project.error(
            "irregularidad", True, f"el RNC-07 no tiene el factor {factor:g}; use {known}."
        )
    return factor
