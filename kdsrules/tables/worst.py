"""Each member's gravest row so far, in memory that does not grow with the table."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from kdsrules.engine.columns.assessment import FAILED, INCOMPLETE
from kdsrules.tables.checker import Checked
from kdsrules.tables.findings import gravity
from kdsrules.tables.layouts import Forces


class Worst:
    def __init__(self, members: int, inputs: int) -> None:
        self.gravity = np.full(members, -1.0)
        self.undecided = np.zeros(members, np.intp)
        self.places = np.zeros((5, members), np.intp)
        self.numbers = np.zeros((2 + inputs, members))

    def update(self, owners: Any, forces: Forces, checked: Checked, inputs: list[Any]) -> Iterable[tuple[int, int]]:
        """Gives each member that has a new one, with its row."""
        answers, before = checked.answers, self.gravity.copy()
        gravities = gravity(answers.verdict, answers.ratio)
        np.maximum.at(self.gravity, owners, gravities)
        np.add.at(self.undecided, owners[(answers.verdict >= INCOMPLETE) & (answers.verdict != FAILED)], 1)
        leading = np.flatnonzero((gravities == self.gravity.take(owners)) & (gravities > before.take(owners)))
        members, first = np.unique(owners[leading], return_index=True)
        rows = leading[first]
        self.places[:, members] = [
            each[rows] for each in (answers.verdict, answers.governing, forces.elements, forces.cases, forces.lines)
        ]
        self.numbers[:, members] = [each[rows] for each in (answers.ratio, forces.stations, *inputs)]
        return zip(members.tolist(), rows.tolist(), strict=True)
