"""Where the standard's text is: beside the code in a checkout, or inside an installed wheel."""

from pathlib import Path

_PARENT = Path(__file__).resolve().parents[2]
ROOT = _PARENT if (_PARENT / "norma").is_dir() else _PARENT / "mp001_texto"
