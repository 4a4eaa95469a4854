"""A code, a clause or a check in words: what `show` and `new` print."""

import json
from collections.abc import Iterator
from typing import Any

from kdsrules.audit.browsing import clauses_in_order, neighbours
from kdsrules.audit.inputs import case_text, form, inputs_of
from kdsrules.language.printing import to_text
from kdsrules.rulebook.graph import Entry, Rulebook
from kdsrules.rulebook.model import Case, Clause, Guard, Mode, Note, Quantity, Text
from kdsrules.rulebook.references import Selection
from kdsrules.sheets.plain_text import columns

_MORE_INPUTS = Text("그 밖의 입력", "For the other inputs")
_LEADS = {Mode.LEAST: "the least of", Mode.GREATEST: "the greatest of", Mode.ONE_OF: "the first that applies of"}


def describe_code(book: Rulebook, lang: str) -> Iterator[str]:
    yield f"{book.id}: {book.title.say(lang)}"
    yield from ("", "Checks")
    yield from columns(
        [(name, entry.clause.title.say(lang)) for name, entry in book.checks.items() if entry.clause.code in book.codes]
    )
    yield from ("", "Clauses")
    yield from columns([(_number(book, each), each.id, each.title.say(lang)) for each in clauses_in_order(book)])


def _number(book: Rulebook, clause: Clause) -> str:
    return book.cite(clause.code, clause.number)


def describe(book: Rulebook, selection: Selection, lang: str) -> Iterator[str]:
    clause = selection.entry.clause
    yield f"{_number(book, clause)} {clause.title.ko} / {clause.title.en}".strip()
    yield f"id {clause.id}, in {clause.place.file}"
    if clause.carried_from:
        yield f"carried from {clause.carried_from.file}"
    if clause.gate:
        yield f"applies where {_gate(clause.gate)}"
    yield from _notes(clause.notes, lang)
    if clause.check and selection.whole:
        yield from _check(book, selection.entry, lang)
    for application in clause.applications.values() if selection.whole else ():
        values = (
            f"{name} = {case_text(value.cases[0], value.declared)}" for name, value in application.bindings.items()
        )
        yield from ("", f"{application.label}: {application.clause_id} with {', '.join(values)}")
    for quantity in selection.quantities:
        yield ""
        yield from _quantity(quantity, selection.branch and selection.branch.case, lang)
    for aside in clause.set_aside if selection.whole else ():
        yield from ("", f"{aside.number} is {aside.status}: {aside.why.say(lang)}")
    yield ""
    for heading, others in zip(("Uses", "Used by"), neighbours(book, selection.entry), strict=True):
        yield f"{heading}: {', '.join(f'{_number(book, other)} {other.id}'.strip() for other in others) or 'nothing'}"


def _check(book: Rulebook, entry: Entry, lang: str) -> Iterator[str]:
    yield from ("", "Inputs")
    for each in inputs_of(book, entry):
        written = f" [{text}]" if (text := form(each.quantity.declared)) else ""
        default = f" = {each.default}" if each.default else ""
        yield f"  {each.name}{written}{default}: {each.meaning(lang)}"
    yield from ("", f"Results: {', '.join(entry.results)}")


def _gate(gate: Quantity) -> str:
    return case_text(gate.cases[0], gate.declared)


def _quantity(quantity: Quantity, only: Case | None, lang: str) -> Iterator[str]:
    tags = [
        quantity.role or form(quantity.declared),
        quantity.citation if quantity.citation != quantity.clause.number else "",
    ]
    tagged = "".join(f" [{tag}]" for tag in tags if tag)
    yield f"{quantity.symbol}{tagged}: {quantity.name.say(lang)}"
    if quantity.gate:
        yield f"    only where {_gate(quantity.gate)}"
    yield from (f"    {line}" for line in _guards(quantity.guards, lang))
    operands = [to_text(operand.tree) for operand in quantity.operands]
    if quantity.mode is Mode.ROOT:
        yield f"    the smallest root between {' and '.join(operands)} of"
    elif operands:
        yield f"    {quantity.mode.name.lower()} over {operands[0]} of"
    elif quantity.mode in _LEADS:
        yield f"    {_LEADS[quantity.mode]}"
    for case in quantity.cases if only is None else [only]:
        yield from _case(quantity, case, lang)
    yield from (f"    {line}" for line in _notes(quantity.notes, lang))


def _case(quantity: Quantity, case: Case, lang: str) -> Iterator[str]:
    lead = "default " if case.is_default else "" if quantity.role or quantity.mode is Mode.ROOT else "= "
    cited = f"   (eq. {case.equation})" if case.equation else f"   (table {case.table})" if case.table else ""
    yield f"    {lead}{case_text(case, quantity.declared)}{cited}"
    if case.when:
        yield f"        when {to_text(case.when.tree)}"
    yield from (f"        {line}" for line in (*_guards(case.guards, lang), *_notes(case.notes, lang)))


def _guards(guards: tuple[Guard, ...], lang: str) -> list[str]:
    return [f"{guard.stop} unless {to_text(guard.condition.tree)}: {guard.why.say(lang)}" for guard in guards]


def _notes(notes: tuple[Note, ...], lang: str) -> list[str]:
    return [f"{note.kind}: {note.text.say(lang)}" for note in notes]


def new_job(book: Rulebook, entry: Entry, lang: str) -> Iterator[str]:
    assert entry.clause.check is not None
    job, name = entry.clause.check.job, entry.clause.check_name
    inputs = {each.name: each for each in inputs_of(book, entry)}
    yield f"# {entry.clause.title.say(lang)}"
    yield from (f"code: {book.id}", f"check: {name}", "name: M1", "inputs:")
    lines = {symbol: f"  {symbol}: {as_written(value)}" for symbol, value in job.items()}
    for symbol, line in lines.items():
        quantity = (
            inputs[symbol].quantity
            if symbol in inputs
            else entry.clause.quantities.get(symbol) or book.shared.get(symbol)
        )
        yield f"{line:<{max(map(len, lines.values()))}}  # {quantity.name.say(lang)}" if quantity else line
    yield f"# {_MORE_INPUTS.say(lang)}: kdsrules show {book.id} {name}"


def as_written(value: Any) -> str:
    return value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)
