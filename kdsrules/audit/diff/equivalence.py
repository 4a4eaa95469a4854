"""Telling a rewritten formula from a changed one. What sympy cannot prove equal counts as changed."""

from collections.abc import Mapping
from typing import Any

import sympy

from kdsrules.language.symbolic import to_sympy
from kdsrules.language.tree import Symbol, Tree, substitute, walk
from kdsrules.rulebook.model import Clause, Mode, Quantity

# sympy's time grows steeply with size.
_MAX_TERMS = 150
_MAX_DEPTH = 6
_TRIAL_VALUES = (1.37, 2.11, 0.83, 3.29, 1.73, 0.59, 2.71)


def are_equivalent(
    old: Tree, old_clause: Clause, new: Tree, new_clause: Clause, shared: Mapping[str, Quantity]
) -> bool:
    def symbol(name: str) -> Any:
        known = [each for scope in (old_clause.quantities, new_clause.quantities, shared) if (each := scope.get(name))]
        return sympy.Symbol(
            name, positive=True if known and all(each.declared.minimum is None for each in known) else None
        )

    for trees in ((old, new), (_inlined(old, old_clause), _inlined(new, new_clause))):
        if all(sum(1 for _ in walk(tree)) <= _MAX_TERMS for tree in trees):
            try:
                if _same(*(to_sympy(tree, symbol) for tree in trees)):
                    return True
            except (ArithmeticError, ValueError, TypeError, AttributeError):
                continue
    return False


def _inlined(tree: Tree, clause: Clause, open: tuple[str, ...] = ()) -> Tree:
    """With each of the clause's own symbols that is one plain formula written out."""

    def written_out(symbol: Symbol) -> Tree:
        own = clause.quantities.get(symbol.name)
        if own is None or own.mode not in (Mode.FIRST, Mode.ALIAS) or len(own.cases) != 1 or symbol.name in open:
            return symbol
        (case,) = own.cases
        if case.formula is None or case.when or case.is_default or len(open) >= _MAX_DEPTH:
            return symbol
        inner = _inlined(case.formula.tree, clause, (*open, symbol.name))
        return inner if sum(1 for _ in walk(inner)) <= _MAX_TERMS else symbol

    return substitute(tree, written_out)


def _same(first: Any, second: Any) -> bool:
    if first == second:
        return True
    if isinstance(first, sympy.And | sympy.Or):
        return (
            type(first) is type(second)
            and all(any(_same(one, other) for other in second.args) for one in first.args)
            and all(any(_same(one, other) for one in first.args) for other in second.args)
        )
    if isinstance(first, sympy.Rel) and isinstance(second, sympy.Rel):
        return _same_relation(first, second)
    return isinstance(first, sympy.Expr) and isinstance(second, sympy.Expr) and _is_zero(first - second)


def _same_relation(first: Any, second: Any) -> bool:
    """`a/b <= 2` is `2*b >= a` where b is positive."""
    first, second = (each.reversed if each.rel_op in (">", ">=") else each for each in (first, second))
    if first.rel_op != second.rel_op:
        return False
    return bool(sympy.cancel(_exact(first.lhs - first.rhs) / _exact(second.lhs - second.rhs)).is_positive)


def _is_zero(difference: Any) -> bool:
    unknowns = sorted(difference.free_symbols, key=str)
    trial = difference.subs({each: _TRIAL_VALUES[i % len(_TRIAL_VALUES)] for i, each in enumerate(unknowns)}).evalf()
    return not (trial.is_number and abs(trial) > 1e-6) and bool(sympy.simplify(_exact(difference)) == 0)


def _exact(expression: Any) -> Any:
    """0.5 as 1/2, so that terms cancel."""
    return expression.xreplace({number: sympy.Rational(f"{number:.13e}") for number in expression.atoms(sympy.Float)})
