"""A chunk of rows on the graph. It mirrors `engine.run`, and skips a branch that no row takes."""

from collections.abc import Callable, Mapping
from functools import reduce
from typing import Any

import numpy as np

from kdsrules.engine.columns.formulas import as_mask, within_domain
from kdsrules.engine.columns.groups import Class
from kdsrules.engine.columns.masks import (
    BITS,
    FAIL,
    MISSING,
    OUT_OF_SCOPE,
    UNSURE,
    Column,
    Mask,
    Stops,
    both,
    chosen,
    either,
    joined,
    known,
    least,
    negated,
    only,
    settled,
)
from kdsrules.engine.columns.plan import Plan
from kdsrules.engine.roots import SCAN_STEPS
from kdsrules.language.units import Dimension
from kdsrules.rulebook.graph import Branch, Linked, LinkedGuard, Node
from kdsrules.rulebook.model import Declaration, Mode, Role

_BISECTIONS = 50
_RESIDUAL = 1e-9


class ColumnRun:
    def __init__(
        self, plan: Plan, kin: Class, places: Any, columns: Mapping[int, Any], parent: "ColumnRun | None" = None
    ) -> None:
        """`places` gives each row's group within the class."""
        self.plan = plan
        self.has_tripped = False
        self.taken: dict[int, list[tuple[Mask, Branch]]] = {}
        self._class = kin
        self._places = places
        self._parent = parent
        self.columns: dict[Any, Column] = {index: (values, 0) for index, values in columns.items()}

    def trip(self, *_: object) -> None:
        self.has_tripped = True

    def fixed(self, link: Linked) -> Column:
        values, stops = self._class.column(link)
        if not isinstance(values, np.ndarray):
            return values, stops
        if link not in self.columns:
            self.columns[link] = values.take(self._places), 0
        return self.columns[link]

    def read(self, slot: int) -> Column:
        column = self.columns.get(slot)
        if column is None:
            node = self.plan.nodes[slot]
            if self._parent and not node.variables:
                column = self._parent.read(slot)
            elif slot in self.plan.varying or node.quantity.role:
                column = self._derive(slot, node)
            else:
                column = self.fixed(self.plan.alone(slot))
            self.columns[slot] = column
        return column

    def assumed(self, index: int) -> Mask:
        """The rows in which a node that has been read took a default."""
        if index not in self.taken:
            self._derive(index, self.plan.nodes[index])
        return reduce(either, (rows for rows, branch in self.taken.get(index, ()) if branch.case.is_default), False)

    def condition(self, link: Linked) -> Column:
        holds, stops = self.plan.evaluator(link)(self)
        return as_mask(holds), stops

    def _derive(self, index: int, node: Node) -> Column:
        going: Mask = True
        stops: Stops = 0
        if node.gate is not None:
            opened, stops = self.read(node.gate)
            going = both(as_mask(opened), known(stops))
            stops = joined(stops, only(OUT_OF_SCOPE, both(known(stops), negated(going))))
        if node.guards and going is not False:
            stops = joined(stops, only(self._guarded(node.guards), going))
            going = known(stops)
        if going is False:
            return 1.0, stops
        mechanism = (
            _MECHANISMS.get(node.quantity.mode) if not node.operands or node.quantity.mode is Mode.ROOT else None
        )
        values, more = mechanism(self, index, node, going) if mechanism else (1.0, only(UNSURE, going))
        stops = joined(stops, more)
        if node.quantity.role is None and isinstance(node.quantity.declared.kind, Dimension):
            stops = joined(stops, only(OUT_OF_SCOPE, both(outside(values, node.quantity.declared), known(stops))))
        return values, stops

    def _guarded(self, guards: tuple[LinkedGuard, ...]) -> Stops:
        unknowns: Stops = 0
        broken: Stops = 0
        for guard, condition in guards:
            holds, stops = self.condition(condition)
            unknowns = joined(unknowns, only(stops, known(broken)))
            broken = joined(broken, only(BITS[guard.stop], both(both(negated(holds), known(stops)), known(broken))))
        return joined(joined(broken, only(unknowns, known(broken))), unknowns & UNSURE)

    def _chosen(self, branch: Branch, rows: Mask) -> tuple[Mask, Stops]:
        """The rows that take a branch, and the stops of those for which it cannot be told."""
        stops: Stops = 0
        conditions: list[int | Linked] = [*branch.gates, *filter(None, [branch.when])]
        for condition in conditions:
            holds, unknown = self.read(condition) if isinstance(condition, int) else self.condition(condition)
            stops = joined(stops, only(unknown, rows))
            if (rows := both(rows, both(as_mask(holds), known(unknown)))) is False:
                break
        return rows, stops

    def _branch(self, node: Node, branch: Branch) -> Column:
        guarded = self._guarded(branch.guards) if branch.guards else 0
        is_waiting = settled(guarded == MISSING)
        if branch.formula is None or (known(guarded) is False and is_waiting is False):
            return 1.0, joined(guarded, only(MISSING, known(guarded)))
        if node.quantity.role is Role.STRENGTH:
            values, stops = self._ratio(branch.formula)
            return values, joined(joined(guarded, only(stops, known(guarded))), only(UNSURE, is_waiting))
        values, stops = self.plan.evaluator(branch.formula)(self)
        return values, joined(guarded, only(stops, either(known(guarded), is_waiting)))

    def _ratio(self, inequality: Linked) -> Column:
        sides = [self.plan.evaluator(inequality, side)(self) for side in (0, 1)]
        (demand, first), (strength, second) = (
            sides if "<" in getattr(inequality.tree, "operators", "<")[0] else sides[::-1]
        )
        stops = joined(first, second)
        if np.ndim(strength) == 0 and strength == 1:
            return demand, stops
        if least(strength) <= 0:
            stops = joined(stops, only(FAIL, both(as_mask(strength <= 0), known(stops))))
            strength = np.where(strength <= 0, 1.0, strength)
        ratio = np.divide(demand, strength)
        return within_domain(self, ratio, stops) if self.has_tripped else (ratio, stops)

    def _first(self, index: int, node: Node, waiting: Mask) -> Column:
        values: Any = None
        stops: Stops = 0
        taken = self.taken[index] = []
        for branch in node.branches:
            rows, unknown = self._chosen(branch, waiting)
            if rows is not False:
                taken.append((rows, branch))
                own, its_stops = self._branch(node, branch)
                values = own if values is None else chosen(rows, own, values)
                stops = joined(stops, only(its_stops, rows))
            stops = joined(stops, unknown)
            if (waiting := both(waiting, both(negated(rows), known(unknown)))) is False:
                break
        left = 0 if waiting is False else only(MISSING if node.quantity.is_input else OUT_OF_SCOPE, waiting)
        return 1.0 if values is None else values, joined(stops, left)

    def _extreme(self, index: int, node: Node, going: Mask) -> Column:
        pick = np.minimum if node.quantity.mode is Mode.LEAST else np.maximum
        values: Any = None
        stops: Stops = 0
        covered: Mask = False
        taken = self.taken[index] = []
        for branch in node.branches:
            rows, unknown = self._chosen(branch, going)
            stops = joined(stops, unknown)
            if rows is not False:
                taken.append((rows, branch))
                own, its_stops = self._branch(node, branch)
                stops = joined(stops, only(its_stops, rows))
                values = own if values is None else chosen(rows, chosen(covered, pick(values, own), own), values)
                covered = either(covered, rows)
        uncovered = both(both(going, negated(covered)), known(stops))
        return 1.0 if values is None else values, joined(stops, only(OUT_OF_SCOPE, uncovered))

    def _root(self, index: int, node: Node, going: Mask) -> Column:
        """Scans and bisects all rows together. One whose root is not plainly found is left to `Run`."""
        (branch,), (variable,) = node.branches, node.sets.values()
        (low, first), (high, second) = (self.plan.evaluator(bound)(self) for bound in node.operands)
        trouble = joined(joined(first, second), self._guarded(branch.guards))

        def residual(trial: Any) -> Any:
            nonlocal trouble
            assert branch.formula is not None
            run = ColumnRun(self.plan, self._class, self._places, {variable: trial}, self)
            with np.errstate(call=run.trip):
                (left, one), (right, other) = (self.plan.evaluator(branch.formula, side)(run) for side in (0, 1))
            trouble = joined(trouble, joined(one, other))
            return np.subtract(left, right)

        at_low = residual(low)
        left, right, scale = low, high, np.abs(at_low)
        is_found: Any = np.False_
        for step in range(1, SCAN_STEPS + 1):
            if known(trouble) is False or self._parent:
                return 1.0, only(UNSURE, going)
            trial = low + (high - low) * step / SCAN_STEPS
            crosses = ~is_found & ((residual(trial) > 0) != (at_low > 0))
            left, right = np.where(is_found | crosses, left, trial), np.where(crosses, trial, right)
            if np.all(is_found := is_found | crosses):
                break
        for _ in range(_BISECTIONS):
            middle = (left + right) / 2
            is_before = (residual(middle) > 0) == (at_low > 0)
            left, right = np.where(is_before, middle, left), np.where(is_before, right, middle)
        is_sure = as_mask(is_found & (np.abs(residual(left)) < _RESIDUAL * scale) & (low <= high))
        self.has_tripped = False
        return left, only(UNSURE, both(going, negated(both(is_sure, known(trouble)))))


_MECHANISMS: dict[Mode, Callable[[ColumnRun, int, Node, Mask], Column]] = {
    Mode.FIRST: ColumnRun._first,
    Mode.ONE_OF: ColumnRun._first,
    Mode.LEAST: ColumnRun._extreme,
    Mode.GREATEST: ColumnRun._extreme,
    Mode.ROOT: ColumnRun._root,
}


def outside(values: Any, declared: Declaration) -> Mask:
    """The rows that are out of a symbol's range. One pass over the column shows that there are none."""
    if not isinstance(values, np.ndarray) or not values.ndim:
        return not declared.admits(values)
    lowest, most = declared.minimum, declared.maximum
    below: Mask = False
    if lowest is None:
        below = not least(values) > 0 and settled(values <= 0)
    elif lowest > -np.inf:
        below = not least(values) >= lowest and settled(values < lowest)
    return below if most is None or values.max() <= most else either(below, settled(values > most))
