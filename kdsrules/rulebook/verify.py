"""That each formula of a node is of the kind, and the dimension, that its place calls for."""

from collections.abc import Sequence

from kdsrules.errors import Place, RuleError
from kdsrules.language.kinds import TRUTH, Kind, Numbers, Words, describe
from kdsrules.language.tree import Comparison
from kdsrules.language.typecheck import TypeChecker
from kdsrules.language.units import Dimension
from kdsrules.mechanics.library import FUNCTIONS
from kdsrules.rulebook.graph import Linked, Node
from kdsrules.rulebook.model import Mode, Quantity

_NUMERIC_MODES = (Mode.LEAST, Mode.GREATEST, Mode.SUM, Mode.EACH, Mode.ROOT)


def _checker(link: Linked, nodes: Sequence[Node]) -> TypeChecker:
    return TypeChecker(lambda name: nodes[link.slots[name]].quantity.declared.kind, FUNCTIONS)


def kind_of(link: Linked, nodes: Sequence[Node]) -> Kind:
    return _checker(link, nodes).kind(link.tree)


def verify_node(node: Node, nodes: Sequence[Node]) -> None:
    quantity = node.quantity

    def expect(link: Linked, kind: Kind, place: Place) -> None:
        try:
            _checker(link, nodes).expect(link.tree, kind)
        except RuleError as error:
            raise RuleError(error.message, place) from None

    kind = quantity.declared.kind
    if quantity.mode is Mode.EACH and isinstance(kind, Numbers):
        kind = kind.dimension
    if quantity.mode in _NUMERIC_MODES and not isinstance(kind, Dimension):
        raise RuleError(f"`{quantity.symbol}` is {describe(kind)}, but this way of defining it gives a number.")
    if quantity.mode is Mode.ROOT:
        equation = node.branches[0].formula
        if not (equation and isinstance(equation.tree, Comparison) and equation.tree.operators == ("==",)):
            raise RuleError("Write the equation of a `root` with one ==.", node.branches[0].case.place)
        for bound, written in zip(node.operands, quantity.operands, strict=True):
            expect(bound, kind, written.place)
    for guard, condition in (*node.guards, *(guard for branch in node.branches for guard in branch.guards)):
        expect(condition, TRUTH, guard.condition.place)
    for branch in node.branches:
        if branch.when and branch.case.when:
            expect(branch.when, TRUTH, branch.case.when.place)
        if branch.formula:
            expect(branch.formula, TRUTH if quantity.role or quantity.mode is Mode.ROOT else kind, branch.case.place)


def verify_alias(alias: Quantity, target: Node) -> None:
    wanted, found = alias.declared.kind, target.quantity.declared.kind
    if wanted != found and not (isinstance(wanted, Words) and isinstance(found, Words)):
        raise RuleError(f"`{target.quantity.symbol}` is {describe(found)}, but must be {describe(wanted)} here.")
