"""Where a command's words go, and the status that it ends with."""

import sys
from argparse import Namespace
from collections.abc import Iterable
from pathlib import Path

from kdsrules.errors import InputError, Place
from kdsrules.files import write_atomically
from kdsrules.result import as_bytes
from kdsrules.sheets.plain_text import printable

OK, FAILED, BAD_INPUT, UNDECIDED = range(4)


def status_of(verdicts: Iterable[str]) -> int:
    """The gravest verdict sets it."""
    found = set(verdicts) - {"pass", "computed"}
    return FAILED if "fail" in found else BAD_INPUT if "error" in found else UNDECIDED if found else OK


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
