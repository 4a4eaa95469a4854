"""Two codes compared clause by clause. A clause keeps its id across editions, and a quantity its symbol."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import zip_longest
from typing import NamedTuple

from kdsrules.audit.browsing import in_order
from kdsrules.audit.diff.equivalence import are_equivalent
from kdsrules.audit.inputs import case_text
from kdsrules.language.kinds import Words
from kdsrules.language.printing import to_text
from kdsrules.language.units import Dimension
from kdsrules.rulebook.graph import Rulebook
from kdsrules.rulebook.model import Case, Clause, Formula, Guard, Mode, Quantity, Role, Text, Use


class Difference(NamedTuple):
    symbol: str
    what: str  # formula, table, condition, guard, choices, ...
    old: str  # empty for what is added
    new: str  # empty for what is removed
    old_number: str = ""  # of the equation or table
    new_number: str = ""
    is_rewritten: bool = False  # it says the same in other words

    @property
    def kind(self) -> str:
        return (
            "rewritten"
            if self.is_rewritten
            else "changed"
            if self.old and self.new
            else "added"
            if self.new
            else "removed"
        )


@dataclass
class Comparison:
    old: Clause | None
    new: Clause | None
    differences: list[Difference] = field(default_factory=list)
    numbers: list[tuple[str, str]] = field(default_factory=list)  # of its equations and tables, where they moved

    @property
    def clause(self) -> Clause:
        clause = self.new or self.old
        assert clause is not None
        return clause

    @property
    def mended(self) -> list[tuple[str, Text]]:
        """The old text's errata that the new one does without. Its rule is the same, since it was encoded corrected."""
        if self.old is None or self.new is None:
            return []
        old, new = _errata(self.old), _errata(self.new)
        return [(symbol, text) for symbol, texts in old.items() if not new.get(symbol) for text in texts]

    @property
    def status(self) -> str:
        if self.old is None or self.new is None:
            return "withdrawn" if self.new is None else "added"
        if self.differences:
            return "rewritten" if all(each.is_rewritten for each in self.differences) else "changed"
        return "renumbered" if self.numbers or self.old.number != self.new.number else "unchanged"


def compare_codes(old: Rulebook, new: Rulebook) -> list[Comparison]:
    """Where either is a part, only its clauses."""
    parts = [book for book in (old, new) if len(book.numbered_entries()) < len(book.entries)]
    ids = dict.fromkeys(entry.clause.id for book in parts or (new, old) for entry in book.numbered_entries())
    pairs = ([book.entries[each].clause if each in book.entries else None for book in (old, new)] for each in ids)
    comparisons = [compare_clauses(first, second, new) for first, second in pairs]
    return sorted(comparisons, key=lambda each: in_order(each.clause))


def compare_clauses(old: Clause | None, new: Clause | None, book: Rulebook) -> Comparison:
    comparison = Comparison(old, new)
    if old and new:
        comparer = _Comparer(old, new, book)
        comparison.differences = list(dict.fromkeys(comparer.differences()))
        comparison.numbers = list(comparer.numbers)
    return comparison


class _Comparer:
    def __init__(self, old: Clause, new: Clause, book: Rulebook) -> None:
        self._old, self._new, self._book = old, new, book
        self.numbers: dict[tuple[str, str], None] = {}

    def differences(self) -> Iterator[Difference]:
        old, new = self._old, self._new
        yield from self._formulas("", "applies", _condition(old.gate), _condition(new.gate))
        for symbol in old.quantities | new.quantities:
            yield from self._quantity(symbol, old.quantities.get(symbol), new.quantities.get(symbol))
        for label in old.applications | new.applications:
            pair = [clause.applications.get(label) for clause in (old, new)]
            yield from _texts(label, "application", *(each.clause_id if each else "" for each in pair))
            first, second = (each.bindings if each else {} for each in pair)
            for name in first | second if all(pair) else ():
                yield from self._cases(f"{label}.{name}", first.get(name), second.get(name))
        yield from _sets("", "includes", _uses(old.includes), _uses(new.includes))
        yield from _sets("", "needs", *(_uses(each.check.needs if each.check else ()) for each in (old, new)))

    def _quantity(self, symbol: str, old: Quantity | None, new: Quantity | None) -> Iterator[Difference]:
        if old is None or new is None:
            only = old or new
            assert only is not None
            if not only.cases:
                said = only.name.en
                yield Difference(
                    symbol, "provision" if only.role else "input", said if old else "", said if new else ""
                )
        else:
            yield from _texts(symbol, "kind", _kind(old), _kind(new))
            yield from _texts(symbol, "range", _range(old), _range(new))
            yield from _sets(symbol, "choices", _choices(old), _choices(new))
            yield from self._formulas(symbol, "condition", _condition(old.gate), _condition(new.gate))
            yield from _sets(symbol, "guard", _guards(old), _guards(new))
            for first, second in zip_longest(old.operands, new.operands):
                yield from self._formulas(symbol, "operand", first, second)
        yield from self._cases(symbol, old, new)

    def _cases(self, symbol: str, old: Quantity | None, new: Quantity | None) -> Iterator[Difference]:
        for first, second in _paired(old.cases if old else (), new.cases if new else ()):
            numbers = _number(first), _number(second)
            if first and second and numbers[0] != numbers[1]:
                self.numbers[numbers] = None
            texts = _said(first, old), _said(second, new)
            if texts[0] != texts[1]:
                what = "table" if any(case and case.table for case in (first, second)) else "formula"
                is_rewritten = bool(first and second and self._mean_the_same(first, second))
                yield Difference(symbol, what, *texts, *numbers, is_rewritten)
        if old and new and new.mode is Mode.FIRST:
            before, after = ([_said(case, each) for case in each.cases] for each in (old, new))
            if any(case.overrides for case in new.cases) and before != after and sorted(before) == sorted(after):
                yield Difference(symbol, "order", "; ".join(before), "; ".join(after))

    def _mean_the_same(self, old: Case, new: Case) -> bool:
        pairs = ((old.formula, new.formula), (old.when, new.when))
        return old.is_default == new.is_default and all(self._are_equivalent(*pair) for pair in pairs)

    def _formulas(self, symbol: str, what: str, old: Formula | None, new: Formula | None) -> Iterator[Difference]:
        if _text(old) != _text(new):
            yield Difference(symbol, what, _text(old), _text(new), is_rewritten=self._are_equivalent(old, new))

    def _are_equivalent(self, old: Formula | None, new: Formula | None) -> bool:
        if old is None or new is None or old.tree == new.tree:
            return (old is None) == (new is None)
        return are_equivalent(old.tree, self._old, new.tree, self._new, self._book.shared)


def _paired(old: tuple[Case, ...], new: tuple[Case, ...]) -> list[tuple[Case | None, Case | None]]:
    """Cases that are the same are paired first, then those with one condition, one formula, or one place in order."""
    waiting, partners = list(old), dict.fromkeys(range(len(new)))
    likenesses: tuple[Callable[[Case], object], ...] = (
        lambda case: (_text(case.when), _text(case.formula)),
        lambda case: _text(case.when),
        lambda case: _text(case.formula) if not case.table else id(case),
        lambda case: True if not case.table else id(case),
    )
    for likeness in likenesses:
        for position, case in enumerate(new):
            wanted = likeness(case)
            if partners[position] is None and (
                twin := next((each for each in waiting if likeness(each) == wanted), None)
            ):
                partners[position] = twin
                waiting = [each for each in waiting if each is not twin]
    return [*((case, None) for case in waiting), *zip(partners.values(), new, strict=True)]


def _errata(clause: Clause) -> dict[str, list[Text]]:
    notes = {
        symbol: (*quantity.notes, *(note for case in quantity.cases for note in case.notes))
        for symbol, quantity in clause.quantities.items()
    }
    return {
        symbol: list(dict.fromkeys(note.text for note in found if note.kind == "erratum"))
        for symbol, found in ({"": clause.notes} | notes).items()
    }


def _texts(symbol: str, what: str, old: str, new: str) -> Iterator[Difference]:
    if old != new:
        yield Difference(symbol, what, old, new)


def _sets(symbol: str, what: str, old: list[str], new: list[str]) -> Iterator[Difference]:
    gone, come = ([each for each in one if each not in other] for one, other in ((old, new), (new, old)))
    yield from _texts(symbol, what, "; ".join(gone), "; ".join(come))


def _text(formula: Formula | None) -> str:
    return to_text(formula.tree) if formula else ""


def _condition(gate: Quantity | None) -> Formula | None:
    return gate.cases[0].formula if gate else None


def _said(case: Case | None, quantity: Quantity | None) -> str:
    if case is None or quantity is None:
        return ""
    value = ("default " if case.is_default else "") + case_text(case, quantity.declared)
    return f"{value} where {_text(case.when)}" if case.when else value


def _number(case: Case | None) -> str:
    return "" if case is None else case.equation or (case.table and f"table {case.table}")


def _kind(quantity: Quantity) -> str:
    if isinstance(quantity.role, Role):
        return quantity.role.value
    return "formula" if quantity.mode in (Mode.FIRST, Mode.ALIAS) else quantity.mode.name.lower()


def _range(quantity: Quantity) -> str:
    declared = quantity.declared
    return declared.describe_range() or "any" if isinstance(declared.kind, Dimension) and not quantity.role else "any"


def _choices(quantity: Quantity) -> list[str]:
    kind = quantity.declared.kind
    return list(kind.choices) if isinstance(kind, Words) and quantity.mode is not Mode.ALIAS else []


def _guards(quantity: Quantity) -> list[str]:
    guards: tuple[Guard, ...] = (*quantity.guards, *(guard for case in quantity.cases for guard in case.guards))
    return list(dict.fromkeys(f"{guard.stop} unless {_text(guard.condition)}" for guard in guards))


def _uses(uses: tuple[Use, ...]) -> list[str]:
    return [f"{use.name} where {_text(_condition(use.gate))}" if use.gate else use.name for use in uses]
