"""Tables. A row becomes a case of each quantity that the table gives, so the evaluator knows no tables."""

from dataclasses import replace
from itertools import pairwise
from typing import Any, NamedTuple

from kdsrules.documents import List, Map
from kdsrules.errors import Place, RuleError
from kdsrules.language.kinds import Truth, Words
from kdsrules.language.parse import parse, word
from kdsrules.language.tree import (
    Comparison,
    Literal,
    Logic,
    Membership,
    Symbol,
    Tree,
    ascii_name,
    negation,
    substitute,
)
from kdsrules.rulebook.definitions import ASK, declared_jump, formula, in_units, notes
from kdsrules.rulebook.model import Case, Clause, Declaration, Formula, Mode, Note, Quantity
from kdsrules.rulebook.scope import Scope

ANY = "any"
NO_VALUE = "-"


class _Row(NamedTuple):
    place: Place
    keys: list[Any]
    values: list[Any]
    notes: tuple[Note, ...]


def add_table(table: Map, clause: Clause, scope: Scope) -> None:
    keys = [(name, scope.quantity(name, clause)) for name in map(ascii_name, table["by"])]
    given = [_given_quantity(ascii_name(name), clause, table) for name in table["gives"]]
    rows = [_row(row, table["rows"].at(position), len(keys), len(given)) for position, row in enumerate(table["rows"])]
    always = [formula(table["when"], table.at("when")).tree] if "when" in table else []
    # Interpolated rows share their ends, where they agree.
    overrides = table.get("overrides", table.get("interpolate", False))
    like = Case(table.place, None, table=table.get("table", ""), overrides=overrides, jump=declared_jump(table))
    for column, quantity in enumerate(given):
        filled = [row for row in rows if row.values[column] != NO_VALUE]
        found: list[tuple[_Row, list[Tree], Formula | None]]
        if table.get("interpolate"):
            found = [_between(pair, keys, column, quantity) for pair in pairwise(rows) if _continues(pair, column)]
        else:
            found = [(row, _conditions(row, keys), _cell(row, column, quantity, table)) for row in filled]
        quantity.cases += tuple(
            replace(like, place=row.place, formula=value, when=_all(always + tests, row.place), notes=row.notes)
            for row, tests, value in found
        )


def _given_quantity(name: str, clause: Clause, table: Map) -> Quantity:
    quantity = clause.quantities.get(name)
    if quantity is None or quantity.role or quantity.mode is not Mode.FIRST:
        raise RuleError(f"Declare `{name}` under `quantities`, with no definition but `cases`.", table.at("gives"))
    return quantity


def _row(cells: List, place: Place, keys: int, values: int) -> _Row:
    noted = bool(cells) and isinstance(cells[-1], Map)
    body = cells[:-1] if noted else list(cells)
    if len(body) != keys + values or any(isinstance(cell, Map | List) for cell in body[keys:]):
        remedy = "Put a cell that holds a comma in quotes."
        raise RuleError(f"This row must have {keys} key and {values} value cells. {remedy}", place)
    return _Row(place, body[:keys], body[keys:], notes(cells[-1]) if noted else ())


def learn_choices(tables: list[Map], clause: Clause) -> None:
    """A text input that chooses the rows of its clause's tables may be just the words in those columns."""
    words: dict[Quantity, list[str]] = {}
    for table in tables:
        for column, name in enumerate(table["by"]):
            key = clause.quantities.get(ascii_name(name))
            if key is not None and key.declared.kind == Words():
                cells = (cell for row in table["rows"] if len(row) > column for cell in _listed(row[column]))
                words.setdefault(key, []).extend(cell for cell in cells if isinstance(cell, str) and cell != ANY)
    for key, choices in words.items():
        key.declared = replace(key.declared, kind=Words(tuple(dict.fromkeys(choices))))


def _listed(cell: Any) -> list[Any]:
    return cell if isinstance(cell, List) else [cell]


def _conditions(row: _Row, keys: list[tuple[str, Quantity]]) -> list[Tree]:
    pairs = zip(row.keys, keys, strict=False)
    return [_condition(cell, name, key.declared, row.place) for cell, (name, key) in pairs if cell != ANY]


def _condition(cell: Any, name: str, key: Declaration, place: Place) -> Tree:
    subject = Symbol((), name)
    if isinstance(cell, Map):
        raise RuleError("A key cell is a word, a number, a list of them, or a range.", place)
    if isinstance(key.kind, Truth) and isinstance(cell, bool):
        return subject if cell else negation(subject)
    if isinstance(key.kind, Words | Truth):
        options = [word(item) if isinstance(item, str) else formula(item, place).tree for item in _listed(cell)]
        return _among(subject, options)
    options = [formula(item, place).tree for item in _listed(cell)]
    is_range = len(options) == 1 and isinstance(options[0], Comparison)
    return in_units(options[0] if is_range else _among(subject, options), {name: key.unit})


def _among(subject: Tree, options: list[Tree]) -> Tree:
    return Comparison((subject, *options), ("==",)) if len(options) == 1 else Membership((subject, *options), False)


def _all(conditions: list[Tree], place: Place) -> Formula | None:
    if not conditions:
        return None
    return Formula(conditions[0] if len(conditions) == 1 else Logic(tuple(conditions), "and"), place)


def _cell(row: _Row, column: int, quantity: Quantity, table: Map) -> Formula | None:
    cell = row.values[column]
    if cell == ASK:
        return None
    # In a column of text a cell is that text, unless it names one of the keys.
    if quantity.declared.kind == Words() and isinstance(cell, str) and cell not in table["by"]:
        return Formula(word(cell), row.place)
    return formula(cell, row.place, quantity.declared)


def _continues(pair: tuple[_Row, _Row], column: int) -> bool:
    low, high = pair
    return low.keys[:-1] == high.keys[:-1] and not any(row.values[column] in (NO_VALUE, ASK) for row in pair)


def _between(
    pair: tuple[_Row, _Row], keys: list[tuple[str, Quantity]], column: int, quantity: Quantity
) -> tuple[_Row, list[Tree], Formula]:
    name, key = keys[-1]
    parts = {"x": in_units(Symbol((), name), {name: key.declared.unit})}
    for index, row in enumerate(pair):
        if not isinstance(row.keys[-1], str):
            raise RuleError("To interpolate, the last key of each row must be one number.", row.place)
        parts[f"x_{index}"] = formula(row.keys[-1], row.place).tree
        parts[f"y_{index}"] = formula(row.values[column], row.place, quantity.declared).tree
    low, high = parts["x_0"], parts["x_1"]
    if isinstance(low, Literal) and isinstance(high, Literal) and not float(low.value) < float(high.value):
        raise RuleError("To interpolate, the rows must rise in their last key.", pair[1].place)

    def filled(pattern: str) -> Tree:
        return substitute(parse(pattern), lambda symbol: parts[symbol.name])

    conditions = [*_conditions(pair[0], keys[:-1]), filled("x_0 <= x <= x_1")]
    return pair[0], conditions, Formula(filled("y_0 + (y_1 - y_0)*(x - x_0)/(x_1 - x_0)"), pair[0].place)
