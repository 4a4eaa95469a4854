"""Seeded inputs for the search. A sample draws each input when a rule first asks for it."""

import math
import random
from collections.abc import Iterator, Mapping

from kdsrules.engine.outcome import Outcome
from kdsrules.engine.requirements import judge
from kdsrules.engine.run import Run
from kdsrules.language.kinds import Items, Truth, Value, Words, unit_name
from kdsrules.language.printing import value_text
from kdsrules.language.units import ANGLE, FORCE, LENGTH, MOMENT, NUMBER, STRESS, Dimension
from kdsrules.language.unknown import Unknown
from kdsrules.rulebook.graph import Gated, Rulebook
from kdsrules.rulebook.model import Declaration, Mode, Role, Stop

_CHANCE_OF_AN_OPTION = 0.2
_CHANCE_OF_ZERO = 0.1
# Where a symbol declares no `typical` range.
_TYPICAL = {
    NUMBER: (0.2, 5.0),
    LENGTH: (5.0, 2e4),
    FORCE: (1e3, 1e7),
    MOMENT: (1e5, 3e9),
    STRESS: (10.0, 2e3),
    ANGLE: (0.05, 1.5),
}
_TYPICAL_COUNT = (1.0, 8.0)


class Sampler:
    """What is known of a rulebook's inputs, for all its samples."""

    def __init__(self, book: Rulebook) -> None:
        self.nodes = book.nodes
        asked = book.tested_for_presence()
        defaulted = {
            index for index, node in enumerate(book.nodes) if any(case.is_default for case in node.quantity.cases)
        }
        self.optional = defaulted | {
            each for each in asked if book.nodes[each].quantity.is_input or self.may_vary(each)
        }
        self._validity = [
            Gated.of(book.nodes, index) for _, quantity, index in book.own_quantities() if quantity.role is Role.INPUT
        ]
        self._empty = Run(self.nodes, {})
        self._parents: dict[int, list[int]] = {}
        for index, node in enumerate(book.nodes):
            for child in node.children:
                self._parents.setdefault(child, []).append(index)
        self._dependents: dict[int, set[int]] = {}

    def may_be_given(self, index: int) -> bool:
        """An input proper. A derived value set apart from its formula would show jumps that are not there."""
        quantity = self.nodes[index].quantity
        return (
            index in self.optional
            or quantity.is_input
            or self.may_vary(index)
            or isinstance(quantity.declared.kind, Words)
        )

    def may_vary(self, index: int) -> bool:
        return self.nodes[index].quantity.declared.typical is not None

    def dependents(self, index: int) -> set[int]:
        if index not in self._dependents:
            found = [index]
            seen = self._dependents[index] = {index}
            for each in found:
                fresh = [parent for parent in self._parents.get(each, ()) if parent not in seen]
                seen.update(fresh)
                found += fresh
        return self._dependents[index]

    def is_valid(self, sample: "Sample", index: int) -> bool:
        """Whether no `input` requirement would refuse the values, of the clauses that a node reads.

        One that refuses even an empty job asks for something more, and says nothing against these.
        """
        clauses = {self.nodes[each].quantity.clause for each in sample.path(index)}
        run = Run(self.nodes, sample.values)
        related = (gated for gated in self._validity if self.nodes[gated.node].quantity.clause in clauses)
        return not any(_refuses(run, gated) and not _refuses(self._empty, gated) for gated in related)


def _refuses(run: Run, gated: Gated) -> bool:
    requirement = judge(run, gated)
    return requirement is not None and requirement.status == Stop.REFUSE


class Sample(Run):
    def __init__(self, sampler: Sampler, chance: random.Random, given: Mapping[int, Value], *, frugal: bool) -> None:
        """A frugal sample draws only what is missing, and leaves options out."""
        self.values = dict(given)
        super().__init__(sampler.nodes, self.values)
        self._sampler = sampler
        self._chance = chance
        self._frugal = frugal
        self._left_out: set[int] = set()
        self._drawn: dict[int, Value] = {}  # shared with its variations, which must differ in one input only

    def varied(self, index: int, value: float) -> "Sample":
        """The same sample with one input changed. What does not depend on it is not worked out again."""
        twin = Sample(self._sampler, self._chance, {**self.values, index: value}, frugal=True)
        twin._drawn = self._drawn
        stale = self._sampler.dependents(index)
        twin.outcomes = {each: outcome for each, outcome in self.outcomes.items() if each not in stale}
        return twin

    def is_given(self, slot: int) -> bool:
        self._consider(slot)
        if slot not in self.values:
            self._left_out.add(slot)
        return super().is_given(slot)

    def outcome(self, index: int) -> Outcome:
        if index in self.outcomes:
            return self.outcomes[index]
        self._consider(index)
        outcome = super().outcome(index)
        if type(outcome.value) is Unknown and self._is_wanting(index, outcome) and self._draw(index):
            outcome = self.outcomes[index] = Outcome(self.values[index], given=True)
            if index in self._left_out:  # those that took it for absent are wrong now
                for stale in self._sampler.dependents(index) - {index}:
                    self.outcomes.pop(stale, None)
        return outcome

    def _consider(self, index: int) -> None:
        if index in self._sampler.optional and not (self._frugal or index in self.values or index in self._left_out):
            is_drawn = self._chance.random() < _CHANCE_OF_AN_OPTION and self._draw(index)
            if not is_drawn:
                self._left_out.add(index)

    def _is_wanting(self, index: int, outcome: Outcome) -> bool:
        """It is missing itself, or is a choice that rests on what cannot be drawn, as a shape on a section name."""
        quantity = self.nodes[index].quantity
        if quantity.plumbing or any(reason.stop is not Stop.MISSING for reason in outcome.value.reasons):
            return False
        return isinstance(quantity.declared.kind, Words) or any(
            reason.node == index for reason in outcome.value.reasons
        )

    def _draw(self, index: int) -> bool:
        quantity = self.nodes[index].quantity
        if index not in self._drawn:
            self._drawn[index] = None if quantity.mode is Mode.VARIABLE else draw(quantity.declared, self._chance)
        value = self._drawn[index]
        if value is not None:
            self.values[index] = value
        return value is not None

    def path(self, index: int) -> Iterator[int]:
        """The nodes that were read for one node."""
        found, seen = [index], {index}
        for each in found:
            yield each
            outcome = self.outcome(each)
            reads = [
                *outcome.reads,
                *(read for part in outcome.parts for read in part.outcome.reads if not self.nodes[read].variables),
            ]
            found += [read for read in dict.fromkeys(reads) if read not in seen]
            seen.update(reads)

    def describe(self, index: int) -> str:
        """The inputs of a node, as `kdsrules eval` takes them."""
        given = [(self.nodes[each].quantity, self.values[each]) for each in self.path(index) if each in self.values]
        return ", ".join(
            f"{each.symbol} = {value_text(value)} {unit_name(each.declared.kind)}".rstrip() for each, value in given
        )


def typical_range(declared: Declaration) -> tuple[float, float]:
    assert isinstance(declared.kind, Dimension)
    if declared.typical:
        return declared.typical
    force, length, *_ = declared.kind.powers
    scale = 1e5 ** float(force) * 1e2 ** float(length)
    low, high = _TYPICAL_COUNT if declared.whole else _TYPICAL.get(declared.kind, (scale / 30, scale * 30))
    least = declared.minimum if declared.minimum and declared.minimum > 0 else None
    if declared.maximum is not None and declared.maximum > 0:
        low, high = least or min(low, declared.maximum / 10), declared.maximum
    elif least:
        low, high = least, max(high, least * 10)
    return low, high


def draw(declared: Declaration, chance: random.Random) -> Value:
    """None for a kind that cannot be drawn."""
    match declared.kind:
        case Words(choices=choices) if choices:
            return chance.choice(choices)
        case Truth():
            return chance.random() < 0.5
        case Items() if declared.fields:
            return tuple(
                {name: draw(field, chance) for name, field in declared.fields} for _ in range(chance.randint(1, 4))
            )
        case Dimension():
            if declared.admits(0) and chance.random() < _CHANCE_OF_ZERO:
                return 0.0
            low, high = typical_range(declared)
            size = math.exp(chance.uniform(math.log(low), math.log(high)))
            size = float(round(size) if declared.whole else f"{size:.3g}")
            options = [number for number in (size, -size) if declared.admits(number)]
            return chance.choice(options) if options else declared.minimum
    return None
