"""A linked rulebook: a flat graph without cycles, in which every symbol of every formula points at one node."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, NamedTuple

from kdsrules.errors import Place
from kdsrules.language.tree import Call, Tree, inequality_signs, symbols, walk
from kdsrules.rulebook.model import Application, Case, Clause, Guard, Quantity, Text


@dataclass(eq=False, slots=True)
class Linked:
    """A formula, with the node that each of its symbols means here."""

    tree: Tree
    slots: dict[str, int]
    # Where an evaluator keeps what it makes of the tree. It is left out of a pickle.
    compiled: Any = field(default=None, repr=False)

    def __reduce__(self) -> tuple[Any, ...]:
        return Linked, (self.tree, self.slots)


class LinkedGuard(NamedTuple):
    guard: Guard
    condition: Linked


class Branch(NamedTuple):
    case: Case
    gates: tuple[int, ...]  # the `applies` and `when` of what an option names
    when: Linked | None
    guards: tuple[LinkedGuard, ...]
    formula: Linked | None

    @property
    def signs(self) -> tuple[str, ...]:
        return inequality_signs(self.formula.tree) if self.formula else ()


@dataclass(eq=False, slots=True)
class Node:
    """A quantity with one set of inputs. A clause that is applied twice has two nodes for what differs."""

    quantity: Quantity
    context: tuple[Application, ...] = ()  # the named applications that set it apart
    gate: int | None = None
    guards: tuple[LinkedGuard, ...] = ()
    branches: tuple[Branch, ...] = ()
    operands: tuple[Linked, ...] = ()
    sets: dict[str, int] = field(default_factory=dict)  # the variables that it sets, by symbol
    variables: frozenset[int] = frozenset()  # those that it depends on
    children: tuple[int, ...] = ()
    height: int = 0

    @property
    def id(self) -> str:
        path = ".".join(application.label for application in self.context)
        return f"{self.quantity.key}[{path}]" if path else self.quantity.key

    @property
    def name(self) -> Text:
        return self.qualified(self.quantity.name)

    def links(self) -> Iterator[Linked]:
        yield from (*self.operands, *(guard.condition for guard in self.guards))
        for branch in self.branches:
            yield from filter(None, (branch.when, *(guard.condition for guard in branch.guards), branch.formula))

    def tested_for_presence(self) -> dict[str, int]:
        """The symbols of which its formulas ask `given(...)`, with their nodes."""
        calls = ((link, part) for link in self.links() for part in walk(link.tree) if isinstance(part, Call))
        return {name: link.slots[name] for link, call in calls if call.function == "given" for name in symbols(call)}

    def qualified(self, text: Text) -> Text:
        names = [
            application.name
            for application in (*self.context, self.quantity.handed_to)
            if application and application.name
        ]
        if not names:
            return text
        return Text(*(f"{own} ({', '.join(parts)})" for own, *parts in zip(text, *names, strict=True)))


class Gated(NamedTuple):
    """A node that counts only when all its gates hold."""

    node: int
    gates: tuple[int, ...] = ()  # of the ways by which it is included
    all_gates: tuple[int, ...] = ()  # those, and its own `when`

    @classmethod
    def of(cls, nodes: Sequence[Node], index: int, gates: tuple[int, ...] = ()) -> "Gated":
        own = nodes[index].gate
        return cls(index, gates, gates if own is None else (*gates, own))


@dataclass(eq=False, slots=True)
class Entry:
    """A clause as a starting point, for a check or for `eval`."""

    clause: Clause
    gate: int | None
    names: dict[str, int]
    requirements: tuple[Gated, ...]
    results: dict[str, Gated]
    needs: tuple[Gated, ...]

    def roots(self) -> Iterator[int]:
        yield from self.names.values()
        if self.gate is not None:
            yield self.gate
        for gated in (*self.requirements, *self.results.values(), *self.needs):
            yield from (*gated.gates, gated.node)


class Provenance(NamedTuple):
    id: str
    hash: str
    shipped: bool


class Standard(NamedTuple):
    """A pack as something to cite."""

    label: str
    title: Text
    folder: Path
    numbers: dict[str, tuple[str, ...]]  # its index, by group


class Amendment(NamedTuple):
    code: str
    clause: str
    key: str
    text: Text


@dataclass(eq=False, slots=True)
class Rulebook:
    id: str
    standards: dict[str, Standard]  # every pack in use
    codes: tuple[str, ...]  # those whose numbers its clauses bear: itself, its parts, and what it extends
    own_packs: tuple[str, ...]  # itself and its parts
    notices: tuple[Text, ...]
    amendments: tuple[Amendment, ...]
    packs: tuple[Provenance, ...]
    nodes: tuple[Node, ...]
    entries: dict[str, Entry]  # by clause id
    shared: dict[str, Quantity]
    words: dict[str, str]  # in Korean, by word or by symbol.word

    @property
    def title(self) -> Text:
        return self.standards[self.id].title

    def part(self, code: str) -> "Rulebook":
        """The same rules, with numbers taken to be those of one part."""
        return replace(self, id=code, codes=(code,), own_packs=(code,))

    def cite(self, code: str, number: str) -> str:
        """A number of another standard, or of a part, must not read as one of this."""
        return f"{self.standards[code].label} {number}" if number and code and code != self.id else number

    def numbered_entries(self) -> list[Entry]:
        """All of them; of a part, its own."""
        return [entry for entry in self.entries.values() if entry.clause.code in self.codes]

    @property
    def checks(self) -> dict[str, Entry]:
        return {entry.clause.check_name: entry for entry in self.entries.values() if entry.clause.check}

    def is_own(self, place: Place) -> bool:
        """Whether a line is in this pack's files, and not in those of a pack that it builds on."""
        return any(Path(place.file).is_relative_to(self.standards[pack].folder) for pack in self.own_packs)

    def own_quantities(self) -> Iterator[tuple[Entry, Quantity, int]]:
        """Each quantity that a clause defines, as against naming another's, with its node where nothing is replaced."""
        for entry in self.entries.values():
            for symbol, index in entry.names.items():
                if self.nodes[index].quantity is entry.clause.quantities[symbol]:
                    yield entry, self.nodes[index].quantity, index

    def tested_for_presence(self) -> set[int]:
        """The nodes of which some formula asks `given(...)`."""
        return {slot for node in self.nodes for slot in node.tested_for_presence().values()}

    def reachable(self, roots: Iterable[int]) -> list[int]:
        """Every node that the roots might read, each after those that it reads."""
        found: set[int] = set()
        waiting = list(roots)
        while waiting:
            index = waiting.pop()
            if index not in found:
                found.add(index)
                waiting.extend(self.nodes[index].children)
        return sorted(found)
