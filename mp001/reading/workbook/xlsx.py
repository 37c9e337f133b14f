"""Finds an xlsx sheet's errors and uncomputed formulas.

Parsing the XML again would take several times as long as calamine does, so it is searched, and
only the rows that may hold one are taken apart.
"""

import posixpath
import re
from collections.abc import Iterator
from zipfile import ZipFile

from defusedxml.ElementTree import fromstring

from mp001.reading.grid import UNCOMPUTED
from mp001.reading.workbook.survey import Survey

_POSITION = re.compile(rb"""\sr\s*=\s*["']\$?([A-Za-z]*)\$?([0-9]+)""")
_KIND = re.compile(rb"""\st\s*=\s*["'](\w+)""")


def survey(archive: ZipFile, sheet: str) -> Survey:
    part, stale = sheet_part(archive, sheet)
    xml = archive.read(part)
    start = re.search(rb"<(\w+:|)sheetData", xml)
    found = Survey()
    if start is None:
        return found
    tag = b"<" + start[1]
    # A formula is settled if a value follows it; in a stale book, a value other than zero.
    value = rb"(?![-0.]*<)" if stale else rb"[^<]"
    doubtful = re.compile(
        tag + rb"f(?=[\s/>])(?![^<]*(?:</[\w:]+>\s*)?" + tag + rb"v>" + value + rb")"
    )
    if not (_has_error(xml) or doubtful.search(xml, start.end())):
        return found
    number = 0
    for row in re.split(tag + rb"row(?=[\s/>])", xml[start.end() :])[1:]:
        position = _POSITION.search(row, 0, row.index(b">"))
        number = int(position[2]) if position else number + 1
        if _has_error(row) or doubtful.search(row):
            for column, text in _spoilt_cells(row, tag, stale):
                found.spoilt[number - 1, column] = text
    return found


def _has_error(xml: bytes) -> bool:
    return b'"e"' in xml or (b"'" in xml and b"'e'" in xml)


def _spoilt_cells(row: bytes, tag: bytes, stale: bool) -> Iterator[tuple[int, str]]:
    column = -1
    for cell in re.split(tag + rb"c(?=[\s/>])", row)[1:]:
        attributes, _, content = cell.partition(b">")
        position, kind = _POSITION.search(attributes), _KIND.search(attributes)
        column = _column(position[1]) if position else column + 1
        stored = re.search(tag + rb"[vt](?:\s[^>]*)?(?<!/)>([^<]*)", content)
        value = stored[1].strip() if stored else b""
        if kind and kind[1] == b"e":
            yield column, value.decode(errors="replace") or "#ERROR!"
        elif re.search(tag + rb"f[\s/>]", content):
            empty_text = bool(kind) and kind[1] == b"str"  # type: ignore[index]
            if (stale and not value.strip(b"-0.")) or not (value or empty_text):
                yield column, UNCOMPUTED


def _column(letters: bytes) -> int:
    number = 0
    for letter in letters.upper():
        number = number * 26 + letter - ord("A") + 1
    return number - 1


def _links(archive: ZipFile, part: str) -> Iterator[tuple[dict[str, str], str]]:
    """Those of a part, or of the package, each with the name of the part that it leads to."""
    parts = {name.replace("\\", "/").lower(): name for name in archive.namelist()}
    folder, name = posixpath.split(part.replace("\\", "/").lower())
    for link in fromstring(archive.read(parts[posixpath.join(folder, "_rels", f"{name}.rels")])):
        target = posixpath.normpath(posixpath.join(folder, link.get("Target")))
        yield link.attrib, parts.get(target.lstrip("/").lower(), "")


def linked_part(archive: ZipFile, part: str, kind: str) -> str:
    """Empty if there is none."""
    links = _links(archive, part)
    return next((path for link, path in links if link["Type"].endswith(f"/{kind}")), "")


def book_part(archive: ZipFile) -> str:
    return linked_part(archive, "", "officeDocument")


def sheet_part(archive: ZipFile, sheet: str) -> tuple[str, bool]:
    """Its name; and whether the book's writer left the formulas for Excel to compute."""
    main = book_part(archive)
    book = fromstring(archive.read(main))
    entry = next(e for e in book.iterfind("{*}sheets/{*}sheet") if e.get("name") == sheet)
    wanted = next(value for name, value in entry.items() if name.endswith("}id"))
    part = next(path for link, path in _links(archive, main) if link["Id"] == wanted)
    stale = any(e.get("fullCalcOnLoad") in ("1", "true") for e in book.iterfind("{*}calcPr"))
    return part, stale
