"""Rows that share all but their columns, such as those of one member. What depends on that alone is worked once."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from kdsrules.engine.assessment import Given, node_values
from kdsrules.engine.columns.masks import UNSURE, Column, bits_of
from kdsrules.engine.columns.plan import Plan
from kdsrules.engine.run import Run
from kdsrules.language.kinds import Value
from kdsrules.language.tree import symbols
from kdsrules.language.unknown import Unknown
from kdsrules.rulebook.graph import Linked


class Group:
    def __init__(self, plan: Plan, given: Mapping[str, Given], columns: Sequence[int]) -> None:
        # The columns' own values are never read here, but `given(x)` must find them.
        self.run = Run(plan.nodes, dict.fromkeys(columns, 1.0) | node_values(given))
        self.values: dict[Linked, Value] = {}

    def value(self, link: Linked) -> Value:
        if link not in self.values:
            self.values[link] = self.run.aside(link)
        return self.values[link]


class DifferentPathsError(Exception):
    """The groups of a class part ways. `labels` says how."""

    def __init__(self, labels: list[Any]) -> None:
        self.labels = labels


class Class:
    """Groups that agree on every word and condition read so far, so that only their numbers differ."""

    def __init__(self, plan: Plan, groups: Sequence[Group], known: Mapping[Linked, Column] | None = None) -> None:
        self._plan = plan
        self.groups = groups
        self._columns = dict(known or {})

    def column(self, link: Linked) -> Column:
        """Its values are one for all, or an array with one for each group."""
        if link not in self._columns:
            groups = self.groups if symbols(link.tree) else self.groups[:1]
            values = [group.value(link) for group in groups]
            labels = [self._label(value) for value in values]
            if labels.count(labels[0]) < len(labels):
                raise DifferentPathsError(labels)
            differs = labels[0] is None and values.count(values[0]) < len(values)
            self._columns[link] = (np.array(values) if differs else values[0], 0) if labels[0] is None else labels[0]
        return self._columns[link]

    def part(self, positions: Sequence[int]) -> "Class":
        kept = {
            link: (values[positions] if isinstance(values, np.ndarray) else values, stops)
            for link, (values, stops) in self._columns.items()
        }
        return Class(self._plan, [self.groups[position] for position in positions], kept)

    def _label(self, value: Value) -> Column | None:
        """None for a number."""
        if type(value) is float:
            return None
        if isinstance(value, Unknown):
            return 1.0, bits_of(value)
        if isinstance(value, bool | str):
            return value if isinstance(value, bool) else self._plan.code(value), 0
        return 1.0, UNSURE  # a record or a list
