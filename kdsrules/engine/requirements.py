"""Judging one requirement."""

import math
from dataclasses import dataclass
from typing import Any

from kdsrules.engine.outcome import Reason
from kdsrules.engine.run import Run
from kdsrules.engine.steps import Step, known_values
from kdsrules.language.interpret import RELATIONS
from kdsrules.language.kinds import Value, unit_name
from kdsrules.language.tree import Comparison, Symbol, inequality_signs
from kdsrules.language.unknown import Unknown
from kdsrules.rulebook.graph import Gated, Linked
from kdsrules.rulebook.model import Mode, Role, Stop, Text
from kdsrules.rulebook.verify import kind_of

_WHEN_BROKEN = {Role.ADVICE: "exceeded", Role.SCOPE: Stop.OUT_OF_SCOPE.value, Role.INPUT: Stop.REFUSE.value}


def is_open(run: Run, gates: tuple[int, ...]) -> Value:
    """True, False or Unknown. A gate that is shut decides, even after one that cannot be told."""
    opened: Value = True
    for gate in gates:
        value = (run.outcomes.get(gate) or run.outcome(gate)).value
        if value is False:
            return False
        if opened is True:
            opened = value
    return opened


@dataclass(slots=True)
class Requirement:
    """`status` is pass, fail, incomplete, out-of-scope, exceeded (advice), not-checked or manual."""

    run: Run
    index: int
    status: str
    reasons: tuple[Reason, ...] = ()
    link: Linked | None = None
    demand: float | None = None
    limit: float | None = None
    ratio: float | None = None
    is_minimum: bool = False  # the design's own value is the `limit`, and must reach the `demand`

    @property
    def id(self) -> str:
        return self.run.nodes[self.index].id

    @property
    def name(self) -> Text:
        return self.run.nodes[self.index].name

    @property
    def role(self) -> Role:
        role = self.run.nodes[self.index].quantity.role
        assert role is not None
        return role

    @property
    def clause(self) -> str:
        return self.run.nodes[self.index].quantity.citation

    @property
    def code(self) -> str:
        return self.run.nodes[self.index].quantity.code

    @property
    def equation(self) -> str:
        outcome = self.run.outcomes.get(self.index)
        return outcome.branch.case.equation if outcome and outcome.branch else ""

    @property
    def unit(self) -> str:
        link = self.link
        if link is None or not isinstance(link.tree, Comparison):
            return ""
        return max(
            (unit_name(kind_of(Linked(side, link.slots), self.run.nodes)) for side in link.tree.operands), key=len
        )

    @property
    def declared_unit(self) -> str:
        """That of the first side which is a single symbol."""
        link = self.link
        if link is None or not isinstance(link.tree, Comparison):
            return ""
        named = (link.slots.get(side.name) for side in link.tree.operands if isinstance(side, Symbol))
        return next((self.run.nodes[slot].quantity.declared.unit_name for slot in named if slot is not None), "")

    @property
    def limit_state(self) -> Text | None:
        """The innermost limit state that governed a `least` on the way to the strength."""
        if self.link is None or self.role is not Role.STRENGTH or self.ratio is None or not self.unit:
            return None
        found = self._governing(self.link, set())
        # "(about x)" is said once, where the requirement's own name has it.
        qualifiers = self.run.nodes[self.index].qualified(Text("", ""))
        return found and Text(*(text.removesuffix(said) for text, said in zip(found, qualifiers, strict=True)))

    def _governing(self, link: Linked, seen: set[int]) -> Text | None:
        for name in known_values(self.run, [link]):
            index = link.slots[name]
            outcome, quantity = self.run.outcomes[index], self.run.nodes[index].quantity
            if index in seen or quantity.declared.demand or not (outcome.branch and outcome.branch.formula):
                continue
            seen.add(index)
            # An option with no name of its own may hold a limit state further in.
            own = Step(self.run, index, outcome).governs if quantity.mode is Mode.LEAST else None
            named = outcome.branch.case.name if quantity.mode is not Mode.GREATEST else None
            if found := named or self._governing(outcome.branch.formula, seen) or own:
                return found
        return None

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        limit_state = self.limit_state
        return {
            "id": self.id,
            "name": self.name.say(lang),
            "kind": self.role.value,
            "code": self.code,
            "clause": self.clause,
            "equation": self.equation,
            "demand": self.demand,
            "limit": self.limit,
            "unit": self.unit,
            "ratio": self.ratio,
            "status": self.status,
            "limit_state": limit_state and limit_state.say(lang),
        }


def judge(run: Run, gated: Gated) -> Requirement | None:
    """None when the requirement does not apply."""
    opened = is_open(run, gated.all_gates)
    if opened is False:
        return None
    requirement = Requirement(run, gated.node, "manual")
    if requirement.role is Role.MANUAL:
        return requirement
    value = opened
    if opened is True:
        outcome = run.outcome(gated.node)
        value = outcome.value
        requirement.link = outcome.branch and outcome.branch.formula
    if isinstance(value, Unknown):
        requirement.reasons = value.reasons
        requirement.status = _status_without_value(requirement)
    else:
        assert requirement.link is not None
        holds = run.evaluate(requirement.link)
        requirement.status = "pass" if holds else _WHEN_BROKEN.get(requirement.role, "fail")
    _measure(requirement)
    return requirement


def _status_without_value(requirement: Requirement) -> str:
    stops, role = {reason.stop for reason in requirement.reasons}, requirement.role
    if Stop.REFUSE in stops:
        return Stop.REFUSE.value
    is_left_out = role is Role.DETAILING and stops == {Stop.MISSING} and not _subject_is_known(requirement)
    if is_left_out or role in (Role.ADVICE, Role.INPUT):
        return "not-checked"
    return next(stop for stop in (Stop.FAIL, Stop.OUT_OF_SCOPE, Stop.MISSING) if stop in stops).value


def _subject_is_known(requirement: Requirement) -> bool:
    """A detail that is not given is left to the engineer. One that is given must be checked, so its limit is needed.

    The subject stands on the left of an inequality, or in the middle of a chain.
    """
    sides = _sides(requirement)
    return bool(sides) and sides[len(sides) > 2] is not None


def _sides(requirement: Requirement) -> list[float | None]:
    link = requirement.link
    if link is None or not inequality_signs(link.tree):
        return []
    try:
        return [None if isinstance(side, Unknown) else side for side in requirement.run.sides(link)]
    except (ArithmeticError, ValueError):
        return []


def _measure(requirement: Requirement) -> None:
    """The two sides of the inequality; of a chain, the link that is nearest to breaking."""
    sides, link = _sides(requirement), requirement.link
    if not (sides and link and isinstance(link.tree, Comparison)):
        return
    links = []
    for position, (sign, left, right) in enumerate(zip(link.tree.operators, sides, sides[1:], strict=False)):
        demand, limit = (left, right) if "<" in sign else (right, left)
        broken, ratio = False, None
        if demand is not None and limit is not None:
            broken = not RELATIONS[sign](left, right)
            ratio = demand / limit if limit > 0 and math.isfinite(demand / limit) else None
        subject_is_left = len(sides) == 2 or position > 0
        is_minimum = requirement.role is not Role.STRENGTH and subject_is_left == (">" in sign)
        links.append((broken, ratio or 0, demand, limit, ratio, is_minimum))
    _, _, requirement.demand, requirement.limit, ratio, requirement.is_minimum = max(links, key=lambda each: each[:2])
    requirement.ratio = None if requirement.reasons else ratio
