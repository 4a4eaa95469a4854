"""The examples inside rule files, and the branches that they reach."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from kdsrules.engine.assessment import node_values
from kdsrules.engine.naming import Names
from kdsrules.engine.requirements import judge
from kdsrules.engine.run import Run
from kdsrules.engine.steps import Path
from kdsrules.engine.tasks import assess_check
from kdsrules.errors import InputError, did_you_mean
from kdsrules.inputs.jobs import read_inputs
from kdsrules.language.kinds import Value, unit_name
from kdsrules.language.printing import value_text
from kdsrules.language.units import Dimension, parse_amount
from kdsrules.language.unknown import Unknown
from kdsrules.rulebook.graph import Entry, Gated, Rulebook
from kdsrules.rulebook.model import Case, Example, Quantity, Stop

NOT_APPLICABLE = "not-applicable"
_STOPS_BY_RANK = (Stop.REFUSE, Stop.FAIL, Stop.OUT_OF_SCOPE, Stop.MISSING)


@dataclass
class Trial:
    """One example, run."""

    entry: Entry
    example: Example
    mismatches: list[str] = field(default_factory=list)
    reached: set[int] = field(default_factory=set)  # the id() of each case that gave a value


def run_examples(book: Rulebook) -> Iterator[Trial]:
    for entry in book.entries.values():
        names = Names(book, entry, is_check=entry.clause.check is not None)
        for example in entry.clause.examples:
            trial = Trial(entry, example)
            try:
                _run(book, names, trial)
            except InputError as error:
                if example.expect.get("verdict") != Stop.REFUSE:
                    trial.mismatches.append(error.message)
            yield trial


def unreached(book: Rulebook, trials: Iterable[Trial]) -> list[tuple[Quantity, Case]]:
    reached = {case for trial in trials for case in trial.reached}
    quantities = (quantity for entry in book.entries.values() for quantity in entry.clause.quantities.values())
    linked = {node.quantity for node in book.nodes}
    return [(each, case) for each in quantities if each in linked for case in each.cases if id(case) not in reached]


def _run(book: Rulebook, names: Names, trial: Trial) -> None:
    entry, example = trial.entry, trial.example
    given = read_inputs(example.given, names.target, None)
    run = Run(book.nodes, node_values(given))
    path = Path(run)
    whole: dict[str, Value] = {}
    if entry.clause.check and example.expect.keys() & {"verdict", "ratio"}:
        assessment = assess_check(book, entry, given)
        whole = {"verdict": assessment.verdict, "ratio": assessment.ratio}
        run, path = assessment.run, assessment.path
    if "applies" in example.expect and entry.gate is not None:
        whole["applies"] = _or_stop(run.outcome(entry.gate).value)
    for name, expected in example.expect.items():
        if name in whole:
            found, unit = whole[name], ""
        else:
            gated = _expected_node(book, names, entry, name)
            found = _found(run, gated, wants_status=not _is_number(expected))
            unit = unit_name(book.nodes[gated.node].quantity.declared.kind)
            path.extend([gated.node] if gated.node in run.outcomes else [])
        if not _agrees(found, unit, expected, example.tolerance):
            shown = f"{value_text(found)} {unit if isinstance(found, float) else ''}".rstrip()
            trial.mismatches.append(f"{name} is {shown}, but {expected} was expected")
    for step in path.visited:
        branches = [step.outcome.branch] if step.outcome.branch else []
        trial.reached.update(id(branch.case) for branch in branches)


def _expected_node(book: Rulebook, names: Names, entry: Entry, name: str) -> Gated:
    if name in entry.names:
        return Gated(entry.names[name])
    if name in entry.results:
        return entry.results[name]
    requirements = {book.nodes[gated.node].id: gated for gated in entry.requirements}
    if name in requirements:
        return requirements[name]
    try:
        (index,) = names.target(name).nodes
    except (InputError, ValueError):
        known = [*entry.names, *entry.results, *requirements]
        raise InputError(
            f"`{name}` under `expect` is not one quantity of this clause.{did_you_mean(name, known)}"
        ) from None
    return Gated(index)


def _found(run: Run, gated: Gated, *, wants_status: bool) -> Value:
    node = run.nodes[gated.node]
    if node.quantity.role:
        requirement = judge(run, gated)
        if requirement is None:
            return NOT_APPLICABLE
        return requirement.status if wants_status or requirement.ratio is None else requirement.ratio
    if node.gate is not None and gated.node not in run.given and run.outcome(node.gate).value is False:
        return NOT_APPLICABLE
    return _or_stop(run.outcome(gated.node).value)


def _or_stop(value: Value) -> Value:
    if isinstance(value, Unknown):
        return min((reason.stop for reason in value.reasons), key=_STOPS_BY_RANK.index).value
    return value


def _is_number(expected: Any) -> bool:
    try:
        return isinstance(expected, str) and bool(parse_amount(expected))
    except InputError:
        return False


def _agrees(found: Value, unit: str, expected: Any, tolerance: float) -> bool:
    if not isinstance(found, float):
        return found == expected if isinstance(found, bool) else str(found) == str(expected)
    if not _is_number(expected):
        return False
    number, written = parse_amount(expected)
    if number and str(written.dimension if written else Dimension()) != unit:
        return False
    return math.isclose(found, number * (written.factor if written else 1), rel_tol=tolerance, abs_tol=1e-9)
