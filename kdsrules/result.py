"""The result of a check, as a program sees it."""

import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path
from typing import Any

from kdsrules.about import __version__
from kdsrules.engine.assessment import Assessment
from kdsrules.engine.findings import standing
from kdsrules.engine.steps import plain
from kdsrules.errors import InputError, did_you_mean
from kdsrules.files import write_atomically
from kdsrules.language.units import parse_unit
from kdsrules.rulebook.graph import Rulebook
from kdsrules.rulebook.model import Clause
from kdsrules.sheets.content.sheet import BRIEF, DETAILS, HEAD_KEYS, SUMMARY, Case, build_document
from kdsrules.sheets.formats import BINARY, LANGUAGES, format_of, write_binary, write_text

RESULT_FORMAT = 1
MAX_SHEETS = 500


class Amount(float):
    """A number with its unit. Results are in N, mm and MPa; arithmetic on one gives a plain float."""

    __slots__ = ("unit",)
    unit: str

    def __new__(cls, value: float, unit: str = "") -> "Amount":
        amount = super().__new__(cls, value)
        amount.unit = unit
        return amount

    @property
    def value(self) -> float:
        return float(self)

    def to(self, unit: str) -> "Amount":
        old, new = parse_unit(self.unit), parse_unit(unit)
        if old.dimension != new.dimension:
            raise InputError(f"A value in {self.unit or 'no unit'} cannot be given in {unit}.")
        return Amount(self * old.factor / new.factor, unit)

    def __repr__(self) -> str:
        return f"{float(self)!r} {self.unit}".rstrip()

    __str__ = __repr__


@dataclass(frozen=True, eq=False, repr=False)
class Result:
    """The lists hold plain dictionaries, as in the JSON."""

    _book: Rulebook
    _assessment: Assessment
    _subject: dict[str, Any]  # the job's keys, but for its inputs
    _clause: Clause
    _typed: Mapping[str, Any] = field(default_factory=dict)
    _is_equation: bool = False

    @property
    def name(self) -> str:
        return str(self._subject.get("name", ""))

    @property
    def verdict(self) -> str:
        """pass, fail, computed, incomplete or out-of-scope."""
        return self._assessment.verdict

    @property
    def ratio(self) -> float | None:
        return self._assessment.ratio

    @property
    def governing(self) -> str | None:
        """The id of the requirement with the largest ratio."""
        return self._assessment.governing.id if self._assessment.governing else None

    @property
    def results(self) -> dict[str, Any]:
        """Each named result: an Amount, a word or a truth value."""
        steps = self._assessment.results.items()
        return {name: Amount(s.value, s.unit) if type(s.value) is float else plain(s.value) for name, s in steps}

    @property
    def requirements(self) -> list[dict[str, Any]]:
        return [each.to_dict() for each in self._assessment.requirements]

    @property
    def missing(self) -> list[dict[str, Any]]:
        return [each.to_dict() for each in self._assessment.missing]

    @property
    def assumptions(self) -> list[dict[str, Any]]:
        return self._assumptions("en")

    def _assumptions(self, lang: str) -> list[dict[str, Any]]:
        return [each.to_dict(lang) for each in (*standing(self._book), *self._assessment.assumptions)]

    @property
    def steps(self) -> list[dict[str, Any]]:
        return [each.to_dict() for each in self._assessment.steps]

    def __contains__(self, name: str) -> bool:
        return name in self._assessment.results

    def __getitem__(self, name: str) -> Any:
        if name not in self:
            remedy = did_you_mean(name, self._assessment.results)
            raise KeyError(f"There is no result `{name}` (the verdict is {self.verdict}).{remedy}")
        return self.results[name]

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        """What `--format json` prints."""
        assessment = self._assessment
        results = {name: {"value": plain(step.value), "unit": step.unit} for name, step in assessment.results.items()}
        return {
            "format": RESULT_FORMAT,
            "code": self._book.id,
            **self._subject,
            "verdict": self.verdict,
            **(next(iter(results.values()), {"value": None, "unit": ""}) if self._is_equation else {}),
            "ratio": self.ratio,
            "governing": self.governing,
            "results": results,
            "requirements": [each.to_dict(lang) for each in assessment.requirements],
            "missing": [each.to_dict(lang) for each in assessment.missing],
            "reasons": [each.to_dict(lang) for each in assessment.stops],
            "assumptions": self._assumptions(lang),
            "unused": list(assessment.unused),
            "inputs": _as_typed(self._typed),
            "steps": [each.to_dict(lang) for each in assessment.steps],
            "provenance": {"version": __version__, "packs": [pack._asdict() for pack in self._book.packs]},
        }

    def report(self, path: str | PathLike[str], lang: str = "en", *, detail: str = SUMMARY, **head: str) -> None:
        """Writes the calculation sheet. See `kdsrules.report`."""
        report([self], path, lang, detail=detail, **head)

    def _case(self, head: Mapping[str, str]) -> Case:
        return Case(self._book, self._clause, self._assessment, self._subject | dict(head))

    def _repr_html_(self) -> str:
        from kdsrules.sheets.writers.html import fragment, stylesheet  # late: only a notebook asks

        document = build_document([self._case({})], "en", SUMMARY, figures=True)
        return f"<style>{stylesheet()}</style>{fragment(document, f'r{id(self):x}-')}"

    def __str__(self) -> str:
        return write_text([self._case({})], "text", "en", BRIEF)

    def __repr__(self) -> str:
        return f"<Result {self.verdict}, ratio {self.ratio}>"


def _as_typed(value: Any) -> Any:
    if isinstance(value, Mapping):
        return {str(name): _as_typed(item) for name, item in value.items()}
    if isinstance(value, list | tuple):
        return [_as_typed(item) for item in value]
    return value if isinstance(value, bool) else str(value)


def report(
    results: Iterable[Result], path: str | PathLike[str], lang: str = "en", *, detail: str = SUMMARY, **head: str
) -> None:
    """Writes one document, in the format of the file's extension: .pdf, .docx, .xlsx, .html, .md, .txt or .json.

    `detail` is "summary" or "full". `head` takes project, prepared_by, checked_by, date and note.
    """
    for name, value, known in (("detail", detail, DETAILS), *(("keyword", key, HEAD_KEYS) for key in head)):
        if value not in known:
            raise InputError(f"Unknown {name} `{value}`. It may be: {', '.join(known)}.")
    target, listed = Path(path), list(results)
    write_atomically(target, as_bytes(render(listed, format_of(target), lang, detail, head, as_list=len(listed) > 1)))


def render(
    results: Sequence[Result],
    format: str,
    lang: str,
    detail: str,
    head: Mapping[str, str] | None = None,
    *,
    as_list: bool = False,
) -> str | bytes:
    if lang not in LANGUAGES:
        raise InputError(f"Unknown language `{lang}`. The languages are: {', '.join(LANGUAGES)}.")
    if not results or (len(results) > MAX_SHEETS and format not in ("json", "text", "md")):
        raise InputError(f"A document holds from 1 to {MAX_SHEETS} sheets, not {len(results)}. Split the jobs.")
    if format == "json":
        objects = [result.to_dict(lang) | dict(head or {}) for result in results]
        return to_json(objects if as_list else objects[0])
    cases = [result._case(head or {}) for result in results]
    return (write_binary if format in BINARY else write_text)(cases, format, lang, detail)


def as_bytes(written: str | bytes) -> bytes:
    return written if isinstance(written, bytes) else written.encode(errors="backslashreplace")


def to_json(data: Any) -> str:
    # ASCII, so that it is the same JSON through a pipe in any code page.
    return json.dumps(data, indent=2, allow_nan=False) + "\n"
