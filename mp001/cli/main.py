"""Declares the subcommands, and turns errors into messages and exit statuses."""

import argparse
import gc
import importlib
import io
import os
import sys
from typing import Any, NoReturn

from equations.core.errors import ErrorDeDeclaracion, ErrorDeEntrada
from mp001 import __version__
from mp001.cli.parser import Parser

BAD_INPUT = 2
_MODEL_UNITS: dict[str, Any] = {
    "metavar": "UNIDADES",
    "help": "las del modelo, como tonf-m, si sus tablas no las traen",
}


def _parser() -> Parser:
    parser = Parser(
        prog="mp001", description="Propuesta de norma de mampostería MP-001, ejecutable."
    )
    parser.add_argument(
        "--version", action="version", version=__version__, help="muestra la versión"
    )
    commands = parser.add_subparsers(title="órdenes", metavar="ORDEN", required=True)

    def command(name: str, module: str, purpose: str) -> Parser:
        added = commands.add_parser(
            name, help=purpose, description=f"{purpose[0].upper()}{purpose[1:]}."
        )
        added.set_defaults(module=module, parser=added)
        return added

    build = command("construir", "build", "construye la norma en HTML y PDF")
    build.add_argument("--salida", metavar="DIR", default="build", help="carpeta de salida (build)")
    build.add_argument(
        "--formato",
        action="append",
        choices=("html", "pdf", "docx"),
        help="solo este formato; puede repetirse",
    )

    listing = command("ecuaciones", "explain", "lista las ecuaciones, o explica una")
    listing.add_argument("id", metavar="ID", nargs="?", help="por ejemplo, confinada.cortante")

    calculate = command("calcular", "calculate", "evalúa una ecuación y muestra el desarrollo")
    calculate.add_argument("id", metavar="ID", help="por ejemplo, confinada.cortante")
    calculate.add_argument(
        "datos", metavar="nombre=valor", nargs="*", help="por ejemplo, v_m=2kg/cm2"
    )
    calculate.add_argument("--en", metavar="UNIDAD", help="unidad del resultado")
    calculate.add_argument("--json", action="store_true", help="responde en JSON")

    review = command("revisar", "review", "revisa los muros de un archivo CSV, xlsx, xls u ods")
    review.add_argument("archivo", metavar="ARCHIVO", help="una fila por muro y combinación")
    review.add_argument("--fuerzas", metavar="ARCHIVO", help="tabla Pier Forces de ETABS")
    review.add_argument("--unidades-etabs", **_MODEL_UNITS)
    review.add_argument(
        "-o",
        "--salida",
        metavar="SALIDA",
        action="append",
        help="resumen .csv o .xlsx, o memoria .pdf, .html o .docx; puede repetirse",
    )
    review.add_argument("--unidades", choices=("si", "kgf"), default="si", help="de la salida (si)")
    review.add_argument("--json", action="store_true", help="responde en JSON, en N y mm")
    review.add_argument(
        "--estricto", action="store_true", help="termina con 0 solo si el veredicto es cumple"
    )

    template = command("plantilla", "template", "escribe una hoja de muros para llenar")
    template.add_argument("archivo", metavar="ARCHIVO.xlsx")
    template.add_argument(
        "--etabs", metavar="LIBRO", help="empieza con los piers de su Pier Section Properties"
    )
    template.add_argument("--unidades-etabs", **_MODEL_UNITS)

    changes = command("diferencias", "differences", "compara la norma con una revisión de git")
    changes.add_argument("revision", metavar="REV", nargs="?", default="HEAD", help="(HEAD)")
    changes.add_argument("--muros", metavar="ARCHIVO", help="muestra cuáles cambian de veredicto")
    changes.add_argument("--fuerzas", metavar="ARCHIVO", help="tabla de ETABS para esos muros")
    changes.add_argument(
        "-o", "--salida", metavar="SALIDA", action="append", help="informe .pdf, .html o .docx"
    )
    changes.add_argument("--json", action="store_true", help="responde en JSON")
    return parser


def _parse(argv: list[str] | None) -> argparse.Namespace:
    arguments, others = _parser().parse_known_args(argv)
    for other in others:  # argparse gives up on positionals that follow an option
        if other.startswith("--") or "datos" not in arguments:
            arguments.parser.reject(other)
        arguments.datos.append(other)
    return arguments


def main(argv: list[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # whatever the locale, ≤ and √ must print
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        arguments = _parse(argv)
        status: int = importlib.import_module(f"mp001.cli.{arguments.module}").run(arguments)
        sys.stdout.flush()
    except (ErrorDeEntrada, ErrorDeDeclaracion) as error:
        print(f"mp001: {error}", file=sys.stderr)
        return BAD_INPUT
    except BrokenPipeError:  # piped into `head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except OSError as error:
        print(f"mp001: no se pudo usar «{error.filename}»: {_cause(error)}.", file=sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        return 130
    return status


def start() -> NoReturn:
    """The entry point. A command is short-lived, and collecting sympy's objects is slow."""
    gc.set_threshold(300_000)
    status = main()
    gc.freeze()
    sys.exit(status)


def _cause(error: OSError) -> str:
    causes = {
        FileNotFoundError: "no existe",
        PermissionError: "falta permiso, o está abierto en otro programa",
        IsADirectoryError: "es una carpeta",
        NotADirectoryError: "parte de la ruta no es una carpeta",
        FileExistsError: "ya existe y no es una carpeta",
    }
    return causes.get(type(error), f"error del sistema ({error.strerror})")
