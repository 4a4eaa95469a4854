"""Putting a sheet together, and several into one document."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from kdsrules.about import __version__
from kdsrules.engine.assessment import Assessment
from kdsrules.engine.findings import Finding, standing
from kdsrules.rulebook.graph import Rulebook
from kdsrules.rulebook.model import Clause, Text
from kdsrules.sheets import notation
from kdsrules.sheets.amounts import amount, reading_unit
from kdsrules.sheets.content import verdicts
from kdsrules.sheets.content.conditions import conditions, entry
from kdsrules.sheets.content.derivation import Derivation, anchor
from kdsrules.sheets.content.outline import Outline
from kdsrules.sheets.content.voice import Voice
from kdsrules.sheets.figures.curves import curves
from kdsrules.sheets.figures.sketches import sketches
from kdsrules.sheets.model import Block, Bullets, Citation, Document, Entries, Figures, Heading, Rich, Sheet, Table

BRIEF, SUMMARY, FULL = "brief", "summary", "full"
DETAILS = (SUMMARY, FULL)
HEAD_KEYS = ("project", "prepared_by", "checked_by", "date", "note")


@dataclass(frozen=True)
class Case:
    """One job with its answer."""

    book: Rulebook
    clause: Clause
    assessment: Assessment
    keys: Mapping[str, Any]  # the job's, but for its inputs


def build_document(cases: Sequence[Case], lang: str, detail: str, *, figures: bool) -> Document:
    sheets = [_Builder(case, lang, detail, figures=figures).sheet() for case in cases]
    voice = Voice(cases[0].book, lang)
    words = {key: voice.phrase(key) for key in ("page", "disclaimer", "symbol", "value", "meaning", "source")}
    return Document(lang, sheets, _cover(cases, sheets, voice) if len(cases) > 1 and detail != BRIEF else None, words)


def head(case: Case, voice: Voice) -> list[tuple[str, str]]:
    rows = {
        "project": case.keys.get("project", ""),
        "member": case.keys.get("name", ""),
        "check": voice.say(case.clause.title),
        "code": f"{voice.say(case.book.title)} [{case.book.id}]",
    }
    rows |= {key: case.keys[key] for key in ("note", "date") if case.keys.get(key)}
    return [(voice.phrase(key), str(value)) for key, value in rows.items()]


def signatures(case: Case, voice: Voice) -> list[tuple[str, str]]:
    return [(voice.phrase(key), str(case.keys.get(key, ""))) for key in ("prepared_by", "checked_by")]


def footer(book: Rulebook, voice: Voice) -> list[str]:
    packs = (
        f"{each.id} {each.hash[:12]}" + ("" if each.shipped else f" ({voice.phrase('own pack')})")
        for each in book.packs
    )
    return [", ".join([f"kdsrules {__version__}", *packs]), voice.phrase("disclaimer")]


def remarks(findings: Sequence[Finding], voice: Voice, level: int) -> Iterator[Block]:
    for kind in dict.fromkeys(each.kind for each in findings):
        found = [each for each in findings if each.kind == kind]
        yield Heading(voice.phrase(kind), level)
        yield Bullets(
            [(", ".join(each.symbol for each in found),)]
            if kind == "unused"
            else [_remark(each, voice) for each in found]
        )


def _remark(finding: Finding, voice: Voice) -> Rich:
    lead: Rich = ()
    if finding.value is not None:
        value, name = finding.value, notation.symbol(finding.symbol) or finding.symbol
        unit = reading_unit(finding.unit, finding.declared_unit)
        lead = (
            name,
            " = ",
            amount(value, unit) if isinstance(value, float) else voice.word(value, finding.symbol),
            ": ",
        )
    elif not finding.clause and finding.symbol and finding.kind in ("fail", "out-of-scope"):
        lead = (f"{finding.symbol}: ",)
    return (*lead, *voice.prose(finding.text), *_bracketed(voice.cite(finding.code, finding.clause)))


def _bracketed(citation: Citation) -> Rich:
    return (" [", citation, "]") if citation.text else ()


def _cover(cases: Sequence[Case], sheets: list[Sheet], voice: Voice) -> Sheet:
    rows: list[tuple[Rich, ...]] = []
    for number, case in enumerate(cases, 1):
        requirement, outcome = verdicts.deciding(case.assessment), case.assessment.verdict
        name = ", ".join(str(case.keys[key]) for key in ("name", "note") if case.keys.get(key))
        governing = voice.prose(verdicts.titled(requirement, voice)) if requirement else ()
        ratio = verdicts.ratio(requirement) if requirement else ""
        rows.append(
            (
                (str(number),),
                (name,),
                (voice.say(case.clause.title),),
                governing,
                (ratio,),
                (verdicts.status(outcome, voice),),
            )
        )
    header = ("", *map(voice.phrase, ("member", "check", "governing", "ratio", "status")))
    outcomes = [case.assessment.verdict for case in cases]
    worst = next(each for each in ("fail", "out-of-scope", "incomplete", "pass", "computed") if each in outcomes)
    counts = ", ".join(f"{voice.phrase(f'status {each}')} {outcomes.count(each)}" for each in dict.fromkeys(outcomes))
    first = sheets[0]
    shared = [
        row for row in first.head if all(row in sheet.head for sheet in sheets) and row[0] != voice.phrase("member")
    ]
    verdict = verdicts.status(worst, voice)._replace(text=f"{voice.phrase(worst)}: {counts}")
    blocks: list[Block] = [Heading(voice.phrase("contents")), Table(header, rows, (5, 20, 24, 33, 8, 10), (0, 4))]
    subject = str(cases[0].keys.get("project") or first.title)
    return Sheet(first.title, shared, first.signatures, subject, verdict, blocks, [])


class _Builder:
    def __init__(self, case: Case, lang: str, detail: str, *, figures: bool) -> None:
        self._case = case
        self._assessment = case.assessment
        self._outline = outline = None if detail == BRIEF else Outline(case.assessment, full=detail == FULL)
        self._is_full = detail == FULL
        self._figures = figures
        self._voice = Voice(case.book, lang, lambda index: anchor(outline.origin(index)) if outline else "")

    def sheet(self) -> Sheet:
        case, voice = self._case, self._voice
        subject = [
            case.keys.get("name"),
            voice.say(case.clause.title),
            f"{voice.say(case.book.title)} [{case.book.id}]",
        ]
        return Sheet(
            voice.phrase("title"),
            head(case, voice),
            signatures(case, voice),
            " | ".join(filter(None, subject)),
            verdicts.verdict(self._assessment, voice),
            [*self._answer(), *(self._working(self._outline) if self._outline else self._brief())],
            footer(case.book, voice),
        )

    def _answer(self) -> Iterator[Block]:
        assessment, voice = self._assessment, self._voice
        yield from remarks(standing(self._case.book), voice, 1)
        if judged := verdicts.judged(assessment):
            yield from (Heading(voice.phrase("requirements")), verdicts.requirements_table(judged, voice))
        if assessment.stops:
            yield from (Heading(voice.phrase("reasons")), Bullets([_remark(each, voice) for each in assessment.stops]))
        if assessment.missing:
            lines: list[Rich] = [
                (f"{each.name}: {each.describe(voice.lang)}", *_bracketed(voice.cite(each.code, each.clause)))
                for each in assessment.missing
            ]
            yield from (Heading(voice.phrase("missing")), Bullets(lines))

    def _results(self) -> Iterator[Block]:
        if results := self._assessment.results.items():
            yield Heading(self._voice.phrase("results"))
            yield Entries([entry(step, name, self._voice) for name, step in results])

    def _brief(self) -> Iterator[Block]:
        """For the terminal. Here a provision has its id, by which a job confirms it."""
        yield from self._results()
        yield from remarks([_with_id(each) for each in self._assessment.assumptions], self._voice, 1)

    def _working(self, outline: Outline) -> Iterator[Block]:
        assessment, voice = self._assessment, self._voice
        if stated := list(conditions(assessment, outline, voice)):
            yield Heading(voice.phrase("conditions"))
            if self._figures and (
                drawings := [*sketches(assessment, outline, voice), *curves(assessment, outline, voice)]
            ):
                yield Figures(drawings)
            yield from stated
        if steps := list(Derivation(outline, assessment.requirements, voice).blocks()):
            yield from (Heading(voice.phrase("derivation")), *steps)
        if self._is_full or assessment.governing is None:
            yield from self._results()
        if notes := [each for each in assessment.assumptions if each.kind != "default"]:
            yield from (Heading(voice.phrase("assumptions")), *remarks(notes, voice, 2))


def _with_id(finding: Finding) -> Finding:
    if finding.kind not in ("engineer", "confirmed"):
        return finding
    return replace(finding, text=Text(*(f"{text} ({finding.symbol})" for text in finding.text)))
