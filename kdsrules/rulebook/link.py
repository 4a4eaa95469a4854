"""Quantities to nodes.

An application is expanded here, once: whatever depends on the symbols that it replaces gets nodes of its own, and
the rest is shared. So cycles and unlike dimensions show when a pack loads, and an evaluator needs no contexts.
"""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from kdsrules.errors import KdsRulesError, Place, RuleError
from kdsrules.language.kinds import Items
from kdsrules.language.tree import Symbol, Tree, symbols
from kdsrules.rulebook.declarations import field_declaration
from kdsrules.rulebook.faults import AlreadyReportedError, Faults
from kdsrules.rulebook.graph import Branch, Linked, LinkedGuard, Node
from kdsrules.rulebook.model import Application, Case, Declaration, Formula, Guard, Mode, Quantity
from kdsrules.rulebook.scope import Reference, Scope
from kdsrules.rulebook.verify import verify_alias, verify_node

MAX_EXPANSIONS = 60_000
MAX_CHAIN = 100
# Evaluation recurses: this many frames, at about five to a quantity, stay within Python's limit.
MAX_HEIGHT = 600
_FRAMES_PER_NODE = 5


class TooLargeError(Exception):
    """Linking is given up altogether."""


@dataclass(eq=False)
class Frame:
    """The replacements in force: an application's, or the variables of a root or a list."""

    parent: "Frame | None" = None
    application: Application | None = None
    bindings: dict[Quantity, Quantity] = field(default_factory=dict)
    mask: int = 0  # a bit for each quantity that it replaces
    children: dict[Hashable, "Frame"] = field(default_factory=dict)
    instances: dict[Quantity, "_Instance"] = field(default_factory=dict)


class _Instance(NamedTuple):
    node: int
    consulted: int  # a bit for each quantity that was looked up on the way


class Linker:
    def __init__(self, scope: Scope, faults: Faults) -> None:
        self.nodes: list[Node] = []
        self.root = Frame()
        self._scope = scope
        self._faults = faults
        self._bits: dict[Quantity, int] = {}
        self._twins: dict[Hashable, int] = {}
        self._made: dict[Hashable, Quantity] = {}
        self._open: dict[tuple[Quantity, Frame], None] = {}
        self._consulted = 0
        self._expansions = 0

    def instance(self, quantity: Quantity, frame: Frame) -> int:
        """The node of a quantity under the replacements in force."""
        bit = self._bit(quantity)
        self._consulted |= bit
        replaced, outer = 0, frame
        while True:
            known = outer.instances.get(quantity)
            if known is not None and not known.consulted & replaced:
                self._consulted |= known.consulted
                return known.node
            if outer.parent is None:
                return self._expand(quantity, frame)
            if outer.mask & bit:
                return self.instance(outer.bindings[quantity], outer.parent)
            replaced |= outer.mask
            outer = outer.parent

    def follow(self, reference: Reference, frame: Frame) -> Frame:
        """The frame at the end of a name's applications."""
        for application in reference.through:
            applied = self._scope.applied(application)
            if application not in frame.children:
                self._refuse_reentry(application, frame)
                targets = {self._scope.quantity(name, applied): value for name, value in application.bindings.items()}
                frame.children[application] = self._frame(frame, targets, application)
            frame = frame.children[application]
        return frame

    def named(self, reference: Reference, frame: Frame) -> int:
        assert reference.quantity is not None
        node = self.instance(reference.quantity, self.follow(reference, frame))
        return self._field(node, reference.field) if reference.field else node

    def _bit(self, quantity: Quantity) -> int:
        return self._bits.get(quantity) or self._bits.setdefault(quantity, 1 << len(self._bits))

    def _frame(self, parent: Frame, bindings: dict[Quantity, Quantity], application: Application | None) -> Frame:
        return Frame(parent, application, bindings, sum(map(self._bit, bindings)))

    def _refuse_reentry(self, application: Application, frame: Frame) -> None:
        path = [application.label]
        while frame.parent is not None:
            if frame.application is not None:
                path.append(frame.application.label)
            if frame.application is application:
                raise RuleError(f"A clause is applied within itself: {' -> '.join(reversed(path))}.", application.place)
            frame = frame.parent

    def _expand(self, quantity: Quantity, frame: Frame) -> int:
        if quantity in self._scope.broken:
            raise AlreadyReportedError
        self._enter(quantity, frame)
        outer_consulted, self._consulted = self._consulted, self._bit(quantity)
        try:
            node = self._alias(quantity, frame) if quantity.mode is Mode.ALIAS else self._build(quantity, frame)
            known = _Instance(node, self._consulted)
        except (KdsRulesError, AlreadyReportedError) as error:
            if isinstance(error, KdsRulesError):
                self._faults.add(error.message, error.place or quantity.place)
            # A stand-in of the declared kind lets those who use it be checked all the same.
            known = _Instance(self._add(Node(quantity), (quantity, "broken")), self._consulted)
        finally:
            del self._open[quantity, frame]
            self._consulted |= outer_consulted
        while frame.parent is not None and not frame.mask & known.consulted:
            frame = frame.parent
        frame.instances[quantity] = known
        return known.node

    def _enter(self, quantity: Quantity, frame: Frame) -> None:
        self._expansions += 1
        if self._expansions > MAX_EXPANSIONS:
            self._faults.add(f"The pack expands to more than {MAX_EXPANSIONS} quantities.", quantity.place)
            raise TooLargeError
        if (quantity, frame) in self._open:
            path = list(self._open)
            circle = [step.key for step, _ in path[path.index((quantity, frame)) :]]
            raise RuleError(f"A cycle: {' -> '.join([*circle, quantity.key])}. Break one link.", quantity.place)
        if len(self._open) >= MAX_CHAIN:
            self._too_deep(quantity)
        self._open[quantity, frame] = None

    def _too_deep(self, quantity: Quantity) -> None:
        self._faults.add(
            f"The derivation of `{quantity.symbol}` is too deep (about {MAX_CHAIN} steps).", quantity.place
        )
        raise TooLargeError

    def _alias(self, quantity: Quantity, frame: Frame) -> int:
        formula = quantity.cases[0].formula
        assert formula is not None
        (node,) = self._link(formula, quantity, frame).slots.values()
        verify_alias(quantity, self.nodes[node])
        return node

    def _build(self, quantity: Quantity, frame: Frame) -> int:
        node = Node(quantity)
        node.gate = self.instance(quantity.gate, frame) if quantity.gate else None
        node.guards = self._guards(quantity.guards, quantity, frame)
        node.operands = tuple(self._link(operand, quantity, frame) for operand in quantity.operands)
        inner = self._with_variables(node, frame) if node.operands else frame
        node.branches = tuple([self._branch(case, quantity, inner) for case in quantity.cases])
        links = list(node.links())
        reads = [] if node.gate is None else [node.gate]
        reads += (gate for branch in node.branches for gate in branch.gates)
        reads += (slot for link in links for slot in link.slots.values())
        node.children = tuple(dict.fromkeys(reads))
        node.context = self._context(frame)
        key = (quantity, *reads)
        if key not in self._twins:
            verify_node(node, self.nodes)
            node.height = _FRAMES_PER_NODE + max((_depth(link.tree) for link in links), default=0)
        return self._add(node, key)

    def _add(self, node: Node, key: Hashable) -> int:
        """The same quantity on the same inputs is one node, however it was reached."""
        if key in self._twins:
            twin = self.nodes[self._twins[key]]
            twin.context = min(twin.context, node.context, key=len)
            return self._twins[key]
        children = [self.nodes[child] for child in node.children]
        node.height += max((child.height for child in children), default=0)
        if node.height > MAX_HEIGHT:
            self._too_deep(node.quantity)
        if inherited := [child.variables for child in children if child.variables]:
            node.variables = frozenset().union(*inherited).difference(node.sets.values())
        if node.quantity.mode is Mode.VARIABLE:
            node.variables = frozenset({len(self.nodes)})
        self._twins[key] = len(self.nodes)
        self.nodes.append(node)
        return self._twins[key]

    def _context(self, frame: Frame) -> tuple[Application, ...]:
        applications = []
        while frame.parent is not None:
            if frame.application and frame.application.name and frame.mask & self._consulted:
                applications.append(frame.application)
            frame = frame.parent
        return tuple(reversed(applications))

    def _with_variables(self, node: Node, frame: Frame) -> Frame:
        """The frame in which a root's own symbol, or the fields of a list, are set from outside."""
        quantity = node.quantity
        if quantity.mode is Mode.ROOT:
            targets = [quantity]
        else:
            (listing,) = node.operands
            source = self.nodes[listing.slots[listing.tree.name]] if isinstance(listing.tree, Symbol) else None
            kind = source and source.quantity.declared.kind
            if not isinstance(kind, Items):
                raise RuleError("`over` must name a list.", quantity.operands[0].place)
            targets = [self._scope.quantity(name, quantity.clause) for name, _ in kind.fields]
            if [target.declared.kind for target in targets] != [field for _, field in kind.fields]:
                raise RuleError("This clause's symbols differ in unit from the list's fields of the same name.")
        variables = {
            target: self._synthetic((quantity, target), target.symbol, target, target.declared, Mode.VARIABLE)
            for target in targets
        }
        node.sets = {target.symbol: self.instance(variable, self.root) for target, variable in variables.items()}
        if quantity not in frame.children:
            frame.children[quantity] = self._frame(frame, variables, None)
        return frame.children[quantity]

    def _synthetic(self, key: Hashable, symbol: str, like: Quantity, declared: Declaration, mode: Mode) -> Quantity:
        made = Quantity(symbol, like.clause, like.place, like.citation, declared, mode, plumbing=True)
        made.other_part = like.other_part
        return self._made.setdefault(key, made)

    def _field(self, record: int, name: str) -> int:
        owner = self.nodes[record].quantity
        declared = field_declaration(owner.declared.kind, name)
        quantity = self._synthetic((owner, name), name, owner, declared, Mode.FIELD)
        return self._add(Node(quantity, children=(record,), height=_FRAMES_PER_NODE), (quantity, record))

    def _branch(self, case: Case, quantity: Quantity, frame: Frame) -> Branch:
        gates: list[int] = []
        is_option = quantity.mode in (Mode.ONE_OF, Mode.LEAST, Mode.GREATEST) and not quantity.operands
        if is_option and case.formula and isinstance(case.formula.tree, Symbol):
            gates = self._gates_of(case.formula.tree.name, case.place, quantity, frame)
        elif quantity.mode is Mode.ONE_OF:
            raise RuleError("`one_of` lists names of quantities. For formulas, write `cases`.", case.place)
        when = self._link(case.when, quantity, frame) if case.when else None
        formula = self._link(case.formula, quantity, frame) if case.formula else None
        return Branch(case, tuple(gates), when, self._guards(case.guards, quantity, frame), formula)

    def _gates_of(self, name: str, place: Place, quantity: Quantity, frame: Frame) -> list[int]:
        """An option counts when the clause that it names applies, and the `when` of its quantity holds."""
        reference = self._resolve(name, place, quantity)
        gates = []
        if reference.clause and reference.clause.gate:
            gates.append(self.instance(reference.clause.gate, self.follow(reference, frame)))
        own = self.nodes[self.named(reference, frame)].gate
        return gates if own is None else [*gates, own]

    def _guards(self, guards: tuple[Guard, ...], quantity: Quantity, frame: Frame) -> tuple[LinkedGuard, ...]:
        return tuple([LinkedGuard(each, self._link(each.condition, quantity, frame, each.quoted)) for each in guards])

    def _link(self, formula: Formula, quantity: Quantity, frame: Frame, more: Sequence[str] = ()) -> Linked:
        slots = {}
        for name in (*symbols(formula.tree), *more):
            reference = self._resolve(name, formula.place, quantity)
            slots[name] = self.named(reference, frame)
        return Linked(formula.tree, slots)

    def _resolve(self, name: str, place: Place, quantity: Quantity) -> Reference:
        try:
            return self._scope.resolve(name, quantity.clause, None if quantity.mode is Mode.ROOT else quantity)
        except RuleError as error:
            raise RuleError(error.message, error.place or place) from None


def _depth(tree: Tree) -> int:
    return 1 + max(map(_depth, tree.operands), default=0)
