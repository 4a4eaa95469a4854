"""A step of the derivation: one node's formula, numbers and value, and why its branch was taken."""

from collections.abc import Container, Iterable
from itertools import takewhile
from typing import Any

from kdsrules.engine.formulas import compiled
from kdsrules.engine.outcome import Outcome
from kdsrules.engine.run import Run
from kdsrules.language.kinds import Value, unit_name
from kdsrules.language.printing import number_text
from kdsrules.language.tree import Symbol
from kdsrules.language.unknown import Unknown
from kdsrules.rulebook.graph import Branch, Linked
from kdsrules.rulebook.model import Mode, Text

COMBINED_BY = {Mode.LEAST: "min", Mode.GREATEST: "max"}


def known_values(run: Run, links: Iterable[Linked], among: Container[int] | None = None) -> dict[str, Value]:
    """The values of the symbols that were read. One that `and` or `ratio` passed over stays a symbol."""
    outcomes = run.outcomes
    read = outcomes if among is None else among
    return {
        name: value
        for link in links
        for name, slot in link.slots.items()
        if slot in read and type(value := outcomes[slot].value) is not Unknown
    }


def with_values(run: Run, link: Linked) -> str:
    """A condition, followed by its numbers."""
    values, template = known_values(run, [link]), compiled(link).template
    if float in map(type, values.values()) and (filled := template.filled(values)) != template.text:
        return f"{template.text} ({filled})"
    return template.text


def plain(value: Value) -> Any:
    """A value as JSON can hold it."""
    if value is None or isinstance(value, float | str | int):
        return value
    if isinstance(value, tuple):
        return [plain(item) for item in value]
    if isinstance(value, dict):
        return {name: plain(item) for name, item in value.items()}
    return str(value)


class Step:
    """One line of the derivation. Its texts are made when they are asked for."""

    __slots__ = ("index", "item", "node", "outcome", "run", "shown")

    def __init__(
        self, run: Run, index: int, outcome: Outcome, item: tuple[int, ...] = (), *, shown: bool = True
    ) -> None:
        self.run = run
        self.index = index
        self.node = run.nodes[index]
        self.outcome = outcome
        self.shown = shown  # in the derivation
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
        written = self._printed({})
        if self._is_over_list and written:
            return (
                f"{self.node.quantity.mode.name.lower()} {written} over {compiled(self.node.operands[0]).template.text}"
            )
        return written

    @property
    def substituted(self) -> str:
        if not self._is_over_list:
            return self._printed(self.inputs)
        mode, terms = self.node.quantity.mode, [number_text(part.outcome.value) for part in self.outcome.parts]
        if mode is Mode.SUM:
            return " + ".join(terms) or "0"
        return f"{COMBINED_BY[mode]}({', '.join(terms)})" if mode in COMBINED_BY else ""

    @property
    def inputs(self) -> dict[str, Value]:
        """The value of each symbol of the formula, in N, mm and MPa."""
        parts = self.outcome.parts
        run, outcome = parts[0] if parts and not self._is_over_list else (self.run, self.outcome)
        return known_values(run, self.links, outcome.reads)

    @property
    def _is_over_list(self) -> bool:
        return bool(self.node.operands) and self.node.quantity.mode is not Mode.ROOT and not self.outcome.given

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
        return "; ".join(with_values(self.run, link) for link in self.conditions)

    @property
    def conditions(self) -> list[Linked]:
        """Those that hold, and led to the branch taken."""
        branch = self.outcome.branch
        if branch is None:
            return []
        return self._conditions(branch) or ([] if self.outcome.options else self._passed_over(branch))

    def _conditions(self, branch: Branch) -> list[Linked]:
        gates = [self.run.outcomes[gate].branch for gate in branch.gates if gate in self.run.outcomes]
        links = [gate.formula for gate in gates if gate and gate.formula]
        return [*links, branch.when] if branch.when else links

    def _passed_over(self, branch: Branch) -> list[Linked]:
        """A last case has no condition of its own: it is taken because those before it do not hold."""
        earlier = takewhile(lambda each: each is not branch, self.node.branches)
        links = [each.when for each in earlier if each.when and each.formula]
        return [compiled(link).negated for link in links]

    @property
    def links(self) -> list[Linked]:
        branches = self.outcome.options or (self.outcome.branch,)
        return [branch.formula for branch in branches if branch and branch.formula]

    def _printed(self, values: dict[str, Value]) -> str:
        templates = [compiled(link).template for link in self.links]
        terms = [template.filled(values) if values else template.text for template in templates]
        return f"{COMBINED_BY[self.node.quantity.mode]}({', '.join(terms)})" if len(terms) > 1 else "".join(terms)

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        return {
            "id": self.id,
            "symbol": self.symbol,
            "name": self.node.name.say(lang),
            "code": self.node.quantity.code,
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
