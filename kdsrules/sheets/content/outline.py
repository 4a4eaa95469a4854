"""Which steps of a trace a reader sees, where, and in what order."""

from collections.abc import Iterable
from enum import Enum, auto
from typing import NamedTuple

from kdsrules.engine.assessment import Assessment
from kdsrules.engine.requirements import Requirement
from kdsrules.engine.steps import Step
from kdsrules.language.kinds import Record
from kdsrules.language.tree import Call, Literal, Scaled, Symbol, walk
from kdsrules.rulebook.graph import Linked
from kdsrules.rulebook.model import Mode, Role

# Records that a drawing shows, or that only hold dimensions.
_SHAPES = ("section", "geometry", "figure")


class Kind(Enum):
    GIVEN = auto()
    DEFAULT = auto()
    LOOKED_UP = auto()
    PROPERTY = auto()  # of the section
    RENAMED = auto()
    WORKED = auto()
    HIDDEN = auto()


class Part(NamedTuple):
    """The steps that lead to one requirement; with none, to the rest. They come in runs of one clause."""

    requirement: Requirement | None
    runs: list[list[Step]]


class Outline:
    def __init__(self, assessment: Assessment, *, full: bool) -> None:
        self._assessment = assessment
        self._run = assessment.run
        self._full = full
        self._upstream: dict[int, frozenset[int]] = {}
        self._items: dict[int, list[Step]] = {}  # the steps of each item of a list, under the step that is over it
        self.steps: dict[int, Step] = {}
        waiting: list[Step] = []
        for step in assessment.steps:
            if step.item:
                waiting.append(step)
            else:
                self.steps[step.index] = step
                if step.outcome.parts:
                    self._items[step.index], waiting = waiting, []
        self.kinds = {index: self.kind(step) for index, step in self.steps.items()}
        self._twins = self._find_twins()
        self.parts = self._parts()
        self._shown = {step.index for part in self.parts for run in part.runs for step in run if not step.item}

    def upstream(self, index: int) -> frozenset[int]:
        """Every node that was read on the way to one."""
        if index not in self._upstream:
            outcome = self._run.outcomes.get(index)
            reads = outcome.all_reads() if outcome else []
            self._upstream[index] = frozenset(reads).union(*map(self.upstream, reads))
        return self._upstream[index]

    def conditions(self) -> list[Step]:
        """What the job gives, what was assumed, and what was looked up for the steps that are shown."""
        used = frozenset().union(*map(self.upstream, self._shown))
        stated = (Kind.GIVEN, Kind.DEFAULT)
        found = (Kind.LOOKED_UP, Kind.PROPERTY)
        return [
            step
            for index, step in self.steps.items()
            if index not in self._twins and index not in self._shown
            if self.kinds[index] in stated or (self.kinds[index] in found and (self._full or index in used))
        ]

    def origin(self, index: int) -> int:
        """The step at which a reader finds a node's value."""
        while index not in self._shown:
            if index in self._twins:
                index = self._twins[index]
            elif self.kinds.get(index) is Kind.RENAMED and (source := _renamed(self.steps[index])) is not None:
                index = source
            else:
                break
        return index

    def kind(self, step: Step) -> Kind:
        quantity, value = step.node.quantity, step.value
        if step.source != "derived":
            return Kind.GIVEN if step.source == "given" else Kind.DEFAULT
        if quantity.role:
            return Kind.HIDDEN if quantity.role is Role.INPUT else Kind.WORKED
        if isinstance(kind := quantity.declared.kind, Record):
            return Kind.HIDDEN if kind.name in _SHAPES else Kind.WORKED
        if isinstance(value, bool | tuple) or quantity.mode is Mode.VARIABLE:
            return Kind.HIDDEN
        if (source := _renamed(step)) is not None:
            field = step.run.nodes[source]
            record = (
                step.run.nodes[field.children[0]].quantity.declared.kind if field.quantity.mode is Mode.FIELD else None
            )
            is_field = isinstance(record, Record) and record.name in _SHAPES[:2]
            return Kind.PROPERTY if is_field and isinstance(value, float) and not step.item else Kind.RENAMED
        if not isinstance(value, float) or step.item:
            return Kind.WORKED
        is_constant = all(isinstance(part, Literal | Scaled) for link in step.links for part in walk(link.tree))
        if (
            is_constant
            and not step.node.operands
            and (step.table or not (self._full or step.equation or step.conditions))
        ):
            return Kind.LOOKED_UP
        return Kind.PROPERTY if not self._full and self._is_of_section(step) else Kind.WORKED

    def _is_of_section(self, step: Step) -> bool:
        """A shared size or property that follows from the section alone."""
        quantity, nodes = step.node.quantity, self._run.nodes
        if not quantity.shared or quantity.declared.demand or step.equation:
            return False
        read = [nodes[index].quantity for index in self.upstream(step.index)]
        is_size = step.unit == "mm" and any(each.mode is Mode.FIELD for each in read)
        return not quantity.citation or (
            is_size
            and all(each.shared or each.plumbing or not each.is_input for each in read)
            and not any(each.declared.demand for each in read)
        )

    def _find_twins(self) -> dict[int, int]:
        """A clause that is applied again with the same numbers is not worked twice."""
        first: dict[object, int] = {}
        twins = {}
        for index, step in self.steps.items():
            if isinstance(step.value, float | str) and not step.node.quantity.role:
                key = (step.node.quantity, step.source, step.formula, step.substituted, step.value)
                if first.setdefault(key, index) != index:
                    twins[index] = first[key]
        return twins

    def _is_worked(self, step: Step) -> bool:
        kind = self.kinds[step.index]
        if kind is Kind.RENAMED and isinstance(step.value, float):
            source = step.run.nodes[_renamed(step) or 0].quantity
            return bool(step.equation) or (self._full and bool(step.clause) and source.symbol != step.symbol)
        return kind is Kind.WORKED

    def _parts(self) -> list[Part]:
        worked = [index for index, step in self.steps.items() if self._is_worked(step) and index not in self._twins]
        judged = [each for each in self._assessment.requirements if each.status != "not-checked"]
        leading = [each for each in judged if each.role is Role.STRENGTH or each.status not in ("pass", "manual")]
        leading.sort(key=lambda each: each.role is not Role.STRENGTH)
        parts = []
        for requirement in leading:
            wanted = self._with_twins(self.upstream(requirement.index) | {requirement.index})
            parts.append(Part(requirement, self._runs([index for index in worked if index in wanted])))
            worked = [index for index in worked if index not in wanted]
        if self._full or not any(each.role is Role.STRENGTH for each in judged):
            parts.append(Part(None, self._runs(worked)))
        return [part for part in parts if part.runs]

    def _with_twins(self, indices: Iterable[int]) -> set[int]:
        originals = {self._twins[index] for index in indices if index in self._twins}
        return set(indices).union(originals, *map(self.upstream, originals))

    def _runs(self, waiting: list[int]) -> list[list[Step]]:
        """Each step after those that it reads, leaving a clause as seldom as that allows."""
        needs = {index: self._with_twins(self.upstream(index)).intersection(waiting) - {index} for index in waiting}
        runs = []
        while waiting:
            groups: dict[object, list[int]] = {}
            for index in waiting:
                groups.setdefault(self.steps[index].node.quantity.clause, []).append(index)
            in_order = sorted(groups.values(), key=lambda group: waiting.index(group[-1]))
            options = [(ready, len(ready) == len(group)) for group in in_order if (ready := _ready(group, needs))]
            chosen = (
                next((ready for ready, is_whole in options if is_whole), None)
                or _unblocking(options, needs)
                or waiting[:1]
            )
            runs.append([step for index in chosen for step in (*self._item_steps(index), self.steps[index])])
            waiting = [index for index in waiting if index not in chosen]
            needs = {index: needs[index].difference(chosen) for index in waiting}
        return runs

    def _item_steps(self, index: int) -> list[Step]:
        return [step for step in self._items.get(index, ()) if self.kind(step) is Kind.WORKED]


def _ready(group: list[int], needs: dict[int, set[int]]) -> list[int]:
    ready: list[int] = []
    for index in group:
        if needs[index].issubset(ready):
            ready.append(index)
    return ready


def _unblocking(options: list[tuple[list[int], bool]], needs: dict[int, set[int]]) -> list[int]:
    """Of a clause that cannot be finished yet, the part that another clause is waiting for."""
    for ready, _ in options:
        if any(needed and needed.issubset(ready) for index, needed in needs.items() if index not in ready):
            return ready
    return options[0][0] if options else []


def _renamed(step: Step) -> int | None:
    """The node whose value a step only passes on."""
    if len(step.links) != 1 or step.node.operands:
        return None
    link: Linked = step.links[0]
    tree = link.tree
    if isinstance(tree, Call) and tree.function in ("abs", "max"):  # of one force, and others that do not act
        acting = [each for each in tree.operands if not isinstance(each, Symbol) or step.inputs.get(each.name) != 0]
        tree = acting[0] if len(acting) == 1 else tree.operands[0] if not acting else tree
    if not isinstance(tree, Symbol):
        return None
    source = link.slots[tree.name]
    return source if step.run.outcome(source).value == step.value else None
