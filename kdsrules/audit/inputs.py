"""The inputs and results of a check, as the rules imply them."""

from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from kdsrules.engine.naming import Names
from kdsrules.errors import InputError
from kdsrules.language.kinds import Items, Truth, Words
from kdsrules.language.printing import to_text
from kdsrules.language.tree import Literal, Scaled
from kdsrules.language.units import Dimension
from kdsrules.rulebook.graph import Entry, Rulebook
from kdsrules.rulebook.model import Case, Declaration, Quantity

_MAX_CHOICES = 12
_tested_for_presence = lru_cache(1)(Rulebook.tested_for_presence)


class Input(NamedTuple):
    name: str
    quantity: Quantity

    @property
    def default(self) -> str:
        """Of several defaults, the one that holds when nothing else is said."""
        defaults = [case for case in self.quantity.cases if case.is_default]
        return case_text(defaults[-1], self.quantity.declared).strip('"') if defaults else ""

    def meaning(self, lang: str) -> str:
        help = self.quantity.declared.help
        return self.quantity.name.say(lang) + (f". {help.say(lang)}" if help else "")


def inputs_of(book: Rulebook, entry: Entry) -> list[Input]:
    """What a job may have to give, or may leave to a default; not what it may give in place of a derived value."""
    names = Names(book, entry, is_check=True)
    tested = _tested_for_presence(book)
    found = []
    for quantity, nodes in names.reachable.items():
        if quantity.is_asked or not tested.isdisjoint(nodes):
            found += [Input(name, quantity) for index in nodes for name in names.spellings(index)[:1]]
    for name, index in entry.names.items():  # those of a second member
        if (quantity := book.nodes[index].quantity).is_input:
            found.append(Input(name, quantity))
    first = list(entry.clause.check.job) if entry.clause.check else []
    for name in set(first) - {each.name for each in found}:  # derived, but commonly given
        with suppress(InputError):
            found += [Input(name, book.nodes[index].quantity) for index in names.target(name).nodes[:1]]
    found = list({each.name: each for each in found}.values())
    return sorted(
        found,
        key=lambda each: (
            first.index(each.name) if each.name in first else len(first),
            each.quantity.place.file,
            each.quantity.place.line,
        ),
    )


def form(declared: Declaration) -> str:
    """How a value is written: its unit, or its choices."""
    match declared.kind:
        case Dimension():
            return declared.unit_name
        case Words(choices=choices) if len(choices) > _MAX_CHOICES:
            return ", ".join([*choices[: _MAX_CHOICES // 2], "..."])
        case Words(choices=choices):
            return ", ".join(choices)
        case Truth():
            return "true, false"
        case Items(fields=fields):
            return f"[{{{', '.join(name for name, _ in fields)}}}]"
    return ""


def case_text(case: Case, declared: Declaration) -> str:
    if case.formula is None:
        return "(to be given)"
    tree = case.formula.tree
    is_bare = isinstance(tree, Scaled) and isinstance(tree.operands[0], Literal)
    return f"{to_text(tree)} {declared.unit_name}" if is_bare else to_text(tree)
