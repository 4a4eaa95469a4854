"""Choosing the files of a pack to work on, and sharing them among the processor's cores."""

import os
import zlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path
from typing import TypeVar

from kdsrules.errors import Place
from kdsrules.rulebook.cache import load_rulebook
from kdsrules.rulebook.graph import Rulebook

Found = TypeVar("Found")

_MOST_PROCESSES = 8
_FILES_WORTH_A_PROCESS = 60


@dataclass(frozen=True)
class Files:
    """Those under some paths, or with none, all. It tells whether a place is among them."""

    paths: tuple[Path, ...] = ()
    share: int = 0
    shares: int = 1

    def __call__(self, place: Place) -> bool:
        return _holds(self, place.file)


@lru_cache(4096)
def _holds(files: Files, file: str) -> bool:
    path = Path(file)
    is_chosen = not files.paths or any(map(path.is_relative_to, files.paths))
    return is_chosen and zlib.crc32(path.name.encode(errors="replace")) % files.shares == files.share


def in_shares(
    work: Callable[[Rulebook, Files], Found], book: Rulebook, folders: Sequence[Path], files: Files
) -> list[Found]:
    """What the work finds in each share. `folders` are those that the book was loaded from."""
    chosen = sum(files(entry.clause.place) for entry in book.entries.values())
    count = min(os.cpu_count() or 1, _MOST_PROCESSES, chosen // _FILES_WORTH_A_PROCESS)
    if count < 2:
        return [work(book, files)]
    # Late: every command imports this module, and these are slow to load.
    from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor
    from multiprocessing import get_context

    own, *others = (replace(files, share=share, shares=count) for share in range(count))
    try:
        with ProcessPoolExecutor(len(others), get_context("spawn")) as pool:
            started = [pool.submit(_load_and_work, work, book.id, folders, share) for share in others]
            return [work(book, own), *(each.result() for each in started)]
    except (OSError, BrokenProcessPool):  # a machine that starts no processes
        return [work(book, files)]


def _load_and_work(work: Callable[[Rulebook, Files], Found], code: str, folders: Sequence[Path], files: Files) -> Found:
    return work(load_rulebook(code, folders), files)
