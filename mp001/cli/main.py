"""Declares the subcommands, and turns errors into messages and exit statuses."""

import argparse
import atexit
import errno
import gc
import importlib
import io
import os
import sys
import traceback
from contextlib import suppress
from typing import Any, NoReturn

from mp001 import __version__
from mp001.support import memory

BAD_INPUT = 2
_MODEL_UNITS: dict[str, Any] = {
    "metavar": "UNIDADES",
    "help": "las del modelo, como tonf-m, si sus tablas no las traen",
}
_COMPLETE: dict[str, Any] = {
    "action": "store_true",
    "help": "desarrolla en la memoria todos los muros, y no solo los que rigen o fallan",
}


def _parser() -> argparse.ArgumentParser:
    from mp001.cli.parser import Parser  # it loads NumPy and sympy, and `main` must see that fail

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

    build = command("construir", "build", "construye la norma en HTML y en sus tres PDF")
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
        help="resumen .csv o .xlsx, memoria .pdf, .html o .docx, o planos .dxf; puede repetirse",
    )
    review.add_argument("--completa", **_COMPLETE)
    review.add_argument("--unidades", choices=("si", "kgf"), default="si", help="de la salida (si)")
    review.add_argument("--json", action="store_true", help="responde en JSON, en N y mm")
    review.add_argument(
        "--estricto", action="store_true", help="termina con 0 solo si el veredicto es cumple"
    )

    house = command("vivienda", "house", "analiza y revisa una vivienda, a partir de su planta")
    house.add_argument("entrada", metavar="ENTRADA", help="un libro, o una carpeta con sus CSV")
    house.add_argument(
        "-o",
        "--salida",
        metavar="SALIDA",
        action="append",
        help="planta .svg o .png, resumen .csv o .xlsx, memoria .pdf, .html o .docx, o planos "
        ".dxf; puede repetirse",
    )
    house.add_argument("--completa", **_COMPLETE)
    house.add_argument("--cargas", metavar="MUROS.csv", help="escribe las filas para revisar")
    house.add_argument("--unidades", choices=("si", "kgf"), default="si", help="de la salida (si)")
    house.add_argument("--json", action="store_true", help="responde en JSON, en N y mm")

    design = command("disenar", "design", "llena el acero que falta en unos muros o una vivienda")
    design.add_argument("entrada", metavar="ENTRADA", help="lo que leen revisar o vivienda")
    design.add_argument("--fuerzas", metavar="ARCHIVO", help="tabla Pier Forces de ETABS")
    design.add_argument("--unidades-etabs", **_MODEL_UNITS)
    design.add_argument("-o", "--salida", metavar="SALIDA.xlsx", help="la entrada, ya llena")
    design.add_argument(
        "--parcial", action="store_true", help="escribe los muros diseñados aunque falten otros"
    )
    design.add_argument("--json", action="store_true", help="responde en JSON")

    template = command("plantilla", "template", "escribe una hoja de muros para llenar")
    template.add_argument("archivo", metavar="ARCHIVO.xlsx")
    template.add_argument("--vivienda", action="store_true", help="el libro de una vivienda")
    template.add_argument(
        "--etabs", metavar="LIBRO", help="empieza con los piers de su Pier Section Properties"
    )
    template.add_argument("--unidades-etabs", **_MODEL_UNITS)

    changes = command("diferencias", "differences", "compara la norma con una revisión de git")
    changes.add_argument("revision", metavar="REV", nargs="?", default="HEAD", help="(HEAD)")
    changes.add_argument(
        "--muros", metavar="ARCHIVO", help="muros o vivienda: muestra cuáles cambian de veredicto"
    )
    changes.add_argument("--fuerzas", metavar="ARCHIVO", help="tabla de ETABS para esos muros")
    changes.add_argument("--unidades-etabs", **_MODEL_UNITS)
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
    except BrokenPipeError:  # piped into `head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except KeyboardInterrupt:
        return 130
    except SystemExit:  # after the help
        raise
    except BaseException as error:  # Python would exit 1, which here is a wall that fails
        if os.environ.get("MP001_TRAZA"):
            traceback.print_exc()
        with suppress(OSError, ValueError):
            print(f"mp001: {_message(error)}", file=sys.stderr)
        return BAD_INPUT
    return status


def start() -> NoReturn:
    """The entry point. A command is short-lived, and collecting sympy's objects is slow."""
    gc.set_threshold(300_000)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # others would spin, with nothing to do
    finished: list[int] = []
    atexit.register(_leave, finished)  # the first to be registered is the last to run
    finished.append(memory.with_room_for_frames(main))
    sys.exit(finished[0])


def _leave(finished: list[int]) -> None:
    """Ends the process without taking every module apart."""
    for status in finished:
        for stream in filter(None, (sys.stdout, sys.stderr)):
            with suppress(OSError, ValueError):
                stream.flush()
        os._exit(status)


def _message(error: BaseException) -> str:
    errors = sys.modules.get("equations.core.errors")
    if errors and isinstance(error, (errors.ErrorDeEntrada, errors.ErrorDeDeclaracion)):
        return str(error)
    if isinstance(error, OSError):
        what = f"usar «{error.filename}»" if error.filename else "leer o escribir"
        return f"no se pudo {what}: {_cause(error)}."
    if isinstance(error, MemoryError):
        return "se agotó la memoria, y no hay resultado. Divida el archivo."
    detail = " ".join(f"{type(error).__name__}: {error}"[:200].split())
    return (
        f"error inesperado del programa, y no hay resultado ({detail}). Para informarlo, repita "
        "la orden con la variable de entorno MP001_TRAZA=1."
    )


def _cause(error: OSError) -> str:
    causes = {
        errno.ENOENT: "no existe",
        errno.EISDIR: "es una carpeta",
        errno.ENOTDIR: "parte de la ruta no es una carpeta",
        errno.EEXIST: "ya existe y no es una carpeta",
        errno.ENOSPC: "el disco está lleno",
        errno.ENAMETOOLONG: "el nombre es demasiado largo",
    }
    if isinstance(error, PermissionError):
        return (
            "está abierto en otro programa, como Excel o Acrobat, o falta permiso. Ciérrelo y "
            "repita la orden; no se cambió ningún archivo"
        )
    return causes.get(error.errno or 0, f"error del sistema ({error.strerror or error})")
