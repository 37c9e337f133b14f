"""`mp001 plantilla`"""

import argparse
from pathlib import Path

from equations.core.errors import ErrorDeEntrada
from mp001.reports import template
from mp001.support import atomic


def run(arguments: argparse.Namespace) -> int:
    path = Path(arguments.archivo)
    atomic.check_target(path, [".xlsx"])
    if path.exists():
        raise ErrorDeEntrada(f"«{path}» ya existe y podría tener sus muros. Elija otro nombre.")
    atomic.write_all({path: template.render()})
    print(f"Se escribió {path}. Llénelo y ejecute: mp001 revisar {path}")
    return 0
