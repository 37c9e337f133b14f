"""The standard's equations, constants and tables, one module per chapter or annex.

Public: `from equations import confinada` and the like, and the names below.
"""

from equations.core.errors import ErrorDeEntrada, FueraDeRango
from equations.core.importer import keep_as_written as _keep_as_written
from equations.core.quantity import cantidad

__all__ = ["ErrorDeEntrada", "FueraDeRango", "cantidad"]

_keep_as_written(__name__)
