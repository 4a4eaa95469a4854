"""Text to a tree, by `grammar/formula.lark`. Nothing in a formula is ever run as Python."""

import math
import re
from functools import cache, lru_cache
from typing import Any

from lark import Lark, Token, Transformer, UnexpectedInput, v_args

from kdsrules.about import GRAMMAR
from kdsrules.errors import RuleError
from kdsrules.language.tree import (
    CONSTANTS,
    Arithmetic,
    Call,
    Comparison,
    Constant,
    Literal,
    Logic,
    Membership,
    Symbol,
    Tree,
    ascii_name,
)

MAX_LENGTH = 1000
MAX_DEPTH = 40

_PLAIN_OPERATORS = {"≤": "<=", "≥": ">=", "≠": "!=", "×": "*", "·": "*", "−": "-", "^": "**"}


def _operator(token: Token) -> str:
    return _PLAIN_OPERATORS.get(token, str(token))


@v_args(inline=True)
class _TreeBuilder(Transformer[Token, Tree]):
    def either(self, *operands: Tree) -> Tree:
        return Logic(operands, "or")

    def both(self, *operands: Tree) -> Tree:
        return Logic(operands, "and")

    def deny(self, operand: Tree) -> Tree:
        return Logic((operand,), "not")

    def compare(self, *parts: Any) -> Tree:
        return Comparison(parts[::2], tuple(map(_operator, parts[1::2])))

    def options(self, *options: Tree) -> tuple[Tree, ...]:
        return options

    def member(self, subject: Tree, options: tuple[Tree, ...]) -> Tree:
        return Membership((subject, *options), negated=False)

    def non_member(self, subject: Tree, options: tuple[Tree, ...]) -> Tree:
        return Membership((subject, *options), negated=True)

    def arithmetic(self, left: Tree, operator: Token, right: Tree) -> Tree:
        return Arithmetic((left, right), _operator(operator))

    def negative(self, _minus: Token, operand: Tree) -> Tree:
        return Arithmetic((operand,), "-")

    def number(self, token: Token) -> Tree:
        if math.isinf(float(token)):
            raise RuleError(f"The number {token} is too large.")
        return Literal((), float(token), str(token))

    def word(self, token: Token) -> Tree:
        return word(token[1:-1])

    def symbol(self, token: Token) -> Tree:
        name = ascii_name(str(token))
        if name in ("true", "false"):
            return Literal((), name == "true", name)
        return Constant((), name) if name in CONSTANTS else Symbol((), name)

    def call(self, name: Token, *arguments: Tree) -> Tree:
        return Call(arguments, str(name))

    def square_root(self, operand: Tree) -> Tree:
        return Call((operand,), "sqrt")


def word(text: str) -> Tree:
    return Literal((), text, f'"{text}"')


@cache
def _parser() -> Lark:
    grammar = (GRAMMAR / "formula.lark").read_text(encoding="utf-8")
    return Lark(grammar, parser="lalr", lexer="basic", transformer=_TreeBuilder())


@lru_cache(maxsize=8192)
def parse(text: str) -> Tree:
    if len(text) > MAX_LENGTH:
        raise RuleError(f"The formula is longer than {MAX_LENGTH} characters. Give parts of it names of their own.")
    try:
        tree: Any = _parser().parse(text)
    except UnexpectedInput as error:
        raise RuleError(_syntax_message(text, error)) from None
    level = [tree]
    for _ in range(MAX_DEPTH):
        level = [operand for part in level for operand in part.operands]
    if level:
        raise RuleError(f"The formula is nested more than {MAX_DEPTH} deep. Give parts of it names of their own.")
    assert isinstance(tree, Tree)
    return tree


def _syntax_message(text: str, error: UnexpectedInput) -> str:
    ended = getattr(getattr(error, "token", None), "type", "") == "$END"
    rest = "" if ended else text[error.pos_in_stream or 0 :]
    if text.count("(") != text.count(")"):
        remedy = "Its brackets do not pair up."
    elif rest.startswith("="):
        remedy = "Write only the right-hand side of an equation, and compare with ==."
    elif rest.startswith("["):
        remedy = "Group with round brackets."
    elif re.match(r"[\w(]", rest):
        remedy = "Write * between factors, as in 2*t or 16*mm."
    else:
        remedy = "Look for a missing operand or a stray sign."
    return f"Cannot read `{text}` {f'at `{rest[:20]}`' if rest else 'to its end'}. {remedy}"
