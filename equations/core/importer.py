"""Imports each chapter with sympy's evaluation off, so that its ranges too stay as written.

Turning it off for each equation would also be slow: sympy empties its caches at every turn.
"""

import sys
from collections.abc import Sequence
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from types import ModuleType

import sympy


class _Loader(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        with sympy.evaluate(False):
            super().exec_module(module)


class _Finder:
    def __init__(self, package: str) -> None:
        self._package = package

    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        if name.rpartition(".")[0] != self._package:
            return None
        spec = PathFinder.find_spec(name, path, target)
        if spec and isinstance(spec.loader, SourceFileLoader):
            spec.loader = _Loader(name, spec.loader.path)
        return spec


def keep_as_written(package: str) -> None:
    """For the modules directly under it that are imported from now on."""
    sys.meta_path.insert(0, _Finder(package))
