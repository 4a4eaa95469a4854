"""Searching one quantity for gaps, overlaps, jumps and values outside a formula's domain.

Each sample is swept along the inputs that the quantity reads. Where the case changes between two points, bisection
finds the boundary, and the values on its two sides are compared.
"""

import math
import random
from collections import Counter
from collections.abc import Callable, Hashable
from itertools import pairwise

from kdsrules.audit.lint.problem import Problem, gap, label, overlap
from kdsrules.audit.lint.samples import Sample, Sampler, typical_range
from kdsrules.engine.outcome import Outcome
from kdsrules.engine.run import OUT_OF_DOMAIN
from kdsrules.language.kinds import Words
from kdsrules.language.printing import number_text, to_text
from kdsrules.language.tree import Arithmetic, Call, Tree, walk
from kdsrules.language.units import Dimension
from kdsrules.language.unknown import Unknown
from kdsrules.rulebook.graph import Branch, Linked
from kdsrules.rulebook.model import UNCOVERED, Mode

# A jump below this is the rounding of the standard's own constants.
LEAST_JUMP = 2e-4
SAMPLES_SWEPT = 14
INPUTS_SWEPT = 5
_SWEEP_FACTORS = (1 / 20, 1 / 5, 1 / 2, 1 / 1.2, 1, 1.2, 2, 5, 20)
# A sample may sit on a single point, such as equal flanges, which is no boundary. The sweep steps just past it.
_NUDGE = 1.001
_BISECTIONS_PER_BOUNDARY = 3
_MAX_BISECTIONS = 80
_METHOD = "by a seeded search"

# The cases taken, by position; empty where none holds; None where the quantity is not evaluated at all.
State = tuple[int, ...] | None


class Search:
    def __init__(self, sampler: Sampler, index: int, clause_gate: int | None, *, cases_are_proved: bool) -> None:
        self.taken: set[int] = set()
        self.points = 0
        self._problems: dict[Hashable, tuple[float, Problem]] = {}
        self._sampler = sampler
        self._index = index
        self._node = node = sampler.nodes[index]
        self._gates = [gate for gate in (clause_gate, node.gate) if gate is not None]
        self._proved = cases_are_proved
        self._positions = {id(branch): position for position, branch in enumerate(node.branches)}
        self._divisors = [[] if node.operands else _divisors(branch) for branch in node.branches]
        self._signs: dict[Linked, bool] = {}
        self._bisections: Counter[Hashable] = Counter()

    @property
    def problems(self) -> list[Problem]:
        return [problem for _, problem in self._problems.values()]

    def run(self, samples: list[Sample], chance: random.Random, *, sweep: bool) -> None:
        variety: dict[Hashable, list[Sample]] = {}
        for sample in samples:
            if (state := self._look(sample)) is not None and sweep:
                variety.setdefault((state, self._words(sample)), []).append(sample)
        groups = list(variety.values())
        chance.shuffle(groups)
        # One of each variety first, so that a rare shape is swept as surely as a common one.
        ranked = sorted(
            ((turn, sample) for group in groups for turn, sample in enumerate(group)), key=lambda each: each[0]
        )
        for _, sample in ranked[:SAMPLES_SWEPT]:
            inputs = self._inputs(sample)
            for index in chance.sample(inputs, min(len(inputs), INPUTS_SWEPT)):
                self._sweep(sample, index)

    def _words(self, sample: Sample) -> tuple[object, ...]:
        """The choices among few words that led here."""
        kinds = ((each, self._sampler.nodes[each].quantity.declared.kind) for each in sorted(sample.path(self._index)))
        chosen = (
            sample.outcome(each).value
            for each, kind in kinds
            if isinstance(kind, Words) and 0 < len(kind.choices) <= 12
        )
        return tuple(value for value in chosen if isinstance(value, str))

    def _inputs(self, sample: Sample) -> list[int]:
        """Those that the conditions rest on, or else the formula."""
        conditions = [gate for branch in self._node.branches for gate in branch.gates]
        conditions += [slot for branch in self._node.branches if branch.when for slot in branch.when.slots.values()]
        read = set(sample.outcome(self._index).reads)
        roots = [slot for slot in conditions if slot in read] if not any(self._divisors) else []
        inputs = []
        for each in dict.fromkeys(each for root in roots or [self._index] for each in sample.path(root)):
            declared, value = self._sampler.nodes[each].quantity.declared, sample.outcome(each).value
            is_free = each != self._index and (each in sample.values or self._sampler.may_vary(each))
            if (
                is_free
                and isinstance(declared.kind, Dimension)
                and not declared.whole
                and type(value) is float
                and value
            ):
                inputs.append(each)
        return inputs

    def _look(self, sample: Sample) -> State:
        """Evaluates the quantity at one point, and notes what is wrong there."""
        self.points += 1
        if any(sample.outcome(gate).value is not True for gate in self._gates):
            return None
        outcome = sample.outcome(self._index)
        if outcome.given:
            return None
        quantity, branch = self._node.quantity, outcome.branch
        own = (
            [reason.why for reason in outcome.value.reasons if reason.node == self._index]
            if type(outcome.value) is Unknown
            else []
        )
        if OUT_OF_DOMAIN in own:
            what = (
                f"`{to_text(branch.formula.tree)}`"
                if branch and branch.formula
                else f"a condition of {quantity.symbol}"
            )
            self._note_domain(sample, branch, f"{what} has no value")
        if (quantity.uncovered or UNCOVERED) in own:
            if not (quantity.uncovered or self._proved):
                self._note("gap", sample, lambda where: gap(quantity.symbol, quantity.place, where, _METHOD))
            return ()
        if branch is None:
            return None
        state = tuple(self._positions[id(each)] for each in outcome.options or (branch,))
        self.taken.update(state)
        if not self._proved and (rival := sample.rival(self._index, branch)):
            first, second = branch.case, rival.case
            self._note(
                (id(first), id(second)), sample, lambda where: overlap(quantity.symbol, first, second, where, _METHOD)
            )
        if type(outcome.value) is not Unknown:
            self._watch_divisors(sample, state)
        return state

    def _watch_divisors(self, sample: Sample, state: tuple[int, ...]) -> None:
        """A divisor that takes both signs passes through zero, though no sample may land there."""
        for position in state:
            for divisor in self._divisors[position]:
                value = sample.aside(divisor)
                is_new = type(value) is float and value and self._signs.get(divisor) != (value > 0)
                if (
                    is_new
                    and self._sampler.is_valid(sample, self._index)
                    and self._signs.setdefault(divisor, value > 0) != (value > 0)
                ):
                    what = f"the divisor `{to_text(divisor.tree)}` passes through zero, and is {number_text(value)}"
                    self._note_domain(sample, self._node.branches[position], what)

    def _note_domain(self, sample: Sample, branch: Branch | None, what: str) -> None:
        place = branch.case.place if branch else self._node.quantity.place
        remedy = "Add a guard or a `when`, or narrow the range of an input."
        self._note(
            ("domain", place),
            sample,
            lambda where: Problem(place, "domain", f"{what} at {where} ({_METHOD}). {remedy}"),
        )

    def _note(self, key: Hashable, sample: Sample, make: Callable[[str], Problem], size: float = 0) -> None:
        """Keeps the worst valid counter-example of each problem."""
        if (key not in self._problems or size > self._problems[key][0]) and self._sampler.is_valid(sample, self._index):
            self._problems[key] = (size, make(sample.describe(self._index)))

    def _sweep(self, sample: Sample, index: int) -> None:
        declared, start = self._sampler.nodes[index].quantity.declared, sample.outcome(index).value
        low, high = typical_range(declared)
        sizes = {
            min(max(abs(start) * factor, min(low, abs(start))), max(high, abs(start))) for factor in _SWEEP_FACTORS
        }
        points = [
            sample.varied(index, value)
            for size in sorted(sizes)
            if declared.admits(value := math.copysign(size * _NUDGE, start))
        ]
        looked = [(point, self._look(point)) for point in points]
        covered = [position for position, (_, state) in enumerate(looked) if state]
        for point, state in looked[covered[0] : covered[-1]] if covered and not self._proved else ():
            if state == ():
                self._note_hole(point)
        for (left, before), (right, after) in pairwise(looked):
            if before and after and before != after:
                key = (frozenset((before, after)), self._words(left))
                self._bisections[key] += 1
                if self._bisections[key] <= _BISECTIONS_PER_BOUNDARY and self._bisections.total() <= _MAX_BISECTIONS:
                    self._bisect(index, left, before, right, after)

    def _note_hole(self, sample: Sample) -> None:
        quantity = self._node.quantity
        self._note("gap", sample, lambda where: gap(quantity.symbol, quantity.place, where, _METHOD))

    def _bisect(self, index: int, left: Sample, before: tuple[int, ...], right: Sample, after: tuple[int, ...]) -> None:
        # Where the cases are not proved sound, go on until even a gap or an overlap of a single point would show.
        precision = 1e-8 if self._proved else 1e-13
        while abs((high := right.values[index]) / (low := left.values[index]) - 1) > precision:
            middle = left.varied(index, math.copysign(math.sqrt(low * high), low))
            state = self._look(middle)
            if not state:
                if state == () and not self._proved:
                    self._note_hole(middle)
                return
            if state == before:
                left = middle
            else:
                if state != after:  # a third case lies between: it has two boundaries
                    self._bisect(index, middle, state, right, after)
                right, after = middle, state
        self._compare(left, before, right, after)

    def _compare(self, left: Sample, before: tuple[int, ...], right: Sample, after: tuple[int, ...]) -> None:
        old, new = left.outcome(self._index), right.outcome(self._index)
        branches = self._node.branches
        size = _jump(old, new)
        is_choice = self._node.quantity.mode in (Mode.FIRST, Mode.ONE_OF)
        changed = sorted(set(before) ^ set(after))
        declared = max(branches[position].case.jump for position in (changed[-1:] if is_choice else changed))
        if size <= max(declared, LEAST_JUMP):
            return
        # A jump in something that both sides read is that quantity's own.
        shared = set(left.path(self._index)).intersection(right.path(self._index)) - {self._index}
        if any(_jump(left.outcome(each), right.outcome(each)) > LEAST_JUMP for each in shared):
            return
        assert old.branch is not None and new.branch is not None
        case = branches[changed[-1]].case
        values = (
            f"{number_text(side.value)} by {label(branch.case)}"
            for side, branch in ((old, old.branch), (new, new.branch))
        )
        what = f"{self._node.quantity.symbol} jumps by {size:.2%}, from {' to '.join(values)}"
        remedy = (
            f"The rule declares {declared:.2%}"
            if declared
            else "If the standard means it, declare its size with `jump`"
        )
        suspects = self._boundary_formulas([branches[position] for position in changed])
        message = f"{what}, at {{}} ({_METHOD}). Look for a misprint{suspects}. {remedy}."
        self._note(
            ("jump", *changed), right, lambda where: Problem(case.place, "jump", message.replace("{}", where)), size
        )

    def _boundary_formulas(self, branches: list[Branch]) -> str:
        """A misprint in a limit or a term, such as L_r, shows as a jump in another quantity."""
        links = [branch.when for branch in branches] + [branch.formula for branch in branches]
        slots = dict.fromkeys(slot for link in links if link for slot in link.slots.values())
        cases = [
            (node.quantity.symbol, case)
            for slot in slots
            for node in [self._sampler.nodes[slot]]
            for case in node.quantity.cases
        ]
        named = [f"{symbol} (eq. {case.equation}, line {case.place.line})" for symbol, case in cases if case.equation]
        return f", here or in {' or '.join(named[:5])}" if named else ""


def _jump(old: Outcome, new: Outcome) -> float:
    """As a fraction of the larger value."""
    if type(old.value) is not float or type(new.value) is not float or old.value == new.value:
        return 0.0
    larger = max(abs(old.value), abs(new.value))
    return 0.0 if larger < 1e-6 else abs(old.value - new.value) / larger


def _divisors(branch: Branch) -> list[Linked]:
    """Those that hold a difference, and so might change sign."""
    link = branch.formula
    parts = [part for part in walk(link.tree) if isinstance(part, Arithmetic) and part.operator == "/"] if link else []
    return [Linked(part.operands[1], link.slots) for part in parts if link and _subtracts(part.operands[1])]


def _subtracts(tree: Tree) -> bool:
    return any(isinstance(part, Arithmetic) and part.operator == "-" for part in walk(tree))


def is_worth_sweeping(branches: tuple[Branch, ...]) -> bool:
    """Whether a case can change, or a formula leave its domain, as a number changes."""
    if any(branch.gates or branch.when for branch in branches):
        return True
    trees = [part for branch in branches if branch.formula for part in walk(branch.formula.tree)]
    risky = [
        part.operands[-1 if isinstance(part, Arithmetic) and part.operator == "/" else 0]
        for part in trees
        if _can_fail(part)
    ]
    return any(map(_subtracts, risky)) or any(
        isinstance(part, Call) and part.function in ("asin", "acos") for part in trees
    )


def _can_fail(tree: Tree) -> bool:
    if isinstance(tree, Arithmetic):
        return tree.operator in ("/", "**")
    return isinstance(tree, Call) and tree.function in ("sqrt", "log", "log10")
