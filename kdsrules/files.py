"""Reading text as people save it, and writing without ever leaving half a file."""

import codecs
import os
import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

from kdsrules.errors import InputError, Place

MAX_BYTES = 2_000_000

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path, limit: int = MAX_BYTES) -> bytes:
    place = Place(str(path))
    try:
        if path.is_dir():
            raise InputError("This is a folder. Name a file.", place)
        with path.open("rb") as file:
            return read_limited(file, str(path), limit)
    except OSError as error:
        raise InputError(f"Cannot read the file ({error.strerror}). Check the path.", place) from None


def read_limited(file: IO[bytes], name: str, limit: int = MAX_BYTES) -> bytes:
    data = file.read(limit + 1)
    if len(data) > limit:
        raise InputError(f"The file is larger than {limit // 1_000_000} MB. Split it.", Place(name))
    return data


def decode(data: bytes, name: str) -> str:
    """Text from UTF-8, UTF-16 or CP949, with or without a byte-order mark."""
    for encoding in likely_encodings(data):
        try:
            return data.decode(encoding)
        except UnicodeDecodeError:
            continue
    raise InputError("The file is not text in UTF-8, UTF-16 or CP949. Save it as UTF-8.", Place(name))


def likely_encodings(data: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return (encoding,)
    if b"\0" in data:
        # Unmarked UTF-16: the zero half of each ASCII character gives the byte order away.
        return ("utf-16-le",) if data[1::2].count(0) > data[::2].count(0) else ("utf-16-be",)
    return ("utf-8", "cp949")


def write_atomically(path: Path, data: bytes) -> None:
    with opened_atomically(path) as file:
        file.write(data)


@contextmanager
def opened_atomically(path: Path) -> Iterator[IO[bytes]]:
    """What is written takes the file's place only when all of it has been."""
    draft = path.parent / f".{secrets.token_hex(8)}.tmp"
    try:
        with draft.open("xb") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    except OSError as error:
        remedy = "Check that the folder exists, and that the file is not open in another program."
        raise InputError(f"Cannot write the file ({error.strerror}). {remedy}", Place(str(path))) from None
    finally:
        if os.path.exists(draft):  # noqa: PTH110 (Path.exists raises on some bad paths)
            draft.unlink()
