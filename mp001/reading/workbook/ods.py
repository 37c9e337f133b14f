"""Finds an OpenDocument sheet's errors, uncomputed formulas and merged cells."""

import io
from itertools import product
from typing import Any
from zipfile import ZipFile

from defusedxml.ElementTree import iterparse

from mp001.reading.grid import UNCOMPUTED
from mp001.reading.problems import MOST_COLUMNS, MOST_ROWS
from mp001.reading.workbook.survey import Survey

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_CALC = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"


def surveys(archive: ZipFile) -> dict[str, Survey]:
    """By sheet. They share one part."""
    xml = archive.read("content.xml")
    found: dict[str, Survey] = {}
    if not any(sign in xml for sign in (b":formula=", b"rows-spanned", b'"error"')):
        return found
    survey, row = Survey(), 0
    for _, element in iterparse(io.BytesIO(xml)):
        if element.tag == f"{_TABLE}table-row":
            repeats = int(element.get(f"{_TABLE}number-rows-repeated", 1))
            _survey_row(survey, element, range(row, row + repeats))
            row += repeats
            element.clear()
        elif element.tag == f"{_TABLE}table":
            found[element.get(f"{_TABLE}name")] = survey
            survey, row = Survey(), 0
    return found


def _survey_row(survey: Survey, element: Any, rows: range) -> None:
    column = 0
    for cell in element:
        repeats = int(cell.get(f"{_TABLE}number-columns-repeated", 1))
        span = int(cell.get(f"{_TABLE}number-rows-spanned", 1))
        if span > 1:
            columns = range(column, min(column + repeats, MOST_COLUMNS))
            survey.merged += [((rows.start, c), (rows.start + span - 1, c)) for c in columns]
        if text := _spoilt(cell):
            if len(survey.spoilt) + len(rows) * repeats > MOST_ROWS:
                raise ValueError("too many cells without a value")
            survey.spoilt |= dict.fromkeys(product(rows, range(column, column + repeats)), text)
        column += repeats


def _spoilt(cell: Any) -> str:
    if cell.get(f"{_CALC}value-type") == "error":
        return "".join(cell.itertext()).strip() or "#ERROR!"
    # A formula that gave an empty text has no type, but still has its paragraph.
    if cell.get(f"{_TABLE}formula") and not cell.get(f"{_OFFICE}value-type"):
        return "".join(cell.itertext()).strip() if len(cell) else UNCOMPUTED
    return ""
