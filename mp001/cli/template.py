"""`mp001 plantilla`"""

import argparse
from pathlib import Path

from equations.core.errors import ErrorDeEntrada
from mp001.reading.load import load_sections
from mp001.reading.problems import counted
from mp001.reports import template
from mp001.support import atomic


def run(arguments: argparse.Namespace) -> int:
    path = Path(arguments.archivo)
    atomic.check_target(path, [".xlsx"])
    if path.exists():
        raise ErrorDeEntrada(f"«{path}» ya existe y podría tener sus muros. Elija otro nombre.")
    if arguments.vivienda:
        return _house(path, arguments)
    if arguments.etabs is None:
        atomic.write_all({path: template.render()})
        print(f"Se escribió {path}. Llénelo y ejecute: mp001 revisar {path}")
        return 0
    piers = load_sections(Path(arguments.etabs), arguments.unidades_etabs).as_walls()
    atomic.write_all({path: template.render(piers)})
    print(
        f"Se escribió {path}, con {counted(len(piers), 'muro')}. Complete el sistema, los "
        f"materiales y el acero, y ejecute: mp001 revisar {path} --fuerzas {arguments.etabs}"
    )
    return 0


def _house(path: Path, arguments: argparse.Namespace) -> int:
    from mp001.reports.house import template as house  # it loads the geometry's libraries

    if arguments.etabs is not None:
        raise ErrorDeEntrada("--vivienda no va con --etabs: sus cargas salen de la planta.")
    atomic.write_all({path: house.render()})
    print(f"Se escribió {path}, con un ejemplo. Cámbielo y ejecute: mp001 vivienda {path}")
    return 0
