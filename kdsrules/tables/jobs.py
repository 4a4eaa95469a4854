"""A table with a job in each row, as rows for the checker."""

import json
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from kdsrules.errors import InputError
from kdsrules.inputs.jobs import read_inputs
from kdsrules.language.kinds import unit_name
from kdsrules.language.tree import ascii_name
from kdsrules.language.units import Dimension, UnitSystem
from kdsrules.tables.cells import Coded, NoUnitError, coded, decimal_mark, numbers, together
from kdsrules.tables.checker import Checker, Rows
from kdsrules.tables.headers import JobColumns
from kdsrules.tables.options import Options
from kdsrules.tables.sources import Block, Source


def common_inputs(checker: Checker, options: Options) -> dict[str, Any]:
    """Numbers in N, mm and MPa, and the rest as text."""
    system = UnitSystem.named(options.units) if options.units else None
    given = read_inputs(options.inputs, checker.names.target, system)
    typed = {ascii_name(name.strip()): value for name, value in options.inputs.items()}
    return {
        name: each.value
        if isinstance(each.value, float)
        else json.dumps(typed[name])
        if isinstance(each.value, tuple)
        else str(typed[name])
        for name, each in given.items()
    }


class JobTable:
    def __init__(self, source: Source, columns: JobColumns, checker: Checker, options: Options) -> None:
        self.source = source
        self.columns = columns
        self._checker = checker
        self._mark = decimal_mark(source, options.decimal)
        self._common = common_inputs(checker, options)
        kinds = {name: checker.names.target(name).declared.kind for name in (*columns.inputs, *self._common)}
        self._dimensions = {name: kind for name, kind in kinds.items() if isinstance(kind, Dimension)}
        self._units = {
            name: columns.inputs[name].unit(kind, options)
            for name, kind in self._dimensions.items()
            if name in columns.inputs
        }

    def reading(self) -> Iterator[tuple[str, str]]:
        for role, title in self.columns.roles.items():
            yield title.written, role
        for name, title in self.columns.inputs.items():
            unit = self._units[name][1] if name in self._units else ""
            yield title.written, f"{name} ({unit})" if unit else name
        yield from ((title, "-") for title in self.columns.ignored)

    def blocks(self) -> Iterator[Block]:
        numeric = {self.columns.inputs[name].position for name in self._units if self._mark == "."}
        return self.columns.header.blocks(self.source, numeric)

    def rows(self, block: Block) -> Rows:
        faults = dict(block.faults)
        varying: dict[str, Any] = {}
        grouping: dict[str, Coded] = {}
        for name, title in self.columns.inputs.items():
            cells = block.columns[title.position]
            if name not in self._dimensions:
                grouping[name] = coded(cells)
                continue
            try:
                values = numbers(cells, title.written, self._dimensions[name], self._units[name][0], self._mark, faults)
            except NoUnitError as error:
                raise InputError(error.message, title.place) from None
            if name in self._common:
                values = np.where(np.isnan(values), self._common[name], values)
            if self._checker.takes_column(name):
                varying[name] = values
            else:
                distinct = coded(values)
                grouping[name] = Coded(
                    distinct.codes, [each and self._typed(name, float(each)) for each in distinct.values]
                )
        fixed = {}
        for name, value in self._common.items():
            if (
                name not in self.columns.inputs
                and self._checker.names.target(name).declared.demand
                and name in self._dimensions
            ):
                varying[name] = np.asarray(value)
            elif name not in varying:
                fixed[name] = self._typed(name, value)
        groups = together(list(grouping.values()), len(block)) if grouping else Coded(None, [()])
        typed = [tuple((fixed | _filled(grouping, values)).items()) for values in groups.values]
        return Rows(len(block), typed, groups.codes if len(typed) != 1 else None, varying, faults)

    def _typed(self, name: str, value: Any) -> str:
        return f"{value:.15g} {unit_name(self._dimensions[name])}" if name in self._dimensions else str(value)


def _filled(columns: Mapping[str, Coded], values: tuple[str, ...]) -> dict[str, str]:
    return {name: value for name, value in zip(columns, values, strict=True) if value}
