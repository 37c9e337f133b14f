"""Published test data, and a folder of analyses per annex. Public modules stand beside them."""

import importlib
from types import ModuleType

_PRINTED_IN_ANNEX_C = ("cca_cuadros", "cca_ensayos", "cca_esfuerzos")


def __getattr__(name: str) -> ModuleType:
    """Annex C shows its readers `from mp001.laboratory import …` for these."""
    if name not in _PRINTED_IN_ANNEX_C:
        raise AttributeError(f"module 'mp001.laboratory' has no attribute '{name}'")
    return importlib.import_module(f"mp001.laboratory.aerated.{name}")
