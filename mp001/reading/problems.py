"""Collects what is wrong with the files, so that all of it is reported at once."""

from collections.abc import Sequence
from typing import NoReturn, SupportsInt

from equations.core.errors import ErrorDeEntrada

MOST_ROWS, MOST_BYTES = 1_000_000, 200 * 10**6
MOST_COLUMNS = 16_384  # Excel's own, so that whatever it saves is read
MOST_CELLS = 50 * 10**6
LONGEST_CELL = 200
_ROWS_NAMED, _ERRORS_SHOWN = 50, 2000


class _Listed(ErrorDeEntrada):
    """It already holds every error so far."""


class Problems:
    def __init__(self) -> None:
        self._errors: list[tuple[str, int, str]] = []
        self.warnings: list[str] = []
        self.left_out: list[str] = []
        """A phrase for each thing that keeps the file from complying as a whole."""
        self.tally: list[str] = []
        """A line for each file, with what was read from it."""

    def error(self, file: str, rows: Sequence[int], column: str, cause: str) -> None:
        """One cause, in any number of rows."""
        self._errors.append(
            (file, rows[0] if len(rows) else 0, _message(file, rows, column, cause))
        )

    def warn(self, file: str, rows: Sequence[int], column: str, cause: str) -> None:
        self.warnings.append(_message(file, rows, column, cause))

    def leave_out(self, phrase: str) -> None:
        if (phrase := plain_text(phrase)) not in self.left_out:
            self.left_out.append(phrase)

    def raise_with(self, error: ErrorDeEntrada) -> NoReturn:
        """An error that stops the reading, beside those that were found before it."""
        if self._errors and not isinstance(error, _Listed):
            self._errors.append(("\uffff", 0, str(error)))
            self.raise_any()
        raise error

    def raise_any(self) -> None:
        if not self._errors:
            return
        count = len(self._errors)
        lines = [message for *_, message in sorted(self._errors)[:_ERRORS_SHOWN]]
        if count > _ERRORS_SHOWN:
            lines.append(f"… y {count - _ERRORS_SHOWN} más.")
        lines += [f"aviso: {warning}" for warning in self.warnings]
        heading = "hay un error en los datos" if count == 1 else f"hay {count} errores en los datos"
        raise _Listed("\n  ".join([f"{heading}; no se revisó nada.", *lines]))


def _message(file: str, rows: Sequence[int], column: str, cause: str) -> str:
    place = [file]
    if len(rows):
        more = f" y {len(rows) - _ROWS_NAMED} más" if len(rows) > _ROWS_NAMED else ""
        place.append(", ".join(f"fila {row}" for row in rows[:_ROWS_NAMED]) + more)
    if column:
        place.append(f"columna «{column}»")
    return plain_text(f"{', '.join(place)}: {cause}")


_CONTROLS = dict.fromkeys([*range(32), *range(127, 161), 0x2028, 0x2029, 0xFFFE, 0xFFFF], " ")


def plain_text(text: str) -> str:
    """Control characters would steer a terminal, and XML cannot hold them."""
    return text if text.isprintable() else text.translate(_CONTROLS)


def too_large(file: str, what: str) -> ErrorDeEntrada:
    return ErrorDeEntrada(
        f"{file}: {what}. El límite es de {MOST_ROWS:_} filas y {MOST_BYTES // 10**6} MB; "
        "divida el archivo.".replace("_000", " 000")
    )


def too_wide(file: str) -> ErrorDeEntrada:
    limit = f"{MOST_COLUMNS:_}".replace("_", " ")
    return ErrorDeEntrada(f"{file}: tiene demasiadas columnas. El límite es de {limit}.")


def counted(count: SupportsInt, one: str, many: str = "") -> str:
    return f"{count} {one if int(count) == 1 else many or one + 's'}"
