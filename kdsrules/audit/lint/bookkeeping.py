"""What can be seen without evaluating: unused symbols, missing names, and numbers that are doubled or unknown."""

import re
from collections.abc import Callable, Iterator

from kdsrules.audit.coverage import GROUPS
from kdsrules.audit.lint.problem import Problem
from kdsrules.engine.naming import Names
from kdsrules.engine.tasks import assess_check
from kdsrules.errors import InputError, Place, did_you_mean
from kdsrules.inputs.jobs import read_inputs
from kdsrules.language.tree import symbols
from kdsrules.rulebook.graph import Entry, Rulebook, Standard
from kdsrules.rulebook.model import Check, Clause, Formula, Mode, Quantity, Text, Use
from kdsrules.rulebook.references import clause_number, numbers_of

_HANGUL = re.compile("[가-힣]")


def bookkeeping(book: Rulebook, within: Callable[[Place], bool] = lambda _: True) -> Iterator[Problem]:
    # What a carried clause leaves unread may be read by the examples that stayed behind.
    yield from (problem for problem in _unused(book) if book.is_own(problem.place))
    yield from _numbers(book)
    yield from _never_given(book)
    for entry in book.entries.values():
        yield from _names(entry.clause)
        if entry.clause.check and within(entry.clause.place):
            names = Names(book, entry, is_check=True)
            yield from _unread_inputs(book, entry, names)
            yield from _hidden_inputs(book, entry, names)
            yield from _doubled_results(entry.clause.check)


def _uses(clause: Clause) -> tuple[Use, ...]:
    return (*clause.includes, *(clause.check.needs + clause.check.results if clause.check else ()))


def _formulas(clause: Clause) -> Iterator[tuple[Quantity, Formula]]:
    helpers = [
        clause.gate,
        *(use.gate for use in _uses(clause)),
        *(quantity.gate for quantity in clause.quantities.values()),
        *(value for application in clause.applications.values() for value in application.bindings.values()),
    ]
    for quantity in (*clause.quantities.values(), *filter(None, helpers)):
        guards = (*quantity.guards, *(guard for case in quantity.cases for guard in case.guards))
        cases = (part for case in quantity.cases for part in (case.formula, case.when) if part)
        yield from ((quantity, each) for each in (*quantity.operands, *cases, *(guard.condition for guard in guards)))


def _unused(book: Rulebook) -> Iterator[Problem]:
    read = {book.nodes[child].quantity for node in book.nodes for child in node.children}
    written: dict[Clause, set[str]] = {}
    dotted: set[str] = set()
    for entry in book.entries.values():
        clause = entry.clause
        names = [
            name
            for owner, formula in _formulas(clause)
            for name in symbols(formula.tree)
            if name != owner.symbol or owner.plumbing
        ]
        names += [use.name for use in _uses(clause)] + [name for example in clause.examples for name in example.expect]
        names += [field for quantity in clause.quantities.values() for field, _ in quantity.declared.fields]
        written[clause] = {name.partition(".")[0] for name in names}
        dotted |= {part for name in names for part in name.split(".")[1:]}
    anywhere = dotted.union(*written.values())
    for clause, names_here in written.items():
        for symbol, quantity in clause.quantities.items():
            is_named = symbol in (anywhere if quantity.shared else names_here | dotted)
            is_numbered = any(case.equation or case.table for case in quantity.cases)
            if not (quantity.role or is_named or is_numbered or quantity in read):
                remedy = "Remove it or, if it is a result in its own right, give it an example."
                yield Problem(quantity.place, "unused", f"nothing reads {symbol}. {remedy}")
        for label, application in clause.applications.items():
            if label not in names_here | dotted:
                yield Problem(application.place, "unused", f"nothing uses the application {label}. Remove it.")


def _unread_inputs(book: Rulebook, entry: Entry, names: Names) -> Iterator[Problem]:
    clause = entry.clause
    assert clause.check is not None
    gated = (*entry.requirements, *entry.needs, *entry.results.values())
    live = set(book.reachable(index for each in gated for index in (each.node, *each.gates)))
    judged = set(book.reachable(each.node for each in entry.requirements))
    for symbol, index in entry.names.items():
        quantity = book.nodes[index].quantity
        if quantity.is_input and index not in live:
            place = clause.quantities[symbol].place
            yield Problem(place, "unread input", f"the check accepts {symbol}, but no requirement or result reads it.")
    for quantity in {book.nodes[index].quantity for index in live} - {book.nodes[index].quantity for index in judged}:
        if quantity.declared.demand and quantity.is_input and entry.requirements and quantity.clause is clause:
            yield Problem(quantity.place, "unread input", f"no requirement checks the demand {quantity.symbol}.")
    try:
        job = assess_check(book, entry, names, read_inputs(clause.check.job, names.target, None))
    except InputError as error:
        yield Problem(clause.place, "sample job", error.message)
        return
    if job.verdict not in ("pass", "computed"):
        yield Problem(clause.place, "sample job", f"the `job` that `kdsrules new` prints gives {job.verdict}.")
    yield from (
        Problem(clause.place, "unread input", f"the check never reads {name} of its `job`.") for name in job.unused
    )


def _hidden_inputs(book: Rulebook, entry: Entry, names: Names) -> Iterator[Problem]:
    """A value meant for a clause's own `h` must not land on the shared `h`, and change something else."""
    for quantity, nodes in names.reachable.items():
        is_hidden = quantity.is_input and not quantity.shared and quantity.symbol in book.shared
        if is_hidden and all(names.spellings(index) in ([], [quantity.key]) for index in nodes):
            remedy = f"Name it among the check's quantities, as `{quantity.symbol}: {quantity.key}`."
            text = f"a job's {quantity.symbol} goes to the shared symbol, and not to {quantity.key}. {remedy}"
            yield Problem(entry.clause.place, "hidden input", text)


def _never_given(book: Rulebook) -> Iterator[Problem]:
    """A requirement that waits for an input is skipped where an application binds that input to a derived symbol."""
    inputs: set[tuple[Quantity, str]] = set()
    derived: dict[tuple[Quantity, str], set[Quantity]] = {}
    for node in book.nodes:
        for name, slot in node.tested_for_presence().items():
            tested = book.nodes[slot].quantity
            if tested.is_input:
                inputs.add((node.quantity, name))
            elif not (tested.is_asked or tested.plumbing):
                derived.setdefault((node.quantity, name), set()).add(tested)
    for asking, name in inputs & derived.keys():
        for each in derived[asking, name]:
            text = f"{each.symbol} is bound to {name}, but given({name}) at {asking.place} does not see it."
            yield Problem(each.place, "never given", f"{text} Bind a formula: 1*{each.symbol}.")


def _doubled_results(check: Check) -> Iterator[Problem]:
    seen: set[str] = set()
    for use in check.results:
        if (name := use.name.rpartition(".")[2]) in seen:
            yield Problem(
                use.place, "name", f"an earlier result is called {name} too. Give this one a symbol of its own."
            )
        seen.add(name)


def _names(clause: Clause) -> Iterator[Problem]:
    named: list[tuple[str, Text | None, Place]] = [(f"the clause {clause.id}", clause.title, clause.place)]
    named += [
        (symbol, each.declared.name, each.place)
        for symbol, each in clause.quantities.items()
        if each.mode is not Mode.ALIAS
    ]
    for subject, name, place in named:
        lacks = {
            "Korean": not (name and _HANGUL.search(name.ko)),
            "English": not (name and re.search("[A-Za-z]", name.en)),
        }
        if languages := " or ".join(language for language, lacking in lacks.items() if lacking):
            yield Problem(place, "name", f"{subject} has no {languages} name. Write {{ko: ..., en: ...}}.")


def _numbers(book: Rulebook) -> Iterator[Problem]:
    indexes = {code: _index(standard) for code, standard in book.standards.items() if standard.numbers}
    first_use: dict[tuple[str, str], Place] = {}
    for entry in book.entries.values():
        for code, group, number, place in _cited(entry.clause):
            where = place if book.is_own(place) else entry.clause.place  # the line that gave it the number
            if code in indexes and number not in indexes[code][group]:
                remedy = did_you_mean(number, indexes[code][group])
                yield Problem(where, "number", f"{number} is not among the {group} of index.yaml of {code}.{remedy}")
            if group == "equations" and (first := first_use.setdefault((code, number), place)) is not place:
                yield Problem(where, "number", f"the equation number {number} is used at {first} too.")


def _index(standard: Standard) -> dict[str, set[str]]:
    index = {group: set(standard.numbers.get(group, ())) for group in GROUPS}
    index["clauses"].update(standard.numbers.get("headings", ()))
    return index


def _cited(clause: Clause) -> list[tuple[str, str, str, Place]]:
    """The code, group, number and place of each citation."""
    cited = [(clause.code, "clauses", number, clause.place) for number in numbers_of(clause)]
    cited += [(clause.code, aside.group, aside.number, clause.place) for aside in clause.set_aside]
    for quantity in clause.quantities.values():
        cited.append((quantity.code, "clauses", clause_number(quantity.citation), clause.place))
        for case in quantity.cases:
            cited.append((quantity.code, "equations", case.equation, case.place))
            cited.append((quantity.code, "tables", case.table, case.place))
    return [each for each in cited if each[2]]
