"""The public calls, which join the folders below into what an engineer asks for."""

import importlib
from typing import Any


def __getattr__(name: str) -> Any:
    """`Resultado` and `revisar` load on first use, so that `Seccion` does not pay for them."""
    if name not in ("Resultado", "revisar"):
        raise AttributeError(f"module 'mp001.project' has no attribute '{name}'")
    return getattr(importlib.import_module("mp001.project.walls"), name)
