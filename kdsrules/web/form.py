"""The fields of a check, from its rules: those that the path so far has come to, and no others."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

from kdsrules.audit.inputs import Input
from kdsrules.errors import InputError
from kdsrules.language.kinds import Items, Truth, Words
from kdsrules.language.units import parse_unit
from kdsrules.mechanics.library import SECTION
from kdsrules.mechanics.sections import DIMENSIONS, catalogue
from kdsrules.rulebook.model import Declaration
from kdsrules.sheets import notation
from kdsrules.sheets.amounts import number
from kdsrules.sheets.content.voice import Voice
from kdsrules.sheets.model import Rich
from kdsrules.web.attempt import Attempt
from kdsrules.web.draft import key_of, unit_key
from kdsrules.web.measures import apart, has_unit, units_for
from kdsrules.web.words import said

MAIN = "main"
GROUPS = (MAIN, "forces", "defaults", "optional", "derived")
_MOST_LISTED = 12  # more choices than this are typed, with completion


class Box(NamedTuple):
    """Something to type in, or with `choices` to pick from."""

    key: str
    text: str
    choices: Sequence[tuple[str, str]] = ()
    completions: Sequence[str] = ()


class Column(NamedTuple):
    label: Rich
    unit: Box | None
    boxes: list[Box]


@dataclass
class Field:
    name: str
    label: Rich = ()
    symbol: Rich = ()
    help: Rich = ()
    placeholder: str = ""
    columns: list[Column] = field(default_factory=list)
    is_list: bool = False
    is_given: bool = False
    state: str = ""  # mistaken, missing or unused
    remark: str = ""


class Form:
    """`kept` are the names that stand in the main group, where they stay so that nothing moves under the cursor."""

    def __init__(self, attempt: Attempt, voice: Voice, kept: Sequence[str], focus: str) -> None:
        self._attempt = attempt
        self._voice = voice
        sample = attempt.entry.clause.check.job if attempt.entry.clause.check else {}
        assessment = attempt.result._assessment if attempt.result else None
        self._unused = assessment.unused if assessment else []
        self._missing = {each.name: each for each in assessment.missing} if assessment else {}
        # While there is a mistake there is no path, and the form stands still.
        held = {focus, *attempt.given, *self._missing, *(() if assessment else (*attempt.draft.typed, *sample))}
        main = dict.fromkeys([*sample, *kept, *self._missing])
        self.groups: dict[str, list[Field]] = {group: [] for group in GROUPS}
        for name in filter(None, dict.fromkeys([*main, *attempt.offered, *attempt.draft.typed, focus])):
            if name in held or ((name in main or name in attempt.offered) and attempt.is_met(name)):
                each = attempt.input(name)
                group = MAIN if name in main else _group(each, is_read=attempt.is_read(name))
                self.groups[group].append(self._field(name, each))

    def provisions(self) -> Iterator[tuple[str, Rich, bool]]:
        """Those that are left to the engineer: the id, the words, and whether it is confirmed."""
        result, confirmed = self._attempt.result, self._attempt.draft.confirmed
        findings = result._assessment.assumptions if result else []
        left = {each.symbol: each.text for each in findings if each.kind in ("engineer", "confirmed")}
        for id in dict.fromkeys([*left, *confirmed]):
            yield id, self._voice.prose(left[id]) if id in left else (id,), id in confirmed

    def other_names(self) -> dict[str, str]:
        """All that may be added, derived quantities too."""
        attempt = self._attempt
        shared = {each.symbol: each for each in attempt.names.reachable if each.shared}
        results = {name: attempt.book.nodes[gated.node].quantity for name, gated in attempt.entry.results.items()}
        offered = {name: each.quantity for name, each in attempt.offered.items()}
        return {name: self._voice.say(quantity.name) for name, quantity in (offered | shared | results).items()}

    def _field(self, name: str, each: Input | None) -> Field:
        attempt, voice = self._attempt, self._voice
        typed = attempt.draft.typed.get(name, "")
        found = Field(name, (name,), is_given=name in attempt.given)
        declared = each.quantity.declared if each else None
        if each and declared:
            found.label, found.symbol = voice.prose(each.quantity.name), (notation.symbol(name) or "",)
            found.help = voice.prose(declared.help) if declared.help else ()
        if not typed and declared and isinstance(declared.kind, Items):
            typed = []
        if isinstance(typed, list):
            found.is_list, found.columns = True, self._columns(name, typed, declared)
        else:
            found.columns = [self._column((), name, "", [(key_of(name), typed)], declared)]
            unit = found.columns[0].unit
            found.placeholder = self._standing_in(each, unit.text if unit else "") if each else ""
        found.state, found.remark = self._state(name)
        return found

    def _state(self, name: str) -> tuple[str, str]:
        lang = self._voice.lang
        if name in self._attempt.mistakes:
            return "mistaken", self._attempt.mistakes[name]
        if missing := self._missing.get(name):
            others = ", ".join(missing.alternatives)
            return "missing", said("needed or" if others else "needed", lang, others=others)
        return ("unused", said("unused", lang)) if name in self._unused else ("", "")

    def _standing_in(self, each: Input, unit: str) -> str:
        """The value that the rules take while a field is blank."""
        value = None if each.name in self._attempt.given else self._attempt.value_of(each.name)
        if isinstance(value, float):
            with suppress(InputError):
                return notation.plain(number(value / parse_unit(unit).factor))
        return self._voice.word(value, each.quantity.symbol).shown if isinstance(value, str | bool) else ""

    def _columns(self, name: str, rows: list[dict[str, str]], declared: Declaration | None) -> list[Column]:
        fields = dict(declared.fields) if declared else {}
        rows = rows if rows and not any(rows[-1].values()) else [*rows, {}]
        columns = []
        for column in dict.fromkeys([*fields, *(at for row in rows for at in row)]):
            kind = fields.get(column)
            label = self._voice.prose(kind.name) if kind and kind.name else (column,)
            cells = [(key_of(name, at, column), row.get(column, "")) for at, row in enumerate(rows)]
            columns.append(self._column(label, name, column, cells, kind))
        return columns

    def _column(
        self, label: Rich, name: str, column: str, cells: list[tuple[str, str]], declared: Declaration | None
    ) -> Column:
        keys, texts = [key for key, _ in cells], [text for _, text in cells]
        unit = None
        if declared and has_unit(declared):
            key = unit_key(name, column)
            chosen = self._attempt.draft.units.get(key)
            if chosen is None:
                texts, chosen = apart(texts, declared)
            unit = Box(key, chosen, [(each, _unit_label(each)) for each in units_for(declared, chosen)])
        return Column(
            label, unit, [self._box(*cell, column or name, declared) for cell in zip(keys, texts, strict=True)]
        )

    def _box(self, key: str, text: str, symbol: str, declared: Declaration | None) -> Box:
        kind = declared.kind if declared else None
        if isinstance(kind, Truth):
            choices = {str(each).lower(): self._voice.word(each, symbol).shown for each in (True, False)}
        elif isinstance(kind, Words) and 0 < len(kind.choices) <= _MOST_LISTED:
            choices = {each: self._voice.word(each, symbol).shown for each in kind.choices}
        else:
            return Box(
                key, text, (), _sections() if kind == SECTION else kind.choices if isinstance(kind, Words) else ()
            )
        return Box(key, text, list(({"": ""} | choices | {text: choices.get(text, text)}).items()))


def _group(each: Input | None, *, is_read: bool) -> str:
    if each is None:
        return MAIN
    if each.quantity.declared.demand:
        return "forces"
    if each.quantity.is_input or (each.default and is_read):
        return "defaults" if each.default and is_read else "optional"
    return "derived"


def _unit_label(name: str) -> str:
    return notation.unit(name).shown.strip() if name else "?"


@cache
def _sections() -> list[str]:
    return [section.name for shape in DIMENSIONS for section in catalogue(shape)]
