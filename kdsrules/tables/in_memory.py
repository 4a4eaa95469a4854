"""A batch from columns to columns, for Python."""

import warnings
from collections.abc import Mapping, Sequence
from dataclasses import fields
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np

from kdsrules.errors import InputError, did_you_mean
from kdsrules.tables.batch import MEMBER_COLUMNS, Batch
from kdsrules.tables.checker import Checker
from kdsrules.tables.frames import like, source_of
from kdsrules.tables.options import Options
from kdsrules.tables.output import as_array
from kdsrules.tables.sources import Source, open_sources

_KINDS: dict[Any, str] = {bool: "True or False", Mapping: "a mapping", tuple | list: "a list"}
_USUAL = ("name", "verdict", "ratio", "governing", "message")


def check_columns(
    checker: Checker,
    table: Any,
    members: Any,
    loads: Checker | None,
    wanted: Sequence[str],
    options: Mapping[str, Any],
) -> Any:
    known = [each.name for each in fields(Options)]
    for name in options.keys() - set(known):
        raise InputError(
            f"Unknown option `{name}`.{did_you_mean(name, known)} An input for all rows goes under `inputs`."
        )
    for name, value in options.items():
        for kind, wanted_as in _KINDS.items():
            if isinstance(getattr(Options(), name), kind) and (not isinstance(value, kind) or isinstance(value, str)):
                raise InputError(f"The option `{name}` takes {wanted_as}.")
    batch = Batch(
        checker, _sources(table, "table"), None if members is None else _sources(members, "members"), Options(**options)
    )
    if unknown := [] if batch.is_flat else [name for name in wanted if name not in MEMBER_COLUMNS]:
        raise InputError(f"A force table gives no column `{unknown[0]}`. It gives: {', '.join(MEMBER_COLUMNS)}.")
    names = wanted or (_USUAL if batch.is_flat else MEMBER_COLUMNS)
    parts: dict[str, list[Any]] = {}
    for columns in batch.blocks(loads, wanted=names):
        for name in filter(columns.__contains__, names):
            parts.setdefault(name, []).append(as_array(columns[name]))
    for notice in batch.report.notices:
        warnings.warn(notice, stacklevel=3)
    whole = {name: each[0] if len(each) == 1 else np.concatenate(each) for name, each in parts.items()}
    return like(table, whole, same_rows=batch.is_flat)


def _sources(table: Any, name: str) -> list[Source]:
    return open_sources(Path(table)) if isinstance(table, str | PathLike) else [source_of(table, name)]
