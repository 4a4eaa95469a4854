"""Where a command's words go, and the status that it ends with."""

import sys
from argparse import Namespace
from collections.abc import Iterable

from kdsrules.files import write_atomically
from kdsrules.sheets.text import printable

OK, FAILED, BAD_INPUT, UNDECIDED = range(4)


def emit_lines(options: Namespace, lines: Iterable[str]) -> int:
    return emit(options, "".join(f"{printable(line)}\n" for line in lines))


def emit(options: Namespace, text: str) -> int:
    if options.output:
        write_atomically(options.output, text.encode(errors="backslashreplace"))
    else:
        sys.stdout.write(text)
    return OK
