"""How a job's ratios move from one code to another, and which changed rules move them."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from kdsrules.audit.diff.clauses import compare_clauses
from kdsrules.engine.assessment import Assessment
from kdsrules.engine.requirements import Requirement
from kdsrules.engine.steps import Step
from kdsrules.language.interpret import RELATIONS
from kdsrules.language.kinds import Record
from kdsrules.language.unknown import Unknown
from kdsrules.rulebook.graph import Rulebook
from kdsrules.rulebook.model import Clause, Mode, Role


class Pair(NamedTuple):
    """One quantity on the two paths. Either may lack it."""

    old: Step | None
    new: Step | None

    @property
    def step(self) -> Step:
        step = self.new or self.old
        assert step is not None
        return step

    @property
    def has_moved(self) -> bool:
        if self.old is None or self.new is None:
            return True
        old, new = self.old.value, self.new.value
        if isinstance(old, Unknown) or isinstance(new, Unknown) or type(old) is not type(new):
            return type(old) is not type(new)
        return not RELATIONS["=="](old, new)


@dataclass
class Movement:
    requirements: list[tuple[Requirement | None, Requirement | None]]  # those that are judged in either
    causes: list[Pair]


def movement(old: Assessment, new: Assessment, book: Rulebook) -> Movement:
    judged = [{each.id: each for each in side.requirements if each.status != "not-checked"} for side in (old, new)]
    rows = [(judged[0].get(each), judged[1].get(each)) for each in judged[1] | judged[0]]
    shown = [pair for pair in rows if _is_strength(pair) or len({each and each.status for each in pair}) > 1]
    roots = [each.id for pair in shown for each in pair if each]
    roots += (step.id for side in (old, new) for step in side.results.values() if not shown)
    return Movement(shown, list(_Tracer(old, new, book).causes(roots)))


def _is_strength(pair: tuple[Requirement | None, Requirement | None]) -> bool:
    return any(each and each.role is Role.STRENGTH for each in pair)


class _Tracer:
    """Walks back from the requirements, through the quantities whose values differ."""

    def __init__(self, old: Assessment, new: Assessment, book: Rulebook) -> None:
        self._steps = [_steps(old), _steps(new)]
        self._clauses = [
            {node.quantity.clause.id: node.quantity.clause for node in each.run.nodes} for each in (old, new)
        ]
        self._book = book
        self._changed = cache(self._changed_symbols)

    def causes(self, roots: list[str]) -> Iterator[Pair]:
        seen: set[str] = set()
        waiting = list(reversed(roots))
        while waiting:
            key = waiting.pop()
            pair = Pair(*(steps.get(key) for steps in self._steps))
            if key not in seen and any(pair) and pair.has_moved:
                seen.add(key)
                waiting += (read for step in pair if step for read in _reads(step))
                if self._is_cause(pair):
                    yield pair

    def _is_cause(self, pair: Pair) -> bool:
        quantity = pair.step.node.quantity
        if quantity.mode is Mode.FIELD or isinstance(quantity.declared.kind, Record):
            return False
        if all(step is None or step.source == "given" for step in pair):
            return False
        if pair.old and pair.new and _rule_taken(pair.old) == _rule_taken(pair.new):
            return False
        changed = self._changed(quantity.clause.id)
        if changed is None:
            return not quantity.plumbing
        label = f"{quantity.handed_to.label}." if quantity.handed_to else ""
        return label + quantity.symbol in changed or (quantity.symbol == "applies" and "" in changed)

    def _changed_symbols(self, clause_id: str) -> set[str] | None:
        """None for a clause that only one code has."""
        pair: list[Clause | None] = [clauses.get(clause_id) for clauses in self._clauses]
        if not all(pair):
            return None
        return {
            each.symbol for each in compare_clauses(pair[0], pair[1], self._book).differences if not each.is_rewritten
        }


def _steps(assessment: Assessment) -> dict[str, Step]:
    run = assessment.run
    return {run.nodes[index].id: Step(run, index, outcome) for index, outcome in run.outcomes.items()}


def _reads(step: Step) -> list[str]:
    within = (index for part in step.outcome.parts for index in part.run.outcomes)
    return [step.run.nodes[index].id for index in reversed((*step.outcome.reads, *within))]


def _rule_taken(step: Step) -> object:
    branches = step.outcome.options or filter(None, [step.outcome.branch])
    return [[link and link.tree for link in (branch.when, branch.formula)] for branch in branches] or id(step)
