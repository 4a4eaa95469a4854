"""Running every kind of lint over a rulebook."""

import random
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache
from itertools import islice

from kdsrules.audit.examples import Trial, reached_cases, trials_of
from kdsrules.audit.lint.bookkeeping import bookkeeping
from kdsrules.audit.lint.cells import Verdict, reason_on_cases
from kdsrules.audit.lint.problem import Problem, label
from kdsrules.audit.lint.samples import Sample, Sampler
from kdsrules.audit.lint.search import Search, is_worth_sweeping
from kdsrules.engine.assessment import node_values
from kdsrules.engine.run import TooMuchWorkError
from kdsrules.errors import InputError, Place
from kdsrules.rulebook.graph import Entry, Rulebook
from kdsrules.rulebook.model import Case

RANDOM_SAMPLES = 40
_ATTEMPTS = 600


@dataclass
class Report:
    problems: list[Problem] = field(default_factory=list)
    reasoned: int = 0  # quantities whose cases were decided by reasoning
    searched: list[tuple[Place, str]] = field(default_factory=list)  # those whose cases were only searched
    points: int = 0

    def __add__(self, other: "Report") -> "Report":
        problems = _in_order([*self.problems, *other.problems])
        searched = sorted([*self.searched, *other.searched], key=lambda each: (each[0].file, each[0].line))
        return Report(problems, self.reasoned + other.reasoned, searched, self.points + other.points)


def lint(book: Rulebook, within: Callable[[Place], bool] = lambda _: True) -> Report:
    report = Report([problem for problem in bookkeeping(book, within) if within(problem.place)])
    sampler, trials = Sampler(book), cache(lambda entry: trials_of(book, entry))

    def is_reached(entry: Entry, case: Case) -> bool:
        """A clause's own examples reach most of its cases, so the others are seldom run."""
        entries = (entry, *book.entries.values())
        return not book.is_own(case.place) or any(id(case) in reached_cases(trials(each)) for each in entries)

    @cache
    def is_touched(entry: Entry) -> bool:
        """A clause that is taken over as it stands is searched in the pack that it comes from."""
        return any(book.is_own(case.place) for each in entry.clause.quantities.values() for case in each.cases)

    samples: dict[Entry, list[Sample]] = {}
    for entry, quantity, index in book.own_quantities():
        if (
            quantity.cases
            and is_touched(entry)
            and within(quantity.place if book.is_own(quantity.place) else entry.clause.place)
        ):
            try:
                if entry not in samples:
                    samples = {entry: _samples(sampler, entry, trials(entry))}
                _lint_quantity(report, sampler, entry, index, samples[entry], is_reached)
            except TooMuchWorkError:
                report.problems.append(
                    Problem(quantity.place, "size", f"{quantity.symbol} takes too long to evaluate.")
                )
                break
    report.problems = _in_order(report.problems)
    return report


def _in_order(problems: list[Problem]) -> list[Problem]:
    return sorted(set(problems), key=lambda each: (each.place.file, each.place.line, each.message))


def _samples(sampler: Sampler, entry: Entry, trials: list[Trial]) -> list[Sample]:
    """The clause's examples less their derived values, and random inputs to which the clause applies."""
    chance = random.Random(entry.clause.id)
    seeds = []
    for trial in trials:
        try:
            seeds.append(
                {index: value for index, value in node_values(trial.given).items() if sampler.may_be_given(index)}
            )
        except InputError:
            continue
    samples = [Sample(sampler, chance, seed, frugal=True) for seed in seeds]
    drawn = (Sample(sampler, chance, {}, frugal=False) for _ in range(_ATTEMPTS))
    applying = (sample for sample in drawn if entry.gate is None or sample.outcome(entry.gate).value is True)
    return samples + list(islice(applying, RANDOM_SAMPLES))


def _lint_quantity(
    report: Report,
    sampler: Sampler,
    entry: Entry,
    index: int,
    samples: list[Sample],
    is_reached: Callable[[Entry, Case], bool],
) -> None:
    node = sampler.nodes[index]
    quantity = node.quantity
    has_conditions = any(branch.when or branch.gates for branch in node.branches)
    # The quantities that decide whether a clause applies must have a value where it does not.
    gate = None if entry.gate is None or entry.gate in sampler.dependents(index) else entry.gate
    verdict = reason_on_cases(sampler.nodes, node, gate) if has_conditions or len(node.branches) > 1 else Verdict(True)
    if verdict.decided:
        report.reasoned += has_conditions
    else:
        report.searched.append((quantity.place, quantity.symbol))
    search = Search(sampler, index, gate, cases_are_proved=verdict.decided)
    search.run(samples, random.Random(quantity.key), sweep=is_worth_sweeping(node.branches))
    report.problems += [*verdict.problems, *search.problems]
    report.points += search.points
    for position, branch in enumerate(node.branches):
        if any(branch is each for each in verdict.impossible):
            how = "its condition cannot hold, or an earlier case always takes it (by reasoning on the conditions)"
        elif (
            has_conditions
            and not verdict.decided
            and position not in search.taken
            and not is_reached(entry, branch.case)
        ):
            how = "neither an example nor the seeded search reached it"
        else:
            continue
        report.problems.append(
            Problem(branch.case.place, "unreachable", f"{label(branch.case)} of {quantity.symbol}: {how}.")
        )
