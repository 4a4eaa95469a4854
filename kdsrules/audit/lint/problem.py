"""What lint reports."""

from typing import NamedTuple

from kdsrules.errors import Place
from kdsrules.rulebook.model import Case


class Problem(NamedTuple):
    place: Place
    kind: str
    message: str

    def __str__(self) -> str:
        return f"{self.place}: {self.kind}: {self.message}"


def label(case: Case) -> str:
    return f"eq. {case.equation}" if case.equation else f"the case on line {case.place.line}"


def gap(symbol: str, place: Place, where: str, method: str) -> Problem:
    remedy = "Mend the conditions, or declare `uncovered` if the standard has no rule there."
    return Problem(place, "gap", f"no case of {symbol} holds at {where} ({method}). {remedy}")


def overlap(symbol: str, first: Case, second: Case, where: str, method: str) -> Problem:
    remedy = "Mend the conditions, or mark the first `overrides: true`."
    message = f"{label(first)} and {label(second)} of {symbol} both hold at {where} ({method}). {remedy}"
    return Problem(first.when.place if first.when else first.place, "overlap", message)
