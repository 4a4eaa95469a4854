"""Altering each constant, operator and table value in turn, to find those that no example would notice."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace

from kdsrules.audit.examples import Trial
from kdsrules.errors import Place, RuleError
from kdsrules.language.kinds import Kind, Words
from kdsrules.language.printing import number_text, to_text
from kdsrules.language.tree import Arithmetic, Call, Comparison, Literal, Logic, Membership, Tree
from kdsrules.rulebook.graph import Linked, Node, Rulebook
from kdsrules.rulebook.model import Formula
from kdsrules.rulebook.verify import verify_node

# Small enough to stand for a slip in a second digit.
NUMBER_STEP = 1.05

_OPERATORS = {"+": "-", "-": "+", "*": "/", "/": "*", "**": "*", "and": "or", "or": "and"}
_RELATIONS = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "!=", "!=": "=="}
_FUNCTIONS = {"min": "max", "max": "min", "sin": "cos", "cos": "sin", "floor": "ceiling", "ceiling": "floor"}


@dataclass(frozen=True)
class Mutant:
    place: Place
    symbol: str
    before: Tree
    after: Tree
    noticed: bool

    def __str__(self) -> str:
        change = f"`{to_text(self.before)}` to `{to_text(self.after)}`"
        return f"{self.place}: no example notices {change} in {self.symbol}"


@dataclass
class _Site:
    """One formula of a rule file, with every node that evaluates it."""

    formula: Formula
    copied: Tree | None  # a part that is written elsewhere, and is altered there
    result: Kind | None
    links: list[Linked] = field(default_factory=list)
    nodes: list[int] = field(default_factory=list)


def mutate(book: Rulebook, trials: list[Trial], within: Callable[[Place], bool] = lambda _: True) -> Iterator[Mutant]:
    """Alters the book in place, and restores it. An alteration that loading would refuse is no test of the examples."""
    readers: dict[int, list[Trial]] = {}
    for trial in trials:
        if not trial.mismatches:
            for index in {step.index for step in trial.steps}:
                readers.setdefault(index, []).append(trial)
    for site in _sites(book):
        if not within(site.formula.place):
            continue
        node = book.nodes[site.nodes[0]]
        affected = list(dict.fromkeys(trial for index in site.nodes for trial in readers.get(index, ())))
        affected.sort(key=lambda trial: trial.entry.clause is not node.quantity.clause)
        for before, after, whole in _alterations(site.formula.tree, site.copied, site.result):
            _install(site, whole)
            try:
                if not _loads(node, book):
                    continue
                killer = next((trial for trial in affected if trial.run()), None)
            finally:
                _install(site, site.formula.tree)
            if killer:  # it is the likeliest to notice the next one too
                affected.insert(0, affected.pop(affected.index(killer)))
            yield Mutant(site.formula.place, node.quantity.symbol, before, after, killer is not None)


def _install(site: _Site, tree: Tree) -> None:
    for link in site.links:
        link.tree, link.compiled = tree, None


def _loads(node: Node, book: Rulebook) -> bool:
    try:
        verify_node(node, book.nodes)
    except RuleError:
        return False
    return True


def _sites(book: Rulebook) -> list[_Site]:
    sites: dict[Formula, _Site] = {}
    for index, node in enumerate(book.nodes):
        quantity = node.quantity
        found: list[tuple[Formula | None, Linked | None, Tree | None, Kind | None]] = [
            *((written, link, None, None) for written, link in zip(quantity.operands, node.operands, strict=True)),
            *((guard.condition, link, None, None) for guard, link in node.guards),
        ]
        for branch in node.branches:
            value = branch.case.formula
            found += [
                (value, branch.formula, None, quantity.declared.kind),
                (branch.case.when, branch.when, None, None),
            ]
            found += [(guard.condition, link, value.tree if value else None, None) for guard, link in branch.guards]
        for formula, link, copied, result in found:
            if formula and link:
                site = sites.setdefault(formula, _Site(formula, copied, result))
                site.links.append(link)
                site.nodes.append(index)
    return sorted(sites.values(), key=lambda site: (site.formula.place.file, site.formula.place.line))


def _alterations(tree: Tree, copied: Tree | None, result: Kind | None = None) -> Iterator[tuple[Tree, Tree, Tree]]:
    """Each as the part before, the part after, and the whole tree after."""
    if tree == copied:
        return
    for altered in _altered(tree, result):
        yield tree, altered, altered
    for position, operand in enumerate(tree.operands):
        for before, after, whole in _alterations(operand, copied):
            operands = (*tree.operands[:position], whole, *tree.operands[position + 1 :])
            yield before, after, replace(tree, operands=operands)


def _altered(tree: Tree, result: Kind | None) -> Iterator[Tree]:
    match tree:
        case Literal(value=bool(truth)):
            yield Literal((), not truth, str(not truth).lower())
        case Literal(value=float(number)):
            changed = number * NUMBER_STEP or 1.0
            yield Literal((), changed, number_text(changed))
        case Literal(value=str(word)) if isinstance(result, Words):
            other = next((choice for choice in result.choices if choice != word), "another")
            yield Literal((), other, f'"{other}"')
        case Arithmetic(operands=(operand,)) | Logic(operands=(operand,)):
            yield operand
        case Arithmetic(operator=sign) | Logic(operator=sign):
            yield replace(tree, operator=_OPERATORS[sign])
        case Comparison(operators=signs):
            for position, sign in enumerate(signs):
                yield replace(tree, operators=(*signs[:position], _RELATIONS[sign], *signs[position + 1 :]))
        case Membership(negated=negated):
            yield replace(tree, negated=not negated)
        case Call(function=name) if name in _FUNCTIONS:
            yield replace(tree, function=_FUNCTIONS[name])
        case Call(function="abs", operands=(operand,)):
            yield operand
