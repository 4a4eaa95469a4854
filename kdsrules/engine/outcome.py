"""What evaluating a node leaves behind."""

from typing import TYPE_CHECKING, NamedTuple

from kdsrules.language.kinds import Value
from kdsrules.language.unknown import Unknown
from kdsrules.rulebook.graph import Branch, Linked
from kdsrules.rulebook.model import Stop, Text

if TYPE_CHECKING:
    from kdsrules.engine.run import Run


class Reason(NamedTuple):
    """Why there is no value."""

    stop: Stop
    node: int
    why: Text | None = None
    condition: Linked | None = None  # the guard that did not hold
    needed_by: int | None = None  # of a missing input: the nearest node of a numbered clause
    stand_in: int | None = None  # of a missing input: the input whose default wanted it


def stopped(stop: Stop, node: int, why: Text | None = None, condition: Linked | None = None) -> Unknown[Reason]:
    return Unknown((Reason(stop, node, why, condition),))


class Outcome:
    __slots__ = ("branch", "given", "options", "parts", "reads", "value")

    def __init__(self, value: Value = None, *, given: bool = False) -> None:
        self.value = value
        self.given = given
        self.reads: list[int] = []  # the path taken: the nodes that were read, in order
        self.branch: Branch | None = None
        self.options: tuple[Branch, ...] = ()  # those of a least or greatest that applied
        self.parts: tuple[Part, ...] = ()

    def all_reads(self) -> list[int]:
        """With what its items or trials read from outside themselves."""
        if not self.parts:
            return self.reads
        within = (index for run, _ in self.parts for index in run.outcomes if not run.nodes[index].variables)
        return [*self.reads, *within]


class Part(NamedTuple):
    """One item of a list, or the solution of a root, evaluated in a run of its own."""

    run: "Run"
    outcome: Outcome
