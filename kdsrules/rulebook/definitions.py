"""How each quantity is found: its formulas, cases and guards, from its entry."""

from dataclasses import replace
from typing import Any

from kdsrules.documents import List, Map
from kdsrules.errors import KdsRulesError, Place, RuleError
from kdsrules.language.kinds import TRUTH, Words
from kdsrules.language.parse import parse, word
from kdsrules.language.tree import Arithmetic, Call, Comparison, Literal, Scaled, Symbol, Tree, ascii_name, substitute
from kdsrules.language.units import NUMBER, ONE, Unit, parse_unit
from kdsrules.rulebook.declarations import text
from kdsrules.rulebook.model import (
    UNCOVERED,
    Case,
    Clause,
    Declaration,
    Formula,
    Guard,
    Mode,
    Note,
    Quantity,
    Role,
    Stop,
)

ASK = "ask"
CONDITION = Declaration(kind=TRUTH)

_MODES = {
    "value": Mode.FIRST,
    "require": Mode.FIRST,
    "cases": Mode.FIRST,
    "default": Mode.FIRST,
    "one_of": Mode.ONE_OF,
    "least": Mode.LEAST,
    "greatest": Mode.GREATEST,
    "sum": Mode.SUM,
    "each": Mode.EACH,
    "root": Mode.ROOT,
}
# Said once for a quantity, these hold for each of its cases.
_HANDED_DOWN = ("at_most", "at_least", "units", "table", "jump")


def formula(written: str | bool, place: Place, of: Declaration = CONDITION) -> Formula:
    """A choice of the quantity stands for that word, and a bare number is in the quantity's unit."""
    if isinstance(written, bool):
        return Formula(Literal((), written, str(written).lower()), place)
    if isinstance(of.kind, Words) and written in of.kind.choices:
        return Formula(word(written), place)
    try:
        tree = parse(written)
    except KdsRulesError as error:
        raise RuleError(error.message, place) from None
    bare = tree.operands[0] if isinstance(tree, Arithmetic) and len(tree.operands) == 1 else tree
    is_number = isinstance(bare, Literal) and type(bare.value) is float
    return Formula(Scaled((tree,), of.unit) if is_number and of.unit != ONE else tree, place)


def in_units(tree: Tree, units: dict[str, Unit]) -> Tree:
    """The tree with each of these symbols as a pure number of its unit."""

    def scaled(symbol: Symbol) -> Tree:
        unit = units.get(symbol.name)
        return symbol if unit is None else Scaled((symbol,), Unit(1 / unit.factor, NUMBER / unit.dimension))

    return substitute(tree, scaled)


def notes(entry: Map) -> tuple[Note, ...]:
    return tuple(Note(kind, said) for kind in ("erratum", "reading") if (said := text(entry.get(kind))))


def declared_jump(entry: dict[str, Any]) -> float:
    return float(entry.get("jump", "0").rstrip("% ")) / 100


def helper(symbol: str, clause: Clause, definition: Formula, declared: Declaration = CONDITION) -> Quantity:
    """A quantity of one formula that the loader makes: a gate, or a value handed to an application."""
    is_alias = isinstance(definition.tree, Symbol)
    return Quantity(
        symbol,
        clause,
        definition.place,
        clause.number,
        declared,
        Mode.ALIAS if is_alias else Mode.FIRST,
        (Case(definition.place, definition),),
        plumbing=True,
    )


def gate(entry: Map, key: str, clause: Clause) -> Quantity | None:
    return helper(key, clause, formula(entry[key], entry.at(key))) if key in entry else None


def define(quantity: Quantity, entry: Map) -> None:
    if quantity.mode is Mode.ALIAS:
        quantity.cases = (Case(quantity.place, formula(entry["value"], quantity.place)),)
        return
    quantity.gate = gate(entry, "when", quantity.clause)
    if uncovered := entry.get("uncovered"):
        quantity.uncovered = UNCOVERED if uncovered is True else text(uncovered)
    key = _defining_key(quantity, entry)
    if key is not None and not isinstance(entry[key], List):
        quantity.cases = (_case(quantity, entry, key, {}, own_condition=False),)
    else:
        quantity.notes = notes(entry)
        quantity.guards = _guards(entry, None, quantity.symbol)
        handed_down = {name: entry[name] for name in _HANDED_DOWN if name in entry}
        quantity.cases = () if key is None else _cases(quantity, entry[key], key, handed_down)
    quantity.mode = _MODES[key or "cases"]
    if "over" in entry:
        quantity.operands = (formula(entry["over"], entry.at("over")),)
    if "between" in entry:
        quantity.operands = tuple(formula(bound, entry.at("between"), quantity.declared) for bound in entry["between"])


def _defining_key(quantity: Quantity, entry: Map) -> str | None:
    keys = [key for key in _MODES if key in entry]
    key = keys[0] if keys else None
    single = key is not None and not isinstance(entry[key], List)
    over_a_list = single and key in ("least", "greatest", "sum", "each")
    capped = "at_most" in entry or "at_least" in entry
    mistakes = (
        (len(keys) > 1, f"Define it in one way only, not by both `{'` and `'.join(keys[:2])}`."),
        (over_a_list != ("over" in entry), "`over` goes with one formula under `sum`, `each`, `least` or `greatest`."),
        ((key == "root") != ("between" in entry), "`root` and `between` go together."),
        (capped and (key in (None, "root", "one_of") or over_a_list), "Put the cap on a quantity of its own."),
        ("eq" in entry and not single, "Put `eq` on the case that it numbers."),
        (key == "require" and quantity.role is None, "`require` belongs under `requirements`; here, write `value`."),
        (quantity.role not in (None, Role.MANUAL) and key is None, "A requirement needs `require` or `cases`."),
        (quantity.role is Role.MANUAL and key is not None, "A manual provision has nothing to compute."),
    )
    for made, message in mistakes:
        if made:
            raise RuleError(message, quantity.place)
    return key


def _cases(quantity: Quantity, entries: List, under: str, handed_down: dict[str, Any]) -> tuple[Case, ...]:
    allowed = ["require"] if quantity.role else ["value", "default"] if under == "cases" else ["value"]
    cases = []
    for position, entry in enumerate(entries):
        if not isinstance(entry, Map):
            written, entry = entry, Map(entries.at(position))
            entry[allowed[0]] = written
        keys = [key for key in ("value", "default", "require") if key in entry]
        if len(keys) != 1 or keys[0] not in allowed:
            raise RuleError(f"Each case here has one `{'` or `'.join(allowed)}`.", entries.at(position))
        case = _case(quantity, entry, keys[0], handed_down, own_condition=True)
        cases.append(replace(case, is_default=True) if under == "default" else case)
    return tuple(cases)


def _case(quantity: Quantity, entry: Map, key: str, handed_down: dict[str, Any], *, own_condition: bool) -> Case:
    said = handed_down | entry
    place = entry.at(key)
    value = None if said[key] == ASK and key in ("value", "default") else _value(quantity, said, key, place)
    return Case(
        place,
        value,
        formula(said["when"], entry.at("when")) if own_condition and "when" in said else None,
        _guards(entry, value, quantity.symbol),
        said.get("eq", ""),
        said.get("table", ""),
        text(said.get("name")) if own_condition else None,
        notes(entry),
        is_default=key == "default",
        overrides=said.get("overrides", False),
        means=text(said.get("means")),
        jump=declared_jump(said),
    )


def _value(quantity: Quantity, said: dict[str, Any], key: str, place: Place) -> Formula:
    declared = CONDITION if key in ("require", "root") else quantity.declared
    tree = formula(said[key], place, declared).tree
    if "units" in said and not isinstance(tree, Scaled):
        tree = in_units(tree, {ascii_name(name): parse_unit(unit) for name, unit in said["units"].items()})
        tree = tree if declared is CONDITION else Scaled((tree,), declared.unit)
    for limit, function in (("at_least", "max"), ("at_most", "min")):
        if limit in said:
            tree = Call((tree, formula(said[limit], place, declared).tree), function)
    signs = tree.operators if isinstance(tree, Comparison) else ()
    if quantity.role is Role.STRENGTH and signs not in (("<=",), ("<",), (">=",), (">",)):
        raise RuleError("A strength requirement is one inequality, such as P_u <= phi_P_n. Or give a `kind`.", place)
    return Formula(tree, place)


def _guards(entry: Map, value: Formula | None, symbol: str) -> tuple[Guard, ...]:
    guards = []
    for guard in entry.get("guards", ()):
        tree = formula(guard["require"], guard.at("require")).tree
        if value is not None:  # a limit of scope on the result itself
            tree = substitute(tree, lambda found: value.tree if found.name == symbol else found)
        why = text(guard["why"])
        assert why is not None
        guards.append(Guard(Formula(tree, guard.at("require")), Stop(guard["else"]), why))
    return tuple(guards)
