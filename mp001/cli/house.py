"""`mp001 vivienda`"""

import argparse
import json
import sys
from pathlib import Path

from mp001.project.house import check_targets, vivienda
from mp001.reading.house import workbook
from mp001.reports.house import terminal
from mp001.reports.terminal import LINES_BESIDE_A_FILE


def run(arguments: argparse.Namespace) -> int:
    source, targets = Path(arguments.entrada), [Path(name) for name in arguments.salida or ()]
    loads = None if arguments.cargas is None else Path(arguments.cargas)
    check_targets(targets, loads, workbook.files(source), arguments.unidades, arguments.completa)
    house = vivienda(source)
    for warning in house.avisos:
        print(f"mp001: aviso: {warning}", file=sys.stderr)
    house.guardar(*targets, unidades=arguments.unidades, cargas=loads, completa=arguments.completa)
    if arguments.json:
        print(json.dumps(house.json(), allow_nan=False))
    else:
        most = LINES_BESIDE_A_FILE if targets else None
        print(terminal.text(house.findings, arguments.unidades, most))
        for target in filter(None, [*targets, loads]):
            print(f"Se escribió {target}")
    return 0 if house else 1
