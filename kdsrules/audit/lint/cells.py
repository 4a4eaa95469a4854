"""Reasoning on the conditions of a quantity's cases.

sympy reduces each comparison to a threshold on one expression: `b/t <= 0.56*sqrt(E/F_y)` is a threshold of 0.56 on
b*sqrt(F_y)/(t*sqrt(E)). The thresholds, words and flags cut the inputs into finitely many cells, and each cell is
looked at. With no bad cell, the cases are proved sound. A bad cell is certain only if the expressions share no symbol,
for else it may be empty; then the search decides.
"""

import math
import re
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise, product
from typing import Any

import sympy

from kdsrules.audit.lint.problem import Problem, gap, overlap
from kdsrules.language.interpret import RELATIONS
from kdsrules.language.kinds import Truth, Value, Words
from kdsrules.language.printing import value_text
from kdsrules.language.symbolic import to_sympy
from kdsrules.language.tree import Call, Comparison, Literal, Logic, Membership, Symbol, Tree, symbols
from kdsrules.rulebook.graph import Branch, Linked, Node
from kdsrules.rulebook.model import Mode

MAX_CELLS = 20_000
_MAX_INLINED_FLAGS = 30
_METHOD = "by reasoning on the conditions"
_OTHER_WORD = "any other"
_REVERSED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}

Cell = tuple[Value, ...]
Test = Callable[[Cell], bool]


class _UndecidableError(Exception):
    pass


@dataclass
class _Axis:
    position: int
    name: str
    nodes: frozenset[int] = frozenset()  # the symbols of a numeric axis
    marks: set[Value] = field(default_factory=set)  # its thresholds, or all its values
    admits: Callable[[float], bool] | None = None  # set on a numeric axis
    whole: bool = False
    listed: bool = False  # single values of it are listed, so there are gaps between them by design

    def values(self) -> list[Value]:
        if self.admits is None:
            return sorted(self.marks, key=str)
        marks = sorted({float(f"{mark:.13g}") for mark in self.marks})
        inside = [(low + high) / 2 for low, high in pairwise(marks)]
        points = {marks[0] - (abs(marks[0]) / 2 or 1), *marks, *inside, marks[-1] + (abs(marks[-1]) / 2 or 1)}
        if self.whole:
            points = {float(rounded(point)) for point in points for rounded in (math.floor, math.ceil)}
        return sorted(filter(self.admits, points))


@dataclass
class Verdict:
    decided: bool
    problems: list[Problem] = field(default_factory=list)
    impossible: list[Branch] = field(default_factory=list)


def reason_on_cases(nodes: Sequence[Node], node: Node, clause_gate: int | None) -> Verdict:
    space = _Space(nodes)
    try:
        tests = [space.branch(branch) for branch in node.branches]
        context = [space.of_link(guard.condition) for guard in node.guards]
        context += [space.flag(gate) for gate in (node.gate, clause_gate) if gate is not None]
    except (_UndecidableError, TypeError, ValueError, ArithmeticError):
        return Verdict(decided=False)
    axes = list(space.axes.values())
    values = [axis.values() for axis in axes]
    if math.prod(map(len, values)) > MAX_CELLS:
        return Verdict(decided=False)
    holding = {
        cell: [position for position, test in enumerate(tests) if test(cell)]
        for cell in product(*values)
        if all(test(cell) for test in context)
    }
    problems = list(_problems(node, axes, holding))
    is_choice = node.quantity.mode in (Mode.FIRST, Mode.ONE_OF)
    taken = {position for held in holding.values() for position in (held[:1] if is_choice else held)}
    impossible = [branch for position, branch in enumerate(node.branches) if position not in taken]
    used = [index for axis in axes for index in axis.nodes]
    if problems and len(used) != len(set(used)):
        return Verdict(decided=False, impossible=impossible)
    return Verdict(True, problems, impossible)


def _problems(node: Node, axes: list[_Axis], holding: dict[Cell, list[int]]) -> Iterator[Problem]:
    quantity, branches = node.quantity, node.branches

    def where(cell: Cell) -> str:
        return ", ".join(f"{axis.name} = {value_text(value)}" for axis, value in zip(axes, cell, strict=True))

    empty = [] if quantity.is_input else [cell for cell, held in holding.items() if not held]
    if quantity.uncovered:
        empty = _between_cases(empty, axes, holding)
    if empty:
        yield gap(quantity.symbol, quantity.place, where(empty[0]), _METHOD)
    pairs: dict[tuple[int, int], Cell] = {}
    for cell, held in holding.items() if quantity.mode in (Mode.FIRST, Mode.ONE_OF) else ():
        rivals = [other for other in held[1:] if branches[other].when or branches[other].gates]
        if rivals and not branches[held[0]].case.overrides:
            pairs.setdefault((held[0], rivals[0]), cell)
    for (first, second), cell in pairs.items():
        yield overlap(quantity.symbol, branches[first].case, branches[second].case, where(cell), _METHOD)


def _between_cases(empty: list[Cell], axes: list[_Axis], holding: dict[Cell, list[int]]) -> list[Cell]:
    """Of the cells that no case covers, those with covered cells on both sides: no standard means such a hole."""
    holes = []
    for at in (axis.position for axis in axes if axis.admits and not axis.listed):
        covered: dict[Cell, list[float]] = {}
        for cell in (cell for cell, held in holding.items() if held):
            covered.setdefault(cell[:at] + cell[at + 1 :], []).append(cell[at])
        for cell in empty:
            line = covered.get(cell[:at] + cell[at + 1 :])
            if line and min(line) < cell[at] < max(line):
                holes.append(cell)
    return holes


class _Space:
    """Turns conditions into tests of a cell, and gathers the axes on the way."""

    def __init__(self, nodes: Sequence[Node]) -> None:
        self._nodes = nodes
        self._inlined = 0
        self.axes: dict[Hashable, _Axis] = {}

    def branch(self, branch: Branch) -> Test:
        tests = [self.flag(gate) for gate in branch.gates] + ([self.of_link(branch.when)] if branch.when else [])
        return lambda cell: all(test(cell) for test in tests)

    def of_link(self, link: Linked) -> Test:
        return self._test(link.tree, link.slots)

    def flag(self, index: int) -> Test:
        """A flag of one formula stands for that formula, so that it agrees with the other conditions."""
        node = self._nodes[index]
        only = node.branches[0] if len(node.branches) == 1 and node.quantity.mode is Mode.FIRST else None
        is_formula = only and only.formula and not only.when and not isinstance(only.formula.tree, Literal)
        if only and only.formula and is_formula and not node.quantity.is_input and not node.quantity.role:
            self._inlined += 1
            if self._inlined > _MAX_INLINED_FLAGS:
                raise _UndecidableError
            return self.of_link(only.formula)
        at = self._axis(index, node.quantity.symbol, marks={False, True}).position
        return lambda cell: bool(cell[at])

    def _axis(self, key: Hashable, name: str, **details: Any) -> _Axis:
        return self.axes.setdefault(key, _Axis(len(self.axes), name, **details))

    def _test(self, tree: Tree, slots: dict[str, int]) -> Test:
        match tree:
            case Literal(value=bool(truth)):
                return lambda _: truth
            case Symbol(name=name):
                return self.flag(slots[name])
            case Call(function="given", operands=(Symbol(name=name),)):
                at = self._axis(("given", slots[name]), f"given({name})", marks={False, True}).position
                return lambda cell: bool(cell[at])
            case Logic(operator=sign):
                tests = [self._test(operand, slots) for operand in tree.operands]
                combine = any if sign == "or" else all
                return lambda cell: combine(test(cell) for test in tests) != (sign == "not")
            case Membership(operands=(subject, *options), negated=negated):
                tests = [self._comparison(subject, "==", option, slots) for option in options]
                return lambda cell: any(test(cell) for test in tests) != negated
            case Comparison(operators=signs, operands=sides):
                tests = [self._comparison(sides[i], sign, sides[i + 1], slots) for i, sign in enumerate(signs)]
                return lambda cell: all(test(cell) for test in tests)
        raise _UndecidableError

    def _comparison(self, left: Tree, sign: str, right: Tree, slots: dict[str, int]) -> Test:
        if isinstance(left, Literal) and not isinstance(right, Literal):
            left, sign, right = right, _REVERSED[sign], left
        kind = self._nodes[slots[left.name]].quantity.declared.kind if isinstance(left, Symbol) else None
        if not isinstance(left, Symbol) or not isinstance(kind, Words | Truth):
            return self._threshold(left, sign, right, slots)
        if not isinstance(right, Literal):
            raise _UndecidableError
        wanted = right.value
        if isinstance(kind, Truth):
            flag = self.flag(slots[left.name])
            return lambda cell: (flag(cell) == wanted) == (sign == "==")
        axis = self._axis(slots[left.name], left.name, marks=set(kind.choices or [_OTHER_WORD]))
        axis.marks.add(wanted)
        return lambda cell: (cell[axis.position] == wanted) == (sign == "==")

    def _threshold(self, left: Tree, sign: str, right: Tree, slots: dict[str, int]) -> Test:
        names = {name: slots[name] for side in (left, right) for name in symbols(side)}
        declared = {index: self._nodes[index].quantity.declared for index in names.values()}

        def symbol(name: str) -> Any:
            least = declared[slots[name]].minimum
            known = {"positive": True} if least is None or least > 0 else {"nonnegative": True} if least == 0 else {}
            return sympy.Symbol(f"{self._nodes[slots[name]].quantity.symbol}#{slots[name]}", real=True, **known)

        a, b = to_sympy(left, symbol), to_sympy(right, symbol)
        if a.is_number:
            a, sign, b = b, _REVERSED[sign], a
        if not b.is_number and not b.is_positive and a.is_positive:
            a, sign, b = b, _REVERSED[sign], a
        subject, bound = (a, b) if b.is_number else (a / b, 1) if b.is_positive else (a - b, 0)
        factor, subject = subject.as_independent(*subject.free_symbols, as_Add=False)
        mark = float(bound / factor)
        sign = _REVERSED[sign] if factor < 0 else sign
        if subject not in self.axes and subject.is_positive and 1 / subject in self.axes and mark > 0:
            subject, sign, mark = 1 / subject, _REVERSED[sign], 1 / mark
        axis = self._numeric_axis(subject, frozenset(names.values()))
        axis.marks.add(mark)
        axis.listed |= sign in ("==", "!=")
        relation = RELATIONS[sign]
        return lambda cell: relation(cell[axis.position], mark)

    def _numeric_axis(self, subject: Any, indices: frozenset[int]) -> _Axis:
        name = re.sub(r"#\d+", "", str(subject))
        if subject.is_Symbol and len(indices) == 1:
            declared = self._nodes[min(indices)].quantity.declared
            return self._axis(subject, name, nodes=indices, admits=declared.admits, whole=declared.whole)
        positive, nonnegative = subject.is_positive, subject.is_nonnegative
        return self._axis(
            subject, name, nodes=indices, admits=lambda x: x > 0 if positive else x >= 0 or not nonnegative
        )
