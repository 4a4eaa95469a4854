"""Giving a clause the numbers of another edition, in its citations and in its words."""

import re
from collections.abc import Callable, Iterator, Mapping
from typing import Any

from kdsrules.documents import List, Map

GONE = "-"

_TABLE_KEYS = ("table", "tables")
_NUMBER_KEYS = ("clause", "eq", "covers", "clauses", "equations", *_TABLE_KEYS)
_UNNUMBERED = ("examples", "apply", "check")
# A number with one dot, such as 2.5, is as likely to be a value.
_CITED = re.compile(r"((?:표|[Tt]ables?) )?(?<![A-Za-z0-9.])([A-C]?\d+(?:\.\d+)+(?:-\d+[a-z]?)?)(?![A-Za-z0-9]|\.\d)")


class Stale(str):
    """A number that the renumbering did not mention. An amendment may yet remove it."""

    __slots__ = ()


def _numbered(part: Any) -> Iterator[tuple[Map, str]]:
    """Each mapping that holds numbers, with their key."""
    if isinstance(part, List):
        for item in part:
            yield from _numbered(item)
    elif isinstance(part, Map):
        for key, value in list(part.items()):
            if key in _NUMBER_KEYS and all(isinstance(each, str) for each in _listed(value)):
                yield part, key
            elif key not in _UNNUMBERED:
                yield from _numbered(value)


def _listed(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value]


def _key(old: str, numbers: Mapping[str, str], *, is_table: bool) -> str:
    """A table and an equation may have had the same number."""
    return f"table {old}" if is_table and f"table {old}" in numbers else old


def renumber(clause: Map, numbers: Mapping[str, str]) -> set[str]:
    """Replaces numbers in place, and returns the keys of `numbers` that it met."""
    met: set[str] = set()
    for holder, key in _numbered(clause):
        keys = [_key(old, numbers, is_table=key in _TABLE_KEYS) for old in _listed(holder[key])]
        met.update(keys)
        news = [new for new in (numbers.get(old, Stale(old)) for old in keys) if new != GONE]
        if isinstance(holder[key], list):
            holder[key] = news
        elif news:
            holder[key] = news[0]
        else:
            del holder[key]
    return met


def stale_numbers(clause: Map) -> list[str]:
    found = (number for holder, key in _numbered(clause) for number in _listed(holder[key]))
    return list(dict.fromkeys(str(number) for number in found if isinstance(number, Stale)))


def reword(part: Any, change: Callable[[str], str]) -> bool:
    """Changes every Korean and English text in place, and tells whether any differs."""
    if isinstance(part, Map) and part.keys() == {"ko", "en"}:
        before = dict(part)
        part.update({lang: change(text) for lang, text in before.items()})
        return part != before
    inside = part.values() if isinstance(part, Map) else part if isinstance(part, List) else ()
    return sum(reword(each, change) for each in inside if isinstance(each, Map | List)) > 0


def recited(text: str, numbers: Mapping[str, str]) -> str:
    """A text with the new number of each clause, equation and table that it mentions."""

    def new(found: re.Match[str]) -> str:
        word, old = found[1] or "", found[2]
        number = numbers.get(_key(old, numbers, is_table=bool(word)), GONE)
        if number == GONE or (old.count(".") < 2 and "-" not in old and old[0].isdigit()):
            return found[0]
        standard, _, number = number.rpartition(" ")
        return f"{standard} {word}{number}".lstrip()

    return _CITED.sub(new, text)
