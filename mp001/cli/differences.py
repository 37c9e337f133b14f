"""`mp001 diferencias`"""

import argparse
import json
import tempfile
from pathlib import Path

from equations.core.errors import ErrorDeEntrada
from mp001.amendment import trees, wording
from mp001.amendment.comparison import Comparison
from mp001.support import atomic


def run(arguments: argparse.Namespace) -> int:
    if arguments.fuerzas and not arguments.muros:
        raise ErrorDeEntrada("--fuerzas va junto con --muros.")
    inputs = [Path(name).resolve() for name in (arguments.muros, arguments.fuerzas) if name]
    targets = [Path(name) for name in arguments.salida or ()]
    for target in targets:
        atomic.check_target(target, [".pdf", ".html", ".docx"], inputs)
    working = trees.working_tree()
    with tempfile.TemporaryDirectory() as folder:
        before = trees.revision(working, arguments.revision, Path(folder))
        comparison = Comparison(before, working, list(map(str, inputs)), arguments.unidades_etabs)
        found = comparison.as_json()
        if targets:
            from mp001.amendment import report

            atomic.write_all(
                {
                    t: report.render(comparison, found, bool(inputs), t.suffix.lower())
                    for t in targets
                }
            )
    if arguments.json:
        print(json.dumps(found, indent=1))
    else:
        print(wording.text(found, bool(inputs)), *(f"Se escribió {t}" for t in targets), sep="\n")
    return 0
