"""The examples inside rule files, and the branches that they reach."""

import math
from collections.abc import Iterable
from typing import Any

from kdsrules.engine.assessment import Given, node_values
from kdsrules.engine.naming import Names
from kdsrules.engine.path import Path
from kdsrules.engine.requirements import is_open, judge
from kdsrules.engine.run import Run
from kdsrules.engine.steps import Step
from kdsrules.engine.tasks import assess_check
from kdsrules.errors import InputError, did_you_mean
from kdsrules.inputs.jobs import read_inputs
from kdsrules.language.kinds import Value, unit_name
from kdsrules.language.printing import value_text
from kdsrules.language.units import ONE, Unit, parse_amount
from kdsrules.language.unknown import Unknown
from kdsrules.rulebook.graph import Entry, Gated, Rulebook
from kdsrules.rulebook.model import Case, Example, Quantity, Stop

NOT_APPLICABLE = "not-applicable"
_STOPS_BY_RANK = (Stop.REFUSE, Stop.FAIL, Stop.OUT_OF_SCOPE, Stop.MISSING)


class Trial:
    """An example, read once and run as often as the rules are altered under it."""

    def __init__(self, book: Rulebook, entry: Entry, names: Names, example: Example) -> None:
        self.entry = entry
        self.example = example
        self.given: dict[str, Given] = {}
        self.steps: list[Step] = []  # of the latest run
        self._book = book
        self._names = names
        try:
            self.given = read_inputs(example.given, names.target, None)
        except InputError as error:
            self.mismatches = [error.message]
        else:
            self.mismatches = self.run()

    def run(self) -> list[str]:
        """How the results differ from those expected."""
        try:
            return self._compare()
        except InputError as error:
            return [error.message]

    def _compare(self) -> list[str]:
        run = Run(self._book.nodes, node_values(self.given))
        path = Path(run)
        whole = self._whole(run)
        mismatches = []
        for name, expected in self.example.expect.items():
            if name in whole:
                found, unit = whole[name], ""
            else:
                gated = self._expected_node(run, name)
                found = _found(run, gated, wants_status=_amount(expected) is None)
                unit = unit_name(run.nodes[gated.node].quantity.declared.kind)
            if not _agrees(found, unit, expected, self.example.tolerance):
                shown = f"{value_text(found)} {unit if isinstance(found, float) else ''}".rstrip()
                mismatches.append(f"{name} is {shown}, but {expected} was expected")
        path.extend(run.outcomes)
        self.steps = path.steps()
        for step in self.steps:
            if step.outcome.branch and (rival := step.run.rival(step.index, step.outcome.branch)):
                mismatches.append(
                    f"two cases of {step.symbol} hold: {step.outcome.branch.case.place} and {rival.case.place}"
                )
        return mismatches

    def _whole(self, run: Run) -> dict[str, Value]:
        """What can be expected of the clause itself: `applies`, and a check's `verdict` and `ratio`."""
        entry, expect = self.entry, self.example.expect
        whole: dict[str, Value] = {}
        if entry.clause.check and expect.keys() & {"verdict", "ratio"}:
            try:
                assessment = assess_check(self._book, entry, self._names, self.given, run)
                whole = {"verdict": assessment.verdict, "ratio": assessment.ratio}
            except InputError:
                whole = {"verdict": Stop.REFUSE.value, "ratio": None}
        if "applies" in expect and entry.gate is not None:
            whole["applies"] = _or_stop(run.outcome(entry.gate).value)
        return whole

    def _expected_node(self, run: Run, name: str) -> Gated:
        entry = self.entry
        if name in entry.names:
            return Gated.of(self._book.nodes, entry.names[name])
        if name in entry.results:
            return entry.results[name]
        requirements: dict[str, list[Gated]] = {}
        for gated in entry.requirements:
            requirements.setdefault(self._book.nodes[gated.node].id, []).append(gated)
        if name in requirements:  # it may be included by several ways
            return min(requirements[name], key=lambda gated: is_open(run, gated.gates) is False)
        try:
            (index,) = self._names.target(name).nodes
        except ValueError:
            remedy = did_you_mean(name, [*entry.names, *entry.results, *requirements])
            raise InputError(f"`{name}` under `expect` is not one quantity of this clause.{remedy}") from None
        return Gated.of(self._book.nodes, index)


def trials_of(book: Rulebook, entry: Entry) -> list[Trial]:
    names = Names(book, entry, is_check=entry.clause.check is not None)
    return [Trial(book, entry, names, example) for example in entry.clause.examples]


def run_examples(book: Rulebook) -> list[Trial]:
    return [trial for entry in book.entries.values() for trial in trials_of(book, entry)]


def reached_cases(trials: Iterable[Trial]) -> set[int]:
    """The id() of each case that gave its quantity a value."""
    return {id(step.outcome.branch.case) for trial in trials for step in trial.steps if step.outcome.branch}


def unreached(book: Rulebook, trials: Iterable[Trial]) -> list[tuple[Quantity, Case]]:
    reached = reached_cases(trials)
    return [(each, case) for _, each, _ in book.own_quantities() for case in each.cases if id(case) not in reached]


def _found(run: Run, gated: Gated, *, wants_status: bool) -> Value:
    node = run.nodes[gated.node]
    if node.quantity.role:
        requirement = judge(run, gated)
        if requirement is None:
            return NOT_APPLICABLE
        return requirement.status if wants_status or requirement.ratio is None else requirement.ratio
    if gated.node not in run.given and is_open(run, gated.all_gates) is False:
        return NOT_APPLICABLE
    return _or_stop(run.outcome(gated.node).value)


def _or_stop(value: Value) -> Value:
    if isinstance(value, Unknown):
        return min((reason.stop for reason in value.reasons), key=_STOPS_BY_RANK.index).value
    return value


def _amount(expected: Any) -> tuple[float, Unit] | None:
    try:
        number, unit = parse_amount(str(expected))
    except InputError:
        return None
    return number, unit or ONE


def _agrees(found: Value, unit: str, expected: Any, tolerance: float) -> bool:
    if not isinstance(found, float):
        return str(found) == str(expected)
    amount = _amount(expected)
    if amount is None or (amount[0] and str(amount[1].dimension) != unit):
        return False
    return math.isclose(found, amount[0] * amount[1].factor, rel_tol=tolerance, abs_tol=1e-9)
