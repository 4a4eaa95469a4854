"""One case on the graph. A node is evaluated when it is first read, and only once."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import count, dropwhile, islice

from kdsrules.engine.formulas import compiled
from kdsrules.engine.outcome import Outcome, Part, Reason, stopped
from kdsrules.engine.roots import smallest_root
from kdsrules.errors import InputError
from kdsrules.language.kinds import Value
from kdsrules.language.printing import number_text
from kdsrules.language.tree import Comparison
from kdsrules.language.unknown import Unknown, merged
from kdsrules.rulebook.graph import Branch, Linked, LinkedGuard, Node
from kdsrules.rulebook.model import UNCOVERED, Mode, Role, Stop, Text

# Lists and roots inside one another multiply the work; this bounds it to some seconds.
MAX_EVALUATIONS = 500_000

_NOT_APPLICABLE = Text("이 경우에는 정의되지 않는다", "It is not defined for this case")
OUT_OF_DOMAIN = Text("식의 정의역을 벗어난다", "The values are outside the domain of the formula")
_NO_ROOT = Text("주어진 범위에 해가 없다", "The equation has no root between its bounds")
_NO_STRENGTH = Text("강도가 0 이하이다", "The strength is not positive")


class TooMuchWorkError(InputError):
    def __init__(self) -> None:
        super().__init__(f"The job needs more than {MAX_EVALUATIONS} evaluations. Shorten its lists.")


class _NoValueError(Exception):
    """Leaves a root search when the equation has no value."""

    def __init__(self, unknown: Value) -> None:
        self.unknown = unknown


class Run:
    def __init__(self, nodes: Sequence[Node], given: Mapping[int, Value], parent: "Run | None" = None) -> None:
        self.nodes = nodes
        self.given = given
        self.outcomes: dict[int, Outcome] = {}
        self._parent = parent
        self._variables: frozenset[int] = frozenset()
        # Counted together with the runs within it. A link to the top run would be a cycle, and slow to free.
        self._evaluations: Iterator[int] = parent._evaluations if parent else count(1)
        self._reads: list[int] = []

    def read(self, slot: int) -> Value:
        self._reads.append(slot)
        return (self.outcomes.get(slot) or self.outcome(slot)).value

    def is_given(self, slot: int) -> bool:
        quantity = self.nodes[slot].quantity
        if quantity.mode is Mode.VARIABLE:
            return type(self.outcome(slot).value) is not Unknown
        return slot in self.given or quantity.handed_to is not None

    def outcome(self, index: int) -> Outcome:
        outcome = self.outcomes.get(index)
        if outcome is None:
            if self._parent and not self.owns(index):
                outcome = self._parent.outcome(index)
            elif index in self.given:
                outcome = Outcome(self.given[index], given=True)
            else:
                outcome = self.derive(index)
            self.outcomes[index] = outcome
        return outcome

    def owns(self, index: int) -> bool:
        """Whether the node differs here from its value in the run that started this one."""
        return self._parent is None or not self._variables.isdisjoint(self.nodes[index].variables)

    def derive(self, index: int, only: Branch | None = None) -> Outcome:
        """A node by its rule, given or not; with `only`, by that branch whatever its condition."""
        if self._parent:
            self._spend()
        node, outcome = self.nodes[index], Outcome()
        outer, self._reads = self._reads, outcome.reads
        try:
            value = self._value(index, node, outcome) if only is None else self._forced(index, node, outcome, only)
        except TooMuchWorkError:
            raise
        except InputError as error:  # from mechanics: dimensions that no section can have
            value = stopped(Stop.REFUSE, index, Text(error.message, error.message))
        except (ArithmeticError, ValueError):
            value = stopped(Stop.OUT_OF_SCOPE, index, OUT_OF_DOMAIN, outcome.branch and outcome.branch.formula)
        finally:
            self._reads = outer
        if type(value) is float:
            if not (node.quantity.declared.admits(value) and math.isfinite(value)) and node.quantity.role is None:
                value = _out_of_range(index, node, value)
        elif type(value) is Unknown:
            value = _stamped(value, index, node, outcome)
        outcome.value = value
        return outcome

    def evaluate(self, link: Linked) -> Value:
        return (link.compiled or compiled(link)).value(self)

    def sides(self, link: Linked) -> list[Value]:
        """The operands of a comparison."""
        return [side(self) for side in compiled(link).sides]

    def _spend(self) -> None:
        if next(self._evaluations) > MAX_EVALUATIONS:
            raise TooMuchWorkError

    def _value(self, index: int, node: Node, outcome: Outcome) -> Value:
        if node.gate is not None and (opened := self.read(node.gate)) is not True:
            return stopped(Stop.OUT_OF_SCOPE, index, _NOT_APPLICABLE) if opened is False else opened
        if node.guards and (stop := self._guarded(index, node.guards)) is not None:
            return stop
        return _MECHANISMS[node.quantity.mode](self, index, node, outcome)

    def _forced(self, index: int, node: Node, outcome: Outcome, branch: Branch) -> Value:
        if node.operands:
            return _MECHANISMS[node.quantity.mode](self, index, node, outcome)
        outcome.branch = branch
        # One equation is asked for with its own symbols alone, so a guard that needs others cannot be held to.
        decidable = [guard for guard in branch.guards if type(self.aside(guard.condition)) is not Unknown]
        return self._branch(index, branch._replace(guards=tuple(decidable)))

    def aside(self, link: Linked) -> Value:
        """A value that is not part of the path taken."""
        outer, self._reads = self._reads, []
        try:
            return self.evaluate(link)
        except (ArithmeticError, ValueError):
            return Unknown(())
        finally:
            self._reads = outer

    def _guarded(self, index: int, guards: tuple[LinkedGuard, ...]) -> Value:
        """None when all hold."""
        unknowns = []
        for guard, condition in guards:
            holds = self.evaluate(condition)
            if holds is False:
                return stopped(guard.stop, index, guard.why, condition)
            if holds is not True:
                unknowns.append(holds)
        return merged(unknowns)

    def _chosen(self, branch: Branch) -> Value:
        for gate in branch.gates:
            if (opened := self.read(gate)) is not True:
                return opened
        return True if branch.when is None else self.evaluate(branch.when)

    def rival(self, index: int, branch: Branch) -> Branch | None:
        """A later case that holds as well as the one that was taken, where the rule does not say which wins."""
        node = self.nodes[index]
        if branch.case.overrides or node.quantity.mode not in (Mode.FIRST, Mode.ONE_OF):
            return None
        later = dropwhile(lambda each: each is not branch, node.branches)
        for other in islice(later, 1, None):
            opened = all(self.outcome(gate).value is True for gate in other.gates)
            if (other.gates or other.when) and opened and (other.when is None or self.aside(other.when) is True):
                return other
        return None

    def _branch(self, index: int, branch: Branch) -> Value:
        if branch.guards and (stop := self._guarded(index, branch.guards)) is not None:
            waiting = branch.formula is not None and all(reason.stop is Stop.MISSING for reason in stop.reasons)
            return merged((stop, self.aside(branch.formula))) if waiting and branch.formula else stop
        if branch.formula is None:
            return stopped(Stop.MISSING, index)
        if self.nodes[index].quantity.role is Role.STRENGTH:
            return self._ratio(index, branch.formula)
        return self.evaluate(branch.formula)

    def _ratio(self, index: int, inequality: Linked) -> Value:
        assert isinstance(inequality.tree, Comparison)
        sides = self.sides(inequality)
        demand, strength = sides if "<" in inequality.tree.operators[0] else reversed(sides)
        if (unknown := merged(sides)) is not None:
            return unknown
        if strength <= 0 or math.isinf(demand / strength):
            return stopped(Stop.FAIL, index, _NO_STRENGTH, inequality)
        return demand / strength

    def _first(self, index: int, node: Node, outcome: Outcome) -> Value:
        for position, branch in enumerate(node.branches):
            chosen = self._chosen(branch) if branch.when or branch.gates else True
            if chosen is True:
                outcome.branch = branch
                return self._branch(index, branch)
            if chosen is not False:
                return merged((chosen, self._missing_from_all(index, node.branches[position:])))
        if node.quantity.is_input:
            return stopped(Stop.MISSING, index)
        return stopped(Stop.OUT_OF_SCOPE, index, node.quantity.uncovered or UNCOVERED)

    def _missing_from_all(self, index: int, branches: Sequence[Branch]) -> Unknown[Reason]:
        """When the branch cannot be told, what each of the candidates lacks is needed all the same."""
        common: list[Reason] | None = None
        outer, self._reads = self._reads, []
        for branch in branches:
            try:
                chosen = self._chosen(branch)
                if chosen is False:
                    continue
                conditions = [each(self) for each in compiled(branch.when).conjuncts] if branch.when else []
                unknown = merged((chosen, *conditions, self._branch(index, branch)))
            except (ArithmeticError, ValueError):
                continue
            reasons = list(unknown.reasons) if unknown is not None else []
            # A candidate that is out of scope whatever is given needs nothing, and says nothing of the others.
            if all(reason.stop is Stop.MISSING for reason in reasons):
                lacking = {reason.node for reason in reasons}
                common = reasons if common is None else [reason for reason in common if reason.node in lacking]
            if chosen is True:
                break
        self._reads = outer
        return Unknown(tuple(common or ()))

    def _extreme(self, index: int, node: Node, outcome: Outcome) -> Value:
        pick = min if node.quantity.mode is Mode.LEAST else max
        if node.operands:
            return self._over_list(index, node, outcome, pick)
        values, options = [], []
        for branch in node.branches:
            chosen = self._chosen(branch)
            if chosen is True:
                values.append(self._branch(index, branch))
                options.append(branch)
            elif chosen is not False:
                values.append(chosen)
        if not values:
            return stopped(Stop.OUT_OF_SCOPE, index, node.quantity.uncovered or UNCOVERED)
        if (unknown := merged(values)) is not None:
            return unknown
        outcome.options = tuple(options)
        outcome.branch = options[values.index(pick(values))]
        return pick(values)

    def _part(self, node: Node, item: Mapping[str, Value], compute: Callable[["Run"], Value]) -> Part:
        self._spend()
        run = Run(self.nodes, self.given, self)
        run._variables = frozenset(node.sets.values())
        for symbol, variable in node.sets.items():
            run.outcomes[variable] = Outcome(item[symbol] if symbol in item else stopped(Stop.MISSING, variable))
        outcome = Outcome()
        run._reads = outcome.reads
        outcome.value = compute(run)
        outcome.branch = node.branches[0]
        return Part(run, outcome)

    def _over_list(self, index: int, node: Node, outcome: Outcome, combine: Callable[[list[Value]], Value]) -> Value:
        outcome.branch = branch = node.branches[0]
        items = self.evaluate(node.operands[0])
        if type(items) is Unknown:
            return items
        outcome.parts = tuple(self._part(node, item, lambda run: run._branch(index, branch)) for item in items)
        values = [part.outcome.value for part in outcome.parts]
        unknown = merged(values)
        return combine(values) if unknown is None else unknown

    def _root(self, index: int, node: Node, outcome: Outcome) -> Value:
        outcome.branch = branch = node.branches[0]
        bounds = [self.evaluate(bound) for bound in node.operands]
        if (unknown := merged((*bounds, self._guarded(index, branch.guards)))) is not None:
            return unknown

        def difference(run: Run) -> Value:
            assert branch.formula is not None
            sides = run.sides(branch.formula)
            unknown = merged(sides)
            return sides[0] - sides[1] if unknown is None else unknown

        def residual(trial: float) -> float:
            outcome.parts = (self._part(node, {node.quantity.symbol: trial}, difference),)
            value: float = outcome.parts[0].outcome.value
            if isinstance(value, Unknown):
                raise _NoValueError(value)
            return value

        try:
            root = smallest_root(residual, *bounds) if bounds[0] <= bounds[1] else None
        except _NoValueError as error:
            return error.unknown
        if root is None:
            return stopped(Stop.OUT_OF_SCOPE, index, _NO_ROOT)
        residual(root)
        return root

    def _field(self, index: int, node: Node, outcome: Outcome) -> Value:
        record = self.read(node.children[0])
        return record if type(record) is Unknown else getattr(record, node.quantity.symbol)


_MECHANISMS: dict[Mode, Callable[[Run, int, Node, Outcome], Value]] = {
    Mode.FIRST: Run._first,
    Mode.ONE_OF: Run._first,
    Mode.LEAST: Run._extreme,
    Mode.GREATEST: Run._extreme,
    Mode.SUM: lambda run, index, node, outcome: run._over_list(index, node, outcome, math.fsum),
    Mode.EACH: lambda run, index, node, outcome: run._over_list(index, node, outcome, tuple),
    Mode.ROOT: Run._root,
    Mode.FIELD: Run._field,
}


def _out_of_range(index: int, node: Node, value: float) -> Unknown[Reason]:
    if not math.isfinite(value):
        return stopped(Stop.OUT_OF_SCOPE, index, OUT_OF_DOMAIN)
    shown = f"{number_text(value)} {node.quantity.declared.kind}".rstrip()
    allowed = node.quantity.declared.describe_range()
    why = Text(f"계산값({shown})이 유효 범위를 벗어난다", f"It comes out as {shown}, but must be {allowed}")
    return stopped(Stop.OUT_OF_SCOPE, index, why)


def _stamped(unknown: Unknown[Reason], index: int, node: Node, outcome: Outcome) -> Unknown[Reason]:
    """Notes on each missing input who needs it, and what could be given in its place."""
    is_default = outcome.branch is not None and outcome.branch.case.is_default

    def stamp(reason: Reason) -> Reason:
        if reason.stop is not Stop.MISSING or reason.node == index or reason.needed_by is not None:
            return reason
        if is_default:
            return reason._replace(stand_in=index) if reason.stand_in is None else reason
        return reason._replace(needed_by=index) if node.quantity.citation else reason

    return Unknown(tuple(dict.fromkeys(map(stamp, unknown.reasons))))
