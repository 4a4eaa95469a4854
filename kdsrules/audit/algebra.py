"""A quantity of the rules as a sympy expression."""

from typing import Any

import sympy

from kdsrules.errors import InputError, did_you_mean
from kdsrules.language.printing import to_text
from kdsrules.language.symbolic import to_sympy
from kdsrules.language.tree import walk
from kdsrules.language.units import Dimension
from kdsrules.rulebook.graph import Branch, Linked, Node, Rulebook
from kdsrules.rulebook.model import Mode
from kdsrules.rulebook.references import select

MAX_TERMS = 2000


def expression(book: Rulebook, reference: str, *, expand: bool) -> Any:
    """`reference` is an equation number, or `CLAUSE:symbol`."""
    where, _, symbol = reference.partition(":")
    selection = select(book, where)
    names = selection.entry.names
    if selection.branch and not symbol:
        node = book.nodes[names[selection.quantities[0].symbol]]
        return _Builder(book, node, expand=expand).branch(node, selection.branch)
    if symbol not in names:
        remedy = did_you_mean(symbol, names) or f" Its symbols are: {', '.join(names)}."
        raise InputError(f"Name an equation (5.3-2), or a clause and one of its symbols (5.3:F_cr).{remedy}")
    node = book.nodes[names[symbol]]
    return _Builder(book, node, expand=expand).node(node)


class _Builder:
    def __init__(self, book: Rulebook, start: Node, *, expand: bool) -> None:
        self._nodes = book.nodes
        self._clause = start.quantity.clause if expand else None
        self._terms = 0

    def node(self, node: Node) -> Any:
        if node.quantity.is_input or not node.branches:
            return sympy.Symbol(node.quantity.symbol)
        if node.operands:
            return self.branch(node, node.branches[0])
        pieces = [(self.branch(node, branch), self._condition(branch)) for branch in node.branches]
        if node.quantity.mode is Mode.LEAST:
            return sympy.Min(*(sympy.Piecewise(piece, (sympy.oo, True)) for piece in pieces), evaluate=False)
        if node.quantity.mode is Mode.GREATEST:
            return sympy.Max(*(sympy.Piecewise(piece, (-sympy.oo, True)) for piece in pieces), evaluate=False)
        return sympy.Piecewise(*pieces)

    def branch(self, node: Node, branch: Branch) -> Any:
        """Of a root, its equation; of a list, the term under a function named for what is done with it."""
        if branch.formula is None:
            return sympy.Symbol(node.quantity.symbol)
        value = self._formula(branch.formula, expand=not node.operands)
        if node.operands and node.quantity.mode is not Mode.ROOT:
            return sympy.Function(node.quantity.mode.name.lower())(value, self._formula(node.operands[0], expand=False))
        return value

    def _condition(self, branch: Branch) -> Any:
        gates = [self._nodes[gate] for gate in branch.gates]
        conditions = [self.node(gate) for gate in gates]
        return sympy.And(*conditions, self._formula(branch.when, expand=True) if branch.when else True)

    def _formula(self, link: Linked, *, expand: bool) -> Any:
        self._terms += sum(1 for _ in walk(link.tree))
        if self._terms > MAX_TERMS:
            raise InputError(f"The expression has more than {MAX_TERMS} terms. Leave out `expand`.")

        def symbol(name: str) -> Any:
            node = self._nodes[link.slots[name]]
            is_own = expand and node.quantity.clause is self._clause and not node.operands
            is_number = isinstance(node.quantity.declared.kind, Dimension) and not node.quantity.role
            return self.node(node) if is_own and is_number else sympy.Symbol(name)

        try:
            return to_sympy(link.tree, symbol)
        except InputError:
            raise
        except (ArithmeticError, ValueError, TypeError):
            raise InputError(f"sympy cannot hold `{to_text(link.tree)}`.") from None
