"""Running a draft: its result or its mistakes, and the inputs that its path has come to."""

import re
from contextlib import suppress
from functools import cached_property, lru_cache

from kdsrules.api import Code, check_entry
from kdsrules.audit.inputs import Input, inputs_of
from kdsrules.engine.outcome import Outcome
from kdsrules.errors import InputError
from kdsrules.inputs.jobs import read_inputs
from kdsrules.language.kinds import Value
from kdsrules.language.tree import ascii_name
from kdsrules.result import Result
from kdsrules.web.draft import Draft

_inputs_of = lru_cache(32)(inputs_of)


class Attempt:
    def __init__(self, code: Code, check: str, draft: Draft, lang: str) -> None:
        self.book = code._book
        self.entry = check_entry(self.book, check)
        self.names = code._names_of(self.entry, is_check=True)
        self.draft = draft
        self.given = draft.inputs()
        self.mistakes: dict[str, str] = {}  # by input; that of the job as a whole is under ""
        self.result: Result | None = None
        for name, value in self.given.items():
            try:
                read_inputs({name: value}, self.names.target, None)
            except InputError as error:
                self.mistakes[name] = error.say(lang).removeprefix(f"`{name}`: ")
        if not self.mistakes:
            self._run(code, lang)

    def _run(self, code: Code, lang: str) -> None:
        try:
            self.result = code._check(
                self.entry, self.given, self.draft.head.get("name", ""), None, self.draft.confirmed
            )
        except InputError as error:
            named = {"", *re.findall(r"[\w.]*\w", error.message)} & {"", *self.given}
            self.mistakes = dict.fromkeys(named, error.say(lang))
        else:
            self.result._subject.update(self.draft.head)

    @cached_property
    def offered(self) -> dict[str, Input]:
        """Those with a default come first: they are the commoner."""
        return {
            each.name: each for each in sorted(_inputs_of(self.book, self.entry), key=lambda each: not each.default)
        }

    def is_read(self, name: str) -> bool:
        return not self._read.keys().isdisjoint(self._nodes(name))

    def is_met(self, name: str) -> bool:
        """Whether the rules have read a name; or, of one that they cannot derive, asked if it is given."""
        each = self.input(name)
        may_be_asked = each is not None and (each.quantity.is_asked or each.quantity.declared.demand)
        return self.is_read(name) or (may_be_asked and not self._asked_about.isdisjoint(self._nodes(name)))

    def value_of(self, name: str) -> Value:
        """None where it has none, or several."""
        values = [self._read[index].value for index in self._nodes(name) if index in self._read]
        return values[0] if values and values.count(values[0]) == len(values) else None

    def input(self, name: str) -> Input | None:
        """Any name that a job may give, derived ones too."""
        found = (Input(name, self.book.nodes[index].quantity) for index in self._nodes(name))
        return self.offered.get(name) or next(found, None) or self._shared(name)

    def _shared(self, name: str) -> Input | None:
        quantity = self.book.shared.get(name)
        return Input(name, quantity) if quantity and name not in self.mistakes else None

    def _nodes(self, name: str) -> tuple[int, ...]:
        with suppress(InputError):
            return self.names.target(ascii_name(name)).nodes
        return ()

    @cached_property
    def _read(self) -> dict[int, Outcome]:
        outcomes = self.result._assessment.run.outcomes if self.result else {}
        parts = (part.run.outcomes for outcome in outcomes.values() for part in outcome.parts)
        return {index: outcome for each in (*parts, outcomes) for index, outcome in each.items()}

    @cached_property
    def _asked_about(self) -> set[int]:
        worked = (self.book.nodes[index] for index, outcome in self._read.items() if not outcome.given)
        return {index for node in worked for index in node.tested_for_presence().values()}
