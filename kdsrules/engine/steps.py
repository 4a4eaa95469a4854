"""The derivation: the nodes on the path taken, each after those that it reads."""

from collections.abc import Iterable
from typing import Any

from kdsrules.engine.outcome import Outcome
from kdsrules.engine.run import Run
from kdsrules.language.kinds import Value, unit_name
from kdsrules.language.printing import number_text, to_text
from kdsrules.language.tree import Call, Symbol, Tree
from kdsrules.language.unknown import Unknown
from kdsrules.rulebook.graph import Branch, Linked
from kdsrules.rulebook.model import Mode, Text

_OTHERWISE = Text("앞의 경우에 해당하지 않음", "no earlier case applies")
_COMBINED_BY = {Mode.LEAST: "min", Mode.GREATEST: "max"}


def known_values(run: Run, links: Iterable[Linked]) -> dict[str, Value]:
    """The values of the symbols that were read. One that `and` or `ratio` passed over stays a symbol."""
    outcomes = ((name, run.outcomes.get(slot)) for link in links for name, slot in link.slots.items())
    return {name: outcome.value for name, outcome in outcomes if outcome and type(outcome.value) is not Unknown}


def with_values(run: Run, link: Linked) -> str:
    """A condition, followed by its numbers."""
    values = known_values(run, [link])
    written, filled = to_text(link.tree), to_text(link.tree, values)
    return f"{written} ({filled})" if any(type(value) is float for value in values.values()) else written


def plain(value: Value) -> Any:
    """A value as JSON can hold it."""
    if isinstance(value, tuple):
        return [plain(item) for item in value]
    if isinstance(value, dict):
        return {name: plain(item) for name, item in value.items()}
    return value if value is None or isinstance(value, bool | int | float | str) else str(value)


class Step:
    """One line of the derivation. Its texts are made when they are asked for."""

    __slots__ = ("index", "item", "node", "outcome", "run")

    def __init__(self, run: Run, index: int, outcome: Outcome, item: tuple[int, ...] = ()) -> None:
        self.run = run
        self.index = index
        self.node = run.nodes[index]
        self.outcome = outcome
        self.item = item  # its place in the lists that it is evaluated over, from 1

    @property
    def id(self) -> str:
        return self.node.id + "".join(f"#{number}" for number in self.item)

    @property
    def symbol(self) -> str:
        return self.node.quantity.symbol

    @property
    def clause(self) -> str:
        return self.node.quantity.citation

    @property
    def equation(self) -> str:
        return self.outcome.branch.case.equation if self.outcome.branch else ""

    @property
    def table(self) -> str:
        return self.outcome.branch.case.table if self.outcome.branch else ""

    @property
    def value(self) -> Value:
        return self.outcome.value

    @property
    def unit(self) -> str:
        return unit_name(self.node.quantity.declared.kind)

    @property
    def source(self) -> str:
        """`given`, `default` or `derived`."""
        if self.outcome.given:
            return "given"
        return "default" if self.outcome.branch and self.outcome.branch.case.is_default else "derived"

    @property
    def formula(self) -> str:
        tree = self._tree()
        if tree is None:
            return ""
        mode = self.node.quantity.mode
        if self.node.operands and mode is not Mode.ROOT:
            return f"{mode.name.lower()} {to_text(tree)} over {to_text(self.node.operands[0].tree)}"
        return to_text(tree)

    @property
    def substituted(self) -> str:
        tree = self._tree()
        mode = self.node.quantity.mode
        if self.node.operands and mode is not Mode.ROOT and tree is not None:
            terms = [number_text(part.outcome.value) for part in self.outcome.parts]
            if mode is Mode.SUM:
                return " + ".join(terms) or "0"
            return f"{_COMBINED_BY[mode]}({', '.join(terms)})" if mode in _COMBINED_BY else ""
        return "" if tree is None else to_text(tree, self.inputs)

    @property
    def inputs(self) -> dict[str, Value]:
        """The value of each symbol of the formula, in N, mm and MPa."""
        is_root = self.node.quantity.mode is Mode.ROOT and self.outcome.parts
        return known_values(self.outcome.parts[0].run if is_root else self.run, self._links())

    @property
    def governs(self) -> Text | None:
        """The option of a `least` or `greatest` that gave its value."""
        branch = self.outcome.branch
        if not self.outcome.options or branch is None or branch.formula is None:
            return None
        if branch.case.name is None and isinstance(branch.formula.tree, Symbol):
            return self.run.nodes[branch.formula.slots[branch.formula.tree.name]].name
        return branch.case.name

    def why(self, lang: str = "en") -> str:
        """Why this branch was taken; empty where there was no choice."""
        branch = self.outcome.branch
        if branch is None:
            return ""
        if self.outcome.options:
            governs = self.governs if len(self.outcome.options) > 1 else None
            if governs:
                return Text(f"{governs.ko} 지배", f"{governs.en} governs").say(lang)
        reasons = [with_values(self.run, link) for link in self._conditions(branch)]
        if not reasons and branch is not self.node.branches[0] and not self.outcome.options:
            return _OTHERWISE.say(lang)
        return "; ".join(reasons)

    def _conditions(self, branch: Branch) -> list[Linked]:
        gates = [self.run.outcomes[gate].branch for gate in branch.gates if gate in self.run.outcomes]
        links = [gate.formula for gate in gates if gate and gate.formula]
        return [*links, branch.when] if branch.when else links

    def _links(self) -> list[Linked]:
        branches = self.outcome.options or (self.outcome.branch,)
        return [branch.formula for branch in branches if branch and branch.formula]

    def _tree(self) -> Tree | None:
        trees = tuple(link.tree for link in self._links())
        return Call(trees, _COMBINED_BY[self.node.quantity.mode]) if len(trees) > 1 else next(iter(trees), None)

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        return {
            "id": self.id,
            "symbol": self.symbol,
            "name": self.node.name.say(lang),
            "code": self.node.quantity.clause.pack,
            "clause": self.clause,
            "equation": self.equation,
            "table": self.table,
            "source": self.source,
            "formula": self.formula,
            "substituted": self.substituted,
            "inputs": {name: plain(value) for name, value in self.inputs.items()},
            "value": plain(self.value),
            "unit": self.unit,
            "why": self.why(lang),
        }


class Path:
    """Everything that was read on the way to some nodes."""

    def __init__(self, run: Run) -> None:
        self._top = run
        self.visited: list[Step] = []
        self.shown: list[Step] = []
        self._seen: set[int] = set()

    def extend(self, roots: Iterable[int]) -> None:
        for index in roots:
            self._visit(index, [(self._top, (), True, self._seen)])

    def __contains__(self, index: int) -> bool:
        return index in self._seen

    def _visit(self, index: int, runs: list[tuple[Run, tuple[int, ...], bool, set[int]]]) -> None:
        while len(runs) > 1 and not runs[-1][0].owns(index):
            runs = runs[:-1]
        run, item, show, seen = runs[-1]
        if index in seen:
            return
        seen.add(index)
        outcome = run.outcome(index)
        for read in outcome.reads:
            if read not in seen:
                self._visit(read, runs)
        quantity = run.nodes[index].quantity
        for number, part in enumerate(outcome.parts, 1):
            # The trials of a root, and a column handed to mechanics, would only bury the derivation.
            inner = [*runs, (part.run, (*item, number), show and quantity.mode not in (Mode.ROOT, Mode.EACH), set())]
            for read in part.outcome.reads:
                self._visit(read, inner)
        step = Step(run, index, outcome, item)
        self.visited.append(step)
        is_plumbing = (quantity.plumbing and type(outcome.value) is not float) or quantity.mode is Mode.FIELD
        if show and not is_plumbing and type(outcome.value) is not Unknown:
            self.shown.append(step)
