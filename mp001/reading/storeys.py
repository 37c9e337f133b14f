"""The storey of a wall that has no `piso`, from the band above it or the name of its sheet."""

from bisect import bisect
from collections.abc import Sequence

from mp001.reading.cells import is_storey
from mp001.reading.columns import Columns
from mp001.reading.contents import Contents


def fill(
    storeys: list[str], names: Sequence[str], columns: Columns, contents: Contents, sparingly: bool
) -> list[str]:
    """They are used only if there are several. `sparingly`: and only if a wall is in two."""
    bands = {sheet.grid.sheet: sheet.bands for sheet in contents.sheets if sheet.bands}
    if all(storeys) or not (bands or len({table.grid.sheet for table in columns.tables}) > 1):
        return storeys

    def band_over(sheet: str, row: int) -> str:
        position = bisect(bands.get(sheet, ()), (row, ""))
        return bands[sheet][position - 1][1] if position else ""

    blank = [index for index, storey in enumerate(storeys) if not storey]
    sheets = [columns.sheets[index] for index in blank]
    found = [band_over(sheet, columns.rows[i]) for sheet, i in zip(sheets, blank, strict=True)]
    found = [band or (s if is_storey(s) else "") for band, s in zip(found, sheets, strict=True)]
    walls = [(names[index], storey) for index, storey in zip(blank, found, strict=True)]
    if len(set(zip(walls, sheets, strict=True))) > len(set(walls)):  # the same name in two sheets
        found = [
            sheet if storey in ("", sheet) else f"{sheet}, {storey}"
            for sheet, storey in zip(sheets, found, strict=True)
        ]
    own = [names[index] for index in blank]
    needed = len(set(zip(own, found, strict=True))) > len(set(own))
    if not needed and (sparingly or len(set(found)) < 2):
        return storeys
    filled = list(storeys)
    for index, storey in zip(blank, found, strict=True):
        filled[index] = storey
    return filled
