"""A formula's tree in Excel's language. What no input cell can change is decided here, and not left to Excel."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from kdsrules.engine.outcome import Reason
from kdsrules.engine.run import Run
from kdsrules.language.kinds import Value
from kdsrules.language.tree import (
    CONSTANTS,
    Arithmetic,
    Call,
    Comparison,
    Constant,
    Literal,
    Logic,
    Membership,
    Scaled,
    Symbol,
    Tree,
)
from kdsrules.language.unknown import Unknown
from kdsrules.rulebook.graph import Linked

_RELATION, _SUM, _PRODUCT, _POWER, _ATOM = range(5)
_BINDINGS = {"+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT, "**": _POWER}
_SIGNS = {"**": "^", "==": "=", "!=": "<>"}
_LONGEST_TEXT = 250  # of a string within a formula
_PATTERNS = {
    **{name: name.upper() + "({})" for name in "sqrt abs min max sin cos tan asin acos atan exp log10".split()},  # noqa: SIM905
    "log": "LN({})",
    "floor": "INT(ROUND({},10))",
    "ceiling": "(-INT(ROUND(-({}),10)))",
}


class CannotFollowError(Exception):
    """Excel has no such function."""


@dataclass(frozen=True)
class Term:
    text: str
    is_live: bool = False  # it changes with the input cells
    binding: int = _ATOM
    reasons: tuple[Reason, ...] | None = None  # why it has no value, whatever they hold

    def within(self, binding: int) -> str:
        return self.text if self.binding >= binding else f"({self.text})"


TRUE, FALSE = Term("TRUE"), Term("FALSE")


def no_value(reasons: Sequence[Reason] = ()) -> Term:
    return Term("NA()", reasons=tuple(reasons))


def constant(value: Value) -> Term:
    if isinstance(value, Unknown):
        return no_value(value.reasons)
    if isinstance(value, bool):
        return TRUE if value else FALSE
    if isinstance(value, float | int):
        return Term(f"{value:.15g}".upper(), binding=_RELATION if value < 0 else _ATOM)
    # A record or a list stands in its cell as 1, for "as it was".
    return Term('"' + value[:_LONGEST_TEXT].replace('"', '""') + '"') if isinstance(value, str) else Term("1")


def choice(condition: Term, then: Callable[[], Term], otherwise: Callable[[], Term]) -> Term:
    """A side that cannot be taken is never made."""
    if not condition.is_live:
        return condition if condition.reasons is not None else then() if condition == TRUE else otherwise()
    first, second = then(), otherwise()
    if first.reasons is not None and second.reasons is not None:
        return no_value(first.reasons + second.reasons)
    if (first, second) == (TRUE, FALSE):
        return condition
    return Term(f"IF({condition.text},{first.text},{second.text})", is_live=True)


def all_of(conditions: Sequence[Callable[[], Term]]) -> Term:
    """In order: one that has no value ends it."""
    if not conditions:
        return TRUE
    return choice(conditions[0](), lambda: all_of(conditions[1:]), lambda: FALSE)


def combined(terms: Sequence[tuple[Term, Value]], *, decisive: Term) -> Term:
    """The three-valued `and` or `or` of terms, each with its present value. Those that have none are put last."""
    if any(term == decisive for term, _ in terms):
        return decisive
    result = FALSE if decisive == TRUE else TRUE
    for term, _ in sorted(terms, key=lambda each: (each[0].reasons is not None, isinstance(each[1], Unknown)))[::-1]:
        sides = (lambda: decisive, lambda rest=result: rest)
        result = choice(term, *(sides if decisive == TRUE else sides[::-1]))
    return result


class Translator:
    def __init__(self, run: Run, term_of: Callable[[int], Term]) -> None:
        self._run = run
        self._term_of = term_of

    def term(self, link: Linked, tree: Tree | None = None) -> Term:
        tree = link.tree if tree is None else tree
        match tree:
            case Literal(value=value):
                return constant(value)
            case Constant(name=name):
                return Term("PI()") if name == "pi" else constant(CONSTANTS[name].factor)
            case Symbol(name=name):
                return self._term_of(link.slots[name])
            case Call(function="given"):
                return constant(self._now(link, tree))
            case Call(function="ratio", operands=(above, below)):
                is_zero = self.term(link, Comparison((above, Literal((), 0.0, "0")), ("==",)))
                return choice(is_zero, lambda: constant(0), lambda: self.term(link, Arithmetic((above, below), "/")))
            case Logic(operator="and" | "or" as sign, operands=operands):
                return self._logic(link, operands, TRUE if sign == "or" else FALSE)
            case Comparison(operators=(_, _, *_)):
                return self._logic(link, tree.pairs(), FALSE)
        parts = [self.term(link, operand) for operand in tree.operands]
        if any(part.reasons is not None for part in parts):
            return no_value([reason for part in parts for reason in part.reasons or ()])
        is_live = any(part.is_live for part in parts)
        is_unknown_to_excel = isinstance(tree, Call) and tree.function not in _PATTERNS
        if not is_live and (isinstance(tree, Comparison | Membership | Logic) or is_unknown_to_excel):
            return constant(self._now(link, tree))
        if is_unknown_to_excel:
            raise CannotFollowError
        text, binding = _written(tree, parts)
        return Term(text, is_live, binding)

    def _logic(self, link: Linked, operands: Sequence[Tree], decisive: Term) -> Term:
        terms = []
        for operand in operands:
            if (term := self.term(link, operand)) == decisive:
                return decisive
            terms.append((term, self._now(link, operand) if term.is_live else None))
        return combined(terms, decisive=decisive)

    def _now(self, link: Linked, tree: Tree) -> Value:
        return self._run.aside(Linked(tree, link.slots))


def _written(tree: Tree, parts: list[Term]) -> tuple[str, int]:
    match tree:
        case Scaled(unit=unit):
            if unit.factor == 1:
                return parts[0].text, parts[0].binding
            return f"{parts[0].within(_PRODUCT)}*{constant(unit.factor).text}", _PRODUCT
        case Arithmetic(operands=(_,)):  # in Excel a minus sign binds before a power
            return f"-{parts[0].within(_ATOM)}", _RELATION
        case Arithmetic(operator="*") if parts[1].text == "1":
            return parts[0].text, parts[0].binding
        case Arithmetic(operator=sign):
            binding = _BINDINGS[sign]
            left = parts[0].within(_ATOM if binding == _POWER else binding)
            return f"{left}{_SIGNS.get(sign, sign)}{parts[1].within(binding + 1)}", binding
        case Comparison(operators=(sign,)):
            return f"{parts[0].within(_SUM)}{_SIGNS.get(sign, sign)}{parts[1].within(_SUM)}", _RELATION
        case Membership(negated=negated):
            among = f"OR({','.join(f'{parts[0].within(_SUM)}={part.within(_SUM)}' for part in parts[1:])})"
            return f"NOT({among})" if negated else among, _ATOM
        case Logic():
            return f"NOT({parts[0].text})", _ATOM
        case Call(function=name):
            return _PATTERNS[name].format(",".join(part.text for part in parts)), _ATOM
    raise AssertionError(tree)
