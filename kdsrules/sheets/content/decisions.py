"""Why a branch was taken, less what only steers the program: whether an input was given, or a force is zero."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from kdsrules.engine.run import Run
from kdsrules.engine.steps import Step
from kdsrules.language.kinds import Value, unit_name
from kdsrules.language.tree import (
    Comparison,
    Literal,
    Logic,
    Membership,
    Scaled,
    Symbol,
    Tree,
    inequality_signs,
    negation,
    symbols,
)
from kdsrules.rulebook.graph import Linked
from kdsrules.rulebook.model import Text
from kdsrules.rulebook.verify import kind_of
from kdsrules.sheets.amounts import amount, digits_to_tell_apart, reading_unit
from kdsrules.sheets.content.typesetting import Typesetter
from kdsrules.sheets.content.voice import Voice
from kdsrules.sheets.model import Rich
from kdsrules.sheets.notation import Math, relation, row


class Reason(NamedTuple):
    """A comparison of numbers that holds; or, with no link, a word or a flag that the job chose."""

    link: Linked | None
    node: int = 0


def reasons(step: Step) -> list[Reason]:
    return [reason for link in step.conditions for reason in _reasons(step.run, link, link.tree, True)]


def _reasons(run: Run, link: Linked, tree: Tree, holds: bool) -> Iterator[Reason]:
    match tree:
        case Logic(operator="not", operands=(inner,)):
            yield from _reasons(run, link, inner, not holds)
        case Logic(operator=sign, operands=operands):
            deciding = (each for each in operands if _value(run, link, each) is holds)
            for operand in operands if (sign == "and") == holds else [each for each in [next(deciding, None)] if each]:
                yield from _reasons(run, link, operand, holds)
        case Symbol(name=name):
            flag = Step(run, link.slots[name], run.outcome(link.slots[name]))
            if flag.source == "derived":
                yield from reasons(flag)
                yield from (reason for each in flag.links for reason in _reasons(run, each, each.tree, holds))
            elif holds:
                yield Reason(None, flag.index)
        case Comparison(operands=(Symbol(name=name), *_)) | Membership(operands=(Symbol(name=name), *_)) if isinstance(
            run.outcome(link.slots[name]).value, str
        ):
            is_match = holds != (tree.negated if isinstance(tree, Membership) else tree.operators == ("!=",))
            if is_match and run.nodes[link.slots[name]].quantity.citation:
                yield Reason(None, link.slots[name])
        case Comparison():
            yield from _compared(run, link, tree, holds)


def _compared(run: Run, link: Linked, tree: Comparison, holds: bool) -> Iterator[Reason]:
    if not holds:
        broken = next((negation(pair) for pair in tree.pairs() if _value(run, link, pair) is False), None)
        if not isinstance(broken, Comparison):
            return
        tree = broken
    values = [_value(run, link, side) for side in tree.operands]
    is_against_zero = any(value == 0 for value in values) and len(values) == 2
    is_by_symmetry = len(set(map(str, values))) == 1 and not any(isinstance(side, Symbol) for side in tree.operands)
    is_measure = all(isinstance(value, float) for value in values) and inequality_signs(tree)
    if is_measure and not is_against_zero and not is_by_symmetry:
        yield Reason(Linked(tree, {name: link.slots[name] for name in symbols(tree)}))


def _value(run: Run, link: Linked, tree: Tree) -> Value:
    return run.aside(Linked(tree, link.slots))


def stated(run: Run, reason: Reason, voice: Voice) -> Rich:
    if reason.link is not None:
        return (comparison(run, reason.link, voice),)
    quantity, value = run.nodes[reason.node].quantity, run.outcome(reason.node).value
    if isinstance(value, bool):
        return voice.prose(
            Text(quantity.name.ko, re.sub(r"^(The|An?|It|There) ", lambda word: word[0].lower(), quantity.name.en))
        )
    return (*voice.prose(quantity.name), " = ", voice.value(value, quantity))


def comparison(run: Run, link: Linked, voice: Voice) -> Math:
    """Each side with its value, as in L_p = 4545 mm < L_b = 6000 mm."""
    tree = link.tree
    assert isinstance(tree, Comparison)
    setter = Typesetter(voice.symbols(run.nodes, link))
    values = [_value(run, link, side) for side in tree.operands]
    units = [unit_name(kind_of(Linked(side, link.slots), run.nodes)) for side in tree.operands]
    lone = (run.nodes[link.slots[side.name]].quantity for side in tree.operands if isinstance(side, Symbol))
    unit = reading_unit(max(units, key=len), next((each.declared.unit_name for each in lone), ""))
    digits = digits_to_tell_apart(values, unit)
    sides = []
    for side, value in zip(tree.operands, values, strict=True):
        is_bare = isinstance(side, Literal) or (isinstance(side, Scaled) and not symbols(side))
        shown = setter.math(side, inline=True)
        if symbols(side) and not is_bare:
            shown = row(shown, relation("="), amount(value, unit, digits))
        sides.append(shown)
    return row(sides[0], *(row(relation(sign), side) for sign, side in zip(tree.operators, sides[1:], strict=True)))
