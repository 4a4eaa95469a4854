"""The path taken: everything that was read on the way to some nodes."""

from collections.abc import Iterable
from typing import NamedTuple

from kdsrules.engine.run import Run
from kdsrules.engine.steps import Step
from kdsrules.language.unknown import Unknown
from kdsrules.rulebook.model import Mode


class _Level(NamedTuple):
    """The run of the job, or of one item of a list within it."""

    run: Run
    item: tuple[int, ...]
    shown: bool
    seen: set[int]


class Path:
    def __init__(self, run: Run) -> None:
        self._run = run
        self._roots: list[int] = []
        self._read: set[int] = set()

    def extend(self, roots: Iterable[int]) -> None:
        """Those that were never evaluated are passed over."""
        outcomes, read = self._run.outcomes, self._read
        waiting = [index for index in roots if index in outcomes and index not in read]
        self._roots += waiting
        while waiting:
            index = waiting.pop()
            if index not in read:
                read.add(index)
                waiting += outcomes[index].all_reads()

    def __contains__(self, index: int) -> bool:
        return index in self._read

    def steps(self) -> list[Step]:
        """Each node after those that it reads."""
        steps: list[Step] = []
        top = [_Level(self._run, (), True, set())]
        for index in self._roots:
            _visit(index, top, steps)
        return steps


def _visit(index: int, levels: list[_Level], steps: list[Step]) -> None:
    while len(levels) > 1 and not levels[-1].run.owns(index):
        levels = levels[:-1]
    run, item, shown, seen = levels[-1]
    if index in seen:
        return
    seen.add(index)
    outcome, quantity = run.outcome(index), run.nodes[index].quantity
    for read in outcome.reads:
        if read not in seen:
            _visit(read, levels, steps)
    for number, part in enumerate(outcome.parts, 1):
        # The trials of a root, and a column handed to mechanics, would only bury the derivation.
        level = _Level(part.run, (*item, number), shown and quantity.mode not in (Mode.ROOT, Mode.EACH), set())
        for read in part.outcome.reads:
            _visit(read, [*levels, level], steps)
    kind = type(outcome.value)
    is_plumbing = quantity.plumbing and (kind is not float or quantity.mode is Mode.FIELD)
    steps.append(Step(run, index, outcome, item, shown=shown and not is_plumbing and kind is not Unknown))
