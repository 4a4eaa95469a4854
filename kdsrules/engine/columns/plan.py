"""What is settled before any row is read: which nodes vary by row, and their formulas as functions of columns."""

from collections.abc import Iterable

from kdsrules.engine.columns.formulas import Evaluator, Vectoriser
from kdsrules.language.tree import Call, Logic, Symbol, Tree, walk
from kdsrules.mechanics.library import FUNCTIONS
from kdsrules.rulebook.graph import Entry, Linked, Node, Rulebook
from kdsrules.rulebook.model import Mode, Stop


class Plan:
    """For one check, with some nodes given as columns and some for a whole group of rows."""

    def __init__(self, book: Rulebook, entry: Entry, columns: Iterable[int], fixed: Iterable[int]) -> None:
        self.nodes = book.nodes
        self.entry = entry
        self.varying = set(columns)
        self._refusing: set[int] = set()
        self._evaluators: dict[tuple[Linked, int], Evaluator] = {}
        self._alone: dict[int, Linked] = {}
        self._surely_read: dict[Linked, list[int]] = {}
        self._words: dict[str, int] = {}
        self._reaching: dict[frozenset[int], set[int]] = {}
        self._order = book.reachable(entry.roots())
        given = self.varying | set(fixed)
        for index in self._order:
            node = self.nodes[index]
            if index not in given and not self.varying.isdisjoint(node.children):
                self.varying.add(index)
                if _refuses(node) or not self._refusing.isdisjoint(node.children):
                    self._refusing.add(index)
        # Within a root that reads a column, its trials are columns too.
        self.varying.update(index for index in self._order if self.nodes[index].variables and index not in given)
        links = (link for index in self._order if index in self.varying for link in self.nodes[index].links())
        self._vectoriser = Vectoriser(self.nodes, self.varying.__contains__, links)

    def evaluator(self, link: Linked, side: int = -1) -> Evaluator:
        """Of a formula, or of one side of a comparison."""
        if (link, side) not in self._evaluators:
            tree = link.tree if side < 0 else link.tree.operands[side]
            self._evaluators[link, side] = self._vectoriser.evaluator(tree, link.slots)
        return self._evaluators[link, side]

    def alone(self, index: int) -> Linked:
        """A formula that is only a node."""
        if index not in self._alone:
            self._alone[index] = Linked(Symbol((), "x"), {"x": index})
        return self._alone[index]

    def reaches(self, index: int, targets: frozenset[int]) -> bool:
        if targets not in self._reaching:
            found = self._reaching[targets] = set(targets)
            for each in self._order:
                if not found.isdisjoint(self.nodes[each].children):
                    found.add(each)
        return index in self._reaching[targets]

    def surely_read(self, link: Linked) -> list[int]:
        if link not in self._surely_read:
            self._surely_read[link] = [link.slots[name] for name in _surely_read(link.tree)]
        return self._surely_read[link]

    def may_refuse(self, index: int) -> bool:
        return index in self._refusing

    def code(self, word: str) -> int:
        """In a column, a word is a number."""
        return self._words.setdefault(word, len(self._words))

    @property
    def words(self) -> list[str]:
        return list(self._words)


def _refuses(node: Node) -> bool:
    guards = (*node.guards, *(guard for branch in node.branches for guard in branch.guards))
    return any(each.guard.stop is Stop.REFUSE for each in guards)


def _surely_read(tree: Tree) -> list[str]:
    """The symbols that a formula reads whatever their values are."""
    if isinstance(tree, Symbol):
        return [tree.name]
    if isinstance(tree, Call) and tree.function == "given":
        return []
    is_lazy = isinstance(tree, Logic) or (isinstance(tree, Call) and tree.function == "ratio")
    return [
        name
        for operand in tree.operands[: 1 if is_lazy else 2 if not isinstance(tree, Call) else None]
        for name in _surely_read(operand)
    ]


def shaping(book: Rulebook, entry: Entry) -> set[int]:
    """The nodes that a section's outline is made from. Columns cannot pass through `mechanics`."""
    arguments = [
        slot
        for index in book.reachable(entry.roots())
        if not book.nodes[index].variables and book.nodes[index].quantity.mode is Mode.FIRST
        for branch in book.nodes[index].branches
        if branch.formula and any(_makes_outline(part) for part in walk(branch.formula.tree))
        for slot in branch.formula.slots.values()
    ]
    return set(book.reachable(arguments))


def _makes_outline(tree: Tree) -> bool:
    function = FUNCTIONS.get(tree.function) if isinstance(tree, Call) else None
    return function is not None and getattr(function.result, "name", "") == "geometry"
