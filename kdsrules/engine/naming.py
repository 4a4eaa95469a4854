"""Which nodes a name in a job stands for."""

from dataclasses import dataclass
from functools import cached_property

from kdsrules.errors import InputError, did_you_mean
from kdsrules.language.kinds import Items, Numbers, Record
from kdsrules.mechanics.library import SECTION
from kdsrules.rulebook.graph import Branch, Entry, Rulebook
from kdsrules.rulebook.model import Declaration, Mode, Quantity


@dataclass(frozen=True, slots=True)
class Target:
    declared: Declaration
    nodes: tuple[int, ...]
    # A bare name that several clauses each use for something of their own: at most one of them may be read.
    contested: bool = False


class Names:
    """In order: the starting clause's own symbols, its results, the shared ones, and those of the clauses it uses."""

    def __init__(self, book: Rulebook, entry: Entry, *, is_check: bool) -> None:
        self._book = book
        self._entry = entry
        self._is_check = is_check
        self._targets: dict[str, Target] = {}

    @cached_property
    def reachable(self) -> dict[Quantity, list[int]]:
        """The quantities that may be given, with their nodes."""
        found: dict[Quantity, list[int]] = {}
        for index in self._book.reachable(self._entry.roots()):
            node = self._book.nodes[index]
            quantity = node.quantity
            if any(application.separate for application in node.context):
                continue
            if not quantity.plumbing and quantity.role is None and can_be_typed(quantity.declared):
                found.setdefault(quantity, []).append(index)
        return found

    @cached_property
    def _load_effects(self) -> set[int]:
        """Nodes whose value is worked from a demand."""
        effects: set[int] = set()
        for index in self._book.reachable(self._entry.roots()):
            node = self._book.nodes[index]
            operands = (slot for branch in node.branches if branch.formula for slot in branch.formula.slots.values())
            if node.quantity.declared.demand or not effects.isdisjoint(operands):
                effects.add(index)
        return effects

    def target(self, name: str) -> Target:
        if name not in self._targets:
            target = self._find(name)
            if target is None:
                raise InputError(self._refusal(name))
            self._targets[name] = target
        return self._targets[name]

    def in_equation(self, name: str, branch: Branch) -> Target:
        """The symbols of one equation come first, also under the letters that the standard prints for them."""
        slots = branch.formula.slots if branch.formula else {}
        for written, index in slots.items():
            quantity = self._book.nodes[index].quantity
            if name in (written, quantity.printed) and quantity.mode is not Mode.VARIABLE:
                return Target(quantity.declared, (index,))
        return self.target(name)

    def spellings(self, index: int) -> list[str]:
        """The names under which a job can give a node, the handiest first."""
        quantity = self._book.nodes[index].quantity
        own = (name for name, each in self._entry.names.items() if self._book.nodes[each].quantity is quantity)
        return [name for name in dict.fromkeys((*own, quantity.symbol, quantity.key)) if self._reaches(name, index)]

    def _reaches(self, name: str, index: int) -> bool:
        try:
            return index in self.target(name).nodes
        except InputError:
            return False

    def _find(self, name: str) -> Target | None:
        entry, nodes = self._entry, self._book.nodes
        index = entry.names.get(name, entry.results[name].node if name in entry.results else None)
        if index is not None:
            quantity = nodes[index].quantity
            target = self._target(quantity, self._instances(quantity, index))
            if not self._is_check:
                target = Target(target.declared, (*target.nodes, *self._hidden_by(name, index)))
            is_judged = any(nodes[each].quantity.role for each in target.nodes)
            return target if can_be_typed(quantity.declared) and not is_judged else None
        if (shared := self._book.shared.get(name)) is not None:
            if shared.mode is Mode.ALIAS:
                shared = nodes[self._book.entries[shared.clause.id].names[name]].quantity
            unchecked_demand = self._is_check and shared.declared.demand and shared not in self.reachable
            usable = can_be_typed(shared.declared) and not unchecked_demand
            return self._target(shared, self.reachable.get(shared, [])) if usable else None
        return self._local(name)

    def _instances(self, quantity: Quantity, index: int) -> list[int]:
        """A shared quantity or an input is given wherever it occurs, unless the name is for one application of it."""
        everywhere = self.reachable.get(quantity, [])
        if quantity.shared:
            return everywhere if index in everywhere else [index]
        if quantity.is_asked and not self._book.nodes[index].context:
            named = set(self._entry.names.values())
            return [index, *(each for each in everywhere if each not in named)]
        return [index]

    def _hidden_by(self, name: str, index: int) -> list[int]:
        """A clause's own `t` that is worked from the section's `t`: a value for the one is a value for both."""
        shared, nodes = self._book.shared.get(name), self._book.nodes
        if shared is None or shared.declared.kind != nodes[index].quantity.declared.kind:
            return []
        return [each for each in self._book.reachable([index]) if nodes[each].quantity is shared and each != index]

    def _local(self, name: str) -> Target | None:
        found = [quantity for quantity in self.reachable if name in (quantity.symbol, quantity.key)]
        if self._is_check and "." not in name:
            # `M_u` of some inner clause must not be taken for a load, and then go unchecked.
            found = [q for q in found if q.is_input or self._load_effects.isdisjoint(self.reachable[q])]
        found = [quantity for quantity in found if quantity.is_input] or found
        if not found:
            return None
        if len({quantity.declared.kind for quantity in found}) > 1:
            raise InputError(ambiguity(name, [quantity.key for quantity in found]))
        nodes = [index for quantity in found for index in self.reachable[quantity]]
        if found[0].is_input and len(found) == 1:
            return self._target(found[0], nodes)
        return Target(found[0].declared, self._target(found[0], nodes).nodes, contested=True)

    def _target(self, quantity: Quantity, indices: list[int]) -> Target:
        """A value for a `one_of` goes to what it names, which is what the other clauses read."""
        reached = list(indices)
        for index in reached:
            node = self._book.nodes[index]
            if node.quantity.mode is Mode.ONE_OF:
                named = (slot for branch in node.branches if branch.formula for slot in branch.formula.slots.values())
                reached.extend(slot for slot in named if slot not in reached)
        return Target(quantity.declared, tuple(reached))

    def _refusal(self, name: str) -> str:
        start = self._entry.clause
        subject = f"the check `{start.check_name}`" if self._is_check else f"clause {start.number or start.id}"
        known = [quantity.symbol for quantity in self.reachable if quantity.shared or quantity.is_input]
        known = [other for other in dict.fromkeys([*self._entry.names, *known]) if other != name]
        remedy = did_you_mean(name, [other for other in known if self._accepts(other)])
        listing = f"`kdsrules show {self._book.id} {start.check_name}` lists its inputs."
        return f"`{name}` is not an input of {subject}.{remedy} {listing}"

    def _accepts(self, name: str) -> bool:
        try:
            return self._find(name) is not None
        except InputError:
            return False


def can_be_typed(declared: Declaration) -> bool:
    if isinstance(declared.kind, Items):
        return bool(declared.fields)
    return declared.kind == SECTION or not isinstance(declared.kind, Record | Numbers)


def ambiguity(name: str, meanings: list[str]) -> str:
    keys = list(dict.fromkeys(meaning.partition("[")[0] for meaning in meanings))
    remedy = f"Write {' or '.join(keys[:4])}." if len(keys) > 1 else "Give the quantities that it is worked from."
    return f"`{name}` means several things here: {', '.join(meanings[:6])}. {remedy}"
