"""The formats that a result can be written in."""

from collections.abc import Callable
from pathlib import Path

from kdsrules.errors import InputError, Place
from kdsrules.sheets.markdown import write_markdown
from kdsrules.sheets.sheet import Sheet
from kdsrules.sheets.text import write_text

LANGUAGES = ("en", "ko")
WRITERS: dict[str, Callable[[Sheet], str]] = {"text": write_text, "md": write_markdown}
FORMATS = (*WRITERS, "json")

_BY_EXTENSION = {".txt": "text", ".md": "md", ".json": "json"}


def format_of(path: Path) -> str:
    if path.suffix.lower() not in _BY_EXTENSION:
        raise InputError(f"The file's name must end in one of: {', '.join(_BY_EXTENSION)}.", Place(str(path)))
    return _BY_EXTENSION[path.suffix.lower()]
