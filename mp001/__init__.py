"""What is made from the equations. Public: the names in `__all__`."""

import importlib
from typing import Any

__version__ = "0.1.0"

# Imported on first use, so that a command loads only what it needs.
_PUBLIC = {
    "Muro": "mp001.checks.wall",
    "Seccion": "mp001.project.section",
    "disenar": "mp001.project.design",
    "revisar": "mp001.project.walls",
    "vivienda": "mp001.project.house",
}
__all__ = ["Muro", "Seccion", "disenar", "revisar", "vivienda"]


def __getattr__(name: str) -> Any:
    if name not in _PUBLIC:
        raise AttributeError(f"module 'mp001' has no attribute '{name}'")
    return getattr(importlib.import_module(_PUBLIC[name]), name)
