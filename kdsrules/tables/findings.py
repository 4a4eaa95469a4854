"""What a table's rows came to, in words. The words come from running a row as a single job."""

import math
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

import numpy as np

from kdsrules.engine.columns.assessment import COMPUTED, FAILED, VERDICTS
from kdsrules.errors import InputError
from kdsrules.sheets.content import verdicts
from kdsrules.sheets.content.voice import Voice
from kdsrules.tables.checker import Checked, Checker
from kdsrules.tables.words import said

MOST_PROBLEMS = 1000  # rows that are listed one by one
_EXPLAINED = 100
_BEYOND = 1e6  # any ratio that matters


@dataclass
class Outcome:
    """A member, by its governing row."""

    name: str
    verdict: str
    ratio: float | None = None
    governing: str = ""
    requirement: str = ""
    clause: str = ""
    element: str = ""
    combination: str = ""
    station: str = ""
    line: int | None = None
    message: str = ""
    job: dict[str, Any] | None = None

    @property
    def gravity(self) -> tuple[int, float]:
        return VERDICTS.index(self.verdict), math.inf if self.ratio is None else self.ratio

    def where(self, lang: str) -> str:
        if self.combination:
            return said("where", lang, element=self.element, combination=self.combination, station=self.station)
        return "" if self.line is None else said("line", lang, line=self.line)


@dataclass
class Report:
    readings: list[tuple[str, list[tuple[str, str]]]] = field(default_factory=list)  # of each file
    notices: dict[str, None] = field(default_factory=dict)
    outcomes: list[Outcome] = field(default_factory=list)  # every member; of a flat table, the gravest
    counts: dict[str, int] = field(default_factory=dict)
    rows: int = 0
    problems: list[tuple[str, int, str]] = field(default_factory=list)  # the file, the line and why
    problem_rows: int = 0

    def list_problems(self, file: str, problems: Iterable[tuple[int, str]], rows: int) -> None:
        """`rows` is how many there are, listed or not."""
        listed = [(file, int(line), why) for line, why in islice(problems, MOST_PROBLEMS - len(self.problems))]
        self.problems = list(dict.fromkeys(self.problems + listed))  # the corners of an envelope share a line
        self.problem_rows += rows


def gravity(verdict: Any, ratio: Any) -> Any:
    """One number that orders rows by their verdict, and then by their ratio. A failure with no ratio is the worst."""
    within = np.where((verdict == FAILED) & ~(ratio > 1), _BEYOND, np.nan_to_num(np.clip(ratio, 0, _BEYOND)))
    return verdict * (2 * _BEYOND) + within


def needs_words(verdict: Any, ratio: Any) -> Any:
    """The rows whose verdict their ratio does not explain."""
    return (verdict > COMPUTED) & np.logical_not((verdict == FAILED) & (ratio > 1))


class Teller:
    def __init__(self, checker: Checker, lang: str) -> None:
        self._checker = checker
        self._voice = Voice(checker.book, lang)
        self._earlier: dict[Hashable, str] = {}
        self.room = _EXPLAINED

    def requirement(self, index: int) -> tuple[str, str, str]:
        """Its id, name and clause."""
        if index < 0:
            return "", "", ""
        node = self._checker.book.nodes[index]
        return node.id, self._voice.say(node.name), self._voice.citation(node.quantity).text

    def why(self, job: Callable[[], dict[str, Any]], kind: Hashable, line: int) -> str:
        """Beyond the first hundred, a row takes the words of an earlier one of its `kind`: its group and verdict."""
        if not self.room and kind in self._earlier:
            return self._earlier[kind]
        self.room = max(self.room - 1, 0)
        why = self._why(job())
        self._earlier.setdefault(kind, said("as on line", self._voice.lang, line=line, why=why))
        return why

    def of_row(self, checked: Checked, row: int, line: int) -> str:
        rows = checked.rows
        kind = rows.groups[0 if rows.of_row is None else rows.of_row[row]], int(checked.answers.verdict[row])
        return checked.errors.get(row) or self.why(lambda: self._checker.job(rows, row), kind, line)

    def _why(self, job: dict[str, Any]) -> str:
        voice = self._voice
        try:
            assessment = self._checker.single(job)
        except InputError as error:
            return error.message
        broken = [each for each in assessment.requirements if each.status == "fail" and not each.reasons]
        found = [f"{verdicts.titled(each, voice)} [{verdicts.cited(each, voice).text}]: N.G" for each in broken]
        found += (voice.say(each.text) for each in assessment.stops)
        found += (f"{voice.phrase('missing')}: {each.name}, {each.describe(voice.lang)}" for each in assessment.missing)
        return " ".join(each.removesuffix(".") + "." for each in found)
