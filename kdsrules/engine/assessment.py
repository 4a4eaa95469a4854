"""From a run to a verdict."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property

from kdsrules.engine.findings import (
    Finding,
    Missing,
    Spellings,
    assumptions,
    broken_scope,
    message,
    missing_inputs,
    stop_finding,
)
from kdsrules.engine.naming import Target, ambiguity
from kdsrules.engine.outcome import Reason
from kdsrules.engine.path import Path
from kdsrules.engine.requirements import Requirement, is_open, judge
from kdsrules.engine.run import Run
from kdsrules.engine.steps import Step, with_values
from kdsrules.errors import InputError
from kdsrules.language.kinds import Value
from kdsrules.language.unknown import Unknown
from kdsrules.rulebook.graph import Gated
from kdsrules.rulebook.model import Mode, Role, Stop, Text

_UNCHECKED = Text("이 부재력을 검토하는 규정이 없다.", "No requirement checks this demand in this case.")


@dataclass(frozen=True, slots=True)
class Given:
    target: Target
    value: Value


def node_values(given: Mapping[str, Given]) -> dict[int, Value]:
    values: dict[int, Value] = {}
    givers: dict[int, str] = {}
    for name, each in given.items():
        for index in each.target.nodes:
            if values.setdefault(index, each.value) != each.value:
                raise InputError(f"`{givers[index]}` and `{name}` are one quantity here, and differ. Keep one.")
            givers[index] = name
    return values


class Assessment:
    """The verdict is found at once; what only a reader needs, when it is asked for."""

    def __init__(
        self,
        run: Run,
        given: Mapping[str, Given],
        requirements: Iterable[Gated],
        needs: Iterable[Gated],
        results: Mapping[str, Gated],
        stops: Iterable[Finding] = (),
        *,
        is_check: bool = False,
        spellings: Spellings = lambda _: [],
    ) -> None:
        self.run = run
        self.given = given
        self._path = Path(run)
        self._reasons: list[Reason] = []
        self._stops = list(stops)
        self._is_check = is_check
        self._spellings = spellings
        self.confirmed: frozenset[str] = frozenset()  # the ids of provisions that the engineer has seen to
        self.gated, self.needs = list(requirements), list(needs)
        self._judged = self._judge(self.gated)
        self._need(self.needs)
        self.results = self._report(results)
        self._refuse_contested_names()
        self.verdict = self._verdict()

    @cached_property
    def requirements(self) -> list[Requirement]:
        return [each for each in self._judged if each.role not in (Role.INPUT, Role.MANUAL)]

    @cached_property
    def governing(self) -> Requirement | None:
        rated = [each for each in self._judged if each.role is Role.STRENGTH and each.ratio is not None]
        return max(rated, key=lambda each: each.ratio or 0, default=None)

    @property
    def ratio(self) -> float | None:
        return self.governing.ratio if self.governing else 0.0 if self.verdict == "pass" and self._is_check else None

    @property
    def steps(self) -> list[Step]:
        return [step for step in self._visited if step.shown]

    @cached_property
    def _visited(self) -> list[Step]:
        return self._path.steps()

    @cached_property
    def missing(self) -> list[Missing]:
        return missing_inputs(self.run, self._reasons, self._spellings)

    @cached_property
    def stops(self) -> list[Finding]:
        """Why the verdict is out-of-scope, or fails with no ratio to show for it."""
        reasons = [reason for reason in self._reasons if reason.stop is not Stop.MISSING]
        return list(dict.fromkeys([*(stop_finding(self.run, reason) for reason in reasons), *self._stops]))

    @cached_property
    def unused(self) -> list[str]:
        return [name for name, each in self.given.items() if not self._reads(each.target.nodes)]

    @cached_property
    def assumptions(self) -> list[Finding]:
        told = [each for each in self._judged if each.role is not Role.INPUT]
        return assumptions(self.run, self._visited, told, self.unused, self.confirmed, self._spellings)

    def _reads(self, nodes: Iterable[int]) -> list[int]:
        return [index for index in nodes if index in self._path]

    def _judge(self, requirements: list[Gated]) -> list[Requirement]:
        judged: dict[int, tuple[Requirement, Gated]] = {}
        for gated in requirements:
            if gated.node not in judged and (requirement := judge(self.run, gated)) is not None:
                judged[gated.node] = requirement, gated
        for requirement, gated in judged.values():
            if requirement.role is Role.STRENGTH:
                self._take_in(requirement, gated)
        # Reading a demand for a detail, or to find that a requirement does not apply, is not checking it.
        self._checked = {name for name, each in self.given.items() if self._reads(each.target.nodes)}
        for requirement, gated in judged.values():
            if requirement.role is not Role.STRENGTH:
                self._take_in(requirement, gated)
        # A default may be what keeps a requirement from applying, and must be reported all the same.
        told = (each for each in requirements if self.run.nodes[each.node].quantity.role is not Role.INPUT)
        self._path.extend(gate for gated in told for gate in gated.all_gates)
        return [requirement for requirement, _ in judged.values()]

    def _take_in(self, requirement: Requirement, gated: Gated) -> None:
        if requirement.status == Stop.REFUSE:
            self._raise_refusal(requirement.reasons)
            assert requirement.link is not None
            raise InputError(f"{requirement.name.en.rstrip('.')}: {with_values(self.run, requirement.link)} is not so.")
        if requirement.role in (Role.INPUT, Role.MANUAL) or requirement.status == "not-checked":
            return
        self._reasons += requirement.reasons
        if requirement.status == Stop.OUT_OF_SCOPE and not requirement.reasons:
            self._stops.append(broken_scope(requirement))
        self._path.extend((*gated.all_gates, gated.node))

    def _value(self, gated: Gated) -> Value:
        """None for one that does not apply. A value that is given applies."""
        opened = is_open(self.run, gated.gates if gated.node in self.run.given else gated.all_gates)
        value = self.run.outcome(gated.node).value if opened is True else None if opened is False else opened
        if isinstance(value, Unknown):
            self._raise_refusal(value.reasons)
        return value

    def _need(self, needs: Iterable[Gated]) -> None:
        for gated in needs:
            value = self._value(gated)
            if isinstance(value, Unknown):
                self._reasons += value.reasons
            elif value is not None and self._is_check and self._is_assumed_demand(gated.node):
                self._reasons.append(Reason(Stop.MISSING, gated.node))
                continue
            if value is not None:
                self._path.extend((*gated.gates, gated.node))

    def _is_assumed_demand(self, index: int) -> bool:
        branch = self.run.outcomes[index].branch
        return self.run.nodes[index].quantity.declared.demand and branch is not None and branch.case.is_default

    def _report(self, results: Mapping[str, Gated]) -> dict[str, Step]:
        steps = {}
        for name, gated in results.items():
            value = self._value(gated)
            if value is not None and not isinstance(value, Unknown):
                self._path.extend([gated.node])
                steps[name] = Step(self.run, gated.node, self.run.outcomes[gated.node])
        return steps

    def _raise_refusal(self, reasons: Iterable[Reason]) -> None:
        for reason in reasons:
            if reason.stop is Stop.REFUSE and reason.why:
                raise InputError(message(self.run, reason).en)

    def _refuse_contested_names(self) -> None:
        for name, each in self.given.items():
            if each.target.contested:
                read = [self.run.nodes[index] for index in self._reads(each.target.nodes)]
                if len(meanings := [node.id for node in read if node.quantity.mode is not Mode.ONE_OF]) > 1:
                    raise InputError(ambiguity(name, meanings))

    def _verdict(self) -> str:
        found = {reason.stop.value for reason in self._reasons} | {each.status for each in self._judged}
        found |= {finding.kind for finding in self._stops}
        for stop in (Stop.FAIL, Stop.OUT_OF_SCOPE, Stop.MISSING):
            if stop.value in found:
                return stop.value
        if not self._is_check:
            return "pass" if any(each.status == "pass" for each in self.requirements) else "computed"
        demands = {name: each.value for name, each in self.given.items() if each.target.declared.demand}
        if unchecked := [name for name, value in demands.items() if value and name not in self._checked]:
            self._stops += (Finding(Stop.OUT_OF_SCOPE.value, name, "", _UNCHECKED) for name in unchecked)
            return Stop.OUT_OF_SCOPE.value
        return "pass" if demands or self.governing else "computed"
