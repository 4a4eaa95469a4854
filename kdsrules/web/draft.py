"""A job as the form holds it: text, with each unit apart from its number. It is also the page's address."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

import yaml

from kdsrules.errors import InputError
from kdsrules.inputs.values import MAX_ITEMS
from kdsrules.language.units import parse_amount
from kdsrules.sheets.content.sheet import HEAD_KEYS

HEAD = ("name", *HEAD_KEYS)
Typed = str | list[dict[str, str]]

_CELL = re.compile(r"i-(.+)-([0-9]{1,3})-([^-]+)")


def key_of(name: str, row: int | None = None, column: str = "") -> str:
    return f"i-{name}" if row is None else f"i-{name}-{row}-{column}"


def unit_key(name: str, column: str = "") -> str:
    return f"u-{name}-{column}" if column else f"u-{name}"


def is_bare(text: str) -> bool:
    try:
        return parse_amount(text)[1] is None
    except InputError:
        return False


@dataclass
class Draft:
    typed: dict[str, Typed] = field(default_factory=dict)  # blank ones too
    units: dict[str, str] = field(default_factory=dict)  # by `unit_key`
    head: dict[str, str] = field(default_factory=dict)
    confirmed: list[str] = field(default_factory=list)

    @classmethod
    def from_fields(cls, fields: Iterable[tuple[str, str]]) -> "Draft":
        draft = cls()
        for key, written in fields:
            text = written.strip()
            if cell := _CELL.fullmatch(key):
                draft._row(cell[1], min(int(cell[2]), MAX_ITEMS))[cell[3]] = text
            elif key.startswith("i-"):
                draft.typed[key[2:]] = text
            elif key.startswith("u-"):
                draft.units[key] = text
            elif key == "confirmed":
                draft.confirmed.append(text)
            elif key in HEAD and text:
                draft.head[key] = text
        return draft

    @classmethod
    def from_job(cls, inputs: Mapping[str, Any], keys: Mapping[str, Any]) -> "Draft":
        head = {key: str(keys[key]) for key in HEAD if keys.get(key)}
        typed = {name: _as_typed(name, value) for name, value in inputs.items()}
        return cls(typed, {}, head, list(keys.get("confirmed", ())))

    def _row(self, name: str, number: int) -> dict[str, str]:
        rows = self.typed.get(name)
        self.typed[name] = rows = rows if isinstance(rows, list) else []
        rows += ({} for _ in range(number + 1 - len(rows)))
        return rows[number]

    def fields(self) -> Iterator[tuple[str, str]]:
        for name, value in self.inputs().items():
            if isinstance(value, str):
                yield key_of(name), value
            else:
                cells = ((row, *cell) for row, item in enumerate(value) for cell in item.items())
                yield from ((key_of(name, row, column), text) for row, column, text in cells)
        yield from self.head.items()
        yield from (("confirmed", each) for each in self.confirmed)

    def inputs(self) -> dict[str, Typed]:
        """What is filled in, with the chosen unit after each bare number."""
        filled: dict[str, Typed] = {}
        for name, value in self.typed.items():
            if isinstance(value, str):
                filled[name] = self._with_unit(value, unit_key(name))
            else:
                items = (
                    {at: self._with_unit(text, unit_key(name, at)) for at, text in row.items() if text} for row in value
                )
                filled[name] = list(filter(None, items))
        return {name: value for name, value in filled.items() if value}

    def _with_unit(self, text: str, key: str) -> str:
        return f"{text} {self.units.get(key, '')}".rstrip() if is_bare(text) else text

    def job_file(self, code: str, check: str) -> str:
        confirmed = {"confirmed": self.confirmed} if self.confirmed else {}
        job = {"format": 1, "code": code, "check": check, **self.head, "inputs": self.inputs(), **confirmed}
        return yaml.safe_dump(job, allow_unicode=True, sort_keys=False, width=120)


def _as_typed(name: str, value: Any) -> Typed:
    if (
        isinstance(value, list)
        and 0 < len(value) <= MAX_ITEMS
        and all(isinstance(item, Mapping) and item for item in value)
    ):
        return [{column: _as_text(name, cell) for column, cell in item.items()} for item in value]
    return _as_text(name, value)


def _as_text(name: str, value: Any) -> str:
    """An empty value would show as an input that was left to its default."""
    if value is None or isinstance(value, list | Mapping) or not str(value).strip():
        raise InputError(f"`{name}` has no value that a form can hold. Give one, or remove the line.")
    return str(value).lower() if isinstance(value, bool) else str(value)
