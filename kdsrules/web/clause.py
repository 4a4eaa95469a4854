"""A clause as a page: its formulas typeset, with each symbol leading to where it is defined."""

from collections.abc import Iterator
from itertools import groupby
from pathlib import Path
from typing import Any, NamedTuple

from markupsafe import Markup

from kdsrules.audit.describe import as_written
from kdsrules.audit.inputs import case_text, form
from kdsrules.language.tree import Call, Logic, Symbol, Tree
from kdsrules.rulebook.graph import Branch, Entry, Linked, LinkedGuard, Node, Rulebook
from kdsrules.rulebook.model import Clause, Mode, Note, Quantity, Text
from kdsrules.sheets import notation
from kdsrules.sheets.content.typesetting import Typesetter
from kdsrules.sheets.content.voice import Voice
from kdsrules.sheets.model import Inline, Rich
from kdsrules.web.context import as_html, clause_address
from kdsrules.web.words import said

_LEADS = {Mode.LEAST, Mode.GREATEST, Mode.ONE_OF, Mode.SUM, Mode.EACH, Mode.ROOT}


class Row(NamedTuple):
    """One case of a quantity."""

    formula: Markup
    when: Markup
    name: Markup
    number: str
    is_marked: bool
    remarks: list[tuple[str, Markup]]


class Definition(NamedTuple):
    quantity: Quantity
    symbol: Markup
    name: Markup
    tags: list[str]
    lead: Markup
    rows: list[Row]
    remarks: list[tuple[str, Markup]]


class ClausePage:
    def __init__(self, book: Rulebook, entry: Entry, voice: Voice, marked: str) -> None:
        """`voice` gives each symbol its node's number as a target."""
        self._book = book
        self._entry = entry
        self._voice = voice
        self._marked = marked

    def files(self) -> list[str]:
        """Its own, and the one that it is carried from."""
        clause = self._entry.clause
        return [self._within_pack(Path(place.file)) for place in (clause.place, clause.carried_from) if place]

    def _within_pack(self, path: Path) -> str:
        folder = next((each.folder for each in self._book.standards.values() if path.is_relative_to(each.folder)), None)
        return path.relative_to(folder.parent).as_posix() if folder else path.name

    def remarks(self) -> list[tuple[str, Markup]]:
        return [*self._gate("applies", self._entry.gate), *self._notes(self._entry.clause.notes)]

    def applications(self) -> Iterator[tuple[str, Clause | None, str]]:
        for each in self._entry.clause.applications.values():
            values = (f"{name} = {case_text(value.cases[0], value.declared)}" for name, value in each.bindings.items())
            applied = self._book.entries.get(each.clause_id)
            yield (
                self._voice.say(each.name) if each.name else each.label,
                applied.clause if applied else None,
                ", ".join(values),
            )

    def definitions(self) -> list[Definition]:
        return [self._definition(each) for each in self._entry.clause.quantities.values()]

    def examples(self, clause: Clause) -> Iterator[tuple[str, list[tuple[str, str]]]]:
        for source, examples in groupby(clause.examples, lambda each: each.source):
            yield source, [(_listed(each.given), _listed(each.expect)) for each in examples]

    def _definition(self, quantity: Quantity) -> Definition:
        voice, index = self._voice, self._entry.names[quantity.symbol]
        node = self._book.nodes[index]
        symbol = None if quantity.role else notation.symbol(quantity.symbol)
        own = symbol or voice.symbol(quantity.symbol, quantity)
        kind = said(f"role {quantity.role}", voice.lang) if quantity.role else form(quantity.declared)
        tags = [said("input", voice.lang) if quantity.is_input else "", kind]
        tags.append(
            self._book.cite(quantity.code, quantity.citation) if quantity.citation != quantity.clause.number else ""
        )
        told = as_html((symbol or "",)), self._prose(quantity.name if node.quantity is quantity else node.name)
        if node.quantity is not quantity:
            other = voice.symbol(node.quantity.symbol, node.quantity, str(index))
            source = Markup('<a href="{}">{}</a>').format(
                self._address(str(index)), voice.say(node.quantity.clause.title)
            )
            row = Row(self._html((own, " = ", other)), Markup(), source, "", False, [])
            return Definition(
                quantity, *told, list(filter(None, tags[2:])), Markup(), [row], self._notes(quantity.notes)
            )
        help = [("help", self._prose(quantity.declared.help))] if quantity.declared.help else []
        remarks = [
            *help,
            *self._gate("only where", node.gate),
            *self._guards(node.guards),
            *self._notes(quantity.notes),
        ]
        is_equated = not quantity.role and quantity.mode is Mode.FIRST
        rows = [self._row(node, branch, symbol if is_equated else None) for branch in node.branches]
        return Definition(quantity, *told, list(filter(None, tags)), self._lead(node), rows, remarks)

    def _lead(self, node: Node) -> Markup:
        mode, lang = node.quantity.mode, self._voice.lang
        operands = Markup(" … ").join(self._html(self._typeset(each)) for each in node.operands)
        lead = Markup("{}").format(said(f"mode {mode.name.lower()}", lang)) if mode in _LEADS else Markup()
        return lead + (Markup(" ({})").format(operands) if operands else "")

    def _row(self, node: Node, branch: Branch, own: notation.Math | None) -> Row:
        voice, case = self._voice, branch.case
        formula: Rich = (said("to be given", voice.lang),)
        if branch.formula:
            formula = (*((own, " = ") if own else ()), *self._typeset(branch.formula, node))
        if branch.when:
            when = self._html(self._typeset(branch.when, node))
        else:
            is_last = len(node.branches) > 1 and node.quantity.mode is Mode.FIRST
            when = as_html((said("otherwise", voice.lang) if is_last else "",))
        name = (
            case.means
            or case.name
            or (Text(*(said("default", each) for each in Text._fields)) if case.is_default else None)
        )
        number = f"({case.equation})" if case.equation else case.table and voice.phrase("table", number=case.table)
        is_marked = bool(case.equation) and self._marked == case.equation
        remarks = [*self._guards(branch.guards), *self._notes(case.notes)]
        return Row(self._html(formula), when, self._prose(name) if name else Markup(), number, is_marked, remarks)

    def _gate(self, kind: str, index: int | None) -> list[tuple[str, Markup]]:
        node = None if index is None else self._book.nodes[index]
        return [(kind, self._html(self._typeset(link))) for link in list(node.links())[-1:]] if node else []

    def _guards(self, guards: tuple[LinkedGuard, ...]) -> list[tuple[str, Markup]]:
        return [
            (f"stop {guard.stop}", self._html((*self._typeset(link), " — ", *self._voice.prose(guard.why))))
            for guard, link in guards
        ]

    def _notes(self, notes: tuple[Note, ...]) -> list[tuple[str, Markup]]:
        return [(note.kind, self._prose(note.text)) for note in notes]

    def _typeset(self, link: Linked, node: Node | None = None) -> Rich:
        """Symbols of the same `node` that would look alike are told apart."""
        voice = self._voice
        symbol = voice.symbols(self._book.nodes, link, node.links() if node else ())
        setter = Typesetter(symbol, word=lambda text: voice.word(text, ""))
        return tuple(self._in_words(link.tree, setter))

    def _in_words(self, tree: Tree, setter: Typesetter) -> Iterator[Inline]:
        """An engineer reads "and" more readily than its sign, and a line can break at it."""
        if isinstance(tree, Call) and tree.function == "given":
            yield from (setter.math(tree.operands[0]), said("is given", self._voice.lang))
            return
        if not isinstance(tree, Logic):
            yield setter.math(tree)
            return
        before, _, after = said(tree.operator, self._voice.lang).partition("…")
        for position, operand in enumerate(tree.operands):
            parts = list(self._in_words(operand, setter))
            is_compound = operand.operator != "not" if isinstance(operand, Logic) else False
            is_compound |= tree.operator == "not" and not isinstance(operand, Symbol)
            yield before if position or tree.operator == "not" else ""
            yield from ("(", *parts, ")") if is_compound else parts
        yield after

    def _prose(self, text: Text) -> Markup:
        return as_html(self._voice.prose(text))

    def _html(self, rich: Rich) -> Markup:
        return as_html(rich, link=self._address)

    def _address(self, target: str) -> str:
        quantity = self._book.nodes[int(target)].quantity
        anchor = f"#q-{quantity.symbol}"
        if quantity.clause is self._entry.clause:
            return anchor
        return address_of(self._book, quantity.clause) + anchor


def address_of(book: Rulebook, clause: Clause) -> str:
    entry = book.entries.get(clause.id)
    return clause_address(book, book.id if entry and entry.clause is clause else clause.code, clause.id)


def _listed(values: dict[str, Any]) -> str:
    return ", ".join(f"{name} = {as_written(value)}" for name, value in values.items())
