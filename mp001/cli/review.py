"""`mp001 revisar`"""

import argparse
import sys
from pathlib import Path

from mp001.project.walls import Resultado
from mp001.reports import outputs, records, terminal


def run(arguments: argparse.Namespace) -> int:
    inputs = [Path(name) for name in (arguments.archivo, arguments.fuerzas) if name is not None]
    targets = [Path(name) for name in arguments.salida or ()]
    outputs.check(targets, inputs, arguments.unidades, complete=arguments.completa)
    result = Resultado(inputs, arguments.unidades_etabs)
    for warning in result.avisos:
        print(f"mp001: aviso: {warning}", file=sys.stderr)
    result.guardar(*targets, unidades=arguments.unidades, completa=arguments.completa)
    if arguments.json:
        records.dump(result.findings, sys.stdout)
    else:
        print(terminal.table(result.findings, terminal.LINES_BESIDE_A_FILE if targets else None))
        for target in targets:
            print(f"Se escribió {target}")
    passes = result.veredicto == "cumple" if arguments.estricto else result.cumple
    return 0 if passes else 1
