"""The three things that can be asked of a rulebook: a check, a clause, and one equation."""

import math
from collections.abc import Mapping

from kdsrules.engine.assessment import Assessment, Given, node_values
from kdsrules.engine.findings import Finding
from kdsrules.engine.naming import Names
from kdsrules.engine.run import Run
from kdsrules.engine.steps import with_values
from kdsrules.errors import InputError, did_you_mean
from kdsrules.language.tree import Comparison, symbols
from kdsrules.rulebook.graph import Branch, Entry, Gated, Linked, Node, Rulebook
from kdsrules.rulebook.model import Declaration, Quantity, Role, Stop, Text
from kdsrules.rulebook.references import Selection
from kdsrules.rulebook.verify import kind_of


def assess_check(
    book: Rulebook, entry: Entry, names: Names, given: Mapping[str, Given], run: Run | None = None
) -> Assessment:
    run = run or Run(book.nodes, node_values(given))
    stops = _not_applicable(run, entry)
    return Assessment(
        run, given, entry.requirements, entry.needs, entry.results, stops, is_check=True, spellings=names.spellings
    )


def assess_clause(book: Rulebook, selection: Selection, given: Mapping[str, Given]) -> Assessment:
    """Reports all that can be computed. What the clause leads up to must be; its side quantities need not."""
    entry = selection.entry
    chosen = {quantity.symbol: entry.names[quantity.symbol] for quantity in selection.quantities}
    own = {index for symbol, index in chosen.items() if book.nodes[index].quantity is entry.clause.quantities[symbol]}
    read = set(book.reachable(child for index in own for child in book.nodes[index].children))
    values = {
        symbol: Gated.of(book.nodes, index) for symbol, index in chosen.items() if not book.nodes[index].quantity.role
    }
    needs = [
        each for each in values.values() if each.node in own - read and not book.nodes[each.node].quantity.is_input
    ]
    requirements = [each for each in entry.requirements if selection.whole or each.node in own]
    for quantity in selection.quantities:
        if quantity.printed and [other.printed for other in selection.quantities].count(quantity.printed) == 1:
            values.setdefault(quantity.printed, values[quantity.symbol])
    run = Run(book.nodes, node_values(given))
    return Assessment(run, given, requirements, needs, values, _not_applicable(run, entry))


def assess_equation(book: Rulebook, selection: Selection, given: Mapping[str, Given]) -> Assessment:
    """One formula whatever its condition. Of an inequality, the result is its right-hand side."""
    (quantity,) = selection.quantities
    branch = selection.branch
    assert branch is not None and branch.formula is not None
    index = selection.entry.names[quantity.symbol]
    values = node_values(given)
    values.pop(index, None)
    nodes = [*book.nodes]
    run = Run(nodes, values)
    run.outcomes[index] = run.derive(index, branch)
    if quantity.role is None:
        return Assessment(run, given, [], [Gated(index)], {quantity.symbol: Gated(index)})
    nodes.append(_right_hand_side(quantity, branch, book))
    side = Gated(len(nodes) - 1)
    judged = [Gated(index)] if isinstance(run.outcomes[index].value, float | bool) else []
    return Assessment(run, given, judged, [side], {"limit": side})


def confirmable(book: Rulebook, entry: Entry, ids: list[str]) -> frozenset[str]:
    """Confirming a provision records that the engineer saw to it. It never changes a verdict."""
    nodes = (book.nodes[gated.node] for gated in entry.requirements)
    known = {node.id for node in nodes if node.quantity.role in (Role.MANUAL, Role.DETAILING, Role.ADVICE)}
    for each in ids:
        if each not in known:
            raise InputError(
                f"`confirmed`: this check leaves no provision `{each}` to the engineer.{did_you_mean(each, known)}"
            )
    return frozenset(ids)


def _right_hand_side(requirement: Quantity, branch: Branch, book: Rulebook) -> Node:
    link = branch.formula
    assert link is not None
    tree = link.tree.operands[-1] if isinstance(link.tree, Comparison) else link.tree
    side = Linked(tree, {name: link.slots[name] for name in symbols(tree)})
    declared = Declaration(requirement.name, kind=kind_of(side, book.nodes), minimum=-math.inf)
    quantity = Quantity("limit", requirement.clause, requirement.place, requirement.citation, declared)
    quantity.other_part = requirement.other_part
    return Node(quantity, branches=(Branch(branch.case, (), None, (), side),))


def _not_applicable(run: Run, entry: Entry) -> list[Finding]:
    """A clause that is asked for by name is taken to apply, unless the inputs show that it does not."""
    gate = None if entry.gate is None else run.outcome(entry.gate)
    if gate is None or gate.value is not False:
        return []
    shown = with_values(run, gate.branch.formula) if gate.branch and gate.branch.formula else "its condition holds"
    text = Text(f"이 조항은 다음 경우에만 적용된다: {shown}", f"The clause applies only where {shown}")
    return [Finding(Stop.OUT_OF_SCOPE.value, "", entry.clause.number, text, code=entry.clause.code)]
