"""Where a command's words go, and the status that it ends with."""

import sys
from argparse import Namespace
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from kdsrules.documents import parse_yaml
from kdsrules.errors import InputError, Place
from kdsrules.files import write_atomically
from kdsrules.result import as_bytes
from kdsrules.sheets.columns import printable

OK, FAILED, BAD_INPUT, UNDECIDED = range(4)


def pairs(written: Iterable[str]) -> dict[str, Any]:
    """NAME=VALUE arguments."""
    values: dict[str, Any] = {}
    for pair in written:
        name, equals, value = pair.partition("=")
        if not equals or name in values:
            raise InputError(f"`{pair}`: give each once, as NAME=VALUE. Put a value with a space in quotes.")
        values[name] = parse_yaml(value, name) if value.startswith("[{") else value
    return values


def refuse_overwriting(target: Path | None, read: Iterable[Path | None]) -> None:
    if target and any(target.resolve() == path.resolve() for path in read if path):
        raise InputError("The output would replace a file that is in use here. Name another.", Place(str(target)))


def emit_lines(options: Namespace, lines: Iterable[str]) -> int:
    return emit(options, "".join(f"{printable(line)}\n" for line in lines))


def emit(options: Namespace, written: str | bytes) -> int:
    if options.output:
        write_atomically(options.output, as_bytes(written))
    elif isinstance(written, str):
        sys.stdout.write(written)
    elif sys.stdout.isatty():
        raise InputError("This format is not text. Name a file with -o.")
    else:
        sys.stdout.buffer.write(written)
    return OK
