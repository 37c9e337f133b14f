"""`mp001 disenar`"""

import argparse
import json
import sys
from pathlib import Path

from mp001.project.design import check_target, disenar
from mp001.reports.design import terminal
from mp001.reports.terminal import LINES_BESIDE_A_FILE


def run(arguments: argparse.Namespace) -> int:
    target = None if arguments.salida is None else Path(arguments.salida)
    if target:
        check_target(target, [Path(n) for n in (arguments.entrada, arguments.fuerzas) if n])
    result = disenar(arguments.entrada, arguments.fuerzas, arguments.unidades_etabs)
    for warning in result.avisos:
        print(f"mp001: aviso: {warning}", file=sys.stderr)
    writes = bool(result) or (arguments.parcial and result.has_a_part)
    if target and writes:
        result.guardar(target, parcial=arguments.parcial)
    if arguments.json:
        print(json.dumps(result.json(), allow_nan=False))
    else:
        print(terminal.text(result.design, LINES_BESIDE_A_FILE if target and writes else None))
    if target and writes and not arguments.json:
        print(f"Se escribió {target}; las celdas llenadas van en amarillo.")
    elif target and not writes:
        hint = " Con --parcial se escriben los muros diseñados." if result.has_a_part else ""
        print(f"mp001: no se escribió {target}, porque no cumpliría.{hint}", file=sys.stderr)
    return 0 if result else 1
