"""`mp001 construir`"""

import argparse
import logging
from pathlib import Path

from equations.core.errors import ErrorDeEntrada
from mp001.document.build import FORMATS, BuildError, build
from mp001.document.folder import ENTRY_POINTS


def run(arguments: argparse.Namespace) -> int:
    logging.basicConfig()  # before a theme's dependency turns on every library's chatter
    output, formats = Path(arguments.salida), arguments.formato or FORMATS
    try:
        build(output.resolve(), formats)
    except BuildError as error:
        raise ErrorDeEntrada(f"la norma no se construyó.\n{error}") from None
    for name in formats:
        for file in ENTRY_POINTS[name]:
            print(output / name / file)
    return 0
