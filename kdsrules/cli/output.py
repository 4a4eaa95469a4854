"""Where a command's words go, and the status that it ends with."""

import sys
from argparse import Namespace
from collections.abc import Iterable

from kdsrules.errors import InputError
from kdsrules.files import write_atomically
from kdsrules.result import as_bytes
from kdsrules.sheets.columns import printable

OK, FAILED, BAD_INPUT, UNDECIDED = range(4)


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
