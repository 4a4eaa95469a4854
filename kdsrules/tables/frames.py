"""Columns in memory: a mapping of arrays, or a pandas or polars frame. Neither library is imported unless it is met."""

import sys
from collections.abc import Container, Iterator, Mapping
from typing import Any

import numpy as np

from kdsrules.errors import InputError
from kdsrules.tables.cells import Coded
from kdsrules.tables.sources import Block, Source


def _library(table: Any) -> str:
    return str(type(table).__module__).partition(".")[0]


def source_of(table: Any, name: str) -> Source:
    library = _library(table)
    if type(table).__name__ != "DataFrame" if library in ("pandas", "polars") else not isinstance(table, Mapping):
        raise InputError(f"`{name}` is a path, a mapping of columns, or a pandas or polars DataFrame.")
    names = list(table.columns if library in ("pandas", "polars") else table)
    columns = [_column(table.iloc[:, at] if library == "pandas" else table[each]) for at, each in enumerate(names)]
    sizes = {len(column) for column in columns}
    if len(sizes) != 1:
        raise InputError(f"The columns of `{name}` must be of one length, and there must be some.")
    (size,) = sizes

    def blocks(skip: int, width: int, numeric: Container[int]) -> Iterator[Block]:
        yield Block(range(size), columns, {})  # a row goes by its position, from 0

    return Source(name, [list(map(str, names))], blocks, size=size, is_file=False)


def _column(values: Any) -> Any:
    library = _library(values)
    if library == "pandas":
        if values.dtype.kind in "fiu":
            return values.to_numpy(dtype=float, na_value=np.nan)
        codes, distinct = values.factorize(use_na_sentinel=True)
        return Coded(codes + 1, ["", *map(str, distinct)])
    if library == "polars":
        if values.dtype.is_numeric():
            return values.cast(float).to_numpy()
        texts = values.cast(str).fill_null("")
        distinct = texts.unique()
        return Coded(texts.cast(sys.modules["polars"].Enum(distinct)).to_physical().to_numpy(), distinct.to_list())
    if isinstance(values, str) or not hasattr(values, "__len__"):
        raise InputError("Each column holds a value for every row. Give one for all rows under `inputs`.")
    if isinstance(values, np.ndarray):
        return values.astype(float, copy=False) if values.dtype.kind in "fiu" else values.tolist()
    return list(values)


def like(table: Any, columns: Mapping[str, Any], *, same_rows: bool) -> Any:
    """The answer in the kind of table that was given."""
    library = _library(table)
    if library == "pandas":
        pandas = sys.modules["pandas"]
        typed = {name: pandas.array(each, dtype="string") if _is_text(each) else each for name, each in columns.items()}
        return pandas.DataFrame(typed, index=table.index if same_rows else None)
    if library == "polars":
        polars = sys.modules["polars"]
        return polars.DataFrame(
            [
                polars.Series(name, each.tolist() if each.dtype == object else each, nan_to_null=True)
                for name, each in columns.items()
            ]
        )
    return dict(columns)


def _is_text(column: Any) -> bool:
    return column.dtype == object and not (len(column) and isinstance(column[0], bool))
