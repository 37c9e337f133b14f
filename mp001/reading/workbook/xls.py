"""Finds the errors in an Excel 97-2003 book."""

import io

import xlrd

from mp001.reading.workbook.survey import Survey


def surveys(data: bytes) -> dict[str, Survey]:
    """By sheet."""
    book = xlrd.open_workbook(file_contents=data, logfile=io.StringIO(), ragged_rows=True)
    return {
        sheet.name: Survey(
            {
                (row, column): xlrd.error_text_from_code.get(sheet.cell_value(row, column), "#N/A")
                for row in range(sheet.nrows)
                for column, kind in enumerate(sheet.row_types(row))
                if kind == xlrd.XL_CELL_ERROR
            }
        )
        for sheet in book.sheets()
    }
