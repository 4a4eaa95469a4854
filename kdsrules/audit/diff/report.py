"""A comparison as plain data, and that data as text or Markdown."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from kdsrules.audit.diff.clauses import Comparison
from kdsrules.audit.diff.movement import Movement, Pair
from kdsrules.engine.requirements import Requirement
from kdsrules.engine.steps import Step, plain
from kdsrules.language.unknown import Unknown
from kdsrules.rulebook.graph import Rulebook
from kdsrules.rulebook.model import Clause, Text
from kdsrules.sheets.amounts import ratio_text, readable
from kdsrules.sheets.plain_text import columns, wrapped_columns
from kdsrules.sheets.writers.markdown import escaped, table

Data = dict[str, Any]
DIFF_FORMAT = 1
STATUSES = ("added", "withdrawn", "changed", "rewritten", "renumbered", "unchanged")

_WORDS = {
    "added": Text("추가", "added"),
    "withdrawn": Text("삭제", "withdrawn"),
    "removed": Text("삭제", "removed"),
    "changed": Text("변경", "changed"),
    "rewritten": Text("표현만 변경", "rewritten"),
    "renumbered": Text("번호만 변경", "renumbered"),
    "unchanged": Text("동일", "unchanged"),
    "mended": Text("새 기준에서는 필요 없는 정오 사항", "Errata of the old text that the new one does without"),
    "clauses": Text("조항", "clauses"),
    "symbol": Text("기호", "symbol"),
    "requirement": Text("검토 항목", "requirement"),
    "moved by": Text("변동 원인", "moved by"),
    "no cause": Text("개정으로 달라지는 값이 없다.", "No changed rule moves this job."),
    "taken as": Text("대응하는 명칭으로 바꾸어 계산", "taken as its counterpart"),
    "refused": Text("입력 거부", "refused"),
}


def change_word(key: str, lang: str) -> str:
    return _WORDS[key].say(lang) if key in _WORDS else key


def clause_data(comparison: Comparison, books: Sequence[Rulebook], lang: str) -> Data:
    def number(book: Rulebook, clause: Clause | None) -> str | None:
        return book.cite(clause.code, clause.number) if clause else None

    return {
        "id": comparison.clause.id,
        "title": comparison.clause.title.say(lang),
        "status": comparison.status,
        "old": number(books[0], comparison.old),
        "new": number(books[1], comparison.new),
        "numbers": [{"old": old, "new": new} for old, new in comparison.numbers],
        "mended": [{"symbol": symbol, "erratum": text.say(lang)} for symbol, text in comparison.mended],
        "differences": [
            {"kind": each.kind, **{key: value for key, value in each._asdict().items() if key != "is_rewritten"}}
            for each in comparison.differences
        ],
    }


def movement_data(movement: Movement, books: Sequence[Rulebook], lang: str) -> Data:
    def judged(requirement: Requirement | None) -> Data | None:
        return {"ratio": requirement.ratio, "status": requirement.status} if requirement else None

    requirements = [
        {"id": either.id, "name": either.name.say(lang), "old": judged(old), "new": judged(new)}
        for old, new in movement.requirements
        if (either := new or old)
    ]
    return {"requirements": requirements, "causes": [_cause(pair, books, lang) for pair in movement.causes]}


def _cause(pair: Pair, books: Sequence[Rulebook], lang: str) -> Data:
    def side(book: Rulebook, step: Step | None) -> Data | None:
        if step is None or isinstance(step.value, Unknown):
            return None
        return {
            "clause": book.cite(step.node.quantity.code, step.clause),
            "formula": step.formula,
            "value": plain(step.value),
            "unit": step.unit,
        }

    step = pair.step
    sides = {"old": side(books[0], pair.old), "new": side(books[1], pair.new)}
    return {"id": step.id, "symbol": step.symbol, "name": step.node.name.say(lang), **sides}


def lines(report: Data, format: str, lang: str) -> Iterator[str]:
    """With jobs, what happens to them comes first."""
    return _Writer(report, lang, is_markdown=format == "md").lines()


class _Writer:
    def __init__(self, report: Data, lang: str, *, is_markdown: bool) -> None:
        self._report = report
        self._codes = report["old"], report["new"]
        self._is_markdown = is_markdown
        self._say: Callable[[str], str] = lambda key: change_word(key, lang)

    def lines(self) -> Iterator[str]:
        clauses, say = self._report["clauses"], self._say
        counts = Counter(each["status"] for each in clauses)
        yield from self._heading(1, " -> ".join(self._codes))[1:]
        yield f"{say('clauses')}: " + ", ".join(f"{counts[status]} {say(status)}" for status in STATUSES)
        for job in self._report["jobs"]:
            yield from self._job(job)
        for status in STATUSES[:-1]:
            if group := [each for each in clauses if each["status"] == status]:
                yield from self._heading(2, say(status).capitalize())
                yield from self._changed(group) if status in ("changed", "rewritten") else self._listed(group)
        if mended := [(each["old"], each["new"], *note.values()) for each in clauses for note in each["mended"]]:
            yield from self._heading(2, say("mended"))
            yield from self._table((*self._codes, say("symbol"), ""), mended, wrap=True)

    def _listed(self, clauses: list[Data]) -> Iterator[str]:
        rows = []
        for clause in clauses:
            rows.append((clause["old"] or "", clause["new"] or "", f"{clause['title']} ({clause['id']})"))
            rows += ((f"  ({each['old']})", f"  ({each['new']})", "") for each in clause["numbers"])
        yield from self._table((*self._codes, ""), rows)

    def _changed(self, clauses: list[Data]) -> Iterator[str]:
        for clause in clauses:
            numbers = " -> ".join(dict.fromkeys(filter(None, (clause["old"], clause["new"]))))
            yield from self._heading(3, f"{numbers} {clause['title']} ({clause['id']})".lstrip())
            rows = [
                (
                    each["symbol"] if each["what"] in ("formula", "table") else f"{each['symbol']} {each['what']}",
                    *(_numbered(each[side], each[f"{side}_number"]) for side in ("old", "new")),
                    self._say(each["kind"]),
                )
                for each in clause["differences"]
            ]
            yield from self._table((self._say("symbol"), *self._codes, ""), rows, wrap=True)

    def _job(self, job: Data) -> Iterator[str]:
        say = self._say
        verdicts = [f"{say(job[side]['verdict'])} {_ratio(job[side], 'verdict')}".rstrip() for side in ("old", "new")]
        yield from self._heading(2, f"{job['name'] or job['check']}: {' -> '.join(verdicts)}")
        for code, side in zip(self._codes, (job["old"], job["new"]), strict=True):
            notes = [
                f"{each['input']}: {each['given']} -> {each['taken']}, {say('taken as')}"
                for each in side["counterparts"]
            ]
            yield from (self._text(f"- {code}: ", note) for note in (*notes, *side["messages"]))
        if "requirements" not in job:
            return
        rows = [(each["name"], _judged(each["old"]), _judged(each["new"])) for each in job["requirements"]]
        yield from ("", *self._table((say("requirement"), *self._codes), rows), "") if rows else ()
        causes = [(each["symbol"], _cited(each["old"]), _cited(each["new"]), each["name"]) for each in job["causes"]]
        yield from self._table((say("moved by"), *self._codes, ""), causes) if causes else [say("no cause")]

    def _text(self, lead: str, text: str) -> str:
        return lead + (escaped(text) if self._is_markdown else text)

    def _heading(self, level: int, text: str) -> list[str]:
        return ["", self._text("#" * level + " ", text), ""] if self._is_markdown else ["", text]

    def _table(self, header: Sequence[str], rows: Sequence[Sequence[str]], *, wrap: bool = False) -> list[str]:
        if self._is_markdown:
            return table(list(map(escaped, header)), [list(map(escaped, row)) for row in rows])
        return (wrapped_columns if wrap else columns)([header, *rows])


def _numbered(text: str, number: str) -> str:
    return f"{text} ({number})" if number else text


def _ratio(side: Data, key: str) -> str:
    return ratio_text(side["ratio"], holds=side[key] == "pass")


def _judged(side: Data | None) -> str:
    return "-" if side is None else f"{_ratio(side, 'status')} {side['status']}".lstrip()


def _cited(side: Data | None) -> str:
    return "-" if side is None else _numbered(readable(side["value"], side["unit"]), side["clause"])
