"""The calculation report, in the order in which a plan checker reads it."""

from mp001.reports.memo.document import render

__all__ = ["render"]
